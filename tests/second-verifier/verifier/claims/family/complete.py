"""A complete list of special values."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise
from math import gcd
from typing import cast

from flint import acb, arb, ctx, fmpq_poly, fmpz

from ...rejection import GivesUp, require
from ..polynomials import INTEGERS, Poly, cross, dot, in_variable
from .curves import Framed
from .instances import Instance


def check_complete(family: Framed, sample: Instance, special: Sequence[Instance]) -> None:
    figure, d, k = sample.figure, sample.degree, family.pivot
    require(len(figure.constants) == 1 and not figure.ring.theta.field, "there is more than one constant")
    require(sample.order and "traced" not in sample.entries, "the sample is not a whole curve with an order")
    is_centred = 2 * k == d or k == 0 and not dot(family.E[d], family.E[d - 1])
    require(family.has_one_power_below and is_centred, "the frame is not that of the poles")
    for first, second in pairwise(special):
        check_increase(first, second)
    for name, guard in guards(family, d):
        require(holds(guard, special), f"the guard of {name} has a root that is not listed")


def check_increase(first: Instance, second: Instance) -> None:
    def value(instance: Instance, bits: int) -> arb:
        numbers = instance.values["a1"], instance.denominator
        above, below = (instance.ring.theta.ball(number.univariate("theta"), bits) for number in numbers)
        return above / below

    bits = 32
    while True:
        with ctx.workprec(bits):
            step = value(second, bits) - value(first, bits)
            require(not step <= 0, "the special values do not increase")
            if step > 0:
                return
            if abs(step) < 2.0**-250:
                raise GivesUp("two special values are too close")
        bits *= 2


def holds(guard: Iterable[Poly], special: Sequence[Instance]) -> bool:
    """The values differ, so it is enough that as many of them are roots as there are real roots."""
    common = fmpq_poly()
    for element in guard:
        narrower = common.gcd(element.norm().univariate("a1"))
        if narrower != common:
            common = narrower
            # FLINT proves which roots are real. Its type stubs leave out the multiplicities.
            roots = cast(list[tuple[acb, int]], common.numer().complex_roots())
            real = sum(root.imag.is_zero() for root, _ in roots)
            polynomial = Poly(INTEGERS, in_variable("a1", common))
            if real == sum(not instance.is_nonzero(polynomial) for instance in special):
                return True
    return False


def guards(family: Framed, d: int) -> Iterator[tuple[str, Iterable[Poly]]]:
    k, zero, terms = family.pivot, family.determinant.ring(0), family.terms
    X = [[*column[:-1], zero][:3] for column in family.columns]
    E = [[*vector, zero][:3] for vector in family.E.values() if any(vector)]
    for element in family.determinant, family.columns[k][-1], *(family.reversal or ()):
        yield "the generators", [element]
    yield "the degree", X[d]
    if k:
        yield "the degree", X[0]
    if len(family.columns[0]) == 4 and not family.plane:
        yield "the dimension", (dot(a, cross(b, c)) for a, b, c in combinations(E, 3))
    else:
        yield "the dimension", (entry for a, b in combinations(E, 2) for entry in cross(a, b))
    if family.plane:
        yield "the plane", family.plane
    for q in range(2, 2 * d + 1):
        if fmpz(q).is_prime():
            yield "the turns", [term.c for term in terms if term.weight % (q * family.turns)]
    if k and not family.reversal:
        yield "no reversal", obstructions(family)
    if k and any(normal := cross(X[0], X[d])):
        yield "properness", normal
        return
    degrees = []
    for coordinate in zip(*X):
        present = [j for j, entry in enumerate(coordinate) if entry or j == k]
        degrees.append(present[-1] - present[0])
        yield from (("properness", [coordinate[j]]) for j in {present[0], present[-1]} - {k})
    require(gcd(*degrees) <= 2, "the degrees of the coordinates have a common factor")


def obstructions(family: Framed) -> Iterator[Poly]:
    for first, second in combinations([term for term in family.terms if term.weight > 0], 2):
        common = gcd(first.weight, second.weight)
        i, j = second.weight // common, first.weight // common
        yield first.c**i * second.starred**j - first.starred**i * second.c**j
