"""Runs and times whole curvesym processes, and prints tables. Linux only."""

import os
import subprocess
import sys
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent
CORES = sorted(os.sched_getaffinity(0))
VERSION_2 = ("--certificate-version", "2")


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float

    def cells(self) -> list[str]:
        return [duration(self.seconds), f"{self.megabytes:.0f} MB"]


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.{1 if seconds < 0.1 else 0}f} ms"


def repeats(seconds: float = 0.5) -> Iterable[None]:
    """Three runs at least, and up to thirty while there is time."""
    start, count = time.perf_counter(), 0
    while count < 3 or (count < 30 and time.perf_counter() - start < seconds):
        count += 1
        yield


def table(header: list[str], rows: Iterable[list[str]]) -> None:
    print(f"| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()


@dataclass
class Bench:
    binaries: Path
    folder: Path
    seed: int

    def once(self, program: str, *arguments: str | Path, status: int = 0) -> Cost:
        """One run, which must end with that status."""
        quiet = subprocess.DEVNULL
        start = time.perf_counter()
        process = subprocess.Popen([self.binaries / program, *arguments], stdout=quiet, stderr=quiet)
        _, ending, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(ending)
        if process.returncode != status:
            raise SystemExit(f"{program} ended with status {process.returncode} on {arguments}")
        return Cost(seconds, usage.ru_maxrss / 1024)

    def best(self, program: str, *arguments: str | Path, status: int = 0) -> Cost:
        return min(self.once(program, *arguments, status=status) for _ in repeats())

    def output(self, *arguments: str | Path) -> str:
        """What curvesym prints, to check that the timed answer is the right one."""
        return subprocess.check_output([self.binaries / "curvesym", *arguments], text=True)

    def certify_once(self, source: Path, *options: str) -> Cost:
        certificate(source).unlink(missing_ok=True)
        return self.once("curvesym", "certify", source, *options)

    def certify(self, source: Path, *options: str) -> Cost:
        return min(self.certify_once(source, *options) for _ in repeats())

    def write(self, name: str, text: str) -> Path:
        path = self.folder / f"{name}.curve"
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def workload(self, name: str) -> Path:
        command = [
            sys.executable,
            str(HERE / "workloads.py"),
            str(self.folder),
            "--seed",
            str(self.seed),
            name,
        ]
        subprocess.run(command, check=True)
        return self.folder / f"{name}.curve"

    def verification(self, source: Path) -> list[str]:
        cost = self.best("curvesym-verify", certificate(source))
        return [duration(cost.seconds), f"{certificate(source).stat().st_size / 1000:,.0f} kB"]


def certificate(source: Path) -> Path:
    return source.with_suffix(".cert.json")
