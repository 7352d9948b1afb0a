"""Section 2 of the page: the exact group."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from ...rejection import Rejection, require
from ...values import items, optional, record
from ..reals import Theta
from ..results import INFINITE, Group
from .algebra import Point, Real, common_factor
from .carriers import Carriers, Curve, arc_curve, bezier_curve, degree_of, levels
from .pieces import Arc, Piece, read_number, read_point


@dataclass(frozen=True)
class Isometry:
    """z ↦ shift + ω z, or the same with the conjugate of z."""

    omega: Point
    shift: Point
    is_mirror: bool

    def linear(self, z: Point) -> Point:
        return self.omega * (z.conjugate() if self.is_mirror else z)

    def __call__(self, z: Point) -> Point:
        return self.shift + self.linear(z)

    def of_curve(self, curve: Curve) -> Curve:
        (X, Y, W), c, s = curve, self.omega.x, self.omega.y
        Y *= -1 if self.is_mirror else 1
        return X * c - Y * s + W * self.shift.x, X * s + Y * c + W * self.shift.y, W

    def of_arc(self, arc: Arc) -> Arc:
        trace, skew = arc.a + arc.c, self.omega * self.linear(Point(arc.a - arc.c, arc.b * 2))
        p, q = map(self, (arc.q, arc.p) if self.is_mirror else (arc.p, arc.q))
        return Arc(p, q, (trace + skew.x) / 2, skew.y / 2, (trace - skew.x) / 2, arc.is_large)


def about(centre: Point, omega: Point, is_mirror: bool) -> Isometry:
    return Isometry(omega, centre - Isometry(omega, centre, is_mirror).linear(centre), is_mirror)


def check_exact(value: object, pieces: tuple[Piece, ...], theta: Theta) -> Group:
    entries = record(value, "centre mirror? roots")
    centre = read_point(entries["centre"], theta)
    mirror = optional(entries, "mirror", lambda point: read_point(point, theta))
    c, symmetries = symmetries_of(
        theta, pieces, items(entries["roots"], lambda root: read_number(root, theta))
    )
    if symmetries is None:
        require(centre == c and mirror is None, "the circles are placed wrongly")
        return INFINITE
    turns = sum(not symmetry.is_mirror for symmetry in symmetries)
    require(turns == 1 or centre == c, "the centre is wrong")
    if mirror is None:
        require(turns == len(symmetries), "a mirror is missing")
    else:
        require(about(centre, mirror, True) in symmetries, "the mirror is no symmetry")
    return Group.plane(turns, mirrors=mirror is not None)


@lru_cache
def symmetries_of(
    theta: Theta, pieces: tuple[Piece, ...], roots: tuple[Real, ...]
) -> tuple[Point, set[Isometry] | None]:
    """The centre, and the symmetries if they are finitely many. `theta` keeps fields apart in the cache."""
    drawing = Drawing(pieces, roots)
    c = drawing.centre()
    for weight, marks in drawing.marks(c):
        if any(marks):
            return c, set(filter(drawing.is_kept_by, candidates(c, marks, weight, roots)))
    are_circles = all(degree_of(carrier.curve) == 2 and not carrier.ends() for carrier in drawing.carriers)
    require(are_circles, "the drawing has no marks")
    return c, None


def candidates(c: Point, marks: set[Point], weight: int, roots: Sequence[Real]) -> Iterator[Isometry]:
    v, one = max(marks, key=Point.norm), c.x.of(1)
    for is_mirror in False, True:
        sources = [mark.conjugate() if is_mirror else mark for mark in marks]
        for other in (mark for mark in marks if mark.norm() == v.norm()):
            ratio = other * (v if is_mirror else v.conjugate()) / v.norm()
            if not all(ratio * source in marks for source in sources):
                continue
            if weight == 1:
                yield about(c, ratio, is_mirror)
                continue
            length = ((one + ratio.x) * 2).root(roots)
            if length is None:
                raise Rejection("the root for a candidate is missing")
            omega = Point(one + ratio.x, ratio.y) / length if length else Point(length, one)
            yield from (about(c, omega, is_mirror), about(c, -omega, is_mirror))


class Drawing:
    def __init__(self, pieces: Sequence[Piece], roots: Sequence[Real]) -> None:
        self.carriers, self.lone = Carriers(), set[Arc]()
        dots, curves = set(), []
        for piece in pieces:
            curve = arc_curve(piece, roots) if isinstance(piece, Arc) else bezier_curve(piece)
            if curve and degree_of(curve):
                curves.append(curve)
                self.carriers.add(curve, roots)
            elif isinstance(piece, Arc):
                self.lone.add(piece)
            else:
                dots.add(piece.points[0])
        require(not self.lone or all(map(is_rational, pieces)), "a lone arc is among irrational pieces")

        dots -= {end for arc in self.lone for end in (arc.p, arc.q)}
        self.isolated = {dot for dot in dots if not any(passes(curve, dot) for curve in curves)}
        self.ends = self.isolated.union(*(carrier.ends() for carrier in self.carriers))
        for arc in self.lone:
            if replace(arc, p=arc.q, q=arc.p, is_large=not arc.is_large) not in self.lone:
                self.ends |= {arc.p, arc.q}
        require(not self.lone or len(self.ends) >= 2, "a drawing with a lone arc has too few ends")

    def centre(self) -> Point:
        conics = (carrier.conic for carrier in self.carriers)
        points = self.ends or {
            Point(b * e - c * d, b * d - a * e) / (a * c - b * b)
            for a, b, c, d, e, _ in conics
            if a * c - b * b
        }
        require(points, "the drawing has no centre")
        first, *others = points
        return sum(others, first) / len(points)

    def marks(self, z: Point) -> Iterator[tuple[int, set[Point]]]:
        yield 1, {end - z for end in self.ends}
        conics = [carrier.conic for carrier in self.carriers if carrier.conic[0] + carrier.conic[2]]
        yield (
            1,
            {Point(a * z.x + b * z.y + d, b * z.x + c * z.y + e) / (a + c) for a, b, c, d, e, _ in conics},
        )
        yield 2, {Point(a - c, b * 2) / (a + c) for a, b, c, *_ in conics}

    def is_kept_by(self, g: Isometry) -> bool:
        require(not self.lone or g.omega.is_rational() and g.shift.is_rational(), "a candidate is irrational")
        if set(map(g, self.isolated)) != self.isolated or set(map(g.of_arc, self.lone)) != self.lone:
            return False
        for carrier in self.carriers:
            found = self.carriers.find(g.of_curve(carrier.curve))
            if not found or not found[0].holds([track.then(found[1]) for track in carrier.tracks]):
                return False
        return True


def passes(curve: Curve, dot: Point) -> bool:
    return common_factor(levels(curve, [dot.x, dot.y, dot.x.of(1)])).vanishes_on_piece()


def is_rational(piece: Piece) -> bool:
    if isinstance(piece, Arc):
        return all(part.is_rational() for part in (piece.p, piece.q, piece.a, piece.b, piece.c))
    return all(map(Point.is_rational, piece.points)) and all(map(Real.is_rational, piece.weights))
