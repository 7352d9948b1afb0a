"""Parametrized families."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement

from ...rejection import require
from ...values import count, items, optional, pair, record, typed
from ..polynomials import Poly, dot
from .generators import Term, count_generated
from .instances import Figure, Instance


@dataclass
class Framed:
    """A family in the parameter of its frame. `columns[j]` is X[j] and then w[j]."""

    columns: list[list[Poly]]
    pivot: int
    determinant: Poly
    turns: int
    reversal: Sequence[Poly] | None
    plane: Sequence[Poly] | None

    def __post_init__(self) -> None:
        k, columns = self.pivot, self.columns
        self.has_one_power_below = not any(column[-1] for j, column in enumerate(columns) if j != k)
        self.E, starred = self._vectors(columns), self._vectors(columns[::-1])
        e = 2 if self.has_one_power_below else 4
        self.terms = [Term(j - k, 1, column[-1], columns[-1 - j][-1]) for j, column in enumerate(columns)]
        present = [j for j in self.E if any(self.E[j]) or any(starred[j])]
        self.terms += [
            Term(i + j - 2 * k, e, dot(self.E[i], self.E[j]), dot(starred[i], starred[j]))
            for i, j in combinations_with_replacement(present, 2)
        ]

    def _vectors(self, columns: list[list[Poly]]) -> dict[int, list[Poly]]:
        *centre, p = columns[self.pivot]
        return {
            j: X if self.has_one_power_below else [x * p - c * w for x, c in zip(X, centre)]
            for j, (*X, w) in enumerate(columns)
            if j != self.pivot
        }


def check_curves(figure: Figure, sample: Instance, value: object) -> Framed | None:
    proof = record(value, "proper? radicand? frame? plane? turns reversal?")
    Y = proper_form(figure, sample, proof)
    d, w = max(entry.degree("t") for entry in Y), Y[-1]
    require(d == sample.degree and sample.is_nonzero(w), "the degree drops at the sample")
    slope = w.derivative("t")
    spread = slope * slope * (d - 1) - w * slope.derivative("t") * d
    require(not spread or sample.is_nonzero(spread), "the poles meet at the sample")
    plane = optional(proof, "plane", lambda entry: items(entry, figure.read, 4))
    if plane:
        require(len(Y) == 4 and any(map(sample.is_regular, plane)), "there is no plane at the sample")
        require(not dot(plane, Y), "the family does not lie in the plane")

    turns, framed, generated = count(proof["turns"]), None, 1
    if "frame" in proof:
        framed = in_frame(figure, sample, proof, Y, plane)
        pivots = framed.columns[framed.pivot][-1], framed.columns[d - framed.pivot][-1]
        generated = count_generated(sample, framed.terms, pivots, turns, framed.reversal)
    else:
        require(turns == 1 and not proof.keys() & {"radicand", "reversal"}, "generators need a frame")
    if sample.order is None:
        require(d == 1 or d == 2 and turns == 0, "the family is not shown to be of lines or circles")
    else:
        require(sample.order == generated * (2 if plane else 1), "the sample has more symmetries")
    if sample.parametric and sample.parametric.is_part:
        require(sample.order is not None, "a part of a line or a circle has no general group")
        # All of these have been read as polynomials, in which a constant is an `a` before a digit.
        stated = str([proof.get(key) for key in ("radicand", "frame", "reversal")])
        require(not any(name in stated for name in figure.constants), "the maps of a part have constants")
    return framed


def proper_form(figure: Figure, sample: Instance, proof: dict[str, object]) -> Sequence[Poly]:
    require(("proper" in proof) == ("proper" in sample.entries), "`proper` is missing or not allowed")
    if "proper" not in proof:
        return figure.polynomials
    Y = items(proof["proper"], lambda entry: figure.read(entry, "t"), len(figure.polynomials))
    u, v = pair(
        typed(sample.entries["proper"], dict)["substitution"], lambda entry: figure.ring.read(entry, "t")
    )
    has_theta = u.degree("theta") or v.degree("theta")
    require(not (has_theta and "extension" in sample.entries), "the substitution is in another field")
    d = max(entry.degree("t") for entry in Y)
    *X, w = (entry.at({"t": u}, v, d) for entry in Y)
    *x, x_w = figure.polynomials
    require(not any(a * w - x_w * b for a, b in zip(x, X)), "the proper form does not give the family")
    return Y


def in_frame(
    figure: Figure,
    sample: Instance,
    proof: dict[str, object],
    Y: Sequence[Poly],
    plane: Sequence[Poly] | None,
) -> Framed:
    ring, delta, d = figure.ring, [], sample.degree
    if "radicand" in proof:
        ring, delta = ring.with_root(figure.read(proof["radicand"])), ["delta"]

    def vector(value: object) -> tuple[Poly, Poly]:
        return pair(value, lambda entry: ring(figure.read(entry, *delta)))

    P, Q = pair(proof["frame"], vector)
    determinant, s = P[0] * Q[1] - P[1] * Q[0], ring.variable("t")
    require(sample.is_regular(determinant), "the frame is not regular")
    rows = [entry.at({"t": s * P[0] + Q[0]}, s * P[1] + Q[1], d).coefficients("t", d) for entry in Y]
    candidates = sorted(range(d + 1), key=lambda j: abs(2 * j - d))
    # An invertible frame keeps w nonzero at the sample, but each coefficient may still have the norm 0.
    pivot = next((j for j in candidates if sample.is_regular(rows[-1][j])), -1)
    require(pivot >= 0, "there is no pivot")
    columns = [list(column) for column in zip(*rows)]
    return Framed(
        columns, pivot, determinant, count(proof["turns"]), optional(proof, "reversal", vector), plane
    )
