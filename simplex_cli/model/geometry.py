"""A problem in two or three dimensions: its limits, its region, and a run's way through it."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.polyhedron import Affine, Coordinates, Polyhedron
from simplex_cli.model.problem import Constraint, Problem, Variable


class Boundary(NamedTuple):
    """One limit of a row or of a variable: `excess <= 0`, or for an equality `excess = 0`."""

    source: Constraint | Variable
    relation: Literal["<=", ">=", "="]
    limit: Fraction
    excess: Affine

    @property
    def halves(self) -> list[Affine]:
        return [self.excess, self.excess.negate()] if self.relation == "=" else [self.excess]


class Space(NamedTuple):
    # The two or three variables that are drawn.
    axes: tuple[str, ...]
    # Every variable, in terms of those.
    variables: Mapping[str, Affine]
    boundaries: Sequence[Boundary]
    objective: Affine

    def list_owners(self) -> dict[int, Boundary]:
        """The boundary that each row of the region comes from."""
        return dict(enumerate((b for b in self.boundaries for _ in b.halves), start=1))


class Ellipse(NamedTuple):
    """The points centre + u cos t + v sin t, around the iterate of this number."""

    number: int
    centre: Coordinates
    u: Coordinates
    v: Coordinates


class Walk(NamedTuple):
    """The rounded iterates of an interior method."""

    method: str
    # Each start of the method has its own path, of numbered points.
    paths: Sequence[Sequence[tuple[int, Coordinates]]]
    ellipses: Sequence[Ellipse]

    @property
    def points(self) -> list[Coordinates]:
        return [point for path in self.paths for _, point in path]


class Part(NamedTuple):
    """What a cut leaves of a region, or what one branch takes of it."""

    # The number of the cut, or of the node.
    number: int
    # The cut or the split, in the variables that are drawn.
    boundary: Boundary
    region: Polyhedron
    optimum: Coordinates | None


class Narrowing(NamedTuple):
    """One step of an integer method: a cut, which leaves one part, or a split into two."""

    # The node that is split. A cut has None.
    node: int | None
    region: Polyhedron
    # This fractional optimum is lost.
    optimum: Coordinates
    parts: Sequence[Part]


class Geometry(NamedTuple):
    problem: Problem
    space: Space
    region: Polyhedron
    # Each tableau's number and point, and how that run ended.
    path: Sequence[tuple[int, Coordinates]]
    run_status: str
    # The next four leave out any integer conditions.
    optimum: Coordinates | None
    # The optimal set, if there is one.
    face: Polyhedron | None
    # The foot and the direction of a ray on which the objective improves without end.
    ray: tuple[Coordinates, Coordinates] | None
    # A minimal set of limits that no point meets. By Helly's theorem there are at most four.
    conflict: Sequence[Boundary]
    # The integer problem's verdict and optimum, if it was solved.
    integer_status: str | None = None
    integer_optimum: Coordinates | None = None
    # The first steps of the integer method, and the number of those that follow.
    narrowings: Sequence[Narrowing] = ()
    later_narrowings: int = 0
    walk: Walk | None = None
    # The names of the parts that must not be shown. Those of the run are already gone.
    hidden: frozenset[str] = frozenset()

    @property
    def visits(self) -> dict[Coordinates, list[int]]:
        """The numbers of the tableaux at each point of the path."""
        numbers: dict[Coordinates, list[int]] = {}
        for number, point in self.path:
            numbers.setdefault(point, []).append(number)
        return numbers

    @property
    def best(self) -> Coordinates | None:
        return self.integer_optimum if self.integer_status else self.optimum


def list_halves(boundaries: Iterable[Boundary]) -> list[Affine]:
    return [half for boundary in boundaries for half in boundary.halves]
