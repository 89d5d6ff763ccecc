"""A linear program as its author stated it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import gcd, lcm
from typing import TYPE_CHECKING, Literal, NamedTuple

from simplex_cli.model.errors import Note, Place
from simplex_cli.model.network import Network, Transport
from simplex_cli.model.payoffs import Game

if TYPE_CHECKING:
    from simplex_cli.model.parameters import Parameters

Sense = Literal["max", "min"]
# A number for each name: coefficients, a point, a direction, or a weight per constraint.
Vector = Mapping[str, Fraction]
# A lower or an upper limit. None is infinite.
Limit = Fraction | None

ZERO, ONE = Fraction(0), Fraction(1)


class Variable(NamedTuple):
    name: str
    lower: Limit = ZERO
    upper: Limit = None
    integer: bool = False


class Constraint(NamedTuple):
    """lower <= coefficients . x <= upper"""

    name: str
    coefficients: Vector
    lower: Limit
    upper: Limit


@dataclass(frozen=True)
class Problem:
    """Optimise `objective . x + constant`. Get one from `load` or `parse`."""

    sense: Sense
    objective: Vector
    constant: Fraction
    variables: tuple[Variable, ...]
    constraints: tuple[Constraint, ...]
    name: str = ""
    description: str = ""
    objective_name: str = "z"
    options: Mapping[str, object] = field(default_factory=dict)
    option_places: Mapping[str, Place] = field(default_factory=dict, compare=False, repr=False)
    # If it was stated as a network, this is that network, and the rest is its linear program.
    network: Transport | Network | None = field(default=None, compare=False, repr=False)
    # If it was stated as a matrix game, the rest is the row player's linear program.
    game: Game | None = field(default=None, compare=False, repr=False)
    # If its numbers hold parameters, they are here, and the rest has each parameter at 0.
    parameters: "Parameters | None" = field(default=None, repr=False)
    notes: tuple[Note, ...] = field(default=(), compare=False, repr=False)
    # The path that `load` was given. No output may overwrite it.
    file: str = field(default="", compare=False, repr=False)
    # What `--exercise` calls it, if it was chosen or is one of a file's several.
    exercise: str = field(default="", compare=False, repr=False)
    # A dictionary's `basis` option was not asked for, so `--method auxiliary` ignores it.
    is_dictionary: bool = field(default=False, compare=False, repr=False)


def dot(coefficients: Vector, point: Vector) -> Fraction:
    """Summed in integers, since each step in Fractions would take a gcd."""
    top, bottom = 0, 1
    for name, a in coefficients.items():
        x = point[name]
        under = a.denominator * x.denominator
        if bottom % under:
            scale = under // gcd(bottom, under)
            top, bottom = top * scale, bottom * scale
        top += a.numerator * x.numerator * (bottom // under)
    return Fraction(top, bottom)


def find_common_divisor(numbers: Collection[Fraction]) -> Fraction:
    """The largest number of which each is a whole multiple; 1 if they are all 0."""
    top = gcd(*(number.numerator for number in numbers))
    return Fraction(top or 1, lcm(*(number.denominator for number in numbers)))


def scale_to_integers(vector: Vector) -> Vector:
    """The same direction, in the smallest ones."""
    unit = find_common_divisor(vector.values())
    return {name: value / unit for name, value in vector.items()}


def has_integers(problem: Problem) -> bool:
    return any(variable.integer for variable in problem.variables)


def relax_integers(problem: Problem) -> Problem:
    variables = tuple(variable._replace(integer=False) for variable in problem.variables)
    return replace(problem, variables=variables)


def measure_slack(constraint: Constraint, point: Vector) -> Limit:
    """The distance from the row's value to its nearer limit."""
    value = dot(constraint.coefficients, point)
    gaps = [] if constraint.lower is None else [value - constraint.lower]
    gaps += [] if constraint.upper is None else [constraint.upper - value]
    return min(gaps, default=None)


def get_rhs(constraint: Constraint) -> Fraction:
    """Assumes a row with one right-hand side."""
    return (constraint.upper if constraint.lower is None else constraint.lower) or ZERO


def find_reduced_costs(problem: Problem, prices: Vector) -> dict[str, Fraction]:
    """c_j - y A_j, for a price y per constraint."""
    reduced = {x.name: problem.objective.get(x.name, ZERO) for x in problem.variables}
    for row in problem.constraints:
        for name, a in row.coefficients.items() if prices[row.name] else ():
            reduced[name] -= prices[row.name] * a
    return reduced


def find_crossed_limits(problem: Problem) -> Variable | Constraint | None:
    """The first variable or range whose lower limit is above its upper one."""
    items: tuple[Variable | Constraint, ...] = (*problem.variables, *problem.constraints)
    for item in items:
        if item.lower is not None and item.upper is not None and item.lower > item.upper:
            return item
    return None


def find_broken_limits(
    problem: Problem, point: Vector
) -> Iterator[tuple[Variable | Constraint, Fraction, Fraction]]:
    """Each bound and row that a point, or part of one, breaks; with its value and its limit."""
    values: list[tuple[Variable | Constraint, Fraction]]
    values = [(v, point[v.name]) for v in problem.variables if v.name in point]
    values += [
        (row, dot(row.coefficients, point))
        for row in problem.constraints
        if row.coefficients.keys() <= point.keys()
    ]
    for item, value in values:
        if item.lower is not None and value < item.lower:
            yield item, value, item.lower
        if item.upper is not None and value > item.upper:
            yield item, value, item.upper
