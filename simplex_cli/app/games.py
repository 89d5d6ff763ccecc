"""A matrix game's run, document and JSON, whatever method solves its program."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_cli.analysis.games import decide_game_uniqueness
from simplex_cli.app.report import OutputOptions, choose_numerals, choose_translator
from simplex_cli.document.blocks import Block, Section
from simplex_cli.methods.games.dominance import list_dominated
from simplex_cli.methods.games.graph import solve_graphically
from simplex_cli.methods.games.solve import Run, solve_as_program, solve_as_taught
from simplex_cli.model.errors import Note
from simplex_cli.model.game import GameOutcome, find_saddle_points, read_equilibrium
from simplex_cli.model.methods import FAST, METHODS, import_function
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Problem, Vector
from simplex_cli.model.procedure import TO_THE_END, Procedure
from simplex_cli.model.solution import Outcome
from simplex_cli.present.games.report import present_conclusion, present_programs, present_run
from simplex_cli.present.games.tables import present_dominance, present_payoffs, present_saddles
from simplex_cli.present.translator import Translator

NO_GRAPH = "the graphical method needs a player with two strategies, once dominated ones are gone"


def solve_game(problem: Problem, procedure: Procedure, run: Run, is_asked: bool) -> GameOutcome:
    """A method that `is_asked` for, and a given start, apply to the row player's program."""
    assert problem.game
    if procedure.method == FAST:
        unlimited = procedure._replace(**TO_THE_END)
        outcome = solve_as_program(problem, problem.game, procedure, run)
        return decide_game_uniqueness(outcome, lambda program: run(program, unlimited))
    has_start = procedure.basis or procedure.pivot or procedure.at_upper
    if is_asked or has_start or not METHODS[procedure.method].has_tableaux:
        return decide_game_uniqueness(solve_as_program(problem, problem.game, procedure, run))
    return decide_game_uniqueness(solve_as_taught(problem, problem.game, procedure))


def present_game(
    outcome: GameOutcome,
    steps: bool,
    numbers: Sequence[int] | None,
    notation: Notation,
    tr: Translator,
) -> Iterator[Block]:
    game, run = outcome.game, outcome.run
    present = import_function(METHODS[outcome.procedure.method].present)
    if numbers is not None:
        yield from present(run, steps, numbers, notation, tr)
        return
    yield from present_payoffs(game, outcome.problem.description, notation, tr)
    if steps:
        yield present_saddles(game, notation, tr)
        yield present_dominance(game, outcome.struck, notation, tr)
        if not find_saddle_points(game):
            yield from _present_graph(outcome, notation, tr)
        yield present_programs(game, notation, tr)
    yield from present_run(outcome, steps, present, notation, tr)
    if outcome.optimum:
        yield present_conclusion(outcome, read_equilibrium(game, outcome.optimum), tr)


def present_game_plot(
    outcome: Outcome, output: OutputOptions, notation: Notation, hidden: frozenset[str]
) -> list[Section]:
    """What `--plot` adds, unless the steps have shown it."""
    assert isinstance(outcome, GameOutcome)
    if output.steps and output.tableaux is None and not find_saddle_points(outcome.game):
        return []
    return list(_present_graph(outcome, notation, choose_translator(notation), hidden))


def _present_graph(
    outcome: GameOutcome, notation: Notation, tr: Translator, hidden: frozenset[str] = frozenset()
) -> Iterator[Section]:
    if graph := solve_graphically(outcome.game, outcome.struck):
        from simplex_cli.present.games.graph import present_graph

        blocks = present_graph(outcome.game, graph, choose_numerals(notation), notation, tr, hidden)
        yield Section(tr("game.graph"), blocks)


def explain_missing_graph(problem: Problem) -> list[Note]:
    assert problem.game
    graph = solve_graphically(problem.game, list_dominated(problem.game))
    return [] if graph else [Note("no-plot", f"there is no plot: {NO_GRAPH}")]


def shape_game(outcome: GameOutcome) -> dict[str, object]:
    from simplex_cli.write.json import Record

    game, run, own = outcome.game, outcome.run, METHODS[outcome.procedure.method].json
    keys: dict[str, object] = import_function(own)(run) if run and own else {}
    found = outcome.optimum and read_equilibrium(game, outcome.optimum)
    keys["game"] = Record(
        payoffs=list(map(list, game.payoffs)),
        value=found and found.value,
        rows=found and _list(found.rows),
        columns=found and _list(found.columns),
    )
    more = keys.setdefault("experimental", Record())
    vars(more)["alternative_columns"] = outcome.other_columns and _list(outcome.other_columns)
    return keys


def _list(strategy: Vector) -> list[Fraction]:
    return list(strategy.values())
