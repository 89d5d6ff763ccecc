"""Cuts an MPS file into sections, and each line into its fields, in fixed or free format."""

import re
from collections.abc import Iterator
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
# The six fields of fixed format, as slices of the line.
_GRID = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
# The fields that a line may fill, counted from 1.
_ENTRY_SHAPES = ("234", "23456", "34", "3456")
_SHAPES = {"ROWS": ("12",), "LAZYCONS": ("12",), "BOUNDS": ("1234", "134", "123", "13")}


class Card(NamedTuple):
    """One line of data, which MPS calls a card."""

    section: str
    fields: list[Token]
    # Whether it leaves out the name of its column or set. None if only the count can tell.
    unnamed: bool | None = None


def split_cards(source: Source) -> list[Card]:
    """Fields go by position only if every line fits the grid: then names may hold spaces."""
    rows = re.search("^( *)ROWS *$", source.text, re.IGNORECASE | re.MULTILINE)
    margin = len(rows[1]) if rows else 0
    free = _remove_remarks(list(_split_free(source, margin)))
    fixed = []
    for card in free:
        is_entry = card.section in _TABLES and not is_marker(card)
        sliced = _split_fixed(card, margin) if is_entry else card
        if sliced is None:
            return free
        fixed.append(sliced)
    return fixed


def is_marker(card: Card) -> bool:
    words = [field.text.upper() for field in card.fields[-2:]]
    return card.section == "COLUMNS" and (
        words[0] == "'MARKER'" or words in (["MARKER", "INTORG"], ["MARKER", "INTEND"])
    )


def _split_words(source: Source, margin: int) -> Iterator[list[Token]]:
    passage = Passage(source.text, source, 0)
    for line in re.finditer("[^\n]+", source.text):
        words = [
            Token("name", word[0], passage, line.start() + word.start(), False)
            for word in re.finditer(r"\S+", line[0])
        ]
        if words and words[0].text != "*" and not line[0][: margin + 1].lstrip().startswith("*"):
            yield words


def _split_free(source: Source, margin: int) -> Iterator[Card]:
    section = ""
    for words in _split_words(source, margin):
        first, word = words[0], words[0].text.upper()
        alone, flush = len(words) == 1, first.indent <= margin
        may_be_heading = alone or (flush and len(words) == 2)
        if word in _NOT_LINEAR and may_be_heading:
            section = word
        elif section == "ENDATA":
            raise first.error("this stands after `ENDATA`", "move it into its section")
        elif word in _HEADINGS and (may_be_heading or section not in _TABLES):
            section = word
            if not alone:
                yield Card(section, words[1:])
        elif word in _SECTIONS and alone:
            section = word
        elif section in _NOT_LINEAR:
            cause = f"{_NOT_LINEAR[section]} are not part of a linear program"
            raise first.error(cause, f"remove the {section} section")
        elif section in ("", "NAME") or (alone and flush and section in _TABLES):
            cause = f"`{first.text}` is not an MPS section"
            raise first.error(cause, suggest_name(word, _SECTIONS))
        else:
            yield Card(section, words)
    if section != "ENDATA":
        fix = "check that the file is complete, and end it with a line `ENDATA`"
        raise source.error(len(source.text.rstrip()), "the file ends without `ENDATA`", fix)


def _remove_remarks(lines: list[Card]) -> list[Card]:
    """A word that opens with `$` starts a remark, unless it is the name of a row or a column."""
    names = {field.text for card in lines if card.section == "ROWS" for field in card.fields[1:2]}
    names |= {card.fields[0].text for card in lines if card.section == "COLUMNS"}
    names.discard("$")
    kept = []
    for card in lines:
        starts = (i for i, f in enumerate(card.fields) if f.text[0] == "$" and f.text not in names)
        if fields := card.fields[: next(starts, None)]:
            kept.append(card._replace(fields=fields))
    return kept


def _split_fixed(card: Card, margin: int) -> Card | None:
    origin = card.fields[0].start - card.fields[0].indent + margin
    fields: dict[int, Token] = {}
    for word in card.fields:
        start, end = word.start - origin, word.end - origin
        slot = next((i for i, (a, b) in enumerate(_GRID, start=1) if a <= start and end <= b), None)
        if slot is None:
            return None
        first = fields.get(slot, word)
        fields[slot] = first._replace(text=word.passage.text[first.start : word.end])
    if "".join(map(str, fields)) not in _SHAPES.get(card.section, _ENTRY_SHAPES):
        return None
    if not all(NUMBER.fullmatch(fields[slot].text.lower()) for slot in (4, 6) if slot in fields):
        return None
    if card.section == "BOUNDS" and not (4 in fields or fields[1].text.upper() in VALUELESS_BOUNDS):
        return None
    return Card(card.section, list(fields.values()), 2 not in fields)
