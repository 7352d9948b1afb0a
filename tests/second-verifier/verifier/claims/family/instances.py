"""A family's figure, and the figure at some values with a certificate for it there."""

from collections.abc import Sequence

from ...rejection import require
from ...values import items, optional, pair, record, typed, variant
from .. import implicit
from ..implicit.terms import HIGHEST_DEGREE
from ..polynomials import XY, Poly, Ring, check_image, read_column
from ..reals import Theta, read_theta, theta_of
from ..results import Group, Parametric

Arc = tuple[tuple[Poly, Poly], tuple[Poly, Poly]]


def read_arc(ring: Ring, curve: dict[str, object]) -> Arc | None:
    return optional(curve, "arc", lambda arc: pair(arc, lambda end: pair(end, ring.read)))


class Figure:
    """Its polynomials are the numerators and the denominator, or the equation alone."""

    def __init__(self, ring: Ring, constants: tuple[str, ...], value: object) -> None:
        self.ring, self.constants = ring, constants
        self.arc: Arc | None = None
        self.polynomials = variant(value, curve=self._curve, equation=self._equation)
        self.is_curve = len(self.polynomials) > 1

    def _curve(self, value: object) -> list[Poly]:
        curve = record(value, "numerators denominator arc?")
        column, self.arc = read_column(self.ring, curve, *self.constants), read_arc(self.ring, curve)
        require(all(entry.degree("t") <= 1000 for entry in column), "the degree is too high")
        if self.arc:
            (n, d), (next_n, next_d) = self.arc
            require((next_n * d - n * next_d).sign() > 0, "the arc does not turn forwards")
        return column

    def _equation(self, value: object) -> list[Poly]:
        equation = self.read(value, *XY)
        require(equation.degree(*XY) <= HIGHEST_DEGREE, "the degree is too high")
        return [equation]

    def read(self, value: object, *variables: str) -> Poly:
        return self.ring.read(value, *variables, *self.constants)


class Instance:
    """Checked as it is read. Its group is None where there is no curve."""

    def __init__(self, figure: Figure, value: object) -> None:
        entries = record(value, "field? image? values denominator result")
        self.figure, theta = figure, figure.ring.theta
        self.ring = ring = Ring(read_theta(entries) if "field" in entries else theta)
        self.denominator = ring.read(entries["denominator"])
        require(self.denominator.sign() > 0, "the denominator of an instance is not positive")
        self.values = dict(zip(figure.constants, items(entries["values"], ring.read, len(figure.constants))))
        needs_image = "field" in entries and bool(theta.field)
        require(("image" in entries) == needs_image, "an image is missing or not allowed")
        if needs_image:
            self.values["theta"] = ring.read(entries["image"])
            check_image(theta, self.values["theta"], self.denominator)
        self.parametric: Parametric | None = None
        self.degree = 0
        self.group = variant(entries["result"], curve=self._curve, equation=self._equation, none=self._none)

    def at(self, polynomials: Sequence[Poly]) -> list[Poly]:
        degree = max(polynomial.degree(*self.values) for polynomial in polynomials)
        return [polynomial.at(self.values, self.denominator, degree) for polynomial in polynomials]

    def is_nonzero(self, polynomial: Poly) -> bool:
        return self.at([polynomial])[0].is_nonzero()

    def is_regular(self, element: Poly) -> bool:
        return self.is_nonzero(element.norm() if element.parts()[1] else element)

    def _check_field(self, theta: Theta) -> None:
        require(theta.field in (None, self.ring.theta.field), "a certificate is in another field")

    def _curve(self, value: object) -> Group | None:
        require(self.figure.is_curve, "an equation has the certificate of a curve")
        self.parametric = Parametric.check(value)
        certificate, curve = self.parametric.certificate, self.parametric.curve
        self._check_field(theta_of(certificate.formula.field))
        *X, w = self.at(self.figure.polynomials)
        *stated_X, stated_w = read_column(self.ring, curve)
        is_same = len(X) == len(stated_X) and not any(x * stated_w - w * y for x, y in zip(X, stated_X))
        require(w.is_nonzero() and is_same, "a certificate is about another curve")
        arc, stated_arc = self.figure.arc, read_arc(self.ring, curve)
        require(bool(arc) == bool(stated_arc), "only one of the curves has an arc")
        for end, (stated_n, stated_d) in zip(arc or (), stated_arc or ()):
            n, d = self.at(end)
            require(not n * stated_d - d * stated_n, "a certificate is about another arc")
        self.degree = certificate.degree
        return Group(certificate.group, certificate.order)

    def _equation(self, value: object) -> Group | None:
        require(not self.figure.is_curve, "a curve has the certificate of an equation")
        claim = implicit.check(value)
        self._check_field(claim.equation.ring.theta)
        [F], stated = self.at(self.figure.polynomials), self.ring(claim.equation)
        top = max(stated.by(*XY))
        A, stated_A = F.by(*XY).get(top, self.ring(0)), stated.by(*XY)[top]
        is_same = F.is_nonzero() and stated_A.sign() and not stated_A * F - A * stated
        require(is_same, "a certificate is about another equation")
        self.degree = stated.degree(*XY)
        return claim.group

    def _none(self, value: object) -> Group | None:
        record(value, "")
        require(self.figure.is_curve, "an equation has no certificate")
        *X, w = self.at(self.figure.polynomials)
        require(not any(x.derivative("t") * w - x * w.derivative("t") for x in X), "there is a curve")
        return None

    @property
    def entries(self) -> dict[str, object]:
        """Of its certificate of version 1."""
        return typed(self.parametric and self.parametric.entries, dict)

    @property
    def order(self) -> int | None:
        return self.group.order if self.group else None
