"""Finds the numbers and labels that stand before a row or a question."""

import re

from simplex_cli.read.sheet.formulas import (
    FILLERS,
    KINDS,
    OPERATORS,
    WORDS,
    Vocabulary,
    count_spaces,
    find_closing,
    spell,
)
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import find_meaning, means

NUMBERING = re.compile(r"[0-9]{1,3}(\.[0-9]{1,2}){0,2}\.?|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5}")
_ROMAN = ("I", "II", "III", "IV", "V", "VI")


def skip_numbering(tokens: list[Token], k: int, vocabulary: Vocabulary) -> int:
    """Returns the end of a `(2)`, `[wood]`, `b)` or `II.` that starts at k, or else k."""
    if k + 1 >= len(tokens):
        return k
    first, second = tokens[k].text, tokens[k + 1].text
    if first in "([":
        close = find_closing(tokens, k)
        return close + 1 if _is_bracketed_label(tokens, k, close, vocabulary) else k
    if second == ")" and tokens[k].kind in ("name", "number"):
        return k + 2
    spaces = count_spaces(tokens[k], tokens[k + 1])
    # A numeral of one letter needs a wide gap after it, as it may be a name.
    if first in _ROMAN and first not in vocabulary.terms and spaces + len(first) > 2:
        return k + 1
    if not (NUMBERING.fullmatch(first) or re.fullmatch("[RC][0-9]+", first)):
        return k
    if second != "." or spaces:
        return k + 1 if first.endswith(".") and not vocabulary.is_term(tokens[k + 1]) else k
    if k + 2 == len(tokens) or count_spaces(tokens[k + 1], tokens[k + 2]):
        return k + 2
    return k + 3 if tokens[k + 2].text in ("-", ")") else k


def _is_bracketed_label(tokens: list[Token], k: int, close: int, vocabulary: Vocabulary) -> bool:
    inside, ahead = tokens[k + 1 : close], tokens[close + 1 : close + 2]
    if close == len(tokens) or not inside or has_kind(inside, *RELATIONS, "set", "+", ","):
        return False
    is_operand = has_kind(ahead, "*", "/", "+", "set", *RELATIONS)
    if is_operand or find_meaning(inside, *KINDS, "max", "min"):
        return False
    if tokens[k].text == "[" or not ahead or ahead[0].kind == ":":
        return True
    if len(inside) > 1:
        return any(token.kind in WORDS and not vocabulary.is_term(token) for token in inside)
    if inside[0].kind in WORDS or not vocabulary.is_term(ahead[0]):
        return True
    # The numbers of `(2)x`, `(0.5) x` and `(2) x + (3) y` are factors.
    has_more = re.search(r"[-+] *\([0-9.]+\) *[^\W\d]", spell(tokens[close:]))
    return not (has_more or "." in inside[0].text or not count_spaces(tokens[close], ahead[0]))


def split_label(tokens: list[Token], k: int, vocabulary: Vocabulary) -> tuple[list[Token], int]:
    """Returns the words of a label such as `Labour:` and its end, which is k if there is none."""
    colon = next((j for j in range(k, min(k + 16, len(tokens))) if tokens[j].text in ":→↦"), k)
    words, rest = tokens[k:colon], tokens[colon + 1 :]
    if not words or has_kind(words, *RELATIONS, "set", "+"):
        return [], k
    if len(words) == 1 and words[0].text in vocabulary.terms and tokens[colon].kind == ":":
        # `x : y` and `x:y` divide.
        is_glued = not count_spaces(words[0], tokens[colon])
        is_label = is_glued and bool(rest and count_spaces(tokens[colon], rest[0]))
    else:
        is_label = not _declares_kind(words, rest)
    if not is_label:
        return [], k
    return words[1:] if words[1:] and means(words[0], "subject_to") else words, colon + 1


def _declares_kind(words: list[Token], rest: list[Token]) -> bool:
    """`integer: x, y` says something of x and y, and so is not a label."""
    is_kind = find_meaning(words, *KINDS) and all(means(word, *KINDS, *FILLERS) for word in words)
    if not is_kind or has_kind(rest, *OPERATORS):
        return False
    return not has_relation(rest) or any(token.text == "0" for token in rest)


def skip_bare_label(tokens: list[Token], k: int, vocabulary: Vocabulary) -> int:
    """In `Labour  2 x + y <= 4`, a few words and a wide gap label the row. Returns its start."""
    for end in range(k + 1, min(k + 5, len(tokens))):
        if tokens[k].kind == "number" or tokens[end - 1].kind not in (*WORDS, "number"):
            break
        if count_spaces(tokens[end - 1], tokens[end]) > 1:
            return end if has_relation(tokens[end : vocabulary.skip_formula(tokens, end)]) else k
    return k
