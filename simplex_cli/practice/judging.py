"""What is wrong with half a pivot, a whole one, or a verdict."""

from simplex_cli.engine.dual import find_dual_ratios
from simplex_cli.engine.entering import list_improving
from simplex_cli.engine.leaving import run_ratio_test
from simplex_cli.marking.work.legality import (
    PivotRules,
    check_pivot,
    check_stop,
    list_positive_artificials,
)
from simplex_cli.model.answer import Finding
from simplex_cli.model.moves import Entering, ForcedPivot, Leaving, Stop
from simplex_cli.practice.position import Position


def _adapt_rules(position: Position, rules: PivotRules) -> PivotRules:
    """Once a basis has come round again, the rule has to give way."""
    return PivotRules() if position.has_cycled else rules._replace(reference=position.reference)


def check_first_choice(position: Position, column: int, rules: PivotRules) -> Finding | None:
    """The first choice, of the entering variable or in a dual pivot the leaving one.

    It is tried with a second choice that the ratio test allows.
    """
    tableau, name = position.tableau, position.tableau.columns[column]
    if position.kind == "dual":
        return _check_dual_leaving(position, column, rules)
    if position.kind == "x0":
        x0 = tableau.columns[min(tableau.artificial)]
        return None if name == x0 else Finding("entering", "x0-first", name, name, x0)
    if fault := _check_barred(position, column):
        return fault
    test = run_ratio_test(tableau, column)
    row = test.tied[0] if test.tied else None
    move = ForcedPivot("asked", row, column, row in test.rising)
    fault = check_pivot(tableau, move, _adapt_rules(position, rules))
    if fault and fault.reason != "rule-leaving":
        return fault
    if test.step is None and column not in list_improving(tableau):
        return Finding("entering", "idle-ray", name)
    return None


def _check_barred(position: Position, column: int) -> Finding | None:
    tableau, name = position.tableau, position.tableau.columns[column]
    if column in tableau.basis:
        return Finding("entering", "is-basic", name)
    if column in tableau.find_barred():
        return Finding("entering", "barred" if column in tableau.artificial else "no-room", name)
    return None


def _check_dual_leaving(position: Position, column: int, rules: PivotRules) -> Finding | None:
    tableau, name = position.tableau._replace(cost_m=None), position.tableau.columns[column]
    if column not in tableau.basis:
        return Finding("leaving", "not-basic", name)
    row, outside = tableau.basis.index(column), tableau.find_violations()
    if row not in outside:
        due = ", ".join(map(tableau.name_basic, outside))
        return Finding("leaving", "dual-leaving", name, name, due)
    if not (ratios := find_dual_ratios(tableau, row, outside[row] > 0)):
        return None
    move = ForcedPivot("asked", row, min(sorted(ratios), key=ratios.__getitem__), outside[row] > 0)
    return check_pivot(tableau, move, _adapt_rules(position, rules))


def judge_pivot(
    position: Position, first: int, second: int, rules: PivotRules
) -> ForcedPivot | Finding:
    """The pivot, if it may be made. A column that is named twice crosses to its other bound."""
    tableau, dual = position.tableau, position.kind == "dual"
    column, leaving = (second, first) if dual else (first, second)
    if dual and (fault := _check_barred(position, column)):
        return fault
    if leaving == column and tableau.bound(column) is not None:
        move = ForcedPivot("asked", None, column)
    elif leaving not in tableau.basis:
        return Finding("leaving", "not-basic", tableau.columns[leaving])
    else:
        row = tableau.basis.index(leaving)
        if column not in tableau.rows[row].entries:
            names = tableau.columns
            return Finding("leaving", "zero-pivot", names[leaving], names[column])
        outside = tableau.find_violations()
        rises = (
            outside.get(row, 0) > 0 if outside else row in run_ratio_test(tableau, column).rising
        )
        move = ForcedPivot("asked", row, column, rises)
    judged_on = tableau._replace(cost_m=None) if dual else tableau
    return check_pivot(judged_on, move, _adapt_rules(position, rules)) or move


def find_stop(position: Position, chosen: int | None = None) -> Stop | None:
    """What the tableau shows, if anything. A chosen variable is preferred as the witness."""
    tableau = position.tableau
    if position.kind == "x0":
        return None
    if outside := tableau.find_violations():
        stuck = [i for i, by in outside.items() if not find_dual_ratios(tableau, i, by > 0)]
        if not stuck:
            return None
        row = min(stuck, key=lambda i: tableau.basis[i] != chosen)
        return Stop("infeasible", leaving=Leaving(row, "", (row,), (row,), outside[row] > 0))
    improving, positive = list_improving(tableau), list_positive_artificials(tableau)
    if position.phase.kind == "artificial" and not positive:
        return Stop("feasible")
    if not improving:
        return Stop("infeasible" if positive else "optimal")
    if endless := [j for j in improving if run_ratio_test(tableau, j).step is None]:
        column = chosen if chosen in endless else endless[0]
        return Stop("unbounded", Entering(column, "", improving, (column,), lambda _: None))
    return None


def judge_verdict(position: Position, verdict: str, chosen: int | None) -> Stop | Finding:
    """The stop, if the tableau shows this verdict. "feasible" is the end of phase 1."""
    tableau, stop = position.tableau, find_stop(position, chosen)
    # Phase 1 is at its own optimum, so that word will do as well.
    if stop and verdict in (stop.reason, "optimal" if stop.reason == "feasible" else None):
        return stop
    if verdict == "feasible" and position.phase.kind != "artificial":
        return Finding("status", "no-phase-one", "")
    if verdict in ("optimal", "feasible"):
        if not stop and (fault := check_stop(tableau, position.phase.kind == "own")):
            return fault
        if outside := tableau.find_violations():
            return Finding("stopped-early", "stops-infeasible", tableau.name_basic(min(outside)))
        if positive := list_positive_artificials(tableau):
            return Finding("status", "still-artificial", ", ".join(positive))
        improving = ", ".join(tableau.columns[j] for j in list_improving(tableau))
        return Finding("stopped-early", "stops", improving)
    if verdict == "unbounded":
        feasible = not tableau.find_violations() and not list_positive_artificials(tableau)
        own = feasible and position.phase.kind == "own"
        return Finding("status", "no-ray" if own else "ray-too-soon", "")
    if tableau.find_violations() or list_positive_artificials(tableau):
        return Finding("status", "not-stuck", "")
    return Finding("status", "is-feasible", "")
