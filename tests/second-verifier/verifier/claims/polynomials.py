"""Numbers in claims: polynomials in several variables over R = Z[θ]/(f), with FLINT's arithmetic."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache

from flint import fmpq_poly, fmpz, fmpz_mpoly, fmpz_mpoly_ctx

from ..rejection import Rejection, require
from ..values import exponent, integer, string
from .reals import Theta, rational

CONSTANTS = tuple(f"a{i}" for i in range(1, 17))
XY = "x", "y"
# Division reduces the first variables first. `one` makes a polynomial homogeneous.
NAMES = "delta", "theta", "t", *XY, *CONSTANTS, "one"
CONTEXT = fmpz_mpoly_ctx.get(NAMES, "lex")
VARIABLES = dict(zip(NAMES, CONTEXT.gens()))
TERM = re.compile(r"(-?)([0-9]*)((?:\*?[a-z][a-z0-9]*+(?:\^[0-9]{1,4})?)*+)")
FACTOR = re.compile(r"([a-z][a-z0-9]*)(?:\^([0-9]+))?")

Powers = tuple[int, ...]


@lru_cache(maxsize=4096)
def parse(text: str, variables: tuple[str, ...]) -> fmpz_mpoly:
    """Reads leniently, and then requires that the result is spelt as it was written."""
    names = *sorted(variables), "theta"
    terms: dict[Powers, int] = {}
    for term in text.replace(" - ", " + -").split(" + "):
        if not (match := TERM.fullmatch(term)):
            raise Rejection(f"{term!r:.30} is not a term")
        powers = {name: exponent(name, digits) for name, digits in FACTOR.findall(match[3])}
        if coefficient := integer(match[1] + (match[2] or "1")):
            terms[tuple(powers.get(name, 0) for name in names)] = coefficient
    words = []
    for (*others, theta), coefficient in sorted(terms.items(), reverse=True):
        factors = [
            name if e == 1 else f"{name}^{e}" for name, e in [("theta", theta), *zip(names, others)] if e
        ]
        size = [str(abs(coefficient))] if abs(coefficient) != 1 or not factors else []
        words.append("-" * (coefficient < 0) + "*".join(size + factors))
    spelling = " + ".join(words).replace(" + -", " - ") or "0"
    require(spelling == text, f"{text!r:.30} is not the spelling of a polynomial in its variables")
    return fmpz_mpoly_ctx.get(names, "lex").from_dict(terms).project_to_context(CONTEXT)


class Ring:
    """Polynomials over R. A relation, which is monic in `delta`, adjoins i, a square root or a root of unity."""

    def __init__(self, theta: Theta, relation: fmpz_mpoly | None = None) -> None:
        self.theta = theta
        self.relations = [] if relation is None else [relation]
        if theta.field:
            self.relations.append(in_variable("theta", theta.polynomial))

    def with_root(self, radicand: Poly | int) -> Ring:
        """With `delta` for the square root."""
        return Ring(self.theta, VARIABLES["delta"] ** 2 - raw(radicand))

    def __call__(self, value: Poly | int) -> Poly:
        return Poly(self, raw(value))

    def variable(self, name: str) -> Poly:
        return Poly(self, VARIABLES[name])

    def read(self, value: object, *variables: str) -> Poly:
        polynomial = parse(string(value), variables)
        delta, theta, *_ = polynomial.degrees()
        require(theta < self.theta.degree and delta < 2, "a power of theta or delta is too high")
        return Poly(self, polynomial)


INTEGERS = Ring(Theta(None))


def raw(value: Poly | int) -> fmpz_mpoly:
    return value.value if isinstance(value, Poly) else CONTEXT.constant(value)


def in_variable(name: str, polynomial: fmpq_poly) -> fmpz_mpoly:
    terms = enumerate(polynomial.numer().coeffs())
    return sum((c * VARIABLES[name] ** power for power, c in terms), CONTEXT.constant(0))


class Poly:
    """Kept reduced, so that it is false exactly if it is zero in its ring. A result is in its left operand's."""

    __slots__ = ("ring", "value")

    def __init__(self, ring: Ring, value: fmpz_mpoly) -> None:
        for relation in ring.relations:
            value %= relation
        self.ring, self.value = ring, value

    def __bool__(self) -> bool:
        return not self.value.is_zero()

    def __add__(self, other: Poly | int) -> Poly:
        return Poly(self.ring, self.value + raw(other))

    def __sub__(self, other: Poly | int) -> Poly:
        return Poly(self.ring, self.value - raw(other))

    def __mul__(self, other: Poly | int) -> Poly:
        return Poly(self.ring, self.value * raw(other))

    def __neg__(self) -> Poly:
        return self * -1

    def __pow__(self, power: int) -> Poly:
        if power <= 1:
            return self if power else self.ring(1)
        root = self ** (power // 2)
        return root * root * self if power % 2 else root * root

    def by(self, *names: str) -> dict[Powers, Poly]:
        """The coefficients in these variables that are not zero."""
        places = [NAMES.index(name) for name in names]
        rows: defaultdict[Powers, dict[Powers, fmpz]] = defaultdict(dict)
        for monomial, coefficient in self.value.terms():
            rest = list(monomial)
            for place in places:
                rest[place] = 0
            rows[tuple(int(monomial[place]) for place in places)][tuple(rest)] = coefficient
        return {powers: Poly(self.ring, CONTEXT.from_dict(row)) for powers, row in rows.items()}

    def coefficients(self, name: str, degree: int) -> list[Poly]:
        rows, zero = self.by(name), self.ring(0)
        return [rows.get((power,), zero) for power in range(degree + 1)]

    def degree(self, *names: str) -> int:
        """The total degree in these variables, which is 0 for zero."""
        places = [NAMES.index(name) for name in names]
        return max((int(sum(powers[i] for i in places)) for powers in self.value.monoms()), default=0)

    def form(self, degree: int) -> Poly:
        """The terms of this degree in x and y."""
        x, y = map(NAMES.index, XY)
        terms = {powers: c for powers, c in self.value.terms() if powers[x] + powers[y] == degree}
        return Poly(self.ring, CONTEXT.from_dict(terms))

    def derivative(self, name: str) -> Poly:
        return Poly(self.ring, self.value.derivative(name))

    def at(self, values: Mapping[str, Poly], denominator: Poly, degree: int) -> Poly:
        """denominator^degree times the value at values / denominator, in the denominator's ring."""
        places = [NAMES.index(name) for name in values]
        terms = {(*key[:-1], degree - sum(key[i] for i in places)): c for key, c in self.value.terms()}
        images = (
            VARIABLES | {name: value.value for name, value in values.items()} | {"one": denominator.value}
        )
        return Poly(denominator.ring, CONTEXT.from_dict(terms).compose(*images.values()))

    def parts(self) -> tuple[Poly, Poly]:
        """c₀ and c₁ of c₀ + c₁ δ."""
        second, first = divmod(self.value, VARIABLES["delta"])
        return Poly(self.ring, first), Poly(self.ring, second)

    def conjugate(self) -> Poly:
        return self.parts()[0] * 2 - self

    def norm(self) -> Poly:
        return self * self.conjugate()

    def univariate(self, name: str) -> fmpq_poly:
        """For a polynomial with no other variable."""
        result, place = fmpq_poly(), NAMES.index(name)
        for powers, coefficient in self.value.terms():
            result[int(powers[place])] = coefficient
        return result

    def is_nonzero(self) -> bool:
        """Whether some coefficient is not zero at the real θ."""
        theta = self.ring.theta
        if theta.minimal.degree() == theta.degree:
            return bool(self)
        return not (self.value % in_variable("theta", theta.minimal)).is_zero()

    def sign(self) -> int:
        """Of a constant."""
        sign = self.ring.theta.sign(self.univariate("theta"))
        require(sign or not self, "a number is zero at theta, but not in the ring")
        return sign


def read_column(ring: Ring, curve: dict[str, object], *variables: str) -> list[Poly]:
    """The numerators, and then the denominator."""
    numerators = curve["numerators"]
    if not isinstance(numerators, list) or len(numerators) not in (2, 3):
        raise Rejection("the dimension is not 2 or 3")
    return [ring.read(text, "t", *variables) for text in [*numerators, curve["denominator"]]]


def dot(left: Sequence[Poly], right: Sequence[Poly]) -> Poly:
    first, *others = (a * b for a, b in zip(left, right, strict=True))
    return sum(others, first)


def cross(a: Sequence[Poly], b: Sequence[Poly]) -> list[Poly]:
    return [a[i] * b[j] - a[j] * b[i] for i, j in ((1, 2), (2, 0), (0, 1))]


def check_image(source: Theta, numerator: Poly, denominator: Poly) -> None:
    """Requires that a quotient in another field is the θ of a field."""
    require(denominator.sign() > 0, "the denominator of an image is not positive")
    f = Poly(INTEGERS, in_variable("theta", source.polynomial))
    require(not f.at({"theta": numerator}, denominator, source.degree), "an image is not a root")
    ends = [rational(end.value) for end in source.field.interval] if source.field else []
    signs = [(numerator * int(end.q) - denominator * int(end.p)).sign() for end in ends]
    require(signs == [1, -1], "an image is not in its field's interval")


class Embedding:
    """Carries polynomials into another field, by an image that is there exactly if they have a field."""

    def __init__(self, source: Theta, target: Ring, image: Sequence[Poly] | None) -> None:
        require(bool(image) == bool(source.field), "an image is missing or not allowed")
        if image:
            check_image(source, *image)
        self.degree, self.target, self.image = source.degree - 1, target, image

    def __call__(self, polynomial: Poly) -> Poly:
        if not self.image:
            return self.target(polynomial)
        return polynomial.at({"theta": self.image[0]}, self.image[1], self.degree)
