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

    @property
    def tableau(self) -> Tableau:
        return self.states[0][0]


class WorkReading(NamedTuple):
    form: StandardForm
    columns: Mapping[str, int]
    arrangement: Arrangement
    goals: tuple[RowGoal, ...]
    # The last tableau as written; then, where they differ, with its own slips mended, and with all.
    states: tuple[State, ...]
    findings: tuple[Finding, ...] = ()
    # The count of wrong cells and other faults. The reading with the fewest is taken.
    mismatches: int = 0
    # The count of unusual conventions, which breaks ties.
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
        """Gives the tableau that pivots are chosen on. Rows w and z work as Big-M's two parts."""
        kinds = [goal.kind for goal in self.goals]
        if "artificial" in kinds and "own" in kinds:
            return state[kinds.index("own")]._replace(cost_m=state[kinds.index("artificial")].cost)
        return state[kinds.index("dual") if "dual" in kinds else 0]

    def apply_limits(self, state: State) -> Tableau:
        """Combines the rows, frees the free variables, and in phase 2 holds the artificials."""
        tableau = release_free(self.combine_rows(state), self.free)
        return hold_artificials(tableau) if self.in_phase_two else tableau

    @property
    def in_phase_two(self) -> bool:
        return [goal.kind for goal in self.goals] == ["own"]

    @property
    def has_own_objective(self) -> bool:
        return any(goal.kind not in ("artificial", "dual") for goal in self.goals)

    def add_findings(self, *findings: Finding, mismatches: int | None = None) -> "WorkReading":
        count = len(findings) if mismatches is None else mismatches
        return self._replace(findings=self.findings + findings, mismatches=self.mismatches + count)
