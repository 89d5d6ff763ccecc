"""Named matrices as MathML, side by side as far as the width allows."""

from simplex_cli.document.arrange import as_table
from simplex_cli.document.blocks import LabelledMatrix, Matrices
from simplex_cli.write.html.inline import Typesetter
from simplex_cli.write.html.table import table_html

# What paper holds at full size, in hundredths of an em. A wider matrix is set as a table.
_ROOM = 4200
_PADDING = 90
# A page cannot break within a formula.
_MOST_ROWS = 20


def matrices_html(block: Matrices, setter: Typesetter) -> str:
    items = "".join(_matrix(matrix, setter) for matrix in block.items)
    return f'<div class="matrices">\n{items}</div>\n'


def _matrix(matrix: LabelledMatrix, setter: Typesetter) -> str:
    if len(matrix.rows) > _MOST_ROWS or _width(matrix, setter) > _ROOM:
        return f"<figure>{table_html(as_table(matrix), setter)}</figure>\n"
    rows = "".join(
        f"<mtr>{''.join(f'<mtd>{setter.maths(node)}</mtd>' for node in row)}</mtr>"
        for row in matrix.rows
    )
    bracketed = f"<mrow><mo>[</mo><mtable>{rows}</mtable><mo>]</mo></mrow>"
    return f"<div><math>{setter.maths(matrix.name)}<mo>=</mo>{bracketed}</math></div>\n"


def _width(matrix: LabelledMatrix, setter: Typesetter) -> int:
    columns = zip(*matrix.rows, strict=True)
    cells = sum(_PADDING + max(setter.cell(node).width for node in column) for column in columns)
    return setter.cell(matrix.name).width + cells + 250
