"""The claims of version 2: the envelope of docs/certificate.md, and one package for each kind."""

import json
from functools import lru_cache

from ..rejection import require
from ..values import count_or_null, record, string, typed, variant
from . import drawing, enclosed, family, fourier, implicit
from .digests import digest_of
from .results import Accepted, Claim, Parametric

__all__ = ["Accepted", "Parametric", "check_claim", "check_claimed_comparison"]


def check_claim(value: object, leaning: drawing.Leaning) -> Claim:
    entries = record(value, "name group order digest claim")
    claim = check_kind(json.dumps(entries["claim"]), leaning)
    require(
        entries["digest"] == digest_of(typed(entries["claim"], dict)), "the digest is not that of the figure"
    )
    stated = entries["group"], count_or_null(entries["order"])
    require(stated == (claim.group or (None, None)), f"the group should be {claim.group}")
    return claim


@lru_cache
def check_kind(text: str, leaning: drawing.Leaning) -> Claim:
    """Takes JSON, so that a claim which many forgeries share is checked once."""
    return variant(
        json.loads(text),
        implicit=implicit.check,
        drawing=lambda claim: drawing.check(claim, leaning),
        family=family.check,
        fourier=fourier.check,
        enclosed=enclosed.check,
    )


def check_claimed_comparison(value: object, accepted: dict[str, Accepted]) -> None:
    entries = record(value, "first second relation count claim")
    names = string(entries["first"]), string(entries["second"])
    require(accepted.keys() >= set(names), "a comparison names no certificate")
    first, second = (accepted[name] for name in names)
    relation = variant(
        entries["claim"],
        implicit=lambda claim: implicit.compare(claim, first, second),
        fourier=lambda claim: fourier.compare(claim, first, second),
        enclosed=lambda claim: enclosed.compare(claim, first, second),
    )
    stated = entries["relation"], count_or_null(entries["count"])
    require(stated == relation, f"the relation should be {relation}")
