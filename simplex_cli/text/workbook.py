"""The sheets of an xlsx file, as text. Only this module imports openpyxl, which is slow to load."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import Any, NamedTuple
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from simplex_cli.model.errors import InputError
from simplex_cli.text.archives import unpack_member
from simplex_cli.text.source import MAX_BYTES
from simplex_cli.text.text_table import DamagedCell, TextCell, TextTable

MAX_PARTS = 2_000
MAX_CELLS = 2_000_000
MAX_SHEETS = 50
# openpyxl parses the strings and the styles whole, however few rows are asked for.
_MOST_SHARED_BYTES = 2_000_000
_MOST_MERGES = 20_000
_LAST_ROW = 1_048_576
_FORMULA = re.compile(rb"<(?:\w{1,9}:)?f[ >/]")
_MERGE = re.compile(rb'[<:]mergeCell ref="([A-Z]{1,3})([1-9]\d{0,6}):[A-Z]{1,3}(\d{1,7})"')
_FRACTION_FORMAT = re.compile(r"[?#0]/[?#\d]")
_DATES = (datetime.date, datetime.time, datetime.timedelta)
_RESAVE = "open it and save it again as .xlsx or CSV, with no password"


class _Contents(NamedTuple):
    has_formulas: bool
    shared_bytes: int
    # The merged cells of each sheet, by the name of its file in the zip.
    merged: dict[str, tuple[tuple[int, int, int], ...]]


def read_workbook(data: bytes, name: str, head: int | None = None) -> list[TextTable]:
    """The visible sheets that hold anything.

    With `head`, only so many rows of each, and no sheet at all if even that would be slow.
    """
    try:
        parts = _inspect(data, name)
        if head and parts.shared_bytes > _MOST_SHARED_BYTES:
            return []
        with warnings.catch_warnings():
            # They are about styles and extensions, which do not matter here.
            warnings.simplefilter("ignore")
            formulas = _find_formulas(data, name) if parts.has_formulas and not head else set()
            sheets: dict[str, TextTable] = {}
            for sheet, number, cells in _list_rows(data, name, values=True, head=head):
                title = sheet.title
                row = [_read_cell(x, (title, number, k) in formulas) for k, x in enumerate(cells)]
                if any(row):
                    # A sheet that is read in this mode does not know its merged cells.
                    merged = parts.merged.get(sheet._worksheet_path, ())
                    rows = sheets.setdefault(title, TextTable(name, [], merged=merged)).rows
                    rows += [[]] * (number - len(rows)) + [row]
    except InputError:
        raise
    except Exception:  # openpyxl answers damage with errors of many kinds
        raise InputError("this is not a readable xlsx file", _RESAVE, name) from None
    return [
        grid._replace(name=f"{name}, sheet {title}") if len(sheets) > 1 else grid
        for title, grid in sheets.items()
    ] or [TextTable(name, [])]


def _inspect(data: bytes, name: str) -> _Contents:
    """Checks the zip's parts against the limits before openpyxl sees them."""
    has_formulas, shared, merged = False, 0, {}
    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_BYTES:
            raise _explain_size(name)
        for part in parts:
            content = unpack_member(archive, part, name)
            if isinstance(content, InputError):
                raise content
            if part.filename.endswith(".xml") and b"<!ENTITY" in content:
                raise InputError("the workbook defines XML entities", _RESAVE, name)
            if b"sheetData" in content:
                has_formulas = has_formulas or bool(_FORMULA.search(content))
                merged[part.filename] = tuple(
                    (int(top) - 1, int(bottom) - 1, column_index_from_string(column.decode()) - 1)
                    for column, top, bottom in _MERGE.findall(content)[:_MOST_MERGES]
                    if top != bottom
                )
            elif part.filename.endswith(".xml"):
                shared += len(content)
    return _Contents(has_formulas, shared, merged)


def _explain_size(name: str) -> InputError:
    return InputError("the workbook unpacks to more than the limit", "save it as CSV", name)


def _list_rows(
    data: bytes, name: str, values: bool, head: int | None = None
) -> Iterator[tuple[Any, int, tuple[Any, ...]]]:
    book = load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    count = 0
    for sheet in sheets[:MAX_SHEETS]:
        # Some exporters declare a size of one cell.
        sheet.reset_dimensions()
        for number, cells in enumerate(islice(sheet.iter_rows(), head or _LAST_ROW)):
            count += len(cells) or 1
            if count > MAX_CELLS:
                raise _explain_size(name)
            if cells:
                yield sheet, number, cells


def _find_formulas(data: bytes, name: str) -> set[tuple[str, int, int]]:
    return {
        (sheet.title, number, at)
        for sheet, number, cells in _list_rows(data, name, values=False)
        for at, cell in enumerate(cells)
        if cell.data_type == "f"
    }


def _read_cell(cell: Any, is_formula: bool) -> TextCell:
    value = cell.value
    if value is None:
        # A formula whose result is empty text has the type `str`.
        if is_formula and cell.data_type != "str":
            return DamagedCell("=", "this formula was saved without its value", _RESAVE)
        return ""
    if isinstance(value, _DATES):
        cause = f"the spreadsheet turned this answer into a date ({value})"
        fix = "format the column as text and enter it again: a fraction such as 3/4 becomes a date"
        return DamagedCell(str(value), cause, fix)
    if cell.data_type == "e":
        cause = f"the spreadsheet shows the error {value} here"
        return DamagedCell(
            str(value), cause, "format the column as text and enter the answer again"
        )
    if isinstance(value, float):
        shown_as_fraction = bool(_FRACTION_FORMAT.search(cell.number_format or ""))
        return _format_float(value, shown_as_fraction, is_formula)
    return str(value)


def _format_float(value: float, shown_as_fraction: bool, is_formula: bool) -> str:
    shortest = Decimal(repr(value))
    if not shortest.is_finite():
        return repr(value)
    # `=10/3` fills every digit, and its last is not even the correctly rounded one.
    if shown_as_fraction or (is_formula and len(shortest.as_tuple().digits) >= 15):
        exact = Fraction(shortest)
        near = exact.limit_denominator(100_000)
        # LibreOffice keeps 15 digits only.
        if abs(near - exact) <= abs(exact) / 10**14:
            return str(near)
    return format(shortest, "f").removesuffix(".0")
