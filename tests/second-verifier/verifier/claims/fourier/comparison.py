"""The similarities between two curves of sines and cosines."""

from ...rejection import Rejection, require
from ...values import count, items, optional, pair, record, typed, variant
from ..polynomials import Embedding, Ring
from ..reals import read_theta
from ..results import DIFFERENT, Accepted, Parametric, Relation
from .certificate import Fourier
from .numbers import Numbers, read_angle
from .products import Products
from .series import root_order


def compare(value: object, first: Accepted, second: Accepted) -> Relation:
    def degrees(proof: object) -> Relation:
        record(proof, "")
        require(isinstance(first, Fourier) or isinstance(second, Fourier), "neither claim is `fourier`")
        require(degree(first) != degree(second), "the degrees do not differ")
        return DIFFERENT

    def products(proof: object) -> Relation:
        if not (isinstance(first, Fourier) and isinstance(second, Fourier)):
            raise Rejection("a claim is not `fourier`")
        return compare_products(proof, first, second)

    return variant(value, degrees=degrees, products=products)


def degree(accepted: Accepted) -> int:
    if isinstance(accepted, Parametric):
        return accepted.certificate.degree
    if isinstance(accepted, Fourier):
        return accepted.degree
    raise Rejection("a claim has no degree")


def compare_products(value: object, first: Fourier, second: Fourier) -> Relation:
    entries = record(value, "field? images prime map?")
    theta = read_theta(entries)
    ring = Ring(theta)
    images = list(items(entries["images"], lambda image: pair(image, ring.read)))
    require(
        len(images) == bool(first.theta.field) + bool(second.theta.field), "the images are too few or many"
    )
    require(not any(D.degree("theta") for _, D in images), "the denominator of an image is no integer")
    stated = optional(entries, "map", lambda entry: record(entry, "reverses angle"))
    angle = read_angle(stated["angle"], theta) if stated else []
    numbers = Numbers(theta, root_order(first.column + second.column + angle), count(entries["prime"]))
    a, b = (
        Products(
            side.column, numbers, Embedding(side.theta, ring, images.pop(0) if side.theta.field else None)
        )
        for side in (first, second)
    )
    require(a.shifts and b.shifts, "a curve is a circle")
    are_alike = (a.degree, len(a.frame), a.shifts) == (b.degree, len(b.frame), b.shifts)
    if not stated:
        is_refuted = not are_alike or all(numbers.refutes(a.equations(b, epsilon)) for epsilon in (1, -1))
        require(is_refuted, "a similarity is not excluded")
        return DIFFERENT
    epsilon = -1 if typed(stated["reverses"], bool) else 1
    require(are_alike and numbers.solves(numbers.angle(angle), a.equations(b, epsilon)), "the map is wrong")
    excess = b.size() * a.W**3 - a.size() * b.W**3
    require(numbers.is_zero(excess) or numbers.is_unit(excess), "the ratio is not shown")
    similarities = max(first.group.order or 0, second.group.order or 0)
    return Relation("congruent" if numbers.is_zero(excess) else "similar", similarities)
