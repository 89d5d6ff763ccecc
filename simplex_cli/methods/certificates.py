"""Reads each verdict's certificate off the last tableau, in the user's own variables."""

from collections.abc import Collection
from fractions import Fraction
from math import gcd, lcm

from simplex_cli.engine.multipliers import multipliers
from simplex_cli.engine.primal import edge
from simplex_cli.engine.rewrites import user_direction, user_point, user_weights
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable, Vector
from simplex_cli.model.solution import Contradiction, CrossedLimits, Optimum, Ray
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Snapshot, Start


def optimum(form: StandardForm, last: Snapshot, redundant: Collection[str]) -> Optimum:
    y = multipliers(last.tableau, form.equations, form.objective, redundant)
    point = user_point(form, last.tableau.basic_solution())
    return Optimum(last.objective_value, point, user_weights(form, y))


def ray(form: StandardForm, tableau: Tableau, column: int) -> Ray:
    """Assumes that the column has no positive entry."""
    foot = user_point(form, tableau.basic_solution())
    return Ray(foot, user_direction(form, edge(tableau, column)))


def contradiction(
    problem: Problem, form: StandardForm, start: Start, last: Snapshot
) -> Contradiction | CrossedLimits:
    """At phase 1's optimum, y A <= 0 and y b = w > 0, so -y weighs the rows into an absurdity."""
    items: tuple[Variable | Constraint, ...] = (*problem.variables, *problem.constraints)
    for item in items:
        if item.lower is not None and item.upper is not None and item.lower > item.upper:
            return CrossedLimits(item)

    y = multipliers(last.tableau, start.equations, last.phase.objective)
    weights = _whole(user_weights(form, [-multiplier for multiplier in y]))
    combined = {variable.name: ZERO for variable in problem.variables}
    limit = ZERO
    for row in problem.constraints:
        weight = weights[row.name]
        limit += weight * ((row.upper if weight > 0 else row.lower) or 0)
        for name, a in row.coefficients.items():
            combined[name] += weight * a
    least = ZERO
    for name, lower, upper, _ in problem.variables:
        least += combined[name] * ((lower if combined[name] > 0 else upper) or 0)
    return Contradiction(weights, {name: a for name, a in combined.items() if a}, limit, least)


def _whole(weights: Vector) -> Vector:
    """The same weights as the smallest whole numbers, which are easier to check by hand."""
    common = gcd(*(weight.numerator for weight in weights.values())) or 1
    scale = Fraction(lcm(*(weight.denominator for weight in weights.values())), common)
    return {name: scale * weight for name, weight in weights.items()}
