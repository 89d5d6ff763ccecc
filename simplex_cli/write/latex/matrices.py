"""Named matrices as displays, side by side as far as the line allows."""

from collections.abc import Iterator

from simplex_cli.document.arrange import as_table, bands
from simplex_cli.document.blocks import LabelledMatrix, Matrices
from simplex_cli.write.latex.display import MOST_LINES, array_lines
from simplex_cli.write.latex.inline import Typesetter
from simplex_cli.write.latex.maths import Tex
from simplex_cli.write.latex.table import table_displays

# In hundredths of an em: the space between two columns; `=` with both brackets; a \quad.
_PADDING, _FRAME, _GAP = 80, 290, 100


def matrices_displays(block: Matrices, setter: Typesetter, line_width: int) -> Iterator[str]:
    drawn = [_drawn(matrix, setter) for matrix in block.items]
    widths = [
        line_width + _GAP + 1 if len(matrix.rows) > MOST_LINES else width + _GAP
        for matrix, (_, width) in zip(block.items, drawn, strict=True)
    ]
    for band in bands(widths, line_width + _GAP):
        if widths[band[0]] > line_width + _GAP:
            yield from table_displays(as_table(block.items[band[0]]), setter, line_width)
        else:
            matrices = "\\quad\n".join(drawn[k].source for k in band)
            yield f"\\[\\setlength{{\\arraycolsep}}{{.4em}}\n{matrices}\n\\]"


def _drawn(matrix: LabelledMatrix, setter: Typesetter) -> Tex:
    name = setter.maths(matrix.name)
    rows = [list(map(setter.maths, row)) for row in matrix.rows]
    widths = [max(cell.width for cell in column) + _PADDING for column in zip(*rows, strict=True)]
    lines = [
        rf"{name.source} = \left[\begin{{array}}{{{'r' * len(widths)}}}",
        *array_lines([[cell.source for cell in row] for row in rows]),
        r"\end{array}\right]",
    ]
    return Tex("\n".join(lines), name.width + _FRAME + sum(widths))
