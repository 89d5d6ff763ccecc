"""A problem in the working form, and the way back from it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from flint import fmpq

from simplex_cli.engine.rows import build_row
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable, Vector

# The numbers that are not zero, by the number of their variable.
Sparse = dict[int, fmpq]
Limits = tuple[fmpq | None, fmpq | None]
NIL = fmpq(0)


class Program(NamedTuple):
    problem: Problem
    # A in integers, by row and by column: row k's entries are A's times scales[k]. A row goes by
    # the number of its variable, n + i.
    rows: Mapping[int, Mapping[int, int]]
    columns: Sequence[Mapping[int, int]]
    scales: Mapping[int, int]
    limits: Sequence[Limits]
    costs: Sparse

    @property
    def sign(self) -> int:
        return 1 if self.problem.sense == "max" else -1

    def evaluate_rows(self, x: Sparse) -> Sparse:
        """A x"""
        sums, common = _add_multiples(self.columns, x)
        return {k: fmpq(top, common * self.scales[k]) for k, top in sums.items() if top}

    def combine_rows(self, y: Sparse) -> Sparse:
        """y A"""
        sums, common = _add_multiples(self.rows, {k: w / self.scales[k] for k, w in y.items()})
        return {j: fmpq(top, common) for j, top in sums.items() if top}

    def substitute_rows(self, costs: Sparse) -> Sparse:
        """The same function, in the problem's own variables alone."""
        own = self.combine_rows({k: c for k, c in costs.items() if k in self.rows})
        own.update({j: c + own.get(j, NIL) for j, c in costs.items() if j not in self.rows})
        return own

    def narrow(self, limits: Mapping[int, Limits]) -> "Program":
        narrower = list(self.limits)
        for k, pair in limits.items():
            narrower[k] = pair
        return self._replace(limits=narrower)

    def name_variable(self, k: int) -> str:
        rows, width = self.problem.constraints, len(self.columns)
        return rows[k - width].name if k >= width else self.problem.variables[k].name

    def restore_point(self, values: Sparse) -> Vector:
        return {x.name: to_fraction(values.get(j)) for j, x in enumerate(self.problem.variables)}

    def restore_weights(self, weights: Sparse) -> Vector:
        rows = zip(self.rows, self.problem.constraints, strict=True)
        return {row.name: to_fraction(weights.get(k)) for k, row in rows}


def build_program(problem: Problem) -> Program:
    place = {variable.name: j for j, variable in enumerate(problem.variables)}
    columns: list[dict[int, int]] = [{} for _ in place]
    rows, scales = {}, {}
    for k, row in enumerate(problem.constraints, start=len(place)):
        terms = {place[name]: a for name, a in row.coefficients.items()}
        rows[k], _, scales[k] = build_row(terms, ZERO)
        for j, a in rows[k].items():
            columns[j][k] = a
    items: tuple[Variable | Constraint, ...] = (*problem.variables, *problem.constraints)
    program = Program(problem, rows, columns, scales, list(map(convert_limits, items)), {})
    costs = {place[name]: program.sign * to_fmpq(c) for name, c in problem.objective.items() if c}
    return program._replace(costs=costs)


def convert_limits(item: Variable | Constraint) -> Limits:
    lower, upper = item.lower, item.upper
    return None if lower is None else to_fmpq(lower), None if upper is None else to_fmpq(upper)


def to_fmpq(number: Fraction) -> fmpq:
    return fmpq(*number.as_integer_ratio())


def to_fraction(number: fmpq | None) -> Fraction:
    return Fraction(int(number.p), int(number.q)) if number else ZERO


def _add_multiples(
    lines: Sequence[Mapping[int, int]] | Mapping[int, Mapping[int, int]], weights: Sparse
) -> tuple[dict[int, int], int]:
    """Sums in integers over one denominator, since each step in fractions would take a gcd."""
    ratios = [(k, int(weight.p), int(weight.q)) for k, weight in weights.items()]
    common = lcm(*{bottom for _, _, bottom in ratios})
    sums: dict[int, int] = defaultdict(int)
    for k, top, bottom in ratios:
        times = top * (common // bottom)
        for j, a in lines[k].items():
            sums[j] += times * a
    return sums, common
