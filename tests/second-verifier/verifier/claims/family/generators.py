"""Turns and reversals: generators that hold identically in the constants."""

from collections.abc import Sequence
from typing import NamedTuple

from ...rejection import require
from ..polynomials import Poly
from .instances import Instance


class Term(NamedTuple):
    weight: int
    e: int
    c: Poly
    starred: Poly


def count_generated(
    sample: Instance,
    terms: Sequence[Term],
    pivots: tuple[Poly, Poly],
    n: int,
    reversal: Sequence[Poly] | None,
) -> int:
    """The pivots are p and p*. Returns the count."""
    require(n <= 2000, "there are too many turns")

    def is_multiple(weight: int) -> bool:
        return weight % n == 0 if n else weight == 0

    require(all(is_multiple(term.weight) for term in terms if term.c), "a turn does not hold for the family")
    if not reversal:
        return n
    p, starred_p = pivots
    require(n and all(map(sample.is_regular, [*reversal, starred_p])), "the reversal is not regular")
    for weight, e, c, starred in terms:
        if c or starred:
            N, D = reversal if weight >= 0 else reversal[::-1]
            q = abs(weight) // n
            holds = is_multiple(weight) and not c * starred_p**e * N**q - starred * p**e * D**q
            require(holds, "the reversal does not hold for the family")
    return 2 * n
