"""Arrangements that every writer needs, whatever it measures in."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_cli.document.blocks import Column, LabelledMatrix, System, SystemLine, Table
from simplex_cli.document.inline import Inline, Marked, Phrase, Sum, phrase

# In a grid, a system's line has these cells before its terms (lead, left), two for each term
# (sign, rest), and these after them (right, label, remark).
CELLS_BEFORE, CELLS_AFTER = 2, 3


class Slot(NamedTuple):
    """One term of a system's line: the sign that stands apart, and the rest."""

    sign: str
    term: Inline


def column_blocks(table: Table, widths: Sequence[int], room: int) -> list[list[int]]:
    """The columns in runs that fit the room, each led by the labels. None is ever narrowed."""
    labels = list(range(table.labels))

    def width(columns: list[int]) -> int:
        return sum(widths[j] for j in columns)

    groups: list[list[int]] = []
    for j in range(table.labels, len(table.columns)):
        if groups and table.columns[j].joined and width([*labels, *groups[-1], j]) <= room:
            groups[-1].append(j)
        else:
            groups.append([j])
    blocks = [labels.copy()]
    for group in groups:
        if width(blocks[-1] + group) > room and blocks[-1] != labels:
            blocks.append(labels.copy())
        blocks[-1] += group
    return blocks


def all_rows(table: Table) -> list[Sequence[Inline]]:
    return [*table.over, table.header, *table.top, *table.body, *table.footer]


def row_groups(table: Table, block: Sequence[int]) -> list[list[int]]:
    """The positions in `all_rows` of the rows that these columns show, in the groups rules part.

    The first group is the heading. A row beside the body is left out where it has only its label.
    """
    rows = all_rows(table)
    header = len(table.over)
    body = header + 1 + len(table.top)
    footer = body + len(table.body)

    def filled(start: int, end: int) -> list[int]:
        shown = block[table.labels :]
        return [i for i in range(start, end) if any(rows[i][j] != "" for j in shown)]

    groups = [filled(header + 1, body), list(range(body, footer)), filled(footer, len(rows))]
    return [[*filled(0, header), header], *filter(None, groups)]


def ruled_before(table: Table, block: Sequence[int]) -> list[bool]:
    """For each of these columns. The rule after the labels comes with them into every block."""
    return [
        bool(k) and table.columns[table.labels if k == table.labels else j].ruled
        for k, j in enumerate(block)
    ]


def bands(widths: Sequence[int], room: int) -> list[list[int]]:
    """Items in runs that fit the room. One that is too wide stands alone."""
    runs: list[list[int]] = []
    for k, width in enumerate(widths):
        if runs and sum(widths[j] for j in runs[-1]) + width <= room:
            runs[-1].append(k)
        else:
            runs.append([k])
    return runs


def as_table(matrix: LabelledMatrix) -> Table:
    """A matrix that is too large to stand whole, with its rows and columns numbered."""
    width = len(matrix.rows[0])
    return Table(
        [Column(), Column(ruled=True), *[Column()] * (width - 1)],
        [matrix.name, *map(str, range(1, width + 1))],
        [[str(i), *row] for i, row in enumerate(matrix.rows, start=1)],
    )


def run_on(line: SystemLine) -> Phrase:
    """The line as running text, without its lead, for a system too wide to stand in columns."""
    remark = line.remark and phrase("; ", line.remark)
    label = line.label and f"{line.label}: "
    return phrase(label, line.left, " ", line.terms, line.right and " ", line.right, remark)


def used_order(system: System) -> list[str | None]:
    """The places that hold a term in some line."""
    used = {name for line in system.lines for _, name in line.terms.terms}
    return [name for name in system.order if name in used] or [None]


def entering_cell(system: System, order: Sequence[str | None]) -> int | None:
    """Which of a line's cells holds the entering variable's term."""
    if system.entering is None or system.entering not in order:
        return None
    return CELLS_BEFORE + 2 * order.index(system.entering) + 1


def unmarked_remark(line: SystemLine) -> Inline:
    """In TeX, a frame round the least ratio would pass for a second pivot."""
    return line.remark.content if isinstance(line.remark, Marked) else line.remark


def slots(system: System, line: SystemLine, order: Sequence[str | None]) -> Iterator[Slot | None]:
    """The terms by place. A line opens with no plus, and a sum of no terms is a last 0."""
    coefficients = {name: a for a, name in line.terms.terms}
    opening = True
    for place, name in enumerate(order):
        a = coefficients.get(name)
        if a is None:
            yield Slot("", line.terms) if not coefficients and place == len(order) - 1 else None
            continue
        bare = place == 0 or (opening and a >= 0)
        term: Inline = Sum(((a if bare else abs(a), name),))
        if name is not None and name == system.entering:
            term = Marked("pivot" if line.leaving else "entering", term)
        elif line.leaving:
            term = Marked("leaving", term)
        yield Slot("" if bare else "+" if a >= 0 else "-", term)
        opening = False
