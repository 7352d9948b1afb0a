"""The claim `implicit`, from docs/claims/implicit.md."""

from .certificate import Implicit, check
from .comparison import compare

__all__ = ["Implicit", "check", "compare"]
