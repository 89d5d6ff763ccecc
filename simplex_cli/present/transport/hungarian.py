"""The matrices of the Hungarian method, with their reductions and covering lines."""

from collections.abc import Iterator

from simplex_cli.document.blocks import Block, Column, Paragraph, Table
from simplex_cli.document.inline import Inline, Marked, phrase
from simplex_cli.model.transport import (
    FORBIDDEN,
    AssignmentOutcome,
    Cover,
    Reduction,
    TransportCell,
)
from simplex_cli.present.translator import join
from simplex_cli.present.transport.start import explain_forbidden
from simplex_cli.present.transport.table_context import TransportContext

# The stroke beside an entry, by whether its row and its column are covered.
_STROKES = {(False, False): "", (True, False): "-", (False, True): "|", (True, True): "+"}


def explain_squaring(outcome: AssignmentOutcome, sheet: TransportContext) -> Iterator[Block]:
    table, sentences = sheet.table, []
    if extra := table.sources - table.sinks:
        side = "columns" if extra > 0 else "rows"
        sentences.append(sheet.tr(f"hungarian.square.{side}", count=abs(extra)))
    sentences += explain_forbidden(sheet)
    if sheet.sense == "max":
        largest = sheet.figure(outcome.steps[0].potentials.u[0])
        sentences.append(sheet.tr("hungarian.max", largest=largest))
    if sentences:
        yield Paragraph(join(sentences))


def present_matrix(step: Reduction | Cover, sheet: TransportContext) -> Iterator[Block]:
    if isinstance(step, Cover):
        yield _tabulate_cover(step, sheet)
        if sheet.brief:
            yield Paragraph(join(_explain_cover(step, sheet)))
        return
    yield _tabulate_reduction(step, sheet)
    if sheet.brief:
        sentences = [sheet.tr("hungarian.rows" if step.by_rows else "hungarian.columns")]
        if sheet.full and step.by_rows:
            sentences.append(sheet.tr("hungarian.why"))
        yield Paragraph(join(sentences))


def _format_entry(step: Reduction | Cover, cell: TransportCell, sheet: TransportContext) -> Inline:
    return sheet.amount(sheet.table.reduced(cell, step.potentials))


def _tabulate_reduction(step: Reduction, sheet: TransportContext) -> Table:
    lines, label = range(len(sheet.rows)), sheet.tr("hungarian.least")
    columns = [Column("left"), *(Column(ruled=j == 0) for j in lines)]
    header: list[Inline] = ["", *sheet.columns]
    body = [[sheet.rows[i], *(_format_entry(step, (i, j), sheet) for j in lines)] for i in lines]
    least = [Marked("strong", sheet.amount(cost)) for cost in step.least]
    title = sheet.tr("transport.table", number=step.number)
    if not step.by_rows:
        return Table(columns, header, body, [[label, *least]], title)
    body = [[*row, cost] for row, cost in zip(body, least, strict=True)]
    return Table([*columns, Column(ruled=True)], [*header, label], body, title=title)


def _tabulate_cover(step: Cover, sheet: TransportContext) -> Table:
    columns, header = [Column("left")], list[Inline]([""])
    body: list[list[Inline]] = [[name] for name in sheet.rows]
    for j, name in enumerate(sheet.columns):
        columns.append(Column(ruled=j == 0))
        header.append(name)
        if step.least:
            columns.append(Column("left", joined=True))
            header.append("")
        for i, row in enumerate(body):
            entry, stroke = (
                _format_entry(step, (i, j), sheet),
                _STROKES[i in step.rows, j in step.columns],
            )
            if (i, j) in step.zeros:
                entry = Marked("pivot", entry)
            elif (i, j) == step.least:
                entry, stroke = Marked("leaving", entry), "*"
            elif step.least and stroke:
                entry = Marked("aside", entry)
            row += [entry, stroke] if step.least else [entry]
    return Table(columns, header, body, title=sheet.tr("transport.table", number=step.number))


def _explain_cover(step: Cover, sheet: TransportContext) -> Iterator[Inline]:
    tr, size = sheet.tr, len(sheet.rows)
    if step.least is None:
        yield tr("hungarian.done")
        if any(sheet.table.cost(cell) == FORBIDDEN for cell in step.zeros):
            yield tr("transport.end.forbidden")
        return
    lines = [phrase(tr("hungarian.row"), " ", sheet.rows[i]) for i in sorted(step.rows)]
    lines += [phrase(tr("hungarian.column"), " ", sheet.columns[j]) for j in sorted(step.columns)]
    yield tr("hungarian.cover", count=len(lines), size=size, lines=tr.list_all(lines))
    yield tr("hungarian.adjust", least=Marked("strong", _format_entry(step, step.least, sheet)))
    if sheet.full:
        yield tr("hungarian.lines")
