"""A hand-in's lines, and the tableaux, dictionaries and matrices among them."""

import re
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import groupby
from typing import NamedTuple

from simplex_cli.handins.column_roles import COST_ROWS
from simplex_cli.handins.content import OverLimit
from simplex_cli.handins.dictionaries import Form, find_systems
from simplex_cli.handins.row_words import is_objective_name, read_word
from simplex_cli.handins.sums import normalize_name
from simplex_cli.handins.tableaux import read_tableaux
from simplex_cli.handins.word_grids import find_word_grids
from simplex_cli.model.problem import Problem
from simplex_cli.model.work import WrittenRow, WrittenTableau
from simplex_cli.text.located import Text
from simplex_cli.text.numbers import detect_decimal_mark
from simplex_cli.text.page import MATRIX_CLOSE, MATRIX_OPEN, Cell, Line, join_cells
from simplex_cli.text.words import look_up_answer

MAX_LINES = 4000
MAX_LINE_LENGTH = 10_000
MAX_NUMBERS = 30_000

_MATRIX = re.compile(rf"{MATRIX_OPEN}([^{MATRIX_OPEN}{MATRIX_CLOSE}]*){MATRIX_CLOSE}|\[(\[.*\])\]")
_DRAWN = re.compile("[⎡⎢⎣][^⎡⎢⎣⎤⎥⎦]*[⎤⎥⎦]")
_EQUATION = re.compile(r"[∼~→⇒ ]*[^\W\d]_?[0-9]* ?=")
_NOTE = re.compile(r"[→⇒] +\w+ = [-−0-9(.,/⁄)]+ *[→⇒]?")
_DECIMAL = re.compile(r"(?<![\w.,(\[{])(?<!, )[0-9]+[.,][0-9]+(?![\w)\]}]|[.,] ?[0-9])")

Joiner = Callable[[WrittenTableau, WrittenTableau], WrittenTableau | None]


class Display(NamedTuple):
    lines: range
    tableau: WrittenTableau
    form: Form

    @property
    def size(self) -> tuple[int, int]:
        """Its rows and its columns. A dictionary writes only the columns that it needs."""
        return len(self.tableau.rows), 0 if self.tableau.dictionary else len(self.tableau.heads)

    @property
    def sizes(self) -> set[Fraction]:
        """Those of its numbers."""
        return {
            abs(a)
            for row in self.tableau.rows
            for cell in row.cells
            if cell
            for a in (cell.value, cell.m)
        }

    @property
    def may_restate(self) -> bool:
        return self.form in ("posed", "system")


class WorkPage(NamedTuple):
    lines: Sequence[Line]
    displays: Sequence[Display]
    # The decimal mark, if the file shows one.
    decimal: str
    # Program code is not read.
    code: Sequence[Line] = ()

    @property
    def display_lines(self) -> set[int]:
        """The lines that are in some display."""
        return {k for display in self.displays for k in display.lines}


def read_work_page(lines: Sequence[Line], problem: Problem) -> WorkPage:
    code = [line for line in lines if line.kind == "code"]
    lines = [line for line in lines if line.kind not in ("code", "furniture")]
    _check_limits(lines)
    mark = detect_decimal_mark(x for line in lines for x in _DECIMAL.findall(line.text.string))
    lines = [part for k, line in enumerate(lines) for part in _unfold_matrices(line, -1 - k)]
    lines = list(_unfold_drawn(lines))
    if len(lines) < 2:
        return WorkPage(lines, (), mark, code)
    lines = [
        part
        for count, run in groupby(_defer_notes(lines), _count_equations)
        for part in _unstack_systems(list(run), count)
    ]
    names = {normalize_name(v.name) for v in problem.variables} | {
        normalize_name(problem.objective_name)
    }
    displays = [Display(*found, form) for found, form in find_systems(lines, names, mark)]
    taken = {k for display in displays for k in display.lines}
    height = len(problem.constraints) + 1
    bounds = set(_find_bounds(lines))
    for grid in find_word_grids(lines, taken | bounds, mark):
        form: Form = "matrix" if grid.strips[0].line.block < 0 else "grid"
        displays += [Display(*found, form) for found in read_tableaux(grid, height, mark)]
    displays.sort(key=lambda display: display.lines.start)
    displays = _join_parts(displays, partial(_join_below, height=height), bounds)
    return WorkPage(lines, _join_parts(displays, _join_beside, bounds), mark, code)


def _check_limits(lines: Sequence[Line]) -> None:
    strings = [line.text.string for line in lines]
    for count, limit, what in (
        (len(strings), MAX_LINES, "lines"),
        (max(map(len, strings), default=0), MAX_LINE_LENGTH, "characters on one line"),
        (len(re.findall("[0-9]+", " ".join(strings)[:999_999])), MAX_NUMBERS, "numbers"),
    ):
        if count > limit:
            cause = f"it has more than the limit of {limit} {what}"
            raise OverLimit(cause, "mark it yourself", lines[0].text.source.name)


def _unfold_matrices(line: Line, block: int) -> Iterator[Line]:
    """A matrix becomes the rows of a table, in a block below zero. A vector stays on its line."""
    text, done, count = line.text, 0, 0
    for found in _MATRIX.finditer(text.string):
        inside = text.part(*found.span(found.lastindex or 0))
        ends = re.finditer(r"; |\] ?,? ?\[", inside.string)
        rows = [
            list(row.split(comma.span() for comma in re.finditer(", ?(?<![0-9],)|, ", row.string)))
            for row in inside.split(end.span() for end in ends)
        ]
        if min(len(rows), len(rows[0])) < 2:
            continue
        if (before := text.part(done, found.start()).strip()).string:
            yield line._replace(text=before, cells=())
        done, count = found.end(), count + 1
        for row in rows:
            cells = [
                Cell(x.strip("[] "), k, k + 1) for k, x in enumerate(row) if x.string.strip("[] ")
            ]
            if cells:
                yield Line("table", join_cells(cells), block * 100 - count % 100, tuple(cells))
    rest: Text = text.part(done).strip()
    if not done:
        yield line
    elif rest.string:
        yield line._replace(text=rest, cells=())


def _unfold_drawn(lines: Sequence[Line]) -> Iterator[Line]:
    """Named matrices between tall brackets, which may stand side by side."""
    done = 0
    for count, group in groupby(lines, lambda line: len(_DRAWN.findall(line.text.string))):
        run = list(group)
        done += len(run)
        tops = sum("⎡" in line.text.string for line in run)
        if not (count and tops == 1 and any(re.search("= [⎡⎢⎣]", x.text.string) for x in run)):
            yield from run
            continue
        # The matrices' rows alternate with what stands between them.
        pieces = [
            list(line.text.split(x.span() for x in re.finditer("[⎡⎢⎣⎤⎥⎦]", line.text.string)))
            for line in run
        ]
        for k, column in enumerate(zip(*pieces, strict=False)):
            for line, text in zip(run, (text.strip() for text in column), strict=True):
                entries = text.split(gap.span() for gap in re.finditer("  +", text.string))
                if text.string and k % 2:
                    cells = tuple(Cell(x, j, j + 1) for j, x in enumerate(entries))
                    yield Line("table", text, -100 * (MAX_LINES + done) - k, cells)
                elif text.string:
                    yield line._replace(text=text, cells=())


def _defer_notes(lines: Sequence[Line]) -> Iterator[Line]:
    """`→ x1 = 4` beside a dictionary comes between two of its rows, and is put after them."""
    labels: set[str] = set()
    notes: list[Line] = []
    for line in lines:
        found = re.match(r"(\w+) *=", line.text.string)
        label = found[1] if found else ""
        if labels and _NOTE.fullmatch(line.text.string):
            notes.append(line)
            continue
        if not label or label in labels:
            yield from notes
            labels, notes = set(), []
        labels |= {label} - {""}
        yield line
    yield from notes


def _find_equations(line: Line) -> list[int]:
    """The cells that open an equation for one variable."""
    texts = [cell.text.string for cell in line.cells]
    return [k for k in range(len(texts)) if _EQUATION.match(" ".join(texts[k : k + 2]))]


def _count_equations(line: Line) -> int:
    return len(_find_equations(line)) if line.text.string.count("=") > 1 else 0


def _unstack_systems(lines: Sequence[Line], count: int) -> Iterator[Line]:
    """Dictionaries that are set side by side are put one after the other."""
    if count < 2 or len(lines) < 2:
        yield from lines
        return
    for k in range(count):
        for line in lines:
            starts = [0, *_find_equations(line)[1:], len(line.cells)]
            cells = line.cells[starts[k] : starts[k + 1]]
            yield line._replace(text=join_cells(cells), cells=cells, block=line.block * 100 + k)


def _find_bounds(lines: Sequence[Line]) -> Iterator[int]:
    """The last part of a tall tableau may hold only its headings and the variables' bounds."""
    for _, block in groupby(range(len(lines)), lambda k: lines[k].block):
        own = [k for k in block if lines[k].cells]
        if 1 < len(own) < 5:
            labels = [read_word(lines[k].cells[0].text.string, "").name for k in own]
            under = labels[1 + (labels[0] == "cj") :]
            yield from own if under and all("bounds" in look_up_answer(x) for x in under) else ()


def _join_parts(displays: Sequence[Display], join: Joiner, bounds: set[int]) -> list[Display]:
    """A tableau that is too tall or too wide for the page is set in several parts."""
    joined: list[Display] = []
    for display in displays:
        last = joined[-1] if joined else None
        is_next = last and last.form == display.form == "grid"
        is_next = (
            last and is_next and len({*range(last.lines.stop, display.lines.start)} - bounds) < 3
        )
        if last and is_next and (whole := join(last.tableau, display.tableau)):
            joined[-1] = Display(range(last.lines.start, display.lines.stop), whole, "grid")
        else:
            joined.append(display)
    return joined


def _join_below(top: WrittenTableau, rest: WrittenTableau, height: int) -> WrittenTableau | None:
    # The row c_j - z_j alone has nothing under the costs or the right-hand side.
    if {row.label for row in rest.rows} <= {*COST_ROWS} and {*rest.heads} < {*top.heads} - {""}:
        by_head = ((x, dict(zip(rest.heads, cells, strict=True))) for x, cells in rest.rows)
        rows = (WrittenRow(x, tuple(map(cells.get, top.heads))) for x, cells in by_head)
        rest = rest._replace(heads=top.heads, rows=tuple(rows))
    own = [row for row in rest.rows if row.label != "cj"]
    above, below = ({row.label for row in rows} for rows in (top.rows, own))
    is_same = top.heads == rest.heads or (len(top.heads) == len(rest.heads) and not any(rest.heads))
    objectives = sum(any(map(is_objective_name, labels)) for labels in (above, below))
    is_short = len(top.rows) < height or (
        len(top.rows) > 15 and not is_objective_name(top.rows[-1].label)
    )
    if not (is_same and is_short) or (above & below) - {""} or objectives > 1:
        return None
    shift = len(top.rows) - len(rest.rows) + len(own)
    ratios = (r._replace(row=r.row and r.row + shift) for r in rest.ratios)
    return top._replace(rows=(*top.rows, *own), ratios=(*top.ratios, *ratios))


def _join_beside(left: WrittenTableau, rest: WrittenTableau) -> WrittenTableau | None:
    own = [k for k, head in enumerate(rest.heads) if head != "cB"]
    if left.rows[0].label == "cj" != rest.rows[0].label:
        rest = rest._replace(
            rows=(WrittenRow("cj", (None,) * len(rest.heads)), *rest.rows),
            ratios=tuple(r._replace(row=r.row and r.row + 1) for r in rest.ratios),
        )
    # The row c_j - z_j has nothing under the right-hand side.
    if len(rest.rows) == len(left.rows) - 1 and left.rows[-1].label in ("cj-zj", "zj-cj"):
        rest = rest._replace(
            rows=(*rest.rows, WrittenRow(left.rows[-1].label, (None,) * len(rest.heads)))
        )
    labels = [[row.label for row in part.rows] for part in (left, rest)]
    heads = [rest.heads[k] for k in own]
    if (
        labels[1] not in (labels[0], [*labels[0][:-1], ""])
        or not all(heads)
        or not all(left.heads)
        or set(heads) & set(left.heads)
    ):
        return None
    rows = (
        row._replace(cells=(*row.cells, *(more.cells[k] for k in own)))
        for row, more in zip(left.rows, rest.rows, strict=True)
    )
    return left._replace(
        heads=(*left.heads, *heads), rows=tuple(rows), ratios=(*left.ratios, *rest.ratios)
    )
