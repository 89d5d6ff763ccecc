"""A step as a dictionary: each basic variable, and the objective, in terms of the nonbasic ones."""

from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.document.blocks import Block, System, SystemLine
from simplex_cli.document.boxes import Place
from simplex_cli.document.inline import Inline, Marked, Sum, Symbol, formula, phrase
from simplex_cli.model.problem import ZERO
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.trace import Snapshot
from simplex_cli.present.cost_row import name_objective
from simplex_cli.present.formulas import format_bounds, format_point
from simplex_cli.present.narration import StepContext, explain_move
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.views.pivot_choice import (
    PivotChoice,
    format_dual_ratio,
    format_own_limit,
    format_ratio,
    read_choice,
)


def explain_layout(step: StepContext) -> Inline:
    return step.tr("legend.dictionary", objective=name_objective(step.snapshot.phase.objective))


def present_step(step: StepContext) -> Iterator[Block]:
    choice = read_choice(step.snapshot)
    rows = [build_line(choice, i, step.tr) for i in range(len(step.tableau.rows))]
    objective = list(build_objective_lines(step.snapshot))
    yield build_system(step, choice, objective, rows, explain_move(step))


def build_system(
    step: StepContext,
    choice: PivotChoice,
    objective: list[SystemLine],
    rows: list[SystemLine],
    caption: Inline,
) -> System:
    snapshot, tableau, tr = step.snapshot, step.tableau, step.tr
    upper, lower = (objective, rows) if step.notation.objective_row == "top" else (rows, objective)
    return System(
        [None, *(tableau.columns[j] for j in step.order)],
        [*upper, *(line._replace(ruled=bool(upper)) for line in lower[:1]), *lower[1:]],
        list(_list_remarks(choice, tr)),
        tr("tableau", number=snapshot.number),
        caption,
        None if choice.column is None else tableau.columns[choice.column],
    )


def locate_entries(step: StepContext) -> dict[Place, tuple[int | None, int]]:
    """Map the place of each term to its row and column in the tableau. The objective has no row."""
    objective = [None for _ in build_objective_lines(step.snapshot)]
    rows = range(len(step.tableau.rows))
    lines = [*objective, *rows] if step.notation.objective_row == "top" else [*rows, *objective]
    return {(n, k): (i, j) for n, i in enumerate(lines) for k, j in enumerate(step.order, 1)}


def solve_row(row: Row, tableau: Tableau, times: int = 1) -> Sum:
    """Write a row as b - sum of a_j x_j, where b is what the row gives with every x_j at 0."""
    resting = sum((row.at(j) * (tableau.get_bound(j) or 0) for j in tableau.at_upper), ZERO)
    terms: list[tuple[Fraction, str | None]] = [(times * (row.value + resting), None)]
    terms += [(-times * row.at(j), tableau.columns[j]) for j in sorted(row.entries)]
    return Sum(tuple(terms))


def build_line(choice: PivotChoice, i: int, tr: Translator) -> SystemLine:
    tableau, leaving = choice.tableau, i == choice.row
    left: Inline = formula(Symbol(tableau.name_basic(i)), "=")
    return SystemLine(
        "",
        Marked("leaving-head", left) if leaving else left,
        solve_row(tableau.rows[i], tableau),
        remark=_join_ratio(format_ratio(choice, i, tr)) if choice.test else "",
        leaving=leaving,
    )


def build_objective_lines(snapshot: Snapshot) -> Iterator[SystemLine]:
    """Under Big-M, the multiple of M has a line of its own."""
    tableau, phase = snapshot.tableau, snapshot.phase
    left, times = formula(name_objective(phase.objective), "="), -phase.objective.sign
    yield SystemLine("", left, solve_row(tableau.cost, tableau, times))
    if phase.objective_m and tableau.cost_m and (tableau.cost_m.entries or tableau.cost_m.rhs):
        left = formula("+", Symbol(phase.objective_m.name), "(")
        yield SystemLine("", left, solve_row(tableau.cost_m, tableau, times), formula(")"))


def _join_ratio(cells: list[Inline]) -> Inline:
    ratio, outcome = cells
    if isinstance(ratio, Marked) and isinstance(outcome, Marked):
        return Marked(ratio.role, phrase(ratio.content, " (", outcome.content, ")"))
    return phrase(ratio, " (", outcome, ")") if outcome else ratio


def _list_remarks(choice: PivotChoice, tr: Translator) -> Iterator[Inline]:
    """Say in words what a tableau shows in the rows under its objective."""
    tableau, names = choice.tableau, choice.tableau.columns
    if choice.dual_ratios:
        ratios = []
        for j in sorted(choice.dual_ratios):
            ratio = _join_ratio(format_dual_ratio(choice, j, tr))
            ratios.append(tr("dictionary.ratio", variable=Symbol(names[j]), ratio=ratio))
        yield tr("dictionary.ratios", ratios=join(ratios, "; "))
    if choice.column is not None and (own := _join_ratio(format_own_limit(choice, tr))):
        yield tr("dictionary.ratio", variable=Symbol(names[choice.column]), ratio=own)
    if tableau.upper:
        bounds = (format_bounds([names[j]], None, u) for j, u in sorted(tableau.upper.items()))
        yield tr("dictionary.bounds", bounds=join(bounds, ", "))
    if tableau.upper and tableau.at_upper:
        resting = format_point({names[j]: tableau.upper[j] for j in sorted(tableau.at_upper)})
        values = {tableau.name_basic(i): row.value for i, row in enumerate(tableau.rows)}
        key = "dictionary.resting.so" if values else "dictionary.resting"
        yield tr(key, resting=resting, values=format_point(values))
