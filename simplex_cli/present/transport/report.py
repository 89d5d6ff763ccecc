"""A transport or assignment problem, from its table to its verdict."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Column, Frame, Paragraph, Section, Table
from simplex_cli.document.inline import Code, Inline, Marked, Role, formula
from simplex_cli.model.network import name_cell
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Vector, dot
from simplex_cli.model.solution import Contradiction, Optimum
from simplex_cli.model.transport import AssignmentOutcome, TransportOutcome
from simplex_cli.present.formulas import equate
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.transport.exchanges import present_exchange
from simplex_cli.present.transport.hungarian import explain_squaring, present_matrix
from simplex_cli.present.transport.start import explain_balancing, present_start
from simplex_cli.present.transport.table_context import TransportContext, pad
from simplex_cli.present.verdict import present_contradiction

_ROLES: dict[str, Role] = {"optimal": "good", "infeasible": "bad"}


def _present_verdict(
    outcome: TransportOutcome | AssignmentOutcome, sheet: TransportContext
) -> Section:
    title = Marked(_ROLES.get(outcome.status, "doubtful"), sheet.tr(f"verdict.{outcome.status}"))
    return Section(title, _explain_verdict(outcome, sheet))


def _explain_verdict(
    outcome: TransportOutcome | AssignmentOutcome, sheet: TransportContext
) -> Iterator[Block]:
    tr, found, kind = sheet.tr, outcome.certificate, sheet.stated.kind
    if isinstance(found, Contradiction):
        yield Paragraph(tr(f"transport.infeasible.{kind}"))
        yield from present_contradiction(outcome.problem, found, tr)
        yield Paragraph(tr("proved.infeasible"))
        return
    if not isinstance(found, Optimum):
        yield Paragraph(tr("limit", count=len(outcome.pivots), option=Code("--max-pivots")))
        return
    total = Marked("strong", equate(sheet.objective, found.objective))
    sentences = [tr(f"transport.optimal.{sheet.sense}", objective=total)]
    if outcome.unique:
        sentences.append(tr(f"transport.unique.{kind}"))
    yield Paragraph(join(sentences))
    yield from _present_plan(outcome, found.values, sheet)
    if outcome.alternative:
        yield Paragraph(tr(f"transport.second.{kind}"))
        yield from _present_plan(outcome, outcome.alternative, sheet)
    if isinstance(outcome, TransportOutcome) and outcome.degenerate:
        zeros = [sheet.cell(c) for c, x in sorted(outcome.steps[-1].plan.items()) if not x]
        remark = tr("degenerate.basis", count=len(zeros), variables=tr.list_some(zeros))
        yield Paragraph(join([Marked("doubtful", tr("degenerate")), remark]))
    yield Paragraph(tr("transport.proved"))


def _present_plan(
    outcome: TransportOutcome | AssignmentOutcome, values: Vector, sheet: TransportContext
) -> Iterator[Block]:
    tr, stated = sheet.tr, sheet.stated
    shipped = stated.kind == "transport"
    body: list[list[Inline]] = []
    for i, row in enumerate(stated.costs):
        for j, cost in enumerate(row):
            if cost is not None and (amount := values[name_cell(i, j)]):
                figures = [amount, cost, amount * cost] if shipped else [cost]
                body.append([stated.sources[i], stated.sinks[j], *figures])
    words = ["from", "to", "amount", f"unit.{sheet.sense}"] if shipped else ["who", "what"]
    header = [tr(f"transport.{word}") for word in (*words, f"value.{sheet.sense}")]
    columns = [Column("left"), Column("left"), Column(ruled=True), Column(), Column()]
    footer = [*pad([tr("transport.total")], len(words)), outcome.objective or ZERO]
    if body:
        yield Table(columns[: len(header)], header, body, [footer], labels=2)

    left: list[Inline] = [
        tr("transport.left", name=limit.name, amount=gap) if shipped else limit.name
        for limit in outcome.problem.constraints
        if (gap := (limit.upper or ZERO) - dot(limit.coefficients, values))
    ]
    if left:
        spare = sum(stated.supply) > sum(stated.demand)
        key = "idle" if not shipped else "spare" if spare else "short"
        yield Paragraph(tr(f"transport.{key}", items=tr.list_all(left)))


def present_transport(
    outcome: TransportOutcome | AssignmentOutcome,
    steps: bool,
    numbers: Sequence[int] | None,
    notation: Notation,
    tr: Translator,
) -> Iterator[Block]:
    """With `numbers`, only those steps."""
    sheet = TransportContext(outcome, notation.explain, tr)
    if numbers is not None:
        yield from (_build_frame(outcome, number, sheet) for number in numbers)
        return
    if outcome.problem.description:
        yield Paragraph(outcome.problem.description)
    if notation.decimals is not None:
        yield Paragraph(tr("rounded", mark=formula("~")))
    yield Section(tr("problem"), _state_transport(sheet))
    if steps and isinstance(outcome, TransportOutcome):
        start = outcome.procedure.start
        first = Frame(
            [*explain_balancing(sheet), *present_start(outcome.allocations, start, sheet)]
        )
        yield Section(tr(f"transport.start.{start}"), [first])
    if steps:
        method = _name_method(outcome)
        yield Section(tr(f"transport.method.{method}"), _present_steps(outcome, sheet))
    yield _present_verdict(outcome, sheet)


def _name_method(outcome: TransportOutcome | AssignmentOutcome) -> str:
    if isinstance(outcome, AssignmentOutcome):
        return "hungarian"
    return "stepping-stone" if outcome.procedure.method == "stepping-stone" else "modi"


def _state_transport(sheet: TransportContext) -> Iterator[Block]:
    stated, tr = sheet.stated, sheet.tr
    sentences = [tr(f"transport.problem.{stated.kind}.{sheet.sense}")]
    if any(None in row for row in stated.costs):
        sentences.append(tr("transport.problem.forbidden"))
    yield Paragraph(join(sentences))
    columns = [Column("left"), *(Column(ruled=j == 0) for j in range(len(stated.sinks)))]
    body: list[list[Inline]] = [
        [name, *("-" if cost is None else cost for cost in row)]
        for name, row in zip(stated.sources, stated.costs, strict=True)
    ]
    if stated.kind == "assignment":
        yield Table(columns, ["", *stated.sinks], body)
        return
    yield Table(
        [*columns, Column(ruled=True)],
        ["", *stated.sinks, tr("transport.supply")],
        [[*row, supply] for row, supply in zip(body, stated.supply, strict=True)],
        [[tr("transport.demand"), *stated.demand, ""]],
    )


def _present_steps(
    outcome: TransportOutcome | AssignmentOutcome, sheet: TransportContext
) -> Iterator[Block]:
    if isinstance(outcome, AssignmentOutcome):
        yield from explain_squaring(outcome, sheet)
    if sheet.brief:
        yield Paragraph(sheet.tr(f"transport.legend.{_name_method(outcome)}"))
    yield from (_build_frame(outcome, step.number, sheet) for step in outcome.steps)


def _build_frame(
    outcome: TransportOutcome | AssignmentOutcome, number: int, sheet: TransportContext
) -> Frame:
    if isinstance(outcome, AssignmentOutcome):
        return Frame(present_matrix(outcome.steps[number], sheet))
    return Frame(present_exchange(outcome, outcome.steps[number], sheet))
