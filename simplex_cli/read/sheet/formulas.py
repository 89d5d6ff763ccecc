"""Where algebra ends and words begin."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.model.errors import InputError
from simplex_cli.text.page import PICTURE
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import look_up, means

OPERATORS = ("+", "-", "*", "/")
INEQUALITIES = ("<=", ">=")
WHOLE = ("integer", "binary", "natural")
KINDS = (*WHOLE, "nonnegative", "nonpositive", "free", "real", "continuous")

# x, x1, x_A, x', x[1,2]: no language has such a word.
_SYMBOL = re.compile(r"[^àèéóÀÈÉ]|.*[0-9_'′\[].*")
# xi, xij, XA: some languages have.
_SHORT = re.compile(r".[ijk]{1,2}|[A-Z]{2}|[a-z][A-Z]")
_GLUED = re.compile(r"(?<![\w.])[0-9]+[^\W\d]")
# These stand between formulas, whatever their neighbours.
_JOINING = frozenset(["max", "min", "subject_to", "and", "constraints"])


class Vocabulary(NamedTuple):
    """What a page shows of its own names."""

    # The names that stand in its sums.
    terms: frozenset[str]
    language: str

    def is_term(self, token: Token) -> bool:
        text = token.text
        if token.kind != "name":
            return False
        return bool(
            text in self.terms
            or _SYMBOL.fullmatch(text)
            or (_SHORT.fullmatch(text) and not look_up(text))
        )

    def is_word(self, token: Token, *meanings: str) -> bool:
        return means(token, *meanings) and token.text not in self.terms

    def is_conjunction(self, tokens: Sequence[Token], k: int) -> bool:
        """The `y` of `x1 >= 0 y x2 >= 0` is Spanish for `and`."""
        token, ahead = tokens[k], tokens[k + 1 : k + 2]
        if token.text not in ("y", "e", "Y", "E") or not ahead or not count_spaces(token, ahead[0]):
            return False
        follows = k > 0 and tokens[k - 1].kind in ("number", "name", "set", "phrase")
        if k and not count_spaces(tokens[k - 1], token):
            return False
        if ahead[0].kind == "number" or self.is_term(ahead[0]):
            return follows or self.language in ("es", "it", "pt")
        is_named = token.text in self.terms or token.text == "y"
        was_named = any(other.text == token.text for other in tokens[:k])
        return ahead[0].kind in ("name", "phrase") and (
            not is_named or (follows and (was_named or token.text not in self.terms))
        )

    def end_formula(self, tokens: Sequence[Token], start: int) -> int:
        """The end of the longest run from here that is shaped like algebra."""
        k, last = start, ""
        while k < len(tokens):
            token = tokens[k]
            after_operand = last in ("number", "name", ")", "infinity")
            if token.kind == "(":
                close = find_closing(tokens, k)
                is_apart = after_operand and count_spaces(tokens[k - 1], token) > 0
                if not self._is_group(tokens[k + 1 : close], is_apart):
                    break
                k = min(close, len(tokens) - 1)
            elif token.kind == "name":
                is_glued = last == "number" and not count_spaces(tokens[k - 1], token)
                is_factor = is_glued or self.is_term(token)
                if last == "name" or not is_factor or self.is_conjunction(tokens, k):
                    break
            elif token.kind in ("number", "infinity"):
                if after_operand:
                    break
            elif token.kind not in (*OPERATORS, *RELATIONS):
                break
            if _starts_row(tokens, start, k):
                break
            last, k = tokens[k].kind, k + 1
        # The dash before a remark, as in `x <= 40 - hours of labour`.
        words = [token for token in tokens[k : k + 3] if token.kind in ("name", "phrase")]
        if (
            last == "-"
            and k > start + 1
            and len(words) > 1
            and count_spaces(tokens[k - 1], tokens[k])
        ):
            return k - 1
        return k

    def _is_group(self, inside: Sequence[Token], is_apart: bool) -> bool:
        """Whether these, in parentheses, are algebra. After a gap, `(2)` and `(y1)` are labels."""
        kinds = {token.kind for token in inside}
        names = [token for token in inside if token.kind == "name"]
        if not kinds <= {"number", "name", "(", ")", *OPERATORS} or not all(
            map(self.is_term, names)
        ):
            return False
        if any(a.kind == "name" and b.kind in ("name", "number") for a, b in pairwise(inside)):
            return False
        return not is_apart or not kinds.isdisjoint(OPERATORS)


def _starts_row(tokens: Sequence[Token], start: int, k: int) -> bool:
    """After a right-hand side, a wide gap or a zero may be all that parts two rows."""
    if k - start < 3 or tokens[k].kind in (*RELATIONS, "+", "*", "/"):
        return False
    before = tokens[k - 1]
    space = count_spaces(before, tokens[k])
    if space == 1 and before.kind == "number" and has_relation(tokens[k - 3 : k - 1]):
        space += _has_lost_line_end(tokens, start, k)
    if not (space > 1 or (space and before.text == "0")) or not has_relation(tokens[start:k]):
        return False
    is_limit = before.kind == "number" and has_relation(tokens[k - 3 : k - 1])
    if not is_limit and not (before.kind in ("name", "number") and tokens[k].kind != "-"):
        return False
    for token in tokens[k + 1 :]:
        if token.kind not in ("number", "name", "(", ")", *OPERATORS):
            goes_on = token.kind in (*RELATIONS, "set") or token.kind == ","
            return goes_on and any(token.kind == "name" for token in tokens[start:k])
    return before.text == "0" and tokens[k].kind == "name"


def _has_lost_line_end(tokens: Sequence[Token], start: int, k: int) -> bool:
    """As in `3x + y <= 4 x - y <= 1`, where no other coefficient has a space after it."""
    name, rest = tokens[k].text, spell(tokens[k : k + 60])
    is_glued = bool(_GLUED.search(tokens[k].passage.text))
    if not re.match(r"\w+( ?, ?(\w+|…))+ ?>= ?0", rest):
        return is_glued and bool(re.match(r"-?\w[^,;<>=]*[<>=]", rest))
    # In `y <= 4 x, x, y >= 0` the sign line has an x of its own.
    is_listed = name in list_names(tokens[k + 1 :])
    return not is_listed and (is_glued or name in list_names(tokens[start:k]))


def find_terms(lines: Iterable[Sequence[Token]]) -> frozenset[str]:
    return frozenset(name for tokens in lines for name in _list_terms(tokens))


def _list_terms(tokens: Sequence[Token]) -> Iterator[str]:
    is_algebra = any(t.kind in RELATIONS or means(t, "max", "min") for t in tokens)
    for k, token in enumerate(tokens):
        if token.kind != "name":
            continue
        before = tokens[k - 1].kind if k else ""
        after = tokens[k + 1].kind if k + 1 < len(tokens) else ""
        meanings = look_up(token.text)
        is_glued = before == "number" and not count_spaces(tokens[k - 1], token)
        in_sum = before in ("+", "*") or (is_glued and after in ("", *OPERATORS, *RELATIONS))
        if meanings & _JOINING and len(token.text) > 1:
            is_signed = before == "number" and has_kind(tokens[max(k - 2, 0) : k], "+", "-")
            is_side = (not before and after in RELATIONS) or (before in RELATIONS and not after)
            is_side = is_side and meanings.isdisjoint(("max", "min", "and"))
            is_first = before == ":" and after == "+" and "subject_to" not in meanings
            # The total cost of `min TC = ...` is no Italian `t.c.`
            is_defined = after == "=" and "subject_to" in meanings and token.text.isupper()
            found = (
                is_side
                or is_first
                or is_defined
                or ((in_sum or is_signed) and after in ("", *OPERATORS, *RELATIONS))
            )
        elif in_sum or after in ("+", "*"):
            found = after != "name" or len(token.text) == 1 or before == "+"
        elif after in RELATIONS or (after in ("-", "/") and before == "number"):
            if after == "/" and has_kind(tokens[k + 2 : k + 3], "name"):
                continue  # hours/week
            is_named = after == "=" and before not in ("number", *OPERATORS)
            is_hyphen = (
                after == "-" and not count_spaces(token, tokens[k + 1]) and len(token.text) > 2
            )
            opens_row = after in INEQUALITIES and (not k or means(tokens[k - 1], "subject_to"))
            is_free = before in ("number", *OPERATORS) or not meanings or len(token.text) == 1
            is_free |= opens_row and meanings.isdisjoint((*KINDS, "variables", "every", "filler"))
            found = is_free and not is_named and not is_hyphen
        else:
            # The last term of a sum, as in `+ 5 stools`, and the only one, as in `max profit`.
            signed = k > 1 and tokens[k - 2].kind in ("+", "-", "*") and before == "number"
            spaced = before == "-" and count_spaces(tokens[k - 1], token) > 0 and k > 1
            is_last = not after and not has_relation(tokens[max(k - 3, 0) : k])
            found = is_algebra and is_last and (signed or (spaced and not meanings))
            found = found or (after == "-" and is_algebra and _is_subtracted(tokens, k))
        if found:
            yield token.text


def _is_subtracted(tokens: Sequence[Token], k: int) -> bool:
    """`chairs - tables <= 0`, but not `Labour - 2 x + y <= 4`, whose word only labels the row."""
    is_first = k == 0 or tokens[k - 1].kind in (":", "-", "(")
    return is_first and not look_up(tokens[k].text) and not tokens[k].text.istitle()


def count_spaces(before: Token, after: Token) -> int:
    """The spaces between two tokens. The end of a line is one."""
    return after.start - before.end if before.passage is after.passage else 1


def find_closing(tokens: Sequence[Token], start: int) -> int:
    """Where this bracket closes; past the end if it never does."""
    depth = 0
    for k in range(start, len(tokens)):
        depth += (tokens[k].text in "([⟨⟦") - (tokens[k].text in ")]⟩⟧")
        if not depth:
            return k
    return len(tokens)


def find_unread(tokens: Iterable[Token]) -> Token | None:
    """A picture, or a LaTeX command that is not known."""
    return next((t for t in tokens if t.text == PICTURE or t.text.startswith("\\")), None)


def doubt_unread(token: Token) -> InputError:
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
