"""A snapshot as a table, with the entering column, the leaving row and the ratio test marked."""

from fractions import Fraction

from simplex_cli.document.blocks import Column, Table
from simplex_cli.document.inline import Inline, Marked, Quotient, Symbol, formula
from simplex_cli.layout.grid import GridRow, grid_of
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.trace import ForcedPivot, PrimalPivot, RatioTest, Snapshot, Stop
from simplex_cli.present.algebra import terms
from simplex_cli.present.narration import explanation
from simplex_cli.present.voice import Voice


def tableau_table(snapshot: Snapshot, say: Voice) -> Table:
    grid = grid_of(snapshot.tableau, snapshot.phase.objective)
    leaving, entering, test = _position(snapshot.move)

    columns = [Column(), Column(ruled=True), *[Column()] * (len(grid.columns) - 1)]
    columns.append(Column(ruled=True))
    names: list[Inline] = [Symbol(name) for name in grid.columns]
    if entering is not None:
        names[entering] = Marked("entering-head", names[entering])
    header = [say("tableau.basis"), *names, say("tableau.rhs")]
    body = [_cells(row, entering, i == leaving) for i, row in enumerate(grid.rows)]
    footer = _cells(grid.objective, entering, False)

    if test is not None and entering is not None and body:
        columns.append(Column("left", ruled=True))
        header.append(say("tableau.ratio"))
        footer.append("")
        for i, cells in enumerate(body):
            cells.append(_ratio(grid.rows[i], entering, test.ratios.get(i), i == leaving, say))
    if test is not None and test.tied:
        columns.append(Column("left", joined=True))
        header.append("")
        footer.append("")
        for i, cells in enumerate(body):
            cells.append(_outcome(test, i, i == leaving, say))
    title = say("tableau", number=snapshot.number)
    caption = explanation(snapshot, grid, row_label(grid.objective), say)
    return Table(columns, header, body, [footer], title, caption)


def row_label(row: GridRow) -> Inline:
    return Symbol(row.name) if row.sign > 0 else terms((-ONE, row.name))


def _position(
    move: PrimalPivot | ForcedPivot | Stop,
) -> tuple[int | None, int | None, RatioTest | None]:
    """The leaving row, the entering column and the ratio test, as far as the move has them."""
    if isinstance(move, Stop):
        if move.entering is None:
            return None, None, None
        return None, move.entering.column, RatioTest({}, ())
    return move.row, move.column, move.test if isinstance(move, PrimalPivot) else None


def _cells(row: GridRow, entering: int | None, leaves: bool) -> list[Inline]:
    label = row_label(row)
    cells: list[Inline] = [*row.cells, row.rhs]
    if leaves:
        label = Marked("leaving-head", label)
        cells = [Marked("leaving", cell) for cell in cells]
    if entering is not None:
        cells[entering] = Marked("pivot" if leaves else "entering", row.cells[entering])
    return [label, *cells]


def _ratio(row: GridRow, entering: int, ratio: Fraction | None, leaves: bool, say: Voice) -> Inline:
    if ratio is None:
        return Marked("aside", say("ratio.none", sign=formula("<=", ZERO)))
    division = formula(Quotient(row.rhs, row.cells[entering]), "=", ratio)
    return Marked("leaving", division) if leaves else division


def _outcome(test: RatioTest, row: int, leaves: bool, say: Voice) -> Inline:
    if leaves:
        return Marked("leaving", say("ratio.least" if len(test.tied) == 1 else "ratio.least-tied"))
    return say("ratio.tied") if row in test.tied else ""
