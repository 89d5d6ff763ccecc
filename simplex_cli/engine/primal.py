"""The primal simplex loop."""

from fractions import Fraction

from simplex_cli.engine.entering import choose_entering
from simplex_cli.engine.leaving import choose_leaving, run_ratio_test
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.engine.storage import TableauStorage
from simplex_cli.model.moves import PrimalPivot, Stop
from simplex_cli.model.problem import ONE
from simplex_cli.model.tableau import Tableau


def run_primal_simplex(tableau: Tableau, run: Run) -> Pivoting:
    """Assumes a feasible tableau."""
    storage = TableauStorage(run)
    tableau, stop = yield from _pivot_until_stop(tableau, run, storage)
    return storage.fill_all(tableau), stop


def _pivot_until_stop(tableau: Tableau, run: Run, storage: TableauStorage) -> Pivoting:
    reference = tableau.basis
    run.forget_bases()
    while True:
        if run.stops_at_cycle(tableau):
            return tableau, Stop("cycling")

        entering = choose_entering(tableau, run.rule)
        if entering is None:
            return tableau, Stop("optimal")

        tableau = storage.fill_column(tableau, entering.column)
        test = run_ratio_test(tableau, entering.column)
        if test.step is None:
            return tableau, Stop("unbounded", entering)
        if run.out_of_pivots:
            return tableau, Stop("limit")

        tie_break = run.choose_tie_break(tableau, test.tied)
        row = choose_leaving(tableau, entering.column, test, tie_break, reference)
        move = PrimalPivot(entering, test, row, tie_break)
        yield run.record(tableau, move, improves=test.step > 0)
        tableau = storage.apply_move(tableau, move)


def find_edge(tableau: Tableau, column: int) -> dict[int, Fraction]:
    """Finds how each column changes per unit of this nonbasic one: x_B(i) falls by a_ie."""
    rates = {basic: -row.at(column) for basic, row in zip(tableau.basis, tableau.rows, strict=True)}
    return {**rates, column: ONE}
