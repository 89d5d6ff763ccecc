"""Checks each certificate against the problem as read, by substitution alone.

No tableau, rewrite or helper of the engine is used here, so a fault there cannot vouch for
itself. Every check raises ProofError or returns.
"""

from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.model.errors import ProofError
from simplex_cli.model.problem import Constraint, Problem, Variable, Vector
from simplex_cli.model.solution import (
    Certificate,
    Contradiction,
    CrossedLimits,
    Optimum,
    Ray,
    Uniqueness,
)


def verify(problem: Problem, certificate: Certificate) -> None:
    if isinstance(certificate, Optimum):
        _verify_optimum(problem, certificate)
    elif isinstance(certificate, Ray):
        _verify_ray(problem, certificate)
        gain = get_sign(problem) * _dot(problem.objective, certificate.direction)
        require(gain > 0, "the ray does not improve the objective")
    elif isinstance(certificate, Contradiction):
        _verify_contradiction(problem, certificate)
    else:
        _verify_crossed(problem, certificate)


def verify_second_optimum(problem: Problem, optimum: Optimum, found: Uniqueness) -> None:
    if found.alternative is not None:
        _verify_optimum(problem, optimum._replace(values=found.alternative))
        require(found.alternative != optimum.values, "the second optimum is the first")
    if found.direction is not None:
        _verify_ray(problem, Ray(optimum.values, found.direction))
        require(any(found.direction.values()), "the optimal ray has no direction")
        require(_dot(problem.objective, found.direction) == 0, "the optimal ray is not level")


def _verify_optimum(problem: Problem, optimum: Optimum) -> None:
    """Weak duality: c x = y A x + (c - y A) x, and the limits bound each term on the right."""
    verify_feasible(problem, optimum.values)
    value = _dot(problem.objective, optimum.values)
    require(value + problem.constant == optimum.objective, "the point does not give the objective")
    sign = get_sign(problem)
    combined, ceiling = _combine_rows(problem, {n: sign * y for n, y in optimum.duals.items()})
    for variable in problem.variables:
        rest = sign * problem.objective.get(variable.name, Fraction(0)) - combined[variable.name]
        ceiling += _maximise_term(rest, variable)
    require(ceiling == sign * value, "the prices leave room for a better point")


def _verify_ray(problem: Problem, ray: Ray) -> None:
    """The foot is feasible, and nothing moves towards a finite limit."""
    verify_feasible(problem, ray.foot)
    for item, rate in _evaluate_all(problem, ray.direction):
        ahead = item.upper if rate > 0 else item.lower
        require(rate == 0 or ahead is None, f"{item.name} stops the ray")


def _verify_contradiction(problem: Problem, claim: Contradiction) -> None:
    """Farkas: the weighted sum is at most `limit`, yet the bounds keep it above that."""
    combined, limit = _combine_rows(problem, claim.weights)
    least = -sum(
        _maximise_term(-combined[variable.name], variable) for variable in problem.variables
    )
    shown = {name: a for name, a in combined.items() if a}
    require((shown, limit, least) == claim[1:], "the weighted sum is not the one shown")
    require(least > limit, "the weighted sum can be met")


def _verify_crossed(problem: Problem, claim: CrossedLimits) -> None:
    item = claim.item
    require(
        item in (*problem.variables, *problem.constraints), f"{item.name} is not in the problem"
    )
    crossed = item.lower is not None and item.upper is not None and item.lower > item.upper
    require(crossed, f"the limits of {item.name} do not cross")


def verify_feasible(problem: Problem, point: Vector) -> None:
    for item, value in _evaluate_all(problem, point):
        require(item.lower is None or item.lower <= value, f"{item.name} is below its limit")
        require(item.upper is None or value <= item.upper, f"{item.name} is above its limit")


def _evaluate_all(
    problem: Problem, point: Vector
) -> Iterator[tuple[Variable | Constraint, Fraction]]:
    require(set(point) == {v.name for v in problem.variables}, "not one value for each variable")
    require(all(isinstance(x, Fraction) for x in point.values()), "a value is not exact")
    for variable in problem.variables:
        yield variable, point[variable.name]
    for constraint in problem.constraints:
        yield constraint, _dot(constraint.coefficients, point)


def _combine_rows(problem: Problem, weights: Vector) -> tuple[dict[str, Fraction], Fraction]:
    """Returns the coefficients of y A, and the most that y A x can be at a feasible point."""
    require(set(weights) == {c.name for c in problem.constraints}, "not one weight for each row")
    require(all(isinstance(y, Fraction) for y in weights.values()), "a weight is not exact")
    combined = {variable.name: Fraction(0) for variable in problem.variables}
    ceiling = Fraction(0)
    for constraint in problem.constraints:
        if weight := weights[constraint.name]:
            ceiling += _maximise_term(weight, constraint)
            for name, a in constraint.coefficients.items():
                combined[name] += weight * a
    return combined, ceiling


def _maximise_term(weight: Fraction, item: Variable | Constraint) -> Fraction:
    """The largest weight * v over the values v that the item's limits allow."""
    if weight == 0:
        return Fraction(0)
    limit = item.upper if weight > 0 else item.lower
    if limit is None:
        raise ProofError(f"the weight on {item.name} has the wrong sign")
    return weight * limit


def _dot(coefficients: Vector, point: Vector) -> Fraction:
    return sum((a * point[name] for name, a in coefficients.items() if point[name]), Fraction(0))


def get_sign(problem: Problem) -> int:
    return 1 if problem.sense == "max" else -1


def require(holds: bool, fault: str) -> None:
    if not holds:
        raise ProofError(fault)
