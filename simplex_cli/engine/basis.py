"""Equations solved for a basis by elimination: the tableau's rows, B^-1 and y = c_B B^-1."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from simplex_cli.engine.rows import build_row, eliminate, solve_for
from simplex_cli.model.problem import ONE, ZERO, Vector
from simplex_cli.model.standard_form import Equation, Objective
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.trace import Matrix


class SingularBasis(ArithmeticError):
    """`column` is the sum of the earlier basic columns, each times its weight."""

    def __init__(self, column: int, weights: Mapping[int, Fraction]) -> None:
        super().__init__(column, weights)
        self.column = column
        self.weights = weights


def solve_for_basis(
    system: Iterable[Row], basis: Sequence[int]
) -> tuple[list[Row], dict[int, Row]]:
    """Returns a row for each basic column, and the rows left over, by their positions."""
    unused = dict(enumerate(system))
    solved: dict[int, Row] = {}
    for column in basis:
        if not clear_column(column, solved, unused):
            weights = {j: row.at(column) for j, row in solved.items() if column in row.entries}
            raise SingularBasis(column, weights)
    return list(solved.values()), unused


def reduce_system(system: Iterable[Row]) -> dict[int, Row] | None:
    """Solves the equations for the earliest unknowns, or returns None if they contradict."""
    unused = dict(enumerate(system))
    solved: dict[int, Row] = {}
    for column in sorted({j for row in unused.values() for j in row.entries}):
        clear_column(column, solved, unused)
    return None if any(row.rhs for row in unused.values()) else solved


def clear_column(column: int, solved: dict[int, Row], unused: dict[int, Row]) -> bool:
    """Solves the first unused row that holds the column, and clears it from all the others."""
    i = next((i for i, row in unused.items() if column in row.entries), None)
    if i is None:
        return False
    pivot_row = solve_for(unused.pop(i), column)
    for rows in (solved, unused):
        for k in [k for k, row in rows.items() if column in row.entries]:
            rows[k] = eliminate(rows[k], column, pivot_row)
    solved[column] = pivot_row
    return True


def find_inverse_rows(
    equations: Sequence[Equation], basis: Sequence[int]
) -> tuple[list[Row], list[Row]]:
    """Turns [B | I] into [I | B^-1], where column i of I is numbered ~i.

    If the equations are dependent, each row left over holds weights that sum them to 0 = 0.
    """
    basic = set(basis)
    system = (
        build_row({j: a for j, a in e.coefficients.items() if j in basic} | {~i: ONE}, ZERO)
        for i, e in enumerate(equations)
    )
    rows, left = solve_for_basis(system, basis)
    return rows, list(left.values())


def invert_basis(equations: Sequence[Equation], basis: Sequence[int]) -> Matrix:
    rows, _ = find_inverse_rows(equations, basis)
    return [[row.at(~i) for i in range(len(equations))] for row in rows]


def find_multipliers(
    tableau: Tableau, equations: Sequence[Equation], objective: Objective
) -> Vector:
    """Finds the change in the objective per unit of each equation's right-hand side.

    Every column obeys y . A_j = z_j. A column with one entry, such as a slack, gives its row's
    y_i outright. The basic columns give a square system for the rest.
    """
    y: dict[int, Fraction] = {}
    columns: dict[int, dict[int, Fraction]] = defaultdict(dict)
    for i, equation in enumerate(equations):
        for j, a in equation.coefficients.items():
            columns[j][i] = a

    def read_z(j: int) -> Fraction:
        return objective.costs.get(j, ZERO) - objective.sign * tableau.cost.at(j)

    for j, column in columns.items():
        if len(column) == 1:
            [(i, a)] = column.items()
            y[i] = read_z(j) / a
    system = [
        build_row(
            {i: a for i, a in columns[j].items() if i not in y},
            read_z(j) - sum(a * y[i] for i, a in columns[j].items() if i in y),
        )
        for j in tableau.basis
        if not y.keys() >= columns[j].keys()
    ]
    y.update(_solve_square(system))
    return {equation.name: y[i] for i, equation in enumerate(equations)}


def _solve_square(system: Iterable[Row]) -> dict[int, Fraction]:
    """The system must have exactly one solution. Short rows go first, to keep it sparse."""
    triangle: list[tuple[int, Row]] = []
    for row in sorted(system, key=lambda row: len(row.entries)):
        for unknown, earlier in triangle:
            row = eliminate(row, unknown, earlier)
        if row.entries:
            unknown = min(row.entries)
            triangle.append((unknown, solve_for(row, unknown)))
    values: dict[int, Fraction] = {}
    for unknown, row in reversed(triangle):
        values[unknown] = row.value - sum(row.at(j) * values[j] for j in row.entries)
    return values
