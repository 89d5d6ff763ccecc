"""The moves that could have led to a written tableau, and how well each explains its rows."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import starmap
from typing import NamedTuple

from simplex_cli.engine.pivot import apply_move, drop_columns
from simplex_cli.marking.work.first_tableau import find_basic_column, pair_best
from simplex_cli.marking.work.parsed_tableau import ParsedLine, ParsedTableau
from simplex_cli.marking.work.row_fit import RowFit, fit_either_sign, fit_row, list_expected_rows
from simplex_cli.marking.work.work_reading import State, WorkReading
from simplex_cli.model.moves import ForcedPivot
from simplex_cli.model.problem import ONE
from simplex_cli.model.tableau import Tableau

_Moves = tuple[ForcedPivot, ...]


class PivotGuess(NamedTuple):
    # There is no move if a tableau is written again, and several if some are left out.
    moves: _Moves
    # Before and after the moves, for each state that allows them.
    before: Sequence[State]
    states: Sequence[State]
    # For each written line, its row and how it fits.
    rows: Sequence[int]
    fits: Sequence[RowFit]
    mismatches: int


def guess_pivots(reading: WorkReading, parsed: ParsedTableau, first: bool) -> list[PivotGuess]:
    """Lists the guesses that fit best. The costly ones are tried only while nothing fits well."""
    tableau = reading.tableau
    cells = len(parsed.body) * (len(parsed.columns) + 1)
    found: list[PivotGuess] = []
    for enough, batch in ((0, _list_evident), (cells // 8, _list_likely), (0, _list_unlikely)):
        sequences = [()] if first else batch(tableau, parsed)
        found += filter(None, (_try_moves(reading, parsed, moves, first) for moves in sequences))
        if first or any(guess.mismatches <= enough for guess in found):
            break
    found.sort(key=lambda guess: guess.mismatches)
    return [guess for guess in found if guess.mismatches <= found[0].mismatches + 1]


def _list_pivots(tableau: Tableau, row: int, column: int) -> Iterator[_Moves]:
    yield (ForcedPivot("asked", row, column),)
    if tableau.get_bound(tableau.basis[row]) is not None:
        yield (ForcedPivot("asked", row, column, to_upper=True),)


def _list_same_basis(tableau: Tableau) -> list[_Moves]:
    bounded = filter(tableau.get_bound, tableau.list_nonbasic())
    return [(), *((ForcedPivot("asked", None, j),) for j in bounded)]


def _read_basis(parsed: ParsedTableau) -> set[int] | None:
    basis = {line.basic for line in parsed.body if line.basic is not None}
    return basis if len(basis) == len(parsed.body) else None


def _list_evident(tableau: Tableau, parsed: ParsedTableau) -> Iterator[_Moves]:
    """Yields the moves that the rows' labels show."""
    basis = _read_basis(parsed)
    if basis is None:
        return
    entered = basis - set(tableau.basis)
    if not entered:
        yield from _list_same_basis(tableau)
    for row, basic in enumerate(tableau.basis if len(entered) == 1 else ()):
        if basic not in basis:
            yield from _list_pivots(tableau, row, min(entered))


def _list_by_columns(tableau: Tableau, parsed: ParsedTableau, single: bool) -> Iterator[_Moves]:
    tried = list(_list_evident(tableau, parsed))
    for column in set(tableau.list_nonbasic()).intersection(parsed.columns):
        filled = sum(bool(line.cells[column].value) for line in parsed.body)
        if (filled == 1) == single and filled <= 3:
            for row in range(len(tableau.rows)):
                yield from (x for x in _list_pivots(tableau, row, column) if x not in tried)


def _list_likely(tableau: Tableau, parsed: ParsedTableau) -> Iterator[_Moves]:
    """Yields the moves that the unit columns show."""
    basis = _read_basis(parsed)
    if basis is None or basis - set(tableau.basis):
        yield from _list_same_basis(tableau)
    yield from _list_by_columns(tableau, parsed, single=True)


def _list_unlikely(tableau: Tableau, parsed: ParsedTableau) -> Iterator[_Moves]:
    """Yields pivots whose column was not cleared, and then several pivots at once."""
    yield from _list_by_columns(tableau, parsed, single=False)
    basis = {find_basic_column(line, parsed) for line in parsed.body}
    moves = []
    for column in sorted(set(tableau.list_nonbasic()) & basis):
        rows = (i for i, j in enumerate(tableau.basis) if j not in basis)
        row = next((i for i in rows if column in tableau.rows[i].entries), None)
        if row is None:
            return
        moves.append(ForcedPivot("asked", row, column))
        tableau = apply_move(tableau, moves[-1])
    if len(moves) > 1:
        yield tuple(moves)


def _apply_moves(state: State, moves: Sequence[ForcedPivot]) -> State | None:
    """Gives None if a pivot is zero."""
    for move in moves:
        if move.row is not None and move.column not in state[0].rows[move.row].entries:
            return None
        state = tuple(apply_move(tableau, move) for tableau in state)
    return state


def _try_moves(
    reading: WorkReading, parsed: ParsedTableau, moves: _Moves, first: bool
) -> PivotGuess | None:
    # Artificial columns may be dropped at any time, and any other only if it is empty.
    gone = reading.tableau.artificial.difference(parsed.columns)
    before, states = [], []
    for old in reading.states:
        if new := _apply_moves(old, moves):
            before.append(old)
            states.append(tuple(drop_columns(t, gone) for t in new) if gone else new)
    if not states or len(parsed.body) > len(states[0][0].rows):
        return None
    tableau, lines = states[0][0], parsed.body
    expected = list(zip(*(list_expected_rows(state[0], parsed) for state in states), strict=True))

    @cache
    def fit(i: int, r: int) -> RowFit:
        cells, rows = lines[i].cells, expected[r]
        if parsed.condensed:
            return fit_row(cells, rows, [ONE])
        if first:
            return fit_either_sign(cells, rows[0])
        found = fit_row(cells, rows)
        if found.wrong and ("negated", tableau.basis[r]) in reading.known:
            return min(found, fit_either_sign(cells, rows[0]), key=lambda f: len(f.wrong))
        return found

    def count(i: int, r: int) -> int:
        return len(fit(i, r).wrong) + (lines[i].basic not in (None, tableau.basis[r]))

    order = list(range(len(lines))) if first else _assign_rows(lines, tableau.basis, count)
    if any(j not in tableau.artificial for r, j in enumerate(tableau.basis) if r not in order):
        return None
    fits = [fit(i, r) for i, r in enumerate(order)]
    return PivotGuess(moves, before, states, order, fits, sum(starmap(count, enumerate(order))))


def _assign_rows(
    lines: Sequence[ParsedLine], basis: Sequence[int], count: Callable[[int, int], int]
) -> list[int]:
    """Gives each line a row, so that `count` finds few mismatches between them."""
    # Most lines are where their labels say, or where they were.
    usual = [(i, basis.index(x.basic) if x.basic in basis else i) for i, x in enumerate(lines)]
    rows = pair_best([pair for pair in usual if not count(*pair)], lambda i, r: ())
    free = [r for r in range(len(basis)) if r not in rows.values()]
    pairs = [(i, r) for i in range(len(lines)) if i not in rows for r in free]
    rows |= pair_best(pairs, lambda i, r: (count(i, r), i != r))
    return [rows[i] for i in range(len(lines))]
