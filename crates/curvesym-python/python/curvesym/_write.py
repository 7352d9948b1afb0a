"""Python's and SymPy's values as formulas of the plain language. Neither SymPy nor NumPy is imported."""

import math
import numbers
import sys
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from ._errors import Error
from ._names import Names

_SAME_NAME = "sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan asec acsc exp re im"
_FUNCTIONS = {name: name for name in _SAME_NAME.split()} | {"log": "ln", "Abs": "abs", "conjugate": "conj"}
_CONSTANTS = {"Pi": "pi", "Exp1": "e", "ImaginaryUnit": "i", "GoldenRatio": "((1 + sqrt(5))/2)"}


def is_sympy(value: object) -> bool:
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Basic)


def formula(value: Any, names: Names) -> str:
    """A number, a SymPy expression, or a formula in a string. A float means its shortest decimal."""
    if is_sympy(value):
        expression = value.as_expr() if value.is_Poly else value
        names.add(expression.free_symbols)
        return _expression(expression, names)
    if isinstance(value, str):
        return _enclosed(value)
    if isinstance(value, numbers.Rational) and not isinstance(value, bool):
        return _fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool):
        # NumPy's short floats print as their own shortest decimals, which those of a double are not.
        return _decimal(str(value))
    raise TypeError(f"expected a number, a SymPy expression or a formula, not {type(value).__name__}")


def formulas(values: Iterable[Any], names: Names) -> list[str]:
    if isinstance(values, str | bytes | numbers.Number):
        raise TypeError(f"expected a sequence of numbers, not {type(values).__name__}")
    return [formula(value, names) for value in values]


def end(value: Any, names: Names) -> str:
    """An end of an interval, which may be infinite."""
    return "inf" if value == math.inf else "-inf" if value == -math.inf else formula(value, names)


def _enclosed(text: str) -> str:
    """A formula that cannot reach outside its brackets."""
    depth = 0
    for character in text:
        depth += (character in "([{") - (character in ")]}")
        if depth < 0 or character in '#;"\n\r' or (character == "," and depth == 0):
            raise Error("syntax", f"{text!r} is not one formula")
    return f"({text})"


def _fraction(numerator: int, denominator: int) -> str:
    # Python refuses to print a long integer, but not a long decimal.
    return f"{Decimal(numerator)}" + (f"/{Decimal(denominator)}" if denominator != 1 else "")


def _decimal(text: str) -> str:
    value = Decimal(text)
    if not value.is_finite():
        raise Error("not-a-curve", f"{text} is not a finite number")
    return f"{value:f}" if abs(value.adjusted()) < 20 else f"{value:e}".replace("+", "")


def _shortest(number: Any) -> str:
    """The shortest decimal that SymPy rounds to a float of this precision."""
    from mpmath.libmp import from_str, to_str

    bits, precision = number._mpf_, number._prec
    if precision == 53 and sys.float_info.min < abs(float(number)) < math.inf:
        return repr(float(number))
    decimals = (str(to_str(bits, digits)) for digits in range(1, precision + 3))
    return next(text for text in decimals if from_str(text, precision, "n") == bits)


def _expression(node: Any, names: Names) -> str:
    """Follows the structure of an expression, so that no sign means one thing to SymPy and another to us."""
    kind = type(node).__name__
    if node.is_Symbol:
        return names.of(node)
    if node.is_Rational:
        return _fraction(node.p, node.q)
    if node.is_Float:
        return _decimal(_shortest(node))
    if node.is_Add:
        first, *rest = (_expression(term, names) for term in node.args)
        return first + "".join(f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in rest)
    if node.is_Mul:
        return _product(node, names)
    if node.is_Pow:
        return _power(node.base, node.exp, names)
    # A function of the caller's may have the name of one of SymPy's.
    if str(type(node).__module__).startswith("sympy."):
        if kind in _CONSTANTS:
            return _CONSTANTS[kind]
        if kind in _FUNCTIONS and len(node.args) == 1:
            return f"{_FUNCTIONS[kind]}({_expression(node.args[0], names)})"
        if kind == "ComplexRootOf" and node.is_real:
            return f"rootof(({', '.join(formulas(node.poly.all_coeffs(), names))}), {node.index + 1})"
        if kind == "AlgebraicNumber":
            return _factor(node.as_expr(), names)
        if kind in ("Derivative", "Sum", "UnevaluatedExpr") and type(done := node.doit()) is not type(node):
            return _factor(done, names)
    code = "not-rational" if node.free_symbols else "not-a-curve"
    raise Error(code, f"`{str(node)[:40]}` has no translation: curvesym does not know SymPy's {kind}")


def _factor(node: Any, names: Names) -> str:
    """An expression in brackets, unless it is a word, a call or a number without a sign."""
    text = _expression(node, names)
    has_operator = node.is_Add or node.is_Mul or node.is_Pow or (node.is_Number and not text.isdigit())
    return f"({text})" if has_operator else text


def _product(node: Any, names: Names) -> str:
    coefficient, rest = node.as_coeff_Mul()
    size = [formula(abs(coefficient), names)] if abs(coefficient) != 1 else []
    factors = [
        _expression(factor, names) if factor.is_Pow else _factor(factor, names)
        for factor in (rest.args if rest.is_Mul else [rest])
    ]
    return "-" * bool(coefficient < 0) + "*".join(size + factors)


def _power(base: Any, exponent: Any, names: Names) -> str:
    if exponent.is_Float:
        exponent = sys.modules["sympy"].Rational(_shortest(exponent))
    if exponent.is_Rational and exponent.q > 1:
        # Our odd root of a negative number is the real one. SymPy's is not, so it is real only where the
        # square root is.
        if base.is_negative:
            return f"({_power(-base, exponent, names)}*cis({_factor(exponent, names)}*pi))"
        if exponent.q % 2 == 1 and not (base.is_number and base.is_positive):
            return f"sqrt({_expression(base, names)})^{_factor(2 * exponent, names)}"
        if exponent * 2 == 1:
            return f"sqrt({_expression(base, names)})"
    return f"{_factor(base, names)}^{_factor(exponent, names)}"
