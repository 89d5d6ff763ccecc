"""The primal simplex loop."""

from collections.abc import Generator
from fractions import Fraction

from simplex_cli.engine.entering import choose_entering
from simplex_cli.engine.leaving import choose_leaving, ratio_test
from simplex_cli.engine.pivot import pivot
from simplex_cli.engine.run import Run
from simplex_cli.model.problem import ONE
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import PrimalPivot, Snapshot, Stop

# Yields each tableau that is pivoted on. The one it stops at is returned without a snapshot,
# because the caller may have pivots of its own to make on it.
Pivoting = Generator[Snapshot, None, tuple[Tableau, Stop]]


def primal_simplex(tableau: Tableau, run: Run) -> Pivoting:
    """Assumes a feasible tableau: b >= 0."""
    reference = tableau.basis
    while True:
        if run.closes_cycle(tableau):
            if run.procedure.on_cycle == "stop":
                return tableau, Stop("cycling")
            run.rule = "bland"

        entering = choose_entering(tableau, run.rule)
        if entering is None:
            return tableau, Stop("optimal")

        test = ratio_test(tableau, entering.column)
        if not test.tied:
            return tableau, Stop("unbounded", entering)
        if run.out_of_pivots:
            return tableau, Stop("limit")

        row = choose_leaving(tableau, entering.column, test.tied, run.tie_break, reference)
        yield run.snapshot(tableau, PrimalPivot(entering, test, row, run.tie_break))
        tableau = pivot(tableau, row, entering.column)


def edge(tableau: Tableau, column: int) -> dict[int, Fraction]:
    """How each column changes per unit of this nonbasic one: x_B(i) falls by a_ie."""
    rates = {basic: -row.at(column) for basic, row in zip(tableau.basis, tableau.rows, strict=True)}
    return {**rates, column: ONE}
