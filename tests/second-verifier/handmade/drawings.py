"""Claims about drawings."""

from collections.abc import Iterator

from .cases import REDUCIBLE, Case, Json, Kind, certificate, content

true, false = Kind("drawing").true, Kind("drawing").false
X_AXIS = ["1", "0"]


def polygon(*corners: str) -> list[str]:
    return [f"bezier {start} {end}" for start, end in zip(corners, [*corners[1:], corners[0]])]


SQUARE = polygon("1 1", "-1 1", "-1 -1", "1 -1")
# One corner is 0.1 too far to the right.
DENTED = polygon("1.1 1", "-1 1", "-1 -1", "1 -1")


def exact(pieces: list[str], mirror: list[str] | None, *roots: str, **figure: object) -> Json:
    group: Json = {"centre": ["0", "0"], "roots": roots} | ({"mirror": mirror} if mirror else {})
    return {"figure": {"pieces": pieces} | figure, "exact": group}


def near(pieces: list[str], bound: str, error: str | None = None, **others: object) -> Json:
    """D4 about the origin, unless told otherwise."""
    fit = {"centre": ["0", "0"], "turns": 4, "mirror": X_AXIS, "bound": bound, "margin": "0.001"} | others
    if fit["turns"] is None or "only" in fit:
        del fit["mirror"]
    return {"figure": {"pieces": pieces} | ({"error": error} if error else {}), "near": fit}


def miss(at: list[str], gap: str, **figure: object) -> Json:
    claim = {"centre": ["0", "0"], "turn": [0, 1], "mirror": X_AXIS, "at": at, "gap": gap, "margin": "0.001"}
    return {"figure": {"pieces": DENTED} | figure, "miss": claim}


def cases() -> Iterator[Case]:
    yield from groups()
    yield from conics()
    yield from maximal_arcs()
    yield from bounds()


def groups() -> Iterator[Case]:
    yield true("a square", "D4", exact(SQUARE, X_AXIS))
    yield false("missing turns", "D2", exact(SQUARE, X_AXIS))
    yield false("missing mirrors", "C4", exact(SQUARE, None))
    yield false("a mirror that is none", "D4", exact(SQUARE, ["3/5", "4/5"]))
    yield false("a dropped piece", "D4", exact(SQUARE[1:], X_AXIS))
    whole = certificate("drawing", "D4", exact([*SQUARE, "bezier 0 0 1 0"], X_AXIS))
    hidden = certificate("drawing", "D4", exact(SQUARE, X_AXIS)) | {"digest": whole["digest"]}
    yield Case("drawing: a dropped piece under the old digest", content(hidden), False)
    yield false("a bent side", "D4", exact(["bezier 1 1 0 2 -1 1", *SQUARE[1:]], X_AXIS))
    yield true("a dot on a side", "D4", exact([*SQUARE, "bezier 1 1/3"], X_AXIS))
    yield true("a dot on a corner", "D4", exact([*SQUARE, "bezier 1 1"], X_AXIS))
    arch = ["bezier -1 0 0 2 1 0", "bezier 1/3 1/2"]
    yield true("a dot under an arch", "C1", exact(arch, None))
    yield false("a dot on the line of a side", "D4", exact([*SQUARE, "bezier 1 3"], X_AXIS))

    # Each spells 1 as θ in places. A verifier that takes the spellings for two numbers finds too few maps.
    for name, pieces in {
        "a side": ["bezier 0:1 -1 0:1 1", *SQUARE[:3]],
        "a corner": ["bezier 1 -1 0:1 1", *SQUARE[:3]],
        "a dot": ["bezier 1 0", "bezier 0:1 0", "bezier -1 0"],
    }.items():
        for group, mirror in ("C1", None), ("D1", X_AXIS):
            yield false(
                f"{name} in a reducible field as {group}", group, exact(pieces, mirror, field=REDUCIBLE)
            )


def conics() -> Iterator[Case]:
    """Whole ellipses have no ends. These lie askew and off the origin, so that each entry of a conic counts."""

    def ellipses(mirror: list[str] | None, *centres: tuple[int, int], form: str = "1 1/2 1") -> Json:
        claim = exact([f"arc {x + s} {y} {x - s} {y} {form}" for x, y in centres for s in (1, -1)], mirror)
        claim["exact"]["centre"] = ["3", "7"]
        return claim

    diagonal = ["0", "1"]
    yield true("an ellipse", "D2", ellipses(diagonal, (3, 7)))
    yield false("an ellipse as a circle", "infinite", ellipses(None, (3, 7)))
    yield false("an ellipse about another centre", "D2", ellipses(diagonal, (4, 8)))
    yield true("two ellipses along an axis", "D2", ellipses(diagonal, (1, 5), (5, 9)))
    yield true("two ellipses", "C2", ellipses(None, (0, 6), (6, 8)))
    yield true("two circles", "D2", ellipses(["4/5", "3/5"], (0, 6), (6, 8), form="1 0 1"))
    yield false("a circle about another centre", "infinite", ellipses(None, (4, 8), form="1 0 1"))
    lone = ["arc 1 0 -1 0 1/3 0 1/3", "large-arc -1 0 1 0 1/3 0 1/3", "bezier 0 0"]
    yield false("a lone circle about a dot", "infinite", exact(lone, None))


def maximal_arcs() -> Iterator[Case]:
    """Each forgery has the group that the drawing would have if its cuts were ends."""
    segment = ["bezier -2 0 1 0", "bezier 1 0 2 0"]
    yield true("a cut segment", "D2", exact(segment, X_AXIS))
    yield false("a segment that is not maximal", "D1", exact(segment, X_AXIS))
    parabola = ["bezier -2 4 -1/2 -2 1 1", "bezier 2 4 1 0 0 0"]
    yield true("a parabola drawn twice in part", "D1", exact(parabola, ["-1", "0"]))
    yield false("a parabola that is not maximal", "C1", exact(parabola, None))
    circle = ["arc 1 0 0 1 1 0 1", "weighted 0 1 1 -1 1 1 -1 0 2", "arc -1 0 1 0 1 0 1"]
    yield true("a cut circle", "infinite", exact(circle, None))
    yield false("a circle that is not maximal", "D1", exact(circle, ["-1", "0"]))

    # It runs from 0 to 4/3 and back to 1, and turns at t = 2/3.
    there_and_back = ["bezier 0 0 2 0 1 0", "bezier 0 0 -4/3 0"]
    yield true("a piece that turns back", "D2", exact(there_and_back, X_AXIS, "2/3"))
    yield false("a piece whose turn is not listed", "D1", exact(there_and_back, X_AXIS))
    lens = ["arc 1 0 -1 0 1/3 0 1/3", "arc -1 0 1 0 1/3 0 1/3"]
    yield true("a lens of lone arcs", "D2", exact(lens, X_AXIS))
    yield false("a lone circle as a lens", "D2", exact([lens[0], "large-" + lens[1]], X_AXIS))


def bounds() -> Iterator[Case]:
    yield true("a bound", None, near(DENTED, "0.102"))
    yield false("a bound that is too small", None, near(DENTED, "0.099"))
    yield true("a bound with an error", None, near(DENTED, "0.122", "0.01"))
    yield false("a bound that counts its error once", None, near(DENTED, "0.112", "0.01"))
    yield false("a negative error", None, near(DENTED, "0.05", "-0.1"))
    # An arc that is 0.1 high, and its chord.
    arcs = ["arc 0.3 0 -0.3 0 4 0 4", "bezier -0.3 0 0.3 0"]
    yield true("a bound for arcs", None, near(arcs, "0.102", turns=1))
    yield false("a bound for arcs that is too small", None, near(arcs, "0.099", turns=1))
    yield true("a bound for one turn", None, near(DENTED, "0.102", only=1))
    yield false("a bound for one turn that is too small", None, near(DENTED, "0.099", only=1))
    # The ends match, and the middle of one side is 0.1 out.
    bent = ["bezier 1 1 0 1.2 -1 1", *SQUARE[1:]]
    yield true("a bound between the ends", None, near(bent, "0.102"))
    yield false("a bound that is too small between the ends", None, near(bent, "0.099"))
    # The bulge of 0.1 is at t = 1/3, where no chord ends.
    bulging = ["bezier 1 1 0.5 1.225 -0.5 1 -1 1", *SQUARE[1:]]
    for margin in "0.01", "0.1", "1":
        yield false(f"a bound within a margin of {margin}", None, near(bulging, "0.0999", margin=margin))
    yield false("a bound below its margin", None, near(DENTED, "0.01", margin="1"))
    yield false("a negative bound", None, near(DENTED, "-1", turns=1, only=0))
    yield false("a bound with a dropped piece", None, near(DENTED[1:], "0.5"))

    motif = {"reach": "0.102", "pieces": ["bezier 1 0 1 1"], "radii": []}
    yield true("a motif", None, near(DENTED, "0.204", motif=motif))
    yield false("a motif whose bound is too small", None, near(DENTED, "0.19", motif=motif))
    yield false(
        "a motif whose reach is too small", None, near(DENTED, "0.3", motif=motif | {"reach": "0.09"})
    )
    yield false("a motif with a dropped piece", None, near(DENTED[1:], "0.204", motif=motif))
    yield false("an empty motif", None, near(DENTED, "0.204", motif=motif | {"pieces": []}))
    ring = {"reach": "0.22", "pieces": [], "radii": ["1.2"]}
    yield true("a square as a ring", None, near(SQUARE, "0.43", turns=None, motif=ring))
    yield false("a ring whose bound is too small", None, near(SQUARE, "0.41", turns=None, motif=ring))

    yield true("a miss", None, miss(["1.1", "1"], "0.09"))
    yield false("a miss that is too wide", None, miss(["1.1", "1"], "0.1"))
    yield false("a miss just off the drawing", None, miss(["1.1022", "1"], "0.09"))
    yield false("a miss off the drawing", None, miss(["2", "1"], "0.5"))
    yield true("a miss with an error", None, miss(["1.1", "1"], "0.07", error="0.01"))
    yield false("a miss that counts its error once", None, miss(["1.1", "1"], "0.085", error="0.01"))
    yield true("a miss inside one of the arcs", None, miss(["0.14", "0.08"], "0.07", pieces=arcs))
    # The segment from −1 to √2.
    figure = {"pieces": ["bezier -1 0 0:1 0"], "field": {"polynomial": "theta^2 - 2", "interval": ["1", "2"]}}
    yield true("a bound in a field", None, near([], "0.416", turns=2) | {"figure": figure})
    yield false("a bound in a field that is too small", None, near([], "0.414", turns=2) | {"figure": figure})
