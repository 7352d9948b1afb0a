"""The claim `drawing`, from docs/claims/drawing.md."""

from ...rejection import require
from ...values import optional, record
from ..reals import read_theta
from ..results import Claim
from .bounds import Bounds, Leaning, read_decimal
from .exact import check_exact
from .pieces import read_pieces

__all__ = ["Leaning", "check"]


def check(value: object, leaning: Leaning) -> Claim:
    entries = record(value, "figure exact? near? almost? miss?")
    figure = record(entries["figure"], "field? pieces error?")
    theta, error = read_theta(figure), optional(figure, "error", read_decimal)
    pieces = read_pieces(figure["pieces"], theta)
    require(pieces, "there are no pieces")
    require(error is None or error > 0 and "exact" not in entries, "`error` is not positive, or not allowed")

    group = optional(entries, "exact", lambda exact: check_exact(exact, pieces, theta))
    bounds = Bounds(pieces, theta, error or 0, leaning)
    optional(entries, "near", bounds.check_fit)
    optional(entries, "almost", bounds.check_fit)
    optional(entries, "miss", bounds.check_miss)
    return Claim(group)
