"""A grid as tableaux: their headings, labels and cells, and where each one ends."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.handins.column_roles import ColumnRoles
from simplex_cli.handins.row_words import (
    Word,
    WordLine,
    WordRow,
    is_extra_label,
    is_objective_name,
    is_rhs_name,
    read_ratio,
)
from simplex_cli.handins.sums import INDEXED, SYMBOL, normalize_name
from simplex_cli.handins.word_grids import WordGrid
from simplex_cli.model.errors import Place
from simplex_cli.model.problem import ZERO
from simplex_cli.model.work import Ratio, WrittenCell, WrittenRow, WrittenTableau
from simplex_cli.text.words import look_up, look_up_answer

_ROW_NUMBER = re.compile(r"[LREFZ]?\(?[0-9]{1,2}\)?'*|[IVX]+'*")


class FoundTableau(NamedTuple):
    lines: range
    tableau: WrittenTableau


def read_tableaux(grid: WordGrid, height: int, mark: str) -> Iterator[FoundTableau]:
    """`height` is the count of rows that a tableau of the problem is likely to have."""
    heads = [_read_head([row[k] for row in grid.heads]) for k in range(len(grid.rows[0]))]
    costs = [word.number for word in (grid.costs.words if grid.costs else ()) if word.number]
    if not costs and grid.rows[1:] and (costs := _find_costs_below(grid.rows[0], heads)):
        below = (
            word.name or word.text if word and not word.number else "" for word in grid.rows[0]
        )
        heads = [head or other for head, other in zip(heads, below, strict=True)]
        grid = grid._replace(strips=grid.strips[1:], rows=grid.rows[1:])
    labels = _read_labels(grid.rows, heads)
    starts = _split_stack(grid.strips, labels, heads, height)
    for start, stop in pairwise([0, *starts, len(labels)]):
        table = _TableauReader(heads, grid.rows[start:stop], labels[start:stop], grid.is_exact)
        strip = grid.strips[start]
        written = table.write(() if start else costs, mark, strip.line.text.place())
        if written and set(written.heads) - {"cB"}:
            yield FoundTableau(
                range(strip.at if start else grid.first, grid.strips[stop - 1].at + 1), written
            )


def _read_head(column: Sequence[Word | None]) -> str:
    """The lowest symbol over a column, or else its words."""
    words = [word for word in column if word and word.kind != "blank"]
    # x_B may stand over all the basic columns, and x_N over the rest.
    words = words[1:] if words[1:] and words[0].name in ("xB", "xH", "xN") else words
    symbols = [word.name for word in words if SYMBOL.fullmatch(word.name) or word.name == "cB"]
    return symbols[-1] if symbols else " ".join(word.name or word.text for word in words)


def _find_costs_below(row: WordRow, heads: Sequence[str]) -> list[WrittenCell]:
    """The costs may stand under the variables, on a line that heads the other columns."""
    names = [word.name for word in row if word and word.kind in ("name", "text")]
    is_heading = names[1:] and not any(
        is_objective_name(x) or x in heads for x in names[1:] if x != "cB"
    )
    pairs = zip(heads, row, strict=True)
    is_under = all(
        bool(INDEXED.fullmatch(head)) == bool(word and word.number) for head, word in pairs
    )
    return [word.number for word in row if word and word.number] if is_under and is_heading else []


def _read_labels(rows: Sequence[WordRow], heads: Sequence[str]) -> list[str]:
    """From the column of names that is likeliest to be the basis."""

    def merit(k: int) -> tuple[int, bool, int]:
        names = [word.name for row in rows if (word := row[k]) and word.name]
        likely = sum(name in heads or is_objective_name(name) for name in names)
        symbols = sum(bool(SYMBOL.fullmatch(x)) and not _ROW_NUMBER.fullmatch(x) for x in names)
        return likely + symbols, "basis" in look_up(heads[k]), len(names)

    def read_label(row: WordRow) -> str:
        first, own = next((word.name for word in row if word), ""), row[best]
        if is_extra_label(first) or (is_label and own and own.name):
            return first if is_extra_label(first) or not own else own.name
        # An objective's label may stand a column aside, or span several.
        start = next((k for k, word in enumerate(row) if word and word.number and k > best), 0)
        near = (word.name or word.text for word in row[:start][::-1] if word and not word.number)
        return next((x for x in near if is_objective_name(x) or is_extra_label(x) or x == "zj"), "")

    best = max(range(len(heads)), key=merit)
    numbers = sum(bool((word := row[best]) and word.number and not word.name) for row in rows)
    is_label = merit(best)[2] >= numbers
    return list(map(read_label, rows))


def _split_stack(
    strips: Sequence[WordLine], labels: Sequence[str], heads: Sequence[str], height: int
) -> list[int]:
    """Where each further tableau begins, with no heading before it."""
    count, named = len(labels), [label for label in labels if label]
    starts = [i for i in range(1, count) if strips[i].line.block != strips[i - 1].line.block]
    if starts and min(b - a for a, b in pairwise([0, *starts, count])) >= height:
        return starts
    if count < 2 * height - 1:
        return []
    if not named:
        # A short row of ratios may stand between two tableaux.
        most = max(strip.numbers for strip in strips)
        starts = [i + 1 for i in range(height, count - height) if 2 * strips[i].numbers < most]
        return starts or list(range(height, count, height) if count % height == 0 else ())
    return _split_at_objectives(labels, heads, height) if len(set(named)) < len(named) else []


def _split_at_objectives(labels: Sequence[str], heads: Sequence[str], height: int) -> list[int]:
    # A variable may be called c or w.
    ends = [
        (is_objective_name(x) or x == "zj" or is_extra_label(x)) and x not in heads[1:-2]
        for x in labels
    ]
    if not any(ends):
        are_basic = 2 * sum(bool(label) and label in heads for label in labels) > len(labels)
        ends = [not x or (x not in heads if are_basic else is_objective_name(x)) for x in labels]
    places = range(1, len(labels))
    if len(set(ends)) == 1:
        return list(places[height - 1 :: height] if len(labels) % height == 0 else ())
    if ends[0] and ends[-1]:
        return [i for i in places if labels[i] == labels[0]]
    return [i for i in places if ends[i] == ends[0] != ends[i - 1]]


class _TableauReader:
    def __init__(
        self, heads: list[str], rows: list[WordRow], labels: list[str], is_exact: bool
    ) -> None:
        self.heads, self.is_exact = list(heads), is_exact
        kept = [i for i, label in enumerate(labels) if not is_extra_label(label)] or [0]
        # A last row with no label and few numbers holds ratios.
        counts = [sum(bool(word and word.number) for word in rows[i]) for i in kept]
        has_objective = any(is_objective_name(labels[i]) for i in kept[:-1])
        is_whole = has_objective or (len(kept) > 3 and not any(labels))
        if is_whole and not labels[kept[-1]] and 2 * counts[-1] < max(counts):
            kept.pop()
        under = (i for i in range(len(rows)) if i not in kept)
        self.under = [rows[i] for i in under if "bounds" not in look_up_answer(labels[i])]
        self.rows, self.labels = [rows[i] for i in kept], [labels[i] for i in kept]
        for i, (label, following) in enumerate(pairwise(self.labels)):
            if following in ("cj-zj", "zj-cj") and label.lower() in ("z", "f", "w", "wj", "fj"):
                self.labels[i] = "zj"

    def write(self, costs: Sequence[WrittenCell], mark: str, place: Place) -> WrittenTableau | None:
        columns = ColumnRoles(self.heads, self.rows, self.labels, bool(costs), self.is_exact)
        if not columns.entries:
            return None
        own = [i for i, row in enumerate(self.rows) if any(row[k] for k in columns.entries)] or [0]
        self.rows, self.labels = [self.rows[i] for i in own], [self.labels[i] for i in own]
        kept = self.add_values(columns.entries)
        heads = ["cB" if columns.holds_costs(k) else normalize_name(self.heads[k]) for k in kept]
        rows = [
            self.read_row(row, x, kept, heads, columns)
            for row, x in zip(self.rows, self.labels, strict=True)
        ]
        over = _place_costs(costs, heads)
        sizes = [{abs(cell.value) for cell in row.cells if cell} for row in rows]
        ratios = [
            read_ratio(word.text, mark, i + len(over), sizes[i - 1])
            for i, row in enumerate(self.rows, start=1)
            for k, word in enumerate(row[: columns.last + 1])
            if word and (k in columns.ratios or (word.kind == "ratio" and k not in kept))
        ]
        under = (word for row in self.under for word in row if word)
        ratios += [read_ratio(word.text, mark, None, set().union(*sizes)) for word in under]
        stated: tuple[Ratio, ...] = tuple(filter(None, ratios))
        return WrittenTableau(tuple(heads), (*over, *rows), place, False, stated)

    def add_values(self, kept: list[int]) -> list[int]:
        """Labels such as `x3 = 2` are the right-hand side, unless they only repeat it."""
        ends = [j for j in (kept[-1], kept[0]) if not INDEXED.fullmatch(self.heads[j])]
        for k in (k for k in range(len(self.heads)) if k not in kept):
            named = [
                (row, word) for row in self.rows if (word := row[k]) and word.name and word.number
            ]
            if 2 * len(named) < len(self.rows):
                continue
            if not ends:
                self.heads[k] = "b"
                return sorted([*kept, k])
            for j in ends:
                others = [
                    (row, word) for row, word in named if _get_value(row[j]) != _get_value(word)
                ]
                for row, word in others if 2 * len(others) <= len(named) else ():
                    if row[j] or not is_objective_name(word.name):
                        row[j] = word._replace(kind="text", number=None)
        return kept

    def read_row(
        self,
        row: WordRow,
        label: str,
        kept: Sequence[int],
        heads: Sequence[str],
        columns: ColumnRoles,
    ) -> WrittenRow:
        label = label or next((word.name for word in row if word and word.number and word.name), "")
        is_objective = is_objective_name(label) or not (
            INDEXED.fullmatch(label) or (label and label in heads)
        )
        corners = (kept[0], kept[-1], *kept[1:2]) if is_objective else ()
        cells = [_read_cell(row[k], k in corners) for k in kept]
        # `z = 36` may span the columns of the costs and the right-hand side.
        if heads[0] == "cB" and cells[1:2] == [None] and (word := row[kept[0]]) and word.name:
            cells[:2] = None, cells[0]
        inner = [cell for cell, head in zip(cells, heads, strict=True) if head != "cB"]
        if self.may_be_shifted(row, inner, is_objective, columns):
            cells = [cell and cell._replace(unsure=cell.unsure or "…") for cell in cells]
        return WrittenRow(label, tuple(cells))

    def may_be_shifted(
        self,
        row: WordRow,
        cells: Sequence[WrittenCell | None],
        is_objective: bool,
        columns: ColumnRoles,
    ) -> bool:
        """A row that lacks a cell, or has one too many, may have the rest in the wrong columns."""
        kept = columns.entries
        has_gap = None in (cells[1:-1] if is_objective and cells.count(None) == 1 else cells)
        if self.is_exact:
            gaps = sum(any(other[k] is None for k in kept[1:-1]) for other in self.rows)
            return has_gap and not is_objective and (gaps < 2 or cells[-1] is None)
        has_ratios = any(k > kept[-1] for k in columns.ratios)
        lacks_ratio = has_ratios and not is_objective and not any(row[kept[-1] + 1 :])
        alone = (k for k in columns.filled if k >= kept[-1] and len(columns.words[k]) == 1)
        is_long = len(self.rows) > 2 and any(row[k] and not self.heads[k] for k in alone)
        return has_gap or lacks_ratio or is_long


def _get_value(word: Word | None) -> object:
    return word and word.number and word.number.value


def _read_cell(word: Word | None, is_corner: bool) -> WrittenCell | None:
    if word is None or word.kind == "blank" or word.number:
        return word and word.number
    # A corner may hold the objective's name, or a remark such as `Optimal`.
    if is_corner and not re.search(r"(?<![^\W\d])[0-9]|\?", word.text):
        return None
    return WrittenCell(ZERO, unsure=word.text, is_unread=True)


def _place_costs(costs: Sequence[WrittenCell], heads: Sequence[str]) -> list[WrittenRow]:
    """They are often typed out of line, so they are counted off against the variables."""
    named = [
        k for k, x in enumerate(heads) if x not in ("", "cB", "B", "z", "Z") and not is_rhs_name(x)
    ]
    symbols = [k for k in named if SYMBOL.fullmatch(heads[k])]
    for variables in (named, symbols, [k for k in named if heads[k][1:]]):
        if costs and len(costs) == len(variables):
            by_column = dict(zip(variables, costs, strict=True))
            return [WrittenRow("cj", tuple(map(by_column.get, range(len(heads)))))]
    return []
