"""Branch and bound with and without rounding each bound to a value that the objective can take."""

from dataclasses import replace
from random import Random

import pytest

from simplex_cli import parse, render, solve
from simplex_cli.methods.integer.solve import solve_integer
from simplex_cli.model.procedure import Procedure
from simplex_cli.verify.integer import verify_integer

ROWS = "4 x1 + 5 x2 <= 23\n2 x1 + 7 x2 <= 19\nx1, x2 integer"
PROBLEM = parse(f"max 40 x1 + 60 x2\n{ROWS}", format="text")


def draw_problem(seed):
    random = Random(seed)
    sense, relation = random.choice([("max", "<="), ("min", ">=")])
    costs, *sides = (
        " + ".join(f"{random.randint(1, 9)} x{j}" for j in (1, 2, 3)) for _ in range(3)
    )
    rows = (f"{side} {relation} {random.randint(9, 40)}" for side in sides)
    return parse("\n".join([f"{sense} {costs}", *rows, "x1, x2, x3 integer"]), format="text")


def test_without_rounding_a_node_ends_only_on_its_own_value():
    larger = 0
    for problem in map(draw_problem, range(30)):
        rounded, plain = (solve_integer(problem, Procedure(round_bounds=x)) for x in ("yes", "no"))
        assert plain.objective == rounded.objective
        sign = 1 if problem.sense == "max" else -1
        ended = (node.objective for node in plain.nodes if node.fate == "bound")
        assert all(sign * value <= sign * plain.objective for value in ended)
        larger += len(plain.nodes) > len(rounded.nodes)
    assert larger


def test_the_verifier_allows_no_rounding_that_was_not_asked_for():
    outcome = solve_integer(PROBLEM, Procedure())
    with pytest.raises(Exception, match="a leaf may hold a better point"):
        verify_integer(replace(outcome, procedure=Procedure(round_bounds="no")))


@pytest.mark.parametrize(
    ("objective", "said"),
    [
        ("max 40 x1 + 60 x2", "so z can only be a multiple of 20."),
        ("max 40 x1 + 60 x2 + 7", "so z - 7 can only be a multiple of 20."),
        ("min -2 x1 - 3 x2", "so z can only be an integer."),
    ],
)
def test_the_full_explanation_says_why_a_bound_is_rounded(objective, said):
    problem = parse(f"{objective}\n{ROWS}", format="text")
    assert said in " ".join(render(solve(problem), explain="full").split())
    assert "can only be" not in render(solve(problem, round_bounds="no"), explain="full")
