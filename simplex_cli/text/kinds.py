"""Detects a document's kind, and calls that kind's loader to make its Page."""

import io
import re
from typing import TYPE_CHECKING

from simplex_cli.model.errors import InputError
from simplex_cli.model.methods import import_function
from simplex_cli.text.source import Source

if TYPE_CHECKING:
    from simplex_cli.text.page import Page

# A loader is imported only when its kind is met.
_LOADERS = {
    "text": "text.plain:load_plain",
    "latex": "text.latex:load_latex",
    "markdown": "text.markdown:load_markdown",
    "html": "text.html:load_html",
    "notebook": "text.notebook:load_notebook",
    "csv": "text.spreadsheet:load_csv",
    "xlsx": "text.spreadsheet:load_xlsx",
    "docx": "text.docx:load_docx",
    "pdf": "text.pdf:load_pdf",
}
TEXT_KINDS = ("text", "latex", "markdown", "html", "notebook", "csv")
ENDINGS = {
    **dict.fromkeys((".md", ".markdown", ".rmd", ".qmd"), "markdown"),
    **dict.fromkeys((".html", ".htm", ".xhtml"), "html"),
    **dict.fromkeys((".csv", ".tsv"), "csv"),
    ".ipynb": "notebook",
    ".tex": "latex",
}
LATEX = re.compile(
    r"\\(begin *\{|[dt]?frac(?![a-z])|infty|textminus"
    r"|[lg]eq?(slant|q)?(?![a-z])|(text\w*|mbox|mathbb) *\{"
    r"|m(ax|in)(?![a-z]))"
    r"|\\[\[(] *\S|\$\$|\$[^$\n_]*_[^$\n]*\$"
)
_NOTEBOOK = re.compile(r'\s*\{\s*"(cells|metadata|nbformat)"')
_HTML = re.compile(r"(?i)\s*<(!doctype|\?xml|html|body|div|p|table|h[1-6])[\s>]")
_MARKDOWN = re.compile(r"(?m)^(#{2,6} \S|```|\|[ :]*-{3}|[-*] \$)|\*\*[^\W\d][^*\n]*\*\*")
# In plain text, a picture would go unread with nothing to show it, and a quotation's `>` would be
# a relation.
_SURE_MARKDOWN = re.compile(r"!\[[^\[\]\n]{0,200}\]\(|<img\s|\A\s*> .*\n>")
_TEX_PROSE = re.compile(r"\\(documentclass|(sub)*section|item)\b")


def load_page(source: Source, kind: str | None = None) -> "Page":
    page: Page = import_function(_LOADERS[kind or detect_kind(source)])(source)
    return page


def detect_kind(source: Source) -> str:
    if source.packed:
        return _detect_packed(source)
    text, named = source.text, ENDINGS.get(source.ending)
    if _NOTEBOOK.match(text):
        return "notebook"
    if _HTML.match(text) and named != "markdown":
        return "html"
    if named and (named != "latex" or "\\" in text or "$" in text):
        return named
    if _SURE_MARKDOWN.search(text) and not _TEX_PROSE.search(text):
        return "markdown"
    if not has_latex(text):
        return "text"
    return "markdown" if _MARKDOWN.search(text) and not _TEX_PROSE.search(text) else "latex"


def has_latex(text: str) -> bool:
    # The two characters are far quicker to look for than the pattern.
    return ("\\" in text or "$" in text) and bool(LATEX.search(text))


def _detect_packed(source: Source) -> str:
    if source.packed.lstrip().startswith(b"%PDF"):
        return "pdf"
    fix = "save it as .docx, .xlsx or PDF, with no password"
    if not source.packed.startswith(b"PK"):
        cause = "this Office file is encrypted, or in the old .doc or .xls format"
        raise InputError(cause, fix, source.name)
    from zipfile import ZipFile

    try:
        folders = {name.partition("/")[0] for name in ZipFile(io.BytesIO(source.packed)).namelist()}
    except Exception:  # zipfile answers damage with errors of many kinds
        raise InputError("the file is damaged", "get it again", source.name) from None
    if not folders & {"word", "xl"}:
        raise InputError("this is neither a Word file nor a workbook", fix, source.name)
    return "docx" if "word" in folders else "xlsx"
