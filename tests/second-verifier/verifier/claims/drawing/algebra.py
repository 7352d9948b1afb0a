"""The real field Q(θ), its points as complex numbers, and polynomials over it.

Numbers are kept modulo the minimal polynomial of θ. So two that are equal as real numbers are spelt alike, even
if the field's polynomial is reducible.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from flint import fmpq, fmpq_poly

from ..reals import Theta


class Real:
    __slots__ = ("theta", "value")

    def __init__(self, theta: Theta, value: fmpq_poly) -> None:
        self.theta, self.value = theta, value

    def of(self, number: int | fmpq) -> Real:
        """A rational number in the same field."""
        return Real(self.theta, fmpq_poly([number]))

    def __bool__(self) -> bool:
        return bool(self.value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Real) and self.value == other.value

    def __hash__(self) -> int:
        constant = self.value[0]
        return hash((constant.p, constant.q))

    def __lt__(self, other: Real) -> bool:
        return (self - other).sign() < 0

    def __add__(self, other: Real) -> Real:
        return Real(self.theta, self.value + other.value)

    def __sub__(self, other: Real) -> Real:
        return Real(self.theta, self.value - other.value)

    def __neg__(self) -> Real:
        return Real(self.theta, -self.value)

    def __mul__(self, other: Real | int) -> Real:
        if isinstance(other, int):
            return Real(self.theta, self.value * other)
        product = self.value * other.value
        return Real(self.theta, product % self.theta.minimal if self.theta.field else product)

    def __truediv__(self, other: Real | int) -> Real:
        if isinstance(other, int):
            return Real(self.theta, self.value / other)
        if other.is_rational():
            return Real(self.theta, self.value / other.value[0])
        return self * Real(self.theta, other.value.xgcd(self.theta.minimal)[1])

    def sign(self) -> int:
        return self.theta.sign(self.value)

    def is_rational(self) -> bool:
        return self.value.degree() < 1

    def root(self, listed: Iterable[Real]) -> Real | None:
        """√x, or None if it is missing."""
        if self.is_rational() and self.value[0] >= 0:
            rational = self.of(fmpq(self.value[0].p.isqrt(), self.value[0].q.isqrt()))
            listed = [rational, *listed]
        return next((root for root in listed if root * root == self and root.sign() >= 0), None)


@dataclass(frozen=True, slots=True)
class Point:
    x: Real
    y: Real

    def __bool__(self) -> bool:
        return bool(self.x or self.y)

    def __add__(self, other: Point) -> Point:
        return Point(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Point) -> Point:
        return Point(self.x - other.x, self.y - other.y)

    def __neg__(self) -> Point:
        return Point(-self.x, -self.y)

    def __mul__(self, other: Point) -> Point:
        return Point(self.x * other.x - self.y * other.y, self.x * other.y + self.y * other.x)

    def __truediv__(self, divisor: Real | int) -> Point:
        return Point(self.x / divisor, self.y / divisor)

    def conjugate(self) -> Point:
        return Point(self.x, -self.y)

    def norm(self) -> Real:
        return self.x * self.x + self.y * self.y

    def is_rational(self) -> bool:
        return self.x.is_rational() and self.y.is_rational()


class Polynomial:
    """In t, from the constant up. It has at least one coefficient, and zero has the degree 0."""

    __slots__ = ("coefficients", "degree")

    def __init__(self, coefficients: Iterable[Real]) -> None:
        self.coefficients = list(coefficients)
        while len(self.coefficients) > 1 and not self.coefficients[-1]:
            self.coefficients.pop()
        self.degree = len(self.coefficients) - 1

    def __bool__(self) -> bool:
        return bool(self.coefficients[-1])

    def __getitem__(self, power: int) -> Real:
        return self.coefficients[power] if power <= self.degree else self.coefficients[0].of(0)

    def __call__(self, t: Real) -> Real:
        *lower, value = self.coefficients
        for coefficient in reversed(lower):
            value = value * t + coefficient
        return value

    def __add__(self, other: Polynomial) -> Polynomial:
        pairs = zip_longest(self.coefficients, other.coefficients, fillvalue=self[0].of(0))
        return Polynomial(a + b for a, b in pairs)

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + Polynomial(-c for c in other.coefficients)

    def __mul__(self, other: Polynomial | Real | int) -> Polynomial:
        if not isinstance(other, Polynomial):
            return Polynomial(c * other for c in self.coefficients)
        product = [self[0].of(0)] * (self.degree + other.degree + 1)
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(other.coefficients, i):
                product[j] += a * b
        return Polynomial(product)

    def __divmod__(self, divisor: Polynomial) -> tuple[Polynomial, Polynomial]:
        zero, rest, quotient = self[0].of(0), self.coefficients.copy(), []
        *lower, top = divisor.coefficients
        while len(rest) > divisor.degree:
            quotient.append(rest.pop() / top)
            for j, c in enumerate(lower, len(rest) - divisor.degree):
                rest[j] -= quotient[-1] * c
        return Polynomial(quotient[::-1] or [zero]), Polynomial(rest or [zero])

    def derivative(self) -> Polynomial:
        return Polynomial([c * j for j, c in enumerate(self.coefficients)][1:] or [self[0].of(0)])

    def at(self, g: Polynomial, h: Polynomial, degree: int) -> Polynomial:
        """The form of that degree at the vector (g, h)."""
        value, power = Polynomial([self[degree]]), h
        for j in range(degree - 1, -1, -1):
            value, power = value * g + power * self[j], power * h
        return value

    def roots_inside(self) -> int:
        """How many different roots lie strictly between 0 and 1, by Sturm's theorem."""
        zero, one = self[0].of(0), self[0].of(1)
        first = self
        for end in zero, one:
            while not first(end):
                first = divmod(first, Polynomial([-end, one]))[0]
        chain = [first, first.derivative()]
        while chain[-1]:
            chain.append(divmod(chain[-2], chain[-1])[1] * -1)

        def changes(end: Real) -> int:
            return sum(a != b for a, b in pairwise(filter(None, (link(end).sign() for link in chain))))

        return changes(zero) - changes(one)

    def vanishes_on_piece(self) -> bool:
        """Whether it has a root in [0, 1]."""
        return not self[0] or not self(self[0].of(1)) or self.roots_inside() > 0


def common_factor(polynomials: Sequence[Polynomial]) -> Polynomial:
    a, *others = polynomials
    for b in others:
        while b:
            a, b = b, divmod(a, b)[1]
    return a
