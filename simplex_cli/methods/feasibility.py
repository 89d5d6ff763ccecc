"""From an infeasible basis to a feasible one, by the dual simplex."""

from simplex_cli.engine.dual import run_dual_simplex
from simplex_cli.engine.entering import list_improving
from simplex_cli.engine.pivot import price_out
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.model.moves import Stop
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Objective, StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.text import find_unused_name
from simplex_cli.model.trace import DualStart, NewPhase, Phase


def reach_feasibility(form: StandardForm, tableau: Tableau, run: Run) -> Pivoting:
    """Dual pivots need a cost row that no column improves, so a phase 1 may make one up."""
    if not tableau.find_violations():
        return tableau, Stop("optimal")
    own = run.phase
    if not (tableau.cost_m and tableau.artificial) and not list_improving(tableau):
        yield DualStart(own, tableau)
        return (yield from run_dual_simplex(tableau, run))

    # The dual method's own start goes straight into phase 1; any other is shown as it stands.
    if run.tableaux or run.procedure.basis or run.procedure.at_upper:
        yield run.record(tableau, Stop("lost"))
    name = "v" if own.kind == "artificial" else run.procedure.phase_one_name
    distance = build_distance_objective(tableau, find_unused_name(name, form.taken))
    run.phase = temporary = Phase("dual", distance, own.equations)
    yield NewPhase(temporary, own, tableau)
    tableau, stop = yield from run_dual_simplex(price_out(tableau, distance), run)
    if stop.reason != "optimal":
        return tableau, stop

    yield run.record(tableau, Stop("feasible"))
    yield NewPhase(own, temporary, tableau)
    run.phase = own
    return price_out(tableau, own.objective, own.objective_m), stop


def build_distance_objective(tableau: Tableau, name: str) -> Objective:
    """The sum of the nonbasic variables, each counted from the bound that it sits at."""
    nonbasic = set(range(len(tableau.columns))) - set(tableau.basis) - tableau.artificial
    constant = sum((tableau.get_bound(j) or ZERO for j in tableau.at_upper), ZERO)
    return Objective(name, "min", {j: tableau.get_direction(j) * ONE for j in nonbasic}, constant)
