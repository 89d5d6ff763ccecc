"""The rules side by side."""

import json

import pytest

from tests.support.paths import PROBLEMS
from tests.support.problems import RULES


def test_each_run_is_that_of_solve_and_cycling_is_a_verdict(simplex):
    path = PROBLEMS / "beale.yaml"
    result = simplex("compare", path, "--format", "json")
    runs = json.loads(result.stdout)["runs"]
    assert (result.exit_code, runs[0]["status"]) == (0, "cycling")
    for rule, run in zip(RULES, runs, strict=True):
        alone = json.loads(simplex("solve", path, "--rule", rule, "--format", "json").stdout)
        assert run == {"rule": rule, **{key: alone[key] for key in run if key != "rule"}}


def test_a_rule_that_the_method_refuses_is_left_out(simplex):
    result = simplex("compare", PROBLEMS / "diet.yaml", "--method", "dual")
    assert "lexicographic" not in result.stdout
    assert "left out" in result.stderr


def test_a_long_path_is_shortened(simplex):
    cube = [[2 ** (i - j + 1) if j < i else int(i == j) for j in range(5)] for i in range(5)]
    text = {"sense": "max", "c": [16, 8, 4, 2, 1], "A": cube, "b": [5, 25, 125, 625, 3125]}
    assert "15 more" in simplex("compare", "-", input=json.dumps(text)).stdout


@pytest.mark.parametrize("format", ["text", "latex", "markdown", "html", "typst"])
def test_the_pivot_limit_is_shown_in_every_format(simplex, format):
    result = simplex("compare", PROBLEMS / "beale.yaml", "--max-pivots", 1, "--format", format)
    assert (result.exit_code, "pivot limit" in result.stdout) == (3, True)
