"""A verifier of curvesym certificates, written from docs/certificate.md and docs/claims.

Section numbers are those of docs/certificate.md.
"""

import sys

from .claims.drawing import Leaning
from .files import check_file
from .rejection import GivesUp, Rejection
from .values import MOST_DIGITS

__all__ = ["GivesUp", "Leaning", "rejection_of"]

sys.set_int_max_str_digits(MOST_DIGITS)


def rejection_of(content: bytes, leaning: Leaning = Leaning.NEITHER) -> Rejection | None:
    """Why a file is rejected, or None if it is accepted."""
    try:
        check_file(content, leaning)
    except Rejection as rejection:
        return rejection
    return None
