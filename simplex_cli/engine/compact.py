"""A tableau without its basic slacks' rows, for a search that goes on from it many times.

A slack's value and its row follow from its own equation, so a pivot need not update them, and a
new inequality changes no row. The pivots are those that `dual.py` makes on the whole tableau.
"""

from collections.abc import Mapping, Sequence
from math import lcm
from typing import Literal, NamedTuple

from simplex_cli.engine.rows import build_row, drop_entries, eliminate, shift_rhs, solve_for
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.trace import on_pivot


class CompactTableau(NamedTuple):
    # The row of each basic column that is not a slack.
    rows: Mapping[int, Row]
    cost: Row
    # The slacks' columns follow the others. This has the equation of each, solved for it.
    slacks: Sequence[Row]
    # For each other column, the places in `slacks` of the equations that hold it, with its entries.
    holding: Sequence[Sequence[tuple[int, int]]]


class DualEnding(NamedTuple):
    status: Literal["optimal", "infeasible", "limit"]
    tableau: CompactTableau
    pivots: int
    # If infeasible, the row that has no ratio, with its basic column.
    leaving: tuple[int, Row] | None = None


def compact_tableau(form: StandardForm, tableau: Tableau) -> CompactTableau:
    """Assumes that any artificial is nonbasic, or has a row that reads 0 = 0."""
    width = sum(len(rule.parts) for rule in form.substitutions)
    rows = {
        j: drop_entries(row, tableau.artificial)
        for j, row in zip(tableau.basis, tableau.rows, strict=True)
        if j < width
    }
    slacks = [
        solve_for(build_row(equation.coefficients, equation.rhs), equation.slack)
        for equation in form.equations
        if equation.slack is not None
    ]
    holding: list[list[tuple[int, int]]] = [[] for _ in range(width)]
    for i, slack in enumerate(slacks):
        for j, a in slack.entries.items():
            holding[j].append((i, a))
    return CompactTableau(rows, drop_entries(tableau.cost, tableau.artificial), slacks, holding)


def add_inequality(tableau: CompactTableau, row: Row) -> CompactTableau:
    """Its slack is basic, and is the last column."""
    holding = list(tableau.holding)
    for j, a in row.entries.items():
        holding[j] = [*holding[j], (len(tableau.slacks), a)]
    return tableau._replace(slacks=[*tableau.slacks, row], holding=holding)


def shift_inequality(tableau: CompactTableau, i: int, amount: int) -> CompactTableau:
    """Slack i's right-hand side rises by `amount`, so each row's rises by its entry times that."""
    column, slacks = len(tableau.holding) + i, list(tableau.slacks)
    slacks[i] = slacks[i]._replace(rhs=slacks[i].rhs + amount * slacks[i].denominator)

    def shift(row: Row) -> Row:
        return shift_rhs(row, amount * row.at(column)) if column in row.entries else row

    rows = {j: shift(row) for j, row in tableau.rows.items()}
    return CompactTableau(rows, shift(tableau.cost), slacks, tableau.holding)


def run_compact_dual(tableau: CompactTableau, rule: str, max_pivots: int) -> DualEnding:
    """Assumes a dual feasible tableau. If a basis returns, Bland's rule takes over."""
    width, watcher, pivots = len(tableau.holding), on_pivot.get(), 0
    # A basis is known by the columns in which it differs from the first.
    basis: frozenset[int] = frozenset()
    met = set()
    while outside := _find_violations(tableau):
        rule = "bland" if basis in met else rule
        met.add(basis)
        leaving = min(outside) if rule == "bland" else min(sorted(outside), key=outside.__getitem__)
        row = tableau.rows[leaving] if leaving < width else _build_slack_row(tableau, leaving)
        entering = _choose_entering(row, tableau.cost)
        if entering is None:
            return DualEnding("infeasible", tableau, pivots, (leaving, row))
        if pivots >= max_pivots:
            return DualEnding("limit", tableau, pivots)

        pivot_row = solve_for(row, entering, leaving)
        rows = {
            j: eliminate(other, entering, pivot_row) if entering in other.entries else other
            for j, other in tableau.rows.items()
            if j != leaving
        }
        if entering < width:
            rows[entering] = pivot_row
        cost = eliminate(tableau.cost, entering, pivot_row)
        tableau = CompactTableau(rows, cost, tableau.slacks, tableau.holding)
        basis, pivots = basis ^ {entering, leaving}, pivots + 1
        if watcher:
            watcher()
    return DualEnding("optimal", tableau, pivots)


def _find_violations(tableau: CompactTableau) -> dict[int, int]:
    """The value of each negative basic column, over one denominator."""
    rows, _, slacks, holding = tableau
    common = lcm(*[row.denominator for row in rows.values()])
    values = {j: row.rhs * (common // row.denominator) for j, row in rows.items() if row.rhs}
    sides = [slack.rhs * common for slack in slacks]
    for j, x in values.items():
        for i, a in holding[j]:
            sides[i] -= a * x
    negative = [i for i, side in enumerate(sides) if side < 0]
    scale = lcm(*[slacks[i].denominator for i in negative])
    outside = {len(holding) + i: sides[i] * (scale // slacks[i].denominator) for i in negative}
    return outside | {j: x * scale for j, x in values.items() if x < 0}


def _build_slack_row(tableau: CompactTableau, column: int) -> Row:
    row = tableau.slacks[column - len(tableau.holding)]
    for j in row.entries.keys() & tableau.rows.keys():
        row = eliminate(row, j, tableau.rows[j])
    return row


def _choose_entering(row: Row, cost: Row) -> int | None:
    """The first column with the least d_j / -a_j over a_j < 0, compared without dividing."""
    entering, top, bottom = None, 1, 0
    for j in sorted([j for j, a in row.entries.items() if a < 0]):
        d, size = cost.entries.get(j, 0), -row.entries[j]
        if d * bottom < top * size:
            entering, top, bottom = j, d, size
    return entering
