"""Sparse Gaussian elimination in exact numbers. Its record solves both M x = b and y M = c."""

from collections import defaultdict
from collections.abc import Container, Mapping
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from flint import fmpq, fmpq_mat, nmod_mat

from simplex_cli.methods.fast.program import NIL, Sparse

_Line = dict[int, fmpq | int]
# What is left goes to FLINT whole once its shortest line is this long, and this share of its size.
_DENSE_LENGTH, _DENSE_SHARE = 6, 0.1
_PRIME = 2**31 - 1


class _Step(NamedTuple):
    row: int
    column: int
    pivot: fmpq
    # The other entries of its row and of its column, as they stood at this step.
    across: _Line
    down: _Line


class _Block(NamedTuple):
    rows: list[int]
    columns: list[int]
    matrix: fmpq_mat


class Elimination:
    """Rows and columns must have different numbers, so that one table holds the lines of both.

    The matrix need not be square or regular. `used` has the lines of a largest part that is.
    """

    def __init__(self, rows: Mapping[int, _Line]) -> None:
        lines: dict[int, _Line] = defaultdict(dict)
        for i, row in rows.items():
            lines[i] = row
            for j, a in row.items():
                lines[j][i] = a
        self._steps: list[_Step] = []
        self._block: _Block | None = None
        self._eliminate(lines, rows.keys())
        self.used = {k for step in self._steps for k in step[:2]}
        if self._block:
            self.used.update(self._block.rows, self._block.columns)

    def _eliminate(self, lines: dict[int, _Line], rows: Container[int]) -> None:
        """The shortest line goes first, with the shortest that crosses it, to keep the fill low."""
        waiting = [(len(line), k) for k, line in lines.items()]
        heapify(waiting)
        may_be_regular = True
        while waiting:
            length, k = heappop(waiting)
            if k not in lines or length != len(lines[k]):
                continue
            if not length:
                del lines[k]
                continue
            if may_be_regular and length >= max(_DENSE_LENGTH, _DENSE_SHARE * len(lines) / 2):
                if block := _gather_block(lines, rows):
                    self._block = block
                    return
                may_be_regular = False
            other = min(lines[k], key=lambda other: len(lines[other]))
            row, column = (k, other) if k in rows else (other, k)
            step = _pivot(lines, row, column)
            self._steps.append(step)
            for changed in (*step.across, *step.down):
                heappush(waiting, (len(lines[changed]), changed))

    def solve(self, sides: Sparse) -> Sparse:
        """x by column, for b by row."""
        return _substitute(self._steps, self._block, sides)

    def solve_transposed(self, sides: Sparse) -> Sparse:
        """y by row, for c by column."""
        steps = [_Step(j, i, pivot, down, across) for i, j, pivot, across, down in self._steps]
        block = self._block
        turned = block and _Block(block.columns, block.rows, block.matrix.transpose())
        return _substitute(steps, turned, sides)


def _pivot(lines: dict[int, _Line], row: int, column: int) -> _Step:
    """a_ij falls by a_ic a_rj / a_rc, and the pivot's row and column go."""
    across, down = lines.pop(row), lines.pop(column)
    pivot = fmpq(across.pop(column))
    del down[row]
    for j in across:
        del lines[j][row]
    for i, entry in down.items():
        line = lines[i]
        del line[column]
        multiple = entry / pivot if across else NIL
        for j, a in across.items():
            if value := line.get(j, NIL) - multiple * a:
                line[j] = lines[j][i] = value
            else:
                del line[j], lines[j][i]
    return _Step(row, column, pivot, across, down)


def _gather_block(lines: Mapping[int, _Line], all_rows: Container[int]) -> _Block | None:
    """A matrix that is regular modulo a prime is regular. Any other is left to the pivots."""
    rows, columns = [k for k in lines if k in all_rows], [k for k in lines if k not in all_rows]
    matrix = fmpq_mat([[lines[i].get(j, 0) for j in columns] for i in rows])
    rank = nmod_mat(matrix.numer_denom()[0], _PRIME).rank()
    return _Block(rows, columns, matrix) if rank == len(rows) == len(columns) else None


def _substitute(steps: list[_Step], block: _Block | None, sides: Sparse) -> Sparse:
    """Does to the right-hand side what the steps did to the rows, and then solves backwards."""
    b = dict(sides)
    for row, _, pivot, _, down in steps:
        if down and (value := b.get(row)):
            value = value / pivot
            for i, a in down.items():
                b[i] = b.get(i, NIL) - value * a
    x: Sparse = {}
    if block:
        solved = block.matrix.solve(fmpq_mat([[b.get(i, NIL)] for i in block.rows])).entries()
        x.update((j, value) for j, value in zip(block.columns, solved, strict=True) if value)
    for row, column, pivot, across, _ in reversed(steps):
        value = b.get(row, NIL)
        for j, a in across.items():
            if j in x:
                value = value - x[j] * a
        if value:
            x[column] = value / pivot
    return x
