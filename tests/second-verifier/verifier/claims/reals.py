"""The real θ of a field. FLINT finds its minimal polynomial, so that zero at θ is decided without intervals."""

from fractions import Fraction
from functools import lru_cache

from flint import arb, ctx, fmpq, fmpq_poly

from ..fields import isolates
from ..model import Field
from ..reading import read_field
from ..rejection import require
from ..terms import THETA
from ..values import optional


def rational(value: Fraction) -> fmpq:
    return fmpq(value.numerator, value.denominator)


class Theta:
    """Without a field θ is 0, the root of a polynomial of degree 1."""

    def __init__(self, field: Field | None) -> None:
        self.field = field
        self.polynomial = self.minimal = fmpq_poly([0, 1])
        self.low = self.high = fmpq(0)
        if field:
            require(isolates(field.interval, field.polynomial), "a field's interval isolates no root")
            self.polynomial = fmpq_poly([c.as_integer() for c in field.polynomial.coefficients(THETA)])
            self.low, self.high = (rational(end.value) for end in field.interval)
            factors = [factor for factor, _ in self.polynomial.factor()[1]]
            [self.minimal] = [factor for factor in factors if factor(self.low) * factor(self.high) < 0]
        self.degree = self.polynomial.degree()

    def ball(self, number: fmpq_poly, bits: int) -> arb:
        """The value at θ, with so many correct bits."""
        number %= self.minimal
        precision = bits + 32
        while True:
            with ctx.workprec(precision):
                theta = self._narrowed(precision) if number.degree() > 0 else arb(0)
                value = arb(0)
                for coefficient in reversed(number.coeffs()):
                    value = value * theta + arb(coefficient)
                if not number or value.rel_accuracy_bits() >= bits:
                    return value
            precision *= 2

    def sign(self, number: fmpq_poly) -> int:
        value = self.ball(number, 2) if number.degree() > 0 else number[0]
        return (value > 0) - (value < 0)

    def _narrowed(self, bits: int) -> arb:
        is_rising = self.minimal(self.high) > 0
        while (self.high - self.low) * (1 << bits) > 1:
            middle = (self.low + self.high) / 2
            if (self.minimal(middle) > 0) == is_rising:
                self.high = middle
            else:
                self.low = middle
        return arb(self.low).union(arb(self.high))


theta_of = lru_cache(Theta)


def read_theta(owner: dict[str, object]) -> Theta:
    """Of an object that may have the key `field`."""
    return theta_of(optional(owner, "field", read_field))
