"""Every basis of a standard form, and the set of all optimal points."""

from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.problem import Vector
from simplex_cli.model.solution import Solution


class Basis(NamedTuple):
    # The basic columns, in the form's order, with their values.
    basic: Vector
    # The basic solution in the user's variables.
    point: Vector
    objective: Fraction
    # No column improves the objective. A degenerate basis may be optimal without this.
    dual_feasible: bool
    optimal: bool
    # Its position among the vertices. With a free variable, a feasible basis may be at no vertex.
    vertex: int | None = None

    @property
    def feasible(self) -> bool:
        return all(value >= 0 for value in self.basic.values())

    @property
    def degenerate(self) -> bool:
        return not all(self.basic.values())


class Vertex(NamedTuple):
    point: Vector
    # Positions among the bases.
    bases: tuple[int, ...]


class OptimalSet(NamedTuple):
    """A convex combination of the points, plus multiples of the rays (>= 0) and of the lines.

    With no line, the points are the set's vertices. With one, the set has no vertex.
    """

    points: tuple[Vector, ...]
    rays: tuple[Vector, ...]
    lines: tuple[Vector, ...]


class Bases(NamedTuple):
    solution: Solution
    # The count of independent equations, which is the size of a basis. None if they contradict.
    rank: int | None
    bases: tuple[Basis, ...] = ()
    singular: int = 0
    vertices: tuple[Vertex, ...] = ()
    optimal_set: OptimalSet | None = None
