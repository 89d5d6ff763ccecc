"""The report of `simplex dual`: the dual, both verdicts, and how the two solutions fit."""

from collections.abc import Iterable, Iterator

from simplex_cli.document.blocks import Block, Column, Paragraph, Section, System, SystemLine, Table
from simplex_cli.document.inline import Inline, Marked, Symbol, formula, phrase
from simplex_cli.model.duality import Duality, DualPair, PointTest, PriceColumn
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import (
    ONE,
    ZERO,
    Constraint,
    Problem,
    Variable,
    Vector,
    dot,
    get_rhs,
    measure_slack,
)
from simplex_cli.present.cost_row import build_cost_row
from simplex_cli.present.formulas import (
    equate,
    find_relation,
    format_bounds,
    format_linear,
    format_point,
    sum_terms,
)
from simplex_cli.present.problem import format_problem, present_problem
from simplex_cli.present.solution import present_last_tableau, present_working
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.verdict import present_contradiction, present_verdict


def _present_slackness(pair: DualPair, x: Vector, y: Vector, tr: Translator) -> Section:
    def lines(side: DualPair, own: Vector, other: Vector, key: str) -> list[list[Inline]]:
        gaps = [
            (row, measure_slack(row, own) or ZERO, partner.name) for row, partner in side.rows()
        ]
        return [
            [tr(key, name=row.name), gap, equate(name, other[name]), gap * other[name]]
            for row, gap, name in gaps
        ]

    rows = lines(pair, x, y, "slackness.primal-row")
    columns = lines(pair.swap(), y, x, "slackness.dual-row")
    header = [tr(f"slackness.{word}") for word in ("row", "slack", "variable", "product")]
    layout = [Column("left"), Column(ruled=True), Column("left", ruled=True), Column(ruled=True)]
    table = Table(layout, header, rows or columns, columns if rows else ())
    return Section(tr("slackness"), [table._replace(caption=tr("slackness.holds"))])


def _present_point(test: PointTest, key: str, tr: Translator) -> Section:
    """`key` says whose point it is: "point" for the primal's, "dual-point" for the dual's."""
    return Section(tr(key), _present_point_test(test, tr(f"{key}.other"), tr))


def _present_point_test(test: PointTest, other: Inline, tr: Translator) -> Iterator[Block]:
    own, at = test.pair.primal, test.point
    yield Paragraph(tr("point.given", point=format_point(at), value=_format_value(own, at)))
    if own.constraints:
        yield _tabulate_slacks(test, tr)
    if test.broken:
        verdict = Marked("bad", tr("point.infeasible"))
        yield Paragraph(join([_describe_broken("point.breaks", test.broken, tr), verdict]))
        return

    moving = [x.name for x, row in test.pair.columns() if at[x.name]]
    sentences = [tr("point.feasible", other=other)]
    if moving:
        names = tr.variables(moving)
        sentences.append(tr("point.moving", count=len(moving), variables=names, other=other))
    if len(test.equations) > len(moving):
        sentences.append(tr("point.equalities", other=other))
    forced = test.zero or test.equations
    yield Paragraph(join([*sentences, tr("point.system" if forced else "point.nothing")]))
    if forced:
        yield _build_slackness_system(test)
    yield from _present_partner(test, other, tr)
    if test.partner is None:
        yield Paragraph(Marked("bad", tr("point.not-optimal")))
    else:
        value = _format_value(test.pair.dual, test.partner)
        proof = tr("point.same-value", value=value, other=other)
        yield Paragraph(join([proof, Marked("good", tr("point.optimal"))]))


def _format_value(problem: Problem, at: Vector) -> Inline:
    return equate(problem.objective_name, dot(problem.objective, at) + problem.constant)


def _tabulate_slacks(test: PointTest, tr: Translator) -> Table:
    body: list[list[Inline]] = []
    for row, partner in test.pair.rows():
        gap = measure_slack(row, test.point) or ZERO
        state = tr("point.tight")
        if gap > 0:
            state = tr("point.slack", forced=equate(partner.name, ZERO))
        elif gap < 0:
            state = Marked("bad", tr("point.broken", by=-gap))
        limit = formula(find_relation(row), get_rhs(row))
        body.append([row.name, dot(row.coefficients, test.point), limit, state])
    header = [tr("slackness.row"), tr("prices.value"), tr("point.limit"), ""]
    return Table(
        [Column(), Column(ruled=True), Column("left"), Column("left", ruled=True)], header, body
    )


def _describe_broken(key: str, broken: Iterable[Constraint | Variable], tr: Translator) -> Inline:
    items = [
        format_bounds([item.name], item.lower, item.upper)
        if isinstance(item, Variable)
        else tr("point.row", name=item.name)
        for item in broken
    ]
    return tr(key, items=tr.list_some(items))


def _build_slackness_system(test: PointTest) -> System:
    lines = [
        SystemLine("", "", format_linear(row.coefficients), formula("=", get_rhs(row)), row.name)
        for row in test.equations
    ]
    rows = {y.name: row.name for row, y in test.pair.rows()}
    lines += [
        SystemLine("", "", format_linear({y: ONE}), formula("=", ZERO), rows[y]) for y in test.zero
    ]
    return System([y.name for y in test.pair.dual.variables], lines)


def _present_partner(test: PointTest, other: Inline, tr: Translator) -> Iterator[Block]:
    dual, general = test.pair.dual, test.general
    if general is None:
        yield Paragraph(tr("point.no-solution"))
        return
    free = [y.name for y in dual.variables if y.name not in general]
    if not free:
        only = {name: solved.constant for name, solved in general.items()}
        sentences = [tr("point.only", point=format_point(only))] if only else []
        if test.dual_broken:
            sentences.append(_describe_broken("point.breaks", test.dual_broken, tr))
            sentences += [
                tr(
                    "point.row-value",
                    name=row.name,
                    value=dot(row.coefficients, only),
                    limit=formula(find_relation(row), get_rhs(row)),
                )
                for row in test.dual_broken[:3]
                if isinstance(row, Constraint)
            ]
        else:
            sentences.append(tr("point.partner-feasible", other=other))
        yield Paragraph(join(sentences))
        return

    yield Paragraph(tr("point.many", count=len(free), variables=tr.variables(free)))
    lines = [
        SystemLine(
            "",
            formula(Symbol(name), "="),
            sum_terms((solved.constant, None), *format_linear(solved.coefficients).terms),
        )
        for name, solved in general.items()
    ]
    if lines:
        yield System([None, *free], lines)
    if test.partner is not None:
        yield Paragraph(tr("point.one-is-enough", point=format_point(test.partner), other=other))
    elif test.search and test.contradiction:
        yield Paragraph(tr("point.none-feasible", other=other))
        yield from present_contradiction(test.search, test.contradiction, tr)


def present_duality(
    found: Duality, title: str, steps: bool, notation: Notation, tr: Translator
) -> Section:
    return Section(title, _present_pair(found, steps, notation, tr))


def _present_pair(
    found: Duality, steps: bool, notation: Notation, tr: Translator
) -> Iterator[Block]:
    pair, primal = found.pair, found.primal
    yield from present_problem(primal.problem, notation, tr)
    yield Section(tr("dual"), _derive_dual(found, tr))
    for test, key in ((found.point, "point"), (found.dual_point, "dual-point")):
        if test:
            yield _present_point(test, key, tr)
    for solution, key in ((primal, "dual.of-primal"), (found.dual, "dual.of-dual")):
        if steps:
            yield from present_working(solution, notation, tr)
        verdict = present_verdict(solution, tr, prices=False)
        yield verdict._replace(title=tr(key, verdict=verdict.title))
    yield Section(tr("duality"), _apply_theorem(found, notation, tr))
    if primal.optimum and found.prices is not None:
        yield _present_slackness(pair, primal.optimum.values, found.prices, tr)


def _derive_dual(found: Duality, tr: Translator) -> Iterator[Block]:
    pair, stated = found.pair, found.primal.problem
    if pair.primal.constraints != stated.constraints:
        yield Paragraph(tr("dual.rewritten"))
        yield format_problem(pair.primal, tr)
    yield Paragraph(tr(f"dual.sense.{stated.sense}"))
    yield _tabulate_pairing(pair, tr)
    yield Paragraph(tr("dual.is"))
    yield format_problem(pair.dual, tr)


def _tabulate_pairing(pair: DualPair, tr: Translator) -> Table:
    def sign(variable: Variable) -> Inline:
        if variable.lower is None and variable.upper is None:
            return tr("free", variables=Symbol(variable.name))
        return format_bounds([variable.name], variable.lower, variable.upper)

    def row(constraint: Constraint) -> Inline:
        limit = formula(find_relation(constraint), get_rhs(constraint))
        return tr("dual.row", name=constraint.name, limit=limit)

    def kind(variable: Variable) -> str:
        return "up" if variable.lower == 0 else "down" if variable.upper == 0 else "free"

    objective = Symbol(pair.primal.objective_name)
    body = [
        [row(constraint), sign(y), tr(f"dual.why.row.{kind(y)}", objective=objective)]
        for constraint, y in pair.rows()
    ]
    columns = [
        [sign(x), row(constraint), tr(f"dual.why.column.{kind(x)}")]
        for x, constraint in pair.columns()
    ]
    header = [tr("dual.primal"), tr("dual.dual"), tr("dual.because")]
    layout = [Column("left"), Column("left", ruled=True), Column("left", ruled=True)]
    return Table(
        layout,
        header,
        body or columns,
        columns if body else (),
        caption=tr(f"dual.why.{pair.primal.sense}"),
    )


def _apply_theorem(found: Duality, notation: Notation, tr: Translator) -> Iterator[Block]:
    primal, dual = found.primal, found.dual
    if primal.certificate is None or dual.certificate is None:
        yield Paragraph(tr("duality.unknown"))
    elif primal.optimum is None or found.prices is None:
        yield Paragraph(tr(f"duality.{primal.status}.{dual.status}"))
    else:
        names = Symbol(primal.problem.objective_name), Symbol(dual.problem.objective_name)
        equal = Marked("strong", formula(names[0], "=", names[1], "=", primal.optimum.objective))
        yield Paragraph(tr("duality.strong", equal=equal))
        if found.prices:
            yield from present_last_tableau(primal, notation, tr)
            yield _tabulate_prices(found, found.prices, notation, tr)


def _tabulate_prices(found: Duality, prices: Vector, notation: Notation, tr: Translator) -> Table:
    costs = build_cost_row(found.primal.last, notation)

    def where(reading: PriceColumn | None) -> Inline:
        if reading is None:
            return tr("reading.none")
        column = Symbol(costs.snapshot.tableau.columns[reading.column])
        key = "reading.same" if reading.factor == costs.sign else "reading.negated"
        entry = tr(key, row=costs.label, column=column)
        if reading.offset == ZERO:
            return entry
        return phrase(entry, tr("reading.offset", offset=reading.offset, column=column))

    body = [[Symbol(name), y, where(found.price_columns.get(name))] for name, y in prices.items()]
    dual = found.pair.dual
    value = equate(dual.objective_name, dot(dual.objective, prices) + dual.constant)
    caption = [tr("reading.value", point=format_point(prices), value=value)]
    if prices != found.dual.values:
        caption.append(tr("reading.another"))
    header = [tr("dual.dual"), tr("prices.value"), tr("reading.where")]
    layout = [Column(), Column(ruled=True), Column("left", ruled=True)]
    return Table(layout, header, body, caption=join(caption))
