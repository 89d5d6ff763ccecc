"""Marks one written tableau against the last. Rival readings go along together."""

from collections.abc import Iterable, Iterator, Sequence

from simplex_cli.handins.sums import normalize_name
from simplex_cli.marking.work.first_tableau import Setups, match_setups
from simplex_cli.marking.work.legality import (
    PivotRules,
    check_pivot,
    check_stop,
    find_held_columns,
    list_positive_artificials,
)
from simplex_cli.marking.work.parsed_tableau import (
    ParsedTableau,
    add_empty_columns,
    parse_tableau,
    place_cells,
)
from simplex_cli.marking.work.pivot_guesses import PivotGuess, guess_pivots
from simplex_cli.marking.work.tableau_comparison import compare_tableau
from simplex_cli.marking.work.work_reading import WorkReading
from simplex_cli.model.answer import Finding
from simplex_cli.model.moves import ForcedPivot
from simplex_cli.model.solution import Solution
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.work import WrittenTableau

# So many readings are kept, if they are within so many misfits of the best.
_MOST_READINGS, _LEEWAY = 8, 2


class WorkMarker:
    def __init__(self, truth: Solution, rules: PivotRules) -> None:
        self.truth, self.rules, self.setups = truth, rules, Setups(truth)

    def read_first(self, first: WrittenTableau) -> list[WorkReading]:
        """The ways in which it is a first tableau of the problem, the best first."""
        setups = self.setups
        heights = {len(setup.tableau.rows) for setup in setups.usual}
        widest = max(len(setup.tableau.columns) for setup in setups.usual)
        if not min(heights) < len(first.rows) < max(heights) + 5 or len(first.heads) > widest + 5:
            return []
        variables = set(
            map(normalize_name, setups.plain_form.columns[: setups.usual[0].structural])
        )
        sheets = list(
            parse_tableau(first, variables, normalize_name(self.truth.problem.objective_name))
        )
        readings = keep_best(_list_first_readings(sheets, setups))
        # A quarter of the problem's numbers may be miscopied, or all of its costs.
        n = setups.usual[0].structural
        allowed = max(2, n, (n + 1) * (min(heights) + 1) // 4)
        return readings if readings and readings[0].misfits <= allowed else []

    def step(self, readings: Sequence[WorkReading], written: WrittenTableau) -> list[WorkReading]:
        return keep_best(
            new for old in readings for new in _explain_next(old, written, self.truth, self.rules)
        )


def keep_best(readings: Iterable[WorkReading]) -> list[WorkReading]:
    ranked = sorted(
        readings, key=lambda reading: (reading.misfits, reading.unusual, len(reading.findings))
    )
    return [r for r in ranked[:_MOST_READINGS] if r.misfits <= ranked[0].misfits + _LEEWAY]


def _list_first_readings(sheets: Sequence[ParsedTableau], setups: Setups) -> Iterator[WorkReading]:
    for (form, tableau, free), columns, unplaced, _ in match_setups(sheets, setups):
        names = list(tableau.columns)
        for name, j in columns.items():
            names[j] = names[j] if name.startswith("#") else name
        # A variable with no term in a dictionary may get one later, under the problem's name for
        # it.
        unnamed = {
            normalize_name(name): j for j, name in enumerate(names) if j not in columns.values()
        }
        state = (tableau._replace(columns=tuple(names)),)
        reading = WorkReading(
            form, {**unnamed, **columns}, unplaced.arrangement, (), (state,), free=free
        )
        if sheet := _place_columns(unplaced, reading):
            for guess in guess_pivots(reading, sheet, first=True):
                yield from compare_tableau(reading, sheet, 0, guess)


def _place_columns(sheet: ParsedTableau, reading: WorkReading) -> ParsedTableau | None:
    tableau, columns = reading.tableau, reading.columns
    if sheet.names[:1] == ("#0",):
        # With no headings, the columns stand as they stood, less any artificial ones at the end.
        order = reading.order or [columns.get(name, -1) for name in sheet.names]
        if len(sheet.names) < len(order):
            order = [j for j in order if j not in tableau.artificial]
        columns = {**columns, **{f"#{k}": j for k, j in enumerate(order)}}
    found = place_cells(sheet, columns, substitutes=bool(tableau.upper))
    if found is None:
        return None
    missing = set(range(len(tableau.columns))) - tableau.artificial - set(found.columns)
    if missing and not sheet.dictionary:
        return None
    return add_empty_columns(found, missing)


def _parse_next(
    reading: WorkReading, written: WrittenTableau, truth: Solution
) -> Iterator[ParsedTableau]:
    primed = [f"{name}'" for name in reading.columns] if reading.tableau.upper else []
    objective = normalize_name(truth.problem.objective_name)
    for sheet in parse_tableau(written, {*reading.columns, *primed}, objective):
        same = sheet.arrangement == reading.arrangement or any(row.label for row in written.rows)
        same = same and (sheet.arrangement.sign == reading.arrangement.sign or not sheet.condensed)
        if same and (found := _place_columns(sheet, reading)):
            yield found


def _explain_next(
    reading: WorkReading, written: WrittenTableau, truth: Solution, rules: PivotRules
) -> Iterator[WorkReading]:
    sheets = list(_parse_next(reading, written, truth))
    if not sheets and (dropped := find_held_columns(reading.tableau)):
        # Like artificials, they may be left out from here on.
        barred = reading.tableau.artificial | dropped
        states = (tuple(t._replace(artificial=barred) for t in state) for state in reading.states)
        reading = reading._replace(states=tuple(states))
        sheets = list(_parse_next(reading, written, truth))
    for sheet in sheets:
        for guess in guess_pivots(reading, sheet, first=False):
            judged = _judge_guess(reading, guess, truth, rules)
            yield from compare_tableau(judged, sheet, reading.last + 1, guess)


def _judge_guess(
    reading: WorkReading, guess: PivotGuess, truth: Solution, rules: PivotRules
) -> WorkReading:
    """A pivot passes if it is legal on the student's own tableau, or on its corrected form."""
    if not guess.moves:
        return reading
    tableau, move = reading.tableau, guess.moves[0]
    here = _identify_position(reading)
    # Once a cycle has been shown, the rule has to give way.
    rules = (
        PivotRules()
        if len(set(reading.path)) < len(reading.path) or here in reading.path
        else rules
    )
    rules = rules._replace(order=reading.order, reference=reading.reference)
    following = _check_phase_two(reading)._replace(path=(*reading.path, here))
    if len(guess.moves) > 1:
        lost = _is_infeasible(reading, guess.states[0][0]) and not _is_infeasible(reading, tableau)
        fault = Finding("leaving", "jump", tableau=reading.last)
        return following.add_findings(fault) if lost else following
    if _is_given(reading, move, truth):
        return following._replace(reference=guess.states[0][0].basis)
    faults = [check_pivot(reading.apply_limits(state), move, rules) for state in guess.before]
    if reading.free:
        # A free variable may enter at any time that keeps the basis feasible, and need never leave.
        leaves = move.row is not None and tableau.basis[move.row] in reading.free
        if leaves:
            faults = [
                check_pivot(reading.combine_rows(state), move, rules) for state in guess.before
            ]
        if move.column in reading.free and not _is_infeasible(reading, guess.states[0][0]):
            return following
    if faults[0] is None or None in faults or has_lost_feasibility(reading):
        return following
    return following.add_findings(faults[0]._replace(tableau=reading.last))


def _is_infeasible(reading: WorkReading, tableau: Tableau) -> bool:
    return any(tableau.basis[i] not in reading.free for i in tableau.find_violations())


def _identify_position(reading: WorkReading) -> object:
    tableau = reading.tableau
    return frozenset(tableau.basis), tableau.at_upper, tuple(goal.kind for goal in reading.goals)


def _is_given(reading: WorkReading, move: ForcedPivot, truth: Solution) -> bool:
    """Whether it is the next of the pivots that the exercise itself prescribes."""
    count = len(reading.path)
    if count >= min(len(truth.procedure.pivot), len(truth.pivots)):
        return False
    given, names = truth.pivots[count], truth.trace.start.tableau.columns
    leaving = move.column if move.row is None else reading.tableau.basis[move.row]
    return (move.column, leaving) == (names.index(given.entering), names.index(given.leaving))


def has_lost_feasibility(reading: WorkReading) -> bool:
    """Once a wrong pivot has lost feasibility, no choice can be right, so none is counted."""
    lost = any(f.kind == "leaving" or f.reason == "infeasible-start" for f in reading.findings)
    return lost and _is_infeasible(reading, reading.tableau)


def _check_phase_two(reading: WorkReading) -> WorkReading:
    """Phase 2 cannot begin while an artificial is positive."""
    left = [list_positive_artificials(state[0]) for state in reading.states]
    if not reading.in_phase_two or not all(left) or "phase" in reading.known:
        return reading
    if any(f.reason == "zero-ratio" and f.expected in left[0] for f in reading.findings):
        # The pivot that let it rise has been reported.
        return reading
    fault = Finding("setup", "phase-one", ", ".join(left[0]), tableau=reading.last)
    return reading._replace(known=reading.known | {"phase"}).add_findings(fault)


def has_cycled(reading: WorkReading) -> bool:
    return _identify_position(reading) in reading.path


def check_last_tableau(reading: WorkReading) -> WorkReading:
    if has_lost_feasibility(reading) or has_cycled(reading):
        return reading
    own = any(goal.kind not in ("artificial", "dual") for goal in reading.goals)
    faults = [check_stop(reading.apply_limits(state), own) for state in reading.states]
    if faults[0] is None or None in faults:
        return _check_phase_two(reading)
    return reading.add_findings(faults[0]._replace(tableau=reading.last))
