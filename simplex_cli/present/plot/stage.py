"""Draws on a canvas in the problem's own coordinates, so that a plane and a solid share marks."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby
from math import hypot

from simplex_cli.document.figure import (
    Camera,
    Dot,
    Ink,
    Label,
    Length,
    Piece,
    Point,
    Polygon,
    Segment,
    Vector3,
)
from simplex_cli.document.inline import Inline
from simplex_cli.model.polyhedron import Coordinates, Polyhedron
from simplex_cli.present.plot.camera import find_eye, is_hidden, measure_facing, project
from simplex_cli.present.plot.canvas import (
    AROUND,
    CROSSING_COST,
    Canvas,
    advance,
    interpolate,
    measure_distance,
)
from simplex_cli.present.plot.window import Window

# A line that leaves the solid is tested for being hidden at so many places.
_TESTS = 48
_NOWHERE = 0, 0


class Stage:
    """A plane, seen from above. A `coarse` one will be drawn in characters."""

    def __init__(self, canvas: Canvas, window: Window, coarse: bool) -> None:
        self.canvas, self.window, self.coarse = canvas, window, coarse

    def to_page(self, point: Coordinates) -> Point:
        return self.window.to_page(point)

    def fill(self, corners: Sequence[Coordinates], ink: Ink) -> None:
        self.canvas.fill([self.to_page(corner) for corner in corners], ink)

    def shade(self, region: Polyhedron, ink: Ink) -> None:
        """Assumes that it is bounded."""
        for _, corners in region.list_faces():
            self.fill(corners, ink)

    def outline(self, region: Polyhedron, ink: Ink) -> None:
        for start, end in region.list_edges():
            self.draw_line(start.coordinates, end.coordinates, ink)

    def draw_line(
        self, start: Coordinates, end: Coordinates, ink: Ink, arrow: bool = False
    ) -> None:
        self._draw_stretch(self.to_page(start), self.to_page(end), ink, arrow, False)

    def _draw_stretch(self, start: Point, end: Point, ink: Ink, arrow: bool, hidden: bool) -> None:
        """An arrow stops short of its end, where a dot would hide its tip."""
        if arrow := arrow and measure_distance(start, end) > 12:
            end = advance(end, (end[0] - start[0], end[1] - start[1]), -4)
        self.canvas.draw_line(start, end, ink, arrow, hidden)

    def draw_dot(
        self,
        point: Coordinates,
        radius: Length,
        ink: Ink,
        guard: int = 0,
        tableaux: Sequence[int] = (),
    ) -> None:
        self.canvas.draw_dot(self.to_page(point), radius, ink, guard, tableaux)

    def place(
        self,
        point: Coordinates,
        text: Inline,
        ink: Ink,
        gaps: Sequence[int] = AROUND,
        most: int = CROSSING_COST,
    ) -> bool:
        return self.canvas.place([self.to_page(point)], text, ink, gaps, most)


class SolidStage(Stage):
    """Space, with one opaque solid in it. All that is drawn is also kept in `pieces`."""

    def __init__(
        self, canvas: Canvas, window: Window, coarse: bool, camera: Camera, solid: Polyhedron | None
    ) -> None:
        super().__init__(canvas, window, coarse)
        self.camera, self.eye, self.solid = camera, find_eye(camera), solid
        self.walls = list_walls(window, solid) if solid else {}
        self.pieces: list[Piece] = []
        self._on_solid = {*solid.points} if solid else set()

    def to_page(self, point: Coordinates) -> Point:
        x, y = project(self.camera, locate(self.window, point))
        return Fraction(round(100 * x), 100), Fraction(round(100 * y), 100)

    def fill(self, corners: Sequence[Coordinates], ink: Ink, normal: Vector3 = ()) -> None:
        """A face that has an outward normal is shaded only while it faces the eye."""
        self._keep(Polygon((), ink), corners, normal)
        if not normal or measure_facing(normal, self.eye) > 0:
            super().fill(corners, ink)

    def shade(self, region: Polyhedron, ink: Ink) -> None:
        walls = list_walls(self.window, region)
        for rows, corners in region.list_faces():
            self.fill(corners, ink, walls.get(rows.bit_length() - 1, ())[:3])

    def draw_line(
        self, start: Coordinates, end: Coordinates, ink: Ink, arrow: bool = False
    ) -> None:
        """A convex solid hides all or none of a line between two of its own points."""
        tests = 1 if not self.walls or self._on_solid >= {start, end} else _TESTS
        piece = self._keep(Segment(_NOWHERE, _NOWHERE, ink, arrow), (start, end), tests=tests)
        walls, ends = list(self.walls.values()), (self.to_page(start), self.to_page(end))

        def is_behind(k: int) -> bool:
            point = [a + (b - a) * (k + 0.5) / tests for a, b in zip(*piece.points, strict=True)]
            return is_hidden(tuple(point), self.eye, walls)

        done = 0
        for hidden, run in groupby(range(tests), is_behind):
            shares = done, (done := done + len(list(run)))
            first, last = (interpolate(*ends, Fraction(k, tests)) for k in shares)
            self._draw_stretch(first, last, ink, arrow and done == tests, hidden)

    def draw_dot(
        self,
        point: Coordinates,
        radius: Length,
        ink: Ink,
        guard: int = 0,
        tableaux: Sequence[int] = (),
    ) -> None:
        self._keep(Dot(_NOWHERE, radius, ink, tableaux), [point])
        super().draw_dot(point, radius, ink, guard, tableaux)

    def place(
        self,
        point: Coordinates,
        text: Inline,
        ink: Ink,
        gaps: Sequence[int] = AROUND,
        most: int = CROSSING_COST,
    ) -> bool:
        if placed := super().place(point, text, ink, gaps, most):
            self._keep(Label(_NOWHERE, text, ink), [point])
        return placed

    def name_face(
        self, corners: Sequence[Coordinates], text: Inline, ink: Ink, normal: Vector3 = ()
    ) -> None:
        """The name stands wholly on the face, or else a line points to it."""
        self._keep(Label(_NOWHERE, text, ink), [find_centre(corners)], normal or (0, 0, 0))
        is_seen = not normal or measure_facing(normal, self.eye) > 0
        if is_seen and not self.canvas.place_within([*map(self.to_page, corners)], text, ink):
            super().place(find_centre(corners), text, ink, AROUND[3:])

    def _keep(
        self,
        shape: Polygon | Segment | Dot | Label,
        points: Sequence[Coordinates],
        normal: Vector3 = (),
        tests: int = 1,
    ) -> Piece:
        self.pieces.append(Piece(shape, [locate(self.window, p) for p in points], normal, tests))
        return self.pieces[-1]


def locate(window: Window, point: Coordinates) -> Vector3:
    """Gives its place in the unit cube, to which the window is scaled."""
    shares = []
    for side, x in zip(window.sides, point, strict=True):
        # This is (x - low) / (high - low), without the time that Fractions take to cancel.
        (a, b), (c, d), (e, f) = (number.as_integer_ratio() for number in (x, *side))
        shares.append((a * d - c * b) * f / (b * (e * d - c * f)))
    return tuple(shares)


def find_centre(points: Sequence[Coordinates]) -> Coordinates:
    return tuple(sum(values, Fraction(0)) / len(points) for values in zip(*points, strict=True))


def scale_wall(window: Window, row: Sequence[int]) -> Vector3:
    """Writes a . x + c <= 0 in the unit cube's coordinates, as n . p <= d with |n| = 1."""
    pairs = list(zip(row[:-1], window.sides, strict=True))
    numbers = [a * side.size for a, side in pairs]
    numbers.append(-sum((a * side.low for a, side in pairs), Fraction(row[-1])))
    # Dividing first keeps huge and tiny numbers within a float's range.
    largest = max(map(abs, numbers[:-1]))
    *normal, limit = (float(number / largest) for number in numbers)
    return tuple(x / hypot(*normal) for x in (*normal, limit))


def list_walls(window: Window, solid: Polyhedron) -> dict[int, Vector3]:
    """The wall of each row that holds a face. A flat region has none, and hides nothing."""
    rows = () if solid.is_flat else solid.list_sides()
    return {k: scale_wall(window, solid.rows[k]) for k in rows}
