"""Given bases and pivots, and options that do not go together."""

import re

import pytest

from simplex_cli import parse, solve
from tests.support.paths import PROBLEMS, SLACK_FORM
from tests.support.problems import spell_pivots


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


@pytest.mark.parametrize("written", ["[x1:s3, x3:s2]", "x1:s3 x3:s2", "[x1: s3, {x3: s2}]"])
def test_the_ways_to_list_pivots(written):
    text = SLACK_FORM.read_text() + f"options:\n  pivot: {written}\n"
    assert [step.kind for step in solve(parse(text)).steps[:3]] == ["forced", "forced", "primal"]


def test_names_may_hold_commas():
    problem = parse("max: x[1,2] + y\ns.t.:\n- x[1,2] <= 1\n- y <= 1")
    assert solve(problem, basis="y,x[1,2]").steps[0].basis == ("y", "x[1,2]")


def test_a_basis_of_dependent_rows_has_fewer_names():
    problem = parse("min: x\ns.t.: [x + y = 2, 2 x + 2 y = 4]")
    assert spell_pivots(solve(problem, basis="x")) == "y:x"


@pytest.mark.parametrize("flags", ["--basis x2,s2,s3", "--pivot x1:s1"])
def test_an_infeasible_start_is_shown_and_said(simplex, flags):
    done = simplex("solve", SLACK_FORM, "--steps", *flags.split())
    assert re.search(r"not\sfeasible.*\ss2 = -36 < 0", done.stdout)
    assert "is not feasible" in done.stderr
    assert "The maximum is z = 28" in done.stdout
