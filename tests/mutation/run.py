"""Mutates the checkers of version 2, and prints the mutants that no test notices.

All mutants are compiled at once, so each costs only a run of the tests of its kind. The verifier's sources are
changed while it is compiled, and then put back.
"""

import argparse
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from mutants import SWITCH, Mutant, mutants_of, planted

REPOSITORY = Path(__file__).resolve().parents[2]
SOURCES = REPOSITORY / "crates/curvesym-verify/src"
KINDS = {kind: f"{kind}/*.rs" for kind in ("implicit", "drawing", "family", "fourier")}
KINDS["enclosed"] = "parametric/enclosed.rs"
BUILD = "cargo test --workspace --test verify --no-run --message-format json"
SECONDS = 120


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


def observe(folder: Path, kind: str, files: list[str], number: int | None) -> str:
    """What the tests of a kind can see: a failure, or else which files are accepted."""
    environment = os.environ | {"CURVESYM_MUTANT": str(number)}

    def run(program: str, *arguments: str) -> subprocess.CompletedProcess[str]:
        command = [str(folder / program), *arguments]
        return subprocess.run(
            command, env=environment, check=False, capture_output=True, text=True, timeout=SECONDS
        )

    try:
        if run("verify", f"{kind}::").returncode:
            return "caught"
        verdicts = run("curvesym-verify", *files)
    except subprocess.TimeoutExpired:
        return "time out"
    accepted = [line for line in verdicts.stdout.splitlines() if line.endswith(": verified")]
    return f"status {verdicts.returncode}: {accepted}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("agreed", type=Path, help="a folder of files on which both verifiers agree")
    parser.add_argument("--sample", type=int, help="how many mutants to try; all by default")
    arguments = parser.parse_args()
    sources = {file: kind for kind, pattern in KINDS.items() for file in sorted(SOURCES.glob(pattern))}
    found = [mutant for file in sources if file.stem != "statement" for mutant in mutants_of(file)]
    mutants = dict(enumerate(found))
    sample = random.Random(0).sample(list(mutants), len(found))[: arguments.sample]
    contents = {str(file): file.read_bytes() for file in sorted(arguments.agreed.rglob("*.cert.json"))}
    files = {kind: [file for file in contents if f'"{kind}"'.encode() in contents[file]] for kind in KINDS}

    counts = Counter[str]()
    with tempfile.TemporaryDirectory() as name:
        folder, mutants = Path(name), {number: mutants[number] for number in sorted(sample)}
        while broken := compile_once(mutants, folder):
            mutants = {number: mutant for number, mutant in mutants.items() if number not in broken}
            counts["do not compile"] += len(broken)
        expected = {kind: observe(folder, kind, files[kind], None) for kind in KINDS}
        if {"caught", "time out"} & set(expected.values()):
            sys.exit("the tests fail without a mutant")
        for number in filter(mutants.__contains__, sample):
            kind = sources[mutants[number].file]
            seen = observe(folder, kind, files[kind], number)
            result = "survive" if seen == expected[kind] else "time out" if seen == "time out" else "caught"
            counts[result] += 1
            print(f"{result}: {mutants[number]}", flush=True)
    print(
        f"{len(sample)} of {len(found)} mutants:", ", ".join(f"{n} {result}" for result, n in counts.items())
    )


if __name__ == "__main__":
    main()
