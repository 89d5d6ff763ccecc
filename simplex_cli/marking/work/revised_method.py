"""Work by the revised method: matrices and vectors, each of which belongs to one basis.

The numbers show which basis that is. The bases are then marked as the tableaux that they stand for.
"""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.engine.pivot import pivot, price_out
from simplex_cli.handins.facts import is_rounded
from simplex_cli.handins.sums import normalize_name, read_constant, tidy_string
from simplex_cli.handins.work_page import Display, WorkPage
from simplex_cli.marking.work.legality import (
    PivotRules,
    check_pivot,
    check_stop,
    list_positive_artificials,
)
from simplex_cli.marking.work.runs import TableauRun, find_runs
from simplex_cli.marking.work.work_marker import WorkMarker
from simplex_cli.model.answer import Doubt, Finding, find_rounding_margin
from simplex_cli.model.errors import Place
from simplex_cli.model.moves import ForcedPivot
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.work import Ratio, WrittenCell, WrittenRow, WrittenTableau

# Past these, the bases are not looked for.
MAX_ARRAYS, MAX_CELLS = 200, 100

_SIGN_OF_METHOD = re.compile(r"[BA](?:_?\w{1,2})?\)? ?\^[({]?[-−] ?1|⁻¹|(?i:revis|révis|revid)")
_CONCLUDES = re.compile(r"(?i)\b[oó][pt]?tim")
_VECTOR = re.compile(r"⟦([^⟦⟧]*)⟧|[(\[]((?:[^()\[\]⟦⟧]|\([^()]*\)){3,200})[)\]]")
# Only a slip in one of these is named. Any other is left to the teacher.
_NAMED = ("B^-1", "x_B", "y")
_AHEAD = 4
# An array within so many lines of the work is part of it.
_NEAR = 6

_Numbers = list[Fraction]


class _Array(NamedTuple):
    lines: range
    place: Place
    # The ways to take it: whole, and if it is a table, by its columns and by its rows.
    splits: Sequence[Sequence[Sequence[WrittenCell]]]


class _RevisedBasis:
    def __init__(
        self, tableau: Tableau, first: Tableau, own: Objective, before: Tableau | None
    ) -> None:
        self.tableau = tableau
        columns, rows = range(len(first.columns)), range(len(first.rows))
        data, body = [first.cells(i) for i in rows], [tableau.cells(i) for i in rows]
        real = [j for j in columns if j not in first.artificial]
        groups = [
            tableau.basis,
            tableau.list_nonbasic(),
            [j for j in real if j not in tableau.basis],
            columns,
            real,
        ]
        values = tableau.read_solution()
        self.quantities: list[tuple[str, _Numbers]] = [
            ("B^-1", [row[j] for row in body for j in first.basis]),
            ("x_B", [row.value for row in tableau.rows]),
            ("B", [row[j] for row in data for j in tableau.basis]),
            ("x", [values.get(j, ZERO) for j in columns if j not in first.basis]),
            ("b", [row.value for row in first.rows]),
            *(("N", [row[j] for row in data for j in group]) for group in groups[1:]),
            *(("B^-1 N", [row[j] for row in body for j in group]) for group in groups[1:]),
            *(("A_j", [row[j] for row in data]) for j in columns),
            *(("B^-1 A_j", [row[j] for row in body]) for j in columns),
            *(("row", [row[j] for j in first.basis]) for row in body),
            *(
                ("row", [t.value, *(r[j] for j in first.basis)])
                for t, r in zip(tableau.rows, body, strict=True)
            ),
            *(
                (
                    "ratio",
                    [t.value / r[j] for t, r in zip(tableau.rows, body, strict=True) if r[j] > 0],
                )
                for j in columns
            ),
            *(("basis", [Fraction(j + k) for j in group]) for group in groups[:3] for k in (0, 1)),
            *(("direction", [ONE, *(-row[j] for row in body)]) for j in columns),
        ]
        objectives = [
            own,
            *(
                [Objective("w", "min", dict.fromkeys(first.artificial, ONE))]
                if first.artificial
                else []
            ),
        ]
        for objective in objectives:
            costs = [objective.sign * objective.costs.get(j, ZERO) for j in columns]
            reduced = price_out(tableau, objective).cost.expand(len(columns))
            weighed = [c - d for c, d in zip(costs, reduced, strict=True)]
            prices = [weighed[j] for j in first.basis]
            value = sum((costs[j] * a for j, a in values.items()), ZERO)
            self.quantities += [
                ("y", prices),
                ("row", [*prices, value]),
                ("row", [*prices, -value]),
            ]
            for name, row in (("c_j", costs), ("d_j", reduced), ("y A_j", weighed)):
                self.quantities += [(name, [row[j] for j in group]) for group in groups]
        if before:
            [(r, entering)] = [(i, j) for i, j in enumerate(tableau.basis) if j != before.basis[i]]
            column = [row.at(entering) for row in before.rows]
            eta = [ONE / column[r] if i == r else -a / column[r] for i, a in enumerate(column)]
            ones = [ONE] * (len(column) - 1)
            self.quantities += [("E", eta), ("E", eta + ones), ("E", column + ones)]

    def explains(self, array: _Array, earlier: "_RevisedBasis | None" = None) -> bool:
        def holds(cells: Sequence[WrittenCell]) -> bool:
            return not self.compare(cells)[0] or bool(earlier and not earlier.compare(cells)[0])

        return any(all(map(holds, split)) for split in array.splits)

    def compare(
        self, cells: Sequence[WrittenCell], names: Sequence[str] = ()
    ) -> tuple[int, str, _Numbers, _Numbers]:
        """The nearest quantity: how many entries differ, its name, and those entries.

        Books differ in the order of the basis and in signs, so only the entries are compared.
        """
        own = [cell for cell in cells if cell.value]
        best: tuple[int, str, _Numbers, _Numbers] = (len(own), "", [], [])
        for name, numbers in self.quantities:
            due = [a for a in numbers if a]
            is_other = (
                name not in names or len(numbers) != len(cells) if names else len(due) != len(own)
            )
            if is_other:
                continue
            for sign in (1, -1):
                left, odd = [sign * a for a in due], []
                for cell in own:
                    margin = find_rounding_margin(cell.value, cell.decimals)
                    match = next((a for a in left if abs(a - cell.value) <= margin), None)
                    left.remove(match) if match is not None else odd.append(cell.value)
                best = min(best, (max(len(odd), len(left)), name, odd, left), key=lambda b: b[0])
            if not best[0]:
                break
        return best


def follow_revised(script: WorkPage, marker: WorkMarker) -> TableauRun | None:
    setup = next(setup for setup in marker.setups.usual if not setup.tableau.upper)
    first, own = setup.tableau, setup.form.objective
    is_revised = any(_SIGN_OF_METHOD.search(line.text.string) for line in script.lines)
    if not is_revised or len(first.rows) * len(first.columns) > MAX_CELLS:
        return None
    arrays = sorted(_list_arrays(script), key=lambda array: array.lines.start)[:MAX_ARRAYS]
    path, shown = [_RevisedBasis(first, first, own, None)], list[list[_Array]]([[]])
    odd: list[tuple[int, _Array]] = []
    near = _list_neighbours(path[-1], first, own)
    for k, array in enumerate(arrays):
        between = script.lines[shown[-1][-1].lines.stop : array.lines.stop] if shown[-1] else ()
        if not near and any(_CONCLUDES.search(line.text.string) for line in between):
            break
        if path[-1].explains(array, path[-2:][0]):
            shown[-1].append(array)
        elif found := [basis for basis in near if basis.explains(array, path[-1])]:
            best = max(found, key=lambda basis: sum(map(basis.explains, arrays[k : k + _AHEAD])))
            path, shown = [*path, best], [*shown, [array]]
            near = _list_neighbours(best, first, own)
        else:
            odd.append((len(path) - 1, array))
    if not path[1:]:
        return None
    shown[0] = shown[0] or shown[1][:1]
    displays = [
        Display(
            range(own_arrays[0].lines.start, own_arrays[-1].lines.stop),
            _write_tableau(basis.tableau, own, own_arrays[0].place),
            "grid",
        )
        for basis, own_arrays in zip(path, shown, strict=True)
    ]
    runs = find_runs(script._replace(lines=(), displays=displays), marker)
    if not runs or len(runs[0].displays) < len(displays):
        return None
    run = runs[0]
    reach = range(run.lines.start - _NEAR, run.lines.stop + _NEAR)
    faults = list(
        _judge_unexplained([(k, array) for k, array in odd if array.lines.start in reach], path)
    )
    scratch = [display for display in script.displays if display.lines.start in run.lines]
    due = {
        ratio
        for basis in path
        for name, own in basis.quantities
        if name == "ratio"
        for ratio in own
    }
    faults += [
        Doubt("table", written.place.line_text.strip(), written.place)
        for _, written, _ in scratch
        if not all(_is_expected(ratio, due) for ratio in written.ratios)
    ]
    if not run.is_finished:
        faults.append(Doubt("table", shown[-1][-1].place.line_text.strip(), shown[-1][-1].place))
    return run._replace(faults=faults, scratch=scratch)


def _is_expected(ratio: Ratio, due: set[Fraction]) -> bool:
    """Whether all its sides are one of these. A negative ratio sets no limit, so any will do."""
    is_void = all(cell.value <= 0 for cell in ratio.values)
    return is_void or any(all(is_rounded(cell, q) for cell in ratio.values) for q in due)


def _list_neighbours(basis: _RevisedBasis, first: Tableau, own: Objective) -> list[_RevisedBasis]:
    """The bases one legal pivot away. There are none where the method ends."""
    tableau = price_out(basis.tableau, _choose_objective(basis.tableau, own))
    if check_stop(tableau, has_own_objective=True) is None:
        return []
    moves = (ForcedPivot("asked", i, j) for i, row in enumerate(tableau.rows) for j in row.entries)
    legal = (move for move in moves if check_pivot(tableau, move, PivotRules()) is None)
    return [
        _RevisedBasis(pivot(tableau, m.row or 0, m.column), first, own, tableau)
        for m in legal
        if m.column not in first.artificial
    ]


def _choose_objective(tableau: Tableau, own: Objective) -> Objective:
    is_first_phase = list_positive_artificials(tableau)
    return Objective("w", "min", dict.fromkeys(tableau.artificial, ONE)) if is_first_phase else own


def _write_tableau(tableau: Tableau, own: Objective, place: Place) -> WrittenTableau:
    objective = _choose_objective(tableau, own)
    tableau = price_out(tableau, objective)
    names = [normalize_name(name) for name in tableau.columns]
    rows = [
        (names[j], [*tableau.cells(i), tableau.rows[i].value]) for i, j in enumerate(tableau.basis)
    ]
    rows.append(
        ("z" if objective is own else "w", [*tableau.cost.expand(len(names)), tableau.cost.value])
    )
    return WrittenTableau(
        (*names, "rhs"),
        tuple(WrittenRow(x, tuple(map(WrittenCell, row))) for x, row in rows),
        place,
    )


def _judge_unexplained(
    odd: Sequence[tuple[int, _Array]], path: Sequence[_RevisedBasis]
) -> Iterator[Finding | Doubt]:
    """One wrong entry is a slip, if all else is right."""
    for k, array in odd:
        [cells] = array.splits[0]
        found = ((basis.compare(cells, _NAMED), k + j) for j, basis in enumerate(path[k : k + 2]))
        (count, name, written, due), number = min(found, key=lambda pair: pair[0][0])
        if count == 1 and name and len(cells) > 2 and len(odd) == 1:
            yield Finding(
                "arithmetic", "quantity", name, [*written, ZERO][0], [*due, ZERO][0], number
            )
        else:
            yield Doubt("table", array.place.line_text.strip(), array.place)


def _list_arrays(script: WorkPage) -> Iterator[_Array]:
    shown = script.display_lines
    for display in (display for display in script.displays if display.form in ("matrix", "grid")):
        rows = [row.cells for row in display.tableau.rows]
        whole = [[cell for row in rows for cell in row]]
        splits = [
            [list(filter(None, part)) for part in way]
            for way in (whole, zip(*rows, strict=True), rows)
        ]
        yield _Array(
            display.lines,
            display.tableau.place,
            splits[:1] if display.form == "matrix" and len(rows) == len(rows[0]) else splits,
        )
    for k, (_, text, *_) in enumerate(script.lines):
        for found in _VECTOR.finditer(text.string) if k not in shown else ():
            entries = re.split(r"[,;] *|  +", tidy_string(found[1] or found[2]))
            cells = [cell for entry in entries if (cell := read_constant(entry, script.decimal))]
            if len(cells) == len(entries) > 1:
                yield _Array(range(k, k + 1), text.place(found.start()), [[cells]])
