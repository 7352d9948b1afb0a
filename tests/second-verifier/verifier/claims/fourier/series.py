"""Sums of sines and cosines, and their one spelling."""

import re
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from ...rejection import Rejection, require
from ...values import integer, string

RATIONAL = "[0-9]+(?:/[1-9][0-9]*)?"
TERM = re.compile(
    rf"(?P<minus>-?)(?P<a>{RATIONAL})?\*?(?P<theta>theta(?:\^(?P<e>[0-9]{{1,2}}))?)?\*?"
    rf"(?:(?P<wave>cos|sin)\((?P<t>(?:(?P<f>{RATIONAL})\*)?t)?(?: \+ )?(?:(?P<q>{RATIONAL})\*pi)?\))?"
)
SEPARATOR = re.compile(r" \+ (?![^(]*\))")


class Wave(NamedTuple):
    """θᵉ cos(f t + q π), or the same with a sine. The fields are in the order of the spelling."""

    f: Fraction
    q: Fraction
    is_sine: bool
    e: int


Series = dict[Wave, Fraction]


def fraction(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    return Fraction(integer(numerator), integer(denominator or "1"))


def read_series(value: object, field_degree: int) -> Series:
    """Reads leniently, and then requires that the result is spelt as it was written."""
    series: Series = {}
    for term in SEPARATOR.split(string(value).replace(" - ", " + -")):
        if not (match := TERM.fullmatch(term)):
            raise Rejection(f"{term!r:.30} is not a term of a series")
        f, q = fraction(match["f"] or "1" if match["t"] else "0"), fraction(match["q"] or "0")
        wave = Wave(f, q, match["wave"] == "sin", int(match["e"] or 1) if match["theta"] else 0)
        require(2 * q < 1 and wave.e < field_degree, "a phase or a power of theta is too high")
        require(max(f.numerator, f.denominator, q.denominator) < 1 << 32, "a frequency or phase is too long")
        if a := fraction(match["minus"] + (match["a"] or "1")):
            series[wave] = a
    require(spelling(series) == value, f"{value!r:.30} is not the spelling of a series")
    return series


def spelling(series: Series) -> str:
    words = []
    for (f, q, is_sine, e), a in sorted(series.items()):
        argument = " + ".join(["t" if f == 1 else f"{f}*t"] * bool(f) + [f"{q}*pi"] * bool(q))
        factors = ["theta" if e == 1 else f"theta^{e}"] * bool(e)
        factors += [f"{'sin' if is_sine else 'cos'}({argument})"] * bool(argument)
        size = [str(abs(a))] if abs(a) != 1 or not factors else []
        words.append("-" * (a < 0) + "*".join(size + factors))
    return " + ".join(words).replace(" + -", " - ") or "0"


def root_order(all_series: list[Series]) -> int:
    """N"""
    order = lcm(4, *(2 * wave.q.denominator for series in all_series for wave in series))
    require(order <= 100_000, "the root of unity has too high an order")
    return order
