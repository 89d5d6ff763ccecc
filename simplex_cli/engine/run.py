"""What lasts from one tableau to the next: the counts, the rule in force, the bases met."""

from collections.abc import Generator, Hashable, Iterable

from simplex_cli.engine.leaving import OWN_TIE_BREAK
from simplex_cli.model.moves import Move, Stop
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Cycle, Event, Phase, Snapshot

# Yields each tableau that is pivoted on. The one it stops at is returned without a snapshot,
# because the caller may have pivots of its own to make on it.
Pivoting = Generator[Event, None, tuple[Tableau, Stop]]


class Run:
    def __init__(self, procedure: Procedure, phase: Phase, pivots_only: bool = False) -> None:
        """With `pivots_only`, the caller reads no tableau but those at which the run stops."""
        self.pivots_only = pivots_only
        self.procedure = procedure
        self.rule = procedure.rule
        self.phase = phase
        self.tableaux = 0
        self._pivots = 0
        self._cycle: Cycle | None = None
        # The bases met since the objective last changed. Only these can return.
        self._stalled: dict[Hashable, tuple[int, ...]] = {}

    @property
    def out_of_pivots(self) -> bool:
        return self._pivots >= self.procedure.max_pivots

    @property
    def _tie_break(self) -> str:
        return OWN_TIE_BREAK.get(self.rule, self.procedure.tie)

    def choose_tie_break(self, tableau: Tableau, tied: Iterable[int]) -> str:
        """x0 leaves as soon as it can. No other artificial gets a preference."""
        auxiliary = self.procedure.method == "auxiliary"
        if auxiliary and any(tableau.basis[i] in tableau.artificial for i in tied):
            return "x0"
        return self._tie_break

    def forget_bases(self) -> None:
        self._stalled = {}

    def stops_at_cycle(self, tableau: Tableau, dual: bool = False) -> bool:
        """A rule that meets a basis again must repeat itself, so it stops or gives way to Bland's.

        If ties go to the top row, the same basis in another row order may lead elsewhere.
        """
        by_row = self._tie_break == "row" and not dual
        state = (tableau.basis if by_row else frozenset(tableau.basis), tableau.at_upper)
        if state not in self._stalled:
            self._stalled[state] = tableau.basis
            return False
        bases = list(self._stalled.values())[list(self._stalled).index(state) :]
        named = tuple(tuple(tableau.columns[j] for j in basis) for basis in bases)
        self._cycle = Cycle(self.tableaux - len(bases), named, dual)
        self.forget_bases()
        if self.procedure.on_cycle == "bland":
            self.rule = "bland"
        return self.procedure.on_cycle == "stop"

    def record(self, tableau: Tableau, move: Move | Stop, improves: bool = False) -> Snapshot:
        """Numbers the tableau and counts its pivot. No basis returns after one that `improves`."""
        snapshot = Snapshot(self.tableaux, self.phase, tableau, move, self._cycle)
        self.tableaux += 1
        self._pivots += not isinstance(move, Stop)
        self._cycle = None
        if improves:
            self.forget_bases()
        return snapshot
