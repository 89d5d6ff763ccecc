"""What every view marks: the entering column, the leaving row, and the ratio test."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from simplex_cli.document.blocks import Column, Table
from simplex_cli.document.inline import Formula, Inline, Marked, Quotient, Role, Symbol, formula
from simplex_cli.model.moves import DualPivot, RatioTest, Stop
from simplex_cli.model.problem import ZERO
from simplex_cli.model.tableau import Tableau, make_fraction
from simplex_cli.model.trace import Snapshot
from simplex_cli.present.translator import Translator

_NO_RATIO = RatioTest({}, (), None)
# Each tableau has the same names.
_make_symbol = lru_cache(maxsize=4096)(Symbol)


class PivotChoice(NamedTuple):
    """As much of a pivot as the move has. A flip has no row."""

    tableau: Tableau
    row: int | None = None
    column: int | None = None
    test: RatioTest | None = None
    dual_ratios: Mapping[int, Fraction] | None = None

    def mark_column(self, j: int, heading: str = "") -> Inline:
        name = _make_symbol(heading or self.tableau.columns[j])
        return Marked("entering-head", name) if j == self.column else name

    def mark_row(self, i: int) -> Inline:
        name = _make_symbol(self.tableau.name_basic(i))
        return Marked("leaving-head", name) if i == self.row else name

    def mark_cell(self, content: Inline, i: int | None, j: int | None) -> Inline:
        """None stands for the objective's row, or for the right-hand side."""
        leaves = i is not None and i == self.row
        if j is not None and j == self.column:
            return Marked("pivot" if leaves else "entering", content)
        return Marked("leaving", content) if leaves else content


def read_choice(snapshot: Snapshot) -> PivotChoice:
    tableau, move = snapshot.tableau, snapshot.move
    if isinstance(move, DualPivot):
        return PivotChoice(tableau, move.row, move.column, dual_ratios=move.ratios)
    if not isinstance(move, Stop):
        return PivotChoice(tableau, move.row, move.column, move.test)
    if move.entering:
        return PivotChoice(tableau, column=move.entering.column, test=_NO_RATIO)
    return PivotChoice(tableau, move.leaving.row if move.leaving else None)


def format_ratio(choice: PivotChoice, i: int, tr: Translator) -> list[Inline]:
    """A row's ratio, and how it fares. Under the bounded method, which bound it would reach."""
    tableau, test, column = choice.tableau, choice.test, choice.column
    assert test is not None
    assert column is not None
    if i not in test.ratios:
        return [_format_no_ratio(tr, bool(tableau.upper)), ""]
    row = tableau.rows[i]
    room: Fraction | Formula = row.value
    bound = tableau.bound(tableau.basis[i]) or ZERO
    if i in test.rising:
        room = formula(bound, "-", row.value)
    ratio: Inline = formula(
        Quotient(room, make_fraction(abs(row.entries[column]), row.denominator)),
        "=",
        test.ratios[i],
    )
    if tableau.upper:
        ratio = tr("ratio.rises" if i in test.rising else "ratio.falls", ratio=ratio, bound=bound)
    return _mark_ratio(ratio, i in test.tied, i == choice.row, _has_tie(test), "leaving", tr)


@lru_cache(maxsize=8)
def _format_no_ratio(tr: Translator, bounded: bool) -> Inline:
    return Marked(
        "aside", tr("ratio.no-limit" if bounded else "ratio.none", sign=formula("<=", ZERO))
    )


def format_own_limit(choice: PivotChoice, tr: Translator) -> list[Inline]:
    """The third limit of the bounded method: the entering column's own range."""
    test = choice.test
    if test is None or test.own is None:
        return ["", ""]
    ratio = tr("ratio.own", ratio=test.own)
    return _mark_ratio(
        ratio, test.own == test.step, choice.row is None, _has_tie(test), "leaving", tr
    )


def format_dual_ratio(choice: PivotChoice, j: int, tr: Translator) -> list[Inline]:
    ratios = choice.dual_ratios
    if not ratios or j not in ratios or choice.column is None:
        return ["", ""]
    least = ratios[choice.column]
    return _mark_ratio(ratios[j], ratios[j] == least, j == choice.column, False, "entering", tr)


def _has_tie(test: RatioTest) -> bool:
    return len(test.tied) + (test.own is not None and test.own == test.step) > 1


def _mark_ratio(
    ratio: Inline, least: bool, picked: bool, ties: bool, role: Role, tr: Translator
) -> list[Inline]:
    if picked and least:
        return [
            Marked(role, ratio),
            Marked(role, tr("ratio.least-tied" if ties else "ratio.least")),
        ]
    return [
        ratio,
        tr("ratio.tied" if ties or role == "entering" else "ratio.least") if least else "",
    ]


def build_footer(
    choice: PivotChoice, order: Sequence[int], tr: Translator
) -> Iterator[list[Inline]]:
    """The dual ratio test; then the upper bounds, and at which bound each nonbasic column sits."""
    tableau = choice.tableau
    if choice.dual_ratios:
        cells = [format_dual_ratio(choice, j, tr) for j in order]
        yield [tr("tableau.ratio"), *(ratio for ratio, _ in cells)]
        yield ["", *(outcome for _, outcome in cells)]
    if tableau.upper:
        basic, top = set(tableau.basis), Marked("strong", Symbol("u"))
        yield [
            tr("tableau.at"),
            *("" if j in basic else top if j in tableau.at_upper else ZERO for j in order),
        ]
        yield [tr("tableau.upper"), *(tableau.upper.get(j, formula("inf")) for j in order)]


def add_ratios(table: Table, choice: PivotChoice, tr: Translator) -> Table:
    """The ratio test, beside a table of the basic rows whose last line has the upper bounds."""
    own = format_own_limit(choice, tr)
    if choice.test is None or not (table.body or own[0]):
        return table
    kept = 1 if choice.test.step is None else 2

    def widened(rows: Sequence[Sequence[Inline]]) -> list[list[Inline]]:
        return [[*row, *[""] * kept] for row in rows]

    return table._replace(
        columns=[*table.columns, *[Column("left", ruled=True), Column("left", joined=True)][:kept]],
        over=widened(table.over),
        header=[*table.header, *[tr("tableau.ratio"), ""][:kept]],
        top=widened(table.top),
        body=[[*row, *format_ratio(choice, i, tr)[:kept]] for i, row in enumerate(table.body)],
        footer=widened(table.footer[:-1]) + [[*row, *own[:kept]] for row in table.footer[-1:]],
    )
