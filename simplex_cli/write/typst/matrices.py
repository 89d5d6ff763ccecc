"""Named matrices as Typst, side by side as far as the line allows."""

from collections.abc import Iterator

from simplex_cli.document.arrange import as_table, bands
from simplex_cli.document.blocks import LabelledMatrix, Matrices
from simplex_cli.write.typst.display import display
from simplex_cli.write.typst.inline import WIDEST, Piece, Typesetter
from simplex_cli.write.typst.table import table_sources
from simplex_cli.write.typst.widths import LINE, SHRUNK_LINE

# Brackets cannot cross a page, and a page has room for this many rows of fractions.
_MOST_ROWS = 20
_BETWEEN_COLUMNS, _BETWEEN_MATRICES, _SIGN_AND_BRACKETS = 90, 200, 250


def matrices_sources(block: Matrices, setter: Typesetter) -> Iterator[str]:
    drawn = [_drawn(matrix, setter) for matrix in block.items]
    widths = [(piece.width if piece else SHRUNK_LINE) + _BETWEEN_MATRICES for piece in drawn]
    for band in bands(widths, LINE + _BETWEEN_MATRICES):
        pieces = [piece for k in band if (piece := drawn[k])]
        if pieces:
            source = " wide\n    ".join(piece.source for piece in pieces)
            yield display([f"$ {source} $,"], False, setter)
        else:
            yield from table_sources(as_table(block.items[band[0]]), setter)


def _drawn(matrix: LabelledMatrix, setter: Typesetter) -> Piece | None:
    """None if it cannot stand whole."""
    name = setter.piece(matrix.name)
    rows = [[setter.piece(cell) for cell in row] for row in matrix.rows]
    widths = [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
    width = name.width + _SIGN_AND_BRACKETS + sum(widths) + _BETWEEN_COLUMNS * (len(widths) - 1)
    if len(rows) > _MOST_ROWS or max(widths) > WIDEST or width > SHRUNK_LINE:
        return None
    cells = "; ".join(", ".join(map(_in_maths, row)) for row in rows)
    return Piece(f"{_in_maths(name)} = mat({cells})", width, True)


def _in_maths(piece: Piece) -> str:
    """A bare comma would end the cell, and a semicolon straight after `]` would be swallowed."""
    return piece.source if piece.is_maths and "," not in piece.source else f"#[{piece.markup}] "
