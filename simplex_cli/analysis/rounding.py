"""What rounding a relaxation's point gives, beside the true integer optimum."""

from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import ceil, floor

from simplex_cli.methods.integer.solve import solve_integer
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.integer import (
    RoundedRelaxation,
    Rounding,
    list_fractional,
    list_integer_names,
)
from simplex_cli.model.problem import Problem, Vector, dot, find_broken_limits
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Solution

# Up to so many variables are rounded in every way. More go all down, all up, and to the nearest.
_MOST_ROUNDED = 3
# The true optimum is looked for only in a small problem, and only for a while.
_MOST_VARIABLES, _MOST_NODES = 30, 200


def add_roundings(solution: Solution) -> Solution:
    problem, optimum = solution.problem, solution.optimum
    if optimum is None or not (names := list_fractional(problem, optimum.values)):
        return solution
    point = optimum.values
    if len(names) <= _MOST_ROUNDED:
        ways = list(product(*((floor(point[x]), ceil(point[x])) for x in names)))
    else:
        ways = [tuple(way(point[x]) for x in names) for way in (floor, ceil, round)]
    integers = {name: point[name] for name in list_integer_names(problem)}
    roundings = [
        _evaluate_rounding(problem, integers | dict(zip(names, map(Fraction, way), strict=True)))
        for way in dict.fromkeys(ways)
    ]
    outcome = None
    if len(problem.variables) <= _MOST_VARIABLES:
        outcome = solve_integer(problem, Procedure(on_cycle="bland", max_nodes=_MOST_NODES))
    return RoundedRelaxation(**vars(solution), roundings=roundings, integer_outcome=outcome)


def _evaluate_rounding(problem: Problem, integers: Vector) -> Rounding:
    if breach := next(find_broken_limits(problem, integers), None):
        return Rounding(integers, None, breach[0].name)
    if len(integers) == len(problem.variables):
        return Rounding(integers, dot(problem.objective, integers) + problem.constant, None)
    fixed = tuple(
        v._replace(lower=integers[v.name], upper=integers[v.name]) if v.integer else v
        for v in problem.variables
    )
    return Rounding(integers, solve_to_the_end(replace(problem, variables=fixed)).objective, None)
