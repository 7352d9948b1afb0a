"""What the check of a certificate or a comparison ends in."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..certificates import check_certificate
from ..model import Certificate, Part
from ..reading import read_certificate
from ..values import typed


class Group(NamedTuple):
    name: str
    order: int | None

    @staticmethod
    def plane(turns: int, *, mirrors: bool) -> Group:
        return Group(f"D{turns}", 2 * turns) if mirrors else Group(f"C{turns}", turns)


INFINITE = Group("infinite", None)


class Relation(NamedTuple):
    name: str
    similarities: int | None


DIFFERENT = Relation("different", 0)


@dataclass
class Claim:
    """An accepted claim, with its group if it has one."""

    group: Group | None


@dataclass
class Parametric:
    """An accepted certificate of version 1. Claims read its polynomials again, in rings of their own."""

    certificate: Certificate
    entries: dict[str, object]

    @staticmethod
    def check(value: object) -> Parametric:
        return Parametric(check_certificate(read_certificate(value)).certificate, typed(value, dict))

    @property
    def curve(self) -> dict[str, object]:
        return typed(self.entries["curve"], dict)

    @property
    def is_part(self) -> bool:
        return isinstance(self.certificate.traced, Part)


Accepted = Claim | Parametric
