"""A system of linear forms as text: in columns where that fits, else a line at a time."""

from collections.abc import Iterator
from typing import NamedTuple

from simplex_cli.document.arrange import run_on, slots, used_order
from simplex_cli.document.blocks import System, SystemLine
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.write.text.inline import spell_text, wrap_lines
from simplex_cli.write.text.screen import Screen, measure_width

_INDENT = "  "
_ANY_LENGTH = 10**9


def system_lines(system: System, screen: Screen) -> Iterator[str]:
    leads = [spell_text(line.lead, screen) for line in system.lines]
    margin = max(map(measure_width, leads))
    margin += 2 if margin else 0
    room = (screen.width or screen.prose_width) - len(_INDENT)
    # Like a tableau, a numbered dictionary keeps its columns wherever lines may be any length.
    room = _ANY_LENGTH if system.title and not screen.width else room
    aligned = _aligned(system, screen, room)
    widest = max((measure_width(text.bare) for text in aligned.lines), default=room + 1)

    beside = margin + widest <= room
    indent = _INDENT + " " * margin if beside else _INDENT * 2 if margin else _INDENT
    fits = len(indent) - len(_INDENT) + widest <= room
    if fits and aligned.arrow is not None:
        yield indent + " " * aligned.arrow + screen.paint(screen.mark("↓"), "entering-head")
    for i, (lead, line) in enumerate(zip(leads, system.lines, strict=True)):
        if lead and not beside:
            yield _INDENT + lead
        if not fits:
            yield from wrap_lines(run_on(line), screen, indent, indent + _INDENT * 2)
            continue
        if line.ruled:
            yield indent + screen.mark("─") * aligned.rule
        start = _INDENT + lead + " " * (margin - measure_width(lead)) if beside else indent
        yield start + aligned.lines[i].painted
    for condition in system.conditions:
        yield from wrap_lines(condition, screen, indent, indent)


class _Text(NamedTuple):
    bare: str
    painted: str


class _Aligned(NamedTuple):
    lines: list[_Text]
    # Where the entering variable stands, and how far a rule goes.
    arrow: int | None = None
    rule: int = 0


def _aligned(system: System, screen: Screen, room: int) -> _Aligned:
    """The lines with like terms under one another; none if there are plainly too many terms."""
    order = used_order(system)
    if 3 * len(order) > room:
        return _Aligned([])
    rows = [_cells(system, line, order, screen) for line in system.lines]
    widths = [
        max(measure_width(cell.bare) for cell in column) for column in zip(*rows, strict=True)
    ]

    def joined(row: list[_Text], painted: bool) -> str:
        cells = []
        for j, (cell, width) in enumerate(zip(row, widths, strict=True)):
            fill, text = " " * (width - measure_width(cell.bare)), cell[painted]
            cells += [text + fill if j >= len(row) - 3 else fill + text] if width else []
        return " ".join(cells).rstrip()

    def end(count: int) -> int:
        return sum(width + 1 for width in widths[:count] if width) - 1

    arrow = None
    if system.entering is not None and system.entering in order:
        arrow = end(3 + 2 * order.index(system.entering)) - 2 - measure_width(system.entering) // 2
    lines = [_Text(joined(row, False), joined(row, True)) for row in rows]
    return _Aligned(lines, arrow, end(len(widths) - 2))


def _cells(
    system: System, line: SystemLine, order: list[str | None], screen: Screen
) -> list[_Text]:
    def text(node: Inline, before: str = "") -> _Text:
        bare = spell_text(node, screen)
        role = node.role if isinstance(node, Marked) else ""
        if role == "leaving-head":
            bare = f"{screen.mark('←')} {bare}"
        elif role in ("pivot", "entering") and node is not line.remark:
            bare = f"[{bare}]" if role == "pivot" else f"{bare} "
        before *= bool(bare)
        return _Text(before + bare, before + screen.paint(bare, role))

    cells = [text(line.left)]
    for slot in slots(system, line, order):
        cells += map(text, slot or ("", ""))
    label = line.label and f"({line.label})"
    return [*cells, text(line.right), text(label, " "), text(line.remark, "  ")]
