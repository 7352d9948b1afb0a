"""Mutates the checkers of version 2, and prints the mutants that no test notices.

All mutants are compiled at once, so each costs only a run of the tests of its kind. The verifier's sources are
changed while it is compiled, and then put back.
"""

import argparse
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from mutants import SWITCH, Mutant, mutants_of, planted

REPOSITORY = Path(__file__).resolve().parents[2]
SOURCES = REPOSITORY / "crates/curvesym-verify/src"
FIXTURES = SOURCES.parent / "tests/fixtures/v2"
KINDS = {kind: f"{kind}/*.rs" for kind in ("implicit", "drawing", "family", "fourier")}
KINDS["enclosed"] = "parametric/enclosed.rs"
BUILD = "cargo test --workspace --test verify --no-run --message-format json"
SECONDS = 30


def compile_once(mutants: dict[int, Mutant], folder: Path) -> set[int]:
    """Copies the verifier and its tests to the folder, or returns the mutants that do not compile."""
    originals = {
        file: file.read_bytes() for file in {SOURCES / "lib.rs", *(m.file for m in mutants.values())}
    }
    spans: dict[Path, dict[int, range]] = {}
    try:
        for file, source in originals.items():
            source, spans[file] = planted(source, {n: m for n, m in mutants.items() if m.file == file})
            file.write_bytes(source + SWITCH.encode() * (file == SOURCES / "lib.rs"))
        build = subprocess.run(BUILD.split(), cwd=REPOSITORY, check=False, stdout=subprocess.PIPE)
    finally:
        for file, source in originals.items():
            file.write_bytes(source)
    broken = set()
    for report in map(json.loads, build.stdout.splitlines()):
        if report.get("executable") and report["target"]["name"] in ("verify", "curvesym-verify"):
            shutil.copy(report["executable"], folder / report["target"]["name"])
        if report["reason"] == "compiler-message" and report["message"]["level"] == "error":
            for span in report["message"]["spans"]:
                in_file = spans.get(REPOSITORY / span["file_name"], {})
                around = [(len(r), number) for number, r in in_file.items() if span["byte_start"] in r]
                broken |= {min(around)[1]} if around else set()
    if build.returncode and not broken:
        sys.exit("the verifier does not compile, and no mutant is to blame")
    return broken


def run(program: Path, *arguments: str, **variables: str) -> subprocess.CompletedProcess[str]:
    command, environment = [str(program), *arguments], os.environ | variables
    return subprocess.run(
        command, env=environment, check=False, capture_output=True, text=True, timeout=SECONDS
    )


class Tests:
    """The Rust tests of one kind, and the files of that kind whose verdicts `agree.py` fixes."""

    def __init__(self, folder: Path, kind: str, files: list[Path]) -> None:
        self.folder, self.kind = folder, kind
        claim = re.compile(rf'"claim":\s*{{\s*"{kind}"'.encode())
        self.files = [str(file) for file in files if claim.search(file.read_bytes())]
        self.expected = self.verdicts("")
        if self.result("") != "survive":
            sys.exit(f"the tests of {kind} fail without a mutant")

    def verdicts(self, mutant: str) -> tuple[int, list[str]]:
        done = run(self.folder / "curvesym-verify", *self.files, CURVESYM_MUTANT=mutant)
        return done.returncode, [line for line in done.stdout.splitlines() if line.endswith(": verified")]

    def result(self, mutant: str) -> str:
        try:
            passes = not run(self.folder / "verify", self.kind, CURVESYM_MUTANT=mutant).returncode
            return "survive" if passes and self.verdicts(mutant) == self.expected else "caught"
        except subprocess.TimeoutExpired:
            return "time out"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("handmade", type=Path, help="the folder that `agree.py --save` has filled")
    parser.add_argument("--sample", type=int, help="how many mutants to try; all by default")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=list(KINDS))
    arguments = parser.parse_args()
    sources = {file: kind for kind in arguments.kinds for file in sorted(SOURCES.glob(KINDS[kind]))}
    found = [mutant for file in sources if file.stem != "statement" for mutant in mutants_of(file)]
    mutants = dict(enumerate(random.Random(0).sample(found, len(found))[: arguments.sample]))
    counts = Counter[str]()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        while broken := compile_once(mutants, folder):
            mutants = {number: mutant for number, mutant in mutants.items() if number not in broken}
            counts["do not compile"] += len(broken)
        files = [file for part in (arguments.handmade, FIXTURES) for file in sorted(part.glob("*.cert.json"))]
        tests = {kind: Tests(folder, kind, files) for kind in arguments.kinds}
        for number, mutant in mutants.items():
            result = tests[sources[mutant.file]].result(str(number))
            counts[result] += 1
            print(f"{result}: {mutant}", flush=True)
    print(
        f"{counts.total()} of {len(found)} mutants:", ", ".join(f"{n} {what}" for what, n in counts.items())
    )


if __name__ == "__main__":
    main()
