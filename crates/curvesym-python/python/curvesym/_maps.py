"""Symmetries and similarities."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Generic, Literal, TypeVar

from ._errors import Error
from ._names import Names
from ._read import exact

T = TypeVar("T")


@dataclass(frozen=True)
class Numbers(Generic[T]):
    """The numbers of a map in lists, as in the JSON. What a map does not have is None."""

    matrix: list[list[T]]
    translation: list[T]
    moebius: list[list[T]] | None = None
    ratio: T | None = None
    centre: list[T] | None = None
    axis: dict[str, list[T]] | None = None
    """Its `point` and `direction`."""
    mirror: dict[str, Any] | None = None
    """Its `normal` and `offset`."""


class Map:
    """The map x ↦ matrix · x + translation. Its exact numbers are SymPy's, and vectors are columns."""

    def __init__(self, data: dict[str, Any], names: Names) -> None:
        self._data, self._names = data, names

    @property
    def matrix(self) -> Any:
        return self._exact("matrix")

    @property
    def translation(self) -> Any:
        return self._exact("translation")

    @property
    def moebius(self) -> Any:
        """[[p, q], [r, s]] for the map t ↦ (p t + q)/(r t + s) of the proper parameter, or None."""
        return self._exact("moebius")

    @property
    def approx(self) -> Numbers[float]:
        """Its numbers as floats. For a family they are at `Curve.sample`."""
        return Numbers(**self._data["approx"])

    @property
    def plain(self) -> Numbers[str | None]:
        """Its exact numbers as ASCII formulas. These need no SymPy."""
        if "plain" not in self._data:
            raise Error("unsupported", "a near symmetry has no exact numbers; `.approx` has its floats")
        return Numbers(**self._data["plain"])

    def _exact(self, key: str) -> Any:
        plain = getattr(self.plain, key)
        if isinstance(plain, dict):
            return tuple(exact(part, self._names) for part in plain.values())
        return exact(plain, self._names) if key in self._data["plain"] else None


class Symmetry(Map):
    """An isometry that takes a figure to itself. On a parametrized curve, Q x(t) + v = x(φ(t))."""

    @property
    def kind(self) -> Literal["identity", "rotation", "reflection", "inversion", "rotoreflection"]:
        return self._data["kind"]  # type: ignore[no-any-return]

    @property
    def turn(self) -> Fraction | None:
        """The angle of an exact rotation or rotoreflection, as a fraction of a turn."""
        return Fraction(self._data["turn"]) if "turn" in self._data else None

    @property
    def centre(self) -> Any:
        """The centre of a plane rotation or of an inversion, or None."""
        return self._exact("centre")

    @property
    def axis(self) -> tuple[Any, Any] | None:
        """A point of its axis in space, and a vector along it."""
        return self._exact("axis")  # type: ignore[no-any-return]

    @property
    def mirror(self) -> tuple[Any, Any] | None:
        """The normal n and the offset d of its mirror n · x = d."""
        return self._exact("mirror")  # type: ignore[no-any-return]

    def __str__(self) -> str:
        return str(self._data.get("description", self.kind))

    def __repr__(self) -> str:
        return f"<Symmetry: {self}>"


class Similarity(Map):
    """A map from one curve to another."""

    @property
    def ratio(self) -> Any:
        """The factor by which it scales lengths."""
        return self._exact("ratio")

    @property
    def keeps_orientation(self) -> bool:
        return bool(self._data["orientation"] == "direct")

    def __repr__(self) -> str:
        return f"<Similarity: {self._data['orientation']}, ratio {self.approx.ratio:.6g}>"
