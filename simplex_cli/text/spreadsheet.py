"""CSV and xlsx as a Page: a table for each run of rows."""

import re

from simplex_cli.text.page import UNKNOWN, Line, Page, PageWriter, relocate
from simplex_cli.text.source import Source
from simplex_cli.text.text_table import DamagedCell, TextRow, TextTable, read_delimited

_NUMBER = re.compile(r" *-?[0-9]+([.,/][0-9]+)? *")


def load_csv(source: Source) -> Page:
    def count_numbers(row: TextRow) -> int:
        return sum(bool(_NUMBER.fullmatch(str(cell))) for cell in row)

    page = relocate(source.name, [("", _list_lines(read_delimited(source, count_numbers), source))])
    return page._replace(source=page.source._replace(notes=source.notes))


def load_xlsx(source: Source) -> Page:
    from simplex_cli.text.workbook import read_workbook

    sheets = read_workbook(source.packed, source.name)
    names = [sheet.name.removeprefix(source.name).removeprefix(", ") for sheet in sheets]
    return relocate(source.name, zip(names, (_list_lines(s, source) for s in sheets), strict=True))


def _list_lines(grid: TextTable, source: Source) -> list[Line]:
    page = PageWriter(source)
    page.start("table")
    for row in grid.rows:
        for cell in row:
            page.write(UNKNOWN if isinstance(cell, DamagedCell) else " ".join(cell.split()), 0)
            page.end_cell()
        if page.is_line_empty:
            page.start("table")
        page.end_line()
    return page.lines
