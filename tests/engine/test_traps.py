import json
from fractions import Fraction

import pytest
import yaml

from simplex_cli import load, parse, render, solve
from tests.support.paths import SLACK_FORM, TRAPS
from tests.support.problems import RULES

EXPECTED = yaml.load((TRAPS / "expected.yaml").read_text(), yaml.BaseLoader)


@pytest.mark.parametrize("name", EXPECTED)
def test_every_rule_reaches_the_verdict(name):
    due, problem = EXPECTED[name], load(TRAPS / f"{name}.lp")
    for rule in RULES:
        result = json.loads(render(solve(problem, rule=rule, on_cycle="bland"), format="json"))
        result["unique"] = json.dumps(result["unique"])
        for key in due.keys() - {"cycle"}:
            assert result[key] == due[key], (rule, key)


@pytest.mark.parametrize("name", EXPECTED)
def test_cycles_are_found_where_they_are_and_nowhere_else(name):
    problem = load(TRAPS / f"{name}.lp")
    cycle = json.loads(render(solve(problem), format="json"))["cycle"]
    assert (cycle and [str(cycle["start"]), str(cycle["length"])]) == EXPECTED[name].get("cycle")
    for rule in ("bland", "lexicographic"):
        assert solve(problem, rule=rule).status != "cycling"


def test_a_cycle_in_phase_1():
    # The artificial row's coefficients give phase 1 the objective of Beale's example.
    problem = parse("""
        minimize: x1
        subject_to:
          - 1/4 x1 - 60 x2 - 1/25 x3 + 9 x4 <= 0
          - 1/2 x1 - 90 x2 - 1/50 x3 + 3 x4 <= 0
          - x3 <= 1
          - 3/4 x1 - 150 x2 + 1/50 x3 - 6 x4 = 1/20
    """)
    stopped = solve(problem)
    assert (stopped.status, stopped.steps[-1].phase) == ("cycling", 1)
    assert solve(problem, on_cycle="bland").objective == Fraction(1, 25)


def test_only_a_row_with_no_pivot_is_dropped():
    result = solve(parse("max: x\nconstraints: [x + y = 2, 2 x + 2 y = 4, -x - 2 y = -2]"))
    assert [step.kind for step in result.steps if step.phase == 1].count("forced") <= 1
    assert len(result.steps[-1].basis) == 2
    assert result.values == {"x": 2, "y": 0}
    assert "follows from the other rows, so it is dropped" in " ".join(
        render(result, steps=True).split()
    )


@pytest.mark.parametrize(
    ("rows", "unique"), [("y <= x", False), ("y >= -x", False), ("y <= x, y >= -x", True)]
)
def test_a_free_variable_at_zero_may_move_either_way(rows, unique):
    result = solve(parse(f"min: x + 0 y\nconstraints: [{rows}]\nfree: [y]"))
    assert (result.values, result.unique) == ({"x": 0, "y": 0}, unique)


@pytest.mark.parametrize(("cost", "entering"), [("2.2", "x"), ("2.3", "y")])
def test_the_steepest_edge_counts_the_entering_variables_own_step(cost, entering):
    # x rates 1/(1 + 1) and y rates cost^2/(1 + 9): they are level at the square root of 5.
    result = solve(parse(f"max: x + {cost} y\nconstraints: [x + 3 y <= 1]"), rule="steepest")
    assert result.steps[0].entering == entering


def test_made_up_names_avoid_the_users_own():
    result = solve(parse("max: 2 s1 + 3 a2 + z + w\nconstraints: [s1 + a2 + z + w <= 9, s1 >= 4]"))
    assert result.steps[0].columns == ("s1", "a2", "z", "w", "s1_", "s2", "a2_")
    assert "z_ = 23" in render(result)


@pytest.mark.parametrize(("limit", "status"), [(0, "limit"), (2, "limit"), (3, "optimal")])
def test_the_pivot_limit_stops_only_a_pivot_that_is_needed(limit, status):
    result = solve(load(SLACK_FORM), max_pivots=limit)
    assert (result.status, len(result.steps)) == (status, limit + 1)
    assert (result.values is None) == (status == "limit")


@pytest.mark.parametrize("format", ["text", "latex", "json"])
def test_numbers_longer_than_python_will_print(format):
    result = solve(parse("max: x\nconstraints: [x <= 7e5000]"))
    text = render(result, format=format, steps=True, width=60)
    assert "7" + "0" * 5000 in "".join(text.replace("\\allowbreak", "").split())
