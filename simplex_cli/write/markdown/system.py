"""A system of linear forms: an array; a table if its names are unsafe in maths; else a list."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.arrange import (
    CELLS_AFTER,
    entering_cell,
    run_on,
    slots,
    unmarked_remark,
    used_order,
)
from simplex_cli.document.blocks import Column, System, SystemLine, Table
from simplex_cli.document.inline import Inline, Marked, formula, phrase
from simplex_cli.write.markdown.display import array, display
from simplex_cli.write.markdown.escape import opening
from simplex_cli.write.markdown.inline import Speller
from simplex_cli.write.markdown.table import pipe_table
from simplex_cli.write.markdown.tex import UnsafeError, marked

# With more terms, the columns would run far off the page. So would a longer condition.
_MOST_TERMS, _LONGEST_CONDITION = 16, 200
_SIGNS: dict[str, Inline] = {"+": formula("+"), "-": formula("-"), "": ""}


def system_chunks(system: System, speller: Speller) -> Iterator[str]:
    order = used_order(system)
    if len(order) <= _MOST_TERMS and system.lines:
        yield _aligned(system, order, speller)
    else:
        items = (phrase(line.lead, line.lead and " ", run_on(line)) for line in system.lines)
        yield "\n".join(f"- {opening(speller.line(item))}" for item in items)
    for condition in system.conditions:
        try:
            source = speller.tex(condition)
        except UnsafeError:
            source = ""
        short = 0 < len(source) <= _LONGEST_CONDITION and len(order) <= _MOST_TERMS
        yield display(source) if short else opening(speller.line(condition))


def _aligned(system: System, order: list[str | None], speller: Speller) -> str:
    full = [_cells(system, line, order) for line in system.lines]
    count = len(full[0])
    shown = [j for j in range(count) if any(row[j] != "" for row in full)]
    rows = [[row[j] for j in shown] for row in full]
    columns = [Column("right" if 0 < j < count - CELLS_AFTER else "left") for j in shown]
    cell = entering_cell(system, order)
    entering = None if cell is None else shown.index(cell)
    try:
        return _array(system, rows, columns, entering, speller)
    except UnsafeError:
        header = [Marked("entering-head", "") if k == entering else "" for k in range(len(shown))]
        return pipe_table(Table(columns, header, rows), speller)


def _array(
    system: System,
    rows: Sequence[Sequence[Inline]],
    columns: Sequence[Column],
    entering: int | None,
    speller: Speller,
) -> str:
    cells = [list(map(speller.tex, row)) for row in rows]
    if entering is not None:
        first = next(row for row in cells if row[entering])
        first[entering] = marked("entering-head", first[entering])
    ruled = {i for i, line in enumerate(system.lines) if line.ruled}
    return display(array("".join(column.align[0] for column in columns), cells, ruled))


def _cells(system: System, line: SystemLine, order: list[str | None]) -> list[Inline]:
    cells = [line.lead, line.left]
    for slot in slots(system, line, order):
        cells += [_SIGNS[slot.sign], slot.term] if slot else ["", ""]
    return [*cells, line.right, line.label and f"({line.label})", unmarked_remark(line)]
