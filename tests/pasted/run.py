#!/usr/bin/env python3
"""Runs pasted cases in their own systems: run.py FOLDER_OF_BINARIES [SYSTEM...] [--cases FILE...]

A case belongs to the system that its title starts with. If curvesym answers it without a diagnostic,
the points that the system draws must lie on the certified arc, and must run along all of it.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
from arcs import Arc
from systems import SYSTEMS

CASES = Path(__file__).parents[2] / "crates/curvesym-import/tests/import/cases"
# With fewer points than this, a fragment has got its parameter from us, and has no range to cover.
SAMPLED = 10
NOT_RUN = {
    "JavaScript: types": "it is TypeScript",
    "JavaScript: a pen that only places": "the answer is about x and y, before they are placed",
    "JavaScript: an unknown step": "its step is not defined",
    "MATLAB: symbols and a column": "Octave has no symbols",
    "MATLAB: a function file": "nothing calls it",
    "TikZ: a point without its command": "it draws nothing",
}


def cases(paths: list[Path]) -> list[tuple[str, str]]:
    parts = [part for path in paths for part in re.split(r"(?m)^=== ", path.read_text("utf-8"))[1:]]
    return [(part.split("\n")[0], part.split("\n", 1)[1].split("--- means\n")[0]) for part in parts]


def answer(tool: Path, text: str, folder: Path) -> tuple[str, Arc] | None:
    """The name and the arc of the one curve, unless there is a warning or an error."""
    (folder / "case.curve").write_text(text, "utf-8")
    command = [str(tool), "certify", "case.curve", "-o", "case.json"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0 or "warning" in done.stderr:
        return None
    (certificate,) = json.loads((folder / "case.json").read_text("utf-8"))["certificates"]
    return certificate["name"], Arc(certificate["curve"])


def fault(points: np.ndarray, arc: Arc, precision: float) -> str | None:
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) == 0 or points.shape[1] != arc.dimension:
        return "it draws no curve of our dimension"
    slack = precision * max(1.0, float(np.abs(points).max()))
    # A loop may go a part of a step past the end that it means.
    for point in points[:-1][:: -max(1, len(points) // 40)]:
        if arc.distance(point) > slack:
            return f"{point} is not on our curve"
    if len(points) >= SAMPLED:
        step = np.linalg.norm(np.diff(points, axis=0), axis=1).max()
        for point in arc.samples():
            if np.linalg.norm(points - point, axis=1).min() > 1.5 * step + slack:
                return f"it does not come near our {point}"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binaries", type=Path)
    parser.add_argument("systems", nargs="*", default=["Python", "JavaScript"])
    parser.add_argument("--cases", type=Path, nargs="+", default=[CASES / "notations.txt"])
    arguments = parser.parse_args()
    counts: Counter[str] = Counter()
    for title, text in cases(arguments.cases):
        system = title.split(":")[0]
        if system not in arguments.systems or title in NOT_RUN:
            continue
        with tempfile.TemporaryDirectory() as folder:
            found = answer(arguments.binaries.resolve() / "curvesym", text, Path(folder))
            if found is None:
                counts["warned of or refused"] += 1
                continue
            draw, precision = SYSTEMS[system]
            try:
                problem = fault(np.array(draw(text, found[0], Path(folder)), float), found[1], precision)
            except Exception as error:  # noqa: BLE001 - a case may raise anything
                problem = f"it does not run: {error!r}"
        counts["differ" if problem else "agree"] += 1
        if problem:
            print(f"{title}: {problem}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in counts.items()))
    return 1 if counts["differ"] or not counts["agree"] else 0


if __name__ == "__main__":
    sys.exit(main())
