"""From the relaxation to a verdict, by cuts if they are asked for, and by branching."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

from simplex_cli.methods.integer.branching import branch_and_bound
from simplex_cli.methods.integer.gomory import make_cut, make_mixed_cut
from simplex_cli.methods.integer.nodes import replay_nodes
from simplex_cli.methods.integer.whole import build_whole_ray, find_gap
from simplex_cli.methods.resume import allow_pivots, resume
from simplex_cli.methods.solve import solve_lp
from simplex_cli.model.integer import IntegerOutcome, find_best_bound, list_fractional
from simplex_cli.model.problem import ZERO, Problem
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Optimum, Solution
from simplex_cli.verify.integer import verify_integer

MOST_CUTS = 50
# The digits of mixed cuts may double from one to the next, so cutting stops at this denominator.
_LARGEST_DENOMINATOR = 10**6


def solve_integer(problem: Problem, procedure: Procedure) -> IntegerOutcome:
    """Assumes a method that gives each bound its row."""
    relaxed = solve_lp(problem, procedure)
    verdict = problem, procedure, relaxed.status, relaxed.certificate, relaxed.pivots, relaxed.notes
    outcome = IntegerOutcome(*verdict, degenerate=False, relaxation=relaxed, cycle=relaxed.cycle)
    if relaxed.values is None:
        return outcome
    if gap := find_gap(problem):
        outcome = replace(outcome, status="infeasible", certificate=None, gap=gap)
    else:
        outcome = _search(outcome)
    verify_integer(outcome)
    return outcome


def _search(outcome: IntegerOutcome) -> IntegerOutcome:
    """If the relaxation is unbounded, one integer point proves that the problem is too."""
    problem, procedure, ray = outcome.problem, outcome.procedure, outcome.relaxation.ray
    root = replace(outcome.relaxation, procedure=procedure._replace(on_cycle="bland"))
    if ray:
        root = resume(root, replace(problem, objective={}, constant=ZERO), False)
    elif procedure.integer in ("gomory", "mixed-gomory"):
        outcome, root = _add_cuts(outcome, root)
    nodes, best = branch_and_bound(root, procedure.max_nodes, _count_pivots_left(outcome))
    replay = partial(replay_nodes, root, nodes)
    outcome = replace(outcome, nodes=nodes, node_count=len(nodes), replay=replay, certificate=None)
    point = None if best is None else nodes[best].optimum

    if ray and point:
        return replace(outcome, certificate=build_whole_ray(point.values, ray))
    point = point and Optimum(point.objective, point.values, {})
    if any(node.fate == "open" for node in nodes):
        bound = None if ray else find_best_bound(outcome, _list_open_optima(outcome), point)
        return replace(outcome, status="limit", incumbent=point, bound=bound)
    return replace(outcome, status="optimal" if point else "infeasible", certificate=point)


def _list_open_optima(outcome: IntegerOutcome) -> list[Fraction]:
    """An open node is bounded by its own optimum, or by its parent's if its run was stopped."""
    nodes, values = outcome.nodes, []
    for node in nodes:
        solved = node if node.optimum or node.parent is None else nodes[node.parent]
        if node.fate == "open" and solved.optimum:
            values.append(solved.optimum.objective)
    if not nodes[0].optimum:
        # The run after a cut was stopped, so the optimum before that cut is the bound.
        runs = [outcome.relaxation, *(cut.solution for cut in outcome.cuts)]
        values += [x.optimum.objective for x in runs[-2:-1] if x.optimum]
    return values


def _count_pivots_left(outcome: IntegerOutcome) -> int:
    used = len(outcome.pivots) + sum(len(cut.solution.pivots) for cut in outcome.cuts)
    return outcome.procedure.max_pivots - used


def _add_cuts(outcome: IntegerOutcome, solution: Solution) -> tuple[IntegerOutcome, Solution]:
    is_mixed = outcome.procedure.integer == "mixed-gomory"
    while solution.optimum and list_fractional(outcome.problem, solution.optimum.values):
        count, left = len(outcome.cuts), _count_pivots_left(outcome)
        if left <= 0:
            break
        if count == MOST_CUTS:
            return replace(outcome, cuts_end="count"), solution
        if is_mixed and count and _has_long_fractions(solution):
            return replace(outcome, cuts_end="size"), solution
        cut = (make_mixed_cut if is_mixed else make_cut)(allow_pivots(solution, left), count + 1)
        if cut is None:
            return replace(outcome, cuts_end="free" if is_mixed else "mixed"), solution
        outcome, solution = replace(outcome, cuts=[*outcome.cuts, cut]), cut.solution
    return outcome, solution


def _has_long_fractions(solution: Solution) -> bool:
    rows = solution.last.tableau.rows
    return any(row.at(j).denominator > _LARGEST_DENOMINATOR for row in rows for j in row.entries)
