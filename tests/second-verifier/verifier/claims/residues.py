"""Section 9's ring F_p[θ]/(f), for the numbers of claims."""

from collections.abc import Sequence
from functools import reduce

from flint import nmod_poly

from .. import rings
from ..modular import Modular, check_prime
from ..reading import ring_of
from ..terms import THETA, T
from .polynomials import Poly
from .reals import Theta

# A polynomial over the ring, by its powers. Zeros may be left out.
Sparse = dict[int, nmod_poly]


class Residues:
    """An element is a polynomial in θ, kept as its remainder by f."""

    def __init__(self, theta: Theta, prime: int, delta: int = 0) -> None:
        check_prime(prime)
        self.theta, self.prime, self.delta = theta, prime, delta
        self.f = nmod_poly(theta.polynomial.numer(), prime)
        self.zero, self.one = nmod_poly([], prime), nmod_poly([1], prime)

    def __call__(self, number: Poly) -> nmod_poly:
        coefficients = [0] * self.theta.degree
        for (delta, theta, *_), c in number.value.terms():
            coefficients[theta] += int(c) * pow(self.delta, int(delta), self.prime)
        return nmod_poly([c % self.prime for c in coefficients], self.prime)

    def is_unit(self, element: nmod_poly) -> bool:
        return element.gcd(self.f).degree() == 0

    def product(self, *factors: tuple[nmod_poly, int]) -> nmod_poly:
        """Of powers, which are negative only for units."""
        result = self.one
        for base, power in factors:
            base = base.xgcd(self.f)[1] if power < 0 else base
            result = result * (base % self.f).pow_mod(abs(power), self.f) % self.f
        return result

    def gcd_degree(self, polynomials: Sequence[Sparse]) -> int:
        """From G = 0, with G = gcd(L, G) for each L in order."""
        if not self.theta.field:
            rows = ([int(L.get(j, self.zero)[0]) for j in range(max(L, default=0) + 1)] for L in polynomials)
            return reduce(nmod_poly.gcd, (nmod_poly(row, self.prime) for row in rows)).degree()
        modular, common = Modular(ring_of(self.theta.field), self.prime), rings.ZERO
        for L in polynomials:
            terms = {(j << T) + (e << THETA): int(c) for j in L for e, c in enumerate(L[j].coeffs())}
            common = modular.gcd(rings.Poly(modular.ring, terms), common)
        return common.degree()
