"""SymPy reads the JSON of the command, and checks it. Nothing of curvesym is imported."""

import json
import subprocess
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

import pytest
import sympy
from sympy import Matrix, Rational, cos, sin, sqrt

ROOT = Path(__file__).parents[2]
t, s = sympy.symbols("t s")


def run(*arguments: str) -> Any:
    command = [str(ROOT / "target/debug/curvesym"), *arguments, "--format", "json"]
    return json.loads(subprocess.run(command, cwd=ROOT, check=True, capture_output=True).stdout)


@cache
def gallery() -> list[Any]:
    return list(run("analyze", "docs/examples")["curves"])


def leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from leaves(item)
    else:
        yield value


def plain_numbers(value: Any) -> Iterator[Any]:
    """Whatever stands under a key `plain`, however deep."""
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else []
    for key, item in items:
        yield from leaves(item) if key == "plain" else plain_numbers(item)


@cache
def read(text: str, constants: tuple[str, ...] = ()) -> Any:
    assert text.isascii()
    return sympy.sympify(text, locals={name: sympy.Symbol(name) for name in constants})


def assert_equal_to_doubles(maps: list[Any]) -> None:
    assert maps
    for found in maps:
        for key in {"matrix", "translation", "moebius", "centre", "ratio"} & set(found["plain"]):
            for text, approx in zip(leaves(found["plain"][key]), leaves(found["approx"][key]), strict=True):
                if text is not None or key != "moebius":
                    assert float(read(text)) == pytest.approx(approx, rel=1e-11, abs=1e-13), text


def test_every_exact_entry_is_read() -> None:
    count = 0
    for curve in gallery():
        # The curve's own `plain` is its text, and an infinite end is null.
        numbers = {**curve, "plain": [], "traced": {**curve.get("traced", {}), "plain": []}}
        ends = [end for end in leaves(curve.get("traced", {}).get("plain")) if end is not None]
        constants = tuple(curve.get("constants", []))
        for text in [*plain_numbers(numbers), *ends]:
            number = read(text, constants)
            assert not number.atoms(sympy.Float, sympy.core.function.AppliedUndef), text
            assert len(number.free_symbols) <= len(constants), text
            count += 1
        maps = curve["symmetries"] + curve.get("traced", {}).get("symmetries", [])
        if maps and not constants:
            assert_equal_to_doubles(maps)
    assert count > 2000


@pytest.mark.parametrize(
    "text",
    [
        "z(t) = (2 + i)(e^(it) + e^(-6it)/2) + 1",
        "z(t) = e^(it) + (1 + 2i) e^(-4it)/9 + cbrt(2)",
        "z(t) = 29e^(it) + (2 + i) e^(-28it) + 1",
        "z(t) = (2 + i)(29e^(it) + e^(-28it)) + sqrt(3), t in [0, 2pi]",
        "z(t) = e^(it) + (2 + i) e^(-6it)/2 + 1, t in [0, pi]",
        "c(t) = (t + 10^-30 rootof((1, 0, 0, -4, 0, 1), 2), t^2)",
        "c(t) = (cos t + cos 7t, cos t - cos 7t, sqrt(2) sin t)",
        "(x + 2y)^5 - 10(x + 2y)^3 (y - 2x)^2 + 5(x + 2y)(y - 2x)^4 + (x^2 + y^2)^3 = 1",
    ],
)
def test_numbers_without_a_short_form_are_read(text: str) -> None:
    assert_equal_to_doubles(run("analyze", "-e", text)["curves"][0]["symmetries"])


def in_half_angle(*coordinates: Any) -> Any:
    """Trigonometric coordinates in s = tan(t/2)."""
    rational = {cos(t): (1 - s**2) / (1 + s**2), sin(t): 2 * s / (1 + s**2)}
    return Matrix([sympy.cancel(sympy.expand_trig(own).subs(rational)) for own in coordinates])


def is_zero(number: Any) -> bool:
    number = sympy.expand(number)
    return bool(number == 0 or sympy.minimal_polynomial(number, t) == t)


def holds(x: Any, plain: Any) -> bool:
    """Whether Q x(s) + v = x(φ(s)), as an identity."""
    matrix, moebius = (
        Matrix([[read(own) for own in row] for row in plain[key]]) for key in ("matrix", "moebius")
    )
    above, below = moebius * Matrix([s, 1])
    for image, own in zip(matrix * x + Matrix([read(own) for own in plain["translation"]]), x, strict=True):
        parts = [sympy.Poly(part, s) for part in sympy.fraction(own)]
        degree = max(part.degree() for part in parts)
        p, q = (sum(c * above**k * below ** (degree - k) for (k,), c in part.terms()) for part in parts)
        numerator, denominator = sympy.fraction(sympy.together(image))
        difference = sympy.expand(numerator * q - denominator * p)
        if not all(
            is_zero(difference.coeff(s, k))
            for k in range(sympy.degree(difference, s) + 1 if difference else 0)
        ):
            return False
    return True


SAMPLE: dict[tuple[str, str], tuple[int, Callable[[], Any]]] = {
    ("classical", "folium"): (2, lambda: Matrix([3 * s, 3 * s**2]) / (1 + s**3)),
    ("classical", "parabola"): (2, lambda: Matrix([s**2 + s, s**2 - s])),
    ("paper", "crunode_moved"): (4, lambda: (Matrix([s, s**2, s**3]) / (1 + s**4)).subs(s, s + 2)),
    ("rolling", "deltoid"): (6, lambda: in_half_angle(2 * cos(t) + cos(2 * t), 2 * sin(t) - sin(2 * t))),
    ("rolling", "astroid"): (8, lambda: in_half_angle(cos(t) ** 3, sin(t) ** 3)),
    ("space", "seam"): (
        8,
        lambda: in_half_angle(
            5 * cos(t) + 2 * cos(3 * t), 5 * sin(t) - 2 * sin(3 * t), 2 * sqrt(10) * sin(2 * t)
        ),
    ),
}


@pytest.mark.parametrize("place", SAMPLE, ids=lambda place: place[1])
def test_each_symmetry_takes_the_curve_to_itself(place: tuple[str, str]) -> None:
    [curve] = [found for found in gallery() if (Path(found["file"]).stem, found["name"]) == place]
    order, x = SAMPLE[place]
    assert len(curve["symmetries"]) == order
    assert all(holds(x(), symmetry["plain"]) for symmetry in curve["symmetries"])
    moved = x() + Matrix([Rational(1, 10**k) for k in range(20, 20 + curve["dimension"])])
    assert not holds(moved.applyfunc(sympy.cancel), curve["symmetries"][1]["plain"])
