"""Finds every symmetry of a curve, exactly, and proves it.

>>> import curvesym
>>> deltoid = curvesym.curve("(2cos t + cos 2t, 2sin t - sin 2t)")
>>> deltoid.group.name, deltoid.group.order
('D3', 6)
>>> curvesym.verify(deltoid.certificate()).curves[0].group
'D3'

`curve` also takes SymPy's expressions and equations. `bezier`, `spline`, `polygon`, `polyline` and `drawing`
take points, `path` and `read` take drawings, and `analyze` and `analyze_file` take any number of curves.
"""

from ._curves import Analysis, Comparison, Curve, SpecialValue
from ._errors import CurveWarning, Diagnostic, Error, Rejected
from ._figures import analyze, analyze_file, bezier, curve, drawing, path, polygon, polyline, read, spline
from ._groups import Group, NearGroup
from ._maps import Map, Numbers, Similarity, Symmetry
from ._native import VERSION
from ._verify import Verified, VerifiedComparison, VerifiedCurve, verify

__version__ = VERSION

__all__ = [
    "Analysis",
    "Comparison",
    "Curve",
    "CurveWarning",
    "Diagnostic",
    "Error",
    "Group",
    "Map",
    "NearGroup",
    "Numbers",
    "Rejected",
    "Similarity",
    "SpecialValue",
    "Symmetry",
    "Verified",
    "VerifiedComparison",
    "VerifiedCurve",
    "analyze",
    "analyze_file",
    "bezier",
    "curve",
    "drawing",
    "path",
    "polygon",
    "polyline",
    "read",
    "spline",
    "verify",
]
