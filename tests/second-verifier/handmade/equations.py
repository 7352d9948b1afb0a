"""Claims about equations."""

from collections.abc import Iterator

from .cases import PRIME, Case, Json, Kind, certificate, comparison

ORIGIN = ["0", "0", "1"]
CIRCLES: Json = {"circles": {}}
IRREDUCIBLE = {"prime": PRIME, "roots": [], "lines": [[a, a * a + 1] for a in range(40)]}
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
    yield from certificates()
    yield from comparisons()


def certificates() -> Iterator[Case]:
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
    yield false("a mirror that keeps only the constant", "D2", claim("x*y - 1", dihedral([[2, 0], [0, 0]])))
    yield false("turns that are none", "D4", claim("x^4 + x^2 + y^4 - 1", dihedral([[4, 0], [2, 2]])))
    yield false("no turns", "D0", claim("x^2 + y^2 - 1", dihedral([[1, 1], [0, 0]])))
    yield false("an ellipse as circles", "infinite", claim(ellipse, CIRCLES))
    yield false("an ellipse as lines", "infinite", claim(ellipse, {"lines": {"mirror": True}}))
    yield false("parallel lines as a finite group", "D2", claim("x^2 - 1", dihedral(halves)))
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
    whole = {"polynomial": product, "points": on_axis(0, 3)}
    zigzag = whole | {"points": on_axis(-3, 0, 3, 1, 4)}
    yield true("a factor with no real points", "D2", claim(product, proof))
    by_patterns = factors(circle | {"irreducible": IRREDUCIBLE})
    yield true("an irreducible circle", "infinite", claim("x^2 + y^2 - 4", CIRCLES, picture=by_patterns))
    for name, picture in {
        "listed": factors(circle, empty),
        "left out": factors(circle),
        "in an irreducible product": factors(whole | {"irreducible": IRREDUCIBLE}),
        "with points out of order": factors(zigzag),
        "with too few points": factors(whole | {"points": on_axis(-3, 0, 3)}),
        "with points off the line": factors(
            whole | {"points": [*on_axis(-3, -1), ["0", "5", "1"], *on_axis(1, 3)]}
        ),
        "with another in its place": factors(circle, circle | {"polynomial": "x^2 + 2*y^2 - 1"}),
        "behind a branch": {"branch": on_axis(0, 3)},
    }.items():
        yield false(f"a factor with no real points, {name}", "D2", claim(product, proof, picture=picture))

    yield false("the zero polynomial as circles", "infinite", claim("0", CIRCLES))
    yield false("the zero polynomial as lines", "infinite", claim("0", {"lines": {"mirror": True}}))
    yield false("a constant", "infinite", claim("1", CIRCLES))


def comparisons() -> Iterator[Case]:
    def ellipse(equation: str) -> Json:
        picture = factors({"polynomial": equation, "points": on_axis(-9, 0, 9)})
        return certificate("implicit", "D2", claim(equation, dihedral([[2, 0], [1, 1]]), picture=picture))

    def terms(reason: Json, centre: list[str] = ORIGIN) -> Json:
        return {"implicit": {"terms": {"sides": [{"centre": ORIGIN}, {"centre": centre}], "reason": reason}}}

    def similar(scale: str, direction: str = "1") -> Json:
        return {"similar": {"opposite": False, "scale": [scale, "1"], "direction": [direction, "0"]}}

    small, large, thin = map(ellipse, ["x^2 + 2*y^2 - 1", "x^2 + 2*y^2 - 4", "x^2 + 3*y^2 - 1"])
    yield comparison("a larger ellipse", [small, large], "similar", 4, terms(similar("16")), True)
    yield comparison("a wrong scale", [small, large], "congruent", 4, terms(similar("1")), False)
    yield comparison("a wrong angle", [small, large], "similar", 4, terms(similar("16", "-1")), False)
    doubled = terms(similar("16"), ["0", "0", "2"])
    yield comparison("a scale hidden in the centre", [small, small], "similar", 4, doubled, False)
    sizes: Json = {"sizes": [[[2, 0, 1]], [[1, 1, 1]]]}
    yield comparison("a thinner ellipse", [small, thin], "different", 0, terms(sizes), True)
    unbalanced = [[2, 0, 1], [1, 1, 1]]
    for name, second, reason in [
        ("equal sizes", large, terms(sizes)),
        ("sizes of two degrees", large, terms({"sizes": [[[2, 0, 1]], [[0, 0, 1]]]})),
        ("sizes of two lengths", ellipse("2*x^2 + 4*y^2 - 2"), terms({"sizes": [[[0, 0, 1]], [[0, 0, 2]]]})),
        ("unbalanced angles", ellipse("2*x^2 + y^2 - 1"), terms({"angles": [unbalanced] * 2})),
        ("angles of an odd product", ellipse("-x^2 - 2*y^2 + 1"), terms({"angles": [[[1, 1, 1]]] * 2})),
        ("equal angles", large, terms({"angles": [[[1, 1, 2]]] * 2})),
        ("a term that both lack", large, terms({"missing": [1, 0]})),
        ("a term that both have", large, terms({"missing": [2, 0]})),
        ("a term about a wrong centre", large, terms({"missing": [1, 0]}, ["1", "0", "1"])),
        ("one outline", large, {"implicit": {"outline": {}}}),
    ]:
        yield comparison(
            f"similar ellipses told apart by {name}", [small, second], "different", 0, reason, False
        )

    # A chiral curve, whose equation is only negated. No mirror image of it is similar, but it is itself.
    chiral = [[1, 0, 2], [1, 3, 1], [2, 2, 1]]
    pair = []
    for equation in "x + y^4 + y", "-x - y^4 - y":
        picture = factors({"polynomial": equation, "points": on_axis(-1, 1), "irreducible": IRREDUCIBLE})
        pair.append(
            certificate("implicit", "C1", claim(equation, cyclic([[1, 0], [2, 2]], chiral), picture=picture))
        )
    odd = terms({"angles": [[[2, 2, 1]], chiral]})
    yield comparison("a curve told from itself by its sign", pair, "different", 0, odd, False)
