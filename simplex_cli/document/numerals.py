"""How numbers are written: as fractions, or as decimals that say when they are rounded."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple


def format_integer(whole: int) -> str:
    """`str` refuses an integer of over 4300 digits, but Decimal does not."""
    return str(whole) if whole.bit_length() < 2000 else str(Decimal(whole))


class Numerals(NamedTuple):
    # None keeps fractions.
    places: int | None = None
    separator: str = "."

    def rounds(self, value: Fraction) -> bool:
        return self.places is not None and 10**self.places % value.denominator != 0

    def format_decimal(self, value: Fraction) -> str:
        """The sign is left out. Halves round up, and only a rounded value keeps trailing zeros."""
        places = self.places or 0
        scaled = (2 * abs(value) * 10**places + 1) // 2
        figures = format_integer(scaled).rjust(places + 1, "0")
        whole, rest = figures[: len(figures) - places], figures[len(figures) - places :]
        rest = rest if self.rounds(value) else rest.rstrip("0")
        return whole + self.separator + rest if rest else whole
