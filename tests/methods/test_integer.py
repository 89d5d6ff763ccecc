"""Branch and bound and Gomory's cuts, against enumeration and against their own proofs."""

import json
import random
from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simplex_cli import ProofError, load, parse, render, solve
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_problem
from simplex_cli.model.methods import TABLEAU_METHODS
from simplex_cli.model.problem import Constraint, dot, find_broken_limits
from simplex_cli.verify.integer import verify_integer
from tests.support.paths import ROOT
from tests.support.problems import draw_problems, draw_scaled_problem

TWO_CUTS = "max 7 x1 + 10 x2\n-x1 + 3 x2 <= 6\n7 x1 + x2 <= 35\nx1, x2 >= 0 and integer"
BOX = range(-3, 4)


@st.composite
def boxed(draw, mixed=False):
    """Rows keep each variable within the box, so that the variables keep their kinds of bounds."""
    problem = draw(draw_problems())
    box = [
        Constraint(f"b{v.name}", {v.name: Fraction(2)}, Fraction(-7), Fraction(7))
        for v in problem.variables
    ]
    rows = [
        row._replace(
            coefficients={x: a * draw(st.integers(1, 3)) for x, a in row.coefficients.items()}
        )
        for row in problem.constraints
    ]
    variables = tuple(
        v._replace(integer=not (mixed and k and draw(st.booleans())))
        for k, v in enumerate(problem.variables[:])
    )
    return replace(problem, variables=variables, constraints=(*rows, *box))


def enumerated(problem):
    """Every value of the integer variables; any others are solved for."""
    names = [v.name for v in problem.variables if v.integer]
    for values in product(map(Fraction, BOX), repeat=len(names)):
        point = dict(zip(names, values, strict=True))
        if any(find_broken_limits(problem, point)):
            continue
        if len(names) == len(problem.variables):
            yield dot(problem.objective, point) + problem.constant
            continue
        fixed = [
            v._replace(lower=point[v.name], upper=point[v.name], integer=False) if v.integer else v
            for v in problem.variables
        ]
        if (
            value := solve(replace(problem, variables=tuple(fixed)), on_cycle="bland").objective
        ) is not None:
            yield value


@pytest.mark.parametrize(("mixed", "examples"), [(False, 150), (True, 40)])
def test_every_method_agrees_with_enumeration(mixed, examples):
    @settings(max_examples=examples)
    @given(boxed(mixed), st.sampled_from(TABLEAU_METHODS))
    def agree(problem, method):
        best = (max if problem.sense == "max" else min)(enumerated(problem), default=None)
        for integer in ("branch", "gomory", "mixed-gomory"):
            result = solve(problem, integer=integer, method=method, on_cycle="bland")
            assert (result.status, result.objective) == (
                "infeasible" if best is None else "optimal",
                best,
            )
            assert "Proved" in render(result)

    agree()


def test_the_textbook_cuts_are_derived_and_restated():
    text = " ".join(render(solve(parse(TWO_CUTS), integer="gomory"), steps=True).split())
    assert "the cut 7/22 s1 + 1/22 s2 ≥ 1/2" in text
    assert "it reads x2 ≤ 3." in text
    assert "it reads x1 + x2 ≤ 7." in text
    assert "z = 58, at x1 = 4, x2 = 3" in text


def test_a_slack_of_fractional_data_gives_no_cut():
    text = render(solve(parse("max x\nx <= 5/2\nx >= 0 and integer"), integer="gomory"))
    assert "No row gives a cut" in text
    assert "mixed-gomory" in text
    assert "z = 2" in text


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        ("2 x - 2 y = 1", "infeasible"),
        ("3 x - 3 y >= 1\n6 y - 6 x >= -4", "infeasible"),
        ("2 x - 3 y = 1", "unbounded"),
        ("2 x + 3 u = 1\nx - y <= 4", "infeasible"),
    ],
)
def test_an_unbounded_relaxation_proves_nothing_alone(rows, status):
    result = solve(parse(f"max x + y\n{rows}"), integer="branch")
    assert (result.status, result.notes[-1].code) == (status, "all-integer")
    assert "Proved" in render(result, steps=True, lang="en")


def test_the_node_limit_gives_the_best_point_and_the_gap(simplex):
    knapsack = "max 8a + 11b + 6c + 4d\n5a + 7b + 4c + 3d <= 14\na, b, c, d binary"
    done = simplex("solve", "-", "--max-nodes", 5, "--format", "json", input=knapsack)
    found = json.loads(done.stdout)
    assert (done.exit_code, found["status"], found["values"], found["bound"]) == (
        3,
        "limit",
        None,
        "21",
    )
    value = dot(parse(knapsack).objective, {x: Fraction(v) for x, v in found["incumbent"].items()})
    assert Fraction(found["gap"]) == 21 - value > 0


def test_the_relaxation_shows_why_rounding_fails():
    problem = parse("min 75 a + 90 b + 120 c\n21 a + 26 b + 36 c >= 25\na, b, c >= 0 and integer")
    text = " ".join(render(solve(problem, integer="relax")).split())
    assert "breaks c1" in text
    assert "z = 120" in text
    assert "misses the integer optimum, which is z = 90" in text


@pytest.mark.parametrize("rule", ["dantzig", "bland"])
def test_each_node_has_the_pivots_and_the_result_of_its_whole_tableau(rule):
    rng, compared = random.Random(rule), 0
    for _ in range(200):
        options = {"method": rng.choice(TABLEAU_METHODS), "rule": rule, "max_nodes": 30}
        outcome = solve_problem(draw_scaled_problem(rng, integers=1), Settings(options))
        for node, run in zip(outcome.nodes, outcome.replay(), strict=True):
            assert (node.pivots, node.objective) == (len(run.pivots), run.objective)
            assert (node.fate == "infeasible") == (run.status == "infeasible")
            compared += node.pivots > 1 and node.parent is not None
    assert compared > 50


def test_a_tour_keeps_its_tree():
    outcome = solve_problem(load(ROOT / "benchmarks" / "tsp.lp"), Settings({}))
    assert (outcome.objective, len(outcome.nodes)) == (280, 69)
    assert sum(node.pivots for node in outcome.nodes[1:]) == 1020


def test_the_verifier_rejects_a_tampered_search():
    tree = solve_problem(parse(TWO_CUTS), Settings({}))
    cuts = solve_problem(parse(TWO_CUTS), Settings({"integer": "gomory"}))
    worse = tree.certificate._replace(
        objective=Fraction(51), values={"x1": Fraction(3), "x2": Fraction(3)}
    )
    first = cuts.cuts[0]
    deeper = first._replace(constraint=first.constraint._replace(upper=first.constraint.upper - 1))
    for tampered in (
        replace(tree, nodes=tree.nodes[:-1]),
        replace(tree, nodes=tree.nodes[:1]),
        replace(
            tree,
            nodes=[n._replace(optimum=n.optimum and tree.nodes[0].optimum) for n in tree.nodes],
        ),
        replace(
            tree,
            nodes=[
                n._replace(farkas=n.farkas and dict.fromkeys(n.farkas, Fraction(0)))
                for n in tree.nodes
            ],
        ),
        replace(tree, certificate=worse),
        replace(tree, certificate=None),
        replace(cuts, cuts=[deeper, *cuts.cuts[1:]]),
    ):
        with pytest.raises(ProofError):
            verify_integer(tampered)


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("(4, 3)", "correct"),
        ("x1 = 4", "correct"),
        ("(9/2, 7/2)", "wrong"),
        ("x1 = 3", "wrong"),
        ("y1 = 99", "unreadable"),
    ],
)
def test_an_integer_answer_is_checked_in_integers(simplex, answer, verdict):
    done = simplex("check", "-", "--answer", answer, "--format", "json", input=TWO_CUTS)
    assert json.loads(done.stdout)["results"][0]["verdict"] == verdict
