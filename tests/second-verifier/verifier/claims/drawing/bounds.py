"""Section 3 of the page: fits and misses."""

import cmath
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction

from flint import acb, arb, ctx, fmpq_poly

from ...rejection import GivesUp, require
from ...values import count, count_or_null, decimal, items, optional, pair, record, string
from ..reals import Theta, rational
from .algebra import Point, Real
from .distance import LARGEST, TOLERANCE, UNCERTAINTY, Arch, Box, is_within, nearest
from .pieces import Arc, Piece, read_pieces

MOST_TURNS = 10_000
BITS = 256

Map = Callable[[complex], complex]
Mirror = tuple[Fraction, Fraction]


class Leaning(Enum):
    """Where a condition holds, but not with its margin to spare, a verifier may give either verdict.

    The value is how many margins must be to spare. With the last two, one of the verdicts binds all verifiers.
    """

    NEITHER = 0.5
    TO_ACCEPT = -UNCERTAINTY
    TO_REJECT = 1 + UNCERTAINTY


def read_decimal(value: object) -> Fraction:
    return decimal(string(value)).value


def read_mirror(entries: dict[str, object]) -> Mirror | None:
    return optional(entries, "mirror", lambda direction: pair(direction, read_decimal))


def isometry(turn: Fraction, mirror: Mirror | None) -> Map:
    """The reflection in a line through the origin, if there is one, and then a part of a full turn."""
    omega = cmath.exp(2j * cmath.pi * float(turn))
    if mirror is None:
        return lambda z: omega * z
    x, y = mirror
    require(x or y, "a mirror has no direction")
    omega *= complex((x * x - y * y) / (x * x + y * y), 2 * x * y / (x * x + y * y))
    return lambda z: omega * z.conjugate()


class Sheet:
    """Takes exact figures to floating point, about the centre of a fit or a miss and in units of its margin."""

    def __init__(self, entries: dict[str, object], theta: Theta) -> None:
        self.theta, self.margin = theta, read_decimal(entries["margin"])
        require(self.margin > 0, "the margin is not positive")
        self.centre, self.unit = self.read_point(entries["centre"]), self.real(self.margin)

    def real(self, number: Fraction) -> Real:
        return Real(self.theta, fmpq_poly([rational(number)]))

    def read_point(self, value: object) -> Point:
        return Point(*(self.real(number) for number in pair(value, read_decimal)))

    def length(self, length: Fraction) -> float:
        """One that exceeds all distances is cut short."""
        longest = Fraction(8 * LARGEST)
        return float(max(-longest, min(length / self.margin, longest)))

    def ball(self, number: Real) -> arb:
        return self.theta.ball(number.value, BITS)

    def vector(self, vector: Point) -> acb:
        return acb(self.ball(vector.x / self.unit), self.ball(vector.y / self.unit))

    def point(self, point: Point) -> complex:
        with ctx.workprec(BITS):
            return rounded(self.vector(point - self.centre))

    def arches(self, pieces: Sequence[Piece]) -> list[Arch]:
        with ctx.workprec(BITS):
            return [arch for piece in pieces for arch in self._arches(piece)]

    def _arches(self, piece: Piece) -> Iterator[Arch]:
        if isinstance(piece, Arc):
            p, q = (self.vector(end - self.centre) for end in (piece.p, piece.q))
            w = self.ball(piece.a.of(1) - piece.chord()).sqrt() * (-1 if piece.is_large else 1)
            bulge = self.vector(piece.normal()) * self.ball(piece.chord() / piece.determinant()).sqrt()
            yield from conic_arches(p, (p + q) * w / 2 + bulge, w, q)
            return
        weights = [float(self.ball(weight / min(piece.weights))) for weight in piece.weights]
        if max(weights) > 2**15:
            raise GivesUp("the weights of a piece differ too much")
        yield Arch([self.point(point) for point in piece.points], weights)

    def circle(self, radius: Fraction) -> Iterator[Arch]:
        require(radius >= 0, "a radius is negative")
        r = rounded(acb(self.length(radius)))
        return (Arch([r * z, r * z * (1 + 1j), r * z * 1j], [1, 0.5**0.5, 1]) for z in (1, 1j, -1, -1j))


def rounded(point: acb) -> complex:
    if not (abs(point) < LARGEST and point.rad() < TOLERANCE / 2**10):
        raise GivesUp("a point is too many margins from the centre")
    return complex(point)


def conic_arches(p: acb, control: acb, w: arb, q: acb) -> Iterator[Arch]:
    """The control points are (p, 1), (control, w) and (q, 1). It is halved until its weights are near 1."""
    if w > 0.7:
        yield Arch([rounded(p), rounded(control / w), rounded(q)], [1, float(w), 1])
        return
    middle, half_w = (p + 2 * control + q) / (2 + 2 * w), ((1 + w) / 2).sqrt()
    rounded(middle)
    yield from conic_arches(p, (p + control) * half_w / (1 + w), half_w, middle)
    yield from conic_arches(middle, (q + control) * half_w / (1 + w), half_w, q)


@dataclass
class Bounds:
    pieces: Sequence[Piece]
    theta: Theta
    error: Fraction | int
    leaning: Leaning

    def require_within(self, source: Sequence[Arch], target: Sequence[Arch], limit: float) -> None:
        require(is_within(source, target, limit - self.leaning.value), "a distance exceeds its bound")

    def check_fit(self, value: object) -> None:
        fit = record(value, "centre turns mirror? only? bound margin motif?")
        sheet, turns = Sheet(fit, self.theta), count_or_null(fit["turns"])
        epsilon, maps = read_decimal(fit["bound"]) - 2 * self.error, maps_of(fit, turns)
        motif = optional(fit, "motif", lambda entry: record(entry, "reach pieces radii"))
        E = sheet.arches(self.pieces)
        if motif is None:
            require(turns, "a fit with all turns has no motif")
            for g in maps:
                self.require_within([arch.moved(g) for arch in E], E, sheet.length(epsilon))
            return
        reach, arches = read_decimal(motif["reach"]), sheet.arches(read_pieces(motif["pieces"], self.theta))
        require(turns or not arches, "a motif with all turns has pieces")
        M = [arch.moved(g) for g in maps for arch in arches]
        M += [arch for radius in items(motif["radii"], read_decimal) for arch in sheet.circle(radius)]
        self.require_within(E, M, sheet.length(reach))
        self.require_within(M, E, sheet.length(epsilon - reach))

    def check_miss(self, value: object) -> None:
        miss = record(value, "centre turn mirror? at gap margin")
        sheet, (k, turns), gap = Sheet(miss, self.theta), pair(miss["turn"], count), read_decimal(miss["gap"])
        require(k < turns <= MOST_TURNS and gap >= 0, "a miss has a wrong turn or gap")
        g = isometry(Fraction(k, turns), read_mirror(miss))
        E, at = Box(sheet.arches(self.pieces)), sheet.point(sheet.read_point(miss["at"]))
        require(nearest(at, E)[0] <= 2 - self.leaning.value, "the place of a miss is not on the drawing")
        least = sheet.length(gap + 2 * self.error) + 2 + self.leaning.value
        require(nearest(g(at), E)[0] > least, "a miss is not as wide as its gap")


def maps_of(fit: dict[str, object], turns: int | None) -> list[Map]:
    """Empty for the group of all turns."""
    if turns is None:
        require(not fit.keys() & {"mirror", "only"}, "a fit with all turns names a map")
        return []
    require(1 <= turns <= MOST_TURNS, "a fit has too few or many turns")
    if "only" in fit:
        k = count(fit["only"])
        require(k < turns and not fit.keys() & {"mirror", "motif"}, "`only` is not allowed")
        return [isometry(Fraction(step, turns), None) for step in (k, -k)]
    mirrors = {None, read_mirror(fit)}
    return [isometry(Fraction(k, turns), mirror) for mirror in mirrors for k in range(turns)]
