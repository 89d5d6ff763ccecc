"""Row operations in integers. Each row keeps its own denominator, reduced by the gcd."""

from collections.abc import Container, Mapping
from fractions import Fraction
from math import gcd, lcm

from simplex_cli.model.tableau import Row


def build_row(coefficients: Mapping[int, Fraction], rhs: Fraction) -> Row:
    ratios = list(map(Fraction.as_integer_ratio, coefficients.values()))
    denominator = lcm(rhs.denominator, *{bottom for _, bottom in ratios})
    terms = zip(coefficients, ratios, strict=True)
    entries = {j: top * (denominator // bottom) for j, (top, bottom) in terms if top}
    return Row(entries, rhs.numerator * (denominator // rhs.denominator), denominator)


def solve_for(row: Row, column: int, leaving: int | None = None) -> Row:
    """Divides the row by its entry in `column`, which becomes its basic variable.

    `leaving` is the row's basic variable so far, if it has one: its implicit 1 is written out.
    """
    entries = dict(row.entries)
    divisor = entries.pop(column)
    if leaving is not None:
        entries[leaving] = row.denominator
    return reduce_row(entries, row.rhs, divisor)


def eliminate(row: Row, column: int, pivot_row: Row) -> Row:
    """row - a * pivot_row, where a is the row's entry in pivot_row's basic `column`."""
    if column not in row.entries:
        return row
    common = gcd(row.entries[column], pivot_row.denominator)
    multiple, scale = row.entries[column] // common, pivot_row.denominator // common
    entries = {j: a * scale for j, a in row.entries.items()} if scale > 1 else dict(row.entries)
    del entries[column]
    before = entries.get
    for j, a in pivot_row.entries.items():
        if entry := before(j, 0) - multiple * a:
            entries[j] = entry
        else:
            del entries[j]
    return reduce_row(entries, row.rhs * scale - multiple * pivot_row.rhs, row.denominator * scale)


def shift_rhs(row: Row, amount: Fraction) -> Row:
    rhs = row.rhs + amount * row.denominator
    scale = rhs.denominator
    entries = {j: a * scale for j, a in row.entries.items()}
    return reduce_row(entries, rhs.numerator, row.denominator * scale)


def drop_entries(row: Row, columns: Container[int]) -> Row:
    entries = {j: a for j, a in row.entries.items() if j not in columns}
    return reduce_row(entries, row.rhs, row.denominator)


def reduce_row(entries: dict[int, int], rhs: int, denominator: int) -> Row:
    common = gcd(denominator, rhs, *entries.values())
    if denominator < 0:
        common = -common
    if common == 1:
        return Row(entries, rhs, denominator)
    return Row({j: a // common for j, a in entries.items()}, rhs // common, denominator // common)
