"""Runs a method to its end, keeping only the pivots, and has the verdict verified."""

from functools import partial

from simplex_cli.engine.basis import invert_basis
from simplex_cli.engine.rewrites import restore_point
from simplex_cli.methods import certificates
from simplex_cli.methods.stages import run_from
from simplex_cli.methods.start import build_start
from simplex_cli.model.errors import Note
from simplex_cli.model.moves import Stop
from simplex_cli.model.options import build_procedure
from simplex_cli.model.problem import Problem, Vector
from simplex_cli.model.procedure import TO_THE_END, Procedure
from simplex_cli.model.solution import Certificate, Solution
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import DualStart, NewPhase, Snapshot, Start, Trace, on_pivot
from simplex_cli.verify.certificates import verify


def solve_lp(problem: Problem, procedure: Procedure) -> Solution:
    """Integer conditions are ignored."""
    return solve_from(problem, *build_start(problem, procedure), procedure)


def solve_to_the_end(problem: Problem) -> Solution:
    """Solves a helper problem, whose pivots are not shown, past any cycle or limit."""
    return solve_lp(problem, build_procedure(TO_THE_END))


def solve_from(
    problem: Problem, form: StandardForm, start: Start, procedure: Procedure
) -> Solution:
    notes = list(problem.notes)
    replay = partial(run_from, start, form, procedure)
    points: list[Vector] = []
    trace = Trace(form, start, replay, invert_basis, procedure.columns == "basis-first", points)

    pivots, cycle, redundant = [], None, start.redundant
    watcher = on_pivot.get()
    for event in replay(pivots_only=True):
        if isinstance(event, Snapshot):
            last, cycle = event, cycle or event.cycle
            if len(problem.variables) <= 3:
                points.append(read_point(form, event.tableau))
            if pivot := event.pivot:
                pivots.append(pivot)
                if watcher:
                    watcher()
        elif isinstance(event, NewPhase):
            redundant += event.redundant
        if isinstance(event, DualStart | NewPhase) and event.tableau.find_violations():
            notes += _note_infeasible_start(procedure)

    assert isinstance(last.move, Stop)
    status = last.move.reason
    certificate: Certificate | None = None
    if status == "infeasible":
        certificate = certificates.read_contradiction(problem, form, last)
    elif status == "optimal":
        certificate = certificates.read_optimum(problem, form, last)
    elif last.move.entering:
        certificate = certificates.read_ray(form, last.tableau, last.move.entering.column)
    if certificate is not None:
        verify(problem, certificate)
    degenerate = bool(last.tableau.list_degenerate())
    verdict = problem, procedure, status, certificate, tuple(pivots), tuple(notes), degenerate
    return Solution(*verdict, last, trace, cycle=cycle, redundant=redundant)


def read_point(form: StandardForm, tableau: Tableau) -> Vector:
    """The tableau's point, in the user's variables. The slacks' values are not worked out."""
    own = {j for rule in form.substitutions for j, _ in rule.parts}
    kept = {j: row for j, row in zip(tableau.basis, tableau.rows, strict=True) if j in own}
    part = tableau._replace(basis=tuple(kept), rows=tuple(kept.values()))
    return restore_point(form, part.read_solution())


def _note_infeasible_start(procedure: Procedure) -> list[Note]:
    """The dual method expects an infeasible start, so it needs no note."""
    if procedure.method == "dual":
        return []
    what = "the basis after the given pivots" if procedure.pivot else "the given basis"
    return [Note("infeasible-start", f"{what} is not feasible, so dual pivots come first")]
