"""In a PDF each row of a tableau is one line, and each entry one cell."""

import pytest

from simplex_cli.text.pdf import load_pdf
from simplex_cli.text.source import Source
from tests.support.documents import typeset
from tests.support.programs import compile_latex, needs_latex


def load(data):
    return load_pdf(Source("a.pdf", "", packed=data)).lines


def list_cells(lines):
    return [[cell.text.string for cell in line.cells] for line in lines]


@needs_latex
@pytest.mark.parametrize(
    ("pivot", "read"),
    [
        (r"\underline{3}", "3"),
        (r"\boxed{3}", "3"),
        (r"\text{\textcircled{3}}", "3"),
        (r"\boxed{\dfrac32}", "(3⁄2)"),
    ],
)
def test_a_marked_pivot_keeps_its_cell(tmp_path, pivot, read):
    rows = rf"1 & 2 & -\frac12 & 4 \\ 0 & {pivot} & 1 & 2 \\ 4 & 5 & 6 & 7"
    pdf = compile_latex(
        tmp_path,
        r"\documentclass{article}\usepackage{amsmath}\pagestyle{empty}\begin{document}"
        rf"\[\begin{{array}}{{|ccc|c|}}\hline {rows}\end{{array}}\]\end{{document}}",
    )
    lines = load(pdf)
    assert list_cells(lines) == [["1", "2", "−(1⁄2)", "4"], ["0", read, "1", "2"], [*"4567"]]
    assert len({line.block for line in lines}) == 1


def test_typed_rules_and_tight_entries():
    rows = "x1 |   1      2      3\n----------------------\nz  |   0 -11/15 -220/3"
    lines = load(typeset(f"```\n{rows}\n```"))
    assert list_cells(lines) == [["x1", "1", "2", "3"], ["z", "0", "-11/15", "-220/3"]]
    assert lines[0].block == lines[1].block


def test_a_name_beside_a_tableau_does_not_part_its_rows():
    table = "table(columns: 3, inset: (x: 9pt, y: 3pt), ..range(6).map(str))"
    lines = load(typeset(f"#grid(columns: 2, align: horizon, gutter: 2em, [T1], {table})"))
    assert list_cells(lines) == [["T1"], [*"012"], [*"345"]]


@pytest.mark.parametrize(
    "page",
    [
        "#table(columns: 8, inset: 9pt, ..range(16).map(str))",
        "Exercise {k} (five points)\n\nSolve it.\n\nSo the optimal value is {value}",
        "We get\n\n#v(2em)\n{value}",
    ],
)
def test_work_at_a_pages_edge_is_no_furniture(page):
    pages = (page.format(k=k, value=value) for k, value in ((1, 36), (2, 82)))
    lines = load(typeset("\n#pagebreak()\n".join(pages)))
    assert {line.kind for line in lines} == {"paragraph"}
