"""The sentences under a tableau: why this pivot, or why none."""

from collections.abc import Iterator

from simplex_cli.document.inline import Inline, Marked, Symbol, formula
from simplex_cli.layout.grid import Grid
from simplex_cli.model.problem import ZERO
from simplex_cli.model.trace import Entering, ForcedPivot, PrimalPivot, Snapshot, Stop
from simplex_cli.present.algebra import equals
from simplex_cli.present.voice import Voice, joined


def explanation(snapshot: Snapshot, grid: Grid, row: Inline, say: Voice) -> Inline:
    """`row` is the label of the objective's row."""
    move, sentences = snapshot.move, []
    if cycle := snapshot.cycle:
        sentences.append(say("repeats", start=cycle.start, count=cycle.length))
        if move != Stop("cycling"):
            sentences.append(say("switches"))
    if not isinstance(move, ForcedPivot) and move.entering:
        sentences += _why_it_enters(move.entering, snapshot, grid, row, say)
    if isinstance(move, PrimalPivot):
        sentences += _why_it_leaves(move, grid, say)
    elif isinstance(move, ForcedPivot):
        entering = Marked("entering", Symbol(grid.columns[move.column]))
        leaving = Marked("leaving", Symbol(grid.rows[move.row].name))
        sentences.append(say("forced", entering=entering, leaving=leaving))
    else:
        sentences.append(_why_it_stops(move, snapshot, row, say))
    return joined(sentences)


def _why_it_enters(
    entering: Entering, snapshot: Snapshot, grid: Grid, row: Inline, say: Voice
) -> Iterator[Inline]:
    entries = grid.objective.cells
    yield say(
        "enters.unlimited" if entering.score is None else f"enters.{entering.rule}",
        variable=Marked("entering", Symbol(grid.columns[entering.column])),
        entry=entries[entering.column],
        row=row,
        objective=Symbol(grid.objective.name),
        score=entering.score or ZERO,
    )
    # Bland's rule rates all columns alike, so it has no ties to speak of.
    if len(entering.tied) > 1 and entering.rule != "bland":
        others = [Symbol(grid.columns[j]) for j in entering.tied if j != entering.column]
        yield say("enters.tied", others=say.some(others))
    if any(entries[j] < 0 for j in snapshot.tableau.artificial):
        yield say("enters.barred")


def _why_it_leaves(move: PrimalPivot, grid: Grid, say: Voice) -> Iterator[Inline]:
    variable = Marked("leaving", Symbol(grid.rows[move.row].name))
    if others := [Symbol(grid.rows[i].name) for i in move.test.tied if i != move.row]:
        key = f"leaves.{move.tie_break}"
        yield say(key, variable=variable, ratio=move.step, others=say.some(others))
    else:
        yield say("leaves", variable=variable, ratio=move.step)
    if move.step == 0:
        yield say("stalls")


def _why_it_stops(stop: Stop, snapshot: Snapshot, row: Inline, say: Voice) -> Inline:
    if stop.reason != "optimal" or snapshot.phase.number == 2:
        return say(f"stop.{stop.reason}", row=row)
    name, value = snapshot.phase.objective.name, snapshot.objective_value
    if value == 0:
        return say("stop.feasible", value=equals(name, value))
    positive = formula(Symbol(name), "=", value, ">", ZERO)
    return say("stop.infeasible", objective=Symbol(name), value=positive)
