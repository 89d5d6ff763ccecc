"""Upper bounds by substitution: x = u - x', so that every nonbasic variable is at 0."""

from collections.abc import Set

from simplex_cli.model.moves import DualPivot, Leaving, Move, PrimalPivot, RatioTest, Stop
from simplex_cli.model.problem import ZERO
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.text import find_unused_name
from simplex_cli.model.trace import Snapshot


def add_prime(name: str, tableau: Tableau) -> str:
    return find_unused_name(f"{name}'", tableau.columns)


def substitute_step(snapshot: Snapshot, primed: Set[int]) -> tuple[Snapshot, int | None]:
    """Rewrite a step in the primed variables, and find any column that reaches its upper bound."""
    tableau = snapshot.tableau
    rows = {i for i, basic in enumerate(tableau.basis) if basic in primed}
    move = _substitute_move(snapshot.move, rows)
    reaching = None
    if not isinstance(move, Stop) and (move.row is None or move.to_upper):
        reaching = move.column if move.row is None else tableau.basis[move.row]
    return snapshot._replace(tableau=substitute_tableau(tableau, primed), move=move), reaching


def substitute_tableau(tableau: Tableau, primed: Set[int]) -> Tableau:
    def negate_primed(row: Row) -> Row:
        return row._replace(entries={j: -a if j in primed else a for j, a in row.entries.items()})

    def substitute_basic(row: Row, basic: int) -> Row:
        """x + a . y = b becomes x' - a . y = u - b."""
        if basic not in primed:
            return row
        top, scale = (tableau.get_bound(basic) or ZERO).as_integer_ratio()
        entries = {j: -a * scale for j, a in row.entries.items()}
        return Row(entries, top * row.denominator - row.rhs * scale, row.denominator * scale)

    names = enumerate(tableau.columns)
    return tableau._replace(
        columns=tuple(add_prime(name, tableau) if j in primed else name for j, name in names),
        rows=tuple(map(substitute_basic, map(negate_primed, tableau.rows), tableau.basis)),
        cost=negate_primed(tableau.cost),
        at_upper=frozenset(),
    )


def _substitute_move(move: Move | Stop, rows: Set[int]) -> Move | Stop:
    """In these rows, rising to the upper bound and falling to 0 change places."""

    def swap_rising(old: RatioTest) -> RatioTest:
        return old._replace(rising=old.rising ^ (old.ratios.keys() & rows))

    def swap_bound(old: Leaving) -> Leaving:
        return old._replace(to_upper=old.to_upper != (old.row in rows))

    if isinstance(move, PrimalPivot):
        return move._replace(test=swap_rising(move.test))
    if isinstance(move, DualPivot):
        return move._replace(leaving=swap_bound(move.leaving))
    if isinstance(move, Stop):
        return move._replace(leaving=move.leaving and swap_bound(move.leaving))
    to_upper = move.to_upper != (move.row in rows)
    return move._replace(to_upper=to_upper, test=move.test and swap_rising(move.test))
