"""Beside the FLINT baseline."""

import json
import subprocess
import sys
from pathlib import Path

from harness import HERE, VERSION_2, Bench, certificate, duration, repeats, table

# How many times faster than the baseline each workload must be, with version 2.
TARGETS = {
    "dense-32": 12,
    "dense-128": 20,
    "planted-32": 20,
    "planted-128": 66,
    "tall-256": 25,
    "tall-4096": 350,
    "dihedral-17": 10,
    "dihedral-60": 40,
}


def flint(source: Path) -> tuple[float, list[int]]:
    command = [sys.executable, str(HERE / "flint_baseline.py"), str(source.with_suffix(".jsonl"))]
    results = [json.loads(line) for line in subprocess.check_output(command).splitlines()]
    return sum(result["seconds"] for result in results), [result["order"] for result in results]


def measure(bench: Bench) -> None:
    def row(name: str) -> list[str]:
        source = bench.workload(name)
        # By turns, so that a slow spell of the machine falls on both.
        rounds = [(flint(source), bench.certify_once(source, *VERSION_2)) for _ in repeats(seconds=3)]
        (theirs, orders), ours = min(first for first, _ in rounds), min(second for _, second in rounds)
        if orders != [
            entry["order"] for entry in json.loads(certificate(source).read_text())["certificates"]
        ]:
            raise SystemExit(f"{name}: the baseline counts {orders}")
        ratio = theirs / ours.seconds
        verdict = f"{ratio:.1f}" + ("" if ratio >= TARGETS[name] else " (missed)")
        return [
            name,
            duration(theirs),
            *ours.cells(),
            verdict,
            str(TARGETS[name]),
            *bench.verification(source),
        ]

    header = ["Workload", "FLINT", "`certify`", "Memory", "Ratio", "Target", "Verifier alone", "Certificate"]
    table(header, map(row, TARGETS))
