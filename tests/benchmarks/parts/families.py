"""The families of the corpus: the general group alone, and with the search for special values."""

import json
import re

from harness import HERE, Bench, duration, table

# In seconds, and megabytes.
GENERAL, WITH_PHASES, SPECIAL, MEMORY = 0.05, 1, 2, 200


def measure(bench: Bench) -> None:
    def row(name: str, text: str, group: str) -> list[str]:
        command = ("analyze", bench.write("family", text), "--format", "json")
        if json.loads(bench.output(*command))["curves"][0]["group"] != group:
            raise SystemExit(f"{name} does not have the group {group}")
        general, special = (
            min(bench.once("curvesym", *command, *options) for _ in range(5))
            for options in (["--general"], [])
        )
        target = WITH_PHASES if re.search(r"\d\.\d", text) else GENERAL
        is_met = general.seconds < target and special.seconds < SPECIAL and special.megabytes < MEMORY
        return [name + ("" if is_met else " (missed)"), group, duration(general.seconds), *special.cells()]

    lines = (HERE.parent / "corpus" / "constants.jsonl").read_text(encoding="utf-8").splitlines()
    cases = [case for case in map(json.loads, lines) if "group" in case["expect"]]
    header = ["Family", "Group", "`analyze --general`", "`analyze`", "Memory"]
    table(header, (row(case["name"], case["source"], case["expect"]["group"]) for case in cases))
