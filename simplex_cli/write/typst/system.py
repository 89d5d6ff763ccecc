"""A system of linear forms as Typst: a grid where that fits, else a paragraph for each line."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.arrange import CELLS_AFTER, entering_cell, slots, used_order
from simplex_cli.document.blocks import System, SystemLine
from simplex_cli.document.inline import Inline, Marked, formula, phrase
from simplex_cli.write.typst.display import array, call, display, row_lines
from simplex_cli.write.typst.inline import WIDEST, Piece, Typesetter
from simplex_cli.write.typst.widths import LINE, SHRUNK_LINE

_SIGNS: dict[str, Inline] = {"": "", "+": formula("+"), "-": formula("-")}
# As `exhibit` gives it.
_GUTTER = 40
_EMPTY = Piece("", 0)


def system_sources(system: System, setter: Typesetter) -> Iterator[str]:
    order = used_order(system)
    # So many terms cannot fit, and a large sparse problem is slow to lay out in full.
    if 200 * len(order) <= SHRUNK_LINE and system.lines:
        rows = [_cells(system, line, order, setter) for line in system.lines]
        widths = [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
        if max(widths) <= WIDEST and sum(w + _GUTTER for w in widths if w) <= SHRUNK_LINE:
            return _aligned(system, order, rows, widths, setter)
    return _flowing(system, setter)


def _cells(
    system: System, line: SystemLine, order: Sequence[str | None], setter: Typesetter
) -> list[Piece]:
    cells = [_apart(setter.piece(line.lead), "{}#h(1em)"), setter.piece(line.left)]
    for slot in slots(system, line, order):
        sign = setter.piece(_SIGNS[slot.sign if slot else ""])
        cells += [sign._replace(width=78) if sign.source else sign]
        cells += [setter.piece(slot.term) if slot else _EMPTY]
    last = map(setter.piece, (line.label and Marked("aside", f"({line.label})"), line.remark))
    return [*cells, setter.piece(line.right), *(_apart(cell, "#h(1em) {}") for cell in last)]


def _apart(cell: Piece, template: str) -> Piece:
    if not cell.source:
        return cell
    return Piece(template.format(cell.markup), cell.width + 130, False, cell.stacked)


def _aligned(
    system: System,
    order: Sequence[str | None],
    rows: list[list[Piece]],
    widths: Sequence[int],
    setter: Typesetter,
) -> Iterator[str]:
    shown = [j for j, width in enumerate(widths) if width]
    ruled = [line.ruled for line in system.lines]
    if (entering := entering_cell(system, order)) is not None:
        arrow = [_EMPTY] * len(widths)
        arrow[entering] = Piece("#entering-arrow", 0, is_call=True)
        rows, ruled = [arrow, *rows], [False, *ruled]
    conditions = [setter.piece(condition) for condition in system.conditions]
    inside = all(widths[0] + condition.width <= LINE for condition in conditions)
    # A condition that is wider than the lines stretches a last, empty column and not the terms.
    spare = [_EMPTY] * bool(conditions and inside and not any(widths[-CELLS_AFTER:]))

    aligns = ["right" if 0 < j < len(widths) - CELLS_AFTER else "left" for j in shown] + [
        "left"
    ] * len(spare)
    lines = [f"columns: {len(aligns)},", f"align: {array(aligns)},"]
    sources = row_lines([[row[j] for j in shown] + spare for row in rows])
    for is_ruled, source in zip(ruled, sources, strict=True):
        if is_ruled:
            lines.append(f"grid.hline(end: {sum(j <= len(widths) - CELLS_AFTER for j in shown)}),")
        lines.append(source)
    led = bool(widths[0])
    for condition in conditions if inside else ():
        cell = f"grid.cell(colspan: {len(aligns) - led}, align: left, {condition.argument}),"
        lines.append("[], " * led + cell)
    stacked = any(cell.stacked for row in (*rows, conditions) for cell in row)
    caption = system.caption if inside else ""
    yield display(call("grid", lines), stacked, setter, system.title, caption)
    if not inside:
        yield from _ending(system, setter)


def _flowing(system: System, setter: Typesetter) -> Iterator[str]:
    if system.title != "":
        yield f"#block(sticky: true, strong({setter.piece(system.title).argument}))"
    for line in system.lines:
        if line.lead != "":
            yield f"#block(sticky: true, {setter.piece(line.lead).argument})"
        if line.ruled:
            yield "#line(length: 100%, stroke: rule)"
        yield f"#run-on[{setter.piece(_run_on(system, line)).markup}]"
    yield from _ending(system, setter)


def _ending(system: System, setter: Typesetter) -> Iterator[str]:
    for condition in system.conditions:
        yield f"#run-on[{setter.piece(condition).markup}]"
    if system.caption != "":
        yield setter.piece(system.caption).markup


def _run_on(system: System, line: SystemLine) -> Inline:
    """Unlike `arrange.run_on`, it keeps the box round the pivot."""
    terms: list[Inline] = [line.terms]
    if system.entering is not None and line.leaving:
        terms = []
        for slot in filter(None, slots(system, line, [name for _, name in line.terms.terms])):
            terms += [" ", _SIGNS[slot.sign], " ", slot.term] if slot.sign else [slot.term]
    return phrase(
        line.label and f"{line.label}: ",
        *(line.left, " ", *(terms or [line.terms])),
        line.right and phrase(" ", line.right),
        line.remark and phrase("; ", line.remark),
    )
