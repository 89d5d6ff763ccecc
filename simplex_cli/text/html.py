"""HTML as a Page, with its MathML and its MathJax formulas."""

import re
from collections.abc import Iterator
from html import unescape
from html.parser import HTMLParser
from itertools import accumulate
from xml.etree.ElementTree import Element, SubElement

from simplex_cli.text.equations import spell_mathml
from simplex_cli.text.expression import MAX_NESTING
from simplex_cli.text.latex import FORMULA, LatexParser
from simplex_cli.text.latex_commands import COUNTER_FORMS, count_skipped, spell_counter
from simplex_cli.text.located import Text
from simplex_cli.text.page import FOOTNOTE, PICTURE, Page, PageWriter
from simplex_cli.text.plain import typeset_plain
from simplex_cli.text.source import Source
from simplex_cli.text.spelling import spell_subscript, spell_superscript

_BLOCKS = "p div li ul ol dl dt dd table pre blockquote center section details summary hr h1 h2 h3"
_BLOCKS += " h4 h5 h6 article main header footer nav figure caption body tr td th tbody thead"
_EMPTY = "br hr img meta link input col wbr source embed area base"
_INLINE = "a b i u em strong span font small big code tt var sub sup s del strike ins mark math"
_UNSEEN = ("head", "style", "script", "noscript", "template", "button", "title")
_BLOCK, _VOID = frozenset(_BLOCKS.split()), frozenset(_EMPTY.split())
_TAGS = "|".join(
    [*_BLOCK, *_VOID, *_INLINE.split(), *_UNSEEN, "html", "svg", "m[a-z]+", "[a-z]{4,}"]
)
# In `x <y` the sign is a relation, though a browser would take it for a tag.
_RELATION = re.compile(rf"(?i)<(?!/?(?:{_TAGS})(?:\s*/?>|\s+[\w:-]+\s*[=\s>])|[!?/])")
_LESS = "\ue001"
_ENTITY = re.compile(r"&#?\w{1,12};")
# The open elements that each start tag implicitly closes.
_CLOSES = {"li": ("li", "p"), "tr": ("tr", "td", "th", "p"), "p": ("p",)}
_CLOSES |= dict.fromkeys(("td", "th"), ("td", "th", "p"))


def load_html(source: Source) -> Page:
    page = PageWriter(source)
    typeset_html(Text.from_source(source), LatexParser(page), breaks=False)
    return page.finish()


def typeset_html(text: Text, parser: LatexParser, breaks: bool) -> None:
    """With `breaks`, as in Markdown, a line of the file is a line of the page."""
    tree = _HtmlTree(text)
    writer = _HtmlWalker(tree.texts, parser, breaks)
    writer.write_children(tree.root)
    writer.flush()


class _HtmlTree(HTMLParser):
    """Each run of text becomes an element `#text`, so that its place is kept."""

    def __init__(self, text: Text) -> None:
        super().__init__(convert_charrefs=False)
        self.text = text
        self.root = Element("body")
        self.open = [self.root]
        self.texts: dict[Element, Text] = {}
        self.starts = [0, *accumulate(len(line) + 1 for line in text.string.split("\n"))]
        # Ampersands are masked too: entities are read later, and LaTeX's own must stay.
        try:
            self.feed(_RELATION.sub(_LESS, text.string).replace("&", _LESS))
            self.close()
        except AssertionError:  # html.parser's answer to a declaration that it does not know
            raise self.get_text(1).error(0, "this HTML is damaged", "save the page again") from None

    def get_text(self, length: int) -> Text:
        line, column = self.getpos()
        start = min(self.starts[line - 1] + column, len(self.text.string) - 1)
        return self.text.part(start, start + length)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while self.open[-1].tag in _CLOSES.get(tag, ("p",) if tag in _BLOCK else ()):
            self.open.pop()
        values = {key: unescape((value or "").replace(_LESS, "&")) for key, value in attrs}
        element = SubElement(self.open[-1], tag, values)
        self.texts[element] = self.get_text(1)
        if tag not in _VOID:
            self.open.append(element)
        if len(self.open) > 2 * MAX_NESTING:
            cause = f"the HTML is nested over {2 * MAX_NESTING} deep"
            raise self.get_text(1).error(0, cause, "close the tags that are left open")

    def handle_endtag(self, tag: str) -> None:
        tags = [element.tag for element in self.open[1:]]
        if tag in tags:
            del self.open[len(tags) - tags[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        text = self.get_text(len(data)).sub(_ENTITY, lambda entity: unescape(entity[0]))
        element = SubElement(self.open[-1], "#text")
        element.text, self.texts[element] = text.string, text


class _HtmlWalker:
    def __init__(self, texts: dict[Element, Text], parser: LatexParser, breaks: bool) -> None:
        self.texts, self.parser, self.page = texts, parser, parser.page
        self.breaks = breaks
        self.in_cell = self.page.kind == "table"
        # A formula may run over several tags, so text waits here until its block ends.
        self.waiting: list[Text] = []

    def write_children(self, parent: Element) -> None:
        number = count_skipped(parent.get("start", "1"))
        for element in parent:
            if element.tag == "li" and not self.in_cell:
                number += 1
                label = spell_counter(COUNTER_FORMS.get(parent.get("type", ""), "arabic"), number)
                self.flush()
                self.page.start("item")
                label = f"{label}." if parent.tag == "ol" else "•"
                is_note = re.match("fn|footnote|cite_note", element.get("id", ""))
                self.add(f"{FOOTNOTE if is_note else label} ", element)
                self.write_children(element)
            else:
                self.write(element)

    def write(self, element: Element) -> None:
        tag, classes = element.tag, element.get("class", "")
        if tag == "#text":
            self.waiting.append(self.texts[element])
        elif formula := _find_formula(element):
            self.add(formula, element)
        elif tag in ("img", "svg", "object"):
            self.add(PICTURE, element)
        elif tag in _UNSEEN or re.search("katex-html|MathJax|anchor-link|headerlink", classes):
            return
        elif tag in ("sub", "sup"):
            script = "".join(element.itertext())
            self.add((spell_subscript if tag == "sub" else spell_superscript)(script), element)
        elif tag in ("s", "del", "strike"):
            self.add(f"~~{''.join(element.itertext())}~~", element)
        elif tag == "br":
            self.add(" " if self.in_cell else "\v", element)
        elif tag in _BLOCK and not self.in_cell:
            self.write_block(element)
        else:
            # A style sheet draws the bar of such a fraction.
            is_under = re.search(r"\bden(om\w*)?\b", classes) and self.waiting
            if is_under and not self.waiting[-1].string.endswith(("/", "⁄")):
                self.add("/", element)
            self.write_children(element)

    def write_block(self, element: Element) -> None:
        tag = element.tag
        self.flush()
        if tag == "pre":
            runs = [self.texts[run] for run in element.iter("#text") if run.text]
            self.page.start()
            if runs:
                typeset_plain(Text.join(runs, ""), self.page)
        elif tag == "table" and not any(map(_holds_lines, _find_rows(element))):
            self.write_table(element)
        else:
            level = int(tag[1]) if re.fullmatch("h[1-6]", tag) else 0
            # The first paragraph of an item stays on the line of its number.
            if self.page.kind != "item" or self.page.last_char not in (".", "•", FOOTNOTE):
                self.page.start("heading" if level else "paragraph", level)
            self.write_children(element)
            self.flush()
        self.page.start()

    def write_table(self, table: Element) -> None:
        self.page.start("table")
        self.in_cell = True
        for row in _find_rows(table):
            for cell in (child for child in row if child.tag in ("td", "th")):
                self.write_children(cell)
                self.flush()
                self.page.widen_cell(cell.get("colspan", "1"))
                self.page.end_cell()
            self.page.end_line()
        self.in_cell = False

    def add(self, string: str, element: Element) -> None:
        self.waiting.append(self.texts[element].rewrite(string))

    def flush(self) -> None:
        runs, self.waiting = [run for run in self.waiting if run.string], []
        if not runs:
            return
        text, done = Text.join(runs, ""), 0
        for formula in FORMULA.finditer(text.string):
            self.write_words(text.part(done, formula.start()))
            self.parser.parse(text.part(*formula.span()).sub("\v", "\n"))
            done = formula.end()
        self.write_words(text.part(done))

    def write_words(self, text: Text) -> None:
        if not self.breaks:
            text = text.sub(r"[ \n]+", " ")
        for k, line in enumerate(text.split_at("[\v\n]")):
            if k:
                self.page.end_line()
            if re.search(r"\\[A-Za-z]{2}", line.string):
                self.parser.parse(line)
            else:
                self.page.copy(line.sub(r"[^\S ]", " "))


def _find_formula(element: Element) -> str:
    """The LaTeX of MathML, of a MathJax script, or of a picture that carries its own."""
    attributes = "".join(element.attrib.values())
    if element.tag == "math":
        latex = spell_mathml(element)
    elif element.tag == "script" and element.get("type", "").startswith("math/tex"):
        latex = "".join(element.itertext())
    elif element.tag == "img" and re.search("(?i)tex|math|equation", attributes):
        latex = element.get("data-equation-content") or element.get("alt", "")
        latex = latex.removeprefix("LaTeX: ").strip("$") if re.search(r"[\\_=<>]", latex) else ""
    else:
        return ""
    display = "display" in element.get("type", "") or element.get("display") == "block"
    return latex.strip() and (rf"\[{latex}\]" if display else rf"\({latex}\)")


def _find_rows(table: Element) -> Iterator[Element]:
    for child in table:
        yield from [child] if child.tag == "tr" else child.iterfind("tr")


def _holds_lines(row: Element) -> bool:
    """A table with such a row only lays out the page, so its cells are read in turn."""
    return any(
        cell.find(".//table") is not None
        or cell.find(".//pre") is not None
        or sum(part.tag in ("p", "br", "div") for part in cell.iter()) > 2
        for cell in row
    )
