"""The run and the presentation that all tableau methods share, for integer problems too."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from simplex_cli.analysis.uniqueness import with_uniqueness
from simplex_cli.document.blocks import Block
from simplex_cli.methods.solve import solve
from simplex_cli.model.errors import Note
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Problem, has_integers
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.present.solution import solution_blocks
from simplex_cli.present.voice import Voice


def run_simplex(problem: Problem, procedure: Procedure) -> Outcome:
    if procedure.integer == "relax" or not has_integers(problem):
        return with_uniqueness(solve(problem, procedure))

    from simplex_cli.methods.integer.solve import solve_integer

    if procedure.method == "bounded":
        message = "cuts and branches need a row for each bound, so `two-phase` is used"
        problem = replace(problem, notes=(*problem.notes, Note("method-unused", message)))
        procedure = procedure._replace(method="two-phase", basis=(), at_upper=(), pivot=())
    return solve_integer(problem, procedure)


def present_simplex(
    outcome: Outcome, steps: bool, numbers: Sequence[int] | None, notation: Notation, say: Voice
) -> Iterator[Block]:
    if isinstance(outcome, Solution) and not has_integers(outcome.problem):
        return solution_blocks(outcome, steps, numbers, notation, say)

    from simplex_cli.analysis.rounding import with_roundings
    from simplex_cli.present.integer.report import integer_blocks

    shown = with_roundings(outcome) if isinstance(outcome, Solution) else outcome
    return integer_blocks(shown, steps, numbers, notation, say)
