"""Gomory's mixed-integer cuts, against branch and bound and against their own proofs."""

import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest

from simplex_cli import ProofError, load, parse, render
from simplex_cli import solve as solve_for_report
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_problem
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable
from simplex_cli.verify.integer import verify_integer
from tests.support.paths import PROBLEMS

EXAMPLE = load(PROBLEMS / "mixed-cuts.yaml")
BOUNDS = [
    *[(ZERO, None)] * 5,
    (None, None),
    (Fraction(-2), None),
    (None, Fraction(3)),
    (ZERO, Fraction(4)),
    (Fraction(1, 2), Fraction(9, 2)),
]


def solve(problem, integer="mixed-gomory", **flags):
    return solve_problem(problem, Settings({"integer": integer, "on_cycle": "bland", **flags}))


def draw_problem(draw):
    def number(least, most):
        return Fraction(draw.randint(least, most), draw.choice([1, 1, 1, 1, 2, 3]))

    variables = tuple(
        Variable(f"x{j}", *draw.choice(BOUNDS), not j or draw.random() < 0.6)
        for j in range(draw.randint(2, 4))
    )
    rows = []
    for i in range(draw.randint(2, 4)):
        b, terms = number(0, 25), {v.name: a for v in variables if (a := number(-3, 8))}
        limits = draw.choice([*[(None, b)] * 6, (b, None), (b, b), (b - 3, b)])
        rows.append(Constraint(f"c{i}", terms, *limits))
    costs = {v.name: c for v in variables if (c := number(-1, 9))}
    return Problem(draw.choice(["max", "max", "min"]), costs, ZERO, variables, tuple(rows))


def test_the_cuts_agree_with_branch_and_bound():
    draw, seen = random.Random(0), Counter()
    for _ in range(200):
        problem, method = draw_problem(draw), draw.choice(["two-phase", "big-m", "dual"])
        tree, cuts = solve(problem, "branch", max_nodes=60), solve(problem, method=method)
        if tree.status != "limit":
            assert (cuts.status, cuts.objective) == (tree.status, tree.objective)
        seen.update([cuts.status, cuts.cuts_end, *(x.case for c in cuts.cuts for x in c.terms)])
    assert {"optimal", "infeasible", "unbounded", "free", "size"} <= seen.keys()
    assert min(seen[case] for case in ("down", "up", "positive", "negative")) > 10


def test_a_cut_is_derived_case_by_case_and_restated():
    text = " ".join(render(solve_for_report(EXAMPLE), steps=True, ascii=True).split())
    assert "the row x1 - 1/3 x2 + 1/3 s2 = 7/3" in text
    assert "x2 | integer -1/3 f = 2/3 > f0 | 1/2 * 1/3 = 1/6" in text
    assert "the cut 1/6 x2 + 1/3 s2 >= 1/3" in text
    assert "it reads 2 x1 - x2 <= 4." in text
    assert "both where x1 <= 2 and where x1 >= 3" in text


def test_the_verifier_rejects_a_tampered_cut():
    outcome = solve(EXAMPLE)
    first, *others = outcome.cuts
    row, proof = first.constraint, first.proof
    for tampered in (
        first._replace(constraint=row._replace(upper=row.upper - Fraction(1, 100))),
        first._replace(proof=proof._replace(below=proof.below - Fraction(1, 2))),
        first._replace(proof=proof._replace(coefficients={"y": Fraction(1)})),
        first._replace(proof=proof._replace(sides=proof.sides[:1])),
        first._replace(proof=proof._replace(sides=proof.sides[::-1])),
    ):
        with pytest.raises(ProofError):
            verify_integer(replace(outcome, cuts=[tampered, *others]))


@pytest.mark.parametrize("integer", ["branch", "gomory", "mixed-gomory"])
def test_the_pivot_limit_counts_cuts_and_nodes_together(integer):
    problem = parse("max 7 x + 10 y + 3 w\n-x + 3 y + w <= 7\n7 x + y + 4 w <= 33\nx, y, w integer")

    def count_pivots(outcome):
        runs = [outcome.relaxation, *(cut.solution for cut in outcome.cuts)]
        runs += list(outcome.replay())[1:]
        return sum(len(run.pivots) for run in runs)

    whole = solve(problem, integer)
    assert count_pivots(whole) > len(whole.pivots) + 2
    for limit in range(len(whole.pivots), count_pivots(whole)):
        stopped = solve(problem, integer, max_pivots=limit)
        assert (stopped.status, count_pivots(stopped)) == ("limit", limit)
        assert stopped.bound >= whole.objective
