"""One written tableau against a guess at its pivot: its slips, and the states that it leaves."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple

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

_ONE = [Fraction(1)]


def _check_margins(
    sheet: ParsedTableau,
    goal: RowGoal,
    tableaux: Sequence[Tableau],
    findings: list[Finding],
    known: frozenset[object],
) -> tuple[list[Finding], frozenset[object]]:
    """The tableau's findings with these added, less those that merely follow from a wrong z_j."""
    names = tableaux[0].columns
    above = {j: e for j, e in (sheet.costs.cells if sheet.costs else {}).items() if j != RHS}
    weighed = {j: e for j, e in (sheet.zj_row.cells if sheet.zj_row else {}).items() if j != RHS}
    priced = (*tableaux[1:], goal.price_out(tableaux[0]))

    def due(sign: int) -> tuple[ExpectedRow, list[ExpectedRow]]:
        """The costs and z_j = c_j - d_j, of the objective as minimised or of its negative."""
        plain = goal._replace(sign=sign)
        costs = plain.due(goal.copy_costs(tableaux[0]), sheet)
        return costs, [_subtract_rows(costs, plain.due(tableau, sheet)) for tableau in priced]

    def misfits(rows: tuple[ExpectedRow, list[ExpectedRow]]) -> int:
        return len(fit_row(above, rows[:1], _ONE).wrong) + len(
            fit_row(weighed, rows[1], _ONE).wrong
        )

    costs, z = min(due(goal.sign), due(-goal.sign), key=misfits)
    stated: list[tuple[int, SignedCell]] = list(above.items())
    beside = zip(tableaux[0].basis, sheet.body, strict=True)
    stated += [(j, line.basic_cost) for j, line in beside if line.basic_cost]
    added = []
    for j, entry in stated:
        if fit_row({j: entry}, [costs], _ONE).wrong and ("cost", j, entry.cell) not in known:
            added.append(_report_margin(entry, costs, j, names[j])._replace(reason="cost"))
            known |= {("cost", j, entry.cell)}
    for j in fit_row(weighed, z, _ONE).wrong:
        added.append(_report_margin(weighed[j], z[0], j, names[j]))
        reduced = sheet.objectives[-1].cells[j]
        if abs(reduced.value) == abs(costs.values[j] - weighed[j].value):
            findings = [f for f in findings if (f.row, f.column) != (reduced.row, reduced.column)]
    return [*findings, *added], known


def _subtract_rows(costs: ExpectedRow, reduced: ExpectedRow) -> ExpectedRow:
    values = [c - d for c, d in zip(costs.values, reduced.values, strict=True)]
    m = costs.m and reduced.m and [c - d for c, d in zip(costs.m, reduced.m, strict=True)]
    return ExpectedRow(values, m)


def _report_margin(entry: SignedCell, due: ExpectedRow, j: int, name: str) -> Finding:
    return report_cell(entry, due.values[j], due.m[j] if due.m else ZERO)._replace(subject=name)


class _CheckedBody(NamedTuple):
    """The constraint rows in the student's order: as written, as corrected, and as is true."""

    tableaux: tuple[Tableau, Tableau, Tableau]
    findings: list[Finding]
    misfits: int
    rounded: bool
    known: frozenset[object]
    # The pivot's row as it was due, its place, and by how much the written one differs.
    pivot_row: tuple[ExpectedRow, int, list[Fraction]] | None


class _CheckedObjective(NamedTuple):
    goal: RowGoal
    # Under its cost rows, as for `_Body`.
    tableaux: tuple[Tableau, ...]
    findings: list[Finding]
    misfits: int
    rounded: bool = False
    fresh: bool = False


def compare_tableau(
    reading: WorkReading, sheet: ParsedTableau, number: int, guess: PivotGuess
) -> Iterator[WorkReading]:
    """A reading for each way to take the objectives' rows."""
    body = _check_body(reading, sheet, guess)
    options = [
        _list_objective_options(reading, sheet, guess, body, line) for line in sheet.objectives
    ]
    rows = tuple(line.row for line in sheet.body)
    entered = guess.moves[0].column if len(guess.moves) == 1 else None
    for chosen in product(*options):
        if len({found.goal.kind for found in chosen}) < len(chosen):
            continue
        findings = [*body.findings, *(f for found in chosen for f in found.findings)]
        misfits = body.misfits + sum(found.misfits for found in chosen)
        known = body.known
        if sheet.costs or sheet.zj_row:
            last, count = chosen[-1], len(findings)
            findings, known = _check_margins(sheet, last.goal, last.tableaux, findings, known)
            misfits += len(findings) - count
        states: list[State] = []
        for state in zip(*(found.tableaux for found in chosen), strict=True):
            states += [state] * (state not in states)
        fresh = any(found.fresh for found in chosen)
        findings.sort(key=lambda finding: (finding.row or 0, finding.column or 0))
        setup = number == 0 or (fresh and not guess.moves)
        yield reading._replace(
            goals=tuple(found.goal for found in chosen),
            states=tuple(states),
            rounded=reading.rounded or body.rounded or any(found.rounded for found in chosen),
            unusual=reading.unusual
            + sum(
                found.fresh and is_unusual(found.goal, line, sheet)
                for found, line in zip(chosen, sheet.objectives, strict=True)
            ),
            last=number,
            order=reading.order or sheet.columns,
            reference=body.tableaux[0].basis if fresh else reading.reference,
            known=known,
            seen=(*reading.seen, ReadTableau(rows, tuple(states), entered)),
        ).add_findings(
            *(f._replace(tableau=number, kind="setup" if setup else f.kind) for f in findings),
            misfits=misfits,
        )


def _check_body(reading: WorkReading, sheet: ParsedTableau, guess: PivotGuess) -> _CheckedBody:
    tableaux = [_reorder_rows(state[0], guess.rows) for state in guess.states]
    due = [
        list(rows) for rows in zip(*(list_expected_rows(t, sheet) for t in tableaux), strict=True)
    ]
    fits, names, known = list(guess.fits), tableaux[0].columns, reading.known
    move = guess.moves[0] if len(guess.moves) == 1 else None
    pivot_row = old = None
    if move and move.row in guess.rows and any(found.wrong or found.rounded for found in fits):
        old = [
            list_expected_rows(_reorder_rows(state[0], guess.rows), sheet) for state in guess.before
        ]
    if move and move.row in guess.rows:
        p = guess.rows.index(move.row)
        own, right = sheet.body[p], due[p][fits[p].nearest]
        off = [ZERO] * len(right.values)
        for j in own.cells if old else ():
            off[j] = own.cells[j].value / fits[p].scale - right.values[j]
        pivot_row = (right, own.row, off)

    findings: list[Finding] = []
    written, corrected, misfits = [], [], 0
    for i, (line, found) in enumerate(zip(sheet.body, fits, strict=True)):
        near, basic, operation = found.nearest, tableaux[0].basis[i], None
        if move and old and pivot_row:
            operation = RowOperation(move.column, *pivot_row[:2], old[near][i])
            if found.wrong and line.row != operation.place and any(pivot_row[2]):
                # The other rows may have been worked out from the pivot's row as it was written.
                carried = due[i][near].subtract(
                    operation.old.values[move.column], ZERO, pivot_row[2]
                )
                found = fit_row(line.cells, [*due[i], carried], [found.scale])
        found = found._replace(wrong=[j for j in found.wrong if ("column", j) not in known])
        findings += list_slips(line, due[i][near], found, names, operation)
        misfits += len(found.wrong)
        if found.scale < 0:
            # A surplus may keep its -1 for as long as it is basic.
            known |= {("negated", basic)}
        if basic in found.wrong:
            # A basic variable's own 1 is not kept in its row, so what follows from it is excused.
            known |= {("column", basic)}
        if line.basic not in (None, basic) and ("label", line.basic, basic) not in known:
            findings.append(
                Finding("arithmetic", "label", "", line.label, names[basic], row=line.row)
            )
            known, misfits = known | {("label", line.basic, basic)}, misfits + 1
        for entry in (entry for entry in line.z if entry.value):
            findings += list_slips(
                line._replace(cells={0: entry}), ExpectedRow([ZERO]), RowFit(ONE, [0]), [""], None
            )
            misfits += 1
        turned = -1 if basic in sheet.primed else 1
        changes = _measure_changes(line, due[i][near].values, found, sheet, turned, turned)
        changes.pop(basic, None)
        written.append(amend_row(tableaux[near].rows[i], changes))
        corrected.append(amend_row(tableaux[near].rows[i], _omit(changes, found.wrong)))
        fits[i] = found
    base = tableaux[0]
    three = base._replace(rows=tuple(written)), base._replace(rows=tuple(corrected)), tableaux[-1]
    return _CheckedBody(three, findings, misfits, any(f.rounded for f in fits), known, pivot_row)


def _reorder_rows(tableau: Tableau, rows: Sequence[int]) -> Tableau:
    return tableau._replace(
        basis=tuple(tableau.basis[r] for r in rows), rows=tuple(tableau.rows[r] for r in rows)
    )


def _measure_changes(
    line: ParsedLine,
    due: Sequence[Fraction],
    found: RowFit,
    sheet: ParsedTableau,
    sign: int,
    rhs_sign: int,
    m: bool = False,
) -> dict[int, Fraction]:
    """By how much each written cell differs from the due one, in the engine's own signs."""
    changes = {}
    for j, entry in line.cells.items():
        value = entry.m if m else entry.value
        value = value if found.scale == 1 else value / found.scale
        if value != due[j]:
            turned = rhs_sign if j == RHS else -sign if j in sheet.primed else sign
            changes[j] = turned * (value - due[j])
    return changes


def _omit(changes: dict[int, Fraction], wrong: Sequence[int]) -> dict[int, Fraction]:
    return {j: change for j, change in changes.items() if j not in wrong}


def _list_objective_options(
    reading: WorkReading,
    sheet: ParsedTableau,
    guess: PivotGuess,
    body: _CheckedBody,
    line: ParsedLine,
) -> list[_CheckedObjective]:
    """The row goes on from one of the last tableau's, or a new objective begins."""
    found = []
    for k, goal in enumerate(reading.goals):
        olds = [state[k] for state in guess.before]
        news = [_reorder_rows(state[k], guess.rows) for state in guess.states]
        found.append(_check_objective(line, goal, news, olds, sheet, guess, body))
    if not guess.moves or all(option.misfits for option in found):
        kinds = {goal.kind for goal in reading.goals}
        for goal in list_new_goals(reading.form.objective, body.tableaux[0], line, sheet):
            if goal.kind not in kinds:
                news = [goal.price_out(tableau) for tableau in _drop_repeats(body.tableaux)]
                found += _check_new_objective(line, goal, news, sheet, guess, body)
    found.sort(key=lambda option: option.misfits)
    return [option for option in found if option.misfits <= found[0].misfits + 1][:6]


def _drop_repeats(tableaux: Sequence[Tableau]) -> list[Tableau]:
    return [t for k, t in enumerate(tableaux) if t not in tableaux[k + 1 :]]


def _check_new_objective(
    line: ParsedLine,
    goal: RowGoal,
    priced: list[Tableau],
    sheet: ParsedTableau,
    guess: PivotGuess,
    body: _CheckedBody,
) -> Iterator[_CheckedObjective]:
    """Costs may first be written as they are given.

    That is a mistake only if it is never put right.
    """
    found = _check_objective(line, goal, priced, [], sheet, guess, body)._replace(fresh=True)
    yield found
    if found.misfits:
        bare = goal.copy_costs(body.tableaux[0])
        as_given = _check_objective(line, goal, [bare], [], sheet, guess, body, repriced=False)
        if as_given.misfits < found.misfits:
            later = tuple(map(goal.price_out, body.tableaux))
            yield as_given._replace(tableaux=later, fresh=True)
            fault = Finding("setup", "not-priced-out", row=line.row)
            tableaux = (as_given.tableaux[0], *later[1:])
            yield _CheckedObjective(
                goal, tableaux, [fault, *as_given.findings], as_given.misfits + 1, fresh=True
            )


def _check_objective(
    line: ParsedLine,
    goal: RowGoal,
    news: Sequence[Tableau],
    olds: Sequence[Tableau],
    sheet: ParsedTableau,
    guess: PivotGuess,
    body: _CheckedBody,
    repriced: bool = True,
) -> _CheckedObjective:
    scales = [ONE] if sheet.condensed or sheet.zj_row else None
    due = [goal.due(tableau, sheet) for tableau in news]
    found = fit_row(line.cells, due, scales)
    near, operation = found.nearest, None
    if found.wrong and repriced:
        # The row may have been worked out from the rows beside it, slips and all.
        others = [goal.due(goal.price_out(body.tableaux[0]), sheet)] if body.findings else []
        if olds and body.pivot_row:
            column, old = guess.moves[0].column, goal.due(olds[near], sheet)
            operation = RowOperation(column, *body.pivot_row[:2], old)
            off = [*body.pivot_row[2][:-1], body.pivot_row[2][-1] * goal.sign * goal.corner]
            others.append(
                due[near].subtract(old.values[column], old.m[column] if old.m else ZERO, off)
            )
        found = fit_row(line.cells, [*due, *others], [found.scale])
    found = found._replace(wrong=[j for j in found.wrong if ("column", j) not in body.known])
    findings = list(list_slips(line, due[near], found, news[0].columns, operation))
    misfits = len(found.wrong)
    if len(line.z) == 1 and line.z[0].value != goal.z * found.scale and not misfits:
        z = line._replace(cells={0: line.z[0]})
        findings += list_slips(z, ExpectedRow([goal.z * found.scale]), RowFit(ONE, [0]), [""], None)
        misfits += 1

    def cost_rows(kept: Sequence[int]) -> tuple[Row, Row | None]:
        def row(old: Row, cells: Sequence[Fraction], m: bool) -> Row:
            changes = _measure_changes(line, cells, found, sheet, goal.sign, goal.corner, m)
            return amend_row(old, _omit(changes, kept))

        tableau, (values, multiples) = news[near], due[near]
        cost_m = row(tableau.cost_m, multiples, True) if tableau.cost_m and multiples else None
        return row(tableau.cost, values, False), cost_m

    rows = (cost_rows(()), cost_rows(found.wrong), (news[-1].cost, news[-1].cost_m))
    tableaux = tuple(
        tableau._replace(cost=cost, cost_m=cost_m)
        for tableau, (cost, cost_m) in zip(body.tableaux, rows, strict=True)
    )
    return _CheckedObjective(goal, tableaux, findings, misfits, found.rounded)
