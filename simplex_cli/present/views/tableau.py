"""A step as a tableau: full, condensed to its nonbasic columns, or with rows for c_j and z_j."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.blocks import Block, Column, Table
from simplex_cli.document.boxes import Place
from simplex_cli.document.inline import Inline, Marked, Symbol, formula
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.present.cost_row import (
    C_B,
    C_J,
    NEGATED_REDUCED,
    REDUCED,
    Z_J,
    CostRow,
    name_objective,
    read_corner,
    read_cost,
)
from simplex_cli.present.narration import StepContext, explain_move
from simplex_cli.present.row_names import RowNames
from simplex_cli.present.translator import join
from simplex_cli.present.views.pivot_choice import (
    PivotChoice,
    add_ratios,
    build_footer,
    read_choice,
)


class _RowParts(NamedTuple):
    """A row by its parts. The notation picks which of them are shown, and in what order."""

    label: Inline
    cells: Sequence[Inline]
    rhs: Inline = ""
    z: Inline = ""
    number: Inline = ""
    basic_cost: Inline = ""


class Cells:
    """Reads the numbers that a tableau shows. One with parameters has a reader of its own."""

    def __init__(self, step: StepContext) -> None:
        self.step = step

    def read_row(self, i: int) -> list[Inline]:
        """The row's entries, and last its right-hand side."""
        return [*self.step.tableau.expand_row(i), self.step.tableau.rows[i].value]

    def read_entry(self, j: int) -> Inline:
        return self.step.costs.read_entry(j)

    def read_corner(self, sign: int) -> Inline:
        return read_corner(self.step.snapshot, sign)

    def read_cost(self, j: int, less_reduced: bool = False) -> Inline:
        return read_cost(self.step.snapshot, j, less_reduced)


def explain_layout(step: StepContext) -> Inline:
    objective, notation, tr = step.snapshot.phase.objective, step.notation, step.tr
    entries = REDUCED if step.costs.sign == objective.sign else NEGATED_REDUCED
    value = name_objective(objective, -objective.sign * notation.get_corner_sign(objective.sense))
    row = step.costs.label
    sentences = [tr("legend.tableau", row=row, entries=entries, value=value, z_j=Z_J, c_B=C_B)]
    if notation.headings:
        names = tr.list_variables(step.tableau.columns)
        head = Symbol(notation.headings.replace("{j}", "_j"))
        sentences.append(tr("legend.headings", head=head, variables=names))
    return join(sentences)


def present_step(step: StepContext) -> Iterator[Block]:
    yield build_table(step, read_choice(step.snapshot), Cells(step), explain_move(step))


def build_table(step: StepContext, choice: PivotChoice, numbers: Cells, caption: Inline) -> Table:
    notation, tr, parts = step.notation, step.tr, _choose_parts(step)
    label = RowNames(step).label if "number" in parts else None

    def arrange(line: _RowParts) -> list[Inline]:
        row: list[Inline] = []
        for part in parts:
            row += line.cells if part == "cells" else [getattr(line, part)]
        return row

    def number(line: _RowParts, i: int | None) -> list[Inline]:
        return arrange(line._replace(number=label(i)) if label else line)

    rows = _build_objective_rows(step, choice, numbers)
    objective = [arrange(row) if notation.view == "cj-zj" else number(row, None) for row in rows]
    footer = build_footer(choice, step.order, tr)
    under = [arrange(_RowParts(name, cells)) for name, *cells in footer]
    on_top = notation.objective_row == "top" and notation.view != "cj-zj"
    first = 0 if on_top else len(objective)
    table = Table(
        _build_columns(parts, step),
        arrange(_build_header(step, choice)),
        [number(_build_row(step, choice, numbers, i), i) for i in range(len(step.tableau.rows))],
        under if on_top else objective + under,
        tr("tableau", number=step.snapshot.number),
        caption,
        over=list(map(arrange, _build_top_rows(step, numbers))),
        top=objective if on_top else (),
        labels=sum(part in ("label", "number", "basic_cost") for part in parts),
        ratio_rows=range(first, first + 2 * bool(choice.dual_ratios)),
    )
    return add_ratios(table, choice, tr)


def locate_entries(step: StepContext) -> dict[Place, tuple[int | None, int]]:
    """Map the place of each entry to its row and column in the tableau. A head has no row."""
    first, rows = _choose_parts(step).index("cells"), range(len(step.tableau.rows))
    lines = {-1: None, **{i: i for i in rows}}
    return {(n, k): (i, j) for n, i in lines.items() for k, j in enumerate(step.order, first)}


def _choose_parts(step: StepContext) -> list[str]:
    notation, has_rows = step.notation, bool(step.tableau.rows)
    z_column = notation.z_column if notation.view == "tableau" else "none"
    shown = [
        ("basic_cost", notation.view == "cj-zj"),
        ("label", True),
        ("number", notation.row_numbers != "none" or (step.shows_operations and has_rows)),
        ("rhs", notation.rhs == "left"),
        ("z", z_column == "first"),
        ("cells", True),
        ("z", z_column == "last"),
        ("rhs", notation.rhs == "right"),
    ]
    return [part for part, wanted in shown if wanted]


def _build_columns(parts: Sequence[str], step: StepContext) -> list[Column]:
    columns: list[Column] = []
    has_labels = step.notation.basis_column == "yes" or step.shows_operations
    for before, part in zip(["", *parts], parts, strict=False):
        after_labels = before in ("label", "number") and part != "number"
        ruled = "rhs" in (before, part) or (after_labels and has_labels)
        if part != "cells":
            columns.append(Column(ruled=ruled))
        elif step.order:
            cells = [Column(ruled=ruled), *[Column()] * (len(step.order) - 1)]
            if _is_grouped(step):
                cells[len(step.tableau.rows)] = Column(ruled=True)
            columns += cells
    return columns


def _is_grouped(step: StepContext) -> bool:
    """Tell whether the basic columns stand before the others, and there are some of each."""
    has_both = 0 < len(step.tableau.rows) < len(step.order)
    return step.trace.basis_first and has_both and step.notation.view != "condensed"


def _build_top_rows(step: StepContext, numbers: Cells) -> Iterator[_RowParts]:
    if _is_grouped(step):
        heads = {0: Symbol("x_B"), len(step.tableau.rows): Symbol("x_H")}
        yield _RowParts("", [heads.get(k, "") for k in range(len(step.order))])
    if step.notation.view == "cj-zj":
        yield _RowParts(C_J, [numbers.read_cost(j) for j in step.order])


def _build_header(step: StepContext, choice: PivotChoice) -> _RowParts:
    notation, tr = step.notation, step.tr
    template, numbers = notation.headings, notation.row_numbers
    heads = [
        choice.mark_column(j, template and template.replace("{j}", str(j + 1))) for j in step.order
    ]
    rhs = tr("tableau.value" if step.tableau.upper else "tableau.rhs")
    if label := notation.rhs_label:
        rhs = Symbol(label) if len(label) == 1 else label
    basis = tr("tableau.basis") if notation.basis_column == "yes" else ""
    number = tr("tableau.number.plain" if numbers == "none" else f"tableau.number.{numbers}")
    return _RowParts(basis, heads, rhs, _read_z_column(step.costs)[0], number, C_B)


def _read_z_column(costs: CostRow) -> tuple[Inline, Fraction]:
    """Give the column's head and its entry. It is still headed z when min z has become max -z."""
    objective = costs.snapshot.phase.objective
    own = name_objective(objective, -costs.sign * objective.sign)
    return (Symbol(objective.name), own.terms[0][0]) if objective.negated else (own, ONE)


def _build_row(step: StepContext, choice: PivotChoice, numbers: Cells, i: int) -> _RowParts:
    tableau, column = choice.tableau, choice.column
    cells = numbers.read_row(i)
    if i == choice.row:
        cells = [choice.mark_cell(cell, i, j) for j, cell in enumerate(cells)]
    elif column is not None:
        cells[column] = Marked("entering", cells[column])
    head = choice.mark_row(i)
    if step.notation.basis_column == "no":
        head = Marked("leaving-head", "") if i == choice.row else ""
    cost = numbers.read_cost(tableau.basis[i]) if step.notation.view == "cj-zj" else ""
    rhs = cells.pop()
    cells = cells if isinstance(step.order, range) else [cells[j] for j in step.order]
    return _RowParts(head, cells, rhs, ZERO, basic_cost=cost)


def _build_objective_rows(
    step: StepContext, choice: PivotChoice, numbers: Cells
) -> Iterator[_RowParts]:
    snapshot, costs = step.snapshot, step.costs
    entries = [choice.mark_cell(numbers.read_entry(j), None, j) for j in step.order]
    value = numbers.read_corner(step.notation.get_corner_sign(snapshot.phase.objective.sense))
    if step.notation.view == "cj-zj":
        yield _RowParts(formula(Z_J), [numbers.read_cost(j, True) for j in step.order], value)
        yield _RowParts(costs.label, entries)
    else:
        yield _RowParts(costs.label, entries, value, _read_z_column(costs)[1])
