"""Section 1 of the page: numbers and pieces as text."""

import re
from dataclasses import dataclass

from flint import fmpq, fmpq_poly

from ...rejection import Rejection, require
from ...values import items, pair, string
from ..reals import Theta
from .algebra import Point, Real

RATIONAL = re.compile(r"(-?[0-9]+)(?:\.([0-9]+)|/([0-9]*[1-9][0-9]*))?")


@dataclass(frozen=True)
class Bezier:
    points: tuple[Point, ...]
    weights: tuple[Real, ...]


@dataclass(frozen=True)
class Arc:
    p: Point
    q: Point
    a: Real
    b: Real
    c: Real
    is_large: bool

    def determinant(self) -> Real:
        return self.a * self.c - self.b * self.b

    def normal(self) -> Point:
        """n"""
        h = (self.q - self.p) / 2
        return Point(self.b * h.x + self.c * h.y, -(self.a * h.x + self.b * h.y))

    def chord(self) -> Real:
        """λ"""
        return (self.normal().conjugate() * (self.q - self.p)).y / 2


Piece = Bezier | Arc


def read_rational(text: str) -> fmpq:
    if len(text) > 2000 or not (match := RATIONAL.fullmatch(text)):
        raise Rejection(f"{text!r:.30} is not a rational")
    places = match[2] or ""
    return fmpq(int(match[1] + places), int(match[3] or 10 ** len(places)))


def read_number(value: object, theta: Theta) -> Real:
    parts = string(value).split(":")
    require(len(parts) <= theta.degree, "a number has too many parts")
    return Real(theta, fmpq_poly(list(map(read_rational, parts))) % theta.minimal)


def read_point(value: object, theta: Theta) -> Point:
    return Point(*pair(value, lambda number: read_number(number, theta)))


def read_pieces(value: object, theta: Theta) -> tuple[Piece, ...]:
    pieces = items(value, lambda text: read_piece(string(text), theta))
    require(len(pieces) <= 200_000, "there are too many pieces")
    return pieces


def read_piece(text: str, theta: Theta) -> Piece:
    word, *words = text.split(" ")
    numbers = [read_number(number, theta) for number in words]
    if word in ("arc", "large-arc") and len(numbers) == 7:
        x, y, next_x, next_y, a, b, c = numbers
        arc = Arc(Point(x, y), Point(next_x, next_y), a, b, c, word == "large-arc")
        is_ellipse = a.sign() > 0 and arc.determinant().sign() > 0
        require(is_ellipse and arc.chord() and not a.of(1) < arc.chord(), "an arc is on no ellipse")
        return arc
    step = {"bezier": 2, "weighted": 3}.get(word, 0)
    require(
        step and len(numbers) % step == 0 and 1 <= len(numbers) // step <= 33, f"{text!r:.30} is no piece"
    )
    points = tuple(map(Point, numbers[::step], numbers[1::step]))
    weights = numbers[2::3] if step == 3 else [numbers[0].of(1)] * len(points)
    require(all(weight.sign() > 0 for weight in weights), "a weight is not positive")
    return Bezier(points, tuple(weights))
