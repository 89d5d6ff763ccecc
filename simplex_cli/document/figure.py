"""Pictures, laid out once for all writers. Lengths are in points, with y upwards from 0."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from simplex_cli.document.inline import Inline, Role

if TYPE_CHECKING:
    from simplex_cli.document.graphs import PlannedGraph

Length: TypeAlias = Fraction | int
Point: TypeAlias = tuple[Length, Length]
# An ink is what a shape means to the reader, and each writer decides how that looks.
Ink = Literal[
    "plain", "axis", "grid", "region", "level", "path", "best", "faint", "trail", "curve",
    # These are for the nodes and arcs of a graph.
    "idle", "chosen", "entering", "leaving", "cut",
    # These tell a plot's constraints apart.
    "row0", "row1", "row2", "row3", "row4", "row5",
]  # fmt: skip
ROW_INKS: tuple[Ink, ...] = ("row0", "row1", "row2", "row3", "row4", "row5")


class Polygon(NamedTuple):
    """It is filled, and has no outline."""

    corners: Sequence[Point]
    ink: Ink = "region"


class Segment(NamedTuple):
    start: Point
    end: Point
    ink: Ink = "plain"
    arrow: bool = False
    # It lies behind a solid, and is dashed.
    hidden: bool = False


class Curve(NamedTuple):
    """An open line through these points. An arrow's head lies on the last."""

    points: Sequence[Point]
    ink: Ink = "plain"
    arrow: bool = False


class Ring(NamedTuple):
    """The outline of a circle, which a tint may fill."""

    at: Point
    radius: Length
    ink: Ink = "plain"
    tinted: bool = False


class Dot(NamedTuple):
    at: Point
    radius: Length
    ink: Ink = "plain"
    # These tableaux stand at its point, so a web page can follow them.
    tableaux: Sequence[int] = ()


class Label(NamedTuple):
    """One line of text, centred on its point."""

    at: Point
    text: Inline
    ink: Ink = "plain"


class Box(NamedTuple):
    """A frame around a node, centred on its point. Its outline shows the role."""

    at: Point
    width: Length
    height: Length
    role: Role | None = None


Shape: TypeAlias = Polygon | Segment | Curve | Ring | Dot | Label | Box


Vector3: TypeAlias = tuple[float, ...]


class Piece(NamedTuple):
    """A shape in space. `shape` gives its look, and `points` take the place of its own."""

    shape: Polygon | Segment | Dot | Label
    points: Sequence[Vector3]
    # It is on a face with this outward normal, and is shown only while that faces the eye.
    # A face that is seen from both sides has (0, 0, 0).
    normal: Vector3 = ()
    # A line may pass behind the solid part of the way. It is tested at so many places.
    tests: int = 1


class Camera(NamedTuple):
    """It looks at the unit cube from afar, turned about the upright axis and tilted, in radians."""

    turn: float
    tilt: float
    # A unit is so many points long, and the cube's origin falls on (x, y).
    scale: float = 1
    x: float = 0
    y: float = 0


class Scene(NamedTuple):
    """What a page needs to draw a figure's solid from any other side."""

    camera: Camera
    pieces: Sequence[Piece]
    # The solid is where n . p <= d, for each of these (n, d). It is opaque.
    walls: Sequence[Vector3]
    # So many of the figure's first shapes show the solid, in a frame that has these two corners.
    still: int
    frame: tuple[Point, Point]
    # This tells the reader how to turn it.
    hint: Label


class Figure(NamedTuple):
    width: Length
    height: Length
    # Later shapes lie over earlier ones.
    shapes: Sequence[Shape]
    title: Inline = ""
    caption: Inline = ""
    scene: Scene | None = None
    # A figure that is made for characters has no room for these, so they are listed under it.
    listed: Sequence[Label] = ()
    # The graph that the shapes draw. Characters show it more clearly than they show the shapes.
    graph: "PlannedGraph | None" = None


class Branch(NamedTuple):
    """A node of a tree: its lines of text, and what stands on the edge from its parent."""

    lines: Sequence[Inline]
    edge: Inline = ""
    children: Sequence["Branch"] = ()
    role: Role | None = None


class Tree(NamedTuple):
    """It is drawn from the top down where it fits, and is otherwise an indented outline."""

    root: Branch
    title: Inline = ""
    caption: Inline = ""
