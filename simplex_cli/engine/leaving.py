"""The ratio test, and the ways to break its ties."""

from fractions import Fraction

from simplex_cli.model.moves import RatioTest
from simplex_cli.model.tableau import Tableau, make_fraction

# These rules owe their termination to their own way of breaking ties.
OWN_TIE_BREAK = {"bland": "index", "lexicographic": "lexicographic"}


def run_ratio_test(tableau: Tableau, column: int) -> RatioTest:
    """b_i / a_ie over a_ie > 0. The entry must be positive, not the ratio: 0/1 counts.

    With upper bounds there are two more limits: (u_i - b_i) / -a_ie over a_ie < 0, and the column's
    own range. If the column falls from its upper bound, each a_ie counts with the other sign.
    """
    direction = tableau.get_direction(column)
    ratios, rising = {}, set()
    for i, row in enumerate(tableau.rows):
        if column not in row.entries:
            continue
        entry = direction * row.entries[column]
        if entry > 0:
            ratios[i] = make_fraction(row.rhs, entry)
        elif (bound := tableau.get_bound(tableau.basis[i])) is not None:
            ratios[i] = (row.rhs - bound * row.denominator) / entry
            rising.add(i)
    own = tableau.get_bound(column)
    step = min(ratios.values() if own is None else (own, *ratios.values()), default=None)
    tied = tuple(i for i, ratio in ratios.items() if ratio == step)
    return RatioTest(ratios, tied, step, own, frozenset(rising))


def choose_leaving(
    tableau: Tableau, column: int, test: RatioTest, tie_break: str, reference: tuple[int, ...]
) -> int | None:
    """Picks one of the tied rows, or None for a flip, which wins a tie since it needs no pivot.

    The lexicographic rule compares the rows in the columns of the basis `reference`.
    """
    tied = test.tied
    if test.step == test.own:
        return None
    if tie_break == "x0":
        return next(i for i in tied if tableau.basis[i] in tableau.artificial)
    if tie_break == "index":
        return min(tied, key=tableau.basis.__getitem__)
    if tie_break == "lexicographic":
        for compared in reference:
            if len(tied) == 1:
                break
            scaled = {i: _scale_entry(tableau, i, compared, column) for i in tied}
            least = min(scaled.values())
            tied = tuple(i for i in tied if scaled[i] == least)
    return tied[0]


def _scale_entry(tableau: Tableau, i: int, j: int, entering: int) -> Fraction:
    """a_ij / a_ie"""
    row = tableau.rows[i]
    entry = row.denominator if j == tableau.basis[i] else row.entries.get(j, 0)
    return Fraction(entry, row.entries[entering])
