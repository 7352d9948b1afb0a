"""Section 9: division and greatest common divisors over F_p[θ]/(f), which need not be a field."""

from math import isqrt

from .rejection import Rejection, require
from .rings import Extension, Poly, Residues, Ring
from .terms import EXPONENT, THETA, T

# Most of the verifier's time goes into Euclid's algorithm, and lists are quicker than dictionaries.
# With k the degree of f, the coefficient of s^j θ^i is at j · k + i. An element is a list of length k.
Dense = list[int]


def check_prime(prime: int) -> None:
    require(1 << 20 <= prime < 1 << 23, "the prime is out of range")
    require(all(prime % divisor for divisor in range(2, isqrt(prime) + 1)), "the prime is composite")


class Modular:
    def __init__(self, exact: Ring, prime: int) -> None:
        check_prime(prime)
        self.prime, self.ring = prime, Residues(exact, prime)
        self.k = exact.degree if isinstance(exact, Extension) else 1
        self.theta_to_the_k = self._dense(self.ring.variable(THETA, self.k)) if self.k > 1 else []

    def is_unit(self, element: Poly) -> bool:
        return bool(element) and self._inverse(self._dense(element)) is not None

    def quotient(self, dividend: Poly, divisor: Poly) -> Poly:
        return self._sparse(self._divide(self._dense(dividend), self._dense(divisor))[0])

    def gcd(self, first: Poly, second: Poly) -> Poly:
        a, b = self._dense(first), self._dense(second)
        while b:
            a, b = b, self._divide(a, b)[1]
        require(not a or self._inverse(a[-self.k :]), "a gcd's leading coefficient is not a unit")
        return self._sparse(a)

    def weight(self, form: Poly) -> tuple[int, int]:
        """The highest multiplicity of a root, and how many roots have it."""
        multiplicity = roots = 0
        while form.degree() > 0:
            multiplicity, roots = multiplicity + 1, form.degree()
            form = self.gcd(form, form.derivative())
        return multiplicity, roots

    def _dense(self, polynomial: Poly) -> Dense:
        dense = [0] * (self.k * (polynomial.degree() + 1) if polynomial else 0)
        for monomial, coefficient in polynomial.terms.items():
            dense[(monomial >> T) * self.k + (monomial >> THETA & EXPONENT)] = coefficient
        return dense

    def _sparse(self, dense: Dense) -> Poly:
        return Poly(self.ring, {(i // self.k << T) + (i % self.k << THETA): c for i, c in enumerate(dense)})

    def _multiples(self, polynomial: Dense) -> list[Dense]:
        """Its products with 1, θ, …, θ^(k − 1)."""
        k, multiples = self.k, [polynomial]
        while len(multiples) < k:
            last, following = multiples[-1], [0] * len(polynomial)
            for i, carry in enumerate(self.theta_to_the_k):
                shifted = last[i - 1 :: k] if i else following[::k]
                following[i::k] = [
                    (c + carry * top) % self.prime for c, top in zip(shifted, last[k - 1 :: k])
                ]
            multiples.append(following)
        return multiples

    def _inverse(self, element: Dense) -> Dense | None:
        """Finds the combination of the element's multiples that is 1, by elimination. None for no unit."""
        k, prime = self.k, self.prime
        rows = [row + [int(i == j) for j in range(k)] for i, row in enumerate(self._multiples(element))]
        for i in range(k):
            chosen = next((j for j in range(i, k) if rows[j][i]), None)
            if chosen is None:
                return None
            scale = pow(rows[chosen][i], -1, prime)
            pivot = [scale * c % prime for c in rows.pop(chosen)]
            rows = [[(c - row[i] * d) % prime for c, d in zip(row, pivot)] for row in rows]
            rows.insert(i, pivot)
        return rows[0][k:]

    def _divide(self, dividend: Dense, divisor: Dense) -> tuple[Dense, Dense]:
        """The quotient and the remainder."""
        k, prime = self.k, self.prime
        inverse = self._inverse(divisor[-k:])
        if inverse is None:
            raise Rejection("a divisor's leading coefficient is not a unit")
        times_inverse = list(zip(*self._multiples(inverse)))
        multiples = self._multiples(divisor)
        quotient: Dense = []
        rest = dividend.copy()
        for start in range(len(dividend) - len(divisor), -1, -k):
            term = [sum(map(int.__mul__, rest[-k:], row)) % prime for row in times_inverse]
            for factor, multiple in zip(term, multiples):
                rest[start:] = [c - factor * d for c, d in zip(rest[start:], multiple)]
            del rest[-k:]
            quotient[:0] = term
        rest = [c % prime for c in rest]
        while rest and not any(rest[-k:]):
            del rest[-k:]
        return quotient, rest
