"""The record of an integer problem's run: its relaxation, its cuts and its tree."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.problem import ONE, Constraint, Limit, Problem, Vector, find_common_divisor
from simplex_cli.model.solution import Certificate, Optimum, Outcome, Solution


class Disjunction(NamedTuple):
    """An integer expression is at most `below`, or else at least `below` + 1."""

    coefficients: Vector
    below: Fraction
    # In each of those two cases, the maximum of a cut's left side, or why there is no point.
    sides: tuple[Certificate, ...]


class CutTerm(NamedTuple):
    """What a nonbasic column's entry becomes in a mixed cut."""

    column: int
    entry: Fraction
    # An integer's entry is rounded "down" or "up". Any other is "positive" or "negative".
    case: Literal["down", "up", "positive", "negative"]
    coefficient: Fraction


class Cut(NamedTuple):
    # It comes from this row of the last tableau before it.
    row: int
    # In the user's variables. A fractional cut has whole coefficients.
    constraint: Constraint
    # For a fractional cut, the maximum of its left side before it, which is below the limit plus 1.
    # A mixed cut holds on both sides of a disjunction.
    proof: Optimum | Disjunction
    solution: Solution
    # Only a mixed cut has these.
    terms: Sequence[CutTerm] = ()


class Split(NamedTuple):
    """variable <= limit, or variable >= limit."""

    variable: str
    relation: Literal["<=", ">="]
    limit: Fraction

    def build_row(self, name: str) -> Constraint:
        limits = (None, self.limit) if self.relation == "<=" else (self.limit, None)
        return Constraint(name, {self.variable: ONE}, *limits)


class Node(NamedTuple):
    # Nodes are numbered in the order in which they are solved, from 0.
    parent: int | None
    split: Split | None
    pivots: int
    # Its relaxation's optimum, or the weights of a contradiction, or neither at a limit. Only the
    # constraints and the cuts have weights: the splits count as bounds.
    optimum: Optimum | None = None
    farkas: Vector | None = None
    # "bound": it can hold no better point than the node `beaten_by`. "open": a limit came first.
    fate: Literal["branched", "integer", "infeasible", "bound", "open"] = "open"
    beaten_by: int | None = None

    @property
    def objective(self) -> Fraction | None:
        return self.optimum.objective if self.optimum else None

    @property
    def values(self) -> Vector | None:
        return self.optimum.values if self.optimum else None


class IntegerGap(NamedTuple):
    """Rows hold an integer expression between two limits that have no integer between them."""

    below: Constraint
    above: Constraint
    coefficients: Vector
    lower: Fraction
    upper: Fraction


class Rounding(NamedTuple):
    """The relaxation's point with its integer variables rounded; any others are solved for."""

    values: Vector
    objective: Limit
    # The first row or bound that it breaks.
    breaks: str | None


@dataclass(frozen=True, kw_only=True)
class SearchOutcome(Outcome):
    """An integer problem's verdict. Its certificate holds the point or the ray, with no prices."""

    node_count: int = 0
    gap: IntegerGap | None = None
    # At a limit: the best point so far, and the best that the open nodes may hold.
    incumbent: Optimum | None = None
    bound: Limit = None

    @property
    def duals(self) -> None:
        return None


@dataclass(frozen=True)
class IntegerOutcome(SearchOutcome):
    """A textbook search, which keeps its proof: the cuts and the leaves."""

    relaxation: Solution
    cuts: Sequence[Cut] = ()
    # Why cutting stopped short of an integer point.
    cuts_end: Literal["mixed", "free", "count", "size"] | None = None
    nodes: Sequence[Node] = ()
    # Gives each node's run, with its tableaux, which the search itself does not keep.
    replay: Callable[[], Iterable[Solution]] = tuple

    @property
    def last_number(self) -> int:
        return self.relaxation.last_number


@dataclass(frozen=True)
class RoundedRelaxation(Solution):
    """A relaxation, with what rounding its point would give."""

    roundings: Sequence[Rounding] = ()
    # The integer problem's own outcome, if a short search reaches it.
    integer_outcome: IntegerOutcome | None = None


def list_integer_names(problem: Problem) -> list[str]:
    return [variable.name for variable in problem.variables if variable.integer]


def list_fractional(problem: Problem, point: Vector) -> list[str]:
    return [name for name in list_integer_names(problem) if point[name].denominator != 1]


def find_objective_step(problem: Problem) -> Fraction | None:
    """An objective in integer variables moves in steps of its costs' gcd."""
    costs = {name: c for name, c in problem.objective.items() if c}
    if not costs or not costs.keys() <= set(list_integer_names(problem)):
        return None
    return find_common_divisor(costs.values())


def round_to_attainable(problem: Problem, bound: Fraction) -> Fraction:
    """Tightens a bound to the nearest value that the objective can take at an integer point."""
    if (step := find_objective_step(problem)) is None:
        return bound
    step *= 1 if problem.sense == "max" else -1
    return problem.constant + (bound - problem.constant) // step * step


def find_bound(run: Outcome, value: Fraction) -> Fraction:
    """The best that an integer point can do, where a relaxation of this run has this optimum."""
    return round_to_attainable(run.problem, value) if run.procedure.round_bounds == "yes" else value


def find_best_bound(run: Outcome, values: Sequence[Fraction], incumbent: Optimum | None) -> Limit:
    """The best that any integer point can do, where the open nodes have these optima."""
    if not values:
        return None
    choose = max if run.problem.sense == "max" else min
    bound = find_bound(run, choose(values))
    return choose(bound, incumbent.objective) if incumbent else bound


def get_tableau_run(outcome: Outcome) -> Solution:
    """Returns the outcome itself, or an integer problem's relaxation."""
    solution = outcome.relaxation if isinstance(outcome, IntegerOutcome) else outcome
    assert isinstance(solution, Solution)
    return solution
