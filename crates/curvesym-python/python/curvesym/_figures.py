"""From text, files, expressions and points to analyzed figures."""

import os
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, TypeAlias

from . import _native
from ._curves import Analysis, Curve
from ._errors import Error, raise_errors, warn
from ._names import Names, is_letter, spelled
from ._write import end, formula, formulas, is_sympy

# A length, or a percentage of the diagonal of the figure's box. The default is "0.1%".
Tolerance: TypeAlias = float | str | None
# Rows of numbers, such as a list of tuples or a NumPy array.
Points: TypeAlias = Iterable[Iterable[Any]]


def analyze(text: str, *, tolerance: Tolerance = None) -> Analysis:
    """Analyzes every curve of a text, and checks its `expect` lines. Its faults are in `diagnostics`."""
    return Analysis(_native.Analysis.of_text(text, _text(tolerance)), Names())


def analyze_file(file: str | os.PathLike[str], *, tolerance: Tolerance = None) -> Analysis:
    """The same for a `.curve` file with the files that it names, or for an `.svg` or `.dxf` file."""
    return Analysis(_native.Analysis.of_file(os.fspath(file), _text(tolerance)), Names())


def read(file: str | os.PathLike[str], *, name: str | None = None, tolerance: Tolerance = None) -> Curve:
    """The drawing in an `.svg` or `.dxf` file, or the only or the named curve of a `.curve` file."""
    return _one(analyze_file(file, tolerance=tolerance), name)


def path(data: str, *, tolerance: Tolerance = None) -> Curve:
    """The drawing with this SVG path data."""
    return _one(Analysis(_native.Analysis.of_path_data(data, _text(tolerance)), Names()), None)


def curve(figure: Any, *variables: Any, name: str | None = None, tolerance: Tolerance = None) -> Curve:
    """Finds and proves the symmetries of one curve. Symbols that are not its variables are free constants.

    - `curve((x, y), t)` or `curve((x, y, z), t)` is a parametrization, and `curve((x, y), (t, a, b))` an arc.
    - `curve(z, t)` is a complex function, as x + iy.
    - `curve(Eq(f, g), x, y)` is an equation, and `curve(f, x, y)` is f = 0. With r and theta it is polar.
    - `curve(text)` is the only curve of a text, or the one called `name`.

    The variables may be left out where they have those names.
    """
    if isinstance(figure, str):
        if variables:
            raise TypeError("a text declares its own parameter, as in 'c(u) = (u, u^2)'")
        return _one(analyze(figure, tolerance=tolerance), name)
    if is_sympy(figure) and hasattr(figure, "functions") and not variables:
        figure, variables = figure.functions, (figure.limits,)
    if len(variables) == 1 and _is_sequence(variables[0]) and len(variables[0]) == 2:
        variables = tuple(variables[0])
    names = Names()
    if _is_sequence(figure):
        coordinates = list(figure)
        parameter, interval = _parameter(coordinates, variables, names)
        text = _point(coordinates, names) + interval
    elif not is_sympy(figure):
        raise TypeError(f"expected a text, coordinates or a SymPy equation, not {type(figure).__name__}")
    elif figure.is_Equality or len(variables) == 2 or not (variables or _is_complex(figure)):
        parameter, text = None, _equation(figure, variables, names)
    elif _is_complex(figure):
        parameter, interval = _parameter([figure], variables, names)
        function = formula(figure, names)
        text = f"(re({function}), im({function})){interval}"
    else:
        raise Error("not-a-curve", "one real function is no curve; its graph is `curve((t, f), t)`")
    return _defined(name, text, names, tolerance, parameter)


def bezier(
    points: Points,
    weights: Iterable[Any] | None = None,
    *,
    name: str | None = None,
    tolerance: Tolerance = None,
) -> Curve:
    """A Bézier arc in the plane or in space. Its own group is `traced`; `group` is that of its whole curve."""
    names = Names()
    return _defined(name, _call("bezier", points, names, weights=weights), names, tolerance)


def spline(
    points: Points,
    degree: int | None = None,
    knots: Iterable[Any] | None = None,
    weights: Iterable[Any] | None = None,
    *,
    name: str | None = None,
    tolerance: Tolerance = None,
) -> Curve:
    """A plane B-spline or NURBS curve. By default it is cubic and uniform, and joins its end points."""
    names = Names()
    text = _call(
        "bspline", points, names, degree=None if degree is None else [degree], knots=knots, weights=weights
    )
    return _defined(name, text, names, tolerance)


def polygon(points: Points, *, name: str | None = None, tolerance: Tolerance = None) -> Curve:
    """The closed polygon with these corners."""
    names = Names()
    return _defined(name, _call("polygon", points, names), names, tolerance)


def polyline(points: Points, *, name: str | None = None, tolerance: Tolerance = None) -> Curve:
    """The segments from each point to the next."""
    names = Names()
    return _defined(name, _call("polyline", points, names), names, tolerance)


def drawing(pieces: Iterable[Points], *, name: str | None = None, tolerance: Tolerance = None) -> Curve:
    """The union of plane Bézier arcs, each given by its control points: the outline of a glyph, say."""
    names = Names()
    calls = [_call("bezier", points, names) for points in pieces]
    if not calls:
        raise Error("not-a-curve", "a drawing needs at least one piece")
    return _defined(name, f"union({', '.join(calls)})", names, tolerance)


def _text(tolerance: Tolerance) -> str | None:
    return tolerance if tolerance is None or isinstance(tolerance, str) else repr(float(tolerance) or 0)


def _is_sequence(value: object) -> bool:
    return hasattr(value, "__len__") and not isinstance(value, str | bytes | set | dict)


def _is_complex(expression: Any) -> bool:
    return any(type(atom).__name__ == "ImaginaryUnit" for atom in expression.atoms())


def _called(symbols: Iterable[Any], name: str) -> list[Any]:
    return [symbol for symbol in symbols if spelled(str(symbol)) == name]


def _bind(variable: Any, name: str, names: Names) -> None:
    if not (is_sympy(variable) and variable.is_Symbol):
        raise TypeError(f"expected a SymPy symbol for a variable, not {variable!r}")
    names.bind(variable, name)


def _parameter(functions: list[Any], variables: tuple[Any, ...], names: Names) -> tuple[str, str]:
    """The name of the parameter, and its interval as text."""
    symbols = {symbol for function in functions if is_sympy(function) for symbol in function.free_symbols}
    if not variables and not symbols:
        return "t", ""
    given = list(variables) or _called(symbols, "t")[:1] or _called(symbols, "theta")[:1] or list(symbols)
    parameter, *ends = given[0] if _is_sequence(given[0]) else [given[0]]
    if len(given) != 1 or len(ends) not in (0, 2):
        raise TypeError("name one parameter, as in `curve((x, y), t)` or `curve((x, y), (t, 0, 1))`")
    name = own if is_letter(own := spelled(str(parameter))) else "t"
    _bind(parameter, name, names)
    return name, f", {name} in [{end(ends[0], names)}, {end(ends[1], names)}]" if ends else ""


def _equation(equation: Any, variables: tuple[Any, ...], names: Names) -> str:
    symbols = equation.free_symbols
    is_polar = [spelled(str(variable)) for variable in variables] == ["r", "theta"]
    if not variables:
        is_polar = not (_called(symbols, "x") or _called(symbols, "y"))
    own = ["r", "theta"] if is_polar else ["x", "y"]
    given = [[variable] for variable in variables] or [_called(symbols, name) for name in own]
    if len(given) != 2 or not (all(given) or equation.is_Equality and not is_polar):
        raise TypeError("name the two variables of an equation, as in `curve(Eq(u*v, 1), u, v)`")
    for name, found in zip(own, given, strict=True):
        for variable in found:
            _bind(variable, name, names)
    left, right = equation.args if equation.is_Equality else (equation, 0)
    return f"implicit({formula(left, names)} = {formula(right, names)})"


def _point(coordinates: Iterable[Any], names: Names) -> str:
    texts = formulas(coordinates, names)
    if len(texts) not in (2, 3):
        raise Error("not-a-curve", f"a point has two or three coordinates, not {len(texts)}")
    return f"({', '.join(texts)})"


def _call(function: str, points: Points, names: Names, **lists: Iterable[Any] | None) -> str:
    # A SymPy matrix would give its entries one by one.
    rows = points.tolist() if hasattr(points, "row_join") and hasattr(points, "tolist") else points
    arguments = [_point(point, names) for point in rows]
    if len(arguments) < 2:
        raise Error("not-a-curve", f"this needs two or more points, not {len(arguments)}")
    given = {key: formulas(values, names) for key, values in lists.items() if values is not None}
    arguments += [f"{key} = ({', '.join(texts)})" for key, texts in given.items() if texts]
    return f"{function}({', '.join(arguments)})"


def _defined(
    name: str | None, text: str, names: Names, tolerance: Tolerance, parameter: str | None = None
) -> Curve:
    """The curve with this formula. The caller has not seen it, so no diagnostic has a place."""
    name = "curve" if name is None else name
    if not name.isidentifier() or spelled(name) in re.findall(r"\w+", f"{text} {parameter}"):
        raise Error("syntax", f"{name!r} cannot name this curve: take one word that its formula does not use")
    head = name if parameter is None else f"{name}({parameter})"
    analysis = Analysis(_native.Analysis.of_text(f"{head} = {text}", _text(tolerance)), names)
    analysis.diagnostics = tuple(replace(found, position=None) for found in analysis.diagnostics)
    return _one(analysis, None)


def _one(analysis: Analysis, name: str | None) -> Curve:
    raise_errors(analysis.diagnostics)
    chosen = [found for found in analysis.curves if name in (None, found.name)]
    if len(chosen) != 1:
        listed = ", ".join(found.name for found in analysis.curves[:10])
        raise Error("undefined-name", f"choose one of the curves with `name=`: {listed}")
    warn(analysis.diagnostics)
    return chosen[0]
