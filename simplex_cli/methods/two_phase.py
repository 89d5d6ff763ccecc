"""The two-phase method."""

from collections.abc import Iterator

from simplex_cli.engine.pivot import first_tableau, held_at_zero, pivot, priced_out
from simplex_cli.engine.primal import Pivoting, primal_simplex
from simplex_cli.engine.run import Run
from simplex_cli.methods.start import artificial_start
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Event, ForcedPivot, Phase, PhaseTwo, Stop


def two_phase(form: StandardForm, procedure: Procedure) -> Iterator[Event]:
    start = artificial_start(form)
    yield start
    run = Run(procedure, start.phase)
    tableau = first_tableau(start)

    if start.artificial:
        tableau, stop = yield from primal_simplex(tableau, run)
        if _feasible(tableau, stop):
            tableau, stop = yield from _pivot_out_artificials(tableau, run)
        yield run.snapshot(tableau, stop)
        if not _feasible(tableau, stop):
            return
        # An artificial never re-enters, so one that is still basic is in the row it started in.
        redundant = _artificial_rows(tableau)
        phase = Phase(2, form.objective)
        yield PhaseTwo(phase, tuple(form.equations[i].name for i in redundant))
        run.begin(phase)
        tableau = priced_out(_without_artificials(tableau), form.objective)

    tableau, stop = yield from primal_simplex(tableau, run)
    yield run.snapshot(tableau, stop)


def _feasible(tableau: Tableau, stop: Stop) -> bool:
    """Phase 1 reached its optimum, and that is w = 0."""
    return stop.reason == "optimal" and tableau.cost.rhs == 0


def _artificial_rows(tableau: Tableau) -> list[int]:
    return [i for i, basic in enumerate(tableau.basis) if basic in tableau.artificial]


def _pivot_out_artificials(tableau: Tableau, run: Run) -> Pivoting:
    """Any nonzero entry will do as the pivot, even a negative one: the row's value is zero."""
    for row in _artificial_rows(tableau):
        column = min(tableau.rows[row].entries.keys() - tableau.artificial, default=None)
        if column is None:
            continue
        if run.out_of_pivots:
            return tableau, Stop("limit")
        yield run.snapshot(tableau, ForcedPivot(row, column))
        tableau = pivot(tableau, row, column)
    return tableau, Stop("optimal")


def _without_artificials(tableau: Tableau) -> Tableau:
    """Drop the artificial columns, which come last, and the rows that then read 0 = 0."""
    kept = [i for i, basic in enumerate(tableau.basis) if basic not in tableau.artificial]
    shorter = Tableau(
        tableau.columns[: min(tableau.artificial)],
        tuple(tableau.basis[i] for i in kept),
        tuple(tableau.rows[i] for i in kept),
        tableau.cost,
    )
    return held_at_zero(shorter, tableau.artificial)
