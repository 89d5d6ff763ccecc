"""Which of a hand-in's displays are the work for a problem. Their numbers decide it."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.handins.content import OverLimit
from simplex_cli.handins.prose import classify_opening
from simplex_cli.handins.work_page import Display, WorkPage
from simplex_cli.marking.work.work_marker import WorkMarker, check_last_tableau, keep_best
from simplex_cli.marking.work.work_reading import WorkReading
from simplex_cli.model.answer import Doubt, Finding
from simplex_cli.model.work import WrittenTableau
from simplex_cli.text.page import Line

_ROW_NUMBER = re.compile(r"[LRE][0-9]+'*")


def _respell(tableaux: Sequence[WrittenTableau]) -> list[WrittenTableau]:
    """With S1 and s1 as one name, and with no labels where they only number the rows.

    Either could be meant as written, so this is a second reading.
    """
    first: dict[str, str] = {}
    for tableau in tableaux:
        for name in (*tableau.heads, *(row.label for row in tableau.rows)):
            first.setdefault(name.lower(), name)

    def spelt(tableau: WrittenTableau) -> WrittenTableau:
        numbered = not tableau.dictionary and all(
            _ROW_NUMBER.fullmatch(row.label) and row.label.lower() not in heads
            for row in tableau.rows[1:-1] or tableau.rows[:1]
        )
        rows = tuple(
            row._replace(
                label=""
                if numbered and _ROW_NUMBER.fullmatch(row.label)
                else first[row.label.lower()]
            )
            for row in tableau.rows
        )
        return tableau._replace(heads=tuple(first[h.lower()] for h in tableau.heads), rows=rows)

    heads = {head.lower() for tableau in tableaux for head in tableau.heads}
    return list(map(spelt, tableaux))


# The cells of all the tableaux that are tried for one hand-in.
MAX_CELLS = 40_000
_NUMBER = re.compile(r"(?<!\w)(?!0\b)[0-9]")
_LONGEST_RUN = 40
_FAMILIES = (("grid", "matrix"), ("dictionary", "posed"), ("system",))


class TableauRun(NamedTuple):
    """Tableaux that follow one from another."""

    displays: Sequence[Display]
    reading: WorkReading
    # Scratch rows and repeats, which only show again what the tableaux hold.
    scratch: Sequence[Display]
    # The misfits of the first tableau.
    miscopied: int
    marker: WorkMarker
    # Those of work by the revised method, whose tableaux are only implied.
    faults: Sequence[Finding | Doubt] | None = None

    @property
    def lines(self) -> range:
        return range(self.displays[0].lines.start, self.displays[-1].lines.stop)

    @property
    def sizes(self) -> set[Fraction]:
        """Those of its tableaux' numbers."""
        return {size for display in self.displays for size in display.sizes}

    def list_between(self, script: WorkPage) -> list[list[Line]]:
        """For each tableau but the last, the lines up to the next that are in no display."""
        shown = script.display_lines
        gaps = (range(a.lines.stop, b.lines.start) for a, b in pairwise(self.displays))
        return [[script.lines[k] for k in gap if k not in shown] for gap in gaps]

    @property
    def is_finished(self) -> bool:
        return all(finding.kind != "stopped-early" for finding in self.reading.findings)


def find_runs(script: WorkPage, marker: WorkMarker) -> list[TableauRun]:
    """One that starts from the problem's own numbers rules out those that only come near them."""
    finder = _RunFinder(script, marker)
    runs = [
        run
        for forms in _FAMILIES
        for run in finder.list_runs([d for d in script.displays if d.form in forms])
        # The problem in standard form is not yet work, and a lone table may be like it by chance.
        if run.displays[1:] or not (run.miscopied or run.displays[0].may_restate)
    ]
    return sorted(runs, key=lambda run: run.lines.start)


class _RunFinder:
    def __init__(self, script: WorkPage, marker: WorkMarker) -> None:
        self.script, self.marker, self.cells = script, marker, 0

    def spend(self, tableau: WrittenTableau, readings: int = 1) -> WrittenTableau:
        self.cells += len(tableau.rows) * len(tableau.heads) * readings
        if self.cells > MAX_CELLS:
            cause = f"its tables would take more than the limit of {MAX_CELLS} cells to follow"
            raise OverLimit(cause, "mark it yourself", tableau.place)
        return tableau

    def list_runs(self, displays: Sequence[Display]) -> Iterator[TableauRun]:
        while displays:
            run = self.follow(displays)
            if run is None or run.reading.findings:
                # S1 and s1 may be one name, and L1 may be no name at all.
                own = displays[:_LONGEST_RUN]
                spelt = _respell([display.tableau for display in own])
                other = [d._replace(tableau=tableau) for d, tableau in zip(own, spelt, strict=True)]
                rival = self.follow(other) if other != own else None
                run = min(filter(None, (run, rival)), key=_rank, default=None)
            if run:
                yield run
            displays = [d for d in displays[1:] if not run or d.lines.start >= run.lines.stop]

    def follow(self, displays: Sequence[Display]) -> TableauRun | None:
        readings = self.marker.read_first(displays[0].tableau)
        if not readings:
            return None
        self.spend(displays[0].tableau, 8)
        # Most work is right, and then no reading that has a misfit need be followed.
        run = None if readings[0].misfits else self.go_on(displays, readings, faultless=True)
        return run or self.go_on(displays, readings, faultless=False)

    def go_on(
        self, displays: Sequence[Display], readings: list[WorkReading], faultless: bool
    ) -> TableauRun | None:
        used, scratch, miscopied = [displays[0]], list[Display](), readings[0].misfits
        for k, display in enumerate(displays[1:], start=1):
            readings = [reading for reading in readings if not (faultless and reading.misfits)]
            best, last, tableau = readings[0], used[-1], display.tableau
            between = self.script.lines[last.lines.stop : display.lines.start]
            if _is_finished(best) and "exercise" in map(classify_opening, between):
                break
            if last.form == "posed" != display.form and not used[1:] and self.restarts(tableau):
                break
            found = self.step(readings, tableau, last.tableau)
            if not found or found[0].misfits > best.misfits:
                is_repeat = any(tableau.rows == old.tableau.rows for old in used)
                if is_repeat or _is_scratch(tableau, last.tableau, displays[k + 1 :]):
                    scratch.append(display)
                    continue
                if self.restarts(tableau):
                    break
                if not found or not _may_follow(best, found[0], tableau, between):
                    continue
                if faultless:
                    return None
            readings = found
            used.append(display)
        [reading, *_] = keep_best(map(check_last_tableau, readings))
        run = TableauRun(used, reading, scratch, miscopied, self.marker)
        return None if faultless and reading.misfits else run

    def step(
        self, readings: Sequence[WorkReading], tableau: WrittenTableau, last: WrittenTableau
    ) -> list[WorkReading]:
        is_alike = (
            abs(len(tableau.rows) - len(last.rows)) < 3
            and len(tableau.heads) < len(last.heads) + 12
        )
        return self.marker.step(readings, self.spend(tableau, len(readings))) if is_alike else []

    def restarts(self, tableau: WrittenTableau) -> bool:
        starts = [setup.tableau for setup in self.marker.setups.usual]
        # Only its objective's row can hold numbers that the problem does not.
        data = {
            abs(a)
            for t in starts[:3]
            for i, row in enumerate(t.rows)
            for a in (*t.cells(i), row.value)
        }
        if sum(
            any(c and abs(c.value) not in data for c in row.cells) for row in tableau.rows
        ) > len(tableau.rows) - len(starts[0].rows):
            return False
        bases = [set(start.basis) for start in starts]
        return any(
            not r.misfits and set(r.tableau.basis) in bases for r in self.marker.read_first(tableau)
        )


def _is_finished(reading: WorkReading) -> bool:
    return check_last_tableau(reading).misfits == reading.misfits


def _may_follow(
    old: WorkReading, new: WorkReading, tableau: WrittenTableau, between: Sequence[Line]
) -> bool:
    """Whether a tableau with faults is the next one, and not that of some other problem."""
    openings, is_finished = set(map(classify_opening, between)), _is_finished(old)
    if "exercise" in openings or (is_finished and "part" in openings):
        return False
    # After the optimum, a line with a number in it may have changed the problem.
    has_slips = not old.findings and any(finding.row for finding in new.findings)
    if is_finished and has_slips and any(_NUMBER.search(line.text.string) for line in between):
        return False
    cells = len(tableau.rows) * len(tableau.heads)
    return new.misfits - old.misfits <= max(2, cells // (8 if is_finished else 3))


def _rank(run: TableauRun) -> tuple[int, int]:
    return -len(run.displays), len(run.reading.findings)


def _is_scratch(tableau: WrittenTableau, last: WrittenTableau, ahead: Sequence[Display]) -> bool:
    """Whether each row is a multiple of one as it was, or as it will be in one later tableau."""
    own, old = set(_list_rows(tableau)), set(_list_rows(last))
    is_whole = len(tableau.rows) == len(last.rows)
    later = (
        d.tableau for d in ahead[: 2 * len(last.rows) + 2] if len(d.tableau.rows) == len(last.rows)
    )
    news = (set(_list_rows(tableau)) for tableau in later)
    return old >= own or any(old | new >= own and not (is_whole and new >= own) for new in news)


def _list_rows(tableau: WrittenTableau) -> list[frozenset[tuple[object, Fraction, Fraction]]]:
    """Each row's entries by their columns, at the scale that makes the largest 1."""
    rows = []
    for label, cells in tableau.rows:
        keys = tableau.heads if tableau.dictionary else range(-len(cells), 0)
        terms = [
            (key, c.value, c.m) for key, c in zip(keys, cells, strict=True) if c and any(c[:2])
        ]
        terms += [(label, Fraction(-1), Fraction(0))] if tableau.dictionary else []
        scale = max((abs(value) for _, value, _ in terms), default=0) or 1
        sign = 1 if min(terms, key=lambda term: str(term[0]), default=(0, 0))[1] > 0 else -1
        rows.append(frozenset((key, sign * a / scale, sign * m / scale) for key, a, m in terms))
    return rows
