"""The objective: a sense, and the sum that goes with it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from simplex_cli.model.problem import Sense
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    OPERATORS,
    Vocabulary,
    count_spaces,
    find_closing,
    list_names,
    spell,
)
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sets import DOTS
from simplex_cli.text.page import SILENT
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import find_meaning, means

# So many words may stand between the sense and the sum.
_MOST_WORDS = 14
# What a course calls its objective, where no word says that it is one.
NAMES = re.compile(r"[zZwWfFPCGJQζξη]'?|[zZ]_?0|obj|[Pp]rofit|[Cc]ost")
# And what it may call it where a word does.
_CAPITALS = re.compile("[A-Z]{1,3}")
# What a sense may be said of.
AIMS = ("objective", "profit", "cost", "exercise", "rhs")


class StatedObjective(NamedTuple):
    # None if its own line does not say.
    sense: Sense | None
    name: str | None
    function: list[Token]
    # The position of its last piece.
    last: int
    # The words before it and within it, what stands under `max`, and what follows on its line.
    lead: list[Token]
    words: list[Token]
    under: list[Token]
    rest: list[Token]


def tell_sense(word: Token) -> Sense:
    return "max" if means(word, "max") else "min"


def find_objective(pieces: Sequence[Piece], k: int) -> StatedObjective | None:
    piece = pieces[k]
    tokens, vocabulary = piece.tokens, piece.vocabulary
    if piece.line.kind in SILENT:
        return None
    senses = [j for j, token in enumerate(tokens) if vocabulary.is_word(token, "max", "min")]
    for j in senses:
        if has_kind(tokens[:j], *INEQUALITIES) and tokens[j - 1].text != "(":
            break
        found = _read_before(piece, k, j) or _read_after(pieces, k, j)
        if found and _is_sense(piece, j, found.words, found.last > k):
            return found
    return None if senses and has_kind(tokens, *INEQUALITIES) else _read_unsensed(piece, k)


def is_verb(word: Token) -> bool:
    """`maximise` and `largest value` are said of an objective, which `max` need not be."""
    return means(word, "max", "min") and bool(re.search("(?i)imi[czse]| ", word.text))


def _is_sense(piece: Piece, j: int, words: Sequence[Token], is_parted: bool) -> bool:
    """Not the word of `Max-Planck`, `45 min` or `a minimum of two workers is needed`."""
    tokens = piece.tokens
    if is_verb(tokens[j]):
        return True
    is_hyphened = re.match(r"\w+-[^\W\d]{3}", spell(tokens[j : j + 3]))
    is_counted = j > piece.start and tokens[j - 1].kind == "number"
    is_unit = (
        is_counted and (words or is_parted) and not find_meaning(tokens[j - 2 : j], "exercise")
    )
    is_far = len(words) > 3 and not find_meaning(words[:3], *AIMS)
    return not (is_hyphened or is_unit or is_far)


def _end_name(tokens: Sequence[Token], j: int) -> int:
    """The end of a `z =`, `-z =`, `(Z) =`, `f(x, y) =` or `f:(x, y) ↦` here, or else `j`."""
    found = re.match(
        r"(?:- ?)?\(? ?[^\W\d][\w']*(?:\^?\*)? ?\)?(?: ?:? ?\([\w, ;…]*\))?[\]) ]*(?::?=|↦)",
        spell(tokens[j : j + 30]),
    )
    if not found or tokens[j].kind == "phrase":
        return j
    return next(end for end in range(j + 1, j + 31) if tokens[end - 1].text in "==↦")


def _find_name(tokens: Sequence[Token], j: int) -> str | None:
    first = tokens[j + (tokens[j].kind == "(")]
    return first.text if first.kind == "name" else None


def _is_sum(formula: Sequence[Token]) -> bool:
    return bool(list_names(formula)) and len(formula) > 1


def _end_function(tokens: list[Token], start: int, vocabulary: Vocabulary) -> int:
    """A sum that runs into a sign that it cannot hold takes that in, to be refused there."""
    end = vocabulary.end_formula(tokens, start)
    while start < end < len(tokens):
        last, token = tokens[end - 1], tokens[end]
        is_odd = token.kind == "stray" and token.text not in ".;!?{}[]&→↦|⟨"
        is_term = token.kind == "number" or (
            vocabulary.is_term(token) and count_spaces(last, token) < 2
        )
        is_term = is_term and not vocabulary.is_conjunction(tokens, end)
        goes_on = is_term and not has_kind(tokens[end:], *RELATIONS, "set")
        if not (
            is_odd
            or goes_on
            or last.kind in OPERATORS
            or (token.kind == "(" and not count_spaces(last, token))
        ):
            break
        end = max(end + 1, vocabulary.end_formula(tokens, end + 1))
    return end


def _read_before(piece: Piece, k: int, at: int) -> StatedObjective | None:
    """`z = 3 x + 2 y → max!`"""
    tokens, end = piece.tokens, at
    while end and tokens[end - 1].text in "→↦=,(![":
        end -= 1
    if any(token.text not in ")]!?.;," for token in tokens[at + 1 : at + 2]):
        return None
    found = _read_unsensed(Piece(tokens[:end], piece.line, piece.number, piece.vocabulary), k, True)
    if found is None or found.rest:
        return None
    rest = [token for token in tokens[at + 1 :] if token.text not in ")]!?"]
    return found._replace(sense=tell_sense(tokens[at]), rest=rest)


def _read_unsensed(piece: Piece, k: int, is_sure: bool = False) -> StatedObjective | None:
    """`Objective: f = 4 x + 3 y`, or the z row of a dictionary."""
    tokens, vocabulary = piece.tokens, piece.vocabulary
    if not has_kind(tokens, "=") and not is_sure and not piece.find_word("objective"):
        return None
    for j in range(piece.start, len(tokens)):
        is_sure = is_sure or find_meaning(tokens[:j], "objective") is not None
        start = _end_name(tokens, j)
        name = _find_name(tokens, j) if start > j else None
        is_aim = _CAPITALS.fullmatch(name or "") and find_meaning(tokens[:j], "profit", "cost")
        end = _end_function(tokens, start, vocabulary)
        function = tokens[start:end]
        if (
            _is_sum(function)
            and not has_relation(function)
            and (is_sure or is_aim or NAMES.fullmatch(name or ""))
        ):
            return StatedObjective(None, name, function, k, tokens[:j], [], [], tokens[end:])
        if end > j + 1 or tokens[j].kind in (*RELATIONS, *OPERATORS):
            return None
    return None


def _read_after(pieces: Sequence[Piece], k: int, at: int) -> StatedObjective | None:
    tokens, vocabulary = pieces[k].tokens, pieces[k].vocabulary
    lead, name = tokens[:at], None
    if len(lead) > 1 and lead[-1].kind == "=" and lead[-2].kind == "name":
        lead, name = lead[:-2], lead[-2].text
    found = StatedObjective(tell_sense(tokens[at]), name, [], k, lead, [], [], [])
    lone, j, last = None, at + 1, k
    while len(found.words) < _MOST_WORDS:
        if j >= len(tokens):
            last += 1
            if (
                last > k + 3
                or last == len(pieces)
                or not _may_hold_function(pieces[last], found, lone)
            ):
                break
            tokens, j = pieces[last].tokens, 0
        elif tokens[j].text == "⟨":
            close = find_closing(tokens, j)
            found.under.extend(tokens[j + 1 : close])
            j = close + 1
        elif tokens[j].kind == "=":
            j += 1
        elif (start := _end_name(tokens, j)) > j:
            found, j = found._replace(name=_find_name(tokens, j)), start
        elif (end := _end_function(tokens, j, vocabulary)) > j or _is_general(tokens[j]):
            end = end if end > j else len(tokens)
            function, rest = tokens[j:end], tokens[end:]
            if len(function) > 2 and function[-2].kind == "=" and function[-1].kind == "name":
                found, function = found._replace(name=function[-1].text), function[:-2]
            whole = found._replace(function=function, last=last, rest=_unbracket(rest))
            is_list = not has_kind(function, *OPERATORS, "stray") and len(list_names(function)) > 2
            if has_kind(function, *INEQUALITIES) or _is_labelled_row(rest) or is_list:
                break
            is_figured = has_kind(function, "number", "+", "-", "stray") or not found.words
            is_sum = (_is_sum(function) and is_figured) or (found.name and list_names(function))
            if is_sum and not re.fullmatch(r"\w+ ?\([\w, ]+\)", spell(function)):
                return whole
            # `max P` is all there is, unless `where P = ...` follows.
            if (
                not found.words
                and not lone
                and (list_names(function) or spell(function) == "0" or _has_rows(pieces, last))
            ):
                lone = whole._replace(words=[])
            found.words.extend(function)
            found = found._replace(name=None)
            j = end
        else:
            found.words.extend(tokens[j : j + 1] if tokens[j].text not in "[]{}():=!," else ())
            j += 1
    return lone


def _unbracket(rest: list[Token]) -> list[Token]:
    return rest[1:] if rest and rest[0].text in ")]" else rest


def _is_general(token: Token) -> bool:
    return token.text in ("∑", "Σ", "∏", "⟦", "|", "√", DOTS) or token.text.startswith("\\")


def _is_labelled_row(rest: list[Token]) -> bool:
    """`max 2 shifts: x <= 2`"""
    return len(rest) > 1 and ":" in [t.kind for t in rest[:3]] and rest[0].kind == "name"


def _has_rows(pieces: Sequence[Piece], k: int) -> bool:
    """`max z = 36` states a result, unless `subject to` or an inequality follows."""
    ahead = pieces[k + 1 : k + 2]
    return any(
        p.find_word("subject_to")
        or (p.clauses.rows and not p.clauses.is_prose and has_kind(p.tokens, *INEQUALITIES))
        for p in ahead
    )


def _may_hold_function(piece: Piece, found: StatedObjective, lone: StatedObjective | None) -> bool:
    tokens, vocabulary = piece.tokens, piece.vocabulary
    if (
        piece.line.kind in SILENT
        or has_kind(tokens, *INEQUALITIES)
        or piece.find_word("subject_to", "max", "min", "exercise")
    ):
        return False
    if not found.words:
        return True
    start = next(
        (j for j, t in enumerate(tokens) if not means(t, "and", "objective") and t.kind != ":"), 0
    )
    if _end_name(tokens, start) > start:
        name = _find_name(tokens, start) or ""
        return name in list_names(found.words) or (
            not lone and bool(NAMES.fullmatch(name) or _CAPITALS.fullmatch(name))
        )
    return (
        not lone
        and not has_relation(tokens)
        and vocabulary.end_formula(tokens, 0) >= len(tokens) - 1
    )
