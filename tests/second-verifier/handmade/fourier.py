"""Claims about sines and cosines."""

from collections.abc import Iterator

from .cases import PRIME, Case, Json, Kind, certificate, content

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

    mirrored = "10*cos(t) + 2*cos(4*t) - 2*sin(7*t)", "10*sin(t) + 2*sin(4*t) + 2*cos(7*t)"
    pair = [certificate("fourier", "C3", claim(*c, None), name) for name, c in zip("ab", (ratchet, mirrored))]
    for relation, count, reverses, is_true in [
        ("similar", 3, True, True),
        ("similar", 3, False, False),
        ("congruent", 3, True, False),
        ("different", 0, None, False),
    ]:
        products: Json = {"images": [], "prime": PRIME}
        if reverses is not None:
            products["map"] = {"reverses": reverses, "angle": AT_ZERO}
        comparison = {"first": "a", "second": "b", "relation": relation, "count": count}
        file = content(*pair, comparisons=[comparison | {"claim": {"fourier": {"products": products}}}])
        yield Case(f"fourier: a mirror image as {relation}, with reverses {reverses}", file, is_true)
