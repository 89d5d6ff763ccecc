"""An array as a displayed formula, set as loosely as the page allows."""

from collections.abc import Sequence
from typing import NamedTuple

# An array cannot break across pages, so it is never given more lines than fit on one.
MOST_LINES = 20


class Fit(NamedTuple):
    size: str
    # The size as a percentage of the normal one, and \arraycolsep in hundredths of an em.
    scale: int
    padding: int

    def room(self, line_width: int) -> int:
        return line_width * 100 // self.scale


def display(specification: str, lines: Sequence[str], fit: Fit) -> str:
    padding = rf"\setlength{{\arraycolsep}}{{.{fit.padding:02}em}}"
    array = "\n".join([rf"\[{padding}", rf"\begin{{array}}{{{specification}}}", *lines])
    array += "\n\\end{array}\n\\]"
    return f"{{{fit.size}{array}}}%" if fit.size else array


def array_lines(rows: Sequence[Sequence[str]]) -> list[str]:
    """The rows with their ampersands under one another, as far as that keeps the source short."""
    widths = [min(max(map(len, column)), 14) for column in zip(*rows, strict=True)]
    return [
        "  "
        + " & ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        + r" \\"
        for row in rows
    ]
