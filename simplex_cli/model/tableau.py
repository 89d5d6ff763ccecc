"""The tableau, held as integers. `simplex_cli.engine` states what its equations mean."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO


class Row(NamedTuple):
    """basic + sum of (entries[j] / denominator) x_j = rhs / denominator.

    Only nonzero entries of nonbasic columns are kept. The denominator is positive, so an entry
    has the sign of its numerator. Rows are never changed: tableaux share them.
    """

    entries: Mapping[int, int]
    rhs: int
    denominator: int

    def at(self, column: int) -> Fraction:
        return Fraction(self.entries.get(column, 0), self.denominator)

    @property
    def value(self) -> Fraction:
        return Fraction(self.rhs, self.denominator)

    def spread(self, width: int, basic: int | None = None) -> list[Fraction]:
        """Every cell, as printed."""
        cells = [ZERO] * width
        for column, entry in self.entries.items():
            cells[column] = Fraction(entry, self.denominator)
        if basic is not None:
            cells[basic] = ONE
        return cells


class Tableau(NamedTuple):
    columns: tuple[str, ...]
    # The basic column of each row.
    basis: tuple[int, ...]
    rows: tuple[Row, ...]
    cost: Row
    # These columns never enter the basis.
    artificial: frozenset[int] = frozenset()

    def basic_name(self, row: int) -> str:
        return self.columns[self.basis[row]]

    def cells(self, row: int) -> list[Fraction]:
        return self.rows[row].spread(len(self.columns), self.basis[row])

    def basic_solution(self) -> dict[int, Fraction]:
        """The value of each basic column; the others are zero."""
        return {column: row.value for column, row in zip(self.basis, self.rows, strict=True)}

    def basic_at_zero(self) -> list[str]:
        return [self.basic_name(i) for i, row in enumerate(self.rows) if row.rhs == 0]
