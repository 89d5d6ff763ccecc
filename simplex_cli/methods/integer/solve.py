"""From the relaxation to a verdict, by cuts if they are asked for, and by branching."""

from dataclasses import replace
from fractions import Fraction
from math import ceil, lcm

from simplex_cli.methods.integer.branching import branch_and_bound
from simplex_cli.methods.integer.gomory import make_cut
from simplex_cli.methods.resume import resume
from simplex_cli.methods.solve import solve_lp
from simplex_cli.model.integer import (
    Cut,
    IntegerGap,
    IntegerOutcome,
    list_fractional,
    list_integer_names,
    round_to_attainable,
)
from simplex_cli.model.problem import ZERO, Constraint, Limit, Problem, find_common_divisor
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Optimum, Ray, Solution
from simplex_cli.verify.integer import verify_integer

MOST_CUTS = 50


def solve_integer(problem: Problem, procedure: Procedure) -> IntegerOutcome:
    """Assumes a method that gives each bound its row."""
    relaxed = solve_lp(problem, procedure)
    verdict = problem, procedure, relaxed.status, relaxed.certificate, relaxed.pivots, relaxed.notes
    outcome = IntegerOutcome(*verdict, degenerate=False, relaxation=relaxed, cycle=relaxed.cycle)
    if relaxed.values is None:
        return outcome
    if gap := _find_gap(problem):
        outcome = replace(outcome, status="infeasible", certificate=None, gap=gap)
    else:
        outcome = _search(outcome)
    if outcome.status != "limit":
        verify_integer(outcome)
    return outcome


def _find_gap(problem: Problem) -> IntegerGap | None:
    """The gcd test, without which branching would never end on 2 x - 2 y = 1.

    Rows in integer variables are put in lowest terms, and those with the same left side compared.
    """
    integers = set(list_integer_names(problem))
    lowest: dict[object, tuple[Fraction, Constraint]] = {}
    highest: dict[object, tuple[Fraction, Constraint]] = {}
    for row in problem.constraints:
        terms = {name: a for name, a in row.coefficients.items() if a}
        if not terms or not terms.keys() <= integers:
            continue
        step = find_common_divisor(terms.values()) * (1 if terms[min(terms)] > 0 else -1)
        reduced = {name: a / step for name, a in terms.items()}
        key = frozenset(reduced.items())
        lower, upper = (row.lower, row.upper) if step > 0 else (row.upper, row.lower)
        if lower is not None and (key not in lowest or lower / step > lowest[key][0]):
            lowest[key] = lower / step, row
        if upper is not None and (key not in highest or upper / step < highest[key][0]):
            highest[key] = upper / step, row
        if key in lowest and key in highest:
            (least, below), (most, above) = lowest[key], highest[key]
            if ceil(least) > most:
                return IntegerGap(below, above, reduced, least, most)
    return None


def _search(outcome: IntegerOutcome) -> IntegerOutcome:
    """If the relaxation is unbounded, one integer point proves that the problem is too."""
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
    if any(node.fate == "open" for node in nodes):
        bound = None if ray else _find_best_bound(outcome, point)
        return replace(outcome, status="limit", incumbent=point, bound=bound)
    return replace(outcome, status="optimal" if point else "infeasible", certificate=point)


def _find_best_bound(outcome: IntegerOutcome, incumbent: Optimum | None) -> Limit:
    """An open node is bounded by its own optimum, or by its parent's if its run was stopped."""
    problem, nodes, values = outcome.problem, outcome.nodes, []
    for node in nodes:
        solved = node if node.solution.optimum or node.parent is None else nodes[node.parent]
        if node.fate == "open" and solved.solution.objective is not None:
            values.append(round_to_attainable(problem, solved.solution.objective))
    if incumbent and values:
        values.append(incumbent.objective)
    return (max if problem.sense == "max" else min)(values, default=None)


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
