"""Given bases, pivots and tableaux; the course's file; and options that do not go together."""

import json
import re
import textwrap

import pytest
from hypothesis import given

from simplex_cli import InputError, parse, render, solve
from tests.support.problems import PROBLEMS, pivots, problems, summary

SLACK_FORM = PROBLEMS / "slack-form.yaml"


@pytest.mark.parametrize(
    ("name", "flags", "said"),
    [
        ("slack-form", "--basis x1,x1,s1", "names `x1` twice"),
        ("slack-form", "--basis x1,s1", "needs 3, not 2"),
        ("slack-form", "--basis x1,x2,s1,s2", "needs 3, not 4"),
        ("slack-form", "--basis x1,x2,s11", "did you mean `s1`"),
        ("unbounded", "--basis x1,x2", "singular: as columns, x2 = -x1"),
        ("bounds", "--basis x", "name `x_pos` or `x_neg`"),
        ("slack-form", "--pivot s1:s2", "s1 is basic already"),
        ("slack-form", "--pivot x1:x2", "x2 is not basic"),
        ("slack-form", "--pivot x1:x1", "x1 is not basic"),
        ("slack-form", "--pivot x1", "not a pivot"),
        ("beale", "--pivot x1:s3", "row s3, column x1 is zero"),
        ("big-m", "--pivot x1:a1 --pivot a1:x1", "on tableau 1: an artificial"),
        ("slack-form", "--method dual --rule lexicographic", "not defined for the method `dual`"),
        ("boxed", "--rule lexicographic", "not defined for the method `bounded`"),
        ("one-x0", "--artificials all", "gives no row an artificial"),
        ("slack-form", "--at-upper x1", "add --method bounded"),
        ("boxed", "--at-upper s1", "no upper bound"),
        ("boxed", "--at-upper x1 --basis x1,s1", "is in the basis"),
    ],
)
def test_refusals(simplex, name, flags, said):
    done = simplex("solve", PROBLEMS / f"{name}.yaml", *flags.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert said in done.stderr


def test_a_bad_option_in_a_file_is_located(simplex):
    done = simplex("solve", "-", input="max: x\ns.t.: [x <= 1]\noptions:\n  basis: [y]\n")
    assert done.stderr.startswith("<stdin>:4:10: error: the tableau has no column `y`")


@pytest.mark.parametrize("written", ["[x1:s3, x3:s2]", "x1:s3 x3:s2", "[x1: s3, {x3: s2}]"])
def test_the_ways_to_list_pivots(written):
    text = SLACK_FORM.read_text() + f"options:\n  pivot: {written}\n"
    assert [step.kind for step in solve(parse(text)).steps[:3]] == ["forced", "forced", "primal"]


def test_names_may_hold_commas():
    problem = parse("max: x[1,2] + y\ns.t.:\n- x[1,2] <= 1\n- y <= 1")
    assert solve(problem, basis="y,x[1,2]").steps[0].basis == ("y", "x[1,2]")


def test_a_basis_of_dependent_rows_has_fewer_names():
    problem = parse("min: x\ns.t.: [x + y = 2, 2 x + 2 y = 4]")
    assert pivots(solve(problem, basis="x")) == "y:x"


@pytest.mark.parametrize("flags", ["--basis x2,s2,s3", "--pivot x1:s1"])
def test_an_infeasible_start_is_shown_and_said(simplex, flags):
    done = simplex("solve", SLACK_FORM, "--steps", *flags.split())
    assert re.search(r"not\sfeasible.*\ss2 = -36 < 0", done.stdout)
    assert "is not feasible" in done.stderr
    assert "The maximum is z = 28" in done.stdout


def typed(sense, tableau):
    return parse(f"sense: {sense}\ntableau: |\n{textwrap.indent(textwrap.dedent(tableau), '  ')}")


@pytest.mark.parametrize(
    "tableau",
    [
        "basis x s | rhs\ns 2 1 | 4\nz -3 0 | 5",
        "Basis x s b\n-----------\nz -3 0 5\ns 2 1 4",
        "basis x s z rhs\ns 2 1 0 4  # the row\nz −3 0 1 5",
        "basis | x s | rhs | ratio\n<- s | [2] 1.0 | 4 | 4/2 = 2 min\n---+---\nz | -3 0 | 5 |",
    ],
)
def test_a_typed_tableau_is_its_equations(tableau):
    assert summary(typed("max", tableau)) == "max 3*x 5 | c1: 2*x 1*s [4,4] | x s"


def test_a_typed_minimum_has_minus_z_in_the_corner():
    for label, notes in (("-z", []), ("z", ["tableau-signs"])):
        problem = typed("min", f"basis x s rhs\ns 2 1 4\n{label} -3 0 -5")
        assert summary(problem).startswith("min -3*x 5 |")
        assert [note.code for note in problem.notes] == notes


@pytest.mark.parametrize(
    ("tableau", "said"),
    [
        ("basis x s\ns 2 1 4\nz -3 0 5", "ends in `rhs`"),
        ("basis x s rhs\ns 2 4\nz -3 0 5", "4:3: error: this row has 2 cells"),
        ("basis x s rhs\ns 1 1/2 1 4\nz -3 0 5", "this row has 4 cells"),
        ("basis x s rhs\ns 2 2 4\nz -3 0 5", "4:7: error: s is basic, so this cell must be 1"),
        ("basis x s1 rhs\ns2 2 1 4\nz -3 0 5", "no column is named `s2`"),
        ("basis x s rhs\ns 2 1 4", "no objective row"),
        ("basis x x rhs\nx 2 1 4\nz -3 0 5", "two columns are named `x`"),
        ("basis x s rhs\ns 2 1 4\n-z 3 0 5", "the corner holds z, not -z"),
        ("basis x s rhs\ns 2 1 4\nz -3-M 0 5", "cannot hold M"),
        ("basis x s rhs\ns 2,5 1 4\nz -3 0 5", "two readings"),
        ("   x s rhs\ns 2 1 4\nz -3 0 5", "first line is indented further than the next"),
    ],
)
def test_a_faulty_tableau_is_refused(tableau, said):
    with pytest.raises(InputError) as refusal:
        typed("max", tableau)
    assert said in str(refusal.value)


@given(problems())
def test_our_own_tableaux_can_be_pasted(problem):
    result = solve(problem)
    texts = render(result, steps=True).split("\nTableau ")[1:]
    for step, text in zip(result.steps, texts, strict=True):
        if step.phase == 2:
            lines = [ln.strip() for ln in text.split("\n\n")[0].splitlines() if "│" in ln]
            again = solve(typed(problem.sense, "\n".join(lines)))
            first = again.steps[0]
            assert (first.basis, first.rows, first.rhs) == (step.basis, step.rows, step.rhs)
            assert (again.status, again.objective) == (result.status, result.objective)


def test_flags_then_the_problem_then_the_course(simplex, folder):
    def first_pivot(options, *flags):
        (folder / "p.yaml").write_text(f"max: x + 2 y\ns.t.: [x + y <= 1]\noptions: {options}")
        done = simplex("solve", *sorted(folder.glob("*.yaml")), "--format", "json", *flags)
        assert "simplex-course.yaml: note:" in done.stderr
        return json.loads(done.stdout)["pivots"][0]["entering"]

    (folder / "simplex-course.yaml").write_text("rule: bland\nview: revised\nartificials: all")
    assert first_pivot("{}") == "x"
    assert first_pivot("{rule: dantzig}") == "y"
    assert first_pivot("{rule: dantzig, method: dual}", "--rule", "bland") == "x"
    assert "Iteration 0" in simplex("solve", "p.yaml", "--steps").stdout
    assert "Tableau 0" in simplex("solve", "p.yaml", "--steps", "--view", "tableau").stdout
    assert pivots(solve(parse("max: x + 2 y\ns.t.: [x + y <= 1]"))) == "y:s1"


@pytest.mark.parametrize(
    ("course", "said"),
    [("rules: bland", "did you mean `rule`"), ("basis: x1", "belongs to one problem")],
)
def test_a_faulty_course_is_refused(simplex, folder, course, said):
    (folder / "simplex-course.yaml").write_text(course)
    done = simplex("solve", SLACK_FORM)
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith("simplex-course.yaml:1:")
    assert said in done.stderr
