"""The claim `fourier`, from docs/claims/fourier.md."""

from .certificate import check
from .comparison import compare

__all__ = ["check", "compare"]
