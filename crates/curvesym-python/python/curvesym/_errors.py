"""Errors and warnings."""

import sys
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from types import FrameType


@dataclass(frozen=True)
class Diagnostic:
    """Why a curve has no answer, or may not be what its writer meant."""

    code: str
    """Its kind, as the command line names it: `syntax`, `not-rational`, `limit`, …."""
    message: str
    position: tuple[int, int] | None
    """The line and the character at which it starts, from 1, if it has a place in a text."""
    is_error: bool

    def __str__(self) -> str:
        return _placed(self.message, self.position)


class Error(ValueError):
    """There is no answer. `code`, `message` and `position` are those of a `Diagnostic`."""

    def __init__(self, code: str, message: str, position: tuple[int, int] | None = None) -> None:
        super().__init__(code, message, position)
        self.code, self.message, self.position = code, message, position

    def __str__(self) -> str:
        return _placed(self.message, self.position)


class Rejected(Error):
    """The verifier rejects a certificate. `place` is a JSON pointer to the value at fault."""

    def __init__(self, message: str, place: str, position: tuple[int, int] | None) -> None:
        super().__init__("rejected-certificate", message, position)
        self.args, self.place = (message, place, position), place


class CurveWarning(UserWarning):
    """The answer stands, but perhaps not for the curve that was meant."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic)
        self.diagnostic = diagnostic


def raise_errors(diagnostics: Iterable[Diagnostic]) -> None:
    for found in diagnostics:
        if found.is_error:
            raise Error(found.code, found.message, found.position)


def warn(diagnostics: Iterable[Diagnostic]) -> None:
    """Shows each at the line of the caller's own code."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for found in diagnostics:
        warnings.warn(CurveWarning(found), stacklevel=level)


def _placed(message: str, position: tuple[int, int] | None) -> str:
    return message if position is None else f"{position[0]}:{position[1]}: {message}"
