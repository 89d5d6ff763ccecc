"""A page that is being drawn on. It knows what is taken, and finds each label a free place."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import ceil, isqrt
from typing import NamedTuple

from simplex_cli.document.figure import Dot, Figure, Ink, Label, Point, Polygon, Segment, Shape
from simplex_cli.document.inline import Inline
from simplex_cli.document.labels import measure_label
from simplex_cli.document.numerals import Numerals
from simplex_cli.present.plot.window import HEIGHT, WIDTH

# Where a label may stand from its anchor, the likeliest first.
_WAYS = ((1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (0, 1), (-1, 0), (0, -1))
# Costs are in points of distance: crossing a line is as bad as standing so far away.
_CROSSING: dict[Ink, int] = {"grid": 0, "level": 30, "faint": 8, "path": 90, "best": 90}
_LINE = 45
# From this far off, a label is tied to its anchor.
_LEADER = 14


class Rectangle(NamedTuple):
    """In whole points, since thousands are tried."""

    left: int
    bottom: int
    right: int
    top: int

    def overlaps(self, other: "Rectangle") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def is_crossed(self, x0: int, y0: int, x1: int, y1: int) -> bool:
        """Unless an axis, or the segment's normal, separates the two."""
        left, bottom, right, top = self
        if max(x0, x1) <= left or min(x0, x1) >= right:
            return False
        if max(y0, y1) <= bottom or min(y0, y1) >= top:
            return False
        dx, dy = x1 - x0, y1 - y0
        offset = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
        return abs(offset) < abs(dx) * (top - bottom) + abs(dy) * (right - left)


# Labels may leave the frame, above and to the right.
_ROOM = Rectangle(-14, 0, WIDTH + 76, HEIGHT + 24)


class Canvas:
    """The frame's lower left corner is the origin."""

    def __init__(self, numerals: Numerals) -> None:
        self.numerals = numerals
        self._shapes: list[Shape] = []
        self._taken: list[Rectangle] = []
        self._lines: list[tuple[int, int, int, int, int]] = []

    def fill(self, corners: Sequence[Point], ink: Ink) -> None:
        if len(corners) > 2:
            self._shapes.append(Polygon(corners, ink))

    def line(self, start: Point, end: Point, ink: Ink, arrow: bool = False) -> None:
        self._shapes.append(Segment(start, end, ink, arrow))
        if cost := _CROSSING.get(ink, _LINE):
            self._lines.append((*_round_point(start), *_round_point(end), cost))

    def arrow(self, feet: Sequence[Point], way: Point, ink: Ink) -> None:
        """A short one within the frame, from the first foot where the fewest lines are near."""
        choices = []
        for foot in feet:
            tip = advance(foot, way, 14)
            if 0 <= tip[0] <= WIDTH and 0 <= tip[1] <= HEIGHT:
                x, y = _round_point(tip)
                around = Rectangle(x - 10, y - 10, x + 10, y + 10)
                choices.append(
                    (sum(around.is_crossed(*line[:4]) for line in self._lines), foot, tip)
                )
        if choices:
            _, foot, tip = min(choices, key=lambda choice: choice[0])
            self.line(foot, tip, ink, arrow=True)

    def dot(self, at: Point, radius: Fraction | int, ink: Ink, guard: int = 0) -> None:
        """Labels keep `guard` points from its centre."""
        self._shapes.append(Dot(at, radius, ink))
        if guard:
            x, y = _round_point(at)
            self._taken.append(Rectangle(x - guard, y - guard, x + guard, y + guard))

    def measure_half(self, text: Inline) -> int:
        return ceil(measure_label(text, self.numerals)[0] / 2) + 1

    def write(self, at: Point, text: Inline, ink: Ink = "plain") -> None:
        """Just there, or not at all."""
        box = _build_box(*_round_point(at), self.measure_half(text))
        if not any(map(box.overlaps, self._taken)):
            self._taken.append(box)
            self._shapes.append(Label(_round_point(at), text, ink))

    def place(
        self,
        anchors: Sequence[Point],
        text: Inline,
        ink: Ink = "plain",
        gaps: Sequence[int] = (3, 6, 10, 16, 24, 36, 52),
        most: int = 10**6,
        alone: bool = False,
    ) -> bool:
        """At the cheapest free place beside an anchor, if any costs less than `most`.

        The name of a line is best `alone`: near no second line that it could be taken to name.
        """
        half, best = self.measure_half(text), None
        for cost, anchor, gap, (x, y) in _list_places(anchors, gaps, half):
            if cost >= most:
                continue
            box = _build_box(x, y, half)
            inside = box.left >= _ROOM.left and box.right <= _ROOM.right
            if not (inside and box.bottom >= _ROOM.bottom and box.top <= _ROOM.top):
                continue
            if any(map(box.overlaps, self._taken)):
                continue
            cost += sum(line[4] for line in self._lines if box.is_crossed(*line[:4]))
            if alone and cost < most:
                around = Rectangle(box.left - 8, box.bottom - 8, box.right + 8, box.top + 8)
                cost += 12 * max(sum(around.is_crossed(*line[:4]) for line in self._lines) - 1, 0)
            if cost < most:
                most, best = cost, (anchor, gap, box, (x, y))
        if best is None:
            return False
        anchor, gap, box, centre = best
        self.write(centre, text, ink)
        if gap >= _LEADER:
            x, y = anchor
            nearest = min(max(x, box.left), box.right), min(max(y, box.bottom), box.top)
            self.line(anchor, nearest, "faint")
        return True

    def figure(self) -> Figure:
        """Cut to what was drawn, and moved so that its corner is the origin."""
        boxes = [Rectangle(-6, -6, WIDTH + 6, HEIGHT + 6), *self._taken]
        left, bottom = min(b.left for b in boxes), min(b.bottom for b in boxes)
        right, top = max(b.right for b in boxes), max(b.top for b in boxes)
        return Figure(right - left, top - bottom, list(_shift_shapes(self._shapes, -left, -bottom)))


def advance(start: Point, way: Point, distance: int) -> Point:
    """So many points from the start, in a direction of any length."""
    longer = max(*way, -way[0], -way[1])
    dx, dy = (round(Fraction(1000 * d, longer)) for d in way)
    scale = Fraction(distance, isqrt(dx * dx + dy * dy))
    return start[0] + dx * scale, start[1] + dy * scale


def interpolate(start: Point, end: Point, share: Fraction) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def measure_distance(start: Point, end: Point) -> int:
    return isqrt(int((end[0] - start[0]) ** 2 + (end[1] - start[1]) ** 2))


def _round_point(point: Point) -> tuple[int, int]:
    return round(point[0]), round(point[1])


def _build_box(x: int, y: int, half: int) -> Rectangle:
    return Rectangle(x - half, y - 6, x + half, y + 6)


def _list_places(
    anchors: Sequence[Point], gaps: Sequence[int], half: int
) -> Iterator[tuple[int, tuple[int, int], int, tuple[int, int]]]:
    for rank, (x, y) in enumerate(map(_round_point, anchors)):
        for gap in gaps:
            cost = rank + gap * (2 if gap >= _LEADER else 1)
            for i, j in _WAYS:
                off = gap - 2 if i and j else gap
                yield cost, (x, y), gap, (x + i * (half + off), y + j * (6 + off))
            for i, j in _WAYS[:4]:
                yield cost + 1, (x, y), gap, (x + i * half * 2 // 3, y + j * (6 + gap))


def _shift_shapes(shapes: Iterable[Shape], dx: int, dy: int) -> Iterator[Shape]:
    def moved(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    for shape in shapes:
        if isinstance(shape, Polygon):
            yield shape._replace(corners=[moved(corner) for corner in shape.corners])
        elif isinstance(shape, Segment):
            yield shape._replace(start=moved(shape.start), end=moved(shape.end))
        else:
            yield shape._replace(at=moved(shape.at))
