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
REVERSED: Mapping[Relation, Relation] = {"<=": ">=", ">=": "<=", "=": "="}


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

    @property
    def given_relation(self) -> Relation:
        return REVERSED[self.relation] if self.negated else self.relation


class RowBound(NamedTuple):
    """A row in one variable that is treated as its bounds: lower <= variable <= upper."""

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
    # If true, this is minus the objective called `name`, as in max -z.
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
    """A `Procedure`'s templates for the names of slacks, and the n of `{n+i}`."""

    slack: str
    surplus: str
    bound: str
    n: int

    def fill(self, template: str, row: int, variable: int = 0) -> str:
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

    @property
    def free_pairs(self) -> dict[int, int]:
        """For each free variable x = x_pos - x_neg, the column of x_neg by that of x_pos."""
        return {s.parts[0][0]: s.parts[1][0] for s in self.substitutions if s.kind == "split"}

    @property
    def free_columns(self) -> set[int]:
        return {j for pair in self.free_pairs.items() for j in pair}
