"""A Figure as strokes, fills and text, so that it looks the same in SVG, Typst and TikZ.

Weight and dashes tell the inks apart in black and white; colour only adds to that.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import isqrt
from typing import NamedTuple, TypeAlias

from simplex_cli.document.blocks import assert_never
from simplex_cli.document.figure import (
    Box,
    Curve,
    Dot,
    Figure,
    Ink,
    Label,
    Length,
    Point,
    Polygon,
    Ring,
    Segment,
)
from simplex_cli.document.inline import Role
from simplex_cli.document.labels import BOLD, TextRun, list_text_runs
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable

# These colours are for white paper.
COLOURS = {
    "ink": "1c1d21", "quiet": "666970", "grid": "dfe1e6", "line": "2c4a6e", "blue": "135fad",
    "violet": "7b4bb0", "orange": "c2500a", "green": "1b7339", "red": "bb2525",
    "rose": "b3206f", "teal": "00747d", "ochre": "876800", "indigo": "3f3fb5", "brown": "7d4a36",
}  # fmt: skip
CORNER = 3


class Pen(NamedTuple):
    # This is a key of COLOURS.
    colour: str
    # The outline is this thick, in tenths of a point. With 0 there is none.
    weight: int = 0
    # Dashes and gaps take these lengths in turn, in points.
    dashes: tuple[int, ...] = ()
    # The inside is this opaque, in percent.
    fill: int = 0


class Polyline(NamedTuple):
    """It is closed if its pen fills it."""

    points: Sequence[Point]
    pen: Pen


class Circle(NamedTuple):
    at: Point
    radius: Length
    pen: Pen
    tableaux: Sequence[int] = ()


class RoundedBox(NamedTuple):
    top_left: Point
    width: Length
    height: Length
    pen: Pen


class StyledRun(NamedTuple):
    run: TextRun
    colour: str
    bold: bool


class PlacedText(NamedTuple):
    # This is the middle of its baseline.
    at: Point
    pieces: Sequence[StyledRun]


Stroke: TypeAlias = Polyline | Circle | RoundedBox | PlacedText

_PENS: dict[Ink, Pen] = {
    "plain": Pen("line", 9),
    "axis": Pen("ink", 6),
    "grid": Pen("grid", 4),
    "region": Pen("blue", 9),
    "level": Pen("violet", 8, (4, 3)),
    "path": Pen("orange", 17),
    "best": Pen("green", 32),
    "faint": Pen("quiet", 6, (1, 2)),
    "trail": Pen("orange", 8),
    "curve": Pen("quiet", 4),
    "idle": Pen("quiet", 5),
    "chosen": Pen("ink", 16),
    "entering": Pen("blue", 16, (4, 2)),
    "leaving": Pen("orange", 16, (1, 2)),
    "cut": Pen("red", 11, (6, 3)),
    "row0": Pen("blue", 10),
    "row1": Pen("rose", 10),
    "row2": Pen("teal", 10),
    "row3": Pen("ochre", 10),
    "row4": Pen("indigo", 10),
    "row5": Pen("brown", 10),
}
_BOX_PENS: dict[Role | None, Pen] = {
    None: Pen("ink", 6),
    "good": Pen("green", 20, fill=12),
    "bad": Pen("red", 8, (4, 2)),
    "doubtful": Pen("orange", 11, (6, 2, 1, 2)),
    "aside": Pen("quiet", 7, (1, 2)),
}
_ROLE_COLOURS: dict[Role | None, str] = {
    "entering": "blue", "entering-head": "blue", "leaving": "orange", "leaving-head": "orange",
    "pivot": "orange", "doubtful": "orange", "good": "green", "bad": "red", "aside": "quiet",
}  # fmt: skip
_LABEL_COLOURS: dict[Ink, str] = {"plain": "ink", "grid": "quiet", "chosen": "line"}
# A label's baseline lies this far below its middle.
_BASELINE = Fraction(14, 5)


def format_size(value: Length) -> str:
    """Write it with two decimals at most."""
    return f"{round(float(value), 2) + 0.0:.2f}".rstrip("0").rstrip(".")


def list_strokes(figure: Figure, numerals: Numerals, names: NameTable) -> Iterator[Stroke]:
    for shape in figure.shapes:
        match shape:
            case Polygon(corners, ink):
                if len(corners) > 2:
                    yield Polyline(corners, Pen(_PENS[ink].colour, fill=16))
            case Segment(start, end, ink, arrow, hidden):
                yield from _draw_curve(Curve((start, end), ink, arrow), hidden)
            case Curve():
                yield from _draw_curve(shape)
            case Ring(at, radius, ink, tinted):
                yield Circle(at, radius, _PENS[ink]._replace(fill=16 if tinted else 0))
            case Dot(at, radius, ink, tableaux):
                colour = "ink" if ink == "plain" else _PENS[ink].colour
                yield Circle(at, radius, Pen(colour, fill=60 if ink == "faint" else 100), tableaux)
                if ink == "best":
                    yield Circle(at, radius + 2, Pen(colour, 8))
            case Box((x, y), width, height, role):
                pen = _BOX_PENS.get(role) or Pen(_ROLE_COLOURS.get(role, "ink"), 13)
                corner = x - Fraction(width, 2), y + Fraction(height, 2)
                yield RoundedBox(corner, width, height, pen)
            case Label((x, y), text, ink):
                colour = _LABEL_COLOURS.get(ink, _PENS[ink].colour)
                pieces = [
                    StyledRun(run, _ROLE_COLOURS.get(run.role, colour), run.role in BOLD)
                    for run in list_text_runs(text, numerals, names)
                    if run.text
                ]
                if pieces:
                    yield PlacedText((x, y - _BASELINE), _merge_runs(pieces))
            case _:
                assert_never(shape)


def _merge_runs(pieces: list[StyledRun]) -> list[StyledRun]:
    """Neighbours of one style become one, which keeps the source short and lets them kern."""
    merged = pieces[:1]
    for piece in pieces[1:]:
        last = merged[-1].run
        if not last.italic and last[1:] == piece.run[1:]:
            merged[-1] = piece._replace(run=last._replace(text=last.text + piece.run.text))
        else:
            merged.append(piece)
    return merged


def _draw_curve(curve: Curve, hidden: bool = False) -> Iterator[Polyline]:
    """The line stops inside the arrow's head, so that the tip is sharp and lies on the end."""
    points, ink, arrow = curve
    (x0, y0), (x1, y1) = points[-2:]
    pen, dx, dy = _PENS[ink], x1 - x0, y1 - y0
    if hidden:
        pen = Pen(pen.colour, pen.weight * 3 // 4, pen.dashes or (3, 3))
    length = Fraction(isqrt(int((dx * dx + dy * dy) * 10**4)), 100)
    if not (arrow and length):
        yield Polyline(points, pen)
        return
    head = min(4 + Fraction(pen.weight * 3, 10), length) / length

    def step_back(back: int, aside: int = 0) -> Point:
        """Go back from the tip, and aside, by so many tenths of the head's length."""
        return x1 - head * (back * dx + aside * dy) / 10, y1 - head * (back * dy - aside * dx) / 10

    yield Polyline((*points[:-1], step_back(7)), pen)
    corners = (points[-1], step_back(10, 4), step_back(8), step_back(10, -4))
    yield Polyline(corners, Pen(pen.colour, fill=100))
