"""Written work: right traces pass, a planted slip is found, and mistakes get their names."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import assume, given, seed, settings
from hypothesis import strategies as st

from simplex_cli import load, parse, render, solve
from simplex_cli.handins.work_page import Display, WorkPage
from simplex_cli.marking.handin.marked_work import list_runs
from simplex_cli.model.methods import TABLEAU_METHODS
from simplex_cli.model.options import INTERIOR_METHODS
from tests.support.marks import (
    ANSWER,
    COVER,
    FIRST,
    SECOND,
    SMALL,
    THIRD,
    mark_text,
    pose,
    write_exercise,
    write_work,
)
from tests.support.paths import EXAMPLES
from tests.support.problems import STYLES, draw_problems, load_example

VIEWS = [None, "dictionary", "condensed", "cj-zj"]


def list_reasons(mark):
    return [(finding.kind, finding.reason, finding.tableau) for finding in mark.findings]


# By default an edit to the test would draw anew. Some other seeds meet the known faults below.
@seed(1)
@settings(max_examples=150)
@given(
    draw_problems(),
    st.sampled_from(STYLES),
    st.sampled_from(TABLEAU_METHODS),
    st.sampled_from(VIEWS),
    st.sampled_from(["text", "markdown", "latex"]),
    st.sampled_from(["dantzig", "bland", "greatest", "steepest"]),
)
def test_every_trace_of_ours_passes(problem, style, method, view, format, rule):
    result = solve(problem, style=style, method=method, rule=rule)
    assume(result.steps[0].rows)
    mark = mark_text(problem, render(result, steps=True, view=view, format=format), rule=rule)
    assert (mark.verdict, mark.findings, len(mark.work)) == ("correct", (), len(result.steps))


@pytest.mark.parametrize(
    ("problem", "options"),
    [
        # The table of prices has the tableau's size.
        (
            "max: x1\nsubject_to: {c1: x1 <= 0, c2: 0 x1 <= 1}",
            {"method": "bounded", "style": "basis-first"},
        ),
        # Phase 2's condensed tableau has only one column.
        (
            "max: x1\nsubject_to: {c1: x1 >= 0}",
            {"method": "two-phase", "style": "hillier", "view": "condensed"},
        ),
        # The only row is a bound's, and has no ratio.
        (
            "min: 2 x1 - x2\nbounds: [x1 free, -1 <= x2 <= 2]",
            {"method": "two-phase", "style": "hillier"},
        ),
    ],
)
def test_a_tiny_trace_of_ours_passes(problem, options):
    assert mark_text(problem, render(solve(parse(problem), **options), steps=True)).passes


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_examples_own_trace_passes(path):
    problem = load(path)
    # Neither iterates nor a game's working are marked, so these are solved as plain programs.
    if problem.game or problem.options.get("method") in INTERIOR_METHODS:
        problem = replace(problem, options={}, game=None)
    mark = mark_text(problem, render(solve(problem), explain="full", lang="fr", view="tableau"))
    assert (mark.verdict, mark.findings) == ("correct", ())


@settings(max_examples=60)
@given(
    st.sampled_from(["slack-form", "diet", "big-m", "two-pivots", "production", "dual-start"]),
    st.sampled_from(STYLES),
    st.sampled_from([Fraction(7), Fraction(-13, 3), Fraction(1, 11)]),
    st.data(),
)
def test_one_planted_slip_is_the_one_finding(name, style, change, data):
    problem = replace(load_example(name), options={})
    tableaux = list(mark_text(problem, render(solve(problem, style=style), steps=True)).work)
    t = data.draw(st.integers(0, len(tableaux) - 1))
    rows = list(tableaux[t].rows)
    i = data.draw(st.integers(0, len(rows) - 1))
    cells = list(rows[i].cells)
    j = data.draw(st.sampled_from([j for j, cell in enumerate(cells) if cell]))
    right = cells[j]
    cells[j] = right._replace(value=right.value + change)
    rows[i] = rows[i]._replace(cells=tuple(cells))
    tableaux[t] = tableaux[t]._replace(rows=tuple(rows))
    displays = [Display(range(k, k + 1), own, "grid") for k, own in enumerate(tableaux)]
    [run] = list_runs(WorkPage((), displays, ""), pose(problem))
    [finding] = run.reading.findings
    assert (finding.tableau, finding.row, finding.column) == (t, i + 1, j + 1)
    assert right.m or (finding.found, finding.expected) == (cells[j].value, right.value)


@pytest.mark.parametrize(
    "tableaux",
    [
        pytest.param([FIRST, SECOND, THIRD], id="plain"),
        pytest.param([FIRST, THIRD], id="one left out"),
        pytest.param(
            [FIRST, SECOND, "x1 x2 s1 s2 b; x1 2 0 1 1 6; x2 0 2 1 -1 2; z 0 0 5 1 22"], id="scaled"
        ),
        pytest.param(
            [
                "x y u v P rhs; u 1 1 1 0 0 4; v 1 -1 0 1 0 2; P -3 -2 0 0 1 0",
                "x y u v P rhs; y 1 1 1 0 0 4; v 2 0 1 1 0 6; P -1 0 2 0 1 8",
                "x y u v P rhs; y 0 1 0.5 -0.5 0 1; x 1 0 0.5 0.5 0 3; P 0 0 2.5 0.5 1 11",
            ],
            id="other names and path",
        ),
        pytest.param(
            [
                "1 1 1 0 4; 1 -1 0 1 2; 3 2 0 0 0",
                "0 2 1 -1 2; 1 -1 0 1 2; 0 5 0 -3 -6",
                "0 1 1/2 -1/2 1; 1 0 1/2 1/2 3; 0 0 -5/2 -1/2 -11",
            ],
            id="bare numbers",
        ),
        pytest.param(
            [FIRST, "x1 x2 s1 s2 b; s1 0 2 1 -1 2; s2 1 -1 0 1 2; z -3 -2 0 0 0", SECOND, THIRD],
            id="one row at a time",
        ),
    ],
)
def test_right_work_passes(tableaux):
    mark = mark_text(SMALL, write_work(*tableaux))
    assert (mark.verdict, mark.score, mark.findings) == ("correct", 1, ())


def test_a_constraint_may_be_simplified_before_its_slack_is_added():
    tableaux = "x s1 b; s1 2 1 3; z -1 0 0", "x s1 b; x 1 1/2 3/2; z 0 1/2 3/2"
    assert mark_text("max x\n20 x <= 30", write_work(*tableaux)).verdict == "correct"


def test_rounded_decimals_pass_as_rounded():
    tableaux = "x s1 b; s1 3 1 1; z -1 0 0", "x s1 b; x 1 0.33 0.33; z 0 0.33 0.33"
    assert mark_text("max x\n3 x <= 1", write_work(*tableaux)).verdict == "rounded"
    rough = mark_text(
        "max x\n3 x <= 1", write_work(tableaux[0], tableaux[1].replace("1 0.33", "1 0.3"))
    )
    assert list_reasons(rough) == [("arithmetic", "rounding", 1)]


HEAD = "x1 x2 e1 s2 a1 b; "
ROWS = "a1 1 1 -1 0 1 4; s2 1 0 0 1 0 3; "
AFTER = "x2 1 1 -1 0 1 4; s2 1 0 0 1 0 3; "
LAST = "x1 x2 e1 s2 b; x2 0 1 -1 -1 1; x1 1 0 0 1 3; z 0 0 -3 -1 9"
SWITCH = "x1 x2 e1 s2 b; x2 1 1 -1 0 4; s2 1 0 0 1 3; z 1 0 -3 0 12"


@pytest.mark.parametrize(
    "tableaux",
    [
        pytest.param(
            [
                HEAD + ROWS + "w 0 0 0 0 -1 0",
                HEAD + ROWS + "w 1 1 -1 0 0 4",
                HEAD + AFTER + "w 0 0 0 0 -1 0",
                "x1 x2 e1 s2 b; x2 1 1 -1 0 4; s2 1 0 0 1 3; z -2 -3 0 0 0",
                SWITCH,
                LAST,
            ],
            id="costs first as given",
        ),
        pytest.param(
            [
                HEAD + ROWS + "z -2 -3 0 0 0 0; w 1 1 -1 0 0 4",
                HEAD + AFTER + "z 1 0 -3 0 3 12; w 0 0 0 0 -1 0",
                LAST,
            ],
            id="both objectives carried",
        ),
        pytest.param(
            [HEAD + ROWS + "z 98 97 -100 0 0 400", HEAD + AFTER + "z 1 0 -3 0 -97 12", LAST],
            id="100 for M",
        ),
    ],
)
def test_each_books_way_with_artificials_passes(tableaux):
    assert mark_text(COVER, write_work(*tableaux)).findings == ()


@pytest.mark.parametrize(
    ("problem", "tableaux", "due"),
    [
        (SMALL, [FIRST, SECOND], [("stopped-early", "stops", 1)]),
        (
            SMALL,
            [FIRST, "x1 x2 s1 s2 b; x1 1 1 1 0 4; s2 0 -2 -1 1 -2; z 0 1 3 0 12"],
            [("leaving", "not-least", 0)],
        ),
        (
            SMALL,
            [FIRST, "x1 x2 s1 s2 b; s1 2 0 1 1 6; x2 -1 1 0 -1 -2; z -5 0 0 -2 -4"],
            [("leaving", "negative-pivot", 0)],
        ),
        (
            "max x\nx <= 4\nx - y <= 0",
            [
                "x y s1 s2 b; s1 1 0 1 0 4; s2 1 -1 0 1 0; z -1 0 0 0 0",
                "x y s1 s2 b; x 1 0 1 0 4; s2 0 -1 -1 1 -4; z 0 0 1 0 4",
            ],
            [("leaving", "zero-ratio", 0)],
        ),
        (
            SMALL,
            [FIRST, SECOND.replace("; x1 1", "; s2 1"), THIRD.replace("; x1 1", "; s2 1")],
            [("arithmetic", "label", 1)],
        ),
        (
            SMALL,
            [FIRST, SECOND, THIRD.replace("z 0 0 5/2 1/2 11", "z 0 0 -5/2 -1/2 -11")],
            [("arithmetic", "negated", 2)],
        ),
        (
            SMALL,
            [FIRST, SECOND, THIRD.replace("z 0 0 5/2 1/2 11", "z 0 0 2 1 10")],
            [("arithmetic", "multiplier", 2)],
        ),
        # A row that was not updated shares one nonzero cell with the right row, which is no scale.
        (
            SMALL,
            [FIRST, SECOND.replace("z 0 -5 0 3 6", "z -3 -2 0 0 0"), THIRD],
            [("arithmetic", "multiplier", 1)],
        ),
        (
            SMALL,
            [FIRST, SECOND, "x1 x2 s1 s2 b; x2 0 1 1/2 -1/2 2; x1 1 0 1/2 1/2 4; z 0 0 5/2 1/2 16"],
            [("arithmetic", "slip", 2)],
        ),
        (
            COVER,
            [HEAD + ROWS + "w 1 1 -1 0 0 4", HEAD + AFTER + "w 0 0 0 0 -1 0"],
            [("stopped-early", "stops-phase-one", 1)],
        ),
        (
            COVER,
            [
                HEAD + ROWS + "z -2 -3 0 0 -M 0",
                HEAD + "a1 0 1 -1 -1 1 1; x1 1 0 0 1 0 3; z 0 -3 0 2 -M 6",
                HEAD + "x2 0 1 -1 -1 1 1; x1 1 0 0 1 0 3; z 0 0 -3 -1 3-M 9",
            ],
            [("setup", "not-priced-out", 0)],
        ),
        (
            "max x\nx + y >= 1\ny <= 2\nx - 2 y <= 3",
            [
                "x y u v w b; u -1 -1 1 0 0 -1; v 0 1 0 1 0 2; w 1 -2 0 0 1 3; z -1 0 0 0 0 0",
                "x y u v w b; u 0 -3 1 0 1 2; v 0 1 0 1 0 2; x 1 -2 0 0 1 3; z 0 -2 0 0 1 3",
                "x y u v w b; u 0 0 1 3 1 8; y 0 1 0 1 0 2; x 1 0 0 2 1 7; z 0 0 0 2 1 7",
            ],
            [],
        ),
        (
            "max x\ny >= 1\nx + y <= 3",
            [
                "x y s1 s2 b; s1 0 -1 1 0 -1; s2 1 1 0 1 3; z -1 0 0 0 0",
                "x y s1 s2 b; s1 0 -1 1 0 -1; x 1 1 0 1 3; z 0 1 0 1 3",
            ],
            [("setup", "infeasible-start", 0)],
        ),
    ],
)
def test_the_classic_mistakes_are_named_once(problem, tableaux, due):
    assert list_reasons(mark_text(problem, write_work(*tableaux))) == due


def test_a_second_optimum_is_no_error():
    tableaux = (
        "x y s1 b; s1 1 1 1 4; z -1 -1 0 0",
        "x y s1 b; x 1 1 1 4; z 0 0 1 4",
        "x y s1 b; y 1 1 1 4; z 0 0 1 4",
    )
    assert (
        mark_text("max x + y\nx + y <= 4", write_work(*tableaux), rule="dantzig").verdict
        == "correct"
    )


def test_a_slip_is_followed_through_to_the_answer():
    slipped = SECOND.replace("3 6", "3 7"), THIRD.replace("11", "12")
    mark = mark_text(
        SMALL, write_work(FIRST, *slipped) + "\nThe maximum is z = 12, at x1 = 3, x2 = 1."
    )
    [finding] = mark.findings
    assert (finding.found, finding.expected, finding.working) == (7, 6, (0, -3, 2))
    # The work has 7 marks of 8, and the answer follows from it.
    assert mark.score == (Fraction(7, 8) + 1) / 2


def test_a_slip_may_be_mended_silently_at_another_scale():
    doubled = "x1 x2 s1 s2 b; x2 0 2 1 -1 2; x1 2 0 1 1 6; z 0 0 5 1 22"
    mark = mark_text(SMALL, write_work(FIRST, SECOND.replace("s1 0 2 1", "s1 0 3 1"), doubled))
    assert list_reasons(mark) == [("arithmetic", "slip", 1)]


def test_a_remark_on_cycling_is_no_verdict():
    assert mark_text(SMALL, write_work(FIRST, SECOND, THIRD) + "\nThis rule cycles rarely.").passes


def test_under_exact_a_rounded_cell_is_a_slip_that_costs_its_mark():
    tableaux = "x s1 b; s1 3 1 3; z -3 0 0", "x s1 b; x 1 0.33 1; z 0 1 3"
    mark = mark_text("max 3 x\n3 x <= 3", write_work(*tableaux), exact=True)
    [finding] = mark.findings
    assert (finding.row, finding.column, finding.expected) == (1, 2, Fraction(1, 3))
    assert (mark.verdict, mark.score) == ("wrong", Fraction(4, 5))


def test_a_tie_binds_only_if_it_is_given():
    tableaux = (
        "x y s1 s2 b; s1 1 1 1 0 2; s2 1 2 0 1 2; z -1 0 0 0 0",
        "x y s1 s2 b; s1 0 -1 1 -1 0; x 1 2 0 1 2; z 0 2 0 1 2",
    )
    problem, text = "max x\nx + y <= 2\nx + 2 y <= 2", write_work(*tableaux)
    assert mark_text(problem, text, rule="dantzig").verdict == "correct"
    assert list_reasons(mark_text(problem, text, tie="row")) == [("off-rule", "rule-leaving", 0)]


def test_another_problems_work_is_for_review_and_not_wrong():
    assert (
        mark_text("max x1 + 7 x2\n5 x1 + 9 x2 <= 40", write_work(FIRST, SECOND)).verdict == "review"
    )


PIVOT_ROW = (FIRST, SECOND, THIRD.replace("x2 0 1 1/2", "x2 0 1 1/3"))
OTHER_ROW = (FIRST, SECOND, THIRD.replace("x1 1 0 1/2", "x1 1 0 1/5"))
BOTH_ROWS = (FIRST, SECOND, PIVOT_ROW[2].replace("x1 1 0 1/2", "x1 1 0 1/5"))
# The second cost is copied as 4, and all that follows is true of that problem.
MISCOPIED = (
    FIRST.replace("-3 -2", "-3 -4"),
    "B x1 x2 s1 s2 b; x2 1 1 1 0 4; s2 2 0 1 1 6; z 1 0 4 0 16",
)
WITH_RATIOS = "B x1 x2 s1 s2 b ratio; s1 1 1 1 0 4 5; s2 1 -1 0 1 2 2; z -3 -2 0 0 0"


@pytest.mark.parametrize(
    ("tableaux", "ending", "weights", "score"),
    [
        (PIVOT_ROW, "", "", "7/8"),
        (OTHER_ROW, "", "", "7/8"),
        (BOTH_ROWS, "", "", "6/8"),
        (PIVOT_ROW, "", "pivot-row: 3", "9/12"),
        (PIVOT_ROW, "", "other-rows: 3", "11/12"),
        (OTHER_ROW, "", "other-rows: 3", "9/12"),
        ((WITH_RATIOS, SECOND, THIRD), "", "choice: 3", "9/12"),
        ((FIRST, SECOND), "", "", "4/8"),
        ((FIRST, SECOND), "", "stop: 5", "4/12"),
        (MISCOPIED, "", "", "4/5"),
        (MISCOPIED, "", "setup: 6", "4/10"),
        (MISCOPIED, "z = 16", "", "9/10"),
        (MISCOPIED, "z = 16", "result: 2", "9/20"),
        (MISCOPIED, "", "result: 1", "2/5"),
        (MISCOPIED, "z = 16", "work: 3", "17/20"),
        (PIVOT_ROW, ANSWER, "result: 2", "31/32"),
        ((FIRST, SECOND, THIRD), "z = 12", "answer: 3", "1/4"),
        ((FIRST, SECOND, THIRD), "x1 = 3, x2 = 1, z = 12", "", "3/4"),
        ((FIRST, SECOND, THIRD), "z = 12", "answer: 0, work: 0", "0"),
    ],
)
def test_each_part_of_the_score_has_its_weight(tableaux, ending, weights, score):
    mark = mark_text(write_exercise(f"{{weights: {{{weights}}}}}"), write_work(*tableaux) + ending)
    assert (mark.verdict, mark.score) == ("wrong", Fraction(score))


def test_a_part_that_is_left_out_weighs_as_it_would_have():
    mark = mark_text(write_exercise("{require: [work, dual-problem], weights: {work: 2}}"), ANSWER)
    assert (mark.verdict, mark.score) == ("wrong", Fraction(1, 4))
