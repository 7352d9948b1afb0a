"""Text, points, path data and files; certificates; errors."""

import doctest
import math
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import curvesym
import numpy
import pytest

ROOT = Path(__file__).parents[2]
TRIANGLE = "M0 0H1L0.5 0.866z"


def test_the_manual_is_true() -> None:
    assert doctest.testmod(curvesym).failed == 0
    results = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert results.failed == 0 and results.attempted > 10


def test_one_bad_curve_does_not_stop_the_others() -> None:
    analysis = curvesym.analyze("parabola(t) = (t, t^2)\nhelix(t) = (cos t, sin t, t)\nexpect parabola: D2")
    assert [curve.name for curve in analysis.curves] == ["parabola"]
    assert [found.code for found in analysis.diagnostics] == ["not-rational", "false-expectation"]
    with pytest.raises(curvesym.Error, match=r"^2:\d+: ") as raised:
        analysis.certificate()
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


def test_one_curve_of_a_text() -> None:
    text = "a(t) = (t, t^2)\nb(t) = (t, t^3)"
    assert curvesym.curve(text, name="b").group.name == "C2"
    with pytest.raises(curvesym.Error, match="a, b"):
        curvesym.curve(text)


def test_a_warning_names_the_callers_line() -> None:
    with pytest.warns(curvesym.CurveWarning, match="whole curve") as caught:
        curvesym.curve("(cos t, sin 2t), t in [0, 1]")
    assert caught[0].filename == __file__


def test_every_sort_of_number_means_its_shortest_decimal() -> None:
    wanted = curvesym.curve("bezier((0, 0), (0.1, 0.7), (0.2, 0))").digest
    points = [(0, 0), (0.1, 0.7), (0.2, 0)]
    exact = [(0, numpy.int8(0)), (Fraction(1, 10), Decimal("0.7")), ("1/5", -0.0)]
    assert curvesym.bezier(points).digest == curvesym.bezier(exact).digest == wanted
    for kind in (numpy.float32, numpy.float64):
        assert curvesym.bezier(numpy.array(points, dtype=kind)).digest == wanted


def test_arcs_splines_and_drawings() -> None:
    quarter = curvesym.bezier([(1, 0), (1, 1), (0, 1)], weights=[1, "sqrt(2)/2", 1])
    assert (quarter.group.name, quarter.group.order, str(quarter.traced)) == ("infinite", None, "D1")
    twist = curvesym.bezier([(0, 0, 0), (1, 0, 0), (1, 1, 0), (1, 1, 1)])
    assert twist.symmetries[1].axis is not None and twist.near is None
    square = numpy.array([(0, 0), (2, 0), (2, 2), (0, 2)])
    assert (curvesym.polygon(square).group.name, curvesym.polyline(square).group.name) == ("D4", "D1")
    assert curvesym.spline(square).group.name == "D1"
    assert curvesym.spline(square, weights=[1, 2, 1, 1]).group.name == "C1"
    closed = curvesym.spline([*square, *square[:2]], degree=2, knots=numpy.arange(9), name="ring")
    assert (closed.name, closed.group.name, closed.degree) == ("ring", "D4", None)
    assert curvesym.drawing([[(0, 0), (1, 1), (2, 0)], [(2, 0), (1, -1), (0, 0)]]).group.name == "D2"


def test_a_tolerance() -> None:
    corners = [(math.cos(k * math.tau / 7), math.sin(k * math.tau / 7)) for k in range(7)]
    near = curvesym.polygon(corners, tolerance=1e-6).near
    assert near is not None and (near.name, len(near.symmetries), near.tolerance) == ("D7", 14, 1e-6)
    assert near.deviation <= 1e-6
    assert near.symmetries[1].approx.matrix[0][0] == pytest.approx(corners[1][0])
    with pytest.raises(curvesym.Error, match="no exact numbers"):
        _ = near.symmetries[1].matrix
    strict = curvesym.path(TRIANGLE, tolerance="0.0001%")
    assert (str(strict.near), str(strict.almost), str(curvesym.path(TRIANGLE).near)) == ("D1", "D3", "D3")


def test_a_tolerance_is_any_real_number() -> None:
    for tolerance, group in [(0.0, "D1"), (Fraction(1, 100), "D3"), (numpy.float32(0.01), "D3")]:
        assert str(curvesym.path(TRIANGLE, tolerance=tolerance).near) == group  # type: ignore[arg-type]


def test_files(tmp_path: Path) -> None:
    svg = f'<svg xmlns="http://www.w3.org/2000/svg"><path d="{TRIANGLE}" transform="rotate(1)"/></svg>'
    (tmp_path / "logo.svg").write_text(svg)
    (tmp_path / "art.curve").write_text('mark = svg("logo.svg")\nexpect mark has D3 within 0.01')
    logo = curvesym.read(tmp_path / "logo.svg", tolerance=0.01)
    assert (logo.name, logo.has_exact_group, str(logo.near)) == ("logo", False, "D3")
    assert curvesym.verify(logo.certificate()).curves[0].group is None
    with pytest.raises(curvesym.Error, match="near"):
        _ = logo.group
    assert curvesym.analyze_file(str(tmp_path / "art.curve")).diagnostics == ()
    with pytest.raises(curvesym.Error, match="cannot read"):
        curvesym.read(tmp_path / "absent.dxf")


def test_bad_points_are_refused() -> None:
    for points in [[], [(0, 0)], [(1, 1), (1, 1)]]:
        with pytest.raises(curvesym.Error):
            curvesym.bezier(points)
    for second in [(1, math.nan), (1, 1, 1), ()]:
        with pytest.raises(curvesym.Error):
            curvesym.bezier([(0, 0), second])
    for others in [[(0, 0), (1, None)], [(0, 0), (1, 1j)], [(0, 0), (True, 1)], ["00", "11"], [0, 1]]:
        with pytest.raises(TypeError):
            curvesym.bezier(others)  # type: ignore[arg-type]
    with pytest.raises(curvesym.Error, match="tolerance"):
        curvesym.path(TRIANGLE, tolerance=-1)
    with pytest.raises(curvesym.Error, match="cannot name"):
        curvesym.polygon([(0, 0), (1, 0), (0, 1)], name="a = b")
    with pytest.raises(curvesym.Error, match="^1:"):
        curvesym.path('M0 0 L1 ")')


def test_certificates_of_both_versions() -> None:
    deltoid = curvesym.curve("(2cos t + cos 2t, 2sin t - sin 2t)")
    for version, text in enumerate([deltoid.certificate(), deltoid.certificate(newest=True)], start=1):
        assert curvesym.verify(text.encode()).version == version
        with pytest.raises(curvesym.Rejected, match="check failed") as raised:
            curvesym.verify(text.replace('"D3"', '"C6"'))
        assert pickle.loads(pickle.dumps(raised.value)).place == "/certificates/0/group"
    with pytest.raises(curvesym.Rejected):
        curvesym.verify("deltoid.cert.json")
