"""A written tableau by its parts: which row is an objective, which column the rhs."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from simplex_cli.handins.row_words import is_objective_name, is_rhs_name
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.work import WrittenCell, WrittenTableau

# The right-hand side's key among a line's cells. As an index, it is a dense row's last place.
RHS = -1

_ARTIFICIAL = re.compile("[aAR]|(?:[a-zA-Z]|xbar)[0-9]+")
_BLANK = WrittenCell(ZERO)


class SignedCell(NamedTuple):
    """A number of an equation. A dictionary's terms stand on its other side, so `sign` is -1."""

    cell: WrittenCell
    sign: int = 1
    # Where it stands, from 1. A number that is implied and not written has no column.
    row: int | None = None
    column: int | None = None

    @property
    def value(self) -> Fraction:
        return self.cell.value if self.sign > 0 else -self.cell.value

    @property
    def m(self) -> Fraction:
        return self.cell.m if self.sign > 0 else -self.cell.m


class ParsedLine(NamedTuple):
    label: str
    row: int
    # By the position of the column's name in `Sheet.names`; once placed, by the tableau's column.
    cells: Mapping[int, SignedCell]
    z: Sequence[SignedCell] = ()
    basic_cost: SignedCell | None = None
    # Once placed, the column that the label names.
    basic: int | None = None


class Arrangement(NamedTuple):
    """What must stay the same from one tableau to the next, where headings do not say it."""

    rhs_first: bool
    objective_first: bool
    # That of the terms of a condensed table: -1 if they stand as a dictionary has them.
    sign: int


class ParsedTableau(NamedTuple):
    names: tuple[str, ...]
    body: Sequence[ParsedLine]
    objectives: Sequence[ParsedLine]
    arrangement: Arrangement
    # The basic columns are implied, so no row can be at another scale.
    condensed: bool
    dictionary: bool
    # The rows c_j and z_j.
    costs: ParsedLine | None = None
    zj_row: ParsedLine | None = None
    # Once placed: the columns from left to right, and those written as u - x.
    columns: tuple[int, ...] = ()
    primed: frozenset[int] = frozenset()


def parse_tableau(
    written: WrittenTableau, variables: Collection[str], objective: str
) -> Iterator[ParsedTableau]:
    """Each way to read it, the likeliest first. `variables` are names known to be columns."""

    def is_objective(name: str) -> bool:
        word = name.lstrip("-").rstrip("'")
        return name not in variables and (is_objective_name(word) or word in (objective, "cj"))

    heads = written.heads
    numeric = [k for k, head in enumerate(heads) if head.lower() != "cb" or head in variables]
    special = {row.label.lower(): i for i, row in enumerate(written.rows)}
    if special.get("zj") == len(written.rows) - 1:
        del special["zj"]
    if all(row.label in heads for row in written.rows if row.label != "cj"):
        # French courses call the row of reduced costs c_j.
        special.pop("cj", None)
    beside: dict[str, int] = {word: special[word] for word in ("cj", "zj") if word in special}
    rows = [i for i in range(len(written.rows)) if i not in beside.values()]
    labels = [written.rows[i].label for i in rows]
    known = [bool(label) and (label in variables or label in heads) for label in labels]
    likely = [is_objective(label) for label in labels]

    def is_z(k: int) -> bool:
        """Whatever its heading, the objective's own column has its one entry in that row."""
        filled = [row.label for row in written.rows if (row.cells[k] or _BLANK).value]
        is_unit = k == numeric[0] and len(filled) == 1 and is_objective(filled[0])
        return is_objective(heads[k]) or (is_unit and heads[k] not in variables)

    for rhs in _list_rhs_columns(written, numeric, variables):
        rest = [k for k in numeric if k != rhs]
        for z in _list_z_columns(written, rest, list(filter(is_z, rest))):
            kept = [k for k in rest if k not in z]
            z_heads = {heads[k].lstrip("-") for k in z} - {""}
            basic = [
                is_known and label.lstrip("-") not in z_heads
                for label, is_known in zip(labels, known, strict=True)
            ]
            for objectives in _list_objective_rows(labels, basic, likely):
                parts = rhs, z, kept, rows, [rows[i] for i in objectives], beside
                sheet = _assemble(written, *parts, sign=-1 if written.dictionary else 1)
                yield sheet
                if sheet.condensed and not written.dictionary:
                    # A Jordan exchange's table is a dictionary's coefficients.
                    yield _assemble(written, *parts, sign=-1)
                yield from _add_implied_artificials(sheet, variables)


def _add_implied_artificials(
    sheet: ParsedTableau, variables: Collection[str]
) -> Iterator[ParsedTableau]:
    """An artificial never comes back, so some books give it a row and no column."""
    labels = [line.label for line in sheet.body]
    implied = [x for x in labels if x not in sheet.names and x not in variables]
    if not 0 < len(implied) < len(labels) or not all(map(_ARTIFICIAL.fullmatch, implied)):
        return

    def line(old: ParsedLine) -> ParsedLine:
        units = (
            SignedCell(WrittenCell(ONE) if x == old.label else _BLANK, 1, old.row) for x in implied
        )
        return old._replace(cells={**old.cells, **dict(enumerate(units, len(sheet.names)))})

    yield sheet._replace(
        names=(*sheet.names, *implied),
        body=list(map(line, sheet.body)),
        objectives=list(map(line, sheet.objectives)),
    )


def _list_rhs_columns(
    written: WrittenTableau, numeric: list[int], variables: Collection[str]
) -> list[int]:
    heads = written.heads
    if written.dictionary:
        return [heads.index("") if "" in heads else len(heads)]
    named = [k for k in numeric if is_rhs_name(heads[k]) and heads[k] not in variables]
    labels = {row.label for row in written.rows if not is_objective_name(row.label)} - {""}
    ends = [k for k in dict.fromkeys(numeric[-1:] + numeric[:1]) if heads[k] not in labels]
    free = [k for k in ends if heads[k] not in variables]
    return named if len(named) == 1 else free or [k for k in ends if not heads[k][-1].isdigit()]


def _list_z_columns(
    written: WrittenTableau, rest: list[int], named: list[int]
) -> list[Sequence[int]]:
    """A slack may be called w or z too, so each such head is tried both ways."""
    if written.dictionary:
        return [()]
    if not any(written.heads[k] for k in rest):
        return [(), rest[-1:], rest[:1]]
    return [z for size in (2, 1, 0) for z in combinations(named[:4], size)]


def _list_objective_rows(
    labels: list[str], basic: list[bool], likely: list[bool]
) -> list[Sequence[int]]:
    count = len(labels)
    others = [i for i in range(count) if not basic[i]]
    named = [i for i in others if likely[i]]
    if 1 <= len(others) <= 2 and any(basic) and all(likely[i] or not labels[i] for i in others):
        return [others]
    ends = [[count - 1], [0], [count - 2, count - 1], [0, 1], [0, count - 1]]
    guesses = [tuple(rows) for rows in (named, others, *ends) if 1 <= len(set(rows)) <= 2]
    return [rows for rows in dict.fromkeys(guesses) if all(0 <= i < count for i in rows)]


def _assemble(
    written: WrittenTableau,
    rhs: int,
    z: Sequence[int],
    kept: Sequence[int],
    rows: Sequence[int],
    objectives: Sequence[int],
    beside: Mapping[str, int],
    sign: int,
) -> ParsedTableau:
    heads = written.heads
    body = [i for i in rows if i not in objectives]
    labels = [written.rows[i].label for i in body]
    names = [heads[k] or f"#{place}" for place, k in enumerate(kept)]
    condensed = written.dictionary or (
        all(labels) and not set(labels) & set(names) and not _has_numbered_rows(written, body, kept)
    )
    if condensed:
        # Such a table may head its columns -x1, -x2, and label its rows -s1, -s2.
        names = [name.removeprefix("-") for name in (*names, *labels)]
    basic_cost = next((k for k in range(len(heads)) if k not in (rhs, *z, *kept)), None)

    def line(i: int) -> ParsedLine:
        label, written_cells = written.rows[i]

        def entry(k: int, sign: int = 1) -> SignedCell:
            return SignedCell(written_cells[k] or _BLANK, sign, i + 1, k + 1)

        cells = {place: entry(k, sign) for place, k in enumerate(kept)}
        if rhs == len(heads):
            cells[RHS] = SignedCell(_BLANK, 1, i + 1)
        elif written_cells[rhs] or i in body or written.dictionary:
            cells[RHS] = entry(rhs)
        for place, other in enumerate(body if condensed else (), start=len(kept)):
            cells[place] = SignedCell(WrittenCell(ONE) if other == i else _BLANK, 1, i + 1)
        has_cost = basic_cost is not None and written_cells[basic_cost]
        cost = entry(basic_cost) if basic_cost is not None and has_cost else None
        label = label.removeprefix("-") if condensed and i in body else label
        return ParsedLine(label, i + 1, cells, [entry(k) for k in z], cost)

    costs, weighed = (line(beside[word]) if word in beside else None for word in ("cj", "zj"))
    goals = list(map(line, objectives))
    if weighed and RHS in weighed.cells and RHS not in goals[-1].cells:
        goals[-1] = goals[-1]._replace(cells={**goals[-1].cells, RHS: weighed.cells[RHS]})
    shape = Arrangement(rhs < min(kept, default=0), objectives[0] < min(body, default=0), sign)
    lines = list(map(line, body))
    return ParsedTableau(
        tuple(names), lines, goals, shape, condensed, written.dictionary, costs, weighed
    )


def _has_numbered_rows(written: WrittenTableau, body: Sequence[int], kept: Sequence[int]) -> bool:
    """Rows labelled L1, L2 or 1, 2 are numbered, not named for variables that have no column."""
    labels = [written.rows[i].label for i in body]
    if not any(labels == [f"{letter}{k + 1}" for k in range(len(body))] for letter in "LRE"):
        return False
    filled = [[i for i in body if (written.rows[i].cells[k] or _BLANK).value] for k in kept]
    return bool(body) and all([i] in filled for i in body)


def place_cells(
    sheet: ParsedTableau, columns: Mapping[str, int], substitutes: bool
) -> ParsedTableau | None:
    """With its cells under the tableau's own columns. None if a name is unknown or stands twice."""

    def column(name: str) -> int | None:
        return columns.get(name, columns.get(name.rstrip("'")) if substitutes else None)

    order = tuple(j for j in map(column, sheet.names) if j is not None)
    if len(set(order)) < len(sheet.names):
        return None
    keys = (*order, RHS)

    def line(old: ParsedLine) -> ParsedLine:
        cells = {keys[place]: entry for place, entry in old.cells.items()}
        return old._replace(cells=cells, basic=column(old.label))

    return sheet._replace(
        body=list(map(line, sheet.body)),
        objectives=list(map(line, sheet.objectives)),
        costs=sheet.costs and line(sheet.costs),
        zj_row=sheet.zj_row and line(sheet.zj_row),
        columns=order,
        primed=frozenset(
            j for name, j in zip(sheet.names, order, strict=True) if name not in columns
        ),
    )


def add_empty_columns(sheet: ParsedTableau, columns: Collection[int]) -> ParsedTableau:
    """A dictionary does not write a variable that has no term."""

    def line(old: ParsedLine) -> ParsedLine:
        return old._replace(
            cells={**old.cells, **dict.fromkeys(columns, SignedCell(_BLANK, -1, old.row))}
        )

    if not columns:
        return sheet
    body, objectives = list(map(line, sheet.body)), list(map(line, sheet.objectives))
    return sheet._replace(body=body, objectives=objectives, columns=(*sheet.columns, *columns))
