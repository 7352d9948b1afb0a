"""Figures with their verified symmetries."""

import json
from collections.abc import Mapping
from functools import cached_property
from typing import Any, Literal

from . import _native
from ._errors import Diagnostic, Error, raise_errors, warn
from ._groups import Group, NearGroup
from ._maps import Similarity, Symmetry
from ._names import Names
from ._read import exact
from ._write import formula


class SpecialValue:
    """A value of one constant at which a family has another group than its general one."""

    constant: str
    approx: float
    group: str | None
    """The name of the group there; None if there is no curve."""

    def __init__(self, data: dict[str, Any], names: Names) -> None:
        self.constant, self.approx, self.group = (
            names.outside(data["constant"]),
            data["approx"],
            data["group"],
        )
        self._data, self._names = data, names

    @property
    def value(self) -> Any:
        """The exact value, in SymPy."""
        return exact(self._data["plain"], self._names)

    def __repr__(self) -> str:
        return f"<{self.group or 'no curve'} at {self.constant} = {self._data['plain'] or self.approx}>"


class Curve:
    """A curve, a family or a drawing with its verified symmetries. A notebook shows its picture."""

    def __init__(self, native: _native.Curve, names: Names) -> None:
        self._native, self._names = native, names

    @cached_property
    def data(self) -> dict[str, Any]:
        """All that is known of it, as in `curvesym analyze --format json`."""
        return dict(json.loads(self._native.json()))

    @property
    def name(self) -> str:
        return self._native.name()

    @property
    def dimension(self) -> int:
        return int(self.data["dimension"])

    @property
    def degree(self) -> int | None:
        """That of the algebraic curve; None for a drawing."""
        return self.data["degree"]  # type: ignore[no-any-return]

    @property
    def digest(self) -> str:
        """The hash that ties it to its certificate."""
        return str(self.data["digest"])

    @property
    def has_exact_group(self) -> bool:
        """False for a drawing whose numbers can only be enclosed. Then `near` is the whole answer."""
        return self.data["group"] is not None

    @cached_property
    def group(self) -> Group:
        """The exact group of the whole curve, of which an arc is only a part; for a family, the general one."""
        if not self.has_exact_group:
            raise Error("unsupported", f"the numbers of `{self.name}` are not exact, so it has only `.near`")
        return Group(self.data, self._names)

    @property
    def symmetries(self) -> tuple[Symmetry, ...]:
        """The members of `group`."""
        return self.group.symmetries

    @cached_property
    def traced(self) -> Group | None:
        """The group of the part that is traced, unless that is the whole curve."""
        part = self.data.get("traced")
        return None if part is None else Group({**part, "constants": self.constants}, self._names)

    @cached_property
    def near(self) -> NearGroup | None:
        """For a drawing or a plane Bézier arc, the largest group that was found within the tolerance."""
        return self._near("near")

    @cached_property
    def almost(self) -> NearGroup | None:
        """A still larger group that narrowly misses the tolerance."""
        return self._near("almost")

    def _near(self, key: str) -> NearGroup | None:
        return NearGroup(self.data[key], self.data["near"]["tolerance"]) if key in self.data else None

    @property
    def constants(self) -> tuple[str, ...]:
        """The names of a family's free constants."""
        return tuple(map(self._names.outside, self.data.get("constants", [])))

    @property
    def special(self) -> tuple[SpecialValue, ...] | None:
        """Where a family's group changes, with the other constants as `held`; None if that was not sought."""
        values = self.data.get("special")
        return None if values is None else tuple(SpecialValue(value, self._names) for value in values)

    @property
    def special_proved(self) -> bool:
        """Whether `special` is certified to be complete."""
        return bool(self.data.get("special_proved"))

    @property
    def special_period(self) -> Any:
        """If the constant is a phase, the period with which `special` repeats; otherwise None."""
        period = self.data.get("special_period_plain")
        return None if period is None else exact(period, self._names)

    @property
    def held(self) -> dict[str, str]:
        """The values at which `special` holds the constants that only move or scale the curve."""
        return self._assignments("held")

    @property
    def sample(self) -> dict[str, str]:
        """The values of the constants at which a family's floats and its picture are taken."""
        return self._assignments("sample")

    def _assignments(self, key: str) -> dict[str, str]:
        return {self._names.outside(own["constant"]): own["value"] for own in self.data.get(key, [])}

    def at(self, values: Mapping[Any, Any] | None = None, /, **named: Any) -> "Curve":
        """The member of a family at values for some of its constants: `at(a=2)`, or `at({a: sqrt(2)})`."""
        given = [*(values or {}).items(), *named.items()]
        member = self._native.at([(self._names.inside(key), formula(value, Names())) for key, value in given])
        warn(Diagnostic(*found) for found in member.warnings())
        return Curve(member, self._names)

    def compare(self, other: "Curve") -> "Comparison":
        """Finds and proves every similarity from what this curve traces to what the other does."""
        if not isinstance(other, Curve):
            raise TypeError(f"expected a Curve, not {type(other).__name__}; `curvesym.curve` makes one")
        return Comparison(self._native.compare(other._native))

    def certificate(self, *, newest: bool = False) -> str:
        """The text of its certificate file, in the oldest version of the format that can hold it.

        The newest is far faster for a large group, but older verifiers cannot read it.
        """
        return self._native.certificate(newest)

    def svg(self) -> str:
        """Its picture, with its mirrors, axes and centres."""
        return self._native.svg()

    def _repr_svg_(self) -> str:
        return self.svg()

    def __repr__(self) -> str:
        facts = [f"{self.group}" if self.has_exact_group else "no exact group"]
        facts += [f"for general {', '.join(self.constants)}"] if self.constants else []
        facts += [f"traced {self.traced}"] if self.traced else []
        if self.near and (self.near.deviation or not self.has_exact_group):
            facts.append(f"{self.near} within {self.near.tolerance}")
        return f"<Curve {self.name!r}: {', '.join(facts)}>"


class Comparison:
    """The verified relation of two curves."""

    def __init__(self, native: _native.Comparison) -> None:
        self._native = native

    @cached_property
    def data(self) -> dict[str, Any]:
        """All that is known of it, as in `curvesym compare --format json`."""
        return dict(json.loads(self._native.json()))

    @property
    def relation(self) -> Literal["congruent", "similar", "different"]:
        return self._native.relation()

    @property
    def count(self) -> int | None:
        """The number of maps from the first curve to the second; None if it is infinite."""
        return self.data["count"]  # type: ignore[no-any-return]

    @cached_property
    def maps(self) -> tuple[Similarity, ...]:
        """Each of those maps, or one of infinitely many."""
        return tuple(Similarity(found, Names()) for found in self.data["maps"])

    def certificate(self, *, newest: bool = False) -> str:
        """The text of a certificate file for both curves and their relation."""
        return self._native.certificate(newest)

    def __repr__(self) -> str:
        return f"<Comparison: {self.relation}. {self.data['description']}>"


class Analysis:
    """The curves of a text or a file, and what is wrong with it."""

    curves: tuple[Curve, ...]
    """Those that have an answer, in the order of the text."""
    diagnostics: tuple[Diagnostic, ...]
    """The errors and warnings, false `expect` lines included."""

    def __init__(self, native: _native.Analysis, names: Names) -> None:
        self._native = native
        self.curves = tuple(Curve(curve, names) for curve in native.curves())
        self.diagnostics = tuple(Diagnostic(*found) for found in native.diagnostics())

    def certificate(self, *, newest: bool = False) -> str:
        """The text of the file that `curvesym certify` writes. It raises the first error, if there is one."""
        raise_errors(self.diagnostics)
        text = self._native.certificate(newest)
        assert text is not None
        return text

    def __repr__(self) -> str:
        return f"<Analysis of {[curve.name for curve in self.curves]}, {len(self.diagnostics)} diagnostics>"
