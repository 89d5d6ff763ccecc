"""How tables, systems and matrices are arranged. Each writer brings its own cells and widths."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import Literal, TypeVar

from simplex_cli.document.blocks import Column, LabelledMatrix, System, SystemLine, Table
from simplex_cli.document.inline import Inline, Marked, Phrase, Sum, Symbol, formula, phrase

_Cell = TypeVar("_Cell")
ColumnKind = Literal["lead", "left", "sign", "term", "right", "label", "remark"]
# A cell of the kind "sign" is one of these keys. A writer may set it as the formula instead.
SIGN_FORMULAS: dict[Inline, Inline] = {"": "", "+": formula("+"), "-": formula("-")}


def list_rows(table: Table) -> list[Sequence[Inline]]:
    return [*table.over, table.header, *table.top, *table.body, *table.footer]


def split_columns(table: Table, widths: Sequence[int], room: int) -> list[list[int]]:
    """Divide the columns into blocks that fit the room. Each block opens with the labels."""
    labels = list(range(table.labels))

    def fits(columns: list[int]) -> bool:
        return sum(widths[j] for j in columns) <= room

    groups: list[list[int]] = []
    for j in range(table.labels, len(table.columns)):
        if groups and table.columns[j].joined and fits([*labels, *groups[-1], j]):
            groups[-1].append(j)
        else:
            groups.append([j])
    blocks = [labels.copy()]
    for group in groups:
        if not fits(blocks[-1] + group) and blocks[-1] != labels:
            blocks.append(labels.copy())
        blocks[-1] += group
    return blocks


def group_rows(table: Table, block: Sequence[int]) -> list[list[int]]:
    """Group the rows that a block shows, by their positions in `list_rows`.

    A rule stands between two groups, and the first group is the heading. A row outside the body is
    left out if it has only its label in this block.
    """
    rows = list_rows(table)
    header = len(table.over)
    body = header + 1 + len(table.top)
    footer = body + len(table.body)

    def list_filled(start: int, end: int) -> list[int]:
        shown = block[table.labels :]
        return [i for i in range(start, end) if any(rows[i][j] != "" for j in shown)]

    top, bottom = list_filled(header + 1, body), list_filled(footer, len(rows))
    groups = filter(None, [top, list(range(body, footer)), bottom])
    return [[*list_filled(0, header), header], *groups]


def list_rules(table: Table, block: Sequence[int]) -> list[bool]:
    """Say which columns have a rule before them. Every block repeats the one after the labels."""
    return [
        k > 0 and table.columns[table.labels if k == table.labels else j].ruled
        for k, j in enumerate(block)
    ]


def pack_lines(widths: Sequence[int], room: int) -> list[list[int]]:
    """Put items side by side in lines that fit the room. One that is too wide stands alone."""
    lines: list[list[int]] = []
    for k, width in enumerate(widths):
        if lines and sum(widths[j] for j in lines[-1]) + width <= room:
            lines[-1].append(k)
        else:
            lines.append([k])
    return lines


def tabulate_matrix(matrix: LabelledMatrix) -> Table:
    """A matrix that is too large for brackets becomes a table with numbered rows and columns."""
    width = len(matrix.rows[0])
    return Table(
        [Column(), Column(ruled=True), *[Column()] * (width - 1)],
        [matrix.name, *map(str, range(1, width + 1))],
        [[str(i), *row] for i, row in enumerate(matrix.rows, start=1)],
    )


class SystemGrid:
    """A system in columns, with like terms under one another.

    Each variable has one column for its sign and one for the rest of its term. A writer leaves out
    the columns that it finds empty.
    """

    def __init__(self, system: System) -> None:
        self.system = system
        used = {name for line in system.lines for _, name in line.terms.terms}
        # These are the variables that have a term in some line. None stands for the constants.
        self.order = [name for name in system.order if name in used] or [None]
        pair: list[ColumnKind] = ["sign", "term"]
        self.kinds: list[ColumnKind] = ["lead", "left"]
        self.kinds += [*pair * len(self.order), "right", "label", "remark"]
        # A rule ends before this column, which holds the labels.
        self.rule_end = len(self.kinds) - 2
        # This column holds the entering variable's terms.
        self.entering = None if system.entering is None else self.find_column(system.entering)

    def find_column(self, name: str | None) -> int | None:
        """Find the column of a variable's terms, if it has any."""
        return self.kinds.index("term") + 2 * self.order.index(name) if name in self.order else None

    def align(self, column: int) -> Literal["left", "right"]:
        return "right" if self.kinds[column] in ("left", "sign", "term") else "left"

    def build_rows(self, build_cell: Callable[[Inline, ColumnKind], _Cell]) -> list[list[_Cell]]:
        rows = []
        for line in self.system.lines:
            terms = [cell for pair in split_terms(self.system, line, self.order) for cell in pair]
            label = line.label and f"({line.label})"
            cells = [line.lead, line.left, *terms, line.right, label, line.remark]
            rows.append(list(map(build_cell, cells, self.kinds)))
        return rows


def split_terms(
    system: System, line: SystemLine, order: Sequence[str | None]
) -> Iterator[tuple[str, Inline]]:
    """Give the sign and the rest of each variable's term, or two blanks if the line has none.

    A line never opens with a plus. A sum of no terms is a 0 in the last place.
    """
    coefficients = {name: a for a, name in line.terms.terms}
    is_first = True
    for place, name in enumerate(order):
        a = coefficients.get(name)
        if a is None:
            yield "", line.terms if not coefficients and place == len(order) - 1 else ""
            continue
        sign = "" if place == 0 or (is_first and a >= 0) else "+" if a >= 0 else "-"
        term = _build_term(line, abs(a) if sign else a, name)
        if name is not None and name == system.entering:
            term = Marked("pivot" if line.leaving else "entering", term)
        elif line.leaving:
            term = Marked("leaving", term)
        yield sign, term
        is_first = False


def _build_term(line: SystemLine, a: Fraction, name: str | None) -> Inline:
    if name not in line.factors:
        return Sum(((a, name),))
    minus = formula("negate") if a < 0 else formula()
    variable = formula() if name is None else formula(" ", Symbol(name))
    return formula(*minus.parts, *line.factors[name].parts, *variable.parts)


def join_terms(system: System, line: SystemLine) -> list[Inline]:
    terms: list[Inline] = []
    for sign, term in split_terms(system, line, [name for _, name in line.terms.terms]):
        terms += [" ", SIGN_FORMULAS[sign], " ", term] if sign else [term]
    return terms


def join_line(line: SystemLine, terms: Sequence[Inline] = ()) -> Phrase:
    """Set a line, without its lead, as running text. Any `terms` stand in for the line's own."""
    if line.factors and not terms:
        terms = join_terms(System((), ()), line)
    label = line.label and f"{line.label}: "
    right = line.right and phrase(" ", line.right)
    remark = line.remark and phrase("; ", line.remark)
    return phrase(label, line.left, " ", *(terms or [line.terms]), right, remark)
