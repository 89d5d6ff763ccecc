"""Pieces of HTML, and the one door through which anyone's words get into them."""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from simplex_cli.model.text import escape_controls

SIGNS = {
    "<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;", "-": "−", "*": "×", "<-": "←", "~": "≈",
}  # fmt: skip


class Html(NamedTuple):
    source: str
    # In hundredths of an em, erring on the wide side. It decides what fits on paper.
    width: int

    def within(self, tag: str, attributes: str = "") -> "Html":
        opening = f"{tag} {attributes}".rstrip()
        return Html(f"<{opening}>{self.source}</{tag}>", self.width)


def together(pieces: Iterable[Html]) -> Html:
    pieces = list(pieces)
    return Html("".join(piece.source for piece in pieces), sum(piece.width for piece in pieces))


def escaped(text: str) -> str:
    """Safe as content, and as an attribute's value."""
    return escape(escape_controls(text))


def words(text: str) -> Html:
    text = escape_controls(text)
    broad = sum(not char.isascii() or char.isupper() or char in "mw%&#@" for char in text)
    return Html(escape(text), 60 * len(text) + 45 * broad)
