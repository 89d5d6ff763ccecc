"""Compares a written tableau with what a guessed pivot gives, and finds its slips.

The tableau goes on in three versions: as written, with its own slips mended, and as it truly is.
A cell of the next tableau passes if it follows from any of them.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from operator import sub
from typing import NamedTuple

from simplex_cli.marking.work.first_tableau import reorder_rows
from simplex_cli.marking.work.goals import RowGoal, is_unusual, list_new_goals
from simplex_cli.marking.work.parsed_tableau import RHS, ParsedLine, ParsedTableau, SignedCell
from simplex_cli.marking.work.pivot_guesses import PivotGuess
from simplex_cli.marking.work.row_fit import (
    ExpectedRow,
    RowFit,
    RowOperation,
    amend_row,
    fit_row,
    list_expected_rows,
    list_slips,
    report_cell,
)
from simplex_cli.marking.work.work_reading import ReadTableau, State, WorkReading
from simplex_cli.model.answer import Finding
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.tableau import Row, Tableau


class _PivotRow(NamedTuple):
    column: int
    expected: ExpectedRow
    place: int
    # By how much each written cell differs from the expected one.
    errors: list[Fraction]


class _CheckedObjective(NamedTuple):
    goal: RowGoal
    # The three versions, under this row.
    tableaux: tuple[Tableau, ...]
    findings: list[Finding]
    mismatches: int
    rounded: bool = False
    is_new: bool = False


def compare_tableau(
    reading: WorkReading, parsed: ParsedTableau, number: int, guess: PivotGuess
) -> Iterator[WorkReading]:
    """Yields a reading for each way to take the objectives' rows."""
    comparison = _TableauComparison(reading, parsed, guess)
    for chosen in product(*map(comparison.list_objectives, parsed.objectives)):
        if len({row.goal.kind for row in chosen}) == len(chosen):
            yield comparison.advance(comparison.report(chosen, number), chosen, number)


class _TableauComparison:
    """The constraint rows are checked once, and each objective's row under each goal."""

    def __init__(self, reading: WorkReading, parsed: ParsedTableau, guess: PivotGuess) -> None:
        self.reading, self.parsed, self.guess = reading, parsed, guess
        self.findings: list[Finding] = []
        self.mismatches, self.rounded, self.known = 0, False, reading.known
        # For each state, the tableau that the moves give and its rows, in the student's order.
        self.after = [reorder_rows(state[0], guess.rows) for state in guess.states]
        self.expected = [list_expected_rows(tableau, parsed) for tableau in self.after]
        # The rows before the pivot are needed only to explain cells that are not exact.
        self.before: list[list[ExpectedRow]] = []
        self.pivot = self.measure_pivot_row()
        rows = [self.check_line(i) for i in range(len(parsed.body))]
        written, mended = (self.after[0]._replace(rows=tuple(x[k] for x in rows)) for k in (0, 1))
        self.versions = written, mended, self.after[-1]

    def measure_pivot_row(self) -> _PivotRow | None:
        guess = self.guess
        if len(guess.moves) != 1 or guess.moves[0].row not in guess.rows:
            return None
        p = guess.rows.index(guess.moves[0].row)
        line, fit = self.parsed.body[p], guess.fits[p]
        expected = self.expected[fit.nearest][p]
        errors = [ZERO] * len(expected.values)
        if any(other.wrong or other.rounded for other in guess.fits):
            olds = (reorder_rows(state[0], guess.rows) for state in guess.before)
            self.before = [list_expected_rows(old, self.parsed) for old in olds]
            for j, entry in line.cells.items():
                errors[j] = entry.value / fit.scale - expected.values[j]
        return _PivotRow(guess.moves[0].column, expected, line.row, errors)

    def check_line(self, i: int) -> tuple[Row, Row]:
        """Records the faults of a constraint's line. Gives its row as written, and as mended."""
        line, fit, pivot = self.parsed.body[i], self.guess.fits[i], self.pivot
        near, basic, names = fit.nearest, self.after[0].basis[i], self.after[0].columns
        expected, made = self.expected[near][i], None
        if pivot and self.before:
            made = RowOperation(*pivot[:3], self.before[near][i])
            if fit.wrong and line.row != pivot.place and any(pivot.errors):
                # The other rows may have been worked out from the pivot's row as it was written.
                carried = expected.subtract(made.old.values[pivot.column], ZERO, pivot.errors)
                options = [*(rows[i] for rows in self.expected), carried]
                fit = fit_row(line.cells, options, [fit.scale])
        fit = self.excuse_known(fit)
        self.findings += list_slips(line, expected, fit, names, made)
        self.rounded |= fit.rounded
        if fit.scale < 0:
            # A surplus may keep its -1 for as long as it is basic.
            self.known |= {("negated", basic)}
        if basic in fit.wrong:
            # A basic variable's own 1 is not kept in its row, so what follows from it is excused.
            self.known |= {("column", basic)}
        others = []
        if line.basic not in (None, basic) and ("label", line.basic, basic) not in self.known:
            others = [Finding("arithmetic", "label", "", line.label, names[basic], row=line.row)]
            self.known |= {("label", line.basic, basic)}
        others += [report_cell(entry, ZERO) for entry in line.z if entry.value]
        self.findings += others
        self.mismatches += len(fit.wrong) + len(others)
        sign = -1 if basic in self.parsed.primed else 1
        changes = self.measure_changes(line, expected.values, fit.scale, (sign, sign))
        changes.pop(basic, None)
        return _amend_both(self.after[near].rows[i], changes, fit.wrong)

    def excuse_known(self, fit: RowFit) -> RowFit:
        return fit._replace(wrong=[j for j in fit.wrong if ("column", j) not in self.known])

    def measure_changes(
        self,
        line: ParsedLine,
        row: Sequence[Fraction],
        k: Fraction,
        signs: tuple[int, int],
        m: bool = False,
    ) -> dict[int, Fraction]:
        """Gives written / k - expected for each cell that differs, in the engine's own signs."""
        changes, (sign, rhs_sign) = {}, signs
        for j, entry in line.cells.items():
            value = entry.m if m else entry.value
            value = value if k == 1 else value / k
            if value != row[j]:
                turn = rhs_sign if j == RHS else -sign if j in self.parsed.primed else sign
                changes[j] = turn * (value - row[j])
        return changes

    def list_objectives(self, line: ParsedLine) -> list[_CheckedObjective]:
        """The row goes on from one of the last tableau's, or a new objective begins."""
        reading, guess, found = self.reading, self.guess, []
        for k, goal in enumerate(reading.goals):
            news = tuple(reorder_rows(state[k], guess.rows) for state in guess.states)
            olds = tuple(state[k] for state in guess.before)
            found.append(self.check_objective(line, goal, news, olds))
        if not guess.moves or all(option.mismatches for option in found):
            kinds, own = {goal.kind for goal in reading.goals}, reading.form.objective
            for goal in list_new_goals(own, self.versions[0], line, self.parsed.dictionary):
                found += self.check_new_objective(line, goal) if goal.kind not in kinds else ()
        found.sort(key=lambda option: option.mismatches)
        return [option for option in found if option.mismatches <= found[0].mismatches + 1][:6]

    def check_new_objective(self, line: ParsedLine, goal: RowGoal) -> Iterator[_CheckedObjective]:
        """Costs may first be written as they are given. That is a fault only if they stay so."""
        versions = self.versions
        priced = (goal.price_out(t) for k, t in enumerate(versions) if t not in versions[k + 1 :])
        found = self.check_objective(line, goal, tuple(priced))._replace(is_new=True)
        yield found
        if found.mismatches:
            given = self.check_objective(line, goal, (goal.copy_costs(versions[0]),), priced=False)
            if given.mismatches < found.mismatches:
                later = tuple(map(goal.price_out, versions))
                yield given._replace(tableaux=later, is_new=True)
                findings = [Finding("setup", "not-priced-out", row=line.row), *given.findings]
                tableaux = (given.tableaux[0], *later[1:])
                yield _CheckedObjective(goal, tableaux, findings, given.mismatches + 1, is_new=True)

    def check_objective(
        self, line: ParsedLine, goal: RowGoal, news: State, olds: State = (), priced: bool = True
    ) -> _CheckedObjective:
        parsed, pivot = self.parsed, self.pivot
        rows = [goal.expect_row(tableau, parsed) for tableau in news]
        fit = fit_row(line.cells, rows, [ONE] if parsed.condensed or parsed.zj_row else ())
        expected, tableau, made = rows[fit.nearest], news[fit.nearest], None
        if fit.wrong and priced:
            # The row may have been worked out from the rows beside it, slips and all.
            if self.findings:
                rows.append(goal.expect_row(goal.price_out(self.versions[0]), parsed))
            if olds and pivot:
                made = RowOperation(*pivot[:3], goal.expect_row(olds[fit.nearest], parsed))
                errors = [*pivot.errors[:-1], pivot.errors[-1] * goal.sign * goal.corner]
                k_m = made.old.m[pivot.column] if made.old.m else ZERO
                rows.append(expected.subtract(made.old.values[pivot.column], k_m, errors))
            fit = fit_row(line.cells, rows, [fit.scale])
        fit = self.excuse_known(fit)
        findings = list(list_slips(line, expected, fit, news[0].columns, made))
        mismatches = len(fit.wrong)
        if len(line.z) == 1 and line.z[0].value != goal.z * fit.scale and not mismatches:
            findings, mismatches = [report_cell(line.z[0], goal.z * fit.scale)], 1

        def amend(row: Row, cells: Sequence[Fraction], m: bool) -> tuple[Row, Row]:
            changes = self.measure_changes(line, cells, fit.scale, (goal.sign, goal.corner), m)
            return _amend_both(row, changes, fit.wrong)

        costs, (cost_m, m) = (
            amend(tableau.cost, expected.values, False),
            (tableau.cost_m, expected.m),
        )
        costs_m = amend(cost_m, m, True) if cost_m and m else (None, None)
        parts = zip(
            self.versions, (*costs, news[-1].cost), (*costs_m, news[-1].cost_m), strict=True
        )
        tableaux = tuple(version._replace(cost=a, cost_m=b) for version, a, b in parts)
        return _CheckedObjective(goal, tableaux, findings, mismatches, fit.rounded)

    def report(self, chosen: Sequence[_CheckedObjective], number: int) -> WorkReading:
        """Adds this tableau's findings to the reading."""
        findings = [*self.findings, *(finding for row in chosen for finding in row.findings)]
        mismatches, known = self.mismatches + sum(row.mismatches for row in chosen), self.known
        if self.parsed.costs or self.parsed.zj_row:
            count = len(findings)
            findings, known = _check_margins(self.parsed, chosen[-1], findings, known)
            mismatches += len(findings) - count
        findings.sort(key=lambda finding: (finding.row or 0, finding.column or 0))
        is_setup = number == 0 or (any(row.is_new for row in chosen) and not self.guess.moves)
        placed = (
            f._replace(tableau=number, kind="setup" if is_setup else f.kind) for f in findings
        )
        return self.reading._replace(known=known).add_findings(*placed, mismatches=mismatches)

    def advance(
        self, reading: WorkReading, chosen: Sequence[_CheckedObjective], number: int
    ) -> WorkReading:
        """Makes this tableau the reading's last."""
        parsed, moves = self.parsed, self.guess.moves
        versions = list(zip(*(row.tableaux for row in chosen), strict=True))
        states = tuple(state for k, state in enumerate(versions) if state not in versions[:k])
        entered = moves[0].column if len(moves) == 1 else None
        new = [
            (row.goal, x) for row, x in zip(chosen, parsed.objectives, strict=True) if row.is_new
        ]
        return reading._replace(
            goals=tuple(row.goal for row in chosen),
            states=states,
            rounded=reading.rounded or self.rounded or any(row.rounded for row in chosen),
            unusual=reading.unusual + sum(is_unusual(goal, line, parsed) for goal, line in new),
            last=number,
            order=reading.order or parsed.columns,
            reference=self.versions[0].basis if new else reading.reference,
            seen=(*reading.seen, ReadTableau(tuple(x.row for x in parsed.body), states, entered)),
        )


def _amend_both(row: Row, changes: dict[int, Fraction], wrong: Sequence[int]) -> tuple[Row, Row]:
    """Gives the row as written, and with its wrong cells mended but its rounding kept."""
    kept = {j: change for j, change in changes.items() if j not in wrong}
    return amend_row(row, changes), amend_row(row, kept)


def _check_margins(
    parsed: ParsedTableau, row: _CheckedObjective, findings: list[Finding], known: frozenset[object]
) -> tuple[list[Finding], frozenset[object]]:
    """Adds the slips in c_j, c_B and z_j, and drops those that only follow from a wrong z_j."""
    goal, (written, *others) = row.goal, row.tableaux
    above, zj = (
        {j: entry for j, entry in line.cells.items() if j != RHS} if line else {}
        for line in (parsed.costs, parsed.zj_row)
    )
    priced = (*others, goal.price_out(written))

    def expect(sign: int) -> tuple[ExpectedRow, list[ExpectedRow]]:
        """Gives c_j and z_j = c_j - d_j, for the objective as minimised or for its negative."""
        signed = goal._replace(sign=sign)
        costs = signed.expect_row(goal.copy_costs(written), parsed)
        return costs, [_subtract_rows(costs, signed.expect_row(t, parsed)) for t in priced]

    def count_wrong(rows: tuple[ExpectedRow, list[ExpectedRow]]) -> int:
        return len(fit_row(above, rows[:1], [ONE]).wrong) + len(fit_row(zj, rows[1], [ONE]).wrong)

    def report(entry: SignedCell, expected: ExpectedRow, j: int) -> Finding:
        slip = report_cell(entry, expected.values[j], expected.m[j] if expected.m else ZERO)
        return slip._replace(subject=written.columns[j])

    costs, z = min(expect(goal.sign), expect(-goal.sign), key=count_wrong)
    beside = zip(written.basis, parsed.body, strict=True)
    added = []
    for j, entry in (*above.items(), *((j, x.basic_cost) for j, x in beside if x.basic_cost)):
        if fit_row({j: entry}, [costs], [ONE]).wrong and ("cost", j, entry.cell) not in known:
            added.append(report(entry, costs, j)._replace(reason="cost"))
            known |= {("cost", j, entry.cell)}
    for j in fit_row(zj, z, [ONE]).wrong:
        added.append(report(zj[j], z[0], j))
        reduced = parsed.objectives[-1].cells[j]
        if abs(reduced.value) == abs(costs.values[j] - zj[j].value):
            findings = [f for f in findings if (f.row, f.column) != (reduced.row, reduced.column)]
    return [*findings, *added], known


def _subtract_rows(a: ExpectedRow, b: ExpectedRow) -> ExpectedRow:
    m = a.m and b.m and list(map(sub, a.m, b.m))
    return ExpectedRow(list(map(sub, a.values, b.values)), m)
