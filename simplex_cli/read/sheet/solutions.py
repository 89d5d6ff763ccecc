"""Tells whether a problem is an exercise's answer, which must not be published.

To keep a problem back costs a teacher little, and to publish an answer much. So a hint is enough.
"""

from collections.abc import Sequence

from simplex_cli.read.sheet.formulas import spell
from simplex_cli.read.sheet.headings import tell_heading_kind
from simplex_cli.read.sheet.items import SheetItem
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.text.page import SILENT
from simplex_cli.text.words import fold, list_folded, means, split_folded


def mark_answers(items: Sequence[SheetItem], pieces: Sequence[Piece], start: int) -> None:
    """A solution runs on to its exercise's end, but a request for a model has only one answer."""
    is_solved = False
    for item in items:
        lead, start = pieces[start : item.first + 1], item.last + 1
        is_solved = is_solved or any(map(_opens_solution, lead))
        item.may_be_answer = is_solved or any(map(_asks_for_model, lead))


def has_solution_word(text: str) -> bool:
    """It may be part of a longer name, as in `hw1solutions` or `\\ifprintanswers`."""
    return any(word in fold(text) for word in list_folded("WORDS", "solution") if len(word) > 5)


def _opens_solution(piece: Piece) -> bool:
    """As do `Solution of exercise 2`, `Sample answer` and a macro from a teacher's own file."""
    kind, tokens = tell_heading_kind(piece), piece.tokens
    if kind == "solution" or any(t.text[0] == "\\" and has_solution_word(t.text) for t in tokens):
        return True
    words = [token for token in tokens if token.text[0].isalpha()]
    if piece.is_algebra or not piece.opens_line or piece.find_word("question"):
        return False
    # A longer title gives the exercise's topic, such as `Many solutions`.
    is_short = len(words) <= (2 if kind in ("exercise", "question", "number") else 4)
    return any(means(word, "solution") for word in (words if is_short else words[: bool(kind)]))


def _asks_for_model(piece: Piece) -> bool:
    """`Write the linear program` does, but `Write the following program in matrix form` not."""
    words = split_folded(spell(piece.tokens))
    formulate, write, model, given = (
        list_folded("MODELS", meaning) for meaning in ("formulate", "write", "model", "given")
    )
    is_given = piece.find_word("derived") or not set(given).isdisjoint(words)
    if is_given or piece.line.kind in SILENT:
        return False
    objects = (other for k, word in enumerate(words) if word in write for other in words[k : k + 6])
    return any(word in formulate for word in words) or any(word in model for word in objects)
