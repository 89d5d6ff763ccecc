"""The dual simplex loop, and its two choices."""

from fractions import Fraction

from simplex_cli.engine.pivot import apply_move
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.model.moves import DualPivot, Leaving, Stop
from simplex_cli.model.tableau import Tableau


def run_dual_simplex(tableau: Tableau, run: Run) -> Pivoting:
    """Assumes a dual feasible tableau: no column improves."""
    run.forget_bases()
    while True:
        if run.stops_at_cycle(tableau, dual=True):
            return tableau, Stop("cycling")

        leaving = choose_infeasible_row(tableau, run.rule)
        if leaving is None:
            return tableau, Stop("optimal")

        ratios = find_dual_ratios(tableau, leaving.row, leaving.to_upper)
        if not ratios:
            return tableau, Stop("infeasible", leaving=leaving)
        if run.out_of_pivots:
            return tableau, Stop("limit")

        least = min(ratios.values())
        move = DualPivot(leaving, ratios, tuple(j for j in sorted(ratios) if ratios[j] == least))
        yield run.record(tableau, move, improves=least > 0)
        tableau = apply_move(tableau, move)


def choose_infeasible_row(tableau: Tableau, rule: str) -> Leaving | None:
    """Picks the variable farthest outside its bounds, or under Bland's rule the first outside.

    Ties go to the first variable, so the order of the rows never matters.
    """
    outside = tableau.find_violations()
    if not outside:
        return None
    candidates = tuple(sorted(outside, key=tableau.basis.__getitem__))
    worst = max(map(abs, outside.values()))
    farthest = tuple(i for i in candidates if abs(outside[i]) == worst)
    tied = candidates[:1] if rule == "bland" else farthest
    return Leaving(tied[0], rule, candidates, tied, to_upper=outside[tied[0]] > 0)


def find_dual_ratios(tableau: Tableau, row: int, to_upper: bool) -> dict[int, Fraction]:
    """|d_j / a_rj| over a_rj < 0. An upper bound on either variable reverses that sign."""
    barred, cost, (entries, _, denominator) = tableau.find_barred(), tableau.cost, tableau.rows[row]
    return {
        j: Fraction(abs(cost.entries.get(j, 0)) * denominator, abs(a) * cost.denominator)
        for j, a in entries.items()
        if (a * tableau.get_direction(j) > 0) == to_upper and j not in barred
    }
