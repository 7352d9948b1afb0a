"""How a requirement fails."""

from collections.abc import Iterator
from contextlib import contextmanager


class Rejection(Exception):
    """A requirement of the specification does not hold."""


class GivesUp(Rejection):
    """The specification lets a verifier stop here. That says nothing about the claim."""


def require(condition: object, failure: str) -> None:
    if not condition:
        raise Rejection(failure)


@contextmanager
def within(place: str) -> Iterator[None]:
    """Names the place in a rejection that is raised inside."""
    try:
        yield
    except Rejection as rejection:
        raise type(rejection)(f"{place}: {rejection}") from None
