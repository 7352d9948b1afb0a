"""The points that each system draws for a text, or else those of the curve with some name."""

import contextlib
import json
import math
import re
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import matplotlib
import matplotlib.pyplot as plt
import numpy as np
import sympy  # type: ignore[import-untyped]

matplotlib.use("Agg")
Points = list[list[float]]
HERE = Path(__file__).parent


def output(folder: Path, *command: str, text: str = "") -> str:
    done = subprocess.run(command, cwd=folder, input=text, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError((done.stderr or done.stdout)[-300:])
    return done.stdout


def marked(text: str) -> Points:
    return [[float(word) for word in line.split()] for line in re.findall(r"(?m)^point (.*)$", text)]


def drawn(axes: Any) -> Any:
    if axes.name == "3d":
        return np.array(axes.lines[0].get_data_3d() if axes.lines else axes.collections[0]._offsets3d).T
    shapes = [line.get_xydata() for line in axes.lines] + [patch.get_xy()[:-1] for patch in axes.patches]
    points = np.array(max(shapes + [dots.get_offsets() for dots in axes.collections], key=len))
    if axes.name == "polar":
        return np.array([np.cos(points[:, 0]), np.sin(points[:, 0])]).T * points[:, 1:]
    return points


def python(text: str, name: str, folder: Path) -> Points:
    """A fragment gets the usual imports, and is run for a few values of `t`."""
    plt.close("all")
    code, points = compile(text.replace(">>> ", ""), "case", "exec"), []
    for t in np.linspace(0.1, 0.9, 5):
        names = {**vars(np), "np": np, "math": math, "plt": plt, "sp": sympy, "t": t, "theta": t}
        if "axs[" in text:
            names["axs"] = plt.subplots(2, 2 if "axs[0, " in text else 1)[1]
        elif re.search(r"\bax\.", text) and "ax =" not in text:
            names["ax"] = plt.subplot(projection="3d" if "3D" in text else None)
        with contextlib.chdir(folder):
            exec(code, names)  # noqa: S102 - running the case is the test
        used = [axes for number in plt.get_fignums() for axes in plt.figure(number).axes if axes.has_data()]
        if used:
            return list(drawn(used[-1]))
        parts = [names[name]] if name in names else [names[axis] for axis in "xyz" if axis in names]
        values = np.squeeze([part(t) if callable(part) else part for part in parts])
        values = np.array([values.real, values.imag]) if np.iscomplexobj(values) else values
        if values.ndim == 2:
            return list(values.T)
        points.append(list(values))
    return points


def javascript(text: str, name: str, folder: Path) -> Points:
    return list(json.loads(output(folder, "node", str(HERE.resolve() / "canvas.js"), name, text=text)))


def gnuplot(text: str, name: str, folder: Path) -> Points:
    script = "set table 'points'\nset samples 400\n" + re.sub(r"(?m)^(set terminal|pause).*$", "", text)
    output(folder, "gnuplot", text=script + "\n")
    table = (folder / "points").read_text().split("\n\n\n")[0]
    return [[float(word) for word in row.split()] for row in re.findall(r"(?m)^([^#\n].*) +[io]$", table)]


def octave(text: str, name: str, folder: Path) -> Points:
    prelude = (HERE / "plots.m").read_text()
    ending = f"if !drawn, if exist('{name}', 'var'), put({name}(t(1))); else plot(x, y); end; end"
    (folder / "script.m").write_text(f"{prelude}\n{text}\nglobal drawn; {ending}\n")
    return marked(output(folder, "octave", "--quiet", "script.m"))


def r(text: str, name: str, folder: Path) -> Points:
    prelude = """t <- seq(0.1, 0.9, 0.2)
    plot <- lines <- function(x, y, ...) cat(sprintf("point %.15g %.15g\\n", x, y), sep = "")
    environment(curve) <- globalenv()"""
    return marked(output(folder, "Rscript", "-", text=f"{prelude}\n{text}\n"))


def maxima(text: str, name: str, folder: Path) -> Points:
    options = f'maxima_tempdir: "{folder}"$ set_plot_option([plot_format, gnuplot], [run_viewer, false])$'
    output(folder, "maxima", "--very-quiet", text=f"{options}\n{text}\n")
    rows = re.findall(r"(?m)^ *(-?[\d.]\S*) +(-?[\d.]\S*) *$", next(folder.glob("maxout*")).read_text())
    return [[float(x), float(y)] for x, y in rows]


def tikz(text: str, name: str, folder: Path) -> Points:
    """Each point of a plot is written to the log in TeX's points, before the picture is moved or scaled."""
    prelude = r"""\documentclass{article}\usepackage{tikz}\makeatletter\begin{document}
    \let\streamed\pgfplotstreampoint
    \def\pgfplotstreampoint#1{{\pgf@process{#1}\typeout{point \strip@pt\pgf@x\space\strip@pt\pgf@y}}\streamed{#1}}
    """
    text = text.replace(r"\usepackage{tikz}", "")
    picture = text if "tikzpicture" in text else f"\\begin{{tikzpicture}}{text}\\end{{tikzpicture}}"
    (folder / "case.tex").write_text(f"{prelude}{picture}\n\\end{{document}}\n")
    log = output(folder, "pdflatex", "-interaction=nonstopmode", "case.tex")
    return [[length * 2.54 / 72.27 for length in point] for point in marked(log)]


# Each with the relative precision of its points.
SYSTEMS: dict[str, tuple[Callable[[str, str, Path], Points], float]] = {
    "Python": (python, 1e-5),
    "JavaScript": (javascript, 1e-5),
    "gnuplot": (gnuplot, 1e-3),
    "MATLAB": (octave, 1e-5),
    "R": (r, 1e-5),
    "Maxima": (maxima, 1e-4),
    "TikZ": (tikz, 1e-2),
}
