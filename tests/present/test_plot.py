"""Plots: their labels, their conclusions, and the commands that write them."""

from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simplex_cli.analysis.geometry import build_geometry
from simplex_cli.document.figure import Label, Polygon, Segment
from simplex_cli.document.labels import measure_label
from simplex_cli.document.numerals import Numerals
from simplex_cli.present.plot.figure import draw_plot
from simplex_cli.present.plot.report import state_conclusion
from simplex_cli.present.plot.window import choose_window
from simplex_cli.present.plot.wording import name_point
from simplex_cli.present.translator import Translator
from tests.support.paths import PROBLEMS
from tests.support.plots import draw_planar_outcomes

PRODUCTION = PROBLEMS / "production.yaml"


@settings(max_examples=60)
@given(draw_planar_outcomes(), st.sampled_from(["en", "fr"]))
def test_all_is_in_view_and_no_two_labels_overlap(outcome, language):
    geometry, tr = build_geometry(outcome), Translator(language)
    window, figure = choose_window(geometry), draw_plot(geometry, Numerals(), tr)
    for point in [*geometry.region.vertices, *(point for _, point in geometry.path)]:
        assert all(
            shown.low < value < shown.high for shown, value in zip(window, point, strict=True)
        )

    labels = [shape for shape in figure.shapes if isinstance(shape, Label)]
    boxes, points = [], []
    for (x, y), text, _ in labels:
        width, height = measure_label(text, Numerals())
        boxes.append((x - width / 2, y - height / 2, x + width / 2, y + height / 2))
        points += [boxes[-1][:2], boxes[-1][2:]]
    for a, b in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    points += [p for s in figure.shapes if isinstance(s, Segment) for p in s[:2]]
    points += [p for s in figure.shapes if isinstance(s, Polygon) for p in s.corners]
    assert all(0 <= x <= figure.width and 0 <= y <= figure.height for x, y in points)

    texts = [getattr(label.text, "content", label.text) for label in labels]
    assert all(name_point(vertex, geometry, tr) in texts for vertex in geometry.region.vertices)
    assert state_conclusion(geometry, tr).parts


def test_each_axis_has_its_own_scale(simplex):
    problem = "max 1000x + y\n1000x + 2y <= 4000\n3000x + y <= 6000\nx, y >= 0"
    drawing = ElementTree.fromstring(simplex("plot", "-", "--format", "svg", input=problem).stdout)
    texts = {"".join(e.itertext()) for e in drawing.iter() if e.tag.endswith("text")}
    assert {"1", "2", "500", "2000", "C (8/5, 1200)"} <= texts


@pytest.mark.parametrize(
    ("problem", "said"),
    [
        ("max x + y; x + y <= 4; x <= 3; y <= 3", "along the edge from D (1, 3) to C (3, 1)"),
        ("min y - x; x - y <= 1", "all along the ray from B (1, 0) in the direction (1, 1)"),
        ("max x + y; x - y <= 1", "The problem is unbounded"),
        ("max x; x + y <= 1; x + y >= 2; y <= 9", "satisfies x + y <= 1 and x + y >= 2 together"),
        ("max x + y; x + y = 3; x - y = 1", "z = 3, at A (2, 1)"),
        ("max x + 2y; x <= 1; y <= 1; x + y <= 2", "The vertex C is degenerate"),
        ("max 3x + y; 2x + 2y <= 5; x, y integer", "With them, the optimum is z = 6, at (2, 0)"),
        ("max 3x + y; 2x + 2y <= 5; x integer", "the optimum is z = 13/2, at (2, 1/2)"),
        ("max x; 2x + 2y = 5; x, y integer", "With them, no point is feasible"),
    ],
)
def test_the_conclusion(simplex, problem, said):
    result = simplex("plot", "-", "--ascii", input=problem.replace("; ", "\n") + "\nx, y >= 0")
    assert said in " ".join(result.stdout.split())


def test_a_run_that_stops_short_still_has_its_optimum(simplex):
    result = simplex("plot", PRODUCTION, "--max-pivots", 1)
    assert "z = 1740" in result.stdout
    assert "limit on pivots" in " ".join(result.stdout.split())
    assert result.exit_code != 0


def test_equality_form_is_drawn_on_the_chosen_axes(simplex):
    problem = "max x1\nx1 + x2 + x3 = 4\n2x1 + x4 = 3\nx1, x2, x3, x4 >= 0"
    chosen = simplex("plot", "-", "--axes", "x4,x2", "--ascii", input=problem).stdout
    assert "x1 = 3/2 - " in chosen
    assert "x3 >= 0" in chosen
    refused = simplex("plot", "-", "--axes", "x1,x4", input=problem)
    assert refused.exit_code == 2
    assert "--axes x1,x2" in refused.stderr


@pytest.mark.parametrize(
    ("problem", "said"), [("max x\nx <= 1", "only one"), ("max x\nx + y + w <= 1", "3 variables")]
)
def test_other_dimensions_are_refused_by_plot_and_noted_by_solve(simplex, problem, said):
    refused, noted = (
        simplex("plot", "-", input=problem),
        simplex("solve", "-", "--plot", input=problem),
    )
    assert (refused.exit_code, noted.exit_code) == (2, 0)
    assert said in refused.stderr
    assert said in noted.stderr
    assert noted.stdout == simplex("solve", "-", input=problem).stdout


@pytest.mark.parametrize(
    ("ending", "mark"),
    [
        ("svg", b"<svg"),
        ("tex", b"{tikzpicture}"),
        ("tikz", b"{tikzpicture}"),
        ("html", b"<svg"),
        ("typ", b"polygon("),
        ("md", b"```text"),
        ("txt", b"Vertex"),
        ("png", b"\x89PNG"),
        ("pdf", b"%PDF"),
    ],
)
def test_the_ending_names_the_format(simplex, folder, ending, mark):
    if ending in ("png", "pdf"):
        pytest.importorskip("typst")
    assert simplex("plot", PRODUCTION, "-o", f"plot.{ending}").exit_code == 0
    assert mark in (folder / f"plot.{ending}").read_bytes()


def test_solve_adds_the_plot_and_the_package_that_it_needs(simplex):
    source = simplex("solve", PRODUCTION, "--plot", "--standalone").stdout
    assert "Graphical method" in source
    assert "{tikz}" in source.partition("\\begin{document}")[0]
