"""The curve of a parametric certificate, in floating point."""

import math
from typing import Any

import numpy as np
from numpy.polynomial import Polynomial


def polynomial(text: str, **values: float | Polynomial) -> Polynomial:
    total = Polynomial([0.0])
    for term in text.replace(" - ", " + -").split(" + "):
        product = Polynomial([-1.0 if term.startswith("-") else 1.0])
        for factor in term.lstrip("-").split("*"):
            base, _, exponent = factor.partition("^")
            product = product * (values[base] if base in values else float(base)) ** int(exponent or 1)
        total = total + product
    return total


class Arc:
    """Its parameter is tan(angle), for an angle between `low` and `high`."""

    def __init__(self, curve: dict[str, Any]) -> None:
        variable, theta = Polynomial([0.0, 1.0]), 0.0
        if "field" in curve:
            roots = polynomial(curve["field"]["polynomial"], theta=variable).roots().real
            middle = np.mean([float(end) for end in curve["field"]["interval"]])
            theta = float(roots[np.abs(roots - middle).argmin()])
        texts = [*curve["numerators"], curve["denominator"]]
        *self.numerators, self.denominator = (polynomial(text, t=variable, theta=theta) for text in texts)
        self.dimension = len(self.numerators)
        ends = curve.get("arc", [["-1", "0"], ["1", "0"]])
        low, high = (math.atan2(*(polynomial(part, theta=theta).coef[0] for part in end)) for end in ends)
        self.low, self.high = low, low + (high - low) % (2 * np.pi)

    def at(self, angles: np.ndarray) -> np.ndarray:
        values = np.clip(np.tan(angles), -1e9, 1e9)
        with np.errstate(all="ignore"):
            return np.array([numerator(values) / self.denominator(values) for numerator in self.numerators]).T

    def samples(self) -> np.ndarray:
        return self.at(np.linspace(self.low, self.high, 61))

    def distance(self, point: np.ndarray) -> float:
        """To the nearest point of the arc that shares a coordinate with `point`, or is an end."""
        shared = [(top - value * self.denominator).roots() for top, value in zip(self.numerators, point)]
        angles = self.low + (np.append(np.arctan(np.concatenate(shared).real), np.pi / 2) - self.low) % np.pi
        candidates = self.at(np.append(angles[angles <= self.high], [self.low, self.high]))
        return float(np.nanmin(np.linalg.norm(candidates - point, axis=1)))
