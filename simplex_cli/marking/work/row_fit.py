"""From the cells of a line that do not fit to findings, with the arithmetic that was due."""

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
from simplex_cli.model.text import format_linear


class ExpectedRow(NamedTuple):
    """A row's cells, with the right-hand side last; and their multiples of M, if it has any."""

    values: Sequence[Fraction]
    m: Sequence[Fraction] | None = None

    def subtract(
        self, times: Fraction, m_times: Fraction, other: Sequence[Fraction]
    ) -> "ExpectedRow":
        values = [a - times * b for a, b in zip(self.values, other, strict=True)]
        return ExpectedRow(
            values, self.m and [a - m_times * b for a, b in zip(self.m, other, strict=True)]
        )


class RowFit(NamedTuple):
    scale: Fraction
    wrong: Sequence[int]
    # Which of the rows that would do it is nearest to.
    nearest: int = 0
    rounded: bool = False


def substitute_primed(sheet: ParsedTableau, tableau: Tableau) -> Tableau:
    """The tableau as this sheet would write it. A dictionary has constants, not values."""
    if sheet.primed:
        resting = tableau.at_upper - sheet.primed
        tableau = substitute_tableau(tableau, sheet.primed)._replace(at_upper=resting)
    return tableau


def spread_row(
    row: Row, tableau: Tableau, sheet: ParsedTableau, basic: int | None = None
) -> list[Fraction]:
    value = row.value
    if sheet.dictionary:
        value += sum(row.at(j) * (tableau.bound(j) or 0) for j in tableau.at_upper)
    return [*row.expand(len(tableau.columns), basic), value]


def list_expected_rows(tableau: Tableau, sheet: ParsedTableau) -> list[ExpectedRow]:
    shown = substitute_primed(sheet, tableau)
    return [
        ExpectedRow(spread_row(row, shown, sheet, j))
        for row, j in zip(shown.rows, shown.basis, strict=True)
    ]


def fit_row(
    cells: Mapping[int, SignedCell],
    rows: Sequence[ExpectedRow],
    scales: Iterable[Fraction] | None = None,
) -> RowFit:
    """A cell passes if any of these rows has it. With no `scales`, any positive one will do."""
    best = None
    for scale in scales or (k for row in rows for k in _list_scales(cells, row)):
        found = _fit_at_scale(cells, rows, scale)
        if best is None or len(found.wrong) < len(best.wrong):
            best = found
        if not best.wrong:
            break
    assert best is not None
    return best


def _list_scales(
    cells: Mapping[int, SignedCell], due: ExpectedRow, signed: bool = False
) -> Iterable[Fraction]:
    """1; then each ratio that two cells share, or the only one there is."""
    yield ONE
    ratios = [e.value / due.values[j] for j, e in cells.items() if e.value and due.values[j]]
    for k in dict.fromkeys(ratios):
        if k != 1 and (k > 0 or signed) and (len(ratios) == 1 or ratios.count(k) > 1):
            yield k


def fit_either_sign(cells: Mapping[int, SignedCell], due: ExpectedRow) -> RowFit:
    return fit_row(cells, [due], _list_scales(cells, due, signed=True))


def _fit_at_scale(
    cells: Mapping[int, SignedCell], rows: Sequence[ExpectedRow], scale: Fraction
) -> RowFit:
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


def _list_misses(cells: Mapping[int, SignedCell], row: ExpectedRow, scale: Fraction) -> list[int]:
    values = row.values if scale == 1 else [scale * a for a in row.values]
    m = row.m
    return [
        j
        for j, entry in cells.items()
        if entry.value != values[j] or (entry.m != scale * m[j] if m else entry.cell.m)
    ]


def _is_rounding(entry: SignedCell, row: ExpectedRow, j: int, scale: Fraction) -> bool:
    margin = find_rounding_margin(entry.cell.value, entry.cell.decimals)
    m = scale * row.m[j] if row.m else ZERO
    return (
        bool(margin) and max(abs(entry.value - scale * row.values[j]), abs(entry.m - m)) <= margin
    )


def amend_row(row: Row, changes: Mapping[int, Fraction]) -> Row:
    """The row with these amounts added to its cells."""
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
    line: ParsedLine,
    due: ExpectedRow,
    found: RowFit,
    names: Sequence[str],
    operation: RowOperation | None,
) -> Iterator[Finding]:
    """One finding for a row that is wrong by a single cause; else one for each cell."""
    wrong = sorted(found.wrong, key=lambda j: line.cells[j].column or 0)
    reason = _find_single_cause(line, due, found, operation) if len(wrong) > 1 else None
    for j in wrong[:1] if reason else wrong:
        entry, times = line.cells[j], found.scale * line.cells[j].sign
        finding = report_cell(entry, times * due.values[j], times * due.m[j] if due.m else ZERO)
        finding = finding._replace(
            subject="" if j == RHS else names[j], reason=reason or finding.reason
        )
        yield _add_working(finding, line, j, found.scale, operation) if operation else finding


def report_cell(entry: SignedCell, value: Fraction, m: Fraction = ZERO) -> Finding:
    cell = entry.cell
    coarse = cell.decimals and cell.m == m and is_near(cell, value)
    return Finding(
        "arithmetic",
        "rounding" if coarse else "slip",
        found=_format_with_m(cell.value, cell.m),
        expected=_format_with_m(value, m),
        row=entry.row,
        column=entry.column,
    )


def _format_with_m(value: Fraction, m: Fraction) -> Fraction | str:
    if not m:
        return value
    rest = f" {'-' if value < 0 else '+'} {format_linear({'': abs(value)}).strip() or 1}"
    return format_linear({"M": m}) + rest * bool(value)


def _find_single_cause(
    line: ParsedLine, due: ExpectedRow, found: RowFit, operation: RowOperation | None
) -> str | None:
    if not fit_row(line.cells, [due], [-found.scale]).wrong:
        return "negated"
    if operation is None or operation.place == line.row:
        return None
    # The wrong multiple of the pivot's row, whether or not a 0 was then written under the pivot.
    step = operation.pivot_row.values
    errors = {j: e.value - found.scale * due.values[j] for j, e in line.cells.items()}
    del errors[operation.column]
    j = next((j for j in errors if step[j]), None)
    if (
        j is not None
        and errors[j]
        and all(errors[k] * step[j] == errors[j] * step[k] for k in errors)
    ):
        return "multiplier"
    return None


def _add_working(
    finding: Finding, line: ParsedLine, j: int, scale: Fraction, operation: RowOperation
) -> Finding:
    """Only where the plain row operation gives the cell: bounds and M have other arithmetic."""
    sign, old = line.cells[j].sign, operation.old.values
    if operation.place == line.row:
        working = (sign * old[j], old[operation.column] / scale)
        result = working[0] / working[1] if working[1] else None
        return finding._replace(working=working) if result == finding.expected else finding
    a, b, c = (
        sign * scale * old[j],
        scale * old[operation.column],
        sign * operation.pivot_row.values[j],
    )
    if a - b * c != finding.expected:
        return finding
    return finding._replace(working=(a, b, c), pivot_row=operation.place)
