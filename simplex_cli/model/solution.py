"""Verdicts and their certificates, in the user's own variables."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.errors import Note
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable, Vector
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.trace import Cycle, Pivot, Snapshot, Trace


class Optimum(NamedTuple):
    objective: Fraction
    values: Vector
    # The change in the objective per unit of each constraint's right-hand side.
    duals: Vector


class Ray(NamedTuple):
    """The points foot + t * direction, for t >= 0."""

    foot: Vector
    direction: Vector


class Contradiction(NamedTuple):
    """Weighted constraints whose sum no point within the bounds can meet.

    A positive weight takes its row's upper limit and a negative one its lower limit, so the sum
    reads `coefficients . x <= limit`. Within the bounds its left side is at least `least`.
    """

    weights: Vector
    coefficients: Vector
    limit: Fraction
    least: Fraction


class CrossedLimits(NamedTuple):
    """A variable or a range whose lower limit is above its upper one."""

    item: Variable | Constraint


class Pin(NamedTuple):
    """A sum of multiples of the last tableau's rows, which keeps some columns from moving.

    The sum of terms[j] x_j is the same at every optimal point. Each x_j is at the bound that makes
    its term least, so none can move. The exception is a free variable's two halves, if they are the
    columns `held`: the sum then shows that their difference cannot move one way.
    """

    held: tuple[int, ...]
    terms: Mapping[int, Fraction]


class Uniqueness(NamedTuple):
    """A second optimum, if there is one; with `direction`, a whole ray of them."""

    alternative: Vector | None = None
    direction: Vector | None = None
    # Why no column whose reduced cost is zero leads to a second optimum.
    pins: tuple[Pin, ...] = ()

    @property
    def unique(self) -> bool:
        return self.alternative is None


Certificate = Optimum | Ray | Contradiction | CrossedLimits


@dataclass(frozen=True)
class Outcome:
    """A verdict, by whatever method. Each method's subclass adds the record of its run."""

    problem: Problem
    procedure: Procedure
    status: str
    # None where the run stopped short: cycling, or a limit.
    certificate: Certificate | None
    pivots: tuple[Pivot, ...]
    notes: tuple[Note, ...]
    # The last basis has a basic variable at a bound.
    degenerate: bool
    _: KW_ONLY
    cycle: Cycle | None = None
    # The equations that the run found to follow from the others.
    redundant: tuple[str, ...] = ()
    # None until an optimum's uniqueness has been looked into.
    uniqueness: Uniqueness | None = None

    @property
    def last_number(self) -> int:
        """The number of the last tableau, or table, that `--tableau` can name."""
        raise NotImplementedError

    @property
    def optimum(self) -> Optimum | None:
        return self.certificate if isinstance(self.certificate, Optimum) else None

    @property
    def objective(self) -> Fraction | None:
        return self.optimum.objective if self.optimum else None

    @property
    def duals(self) -> Vector | None:
        return self.optimum.duals if self.optimum else None

    @property
    def unique(self) -> bool | None:
        return self.uniqueness.unique if self.uniqueness else None

    @property
    def alternative(self) -> Vector | None:
        return self.uniqueness.alternative if self.uniqueness else None

    @property
    def ray(self) -> Vector | None:
        return self.certificate.direction if isinstance(self.certificate, Ray) else None

    @property
    def values(self) -> Vector | None:
        """The optimal point, or the foot of the ray."""
        if isinstance(self.certificate, Ray):
            return self.certificate.foot
        return self.optimum.values if self.optimum else None

    @property
    def farkas(self) -> Vector | None:
        """A weight per constraint that proves infeasibility. All are 0 if two limits cross."""
        if isinstance(self.certificate, CrossedLimits):
            return {constraint.name: ZERO for constraint in self.problem.constraints}
        return self.certificate.weights if isinstance(self.certificate, Contradiction) else None


@dataclass(frozen=True)
class Solution(Outcome):
    """The outcome of one run of tableaux."""

    last: Snapshot
    trace: Trace

    @property
    def last_number(self) -> int:
        return self.last.number
