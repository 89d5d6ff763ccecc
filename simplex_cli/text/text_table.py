"""A table as rows of text, and the reader of CSV files with any delimiter."""

import csv
import re
from collections.abc import Callable
from typing import NamedTuple

from simplex_cli.model.errors import InputError, Note
from simplex_cli.text.source import MAX_BYTES, Source

# A header is looked for this far down.
HEAD_ROWS = 40
MAX_ROWS = 200_000

_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)


class DamagedCell(NamedTuple):
    """A cell that cannot be trusted as an answer. Its text may still serve as a date or a name."""

    text: str
    cause: str
    fix: str

    def __str__(self) -> str:
        return self.text


TextCell = str | DamagedCell
TextRow = list[TextCell]


class TextTable(NamedTuple):
    # The file, and the sheet if there are several.
    name: str
    # Empty rows are kept, so that rows are numbered as a spreadsheet shows them.
    rows: list[TextRow]
    # Empty for a workbook.
    delimiter: str = ""
    notes: tuple[Note, ...] = ()
    # Each cell that is merged over several rows: its first row, its last, and its column.
    merged: tuple[tuple[int, int, int], ...] = ()


def get_cell(row: TextRow, column: int) -> str:
    """The cell on one line; empty beyond the row's end."""
    return " ".join(str(row[column]).split()) if column < len(row) else ""


def spell_column(column: int) -> str:
    """A, B, ..., Z, AA for 0, 1, ..."""
    before, last = divmod(column, 26)
    return (spell_column(before - 1) if before else "") + chr(ord("A") + last)


def read_delimited(source: Source, score_row: Callable[[TextRow], int]) -> TextTable:
    """`score_row` says how much of a row makes sense, which shows the right delimiter."""
    # One long answer must not stop the reading. The limit is global, so it is restored afterwards.
    limit = csv.field_size_limit(MAX_BYTES)
    try:
        return _read_csv(source, score_row)
    finally:
        csv.field_size_limit(limit)


def _read_csv(source: Source, score_row: Callable[[TextRow], int]) -> TextTable:
    text = source.tabbed or source.text
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"the table has over {MAX_ROWS} lines", "split it", source.name)
    lines = [line + "\n" for line in text.removesuffix("\n").split("\n")]

    def rate(delimiter: str) -> tuple[int, int]:
        rows = _parse_rows(lines[:HEAD_ROWS], delimiter)
        return max(map(score_row, rows), default=0), sum(len(row) > 1 for row in rows)

    if declared := _DECLARED.fullmatch(lines[0].rstrip("\n")):
        # Excel hides this line, so it has no row number.
        delimiter, lines = declared[1], lines[1:]
    else:
        delimiter = max([each for each in _DELIMITERS if each in text] or ",", key=rate)
    return TextTable(source.name, _parse_rows(lines, delimiter), delimiter, source.notes)


def _parse_rows(lines: list[str], delimiter: str) -> list[TextRow]:
    rows: list[TextRow] = []
    done = 0
    while done < len(lines):
        start = done
        rest = (lines[at] for at in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for row in reader:
                rows.append(list(row))
                done = start + reader.line_num
        except csv.Error:
            # A stray quotation mark must not swallow the students below it.
            rows.append(_parse_line(lines[done], delimiter))
            done += 1
    return rows


def _parse_line(line: str, delimiter: str) -> TextRow:
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    if not cells[-1].endswith("\n"):
        return list(cells)
    cause = "a quotation mark opens this cell and none closes it"
    return [*cells[:-1], DamagedCell(cells[-1], cause, "close it in the table")]
