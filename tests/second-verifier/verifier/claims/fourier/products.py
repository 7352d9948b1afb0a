"""A curve's coefficients about its centre, their products, and the shifts that keep those."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm

from ...rejection import Rejection, require
from ..polynomials import Embedding, Poly, cross, dot
from .numbers import Equation, Numbers
from .series import Series


def first(indices: Iterable[int], what: str) -> int:
    for index in indices:
        return index
    raise Rejection(f"there is no {what}")


class Products:
    """Only the indices that are written are visited. All else is zero."""

    def __init__(
        self, column: Sequence[Series], numbers: Numbers, embedding: Embedding | None = None
    ) -> None:
        self.numbers, zero = numbers, numbers.ring(0)
        *numerators, denominator = numbers.spectra(column, embedding)
        frequencies = sorted({f for spectrum in [*numerators, denominator] for f in spectrum}, reverse=True)
        scale = lcm(*(f.denominator for f in frequencies))
        omega = Fraction(gcd(*(int((f - frequencies[0]) * scale) for f in frequencies)), scale)
        require(omega and scale < 1 << 32, "the frequencies are all 0, or too fine")
        indexed = {int(2 * f / omega): f for f in frequencies}
        self.indices, self.degree = list(indexed), max(indexed)
        require(self.degree <= 65_536, "the degree is too high")

        self.w = w = defaultdict(lambda: zero, {k: denominator[f] for k, f in indexed.items()})
        self.X = X = {k: [*(x[f] for x in numerators), zero][:3] for k, f in indexed.items()}
        self.W = sum((w[k] * w[-k] for k in indexed), zero)
        mean = [sum((X[k][i] * w[-k] for k in indexed), zero) for i in range(3)]
        centred = {k: [self.W * x - c * w[k] for x, c in zip(X[k], mean)] for k in indexed}
        self.Y = defaultdict(lambda: [zero] * 3, centred)
        self.frame = self._frame()
        self.pivot = first((k for k in indexed if numbers.is_unit(w[k])), "pivot")
        self.shifts = self._shifts()

    def _frame(self) -> list[int]:
        Y, is_unit = self.Y, self.numbers.is_unit
        j1 = first((j for j in self.indices if is_unit(*Y[j])), "frame")
        j2 = first((j for j in self.indices if is_unit(*cross(Y[j1], Y[j]))), "frame")
        normal = cross(Y[j1], Y[j2])
        if all(self.numbers.is_zero(dot(normal, Y[j])) for j in self.indices):
            return [j1, j2]
        return [j1, j2, first((j for j in self.indices if is_unit(dot(normal, Y[j]))), "rank")]

    def _shifts(self) -> int:
        products = [((j + k) // 2, self.G(j, k)) for j in self.frame for k in self.indices]
        products += [((self.pivot + k) // 2, self.H(self.pivot, k)) for k in self.indices]
        n = gcd(*(weight for weight, product in products if self.numbers.is_unit(product)))
        others = (product for weight, product in products if gcd(weight, n) != n)
        require(all(map(self.numbers.is_zero, others)), "the shift is no symmetry")
        return n

    def G(self, j: int, k: int) -> Poly:
        return dot(self.Y[j], self.Y[k])

    def H(self, j: int, k: int) -> Poly:
        return self.w[j] * self.w[k]

    def size(self) -> Poly:
        """S"""
        return sum((self.G(k, -k) for k in self.indices), self.numbers.ring(0))

    def equations(self, other: Products, epsilon: int) -> list[Equation]:
        """For a similarity that takes t to ε t + a. Those of a curve with itself have no factors S and W."""
        one = self.numbers.ring(1)
        S, other_S, W, other_W = (one,) * 4 if other is self else (self.size(), other.size(), self.W, other.W)
        rows = [(Products.G, j, S, other_S) for j in self.frame] + [(Products.H, self.pivot, W, other_W)]
        step = 2 * self.shifts
        return [
            ((j + k) // step, theirs * product(self, j, k), ours * product(other, epsilon * j, epsilon * k))
            for product, j, ours, theirs in rows
            for k in sorted({*self.indices, *other.indices}, reverse=True)
            if (j + k) % step == 0
        ]
