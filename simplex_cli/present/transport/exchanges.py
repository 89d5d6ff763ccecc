"""One transport table, with its potentials or its loops, and the exchange that follows."""

from collections.abc import Iterator

from simplex_cli.document.blocks import Block, Column, Paragraph, Table
from simplex_cli.document.inline import Inline, Marked, Symbol, formula, phrase
from simplex_cli.model.transport import FREE, TransportCell, TransportOutcome, TransportStep
from simplex_cli.present.formulas import equate
from simplex_cli.present.translator import join
from simplex_cli.present.transport.table_context import TransportContext, _emphasise_if, pad

_THETA = Symbol("theta")


def present_exchange(
    outcome: TransportOutcome, step: TransportStep, sheet: TransportContext
) -> Iterator[Block]:
    modi = outcome.procedure.method != "stepping-stone"
    yield _tabulate_step(step, modi, sheet)
    if modi and sheet.full:
        yield _tabulate_potentials(step, sheet)
    if not modi and (empty := [cell for cell in sheet.table.cells() if cell not in step.plan]):
        yield _tabulate_loops(step, empty, sheet)
    if not sheet.brief:
        return
    if step.exchange:
        yield Paragraph(join(_explain_exchange(step, outcome.procedure.rule, sheet)))
    elif outcome.status != "limit":
        sentences = [sheet.tr(f"transport.end.{sheet.sense}")]
        if outcome.status == "infeasible":
            sentences.append(sheet.tr("transport.end.forbidden"))
        yield Paragraph(join(sentences))


def _tabulate_step(step: TransportStep, modi: bool, sheet: TransportContext) -> Table:
    """A sink has a column of costs, one of shipments and, if the loop turns in it, one of signs."""
    table, tr, exchange = sheet.table, sheet.tr, step.exchange
    loop = exchange.loop if exchange else ()
    signs: dict[TransportCell, Inline] = {
        cell: "-" if k % 2 else "+" for k, cell in enumerate(loop)
    }
    if exchange:
        signs[exchange.leaving] = Marked("leaving", "-*")

    columns, header = [Column("left")], pad([], 1)
    body: list[list[Inline]] = [[name] for name in sheet.rows]
    demand, v = [tr("transport.demand")], pad([Symbol("v")], 1)
    for j, name in enumerate(sheet.columns):
        width = 3 if any(column == j for _, column in loop) else 2
        columns += [Column(ruled=True), Column(joined=True), Column("left", joined=True)][:width]
        head = Marked("entering-head", name) if loop and loop[0][1] == j else name
        header += pad(["", head], width)
        demand += pad(["", table.demand[j]], width)
        v += pad([sheet.figure(step.potentials.v[j])], width)
        for i, row in enumerate(body):
            cost = Marked("aside", sheet.figure(table.costs[i][j]))
            row += [cost, _format_shipment(step, (i, j), sheet), signs.get((i, j), "")][:width]
    for row, supply, u in zip(body, table.supply, step.potentials.u, strict=True):
        row += [supply, sheet.figure(u)] if modi else [supply]
    header += [tr("transport.supply"), Symbol("u")] if modi else [tr("transport.supply")]
    columns += [Column(ruled=True)] * (len(header) - len(columns))
    return Table(
        columns,
        header,
        body,
        [pad(row, len(header)) for row in ([demand, v] if modi else [demand])],
        title=tr("transport.table", number=step.number),
        caption=equate(sheet.objective, sheet.total(step.plan)),
    )


def _format_shipment(step: TransportStep, cell: TransportCell, sheet: TransportContext) -> Inline:
    if cell in step.plan:
        return Marked("strong", step.plan[cell])
    reduced = formula("(", sheet.figure(sheet.table.reduced(cell, step.potentials)), ")")
    enters = step.exchange and step.exchange.loop[0] == cell
    return Marked("pivot", reduced) if enters else reduced


def _tabulate_potentials(step: TransportStep, sheet: TransportContext) -> Table:
    """Each basic cell gives one potential from another, in the order of the tree."""
    rows, tr = len(sheet.rows), sheet.tr
    names = [f"u{i + 1}" for i in range(rows)] + [f"v{j + 1}" for j in range(len(sheet.columns))]
    values = [*step.potentials.u, *step.potentials.v]
    body: list[list[Inline]] = []
    for line, parent in step.parents.items():
        i, k = sorted((line, parent))
        cost = sheet.figure(sheet.table.costs[i][k - rows])
        equation = formula(Symbol(names[i]), "+", Symbol(names[k]), "=", cost)
        found = equate(names[line], sheet.figure(values[line]))
        body.append([sheet.cell((i, k - rows)), equation, found])
    header = [tr(f"transport.{word}") for word in ("cell", "equation", "potential")]
    return Table([Column("left"), *[Column("left", ruled=True)] * 2], header, body)


def _tabulate_loops(
    step: TransportStep, empty: list[TransportCell], sheet: TransportContext
) -> Table:
    body: list[list[Inline]] = []
    for cell in empty:
        loop = step.loop(cell)
        path, costs = [], []
        for k, corner in enumerate(loop):
            sign = "" if k == 0 else " - " if k % 2 else " + "
            cost = sheet.table.cost(corner)
            figure = sheet.figure(cost)
            negative = cost != FREE and (cost < FREE) == (sheet.table.sign > 0)
            path.append(phrase(sign, sheet.cell(corner)))
            costs.append(phrase(sign, formula("(", figure, ")") if negative and k else figure))
        change = sheet.figure(sheet.table.reduced(cell, step.potentials))
        enters = step.exchange is not None and step.exchange.loop == loop
        shown = Marked("pivot", change) if enters else change
        body.append([_emphasise_if(enters, phrase(*path)), phrase(*costs), shown])
    header = [sheet.tr(f"transport.{word}") for word in ("loop", "sum", "change")]
    return Table([Column("left"), Column("left", ruled=True), Column(ruled=True)], header, body)


def _explain_exchange(step: TransportStep, rule: str, sheet: TransportContext) -> Iterator[Inline]:
    assert step.exchange
    tr, (loop, leaving, theta, bland) = sheet.tr, step.exchange
    reduced = sheet.figure(sheet.table.reduced(loop[0], step.potentials))
    if bland and rule != "bland":
        yield tr("transport.cycled")
    yield tr(
        "transport.enters.bland" if bland else f"transport.enters.{sheet.sense}",
        cell=Marked("entering", sheet.cell(loop[0])),
        reduced=reduced,
    )
    if sheet.full:
        gain, lose = (tr.list_all(map(sheet.cell, loop[k::2])) for k in (0, 1))
        yield tr("transport.moves", gain=gain, lose=lose, theta=_THETA)
    yield tr(
        "transport.leaves",
        amounts=tr.list_all(step.plan[cell] for cell in loop[1::2]),
        theta=Marked("strong", formula(_THETA, "=", theta)),
        cell=Marked("leaving", sheet.cell(leaving)),
    )
    if not theta:
        yield tr("transport.stalls")
    elif tied := [cell for cell in loop[1::2] if cell != leaving and step.plan[cell] == theta]:
        yield tr("transport.tied", count=len(tied), cells=tr.list_all(map(sheet.cell, tied)))
