"""Numbers with a root of unity ξ, exactly and modulo a prime, and equations A λᵐ = B in them."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import count
from math import lcm

from flint import fmpz

from ...modular import check_prime
from ...rejection import require
from ...values import items
from ..polynomials import INTEGERS, VARIABLES, Embedding, Poly, Ring
from ..reals import Theta
from ..residues import Residues
from .series import Series, read_series

Equation = tuple[int, Poly, Poly]
# The coefficient of e^(ift), for each ±f that is written.
Spectrum = defaultdict[Fraction, Poly]


class Numbers:
    """`delta` is ξ, reduced only by ξ^(N/2) = −1. So `is_zero` must be asked, and not `bool`."""

    def __init__(self, theta: Theta, order: int, prime: int) -> None:
        check_prime(prime)
        require(prime % order == 1, "the prime has no such root of unity")
        self.order, self.ring = order, Ring(theta, VARIABLES["delta"] ** (order // 2) + 1)
        primes = [int(divisor) for divisor, _ in fmpz(order).factor()]
        roots = (pow(g, (prime - 1) // order, prime) for g in count(2))
        root = next(root for root in roots if all(pow(root, order // p, prime) != 1 for p in primes))
        self.residues = Residues(theta, prime, root)
        # This vanishes at each root of ξ^(N/2) + 1 but those of order N, the roots of Φ_N.
        self.cofactor = self.ring(1)
        for p in primes[1:]:
            self.cofactor *= self.xi(order // p) - 1

    def xi(self, power: int) -> Poly:
        return Poly(self.ring, VARIABLES["delta"] ** (power % self.order))

    def is_zero(self, number: Poly) -> bool:
        return not number * self.cofactor

    def is_unit(self, *numbers: Poly) -> bool:
        """Whether one of them is."""
        return any(self.residues.is_unit(self.residues(number)) for number in numbers)

    def spectra(self, column: Sequence[Series], embedding: Embedding | None = None) -> list[Spectrum]:
        scale = lcm(*(a.denominator for series in column for a in series.values()))
        spectra: list[Spectrum] = [defaultdict(lambda: self.ring(0)) for _ in column]
        for spectrum, series in zip(spectra, column):
            for (f, q, is_sine, e), a in series.items():
                size = Poly(INTEGERS, int(a * scale) * VARIABLES["theta"] ** e)
                size = embedding(size) if embedding else size
                phase = int(q * self.order / 2) - is_sine * self.order // 4
                spectrum[f] += self.xi(phase) * size
                spectrum[-f] += self.xi(-phase) * size
        return spectra

    def angle(self, column: Sequence[Series]) -> tuple[Poly, Poly, Poly]:
        """a + ib, a − ib and c."""
        a, b, c = (spectrum[Fraction(0)] for spectrum in self.spectra(column))
        require(self.is_zero(a * a + b * b - c * c) and self.is_unit(c), "an angle is not on the unit circle")
        ib = self.xi(self.order // 4) * b
        return a + ib, a - ib, c

    def solves(self, angle: tuple[Poly, Poly, Poly], equations: Sequence[Equation]) -> bool:
        forwards, backwards, c = angle
        return all(
            self.is_zero(A * (forwards if m >= 0 else backwards) ** abs(m) - B * c ** abs(m))
            for m, A, B in equations
            if not (self.is_zero(A) and self.is_zero(B))
        )

    def refutes(self, equations: Sequence[Equation]) -> bool:
        residues = self.residues
        e, mu = 0, residues.one
        for m, A, B in equations:
            if e == 1 or m == 0 or not self.is_unit(A):
                continue
            if self.is_zero(B):
                return True
            if self.is_unit(B):
                sign = 1 if m > 0 else -1
                m, nu = abs(m), residues.product((residues(B), sign), (residues(A), -sign))
                while m:
                    e, mu, m, nu = m, nu, e % m, residues.product((mu, 1), (nu, -(e // m)))
        return e == 1 and any(
            residues.is_unit(residues.product((residues(A), 1), (mu, m)) - residues(B))
            for m, A, B in equations
        )


def read_angle(value: object, theta: Theta) -> list[Series]:
    column = items(value, lambda text: read_series(text, theta.degree), 3)
    require(not any(wave.f for series in column for wave in series), "an angle depends on t")
    return list(column)
