"""Cuts an MPS file into sections, and each line into its fields, in fixed or free format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from simplex_cli.model.text import suggest_name
from simplex_cli.text.source import Passage, Source
from simplex_cli.text.tokens import Token

NUMBER = re.compile(r"[-+]?(?:(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[ed][-+]?[0-9]+)?|inf(?:inity)?)")
VALUELESS_BOUNDS = ("FR", "MI", "PL", "BV")

_HEADINGS = ("NAME", "OBJSENSE", "OBJSENS", "OBJNAME")
_TABLES = ("ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS")
_NOT_LINEAR = {
    **dict.fromkeys(["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"], "quadratic terms"),
    **dict.fromkeys(["SOS", "SETS"], "special ordered sets (SOS)"),
    "INDICATORS": "indicator constraints",
    "CSECTION": "cones",
    "GENCONS": "general constraints",
    "PWLOBJ": "piecewise-linear objectives",
}
_SECTIONS = (*_HEADINGS, *_TABLES, "ENDATA")
_KEYWORDS = {*_SECTIONS, *_NOT_LINEAR}
# The six fields of fixed format, as slices of the line.
_GRID = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
# The fields that a line may fill, counted from 1.
_ENTRY_SHAPES = ("234", "23456", "34", "3456")
_SHAPES = {"ROWS": ("12",), "LAZYCONS": ("12",), "BOUNDS": ("1234", "134", "123", "13")}
# Turns each byte of a line into a space or an x, which is all that the grid depends on.
_OUTLINE = bytes(ord(" " if chr(byte).isspace() else "x") for byte in range(256))


@dataclass(slots=True)
class Card:
    """One line of data, which MPS calls a card. Fields are text, as few ever need a place."""

    # An integer marker has the section "MARKER".
    section: str
    fields: list[str]
    # The text that holds the fields, and where it starts in the passage.
    line: str
    start: int
    passage: Passage
    # Whether it leaves out the name of its column or set. None if only the count can tell.
    unnamed: bool | None = None

    def locate_fields(self) -> list[Token]:
        tokens, end = [], 0
        for text in self.fields:
            start = self.line.index(text, end)
            tokens.append(Token("name", text, self.passage, self.start + start, False))
            end = start + len(text)
        return tokens


class _Layout(NamedTuple):
    """How a line lies on the grid."""

    # The fields that it fills, counted from 1.
    shape: str
    # Where each of them stands in the line. Empty if each is one word.
    spans: tuple[slice, ...]
    # Which of them must be numbers.
    numbers: slice


def split_cards(source: Source) -> list[Card]:
    """Fields go by position only if every line fits the grid: then names may hold spaces."""
    rows = re.search("^( *)ROWS *$", source.text, re.IGNORECASE | re.MULTILINE)
    margin = len(rows[1]) if rows else 0
    cards = list(_split_free(source, margin))
    if "$" in source.text:
        cards = _remove_remarks(cards)
    if "MARKER" in source.text.upper():
        for card in filter(_is_marker, cards):
            card.section = "MARKER"
    _apply_grid([card for card in cards if card.section in _TABLES], margin)
    return cards


def _is_marker(card: Card) -> bool:
    words = [field.upper() for field in card.fields[-2:]]
    return card.section == "COLUMNS" and (
        words[0] == "'MARKER'" or words in (["MARKER", "INTORG"], ["MARKER", "INTEND"])
    )


def _split_free(source: Source, margin: int) -> Iterator[Card]:
    passage, section, end = Passage(source.text, source, 0), "", 0
    for line in source.text.split("\n"):
        start, end, words = end, end + len(line) + 1, line.split()
        if not words:
            continue
        first, word, alone = words[0], words[0].upper(), len(words) == 1
        if first[0] == "*" and (first == "*" or line.index(first) <= margin):
            continue
        card = Card(section, words, line, start, passage)
        if section in _TABLES and not alone and word not in _KEYWORDS:
            yield card
            continue
        indent = line.index(first)
        may_be_heading = alone or (indent <= margin and len(words) == 2)
        if word in _NOT_LINEAR and may_be_heading:
            section = word
        elif section == "ENDATA":
            cause = "this stands after `ENDATA`"
            raise source.error(start + indent, cause, "move it into its section")
        elif word in _HEADINGS and (may_be_heading or section not in _TABLES):
            section, rest = word, indent + len(first)
            if not alone:
                yield Card(section, words[1:], line[rest:], start + rest, passage)
        elif word in _SECTIONS and alone:
            section = word
        elif section in _NOT_LINEAR:
            cause = f"{_NOT_LINEAR[section]} are not part of a linear program"
            raise source.error(start + indent, cause, f"remove the {section} section")
        elif section in ("", "NAME") or (alone and indent <= margin and section in _TABLES):
            cause = f"`{first}` is not an MPS section"
            raise source.error(start + indent, cause, suggest_name(word, _SECTIONS))
        else:
            yield card
    if section != "ENDATA":
        fix = "check that the file is complete, and end it with a line `ENDATA`"
        raise source.error(len(source.text.rstrip()), "the file ends without `ENDATA`", fix)


def _remove_remarks(cards: list[Card]) -> list[Card]:
    """A word that opens with `$` starts a remark, unless it is the name of a row or a column."""
    names = {field for card in cards if card.section == "ROWS" for field in card.fields[1:2]}
    names |= {card.fields[0] for card in cards if card.section == "COLUMNS"}
    names.discard("$")
    for card in cards:
        starts = (
            i for i, field in enumerate(card.fields) if field[0] == "$" and field not in names
        )
        if "$" in card.line and (count := next(starts, None)) is not None:
            card.line = card.line[: card.locate_fields()[count].start - card.start]
            del card.fields[count:]
    return [card for card in cards if card.fields]


def _apply_grid(cards: list[Card], margin: int) -> None:
    """Cuts all the cards by position, or leaves them all as they are."""
    cuts, numbers = [], set()
    for card in cards:
        line = card.line if card.line.isascii() else re.sub(r"\s", " ", card.line)
        layout = _find_layout(line.encode("ascii", "replace").translate(_OUTLINE), margin)
        if layout is None or layout.shape not in _SHAPES.get(card.section, _ENTRY_SHAPES):
            return
        fields = [card.line[span] for span in layout.spans] if layout.spans else card.fields
        if (
            card.section == "BOUNDS"
            and "4" not in layout.shape
            and fields[0].upper() not in VALUELESS_BOUNDS
        ):
            return
        numbers.update(fields[layout.numbers])
        cuts.append((fields, "2" not in layout.shape))
    if all(NUMBER.fullmatch(number.lower()) for number in numbers):
        for card, cut in zip(cards, cuts, strict=True):
            card.fields, card.unnamed = cut


@lru_cache(maxsize=1024)
def _find_layout(outline: bytes, margin: int) -> _Layout | None:
    """None if a word lies outside the fields."""
    shape, spans, filled = "", [], 0
    for slot, (left, right) in enumerate(_GRID, start=1):
        start = outline.find(b"x", margin + left, margin + right)
        if start >= 0:
            shape += str(slot)
            spans.append(slice(start, outline.rfind(b"x", start, margin + right) + 1))
            filled += outline.count(b"x", start, margin + right)
    if filled < outline.count(b"x"):
        return None
    numbers = slice(shape.index("4"), None, 2) if "4" in shape else slice(0)
    return _Layout(shape, tuple(spans) if len(outline.split()) > len(spans) else (), numbers)
