"""The one reader of numbers as people write them: decimal commas, thousands, mixed numbers."""

import re
from collections.abc import Callable, Iterable
from fractions import Fraction

from simplex_cli.model.text import format_fraction
from simplex_cli.text.expression import BY_ZERO
from simplex_cli.text.tokens import MAX_DIGITS, Token, parse_number

_FEW = "[0-9]{1,9}"
NUMBER = (
    rf"(?<![/⁄]){_FEW}(?: {_FEW}/{_FEW}| ?\({_FEW}⁄{_FEW}\))(?![0-9.])|\({_FEW}⁄{_FEW}\)"
    r"|[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?![0-9/⁄])(?:[.,][0-9]+)?"
    r"|(?:[0-9]+(?:[.,][0-9]+)*(?:\.(?=[^\W\d]))?|(?<![\w.)])\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
)
# 1,500 and 1.500 may each be a thousand and a half, or one and a half.
TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_FRACTION = re.compile(r"(?:([0-9]+)[ (]+|\()([0-9]+)[/⁄]([0-9]+)\)?")
_PLAIN = re.compile(r"[0-9]*\.?[0-9]*(?:[eE][-+]?[0-9]+)?")
_OTHER_SIGN = {",": ".", ".": ","}
# The decimal mark of each language that settles `1,500`, and of each that settles `1.500`.
_MARKS = {",": {"en": ".", "fr": ",", "de": ","}, ".": dict.fromkeys(("en", "fr", ""), ".")}

AddNote = Callable[[str, str], None]


class NumberReader:
    """Reads the numbers of one file, whose other numbers and language say what `1,500` is."""

    def __init__(self, samples: Iterable[str], language: str) -> None:
        self.language = language
        self.marks = {_detect_mark(text) or self._detect_by_zeros(text) for text in samples} - {""}

    def _detect_by_zeros(self, text: str) -> str:
        """Nobody writes three zeros after a decimal mark, unless a program printed them."""
        if not TWO_READINGS.fullmatch(text) or not text.endswith("000"):
            return ""
        return "." if "," in text else "" if self.language in ("", "en") else ","

    def respell(self, token: Token, note: AddNote) -> list[Token]:
        """The same number in the tokens of the expression grammar."""
        if token.text.isdigit():
            return [token]
        if fraction := _FRACTION.fullmatch(token.text):
            top, bottom = self._read_fraction(token, fraction, note)
            parts = ("(", "("), ("number", top), ("/", "/"), ("number", bottom), (")", ")")
            return [token._replace(kind=kind, text=text) for kind, text in parts]
        text = re.sub("[ '’]", "", token.text)
        if text != token.text:
            note("spaced-number", "a space between groups of three digits is part of a number")
        is_ambiguous = TWO_READINGS.fullmatch(token.text)
        mark = self._choose_mark(token, note) if is_ambiguous else _detect_mark(text)
        if mark == "," and text.count(",") == 1:
            note("decimal-comma", "a comma between digits is read as a decimal point")
        if mark:
            text = text.replace(_OTHER_SIGN[mark], "").replace(",", ".")
        if not _PLAIN.fullmatch(text):
            raise token.error(f"`{token.text}` is not one number", "write it as 1500 or 1.5")
        return [token._replace(text=text)]

    def read(self, token: Token, note: AddNote) -> Fraction:
        parts = [parse_number(part) for part in self.respell(token, note) if part.kind == "number"]
        if parts[1:] == [0]:
            raise token.error(*BY_ZERO)
        return parts[0] / parts[1] if parts[1:] else parts[0]

    def _read_fraction(
        self, token: Token, fraction: re.Match[str], note: AddNote
    ) -> tuple[str, str]:
        if fraction[1] is None:
            return fraction[2], fraction[3]
        whole, top, bottom = map(int, fraction.groups())
        if top >= bottom:
            cause = f"this has two readings: {whole} plus {top}/{bottom}, or {whole} times it"
            raise token.error(cause, "write one fraction")
        value = format_fraction(whole + Fraction(top, bottom))
        note("mixed-number", f"{whole} {top}/{bottom} is read as the mixed number {value}")
        return str(whole * bottom + top), str(bottom)

    def _choose_mark(self, token: Token, note: AddNote) -> str:
        text = token.text
        sign = "," if "," in text else "."
        whole, decimal = text.replace(sign, ""), text.replace(",", ".").rstrip("0").rstrip(".")
        mark = _MARKS[sign].get(self.language)
        if len(self.marks) == 1:
            [mark] = self.marks
        if mark is None or (len(self.marks) > 1 and (sign == "," or mark != ".")):
            fix = f"write {whole}, or {decimal}" + ("0" if len(decimal) == len(text) else "")
            raise token.error(f"`{text}` has two readings: {whole}, or {decimal}", fix)
        if (sign, mark) != (".", "."):
            role = "decimal point" if sign == mark else "separator of thousands"
            note("separator", f"a `{sign}` before three digits is read as a {role}")
        return mark


def list_readings(text: str, mark: str = "") -> list[tuple[Fraction, int]]:
    """Each value that a `NUMBER` may have, the likelier first, with its count of decimals.

    `mark` is the file's decimal mark, if its other numbers show one.
    """
    if len(text) > MAX_DIGITS:
        return []
    if fraction := _FRACTION.fullmatch(text):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        is_clear = bottom and (top < bottom or fraction[1] is None)
        return [(whole + Fraction(top, bottom), 0)] if is_clear else []
    text = re.sub("[ '’]", "", text)
    marks = [_detect_mark(text) or "."]
    if TWO_READINGS.fullmatch(text):
        # A lone decimal is seldom padded to 1,500.
        first = mark or ("." if text.endswith("00") or "." in text else ",")
        marks = [first, _OTHER_SIGN[first]]
    readings = []
    for each in marks:
        plain = text.replace(_OTHER_SIGN[each], "").replace(",", ".").lower()
        digits, _, exponent = plain.partition("e")
        if _PLAIN.fullmatch(plain) and len(exponent) < 5 and len(digits) < 600:
            decimals = len(digits.partition(".")[2]) - int(exponent or 0)
            readings.append((Fraction(plain), max(decimals, 0)))
    return readings


def detect_decimal_mark(samples: Iterable[str]) -> str:
    """The decimal mark, if these numbers agree on one."""
    marks = set(map(_detect_mark, samples)) - {""}
    return marks.pop() if len(marks) == 1 else ""


def _detect_mark(text: str) -> str:
    """Which sign this number shows to be the decimal mark, if it shows that."""
    if TWO_READINGS.fullmatch(text):
        return ""
    if grouped := GROUPED.fullmatch(text):
        return "." if grouped[1] == "," else ","
    signs = re.findall("[.,](?=[0-9])", text)
    return signs[0] if len(signs) == 1 else ""
