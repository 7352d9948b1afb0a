"""High degrees and large fields, in version 1."""

import math

import curves
from harness import Bench, table


def measure(bench: Bench) -> None:
    sources = {name: bench.workload(name) for name in ("dense-125", "dense-250", "dense-500", "planted-320")}
    sources |= {f"field of degree {k}": bench.write(f"field-{k}", curves.over_field(k)) for k in (2, 8, 16)}
    sources["rose with 101 petals"] = bench.write("rose", "r = cos 101t\n")
    costs = {name: bench.certify(source) for name, source in sources.items()}
    rows = ([name, *costs[name].cells(), *bench.verification(source)] for name, source in sources.items())
    table(["Workload", "`certify`", "Memory", "Verifier alone", "Certificate"], rows)
    growth = math.log(costs["dense-500"].seconds / costs["dense-125"].seconds, 4)
    print(f"From dense-125 to dense-500, time grows as the degree to the power {growth:.2f}.\n")
