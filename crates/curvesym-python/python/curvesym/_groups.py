"""Groups, and their tables in a notebook."""

from html import escape
from typing import Any

from ._maps import Symmetry
from ._names import Names

# The most rows of a table, and the most characters of an exact number in it.
_ROWS = 48
_WIDTH = 32


class Group:
    """All symmetries of a figure, or of the part that its formula traces."""

    name: str
    """`Cn` or `Dn` in the plane, a Schoenflies name such as `C3v` in space, or `infinite`."""
    order: int | None
    """None if it is infinite."""
    symmetries: tuple[Symmetry, ...]
    """The identity first; none if they are infinitely many."""

    def __init__(self, data: dict[str, Any], names: Names) -> None:
        self.name, self.order, self._data = data["group"], data["order"], data
        self.symmetries = tuple(Symmetry(symmetry, names) for symmetry in data["symmetries"])

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self._heading()}>"

    def _heading(self) -> str:
        return f"{self.name}: {self._data['words']}"

    def _repr_html_(self) -> str:
        heading = f"<p><strong>{escape(self._heading())}</strong></p>"
        shown = self._data["symmetries"][:_ROWS]
        if not shown:
            return heading
        titles = ["", "Symmetry", "Matrix", "Translation"]
        titles += ["Parameter"] * any("parameter_map" in symmetry for symmetry in shown)
        is_family = bool(self._data.get("constants"))
        rows = [_row("th", titles)]
        rows += [_row("td", [str(k), *_cells(own, is_family)][: len(titles)]) for k, own in enumerate(shown)]
        rest = len(self.symmetries) - len(shown)
        return f"{heading}<table>{''.join(rows)}</table>" + (f"<p>… and {rest} more.</p>" if rest else "")


class NearGroup(Group):
    """A group that nearly fits a drawing. Its symmetries have only `approx` numbers."""

    deviation: float
    """A proved upper bound on how far any of its maps moves the figure, in Hausdorff distance."""
    tolerance: float
    """The tolerance that it keeps or misses, as a length."""

    def __init__(self, data: dict[str, Any], tolerance: float) -> None:
        super().__init__(data, Names())
        self.deviation, self.tolerance = data["deviation"], tolerance

    def _heading(self) -> str:
        return f"{self.name} within {self.deviation} (the tolerance is {self.tolerance})"


def _row(tag: str, cells: list[str]) -> str:
    style = "text-align: left; white-space: pre"
    return "<tr>" + "".join(f'<{tag} style="{style}">{escape(cell)}</{tag}>' for cell in cells) + "</tr>"


def _cells(symmetry: dict[str, Any], is_family: bool) -> list[str]:
    def number(exact: str | None, approx: float | None) -> str:
        # A family's floats are those of one member, so they cannot stand for its formulas.
        if exact is not None and (len(exact) <= _WIDTH or is_family or approx is None):
            return exact.replace("-", "−")
        return "…" if approx is None else f"{approx + 0:.6g}".replace("-", "−") + "…" * ("plain" in symmetry)

    def vector(exact: list[Any] | None, approx: list[float | None]) -> str:
        return "(" + ", ".join(map(number, exact or [None] * len(approx), approx)) + ")"

    approx = symmetry["approx"]
    rows = symmetry.get("matrix", [None] * len(approx["matrix"]))
    return [
        symmetry.get("description", symmetry["kind"]),
        "\n".join(map(vector, rows, approx["matrix"])),
        vector(symmetry.get("translation"), approx["translation"]),
        symmetry.get("parameter_map", ""),
    ]
