"""A system of linear forms as text: in columns where that fits, else a line at a time."""

from collections.abc import Iterator

from simplex_cli.document.arrange import run_on, slots, used_order
from simplex_cli.document.blocks import System
from simplex_cli.write.text.inline import plain, wrapped
from simplex_cli.write.text.screen import Screen, length

_INDENT = "  "


def system_lines(system: System, screen: Screen) -> Iterator[str]:
    leads = [plain(line.lead, screen) for line in system.lines]
    margin = max(map(length, leads))
    margin += 2 if margin else 0
    room = (screen.width or screen.prose_width) - len(_INDENT)
    aligned = _aligned(system, screen, room)
    widest = max(map(length, aligned), default=room + 1)

    if margin + widest <= room:
        indent = _INDENT + " " * margin
        for lead, text in zip(leads, aligned, strict=True):
            yield _INDENT + lead + " " * (margin - length(lead)) + text
    else:
        indent = _INDENT * 2 if margin else _INDENT
        fits = len(indent) - len(_INDENT) + widest <= room
        for i, (lead, line) in enumerate(zip(leads, system.lines, strict=True)):
            if lead:
                yield _INDENT + lead
            if fits:
                yield indent + aligned[i]
            else:
                yield from wrapped(run_on(line), screen, indent, indent + _INDENT * 2)
    for condition in system.conditions:
        yield from wrapped(condition, screen, indent, indent)


def _aligned(system: System, screen: Screen, room: int) -> list[str]:
    """The lines with like terms under one another; none if there are plainly too many terms."""
    order = used_order(system)
    if 3 * len(order) > room:
        return []
    rows = []
    for line in system.lines:
        cells = [plain(line.left, screen)]
        for slot in slots(line.terms, order):
            cells += [slot.sign, plain(slot.term, screen)] if slot else ["", ""]
        rows.append(
            [*cells, plain(line.right, screen), line.label and f" ({screen.text(line.label)})"]
        )
    widths = [max(map(length, column)) for column in zip(*rows, strict=True)]

    def padded(cell: str, j: int) -> str:
        fill = " " * (widths[j] - length(cell))
        return cell + fill if j >= len(widths) - 2 else fill + cell

    return [
        " ".join(padded(cell, j) for j, cell in enumerate(row) if widths[j]).rstrip()
        for row in rows
    ]
