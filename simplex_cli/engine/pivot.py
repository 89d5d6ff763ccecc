"""Going from one tableau to the next."""

from collections.abc import Collection
from fractions import Fraction

from simplex_cli.engine.rows import build_row, drop_entries, eliminate, shift_rhs, solve_for
from simplex_cli.model.moves import Move
from simplex_cli.model.problem import ZERO
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Row, Tableau


def price_out(
    tableau: Tableau, objective: Objective, objective_m: Objective | None = None
) -> Tableau:
    """Gives the tableau the cost row of this objective: d = c - c_B B^-1 A."""
    cost_m = objective_m and _build_cost_row(tableau, objective_m)
    return tableau._replace(cost=_build_cost_row(tableau, objective), cost_m=cost_m)


def _build_cost_row(tableau: Tableau, objective: Objective) -> Row:
    sign, costs = objective.sign, objective.costs
    resting = sum(costs.get(j, ZERO) * (tableau.get_bound(j) or 0) for j in tableau.at_upper)
    value = objective.constant + resting
    cost = build_row({j: sign * c for j, c in costs.items()}, -sign * value)
    for basic, row in zip(tableau.basis, tableau.rows, strict=True):
        cost = eliminate(cost, basic, row)
    return cost


def pivot(tableau: Tableau, row: int, column: int) -> Tableau:
    """Divides the pivot row by the pivot, then clears the pivot's column from every other row."""
    pivot_row = solve_for(tableau.rows[row], column, leaving=tableau.basis[row])
    rows = [
        eliminate(other, column, pivot_row) if column in other.entries and i != row else other
        for i, other in enumerate(tableau.rows)
    ]
    rows[row] = pivot_row
    return tableau._replace(
        basis=(*tableau.basis[:row], column, *tableau.basis[row + 1 :]),
        rows=tuple(rows),
        cost=eliminate(tableau.cost, column, pivot_row),
        cost_m=tableau.cost_m and eliminate(tableau.cost_m, column, pivot_row),
    )


def apply_move(tableau: Tableau, move: Move) -> Tableau:
    """Makes a pivot or a flip. Upper bounds change only the right-hand sides."""
    row, column = move.row, move.column
    if row is None:
        return flip_bound(tableau, column)
    leaving = tableau.basis[row]
    if move.to_upper:  # The leaving x will stand in the rows as x - u.
        tableau = _shift_row(tableau, row, -(tableau.get_bound(leaving) or ZERO))
        tableau = tableau._replace(at_upper=tableau.at_upper | {leaving})
    tableau = pivot(tableau, row, column)
    if column in tableau.at_upper:  # The entering x stood in the rows as x - u.
        tableau = _shift_row(tableau, row, tableau.get_bound(column) or ZERO)
        tableau = tableau._replace(at_upper=tableau.at_upper - {column})
    return tableau


def flip_bound(tableau: Tableau, column: int) -> Tableau:
    """A nonbasic column crosses to its other bound, so each b_i falls by a_ie times the change."""
    change = tableau.get_direction(column) * (tableau.get_bound(column) or ZERO)

    def shift(row: Row) -> Row:
        return shift_rhs(row, -change * row.at(column)) if column in row.entries else row

    return tableau._replace(
        rows=tuple(map(shift, tableau.rows)),
        cost=shift(tableau.cost),
        at_upper=tableau.at_upper ^ {column},
    )


def _shift_row(tableau: Tableau, i: int, amount: Fraction) -> Tableau:
    rows = tableau.rows
    return tableau._replace(rows=(*rows[:i], shift_rhs(rows[i], amount), *rows[i + 1 :]))


def drop_columns(tableau: Tableau, columns: Collection[int]) -> Tableau:
    """Empties these nonbasic columns, so that they play no further part."""
    return tableau._replace(
        rows=tuple(drop_entries(row, columns) for row in tableau.rows),
        cost=drop_entries(tableau.cost, columns),
    )
