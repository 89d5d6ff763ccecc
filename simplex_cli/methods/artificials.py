"""The stages that remove the artificial variables, under two phases or Big-M."""

from simplex_cli.engine.pivot import apply_move, drop_columns, price_out
from simplex_cli.engine.primal import run_primal_simplex
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.model.moves import ForcedPivot, Stop
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import NewPhase, Phase


def enter_x0(tableau: Tableau, run: Run) -> Pivoting:
    """x0 enters on the most negative row, which lifts every row to zero or above."""
    [x0] = tableau.artificial
    lifted = [i for i in tableau.find_violations() if tableau.rows[i].at(x0) < 0]
    was_given = any(text.startswith(f"{tableau.columns[x0]}:") for text in run.procedure.pivot)
    if lifted and not was_given:
        row = max(lifted, key=lambda i: tableau.rows[i].value / tableau.rows[i].at(x0))
        move = ForcedPivot("x0", row, x0)
        # After pivots that were asked for, this pivot may no longer make the tableau feasible.
        if not (feasible := apply_move(tableau, move)).find_violations():
            if run.out_of_pivots:
                return tableau, Stop("limit")
            yield run.record(tableau, move)
            tableau = feasible
    return tableau, Stop("optimal")


def run_phase_one(tableau: Tableau, run: Run) -> Pivoting:
    """Pivots to the phase's optimum. If an artificial is still positive, no point is feasible."""
    tableau, stop = yield from run_primal_simplex(tableau, run)
    if stop.reason == "optimal" and (tableau.cost_m or tableau.cost).rhs:
        return tableau, Stop("infeasible")
    return tableau, stop


def pivot_out(tableau: Tableau, run: Run) -> Pivoting:
    """Pivots each basic artificial out. Its value is zero, so even a negative entry will do."""
    for row in [i for i, basic in enumerate(tableau.basis) if basic in tableau.artificial]:
        column = min(tableau.rows[row].entries.keys() - tableau.artificial, default=None)
        if column is None:
            continue
        if run.out_of_pivots:
            return tableau, Stop("limit")
        move = ForcedPivot("artificial", row, column)
        yield run.record(tableau, move)
        tableau = apply_move(tableau, move)
    return tableau, Stop("optimal")


def end_phase_one(form: StandardForm, tableau: Tableau, run: Run) -> Pivoting:
    """Drops the artificial columns, which come last, and the rows that then read 0 = 0."""
    yield run.record(tableau, Stop("feasible"))
    stuck = tableau.artificial.intersection(tableau.basis)
    # If an artificial is still basic, its equation follows from the others.
    redundant = tuple(e.name for e in run.phase.equations if not stuck.isdisjoint(e.coefficients))
    remaining = {e.name for e in run.phase.equations}.difference(redundant)
    phase = Phase("own", form.objective, tuple(e for e in form.equations if e.name in remaining))
    yield NewPhase(phase, run.phase, tableau, redundant)
    run.phase = phase

    kept = [i for i, basic in enumerate(tableau.basis) if basic not in stuck]
    shorter = tableau._replace(
        columns=form.columns,
        basis=tuple(tableau.basis[i] for i in kept),
        rows=tuple(tableau.rows[i] for i in kept),
        artificial=frozenset(),
    )
    return price_out(drop_columns(shorter, tableau.artificial), form.objective), Stop("optimal")
