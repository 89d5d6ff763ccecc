"""Recognises scratch work: a repeated tableau, or one that is half-way through a pivot."""

from collections.abc import Hashable, Iterable, Sequence, Set
from fractions import Fraction

from simplex_cli.handins.row_words import is_objective_name, is_rhs_name
from simplex_cli.handins.work_page import Display
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.work import WrittenTableau

# A cell's column, its value and its multiple of M.
_Term = tuple[Hashable, Fraction, Fraction]


def is_scratch(tableau: WrittenTableau, used: Sequence[Display], ahead: Sequence[Display]) -> bool:
    """Scratch work repeats a tableau, or has only multiples of rows of the last and a later one."""
    if any(tableau.rows == old.tableau.rows for old in used):
        return True
    last = used[-1].tableau
    height = len(last.rows)
    later = [x for _, x, _ in ahead[: 2 * height + 2] if len(x.rows) == height]
    # Between tableaux that are two pivots apart, a row that was not updated is a slip.
    later = [x for x in later if _count_entered(last, x) < 2]
    is_whole = len(tableau.rows) == height and len(tableau.heads) <= len(last.heads)
    own, old = _scale_by_place(tableau), _scale_by_place(last)
    if old >= own or any(_is_between(own, old, _scale_by_place(x), is_whole) for x in later):
        return True
    # The columns may change places from one tableau to the next, and some may be left out.
    for new in later if _has_names(tableau) and _has_names(last) else ():
        skipped = _find_substituted(tableau, new)
        own, old, rows = (_scale_by_name(x, skipped) for x in (tableau, last, new))
        if _is_between(own, old, rows, is_whole and not skipped):
            return True
    return False


def _count_entered(old: WrittenTableau, new: WrittenTableau) -> int:
    nonbasic = set(old.heads) - {row.label for row in old.rows}
    return sum(row.label in nonbasic and not is_objective_name(row.label) for row in new.rows)


def _is_between(own: Set[object], old: Set[object], new: Set[object], is_whole: bool) -> bool:
    """A whole tableau that has only new rows is the next one itself."""
    return old | new >= own and not (is_whole and new >= own)


def _has_names(tableau: WrittenTableau) -> bool:
    return not tableau.dictionary and len(set(tableau.heads)) == len(tableau.heads)


def _find_substituted(tableau: WrittenTableau, later: WrittenTableau) -> set[str]:
    """Once x = u - x' is substituted, that column and the right-hand side have other numbers."""
    renamed = set(tableau.heads) ^ set(later.heads)
    pairs = {name for x in renamed if f"{x}'" in renamed for name in (x, f"{x}'")}
    return pairs and pairs | set(filter(is_rhs_name, tableau.heads))


def _scale_by_place(tableau: WrittenTableau) -> set[object]:
    rows = set()
    for label, cells in tableau.rows:
        keys = tableau.heads if tableau.dictionary else range(-len(cells), 0)
        terms: list[_Term] = [(x, c.value, c.m) for x, c in zip(keys, cells, strict=True) if c]
        rows.add(_scale([*terms, (label, -ONE, ZERO)] if tableau.dictionary else terms))
    return rows


def _scale_by_name(tableau: WrittenTableau, skipped: Set[str]) -> set[object]:
    """A basic variable that has no column is given its 1."""
    rows = set()
    for label, cells in tableau.rows:
        pairs = zip(tableau.heads, cells, strict=True)
        terms: list[_Term] = [(x, c.value, c.m) for x, c in pairs if c and x != "cB"]
        if label not in tableau.heads and not is_objective_name(label):
            terms.append((label, ONE, ZERO))
        rows.add(_scale(term for term in terms if term[0] not in skipped))
    return rows


def _scale(terms: Iterable[_Term]) -> object:
    """Gives a row's nonzero entries at the scale that makes the largest 1."""
    kept = [term for term in terms if any(term[1:])]
    scale = max((abs(value) for _, value, _ in kept), default=0) or 1
    sign = 1 if min(kept, key=lambda term: str(term[0]), default=(0, 0))[1] > 0 else -1
    return frozenset((key, sign * a / scale, sign * m / scale) for key, a, m in kept)
