"""What SymPy's symbols are called in the language, whose free constants are single letters."""

import itertools
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from ._errors import Error


def spelled(name: str) -> str:
    """A name in ASCII, as the `plain` numbers have it: `alpha_1` for `α_1`."""

    def word(letter: re.Match[str]) -> str:
        _, case, *_, word = unicodedata.name(letter[0]).lower().split()
        return word.title() if case == "capital" else word

    return re.sub("[α-ωΓΔΘΛΣΦΨΩ]", word, name).replace("lambda", "lamda")


_LETTERS = {spelled(letter) for letter in "αβγδεζηθικλμνξρστφχψωΓΔΘΛΣΦΨΩ"}
_LETTERS |= set("abcdfghklmnopqrstuvwxyzABCDFGHJKLMNOPQRSTUVWXYZ")
_VARIABLES = {"t", "theta", "x", "y", "z"}


def is_letter(name: str) -> bool:
    """Whether the language takes a spelled name for one letter without a meaning of its own."""
    found = re.fullmatch("([A-Za-z]+)(_[0-9]+)?", name)
    return found is not None and found[1] in _LETTERS


class Names:
    """A name for each symbol: its own where that is safe, and otherwise `k_1`, `k_2`, …."""

    def __init__(self) -> None:
        self.symbols: dict[str, Any] = {}
        self._names: dict[Any, str] = {}

    def bind(self, symbol: Any, name: str) -> None:
        if any(str(known) == str(symbol) for known in self._names):
            message = f"`{symbol}` is given twice, or is two symbols that differ in their assumptions"
            raise Error("duplicate-name", message)
        self.symbols[name], self._names[symbol] = symbol, name

    def add(self, symbols: Iterable[Any]) -> None:
        """Makes free constants of those that have no name yet."""
        for symbol in sorted((symbol for symbol in symbols if symbol not in self._names), key=str):
            own = [name for name in [spelled(str(symbol))] if is_letter(name) and name not in _VARIABLES]
            candidates = itertools.chain(own, (f"k_{index}" for index in itertools.count(1)))
            self.bind(symbol, next(name for name in candidates if name not in self.symbols))

    def of(self, symbol: Any) -> str:
        return self._names[symbol]

    def outside(self, name: str) -> str:
        """What the caller calls a constant of the language."""
        return str(self.symbols.get(spelled(name), name))

    def inside(self, name: object) -> str:
        """The reverse, of a symbol or its name."""
        return next((own for own, symbol in self.symbols.items() if str(symbol) == str(name)), str(name))
