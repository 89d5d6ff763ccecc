"""Sums, rows and bounds, for the formats that write them as algebra."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.problem import ZERO, Constraint, Limit, Problem, Variable, Vector
from simplex_cli.model.text import format_fraction

_NAMES_A_LINE = 8


class Spelling(NamedTuple):
    number: Callable[[Fraction], str] = format_fraction
    name: Callable[[str], str] = str
    at_most: str = "<="
    at_least: str = ">="
    infinity: str = "inf"
    free: str = "free"
    integer: str = "integer"
    times: str = "*"

    def terms(self, coefficients: Vector, constant: Fraction = ZERO) -> list[str]:
        """["-x", "+ 2 y", "- 5"]"""
        sized = [
            (a, self.name(x) if abs(a) == 1 else f"{self.number(abs(a))} {self.name(x)}")
            for x, a in coefficients.items()
        ]
        sized += [(constant, self.number(abs(constant)))] if constant else []
        return [
            (("- " if a < 0 else "+ ") if i else "-" * (a < 0)) + term
            for i, (a, term) in enumerate(sized)
        ]

    def sum(self, coefficients: Vector, constant: Fraction = ZERO) -> str:
        return " ".join(self.terms(coefficients, constant))

    def limits(self, lower: Limit, upper: Limit) -> tuple[str, str]:
        """What stands before a row's terms, and what after."""
        if lower is None:
            return "", f"{self.at_most} {self.infinity if upper is None else self.number(upper)}"
        if upper is None:
            return "", f"{self.at_least} {self.number(lower)}"
        if lower == upper:
            return "", f"= {self.number(lower)}"
        return f"{self.number(lower)} {self.at_most} ", f"{self.at_most} {self.number(upper)}"

    def row(self, row: Constraint, problem: Problem) -> str:
        before, after = self.limits(row.lower, row.upper)
        return f"{before}{' '.join(self.row_terms(row, problem))} {after}"

    def row_terms(self, row: Constraint, problem: Problem) -> list[str]:
        """`1 x <= 0` is a row to any reader, where `x <= 0` may pass for a bound."""
        if not row.coefficients:
            # Without the sign, `1 <= 0 x <= 2` may pass for two rows.
            return [f"0 {self.times} {self.name(problem.variables[0].name)}"]
        terms = self.terms(row.coefficients)
        limits = [limit for limit in (row.lower, row.upper) if limit is not None]
        as_bound = row.lower != row.upper and (len(limits) == 2 or limits[0] <= 0)
        if list(row.coefficients.values()) == [1] and (as_bound or not limits):
            return [f"1 {terms[0]}"]
        return terms

    def interval(self, variable: Variable) -> str:
        """With both ends, a bound can pass neither for a row nor for half of the default."""
        name, lower, upper, _ = variable
        low = f"-{self.infinity}" if lower is None else self.number(lower)
        high = self.infinity if upper is None else self.number(upper)
        return f"{low} {self.at_most} {self.name(name)} {self.at_most} {high}"

    def sign(self, variable: Variable) -> str | None:
        """What follows the name, if that alone is read as the variable's bounds."""
        _, lower, upper, _ = variable
        if lower is None and upper is None:
            return self.free
        if (lower is None and upper == 0) or (upper is None and lower is not None and lower <= 0):
            return self.limits(lower, upper)[1]
        return None

    def conditions(self, problem: Problem) -> Iterator[str]:
        """They name every variable, since one that typed text leaves out is free."""
        signed: dict[str | None, list[Variable]] = {}
        for variable in problem.variables:
            signed.setdefault(self.sign(variable), []).append(variable)
        # These come first: after `x free`, a leading minus may pass for the rest of that line.
        yield from map(self.interval, signed.get(None, ()))
        for sign, variables in signed.items():
            yield from self._declared(variables, sign) if sign else ()
        yield from self._declared([v for v in problem.variables if v.integer], self.integer)

    def _declared(self, variables: list[Variable], what: str) -> Iterator[str]:
        for start in range(0, len(variables), _NAMES_A_LINE):
            names = (self.name(v.name) for v in variables[start : start + _NAMES_A_LINE])
            yield f"{', '.join(names)} {what}"


def fill_empty_sum(coefficients: Vector, problem: Problem) -> Vector:
    """A sum with no term is written as 0 times a variable."""
    return coefficients or {problem.variables[0].name: ZERO}


def list_costs(problem: Problem) -> Vector:
    """The objective, with its zeros if the columns would not otherwise all appear, in order."""
    names = [variable.name for variable in problem.variables]
    sums = [problem.objective, *(row.coefficients for row in problem.constraints)]
    if problem.objective and list(dict.fromkeys(x for terms in sums for x in terms)) == names:
        return problem.objective
    return {name: problem.objective.get(name, ZERO) for name in names}
