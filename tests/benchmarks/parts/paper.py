"""The curves of the paper."""

import json

import curves
from harness import Bench, duration, table


def measure(bench: Bench) -> None:
    def row(name: str, formula: str, u: str, published: float) -> list[str]:
        cost = bench.certify(bench.write("paper", f"u = {u}\nc(t) = ({formula})\n"))
        entry = json.loads((bench.folder / "paper.cert.json").read_text())["certificates"][0]
        return [name, str(entry["degree"]), entry["group"], f"{published:.2f} s", duration(cost.seconds)]

    table(["Curve", "Degree", "Group", "Published", "`certify`"], (row(*curve) for curve in curves.PAPER))
