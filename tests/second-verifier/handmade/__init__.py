"""Certificates of version 2 that are written from the specification: true ones, and forgeries of them."""

from collections.abc import Iterator

from . import drawings, equations, families, fourier
from .cases import Case, Certify

__all__ = ["Case", "cases"]


def cases(certify: Certify) -> Iterator[Case]:
    yield from equations.cases()
    yield from drawings.cases()
    yield from families.cases(certify)
    yield from fourier.cases()
