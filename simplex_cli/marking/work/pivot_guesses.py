"""The moves that could have led to a written tableau, and how well each explains its rows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_cli.engine.pivot import apply_move, drop_columns
from simplex_cli.marking.work.first_tableau import find_basic_column, pair_best
from simplex_cli.marking.work.parsed_tableau import ParsedTableau
from simplex_cli.marking.work.row_fit import RowFit, fit_either_sign, fit_row, list_expected_rows
from simplex_cli.marking.work.work_reading import State, WorkReading
from simplex_cli.model.moves import ForcedPivot
from simplex_cli.model.problem import ONE
from simplex_cli.model.tableau import Tableau


class PivotGuess(NamedTuple):
    # None for a tableau written again; several where some tableaux are left out.
    moves: tuple[ForcedPivot, ...]
    # Before and after the moves, for each state that allows them.
    before: Sequence[State]
    states: Sequence[State]
    # For each written line, its row and how it fits.
    rows: Sequence[int]
    fits: Sequence[RowFit]
    misfits: int


def guess_pivots(reading: WorkReading, sheet: ParsedTableau, first: bool) -> list[PivotGuess]:
    """Those that fit best. The costly ones are tried only while nothing fits well."""
    tableau = reading.tableau
    cells = len(sheet.body) * (len(sheet.columns) + 1)
    found: list[PivotGuess] = []
    for enough, batch in ((0, _list_evident), (cells // 8, _list_likely), (0, _list_unlikely)):
        sequences = [()] if first else batch(tableau, sheet)
        found += filter(None, (_try_moves(reading, sheet, moves, first) for moves in sequences))
        if first or any(guess.misfits <= enough for guess in found):
            break
    found.sort(key=lambda guess: guess.misfits)
    return [guess for guess in found if guess.misfits <= found[0].misfits + 1]


def _list_pivots(tableau: Tableau, row: int, column: int) -> Iterator[tuple[ForcedPivot]]:
    for to_upper in (False, True)[: 1 + (tableau.bound(tableau.basis[row]) is not None)]:
        yield (ForcedPivot("asked", row, column, to_upper),)


def _list_same_basis(tableau: Tableau) -> Iterator[tuple[ForcedPivot, ...]]:
    yield ()
    yield from (
        (ForcedPivot("asked", None, j),) for j in tableau.list_nonbasic() if tableau.bound(j)
    )


def _read_basis(sheet: ParsedTableau) -> set[int] | None:
    basis = {line.basic for line in sheet.body if line.basic is not None}
    return basis if len(basis) == len(sheet.body) else None


def _list_evident(tableau: Tableau, sheet: ParsedTableau) -> Iterator[tuple[ForcedPivot, ...]]:
    """What the labels say."""
    basis = _read_basis(sheet)
    if basis is None:
        return
    entered = basis - set(tableau.basis)
    if not entered:
        yield from _list_same_basis(tableau)
    for row, basic in enumerate(tableau.basis if len(entered) == 1 else ()):
        if basic not in basis:
            yield from _list_pivots(tableau, row, min(entered))


def _list_by_columns(
    tableau: Tableau, sheet: ParsedTableau, single: bool
) -> Iterator[tuple[ForcedPivot, ...]]:
    tried = list(_list_evident(tableau, sheet))
    for column in set(tableau.list_nonbasic()).intersection(sheet.columns):
        filled = sum(bool(line.cells[column].value) for line in sheet.body)
        if (filled == 1) == single and filled <= 3:
            for row in range(len(tableau.rows)):
                yield from (
                    move for move in _list_pivots(tableau, row, column) if move not in tried
                )


def _list_likely(tableau: Tableau, sheet: ParsedTableau) -> Iterator[tuple[ForcedPivot, ...]]:
    """What the unit columns say."""
    basis = _read_basis(sheet)
    if basis is None or basis - set(tableau.basis):
        yield from _list_same_basis(tableau)
    yield from _list_by_columns(tableau, sheet, single=True)


def _list_unlikely(tableau: Tableau, sheet: ParsedTableau) -> Iterator[tuple[ForcedPivot, ...]]:
    """A pivot whose column was not cleared; or several at once."""
    yield from _list_by_columns(tableau, sheet, single=False)
    basis = {find_basic_column(line, sheet) for line in sheet.body}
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
    """None if a pivot is zero."""
    for move in moves:
        if move.row is not None and move.column not in state[0].rows[move.row].entries:
            return None
        state = tuple(apply_move(tableau, move) for tableau in state)
    return state


def _try_moves(
    reading: WorkReading, sheet: ParsedTableau, moves: tuple[ForcedPivot, ...], first: bool
) -> PivotGuess | None:
    # Artificial columns may be dropped at any time, and any other only if it is empty.
    gone = reading.tableau.artificial.difference(sheet.columns)
    before, states = [], []
    for old in reading.states:
        if new := _apply_moves(old, moves):
            before.append(old)
            states.append(tuple(drop_columns(t, gone) for t in new) if gone else new)
    if not states or len(sheet.body) > len(states[0][0].rows):
        return None
    tableau, lines = states[0][0], sheet.body
    due = list(zip(*(list_expected_rows(state[0], sheet) for state in states), strict=True))

    def fitted(i: int, r: int) -> RowFit:
        if sheet.condensed:
            return fit_row(lines[i].cells, due[r], [ONE])
        if first:
            return fit_either_sign(lines[i].cells, due[r][0])
        found = fit_row(lines[i].cells, due[r])
        if found.wrong and ("negated", tableau.basis[r]) in reading.known:
            return min(
                found, fit_either_sign(lines[i].cells, due[r][0]), key=lambda f: len(f.wrong)
            )
        return found

    def misfit(pair: tuple[int, int]) -> int:
        return len(fits[pair].wrong) + (lines[pair[0]].basic not in (None, tableau.basis[pair[1]]))

    # Most lines are where their labels say, or where they were.
    fits = {}
    for i, line in enumerate(lines):
        r = tableau.basis.index(line.basic) if line.basic in tableau.basis and not first else i
        fits[i, r] = fitted(i, r)
    rows = pair_best([pair for pair in fits if first or not misfit(pair)], lambda pair: ())
    free = [r for r in range(len(due)) if r not in rows.values()]
    pairs = [(i, r) for i in range(len(lines)) if i not in rows for r in free]
    fits |= {pair: fitted(*pair) for pair in pairs if pair not in fits}
    rows |= pair_best(pairs, lambda pair: (misfit(pair), pair[0] != pair[1]))

    dropped = set(range(len(due))).difference(rows.values())
    if any(tableau.basis[r] not in tableau.artificial for r in dropped):
        return None
    order = [rows[i] for i in range(len(lines))]
    misfits = sum(map(misfit, rows.items()))
    return PivotGuess(
        moves, before, states, order, [fits[pair] for pair in enumerate(order)], misfits
    )
