"""The tokens of the expression grammar. Dialects differ only in their names and comments."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from simplex_cli.model.errors import InputError, Place
from simplex_cli.text.source import Passage

MAX_DIGITS = 10_000
MAX_EXPONENT = 10_000
# A large file repeats few numbers, and a Fraction is slow to build.
CACHED_NUMBERS = 4096

_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?"
SPELLINGS = {
    **dict.fromkeys(["<=", "=<", "<", "≤", "⩽", "≦"], "<="),
    **dict.fromkeys([">=", "=>", ">", "≥", "⩾", "≧"], ">="),
    **dict.fromkeys(["==", "="], "="),
    **dict.fromkeys("-−–", "-"),
    **dict.fromkeys("*×·⋅∗", "*"),
    **dict.fromkeys("/÷⁄", "/"),
    **{char: char for char in "+(),:"},
}
OPERATOR = "|".join(map(re.escape, sorted(SPELLINGS, key=len, reverse=True)))
SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_INFINITY = ("inf", "infinity", "∞")

RELATIONS = ("<=", ">=", "=")


class Dialect(NamedTuple):
    name: str
    comment: str
    # What is taken as one token of the kind "terms". See `build_terms_pattern`.
    terms: str = "(?!)"


# x1, oven_time, x', x[1,2]
ALGEBRA = Dialect(name=r"(?:[^\W\d]|_(?!\d))[\w'′]*(?:\[[\w, ]+\])*", comment=r"(?<!\S)#[^\n]*")
# Also ~r_3, x.a, x(1,2). A bracket counts only as one of a pair, and a comma only inside one.
CPLEX = Dialect(
    name=r"""(?:[^\W\d]|["#$%&?@`'{}|~])"""
    r"""(?:[\w!"#$%&/.?@`'{}|~]|;(?=\S)|\((?:[^\s()]|\([^\s()]*\))*\)|\[[^\s\[\]]*\])*""",
    comment=r"\\[^\n]*",
)


class Token(NamedTuple):
    # "number", "name", "infinity", "stray", "terms", or an operator in its usual spelling.
    kind: str
    text: str
    passage: Passage
    start: int
    opens_line: bool

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def place(self) -> Place:
        return self.passage.place(self.start)

    @property
    def indent(self) -> int:
        return self.start - self.passage.text.rfind("\n", 0, self.start) - 1

    @property
    def name(self) -> str:
        return fold_subscripts(self.text)

    def error(self, cause: str, fix: str) -> InputError:
        return InputError(cause, fix, self.place)

    def parse(self, parse_text: Callable[[str], Fraction]) -> Fraction:
        """Gives this token's place to an error of a function that knows only the text."""
        try:
            return parse_text(self.text)
        except InputError as error:
            raise self.error(error.cause, error.fix) from None

    def error_after(self, cause: str, fix: str) -> InputError:
        last = self.passage.place(self.end - 1)
        return InputError(cause, fix, last._replace(column=last.column + 1))


def tokenize(passage: Passage, dialect: Dialect = ALGEBRA) -> list[Token]:
    """Never fails: a character that fits nothing is a stray, for the grammar to explain."""
    tokens, opens_line = [], True
    for match in _compile_pattern(dialect).finditer(passage.text):
        kind = str(match.lastgroup)
        text, start = match[kind], match.start(kind)
        if kind == "skip":
            opens_line = opens_line or "\n" in text
            continue
        if kind == "operator":
            kind = SPELLINGS[text]
        elif text.lower() in _INFINITY:
            kind = "infinity"
        elif kind == "name" and (odd := find_numeral(text)) is not None:
            kind, text, start = "stray", text[odd], start + odd
        tokens.append(Token(kind, text, passage, start, opens_line))
        opens_line = False
    return tokens


@cache
def _compile_pattern(dialect: Dialect) -> re.Pattern[str]:
    return re.compile(
        rf" *(?:(?P<skip>\s+|{dialect.comment})|(?P<number>{_NUMBER})|(?P<terms>{dialect.terms})"
        rf"|(?P<operator>{OPERATOR})|(?P<name>{dialect.name}|∞)|(?P<stray>.))"
    )


def build_terms_pattern(reserved: Iterable[str]) -> str:
    """Matches plain terms on one line, such as `+ 3 x1 - x2`, of which large files are made.

    A sign or a relation must follow, so that the last term is whole. No number has an exponent or
    is near the limit of digits, and no name is `reserved` or could be read as anything but a name.
    """
    words = "|".join(map(re.escape, sorted({*reserved, *_INFINITY})))
    number = r"(?:[0-9]{1,40}(?:\.[0-9]{0,40}|)|\.[0-9]{1,40})(?![eE]) *"
    name = r"[A-Za-z_][A-Za-z0-9_.]*(?:\([A-Za-z0-9_,]*\)|\[[A-Za-z0-9_,]*\]|)"
    # A word has no digit or underscore in second place, which spares most names the comparison.
    free = rf"(?!(?!.[0-9_])(?i:{words})(?![\w.]))"
    return rf"(?: *[-+] *(?:{number}|){free}{name})+(?=\s*[-+<>=])"


def split_terms(run: Token) -> list[Token]:
    """The signs, numbers and names that a run of terms stands for. Any other token stays whole."""
    if run.kind != "terms":
        return [run]
    return [
        Token(kind, text, run.passage, run.start + start, run.opens_line and start == 0)
        for kind, text, _, start, _ in tokenize(run.passage._replace(text=run.text), CPLEX)
    ]


def fold_subscripts(name: str) -> str:
    return name if name.isascii() else name.translate(SUBSCRIPTS)


def find_numeral(name: str) -> int | None:
    """The index of a character such as ² or ½, which regular expressions take for a letter."""
    if name.isascii():
        return None
    for index, char in enumerate(name.translate(SUBSCRIPTS)):
        if unicodedata.category(char)[0] == "N" and (index == 0 or not char.isascii()):
            return index
    return None


def parse_number(token: Token) -> Fraction:
    return token.parse(parse_decimal)


@lru_cache(maxsize=CACHED_NUMBERS)
def parse_decimal(text: str) -> Fraction:
    """The exact value of the digits as written: 0.1 is 1/10. An error has no place."""
    mantissa, _, exponent = text.lower().replace("−", "-").partition("e")
    whole, _, decimals = mantissa.partition(".")
    if len(whole + decimals) > MAX_DIGITS:
        raise InputError(f"this number is over the limit of {MAX_DIGITS} digits", "rescale it")
    if len(exponent) > 20 or abs(int(exponent or 0)) > MAX_EXPONENT:
        raise InputError(f"this exponent is too large: the limit is {MAX_EXPONENT}", "rescale it")
    value, power = _parse_integer(whole + decimals), int(exponent or 0) - len(decimals)
    return Fraction(value * 10**power) if power >= 0 else Fraction(value, 10**-power)


def _parse_integer(digits: str) -> int:
    """`int` refuses long strings of digits, so they are read in halves."""
    if len(digits) < 600:
        return int(digits)
    half = len(digits) // 2
    return _parse_integer(digits[:-half]) * int(10**half) + _parse_integer(digits[-half:])


def group_lines(tokens: list[Token]) -> list[list[Token]]:
    lines: list[list[Token]] = []
    for token in tokens:
        if token.opens_line or not lines:
            lines.append([])
        lines[-1].append(token)
    return lines


def split_at(tokens: list[Token], *kinds: str) -> tuple[list[list[Token]], list[Token]]:
    """The runs between tokens of these kinds, and those tokens."""
    runs: list[list[Token]] = [[]]
    separators = []
    for token in tokens:
        if token.kind in kinds:
            separators.append(token)
            runs.append([])
        else:
            runs[-1].append(token)
    return runs, separators


def has_kind(tokens: Iterable[Token], *kinds: str) -> bool:
    return any(token.kind in kinds for token in tokens)


def has_relation(tokens: Iterable[Token]) -> bool:
    return has_kind(tokens, *RELATIONS)
