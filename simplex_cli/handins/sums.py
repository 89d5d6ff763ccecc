"""The numbers, names and sums of a hand-in, by the one grammar of expressions."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.work import WrittenCell
from simplex_cli.text.expression import Linear, parse_expression
from simplex_cli.text.located import Text
from simplex_cli.text.numbers import NUMBER, list_readings
from simplex_cli.text.source import Passage, Source
from simplex_cli.text.spelling import respell_signs
from simplex_cli.text.tokens import SPELLINGS, Token

NAME = r"[^\W\d_][\w\u0304\u0305]*(?:\[[\w,]+\])?'*"
# A name that cannot be an ordinary word, such as x, x1, s_a or xbar4.
SYMBOL = re.compile(
    r"-?(?:[^\W\d_](?:bar|hat)?(?:[0-9]\w*)?|[^\W\d_]{2,6}[0-9]+|[^\W\d_]\w*_\w+)'*"
)
INDEXED = re.compile(r"[^\W\d]+[0-9][0-9_]*")
_TOKEN = re.compile(rf"(?P<number>{NUMBER})|(?P<name>M(?=[A-Za-z]_?[0-9])|{NAME})|\S")
_BRACKETS = {"[": "(", "]": ")"}
_NOWHERE = Source("", "")
_PASSAGE = Passage("", _NOWHERE, 0)
_OPEN, _SLASH, _CLOSE = (Token(sign, sign, _PASSAGE, 0, False) for sign in "(/)")
_MOST_TOKENS = 2000
# Commands that a missing style file would define, and whose names say that they only highlight.
_HIGHLIGHT = (
    r"\\[A-Za-z]*(?i:circ|box|mark|light|colou?r|red|blue|green|piv|bold|cell|emph|hl)[A-Za-z]* ?"
)
_TIDYING = [
    (re.compile(pattern), new)
    for pattern, new in (
        (rf"{_HIGHLIGHT}|\*\*|==(?=[^\s=])|(?<=[^\s=])==", ""),
        (r"(?<=[^\W_])(?:\^\(?[*⋆★]\)?|[⋆★])", "*"),
        (r"(?<=[^\W\d])\*_?([0-9]+)", lambda star: star[1] + "*"),
        (r"(?<=[^\W\d])(?:_\{|\^\{?(?=[0-9]\b)(?<=[xysXYS]\^))([\w,]+)\}?", lambda at: at[1]),
        (r"′|’", "'"),
        (r"""(['"])(\w+)\1(?=:)""", lambda key: key[2]),
        (r"\{,\}", ","),
        (r"\.{3}", "…"),
    )
]


def tidy(text: Text) -> Text:
    """Gives each sign one spelling, and removes highlighting."""
    text = respell_signs(text)
    for pattern, new in _TIDYING:
        text = text.sub(pattern, new)
    return text


@lru_cache(maxsize=8192)
def tidy_string(string: str) -> str:
    return tidy(Text(string, range(len(string)), _NOWHERE)).string.strip()


@lru_cache(maxsize=8192)
def normalize_name(name: str) -> str:
    """Spells a name as `model.work` describes."""
    name = re.sub(r"\s|(?<![0-9])_(?=[^_])|_(?=[^0-9_])", "", name)
    return re.sub("(?<=.)[\u0304\u0305]", "bar", name)


@lru_cache(maxsize=8192)
def read_sum(string: str, decimal: str = "", big_m: bool = True) -> dict[str, WrittenCell] | None:
    """Each name's coefficient in order, with "" for the constant; None if this is no linear sum.

    `decimal` is the decimal mark, if it is known. With `big_m`, M is a number and not a variable.
    """
    tokens: list[Token] = []
    written: dict[Fraction, WrittenCell] = {}
    # In a sum, 4e2 is four times the slack e2.
    for found in _TOKEN.finditer(re.sub(r"(?<=[0-9])(?=[eE][0-9])", " ", string)):
        text = found[0]
        if found.lastgroup == "number":
            if not (number := read_number(text, decimal)):
                return None
            written[number.value] = number
            tokens += _spell_fraction(number.value, tokens)
        elif found.lastgroup == "name":
            tokens.append(_make_token("name", normalize_name(text)))
        else:
            tokens.append(_make_token(SPELLINGS.get(text) or _BRACKETS.get(text, "stray"), text))
    if not 0 < len(tokens) < _MOST_TOKENS:
        return None
    has_m = big_m and any(token.text == "M" for token in tokens)
    try:
        # A sum is linear in M, so its values at 0 and at 1 tell both parts.
        plain = _evaluate(tokens, "0") if has_m else parse_expression(tokens)
        at_one = _evaluate(tokens, "1") if has_m else plain
    except InputError:
        return None

    def make_cell(value: Fraction, m: Fraction) -> WrittenCell:
        cell = written.get(abs(value)) or written.get(abs(m)) or WrittenCell(value)
        return cell._replace(value=value, m=m)

    terms = {name: make_cell(a, at_one.terms[name] - a) for name, a in plain.terms.items()}
    if plain.constant or at_one.constant or not terms or ZERO in written:
        return {"": make_cell(plain.constant, at_one.constant - plain.constant), **terms}
    return terms


def _make_token(kind: str, text: str) -> Token:
    return Token(kind, text, _PASSAGE, 0, False)


def _spell_fraction(value: Fraction, before: Sequence[Token]) -> list[Token]:
    top = _make_token("number", str(value.numerator))
    if value.denominator == 1:
        return [top]
    # Brackets would make a product of two numbers that only stand side by side.
    stray = [_make_token("stray", "")] if before and before[-1].kind in ("number", ")") else []
    return [*stray, _OPEN, top, _SLASH, _make_token("number", str(value.denominator)), _CLOSE]


def _evaluate(tokens: Sequence[Token], m: str) -> Linear:
    """The value of the sum, with this number in the place of M."""
    spelt: list[Token] = []
    for token in tokens:
        spelt += [_OPEN, _make_token("number", m), _CLOSE] if token.text == "M" else [token]
    return parse_expression(spelt)


@lru_cache(maxsize=8192)
def read_number(text: str, decimal: str = "") -> WrittenCell | None:
    readings = list_readings(text, decimal)
    # A leading zero is the mark of a date, as in 03/04.
    if not readings or re.match("0[0-9]", text):
        return None
    value, decimals = readings[0]
    # A spreadsheet's floating point: its last digits are noise, and 1.1E-16 is 0.
    if decimals >= 12 or (decimals > 6 and len(text) > 13):
        near = value.limit_denominator(10_000)
        is_fraction = abs(near - value) <= max(value, ONE) / 10**11
        decimals = 0 if is_fraction else max(10 - len(str(int(value))) + (value < 1), 0)
        value = near if is_fraction else round(value, decimals)
    return WrittenCell(value, ZERO, decimals, text if readings[1:] and not decimal else "")


def read_constant(string: str, decimal: str = "") -> WrittenCell | None:
    terms = read_sum(string, decimal)
    return terms[""] if terms and len(terms) == 1 and "" in terms else None


def find_last_unit(decimals: int) -> Fraction:
    """One unit in the last decimal place. A number with no decimals is exact, and gives 0."""
    return Fraction(1, 10**decimals) if decimals > 0 else ZERO
