"""The entering rules. Each rates an improving column; the first of the best enters."""

from collections.abc import Callable
from fractions import Fraction

from simplex_cli.engine.leaving import ratio_test
from simplex_cli.model.problem import ZERO
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Entering

# None is infinitely good.
Score = Fraction | None


def improving_columns(tableau: Tableau) -> tuple[int, ...]:
    """Every column that may legally enter: d_j < 0, and not artificial."""
    costs = tableau.cost.entries
    return tuple(sorted(j for j, d in costs.items() if d < 0 and j not in tableau.artificial))


def _largest_coefficient(tableau: Tableau, column: int) -> Score:
    """|d_j|"""
    return -tableau.cost.at(column)


def _no_preference(tableau: Tableau, column: int) -> Score:
    """Bland's rule takes the first improving column, whatever its size."""
    return ZERO


def _greatest_improvement(tableau: Tableau, column: int) -> Score:
    """|d_j| times the step that the ratio test allows."""
    test = ratio_test(tableau, column)
    return -tableau.cost.at(column) * test.ratios[test.tied[0]] if test.tied else None


def _steepest_edge(tableau: Tableau, column: int) -> Score:
    """d_j^2 / (1 + |column j|^2): the square keeps it rational."""
    length = 1 + sum(row.at(column) ** 2 for row in tableau.rows if column in row.entries)
    return tableau.cost.at(column) ** 2 / length


RULES: dict[str, Callable[[Tableau, int], Score]] = {
    "dantzig": _largest_coefficient,
    "bland": _no_preference,
    "lexicographic": _largest_coefficient,
    "greatest": _greatest_improvement,
    "steepest": _steepest_edge,
}


def choose_entering(tableau: Tableau, rule: str) -> Entering | None:
    """None if no column improves."""
    candidates = improving_columns(tableau)
    if not candidates:
        return None
    scores = {j: RULES[rule](tableau, j) for j in candidates}
    finite = [score for score in scores.values() if score is not None]
    best = max(finite) if len(finite) == len(scores) else None
    tied = tuple(j for j in candidates if scores[j] == best)
    return Entering(tied[0], rule, candidates, tied, best)
