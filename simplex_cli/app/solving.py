"""From a problem and its settings to its outcome: which method applies, and its run."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from simplex_cli.app.fast import prepare_fast
from simplex_cli.app.settings import Settings
from simplex_cli.engine.leaving import OWN_TIE_BREAK
from simplex_cli.model.errors import InputError, Note, OptionError
from simplex_cli.model.exercise import UNREADABLE_ANSWER
from simplex_cli.model.methods import METHODS, import_function, list_own_methods
from simplex_cli.model.options import (
    CHOICES,
    NO_OPTIONS,
    Layer,
    build_procedure,
    find_deciding_layer,
)
from simplex_cli.model.problem import Problem, has_integers
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.model.text import find_unused_name


def solve_problem(
    problem: Problem, settings: Settings, as_program: bool = False, fast: bool = False
) -> Outcome:
    """With `as_program`, a game is solved only as the row player's linear program."""
    if problem.is_dictionary and settings.flags.get("method") == "auxiliary":
        problem = replace(problem, options={})
    sources = settings.list_sources(problem)
    layers = [source.values for source in sources]
    explicit = settings.find_explicit_options(problem)
    try:
        if fast:
            problem, procedure = prepare_fast(problem, layers, explicit)
        else:
            procedure = _choose_method(build_procedure(*layers), problem, explicit)
        run = import_function(METHODS[procedure.method].run)
        if problem.game and not as_program:
            from simplex_cli.app.games import solve_game

            run = partial(solve_game, run=run, is_asked="method" in explicit)
        outcome: Outcome = run(_restate(problem, procedure, explicit), procedure)
    except OptionError as error:
        places = [*sources, NO_OPTIONS][find_deciding_layer(error.option, layers)].places
        raise InputError(error.cause, error.fix, places.get(error.option)) from None
    notes = [*outcome.notes, *_note_unused_options(problem, outcome.procedure, explicit)]
    # What concerns the run comes before what concerns only the file's answer.
    notes.sort(key=lambda note: note.code == UNREADABLE_ANSWER)
    return replace(outcome, notes=tuple(notes))


def solve_by_tableaux(problem: Problem, settings: Settings) -> Outcome:
    """A network or a game is solved as its linear program, and no interior method is used."""
    name, notes = build_procedure(*settings.list_layers(problem)).method, []
    method = METHODS[name]
    if not method.has_tableaux and not method.kinds:
        if "method" in settings.find_explicit_options(problem):
            message = f"the method `{name}` has no tableaux, so `two-phase` is used"
            notes.append(Note("method-unused", message))
        settings = settings.override(method="two-phase", from_point=(), step_size="")
    elif problem.network:
        settings = settings.override(method=name if method.has_tableaux else "two-phase")
    outcome = solve_problem(problem, settings, as_program=True)
    return replace(outcome, notes=(*outcome.notes, *notes))


def solve_for_analysis(problem: Problem, settings: Settings, plain_rows: bool = False) -> Solution:
    """A cycle does not stop the run, and an integer problem is relaxed.

    With `plain_rows`, the tableau has a row for each bound and just one for each equality.
    """
    procedure = build_procedure({"artificials": "needed"}, *settings.list_layers(problem))
    settings = settings.override(
        integer="relax", on_cycle=settings.flags.get("on_cycle") or "bland"
    )
    method = "two-phase" if procedure.method == "dual" and procedure.basis else procedure.method
    equalities = any(row.lower == row.upper is not None for row in problem.constraints)
    notes = []
    if problem.game:
        problem = replace(problem, game=None)
        notes.append(Note("as-lp", "the game is taken as the row player's linear program"))
    if plain_rows and (method == "bounded" or (method in ("auxiliary", "dual") and equalities)):
        settings = settings.override(method="two-phase", pivot=(), at_upper=())
        if method == "bounded":
            settings = settings.override(basis=())
        message = f"the method `{method}` rewrites rows, so the ranges come from `two-phase`"
        notes.append(Note("method-unused", message))
    solution = solve_by_tableaux(problem, settings)
    assert isinstance(solution, Solution)
    return replace(solution, notes=(*solution.notes, *notes))


def list_methods(problem: Problem) -> list[str]:
    """Those that can solve it, with any that are made for its kind first."""
    own = list_own_methods(problem.network.kind) if problem.network else []
    return [*own, *(name for name in CHOICES["method"] if not METHODS[name].kinds)]


def _choose_method(procedure: Procedure, problem: Problem, explicit: Layer) -> Procedure:
    """A method that was asked for must fit. One that a course or a style names may be replaced."""
    fitting = list_methods(problem)
    own = [name for name in fitting if METHODS[name].kinds]
    for_tableaux = [option for option in ("basis", "at_upper", "pivot") if explicit.get(option)]
    if procedure.integer not in (None, "relax") and "integer" in explicit:
        for_tableaux.append("integer")

    name = procedure.method
    if "method" not in explicit and name not in own:
        if own and not for_tableaux:
            name = own[0]
        elif name not in fitting:
            name = "two-phase"
    method = METHODS[name]
    if name not in fitting:
        cause = (
            f"the method `{name}` is for {' or '.join(method.kinds)} problems, which this is not"
        )
        raise OptionError("method", cause, f"use one of: {', '.join(fitting)}")
    if for_tableaux and not method.has_tableaux:
        cause = f"`{for_tableaux[0]}` is for tableaux, which the method `{name}` does not have"
        raise OptionError(for_tableaux[0], cause, "add --method two-phase")
    if "start" in explicit and not problem.network:
        raise OptionError("start", "only a transport table has a `start`", "leave it out")
    return procedure._replace(method=name)


def _restate(problem: Problem, procedure: Procedure, explicit: Layer) -> Problem:
    """A style may rename an objective called z, and `--integer` may make all variables integers."""
    if problem.objective_name == "z" and procedure.objective_name != "z":
        taken = {variable.name for variable in problem.variables}
        problem = replace(problem, objective_name=find_unused_name(procedure.objective_name, taken))
    if "integer" in explicit and procedure.integer != "relax" and not has_integers(problem):
        if problem.game:
            raise OptionError("integer", "a game's probabilities are not integers", "leave it out")
        note = Note("all-integer", "no variable is declared an integer, so all are taken to be")
        variables = tuple(variable._replace(integer=True) for variable in problem.variables)
        problem = replace(problem, variables=variables, notes=(*problem.notes, note))
    return problem


def _note_unused_options(problem: Problem, procedure: Procedure, explicit: Layer) -> Iterator[Note]:
    method, rule = procedure.method, procedure.rule
    if procedure.integer == "relax" and has_integers(problem):
        yield Note("relaxed", "the integer conditions are ignored: this solves the relaxation")
    if "tie" in explicit and OWN_TIE_BREAK.get(rule, procedure.tie) != procedure.tie:
        yield Note("tie-unused", f"the rule `{rule}` breaks its own ties, so `tie` is not used")
    if not METHODS[method].has_tableaux and rule not in ("dantzig", "bland"):
        yield Note("rule-unused", f"the method `{method}` has no rule `{rule}`")
