"""A document as the lines that it prints, each with its place in the file."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from simplex_cli.text.located import Text
from simplex_cli.text.source import Source

LineKind = Literal[
    "heading", "paragraph", "item", "display", "table", "picture", "code", "comment", "furniture"
]

# Lines of these kinds are not part of what the document says.
SILENT = ("comment", "code", "furniture")

# These characters stand in a line for a picture, and for a sign that could not be read.
PICTURE = "\ufffc"
UNKNOWN = "\ufffd"
# This opens a footnote.
FOOTNOTE = "†"
# A matrix is ⟦1, 2; 3, 4⟧, and what stands under `max` is ⟨x ≥ 0⟩.
MATRIX_OPEN, MATRIX_CLOSE = "⟦", "⟧"
UNDER_OPEN, UNDER_CLOSE = "⟨", "⟩"


class Cell(NamedTuple):
    """Its edges are in the file's own unit: columns of a table, characters, or points."""

    text: Text
    left: float
    right: float


class Line(NamedTuple):
    kind: LineKind
    # It includes the number of a heading or an item, and has two spaces between cells.
    text: Text
    # The lines of one paragraph, display or table share this number.
    block: int
    # Empty cells are left out. A line that is not divided has no cells.
    cells: tuple[Cell, ...] = ()
    # The depth of a heading, from 1.
    level: int = 0


class Page(NamedTuple):
    source: Source
    lines: Sequence[Line]


class PageWriter:
    """Gathers a Page from left to right. Lines that hold nothing are left out."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.lines: list[Line] = []
        self.kind: LineKind = "paragraph"
        self.level = 0
        self._block = 0
        self._chars: list[str] = []
        self._offsets: list[int] = []
        self._cells: list[Cell] = []
        self._column = 0
        self._span = 1

    @property
    def last_char(self) -> str:
        """The last character of the cell that is not a space."""
        return next((char for char in reversed(self._chars) if char != " "), "")

    @property
    def is_line_empty(self) -> bool:
        return not self._cells and not self.last_char

    def ends_with(self, pattern: str) -> bool:
        return bool(re.search(pattern, "".join(self._chars[-12:])))

    def write(self, string: str, offset: int) -> None:
        self._chars += string
        self._offsets += [offset] * len(string)

    def copy(self, text: Text) -> None:
        self._chars += text.string
        self._offsets += text.offsets

    def add_space(self, offset: int) -> None:
        """Writes one space, however many the file has in a row."""
        if self._chars and self._chars[-1] != " ":
            self.write(" ", offset)

    def trim(self, characters: str = " ") -> None:
        while self._chars and self._chars[-1] in characters:
            del self._chars[-1], self._offsets[-1]

    def widen_cell(self, columns: str) -> None:
        """Makes the current cell span this many columns, if that is a small number."""
        self._span = int(columns) if columns.isdecimal() and len(columns) < 4 else 1

    def end_cell(self) -> None:
        text = Text("".join(self._chars), self._offsets, self.source).strip()
        if text.string:
            self._cells.append(Cell(text, self._column, self._column + self._span))
        self._chars, self._offsets = [], []
        self._column, self._span = self._column + self._span, 1

    def end_line(self) -> None:
        self.end_cell()
        if self._cells:
            cells = tuple(self._cells) if self._column > 1 else ()
            text = join_cells(self._cells)
            kind = "picture" if not text.string.strip(PICTURE + " ") else self.kind
            self.lines.append(Line(kind, text, self._block, cells, self.level))
        self._cells, self._column = [], 0

    def start(self, kind: LineKind = "paragraph", level: int = 0) -> None:
        """Ends the current block, and starts one of this kind."""
        self.end_line()
        self.kind, self.level, self._block = kind, level, self._block + 1

    def add(self, line: Line) -> None:
        self.end_line()
        self.lines.append(line._replace(block=self._block))

    def finish(self) -> Page:
        self.end_line()
        return Page(self.source, self.lines)


def join_cells(cells: Iterable[Cell]) -> Text:
    return Text.join([cell.text for cell in cells], "  ")


def relocate(name: str, parts: Iterable[tuple[str, Sequence[Line]]]) -> Page:
    """A PDF or a Word file has no lines to quote, so places point into the text that was read.

    Each part, such as `page 2`, counts its lines from 1.
    """
    parts = list(parts)
    starts, offset = [], 0
    for label, own in parts:
        starts.append((offset, label))
        offset += sum(len(line.text.string) + 1 for line in own)
    old = [line for _, own in parts for line in own]
    source = Source(name, "\n".join(line.text.string for line in old), parts=tuple(starts))
    whole, lines, offset = Text.from_source(source), [], 0
    for line in old:
        cells, start = [], offset
        for cell in line.cells:
            cells.append(cell._replace(text=whole.part(start, start + len(cell.text.string))))
            start += len(cell.text.string) + 2
        end = offset + len(line.text.string)
        lines.append(line._replace(text=whole.part(offset, end), cells=tuple(cells)))
        offset = end + 1
    return Page(source, lines)
