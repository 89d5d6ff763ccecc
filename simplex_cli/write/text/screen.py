"""What the text is going to: how wide it is, what it can encode, which colours it has."""

import re
import unicodedata
from collections.abc import Iterable
from copy import copy
from typing import NamedTuple

from simplex_cli.document.blocks import Document
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import GREEK
from simplex_cli.model.text import escape_controls

# Prose is hard to read in longer lines, however wide the terminal.
PROSE_WIDTH = 100

# For each role: a mid-tone of the 256-colour palette, which reads on white and on black alike; the
# colour for a terminal that has only eight; and whether it is bold.
_STYLES = {
    "entering": ("color(32)", "cyan", False),
    "entering-head": ("color(32)", "cyan", True),
    "leaving": ("color(166)", "magenta", False),
    "leaving-head": ("color(166)", "magenta", True),
    "pivot": ("color(166)", "magenta", True),
    "strong": (None, None, True),
    "aside": ("color(244)", None, False),
    "good": ("color(28)", "green", True),
    "doubtful": ("color(166)", "magenta", True),
    "bad": ("color(160)", "red", True),
}
_ASCII = {
    "≤": "<=", "≥": ">=", "×": "*", "↓": "v", "←": "<-",
    "│": "|", "─": "-", "┼": "+", "═": "=", "•": "*", "≈": "~", "∞": "inf", "⁻¹": "^-1",
    "⎡": "[", "⎢": "[", "⎣": "[", "⎤": "]", "⎥": "]", "⎦": "]", "├": "+", "└": "`",
}  # fmt: skip
_SIGNS = {"→": "->", "−": "-", "–": "-", "—": "--", "…": "...", "“": '"', "”": '"'}
_PLAIN = {"\u00a0": " ", "’": "'", "œ": "oe", "«": '"', "»": '"'}
# Latin and Greek letters, and our own marks, are known to take one cell each.
_NARROW = re.compile(f"[\\0-~\u00a0-\u00ac\u00ae-\u024f\u0391-\u03c9{''.join(_ASCII)}]*")


class Span(NamedTuple):
    text: str
    role: str = ""


class Screen:
    """`width` is None where lines may be any length. `colours` is "256" or "standard"."""

    def __init__(
        self, width: int | None = None, encoding: str = "utf-8", colours: str | None = None
    ) -> None:
        self.width = width
        self.prose_width = min(width or PROSE_WIDTH, PROSE_WIDTH)
        self._encoding = encoding
        marks = "".join(_ASCII)
        self._marks = {} if self._encodable(marks) == marks else _ASCII
        self._templates = _build_templates(colours) if colours else {}
        self.numerals = Numerals()
        self.drops_accents = False
        self.coloured = bool(colours)
        # The texts of the cells that tables have shown, by their identities; and those cells.
        self.cell_texts: dict[int, str] = {}
        self.cells_held: list[object] = []

    def writing(self, document: Document) -> "Screen":
        """The same screen, for this document. French in ASCII reads better bare than spelt out."""
        screen = copy(self)
        screen.numerals, screen.drops_accents = document.numerals, document.language != "en"
        screen.cell_texts, screen.cells_held = {}, []
        return screen

    def mark(self, char: str) -> str:
        """One of our own marks, or its ASCII stand-in."""
        return self._marks.get(char, char)

    def text(self, text: str) -> str:
        """Someone's words, with whatever cannot be shown spelt out."""
        text = escape_controls(text)
        return text if text.isascii() else "".join(map(self._character, text))

    def _character(self, char: str) -> str:
        """Without its accent, if that is all that stands in the way."""
        if self._encodable(char) == char:
            return char
        if spelt := GREEK.get(char) or _ASCII.get(char) or _SIGNS.get(char):
            return spelt
        bare = _PLAIN.get(char) or unicodedata.normalize("NFD", char)[0]
        return bare if bare.isascii() and self.drops_accents else self._encodable(char)

    def paint(self, text: str, role: str) -> str:
        if role in self._templates and text:
            return self._templates[role].replace("{}", text)
        return text

    def line(self, spans: Iterable[Span]) -> str:
        return "".join(self.paint(text, role) for text, role in spans)

    def _encodable(self, text: str) -> str:
        return text.encode(self._encoding, "backslashreplace").decode(self._encoding)


def measure_width(text: str) -> int:
    """In terminal cells: a CJK character takes two, and an accent none."""
    if text.isascii() or _NARROW.fullmatch(text):
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def _build_templates(colours: str) -> dict[str, str]:
    """Each role's escape codes around a `{}`, worked out once."""
    from rich.color import ColorSystem
    from rich.style import Style

    system = ColorSystem.EIGHT_BIT if colours == "256" else ColorSystem.STANDARD
    templates = {}
    for role, (mid_tone, basic, bold) in _STYLES.items():
        colour = mid_tone if colours == "256" else basic
        style = Style(color=colour, bold=bold, reverse=role == "pivot")
        templates[role] = style.render("{}", color_system=system)
    return templates
