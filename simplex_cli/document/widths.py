"""Estimates of printed widths, in hundredths of an em. They decide where a writer splits things."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple, Protocol

from simplex_cli.document.symbols import GREEK


class Font:
    """A rule lists some characters, or tests for them, and gives their width. The first wins."""

    def __init__(self, *rules: tuple[str | Callable[[str], object], int], otherwise: int) -> None:
        @cache
        def measure_character(char: str) -> int:
            for test, width in rules:
                if char in test if isinstance(test, str) else test(char):
                    return width
            return otherwise

        self._measure_character = measure_character

    def measure(self, text: str) -> int:
        return sum(map(self._measure_character, text))


def _is_east_asian(char: str) -> bool:
    return unicodedata.east_asian_width(char) in ("W", "F")


# This is Computer Modern. LaTeX may print any other character as its code, such as [U+4E2D].
LATEX_FONT = Font(
    (" .,:;'!ijlft()[]’\u00a0\u202f", 36), ("MWŒÆ—…←→∞", 105), (str.isupper, 82),
    ("mw%&#@+=<>œæ«»≤≥≠≈−×÷±", 82), (lambda char: ord(char) < 0x250 or char in GREEK, 52),
    otherwise=460,
)  # fmt: skip
# This is New Computer Modern. Typst measures the result, and shrinks what is still too wide.
TYPST_FONT = Font(
    (" .,:;'!ijlft()[]", 32), ("MW", 100), (_is_east_asian, 100), (str.isupper, 78),
    ("mw%&#@+=<>", 78), otherwise=50,
)  # fmt: skip
# A browser chooses its own font, so these err far on the wide side.
HTML_FONT = Font(
    (lambda char: not char.isascii(), 105), (str.isupper, 105), ("mw%&#@", 105), otherwise=60
)
# A picture's label must fit in every format. A character that cannot be printed is spelt out.
LABEL_FONT = Font(
    (" .,:;'!ijlf|[]’′\u00a0\u202f", 35), ("()tr-", 42), (unicodedata.combining, 0),
    (lambda char: not char.isprintable(), 330), ("MWŒÆ—…←→∞", 108), (_is_east_asian, 108),
    (str.isupper, 84), ("mw%&#@_+=<>œæ≤≥≠≈−×÷±", 84), (str.isdigit, 54), otherwise=57,
)  # fmt: skip


class Snippet(NamedTuple):
    """Source in some format, with the width that it will have in print."""

    source: str
    width: int


def join_snippets(snippets: Iterable[Snippet]) -> Snippet:
    snippets = list(snippets)
    return Snippet("".join(s.source for s in snippets), sum(s.width for s in snippets))


class _Measured(Protocol):
    @property
    def width(self) -> int: ...


def measure_columns(rows: Iterable[Sequence[_Measured]]) -> list[int]:
    return [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
