"""Every method is a start, and then some of the same few stages."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from simplex_cli.engine.primal import run_primal_simplex
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.methods.artificials import end_phase_one, enter_x0, pivot_out, run_phase_one
from simplex_cli.methods.feasibility import reach_feasibility
from simplex_cli.methods.given import make_given_pivots
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Event, NewPhase, Phase, Start

# A stage that has done its job stops at "optimal". Any other stop ends the run.
Stage = Callable[[Tableau, Run], Pivoting]


def run_from(
    start: Start, form: StandardForm, procedure: Procedure, pivots_only: bool = False
) -> Iterator[Event]:
    run = Run(procedure, start.phase, pivots_only)
    return apply_display_sense(_run_stages(start, form, run), procedure)


def _run_stages(start: Start, form: StandardForm, run: Run) -> Iterator[Event]:
    yield start
    tableau = start.tableau
    for stage in _list_stages(start, form, run.procedure.method):
        tableau, stop = yield from stage(tableau, run)
        if stop.reason != "optimal":
            break
    yield run.record(tableau, stop)


def _list_stages(start: Start, form: StandardForm, method: str) -> Iterator[Stage]:
    artificial = start.tableau.artificial
    yield partial(make_given_pivots, form)
    if artificial and method == "auxiliary":
        yield enter_x0
    yield partial(reach_feasibility, form)
    if artificial:
        yield run_phase_one
        yield pivot_out
    if start.phase.kind == "artificial":
        yield partial(end_phase_one, form)
    yield run_primal_simplex


def apply_display_sense(events: Iterable[Event], procedure: Procedure) -> Iterator[Event]:
    """Shows min z as max -z for a course that only maximises, or the reverse. No row changes."""
    old = new = None
    for event in events:
        if new is None or event.phase is not old:
            old, new = event.phase, _convert_sense(event.phase, procedure)
        if isinstance(event, NewPhase):
            event = event._replace(previous=_convert_sense(event.previous, procedure))
        yield event if new is old else event._replace(phase=new)


def _convert_sense(phase: Phase, procedure: Procedure) -> Phase:
    """Phase 1's objective is made up, so it is simply defined with the other sign."""
    objective, multiple = phase.objective, phase.objective_m
    if procedure.choose_sense(objective.sense) == objective.sense:
        return phase
    return phase._replace(
        objective=objective.negate()._replace(negated=phase.kind == "own"),
        objective_m=multiple and multiple.negate(),
    )
