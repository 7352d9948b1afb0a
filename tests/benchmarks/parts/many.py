"""Many curves, and pairs."""

import hashlib
import os
import random

import curves
from harness import CORES, Bench, Cost, certificate, repeats, table


def measure(bench: Bench) -> None:
    rng = random.Random(bench.seed)
    source, pair = (
        bench.write("many", curves.small_curves(rng, 10_000)),
        bench.write("pair", curves.similar_pair(rng, 32)),
    )

    def certify_on(cores: list[int]) -> tuple[Cost, str]:
        os.sched_setaffinity(0, cores)
        cost = bench.certify_once(source)
        with certificate(source).open("rb") as file:
            return cost, hashlib.file_digest(file, "sha256").hexdigest()

    # By turns, as for the baseline. One core comes last, and stays.
    on_two, on_one = zip(*((certify_on(CORES[:2]), certify_on(CORES[-1:])) for _ in repeats()), strict=True)
    if len({digest for _, digest in on_one + on_two}) != 1:
        raise SystemExit("the certificate depends on the number of cores")
    rows = [["`certify`, 10,000 small curves, one core", *min(on_one)[0].cells()]]
    rows.append(["`certify`, the same on two cores", *min(on_two)[0].cells()])
    rows.append(["`check`, the same on one core", *bench.best("curvesym", "check", source).cells()])
    rows.append(["`compare`, degree 32, similar", *bench.best("curvesym", "compare", pair, "a", "b").cells()])
    rows.append(
        ["`compare`, degree 32, different", *bench.best("curvesym", "compare", pair, "a", "c").cells()]
    )
    shapes = bench.write("shapes", curves.classes(rng, 100, 10))
    rows.append(
        ["`classify`, 1,000 curves of 100 shapes", *bench.best("curvesym", "classify", shapes).cells()]
    )
    for index, line in enumerate(curves.small_curves(rng, 1000).splitlines()):
        bench.write(f"repository/{index}", line)
    bench.once("curvesym", "certify", bench.folder / "repository")
    rows.append(
        ["`check`, 1,000 files", *bench.best("curvesym", "check", bench.folder / "repository").cells()]
    )
    table(["Job", "Time", "Memory"], rows)
