"""Checking certificates."""

from dataclasses import dataclass

from . import _native


@dataclass(frozen=True)
class VerifiedCurve:
    """What one certificate proves."""

    name: str
    digest: str
    """It ties the certificate to a figure: compare it with `Curve.digest`."""
    group: str | None
    """None if the claim holds only within a tolerance."""
    traced: str | None
    """The group of the traced part, unless that is the whole curve."""


@dataclass(frozen=True)
class VerifiedComparison:
    """How two of the curves are related, and by how many maps; None if by infinitely many."""

    first: str
    second: str
    relation: str
    count: int | None


@dataclass(frozen=True)
class Verified:
    """All that an accepted certificate file proves."""

    version: int
    curves: tuple[VerifiedCurve, ...]
    comparisons: tuple[VerifiedComparison, ...]


def verify(certificate: str | bytes) -> Verified:
    """Checks every claim in the text of a certificate file of any version, or raises `Rejected`."""
    text = certificate.encode() if isinstance(certificate, str) else bytes(memoryview(certificate))
    version, curves, comparisons = _native.verify(text)
    return Verified(
        version,
        tuple(VerifiedCurve(*curve) for curve in curves),
        tuple(VerifiedComparison(*comparison) for comparison in comparisons),
    )
