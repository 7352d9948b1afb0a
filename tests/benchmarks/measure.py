"""Prints the tables of docs/performance.md, one part after another."""

import argparse
import importlib
import os
import pkgutil
import random
import tempfile
import time
from pathlib import Path

from harness import CORES, HERE, Bench


def main() -> None:
    parts = [module.name for module in pkgutil.iter_modules([str(HERE / "parts")])]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binaries", type=Path, help="the folder that holds curvesym and curvesym-verify")
    parser.add_argument("parts", nargs="*", default=parts, help=f"some of: {', '.join(parts)}")
    parser.add_argument("--seed", type=int, default=random.randrange(10**6), help="fresh by default")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"unknown part: {', '.join(unknown)}")
    print(f"Seed {arguments.seed}.\n")
    for name in arguments.parts:
        os.sched_setaffinity(0, CORES[-1:])
        start, part = time.perf_counter(), importlib.import_module(f"parts.{name}")
        with tempfile.TemporaryDirectory() as folder:
            part.measure(Bench(arguments.binaries.resolve(), Path(folder), arguments.seed))
        print(f"The part `{name}` took {time.perf_counter() - start:.0f} s.\n")


if __name__ == "__main__":
    main()
