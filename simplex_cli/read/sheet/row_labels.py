"""The numbers and tags that stand before a row or a question."""

import re

from simplex_cli.read.sheet.formulas import KINDS, Vocabulary, count_spaces, find_closing, spell
from simplex_cli.text.tokens import RELATIONS, Token, has_kind
from simplex_cli.text.words import means

NUMBERING = re.compile(r"[0-9]{1,3}(\.[0-9]{1,2}){0,2}\.?|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5}")


def end_numbering(tokens: list[Token], k: int, vocabulary: Vocabulary) -> int:
    """The end of a `(2)`, `[wood]`, `b)` or `II.` that stands here, or else `k`."""
    texts = [token.text for token in tokens[k : k + 3]]
    if texts and texts[0] in "([":
        close = find_closing(tokens, k)
        inside, ahead = tokens[k + 1 : close], tokens[close + 1 : close + 2]
        if close == len(tokens) or not inside or has_kind(inside, *RELATIONS, "set", "+", ","):
            return k
        if ahead and ahead[0].kind in ("*", "/", "+", "set", *RELATIONS):
            return k
        if any(means(token, *KINDS, "max", "min") for token in inside):
            return k
        if texts[0] == "[" or not ahead or ahead[0].kind == ":":
            return close + 1
        if any(token.kind in ("name", "phrase") for token in inside):
            is_tag = (
                len(inside) == 1 and count_spaces(tokens[close], ahead[0]) and ahead[0].kind != "-"
            )
            is_sum = all(vocabulary.is_term(t) for t in inside if t.kind in ("name", "phrase"))
            return k if is_sum and not is_tag and len(inside) > 1 else close + 1
        # `(2)x` and `(2) x + (3) y` have factors.
        is_factor = vocabulary.is_term(ahead[0]) and (
            not count_spaces(tokens[close], ahead[0])
            or "." in inside[0].text
            or re.search(r"[-+] *\([0-9.]+\) *[^\W\d]", spell(tokens[close:]))
        )
        return close + 1 if len(inside) == 1 and not is_factor else k
    if texts[1:2] == [")"] and tokens[k].kind in ("name", "number"):
        return k + 2
    is_roman = texts[1:] and texts[0] in ("I", "II", "III", "IV", "V", "VI")
    # A numeral of one letter needs a wide gap after it, as it may be a name.
    if (
        is_roman
        and texts[0] not in vocabulary.terms
        and count_spaces(*tokens[k : k + 2]) + len(texts[0]) > 2
    ):
        return k + 1
    if texts and (NUMBERING.fullmatch(texts[0]) or re.fullmatch("[RC][0-9]+", texts[0])):
        if texts[1:2] == ["."] and not count_spaces(tokens[k], tokens[k + 1]):
            is_dashed = texts[2:] in (["-"], [")"]) and not count_spaces(
                tokens[k + 1], tokens[k + 2]
            )
            return (
                k + 2 + is_dashed
                if len(texts) < 3 or is_dashed or count_spaces(*tokens[k + 1 : k + 3])
                else k
            )
        if texts[0].endswith(".") and texts[1:] and not vocabulary.is_term(tokens[k + 1]):
            return k + 1
    return k
