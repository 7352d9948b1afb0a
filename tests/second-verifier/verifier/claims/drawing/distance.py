"""Distances between rational Bézier curves, in units of the margin.

`curvesym-verify` compares chords on a grid. Here a part of one curve is laid on a part of the other, and the
control points of their difference bound the distance.

Floating point is rigorous enough. Coordinates are below 2³⁶ and weights are positive, so a rounding moves a point
by less than 2⁻¹⁶. A result rests on fewer than 2¹¹ of those, and so is off by less than TOLERANCE.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from heapq import heappop, heappush
from itertools import count, pairwise
from math import comb, hypot

LARGEST = 2.0**36
TOLERANCE = 1 / 32
# How far the distance may be on the wrong side of a limit that `is_within` was given.
UNCERTAINTY = 4 * TOLERANCE


class Arch:
    """A rational Bézier curve with positive weights."""

    def __init__(self, points: Sequence[complex], weights: Sequence[float]) -> None:
        self.points, self.weights = points, weights

    def moved(self, isometry: Callable[[complex], complex]) -> Arch:
        return Arch(list(map(isometry, self.points)), self.weights)

    def split(self, t: float) -> tuple[Arch, Arch]:
        """By de Casteljau's algorithm. The second part runs backwards."""
        row, s = [(point * w, w) for point, w in zip(self.points, self.weights)], 1 - t
        left, right = [], []
        while row:
            left.append(row[0])
            right.append(row[-1])
            row = [(s * p + t * q, s * v + t * w) for (p, v), (q, w) in pairwise(row)]
        first, second = (Arch([p / w for p, w in part], [w for _, w in part]) for part in (left, right))
        return first, second

    def reversed(self) -> Arch:
        return Arch(self.points[::-1], self.weights[::-1])

    def between(self, start: float, end: float) -> Arch:
        if start > end:
            return self.between(end, start).reversed()
        return self.split(end)[0].split(start / end if end else 0)[1].reversed()

    @cached_property
    def halves(self) -> tuple[Arch, Arch]:
        left, right = self.split(0.5)
        return left, right.reversed()

    def to_chord(self, point: complex) -> tuple[float, float]:
        """The distance, and how far along the chord it is least."""
        start, chord = self.points[0], self.points[-1] - self.points[0]
        along = min(1, max(0, ((point - start) / chord).real)) if abs(chord) > 2**-20 else 0
        return abs(start + along * chord - point), along

    @cached_property
    def flatness(self) -> float:
        """The curve and its chord are within this of each other."""
        return max(self.to_chord(point)[0] for point in self.points)

    def least(self, point: complex) -> float:
        return self.to_chord(point)[0] - self.flatness

    @cached_property
    def is_even(self) -> bool:
        """Whether it is flat, and runs along its chord at a nearly even pace."""
        start, step = self.points[0], (self.points[-1] - self.points[0]) / max(1, len(self.points) - 1)
        return all(abs(start + i * step - point) <= TOLERANCE for i, point in enumerate(self.points))

    def balanced_weights(self) -> list[float]:
        """Those of the same curve with equal weights at its ends, times the binomial coefficients."""
        n = len(self.weights) - 1
        ratio = self.weights[0] / self.weights[-1]
        return [comb(n, i) * w * ratio ** (i / max(n, 1)) for i, w in enumerate(self.weights)]

    def gap(self, other: Arch) -> float:
        """A bound on the distance of each point from the other curve."""
        size = len(self.points) + len(other.points) - 1
        above, below, weights = [0j] * size, [0.0] * size, other.balanced_weights()
        for i, (p, v) in enumerate(zip(self.points, self.balanced_weights())):
            for k, (q, w) in enumerate(zip(other.points, weights), i):
                above[k] += v * w * (p - q)
                below[k] += v * w
        by_chord = max(other.to_chord(point)[0] for point in self.points) + other.flatness
        return min(by_chord, max(abs(a) / b for a, b in zip(above, below)))


class Box:
    """A tree of bounding boxes over one or more arches."""

    def __init__(self, arches: Sequence[Arch]) -> None:
        self.arches = arches
        xs = [point.real for arch in arches for point in arch.points]
        ys = [point.imag for arch in arches for point in arch.points]
        self.left, self.right, self.bottom, self.top = min(xs), max(xs), min(ys), max(ys)

    def least(self, point: complex) -> float:
        x, y = point.real, point.imag
        return hypot(max(self.left - x, x - self.right, 0), max(self.bottom - y, y - self.top, 0))

    @cached_property
    def children(self) -> Sequence[Box | Arch]:
        if len(self.arches) <= 2:
            return self.arches
        axis = 1 if self.right - self.left > self.top - self.bottom else 1j
        arches = sorted(self.arches, key=lambda arch: (arch.points[0] / axis).real)
        return Box(arches[: len(arches) // 2]), Box(arches[len(arches) // 2 :])


def nearest(point: complex, within: Box | Arch) -> tuple[float, Arch, float]:
    """The least distance within TOLERANCE, the arch that has it, and about at which parameter."""
    # A lower bound, a tie-break, a box or an arch, and a part of that arch with the start and length of its range.
    order = count()
    heap: list[tuple[float, int, Box | Arch, Box | Arch, float, float]] = [(0, 0, within, within, 0, 1)]
    while True:
        _, _, whole, part, start, length = heappop(heap)
        if isinstance(part, Box):
            for child in part.children:
                heappush(heap, (child.least(point), -next(order), child, child, 0, 1))
        elif part.is_even and isinstance(whole, Arch):
            distance, along = part.to_chord(point)
            return distance, whole, start + along * length
        else:
            for offset, half in zip((start, start + length / 2), part.halves):
                heappush(heap, (half.least(point), -next(order), whole, half, offset, length / 2))


def is_within(source: Sequence[Arch], target: Sequence[Arch], limit: float) -> bool:
    """Whether source → target ≤ limit."""
    if not target:
        return False
    parts, box = list(source), Box(target)
    while parts:
        part = parts.pop()
        middle = part.halves[0].points[-1]
        distance, arch, _ = nearest(middle, box)
        if distance > limit:
            return False
        if distance + max(abs(point - middle) for point in part.points) <= limit + TOLERANCE:
            continue
        start, end = (nearest(point, arch)[2] for point in (part.points[0], part.points[-1]))
        if part.gap(arch.between(start, end)) > limit + 2 * TOLERANCE:
            parts += part.halves
    return True
