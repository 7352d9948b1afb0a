"""The similarities between two equations, or an equation and a parametrized curve."""

from dataclasses import dataclass
from math import gcd

from ...rejection import Rejection, require
from ...values import optional, pair, record, typed, variant
from ..polynomials import XY, Embedding, Poly, Ring, read_column
from ..reals import read_theta, theta_of
from ..results import DIFFERENT, Accepted, Parametric, Relation
from .certificate import Implicit
from .picture import carry
from .terms import (
    Terms,
    check_centre,
    expansion,
    is_balanced,
    read_equation,
    read_index,
    read_point,
    read_product,
)

Side = Implicit | Parametric


def compare(value: object, first: Accepted, second: Accepted) -> Relation:
    sides = side_of(first), side_of(second)
    require(any(isinstance(side, Implicit) for side in sides), "neither certificate is of an equation")
    has_part = any(isinstance(side, Parametric) and side.is_part for side in sides)

    def outline(proof: object) -> Relation:
        record(proof, "")
        require(has_part or degree(sides[0]) != degree(sides[1]), "the outlines do not differ")
        return DIFFERENT

    def terms(proof: object) -> Relation:
        require(not has_part, "a part has no equation")
        return compare_terms(proof, sides)

    return variant(value, outline=outline, terms=terms)


def side_of(accepted: Accepted) -> Side:
    if isinstance(accepted, Implicit) and accepted.has_factors:
        return accepted
    if isinstance(accepted, Parametric) and accepted.certificate.dimension() == 2:
        return accepted
    raise Rejection("a certificate is neither of a plane curve nor of an equation with factors")


def degree(side: Side) -> int:
    return side.equation.degree(*XY) if isinstance(side, Implicit) else side.certificate.degree


def compare_terms(value: object, sides: tuple[Side, Side]) -> Relation:
    entries = record(value, "field? sides reason")
    ring = Ring(read_theta(entries))
    terms, denominators = [], []
    for side, entry in zip(
        sides, pair(entries["sides"], lambda entry: record(entry, "image? equation? centre"))
    ):
        F, centre = equation_of(side, ring, entry), read_point(ring, entry["centre"])
        G = expansion(F, centre)
        check_centre(F, G)
        terms.append(Terms(G))
        denominators.append(centre[2])
    require(not denominators[0] - denominators[1], "the centres have different denominators")
    order = sides[0].group.order if isinstance(sides[0], Implicit) else sides[0].certificate.order
    reasons = Reasons(terms[0], terms[1], order)
    return variant(
        entries["reason"],
        similar=reasons.similar,
        missing=reasons.missing,
        sizes=reasons.sizes,
        angles=reasons.angles,
    )


def equation_of(side: Side, ring: Ring, entry: dict[str, object]) -> Poly:
    require(("equation" in entry) == isinstance(side, Parametric), "an equation is missing or not allowed")
    if isinstance(side, Implicit):
        return carry(side.equation, ring, entry)
    theta, d = theta_of(side.certificate.formula.field), side.certificate.degree
    embedding = Embedding(theta, ring, optional(entry, "image", lambda image: pair(image, ring.read)))
    x, y, w = map(embedding, read_column(Ring(theta), side.curve))
    F = read_equation(ring, entry["equation"])
    require(F.degree(*XY) == d, "the equation's degree is not the curve's")
    require(min(F.form(d).by(*XY).items())[1].sign(), "the equation is zero")
    require(not F.at({"x": x, "y": y}, w, d), "the curve does not satisfy the equation")
    return F


def is_positive(number: Poly) -> bool:
    real, imaginary = number.parts()
    return not imaginary and real.sign() > 0


@dataclass
class Reasons:
    a: Terms
    b: Terms
    order: int | None

    def missing(self, value: object) -> Relation:
        a, b = (terms[read_index(value)] for terms in (self.a, self.b))
        require(not (a and b) and (a + b).is_nonzero(), "the term is not missing from just one side")
        return DIFFERENT

    def sizes(self, value: object) -> Relation:
        first, second = products = pair(value, read_product)
        totals = {(sum(e for *_, e in p), sum(e * (j + k) for j, k, e in p)) for p in products}
        require(len(totals) == 1, "the products scale differently")
        difference = (self.a.value(first) * self.b.value(second)).norm()
        difference -= (self.a.value(second) * self.b.value(first)).norm()
        require(difference.sign(), "the sizes do not differ")
        return DIFFERENT

    def angles(self, value: object) -> Relation:
        first, second = pair(value, read_product)
        require(is_balanced(first) and is_balanced(second), "a product is not balanced")
        direct = self.a.value(first) * self.b.value(first).conjugate()
        for number in direct, self.a.value(second) * self.b.value(second):
            real, imaginary = number.parts()
            require(imaginary.sign() or real.sign() < 0, "the angles do not differ")
        return DIFFERENT

    def similar(self, value: object) -> Relation:
        entries = record(value, "opposite scale direction")
        is_opposite = typed(entries["opposite"], bool)
        a = {index: c.conjugate() if is_opposite else c for index, c in self.a.occurring.items()}
        b = self.b.occurring
        require(a.keys() == b.keys(), "different terms occur")
        require(all(c.is_nonzero() for c in [*a.values(), *b.values()]), "a term is zero at theta")
        S, T = pair(entries["scale"], self.a.ring.read)
        require(S.sign() > 0 and T.sign() > 0, "the scale is not positive")
        u = self.a.read_direction(entries["direction"])

        j0, k0 = lowest = self.a.lowest()
        g, h = gcd(*(j - k - j0 + k0 for j, k in a)), gcd(*(j + k - j0 - k0 for j, k in a))
        for (j, k), term in a.items():
            q, r = (j - k - j0 + k0) // (g or 1), (j + k - j0 - k0) // (h or 1)
            left, right = term * b[lowest], b[j, k] * a[lowest]
            require(is_positive(left * (right * u**q).conjugate()), "a term has the wrong angle")
            s, t = (S**r, T**r) if r >= 0 else (T**-r, S**-r)
            require(not left.norm() * t - right.norm() * s, "a term has the wrong size")
        if h == 0:
            return Relation("congruent", None)
        return Relation("similar" if (S - T).sign() else "congruent", self.order)
