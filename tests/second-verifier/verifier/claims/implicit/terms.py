"""The centre of an equation, and its terms about a point."""

from math import factorial

from ...rejection import require
from ...values import count, items, pair
from ..polynomials import XY, Poly, Ring

HIGHEST_DEGREE = 128

Point = tuple[Poly, Poly, Poly]
Index = tuple[int, int]
Product = list[tuple[int, int, int]]


def read_equation(ring: Ring, value: object) -> Poly:
    equation = ring.read(value, *XY)
    require(1 <= equation.degree(*XY) <= HIGHEST_DEGREE, "an equation's degree is not from 1 to 128")
    return equation


def read_point(ring: Ring, value: object) -> Point:
    x, y, denominator = items(value, ring.read, 3)
    require(denominator.sign() > 0, "the denominator of a point is not positive")
    return x, y, denominator


def read_index(value: object) -> Index:
    j, k = pair(value, count)
    require(j + k <= HIGHEST_DEGREE, "a term's degree is too high")
    return j, k


def read_product(value: object) -> Product:
    factors = items(value, lambda factor: items(factor, count, 3))
    require(all(e <= 1024 for _, _, e in factors), "a product's exponent is too high")
    return [(*read_index([j, k]), e) for j, k, e in factors]


def is_balanced(product: Product) -> bool:
    return sum(e * (j - k) for j, k, e in product) == 0 and sum(e for _, _, e in product) % 2 == 0


def pairing(a: Poly, b: Poly) -> Poly:
    """⟨A, B⟩"""
    left, right = a.by(*XY), b.by(*XY)
    products = (
        left[i, j] * right[i, j] * (factorial(i) * factorial(j)) for i, j in left.keys() & right.keys()
    )
    return sum(products, a.ring(0))


def expansion(F: Poly, point: Point) -> Poly:
    x, y = map(F.ring.variable, XY)
    return F.at({"x": x + point[0], "y": y + point[1]}, point[2], F.degree(*XY))


def check_centre(F: Poly, G: Poly) -> bool:
    """G is the expansion about the centre. Returns whether the equation is straight."""
    n = F.degree(*XY)
    P, Q = (G.form(n).derivative(name) for name in XY)
    below = G.form(n - 1)
    require(not pairing(below, P) and not pairing(below, Q), "the centre is wrong")
    PP, PQ, QQ = pairing(P, P), pairing(P, Q), pairing(Q, Q)
    if (PP * QQ - PQ * PQ).sign():
        return False
    H = F.derivative("x") * QQ - F.derivative("y") * PQ if QQ.sign() else F.derivative("y")
    if not H:
        return True
    m = H.degree(*XY)
    require(
        H.form(m).is_nonzero() and not pairing(G.form(m), H.form(m)), "the centre is wrong along the axis"
    )
    return False


class Terms:
    """The c(j, k) of an expansion. They are complex numbers, with `delta` for i."""

    def __init__(self, G: Poly) -> None:
        self.ring = ring = G.ring.with_root(-1)
        self.i = ring.variable("delta")
        z, conjugate = map(ring.variable, XY)
        images = {"x": z + conjugate, "y": self.i * (conjugate - z)}
        self.occurring = {(j, k): c for (j, k), c in G.at(images, ring(1), G.degree(*XY)).by(*XY).items()}

    def __getitem__(self, index: Index) -> Poly:
        return self.occurring.get(index, self.ring(0))

    def lowest(self) -> Index:
        """The term of least weight, and of those the one of least degree."""
        return min(self.occurring, key=lambda index: (index[0] - index[1], sum(index)))

    def value(self, product: Product) -> Poly:
        result = self.ring(1)
        for j, k, e in product:
            result *= self[j, k] ** e
        return result

    def read_direction(self, value: object) -> Poly:
        real, imaginary = pair(value, self.ring.read)
        u = real + self.i * imaginary
        require(u.is_nonzero(), "a direction is zero")
        return u
