"""A certificate for sines and cosines: properness, the reversal, and the name of the group."""

from dataclasses import dataclass
from math import gcd

from flint import nmod_poly

from ...rejection import Rejection, require
from ...values import count, items, optional, record
from ..polynomials import Poly, cross, dot
from ..reals import Theta, read_theta
from ..results import INFINITE, Claim, Group
from .numbers import Numbers, read_angle
from .products import Products
from .series import Series, read_series, root_order


@dataclass
class Fourier(Claim):
    group: Group
    theta: Theta
    column: list[Series]
    degree: int


def check(value: object) -> Fourier:
    entries = record(value, "curve prime base_point reversal?")
    curve = record(entries["curve"], "field? numerators denominator")
    theta = read_theta(curve)
    numerators = items(curve["numerators"], lambda text: read_series(text, theta.degree))
    require(len(numerators) in (2, 3), "the dimension is not 2 or 3")
    column = [*numerators, read_series(curve["denominator"], theta.degree)]
    reversal = optional(entries, "reversal", lambda angle: read_angle(angle, theta))
    numbers = Numbers(theta, root_order(column + (reversal or [])), count(entries["prime"]))
    products, is_polynomial = Products(column, numbers), not any(wave.f for wave in column[-1])
    check_proper(products, is_polynomial, count(entries["base_point"]))
    require(is_polynomial or products.shifts != 1, "a quotient has no shift")

    if products.shifts == 0:
        require(not reversal, "a circle has a reversal")
        group = INFINITE
    else:
        equations, angle = products.equations(products, -1), numbers.angle(reversal) if reversal else None
        if angle:
            require(numbers.solves(angle, equations), "the reversal is no symmetry")
        else:
            require(numbers.refutes(equations), "a reversal is not excluded")
        group = group_of(products, angle, len(numerators))
    return Fourier(group, theta, column, products.degree)


def check_proper(curve: Products, is_polynomial: bool, base_point: int) -> None:
    numbers, residues, d = curve.numbers, curve.numbers.residues, curve.degree
    require(base_point < residues.prime, "the base point is not below the prime")
    if is_polynomial and numbers.is_unit(*cross(curve.X[d], curve.X[-d])):
        require(gcd(*(k for k, X in curve.X.items() if numbers.is_unit(*X))) == 2, "the curve is not proper")
        return
    rows = {(k + d) // 2: [residues(c) for c in (*X, curve.w[k])] for k, X in curve.X.items()}
    *x0, w0 = (
        sum((row[i] * pow(base_point, j, residues.prime) for j, row in rows.items()), residues.zero)
        for i in range(4)
    )
    levels = [{j: (w0 * row[i] - x0[i] * row[3]) % residues.f for j, row in rows.items()} for i in range(3)]
    require(any(residues.is_unit(level[d]) for level in levels), "no level has the full degree")
    require(residues.gcd_degree(levels) == 1, "the curve is not shown proper")


def traces(curve: Products, angle: tuple[Poly, Poly, Poly]) -> list[nmod_poly]:
    """T(0) and T(1)."""
    residues, n, k0 = curve.numbers.residues, curve.shifts, curve.pivot
    vectors = [curve.Y[j] for j in curve.frame]
    v = [*vectors, cross(vectors[0], vectors[1])][:3]
    # By Cramer's rule, replacing a column is a product with the cross product of the other two.
    duals = [cross(v[1], v[2]), cross(v[2], v[0]), cross(v[0], v[1])]
    below = residues(curve.w[-k0] * dot(v[0], duals[0]))
    require(residues.is_unit(below), "the trace has no unit below")
    sums = [residues.zero, residues.zero]
    for j, dual in zip(curve.frame, duals):
        power, r = divmod((j - k0) // 2, n)
        if r < 2:
            above = residues(curve.w[k0] * dot(curve.Y[-j], dual))
            turn = (residues(angle[0]), -power), (residues(angle[2]), power)
            sums[r] += residues.product((above, 1), (below, -1), *turn)
    return sums


def group_of(curve: Products, angle: tuple[Poly, Poly, Poly] | None, dimension: int) -> Group:
    n, residues = curve.shifts, curve.numbers.residues
    exponents = [(j - curve.pivot) // 2 for j in curve.frame]
    is_improper = sum(exponents) % n != 0
    is_level = is_improper and n % 4 == 2 and any(e % 2 == 0 for e in exponents)
    mean, has_inversion = None, False
    if angle:
        T = traces(curve, angle)
        mean = next((value for value in range(-3, 2) if T[0] == residues.one * value), None)
        if mean is None:
            raise Rejection("the mean trace of the reversals is impossible")
        if len(exponents) == 3 and n == 2 and not is_improper and mean != 1 and T[1] != residues.zero:
            require(residues.is_unit(T[1]), "T(1) is no unit")
            has_inversion = True
    order = 2 * n if angle else n
    if len(exponents) == 3:
        return Group("C2h" if has_inversion else name_in_space(n, is_improper, is_level, mean), order)
    if angle:
        name = "C2" if (n, mean) == (1, -2) else f"D{n}"
    else:
        name, order = ("D1", 2) if is_improper else (f"C{n}", n)
    if dimension == 2:
        return Group(name, order)
    return Group({"C1": "Cs", "D1": "C2v"}.get(name, name + "h"), 2 * order)


def name_in_space(n: int, is_improper: bool, is_level: bool, mean: int | None) -> str:
    """`mean` is T(0), or None without a reversal."""
    if mean is None:
        if not is_improper:
            return f"C{n}"
        name = f"C{n // 2}h" if is_level else f"S{n}"
        return {"C1h": "Cs", "S2": "Ci"}.get(name, name)
    if n == 1:
        return {-1: "C2", 1: "Cs"}.get(mean, "Ci")
    if is_improper and n == 2:
        return "C2v" if is_level and mean == 0 else "C2h"
    if is_improper:
        return f"D{n // 2}{'h' if is_level else 'd'}"
    return f"C{n}v" if mean == 1 else f"D{n}"
