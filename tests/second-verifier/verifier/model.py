"""Section 1, objects: what a file holds once it is read.

All of it is hashable. Forgeries differ little from each other, so steps that pass are cached by their inputs.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from .rings import Poly, Ring
from .values import Decimals
from .vectors import Column, Vector


@dataclass(frozen=True)
class Field:
    polynomial: Poly
    interval: Decimals


@dataclass(frozen=True)
class Formula:
    """The object `curve`. Its column is the numerators and then the denominator."""

    field: Field | None
    column: Column
    arc: tuple[Vector, Vector] | None


@dataclass(frozen=True)
class Proper:
    column: Column
    substitution: Vector


@dataclass(frozen=True)
class Member:
    kind: str
    interval: Decimals


@dataclass(frozen=True)
class Family:
    polynomial: Poly
    moebius: tuple[Vector, Vector]
    matrix: Sequence[Column]
    translation: Column
    denominator: Poly
    members: Sequence[Member]


@dataclass(frozen=True)
class Maps:
    base_point: Poly
    fixed_points: Poly | None
    families: Sequence[Family]

    def members(self) -> list[tuple[Family, Member]]:
        return [(family, member) for family in self.families for member in family.members]

    def intervals(self) -> list[Decimals]:
        return [member.interval for _, member in self.members()]


@dataclass(frozen=True)
class Line:
    pass


@dataclass(frozen=True)
class Circle:
    centre: Column
    radius_squared: Poly
    denominator: Poly


@dataclass(frozen=True)
class Finite:
    prime: int
    maps: Maps


Proof = Line | Circle | Finite


@dataclass(frozen=True)
class Whole:
    points: Sequence[Vector]
    cuts: Sequence[Vector]


@dataclass(frozen=True)
class Bound:
    scale: Poly
    square: Poly
    rest: Poly
    cuts: Sequence[Vector]


@dataclass(frozen=True)
class Part:
    group: str
    order: int | None
    ends: tuple[Vector, Vector]
    bounds: tuple[Bound, Bound]
    maps: Maps


Traced = Whole | Part


@dataclass(frozen=True)
class Certificate:
    name: str
    group: str
    order: int | None
    degree: int
    formula: Formula
    working_field: Field | None
    ring: Ring
    image: Vector | None
    theta: Decimals | None
    proper: Proper | None
    proof: Proof
    traced: Traced | None

    def dimension(self) -> int:
        return len(self.formula.column) - 1

    def member_intervals(self) -> list[Decimals]:
        lists = [claim.maps for claim in (self.proof, self.traced) if isinstance(claim, Finite | Part)]
        return [interval for maps in lists for interval in maps.intervals()]


@dataclass(frozen=True)
class ByMaps:
    maps: Maps


@dataclass(frozen=True)
class ByArcs:
    maps: Maps


@dataclass(frozen=True)
class ByCertificates:
    pass


@dataclass(frozen=True)
class Complex:
    polynomial: Poly
    cuts: Sequence[Vector]


@dataclass(frozen=True)
class ByInvariants:
    base_point: Poly
    prime: int
    complex: Complex | None


Reason = ByMaps | ByArcs | ByCertificates | ByInvariants


@dataclass(frozen=True)
class Comparison:
    first: str
    second: str
    relation: str
    count: int | None
    reason: Reason
