"""Finds what is wrong with half a pivot, a whole one, or a verdict.

A finding's reason says why the choice is wrong. It does not tell what the right one would be.
"""

from simplex_cli.engine.dual import find_dual_ratios
from simplex_cli.engine.entering import list_improving
from simplex_cli.engine.leaving import run_ratio_test
from simplex_cli.marking.work.legality import (
    PivotRules,
    check_pivot,
    check_stop,
    list_positive_artificials,
    name_columns,
    name_rows,
)
from simplex_cli.model.answer import Finding
from simplex_cli.model.moves import Entering, ForcedPivot, Leaving, Stop
from simplex_cli.practice.position import Position


def _adapt_rules(position: Position, rules: PivotRules) -> PivotRules:
    """Once a basis has come round again, the rule has to give way."""
    return PivotRules() if position.has_cycled else rules._replace(reference=position.reference)


def check_first_choice(position: Position, column: int, rules: PivotRules) -> Finding | None:
    """Checks the entering variable, or in a dual pivot the leaving one.

    It is tried with a second choice that the ratio test allows.
    """
    tableau, name = position.tableau, position.tableau.columns[column]
    if position.kind == "dual":
        return _check_dual_leaving(position, column, rules)
    if position.kind == "x0":
        x0 = tableau.columns[min(tableau.artificial)]
        return None if name == x0 else Finding("entering", "x0-first", name, name)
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
    # Once phase 1 is at its optimum, a pivot serves only to take an artificial out.
    if position.phase.kind == "artificial" and not list_improving(tableau):
        rows = zip(tableau.basis, tableau.rows, strict=True)
        if not any(j in tableau.artificial and column in own.entries for j, own in rows):
            return Finding("entering", "entering-level", name, name)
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
        return Finding("leaving", "dual-leaving", name, name, name_rows(tableau, outside))
    if not (ratios := find_dual_ratios(tableau, row, outside[row] > 0)):
        return None
    move = ForcedPivot("asked", row, min(sorted(ratios), key=ratios.__getitem__), outside[row] > 0)
    return check_pivot(tableau, move, _adapt_rules(position, rules))


def judge_pivot(
    position: Position, first: int, second: int, rules: PivotRules
) -> ForcedPivot | Finding:
    """Gives the pivot if it may be made. A column that is named twice goes to its other bound."""
    tableau, dual = position.tableau, position.kind == "dual"
    column, leaving = (second, first) if dual else (first, second)
    if dual and (fault := _check_barred(position, column)):
        return fault
    if leaving == column and tableau.get_bound(column) is not None:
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
    fault = check_pivot(judged_on, move, _adapt_rules(position, rules))
    if fault and fault.reason in ("dual-entering", "dual-no-entering") and move.row is not None:
        mends = column in find_dual_ratios(judged_on, move.row, move.to_upper)
        return fault._replace(reason="dual-ratio" if mends else "dual-sign")
    return fault or move


def find_stop(position: Position, chosen: int | None = None) -> Stop | None:
    """Finds the verdict that the tableau shows, if any, preferring `chosen` as the witness."""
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
    """Gives the stop if the tableau shows this verdict. "feasible" is the end of phase 1."""
    tableau, stop, phase = position.tableau, find_stop(position, chosen), position.phase.kind
    # Phase 1 is at its own optimum, so that word will do as well.
    if stop and verdict in (stop.reason, "optimal" if stop.reason == "feasible" else None):
        return stop
    if verdict == "feasible" and phase != "artificial":
        return Finding("status", "no-phase-one")
    outside, positive = tableau.find_violations(), list_positive_artificials(tableau)
    if verdict in ("optimal", "feasible"):
        if not stop and (fault := check_stop(tableau, phase == "own")):
            return fault
        if outside:
            return Finding("stopped-early", "stops-infeasible", tableau.name_basic(min(outside)))
        if positive:
            return Finding("status", "still-artificial", ", ".join(positive))
        return Finding("stopped-early", "stops", name_columns(tableau, list_improving(tableau)))
    is_feasible = not outside and not positive
    if verdict == "unbounded":
        return Finding("status", "no-ray" if is_feasible and phase == "own" else "ray-too-soon")
    return Finding("status", "is-feasible" if is_feasible else "not-stuck")
