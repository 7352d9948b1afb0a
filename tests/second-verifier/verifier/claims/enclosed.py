"""The claim `enclosed`, from docs/claims/enclosed.md. It is made of the steps of version 1."""

from dataclasses import dataclass, replace
from fractions import Fraction

from ..arcs import Arc, Domain, Tracing
from ..certificates import check_certificate
from ..curves import Curve, check_curve
from ..intervals import Reals
from ..model import Family, Finite, Line, Member, Proper
from ..objects import Reader
from ..reading import check_size, read_certificate, read_formula
from ..rejection import Rejection, require
from ..rings import INTEGERS
from ..values import pair, record
from ..vectors import Vector, dot, forms_at, turn
from .results import Accepted, Claim, Group, Parametric, Relation


@dataclass
class Enclosed(Claim):
    """What is traced of y holds the inner arc, and lies in the outer."""

    y: Curve
    inner: Arc
    outer: Arc


def check(value: object) -> Enclosed:
    entries = record(value, "curve whole substitution inner outer bounds")
    x = read_formula(record(entries["curve"], "numerators denominator arc?"))
    whole, reader = read_certificate(entries["whole"]), Reader(INTEGERS, len(x.column) - 1)
    require(not whole.working_field and not whole.traced, "`whole` has a field, or is not whole")
    require(whole.dimension() == reader.dimension, "`whole` has another dimension")
    proper = Proper(whole.formula.column, pair(entries["substitution"], reader.in_t))
    check_size(replace(whole, formula=x, proper=proper))
    check_certificate(whole)

    reals = Reals(None, whole.member_intervals())
    y, tracing = check_curve(INTEGERS, x, proper, reals), Tracing(proper.substitution, Domain(x.arc, reals))
    P, Q = map(tracing.image, reader.two_points(entries["inner"]))
    U, V = reader.two_points(entries["outer"])
    require(reals.sign(turn(P, Q)) > 0 and reals.sign(turn(U, V)) > 0, "an arc does not turn forwards")
    first, second = pair(entries["bounds"], reader.bound)
    tracing.check_bound(turn(U, tracing.v), first)
    tracing.check_bound(turn(tracing.v, V), second)

    def is_excluded(family: Family, member: Member) -> bool:
        def inside(point: Vector, start: Vector, end: Vector) -> int:
            image = dot(family.moebius[0], point), dot(family.moebius[1], point)
            return reals.at(turn(start, image) * turn(image, end), reals.between(member.interval)).shown()

        return min(inside(P, U, V), inside(Q, U, V)) < 0 or inside((U[0] - V[0], U[1] - V[1]), P, Q) > 0

    if isinstance(whole.proof, Finite):
        left = sum(not is_excluded(*member) for member in whole.proof.maps.members())
        require(left == 1, "a symmetry of the part is not excluded")
    else:
        require(isinstance(whole.proof, Line) and is_segment(y, (U, V)), "the part is not shown a segment")
    return Enclosed(Group(whole.group, whole.order), y, (P, Q), (U, V))


def values(line: Curve, arc: Arc) -> list[list[int]]:
    """X and w at each end."""
    return [[entry.as_integer() for entry in forms_at(line.column, 1, end)] for end in arc]


def is_segment(line: Curve, arc: Arc) -> bool:
    start, end = values(line, arc)
    return start[-1] * end[-1] > 0


def squared_length(line: Curve, arc: Arc) -> Fraction:
    (x, y, w), (end_x, end_y, end_w) = values(line, arc)
    return (Fraction(x, w) - Fraction(end_x, end_w)) ** 2 + (Fraction(y, w) - Fraction(end_y, end_w)) ** 2


def lengths(accepted: Accepted) -> tuple[Fraction, Fraction]:
    """The least and the greatest that the square of a plane segment's length may be."""
    if isinstance(accepted, Parametric) and not accepted.certificate.working_field:
        proved = check_certificate(accepted.certificate)
        if proved.arc:
            accepted = Enclosed(None, proved.curve, proved.arc, proved.arc)
    if not isinstance(accepted, Enclosed):
        raise Rejection("a certificate is not of a part without a field")
    y = accepted.y
    require((y.degree, y.dimension) == (1, 2) and is_segment(y, accepted.outer), "a part is no plane segment")
    return squared_length(y, accepted.inner), squared_length(y, accepted.outer)


def compare(value: object, first: Accepted, second: Accepted) -> Relation:
    record(value, "")
    (least, greatest), (other_least, other_greatest) = lengths(first), lengths(second)
    require(greatest < other_least or other_greatest < least, "the lengths are not shown to differ")
    return Relation("similar", 4)
