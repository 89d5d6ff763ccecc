"""What can be done with a tableau, with the facts that decided it."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.problem import Limit

# A rule's rating of a column. Under Big-M it has two parts, compared in order: that of the
# multiple of M, and that of the rest. None is infinitely good.
Score = tuple[Fraction, ...] | None


class Entering(NamedTuple):
    """The entering column, and the candidates that it was picked from."""

    column: int
    rule: str
    # Every column that may legally enter.
    candidates: tuple[int, ...]
    # Those that the rule rates as highly as the pick, the pick included.
    tied: tuple[int, ...]
    score: Callable[[int], Score]


class RatioTest(NamedTuple):
    # For each row that limits the entering column, how far it lets it move.
    ratios: Mapping[int, Fraction]
    # The rows whose ratio is the step: any of them may legally leave.
    tied: tuple[int, ...]
    # The least of all limits. None if nothing stops the column.
    step: Limit
    # Under the bounded method: the entering column's own range, and the limiting rows whose
    # basic variable rises to its upper bound.
    own: Limit = None
    rising: frozenset[int] = frozenset()


class PrimalPivot(NamedTuple):
    entering: Entering
    test: RatioTest
    # None for a flip: the column crosses to its other bound, and the basis stays.
    row: int | None
    tie_break: str

    @property
    def column(self) -> int:
        return self.entering.column

    @property
    def to_upper(self) -> bool:
        return self.row in self.test.rising


class Leaving(NamedTuple):
    """The row that the dual simplex picks, and the candidates that it was picked from."""

    row: int
    rule: str
    candidates: tuple[int, ...]
    tied: tuple[int, ...]
    # Its basic variable is above its upper bound, not below 0.
    to_upper: bool


class DualPivot(NamedTuple):
    leaving: Leaving
    # |d_j / a_rj| for each column that can move the leaving variable towards its bound.
    ratios: Mapping[int, Fraction]
    # The columns with the smallest ratio: any of them may legally enter, and the first does.
    tied: tuple[int, ...]

    @property
    def row(self) -> int:
        return self.leaving.row

    @property
    def column(self) -> int:
        return self.tied[0]

    @property
    def to_upper(self) -> bool:
        return self.leaving.to_upper


class ForcedPivot(NamedTuple):
    """A pivot that no rule picked: one that was asked for, x0's entry, or an artificial's exit."""

    cause: Literal["asked", "x0", "artificial"]
    # None for a flip.
    row: int | None
    column: int
    to_upper: bool = False
    # What the ratio test would have said, if the pivot was asked for on a feasible tableau.
    test: RatioTest | None = None


class Stop(NamedTuple):
    """Why no pivot is made. "feasible" and "lost" end a phase, and the others the run.

    "lost" is a basis that is neither feasible nor dual feasible.
    """

    reason: Literal["optimal", "unbounded", "infeasible", "cycling", "limit", "feasible", "lost"]
    # The column that has no ratio, if unbounded.
    entering: Entering | None = None
    # The row that has no ratio, if the dual simplex finds the problem infeasible.
    leaving: Leaving | None = None


Move = PrimalPivot | DualPivot | ForcedPivot
