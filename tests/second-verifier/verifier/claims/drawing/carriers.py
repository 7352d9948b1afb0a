"""Pieces as curves, their carriers, and what they cover of them.

No span is ever formed. A carrier's parameters are cut wherever a piece ends or turns back, and Sturm's theorem
tells of one parameter between each two cuts whether a piece passes through it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, count, pairwise
from math import comb, factorial

from ...rejection import require
from ...vectors import determinant
from .algebra import Point, Polynomial, Real, common_factor
from .pieces import Arc, Bezier

# X, Y and W.
Curve = Sequence[Polynomial]
# A rational function g / h.
Quotient = tuple[Polynomial, Polynomial]


def from_controls(rows: Sequence[Sequence[Real]]) -> Curve:
    """Each row has the Bernstein coefficients of one polynomial. The result is in lowest terms."""
    n, zero = len(rows[0]) - 1, rows[0][0].of(0)
    curve = [
        Polynomial(
            sum((row[i] * ((-1) ** (j - i) * comb(n, j) * comb(j, i)) for i in range(j + 1)), zero)
            for j in range(n + 1)
        )
        for row in rows
    ]
    common = common_factor(curve[::-1])
    return [divmod(entry, common)[0] for entry in curve]


def bezier_curve(piece: Bezier) -> Curve:
    controls = [(point.x * w, point.y * w, w) for point, w in zip(piece.points, piece.weights)]
    return from_controls(list(zip(*controls)))


def arc_curve(arc: Arc, roots: Sequence[Real]) -> Curve | None:
    """None for a lone arc."""
    one, k = arc.a.of(1), arc.chord() / arc.determinant()
    sigma = ((one - arc.chord()) * k).root(roots)
    if sigma is None:
        return None
    sigma = -sigma if arc.is_large else sigma
    p, q, m, n = arc.p, arc.q, (arc.p + arc.q) / 2, arc.normal()
    return from_controls(
        [(p.x, sigma * m.x + k * n.x, k * q.x), (p.y, sigma * m.y + k * n.y, k * q.y), (one, sigma, k)]
    )


def degree_of(curve: Curve) -> int:
    return max(entry.degree for entry in curve)


def levels(curve: Curve, point: Sequence[Real]) -> list[Polynomial]:
    """They all vanish where the curve passes through a point, which is given by three coordinates."""
    return [curve[i] * point[j] - curve[j] * point[i] for i, j in combinations(range(3), 2)]


def fibres(curve: Curve, of: Curve) -> Iterator[tuple[Real, Polynomial]]:
    """For t = 0, 1, …: the parameters at which `curve` is at `of`(t), unless ∞ is one of them."""
    for t in map(curve[0][0].of, count()):
        polynomials = levels(curve, [entry(t) for entry in of])
        if degree_of(polynomials) == degree_of(curve):
            yield t, common_factor(polynomials)


def decompose(curve: Curve) -> tuple[Curve, Quotient]:
    """P and u. A fibre holds one of u, so a u that is made of two fibres, and fits, has the greatest degree."""
    one, candidates = curve[0][0].of(1), fibres(curve, curve)
    t, g = next(candidates)
    while g.degree > 1:
        next_t, h = next(candidates)
        if h.degree == g.degree and h(t) and degree_of(curve) % g.degree == 0:
            degree = degree_of(curve) // g.degree
            carrier = [expand(entry, g, h, t, degree) for entry in curve]
            if not any(entry - P.at(g, h, degree) for entry, P in zip(curve, carrier)):
                return carrier, (g, h)
        t, g = next_t, h
    return curve, (Polynomial([one.of(0), one]), Polynomial([one]))


def expand(polynomial: Polynomial, g: Polynomial, h: Polynomial, root: Real, degree: int) -> Polynomial:
    """The form that gives the polynomial at (g, h), if there is one. `root` is a root of g but not of h."""
    coefficients = []
    for e in range(degree, -1, -1):
        power = Polynomial([root.of(1)]).at(g, h, e)
        coefficients.append(polynomial(root) / power(root))
        polynomial = divmod(polynomial - power * coefficients[-1], g)[0]
    return Polynomial(coefficients)


def moebius(curve: Curve, carrier: Curve) -> Quotient | None:
    """The φ with curve = carrier ∘ φ, for proper curves of one degree. Three of its values determine it."""
    rows = []
    for t, fibre in fibres(carrier, curve):
        if fibre.degree == 0:
            return None
        if fibre.degree == 1:
            rows.append([fibre[1], fibre[1] * t, fibre[0], fibre[0] * t])
        if len(rows) == 3:
            break
    b, a, d, c = (determinant([[*row[:j], *row[j + 1 :]] for row in rows]) * (-1) ** j for j in range(4))
    phi = Polynomial([b, a]), Polynomial([d, c])
    image = [entry.at(*phi, degree_of(curve)) for entry in carrier]
    differs = any(curve[i] * image[2] - curve[2] * image[i] for i in range(2))
    return None if differs or not a * d - b * c else phi


def conic(curve: Curve) -> tuple[Real, ...]:
    """G₁₁, G₁₂, G₂₂, G₁₃, G₂₃ and G₃₃, scaled so that the first that is not zero is 1."""
    e, slope = 2 * degree_of(curve) - 2, [entry.derivative() for entry in curve]
    J = [curve[i] * slope[j] - curve[j] * slope[i] for i, j in ((1, 2), (2, 0), (0, 1))]
    zero, weights = J[0][0].of(0), [(-1) ** k * factorial(k) * factorial(e - k) for k in range(e + 1)]
    G = [
        sum((J[i][k] * J[j][e - k] * weight for k, weight in enumerate(weights)), zero)
        for i, j in ((0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2))
    ]
    scale = next(filter(None, G), zero.of(1))
    return tuple(entry / scale for entry in G)


@dataclass
class Track:
    """A piece on a carrier: its u, and the t in [0, 1] at which it ends or may turn back."""

    u: Quotient
    stops: list[Real]

    def then(self, phi: Quotient) -> Track:
        return Track((phi[0].at(*self.u, 1), phi[1].at(*self.u, 1)), self.stops)

    def cuts(self) -> set[Real]:
        """Leaves out ∞, which is always taken as a cut."""
        return {self.u[0](t) / self.u[1](t) for t in self.stops if self.u[1](t)}

    def passes(self, parameter: Real) -> bool:
        return (self.u[0] - self.u[1] * parameter).vanishes_on_piece()


def cuts_and_samples(tracks: Sequence[Track]) -> tuple[list[Real], list[Real]]:
    """The cuts in order, and one parameter before, between and after them."""
    zero, one = tracks[0].stops[:2]
    cuts = sorted({zero}.union(*(track.cuts() for track in tracks)))
    return cuts, [cuts[0] - one, *((a + b) / 2 for a, b in pairwise(cuts)), cuts[-1] + one]


@dataclass
class Carrier:
    curve: Curve
    conic: tuple[Real, ...]
    tracks: list[Track] = field(default_factory=list)

    def covers(self, parameter: Real) -> bool:
        return any(track.passes(parameter) for track in self.tracks)

    def holds(self, tracks: Sequence[Track]) -> bool:
        _, samples = cuts_and_samples([*self.tracks, *tracks])
        return all(self.covers(s) or not any(track.passes(s) for track in tracks) for s in samples)

    def ends(self) -> set[Point]:
        cuts, samples = cuts_and_samples(self.tracks)
        covered = list(map(self.covers, samples))
        values = [
            [entry(cut) for entry in self.curve] for cut, (a, b) in zip(cuts, pairwise(covered)) if a != b
        ]
        if covered[0] != covered[-1]:
            values.append([entry[degree_of(self.curve)] for entry in self.curve])
        return {Point(x, y) / w for x, y, w in values}


class Carriers:
    """Two carriers that are the same have the same degree and conic, so they are looked up by those."""

    def __init__(self) -> None:
        self.by_conic: dict[tuple[int, tuple[Real, ...]], list[Carrier]] = {}

    def __iter__(self) -> Iterator[Carrier]:
        return (carrier for carriers in self.by_conic.values() for carrier in carriers)

    def find(self, curve: Curve) -> tuple[Carrier, Quotient] | None:
        for carrier in self.by_conic.get((degree_of(curve), conic(curve)), []):
            if phi := moebius(curve, carrier.curve):
                return carrier, phi
        return None

    def add(self, piece: Curve, roots: Sequence[Real]) -> None:
        curve, (g, h) = decompose(piece)
        zero, one, slope = g[0].of(0), g[0].of(1), g.derivative() * h - g * h.derivative()
        turns = {root for root in roots if not slope(root) and zero < root < one}
        require(len(turns) == slope.roots_inside(), "a point where a piece turns back is not listed")
        track = Track((g, h), [zero, one, *turns])
        if found := self.find(curve):
            found[0].tracks.append(track.then(found[1]))
        else:
            carrier = Carrier(curve, conic(curve), [track])
            self.by_conic.setdefault((degree_of(curve), carrier.conic), []).append(carrier)
