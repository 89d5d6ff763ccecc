"""Runs a method to its end, keeping only the pivots, and has the verdict verified."""

from collections.abc import Callable, Iterator
from functools import partial

from simplex_cli.engine.rewrites import standard_form
from simplex_cli.methods import certificates
from simplex_cli.methods.two_phase import two_phase
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Certificate, Solution
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.trace import Event, PhaseTwo, Snapshot, Start, Stop, Trace
from simplex_cli.verify.certificates import verify

METHODS: dict[str, Callable[[StandardForm, Procedure], Iterator[Event]]] = {
    "two-phase": two_phase,
}


def solve(problem: Problem, procedure: Procedure) -> Solution:
    notes = (*problem.notes, *_relaxation_notes(problem, procedure))
    form = standard_form(problem)
    trace = Trace(form, partial(METHODS[procedure.method], form, procedure))

    pivots, cycle = [], None
    redundant: tuple[str, ...] = ()
    for event in trace.replay():
        match event:
            case Start():
                start = event
            case PhaseTwo():
                redundant = event.redundant
            case Snapshot():
                last, cycle = event, cycle or event.cycle
                if pivot := event.pivot:
                    pivots.append(pivot)

    assert isinstance(last.move, Stop)
    status: str = last.move.reason
    certificate: Certificate | None = None
    if status == "optimal" and last.phase.number == 1:
        status, certificate = "infeasible", certificates.contradiction(problem, form, start, last)
    elif status == "optimal":
        certificate = certificates.optimum(form, last, redundant)
    elif last.move.entering:
        certificate = certificates.ray(form, last.tableau, last.move.entering.column)
    if certificate is not None:
        verify(problem, certificate)
    return Solution(
        problem, procedure, status, certificate, tuple(pivots), cycle, redundant, last, trace, notes
    )


def _relaxation_notes(problem: Problem, procedure: Procedure) -> list[Note]:
    integers = [variable.name for variable in problem.variables if variable.integer]
    if not integers:
        return []
    if procedure.integer != "relax":
        raise InputError(
            f"`{integers[0]}` must be an integer, and simplex solves only continuous problems",
            "add --integer relax to solve the relaxation, whose values may be fractional",
            problem.integer_place,
        )
    return [Note("relaxed", "the integer conditions are ignored: this solves the relaxation")]
