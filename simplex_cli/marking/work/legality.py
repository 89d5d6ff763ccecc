"""Tells whether a pivot may be made, or a tableau be the last, and if not names the mistake."""

from collections.abc import Iterable, Sequence, Set
from typing import NamedTuple

from simplex_cli.engine.dual import choose_infeasible_row, find_dual_ratios
from simplex_cli.engine.entering import choose_entering, list_improving
from simplex_cli.engine.leaving import OWN_TIE_BREAK, choose_leaving, run_ratio_test
from simplex_cli.engine.pivot import apply_move, price_out
from simplex_cli.model.answer import Finding
from simplex_cli.model.moves import ForcedPivot, RatioTest
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Row, Tableau


class PivotRules(NamedTuple):
    """The pivot rule and the tie-break that are required. With neither, any legal pivot passes."""

    rule: str | None = None
    tie: str | None = None
    # The student's columns from left to right, and the basis that the phase began on.
    order: Sequence[int] = ()
    reference: tuple[int, ...] = ()


def check_pivot(tableau: Tableau, move: ForcedPivot, rules: PivotRules) -> Finding | None:
    row = move.row
    if row is not None and tableau.basis[row] in tableau.artificial and not tableau.rows[row].rhs:
        return None  # an artificial at zero may be pivoted out on any entry
    if tableau.find_violations():
        return _check_infeasible(tableau, move, rules.rule)
    test = run_ratio_test(tableau, move.column)
    return (
        _check_entering(tableau, move.column)
        or _check_leaving(tableau, move, test)
        or _check_rule(tableau, move, test, rules)
    )


def _tell_gain(tableau: Tableau, column: int) -> int:
    """Gives 1 if the column improves and -1 if it worsens. The multiple of M comes first."""
    entries = (row.entries.get(column, 0) for row in (tableau.cost_m, tableau.cost) if row)
    entry = tableau.get_direction(column) * next((d for d in entries if d), 0)
    return (entry < 0) - (entry > 0)


def _check_entering(tableau: Tableau, column: int) -> Finding | None:
    """At an optimum, a column with a zero entry leads to another optimum, which is no error."""
    gain, improving = _tell_gain(tableau, column), list_improving(tableau)
    if gain > 0 or (gain == 0 and not improving):
        return None
    name = tableau.columns[column]
    if not improving:
        return Finding("entering", "past-optimum", name, name)
    reason = "entering-sign" if gain < 0 else "entering-level"
    return Finding("entering", reason, name, name, name_columns(tableau, improving))


def _check_leaving(tableau: Tableau, move: ForcedPivot, test: RatioTest) -> Finding | None:
    row, entering = move.row, tableau.columns[move.column]
    if row is None and test.own == test.step:
        return None
    if row in test.tied and move.to_upper == (row in test.rising):
        return None
    name = entering if row is None else tableau.name_basic(row)
    expected = name_rows(tableau, test.tied) or entering
    if test.step is None:
        return Finding("leaving", "no-ratio", entering, name)
    ratio = test.own if row is None else test.ratios.get(row)
    if ratio is None or (row is not None and move.to_upper != (row in test.rising)):
        return Finding("leaving", "negative-pivot", name, name, expected)
    reason = "zero-ratio" if test.step == 0 else "not-least"
    return Finding("leaving", reason, name, name, expected, working=(ratio, test.step))


def _check_rule(
    tableau: Tableau, move: ForcedPivot, test: RatioTest, rules: PivotRules
) -> Finding | None:
    """Where a rule goes by index, it may be counted in our columns or in the student's."""
    rule, place = rules.rule, {j: k for k, j in enumerate(rules.order)}
    if rule and (entering := choose_entering(tableau, rule)):
        allowed = set(entering.tied)
        if tableau.cost_m and tableau.cost_m.entries:
            alone = choose_entering(tableau._replace(cost=tableau.cost_m, cost_m=None), rule)
            allowed.update(alone.tied if alone else ())
        if rule == "bland":
            allowed = {min(allowed), min(allowed, key=lambda j: place.get(j, j))}
        if move.column not in allowed:
            name, expected = tableau.columns[move.column], name_columns(tableau, sorted(allowed))
            return Finding("off-rule", "rule-entering", rule, name, expected)
    tie_break = OWN_TIE_BREAK.get(rule or "", rules.tie)
    if not tie_break or move.row is None or test.own == test.step:
        return None
    rows = {choose_leaving(tableau, move.column, test, tie_break, rules.reference) or 0}
    if tie_break == "index":
        rows.add(min(test.tied, key=lambda i: place.get(tableau.basis[i], 0)))
    # Many books let an artificial leave first, and x0 must.
    if move.row in rows or tableau.basis[move.row] in tableau.artificial:
        return None
    expected = name_rows(tableau, sorted(rows))
    return Finding("off-rule", "rule-leaving", tie_break, tableau.name_basic(move.row), expected)


def _check_infeasible(tableau: Tableau, move: ForcedPivot, rule: str | None) -> Finding | None:
    row, column, outside = move.row, move.column, tableau.find_violations()
    worst = min(outside, key=outside.__getitem__)
    if column in tableau.artificial:
        if row is None or not apply_move(tableau, move).find_violations():
            return None
        name = tableau.name_basic(row)
        return Finding("leaving", "x0-row", name, name, tableau.name_basic(worst))
    if not (list_improving(tableau) or tableau.cost_m):
        return _check_dual_pivot(tableau, move, rule)
    # Books have many ways to a feasible basis. Each pivots to mend some negative row.
    mended = [i for i, by in outside.items() if column in find_dual_ratios(tableau, i, by > 0)]
    if row in mended or (mended and row is not None and tableau.rows[row].at(column) > 0):
        return None
    value = tableau.rows[worst].value
    return Finding("setup", "infeasible-start", tableau.name_basic(worst), value)


def _check_dual_pivot(tableau: Tableau, move: ForcedPivot, rule: str | None) -> Finding | None:
    row, entering, outside = move.row, tableau.columns[move.column], tableau.find_violations()
    name = entering if row is None else tableau.name_basic(row)
    if row not in outside or move.to_upper != (outside[row] > 0):
        return Finding("leaving", "dual-leaving", name, name, name_rows(tableau, outside))
    ratios = find_dual_ratios(tableau, row, move.to_upper)
    least = [j for j in sorted(ratios) if ratios[j] == min(ratios.values())]
    if move.column not in least:
        reason = "dual-entering" if least else "dual-no-entering"
        return Finding("entering", reason, entering, entering, name_columns(tableau, least) or None)
    leaving = choose_infeasible_row(tableau, rule or "")
    if rule and leaving and row not in leaving.tied:
        return Finding("off-rule", "rule-dual", rule, name, name_rows(tableau, leaving.tied))
    if rule == "bland" and move.column != least[0]:
        return Finding("off-rule", "rule-entering", "bland", entering, tableau.columns[least[0]])
    return None


def check_stop(tableau: Tableau, has_own_objective: bool) -> Finding | None:
    """Finds no fault if the tableau shows an optimum, a ray, or that no point is feasible."""
    if outside := tableau.find_violations():
        if any(not find_dual_ratios(tableau, i, by > 0) for i, by in outside.items()):
            return None
        return Finding("stopped-early", "stops-infeasible", tableau.name_basic(min(outside)))
    improving = list_improving(tableau)
    if improving and has_own_objective:
        improving = tuple(sorted(set(improving) - find_held_columns(tableau)))
    if not has_own_objective and not list_positive_artificials(tableau):
        return Finding("stopped-early", "stops-phase-one")
    if not improving or any(run_ratio_test(tableau, j).step is None for j in improving):
        return None
    return Finding("stopped-early", "stops", name_columns(tableau, improving))


def list_positive_artificials(tableau: Tableau) -> list[str]:
    rows = zip(tableau.basis, tableau.rows, strict=True)
    return [tableau.columns[j] for j, row in rows if j in tableau.artificial and row.rhs > 0]


def sum_artificials(tableau: Tableau) -> Objective:
    return Objective("w", "min", dict.fromkeys(tableau.artificial, ONE))


def release_free(tableau: Tableau, free: Set[int]) -> Tableau:
    """A basic free variable limits nothing, and a nonbasic one moves the way that improves."""
    if not free:
        return tableau
    costs = [row for row in (tableau.cost_m, tableau.cost) if row]
    falling = {j for j in free if next((r.entries[j] for r in costs if j in r.entries), 0) > 0}

    def mirror(row: Row) -> Row:
        return row._replace(entries={j: -a if j in falling else a for j, a in row.entries.items()})

    rows = zip(tableau.basis, tableau.rows, strict=True)
    return tableau._replace(
        rows=tuple(Row({}, 0, 1) if j in free else mirror(row) for j, row in rows),
        cost=mirror(tableau.cost),
        cost_m=tableau.cost_m and mirror(tableau.cost_m),
    )


def find_held_columns(tableau: Tableau) -> frozenset[int]:
    """Finds the columns that would raise an artificial left basic at zero. Winston drops them."""
    if tableau.artificial.isdisjoint(tableau.basis) or tableau.at_upper:
        return frozenset()
    cost = price_out(tableau, sum_artificials(tableau)).cost
    entries = {j: d for j, d in cost.entries.items() if j not in tableau.artificial}
    ended = not cost.rhs and all(d > 0 for d in entries.values())
    return frozenset(entries if ended else ())


def hold_artificials(tableau: Tableau) -> Tableau:
    """In phase 2 an artificial at zero may not rise, which is to have 0 for its upper bound."""
    rows = zip(tableau.basis, tableau.rows, strict=True)
    held = {j: ZERO for j, row in rows if j in tableau.artificial and not row.rhs}
    return tableau._replace(upper={**(tableau.upper or {}), **held}) if held else tableau


def name_columns(tableau: Tableau, columns: Iterable[int]) -> str:
    return ", ".join(tableau.columns[j] for j in columns)


def name_rows(tableau: Tableau, rows: Iterable[int]) -> str:
    return ", ".join(map(tableau.name_basic, rows))
