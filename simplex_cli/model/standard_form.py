"""A problem as equations over nonnegative columns, with the rewrites that led there."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.problem import ZERO, Limit, Sense

Relation = Literal["<=", ">=", "="]
# How the rows are written: with b >= 0; all as `<=`; as `<=` unless an equality has a unit column
# to start on; or as they stand.
Shape = Literal["nonnegative", "at-most", "at-most-or-unit", "given"]
# What a row stands for: a constraint, one end of a range or of an equality, or an upper bound.
Origin = Literal["constraint", "range", "equality", "bound"]


class Substitution(NamedTuple):
    """variable = offset + sum of sign * column, over `parts`."""

    variable: str
    kind: Literal["kept", "shifted", "mirrored", "split"]
    offset: Fraction
    parts: tuple[tuple[int, int], ...]


class Equation(NamedTuple):
    """One row: coefficients . x = rhs, with its slack among the coefficients."""

    name: str
    # Its slack and its artificial carry this number.
    number: int
    coefficients: Mapping[int, Fraction]
    rhs: Fraction
    origin: Origin
    source: str
    negated: bool
    # The relation after any negation and before the slack; "=" has no slack column.
    relation: Relation
    slack: int | None


class RowBound(NamedTuple):
    """A row in one variable, taken for that variable's bounds: lower <= variable <= upper."""

    row: str
    variable: str
    coefficient: Fraction
    lower: Limit
    upper: Limit
    # Whether each is tighter than the variable's own bound and those of the rows before.
    tightens_lower: bool
    tightens_upper: bool


class Objective(NamedTuple):
    name: str
    sense: Sense
    costs: Mapping[int, Fraction]
    constant: Fraction = ZERO
    # It is the negative of what `name` stands for.
    negated: bool = False

    @property
    def sign(self) -> int:
        """The engine minimises sign * objective."""
        return 1 if self.sense == "min" else -1

    def negate(self) -> "Objective":
        sense: Sense = "max" if self.sense == "min" else "min"
        costs = {j: -c for j, c in self.costs.items()}
        return Objective(self.name, sense, costs, -self.constant, not self.negated)


class Naming(NamedTuple):
    """The templates of a `Procedure`, and their n."""

    slack: str
    surplus: str
    bound: str
    n: int

    def name(self, template: str, row: int, variable: int = 0) -> str:
        numbers = {"{i}": row, "{n+i}": self.n + row, "{j}": variable}
        stem, brace, slot = template.partition("{")
        return f"{stem}{numbers[brace + slot]}"


class StandardForm(NamedTuple):
    columns: tuple[str, ...]
    objective: Objective
    equations: tuple[Equation, ...]
    substitutions: tuple[Substitution, ...]
    # Constraints with no finite limit, which need no row.
    vacuous: tuple[str, ...]
    # Every name in use, the user's own included: a new column must avoid them.
    taken: frozenset[str]
    shape: Shape
    # Under the bounded method: the upper bounds by column, and the rows that became bounds.
    upper: Mapping[int, Fraction] | None
    row_bounds: tuple[RowBound, ...]
    naming: Naming
