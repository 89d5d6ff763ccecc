"""A matrix with names, and what is known of its total unimodularity."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.errors import Note
from simplex_cli.model.exercise import omit_answer_note
from simplex_cli.model.problem import Problem

# The exhaustive check gives up after so many steps. They are always enough for a matrix with at
# most SURE_SIZE rows or columns, whose subsets have fewer than 3^SURE_SIZE partial signings.
MAX_STEPS = 10_000_000
SURE_SIZE = 13


class NamedMatrix(NamedTuple):
    # Each row's nonzero entries, by column.
    rows: Mapping[str, Mapping[str, Fraction]]
    columns: tuple[str, ...]
    name: str = ""
    description: str = ""
    notes: tuple[Note, ...] = ()
    # The problem whose constraints these are. It is None if only a matrix was given.
    problem: Problem | None = None


def build_constraint_matrix(problem: Problem) -> NamedMatrix:
    """Bounds and slacks would add only unit rows and columns, which change nothing."""
    rows = {c.name: {x: a for x, a in c.coefficients.items() if a} for c in problem.constraints}
    columns = tuple(variable.name for variable in problem.variables)
    notes = omit_answer_note(problem.notes)
    return NamedMatrix(rows, columns, problem.name, problem.description, notes, problem)


class Witness(NamedTuple):
    """A square submatrix whose determinant is not 0, 1 or -1, in the matrix's own order."""

    rows: tuple[str, ...]
    columns: tuple[str, ...]
    determinant: Fraction


class Unimodularity(NamedTuple):
    matrix: NamedMatrix
    # None is undecided.
    holds: bool | None
    # For yes: partition, consecutive, reduction, exhaustive. For no: entry, cycle, exhaustive.
    reason: Literal["entry", "cycle", "partition", "consecutive", "reduction", "exhaustive"]
    # The test was passed or failed with rows and columns exchanged.
    transposed: bool = False
    # The rows and columns that were left to test, if any were removed.
    core: tuple[tuple[str, ...], tuple[str, ...]] | None = None
    partition: tuple[tuple[str, ...], tuple[str, ...]] | None = None
    witness: Witness | None = None
