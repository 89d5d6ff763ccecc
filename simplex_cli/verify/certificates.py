"""Checks each certificate against the problem as read, by substitution alone.

No tableau, rewrite or helper of the engine is used here, so a fault there cannot vouch for
itself. Every check raises ProofError or returns.
"""

from collections.abc import Iterable, Sequence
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
from simplex_cli.verify.rows import IntegerRows, Ratio, maximise_sum, share_denominator


def verify(problem: Problem, certificate: Certificate) -> None:
    Verifier(problem).verify(certificate)


def verify_second_optimum(problem: Problem, optimum: Optimum, found: Uniqueness) -> None:
    """The caller verifies the first optimum."""
    Verifier(problem).verify_second_optimum(optimum, found)


def verify_feasible(problem: Problem, point: Vector) -> None:
    Verifier(problem).verify_feasible(point)


class Verifier:
    """Checks any number of claims about one problem."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._rows = problem, IntegerRows(problem)
        self._sign = get_sign(problem)

    def verify(self, certificate: Certificate) -> None:
        if isinstance(certificate, Optimum):
            self.verify_optimum(certificate, self._problem.variables)
        elif isinstance(certificate, Ray):
            gain = self._sign * self._verify_ray(certificate)
            require(gain > 0, "the ray does not improve the objective")
        elif isinstance(certificate, Contradiction):
            self._verify_contradiction(certificate)
        else:
            self._verify_crossed(certificate)

    def verify_second_optimum(self, optimum: Optimum, found: Uniqueness) -> None:
        """Assumes that the first optimum has been verified."""
        if found.alternative is not None:
            value = self.verify_feasible(found.alternative)
            require(value == optimum.objective, "the point does not give the objective")
            require(found.alternative != optimum.values, "the second optimum is the first")
        if found.direction is not None:
            gain = self._verify_ray(Ray(optimum.values, found.direction))
            require(any(found.direction.values()), "the optimal ray has no direction")
            require(gain == 0, "the optimal ray is not level")

    def verify_feasible(self, point: Vector, variables: Sequence[Variable] = ()) -> Fraction:
        """Returns the objective's value there. `variables` may have narrower bounds."""
        objective, values = self._evaluate(point, variables or self._problem.variables)
        for item, (top, bottom) in values:
            for limit, side, fault in ((item.lower, 1, "below"), (item.upper, -1, "above")):
                if limit is not None:
                    over, under = limit.as_integer_ratio()
                    if side * (top * under - over * bottom) < 0:
                        raise ProofError(f"{item.name} is {fault} its limit")
        return objective + self._problem.constant

    def find_ceiling(
        self, times: int, weights: Sequence[Ratio], variables: Sequence[Variable]
    ) -> Fraction:
        """The most that `times` c x can be, if x meets the rows and the bounds of `variables`.

        Weak duality: c x = y A x + (c - y A) x, and the limits bound each term on the right. That
        holds for any weights y, however they were found.
        """
        rest = self._rows.combine([(times, 1), *((-top, bottom) for top, bottom in weights)])
        of_rows = maximise_sum(*share_denominator(weights), self._problem.constraints)
        return of_rows + maximise_sum(*rest, variables)

    def verify_optimum(self, optimum: Optimum, variables: Sequence[Variable]) -> list[Ratio]:
        """Checks it within the bounds of `variables`, and returns the weights that prove it."""
        problem, sign = self._problem, self._sign
        value = self.verify_feasible(optimum.values, variables)
        require(value == optimum.objective, "the point does not give the objective")
        prices = [(sign * top, bottom) for top, bottom in self.list_weights(optimum.duals)]
        ceiling = self.find_ceiling(sign, prices, variables)
        is_reached = ceiling == sign * (value - problem.constant)
        require(is_reached, "the prices leave room for a better point")
        return prices

    def _verify_ray(self, ray: Ray) -> Fraction:
        """The foot is feasible, and nothing moves towards a finite limit. Returns the gain."""
        self.verify_feasible(ray.foot)
        gain, rates = self._evaluate(ray.direction, self._problem.variables)
        for item, (rate, _) in rates:
            ahead = item.upper if rate > 0 else item.lower
            require(rate == 0 or ahead is None, f"{item.name} stops the ray")
        return gain

    def _verify_contradiction(self, claim: Contradiction) -> None:
        """Farkas: the weighted sum is at most `limit`, yet the bounds keep it above that."""
        weights, variables = self.list_weights(claim.weights), self._problem.variables
        combined, common = self._rows.combine([(0, 1), *weights])
        limit = maximise_sum(*share_denominator(weights), self._problem.constraints)
        least = -maximise_sum((-a for a in combined), common, variables)
        shown = {x.name: Fraction(a, common) for x, a in zip(variables, combined, strict=True) if a}
        require((shown, limit, least) == claim[1:], "the weighted sum is not the one shown")
        require(least > limit, "the weighted sum can be met")

    def _verify_crossed(self, claim: CrossedLimits) -> None:
        item, problem = claim.item, self._problem
        is_known = item in (*problem.variables, *problem.constraints)
        require(is_known, f"{item.name} is not in the problem")
        crossed = item.lower is not None and item.upper is not None and item.lower > item.upper
        require(crossed, f"the limits of {item.name} do not cross")

    def _evaluate(
        self, point: Vector, variables: Sequence[Variable]
    ) -> tuple[Fraction, Iterable[tuple[Variable | Constraint, Ratio]]]:
        """Returns c x, and each variable and row with its value."""
        constraints = self._problem.constraints
        require(point.keys() == {x.name for x in variables}, "not one value for each variable")
        require(all(isinstance(x, Fraction) for x in point.values()), "a value is not exact")
        values = [point[x.name].as_integer_ratio() for x in variables]
        objective, *rows = self._rows.evaluate(values)
        items: tuple[Variable | Constraint, ...] = (*variables, *constraints)
        return Fraction(*objective), zip(items, values + rows, strict=True)

    def list_weights(self, weights: Vector) -> list[Ratio]:
        rows = self._problem.constraints
        require(weights.keys() == {row.name for row in rows}, "not one weight for each row")
        require(all(isinstance(y, Fraction) for y in weights.values()), "a weight is not exact")
        return [weights[row.name].as_integer_ratio() for row in rows]


def get_sign(problem: Problem) -> int:
    return 1 if problem.sense == "max" else -1


def require(holds: bool, fault: str) -> None:
    if not holds:
        raise ProofError(fault)
