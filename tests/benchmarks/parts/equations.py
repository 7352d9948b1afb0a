"""Curves given by an equation: the classical ones, and dense ones of degree 50."""

import json
import random
from collections import Counter
from collections.abc import Callable

from harness import Bench, Cost, certificate, duration, table

CLASSICAL = {
    "ampersand": ("(y^2 - x^2)(x - 1)(2x - 3) = 4(x^2 + y^2 - 2x)^2", "D1"),
    "astroid": ("(x^2 + y^2 - 1)^3 + 27x^2 y^2 = 0", "D4"),
    "bean": ("x^4 + x^2 y^2 + y^4 = x(x^2 + y^2)", "D1"),
    "bicorn": ("y^2 (1 - x^2) = (x^2 + 2y - 1)^2", "D1"),
    "bicuspid": ("(x^2 - 1)(x - 1)^2 + (y^2 - 1)^2 = 0", "D1"),
    "bifolium": ("(x^2 + y^2)^2 = 4x y^2", "D1"),
    "bow": ("x^4 = x^2 y - y^3", "D1"),
    "bullet nose": ("4y^2 - x^2 = x^2 y^2", "D2"),
    "butterfly": ("x^6 + y^6 = x^2", "D2"),
    "cardioid": ("(x^2 + y^2 - 2x)^2 = 4(x^2 + y^2)", "D1"),
    "Cartesian oval": ("(3(x^2 + y^2) - 8x + 3)^2 = 16(x^2 + y^2)", "D1"),
    "Cassini's ovals": ("(x^2 + y^2)^2 - 8(x^2 - y^2) + 7 = 0", "D2"),
    "Cayley's sextic": ("4(x^2 + y^2 - x)^3 = 27(x^2 + y^2)^2", "D1"),
    "circle": ("x^2 + y^2 - 4x + 6y = 3", "infinite"),
    "cissoid": ("y^2 = x^3/(2 - x)", "D1"),
    "conchoid of de Sluze": ("(x - 1)(x^2 + y^2) = 3x^2", "D1"),
    "conchoid of Nicomedes": ("(x - 1)^2 (x^2 + y^2) = 4x^2", "D1"),
    "cruciform": ("x^2 y^2 = x^2 + y^2", "D4"),
    "deltoid": ("(x^2 + y^2 + 12x + 9)^2 = 4(2x + 3)^3", "D3"),
    "devil's curve": ("y^2 (y^2 - 96) = x^2 (x^2 - 100)", "D2"),
    "ellipse": ("x^2/25 + y^2/9 = 1", "D2"),
    "elliptic curve": ("y^2 = x^3 - x + 1", "D1"),
    "folium": ("x^3 + y^3 = 3xy", "D1"),
    "heart": ("(x^2 + y^2 - 1)^3 = x^2 y^3", "D1"),
    "hippopede": ("(x^2 + y^2)^2 = 4x^2 + y^2", "D2"),
    "hyperbola": ("xy = 1", "D2"),
    "kampyle": ("x^4 = x^2 + y^2", "D2"),
    "kappa": ("x^2 (x^2 + y^2) = y^2", "D2"),
    "Lamé's quartic": ("x^4 + y^4 = 1", "D4"),
    "lemniscate of Bernoulli": ("r^2 = 2cos 2θ", "D2"),
    "lemniscate of Gerono": ("x^4 = x^2 - y^2", "D2"),
    "limaçon": ("(x^2 + y^2 - 2x)^2 = x^2 + y^2", "D1"),
    "Maltese cross": ("xy(x^2 - y^2) = x^2 + y^2", "D4"),
    "nephroid": ("(x^2 + y^2 - 4)^3 = 108y^2", "D2"),
    "parabola": ("x^2 + 2xy + y^2 - 3x + 5y + 2 = 0", "D1"),
    "piriform": ("y^2 = x^3 (2 - x)", "D1"),
    "quadrifolium": ("(x^2 + y^2)^3 = 4x^2 y^2", "D4"),
    "scarabaeus": ("(x^2 + y^2)(x^2 + y^2 + x)^2 = 4(x^2 - y^2)^2", "D1"),
    "semicubical parabola": ("y^2 = x^3", "D1"),
    "serpentine": ("x^2 y + 4y = 3x", "C2"),
    "spiric section": ("(x^2 + y^2 + 4)^2 = 16(x^2 + 1/4) + 9", "D2"),
    "strophoid": ("y^2 (1 + x) = x^2 (1 - x)", "D1"),
    "trident": ("xy = x^3 + 2x^2 - x + 1", "C1"),
    "trifolium": ("(x^2 + y^2)^2 = x^3 - 3x y^2", "D3"),
    "trisectrix": ("2x(x^2 + y^2) = 3x^2 - y^2", "D1"),
    "Trott's quartic": ("144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2 y^2 + 81 = 0", "D4"),
    "Tschirnhausen's cubic": ("27y^2 = (1 - x)(x + 8)^2", "D1"),
    "Watt's curve": ("(x^2 + y^2)(x^2 + y^2 - 2)^2 + 4y^2 (x^2 + y^2 - 3) = 0", "D2"),
    "windmill": ("x^4 - y^4 = xy", "C4"),
    "witch of Agnesi": ("y(x^2 + 4) = 8", "D1"),
}
DEGREE = 50
# The monomials xⁱ yʲ that each group allows.
DENSE: dict[str, Callable[[int, int], bool]] = {
    "C1": lambda i, j: True,
    "C2": lambda i, j: (i + j) % 2 == 0,
    "D1": lambda i, j: j % 2 == 0,
    "D2": lambda i, j: i % 2 == j % 2 == 0,
}
Polynomial = Counter[tuple[int, int]]


def times_line(polynomial: Polynomial, a: int, b: int, c: int) -> Polynomial:
    """The product with a x + b y + c."""
    product: Polynomial = Counter()
    for (i, j), coefficient in polynomial.items():
        product[i + 1, j] += a * coefficient
        product[i, j + 1] += b * coefficient
        product[i, j] += c * coefficient
    return product


def dense(rng: random.Random, allows: Callable[[int, int], bool]) -> str:
    """Random coefficients below 100, then a turn by atan(4/3) and a move, multiplied out."""
    across, up = rng.randint(1, 9), rng.randint(1, 9)
    total: Polynomial = Counter()
    for i in range(DEGREE, -1, -1):
        row: Polynomial = Counter()
        for j in range(DEGREE - i, -1, -1):
            row = times_line(row, -4, 3, up)
            if allows(i, j):
                row[0, 0] += rng.choice([-1, 1]) * rng.randint(1, 99) * 5 ** (DEGREE - i - j)
        total = times_line(total, 3, 4, across)
        total.update(row)
    return " + ".join(f"{c} x^{i} y^{j}" for (i, j), c in total.items()).replace("+ -", "- ") + " = 0"


def measure(bench: Bench) -> None:
    def certify(name: str, equation: str, group: str) -> Cost:
        source = bench.write("equation", equation + "\n")
        cost = min(bench.certify_once(source) for _ in range(5))
        entry = json.loads(certificate(source).read_text())["certificates"][0]
        if entry["group"] != group or "picture" not in entry["claim"]["implicit"]:
            raise SystemExit(f"{name}: the picture is not proved to have the group {group}")
        return cost

    def row(name: str, cost: Cost, seconds: float) -> list[str]:
        work = max(cost.seconds - start.seconds, 0)
        is_met = work < seconds and cost.megabytes < 100
        return [name, *cost.cells(), duration(work), duration(seconds) + ("" if is_met else " (missed)")]

    start = bench.best("curvesym", "--version")
    rng = random.Random(bench.seed)
    costs = sorted((certify(name, *case), name) for name, case in CLASSICAL.items())
    rows = [
        row(f"The median of {len(costs)} classical curves", costs[len(costs) // 2][0], 0.005),
        row(f"The slowest: {costs[-1][1]}", costs[-1][0], 0.005),
    ]
    for group, allows in DENSE.items():
        name = f"Dense, turned and moved, degree {DEGREE}, {group}"
        rows.append(row(name, certify(name, dense(rng, allows), group), 0.2))
    refused = bench.write("refused", "(x + y + 1)^100000 = x\n")
    rows.append(row("Refusing degree 100,000", bench.best("curvesym", "analyze", refused, status=1), 1))
    table(["Equation", "`certify`", "Memory", "Less starting", "Target"], rows)
