"""Large groups in version 2, and the inputs in `slow/`, which once took seconds or were refused."""

import json
from pathlib import Path

from harness import HERE, VERSION_2, Bench, certificate, duration, table

# Each with the order of its group.
FOURIER = {
    "r = 10 + cos(500t)": 1000,
    "r = 10 + cos(500t + pi/180)": 1000,
    "r = 1/(3 + cos(500t))": 1000,
    "((3 + cos(500t)) cos 3t, (3 + cos(500t)) sin 3t, sin(500t))": 1000,
    "r = 10 + cos(10000t)": 20000,
}


def measure(bench: Bench) -> None:
    def fourier(formula: str, order: int) -> list[str]:
        source = bench.write("fourier", formula + "\n")
        cost = bench.certify(source, *VERSION_2)
        if json.loads(certificate(source).read_text())["certificates"][0]["order"] != order:
            raise SystemExit(f"{formula} does not have {order} symmetries")
        analysis = bench.best("curvesym", "analyze", source)
        times = [duration(analysis.seconds), duration(cost.seconds)]
        return [f"`{formula}`", f"{order:,}", *times, *bench.verification(source)]

    def slow(source: Path) -> list[str]:
        proof = ("-o", bench.folder / "slow.cert.json", *VERSION_2)
        if source.stem.startswith("compare-"):
            answer = bench.best("curvesym", "compare", source, "a", "b")
            proved = bench.best("curvesym", "compare", source, "a", "b", *proof)
        else:
            answer = bench.best("curvesym", "analyze", source)
            proved = bench.best("curvesym", "certify", source, *proof)
        return [source.stem, *answer.cells(), *proved.cells()]

    header = ["Curve", "Symmetries", "`analyze`", "`certify`", "Verifier alone", "Certificate"]
    table(header, (fourier(*case) for case in FOURIER.items()))
    header = ["Input", "Answer", "Memory", "Certificate", "Memory"]
    table(header, map(slow, sorted((HERE / "slow").glob("*.curve"))))
