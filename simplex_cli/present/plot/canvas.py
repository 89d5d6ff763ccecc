"""A figure that is being drawn. It tracks what is covered, and finds each label a free place."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby, pairwise, product
from math import ceil, isqrt
from typing import NamedTuple

from simplex_cli.document.figure import (
    Curve,
    Dot,
    Figure,
    Ink,
    Label,
    Length,
    Point,
    Polygon,
    Segment,
    Shape,
)
from simplex_cli.document.inline import Inline
from simplex_cli.document.labels import measure_label
from simplex_cli.document.numerals import Numerals
from simplex_cli.present.plot.window import HEIGHT, WIDTH

# The directions in which a label may stand from its anchor, the preferred ones first.
_DIRECTIONS = ((1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (0, 1), (-1, 0), (0, -1))
# What it costs a label to cross a line. A point of distance costs 1, so any clear place is cheaper.
CROSSING_COST = 200
_COSTS: dict[Ink, int] = {"path": 2 * CROSSING_COST, "best": 2 * CROSSING_COST}
# These lines are cheaper, because they give way: they are broken where a label stands.
_YIELDING: dict[Ink, int] = {"grid": 0, "level": 24, "curve": 10}
# The gaps at which a label may stand: from a point, or from a line, where further off it could be
# taken for another line's.
AROUND, BESIDE = (3, 6, 10, 16, 24, 36, 52), (3, 5)
# A label that stands this far from its anchor, or further, is joined to it by a line.
_LEADER = 14


class Rectangle(NamedTuple):
    """Its sides are whole numbers of points, for speed: thousands are tried."""

    left: int
    bottom: int
    right: int
    top: int

    def overlaps(self, other: "Rectangle") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def contains(self, other: "Rectangle") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.bottom <= other.bottom and other.top <= self.top

    def find_nearest(self, x: int, y: int) -> tuple[int, int]:
        return min(max(x, self.left), self.right), min(max(y, self.bottom), self.top)

    def meets(self, start: Point, end: Point) -> bool:
        return self.is_crossed(*_round_point(start), *_round_point(end))

    def is_crossed(self, x0: int, y0: int, x1: int, y1: int) -> bool:
        """A segment crosses it unless the two are separated along x, y or the segment's normal."""
        left, bottom, right, top = self
        if max(x0, x1) <= left or min(x0, x1) >= right:
            return False
        if max(y0, y1) <= bottom or min(y0, y1) >= top:
            return False
        dx, dy = x1 - x0, y1 - y0
        offset = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
        return abs(offset) < abs(dx) * (top - bottom) + abs(dy) * (right - left)


# Labels may leave the frame, above and to the right.
_ROOM = Rectangle(-14, 0, WIDTH + 90, HEIGHT + 24)


class Canvas:
    """The frame's lower left corner is the origin."""

    def __init__(self, numerals: Numerals, room: Rectangle = _ROOM) -> None:
        self.numerals, self._room = numerals, room
        self.shapes: list[Shape] = []
        self._taken: list[Rectangle] = []
        self._dots: list[Rectangle] = []
        self._lines: list[tuple[int, int, int, int, int]] = []

    def fill(self, corners: Sequence[Point], ink: Ink) -> None:
        if len(corners) > 2:
            self.shapes.append(Polygon(corners, ink))

    def draw_line(
        self, start: Point, end: Point, ink: Ink, arrow: bool = False, hidden: bool = False
    ) -> None:
        self.shapes.append(Segment(start, end, ink, arrow, hidden))
        self._avoid(start, end, ink)
        if arrow and start != end:
            # The head is wider than the line.
            back = advance(end, (start[0] - end[0], start[1] - end[1]), 8)
            across = start[1] - end[1], end[0] - start[0]
            self._avoid(advance(back, across, -3), advance(back, across, 3), "plain")

    def draw_curve(self, points: Sequence[Point], ink: Ink) -> None:
        self.shapes.append(Curve(points, ink))
        for start, end in pairwise(points):
            self._avoid(start, end, ink)

    def _avoid(self, start: Point, end: Point, ink: Ink) -> None:
        if cost := _YIELDING.get(ink, _COSTS.get(ink, CROSSING_COST)):
            self._lines.append((*_round_point(start), *_round_point(end), cost))

    def draw_arrow(self, feet: Sequence[Point], way: Point, ink: Ink) -> None:
        """Draw a short arrow within the frame, from the foot that has the fewest lines near."""
        choices = []
        for foot in feet:
            tip = advance(foot, way, 14)
            if 0 <= tip[0] <= WIDTH and 0 <= tip[1] <= HEIGHT:
                around = _build_box(*_round_point(tip), 10, 10)
                choices.append((self._count_crossings(around), foot, tip))
        if choices:
            _, foot, tip = min(choices, key=lambda choice: choice[0])
            self.draw_line(foot, tip, ink, arrow=True)

    def draw_dot(
        self, at: Point, radius: Length, ink: Ink, guard: int = 0, tableaux: Sequence[int] = ()
    ) -> None:
        """Labels keep `guard` points from its centre."""
        self.shapes.append(Dot(at, radius, ink, tableaux))
        if guard:
            self._dots.append(_build_box(*_round_point(at), guard, guard))

    def measure_half(self, text: Inline) -> int:
        return ceil(measure_label(text, self.numerals)[0] / 2) + 1

    def write(self, at: Point, text: Inline, ink: Ink = "plain") -> None:
        """Write a label at exactly this point, or not at all if the place is taken."""
        box = _build_box(*_round_point(at), self.measure_half(text))
        if not any(map(box.overlaps, self._taken)):
            self._taken.append(box)
            self.shapes = [part for shape in self.shapes for part in _break_line(shape, box)]
            self.shapes.append(Label(_round_point(at), text, ink))

    def place(
        self,
        anchors: Sequence[Point],
        text: Inline,
        ink: Ink = "plain",
        gaps: Sequence[int] = AROUND,
        most: int = CROSSING_COST,
        alone: bool = False,
    ) -> bool:
        """Write a label at the cheapest free place beside an anchor, if it costs less than `most`.

        A place pays for other dots nearby, which it might seem to name, and with `alone` for lines.
        """
        half, best, solid = self.measure_half(text), None, [*self._taken, *self._dots]
        for cost, anchor, gap, (x, y) in _list_places(anchors, gaps, half):
            if cost >= most:
                continue
            box = _build_box(x, y, half)
            if not self._room.contains(box) or any(map(box.overlaps, solid)):
                continue
            for x0, y0, x1, y1, price in self._lines:
                if box.is_crossed(x0, y0, x1, y1) and (cost := cost + price) >= most:
                    break
            else:
                near = _build_box(x, y, half + 8, 14)
                rivals = self._count_crossings(near) - 1 if alone else 0
                own = _build_box(*anchor, 1, 1)
                rivals += sum(near.overlaps(d) and not own.overlaps(d) for d in self._dots)
                cost += 12 * min(max(rivals, 0), 4)
                if gap >= _LEADER:
                    leader = *anchor, *box.find_nearest(*anchor)
                    cost += most * any(other.is_crossed(*leader) for other in self._taken)
                    middle = (leader[0] + leader[2]) // 2, (leader[1] + leader[3]) // 2
                    cost += 15 * min(self._count_crossings(_build_box(*middle, 3, 3)), 2)
                if cost < most:
                    most, best = cost, (anchor, gap, box, (x, y))
        if best is None:
            return False
        anchor, gap, box, centre = best
        if gap >= _LEADER:
            self.draw_line(anchor, box.find_nearest(*anchor), "idle")
        self.write(centre, text, ink)
        return True

    def place_within(self, corners: Sequence[Point], text: Inline, ink: Ink) -> bool:
        """Write a label at a clear place inside a polygon whose sides are drawn, if it has one."""
        x, y = (Fraction(sum(values), len(corners)) for values in zip(*corners, strict=True))
        middles = [interpolate(*side, Fraction(1, 2)) for side in pairwise([*corners, corners[0]])]
        half = self.measure_half(text)
        solid = [*self._taken, *self._dots]
        for margin, sixths, target in product((10, 4, 0), range(6), [*middles, *corners][:24]):
            at = _round_point(interpolate((x, y), target, Fraction(sixths, 6)))
            box = _build_box(*at, half + margin, 6 + margin)
            if not any(map(box.overlaps, solid)) and not self._count_crossings(box):
                self.write(at, text, ink)
                return True
        return False

    def _count_crossings(self, box: Rectangle) -> int:
        return sum(box.is_crossed(*line[:4]) for line in self._lines)

    def finish(self, width: int = WIDTH, height: int = HEIGHT) -> Figure:
        """Crop the figure to its frame and labels, and move its lower left corner to the origin."""
        left, bottom, right, top = self.measure_bounds(width, height)
        return Figure(right - left, top - bottom, list(shift_shapes(self.shapes, -left, -bottom)))

    def measure_bounds(self, width: int = WIDTH, height: int = HEIGHT) -> Rectangle:
        boxes = [Rectangle(-6, -6, width + 6, height + 6), *self._taken]
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Rectangle(min(lefts), min(bottoms), max(rights), max(tops))


def advance(start: Point, way: Point, distance: int) -> Point:
    """Go this many points from the start, along a vector of any length."""
    longer = max(*way, -way[0], -way[1])
    dx, dy = (round(Fraction(1000 * d, longer)) for d in way)
    scale = Fraction(distance, isqrt(dx * dx + dy * dy))
    return start[0] + dx * scale, start[1] + dy * scale


def interpolate(start: Point, end: Point, share: Fraction) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def list_anchors(start: Point, end: Point) -> list[Point]:
    """List points of a line from its ends inwards, since a plot is busiest in the middle."""
    steps = sorted(range(25), key=lambda k: (min(k, 24 - k), -k))
    return [interpolate(start, end, Fraction(k, 24)) for k in steps]


def measure_distance(start: Point, end: Point) -> int:
    return isqrt(int((end[0] - start[0]) ** 2 + (end[1] - start[1]) ** 2))


def _round_point(point: Point) -> tuple[int, int]:
    return round(point[0]), round(point[1])


def _build_box(x: int, y: int, half_width: int, half_height: int = 6) -> Rectangle:
    return Rectangle(x - half_width, y - half_height, x + half_width, y + half_height)


def _list_places(
    anchors: Sequence[Point], gaps: Sequence[int], half: int
) -> Iterator[tuple[int, tuple[int, int], int, tuple[int, int]]]:
    """Yield each place for a label as its cost, its anchor, its gap and its centre."""
    for rank, (x, y) in enumerate(map(_round_point, anchors)):
        for gap in gaps:
            cost = rank + gap * (2 if gap >= _LEADER else 1)
            for i, j in _DIRECTIONS:
                off = gap - 2 if i and j else gap
                yield cost, (x, y), gap, (x + i * (half + off), y + j * (6 + off))
            for i, j in _DIRECTIONS[:4]:
                yield cost + 1, (x, y), gap, (x + i * half * 2 // 3, y + j * (6 + gap))


def _break_line(shape: Shape, box: Rectangle) -> Iterator[Shape]:
    """Give what is left of a shape, once a line that yields has made room for a label."""
    if isinstance(shape, Curve) and shape.ink in _YIELDING:
        for is_crossed, run in groupby(pairwise(shape.points), lambda side: box.meets(*side)):
            if not is_crossed:
                sides = list(run)
                yield Curve([sides[0][0], *(end for _, end in sides)], shape.ink)
    elif isinstance(shape, Segment) and shape.ink in _YIELDING and box.meets(*shape[:2]):
        start, end = shape[:2]
        spans = [
            sorted(Fraction(edge - a) / (b - a) for edge in edges)
            for a, b, edges in zip(start, end, (box[::2], box[1::2]), strict=True)
            if a != b
        ]
        if (enters := max((span[0] for span in spans), default=0)) > 0:
            yield shape._replace(end=interpolate(start, end, Fraction(enters)), arrow=False)
        if (leaves := min((span[1] for span in spans), default=1)) < 1:
            yield shape._replace(start=interpolate(start, end, Fraction(leaves)))
    else:
        yield shape


def shift_shapes(shapes: Iterable[Shape], dx: Length, dy: Length) -> Iterator[Shape]:
    def shift(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    for shape in shapes:
        if isinstance(shape, Polygon):
            yield shape._replace(corners=[shift(corner) for corner in shape.corners])
        elif isinstance(shape, Segment):
            yield shape._replace(start=shift(shape.start), end=shift(shape.end))
        elif isinstance(shape, Curve):
            yield shape._replace(points=[shift(point) for point in shape.points])
        else:
            yield shape._replace(at=shift(shape.at))
