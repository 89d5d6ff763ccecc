"""The entering rules. Each scores the improving columns, and the first with the best enters."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

from simplex_cli.engine.leaving import run_ratio_test
from simplex_cli.model.moves import Entering, Score
from simplex_cli.model.tableau import Row, Tableau


def list_improving(tableau: Tableau) -> tuple[int, ...]:
    """Lists every column that may legally enter.

    Under Big-M the multiple of M comes first. If no column improves it and an artificial is still
    positive, none may enter. Otherwise the columns with no multiple of M are judged as usual.
    """
    cost, cost_m = tableau.cost, tableau.cost_m
    if cost_m is None:
        return _list_improving(tableau, cost)
    if (columns := _list_improving(tableau, cost_m)) or cost_m.rhs:
        return columns
    return tuple(j for j in _list_improving(tableau, cost) if j not in cost_m.entries)


def _list_improving(tableau: Tableau, cost: Row) -> tuple[int, ...]:
    """A column at zero improves if d_j < 0, and one at its upper bound if d_j > 0."""
    barred, falling = tableau.find_barred(), tableau.at_upper
    gaining = (j for j, d in cost.entries.items() if (d < 0) != (j in falling) and j not in barred)
    return tuple(sorted(gaining))


def _score_coefficient(tableau: Tableau, column: int) -> tuple[Fraction, ...]:
    """|d_j|: what f loses per unit that the column moves."""
    cost, cost_m = tableau.cost, tableau.cost_m
    gain = Fraction(-tableau.get_direction(column) * cost.entries.get(column, 0), cost.denominator)
    return (gain,) if cost_m is None else (-cost_m.at(column), gain)


def _score_equally(tableau: Tableau, column: int) -> Score:
    """Bland's rule takes the first improving column, whatever its size."""
    return ()


def _score_improvement(tableau: Tableau, column: int) -> Score:
    """|d_j| times the step that the ratio test allows."""
    step = run_ratio_test(tableau, column).step
    return None if step is None else tuple(g * step for g in _score_coefficient(tableau, column))


def _score_steepness(tableau: Tableau, column: int) -> Score:
    """d_j^2 / (1 + |column j|^2): the square keeps it rational."""
    length = 1 + sum(row.at(column) ** 2 for row in tableau.rows if column in row.entries)
    return tuple(g * abs(g) / length for g in _score_coefficient(tableau, column))


RULES: dict[str, Callable[[Tableau, int], Score]] = {
    "dantzig": _score_coefficient,
    "bland": _score_equally,
    "lexicographic": _score_coefficient,
    "greatest": _score_improvement,
    "steepest": _score_steepness,
}


def choose_entering(tableau: Tableau, rule: str) -> Entering | None:
    """Returns None if no column improves."""
    candidates = list_improving(tableau)
    if not candidates:
        return None
    score = partial(RULES[rule], tableau)
    scores: dict[int, Any]
    if RULES[rule] is _score_coefficient and tableau.cost_m is None:
        # The entries share a denominator, so no fraction need be made to compare them.
        scores = {j: abs(tableau.cost.entries[j]) for j in candidates}
    else:
        scores = {j: score(j) for j in candidates}
    best = None if None in scores.values() else max(scores.values())
    tied = tuple(j for j in candidates if scores[j] == best)
    return Entering(tied[0], rule, candidates, tied, score)
