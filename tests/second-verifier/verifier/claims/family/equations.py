"""Families of equations."""

from itertools import combinations

from ...rejection import require
from ...values import count, items, optional, pair, record
from ..implicit.terms import Terms, expansion
from ..polynomials import XY, Poly
from .generators import Term, count_generated
from .instances import Figure, Instance


def check_equations(figure: Figure, sample: Instance, value: object) -> None:
    proof = record(value, "centre? direction? turns reversal?")
    [F], turns = figure.polynomials, count(proof["turns"])
    d = F.degree(*XY)
    require(sample.degree == d, "the degree drops at the sample")
    if direction := optional(proof, "direction", lambda entry: pair(entry, figure.read)):
        require(any(map(sample.is_regular, direction)), "the direction is not regular")
        H = F.derivative("x") * direction[0] + F.derivative("y") * direction[1]
        if not H:
            is_bare = turns == 0 and not proof.keys() & {"centre", "reversal"}
            require(is_bare and sample.order is None, "parallel lines have generators")
            return
        m = H.degree(*XY)
        require(m <= d - 2 and sample.is_nonzero(H.form(m)), "a symmetry may escape along the axis")
    else:
        P, Q = (F.form(d).derivative(name).by(*XY) for name in XY)
        pairs = [(P.get(index, F.ring(0)), Q.get(index, F.ring(0))) for index in P.keys() | Q.keys()]
        minors = (a[0] * b[1] - a[1] * b[0] for a, b in combinations(pairs, 2))
        require(any(map(sample.is_regular, minors)), "a symmetry may escape")

    X, Y, D = items(proof.get("centre"), figure.read, 3)
    require(sample.is_regular(D), "the centre is not regular")
    c = Terms(expansion(F, (X, Y, D)))

    def element(value: object) -> Poly:
        return c.ring(figure.read(value, "delta"))

    j0, k0 = next(index for index in sorted(c.occurring) if sample.is_regular(c[index]))
    terms = [Term(j - k - j0 + k0, 1, c[j, k], c[k, j]) for j, k in c.occurring]
    reversal = optional(proof, "reversal", lambda entry: pair(entry, element))
    generated = count_generated(sample, terms, (c[j0, k0], c[k0, j0]), turns, reversal)
    require(sample.order == (generated or None), "the sample has more symmetries")
