"""Puts lines in reading order: problems set side by side, and words broken at the margin."""

import re
from collections.abc import Iterator, Sequence

from simplex_cli.text.located import Text
from simplex_cli.text.page import Cell, Line, join_cells
from simplex_cli.text.words import look_up

# The objectives of two problems side by side are at most 5 lines apart. A problem has at most 40.
_STAGGER, _LONGEST = 5, 40
_FIRST_WORD = re.compile(r"(?:\(?\w{1,4}[).] *|\w ?= ?)?([^\W\d]+)")
_RELATION = "<>=≤≥⩽⩾"
_CONTENT = re.compile(rf"[{_RELATION}∈]|[^\W\d]{{3}}")
_LAST_WORDS = re.compile(r"(?<![^ (’'])[^\W\d_]{2,}(?: [^\W\d_]+){0,3}(?P<hyphen>[-‐\xad])?$")
_FIRST_WORDS = re.compile(r"[^\W\d_]{2,}(?: [^\W\d_]+){0,3}(?!\w)")
# The start and the end of some lines, and the position of a gutter that runs through them.
_Band = tuple[int, int, float]


def join_broken_words(lines: Sequence[Line]) -> list[Line]:
    """Moves the rest of a broken word or phrase up to the line where it begins."""
    mended = list(lines)
    for k in range(len(mended) - 1):
        above, below = mended[k], mended[k + 1]
        is_prose = {above.kind, below.kind} <= {"paragraph", "item", "heading"}
        if not is_prose or not (length := _measure_rest(above.text.string, below.text.string)):
            continue
        start = above.text.part(0, len(above.text.string.rstrip("-‐\xad")))
        between = " " if start.string == above.text.string else ""
        mended[k] = above._replace(text=Text.join([start, below.text.part(0, length)], between))
        mended[k + 1] = below._replace(text=below.text.part(length).strip())
    return mended


def _measure_rest(above: str, below: str) -> int:
    """How much of the lower line belongs to the last word or phrase of the upper one."""
    rest = _FIRST_WORDS.match(below) if below[:1].islower() else None
    last = _LAST_WORDS.search(above[-80:]) if rest else None
    if not rest or not last or re.search("[-+<>=≤≥] *$", above[-80:][: last.start()]):
        return 0
    before, after = last[0].split(), rest[0].split()
    for count in range(len(after), 0, -1):
        phrases = (" ".join([*before[k:], *after[:count]]) for k in range(len(before)))
        if any(map(look_up, phrases)):
            return len(" ".join(after[:count]))
    return len(after[0]) if last["hyphen"] else 0


def unstack_columns(lines: Sequence[Line]) -> list[Line]:
    parted: list[Line] = []
    rest, k = list(lines), 0
    while k < len(rest):
        if band := _find_band(rest, k):
            start, end, gutter = band
            left, right = (list(_take_side(rest[start:end], gutter, x)) for x in (False, True))
            parted += [*rest[:start], *left, *unstack_columns(right)]
            rest, k = rest[end:], 0
        else:
            k += 1
    return parted + rest


def _find_senses(line: Line) -> Iterator[Cell]:
    for cell in line.cells:
        word = _FIRST_WORD.match(cell.text.string)
        if word and look_up(word[1]) & {"max", "min"} and re.search("[-+−]", line.text.string):
            yield cell


def _find_band(lines: Sequence[Line], k: int) -> _Band | None:
    """The band round line k, if it has an objective on each side of its gutter."""
    own = list(_find_senses(lines[k]))
    near = range(k, min(k + _STAGGER + 1, len(lines))) if own else ()
    for j, other in ((i, cell) for i in near for cell in _find_senses(lines[i])):
        left, right = sorted((own[0], other), key=lambda cell: cell.left)
        edges = {cell.left for line in lines[max(k - 2, 0) : j + 6] for cell in line.cells}
        gutters = sorted(edge for edge in edges if left.right < edge <= right.left)
        if bands := [band for gutter in gutters if (band := _widen_band(lines, k, j, gutter))]:
            return max(bands, key=lambda band: band[1] - band[0])
    return None


def _widen_band(lines: Sequence[Line], k: int, j: int, gutter: float) -> _Band | None:
    def is_divided(line: Line) -> bool:
        left = "".join(cell.text.string for cell in line.cells if cell.left < gutter)
        right = "".join(cell.text.string for cell in line.cells if cell.left >= gutter)
        is_prose = len(re.findall(r"[^\W\d]{3,}", left)) > 2 and not right
        is_heading = (word := _FIRST_WORD.match(left)) and "exercise" in look_up(word[1])
        cuts_row = right and (right[0] in _RELATION + "+" or left.endswith((*_RELATION, *"+-−")))
        crosses = any(cell.left < gutter < cell.right for cell in line.cells)
        return bool(line.cells) and not (is_prose or is_heading or cuts_row or crosses)

    start, end = k, k
    while start > max(k - 4, 0) and is_divided(lines[start - 1]) and not _has_row(lines[start - 1]):
        start -= 1
    while end < min(len(lines), k + _LONGEST) and is_divided(lines[end]):
        if end > j and len(list(_find_senses(lines[end]))) > 1:
            break
        end += 1
    # The labels of the next pair are not the last lines of this one.
    while end > j + 1 and not _CONTENT.search(lines[end - 1].text.string):
        end -= 1
    sides = (_take_side(lines[start:end], gutter, side) for side in (False, True))
    return (start, end, gutter) if end > j and all(any(map(_has_row, x)) for x in sides) else None


def _has_row(line: Line) -> bool:
    return bool(re.search("[<>≤≥⩽⩾]", line.text.string))


def _take_side(lines: Sequence[Line], gutter: float, right: bool) -> Iterator[Line]:
    for line in lines:
        if cells := tuple(cell for cell in line.cells if (cell.left >= gutter) == right):
            yield line._replace(text=join_cells(cells), cells=cells)
