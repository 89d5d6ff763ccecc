"""A sparse matrix of 1 and -1, and the lines that can be removed from it."""

from collections import deque
from typing import NamedTuple

# Each line's nonzero entries, by the position of the line that crosses it there.
Lines = dict[int, dict[int, int]]


class SignMatrix(NamedTuple):
    rows: Lines
    columns: Lines

    @property
    def transpose(self) -> "SignMatrix":
        return SignMatrix(self.columns, self.rows)


class Submatrix(NamedTuple):
    rows: list[int]
    columns: list[int]


def reduce_matrix(matrix: SignMatrix) -> SignMatrix:
    """Removes zero lines, unit lines, and lines that repeat another or its negative.

    A minor through such a line is 0, or up to sign a minor that avoids it.
    """
    sides = [{k: dict(line) for k, line in lines.items()} for lines in matrix]
    # A line is looked at again whenever it loses an entry.
    waiting = deque((side, k) for side in (1, 0) for k in sides[side])
    queued = set(waiting)
    # A stale pattern holds a removed line's position, so that nothing matches it.
    patterns: set[tuple[int, tuple[tuple[int, int], ...]]] = set()
    while waiting:
        side, k = waiting.popleft()
        queued.remove((side, k))
        line = sides[side][k]
        first = next(iter(line.values()), 1)
        pattern = (side, tuple((at, a * first) for at, a in line.items()))
        if len(line) > 1 and pattern not in patterns:
            patterns.add(pattern)
            continue
        for at in sides[side].pop(k):
            del sides[1 - side][at][k]
            if (1 - side, at) not in queued:
                queued.add((1 - side, at))
                waiting.append((1 - side, at))
    return SignMatrix(*sides)


def has_consecutive_ones(matrix: SignMatrix) -> bool:
    """In each column, the nonzero entries are equal and stand in consecutive rows."""
    place = {row: k for k, row in enumerate(matrix.rows)}
    return all(
        len(set(line.values())) == 1 and place[max(line)] - place[min(line)] == len(line) - 1
        for line in matrix.columns.values()
        if line
    )
