"""One way to understand a student's work so far."""

from collections.abc import Mapping
from typing import NamedTuple

from simplex_cli.marking.work.goals import RowGoal
from simplex_cli.marking.work.legality import hold_artificials, release_free
from simplex_cli.marking.work.parsed_tableau import Arrangement
from simplex_cli.model.answer import Finding
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau

# A tableau for each objective's row. They share their other rows.
State = tuple[Tableau, ...]


class ReadTableau(NamedTuple):
    """One written tableau, as it was understood."""

    # Where each constraint's row is written, from 1.
    rows: tuple[int, ...]
    states: tuple[State, ...]
    # The column that entered to make it.
    entered: int | None


class WorkReading(NamedTuple):
    form: StandardForm
    columns: Mapping[str, int]
    arrangement: Arrangement
    goals: tuple[RowGoal, ...]
    # The last tableau as written; then, where they differ, as corrected, and as it truly is.
    states: tuple[State, ...]
    findings: tuple[Finding, ...] = ()
    # The cells that are wrong, and the other faults. The reading with the fewest is taken.
    misfits: int = 0
    # Between equals, the one with fewer unusual conventions is.
    unusual: int = 0
    rounded: bool = False
    # The number of the last whole tableau, and the bases and bounds of those pivoted on.
    last: int = 0
    path: tuple[object, ...] = ()
    # The student's columns from left to right, and the basis that the objective began on.
    order: tuple[int, ...] = ()
    reference: tuple[int, ...] = ()
    # Faults that have been reported, and show again in each later tableau.
    known: frozenset[object] = frozenset()
    # The columns of free variables that are not split in two.
    free: frozenset[int] = frozenset()
    seen: tuple[ReadTableau, ...] = ()

    @property
    def tableau(self) -> Tableau:
        return self.states[0][0]

    def combine_rows(self, state: State) -> Tableau:
        """The tableau that pivots are chosen on.

        Rows w and z together work as Big-M's two parts.
        """
        kinds = [goal.kind for goal in self.goals]
        if "artificial" in kinds and "own" in kinds:
            return state[kinds.index("own")]._replace(cost_m=state[kinds.index("artificial")].cost)
        return state[kinds.index("dual") if "dual" in kinds else 0]

    def apply_limits(self, state: State) -> Tableau:
        """As `judged`, with the limits that each variable truly has."""
        tableau = release_free(self.combine_rows(state), self.free)
        return hold_artificials(tableau) if self.in_phase_two else tableau

    @property
    def in_phase_two(self) -> bool:
        return [goal.kind for goal in self.goals] == ["own"]

    def add_findings(self, *findings: Finding, misfits: int | None = None) -> "WorkReading":
        count = len(findings) if misfits is None else misfits
        return self._replace(findings=self.findings + findings, misfits=self.misfits + count)
