"""Tells algebra from words among the tokens of a line."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.model.errors import InputError
from simplex_cli.text.page import PICTURE
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import find_meaning, look_up, means

OPERATORS = ("+", "-", "*", "/")
INEQUALITIES = ("<=", ">=")
WORDS = ("name", "phrase")
WHOLE = ("integer", "binary", "natural")
KINDS = (*WHOLE, "nonnegative", "nonpositive", "free", "real", "continuous")
FILLERS = ("filler", "and", "every", "for_all", "variables", "constraints", "subject_to")

# No language has a word such as x, x1, x_A, x' or x[1,2].
_SYMBOL = re.compile(r"[^àèéóÀÈÉ]|.*[0-9_'′\[].*")
# Names such as xi, xij and XA are words in some languages.
_SHORT = re.compile(r".[ijk]{1,2}|[A-Z]{2}|[a-z][A-Z]")
_GLUED = re.compile(r"(?<![\w.])[0-9]+[^\W\d]")
_AFTER_TERM = ("", *OPERATORS, *RELATIONS)
# Words with these meanings usually stand between formulas, and not in them.
_JOINING = frozenset(["max", "min", "subject_to", "and", "constraints"])


class Vocabulary(NamedTuple):
    """The names that a page uses in its sums, and the page's language."""

    terms: frozenset[str]
    language: str

    def is_term(self, token: Token) -> bool:
        if token.kind != "name":
            return False
        is_known = token.text in self.terms or _SYMBOL.fullmatch(token.text)
        return bool(is_known or (_SHORT.fullmatch(token.text) and not look_up(token.text)))

    def is_word(self, token: Token, *meanings: str) -> bool:
        return means(token, *meanings) and token.text not in self.terms

    def is_conjunction(self, tokens: Sequence[Token], k: int) -> bool:
        """The `y` of `x1 >= 0 y x2 >= 0` is Spanish for `and`."""
        token = tokens[k]
        if token.text not in ("y", "e", "Y", "E") or k + 1 == len(tokens):
            return False
        ahead = tokens[k + 1]
        if not count_spaces(token, ahead) or (k and not count_spaces(tokens[k - 1], token)):
            return False
        follows = get_kind(tokens, k - 1) in ("number", "set", *WORDS)
        if ahead.kind == "number" or self.is_term(ahead):
            return follows or self.language in ("es", "it", "pt")
        if token.text in self.terms:
            return ahead.kind in WORDS and follows and any(t.text == token.text for t in tokens[:k])
        return ahead.kind in WORDS and (follows or token.text != "y")

    def skip_formula(self, tokens: Sequence[Token], start: int) -> int:
        """Returns the end of the longest run from `start` that is shaped like algebra."""
        k, last = start, ""
        while k < len(tokens) and self._may_follow(last, tokens, k):
            if tokens[k].kind == "(":
                k = min(find_closing(tokens, k), len(tokens) - 1)
            if _starts_row(tokens, start, k):
                break
            last, k = tokens[k].kind, k + 1
        # A dash before a remark, as in `x <= 40 - hours of labour`, is not a minus.
        words = sum(token.kind in WORDS for token in tokens[k : k + 3])
        is_dash = last == "-" and k > start + 1 and words > 1
        return k - 1 if is_dash and count_spaces(tokens[k - 1], tokens[k]) else k

    def _may_follow(self, last: str, tokens: Sequence[Token], k: int) -> bool:
        """Whether token k can continue a formula whose last token is of the kind `last`."""
        token, after_operand = tokens[k], last in ("number", "name", ")", "infinity")
        if token.kind == "(":
            is_apart = after_operand and count_spaces(tokens[k - 1], token) > 0
            return self._is_group(tokens[k + 1 : find_closing(tokens, k)], is_apart)
        if token.kind == "name":
            is_glued = last == "number" and not count_spaces(tokens[k - 1], token)
            is_factor = is_glued or self.is_term(token)
            return last != "name" and is_factor and not self.is_conjunction(tokens, k)
        if token.kind in ("number", "infinity"):
            return not after_operand
        return token.kind in (*OPERATORS, *RELATIONS)

    def _is_group(self, inside: Sequence[Token], is_apart: bool) -> bool:
        """Whether these, in parentheses, are algebra. After a gap, `(2)` and `(y1)` are labels."""
        if not all(t.kind in ("number", "(", ")", *OPERATORS) or self.is_term(t) for t in inside):
            return False
        if any(a.kind == "name" and b.kind in ("name", "number") for a, b in pairwise(inside)):
            return False
        return not is_apart or has_kind(inside, *OPERATORS)


def _starts_row(tokens: Sequence[Token], start: int, k: int) -> bool:
    """After a right-hand side, a wide gap or a zero may be all that separates two rows."""
    if k - start < 3 or tokens[k].kind in (*RELATIONS, "+", "*", "/"):
        return False
    before, spaces = tokens[k - 1], count_spaces(tokens[k - 1], tokens[k])
    is_limit = before.kind == "number" and has_relation(tokens[k - 3 : k - 1])
    is_wide = spaces > 1 or (spaces == 1 and is_limit and _has_lost_line_end(tokens, start, k))
    if not (is_wide or (spaces and before.text == "0")) or not has_relation(tokens[start:k]):
        return False
    if not is_limit and (before.kind not in ("name", "number") or tokens[k].kind == "-"):
        return False
    for token in tokens[k + 1 :]:
        if token.kind not in ("number", "name", "(", ")", *OPERATORS):
            return token.kind in (*RELATIONS, "set", ",") and has_kind(tokens[start:k], "name")
    return before.text == "0" and tokens[k].kind == "name"


def _has_lost_line_end(tokens: Sequence[Token], start: int, k: int) -> bool:
    """In `3x + y <= 4 x - y <= 1`, the 4 ends a row, since no coefficient has a space after it."""
    name, rest = tokens[k].text, spell(tokens[k : k + 60])
    is_glued = bool(_GLUED.search(tokens[k].passage.text))
    if not re.match(r"\w+( ?, ?(\w+|…))+ ?>= ?0", rest):
        return is_glued and bool(re.match(r"-?\w[^,;<>=]*[<>=]", rest))
    # In `y <= 4 x, x, y >= 0` the sign line has an x of its own.
    is_listed = name in list_names(tokens[k + 1 :])
    return not is_listed and (is_glued or name in list_names(tokens[start:k]))


def find_terms(lines: Iterable[Sequence[Token]]) -> frozenset[str]:
    """Collects the names that stand in a sum on any of these lines."""
    terms: set[str] = set()
    for tokens in lines:
        is_algebra = has_relation(tokens) or bool(find_meaning(tokens, "max", "min"))
        names = (k for k, token in enumerate(tokens) if token.kind == "name")
        terms.update(tokens[k].text for k in names if _stands_in_sum(tokens, k, is_algebra))
    return frozenset(terms)


def _stands_in_sum(tokens: Sequence[Token], k: int, is_algebra: bool) -> bool:
    token, before, after = tokens[k], get_kind(tokens, k - 1), get_kind(tokens, k + 1)
    is_glued = before == "number" and not count_spaces(tokens[k - 1], token)
    is_added = before in ("+", "*") or (is_glued and after in _AFTER_TERM)
    if look_up(token.text) & _JOINING and len(token.text) > 1:
        is_added |= before == "number" and get_kind(tokens, k - 2) in ("+", "-")
        return (is_added and after in _AFTER_TERM) or _is_keyword_a_name(token, before, after)
    if is_added or after in ("+", "*"):
        return after != "name" or len(token.text) == 1 or before == "+"
    if after in RELATIONS or (after in ("-", "/") and before == "number"):
        return _is_term_before_sign(tokens, k, before, after)
    return is_algebra and (_opens_difference(tokens, k) if after else _is_last_term(tokens, k))


def _is_keyword_a_name(token: Token, before: str, after: str) -> bool:
    is_side = (not before and after in RELATIONS) or (before in RELATIONS and not after)
    if is_side and not means(token, "max", "min", "and"):
        return True
    if means(token, "subject_to"):
        # The total cost of `min TC = ...` is not the Italian `t.c.`
        return after == "=" and token.text.isupper()
    return before == ":" and after == "+"


def _is_term_before_sign(tokens: Sequence[Token], k: int, before: str, after: str) -> bool:
    token, is_factor = tokens[k], before in ("number", *OPERATORS)
    is_unit = after == "/" and get_kind(tokens, k + 2) == "name"  # hours/week
    is_hyphen = after == "-" and not count_spaces(token, tokens[k + 1]) and len(token.text) > 2
    if is_unit or is_hyphen or (after == "=" and not is_factor):
        return False
    if is_factor or not look_up(token.text) or len(token.text) == 1:
        return True
    opens_row = after in INEQUALITIES and (not k or means(tokens[k - 1], "subject_to"))
    return opens_row and not means(token, *KINDS, "variables", "every", "filler")


def _is_last_term(tokens: Sequence[Token], k: int) -> bool:
    """Whether the line's last name ends a sum, as in `+ 5 stools` or `- stools`."""
    if k < 2 or has_relation(tokens[max(k - 3, 0) : k]):
        return False
    if tokens[k - 1].kind == "-":
        return count_spaces(tokens[k - 1], tokens[k]) > 0 and not look_up(tokens[k].text)
    return tokens[k - 1].kind == "number" and tokens[k - 2].kind in ("+", "-", "*")


def _opens_difference(tokens: Sequence[Token], k: int) -> bool:
    """The first word of `chairs - tables <= 0` is a term. That of `Labour - x <= 4` is a label."""
    is_first = get_kind(tokens, k - 1) in ("", ":", "-", "(") and tokens[k + 1].kind == "-"
    return is_first and not look_up(tokens[k].text) and not tokens[k].text.istitle()


def get_kind(tokens: Sequence[Token], k: int) -> str:
    """The kind is empty beyond either end of the tokens."""
    return tokens[k].kind if 0 <= k < len(tokens) else ""


def count_spaces(before: Token, after: Token) -> int:
    """The end of a line counts as one space."""
    return after.start - before.end if before.passage is after.passage else 1


def find_closing(tokens: Sequence[Token], start: int) -> int:
    """Returns the position of the matching bracket, or the length if there is none."""
    depth = 0
    for k in range(start, len(tokens)):
        depth += (tokens[k].text in "([⟨⟦") - (tokens[k].text in ")]⟩⟧")
        if not depth:
            return k
    return len(tokens)


def find_unread(tokens: Iterable[Token]) -> Token | None:
    """Finds a picture, or a LaTeX command that is not known."""
    return next((t for t in tokens if t.text == PICTURE or t.text.startswith("\\")), None)


def explain_unread(token: Token) -> InputError:
    if token.text == PICTURE:
        return token.error("part of the problem is a picture", "type what it shows")
    cause = f"the LaTeX command `{token.text}` is not known"
    return token.error(cause, "define it with \\newcommand, or write plain algebra")


def list_names(tokens: Iterable[Token]) -> list[str]:
    return [token.text for token in tokens if token.kind == "name"]


def spell(tokens: Sequence[Token]) -> str:
    spaces = (" " if count_spaces(before, token) else "" for before, token in pairwise(tokens))
    return "".join(space + token.text for space, token in zip(["", *spaces], tokens, strict=False))


def quote(tokens: Sequence[Token]) -> str:
    words = spell(tokens)
    return f"`{words}`" if len(words) <= 60 else f"`{words[:57]}...`"
