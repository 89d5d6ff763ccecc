"""A snapshot as an iteration of the revised simplex method."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction

from simplex_cli.document.blocks import Block, Column, LabelledMatrix, Matrices, Paragraph, Table
from simplex_cli.document.inline import Inline, Marked, Power, Symbol, formula
from simplex_cli.layout.revised import Factors, _build_eta_matrix, _find_factors
from simplex_cli.layout.sequence import ShownStep
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.text import find_unused_name
from simplex_cli.model.trace import Snapshot, Trace
from simplex_cli.present.cost_row import CostRow, add_m, build_cost_row, format_objective, read_cost
from simplex_cli.present.narration import StepContext
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.views.pivot_choice import (
    PivotChoice,
    add_ratios,
    build_footer,
    read_choice,
)

_B, _E, _D = Symbol("B"), Symbol("E"), Symbol("d_j")
_INVERSE, _A_J, _C_J = Power(_B, -ONE), Symbol("A_j"), Symbol("c_j")


def _name_multipliers(trace: Trace) -> Symbol:
    return Symbol(find_unused_name("p" if "y" in trace.form.taken else "y", trace.form.taken))


def explain_layout(shown: ShownStep, scene: StepContext) -> Inline:
    y = _name_multipliers(scene.trace)
    return scene.tr(
        "legend.revised",
        B=_B,
        y=y,
        reduced=formula(_D, "=", _C_J, "-", y, " ", _A_J),
        E=_E,
        product=formula(_E, " ", _INVERSE),
    )


def present_step(shown: ShownStep, scene: StepContext) -> Iterator[Block]:
    snapshot, (trace, notation, tr) = shown.snapshot, scene
    tableau, choice = snapshot.tableau, read_choice(snapshot)
    costs = build_cost_row(snapshot, notation)
    basis = join(map(Symbol, map(tableau.name_basic, range(len(tableau.rows)))), ", ")
    value = format_objective(snapshot)
    title = Marked("strong", tr("revised.title", number=snapshot.number))
    yield Paragraph(
        tr(
            "revised.basis" if tableau.rows else "revised.empty",
            title=title,
            basis=basis,
            value=value,
        )
    )
    if tableau.rows:
        yield _build_basis_matrices(
            snapshot, _find_factors(snapshot, trace), _name_multipliers(trace)
        )
    if len(tableau.columns) > len(tableau.rows):
        yield _tabulate_pricing(costs, choice, _name_multipliers(trace), tr)
    if tableau.rows:
        yield _tabulate_basics(choice, tr)._replace(caption=scene.caption(shown))
    elif caption := scene.caption(shown):
        yield Paragraph(caption)
    if choice.row is not None and choice.column is not None:
        yield Matrices(
            [LabelledMatrix(formula(_E), _build_eta_matrix(tableau, choice.row, choice.column))]
        )


def _build_basis_matrices(snapshot: Snapshot, factors: Factors, y: Symbol) -> Matrices:
    def row_vector(of: Callable[[Objective], list[Fraction]]) -> list[list[Inline]]:
        rests, m = of(snapshot.phase.objective), snapshot.phase.objective_m
        multiples = of(m) if m else [ZERO] * len(rests)
        return [[add_m(a, b, snapshot) for a, b in zip(rests, multiples, strict=True)]]

    c_b = Symbol("c_B")
    return Matrices(
        [
            LabelledMatrix(formula(_B), factors.matrix),
            LabelledMatrix(formula(_INVERSE), factors.inverse),
            LabelledMatrix(formula(c_b), row_vector(factors.basic_costs)),
            LabelledMatrix(formula(y, "=", c_b, " ", _INVERSE), row_vector(factors.multipliers)),
        ]
    )


def _tabulate_pricing(costs: CostRow, choice: PivotChoice, y: Symbol, tr: Translator) -> Table:
    """The reduced costs of the nonbasic columns; for a dual pivot, the leaving row too."""
    snapshot, tableau = costs.snapshot, choice.tableau
    order = tableau.list_nonbasic()
    body: list[Sequence[Inline]] = [
        [_C_J, *(read_cost(snapshot, j) for j in order)],
        [formula(y, " ", _A_J), *(read_cost(snapshot, j, True) for j in order)],
    ]
    footer: list[Sequence[Inline]] = [
        [_D, *(choice.mark_cell(costs.entry(j), None, j) for j in order)]
    ]
    if choice.row is not None and choice.test is None:
        label = tr("revised.row", name=Symbol(tableau.name_basic(choice.row)))
        row = tableau.rows[choice.row]
        footer.append([label, *(choice.mark_cell(row.at(j), choice.row, j) for j in order)])
    columns = [Column(), Column(ruled=True), *[Column()] * (len(order) - 1)]
    header = [tr("revised.nonbasic"), *map(choice.mark_column, order)]
    return Table(columns, header, body, [*footer, *build_footer(choice, order, tr)])


def _tabulate_basics(choice: PivotChoice, tr: Translator) -> Table:
    """The basic variables' values, with the entering column in this basis and the ratio test."""
    tableau, column = choice.tableau, choice.column
    values = (
        formula(Symbol("x_B"))
        if tableau.at_upper
        else formula(Symbol("x_B"), "=", _INVERSE, " ", Symbol("b"))
    )
    header: list[Inline] = [tr("tableau.basis"), values]
    body = [
        [choice.mark_row(i), choice.mark_cell(r.value, i, None)] for i, r in enumerate(tableau.rows)
    ]
    if column is not None:
        header.append(
            formula(_INVERSE, " ", Symbol("A"), "(", Symbol(tableau.columns[column]), ")")
        )
        for i, cells in enumerate(body):
            cells.append(choice.mark_cell(tableau.rows[i].at(column), i, column))
    footer: list[list[Inline]] = []
    if choice.test and choice.test.own is not None and column is not None:
        footer = [[Symbol(tableau.columns[column]), "", ""]]
    columns = [Column(), *[Column(ruled=True)] * (len(header) - 1)]
    return add_ratios(Table(columns, header, body, footer), choice, tr)
