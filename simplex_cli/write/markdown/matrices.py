"""Named matrices as displays, side by side as far as a page's width allows."""

from collections.abc import Iterator

from simplex_cli.document.arrange import as_table, bands
from simplex_cli.document.blocks import LabelledMatrix, Matrices
from simplex_cli.write.markdown.display import array, display
from simplex_cli.write.markdown.inline import Speller
from simplex_cli.write.markdown.table import pipe_table
from simplex_cli.write.markdown.tex import UnsafeError

# In columns: what a line holds, and what a name with its brackets takes.
_ROOM, _FRAME = 18, 3


def matrices_chunks(block: Matrices, speller: Speller) -> Iterator[str]:
    for band in bands([len(matrix.rows[0]) + _FRAME for matrix in block.items], _ROOM):
        matrices = [block.items[k] for k in band]
        try:
            yield display(" \\qquad\n".join(_drawn(matrix, speller) for matrix in matrices))
        except UnsafeError:
            yield from (pipe_table(as_table(matrix), speller) for matrix in matrices)


def _drawn(matrix: LabelledMatrix, speller: Speller) -> str:
    rows = [list(map(speller.tex, row)) for row in matrix.rows]
    return rf"{speller.tex(matrix.name)} = \left[{array('r' * len(rows[0]), rows)}\right]"
