"""Sections 1 to 3: reads parametric certificates and comparisons, and checks shapes, sizes and digests."""

from functools import cache

from blake3 import blake3

from .model import Certificate, Comparison, Field, Formula
from .objects import Reader, field_degree, leading_positively
from .rejection import require
from .rings import INTEGERS, ONE, Extension, Poly, Ring
from .terms import THETA
from .values import (
    count,
    count_or_null,
    decimals,
    items,
    optional,
    pair,
    polynomial,
    record,
    string,
    typed,
)
from .vectors import highest_degree


def read_certificate(value: object) -> Certificate:
    entries = record(value, "name group order degree curve digest extension? theta? proper? proof traced?")
    curve = record(entries["curve"], "field? numerators denominator arc?")
    formula = read_formula(curve)
    lines = ["curvesym-curve 1", *field_lines(curve), *curve_lines(curve)]
    require(entries["digest"] == digest(lines), "the digest is not that of the curve")

    extension = optional(entries, "extension", lambda entry: record(entry, "field image?"))
    field = read_field(extension["field"]) if extension else formula.field
    reader = Reader(ring_of(field), len(formula.column) - 1)
    image = optional(extension or {}, "image", reader.point)
    if image:
        leading_positively(image[1])
    require(bool(image) == bool(extension and formula.field), "image is missing or not allowed")
    require(("theta" in entries) == bool(field), "theta is missing or not allowed")
    require(
        ("traced" in entries) == ("arc" in curve or "proper" in entries), "traced is missing or not allowed"
    )

    certificate = Certificate(
        name=string(entries["name"]),
        group=string(entries["group"]),
        order=count_or_null(entries["order"]),
        degree=count(entries["degree"]),
        formula=formula,
        working_field=field,
        ring=reader.ring,
        image=image,
        theta=optional(entries, "theta", decimals),
        proper=optional(entries, "proper", reader.proper),
        proof=reader.proof(entries["proof"]),
        traced=optional(entries, "traced", reader.traced),
    )
    check_size(certificate)
    return certificate


def read_formula(curve: dict[str, object]) -> Formula:
    field = optional(curve, "field", read_field)
    reader = Reader(ring_of(field), len(typed(curve["numerators"], list)))
    require(reader.dimension in (2, 3), "the dimension is not 2 or 3")
    return Formula(field, reader.column(curve), optional(curve, "arc", reader.two_points))


def read_field(value: object) -> Field:
    entries = record(value, "polynomial interval")
    f = Poly(INTEGERS, polynomial(string(entries["polynomial"]), None))
    require(2 <= f.degree(THETA) <= 32, "a field's degree is not from 2 to 32")
    require(f.leading(THETA) == ONE, "a field's polynomial is not monic")
    return Field(f, decimals(entries["interval"]))


@cache
def ring_of(field: Field | None) -> Ring:
    """Rings are compared by identity, so each field has one."""
    return Extension(INTEGERS, THETA, field.polynomial) if field else INTEGERS


def check_size(certificate: Certificate) -> None:
    degree = highest_degree(certificate.formula.column)
    if proper := certificate.proper:
        composed = max(1, highest_degree(proper.column)) * max(1, highest_degree(proper.substitution))
        degree = max(degree, composed)
    require(degree <= 1000 and degree * field_degree(certificate.ring) <= 2048, "the degree is too high")


def digest(lines: list[str]) -> str:
    return blake3("".join(line + "\n" for line in lines).encode()).hexdigest()


def field_lines(owner: dict[str, object]) -> list[str]:
    """What a digest holds of the key `field`, which has been read."""
    if "field" not in owner:
        return []
    field = typed(owner["field"], dict)
    return [f"field {field['polynomial']}", f"interval {' '.join(field['interval'])}"]


def curve_lines(curve: dict[str, object]) -> list[str]:
    lines = [f"numerator {numerator}" for numerator in items(curve["numerators"], string)]
    lines.append(f"denominator {curve['denominator']}")
    return lines + [f"end {n}, {d}" for n, d in items(curve.get("arc", []), lambda end: pair(end, string))]


def read_comparison(value: object, named: dict[str, Certificate]) -> Comparison:
    entries = record(value, "first second relation count proof")
    names = string(entries["first"]), string(entries["second"])
    require(named.keys() >= set(names), "a comparison names no parametric certificate")
    first, second = (named[name] for name in names)
    require(first.working_field == second.working_field, "compared curves have different working fields")
    reader = Reader(first.ring, max(first.dimension(), second.dimension()))
    return Comparison(
        *names, string(entries["relation"]), count_or_null(entries["count"]), reader.reason(entries["proof"])
    )
