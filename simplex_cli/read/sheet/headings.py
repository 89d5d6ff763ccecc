"""Finds what opens a part of a sheet: an exercise, a question, a solution or a section."""

import re
from typing import Literal, NamedTuple

from simplex_cli.read.sheet.formulas import INEQUALITIES, spell
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.text.tokens import Token, has_kind
from simplex_cli.text.words import means

_NUMBER = re.compile(
    r"[ :.#(-]*(?:n[°ºo.]+ *|Nr\.? *)?([A-Z]?\.?[0-9]+(?:[.-][0-9]+)*[a-z]?|[IVX]+|[A-H])(?!\w)"
)
# `P1.` and `P2 (10 points)` open an exercise.
_SHORT = re.compile(r"P([0-9]{1,2})(?:\.$| \([0-9]+ [^\W\d]{3})")
_GLUED = re.compile(r"([^\W\d]+)([0-9]{1,3})")


class Heading(NamedTuple):
    # A `number` has no word with it: `3.` may open an exercise, or one of its questions.
    kind: Literal["exercise", "question", "number", "part", "solution", "section", "code"]
    number: str = ""


def find_heading(piece: Piece) -> Heading | None:
    if piece.line.kind == "code":
        return Heading("code")
    is_continued = len(piece.tokens) < 7 and piece.find_word("continued")
    if not piece.opens_line or piece.line.kind == "furniture" or is_continued or _labels_row(piece):
        return None
    tokens, number = piece.tokens[piece.start :], piece.numbering
    while tokens and tokens[0].text in "#%*_[":
        tokens = tokens[1:]
    if tokens and not number and _numbers_section(tokens, piece):
        number, tokens = tokens[0].text, tokens[1:]
    if worded := _read_words(tokens, piece):
        return worded._replace(number=worded.number or (number if number[:1].isdigit() else ""))
    if piece.line.kind == "comment":
        return None
    if number:
        return Heading("number" if number[0].isdigit() else "part", number.rstrip("."))
    return Heading("section") if _is_set_apart(piece) else None


def tell_heading_kind(piece: Piece) -> str:
    """The kind is empty if the piece is not a heading."""
    return heading.kind if (heading := find_heading(piece)) else ""


def _is_set_apart(piece: Piece) -> bool:
    return piece.line.kind == "heading" or piece.tokens[0].text == "#"


def _numbers_section(tokens: list[Token], piece: Piece) -> bool:
    """Whether the first token is the number of a section, as in `3  Title` or `3 - Title`."""
    if not re.fullmatch(r"[0-9]{1,2}(\.[0-9]{1,2}){0,2}", tokens[0].text):
        return False
    if _is_set_apart(piece) or len(tokens) == 1:
        return _is_set_apart(piece)
    number, title = tokens[:2]
    has_word = any(t.kind == "name" and not piece.vocabulary.is_term(t) for t in tokens[1:3])
    is_titled = title.text[0].isupper() and (has_word or title.kind == "phrase")
    is_wide = is_titled and (title.start - number.end > 1 or "." in number.text)
    is_dashed = title.text in ("-", ":") and piece.clauses.is_prose
    return is_wide or is_dashed or spell(tokens[1:3]) in (":", ": (")


def _labels_row(piece: Piece) -> bool:
    """`Q1: x + y <= 4` and `Solution A: x + y <= 4` name a row, whatever the word."""
    tokens = piece.tokens
    is_row = has_kind(tokens, *INEQUALITIES, "+") and not piece.find_word("max", "min")
    if not (is_row and tokens[0].kind == "name" and has_kind(tokens[1:3], ":")):
        return False
    # `Problem 2: x + y <= 4, x - y <= 1` is a whole system.
    return piece.is_algebra and (tokens[1].kind == ":" or len(piece.clauses.said) == 1)


def _read_words(tokens: list[Token], piece: Piece) -> Heading | None:
    if not tokens or not (tokens[0].text[0].isupper() or _is_set_apart(piece)):
        return None
    if short := _SHORT.match(spell(tokens[:8])):
        return Heading("exercise", short[1])
    # The number may end a title, as in `Integer Programming Problem 2`.
    if 1 < len(tokens) < 7 and tokens[-1].kind == "number" and tokens[-2].text[-7:] == "Problem":
        return Heading("exercise", tokens[-1].text)
    return _read_first_word(tokens, piece)


def _read_first_word(tokens: list[Token], piece: Piece) -> Heading | None:
    first, rest = tokens[0], spell(tokens[1:])
    if (glued := _GLUED.fullmatch(first.text)) and first.text not in piece.vocabulary.terms:
        first, rest = first._replace(text=glued[1]), f"{glued[2]} {rest}"
    is_solution = means(first, "solution")
    # `Solution of exercise 2` opens that exercise again.
    named = (k for k, t in enumerate(tokens[:4]) if means(t, "exercise", "question_heading"))
    if is_solution and (at := next(named, 0)):
        first, rest = tokens[at], spell(tokens[at + 1 :])
    number = _NUMBER.match(rest)
    stands_alone = _is_set_apart(piece) or rest[:1] in ("", ":", ".")
    if means(first, "exercise", "question_heading"):
        heading = Heading("exercise" if means(first, "exercise") else "question")
        if number and not re.match(r" *[<>=+]", rest[number.end() :]):
            return heading._replace(number=number[1])
        if stands_alone and len(first.text) > 2 and not is_solution:
            return heading
    return Heading("solution") if is_solution and (stands_alone or number) else None
