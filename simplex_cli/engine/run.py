"""What lasts from one tableau to the next: the counts, the rule in force, the bases met."""

from collections.abc import Hashable

from simplex_cli.engine.leaving import OWN_TIE_BREAK
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Cycle, ForcedPivot, Phase, PrimalPivot, Snapshot, Stop


class Run:
    def __init__(self, procedure: Procedure, phase: Phase) -> None:
        self.procedure = procedure
        self.rule = procedure.rule
        self._tableaux = 0
        self._pivots = 0
        self._cycle: Cycle | None = None
        self.begin(phase)

    def begin(self, phase: Phase) -> None:
        self._phase = phase
        # The bases met since the point last moved. Only these can return: a move improves f.
        self._stalled: dict[Hashable, tuple[int, ...]] = {}

    @property
    def tie_break(self) -> str:
        return OWN_TIE_BREAK.get(self.rule, self.procedure.tie)

    @property
    def out_of_pivots(self) -> bool:
        return self._pivots >= self.procedure.max_pivots

    def closes_cycle(self, tableau: Tableau) -> bool:
        """Whether the rule has been here before, and so must repeat itself.

        Where ties go by row, the same basis in another row order may lead elsewhere.
        """
        state = tableau.basis if self.tie_break == "row" else frozenset(tableau.basis)
        if state not in self._stalled:
            self._stalled[state] = tableau.basis
            return False
        bases = list(self._stalled.values())[list(self._stalled).index(state) :]
        named = tuple(tuple(tableau.columns[j] for j in basis) for basis in bases)
        self._cycle = Cycle(self._tableaux - len(bases), named)
        self._stalled = {}
        return True

    def snapshot(self, tableau: Tableau, move: PrimalPivot | ForcedPivot | Stop) -> Snapshot:
        """Number the tableau and count its pivot."""
        snapshot = Snapshot(self._tableaux, self._phase, tableau, move, self._cycle)
        self._tableaux += 1
        self._cycle = None
        if not isinstance(move, Stop):
            self._pivots += 1
            if tableau.rows[move.row].rhs != 0:
                self._stalled = {}
        return snapshot
