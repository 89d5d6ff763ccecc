"""The ratio test, and the ways to break its ties."""

from fractions import Fraction

from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import RatioTest

# These rules owe their termination to their own way of breaking ties.
OWN_TIE_BREAK = {"bland": "index", "lexicographic": "lexicographic"}


def ratio_test(tableau: Tableau, column: int) -> RatioTest:
    """b_i / a_ie over a_ie > 0. The entry must be positive, not the ratio: 0/1 counts."""
    ratios = {
        i: Fraction(row.rhs, entry)
        for i, row in enumerate(tableau.rows)
        if (entry := row.entries.get(column, 0)) > 0
    }
    least = min(ratios.values(), default=None)
    return RatioTest(ratios, tuple(i for i, ratio in ratios.items() if ratio == least))


def choose_leaving(
    tableau: Tableau, column: int, tied: tuple[int, ...], tie_break: str, reference: tuple[int, ...]
) -> int:
    """One of the tied rows. `reference` is the basis that the lexicographic order is read on."""
    if tie_break == "index":
        return min(tied, key=tableau.basis.__getitem__)
    if tie_break == "lexicographic":
        for compared in reference:
            if len(tied) == 1:
                break
            scaled = {i: _scaled_entry(tableau, i, compared, column) for i in tied}
            least = min(scaled.values())
            tied = tuple(i for i in tied if scaled[i] == least)
    return tied[0]


def _scaled_entry(tableau: Tableau, i: int, j: int, entering: int) -> Fraction:
    """a_ij / a_ie"""
    row = tableau.rows[i]
    entry = row.denominator if j == tableau.basis[i] else row.entries.get(j, 0)
    return Fraction(entry, row.entries[entering])
