"""What CPLEX LP files mean."""

import pytest
from hypothesis import given

from simplex_cli import parse, solve
from tests.support.highs import build_highs_model
from tests.support.problems import draw_problems, summarize

HEAD = "Maximize\n obj: x + y\nSubject To\n"


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        (" a: 5x-3y =< 4\n -x >= -9\nEnd", "a: 5*x -3*y [,4] | c2: -1*x [-9,] | x y"),
        (" a: x\n + y\n <=\n 4 b: y > 1\nEnd", "a: 1*x 1*y [,4] | b: 1*y [1,] | x y"),
        (" x >= -9 \\ still a row\nEnd", "c1: 1*x [-9,] | x y"),
        (" a: 2e1x + 0.1 y + x = 1\nEnd", "a: 21*x 1/10*y [1,1] | x y"),
        (" a: -2 <= x - y <= 4\nEnd", "a: 1*x -1*y [-2,4] | x y"),
        (" end: x <= 1\n bounds: y <= 2\nEnd", "end: 1*x [,1] | bounds: 1*y [,2] | x y"),
        (
            " a: x(1,2) + x[3] + ~r.1 <= 1\nEnd",
            "a: 1*x(1,2) 1*x[3] 1*~r.1 [,1] | x y x(1,2) x[3] ~r.1",
        ),
        ("Bounds\n x free\n -inf <= y <= 5\nEnd", "x[,] y[,5]"),
        ("Bounds\n x <= 3\n x <= 7\n y = 2\nEnd", "x[0,7] y[2,2]"),
        ("Bounds\n x <= -2\n y >= -1e30\nEnd", "x[0,-2] y[,]"),
        ("Bounds\n x <=\n 3\n -2 y <= 1e30\nEnd", "x[0,3] y[,]"),
        ("Binary\n x y\nBounds\n x <= 5\n y = 1\nEnd", "x[0,1]! y[1,1]!"),
        (" a: x_1,2 <= 1\nEnd", "a: 1*x_1,2 [,1] | x y x_1,2"),
        (" a: <= 1\nbin\ngen\nsemi\nend", "a: 0 [,1] | x y"),
        ("Generals\n x\nBinary\n y\nEnd", "x! y[0,1]!"),
        (" x + y <= 4\nBounds\n x >= -1", "c1: 1*x 1*y [,4] | x[-1,] y"),
    ],
)
def test_sections(text, meaning):
    assert summarize(parse(HEAD + text)) == f"max 1*x 1*y | {meaning}"


@pytest.mark.parametrize("opening", ["min", "MINIMIZE", "\\ note\nMinimum", "minimise\n cost:"])
@pytest.mark.parametrize("rows", ["st", "s.t.", "Such That", "subject to"])
def test_keywords(opening, rows):
    problem = parse(f"{opening} 2 x + 7\n{rows}\n x >= 1\nend")
    assert summarize(problem) == "min 2*x 7 | c1: 1*x [1,] | x"


def test_an_upper_bound_below_zero_is_infeasible_with_a_note():
    result = solve(parse(HEAD + "Bounds\n x <= -2\nEnd"))
    assert result.status == "infeasible"
    assert [note.code for note in result.notes] == ["lower-bound-kept"]


def test_from_settles_what_is_otherwise_in_doubt():
    assert summarize(parse("max x\nst\n x >= -5", format="lp")) == "max 1*x | c1: 1*x [-5,] | x"


@given(problem=draw_problems())
def test_files_written_by_highs(tmp_path_factory, problem):
    solver = build_highs_model(problem)
    path = tmp_path_factory.getbasetemp() / "written.lp"
    solver.writeModel(str(path))

    if problem.objective:
        due, found = (solve(p, rule="bland") for p in (problem, parse(path.read_text())))
        assert (found.status, found.objective) == (due.status, due.objective)
