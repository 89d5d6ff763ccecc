"""A table as ruled text. It is laid out here, since rich's tables cut long cells and are slow."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

from simplex_cli.document.arrange import all_rows, column_blocks, row_groups
from simplex_cli.document.blocks import Table
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.write.text.inline import spell_text
from simplex_cli.write.text.screen import Screen, measure_width

# So many cells' texts are remembered, so that a long trace does not grow in memory.
_MOST_REMEMBERED = 20_000


class _Row(NamedTuple):
    texts: list[str]
    # The roles of the cells that need more than padding: a mark, a colour, or wide characters.
    special: dict[int, str]


class _Place(NamedTuple):
    """A column within a block, and what stands between it and the one before."""

    column: int
    before: str
    width: int
    right: bool


def table_lines(table: Table, screen: Screen) -> Iterator[str]:
    """A table that is too wide first loses its spare spaces, and then splits into blocks."""
    rows = [_row(cells, screen) for cells in all_rows(table)]
    by_column = list(zip(*(row.texts for row in rows), strict=True))
    widths = [max(map(len, texts)) for texts in by_column]
    for j in {j for row in rows for j in row.special if not row.texts[j].isascii()}:
        widths[j] = max(map(measure_width, by_column[j]))
    columns, labels = table.columns, table.labels

    rule = screen.mark("│")
    for spare in (" ", ""):
        gaps = [rule if c.ruled else spare * (c.align == "right") for c in columns]
        gaps[0] = ""
        # A cell has a space on either side, which the pivot's brackets take over.
        sizes = [len(gap) + width + 2 for gap, width in zip(gaps, widths, strict=True)]
        # The last space of a whole table is not printed.
        if screen.width is None or sum(sizes) - 1 <= screen.width:
            blocks = [list(range(len(columns)))]
            break
        # The gap after the labels is theirs, since it comes with them into every block.
        sizes[0], sizes[labels] = sizes[0] + len(gaps[labels]), widths[labels] + 2
        blocks = column_blocks(table, sizes, screen.width)

    for number, block in enumerate(blocks):
        if number:
            yield ""
        layout = [
            _Place(j, gaps[labels if k == labels else j], widths[j], columns[j].align == "right")
            for k, j in enumerate(block)
        ]
        yield from _arrow(rows[len(table.over)], layout, screen)
        groups = [[rows[i] for i in group] for group in row_groups(table, block)]
        yield from _block_lines(groups, layout, screen)


def _row(cells: Sequence[Inline], screen: Screen) -> _Row:
    """Tableaux share most of their cells. They are known by identity: a Fraction hashes slowly."""
    known = screen.cell_texts
    if len(known) > _MOST_REMEMBERED:
        known.clear()
        screen.cells_held.clear()
    texts = list(map(known.get, map(id, cells)))
    special = {}
    for j in [j for j, text in enumerate(texts) if text is None]:
        cell, role = cells[j], ""
        if type(cell) is Marked:
            role, cell = cell
        if (text := known.get(id(cell))) is None:
            text = spell_text(cell, screen)
            if measure_width(text) != len(text):
                special[j] = ""
            else:
                # While it is held, no other object can take its identity.
                known[id(cell)] = text
                screen.cells_held.append(cell)
        if role == "leaving-head":
            text = f"{screen.mark('←')} {text}".rstrip()
        if role and (screen.coloured or role in ("pivot", "entering-head")):
            special[j] = role
        texts[j] = text
    return _Row(cast(list[str], texts), special)


def _block_lines(
    groups: Sequence[Sequence[_Row]], layout: Sequence[_Place], screen: Screen
) -> Iterator[str]:
    across, cross = screen.mark("─"), screen.mark("┼")
    rule = "".join(
        [
            (cross if before.strip() else across * len(before)) + across * (width + 2)
            for _, before, width, _ in layout
        ]
    )[:-1]
    fields = [f"{before} %{'' if right else '-'}{width}s " for _, before, width, right in layout]
    template, places = "".join(fields), {place.column: k for k, place in enumerate(layout)}
    for number, rows in enumerate(groups):
        if number:
            yield rule
        for texts, special in rows:
            shown = texts if len(texts) == len(places) else [texts[j] for j in places]
            if not special:
                yield (template % tuple(shown)).rstrip()
                continue
            own, shown = fields.copy(), shown.copy()
            for j in special.keys() & places.keys():
                k = places[j]
                own[k], shown[k] = "%s", _padded(texts[j], special[j], layout[k], screen)
            yield ("".join(own) % tuple(shown)).rstrip()


def _padded(text: str, role: str, place: _Place, screen: Screen) -> str:
    fill = " " * (place.width - measure_width(text))
    text = screen.paint(f"[{text}]", role) if role == "pivot" else f" {screen.paint(text, role)} "
    return place.before + (fill + text if place.right else text + fill)


def _arrow(header: _Row, layout: Sequence[_Place], screen: Screen) -> Iterator[str]:
    """The line that points at the middle of the entering column's name, if it is in this block."""
    end = -1
    for column, before, width, _ in layout:
        end += len(before) + width + 2
        if header.special.get(column) == "entering-head":
            arrow = screen.paint(screen.mark("↓"), "entering-head")
            yield " " * (end - 1 - measure_width(header.texts[column]) // 2) + arrow
