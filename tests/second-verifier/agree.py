"""Runs curvesym-verify and the second verifier on genuine and forged certificates. They must agree."""

import argparse
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import handmade
from genuine import REPOSITORY, Engine
from verifier import GivesUp, Leaning, rejection_of

FIXTURES = REPOSITORY / "crates/curvesym-verify/tests/fixtures"
FILES_PER_CALL = 500
KINDS = "implicit", "drawing", "family", "fourier"
# The rejections with which the specification lets a verifier stop, although the claim may be true.
GIVES_UP = re.compile("the limit check failed|zero at theta, but not in the ring")

ACCEPTED, REJECTED, OPEN, DISPUTED = "accepted by both", "rejected by both", "left open", "disputed"
Files = dict[str, bytes]


def first_verdicts(binaries: Path, contents: list[bytes]) -> list[str | None]:
    """Why curvesym-verify rejects each file, or None where it accepts. A file with no verdict is an error."""
    with tempfile.TemporaryDirectory() as folder:
        names = [f"{index}.json" for index in range(len(contents))]
        for name, content in zip(names, contents):
            Path(folder, name).write_bytes(content)
        command = [str(binaries / "curvesym-verify"), *names]
        run = subprocess.run(command, check=False, capture_output=True, encoding="utf-8", cwd=folder)
    verdicts: dict[str, str | None] = dict.fromkeys(re.findall("^(.*): verified$", run.stdout, re.MULTILINE))
    verdicts |= dict(re.findall("^(.*?): rejected: (.*)", run.stderr, re.MULTILINE))
    if missing := [content for name, content in zip(names, contents) if name not in verdicts]:
        sys.exit(f"curvesym-verify ended with status {run.returncode}, and gave no verdict on {missing[0]!r}")
    return [verdicts[name] for name in names]


def outcome(content: bytes, first: str | None) -> tuple[str, str]:
    """With the second verifier's verdict. A file is left open where the specification allows both."""
    second = rejection_of(content)
    verdict = str(second or "accepted")
    if (first is None) == (second is None):
        return ACCEPTED if first is None else REJECTED, verdict
    if isinstance(second, GivesUp) or first and GIVES_UP.search(first):
        return OPEN, verdict
    again = rejection_of(content, Leaning.TO_ACCEPT if first is None else Leaning.TO_REJECT)
    return OPEN if (first is None) == (again is None) else DISPUTED, verdict


def agree(binaries: Path, group: str, files: Files, *allowed: str) -> bool:
    """Prints each file whose outcome is not allowed, and then the counts."""
    if not files:
        sys.exit(f"{group}: there are no files")
    counts, names = Counter[str](), list(files)
    for start in range(0, len(names), FILES_PER_CALL):
        batch = names[start : start + FILES_PER_CALL]
        for name, first in zip(batch, first_verdicts(binaries, [files[name] for name in batch])):
            result, second = outcome(files[name], first)
            counts[result] += 1
            if result not in allowed:
                print(f"{name}: {result}\n  curvesym-verify: {first or 'accepted'}\n  second: {second}")
    results = ", ".join(f"{counts[result]} {result}" for result in (ACCEPTED, REJECTED, OPEN, DISPUTED))
    print(f"{group}: {len(files)} files, {results}", flush=True)
    return counts.keys() <= set(allowed)


def has_every_kind(group: str, files: Files) -> bool:
    claims = re.findall(rb'"claim":\s*{\s*"(\w+)"', b"".join(files.values()))
    if missing := [kind for kind in KINDS if kind.encode() not in claims]:
        print(f"{group}: no claim is of the kind {' or '.join(missing)}")
    return not missing


def files_in(folder: Path) -> Files:
    return {str(file): file.read_bytes() for file in sorted(folder.rglob("*.cert.json"))}


def check_own_files(binaries: Path, copies: Path | None) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        engine = Engine(binaries, Path(folder))
        genuine = {"gallery": engine.gallery(), "corpus": engine.corpus(), "fixtures": files_in(FIXTURES)}
        cases = list(handmade.cases(engine.certificate))
    genuine["true, from the specification"] = {case.name: case.content for case in cases if case.is_true}
    forged = {case.name: case.content for case in cases if not case.is_true}
    if copies:
        for index, case in enumerate(cases):
            (copies / f"handmade-{index}.cert.json").write_bytes(case.content)
    results = [agree(binaries, group, files, ACCEPTED) for group, files in genuine.items()]
    results.append(agree(binaries, "forged from the specification", forged, REJECTED))
    results += [has_every_kind(group, genuine[group]) for group in ("corpus", "fixtures")]
    return all(results)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binaries", type=Path, help="the folder with curvesym and curvesym-verify")
    parser.add_argument("forgeries", type=Path, help="a folder of forged certificate files")
    parser.add_argument("--only-forgeries", action="store_true", help="check nothing but that folder")
    parser.add_argument("--save", type=Path, help="a folder for the files of handmade/")
    arguments = parser.parse_args()
    binaries = arguments.binaries.resolve()
    own = arguments.only_forgeries or check_own_files(binaries, arguments.save)
    others = agree(binaries, "forgeries", files_in(arguments.forgeries), ACCEPTED, REJECTED, OPEN)
    return 0 if own and others else 1


if __name__ == "__main__":
    sys.exit(main())
