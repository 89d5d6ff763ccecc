"""A step as a tableau: full, condensed to its nonbasic columns, or with c_j and z_j about it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.blocks import Block, Column, Table
from simplex_cli.document.inline import Inline, Marked, Symbol, formula
from simplex_cli.layout.sequence import ShownStep
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.present.cost_row import (
    C_J,
    NEGATED_REDUCED,
    REDUCED,
    Z_J,
    CostRow,
    build_cost_row,
    name_objective,
    read_corner,
    read_cost,
)
from simplex_cli.present.narration import StepContext
from simplex_cli.present.translator import join
from simplex_cli.present.views.pivot_choice import (
    PivotChoice,
    add_ratios,
    build_footer,
    read_choice,
)

_C_B = Symbol("c_B")


class _RowParts(NamedTuple):
    """A row by its parts. The notation picks which of them are shown, and in what order."""

    label: Inline
    cells: Sequence[Inline]
    rhs: Inline = ""
    z: Inline = ""
    number: Inline = ""
    basic_cost: Inline = ""


def explain_layout(shown: ShownStep, scene: StepContext) -> Inline:
    objective, notation, tr = shown.phase.objective, scene.notation, scene.tr
    costs = build_cost_row(shown.snapshot, notation)
    sentences = [
        tr(
            "legend.tableau",
            row=costs.label,
            entries=REDUCED if costs.sign == objective.sign else NEGATED_REDUCED,
            value=name_objective(
                objective, -objective.sign * notation.get_corner_sign(objective.sense)
            ),
            z_j=Z_J,
            c_B=_C_B,
        )
    ]
    if notation.headings:
        names = tr.variables(shown.snapshot.tableau.columns)
        head = Symbol(notation.headings.replace("{j}", "_j"))
        sentences.append(tr("legend.headings", head=head, variables=names))
    return join(sentences)


def present_step(shown: ShownStep, scene: StepContext) -> Iterator[Block]:
    snapshot, order, _ = shown
    notation, tr = scene.notation, scene.tr
    choice = read_choice(snapshot)
    parts = _choose_parts(scene)

    def cells(line: _RowParts) -> list[Inline]:
        row: list[Inline] = []
        for part in parts:
            row += line.cells if part == "cells" else [getattr(line, part)]
        return row

    objective = list(map(cells, _build_objective_rows(shown, choice, scene)))
    under = [cells(_RowParts(label, rest)) for label, *rest in build_footer(choice, order, tr)]
    on_top = notation.objective_row == "top" and notation.view != "cj-zj"
    table = Table(
        _build_columns(parts, shown, scene),
        cells(_build_header(shown, choice, scene)),
        [cells(_build_row(shown, choice, i, scene)) for i in range(len(snapshot.tableau.rows))],
        under if on_top else objective + under,
        tr("tableau", number=snapshot.number),
        scene.caption(shown),
        over=list(map(cells, _build_overhead(shown, scene))),
        top=objective if on_top else (),
        labels=sum(part in ("label", "number", "basic_cost") for part in parts),
    )
    yield add_ratios(table, choice, tr)


def _choose_parts(scene: StepContext) -> list[str]:
    notation = scene.notation
    z_column = notation.z_column if notation.view == "tableau" else "none"
    shown = [
        ("basic_cost", notation.view == "cj-zj"),
        ("label", True),
        ("number", notation.row_numbers != "none"),
        ("rhs", notation.rhs == "left"),
        ("z", z_column == "first"),
        ("cells", True),
        ("z", z_column == "last"),
        ("rhs", notation.rhs == "right"),
    ]
    return [part for part, wanted in shown if wanted]


def _build_columns(parts: Sequence[str], shown: ShownStep, scene: StepContext) -> list[Column]:
    columns: list[Column] = []
    for before, part in zip(["", *parts], parts, strict=False):
        after_labels = before in ("label", "number") and part != "number"
        ruled = "rhs" in (before, part) or (after_labels and scene.notation.basis_column == "yes")
        if part != "cells":
            columns.append(Column(ruled=ruled))
            continue
        split = len(shown.snapshot.tableau.rows) if _is_grouped(shown, scene) else None
        plain, parted = Column(), Column(ruled=True)
        columns += [
            parted if (k == split if k else ruled) else plain for k in range(len(shown.order))
        ]
    return columns


def _is_grouped(shown: ShownStep, scene: StepContext) -> bool:
    """Whether the basic columns stand before the others, with some of each."""
    return (
        scene.trace.basis_first
        and 0 < len(shown.snapshot.tableau.rows) < len(shown.order)
        and (scene.notation.view != "condensed")
    )


def _build_overhead(shown: ShownStep, scene: StepContext) -> Iterator[_RowParts]:
    if _is_grouped(shown, scene):
        heads = {0: Symbol("x_B"), len(shown.snapshot.tableau.rows): Symbol("x_H")}
        yield _RowParts("", [heads.get(k, "") for k in range(len(shown.order))])
    if scene.notation.view == "cj-zj":
        yield _RowParts(C_J, [read_cost(shown.snapshot, j) for j in shown.order])


def _build_header(shown: ShownStep, choice: PivotChoice, scene: StepContext) -> _RowParts:
    notation, tr = scene.notation, scene.tr
    template = notation.headings
    rhs = tr("tableau.value" if choice.tableau.upper else "tableau.rhs")
    if label := notation.rhs_label:
        rhs = Symbol(label) if len(label) == 1 else label
    return _RowParts(
        tr("tableau.basis") if notation.basis_column == "yes" else "",
        [
            choice.mark_column(j, template and template.replace("{j}", str(j + 1)))
            for j in shown.order
        ],
        rhs,
        _read_z_column(build_cost_row(shown.snapshot, notation))[0],
        tr(f"tableau.number.{notation.row_numbers}") if notation.row_numbers != "none" else "",
        _C_B,
    )


def _read_z_column(costs: CostRow) -> tuple[Inline, Fraction]:
    """Its head and its entry. Where min z has become max -z, the column is still that of z."""
    objective = costs.snapshot.phase.objective
    own = name_objective(objective, -costs.sign * objective.sign)
    return (Symbol(objective.name), own.terms[0][0]) if objective.negated else (own, ONE)


def _format_row_number(i: int, scene: StepContext) -> str:
    return f"({i})" if scene.notation.row_numbers == "parenthesised" else str(i)


def _build_row(shown: ShownStep, choice: PivotChoice, i: int, scene: StepContext) -> _RowParts:
    tableau, column = choice.tableau, choice.column
    cells: list[Inline] = [*tableau.cells(i), tableau.rows[i].value]
    if i == choice.row:
        cells = [choice.mark_cell(cell, i, j) for j, cell in enumerate(cells)]
    elif column is not None:
        cells[column] = Marked("entering", cells[column])
    head = choice.mark_row(i)
    if scene.notation.basis_column == "no":
        head = Marked("leaving-head", "") if i == choice.row else ""
    cost = read_cost(shown.snapshot, tableau.basis[i]) if scene.notation.view == "cj-zj" else ""
    rhs = cells.pop()
    cells = cells if isinstance(shown.order, range) else [cells[j] for j in shown.order]
    return _RowParts(head, cells, rhs, ZERO, _format_row_number(i + 1, scene), cost)


def _build_objective_rows(
    shown: ShownStep, choice: PivotChoice, scene: StepContext
) -> Iterator[_RowParts]:
    snapshot, notation = shown.snapshot, scene.notation
    costs = build_cost_row(snapshot, notation)
    entries = [choice.mark_cell(costs.entry(j), None, j) for j in shown.order]
    value = read_corner(snapshot, notation.get_corner_sign(snapshot.phase.objective.sense))
    if notation.view == "cj-zj":
        yield _RowParts(formula(Z_J), [read_cost(snapshot, j, True) for j in shown.order], value)
        yield _RowParts(costs.label, entries)
    else:
        yield _RowParts(
            costs.label, entries, value, _read_z_column(costs)[1], _format_row_number(0, scene)
        )
