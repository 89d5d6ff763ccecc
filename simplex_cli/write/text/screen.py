"""What the text is going to: how wide it is, what it can encode, which colours it has."""

from collections.abc import Iterable
from typing import NamedTuple

from simplex_cli.model.text import printable

# Prose is hard to read in longer lines, however wide the terminal.
PROSE_WIDTH = 100

# Mid-tones of the 256-colour palette, which read on white and on black alike.
_STYLES = {
    "entering": "color(32)",
    "entering-head": "bold color(32)",
    "leaving": "color(166)",
    "leaving-head": "bold color(166)",
    "pivot": "bold reverse color(166)",
    "strong": "bold",
    "aside": "color(244)",
    "good": "bold color(28)",
    "doubtful": "bold color(166)",
    "bad": "bold color(160)",
}
_ASCII = {
    "≤": "<=", "≥": ">=", "×": "*", "↓": "v", "←": "<-",
    "│": "|", "─": "-", "┼": "+", "═": "=", "•": "*",
}  # fmt: skip


class Span(NamedTuple):
    text: str
    role: str = ""


class Screen:
    """`width` is None where lines may be any length. `colours` names one of rich's systems."""

    def __init__(
        self, width: int | None = None, encoding: str = "utf-8", colours: str | None = None
    ) -> None:
        self.width = width
        self.prose_width = min(width or PROSE_WIDTH, PROSE_WIDTH)
        self._encoding = encoding
        marks = "".join(_ASCII)
        self._marks = {} if self._encodable(marks) == marks else _ASCII
        self._templates = _templates(colours) if colours else {}

    def mark(self, char: str) -> str:
        """One of our own marks, or its ASCII stand-in."""
        return self._marks.get(char, char)

    def text(self, text: str) -> str:
        """Someone's words, with whatever cannot be shown spelt out."""
        text = printable(text)
        return text if text.isascii() else self._encodable(text)

    def paint(self, text: str, role: str) -> str:
        if role in self._templates and text:
            return self._templates[role].replace("{}", text)
        return text

    def line(self, spans: Iterable[Span]) -> str:
        return "".join(self.paint(text, role) for text, role in spans)

    def _encodable(self, text: str) -> str:
        return text.encode(self._encoding, "backslashreplace").decode(self._encoding)


def length(text: str) -> int:
    """In terminal cells: a CJK character takes two, and an accent none."""
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def _templates(colours: str) -> dict[str, str]:
    """Each role's escape codes around a `{}`, worked out once."""
    from rich.console import COLOR_SYSTEMS
    from rich.style import Style

    system = COLOR_SYSTEMS[colours]
    # A parsed style is shared, and remembers the codes of the first system that it met.
    return {
        role: Style.combine([Style.parse(style), Style(blink=False)]).render(
            "{}", color_system=system
        )
        for role, style in _STYLES.items()
    }
