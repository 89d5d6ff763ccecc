"""Where a student's run stands, and the steps between phases that need no choice."""

from dataclasses import replace
from typing import Literal, NamedTuple

from simplex_cli.analysis.uniqueness import decide_uniqueness
from simplex_cli.engine.entering import list_improving
from simplex_cli.engine.pivot import apply_move, price_out
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.methods import certificates
from simplex_cli.methods.artificials import end_phase_one, enter_x0, pivot_out
from simplex_cli.methods.feasibility import reach_feasibility
from simplex_cli.methods.given import make_given_pivots
from simplex_cli.methods.solve import solve_from
from simplex_cli.methods.stages import apply_display_sense
from simplex_cli.model.moves import Move, Stop
from simplex_cli.model.solution import Certificate, Solution
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Event, NewPhase, Phase, Snapshot, Start
from simplex_cli.verify.certificates import require, verify


class Position(NamedTuple):
    # The program's own run, for its form, its options and its verdict.
    truth: Solution
    phase: Phase
    tableau: Tableau
    # All that came before this tableau.
    events: tuple[Event, ...] = ()
    # The phase that goes on once dual pivots under temporary costs have reached a feasible basis.
    interrupted: Phase | None = None

    @property
    def snapshots(self) -> list[Snapshot]:
        return [event for event in self.events if isinstance(event, Snapshot)]

    @property
    def number(self) -> int:
        return len(self.snapshots)

    @property
    def kind(self) -> Literal["primal", "dual", "x0"]:
        """The kind of pivot that comes next."""
        if not self.tableau.find_violations():
            return "primal"
        first = self.truth.procedure.method == "auxiliary" and self.phase.kind == "artificial"
        return "x0" if first and next(enter_x0(self.tableau, _resume_run(self)), None) else "dual"

    @property
    def reference(self) -> tuple[int, ...]:
        """The basis that the lexicographic order is read on: the phase's first feasible one."""
        asked = len(self.truth.procedure.pivot)
        own = (s.tableau for s in self.snapshots[asked:] if s.phase is self.phase)
        return next((t for t in own if not t.find_violations()), self.tableau).basis

    @property
    def first_visit(self) -> int | None:
        """The number of the phase's first tableau with this basis, if it was met before."""
        here = _identify_basis(self.tableau)
        met = (
            s
            for s in self.snapshots
            if s.phase is self.phase and _identify_basis(s.tableau) == here
        )
        return next((snapshot.number for snapshot in met), None)

    @property
    def has_cycled(self) -> bool:
        states = [_identify_basis(s.tableau) for s in self.snapshots if s.phase is self.phase]
        return len({*states, _identify_basis(self.tableau)}) <= len(states)

    def snapshot(self, move: Move | Stop) -> Snapshot:
        return Snapshot(self.number, self.phase, self.tableau, move)

    def list_shown_events(self) -> list[Event]:
        """The last of the events is this tableau, with no choice marked on it."""
        events = [*self.events, self.snapshot(Stop("limit"))]
        return list(apply_display_sense(events, self.truth.procedure))


def _identify_basis(tableau: Tableau) -> tuple[frozenset[int], frozenset[int]]:
    return frozenset(tableau.basis), tableau.at_upper


def find_first_position(truth: Solution) -> Position:
    start = truth.trace.start
    position = Position(truth, start.phase, start.tableau)
    pivots = make_given_pivots(truth.trace.form, start.tableau, _resume_run(position))
    return _adjust_costs(_pass_through(position, pivots))


def make_move(position: Position, move: Move) -> Position:
    events = (*position.events, position.snapshot(move))
    return _adjust_costs(
        position._replace(tableau=apply_move(position.tableau, move), events=events)
    )


def start_phase_two(position: Position) -> Position:
    """Assumes that every artificial is zero."""
    position = _pass_through(position, pivot_out(position.tableau, _resume_run(position)))
    form = position.truth.trace.form
    return _pass_through(position, end_phase_one(form, position.tableau, _resume_run(position)))


def _resume_run(position: Position) -> Run:
    run = Run(position.truth.procedure, position.phase)
    run.tableaux = position.number
    return run


def _pass_through(position: Position, stage: Pivoting) -> Position:
    events, phase = list(position.events), position.phase
    try:
        while True:
            events.append(event := next(stage))
            phase = event.phase
    except StopIteration as end:
        return position._replace(phase=phase, tableau=end.value[0], events=tuple(events))


def _adjust_costs(position: Position) -> Position:
    """Dual pivots get a temporary cost row if they need one, until the basis is feasible."""
    truth, phase, tableau, events, own = position
    if own and not tableau.find_violations():
        events += (position.snapshot(Stop("feasible")), NewPhase(own, phase, tableau))
        return Position(truth, own, price_out(tableau, own.objective, own.objective_m), events)
    unfit = list_improving(tableau) or (tableau.cost_m and tableau.artificial)
    if position.kind == "dual" and unfit:
        for event in reach_feasibility(truth.trace.form, tableau, _resume_run(position)):
            events += (event,)
            if isinstance(event, NewPhase):
                priced = price_out(tableau, event.phase.objective)
                return Position(truth, event.phase, priced, events, phase)
    return position


def prove_verdict(position: Position, stop: Stop) -> Solution:
    """Gives the verdict with the certificate from the student's own last tableau."""
    truth, tableau, last = position.truth, position.tableau, position.snapshot(stop)
    problem, form = truth.problem, truth.trace.form
    require(stop.reason == truth.status, "two runs reach different verdicts")
    pivots = tuple(pivot for snapshot in position.snapshots if (pivot := snapshot.pivot))
    if stop.reason == "optimal":
        # Under Big-M, an artificial may have to be pivoted out before the prices can be read.
        procedure = truth.procedure._replace(pivot=())
        solution = solve_from(problem, form, Start(position.phase, tableau), procedure)
        return replace(decide_uniqueness(solution), pivots=pivots, redundant=truth.redundant)
    certificate: Certificate
    if stop.entering:
        certificate = certificates.read_ray(form, tableau, stop.entering.column)
    else:
        certificate = certificates.read_contradiction(problem, form, last)
    verify(problem, certificate)
    return replace(truth, certificate=certificate, last=last, pivots=pivots, cycle=None)
