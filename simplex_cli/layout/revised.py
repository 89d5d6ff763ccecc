"""The parts of the revised simplex method, derived from a tableau and its equations."""

from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Matrix, Snapshot, Trace


class Factors(NamedTuple):
    tableau: Tableau
    # B, and B^-1.
    matrix: Matrix
    inverse: Matrix

    def basic_costs(self, objective: Objective) -> list[Fraction]:
        return [objective.costs.get(j, ZERO) for j in self.tableau.basis]

    def multipliers(self, objective: Objective) -> list[Fraction]:
        """y = c_B B^-1"""
        costs = self.basic_costs(objective)
        return [
            sum((c * a for c, a in zip(costs, column, strict=True)), ZERO)
            for column in zip(*self.inverse, strict=True)
        ]


def _find_factors(snapshot: Snapshot, trace: Trace) -> Factors:
    equations, basis = snapshot.phase.equations, snapshot.tableau.basis
    matrix = [[row.coefficients.get(j, ZERO) for j in basis] for row in equations]
    return Factors(snapshot.tableau, matrix, trace.inverse(equations, basis))


def _build_eta_matrix(tableau: Tableau, row: int, column: int) -> Matrix:
    """E, for which the next inverse is E B^-1: the identity, but for -a_ie / a_re and 1 / a_re."""
    pivot, size = tableau.rows[row].at(column), len(tableau.rows)
    eta = [[ONE if i == k else ZERO for k in range(size)] for i in range(size)]
    for i, other in enumerate(tableau.rows):
        eta[i][row] = 1 / pivot if i == row else -other.at(column) / pivot
    return eta
