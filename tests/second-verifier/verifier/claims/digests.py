"""The canonical text of each kind of claim, and its digest."""

from ..reading import curve_lines, digest, field_lines
from ..values import items, string, typed

Entries = dict[str, object]


def digest_of(claim: Entries) -> str:
    """For a claim whose shape is right."""
    [(kind, value)] = claim.items()
    title = "curve" if kind == "enclosed" else kind
    lines = {"implicit": implicit, "drawing": drawing, "family": family}.get(kind, of_curve)
    return digest([f"curvesym-{title} 1", *lines(typed(value, dict))])


def implicit(claim: Entries) -> list[str]:
    return [*field_lines(claim), f"equation {claim['equation']}"]


def drawing(claim: Entries) -> list[str]:
    figure = typed(claim["figure"], dict)
    pieces = items(figure["pieces"], string)
    lines = field_lines(figure) if any(":" in piece for piece in pieces) else []
    lines += [f"piece {piece}" for piece in pieces]
    return [*lines, f"error {figure['error']}"] if "error" in figure else lines


def family(claim: Entries) -> list[str]:
    figure = typed(claim["figure"], dict)
    lines = [*field_lines(claim), *(f"constant {name}" for name in items(claim["constants"], string))]
    return lines + (curve_lines(figure["curve"]) if "curve" in figure else [f"equation {figure['equation']}"])


def of_curve(claim: Entries) -> list[str]:
    curve = typed(claim["curve"], dict)
    return field_lines(curve) + curve_lines(curve)
