"""`simplex practice`: the dialogue that fits a problem, and a problem for those who have none."""

from dataclasses import replace

from simplex_cli.app.dialogue import Dialogue
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_for_analysis, solve_problem
from simplex_cli.engine.leaving import OWN_TIE_BREAK
from simplex_cli.marking.work.legality import PivotRules
from simplex_cli.model.errors import Note
from simplex_cli.model.methods import TABLEAU_METHODS
from simplex_cli.model.network import Transport
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.model.transport import AssignmentOutcome, TransportOutcome

KINDS = ("lp", "transport", "assignment")
# A made-up table is quick to do by hand, and yet its first plan is not its last.
_FEWEST_MOVES, _MOST_MOVES, _MOST_DRAWS = 1, 3, 200


def practice(problem: Problem, settings: Settings, on_page: bool = False) -> Dialogue:
    """A table is practised by the method that would solve it, unless that one has tableaux."""
    settings = settings.override(**TO_THE_END)
    notation = settings.choose_notation(problem)
    if isinstance(problem.network, Transport):
        from simplex_cli.app.table_dialogue import TableDialogue

        outcome = solve_problem(problem, settings)
        if isinstance(outcome, TransportOutcome | AssignmentOutcome):
            rules = PivotRules(*settings.find_required_rule(outcome))
            return TableDialogue(outcome, rules, notation, on_page)

    from simplex_cli.app.tableau_dialogue import TableauDialogue

    truth = solve_for_analysis(problem, settings)
    rule, tie = settings.find_required_rule(truth)
    rules = PivotRules(rule, None if rule in OWN_TIE_BREAK else tie)
    if on_page and notation.view == "revised":
        # The revised method shows no entry that could be clicked.
        notation = notation._replace(view="tableau")
        note = Note("as-tableau", "the revised method is practised here on its whole tableau")
        truth = replace(truth, notes=(*truth.notes, note))
    return TableauDialogue(truth, rules, notation, on_page)


def choose_kind(settings: Settings) -> str:
    """The flags may show that a table is wanted."""
    method = settings.flags.get("method")
    if method == "hungarian":
        return "assignment"
    return (
        "transport" if settings.flags.get("start") or method in ("modi", "stepping-stone") else "lp"
    )


def invent_problem(kind: str, seed: int, method: str = "") -> Problem:
    """The problem depends on these alone, so that it can be tried again from another start.

    A linear program gives the `method` something of its own to do, such as a phase 1.
    """
    from simplex_cli.generation.drafting import SeededRandom
    from simplex_cli.generation.generator import generate_exercise
    from simplex_cli.generation.tables import draw_assignment, draw_transport
    from simplex_cli.model.request import Request

    if kind == "lp":
        own = method if method in TABLEAU_METHODS else None
        request = Request(method=own, phase_one=own == "two-phase")
        return replace(generate_exercise(request, seed).problem, options={})
    rng = SeededRandom(seed)
    for _ in range(_MOST_DRAWS):
        problem = draw_transport(3, 3, rng) if kind == "transport" else draw_assignment(4, rng)
        outcome = solve_problem(problem, Settings({}))
        # The Hungarian method's first two steps are its reductions.
        moves = outcome.last_number - (2 if kind == "assignment" else 0)
        if _FEWEST_MOVES <= moves <= _MOST_MOVES:
            break
    return problem
