"""Numbers and users' words as plain text."""

from collections.abc import Container, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction

# Invisible characters that reorder or break a line without being control characters.
_LAYOUT_CONTROLS = frozenset("\u2028\u2029\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")


def format_integer(whole: int) -> str:
    """`str` refuses an integer of more than 4300 digits, but Decimal does not."""
    return str(whole) if whole.bit_length() < 2000 else str(Decimal(whole))


def format_fraction(number: Fraction) -> str:
    top, bottom = number.numerator, number.denominator
    return format_integer(top) if bottom == 1 else f"{format_integer(top)}/{format_integer(bottom)}"


def spell_linear(coefficients: Mapping[str, Fraction]) -> str:
    """Writes an expression such as `2 x - y`."""
    text = ""
    for name, a in coefficients.items():
        plus, minus = (" + ", " - ") if text else ("", "-")
        term = name if abs(a) == 1 else f"{format_fraction(abs(a))} {name}"
        text += (minus if a < 0 else plus) + term
    return text or "0"


def escape_controls(text: str) -> str:
    """Spells out control characters, so that the text cannot drive a terminal."""
    if text.isprintable():
        return text
    return "".join(ascii(char)[1:-1] if _is_control(char) else char for char in text)


def _is_control(char: str) -> bool:
    surrogate = "\ud800" <= char <= "\udfff"
    return char < " " or "\x7f" <= char <= "\x9f" or char in _LAYOUT_CONTROLS or surrogate


def find_unused_name(name: str, taken: Container[str]) -> str:
    """Appends `_` to the name for as long as it is taken."""
    while name in taken:
        name += "_"
    return name


def find_nearest_name(name: str, known: Iterable[str]) -> str | None:
    """Finds the known name that this one is most likely a misspelling of."""
    from difflib import get_close_matches

    by_folded = {other.casefold(): other for other in known}
    matches = get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.6)
    return by_folded[matches[0]] if matches else None


def suggest_name(name: str, known: Iterable[str]) -> str:
    """Words the fix for an unknown name: the nearest known one, or else the choices."""
    names = list(known)
    if match := find_nearest_name(name, names):
        return f"did you mean `{match}`?"
    return "use one of: " + ", ".join(names[:15]) + (", ..." if len(names) > 15 else "")
