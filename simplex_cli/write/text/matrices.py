"""Named matrices as text, side by side as far as the width allows."""

from collections.abc import Iterator

from simplex_cli.document.arrange import as_table, bands
from simplex_cli.document.blocks import LabelledMatrix, Matrices
from simplex_cli.write.text.inline import spell_text
from simplex_cli.write.text.screen import Screen, measure_width
from simplex_cli.write.text.table import table_lines

_INDENT, _GAP = "  ", "    "


def matrices_lines(block: Matrices, screen: Screen) -> Iterator[str]:
    drawn = [_drawn(matrix, screen) for matrix in block.items]
    widths = [measure_width(lines[0]) + len(_GAP) for lines in drawn]
    room = (screen.width or screen.prose_width) + len(_GAP) - len(_INDENT)
    for number, band in enumerate(bands(widths, room)):
        if number:
            yield ""
        if screen.width and widths[band[0]] > room:
            yield from table_lines(as_table(block.items[band[0]]), screen)
            continue
        height = max(len(drawn[k]) for k in band)
        for line in zip(*(_centred(drawn[k], height) for k in band), strict=True):
            yield (_INDENT + _GAP.join(line)).rstrip()


def _drawn(matrix: LabelledMatrix, screen: Screen) -> list[str]:
    """Lines of one length, with the name beside the middle one."""
    rows = [[spell_text(cell, screen) for cell in row] for row in matrix.rows]
    widths = [max(map(measure_width, column)) for column in zip(*rows, strict=True)]
    name, last = spell_text(matrix.name, screen) + " = ", len(rows) - 1
    lines = []
    for i, row in enumerate(rows):
        left, right = map(
            screen.mark, "[]" if not last else "⎡⎤" if not i else "⎣⎦" if i == last else "⎢⎥"
        )
        cells = "  ".join(
            " " * (w - measure_width(c)) + c for c, w in zip(row, widths, strict=True)
        )
        lines.append(
            f"{name if i == last // 2 else ' ' * measure_width(name)}{left} {cells} {right}"
        )
    return lines


def _centred(lines: list[str], height: int) -> list[str]:
    above = (height - 1) // 2 - (len(lines) - 1) // 2
    blank = [" " * measure_width(lines[0])]
    return blank * above + lines + blank * (height - above - len(lines))
