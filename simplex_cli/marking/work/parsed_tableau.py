"""Divides a written tableau into its parts: constraint rows, objective rows and right-hand side."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence, Set
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from simplex_cli.handins.row_words import is_objective_name, is_rhs_name
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.work import WrittenCell, WrittenTableau

# The right-hand side's key among a line's cells. As an index, it is a dense row's last place.
RHS = -1

_ARTIFICIAL = re.compile("[aAR]|(?:[a-zA-Z]|xbar)[0-9]+")
_BLANK, _UNIT = WrittenCell(ZERO), WrittenCell(ONE)


class SignedCell(NamedTuple):
    """A number of an equation. `sign` is -1 for a dictionary's terms, which have changed sides."""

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
    # Keyed by the index into `ParsedTableau.names`; after `place_cells`, by the engine's column.
    cells: Mapping[int, SignedCell]
    # Its cells in the columns of z or w, and in the column c_B.
    z: Sequence[SignedCell] = ()
    basic_cost: SignedCell | None = None
    # Once placed, the column that the label names.
    basic: int | None = None


class Arrangement(NamedTuple):
    """What must stay the same from one tableau to the next, where headings do not say it."""

    rhs_first: bool
    objective_first: bool
    # -1 if the terms of a condensed table have the signs that a dictionary gives them.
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

    def map_lines(self, change: Callable[[ParsedLine], ParsedLine]) -> "ParsedTableau":
        body, objectives = list(map(change, self.body)), list(map(change, self.objectives))
        return self._replace(body=body, objectives=objectives)


def list_parses(written: WrittenTableau, known: Set[str], z_name: str) -> Iterator[ParsedTableau]:
    """Yields each way to divide it, the likeliest first. The `known` names are those of columns."""

    def is_objective(name: str) -> bool:
        word = name.lstrip("-").rstrip("'")
        return name not in known and (is_objective_name(word) or word in (z_name, "cj"))

    def is_z(k: int) -> bool:
        """Whatever its heading, the objective's own column has its one entry in that row."""
        filled = [row.label for row in written.rows if (row.cells[k] or _BLANK).value]
        is_unit = k == numeric[0] and len(filled) == 1 and is_objective(filled[0])
        return is_objective(heads[k]) or (is_unit and heads[k] not in known)

    heads, margins = written.heads, _find_margin_rows(written)
    numeric = [k for k, head in enumerate(heads) if head.lower() != "cb" or head in known]
    rows = [i for i in range(len(written.rows)) if i not in margins.values()]
    labels, variables = [written.rows[i].label for i in rows], {*known, *heads} - {""}
    likely = list(map(is_objective, labels))
    for rhs in _list_rhs_columns(written, numeric, known):
        rest = [k for k in numeric if k != rhs]
        for z in _list_z_columns(written, rest, list(filter(is_z, rest))):
            z_heads = {heads[k].lstrip("-") for k in z} - {""}
            basic = [x in variables and x.lstrip("-") not in z_heads for x in labels]
            for objectives in _list_objective_rows(labels, basic, likely):
                parts = rhs, z, rest, rows, [rows[i] for i in objectives], margins
                parsed = _assemble(written, *parts, sign=-1 if written.dictionary else 1)
                yield parsed
                if parsed.condensed and not written.dictionary:
                    # The table of a Jordan exchange holds a dictionary's coefficients.
                    yield _assemble(written, *parts, sign=-1)
                yield from _add_implied_artificials(parsed, known)


def _find_margin_rows(written: WrittenTableau) -> dict[str, int]:
    """Finds the rows c_j and z_j, where they only stand beside the objective's row."""
    margins = {x.lower(): i for i, (x, _) in enumerate(written.rows) if x.lower() in ("cj", "zj")}
    if margins.get("zj") == len(written.rows) - 1:
        del margins["zj"]
    if all(row.label in written.heads for row in written.rows if row.label != "cj"):
        # French courses call the row of reduced costs c_j.
        margins.pop("cj", None)
    return margins


def _add_implied_artificials(parsed: ParsedTableau, known: Set[str]) -> Iterator[ParsedTableau]:
    """An artificial never comes back, so some books give it a row and no column."""
    labels = [line.label for line in parsed.body]
    implied = [x for x in labels if x not in parsed.names and x not in known]

    def extend(old: ParsedLine) -> ParsedLine:
        units = (SignedCell(_UNIT if x == old.label else _BLANK, 1, old.row) for x in implied)
        return old._replace(cells={**old.cells, **dict(enumerate(units, len(parsed.names)))})

    if 0 < len(implied) < len(labels) and all(map(_ARTIFICIAL.fullmatch, implied)):
        yield parsed.map_lines(extend)._replace(names=(*parsed.names, *implied))


def _list_rhs_columns(written: WrittenTableau, numeric: list[int], known: Set[str]) -> list[int]:
    """The right-hand side is the one column that is headed so, or else the last or the first."""
    heads = written.heads
    if written.dictionary:
        return [heads.index("") if "" in heads else len(heads)]
    named = [k for k in numeric if is_rhs_name(heads[k]) and heads[k] not in known]
    labels = {row.label for row in written.rows if not is_objective_name(row.label)} - {""}
    ends = [k for k in dict.fromkeys(numeric[-1:] + numeric[:1]) if heads[k] not in labels]
    free = [k for k in ends if heads[k] not in known]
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
    """There are one or two. They are found by their labels, or else tried at the top and foot."""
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
    rest: Sequence[int],
    rows: Sequence[int],
    objectives: Sequence[int],
    margins: Mapping[str, int],
    sign: int,
) -> ParsedTableau:
    heads = written.heads
    kept, body = [k for k in rest if k not in z], [i for i in rows if i not in objectives]
    names = [heads[k] or f"#{place}" for place, k in enumerate(kept)]
    condensed = written.dictionary or _is_condensed(written, names, body, kept)
    if condensed:
        # Such a table may head its columns -x1, -x2, and label its rows -s1, -s2.
        names = [x.removeprefix("-") for x in (*names, *(written.rows[i].label for i in body))]
    basic_costs = [k for k in range(len(heads)) if k not in (rhs, *rest)][:1]

    def parse_line(i: int) -> ParsedLine:
        label, own = written.rows[i]

        def locate(k: int, sign: int = 1) -> SignedCell:
            return SignedCell(own[k] or _BLANK, sign, i + 1, k + 1)

        cells = {place: locate(k, sign) for place, k in enumerate(kept)}
        if rhs == len(heads):
            cells[RHS] = SignedCell(_BLANK, 1, i + 1)
        elif own[rhs] or i in body or written.dictionary:
            cells[RHS] = locate(rhs)
        for place, other in enumerate(body if condensed else (), start=len(kept)):
            cells[place] = SignedCell(_UNIT if other == i else _BLANK, 1, i + 1)
        cost = next((locate(k) for k in basic_costs if own[k]), None)
        label = label.removeprefix("-") if condensed and i in body else label
        return ParsedLine(label, i + 1, cells, list(map(locate, z)), cost)

    costs, zj = (parse_line(margins[word]) if word in margins else None for word in ("cj", "zj"))
    lines, goals = list(map(parse_line, body)), list(map(parse_line, objectives))
    if zj and RHS in zj.cells and RHS not in goals[-1].cells:
        goals[-1] = goals[-1]._replace(cells={**goals[-1].cells, RHS: zj.cells[RHS]})
    order = Arrangement(rhs < min(kept, default=0), objectives[0] < min(body, default=0), sign)
    return ParsedTableau(
        tuple(names), lines, goals, order, condensed, written.dictionary, costs, zj
    )


def _is_condensed(
    table: WrittenTableau, names: list[str], body: list[int], kept: list[int]
) -> bool:
    """Tells whether the rows are labelled by basic variables that have no column."""
    labels = [table.rows[i].label for i in body]
    if not all(labels) or set(labels) & set(names):
        return False
    if not any(labels == [f"{letter}{k + 1}" for k in range(len(body))] for letter in "LRE"):
        return True
    # L1, L2, ... only number the rows if each row has a unit column.
    filled = [[i for i in body if (table.rows[i].cells[k] or _BLANK).value] for k in kept]
    return not (body and all([i] in filled for i in body))


def place_cells(
    parsed: ParsedTableau, columns: Mapping[str, int], bounded: bool
) -> ParsedTableau | None:
    """Keys the cells by the engine's columns. Gives None if a name is unknown or stands twice."""

    def find_column(name: str) -> int | None:
        return columns.get(name, columns.get(name.rstrip("'")) if bounded else None)

    def place(old: ParsedLine) -> ParsedLine:
        cells = {keys[k]: entry for k, entry in old.cells.items()}
        return old._replace(cells=cells, basic=find_column(old.label))

    order = tuple(j for j in map(find_column, parsed.names) if j is not None)
    if len(set(order)) < len(parsed.names):
        return None
    keys = (*order, RHS)
    primed = frozenset(j for x, j in zip(parsed.names, order, strict=True) if x not in columns)
    costs, zj = (line and place(line) for line in (parsed.costs, parsed.zj_row))
    return parsed.map_lines(place)._replace(costs=costs, zj_row=zj, columns=order, primed=primed)


def add_empty_columns(parsed: ParsedTableau, columns: Collection[int]) -> ParsedTableau:
    """A dictionary does not write a variable that has no term."""

    def extend(old: ParsedLine) -> ParsedLine:
        blanks = dict.fromkeys(columns, SignedCell(_BLANK, -1, old.row))
        return old._replace(cells={**old.cells, **blanks})

    return parsed.map_lines(extend)._replace(columns=(*parsed.columns, *columns))
