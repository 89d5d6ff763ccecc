"""Compares a written line with the expected row, at any scale, and reports its wrong cells."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.engine.rows import build_row
from simplex_cli.handins.facts import is_near
from simplex_cli.layout.substitution import substitute_tableau
from simplex_cli.marking.work.parsed_tableau import RHS, ParsedLine, ParsedTableau, SignedCell
from simplex_cli.model.answer import Finding, find_rounding_margin
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.text import spell_linear

_Cells = Mapping[int, SignedCell]


class ExpectedRow(NamedTuple):
    """A row's cells, with the right-hand side last; and their multiples of M, if it has any."""

    values: Sequence[Fraction]
    m: Sequence[Fraction] | None = None

    def subtract(self, k: Fraction, k_m: Fraction, other: Sequence[Fraction]) -> "ExpectedRow":
        """Gives this row - (k + k_m M) other."""
        values = [a - k * b for a, b in zip(self.values, other, strict=True)]
        m = self.m and [a - k_m * b for a, b in zip(self.m, other, strict=True)]
        return ExpectedRow(values, m)


class RowFit(NamedTuple):
    scale: Fraction
    wrong: Sequence[int]
    # The index of the nearest among the rows that it was compared with.
    nearest: int = 0
    rounded: bool = False


def substitute_primed(parsed: ParsedTableau, tableau: Tableau) -> Tableau:
    """Puts u - x for x in the columns where the student has done so."""
    if not parsed.primed:
        return tableau
    resting = tableau.at_upper - parsed.primed
    return substitute_tableau(tableau, parsed.primed)._replace(at_upper=resting)


def expand_row(row: Row, tableau: Tableau, dictionary: bool, basic: int | None) -> list[Fraction]:
    """Lists every cell. A dictionary ends with the row's constant, a tableau with its value."""
    value = row.value
    if dictionary:
        value += sum(row.at(j) * (tableau.get_bound(j) or 0) for j in tableau.at_upper)
    return [*row.expand(len(tableau.columns), basic), value]


def list_expected_rows(tableau: Tableau, parsed: ParsedTableau) -> list[ExpectedRow]:
    shown = substitute_primed(parsed, tableau)
    rows = zip(shown.rows, shown.basis, strict=True)
    return [ExpectedRow(expand_row(row, shown, parsed.dictionary, j)) for row, j in rows]


def fit_row(cells: _Cells, rows: Sequence[ExpectedRow], scales: Iterable[Fraction] = ()) -> RowFit:
    """A cell passes if any of these rows has it. With no `scales`, any positive one will do."""
    fits = []
    for scale in scales or (k for row in rows for k in _list_scales(cells, row)):
        fits.append(_fit_at_scale(cells, rows, scale))
        if not fits[-1].wrong:
            return fits[-1]
    return min(fits, key=lambda fit: len(fit.wrong))


def _list_scales(cells: _Cells, row: ExpectedRow, signed: bool = False) -> Iterable[Fraction]:
    """Yields 1, and then each ratio that two cells share, or that of the only nonzero cell."""
    yield ONE
    ratios = [e.value / row.values[j] for j, e in cells.items() if e.value and row.values[j]]
    is_alone = sum(bool(e.value or row.values[j]) for j, e in cells.items()) == 1
    for k in dict.fromkeys(ratios):
        if k != 1 and (k > 0 or signed) and (is_alone or ratios.count(k) > 1):
            yield k


def fit_either_sign(cells: _Cells, expected: ExpectedRow) -> RowFit:
    return fit_row(cells, [expected], _list_scales(cells, expected, signed=True))


def _fit_at_scale(cells: _Cells, rows: Sequence[ExpectedRow], scale: Fraction) -> RowFit:
    misses = [_list_misses(cells, row, scale) for row in rows]
    nearest = min(range(len(rows)), key=lambda k: len(misses[k]))
    if misses[nearest] and any(entry.cell.decimals for entry in cells.values()):
        # Among rows that fit as well, the last has no rounding errors carried into it.
        left = [
            sum(not _is_rounding(cells[j], row, j, scale) for j in missed)
            for row, missed in zip(rows, misses, strict=True)
        ]
        nearest = min(reversed(range(len(rows))), key=left.__getitem__)
    inexact = [j for j in misses[nearest] if all(j in missed for missed in misses)]
    wrong = [j for j in inexact if not any(_is_rounding(cells[j], row, j, scale) for row in rows)]
    # What was worked out exactly from rounded numbers is rounded too, but was counted there.
    return RowFit(scale, wrong, nearest, len(wrong) < len(inexact))


def _list_misses(cells: _Cells, row: ExpectedRow, scale: Fraction) -> list[int]:
    values, m = row.values if scale == 1 else [scale * a for a in row.values], row.m
    return [
        j
        for j, entry in cells.items()
        if entry.value != values[j] or (entry.m != scale * m[j] if m else entry.cell.m)
    ]


def _is_rounding(entry: SignedCell, row: ExpectedRow, j: int, scale: Fraction) -> bool:
    margin = find_rounding_margin(entry.cell.value, entry.cell.decimals)
    m = scale * row.m[j] if row.m else ZERO
    return margin > 0 and max(abs(entry.value - scale * row.values[j]), abs(entry.m - m)) <= margin


def amend_row(row: Row, changes: Mapping[int, Fraction]) -> Row:
    """Adds these amounts to the row's cells."""
    if not any(changes.values()):
        return row
    cells = {j: row.at(j) for j in row.entries} | {RHS: row.value}
    for j, change in changes.items():
        cells[j] = cells.get(j, ZERO) + change
    rhs = cells.pop(RHS)
    return build_row(cells, rhs)


class RowOperation(NamedTuple):
    """The pivot that made a line: its column, and its new row with that row's place on the page."""

    column: int
    pivot_row: ExpectedRow
    place: int
    # The line before the pivot.
    old: ExpectedRow


def list_slips(
    line: ParsedLine, row: ExpectedRow, fit: RowFit, names: Sequence[str], made: RowOperation | None
) -> Iterator[Finding]:
    """Yields one finding for a row that is wrong by a single cause, or else one for each cell."""
    wrong = sorted(fit.wrong, key=lambda j: line.cells[j].column or 0)
    reason = _find_cause(line, row, fit.scale, made) if len(wrong) > 1 else None
    for j in wrong[:1] if reason else wrong:
        entry, times = line.cells[j], fit.scale * line.cells[j].sign
        slip = report_cell(entry, times * row.values[j], times * row.m[j] if row.m else ZERO)
        slip = slip._replace(subject="" if j == RHS else names[j], reason=reason or slip.reason)
        yield _add_working(slip, line, j, fit.scale, made) if made else slip


def report_cell(entry: SignedCell, value: Fraction, m: Fraction = ZERO) -> Finding:
    """Reports a cell that should have been value + m M."""
    cell = entry.cell
    reason = "rounding" if cell.decimals and cell.m == m and is_near(cell, value) else "slip"
    found, expected = _format_with_m(cell.value, cell.m), _format_with_m(value, m)
    return Finding("arithmetic", reason, "", found, expected, row=entry.row, column=entry.column)


def _format_with_m(value: Fraction, m: Fraction) -> Fraction | str:
    if not m:
        return value
    rest = f" {'-' if value < 0 else '+'} {spell_linear({'': abs(value)}).strip() or 1}"
    return spell_linear({"M": m}) + (rest if value else "")


def _find_cause(
    line: ParsedLine, row: ExpectedRow, scale: Fraction, made: RowOperation | None
) -> str:
    if not fit_row(line.cells, [row], [-scale]).wrong:
        return "negated"
    if made is None or made.place == line.row:
        return ""
    # A wrong multiple of the pivot's row was taken, whether or not 0 was written under the pivot.
    step = made.pivot_row.values
    errors = {j: e.value - scale * row.values[j] for j, e in line.cells.items()}
    del errors[made.column]
    j = next((j for j in errors if step[j]), None)
    if j is None or not errors[j]:
        return ""
    return "multiplier" if all(errors[k] * step[j] == errors[j] * step[k] for k in errors) else ""


def _add_working(
    slip: Finding, line: ParsedLine, j: int, k: Fraction, made: RowOperation
) -> Finding:
    """Adds a / b or a - b c at scale k, if that gives the cell. With bounds or M it may not."""
    sign, old = line.cells[j].sign, made.old.values
    if made.place == line.row:
        a, b = sign * old[j], old[made.column] / k
        return slip._replace(working=(a, b)) if b and a / b == slip.expected else slip
    a, b, c = sign * k * old[j], k * old[made.column], sign * made.pivot_row.values[j]
    is_plain = a - b * c == slip.expected
    return slip._replace(working=(a, b, c), pivot_row=made.place) if is_plain else slip
