"""Making a tableau, and going from one to the next."""

from collections.abc import Collection

from simplex_cli.engine.rows import eliminated, integer_row, solved_for, without
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.trace import Start


def first_tableau(start: Start) -> Tableau:
    """Assumes that the start's basic columns are unit columns."""
    rows = tuple(
        solved_for(integer_row(equation.coefficients, equation.rhs), basic)
        for equation, basic in zip(start.equations, start.basis, strict=True)
    )
    tableau = Tableau(start.columns, start.basis, rows, Row({}, 0, 1), start.artificial)
    return priced_out(tableau, start.phase.objective)


def priced_out(tableau: Tableau, objective: Objective) -> Tableau:
    """The tableau under this objective: d = c - c_B B^-1 A."""
    sign = objective.sign
    cost = integer_row(
        {j: sign * c for j, c in objective.costs.items()}, -sign * objective.constant
    )
    for basic, row in zip(tableau.basis, tableau.rows, strict=True):
        cost = eliminated(cost, basic, row)
    return tableau._replace(cost=cost)


def pivot(tableau: Tableau, row: int, column: int) -> Tableau:
    """Divide the pivot row by the pivot, then clear the pivot's column from every other row."""
    pivot_row = solved_for(tableau.rows[row], column, leaving=tableau.basis[row])
    return tableau._replace(
        basis=(*tableau.basis[:row], column, *tableau.basis[row + 1 :]),
        rows=tuple(
            pivot_row if i == row else eliminated(other, column, pivot_row)
            for i, other in enumerate(tableau.rows)
        ),
        cost=eliminated(tableau.cost, column, pivot_row),
    )


def held_at_zero(tableau: Tableau, columns: Collection[int]) -> Tableau:
    """The tableau with these nonbasic columns emptied, so that they play no further part."""
    return tableau._replace(
        rows=tuple(without(row, columns) for row in tableau.rows),
        cost=without(tableau.cost, columns),
    )
