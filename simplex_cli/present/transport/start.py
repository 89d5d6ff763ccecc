"""How the table is balanced, and how its first basis is found."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Column, Paragraph, Table
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.model.problem import ZERO
from simplex_cli.model.transport import FORBIDDEN, Allocation
from simplex_cli.present.translator import join
from simplex_cli.present.transport.table_context import TransportContext


def explain_balancing(sheet: TransportContext) -> Iterator[Block]:
    tr = sheet.tr
    supply, demand = sum(sheet.stated.supply, ZERO), sum(sheet.stated.demand, ZERO)
    side = "column" if supply > demand else "row" if supply < demand else "none"
    gap = abs(supply - demand)
    sentences = [tr(f"transport.balance.{side}", supply=supply, demand=demand, gap=gap)]
    yield Paragraph(join([*sentences, *explain_forbidden(sheet)]))


def explain_forbidden(sheet: TransportContext) -> Iterator[Inline]:
    if any(FORBIDDEN in row for row in sheet.table.costs):
        yield sheet.tr(f"transport.forbidden.{sheet.sense}")


def present_start(
    allocations: Sequence[Allocation], start: str, sheet: TransportContext
) -> Iterator[Block]:
    tr, lines = sheet.tr, [*sheet.rows, *sheet.columns]
    if sheet.brief:
        rule = tr(f"transport.rule.{start}", best=tr(f"transport.best.{sheet.sense}"))
        yield Paragraph(join([rule, tr("transport.rule.fill")]))
    if any(allocation.penalties for allocation in allocations):
        yield _tabulate_penalties(allocations, sheet)
    body: list[list[Inline]] = [
        [str(k), sheet.cell(cell), sheet.figure(sheet.table.cost(cell)), amount, lines[closed]]
        for k, (cell, amount, closed, _, _) in enumerate(allocations, start=1)
    ]
    words = ("round", "cell", f"unit.{sheet.sense}", "amount", "closed")
    columns = [Column(), Column("left", ruled=True), Column(), Column(), Column("left", ruled=True)]
    yield Table(columns, [tr(f"transport.{word}") for word in words], body)
    if sheet.brief and not all(allocation.amount for allocation in allocations):
        yield Paragraph(tr("transport.zero-cells", count=len(allocations)))


def _tabulate_penalties(allocations: Sequence[Allocation], sheet: TransportContext) -> Table:
    lines, tr = [*sheet.rows, *sheet.columns], sheet.tr
    body = []
    for number, (*_, penalties, chosen) in enumerate(allocations, start=1):
        if chosen is not None:
            row: list[Inline] = [
                sheet.amount(penalties[k]) if k in penalties else "" for k in range(len(lines))
            ]
            row[chosen] = Marked("pivot", row[chosen])
            body.append([str(number), *row])
    return Table(
        [Column(), *(Column(ruled=k in (0, len(sheet.rows))) for k in range(len(lines)))],
        [tr("transport.round"), *lines],
        body,
        title=tr("transport.penalties"),
    )
