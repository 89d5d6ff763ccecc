"""The run and the presentation that all tableau methods share, for integer problems too."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from simplex_cli.analysis.uniqueness import decide_uniqueness
from simplex_cli.document.blocks import Block
from simplex_cli.methods.solve import solve_lp
from simplex_cli.model.errors import Note
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Problem, has_integers
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.present.solution import present_solution
from simplex_cli.present.translator import Translator


def run_simplex(problem: Problem, procedure: Procedure) -> Outcome:
    if procedure.integer == "relax" or not has_integers(problem):
        return decide_uniqueness(solve_lp(problem, procedure))

    from simplex_cli.methods.integer.solve import solve_integer

    if procedure.method == "bounded":
        message = "cuts and branches need a row for each bound, so `two-phase` is used"
        problem = replace(problem, notes=(*problem.notes, Note("method-unused", message)))
        procedure = procedure._replace(method="two-phase", basis=(), at_upper=(), pivot=())
    return solve_integer(problem, procedure)


def present_simplex(
    outcome: Outcome, steps: bool, numbers: Sequence[int] | None, notation: Notation, tr: Translator
) -> Iterator[Block]:
    if isinstance(outcome, Solution) and not has_integers(outcome.problem):
        return present_solution(outcome, steps, numbers, notation, tr)

    from simplex_cli.analysis.rounding import add_roundings
    from simplex_cli.present.integer import present_integer

    shown = add_roundings(outcome) if isinstance(outcome, Solution) else outcome
    return present_integer(shown, steps, numbers, notation, tr)
