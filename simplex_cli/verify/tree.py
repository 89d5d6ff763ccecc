"""Checks a search tree while it grows, so that no leaf's proof has to be kept.

One fact holds throughout: every integer point is in an open node, or is no better than `best`.
The search may propose any point, split or weights, and none of them can make that false.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm

from simplex_cli.model.problem import Limit, Problem, Variable, Vector, find_crossed_limits
from simplex_cli.model.solution import Optimum
from simplex_cli.verify.certificates import Verifier, get_sign, require
from simplex_cli.verify.rows import Ratio, WrongSign


class TreeVerifier:
    def __init__(self, problem: Problem, rounds: bool = True) -> None:
        self._problem, self._verifier, self._sign = problem, Verifier(problem), get_sign(problem)
        # A better point than the best would be better by this or more.
        self._least = _find_least_gain(problem) if rounds else Fraction(0)
        self.best: Optimum | None = None
        # Nodes are numbered from 0. An open one has the variables that splits narrowed, by place.
        self.count = 1
        self.open: dict[int, dict[int, Variable]] = {} if find_crossed_limits(problem) else {0: {}}

    def accept(self, point: Vector) -> Optimum:
        """Checks an integer point, and returns the best so far."""
        value = self._verifier.verify_feasible(point)
        is_whole = all(point[x.name].denominator == 1 for x in self._problem.variables if x.integer)
        require(is_whole, "the point is fractional")
        if self.best is None or self._sign * (value - self.best.objective) > 0:
            self.best = Optimum(value, point, {})
        return self.best

    def split(self, node: int, j: int, below: int) -> dict[bool, int]:
        """Opens x_j <= below and x_j >= below + 1 in the node's place, if its bounds allow them.

        Returns their numbers, by whether they are the upper half.
        """
        x = self.open[node].get(j, self._problem.variables[j])
        require(x.integer and isinstance(below, int), f"a split of {x.name} leaves a point out")
        halves = {}
        if x.lower is None or x.lower <= below:
            halves[False] = x._replace(upper=_tighten(x.upper, below, 1))
        if x.upper is None or x.upper >= below + 1:
            halves[True] = x._replace(lower=_tighten(x.lower, below + 1, -1))
        narrowed, children = self.open.pop(node), {}
        for is_up, half in halves.items():
            children[is_up], self.open[self.count] = self.count, {**narrowed, j: half}
            self.count += 1
        return children

    def find_bound(self, node: int, weights: Sequence[Ratio]) -> Limit:
        """The best objective that these weights leave possible in the node, if they set a limit.

        They are the prices for a maximum, and minus the prices for a minimum.
        """
        ceiling = self._find_ceiling(node, self._sign, weights)
        return None if ceiling is None else self._sign * ceiling + self._problem.constant

    def list_weights(self, weights: Vector) -> list[Ratio]:
        return self._verifier.list_weights(weights)

    def verify_optimum(self, node: int, optimum: Optimum) -> list[Ratio]:
        """Checks the optimum of the node's relaxation, and returns the weights that prove it."""
        return self._verifier.verify_optimum(optimum, self._list_variables(node))

    def close_beaten(self, node: int, weights: Sequence[Ratio]) -> bool:
        """Closes the node if the weights prove that it holds no better point than the best."""
        if self.best is not None and (bound := self.find_bound(node, weights)) is not None:
            gain = self._sign * (bound - self.best.objective)
            if gain <= 0 or gain < self._least:
                del self.open[node]
        return node not in self.open

    def close_empty(self, node: int, weights: Sequence[Ratio]) -> bool:
        """Closes the node if the weights prove that 0 < 0 at each of its points."""
        ceiling = self._find_ceiling(node, 0, weights)
        if ceiling is not None and ceiling < 0:
            del self.open[node]
        return node not in self.open

    def _find_ceiling(self, node: int, times: int, weights: Sequence[Ratio]) -> Limit:
        try:
            return self._verifier.find_ceiling(times, weights, self._list_variables(node))
        except WrongSign:
            return None

    def _list_variables(self, node: int) -> list[Variable]:
        variables = list(self._problem.variables)
        for j, narrowed in self.open[node].items():
            variables[j] = narrowed
        return variables


def _find_least_gain(problem: Problem) -> Fraction:
    """Two values of an objective in integer variables differ by a multiple of its costs' gcd."""
    costs = [c for c in problem.objective.values() if c]
    if any(problem.objective.get(x.name) for x in problem.variables if not x.integer):
        return Fraction(0)
    return Fraction(gcd(*(c.numerator for c in costs)), lcm(*(c.denominator for c in costs)))


def _tighten(old: Limit, new: int, side: int) -> Fraction:
    return old if old is not None and side * old < side * new else Fraction(new)
