"""From the characters of a page to its lines: fractions, subscripts, matrices and columns."""

import math
import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple
from unicodedata import normalize

from simplex_cli.text.located import Text
from simplex_cli.text.page import (
    FOOTNOTE,
    PICTURE,
    Cell,
    Line,
    LineKind,
    join_cells,
    spell_fraction,
    spell_matrix,
    spell_subscript,
    spell_superscript,
)
from simplex_cli.text.source import Source

# As parts of the font's size: the gap between two words, and that between two cells.
_SPACE, _GAP = 0.14, 0.7
# A subscript is smaller than this part of its letter.
_SMALL = 0.87
_ENTRY = re.compile(r"[-−]?\(*[-−]?[0-9][-−0-9.,/⁄()]*")
_TYPED_RULE = re.compile("[-−_─+|┼]{12,}")
_ACCENTS = dict(zip("´`ˆ˜¨¸", "\u0301\u0300\u0302\u0303\u0308\u0327", strict=True))


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    # The baseline, measured up the page. For a piece of a tall bracket, its foot.
    y: float
    size: float
    # The file has a space before it.
    spaced: bool


class Rule(NamedTuple):
    left: float
    right: float
    y: float


GlyphRow = list[Glyph]
# A row's cells, each with its text.
Runs = list[tuple[GlyphRow, str]]
_LEFT, _Y, _SIZE = attrgetter("left"), attrgetter("y"), attrgetter("size")


def lay_out(glyphs: list[Glyph], rules: Sequence[Rule], source: Source) -> list[Line]:
    brackets = [glyph for glyph in glyphs if glyph.text in "⎢⎥"]
    glyphs = _stack_fractions([glyph for glyph in glyphs if glyph.text not in "⎢⎥"], rules)
    rows = _order_columns(_find_rows(_gather_matrices(glyphs, brackets)))
    sizes = Counter(map(round, map(_SIZE, glyphs)))
    usual = sizes.most_common(1)[0][0] if sizes else 0
    lines, block, above = [], 0, 0.0
    table = _lift_labels(_split_cells(list(_place_marks(rows, usual))))
    for runs, before in zip(table, [[], *table], strict=False):
        row = [glyph for run, _ in runs for glyph in run]
        size, y = max(map(attrgetter("size", "y"), row))
        # Fractions and boxes push the rows of a tableau apart.
        is_tall = len(runs) == len(before) > 2 and any("(" in text for _, text in runs + before)
        block += not 0 < above - y < (2.8 if is_tall and _is_tabular(runs) else 1.75) * size
        above = y
        if len(runs) == 1 and _TYPED_RULE.fullmatch(runs[0][1]):
            continue
        cells = tuple(
            Cell(Text.from_source(Source(source.name, text)), run[0].left, run[-1].right)
            for run, text in runs
        )
        is_large = min(map(_SIZE, row)) > 1.15 * usual
        kind: LineKind = "heading" if is_large else "paragraph"
        kind = "picture" if all(glyph.text == PICTURE for glyph in row) else kind
        lines.append(
            Line(kind, join_cells(cells), block, cells, max(1, 30 - round(size)) * is_large)
        )
    return lines


def _is_tabular(runs: Runs) -> bool:
    return len(runs) > 2 and sum(bool(_ENTRY.fullmatch(text)) for _, text in runs) > 1


def _split_cells(rows: list[GlyphRow]) -> list[Runs]:
    """Typed bars are left out, and entries that nearly touch are parted as the next row's are."""

    def part(row: GlyphRow, gap: float = _GAP) -> Runs:
        return [(run, _spell(run)) for run in _split_row(row, gap)]

    table = list(map(part, rows))
    for k, runs in enumerate(table):
        if any("|" in text and "|" in text.split() for _, text in runs):
            bare = [glyph for run, _ in runs for glyph in run if glyph.text != "|"]
            words = [text for _, text in part(bare, _SPACE)]
            # The bars of a set or an absolute value stand among other signs.
            if len(words) > 2 and all(map(_ENTRY.fullmatch, words[-2:])):
                table[k] = part(bare)
    for k, runs in enumerate(table):
        for j, (run, text) in reversed(list(enumerate(runs))) if len(runs) > 1 else ():
            if " " not in text or not all(map(_ENTRY.fullmatch, text.split())):
                continue
            entries = part(run, _SPACE)
            for other in filter(_is_tabular, table[max(k - 2, 0) : k + 3]):
                under = [
                    r for r, _ in other if r[0].left < run[-1].right and run[0].left < r[-1].right
                ]
                if len(under) == len(entries):
                    runs[j : j + 1] = entries
                    break
    return table


def _lift_labels(table: list[Runs]) -> list[Runs]:
    """A name beside the middle of a tableau, between two of its rows, goes above it."""
    for k in range(1, len(table) - 1):
        above, label, below = table[k - 1 : k + 2]
        if len(label) == 1 and _is_tabular(above) and _is_tabular(below):
            upper, lower, last = above[0][0][0], below[0][0][0], label[0][0][-1]
            if (
                last.right < min(upper.left, lower.left)
                and 0 < upper.y - lower.y < 1.75 * last.size
            ):
                top = k - 1
                while top and len(table[top - 1]) > 2 and table[top - 1][0][0][0].left > last.right:
                    top -= 1
                table.insert(top, table.pop(k))
    return table


def _place_marks(rows: list[GlyphRow], usual: float) -> Iterator[GlyphRow]:
    """A footnote's mark stands a little above its line of prose, and opens it in the note."""
    opening: GlyphRow = []
    for row, below in zip(rows, [*rows[1:], []], strict=False):
        is_mark = len(row) < 3 and all(
            g.size < _SMALL * usual and not g.text.isalpha() for g in row
        )
        if not (is_mark and _is_prose(below) and 0 < row[0].y - below[0].y < 0.6 * usual):
            yield [*opening, *row]
            opening = []
        elif row[0].left < below[0].left:
            opening = [row[0]._replace(text=FOOTNOTE + " ")]


def _is_prose(run: GlyphRow) -> bool:
    return sum(glyph.text.isalpha() for glyph in run) > 0.55 * len(run)


def _spell(run: GlyphRow) -> str:
    if len(run) == 1:
        return run[0].text
    run = _put_accents(run)
    text = run[0].text
    for before, glyph in pairwise(run):
        gap = glyph.left - before.right
        is_apart = gap > _SPACE * glyph.size or (glyph.spaced and gap > 0.05 * glyph.size)
        text += " " + glyph.text if is_apart else glyph.text
    return text


def _put_accents(run: GlyphRow) -> GlyphRow:
    """Older TeX files draw an accent as a character of its own, over its letter."""
    letters = [glyph for glyph in run if glyph.text not in _ACCENTS]
    if len(letters) in (0, len(run)):
        return run
    for accent in (glyph for glyph in run if glyph.text in _ACCENTS):
        middle = accent.left + accent.right
        k = min(range(len(letters)), key=lambda k: abs(letters[k].left + letters[k].right - middle))
        text = letters[k].text.replace("ı", "i")
        accented = normalize("NFC", text[0] + _ACCENTS[accent.text]) + text[1:]
        letters[k] = letters[k]._replace(text=accented)
    return letters


def _split_row(row: GlyphRow, gap: float) -> list[GlyphRow]:
    runs = [row[:1]] if row else []
    for before, glyph in pairwise(row):
        if glyph.left - before.right > gap * glyph.size:
            runs.append([])
        runs[-1].append(glyph)
    return runs


def _group_baselines(glyphs: Sequence[Glyph], tolerance: float) -> list[GlyphRow]:
    """From the top down, each from left to right."""
    rows: list[GlyphRow] = []
    y, size = math.inf, 0.0
    for glyph in sorted(glyphs, key=_Y, reverse=True):
        if glyph.y != y and y - glyph.y > tolerance * min(glyph.size, size):
            rows.append([])
            y, size = glyph.y, glyph.size
        rows[-1].append(glyph)
    return [sorted(row, key=_LEFT) for row in rows]


def _find_rows(glyphs: Sequence[Glyph]) -> list[GlyphRow]:
    if len(glyphs) == 1:
        return [[*glyphs]]
    rows = _group_baselines(_attach_scripts(glyphs), 0.35)
    rows = [
        [a for a, b in pairwise([*row, row[-1]]) if a.text not in "O○◯©" or not _circles(a, b)]
        for row in rows
    ]
    # Some writers make a letter bold by printing it twice.
    return [
        [row[0], *[b for a, b in pairwise(row) if a.text != b.text or not _overprints(a, b)]]
        for row in rows
    ]


def _circles(ring: Glyph, inner: Glyph) -> bool:
    """As round a pivot."""
    return (inner.left + inner.right) / 2 < ring.right and inner.text[0] in "0123456789(-−"


def _overprints(first: Glyph, second: Glyph) -> bool:
    return (
        second.left - first.left < 0.08 * first.size < 2 * (first.right - first.left)
        and second.right - first.left < 0.9 * first.size
        and first.text.isalnum()
        and first.text != "f"
    )


def _attach_scripts(glyphs: Sequence[Glyph]) -> list[Glyph]:
    """A run of small characters that follows a larger one, a little lower or higher, joins it."""
    hosts = sorted(glyphs, key=_Y)
    heights = [glyph.y for glyph in hosts]
    largest = max(map(_SIZE, glyphs), default=0)
    sizes = {size: round(size, 1) for size in set(map(_SIZE, glyphs))}
    scripts: dict[Glyph, list[GlyphRow]] = {}
    for row in _group_baselines(glyphs, 0.04) if len(sizes) > 1 else ():
        for size, alike in groupby(row, lambda glyph: sizes[glyph.size]):
            for run in _split_row(list(alike), 0.4) if size < _SMALL * largest else ():
                first = run[0]
                low, high = (bisect_left(heights, first.y + way * size) for way in (-0.9, 0.75))
                least = first.size / _SMALL
                near = [g for g in hosts[low:high] if g.size > least and _carries(g, first)]
                if near and len(run) < 12:
                    host = min(near, key=lambda host: abs(first.left - host.right))
                    scripts.setdefault(host, []).append(run)
    taken = {glyph for runs in scripts.values() for run in runs for glyph in run}

    def join(host: Glyph) -> Glyph:
        for run in sorted(scripts.get(host, ()), key=lambda run: run[0].y):
            text = "".join(join(glyph).text for glyph in run)
            spell = spell_subscript if run[0].y < host.y + 0.1 * host.size else spell_superscript
            host = host._replace(text=host.text + spell(text), right=max(host.right, run[-1].right))
        return host

    return [join(g) if g in scripts else g for g in glyphs if g not in taken]


def _carries(host: Glyph, script: Glyph) -> bool:
    return (
        -0.3 * host.size < script.left - host.right < 0.25 * host.size
        and host.left < script.left
        and (abs(script.y - host.y) > 0.04 * host.size or script.text.isdigit())
        and (host.text[-1].isalnum() or host.text[-1] in ")]}⟧'′")
    )


def _stack_fractions(glyphs: list[Glyph], rules: Sequence[Rule]) -> list[Glyph]:
    """A fraction's bar is as wide as the wider of its parts, which a table's rule is not."""
    glyphs = sorted(glyphs, key=_Y)
    heights = [glyph.y for glyph in glyphs]
    taken: set[Glyph] = set()
    fractions, marked = [], []
    for left, right, y in (rule for rule in rules if 2 < rule.right - rule.left < 150):
        near = [
            glyph
            for glyph in glyphs[bisect_left(heights, y - 20) : bisect_right(heights, y + 15)]
            if left < (glyph.left + glyph.right) / 2 < right and glyph not in taken
        ]
        top = [glyph for glyph in near if 0 < glyph.y - y < 0.75 * glyph.size]
        bottom = [glyph for glyph in near if 0 < y - glyph.y < 1.15 * glyph.size]
        if not top or not bottom:
            # The bar of a recurring decimal must not vanish.
            is_barred = bottom and all(g.text.isdigit() and y - g.y < 0.9 * g.size for g in bottom)
            if is_barred and right - left < 0.6 * len(bottom) * bottom[0].size:
                taken.update(bottom)
                marked.append(bottom[0]._replace(text="‾", left=left, right=right))
            continue
        size = max(glyph.size for glyph in (*top, *bottom))
        bottom += [
            g for g in near if g.size < _SMALL * size and 1.15 * g.size <= y - g.y < 1.3 * size
        ]
        margins = [
            (min(g.left for g in part) - left, right - max(g.right for g in part))
            for part in (top, bottom)
        ]
        is_centred = all(abs(before - after) < 0.3 * size for before, after in margins)
        if not is_centred or min(before for before, _ in margins) > 0.3 * size:
            continue
        parts = [" ".join(map(_spell, _find_rows(part))) for part in (top, bottom)]
        # An underlined word, or a bar over a letter, has prose on its other side.
        if not any(re.search(r"[^\W\d_]{2}", part) for part in parts):
            taken.update(top, bottom)
            fractions.append(
                (Glyph(spell_fraction(*parts), left, right, y, size, False), top, bottom)
            )

    def is_in_row(part: GlyphRow) -> bool:
        own = max(part, key=_SIZE)
        level = glyphs[bisect_left(heights, own.y - 0.03) : bisect_right(heights, own.y + 0.03)]
        return any(
            g not in taken
            and g.text.isdigit()
            and abs(g.size - own.size) < 0.1
            and abs(g.left - own.left) < 8 * g.size
            for g in level
        )

    # The line under a pivot, or the edge of its box, lies between entries of two rows.
    false = {bar: [*top, *low] for bar, top, low in fractions if is_in_row(top) or is_in_row(low)}
    taken.difference_update(*false.values())
    rest = [*(glyph for glyph in glyphs if glyph not in taken), *marked]
    for text, left, right, y, size, _ in (bar for bar, _, _ in fractions if bar not in false):
        # The bar stands a quarter of the size above its line, whose size the neighbours show.
        below = glyphs[bisect_left(heights, y - 10) : bisect_left(heights, y)]
        beside = (g for g in below if y - g.y < 0.45 * g.size and abs(g.left - left) < 40)
        size = max(size, *(glyph.size for glyph in beside), 0)
        rest.append(Glyph(text, left, right, y - 0.25 * size, size, False))
    return rest


def _gather_matrices(glyphs: list[Glyph], pieces: Sequence[Glyph]) -> list[Glyph]:
    """What stands between two tall brackets is a matrix, unless it holds a relation."""
    brackets = list(_join_brackets(pieces))
    for opening in sorted((b for b in brackets if b.text == "⎢"), key=lambda b: -b.left):
        closings = [
            b
            for b in brackets
            if b.text == "⎥" and b.left > opening.left and abs(b.y - opening.y) < 4
        ]
        if not closings:
            continue
        closing = min(closings, key=lambda bracket: bracket.left)
        brackets.remove(closing)
        inside = {
            glyph
            for glyph in glyphs
            if opening.left < glyph.left < closing.left and 0 < glyph.y - opening.y < opening.size
        }
        if not inside or any(glyph.text in "<>=≤≥" for glyph in inside):
            continue
        rows = [[*map(_spell, _split_row(row, 0.45))] for row in _find_rows(list(inside))]
        size = max(glyph.size for glyph in inside)
        is_matrix = len(rows) > 1 or len(rows[0]) > 1
        text = spell_matrix(rows) if is_matrix else f"({rows[0][0]})"
        y = opening.y + opening.size / 2 - 0.25 * size
        glyphs = [glyph for glyph in glyphs if glyph not in inside]
        glyphs.append(Glyph(text, opening.left, closing.right, y, size, False))
    return glyphs


def _join_brackets(pieces: Sequence[Glyph]) -> Iterator[Glyph]:
    whole: list[Glyph] = []
    for piece in sorted(pieces, key=lambda piece: piece.y):
        for k, below in enumerate(whole):
            touches = abs(below.left - piece.left) < 3 and piece.y < below.y + below.size + 1
            if touches and below.text == piece.text:
                whole[k] = below._replace(size=max(below.size, piece.y + piece.size - below.y))
                break
        else:
            whole.append(piece)
    return iter(whole)


def _order_columns(rows: list[GlyphRow]) -> list[GlyphRow]:
    """On a page of two columns, the left one comes first, between any lines that span both."""
    if len(rows) < 8:
        return rows
    left, right = min(row[0].left for row in rows), max(row[-1].right for row in rows)
    cells = [_split_row(row, _GAP) for row in rows]
    # Columns have full lines of prose on both sides, which a table or a system has not.
    wide = (c for own in cells for c in own if c[-1].right - c[0].left > 0.3 * (right - left))
    full = list(filter(_is_prose, wide))
    if sum(cell[0].left >= left + 0.39 * (right - left) for cell in full) < 2:
        return rows
    runs = [[(cell[0].left, cell[-1].right) for cell in own] for own in cells]

    def crosses(spans: Sequence[tuple[float, float]], x: float) -> bool:
        return any(start < x < end for start, end in spans)

    middles = [
        left + (right - left) * k / 100 for k in sorted(range(40, 61), key=lambda k: abs(k - 50))
    ]
    gutter = min(middles, key=lambda x: sum(crosses(spans, x) for spans in runs))
    sides = Counter(c[0].left > gutter for c in full if not c[0].left < gutter < c[-1].right)
    spanning = sum(crosses(spans, gutter) for spans in runs)
    if min(sides[False], sides[True]) < 2 or spanning > len(rows) / 4:
        return rows
    ordered: list[GlyphRow] = []
    for spans_both, band in groupby(zip(rows, runs, strict=True), lambda r: crosses(r[1], gutter)):
        glyphs = [glyph for row, _ in band for glyph in row]
        for side in (False, True):
            own = [glyph for glyph in glyphs if (glyph.left > gutter and not spans_both) == side]
            ordered += _group_baselines(own, 0.35)
    return ordered
