"""Loads a file as a Page, as YAML or as a class table. Its size is checked before any work."""

import io
import re
from collections.abc import Callable

from simplex_cli.handins.collect.files import File, decode, measure_directory
from simplex_cli.handins.collect.matching import is_blank
from simplex_cli.handins.content import PHOTOS, OverLimit
from simplex_cli.model.errors import InputError
from simplex_cli.read.yaml.tree import YamlNode, parse_yaml
from simplex_cli.text.kinds import ENDINGS, detect_kind, load_page
from simplex_cli.text.page import Page
from simplex_cli.text.source import MAX_BYTES, Source
from simplex_cli.text.text_table import HEAD_ROWS, TextRow, TextTable, read_delimited

MAX_CHARACTERS = 200_000
MAX_LINES = 10_000
# The limit for a web page or a notebook, most of which is never shown.
MAX_MARKUP = 3_000_000
MAX_PLAIN_BYTES = 1_000_000
MAX_PDF_PAGES = 40
MAX_PDF_CHARACTERS = 120_000
MAX_OFFICE_BYTES = 50_000_000
MAX_DOCX_XML = 5_000_000
# About 40,000 cells.
MAX_XLSX_XML = 1_500_000
_MAX_OFFICE_DIRECTORY = 200_000

YAML = (".yaml", ".yml")
WORKBOOKS = (".xlsx", ".xlsm")
UNREAD_WORKBOOKS = (".xls", ".ods", ".xlsb", ".numbers")
PACKED = (".pdf", ".docx", *WORKBOOKS)
TABLES = (".csv", ".tsv", *WORKBOOKS)
SPREADSHEETS = (*WORKBOOKS, *UNREAD_WORKBOOKS)
_HEAD_BYTES = 100_000
_PLAIN = (".tex", ".latex", ".txt", ".text", ".csv", ".tsv", *YAML)
UNREAD = {
    ending: kind
    for kind, endings in {
        "a photo": " ".join(PHOTOS),
        "a word processor's file": ".doc .odt .rtf .pages",
        "a spreadsheet of another kind than .xlsx": " ".join(UNREAD_WORKBOOKS),
        "an archive other than a zip": ".rar .7z .tar .gz .tgz",
    }.items()
    for ending in endings.split()
}
READ = frozenset((*PACKED, *_PLAIN, *ENDINGS, ""))
_BY_HAND = "mark it by hand, or ask for the answers alone"
_PICTURE_DATA = re.compile(rb'(;base64,|"image/(?:png|jpeg|gif)": *")[\w+/=]{200,}')


def load_file(file: File) -> Page | YamlNode | None:
    """Returns None if the file is blank."""
    if isinstance(file.fetch, InputError):
        raise file.fetch
    if file.ending not in READ:
        kind = UNREAD.get(file.ending, f"a {file.ending} file")
        fix = "mark it by hand, or ask for a PDF, a Word file or text"
        raise InputError(f"this is {kind}, which is not read", fix, file.name)
    data = file.read(MAX_PLAIN_BYTES if file.ending in _PLAIN else MAX_BYTES)
    if data[:1024].lstrip().startswith((b"%PDF", b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        return _load_packed(Source(file.name, "", packed=data))
    if file.ending in PACKED:
        cause = f"the file is damaged, or is no {file.ending} file"
        raise InputError(cause, "ask for it again", file.name)
    data = _PICTURE_DATA.sub(rb"\1", data)
    _require(len(data), MAX_MARKUP, "characters", file.name)
    source = decode(data, file.name)
    if is_blank(source.text):
        return None
    if file.ending not in YAML:
        return load_text(source)
    _require(len(source.text), MAX_CHARACTERS, "characters", file.name)
    return parse_yaml(source)


def load_text(source: Source, kind: str | None = None) -> Page:
    kind = kind or detect_kind(source)
    if kind not in ("html", "notebook"):
        _require(len(source.text), MAX_CHARACTERS, "characters", source.name)
        _require(source.text.count("\n"), MAX_LINES, "lines", source.name)
    _require(len(source.text), MAX_MARKUP, "characters", source.name)
    return _load_within_limits(source, kind)


def _load_packed(source: Source) -> Page:
    if source.packed.startswith(b"PK"):
        size = measure_directory(io.BytesIO(source.packed))
        _require(size, _MAX_OFFICE_DIRECTORY, "bytes that list its parts", source.name)
    kind = detect_kind(source)
    if kind == "pdf":
        _measure_pdf(source)
    else:
        from zipfile import ZipFile

        parts = ZipFile(io.BytesIO(source.packed)).infolist()
        _require(sum(part.file_size for part in parts), MAX_OFFICE_BYTES, "bytes", source.name)
        size = sum(part.file_size for part in parts if part.filename.endswith((".xml", ".rels")))
        limit = MAX_DOCX_XML if kind == "docx" else MAX_XLSX_XML
        _require(size, limit, "bytes of XML", source.name)
    return _load_within_limits(source, kind)


def _measure_pdf(source: Source) -> None:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(source.packed) as document:
            _require(len(document), MAX_PDF_PAGES, "pages", source.name)
            # The loader's limit for each page keeps one or two pages within this limit.
            count = 0
            for page in document if len(document) > 2 else ():
                count += page.get_textpage().count_chars()
                page.close()
                _require(count, MAX_PDF_CHARACTERS, "characters", source.name)
    except pypdfium2.PdfiumError:
        # The loader says what is wrong with it.
        return


def _load_within_limits(source: Source, kind: str) -> Page:
    name = source.name
    try:
        page = load_page(source, kind)
    except InputError as error:
        # The loaders have limits of their own, but their advice is for a problem's author.
        if "the limit" in error.cause:
            raise OverLimit(error.cause, _BY_HAND, error.place) from None
        raise
    if source.packed and not page.lines:
        # It may hold ink or shapes, which are not seen.
        raise InputError("the file holds no text", _BY_HAND, name)
    _require(len(page.lines), MAX_LINES, "lines", name)
    _require(sum(len(line.text.string) for line in page.lines), MAX_CHARACTERS, "characters", name)
    return page


def _require(count: int, limit: int, unit: str, name: str) -> None:
    if count > limit:
        cause = f"it holds more than the limit of {limit:,} {unit}"
        raise OverLimit(cause, _BY_HAND, name)


def load_tables(
    file: File, score_row: Callable[[TextRow], int], head: bool = False
) -> list[TextTable]:
    """One table for each sheet. `score_row` rates a row as a header, which shows the delimiter.

    With `head`, only the rows that may hold the header are read, or none if even that is slow.
    """
    if file.ending in UNREAD_WORKBOOKS:
        cause = f"{file.ending} spreadsheets are not read"
        raise InputError(cause, "save it as .xlsx or CSV", file.name)
    if file.ending in WORKBOOKS:
        from simplex_cli.text.workbook import read_workbook

        sheets = read_workbook(file.read(), file.name, HEAD_ROWS if head else None)
        return list(map(_fill_down, sheets))
    if not head or file.size <= _HEAD_BYTES:
        data = file.read()
    else:
        data = file.peek(_HEAD_BYTES)
        # Whole lines, in an even number of bytes if they are UTF-16.
        end = data.rfind(b"\n") + 1
        data = data[: end + (end % 2 if b"\0" in data else 0)]
    table = read_delimited(decode(data, file.name), score_row)
    return [table._replace(rows=table.rows[:HEAD_ROWS]) if head else table]


def _fill_down(table: TextTable) -> TextTable:
    """Copies a cell that is merged over several rows into each of them."""
    rows = [list(row) for row in table.rows]
    for top, bottom, column in table.merged:
        if top < len(rows) and column < len(rows[top]):
            for row in filter(any, rows[top + 1 : bottom + 1]):
                row += [""] * (column + 1 - len(row))
                row[column] = rows[top][column]
    return table._replace(rows=rows)
