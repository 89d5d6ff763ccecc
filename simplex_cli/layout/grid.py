"""The default layout: a row per basic variable, and the objective's row at the bottom."""

from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Tableau


class GridRow(NamedTuple):
    """sign * name + cells . x = rhs, where a basic variable's own 1 is among the cells."""

    name: str
    sign: int
    cells: list[Fraction]
    rhs: Fraction


class Grid(NamedTuple):
    columns: tuple[str, ...]
    rows: list[GridRow]
    objective: GridRow


def grid_of(tableau: Tableau, objective: Objective) -> Grid:
    """A negative entry of the bottom row always improves.

    So a maximisation shows z_j - c_j with z in the corner, and a minimisation c_j - z_j with -z.
    """
    rows = [
        GridRow(tableau.basic_name(i), 1, tableau.cells(i), row.value)
        for i, row in enumerate(tableau.rows)
    ]
    costs = tableau.cost.spread(len(tableau.columns))
    bottom = GridRow(objective.name, -objective.sign, costs, tableau.cost.value)
    return Grid(tableau.columns, rows, bottom)
