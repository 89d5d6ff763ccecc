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
from simplex_cli.text.page import FOOTNOTE, PICTURE, Cell, Line, LineKind, join_cells
from simplex_cli.text.source import Source
from simplex_cli.text.spelling import (
    spell_fraction,
    spell_matrix,
    spell_subscript,
    spell_superscript,
)

# The gap between two words, and that between two cells, as fractions of the font's size.
_SPACE, _GAP = 0.14, 0.7
# A subscript is smaller than this fraction of its letter's size.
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
    spaced: bool = False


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
    table = _lift_labels(_split_tight_cells([_split_cells(x) for x in _place_marks(rows, usual)]))
    for runs, before in zip(table, [[], *table], strict=False):
        row = [glyph for run, _ in runs for glyph in run]
        size, y = max(map(attrgetter("size", "y"), row))
        if not 0 < above - y < _find_line_spacing(runs, before) * size:
            block += 1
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
        level = max(1, 30 - round(size)) if is_large else 0
        lines.append(Line(kind, join_cells(cells), block, cells, level))
    return lines


def _find_line_spacing(runs: Runs, above: Runs) -> float:
    """The widest spacing within one block. Fractions and boxes push a tableau's rows apart."""
    is_tall = len(runs) == len(above) and any("(" in text for _, text in runs + above)
    return 2.8 if is_tall and _is_tabular(runs) else 1.75


def _is_tabular(runs: Runs) -> bool:
    return len(runs) > 2 and sum(bool(_ENTRY.fullmatch(text)) for _, text in runs) > 1


def _spell_runs(row: GlyphRow, gap: float = _GAP) -> Runs:
    return [(run, _spell(run)) for run in _split_row(row, gap)]


def _split_cells(row: GlyphRow) -> Runs:
    """The typed bars of a table's row are left out, unlike those of a set or an absolute value."""
    runs = _spell_runs(row)
    if not any("|" in text and "|" in text.split() for _, text in runs):
        return runs
    bare = [glyph for glyph in row if glyph.text != "|"]
    words = [text for _, text in _spell_runs(bare, _SPACE)]
    return _spell_runs(bare) if len(words) > 2 and all(map(_ENTRY.fullmatch, words[-2:])) else runs


def _split_tight_cells(table: list[Runs]) -> list[Runs]:
    """Entries that nearly touch are split, if a nearby row has as many cells in their place."""
    for k, runs in enumerate(table):
        for j, (run, text) in reversed(list(enumerate(runs))) if len(runs) > 1 else ():
            if " " not in text or not all(map(_ENTRY.fullmatch, text.split())):
                continue
            entries, left, right = _spell_runs(run, _SPACE), run[0].left, run[-1].right
            for other in filter(_is_tabular, table[max(k - 2, 0) : k + 3]):
                if sum(x[0].left < right and left < x[-1].right for x, _ in other) == len(entries):
                    runs[j : j + 1] = entries
                    break
    return table


def _lift_labels(table: list[Runs]) -> list[Runs]:
    """A name beside the middle of a tableau, between two of its rows, goes above it."""
    for k in range(1, len(table) - 1):
        above, label, below = table[k - 1 : k + 2]
        if len(label) == 1 and _is_tabular(above) and _is_tabular(below):
            upper, lower, last = above[0][0][0], below[0][0][0], label[0][0][-1]
            is_beside = last.right < min(upper.left, lower.left)
            if is_beside and 0 < upper.y - lower.y < 1.75 * last.size:
                top = k - 1
                while top and len(table[top - 1]) > 2 and table[top - 1][0][0][0].left > last.right:
                    top -= 1
                table.insert(top, table.pop(k))
    return table


def _place_marks(rows: list[GlyphRow], usual: float) -> Iterator[GlyphRow]:
    """Drops the raised mark of a footnote from the prose. In the note itself it becomes †."""
    opening: GlyphRow = []
    for row, below in zip(rows, [*rows[1:], []], strict=False):
        are_small = (glyph.size < _SMALL * usual and not glyph.text.isalpha() for glyph in row)
        is_mark = len(row) < 3 and all(are_small)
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
    """The rows from the top down, each from left to right."""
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
    """Whether a letter O or a ring is drawn round a number, as round a pivot."""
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
    """Replaces the glyphs over and under each fraction's bar by one glyph."""
    glyphs = sorted(glyphs, key=_Y)
    taken: set[Glyph] = set()
    fractions, overlines = [], []
    for rule in (rule for rule in rules if 2 < rule.right - rule.left < 150):
        left, right, y = rule
        near = _list_between(glyphs, y - 20, y + 15)
        near = [g for g in near if left < (g.left + g.right) / 2 < right and g not in taken]
        top, bottom = _split_at_bar(near, y)
        if top and bottom and (fraction := _read_fraction(rule, top, bottom)):
            taken.update(top, bottom)
            fractions.append((fraction, top, bottom))
        elif bottom and not top and _is_overline(rule, bottom):
            # The bar of a recurring decimal must not vanish.
            taken.update(bottom)
            overlines.append(bottom[0]._replace(text="‾", left=left, right=right))
    # The line under a pivot, or the edge of its box, lies between entries of two rows.
    false = {
        fraction: [*top, *bottom]
        for fraction, top, bottom in fractions
        if _is_in_row(top, glyphs, taken) or _is_in_row(bottom, glyphs, taken)
    }
    taken.difference_update(*false.values())
    lowered = [_lower_to_baseline(x, glyphs) for x, _, _ in fractions if x not in false]
    return [glyph for glyph in glyphs if glyph not in taken] + overlines + lowered


def _list_between(glyphs: list[Glyph], low: float, high: float) -> list[Glyph]:
    """Those with low <= y <= high. Assumes that they are sorted by y."""
    return glyphs[bisect_left(glyphs, low, key=_Y) : bisect_right(glyphs, high, key=_Y)]


def _split_at_bar(near: list[Glyph], y: float) -> tuple[GlyphRow, GlyphRow]:
    """The glyphs just over a bar, and those just under it with their subscripts."""
    top = [glyph for glyph in near if 0 < glyph.y - y < 0.75 * glyph.size]
    bottom = [glyph for glyph in near if 0 < y - glyph.y < 1.15 * glyph.size]
    if top and bottom:
        size = max(map(_SIZE, top + bottom))
        small = (glyph for glyph in near if glyph.size < _SMALL * size)
        bottom += [glyph for glyph in small if 1.15 * glyph.size <= y - glyph.y < 1.3 * size]
    return top, bottom


def _read_fraction(bar: Rule, top: GlyphRow, bottom: GlyphRow) -> Glyph | None:
    """A fraction's bar is as wide as the wider of its parts, which a table's rule is not."""
    size = max(map(_SIZE, top + bottom))
    margins = [
        (min(g.left for g in part) - bar.left, bar.right - max(g.right for g in part))
        for part in (top, bottom)
    ]
    is_centred = all(abs(before - after) < 0.3 * size for before, after in margins)
    if not is_centred or min(before for before, _ in margins) > 0.3 * size:
        return None
    parts = [" ".join(map(_spell, _find_rows(part))) for part in (top, bottom)]
    # An underlined word, or a bar over a letter, has prose on its other side.
    is_prose = any(re.search(r"[^\W\d_]{2}", part) for part in parts)
    return None if is_prose else Glyph(spell_fraction(*parts), *bar, size)


def _is_overline(bar: Rule, under: GlyphRow) -> bool:
    are_digits = all(g.text.isdigit() and bar.y - g.y < 0.9 * g.size for g in under)
    return are_digits and bar.right - bar.left < 0.6 * len(under) * under[0].size


def _is_in_row(part: GlyphRow, glyphs: list[Glyph], taken: set[Glyph]) -> bool:
    """Whether a digit of the same size stands nearby, on the same baseline and in no fraction."""
    own = max(part, key=_SIZE)
    level = _list_between(glyphs, own.y - 0.03, own.y + 0.03)
    digits = (glyph for glyph in level if glyph not in taken and glyph.text.isdigit())
    return any(abs(g.size - own.size) < 0.1 and abs(g.left - own.left) < 8 * g.size for g in digits)


def _lower_to_baseline(fraction: Glyph, glyphs: list[Glyph]) -> Glyph:
    """The bar stands a quarter of the font's size above its line. The neighbours show that size."""
    y, below = fraction.y, _list_between(glyphs, fraction.y - 10, fraction.y)
    beside = (g for g in below if 0 < y - g.y < 0.45 * g.size and abs(g.left - fraction.left) < 40)
    size = max(fraction.size, *map(_SIZE, beside), 0)
    return fraction._replace(y=y - 0.25 * size, size=size)


def _gather_matrices(glyphs: list[Glyph], pieces: Sequence[Glyph]) -> list[Glyph]:
    """What stands between two tall brackets is a matrix, unless it holds a relation."""
    for opening, closing in _pair_brackets(_join_brackets(pieces)):
        between = (glyph for glyph in glyphs if opening.left < glyph.left < closing.left)
        inside = {glyph for glyph in between if 0 < glyph.y - opening.y < opening.size}
        if not inside or any(glyph.text in "<>=≤≥" for glyph in inside):
            continue
        rows = [[*map(_spell, _split_row(row, 0.45))] for row in _find_rows(list(inside))]
        size = max(map(_SIZE, inside))
        is_matrix = len(rows) > 1 or len(rows[0]) > 1
        text = spell_matrix(rows) if is_matrix else f"({rows[0][0]})"
        y = opening.y + opening.size / 2 - 0.25 * size
        glyphs = [glyph for glyph in glyphs if glyph not in inside]
        glyphs.append(Glyph(text, opening.left, closing.right, y, size))
    return glyphs


def _pair_brackets(brackets: list[Glyph]) -> Iterator[tuple[Glyph, Glyph]]:
    """From right to left, so that an inner pair comes before the pair round it."""
    for opening in sorted((b for b in brackets if b.text == "⎢"), key=lambda b: -b.left):
        level = (b for b in brackets if b.text == "⎥" and abs(b.y - opening.y) < 4)
        if closing := min((b for b in level if b.left > opening.left), key=_LEFT, default=None):
            brackets.remove(closing)
            yield opening, closing


def _join_brackets(pieces: Sequence[Glyph]) -> list[Glyph]:
    whole: list[Glyph] = []
    for piece in sorted(pieces, key=lambda piece: piece.y):
        for k, below in enumerate(whole):
            touches = abs(below.left - piece.left) < 3 and piece.y < below.y + below.size + 1
            if touches and below.text == piece.text:
                whole[k] = below._replace(size=max(below.size, piece.y + piece.size - below.y))
                break
        else:
            whole.append(piece)
    return whole


def _order_columns(rows: list[GlyphRow]) -> list[GlyphRow]:
    """On a page of two columns, the left one comes first, between any lines that span both."""
    gutter = _find_gutter(rows) if len(rows) >= 8 else None
    if gutter is None:
        return rows
    ordered: list[GlyphRow] = []
    for spans_both, band in groupby(rows, lambda row: _crosses(_split_row(row, _GAP), gutter)):
        glyphs = [glyph for row in band for glyph in row]
        for side in (False, True):
            own = [glyph for glyph in glyphs if (glyph.left > gutter and not spans_both) == side]
            ordered += _group_baselines(own, 0.35)
    return ordered


def _find_gutter(rows: list[GlyphRow]) -> float | None:
    """Two columns have full lines of prose on both sides, which a table or a system has not."""
    left = min(row[0].left for row in rows)
    width = max(row[-1].right for row in rows) - left
    cells = [_split_row(row, _GAP) for row in rows]
    full = [c for own in cells for c in own if c[-1].right - c[0].left > 0.3 * width]
    full = list(filter(_is_prose, full))
    if sum(cell[0].left >= left + 0.39 * width for cell in full) < 2:
        return None
    middles = (left + width * k / 100 for k in sorted(range(40, 61), key=lambda k: abs(k - 50)))
    crossings = {x: sum(_crosses(own, x) for own in cells) for x in middles}
    gutter = min(crossings, key=lambda x: crossings[x])
    sides = Counter(cell[0].left > gutter for cell in full if not _crosses([cell], gutter))
    is_clear = min(sides[False], sides[True]) >= 2 and crossings[gutter] <= len(rows) / 4
    return gutter if is_clear else None


def _crosses(cells: Sequence[GlyphRow], x: float) -> bool:
    return any(cell[0].left < x < cell[-1].right for cell in cells)
