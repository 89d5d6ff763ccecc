"""A run keeps its whole tableau, unless that is large and will not be shown."""

from typing import TYPE_CHECKING

from simplex_cli.engine.pivot import apply_move
from simplex_cli.engine.run import Run
from simplex_cli.model.moves import PrimalPivot
from simplex_cli.model.tableau import Tableau

if TYPE_CHECKING:
    from simplex_cli.engine.inverse import BasisInverse

# A tableau of fewer machine words than this is quicker to pivot whole.
LARGE = 10_000
# Its size is measured once in so many pivots.
_MEASURE_EVERY = 8


class TableauStorage:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._inverse: BasisInverse | None = None

    def fill_column(self, tableau: Tableau, column: int) -> Tableau:
        is_due = self._inverse is None and self._run.tableaux % _MEASURE_EVERY == 0
        if is_due and self._should_use_inverse(tableau):
            from simplex_cli.engine.inverse import BasisInverse

            self._inverse = BasisInverse(self._run.phase, tableau)
        return self._inverse.fill_column(tableau, column) if self._inverse else tableau

    def apply_move(self, tableau: Tableau, move: PrimalPivot) -> Tableau:
        if self._inverse is None or move.row is None:
            return apply_move(tableau, move)
        return self._inverse.pivot(tableau, move.row, move.column)

    def fill_all(self, tableau: Tableau) -> Tableau:
        return self._inverse.fill_all(tableau) if self._inverse else tableau

    def _should_use_inverse(self, tableau: Tableau) -> bool:
        """Only Dantzig's and Bland's rules need no more of the rows than one column."""
        rows, plain = tableau.rows, tableau.upper is None and tableau.cost_m is None
        if not (self._run.pivots_only and plain and self._run.rule in ("dantzig", "bland")):
            return False
        words = sum(len(row.entries) * (1 + row.denominator.bit_length() // 60) for row in rows)
        return words >= LARGE
