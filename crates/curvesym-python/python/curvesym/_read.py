"""The `plain` numbers of the JSON as SymPy's expressions. Nothing is evaluated as Python."""

import re
from decimal import Decimal
from typing import Any

from ._errors import Error
from ._names import Names


def import_sympy() -> Any:
    try:
        import sympy
    except ImportError as error:
        message = "exact numbers need SymPy: `pip install sympy`, or use `.approx` or `.plain`"
        raise ImportError(message) from error
    return sympy


def exact(plain: Any, names: Names) -> Any:
    """An expression for a string, a column for a list of them, and a matrix for a list of rows."""
    if plain is None:
        raise Error("limit", "this number is too complicated to be written exactly; `.approx` has it")
    if isinstance(plain, str):
        return _Parser(plain, names).sum()
    rows = [row if isinstance(row, list) else [row] for row in plain]
    return import_sympy().Matrix([[exact(entry, names) for entry in row] for row in rows])


class _Parser:
    """`sympify` would read the constants N, S and gamma as its own, and refuse a long integer."""

    def __init__(self, text: str, names: Names) -> None:
        self.sympy, self.names = import_sympy(), names
        self.tokens = ["", *reversed(re.findall(r"\w+|\S", text))]

    def takes(self, *signs: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in signs else None

    def sum(self) -> Any:
        terms = [self.product()]
        while sign := self.takes("+", "-"):
            terms.append(self.product() if sign == "+" else -self.product())
        return self.sympy.Add(*terms)

    def product(self) -> Any:
        factors = [self.power()]
        while sign := self.takes("*", "/"):
            factors.append(self.power() if sign == "*" else 1 / self.power())
        return self.sympy.Mul(*factors)

    def power(self) -> Any:
        if self.takes("-"):
            return -self.power()
        base = self.atom()
        return base ** self.power() if self.takes("^") else base

    def atom(self) -> Any:
        if self.takes("("):
            return self.arguments()[0]
        word = self.tokens.pop()
        if word.isdigit():
            return self.sympy.Integer(int(Decimal(word)))
        if self.takes("("):
            return getattr(self.sympy, word)(*self.arguments())
        return self.sympy.pi if word == "pi" else self.names.symbols.get(word, self.sympy.Symbol(word))

    def arguments(self) -> list[Any]:
        arguments = [self.sum()]
        while self.tokens.pop() == ",":
            arguments.append(self.sum())
        return arguments
