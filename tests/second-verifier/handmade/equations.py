"""Claims about equations."""

from collections.abc import Iterator

from .cases import PRIME, Case, Json, Kind

ORIGIN = ["0", "0", "1"]
CIRCLES: Json = {"circles": {}}
true, false = Kind("implicit").true, Kind("implicit").false


def claim(equation: str, proof: Json, centre: list[str] = ORIGIN, **others: object) -> Json:
    squarefree = {"prime": PRIME, "line": [3, 5]}
    return {"equation": equation, "squarefree": squarefree, "centre": centre, "proof": proof} | others


def cyclic(terms: list[list[int]], chiral: list[list[int]]) -> Json:
    return {"cyclic": {"terms": terms, "chiral": chiral}}


def dihedral(terms: list[list[int]], point: list[str] = ORIGIN) -> Json:
    """With the x axis for a mirror."""
    return {"dihedral": {"terms": terms, "point": point, "direction": ["1", "0"]}}


def on_axis(*xs: int) -> list[list[str]]:
    return [[str(x), "0", "1"] for x in xs]


def factors(*listed: Json) -> Json:
    return {"factors": {"list": listed}}


def cases() -> Iterator[Case]:
    ellipse, aside, askew = "x^2 + 2*y^2 - 1", ["1", "0", "1"], ["1", "1", "1"]
    yield true("an ellipse", "D2", claim(ellipse, dihedral([[2, 0], [1, 1]])))
    # About those points, all but the conditions on the centre hold.
    yield false("a wrong centre", "D1", claim(ellipse, dihedral([[1, 0], [1, 1]], aside), aside))
    chiral = [[1, 0, 2], [0, 2, 1], [1, 1, 1]]
    yield false(
        "a wrong centre off the mirrors", "C1", claim(ellipse, cyclic([[1, 0], [1, 1]], chiral), askew)
    )
    yield true("a parabola", "D1", claim("-x + y^2", dihedral([[1, 0], [1, 1]])))
    yield false(
        "a wrong centre on the axis", "D1", claim("-x + y^2", dihedral([[1, 0], [1, 1]], aside), aside)
    )

    halves = [[2, 0], [1, 1]]
    yield false("a missing mirror", "C2", claim(ellipse, cyclic(halves, [[2, 0, 1], [0, 2, 1]])))
    turned = "x^2 + x*y + 2*y^2 - 1"
    yield false("a missing mirror, unbalanced", "C2", claim(turned, cyclic(halves, [[2, 0, 1], [1, 1, 1]])))
    yield false("missing turns", "D1", claim(ellipse, dihedral([[1, 0], [1, 1]])))
    yield false(
        "parallel lines without their mirror", "infinite", claim("x^2 - 1", {"lines": {"mirror": False}})
    )

    circle = {"polynomial": "x^2 + y^2 - 4", "points": on_axis(-3, 0, 3)}
    yield true("a circle", "infinite", claim("x^2 + y^2 - 4", CIRCLES, picture=factors(circle)))
    square = "x^4 + 2*x^2*y^2 - 8*x^2 + y^4 - 8*y^2 + 16"
    yield false("a square factor", "infinite", claim(square, CIRCLES))
    yield false(
        "a square factor, listed twice", "infinite", claim(square, CIRCLES, picture=factors(circle, circle))
    )

    # (x² + y² − 4)(x² + 2y² + 1). The picture is a circle.
    product, proof = "x^4 + 3*x^2*y^2 - 3*x^2 + 2*y^4 - 7*y^2 - 4", dihedral([[2, 0], [2, 2]])
    empty = {"polynomial": "x^2 + 2*y^2 + 1", "points": on_axis(-3, 0, 3)}
    irreducible = {"prime": PRIME, "roots": [], "lines": [[a, a * a + 1] for a in range(40)]}
    whole = {"polynomial": product, "points": on_axis(0, 3)}
    zigzag = whole | {"points": on_axis(-3, 0, 3, 1, 4)}
    yield true("a factor with no real points", "D2", claim(product, proof))
    by_patterns = factors(circle | {"irreducible": irreducible})
    yield true("an irreducible circle", "infinite", claim("x^2 + y^2 - 4", CIRCLES, picture=by_patterns))
    for name, picture in {
        "listed": factors(circle, empty),
        "left out": factors(circle),
        "in an irreducible product": factors(whole | {"irreducible": irreducible}),
        "with points out of order": factors(zigzag),
        "behind a branch": {"branch": on_axis(0, 3)},
    }.items():
        yield false(f"a factor with no real points, {name}", "D2", claim(product, proof, picture=picture))

    yield false("the zero polynomial as circles", "infinite", claim("0", CIRCLES))
    yield false("the zero polynomial as lines", "infinite", claim("0", {"lines": {"mirror": True}}))
    yield false("a constant", "infinite", claim("1", CIRCLES))
