"""Runs of lines that are rows of numbers, with their words set in columns."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.handins.row_words import (
    Word,
    WordLine,
    WordRow,
    is_columnar,
    is_extra_label,
    is_rhs_name,
    read_word,
    split_words,
)
from simplex_cli.handins.sums import INDEXED, SYMBOL
from simplex_cli.text.page import Cell, Line
from simplex_cli.text.plain import COLOUR
from simplex_cli.text.words import look_up


def _align(
    heads: Sequence[WordLine], run: Sequence[WordLine], mark: str
) -> tuple[list[WordRow], list[WordRow], bool]:
    """The headings and the rows; and whether the file itself says which column each word is in."""
    is_exact = all(is_columnar(strip.line) and not _shares_cells(strip) for strip in run)
    if not is_exact:
        heads = [_measure_in_characters(strip, mark) for strip in heads]
        run = _mend_words([_measure_in_characters(strip, mark) for strip in run], mark)
    rows, ordered = _align_by_place(run), _align_by_order(run)
    if rows is None or not (is_exact or _is_aligned(run, rows, ordered, heads)):
        rows = ordered
    is_placed = rows is not ordered or any(len(strip.line.cells) > 2 for strip in heads)
    columns = _ColumnEdges(list(map(_find_span, zip(*rows, strict=True))) if is_placed else [])
    placed = [_place_heads(strip, columns, rows, run) for strip in heads]
    for k in (k for row in placed for k, word in enumerate(row) if word and word.name == "cB"):
        # The rows z_j and c_j - z_j have no cost beside their labels.
        for row in rows if rows is ordered and k else ():
            if (label := row[k - 1]) and label.name.endswith(("zj", "cj")) and row[-1] is None:
                row[k:] = None, *row[k:-1]
    return placed, rows, is_exact


def _mend_words(run: Sequence[WordLine], mark: str) -> list[WordLine]:
    """`(1)` before every row is its number; and `2 1/2` is two entries in a row that lacks one."""
    is_numbered = all(re.fullmatch(r"\([0-9]\)", strip.words[0].text) for strip in run)
    most, mended = max(strip.numbers for strip in run), []
    for strip in run:
        words = [strip.words[0]._replace(kind="text", number=None)] if is_numbered else []
        for word in strip.words[is_numbered:]:
            is_two = strip.numbers < most and re.fullmatch(r"-?[0-9]+ [0-9]+/[0-9]+", word.text)
            middle = (word.left + word.right) / 2
            edges = ((word.left, middle), (middle, word.right))
            parts = zip(word.text.split(), edges, strict=False)
            words += (
                [read_word(x, mark)._replace(left=a, right=b) for x, (a, b) in parts]
                if is_two
                else [word]
            )
        mended.append(strip._replace(words=words))
    return mended


def _align_by_place(run: Sequence[WordLine]) -> list[WordRow] | None:
    columns = _ColumnEdges([])
    fullest = sorted(run, key=lambda strip: -strip.numbers)
    return [columns.place(strip) for strip in run] if all(map(columns.add, fullest)) else None


def _is_aligned(
    run: Sequence[WordLine],
    rows: Sequence[WordRow],
    ordered: Sequence[WordRow],
    heads: Sequence[WordLine],
) -> bool:
    """Whether the places of the words were meant, as they are where zeros are left blank."""
    if not any(b.left - a.right > 1.5 for strip in run for a, b in pairwise(strip.words)):
        return False
    has_zeros = any(word.text == "0" for strip in run for word in strip.words)
    numeric, least = _list_numeric(rows), len(_list_numeric(ordered))
    headed = max((len(strip.words) for strip in heads), default=0)
    if len({strip.numbers for strip in run}) == 1:
        return len(numeric) == least or (not has_zeros and len(numeric) <= headed)
    filled = (
        [k for k, j in enumerate(numeric) if (word := row[j]) and word.number] for row in rows
    )
    gaps = sum(b - a > 1 for own in filled for a, b in pairwise(own))
    return not (has_zeros and 0 < gaps < 3) and len(numeric) <= max(least + 1, headed)


def _list_numeric(rows: Sequence[WordRow]) -> list[int]:
    return [
        k
        for k in range(len(rows[0]))
        if any((word := row[k]) and word.number and not word.name for row in rows)
    ]


def _shares_cells(strip: WordLine) -> bool:
    """Bars may part only groups of columns."""
    lefts = [int(word.left) for word in strip.words if word.kind == "number"]
    return len(set(lefts)) < len(lefts)


def _measure_in_characters(strip: WordLine, mark: str) -> WordLine:
    line, text = strip.line, strip.line.text.source.text
    if line.kind != "table":
        return strip
    start = text.rfind("\n", 0, line.text.offsets[0]) + 1
    lefts = (len(COLOUR.sub("", text[start : cell.text.offsets[0]])) for cell in line.cells)
    cells = (
        Cell(x.text, left, left + len(x.text.string))
        for x, left in zip(line.cells, lefts, strict=True)
    )
    return strip._replace(words=split_words(line._replace(cells=tuple(cells)), mark))


class _ColumnEdges:
    """Words that overlap stand in one column."""

    def __init__(self, edges: list[tuple[float, float]]) -> None:
        self.edges = edges

    def find(self, word: Word) -> int | None:
        best, most = None, 0.001
        for k, (left, right) in enumerate(self.edges):
            if left < word.right and word.left < right:
                overlap = min(right, word.right) - max(left, word.left)
                best, most = (k, overlap) if overlap > most + 0.001 else (best, most)
        return best

    def add(self, strip: WordLine) -> bool:
        """False if two of its numbers fall in one column."""
        found = []
        for word in strip.words:
            if self.find(word) is None:
                self.edges = sorted([*self.edges, (word.left, word.right)])
            found += [self.edges[self.find(word) or 0]] if word.kind == "number" else []
        return len(set(found)) == len(found)

    def place(self, strip: WordLine) -> WordRow:
        """Of two words in one column, the number is kept, or else the ratio, or else the name."""
        row: WordRow = [None] * len(self.edges)
        for word in sorted(
            strip.words, key=lambda x: (x.kind == "number", x.kind == "ratio", bool(x.name))
        ):
            if (k := self.find(word)) is not None:
                row[k] = word
        return row


def _find_span(words: Sequence[Word | None]) -> tuple[float, float]:
    """The middle of the edges, since one long word may reach under other columns."""
    lefts, rights = (sorted(getattr(w, edge) for w in words if w) for edge in ("left", "right"))
    return (lefts[(len(lefts) - 1) // 2], rights[len(rights) // 2]) if lefts else (0, 0)


def _align_by_order(run: Sequence[WordLine]) -> list[WordRow]:
    """What follows a row's label is counted from the left, and what leads to it from the right."""

    def count_lead(words: Sequence[Word]) -> int:
        labels = (k for k in range(min(4, len(words) - 2)) if not words[k].number or words[k].name)
        return max(
            (k + 1 for k in labels if words[k + 1].number and words[k + 2].number), default=0
        )

    leads = [count_lead(strip.words) for strip in run]
    rows: list[WordRow] = [
        [*[None] * (max(leads) - lead), *strip.words]
        for lead, strip in zip(leads, run, strict=True)
    ]
    width = max(map(len, rows))
    return [[*row, *[None] * (width - len(row))] for row in rows]


def _place_heads(
    strip: WordLine, columns: _ColumnEdges, rows: Sequence[WordRow], run: Sequence[WordLine]
) -> WordRow:
    """By their places, unless the numbers show that they are to be counted off instead."""
    width, numeric = len(rows[0]), _list_numeric(rows)
    labels = {word.name: row for row in rows for word in row if word and word.name}

    def merit(heads: WordRow) -> tuple[int, int]:
        names = {k: word for k, word in enumerate(heads) if word and word.kind == "name"}
        # A basic variable has its 1 in its own row.
        units = sum(
            bool((own := labels[x.name][k]) and own.text in ("1", "1.0"))
            for k, x in names.items()
            if x.name in labels and INDEXED.fullmatch(x.name)
        )
        over = sum(k in numeric for k, word in names.items() if not _heads_labels(word))
        beside = sum(k not in numeric for k, word in names.items() if _heads_labels(word))
        return over + units, beside

    def shift(by: int) -> WordRow:
        return [*[None] * max(by, 0), *strip.words[max(-by, 0) :], *[None] * width][:width]

    # The right-hand side may stand first, behind a bar and with no heading.
    is_first = all(
        len(s.line.cells) == 2 and s.line.cells[0].text.string == s.words[0].text for s in run
    )
    ways = [
        *([columns.place(strip)] if columns.edges else []),
        *map(shift, (int(is_first), 0, 1, 2, 3, -1, -2)),
    ]
    return max(ways, key=merit)


def _heads_labels(word: Word) -> bool:
    return word.name == "B" or ("basis" in look_up(word.name) and word.name.lower() != "xb")


# So many lines above the numbers may be headings.
_HEAD_LINES = 3


class WordGrid(NamedTuple):
    # The lines of headings, top first.
    heads: list[WordRow]
    rows: list[WordRow]
    # Whether the file itself says which column each word is in.
    is_exact: bool
    strips: list[WordLine]
    # The row c_j, if it stands over the headings.
    costs: WordLine | None
    # The index of its first line.
    first: int


def find_word_grids(lines: Sequence[Line], taken: set[int], mark: str) -> Iterator[WordGrid]:
    """`taken` are lines that are known to be something else."""
    strips = [
        WordLine(k, line, () if k in taken or _is_prose(line) else split_words(line, mark))
        for k, line in enumerate(lines)
    ]
    runs = list(_find_runs(strips))
    floor, costs, earlier = 0, None, list[WordLine]()
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        heads = _find_heads(strips[max(floor, run[0].at - _HEAD_LINES) : run[0].at], run)
        own, costs = costs if heads else None, None
        if following and _holds_costs(run, strips[run[-1].at + 1 : following[0].at]):
            costs = run.pop()
        floor = (costs or run[-1]).at + 1
        if len(run) > 1 or (run and heads):
            first = (own or (heads + run)[0]).at
            grid = WordGrid(*_align(heads, run, mark), run, own, first)
            if not heads and earlier and earlier[0].line.kind == run[0].line.kind:
                # Tableaux that are set one under another may share the first one's headings.
                headed = WordGrid(*_align(earlier, run, mark), run, None, first)
                grid = headed if _fits_heads(earlier, headed) else grid
            earlier = heads or earlier
            yield grid


def _fits_heads(heads: Sequence[WordLine], grid: WordGrid) -> bool:
    """Whether each variable of the headings stands over a column of numbers."""
    names = [word for strip in heads for word in strip.words if INDEXED.fullmatch(word.name)]
    over = [
        k
        for row in grid.heads
        for k, word in enumerate(row)
        if word and INDEXED.fullmatch(word.name)
    ]
    is_filled = all(any((word := row[k]) and word.number for row in grid.rows) for k in over)
    labels = {word.name for strip in grid.strips for word in strip.words if word.name}
    return (
        (grid.is_exact or any(word.name in labels for word in names))
        and is_filled
        and len(names) == len(over) > 1
        and max(s.numbers for s in grid.strips) <= max(len(s.words) for s in heads) + 1
    )


def _is_prose(line: Line) -> bool:
    string = line.text.string
    if len(line.cells) > 1:
        return False
    is_sentence = re.match(r"[^\W\d]{2,} [^\W\d]{2,} .*[0-9)](, .*|\.$)", string)
    return bool(is_sentence) or len(re.findall(r"[^\W\d]{4,}", string[:400])) > 5


def _is_heading(strip: WordLine) -> bool:
    symbols = sum(word.kind == "name" and bool(SYMBOL.fullmatch(word.name)) for word in strip.words)
    if not strip.numbers and len(strip.line.cells) > 1:
        symbols = strip.names
    return symbols > max(strip.numbers - 1, 1) or (symbols == 2 and strip.numbers < 2)


def _is_row(strip: WordLine) -> bool:
    kinds = "".join(word.kind[0] if word.kind != "name" else "t" for word in strip.words)
    if strip.numbers == 1 and strip.words[0].name == "cj":
        return True
    if strip.numbers < 2 or _is_heading(strip):
        return False
    if is_columnar(strip.line):
        return True
    # Numbers that stand side by side, with few words before them.
    return bool(re.match("[^n]{0,3}(nt{1,2}|n[^n]?){0,2}nb?n", kinds))


def _find_runs(strips: Sequence[WordLine]) -> Iterator[list[WordLine]]:
    run: list[WordLine] = []
    for above, strip, below in zip([None, *strips], strips, [*strips[1:], None], strict=False):
        if run and _may_follow(run[-1], strip):
            # With zeros left blank, a row may hold one number.
            if _is_row(strip) or (strip.line.block == run[-1].line.block and _is_sparse(strip)):
                run.append(strip)
                continue
            if _is_decoration(strip) or (below and _is_row(below) and _is_caption(strip, run[-1])):
                continue
        if run:
            yield run
        run = [strip] if _is_row(strip) or (above and _is_last_part(strip, above)) else []
    if run:
        yield run


def _may_follow(last: WordLine, strip: WordLine) -> bool:
    """A table's rows share its block. Typed rows may stand apart, but not a line that is titled."""
    if is_columnar(strip.line) or is_columnar(last.line):
        return strip.line.block == last.line.block
    is_titled = (
        re.match(r"[^:]{0,20}:", strip.line.text.string) and ":" not in last.line.text.string
    )
    return (
        not is_titled
        or _is_barred(strip)
        or any(is_extra_label(word.name) for word in strip.words[:1])
    )


def _is_caption(strip: WordLine, last: WordLine) -> bool:
    """It may stand beside the rows, and so come between two of them."""
    line = strip.line
    is_alone = line.block == last.line.block and len(strip.words) == len(line.cells) == 1
    return is_alone and line.kind != "table" and line.cells[0].right < last.words[0].left


def _is_last_part(strip: WordLine, above: WordLine) -> bool:
    """The last part of a wide tableau may be its right-hand side alone, or one variable's."""
    names = [word.name or word.text for word in above.words]
    is_variable = above.line.block == strip.line.block and any(map(INDEXED.fullmatch, names))
    is_variable = is_variable and any("basis" in look_up(name) for name in names[:2])
    is_headed = not above.numbers and (is_variable or any(map(is_rhs_name, names)))
    return is_headed and (_is_barred(strip) or (strip.numbers == 1 and is_columnar(strip.line)))


def _is_barred(strip: WordLine) -> bool:
    """A row between bars is not parted into cells if it holds a relation or an arrow."""
    return "|" in strip.line.text.string and bool(strip.numbers) and not _is_heading(strip)


def _is_sparse(strip: WordLine) -> bool:
    if len(strip.words) > 1 and is_extra_label(strip.words[0].name):
        return True
    if _is_barred(strip):
        return True
    is_parted = len(strip.line.cells) > 1 or (is_columnar(strip.line) and len(strip.words) > 1)
    is_bare = is_parted and all(word.kind != "text" for word in strip.words[:2])
    return strip.numbers == 1 and is_bare and len(strip.words) < 6 and not _is_heading(strip)


def _is_decoration(strip: WordLine) -> bool:
    """An arrow or a rule between two rows."""
    return not re.search(r"\w", strip.line.text.string)


def _find_heads(above: Sequence[WordLine], run: Sequence[WordLine]) -> list[WordLine]:
    """The lines over the numbers that may head their columns, if one of them names variables."""
    first, heads = run[0].line, list[WordLine]()
    for strip in reversed(above):
        line = strip.line
        is_own = is_columnar(first) and line.block == first.block and bool(line.cells)
        is_near = (
            not is_columnar(first)
            or line.block == first.block
            or line.kind == first.kind == "table"
        )
        if (is_own and (is_columnar(line) or strip.names > 1)) or (is_near and _may_head(strip)):
            # One cell across a table is a remark.
            heads[:0] = [strip] if line.cells[1:] or not is_columnar(line) else []
        elif not _is_decoration(strip) and (heads or is_columnar(first) or not line.cells[1:]):
            break
    return heads if any(strip.names > (run[0].numbers > 3) for strip in heads) else []


def _may_head(strip: WordLine) -> bool:
    words = strip.words
    if strip.names < max(2, len(words) / 2) or any(word.name and word.number for word in words):
        return False
    unknown = sum(not (SYMBOL.fullmatch(word.name) or look_up(word.name)) for word in words)
    is_sentence = re.search(r"[,:+] |:$|[a-z]\.$| = .", strip.line.text.string)
    return len(strip.line.cells) > 2 or (unknown <= min(3, len(words) - 1) and not is_sentence)


def _holds_costs(run: Sequence[WordLine], between: Sequence[WordLine]) -> bool:
    """Whether the run's last row is the row c_j of the tableau whose headings follow."""
    last = run[-1]
    if not 0 < len(between) <= _HEAD_LINES or not any(map(_is_heading, between[:2])):
        return False
    if len(run) == 1:
        return last.line.block == between[0].line.block or not is_columnar(last.line)
    is_named = any(word.name == "cj" for word in last.words)
    is_apart = run[-2].line.block != last.line.block == between[0].line.block
    return is_apart or (is_named and any(word.name in ("cj-zj", "zj-cj") for word in run[-2].words))
