"""The tableau, held as integers. `simplex_cli.engine` states what its equations mean."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO, Limit

# A Fraction is slow to make, and a trace shows the same few over and over.
make_fraction: Callable[[int, int], Fraction] = lru_cache(maxsize=8192)(Fraction)


class Row(NamedTuple):
    """basic + sum of (entries[j] / denominator) x_j = rhs / denominator.

    Only nonzero entries of nonbasic columns are kept. The denominator is positive, so an entry
    has the sign of its numerator. Rows are never changed: tableaux share them.
    """

    entries: Mapping[int, int]
    rhs: int
    denominator: int

    def at(self, column: int) -> Fraction:
        return make_fraction(self.entries.get(column, 0), self.denominator)

    @property
    def value(self) -> Fraction:
        return make_fraction(self.rhs, self.denominator)

    def expand(self, width: int, basic: int | None = None) -> list[Fraction]:
        """Lists every cell of the row, with the zeros and the basic column's 1."""
        cells = [ZERO] * width
        denominator = self.denominator
        for column, entry in self.entries.items():
            cells[column] = make_fraction(entry, denominator)
        if basic is not None:
            cells[basic] = ONE
        return cells


class Tableau(NamedTuple):
    columns: tuple[str, ...]
    # The basic column of each row.
    basis: tuple[int, ...]
    rows: tuple[Row, ...]
    cost: Row
    # No rule lets these columns enter the basis.
    artificial: frozenset[int] = frozenset()
    # Under Big-M, the multiples of M in the cost row.
    cost_m: Row | None = None
    # Under the bounded method, the finite upper bounds, and the nonbasic columns that sit at them.
    upper: Mapping[int, Fraction] | None = None
    at_upper: frozenset[int] = frozenset()

    def name_basic(self, row: int) -> str:
        return self.columns[self.basis[row]]

    def expand_row(self, row: int) -> list[Fraction]:
        return self.rows[row].expand(len(self.columns), self.basis[row])

    def list_nonbasic(self) -> list[int]:
        return sorted(set(range(len(self.columns))).difference(self.basis))

    def order_columns(self, basis_first: bool) -> Sequence[int]:
        return [*self.basis, *self.list_nonbasic()] if basis_first else range(len(self.columns))

    def get_bound(self, column: int) -> Limit:
        return self.upper.get(column) if self.upper else None

    def get_direction(self, column: int) -> int:
        """A nonbasic column can only rise from 0, or fall from its upper bound."""
        return -1 if column in self.at_upper else 1

    def find_barred(self) -> frozenset[int]:
        """No rule lets an artificial column enter, nor one whose upper bound is 0."""
        if not self.upper:
            return self.artificial
        return self.artificial | {j for j, u in self.upper.items() if not u}

    def read_solution(self) -> dict[int, Fraction]:
        """Gives the value of each column that is basic or at its upper bound. The rest are 0."""
        resting = {j: self.upper[j] for j in self.at_upper} if self.upper else {}
        return resting | {j: row.value for j, row in zip(self.basis, self.rows, strict=True)}

    def list_degenerate(self) -> list[str]:
        """Names the basic variables that are at 0 or at their upper bounds."""
        return [
            self.columns[j]
            for j, row in zip(self.basis, self.rows, strict=True)
            if row.rhs == 0 or (self.upper and row.value == self.get_bound(j))
        ]

    def find_violations(self) -> dict[int, Fraction]:
        """Gives by row how far its variable is below 0 (negative) or over its bound (positive)."""
        outside = {i: row.value for i, row in enumerate(self.rows) if row.rhs < 0}
        for i, basic in enumerate(self.basis if self.upper else ()):
            if (bound := self.get_bound(basic)) is not None and self.rows[i].value > bound:
                outside[i] = self.rows[i].value - bound
        return outside
