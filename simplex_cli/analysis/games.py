"""Whether each player of a game has just one optimal strategy."""

from collections.abc import Callable
from dataclasses import replace

from simplex_cli.analysis.uniqueness import decide_uniqueness
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.game import (
    SCALED,
    Equilibrium,
    GameOutcome,
    build_scaled_program,
    find_shift,
    read_equilibrium,
)
from simplex_cli.model.payoffs import OPPONENT, Game, Player
from simplex_cli.model.problem import Problem, Vector
from simplex_cli.model.solution import Outcome, Uniqueness
from simplex_cli.verify.game import verify_equilibrium

# Solves a program to its end, and looks for a second optimum.
_Solve = Callable[[Problem], Outcome]


def _solve_by_pivots(program: Problem) -> Outcome:
    return decide_uniqueness(solve_to_the_end(program))


def decide_game_uniqueness(outcome: GameOutcome, solve: _Solve = _solve_by_pivots) -> GameOutcome:
    """It is decided on the whole game, since weak dominance may strike out optimal strategies."""
    if outcome.optimum is None:
        return outcome
    game, found = outcome.game, read_equilibrium(outcome.game, outcome.optimum)
    rows, columns = (
        _find_other_strategy(game, player, found, solve) for player in ("rows", "columns")
    )
    verify_equilibrium(game, Equilibrium(found.value, rows or found.rows, columns or found.columns))
    point = rows and {x: rows[name] for name, x in game.name_probabilities("rows").items()}
    uniqueness = Uniqueness(point and {**point, "v": found.value})
    return replace(outcome, uniqueness=uniqueness, other_columns=columns)


def _find_other_strategy(
    game: Game, player: Player, found: Equilibrium, solve: _Solve
) -> Vector | None:
    """An optimal strategy uses only the best replies to the opponent's, so only they are kept."""
    payoffs = game.expect(OPPONENT[player], found.get_strategy(OPPONENT[player]))
    kept = game.keep(player, {name for name, payoff in payoffs.items() if payoff == found.value})
    # The scaled program is the column player's, so the row player changes sides.
    turned = kept if player == "columns" else kept.turn()
    names = turned.name_probabilities("columns", SCALED)
    program = build_scaled_program(turned.add(find_shift(turned)), names)
    solution = solve(program)
    for y in filter(None, (solution.values, solution.alternative)):
        total = sum(y.values())
        strategy = game.fill(player, {name: y[x] / total for name, x in names.items()})
        if strategy != found.get_strategy(player):
            return strategy
    return None
