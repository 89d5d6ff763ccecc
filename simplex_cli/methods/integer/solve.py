"""From the relaxation to a verdict, by cuts if they are asked for, and by branching."""

from dataclasses import replace
from math import lcm

from simplex_cli.methods.integer.branching import branch_and_bound
from simplex_cli.methods.integer.divisibility import find_integer_gap
from simplex_cli.methods.integer.gomory import make_cut
from simplex_cli.methods.resume import resume
from simplex_cli.methods.solve import solve_lp
from simplex_cli.model.integer import Cut, IntegerOutcome, list_fractional, round_to_attainable
from simplex_cli.model.problem import ZERO, Problem
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Optimum, Ray, Solution
from simplex_cli.verify.integer import verify_integer

MOST_CUTS = 50


def solve_integer(problem: Problem, procedure: Procedure) -> IntegerOutcome:
    """Assumes a method that gives each bound its row."""
    relaxation = solve_lp(problem, procedure)
    outcome = IntegerOutcome(
        problem,
        procedure,
        relaxation.status,
        relaxation.certificate,
        relaxation.pivots,
        relaxation.notes,
        False,
        relaxation,
        cycle=relaxation.cycle,
    )
    if relaxation.values is None:
        return outcome
    if gap := find_integer_gap(problem):
        outcome = replace(outcome, status="infeasible", certificate=None, gap=gap)
    else:
        outcome = _search(outcome)
    if outcome.status != "limit":
        verify_integer(outcome)
    return outcome


def _search(outcome: IntegerOutcome) -> IntegerOutcome:
    """With rational data and an unbounded relaxation, one integer point makes it unbounded."""
    problem, procedure, ray = outcome.problem, outcome.procedure, outcome.relaxation.ray
    root = replace(outcome.relaxation, procedure=procedure._replace(on_cycle="bland"))
    if ray:
        root = resume(root, replace(problem, objective={}, constant=ZERO), False)
    elif procedure.integer == "gomory":
        outcome, root = _add_cuts(outcome, root)
    used = len(outcome.pivots) + sum(len(cut.solution.pivots) for cut in outcome.cuts)
    nodes, best = branch_and_bound(root, procedure.max_nodes, procedure.max_pivots - used)
    outcome = replace(outcome, nodes=nodes, certificate=None)
    point = None if best is None else nodes[best].solution.optimum

    if ray and point:
        scale = lcm(*(rate.denominator for rate in ray.values()))
        whole = Ray(point.values, {name: scale * rate for name, rate in ray.items()})
        return replace(outcome, certificate=whole)
    point = point and Optimum(point.objective, point.values, {})
    if unsettled := [node for node in nodes if node.fate == "open"]:
        # A node whose own run was stopped is bounded by its parent.
        solved = (
            n.solution if n.solution.optimum or n.parent is None else nodes[n.parent].solution
            for n in unsettled
        )
        values = [
            round_to_attainable(problem, s.objective)
            for s in solved
            if s.objective is not None and not ray
        ]
        values += [point.objective] if point and values else []
        bound = (max if problem.sense == "max" else min)(values, default=None)
        return replace(outcome, status="limit", incumbent=point, bound=bound)
    return replace(outcome, status="optimal" if point else "infeasible", certificate=point)


def _add_cuts(outcome: IntegerOutcome, solution: Solution) -> tuple[IntegerOutcome, Solution]:
    cuts: list[Cut] = []
    while solution.optimum and list_fractional(outcome.problem, solution.optimum.values):
        cut = make_cut(solution, len(cuts) + 1) if len(cuts) < MOST_CUTS else None
        if cut is None:
            outcome = replace(outcome, cuts_end="mixed" if len(cuts) < MOST_CUTS else "count")
            break
        cuts.append(cut)
        solution = cut.solution
    return replace(outcome, cuts=cuts), solution
