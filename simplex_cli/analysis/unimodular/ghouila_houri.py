"""Ghouila-Houri's test: every set of rows can be signed so that each column sums to 0, 1 or -1.

Sets are tried smallest first, so the first that fails has the rows of a smallest witness. Only
connected sets are tried, since rows that share no column can be signed apart.
"""

from collections.abc import Iterator, Sequence

from simplex_cli.analysis.unimodular.sign_matrix import SignMatrix, Submatrix

# m rows that are totally unimodular have at most m(m + 1)/2 nonzero columns that differ by more
# than a sign (Heller). So any more than that hold a witness, and the rest need not be searched.
_ENOUGH = 600
# Memory grows as the square of the columns. With more than this, only a witness can be found.
_WIDEST = 4000
# A step on integers of this many bits counts as one more.
_BITS_A_STEP = 1500


class TooLargeError(Exception):
    """The steps ran out, or some columns were not searched."""


class _SigningSearch:
    """A row is one integer with a field for each column, so one addition serves them all."""

    def __init__(self, matrix: SignMatrix, columns: Sequence[int]) -> None:
        width = (max(len(matrix.columns[j]) for j in columns) + 1).bit_length() + 1
        unit = {j: 1 << (width * k) for k, j in enumerate(columns)}
        lines = [
            [(unit[j], a) for j, a in row.items() if j in unit] for row in matrix.rows.values()
        ]
        self.values = [sum(u * a for u, a in line) for line in lines]
        self.sizes = [sum(u for u, _ in line) for line in lines]
        # A field starts at its top bit, which stays set for as long as what is added is >= 0.
        self.top = {j: u << (width - 1) for j, u in unit.items()}
        self.tops = sum(self.top.values())
        self.start = self.tops + sum(unit.values())
        self.weight = 1 + width * len(columns) // _BITS_A_STEP
        self.steps = 0

    def can_sign(self, rows: Sequence[int], tops: int, limit: int | None = None) -> bool:
        """Only the columns in `tops` count. Each needs |sum so far| <= 1 + entries to come."""
        room = [self.start]
        for row in reversed(rows[1:]):
            room.append(room[-1] + self.sizes[row])
        values = [self.values[row] for row in reversed(rows)]
        self.steps += len(rows) * self.weight
        stack = [(len(rows) - 1, values[-1])]
        while stack:
            left, total = stack.pop()
            self.steps += self.weight
            if limit is not None and self.steps > limit:
                raise TooLargeError
            if (room[left] - total) & (room[left] + total) & tops == tops:
                if not left:
                    return True
                value = values[left - 1]
                stack += ((left - 1, total - value), (left - 1, total + value))
        return False

    def find_needed_columns(self, rows: Sequence[int]) -> list[int]:
        """Drops columns, in ever shorter runs, for as long as these rows still cannot be signed."""
        kept = list(self.top)
        run, tops = len(kept), self.tops
        while run > 1:
            run, before, kept = (run + 1) // 2, kept, []
            for start in range(0, len(before), run):
                columns = before[start : start + run]
                fewer = tops - sum(self.top[j] for j in columns)
                if self.can_sign(rows, fewer):
                    kept += columns
                else:
                    tops = fewer
        return kept


def find_unsignable(matrix: SignMatrix, limit: int) -> Submatrix | None:
    """Finds a witness, if there is one. The matrix must be reduced, and not empty."""
    names, columns = list(matrix.rows), list(matrix.columns)
    few_rows = len(names) * (len(names) + 1) // 2 < _ENOUGH
    search = _SigningSearch(matrix, columns[: _ENOUGH if few_rows else _WIDEST])
    neighbours = _find_neighbours(matrix)
    # Each set of rows as a bit mask, with the rows that share a column with it.
    level = {1 << k: near for k, near in enumerate(neighbours)}
    while level:
        larger: dict[int, int] = {}
        for chosen, near in level.items():
            for k in _list_bits(near & ~chosen):
                search.steps += 1
                grown = chosen | 1 << k
                if grown in larger:
                    continue
                larger[grown] = near | neighbours[k]
                rows = list(_list_bits(grown))
                if not search.can_sign(rows, search.tops, limit):
                    return Submatrix([names[i] for i in rows], search.find_needed_columns(rows))
        level = larger
    if len(search.top) < len(columns):
        raise TooLargeError
    return None


def _find_neighbours(matrix: SignMatrix) -> list[int]:
    bit = {row: 1 << k for k, row in enumerate(matrix.rows)}
    met = {j: sum(bit[row] for row in column) for j, column in matrix.columns.items()}
    neighbours = []
    for row in matrix.rows.values():
        near = 0
        for j in row:
            near |= met[j]
        neighbours.append(near)
    return neighbours


def _list_bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest
