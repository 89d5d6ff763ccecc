"""The ratios that work states, beside a tableau or in the lines after it.

A ratio is only compared, so any rounding will do.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import groupby, product

from simplex_cli.engine.entering import list_improving
from simplex_cli.handins.facts import is_among, is_near
from simplex_cli.handins.known_names import KnownNames
from simplex_cli.handins.prose import Item, split_items, split_sentences
from simplex_cli.handins.row_words import split_quotient
from simplex_cli.handins.sums import normalize_name, read_constant
from simplex_cli.handins.work_page import WorkPage
from simplex_cli.marking.work.runs import TableauRun
from simplex_cli.marking.work.work_reading import ReadTableau
from simplex_cli.model.answer import Doubt, Finding
from simplex_cli.model.problem import ZERO
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.text import format_fraction
from simplex_cli.model.work import Ratio, WrittenCell, WrittenTableau
from simplex_cli.text.located import Text
from simplex_cli.text.page import Line
from simplex_cli.text.words import look_up_answer

# Some books take the greatest of the inverse ratios, and some keep a sign that others drop.
_WAYS: Sequence[Callable[[Fraction], Fraction]] = (
    lambda ratio: ratio,
    abs,
    lambda ratio: -ratio,
    lambda ratio: ratio and 1 / ratio,
)
_MAY_HOLD_RATIOS = re.compile(r"(?i)[/⁄÷≤<θ]|m[ií]n|ra[ptz]|[qc]u?o[tc]")

_COLON = re.compile(r"(?<=[0-9]) ?: ?(?=[0-9]+ ?=)")


def check_ratios(run: TableauRun, script: WorkPage, names: KnownNames) -> Iterator[Finding | Doubt]:
    seen, between = run.reading.seen, run.list_between(script)
    for number, (display, own) in enumerate(zip(run.displays, seen, strict=True)):
        written = display.tableau
        entered = next((s.entered for s in seen[number + 1 :] if s.entered is not None), None)
        if beside := [ratio for ratio in written.ratios if ratio.row in own.rows]:
            yield from _check_column(
                beside, written, number, list(_list_tests(seen, number, entered))
            )
        under = (cell for ratio in written.ratios if ratio.row is None for cell in ratio.values)
        for cell in under:
            if cell.value and not is_among(cell, _list_expected(own, entered)):
                yield Doubt("number", format_fraction(cell.value), written.place)
        if entered is None:
            continue
        # A display may have taken the sentence above it for its title.
        title = run.displays[number + 1].lines.start
        lines = between[number] + [x for x in script.lines[title : title + 1] if not x.cells[1:]]
        texts = [text for _, text in split_sentences(lines) if _MAY_HOLD_RATIOS.search(text.string)]
        texts = [text.sub(_COLON, lambda _: "/") for text in texts]
        if texts:
            test = _RatioChecker(number, own, entered, script.decimal)
            for text in texts:
                yield from test.check(text, split_items(text.string, names))
            yield from test.check_table(lines)


def _list_tests(
    seen: Sequence[ReadTableau], number: int, entered: int | None
) -> Iterator[tuple[ReadTableau, int]]:
    """Ratios may be those of any column that improves, or of the pivot that made the tableau."""
    own = seen[number]
    columns = [entered] if entered is not None else own.states[0][0].list_nonbasic()
    columns += [j for tableau in own.states[0] for j in list_improving(tableau)]
    yield from ((own, j) for j in dict.fromkeys(columns))
    if own.entered is not None and len(seen[number - 1].rows) == len(own.rows):
        yield seen[number - 1]._replace(rows=own.rows), own.entered


def _list_ratios(tableau: Tableau, row: int, column: int) -> list[Fraction]:
    """rhs / entry; and under the bounded method, the step to the basic variable's upper bound."""
    entry, value = (
        tableau.get_direction(column) * tableau.rows[row].at(column),
        tableau.rows[row].value,
    )
    bound = tableau.bound(tableau.basis[row])
    rising = [(value - bound) / entry] if entry < 0 and bound is not None else []
    return [*rising, value / entry] if entry else []


def _list_expected(seen: ReadTableau, entered: int | None) -> set[Fraction]:
    """The sizes of the primal ratios of the entering column, and of the dual ratios of any row."""
    due: set[Fraction] = set()
    for tableau in (tableau for state in seen.states for tableau in state):
        for i, row in enumerate(tableau.rows):
            due.update(map(abs, _list_ratios(tableau, i, entered)) if entered is not None else ())
            if i in tableau.find_violations():
                due.update(abs(tableau.cost.at(j) / row.at(j)) for j in row.entries)
        due.update(tableau.upper.values() if tableau.upper else ())
    return due


def _check_column(
    ratios: Sequence[Ratio],
    written: WrittenTableau,
    number: int,
    tests: Sequence[tuple[ReadTableau, int]],
) -> Iterator[Finding | Doubt]:
    rows = [[cell for cell in written.rows[(ratio.row or 0) - 1].cells if cell] for ratio in ratios]
    slips: list[Finding] | None = None
    for way, (seen, j) in product(_WAYS, tests):
        found = (
            _check_ratio(ratio, row, seen, j, way) for ratio, row in zip(ratios, rows, strict=True)
        )
        own = [slip._replace(tableau=number) for slip in found if slip]
        if not own:
            return
        slips = min(slips or own, own, key=len)
    sums = [(sum(cell.value for cell in row),) for row in rows]
    if not slips or sums == [tuple(cell.value for cell in ratio.values) for ratio in ratios]:
        return  # a column of check sums
    if len(slips) == len(ratios) and not all(ratio.parts for ratio in ratios):
        yield Doubt("number", ", ".join(str(slip.found) for slip in slips), written.place)
    else:
        yield from slips


def _check_ratio(
    ratio: Ratio,
    row: Sequence[WrittenCell],
    seen: ReadTableau,
    column: int,
    way: Callable[[Fraction], Fraction],
) -> Finding | None:
    i, tableaux = seen.rows.index(ratio.row or 0), [state[0] for state in seen.states]
    due = [way(q) for tableau in tableaux for q in _list_ratios(tableau, i, column)]
    wrong = [cell for cell in ratio.values if not any(is_near(cell, q) for q in due)]
    is_limit = any(t.rows[i].at(column) * t.get_direction(column) > 0 for t in tableaux)
    if not is_limit:
        # There is no ratio, so a 0 or either sign may stand in for it.
        wrong = [c for c in wrong if c.value and due and not is_among(c, set(map(abs, due)))]
    sizes = {ZERO, *(abs(cell.value) for cell in row)}
    sizes |= {abs(a) for t in tableaux for a in (t.rows[i].value, t.rows[i].at(column))}
    wrong += [cell for cell in ratio.parts if not (tableaux[0].upper or is_among(cell, sizes))]
    if not wrong and (ratio.values or not is_limit):
        return None
    found = wrong[0].value if wrong else "∞"
    return Finding("arithmetic", "ratio", "", found, due[0] if due else "∞", row=ratio.row)


class _RatioChecker:
    """The ratio test of one tableau, against which the lines after it are read."""

    def __init__(self, number: int, seen: ReadTableau, entered: int, mark: str) -> None:
        self.number, self.decimal = number, mark
        tableau = seen.states[0][0]
        self.entering = tableau.columns[entered]
        self.due = _list_expected(seen, entered)
        self.due |= {1 / ratio for ratio in self.due if ratio}
        self.others = [_list_expected(seen, j) for j in list_improving(tableau)]
        limits = [i for i, row in enumerate(tableau.rows) if row.at(entered) > 0]
        ratios = {ratio for i in limits for ratio in _list_ratios(tableau, i, entered)}
        is_primal = not (tableau.upper or tableau.find_violations())
        self.beaten = ratios - {min(ratios)} if ratios and is_primal else set()
        self.sides = {abs(row.value) for state in seen.states for row in state[0].rows}
        self.entries = {abs(row.at(entered)) for state in seen.states for row in state[0].rows}

    def check(self, text: Text, items: Sequence[Item]) -> Iterator[Finding | Doubt]:
        worked: set[int] = set()
        for k, (left, link, right) in enumerate(zip(items, items[1:], items[2:], strict=False)):
            parts = split_quotient(left.text, self.decimal) if left.kind == "sum" else ()
            value = read_constant(right.text, self.decimal) if right.kind == "sum" else None
            is_bound = link.text == "<=" and normalize_name(left.text) == self.entering
            if value and parts and link.text in "=≈":
                worked |= {k, k + 2}
                yield from self.check_quotient(parts, value, left, text)
            elif value and is_bound and not is_among(value, self.due):
                yield _doubt(right, text)
        for k in (k for k in range(len(items)) if k not in worked and _lists_ratios(items, k)):
            is_least = _is_least(items, k) and not any(x.means("negation") for x in items)
            least = read_constant(items[k].text, self.decimal) if is_least else None
            is_right = any(map(self.are_ratios, items[k].splits or [[items[k].text]]))
            if not is_right or (least and least.value in self.beaten):
                yield _doubt(items[k], text)

    def are_ratios(self, texts: Sequence[str]) -> bool:
        """Whether all the numbers among these are ratios of one column."""
        cells = [cell for x in texts if (cell := read_constant(x, self.decimal)) and cell.value]
        return any(all(is_among(c, own) for c in cells) for own in (self.due, *self.others))

    def check_table(self, lines: Sequence[Line]) -> Iterator[Doubt]:
        """Ratios may have a table of their own."""
        for _, (head, *rows) in groupby((x for x in lines if x.cells[1:]), lambda x: x.block):
            is_test = "ratio" in look_up_answer(head.cells[-1].text.string)
            if is_test and not self.are_ratios([row.cells[-1].text.string for row in rows]):
                yield Doubt("table", head.text.string, head.text.place())

    def check_quotient(
        self, parts: Sequence[WrittenCell], value: WrittenCell, item: Item, text: Text
    ) -> Iterator[Finding | Doubt]:
        top, bottom = parts
        is_ours = is_among(top, self.sides) and is_among(bottom, self.entries)
        if not bottom.value:
            return
        ratio = top.value / bottom.value
        is_rough = bool(top.decimals or bottom.decimals) and is_among(value, self.due)
        if is_among(value, {abs(ratio)}) or (is_rough and is_ours):
            return
        if is_ours and abs(ratio) in self.due:
            yield Finding("arithmetic", "ratio", "", value.value, ratio, self.number)
        elif is_among(top, self.sides) or is_among(bottom, self.entries):
            yield _doubt(item, text)


def _lists_ratios(items: Sequence[Item], k: int) -> bool:
    """`the ratios are 4 and 2`, or `min{4, 2} = 2`."""
    lead = [x for x in items[:k] if x.meanings and not x.means("filler", "and", "link")]
    is_least = items[k].kind == "list" and k > 0 and items[k - 1].means("min")
    is_result = k > 2 and items[k - 2].kind == "list" and items[k - 3].means("min")
    return (
        is_least
        or is_result
        or (k > 1 and items[k - 2].text.rstrip("*") == "θ" and items[k - 1].text == "=")
        or (items[k].kind == "sum" and any(x.means("ratio") for x in lead[-1:]))
    )


def _is_least(items: Sequence[Item], k: int) -> bool:
    """`the least ratio is 2`, or `min{4, 2} = 2`."""
    return k > 2 and items[k - 3].means("min") and items[k - 2].kind in ("list", "word")


def _doubt(item: Item, text: Text) -> Doubt:
    return Doubt("number", item.text, text.place(item.start))
