"""A system of linear forms as HTML: in columns where that fits, else a line at a time."""

from collections.abc import Sequence

from simplex_cli.document.arrange import entering_cell, run_on, slots, used_order
from simplex_cli.document.blocks import System, SystemLine
from simplex_cli.write.html.grid import (
    ARROW,
    PAPER,
    Cell,
    Place,
    by_medium,
    cell,
    column_widths,
    grid,
    row,
)
from simplex_cli.write.html.inline import Typesetter
from simplex_cli.write.html.markup import SIGNS, Html

# With more variables than this, columns would be mostly blank, and too many to scroll through.
_MOST_COLUMNS = 60
_PADDING = 45
_BEFORE = (Place("left", kind="lead"), Place("right"))
_TERM = (Place("center"), Place("right"))
_AFTER = (Place("left"), Place("left", kind="label"), Place("left", kind="remark"))


def system_html(system: System, setter: Typesetter) -> str:
    order = used_order(system)
    if len(order) > _MOST_COLUMNS or not system.lines:
        return _run_on(system, setter)
    aligned = _aligned(system, order, setter)
    if aligned.width <= PAPER:
        return aligned.source
    return by_medium(aligned.source, _run_on(system, setter))


def _aligned(system: System, order: Sequence[str | None], setter: Typesetter) -> Html:
    places = [*_BEFORE, *_TERM * len(order), *_AFTER]
    rows = [_cells(system, line, order, setter) for line in system.lines]
    widths = column_widths(rows, _PADDING)
    used = [j for j in range(len(places)) if any(cells[j].content.source for cells in rows)]
    shown = [places[j] for j in used]

    source = ""
    if (entering := entering_cell(system, order)) is not None:
        above = [place._replace(kind="above") for place in shown]
        source += row([ARROW if j == entering else Cell() for j in used], above)
    for line, cells in zip(system.lines, rows, strict=True):
        source += row([cells[j] for j in used], shown, line.ruled)
    led = used[0] == 0
    for condition in system.conditions:
        text = setter.cell(condition).source
        span = f'colspan="{len(used) - led}" class="condition" style="text-align:left"'
        source += f"<tr>{'<td></td>' * led}<td {span}><div>{text}</div></td></tr>\n"
    # The lead, the label and the remark each stand an em further off.
    width = sum(widths[j] + 100 * bool(places[j].kind) for j in used)
    return Html(grid("system", source, width), width)


def _cells(
    system: System, line: SystemLine, order: Sequence[str | None], setter: Typesetter
) -> list[Cell]:
    cells = [cell(line.lead, setter), cell(line.left, setter)]
    for slot in slots(system, line, order):
        sign, term = slot or ("", "")
        cells += [Cell(Html(SIGNS.get(sign, sign), 85 * len(sign))), cell(term, setter)]
    cells += [cell(node, setter) for node in (line.right, line.label and f"({line.label})")]
    cells.append(cell(line.remark, setter))
    # The leaving line is one band; the entering terms are too ragged to make a column.
    return [each._replace(tint="out" * line.leaving) for each in cells]


def _run_on(system: System, setter: Typesetter) -> str:
    lines = []
    for line in system.lines:
        if line.lead:
            lines.append(f'<p class="lead">{setter.prose(line.lead)}</p>\n')
        style = ' style="border-top:1px solid"' * line.ruled
        lines.append(f"<p{style}>{setter.prose(run_on(line))}</p>\n")
    lines += [f"<p>{setter.prose(condition)}</p>\n" for condition in system.conditions]
    return f'<div class="run-on">\n{"".join(lines)}</div>\n'
