"""A Document and its blocks, which stand on lines of their own."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, NoReturn, TypeAlias

from simplex_cli.document.boxes import Boxes, Place
from simplex_cli.document.figure import Figure, Tree
from simplex_cli.document.inline import Formula, Inline, Sum
from simplex_cli.document.numerals import Numerals


class Paragraph(NamedTuple):
    text: Inline


class Bullets(NamedTuple):
    items: Sequence[Inline]


class Column(NamedTuple):
    align: Literal["left", "right"] = "right"
    # A vertical rule stands before it.
    ruled: bool = False
    # It belongs with the column before it: a split separates the two only if it must.
    joined: bool = False
    # It holds the ratio test, which a slide shows only after the first choice is marked.
    ratios: bool = False


class Button(NamedTuple):
    """Makes a cell of a web page give an answer. No other format shows it."""

    # The line that one would type instead.
    answer: str
    # This tells a screen reader where the cell is.
    label: Inline
    # It belongs to the half of the answer that has been given already.
    is_chosen: bool = False
    # It adds to the answer, which takes several.
    is_part: bool = False


class Table(NamedTuple):
    """The rows run over, header, top, body, footer. Rules separate the last four."""

    columns: Sequence[Column]
    header: Sequence[Inline]
    body: Sequence[Sequence[Inline]]
    footer: Sequence[Sequence[Inline]] = ()
    title: Inline = ""
    caption: Inline = ""
    over: Sequence[Sequence[Inline]] = ()
    top: Sequence[Sequence[Inline]] = ()
    # So many columns label the rows. A table that must be split repeats them in each block.
    labels: int = 1
    # These rows of the footer hold the ratio test.
    ratio_rows: range = range(0)
    boxes: Boxes | None = None
    # A place's row is one of the body, or else -1 for the header.
    buttons: Mapping[Place, Button] = {}


class SystemLine(NamedTuple):
    """lead   left  terms  right   (label), as in `subject to   2 <=  x + y  <= 9   (c3)`."""

    lead: Inline
    left: Inline
    terms: Sum
    right: Inline = ""
    label: str = ""
    # This stands last, set apart, as a dictionary's ratio does.
    remark: Inline = ""
    # The line is marked as leaving. Its `left` carries the mark itself.
    leaving: bool = False
    # A rule stands above it.
    ruled: bool = False
    # These coefficients are formulas, such as (1 + t). `terms` has only their signs, as 1 or -1.
    factors: Mapping[str | None, Formula] = {}


class System(NamedTuple):
    """Lines whose like terms stand under one another, then conditions such as x >= 0."""

    # These are the variables from left to right. None is the place of the constants.
    order: Sequence[str | None]
    lines: Sequence[SystemLine]
    conditions: Sequence[Inline] = ()
    title: Inline = ""
    caption: Inline = ""
    # This variable's terms are marked as entering, and the one in a leaving line as the pivot.
    entering: str | None = None
    # A place is a line, and a variable's position in `order`.
    buttons: Mapping[Place, Button] = {}


class LabelledMatrix(NamedTuple):
    """name = [rows]. There is at least one cell."""

    name: Inline
    rows: Sequence[Sequence[Inline]]


class Matrices(NamedTuple):
    items: Sequence[LabelledMatrix]


class Section(NamedTuple):
    """`children` may be an iterator, so that a long trace is written as it is replayed."""

    title: Inline
    children: Iterable["Block"]


class Frame(NamedTuple):
    """One step of a run. It adds nothing on paper. A web page can show one frame at a time."""

    children: Iterable["Block"]
    # What leaves is chosen before what enters, so a slide marks it first.
    leaves_first: bool = False
    # Its first child is a Figure, and the others stand beside that where there is room.
    beside: bool = False
    # A frame that only keeps a picture with its text is no step of a web page.
    is_step: bool = True


# Each of these has a title and a caption.
Captioned: TypeAlias = Table | System | Tree | Figure
_Unframed: TypeAlias = Section | Paragraph | Bullets | Matrices | Captioned
Block: TypeAlias = _Unframed | Frame


class Document(NamedTuple):
    """Each part stands alone: one problem's trace, or one report. Its title may be empty."""

    parts: Iterable[Section]
    numerals: Numerals = Numerals()
    language: str = "en"
    # This names the browser's window, or goes into a PDF's properties.
    title: str = ""
    # These words label a web page's controls: `previous`, `next`, `all` and `step`.
    controls: Mapping[str, str] = {}
    # Some block is a Tree or a Figure, which a preamble may have to know beforehand.
    pictures: bool = False
    # Each part must open a page, even in a format whose parts otherwise follow one another.
    page_per_part: bool = False
    # This names the command that wrote a web page, so that simplex can recognise its own reports.
    generator: str = ""


def unwrap_frames(blocks: Iterable[Block]) -> Iterator[_Unframed]:
    """Replace each frame by its children, for a format that does not show steps one at a time."""
    for block in blocks:
        yield from unwrap_frames(block.children) if isinstance(block, Frame) else (block,)


def assert_never(value: NoReturn) -> NoReturn:
    """Python 3.10's `typing` lacks this. mypy rejects a call unless every type has its branch."""
    raise TypeError(f"no way to write a {type(value).__name__}")
