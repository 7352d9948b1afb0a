"""The real points of an equation have its symmetries and no more."""

from collections.abc import Sequence
from itertools import pairwise
from math import prod

from flint import nmod_poly

from ...rejection import require
from ...values import count, items, optional, pair, record, variant
from ..polynomials import XY, Embedding, Poly, Ring
from ..reals import read_theta
from ..residues import Residues
from .terms import Point, read_equation, read_point


def check_picture(F: Poly, value: object, needs_only_a_branch: bool) -> bool:
    """Returns whether it has `factors`."""

    def branch(points: object) -> bool:
        require(needs_only_a_branch, "a branch is not enough")
        check_alternation(F, pair(points, lambda point: read_point(F.ring, point)))
        return False

    return variant(value, branch=branch, factors=lambda factors: check_factors(F, factors))


def carry(equation: Poly, ring: Ring, owner: dict[str, object]) -> Poly:
    """Into a ring, by the key `image`."""
    image = optional(owner, "image", lambda entry: pair(entry, ring.read))
    carried = Embedding(equation.ring.theta, ring, image)(equation)
    require(carried.degree(*XY) == equation.degree(*XY), "the degree changes with the field")
    return carried


def check_factors(F: Poly, value: object) -> bool:
    entries = record(value, "extension? list")
    if extension := optional(entries, "extension", lambda entry: record(entry, "field image?")):
        F = carry(F, Ring(read_theta(extension)), extension)
    listed = items(entries["list"], lambda entry: record(entry, "polynomial points irreducible?"))
    factors = [read_equation(F.ring, entry["polynomial"]) for entry in listed]
    require(sum(factor.degree(*XY) for factor in factors) == F.degree(*XY), "the degrees do not add up")
    product = prod(factors[1:], start=factors[0])
    top = max(F.by(*XY))
    A, B = product.by(*XY).get(top, F.ring(0)), F.by(*XY)[top]
    require(A.sign() and B.sign() and not B * product - A * F, "the factors do not give the equation")
    for factor, entry in zip(factors, listed):
        points = items(entry["points"], lambda point: read_point(F.ring, point))
        check_alternation(factor, points)
        if "irreducible" in entry:
            check_irreducible(factor, entry["irreducible"])
        else:
            require(len(points) == factor.degree(*XY) + 1, "a factor has the wrong number of points")
            check_in_line(points)
    return True


def check_alternation(polynomial: Poly, points: Sequence[Point]) -> None:
    degree = polynomial.degree(*XY)
    signs = [polynomial.at({"x": x, "y": y}, denominator, degree).sign() for x, y, denominator in points]
    require(len(signs) > 1 and all(a * b < 0 for a, b in pairwise(signs)), "the points do not alternate")


def check_in_line(points: Sequence[Point]) -> None:
    steps = [(b[0] * a[2] - a[0] * b[2], b[1] * a[2] - a[1] * b[2]) for a, b in pairwise(points)]
    u, v = steps[0]
    are_in_order = all(not u * y - v * x and (u * x + v * y).sign() > 0 for x, y in steps)
    require(are_in_order, "the points are not in order on a line")


def on_line(polynomial: Poly, line: object, prime: int) -> Poly:
    a, b = pair(line, count)
    require(max(a, b) < prime, "a line is not below its prime")
    ring = polynomial.ring
    return polynomial.at({"y": ring.variable("x") * a + b}, ring(1), polynomial.degree("y"))


def check_irreducible(factor: Poly, value: object) -> None:
    entries = record(value, "prime roots lines")
    theta, d = factor.ring.theta, factor.degree(*XY)
    residues = Residues(theta, count(entries["prime"]))
    roots = sorted(int(root) for root, _ in residues.f.roots())
    require(len(roots) == theta.degree, "the field does not split modulo the prime")
    require(list(items(entries["roots"], count)) == (roots if theta.field else []), "the roots are wrong")
    lines = items(entries["lines"], lambda line: on_line(factor, line, residues.prime))
    require(len(lines) <= 256, "there are too many lines")
    restrictions = [[residues(c) for c in line.coefficients("x", d)] for line in lines]
    for root in roots:
        # Bit k is set while each pattern has a part with the sum k.
        common_sums, has_point = (1 << d) - 2, False
        for coefficients in restrictions:
            h = nmod_poly([int(c(root)) for c in coefficients], residues.prime)
            if h.degree() < d or h.gcd(h.derivative()).degree():
                continue
            sums = 1
            for irreducible, _ in h.factor()[1]:
                sums |= sums << irreducible.degree()
            common_sums, has_point = common_sums & sums, has_point or bool(sums & 2)
        require(has_point and not common_sums, "a factor is not shown irreducible")
