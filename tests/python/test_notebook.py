"""The example notebook, in a real kernel."""

from pathlib import Path
from xml.etree import ElementTree

import curvesym
import nbclient
import nbformat


def test_the_example_shows_pictures_and_tables() -> None:
    notebook = nbformat.read(Path(__file__).parents[2] / "docs/examples/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, kernel_name="python3", startup_timeout=120).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert all(output.output_type == "execute_result" for output in outputs)

    def shown(kind: str) -> list[str]:
        return [output.data[kind] for output in outputs if kind in output.data]

    assert [ElementTree.fromstring(svg).tag[-3:] for svg in shown("image/svg+xml")] == ["svg"] * 3
    assert shown("text/html")[0].count("<tr>") == 1 + 10
    assert "sqrt{5}" in shown("text/latex")[0]


def test_a_long_table_is_cut() -> None:
    table = curvesym.curve("polar(3 + cos 30θ)").group._repr_html_()
    assert table.count("<tr>") == 1 + 48 and "12 more" in table
