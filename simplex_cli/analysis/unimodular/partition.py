"""The exact test for a matrix with at most two nonzero entries in each column.

Each full column joins two rows. They must be on opposite sides if its entries have the same sign,
and on the same side otherwise. A cycle of columns that allows no sides has determinant 2 or -2.
"""

from collections.abc import Iterator
from typing import NamedTuple

from simplex_cli.analysis.unimodular.sign_matrix import SignMatrix, Submatrix

# Once a cycle is found, about so many entries are visited in search of a shorter one.
_SHORTENING = 500_000


class _Reached(NamedTuple):
    side: int
    depth: int
    # The row that it was reached from, and by which column. A root has itself.
    parent: int
    column: int


def partition_rows(matrix: SignMatrix) -> dict[int, int] | Submatrix:
    """Returns each row's side, 1 or -1, or else an odd cycle."""
    tree: dict[int, _Reached] = {}
    for root in matrix.rows:
        if root not in tree and any(_find_conflicts(matrix, root, tree)):
            return _find_short_cycle(matrix, root)
    return {row: tree[row].side for row in matrix.rows}


def _find_conflicts(
    matrix: SignMatrix, root: int, tree: dict[int, _Reached]
) -> Iterator[tuple[int, ...]]:
    """Grows the tree breadth first, and yields (row, row, column) where the sides disagree."""
    tree[root] = _Reached(1, 0, root, -1)
    queue = [root]
    for row in queue:
        for column, a in matrix.rows[row].items():
            for other, b in matrix.columns[column].items():
                side = -a * b * tree[row].side
                if other not in tree:
                    tree[other] = _Reached(side, tree[row].depth + 1, row, column)
                    queue.append(other)
                elif other != row and tree[other].side != side:
                    yield row, other, column


def _find_short_cycle(matrix: SignMatrix, known: int) -> Submatrix:
    """A search that starts from a row of a shortest odd cycle finds a shortest one."""
    entries = sum(map(len, matrix.rows.values()))
    cycles = []
    for root in [known, *matrix.rows][: 1 + _SHORTENING // entries]:
        tree: dict[int, _Reached] = {}
        conflicts = list(_find_conflicts(matrix, root, tree))
        if conflicts:
            nearest = min(conflicts, key=lambda c: tree[c[0]].depth + tree[c[1]].depth)
            cycles.append(_close_cycle(tree, *nearest))
    return min(cycles, key=lambda cycle: len(cycle.rows))


def _close_cycle(tree: dict[int, _Reached], one: int, other: int, column: int) -> Submatrix:
    rows, columns = [], [column]
    while one != other:
        if tree[one].depth < tree[other].depth:
            one, other = other, one
        rows.append(one)
        columns.append(tree[one].column)
        one = tree[one].parent
    return Submatrix([*rows, one], columns)
