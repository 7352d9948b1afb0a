"""Many icons, and single drawings of many pieces. Each is an outline of segments, cubics and arcs."""

import cmath
import json
import math
import random
from pathlib import Path

from harness import Bench, certificate, table

# Each with its turns, whether it has mirrors, and the key of the certificate that must state them.
KINDS = {
    "no symmetry": (1, False, "exact"),
    "an exact mirror": (1, True, "exact"),
    "D5 within rounding": (5, True, "near"),
}
ICON_PIECES = 30


def outline(rng: random.Random, pieces: int, turns: int, has_mirror: bool) -> str:
    """Path data to three places. Its pieces have the same size whatever their number."""
    steps = pieces // (turns * (1 + has_mirror))
    waves = [(k * turns, rng.uniform(0.05, 0.15), rng.uniform(0, math.tau)) for k in (1, 2, 3)]

    def point(step: float) -> complex:
        angle = math.tau * step / pieces
        radius = pieces / 3 * (1 + sum(size * math.cos(k * angle + phase) for k, size, phase in waves))
        return cmath.rect(radius + rng.uniform(-0.7, 0.7), angle)

    ends = [point(step) for step in range(steps + 1)]
    motif = [
        (rng.choice("LLCCA"), [ends[k], point(k + 1 / 3), point(k + 2 / 3), ends[k + 1]])
        for k in range(steps)
    ]
    data = []
    for turn in (cmath.rect(1, math.tau * k / turns) for k in range(turns)):
        for flip in range(1 + has_mirror):
            for index, (command, points) in enumerate(motif):
                placed = (turn * (z.conjugate() if flip else z) for z in points)
                start, first, second, end = (f"{z.real:.3f} {z.imag:.3f}" for z in placed)
                radius = f"{abs(points[3] - points[0]):.2f}"
                middle = {"L": "", "C": f"{first} {second} ", "A": f"{radius} {radius} 0 0 {flip} "}[command]
                data.append((f"M{start}" if index == 0 else "") + command + middle + end)
    return "".join(data)


def measure(bench: Bench) -> None:
    rng = random.Random(bench.seed)

    def write(name: str, pieces: int, kinds: list[str]) -> Path:
        for index, kind in enumerate(kinds):
            path = f'<path fill="none" stroke="black" d="{outline(rng, pieces, *KINDS[kind][:2])}"/>'
            (bench.folder / f"{name}{index}.svg").write_text(f"<svg>{path}</svg>\n")
        return bench.write(name, "".join(f'd{k} = svg("{name}{k}.svg")\n' for k in range(len(kinds))))

    def require_groups(source: Path, kinds: list[str]) -> None:
        for kind, entry in zip(
            kinds, json.loads(certificate(source).read_text())["certificates"], strict=True
        ):
            turns, has_mirror, key = KINDS[kind]
            place = entry["claim"]["drawing"].get(key, {})
            if ("mirror" in place, place.get("turns", 1) % turns) != (has_mirror, 0) or not place:
                raise SystemExit(f"{source.stem}: {entry['name']} should have {kind}")

    def large(kind: str) -> list[str]:
        small, source = write("small", 1000, [kind]), write("large", 10_000, [kind])
        costs = [bench.certify(small), bench.certify(source)]
        require_groups(source, [kind])
        growth = f"{costs[1].seconds / costs[0].seconds:.1f}"
        return [f"10,000 pieces, {kind}", *costs[1].cells(), growth, *bench.verification(source)]

    kinds = [list(KINDS)[index % len(KINDS)] for index in range(1000)]
    icons = write("icons", ICON_PIECES, kinds)
    cost = bench.certify_once(icons)
    require_groups(icons, kinds)
    rows = [[f"1,000 icons of {ICON_PIECES} pieces", *cost.cells(), "", "", ""]]
    header = ["Drawings", "`certify`", "Memory", "Times 1,000 pieces", "Verifier alone", "Certificate"]
    table(header, rows + [large(kind) for kind in KINDS])
