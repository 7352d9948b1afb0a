"""Claims about sines and cosines."""

from collections.abc import Iterator

from .cases import PRIME, Case, Json, Kind, certificate, comparison, content

true, false = Kind("fourier").true, Kind("fourier").false
AT_ZERO = ["1", "0", "1"]


def claim(x: str, y: str, reversal: list[str] | None = AT_ZERO, denominator: str = "1") -> Json:
    curve = {"numerators": [x, y], "denominator": denominator}
    return {"curve": curve, "prime": PRIME, "base_point": 77} | ({"reversal": reversal} if reversal else {})


def cases() -> Iterator[Case]:
    star = "5*cos(t) + cos(59*t)", "5*sin(t) - sin(59*t)"
    yield true("a star", "D60", claim(*star))
    for group in "D30", "D120", "D61", "infinite":
        yield false(f"the forged order of {group}", group, claim(*star))
    # The coefficient that breaks the turns is a multiple of the prime.
    hidden = f"5*cos(t) + {PRIME}*cos(2*t) + cos(59*t)"
    yield false("an order that holds only modulo the prime", "D60", claim(hidden, star[1]))

    yield false("a base point that is not reduced", "D60", claim(*star) | {"base_point": PRIME})

    yield false("a missed reversal", "C60", claim(*star, None))
    late = "5*cos(t) + cos(59*t + 1/7*pi)", "5*sin(t) - sin(59*t + 1/7*pi)"
    yield true("a late reversal", "D60", claim(*late, ["cos(2/7*pi)", "-sin(2/7*pi)", "1"]))
    yield false("a missed late reversal", "C60", claim(*late, None))
    ratchet = "5*cos(t) + cos(4*t) + sin(7*t)", "5*sin(t) + sin(4*t) - cos(7*t)"
    yield true("a ratchet", "C3", claim(*ratchet, None))
    yield false("a reversal that is none", "D3", claim(*ratchet))
    yield false("an angle of zeros", "D3", claim(*ratchet, ["0", "0", "0"]))

    yield false("an improper curve that turns back", "D2", claim("cos(t)", "cos(2*t)"))
    # (u, u³) for u = cos t + cos 2t, whose half-turn is no map of t.
    cube = "3/4 + 9/4*cos(t) + 9/4*cos(2*t) + cos(3*t) + 3/4*cos(4*t) + 3/4*cos(5*t) + 1/4*cos(6*t)"
    yield false("an improper curve that hides a turn", "D1", claim("cos(t) + cos(2*t)", cube))
    # A circle, with 2 + cos 5t above and below.
    above = "2*cos(t) + 1/2*cos(4*t) + 1/2*cos(6*t)", "2*sin(t) - 1/2*sin(4*t) + 1/2*sin(6*t)"
    yield true("a quotient", "D5", claim(*above, denominator="3 + cos(5*t)"))
    yield false("an improper curve with a common factor", "D5", claim(*above, denominator="2 + cos(5*t)"))
    yield false("an ellipse about its focus", "D1", claim("cos(t)", "sin(t)", denominator="2 + cos(t)"))

    # (cos u + cos 2u, sin u) for u = t + a, where cos a is 3/5.
    shifted = "3/5*cos(t) - 4/5*sin(t) - 7/25*cos(2*t) - 24/25*sin(2*t)", "4/5*cos(t) + 3/5*sin(t)"
    yield true("a reversal at a rational angle", "D1", claim(*shifted, ["-7", "-24", "25"]))
    saddle = claim("cos(t)", "sin(t)")
    saddle["curve"]["numerators"].append("cos(2*t)")
    for group in "D2d", "D2h":
        file = content(certificate("fourier", "D4", saddle) | {"group": group})
        yield Case(f"fourier: a saddle as {group}", file, group == "D2d")
    yield from comparisons(claim(*ratchet, None))


def products(reverses: bool | None, **others: object) -> Json:
    stated = {} if reverses is None else {"map": {"reverses": reverses, "angle": AT_ZERO}}
    return {"fourier": {"products": {"images": [], "prime": PRIME} | stated | others}}


def comparisons(ratchet: Json) -> Iterator[Case]:
    mirrored = "10*cos(t) + 2*cos(4*t) - 2*sin(7*t)", "10*sin(t) + 2*sin(4*t) + 2*cos(7*t)"
    pair = [certificate("fourier", "C3", entry) for entry in (ratchet, claim(*mirrored, None))]
    yield comparison("a mirror image", pair, "similar", 3, products(True), True)
    yield comparison("a mirror image that runs the same way", pair, "similar", 3, products(False), False)
    yield comparison("a larger curve as congruent", pair, "congruent", 3, products(True), False)
    yield comparison("a missed similarity", pair, "different", 0, products(None), False)

    def rose(size: str, **field: object) -> Json:
        stated = claim(f"5*cos(t) + {size}cos(4*t) + cos(10*t)", f"5*sin(t) + {size}sin(4*t) + sin(10*t)")
        return certificate("fourier", "D3", stated | {"curve": stated["curve"] | field})

    root = {"polynomial": "theta^2 - 2", "interval": ["1", "2"]}
    pair = [rose("theta*", field=root)] * 2
    own, other = ["theta", "1"], ["-theta", "1"]
    yield comparison(
        "a curve and itself", pair, "congruent", 6, products(False, field=root, images=[own] * 2), True
    )
    halved = products(False, field=root, images=[own, ["3*theta", "3"]])
    yield comparison("an image with a denominator", pair, "congruent", 6, halved, True)
    for name, field, images in [
        ("the lower root", root, [own, other]),
        ("no root", root, [own, ["3", "2"]]),
        ("too few images", root, [own]),
    ]:
        forged = products(None, field=field, images=images)
        yield comparison(f"a curve told from itself by {name}", pair, "different", 0, forged, False)
    negative = [rose("theta*", field=root | {"interval": ["-2", "-1"]})] * 2
    forged = products(None, field=root, images=[other, own])
    yield comparison("a curve told from itself by the higher root", negative, "different", 0, forged, False)
    forged = products(False, field=root, images=[own] * 3)
    yield comparison("too many images", pair, "congruent", 6, forged, False)
