"""A certificate for an equation: no repeated factor, the centre, and the group."""

from dataclasses import dataclass
from math import gcd

from ...rejection import require
from ...values import count, items, record, typed, variant
from ..polynomials import XY, Poly, Ring
from ..reals import read_theta
from ..residues import Residues
from ..results import INFINITE, Claim, Group
from .picture import check_picture, on_line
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


@dataclass
class Implicit(Claim):
    group: Group
    equation: Poly
    has_factors: bool


def check(value: object) -> Implicit:
    entries = record(value, "field? equation squarefree centre proof picture?")
    ring = Ring(read_theta(entries))
    F = read_equation(ring, entries["equation"])
    check_squarefree(F, entries["squarefree"])
    proof = Proof(F, expansion(F, read_point(ring, entries["centre"])))
    group = variant(
        entries["proof"],
        lines=proof.lines,
        circles=proof.circles,
        cyclic=proof.cyclic,
        dihedral=proof.dihedral,
    )
    has_factors = False
    if "picture" in entries:
        needs_only_a_branch = entries["proof"] in ({"circles": {}}, {"lines": {"mirror": True}})
        has_factors = check_picture(F, entries["picture"], needs_only_a_branch)
    return Implicit(group, F, has_factors)


def check_squarefree(F: Poly, value: object) -> None:
    entries = record(value, "prime line")
    residues = Residues(F.ring.theta, count(entries["prime"]))
    h = {j: residues(c) for (j,), c in on_line(F, entries["line"], residues.prime).by("x").items()}
    require(residues.is_unit(h.get(F.degree(*XY), residues.zero)), "the degree drops on the line")
    slope = {j - 1: c * j for j, c in h.items() if j}
    require(residues.gcd_degree([slope, h]) == 0, "the equation is not shown squarefree")


class Proof:
    """The four proofs, for an equation F with the expansion G about its centre."""

    def __init__(self, F: Poly, G: Poly) -> None:
        self.F, self.G, self.is_straight = F, G, check_centre(F, G)

    def lines(self, value: object) -> Group:
        mirror = typed(record(value, "mirror")["mirror"], bool)
        require(self.is_straight, "the equation is not straight")
        odd = [self.G.form(degree) for degree in range(self.F.degree(*XY) - 1, -1, -2)]
        require(not any(odd) if mirror else any(form.is_nonzero() for form in odd), "`mirror` is wrong")
        return INFINITE

    def circles(self, value: object) -> Group:
        record(value, "")
        require(all(j == k for j, k in Terms(self.G).occurring), "a term has a weight")
        return INFINITE

    def cyclic(self, value: object) -> Group:
        entries = record(value, "terms chiral")
        terms, chiral = Terms(self.G), read_product(entries["chiral"])
        g = self.turns(entries["terms"], terms, terms)
        require(is_balanced(chiral) and terms.value(chiral).parts()[1].sign(), "a mirror is not excluded")
        return Group.plane(g, mirrors=False)

    def dihedral(self, value: object) -> Group:
        entries = record(value, "terms point direction")
        terms = Terms(expansion(self.F, read_point(self.F.ring, entries["point"])))
        g = self.turns(entries["terms"], Terms(self.G), terms)
        u = terms.read_direction(entries["direction"])
        j0, k0 = lowest = terms.lowest()
        require(terms[lowest].is_nonzero(), "the lowest term is zero at theta")
        weights = {j - k for j, k in terms.occurring if j >= k}
        factors = {m: terms[lowest].conjugate() * u ** ((m - j0 + k0) // g) for m in weights}
        imaginary = ((c * factors[j - k]).parts()[1] for (j, k), c in terms.occurring.items() if j >= k)
        require(not any(imaginary), "the mirror is no symmetry")
        return Group.plane(g, mirrors=True)

    def turns(self, value: object, about_centre: Terms, about_point: Terms) -> int:
        listed = items(value, read_index)
        require(not self.is_straight, "the equation is straight")
        require(all(about_centre[index].is_nonzero() for index in listed), "a listed term is zero")
        weights = [j - k for j, k in listed]
        g = gcd(*(weight - weights[0] for weight in weights))
        require(g and len({(j - k) % g for j, k in about_point.occurring}) == 1, "the turn is no symmetry")
        return g
