"""Hints in three grades: what to look for, among which variables, and what to type."""

from collections.abc import Iterable

from simplex_cli.engine.dual import choose_infeasible_row, find_dual_ratios
from simplex_cli.engine.entering import choose_entering, list_improving
from simplex_cli.engine.leaving import OWN_TIE_BREAK, choose_leaving, run_ratio_test
from simplex_cli.practice.judging import find_stop
from simplex_cli.practice.position import Position

# The key of a sentence, and the variables that it names.
Hint = tuple[str, tuple[str, ...]]


def list_hints(position: Position, chosen: int | None) -> list[Hint]:
    """`chosen` is the first half of the pivot. After a cycle, they follow Bland's rule."""
    tableau, procedure, kind = position.tableau, position.truth.procedure, position.kind
    rule = "bland" if position.has_cycled else procedure.rule
    basis, outside = tableau.basis, tableau.find_violations()

    def graded(look: str, among: Iterable[int], pick: int) -> list[Hint]:
        names = tuple(tableau.columns[j] for j in among)
        return [(look, ()), (f"{look}.among", names), ("take", (tableau.columns[pick],))]

    if kind == "x0":
        x0, lowest = min(tableau.artificial), basis[min(outside, key=outside.__getitem__)]
        return [("x0", ()), ("take", (tableau.columns[x0 if chosen is None else lowest],))]
    look = {"primal": ("entering", "leaving"), "dual": ("dual-leaving", "dual-entering")}[kind]
    if stop := find_stop(position, chosen):
        opening = "phase-one" if stop.reason == "feasible" else look[chosen is not None]
        why = "stuck-row" if stop.leaving else stop.reason
        return [(opening, ()), (f"sees.{why}", ()), (f"call.{stop.reason}", ())]
    if kind == "dual" and chosen is None:
        leaving = choose_infeasible_row(tableau, rule)
        assert leaving
        return graded(look[0], (basis[i] for i in leaving.candidates), basis[leaving.row])
    if chosen is None:
        entering = choose_entering(tableau, rule)
        assert entering
        return graded(look[0], list_improving(tableau), entering.column)
    if kind == "dual":
        row = basis.index(chosen)
        ratios = find_dual_ratios(tableau, row, outside[row] > 0)
        return graded(look[1], sorted(ratios), min(sorted(ratios), key=ratios.__getitem__))
    test, tie_break = run_ratio_test(tableau, chosen), OWN_TIE_BREAK.get(rule, procedure.tie)
    leaves = choose_leaving(tableau, chosen, test, tie_break, position.reference)
    limiting = [basis[i] for i in test.ratios] + [chosen] * (test.own is not None)
    return graded(look[1], limiting, chosen if leaves is None else basis[leaves])
