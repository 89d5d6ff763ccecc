"""A problem as equations over nonnegative columns, with the rewrites that led there."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.problem import Sense

Relation = Literal["<=", ">=", "="]


class Substitution(NamedTuple):
    """variable = offset + sum of sign * column, over `parts`."""

    variable: str
    kind: Literal["kept", "shifted", "mirrored", "split"]
    offset: Fraction
    parts: tuple[tuple[int, int], ...]


class Equation(NamedTuple):
    """One row: coefficients . x = rhs, with its slack among the coefficients."""

    name: str
    coefficients: Mapping[int, Fraction]
    rhs: Fraction
    # What the row stands for: a constraint, one end of a range, or a variable's upper bound.
    origin: Literal["constraint", "range", "bound"]
    source: str
    negated: bool
    # The relation after any negation and before the slack; "=" has no slack column.
    relation: Relation
    slack: int | None


class Objective(NamedTuple):
    name: str
    sense: Sense
    costs: Mapping[int, Fraction]
    constant: Fraction

    @property
    def sign(self) -> int:
        """The engine minimises sign * objective."""
        return 1 if self.sense == "min" else -1


class StandardForm(NamedTuple):
    columns: tuple[str, ...]
    objective: Objective
    equations: tuple[Equation, ...]
    substitutions: tuple[Substitution, ...]
    # Constraints with no finite limit, which need no row.
    vacuous: tuple[str, ...]
    # Every name in use, the user's own included: a new column must avoid them.
    taken: frozenset[str]
