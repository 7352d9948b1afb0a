"""Claims about families. The certificates of parametrized instances come from the engine."""

from collections.abc import Iterator

from . import equations
from .cases import REDUCIBLE, Case, Certify, Json, Kind
from .equations import ORIGIN, cyclic, dihedral

true, false = Kind("family").true, Kind("family").false
IN_T = {"frame": [["1", "0"], ["0", "1"]]}


def instance(value: int, **result: Json) -> Json:
    return {"values": [str(value)], "denominator": "1", "result": result}


def claim(figure: Json, sample: Json, proof: Json, **others: object) -> Json:
    known = {"constants": ["a"], "figure": figure, "sample": sample, "proof": proof}
    return known | {"special": [], "complete": False} | others


def curve(x: str, y: str, **others: object) -> Json:
    return {"curve": {"numerators": [x, y], "denominator": "1"} | others}


def cases(certify: Certify) -> Iterator[Case]:
    yield from of_curves(certify)
    yield from of_equations()


def of_curves(certify: Certify) -> Iterator[Case]:
    even, lopsided = (certify(f"c(t) = (t, {y})") for y in ("t^4", "t^4 + t"))
    quartics = curve("t", "a1*t + t^4")
    yield true("quartics", "C1", claim(quartics, instance(1, curve=lopsided), {"turns": 1}))
    at_zero = instance(0, curve=even)
    yield false("a map that holds only at the sample", "D1", claim(quartics, at_zero, IN_T | {"turns": 2}))
    yield false("a sample with more maps", "D1", claim(quartics, at_zero, {"turns": 1}))
    yield false(
        "a sample of another curve",
        "C1",
        claim(curve("t", "a1*t^4"), instance(1, curve=lopsided), {"turns": 1}),
    )

    general = claim(quartics, instance(1, curve=lopsided), {"turns": 1})
    proofs: dict[str, Json] = {
        "a direction": {"direction": ["1", "0"]},
        "a centre": {"centre": ORIGIN},
        "a reversal without a frame": {"reversal": ["1", "1"]},
        "a frame of norm 0": {"radicand": "9", "frame": [["delta + 3", "0"], ["0", "1"]]},
        "a frame that degenerates": {"frame": [["a1 - 1", "0"], ["0", "1"]]},
    }
    for name, proof in proofs.items():
        yield false(f"a curve with {name}", "C1", general | {"proof": proof | {"turns": 1}})
    nameless = claim(curve("t", "t^4 + t"), general["sample"] | {"values": []}, {"turns": 1}, constants=[])
    yield false("no constants", "C1", nameless)
    yield false("turns without a frame", "D1", claim(quartics, at_zero, {"turns": 2}))
    circle = certify("c(t) = ((1 - t^2)/(1 + t^2), 2t/(1 + t^2))")
    ellipses = curve("-a1*t^2 + a1", "2*t", denominator="t^2 + 1")
    yield false(
        "a circle only at the sample", "infinite", claim(ellipses, instance(1, curve=circle), {"turns": 1})
    )

    # y = u⁴ + u for u = t + a t², whose mirror t = −1/(2a) runs off as a tends to 0.
    mirrored = curve("t", "a1^4*t^8 + 4*a1^3*t^7 + 6*a1^2*t^6 + 4*a1*t^5 + a1*t^2 + t^4 + t")
    yield false("the degree drops", "C1", claim(mirrored, instance(0, curve=lopsided), {"turns": 1}))

    listed = claim(quartics, instance(1, curve=lopsided), IN_T | {"turns": 1}, complete=True)
    yield true("a complete list", "C1", listed | {"special": [at_zero]})
    yield false("a special value left out", "C1", listed)
    yield false("a special value passed off as no curve", "C1", listed | {"special": [instance(0, none={})]})
    # With a = ±1 listed twice over, a count of values would come out right.
    twice = claim(
        curve("t", "a1^2*t + t^4 - t"), instance(0, curve=certify("c(t) = (t, t^4 - t)")), IN_T | {"turns": 1}
    )
    both, same = ([instance(a, curve=even) for a in values] for values in ((-1, 1), (1, 1)))
    yield true("two special values", "C1", twice | {"complete": True, "special": both})
    yield false("one special value listed twice", "C1", twice | {"complete": True, "special": same})

    part = certify("c(t) = (t, t^2), t in [0, 1]")
    arc, mirror = part["curve"]["arc"], IN_T | {"turns": 2}
    yield true("an arc", "D1", claim(curve("t", "a1*t^2", arc=arc), instance(1, curve=part), mirror))
    for name, ends in ("the rest of the line", [["0", "-1"], arc[1]]), ("a free end", [arc[0], ["a1", "1"]]):
        yield false(
            f"an arc with {name}",
            "D1",
            claim(curve("t", "a1*t^2", arc=ends), instance(1, curve=part), mirror),
        )
    for name, figure in {
        "no arc": curve("t", "a1*t^2"),
        "another arc": curve("t", "a1*t^2", arc=[["-1", "1"], arc[1]]),
    }.items():
        yield false(f"a part for a family with {name}", "D1", claim(figure, instance(1, curve=part), mirror))
    line, segment = (certify(f"c(t) = (t, t){domain}") for domain in ("", ", t in [0, 1]"))
    yield true("lines", "infinite", claim(curve("t", "a1*t"), instance(1, curve=line), {"turns": 1}))
    segments = curve("t", "a1*t", arc=arc)
    yield false("parts of lines", "infinite", claim(segments, instance(1, curve=segment), {"turns": 1}))
    vanishing = curve("a1*t", "a1*t^4", denominator="a1")
    yield false(
        "a sample that is nowhere defined", "C1", claim(vanishing, instance(0, curve=lopsided), {"turns": 1})
    )
    nowhere = {"special": [instance(0, curve=lopsided)]}
    yield false(
        "a special value that is nowhere defined",
        "D1",
        claim(vanishing, instance(1, curve=even), mirror) | nowhere,
    )
    rootless = {"frame": [["delta", "0"], ["0", "1"]], "turns": 1}
    yield false("delta without a radicand", "C1", general | {"proof": rootless})


def of_equations() -> Iterator[Case]:
    def family(equation: str, value: int, sample: Json, proof: Json, **others: object) -> Json:
        return claim(
            {"equation": equation}, instance(value, equation=sample), {"centre": ORIGIN} | proof, **others
        )

    ellipse = equations.claim("2*x^2 + y^2 - 1", dihedral([[2, 0], [1, 1]]))
    all_four = {"turns": 2, "reversal": ["1", "1"]}
    yield true("ellipses", "D2", family("a1*x^2 + y^2 - 1", 2, ellipse, all_four))
    square = equations.claim("x^4 + y^4 - 1", dihedral([[4, 0], [2, 2]]))
    quarter = all_four | {"turns": 4}
    yield false("a turn only at the sample", "D4", family("a1*x^4 + y^4 - 1", 1, square, quarter))
    circle = equations.claim("x^2 + y^2 - 1", equations.CIRCLES)
    yield true("circles", "infinite", family("-a1 + x^2 + y^2", 1, circle, {"turns": 0}))
    yield false(
        "circles with a reversal", "infinite", family("-a1 + x^2 + y^2", 1, circle, all_four | {"turns": 0})
    )
    lines = equations.claim("x^2 - 1", {"lines": {"mirror": True}})
    parallel = claim(
        {"equation": "-a1 + x^2"}, instance(1, equation=lines), {"direction": ["0", "1"], "turns": 0}
    )
    yield true("parallel lines", "infinite", parallel)
    yield false(
        "parallel lines with turns", "infinite", parallel | {"proof": parallel["proof"] | {"turns": 2}}
    )
    yield false(
        "parallel lines only at the sample",
        "infinite",
        parallel | {"figure": {"equation": "a1*y - a1 + x^2 - y"}},
    )
    chiral = "a1*x^3*y - a1*x*y^3 + x^4 + y^4 - 1"
    yield false("a mirror only at the sample", "D4", family(chiral, 0, square, quarter))

    # In each family below, a general member has a mirror. The samples have none.
    trivial = cyclic([[1, 0], [2, 2]], [[1, 0, 2], [1, 3, 1], [2, 2, 1]])
    lopsided, identity = equations.claim("x + y^4 + y", trivial), {"turns": 1}
    along_x = identity | {"direction": ["1", "0"]}
    yield true("a direction", "C1", family("a1*x + y^4 + y", 1, lopsided, along_x))
    escaping = "a1*x^2 + x + y^4 + y"
    yield false("a symmetry escapes", "C1", family(escaping, 0, lopsided, identity))
    yield false("a symmetry escapes along the axis", "C1", family(escaping, 0, lopsided, along_x))
    higher = "a1^4*y^8 + 4*a1^3*y^7 + 6*a1^2*y^6 + 4*a1*y^5 + a1*y^2 + x + y^4 + y"
    yield false("the degree of an equation drops", "C1", family(higher, 0, lopsided, along_x))

    # The coefficient of x² is a at the real θ. At the sample it is 1 − θ, which is not zero in the ring.
    sample = equations.claim("theta*x + y^4 + y", trivial, field=REDUCIBLE)
    yield equations.true("a reducible field", "C1", sample)
    escaping = "a1*x^2 - theta*x^2 + x^2 + theta*x + y^4 + y"
    yield false(
        "a symmetry escapes in a reducible field", "C1", family(escaping, 0, sample, along_x, field=REDUCIBLE)
    )
    # The two equations agree only where θ is 0. At the real θ the family is x³y + xy³ + a.
    sample = equations.claim("-theta*x^4 + x^4 + x^3*y + x + 2*y^4 + y", trivial, field=REDUCIBLE)
    yield equations.true("a first coefficient that is zero at theta", "C1", sample)
    other = (
        "theta*a1 - theta*x^4 + x^4 + x^3*y + theta*x*y^3 - theta*x + x - 2*theta*y^4 + 2*y^4 - theta*y + y"
    )
    yield false("a sample of another equation", "C1", family(other, 1, sample, identity, field=REDUCIBLE))
