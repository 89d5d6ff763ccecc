"""A tree drawn from the top down where that fits a page, and otherwise an indented outline."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.document.figure import Box, Branch, Figure, Label, Length, Segment, Shape, Tree
from simplex_cli.document.inline import Inline, Marked, phrase
from simplex_cli.document.labels import LINE_HEIGHT, measure_label
from simplex_cli.document.numerals import Numerals

# An outline is never indented by more levels than this.
DEEPEST = 10
# This is the text area of an A4 page, less a title and a caption.
PAGE_WIDTH, PAGE_HEIGHT = 480, 620
# Labels shrunk further would be under 6 points.
SMALLEST = Fraction(2, 3)
# These spaces lie inside a box, between boxes, between levels, beside an edge, and around the tree.
_PADDING, _GAP, _DROP, _BESIDE, _MARGIN = 4, 8, 28, 3, 2


@dataclass
class _PlacedNode:
    branch: Branch
    width: Fraction
    edge_width: Fraction
    # Its edge's label stands to the left (-1) or to the right (1).
    side: int
    children: list["_PlacedNode"] = field(default_factory=list)
    # This is measured from its parent's centre at first, and from the figure's edge in the end.
    x: Fraction = Fraction(0)
    # For each level, this says how far its subtree reaches to the left and right of its centre.
    contour: list[tuple[Fraction, Fraction]] = field(default_factory=list)


def draw_tree(tree: Tree, numerals: Numerals, room: Length = PAGE_WIDTH) -> Figure | None:
    """Return None if it would have to shrink too much. The writer does the shrinking."""
    levels = _measure_levels(tree.root, numerals, room / SMALLEST)
    if levels is None:
        return None
    for level in reversed(levels):
        for node in level:
            _pack(node)
    root = levels[0][0]
    left, right = min(a for a, _ in root.contour), max(b for _, b in root.contour)
    width = right - left + 2 * _MARGIN
    if width * SMALLEST > room:
        return None

    height = _add_heights(levels)
    root.x, top = _MARGIN - left, height - _MARGIN
    edges: list[Shape] = []
    boxes: list[Shape] = []
    for level in levels:
        below = top - max(map(_measure_height, level)) - _DROP
        for node in level:
            for child in node.children:
                child.x += node.x
            edges += _draw_edges(node, top - _measure_height(node), below)
            boxes += _draw_box(node, top)
        top = below
    return Figure(width, height, edges + boxes, tree.title, tree.caption)


def _measure_levels(
    root: Branch, numerals: Numerals, room: Fraction
) -> list[list[_PlacedNode]] | None:
    """It stops at the first level that cannot fit, so that a huge tree costs little."""

    def measure(branch: Branch, side: int) -> _PlacedNode:
        widest = max(
            (measure_label(ln, numerals)[0] for ln in _mark_lines(branch)), default=Fraction(0)
        )
        width = max(widest, Fraction(LINE_HEIGHT)) + 2 * _PADDING
        return _PlacedNode(branch, width, measure_label(branch.edge, numerals)[0], side)

    levels = [[measure(root._replace(edge=""), 1)]]
    while _add_heights(levels) * SMALLEST <= PAGE_HEIGHT:
        count = sum(len(node.branch.children) for node in levels[-1])
        if not count:
            return levels
        if count * (LINE_HEIGHT + 2 * _PADDING) > room:
            break
        for node in levels[-1]:
            branches = node.branch.children
            node.children = [
                measure(branch, -1 if k < len(branches) // 2 else 1)
                for k, branch in enumerate(branches)
            ]
        levels.append([child for node in levels[-1] for child in node.children])
    return None


def _pack(node: _PlacedNode) -> None:
    """Each subtree goes as close to those before it as their contours allow."""
    merged: list[tuple[Fraction, Fraction]] = []
    for child in node.children:
        needs = (b + _GAP - a for (_, b), (a, _) in zip(merged, child.contour, strict=False))
        child.x = max(needs, default=Fraction(0))
        for depth, (a, b) in enumerate(child.contour):
            start = merged[depth][0] if depth < len(merged) else a + child.x
            merged[depth : depth + 1] = [(start, b + child.x)]
    middle = node.children[-1].x / 2 if node.children else 0
    for child in node.children:
        child.x -= middle
    half = node.width / 2
    reach = max(half, node.edge_width + _BESIDE)
    own = (-reach, half) if node.side < 0 else (-half, reach)
    node.contour = [own, *((a - middle, b - middle) for a, b in merged)]


def _draw_edges(node: _PlacedNode, bottom: int, below: int) -> Iterator[Shape]:
    """Two edges slant, with their labels outside. More would cross labels, so they are bent."""
    square = len(node.children) > 2
    fork = below + _DROP - (8 if square else 0)
    if node.children and bottom > fork:
        yield Segment((node.x, bottom), (node.x, fork), "axis")
    if square:
        for one, other in pairwise(node.children):
            yield Segment((one.x, fork), (other.x, fork), "axis")
    for child in node.children:
        start = child.x if square else node.x
        yield Segment((start, fork), (child.x, below), "axis")
        if child.branch.edge != "":
            y = Fraction(fork + below, 2) + (0 if square else 2)
            # The edge comes closest to the label at the label's foot.
            x = child.x + (start - child.x) * (y - Fraction(LINE_HEIGHT, 2) - below) / _DROP
            yield Label((x + child.side * (_BESIDE + child.edge_width / 2), y), child.branch.edge)


def _draw_box(node: _PlacedNode, top: int) -> Iterator[Shape]:
    height = _measure_height(node)
    yield Box((node.x, top - Fraction(height, 2)), node.width, height, node.branch.role)
    for k, line in enumerate(_mark_lines(node.branch)):
        yield Label((node.x, top - _PADDING - Fraction(2 * k + 1, 2) * LINE_HEIGHT), line)


def _mark_lines(branch: Branch) -> list[Inline]:
    """The first line takes the role's colour; the box shows the role without it."""
    return [
        Marked(branch.role, line) if branch.role and not k else line
        for k, line in enumerate(branch.lines)
    ]


def _measure_height(node: _PlacedNode) -> int:
    return max(len(node.branch.lines), 1) * LINE_HEIGHT + 2 * _PADDING


def _add_heights(levels: list[list[_PlacedNode]]) -> int:
    return sum(max(map(_measure_height, level)) + _DROP for level in levels) - _DROP + 2 * _MARGIN


class OutlineEntry(NamedTuple):
    # For each level below the root, down to this node's, this says if a sibling is still to come.
    continues: tuple[bool, ...]
    # There is at least one. The first opens with the edge's text, in brackets.
    lines: list[Inline]


def outline_tree(root: Branch, deepest: int = DEEPEST) -> Iterator[OutlineEntry]:
    """List the nodes depth first. A node that is too deep ends in `... (1)`, and its children
    follow later, under a new root that opens with `(1) ...`.
    """
    waiting, cuts = deque([(0, root)]), 0
    while waiting:
        number, top = waiting.popleft()
        stack: list[tuple[tuple[bool, ...], Branch]] = [((), top)]
        while stack:
            continues, node = stack.pop()
            lines = [Marked(node.role, ln) if node.role else ln for ln in node.lines] or [""]
            if number and not continues:
                lines = [phrase(f"({number}) ... ", lines[0])]
            elif node.edge != "":
                lines[0] = phrase("[", node.edge, "] ", lines[0])
            if node.children and len(continues) >= deepest:
                cuts += 1
                waiting.append((cuts, node))
                lines[-1] = phrase(lines[-1], f" ... ({cuts})")
            else:
                for k, child in enumerate(reversed(node.children)):
                    stack.append(((*continues, k > 0), child))
            yield OutlineEntry(continues, lines)
