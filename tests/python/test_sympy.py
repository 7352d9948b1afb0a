"""SymPy's expressions in, and exact numbers out."""

from fractions import Fraction
from typing import Any

import curvesym
import pytest
import sympy
from sympy import Eq, Float, I, Matrix, Rational, Symbol, cos, exp, oo, pi, sin, sqrt

t, u, x, y, a, r, theta = sympy.symbols("t u x y a r theta")


def test_a_rose() -> None:
    radius = cos(7 * t)
    rose = curvesym.curve((radius * cos(t), radius * sin(t)), t)
    assert (rose.group.name, rose.group.order, rose.degree, rose.dimension) == ("D7", 14, 8, 2)
    turn, mirror = rose.symmetries[1], rose.symmetries[7]
    assert (turn.kind, turn.turn, turn.centre, turn.mirror) == (
        "rotation",
        Fraction(1, 7),
        Matrix([0, 0]),
        None,
    )
    angle = 2 * pi / 7
    assert turn.matrix == Matrix([[cos(angle), -sin(angle)], [sin(angle), cos(angle)]])
    assert turn.approx.matrix[1][0] == pytest.approx(float(sin(angle)))
    assert turn.plain.matrix[1][0] == "sin(2*pi/7)"
    assert (mirror.mirror, mirror.moebius) == ((Matrix([0, 1]), 0), Matrix([[-1, 0], [0, 1]]))
    assert curvesym.verify(rose.certificate()).curves[0].digest == rose.digest


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ([(t, -(t**2) / 3 + 1 / (2 * t))], "(t, -t^2/3 + 1/(2*t))"),
        ([Matrix([u, (-2) ** 3 * u**-2, 1 / (1 - u)]), u], "(t, -8/t^2, 1/(1 - t))"),
        ([(t, 0.1 * t**2 + 1e-25 * t**3 - 2.5e30)], "(t, t^2/10 + t^3/10^25 - 25*10^29)"),
        ([(t, Float("0.1", 3) * t**2 + Float("0.3", 40) * t**3)], "(t, t^2/10 + 3t^3/10)"),
        ([(t, t**2.0 + 10**5000 * t)], "(t, t^2 + 10^5000 t)"),
        ([(cos(theta), sin(theta)), (theta, 0, pi / 2)], "(cos t, sin t), t in [0, pi/2]"),
        ([sympy.Curve((t, t**3), (t, -1, 2))], "(t, t^3), t in [-1, 2]"),
        ([(t, t**2), (t, 0, oo)], "(t, t^2), t in [0, inf]"),
        ([exp(I * t) + exp(-2 * I * t) / 2], "w(t) = e^(it) + e^(-2it)/2"),
        ([(exp(t), sympy.cosh(t) / sympy.GoldenRatio)], "(e^t, 2cosh(t)/(1 + sqrt(5)))"),
        ([(2**t, 4**t), (t, 0, sympy.log(3) / sympy.log(2))], "(2^t, 4^t), t in [0, ln(3)/ln(2)]"),
        ([(t, sympy.CRootOf(x**3 - 3 * x + 1, 1) * t**2)], "(t, 2cos(4pi/9) t^2)"),
        ([(t, sympy.cbrt(2) * t**2 + sqrt(2) ** 3)], "(t, cbrt(2) t^2 + sqrt(8))"),
        ([(t, sympy.Derivative(t**4, t))], "(t, 4t^3)"),
        ([(t, sqrt(t))], "(t, sqrt(t))"),
        ([Eq(x**3 + y**3, 3 * x * y)], "x^3 + y^3 = 3xy"),
        ([sympy.Poly(x**3 + y**3 - 3 * x * y)], "x^3 + y^3 = 3xy"),
        ([Eq(x, y**3), y, x], "implicit(y = x^3)"),
        ([u**2 - t**3, (t, u)], "y^2 = x^3"),
        ([Eq(r**2, cos(2 * theta))], "r^2 = cos 2θ"),
        ([Eq(x**4 + y**4, r * x)], "x^4 + y^4 = r x"),
        ([("cos t", "sin 2t")], "(cos t, sin 2t)"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.filterwarnings("ignore::curvesym.CurveWarning")
def test_an_expression_is_the_curve_that_its_text_is(arguments: list[Any], text: str) -> None:
    assert curvesym.curve(*arguments).digest == curvesym.curve(text).digest


def test_a_root_is_sympys_own() -> None:
    # SymPy's power is real only for t ≥ 0, and ours has both branches.
    half = curvesym.curve((t, t ** Rational(2, 3)))
    assert (half.group.name, str(half.traced)) == ("D1", "C1")
    assert curvesym.curve("(t, t^(2/3))").traced is None
    with pytest.raises(curvesym.Error, match="not real"):
        curvesym.curve((t, sympy.cbrt(-8) * t**2))


@pytest.mark.parametrize(
    "name", ["a", "e", "i", "N", "x", "t", "pi", "gamma", "lambda", "λ", "width", "a_{1}"]
)
def test_any_symbol_is_a_free_constant_and_comes_back(name: str) -> None:
    shift = Symbol(name, positive=True)
    family = curvesym.curve((u + shift, u**2), u)
    assert (family.constants, family.group.name) == ((name,), "D1")
    assert family.symmetries[1].translation == Matrix([2 * shift, 0])
    assert family.at({shift: sqrt(2)}).symmetries[1].translation == Matrix([2 * sqrt(2), 0])


def test_a_family_has_special_values() -> None:
    family = curvesym.curve(Eq(x**4 + a * y**4 + x**2 * y**2, 1))
    assert (family.group.name, list(family.sample)) == ("D2", ["a"])
    assert ("a", 1, "D4") in [(own.constant, own.value, own.group) for own in family.special or ()]
    assert (family.at(a=1).group.name, family.at(a=1).constants, family.at(a=0.5).group.name) == (
        "D4",
        (),
        "D2",
    )
    with pytest.raises(curvesym.Error, match="`b` is not a free constant"):
        family.at(b=1)


def test_the_special_values_of_a_phase_repeat() -> None:
    family = curvesym.curve((cos(t + a), sin(2 * t)))
    first, period = (family.special or ())[0], family.special_period
    assert family.at(a=first.value + period).group.name == first.group != family.group.name


def test_numbers_that_are_not_algebraic_come_back() -> None:
    for number in [pi, sympy.E, exp(Rational(1, 2)), sympy.log(2)]:
        assert curvesym.curve((t + number**2, t**2)).symmetries[1].translation[0] == 2 * number**2


def test_a_root_without_radicals_comes_back() -> None:
    root = sympy.CRootOf(x**5 - 4 * x + 1, 1)
    assert curvesym.curve((t + root / 2, t**2)).symmetries[1].translation[0] == root
    power = curvesym.curve("(t + e^rootof((1, 0, -1, -1), 1), t^2)").symmetries[1].translation[0]
    assert float(power) == pytest.approx(2 * 3.7611244)


def test_a_comparison() -> None:
    found = curvesym.curve((t, t**2)).compare(curvesym.curve(Eq(y - 1, x**2 / sqrt(3))))
    assert (found.relation, found.count) == ("similar", 2)
    first = found.maps[0]
    assert (first.ratio, first.keeps_orientation) == (sqrt(3), True)
    assert (first.matrix, first.translation) == (sqrt(3) * sympy.eye(2), Matrix([0, 1]))
    assert curvesym.verify(found.certificate()).comparisons[0].relation == "similar"


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([(cos(t), sin(t), t)], "not-rational"),
        ([(t, sympy.floor(t))], "not-rational"),
        ([(t, sympy.Function("sin")(t))], "not-rational"),
        ([(t, t * sympy.nan)], "not-a-curve"),
        ([(t, t + oo)], "not-a-curve"),
        ([(t, Symbol("t", real=True) ** 2), t], "duplicate-name"),
        ([(t, t**2), u], "not-a-curve"),
        ([t**2, t], "not-a-curve"),
        ([(t,)], "not-a-curve"),
        ([("t", "t^2), (t")], "syntax"),
    ],
)
def test_what_is_no_curve_is_refused(arguments: list[Any], code: str) -> None:
    with pytest.raises(curvesym.Error) as raised:
        curvesym.curve(*arguments)
    assert (raised.value.code, raised.value.position) == (code, None)


@pytest.mark.parametrize(
    "arguments", [[(a * u, u**2)], [(t, t**2), "t"], [Eq(a, u**2)], [t**2], [7], ["(t, t)", t]]
)
def test_a_call_that_could_mean_two_things_is_refused(arguments: list[Any]) -> None:
    with pytest.raises(TypeError):
        curvesym.curve(*arguments)
