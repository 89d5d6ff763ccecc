"""What happened, step by step. Steps hold facts, never sentences."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.standard_form import Equation, Objective, StandardForm
from simplex_cli.model.tableau import Tableau


class Entering(NamedTuple):
    """The entering column, and the field it was picked from."""

    column: int
    rule: str
    candidates: tuple[int, ...]
    # The candidates that the rule rates as highly as the pick, the pick included.
    tied: tuple[int, ...]
    # The rule's rating of the pick; None is infinite.
    score: Fraction | None


class RatioTest(NamedTuple):
    # b_i / a_ie for each row whose entry a_ie is positive.
    ratios: Mapping[int, Fraction]
    # The rows with the smallest ratio: any of them may legally leave.
    tied: tuple[int, ...]


class PrimalPivot(NamedTuple):
    entering: Entering
    test: RatioTest
    row: int
    tie_break: str

    @property
    def column(self) -> int:
        return self.entering.column

    @property
    def step(self) -> Fraction:
        return self.test.ratios[self.row]


class ForcedPivot(NamedTuple):
    """An artificial that is still basic at zero is pivoted out."""

    row: int
    column: int


class Cycle(NamedTuple):
    # The number of the tableau that comes round again.
    start: int
    # The basis of that tableau and of each one up to its return.
    bases: tuple[tuple[str, ...], ...]

    @property
    def length(self) -> int:
        return len(self.bases)


class Stop(NamedTuple):
    """Why no pivot is made. `entering` is the column that has no ratio, if unbounded."""

    reason: Literal["optimal", "unbounded", "cycling", "limit"]
    entering: Entering | None = None


class Phase(NamedTuple):
    number: int
    objective: Objective


class Pivot(NamedTuple):
    """What is kept of a pivot once its tableau is gone."""

    tableau: int
    kind: Literal["primal", "forced"]
    phase: int
    entering: str
    leaving: str
    # The step was zero: the basis changed and the point did not.
    degenerate: bool


class Snapshot(NamedTuple):
    """A tableau and what was done with it."""

    number: int
    phase: Phase
    tableau: Tableau
    move: PrimalPivot | ForcedPivot | Stop
    # The cycle that this tableau closes.
    cycle: Cycle | None = None

    @property
    def objective_value(self) -> Fraction:
        return -self.phase.objective.sign * self.tableau.cost.value

    @property
    def pivot(self) -> Pivot | None:
        move, tableau = self.move, self.tableau
        if isinstance(move, Stop):
            return None
        return Pivot(
            self.number,
            "primal" if isinstance(move, PrimalPivot) else "forced",
            self.phase.number,
            tableau.columns[move.column],
            tableau.basic_name(move.row),
            degenerate=tableau.rows[move.row].rhs == 0,
        )


class Start(NamedTuple):
    """The first basis, over the standard form's columns and any artificial ones."""

    phase: Phase
    columns: tuple[str, ...]
    equations: tuple[Equation, ...]
    basis: tuple[int, ...]
    artificial: frozenset[int]


class PhaseTwo(NamedTuple):
    """The artificial columns go, with any redundant rows, and the objective comes back."""

    phase: Phase
    redundant: tuple[str, ...]


Event = Start | Snapshot | PhaseTwo


class Trace(NamedTuple):
    """A run that can be made again, so that no run has to be held in memory."""

    form: StandardForm
    replay: Callable[[], Iterator[Event]]
