"""A table as ruled text. It is laid out here, since rich's tables cut long cells and are slow."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.arrange import column_blocks, filled_footer
from simplex_cli.document.blocks import Table
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.model.text import fraction_text
from simplex_cli.write.text.inline import plain
from simplex_cli.write.text.screen import Screen, length


class _Cell(NamedTuple):
    text: str
    size: int
    role: str


class _Place(NamedTuple):
    """A column within a block, and what stands between it and the one before."""

    column: int
    before: str
    width: int
    right: bool


def table_lines(table: Table, screen: Screen) -> Iterator[str]:
    """A table that is too wide first loses its spare spaces, and then splits into blocks."""
    rows = [
        [_cell(node, screen) for node in row] for row in (table.header, *table.body, *table.footer)
    ]
    widths = [max(cell.size for cell in column) for column in zip(*rows, strict=True)]
    columns = table.columns

    rule = screen.mark("│")
    for spare in (" ", ""):
        # The rule after the labels is theirs, since it comes with them into every block.
        gaps = ["", ""] + [rule if c.ruled else spare * (c.align == "right") for c in columns[2:]]
        # A cell has a space on either side, which the pivot's brackets take over.
        sizes = [len(gap) + width + 2 for gap, width in zip(gaps, widths, strict=True)]
        sizes[0] += len(rule)
        # The last space of a whole table is not printed.
        if screen.width is None or sum(sizes) - 1 <= screen.width:
            blocks = [list(range(len(columns)))]
            break
        blocks = column_blocks(columns, sizes, screen.width)

    for number, block in enumerate(blocks):
        if number:
            yield ""
        before = ["", rule, *(gaps[j] for j in block[2:])]
        layout = [
            _Place(j, gap, widths[j], columns[j].align == "right")
            for j, gap in zip(block, before, strict=False)
        ]
        shown = rows if filled_footer(table, block) else rows[: 1 + len(table.body)]
        yield from _block_lines(shown, len(table.body), layout, screen)


def _cell(node: Inline, screen: Screen) -> _Cell:
    if type(node) is Fraction:  # most cells, so they take the short way
        text = fraction_text(node)
        return _Cell(text, len(text), "")
    text, role = plain(node, screen), node.role if isinstance(node, Marked) else ""
    if role == "leaving-head":
        text = f"{screen.mark('←')} {text}"
    return _Cell(text, length(text), role)


def _block_lines(
    rows: Sequence[Sequence[_Cell]], body: int, layout: Sequence[_Place], screen: Screen
) -> Iterator[str]:
    across, cross = screen.mark("─"), screen.mark("┼")
    rule = "".join(
        (cross if place.before.strip() else across * len(place.before)) + across * (place.width + 2)
        for place in layout
    )[:-1]
    yield from _arrow(rows[0], layout, screen)
    for i, row in enumerate(rows):
        if i in (1, 1 + body):
            yield rule
        yield "".join(_padded(row[place.column], place, screen) for place in layout).rstrip()


def _padded(cell: _Cell, place: _Place, screen: Screen) -> str:
    if cell.role == "pivot":
        text = screen.paint(f"[{cell.text}]", cell.role)
    else:
        text = f" {screen.paint(cell.text, cell.role) if cell.role else cell.text} "
    fill = " " * (place.width - cell.size)
    return place.before + (fill + text if place.right else text + fill)


def _arrow(header: Sequence[_Cell], layout: Sequence[_Place], screen: Screen) -> Iterator[str]:
    """The line that points at the middle of the entering column's name, if it is in this block."""
    end = -1
    for place in layout:
        end += len(place.before) + place.width + 2
        cell = header[place.column]
        if cell.role == "entering-head":
            yield " " * (end - 1 - cell.size // 2) + screen.paint(screen.mark("↓"), cell.role)
