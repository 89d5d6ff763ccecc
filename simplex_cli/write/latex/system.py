"""A system of linear forms: an array where that fits, else a paragraph for each line."""

from collections.abc import Sequence

from simplex_cli.document.arrange import (
    CELLS_AFTER,
    entering_cell,
    run_on,
    slots,
    unmarked_remark,
    used_order,
)
from simplex_cli.document.blocks import System, SystemLine
from simplex_cli.document.inline import phrase
from simplex_cli.write.latex.display import MOST_LINES, Fit, array_lines, display
from simplex_cli.write.latex.inline import Typesetter, marked
from simplex_cli.write.latex.maths import EMPTY, Tex

_FITS = (Fit("", 12), Fit(r"\small", 10), Fit(r"\footnotesize", 10))
# A numbered dictionary is read down its columns, like a tableau, so it is worth smaller type.
_DICTIONARY_FITS = (*_FITS, Fit(r"\scriptsize", 8))


def system_displays(system: System, setter: Typesetter, line_width: int) -> list[str]:
    """Like terms under one another, a page at a time. None at all if that is too wide."""
    if displays := _aligned(system, setter, line_width, _FITS):
        return displays
    bare = system._replace(lines=[line._replace(remark="") for line in system.lines])
    displays = _aligned(bare, setter, line_width, _DICTIONARY_FITS if system.title else _FITS)
    if displays:
        # The remarks go under the system, rather than cost it its columns.
        displays[-1] += "".join(f"\n{_remark(ln, setter)}" for ln in system.lines if ln.remark)
    return displays


def flowing(system: System, setter: Typesetter) -> str:
    paragraphs = []
    for line in system.lines:
        if lead := setter.prose(line.lead):
            paragraphs.append(lead + r"\par\nopagebreak")
        paragraphs.append(rf"\simplexline{{{setter.prose(run_on(line)).strip()}}}")
    paragraphs += [rf"\simplexline{{{setter.prose(c)}}}" for c in system.conditions]
    return "\\par\\nopagebreak\n" + "\n".join(paragraphs)


def _remark(line: SystemLine, setter: Typesetter) -> str:
    text = setter.prose(phrase(line.label, line.left, " … ", line.remark))
    return rf"\simplexline{{{text}}}\nopagebreak"


def _aligned(system: System, setter: Typesetter, line_width: int, fits: Sequence[Fit]) -> list[str]:
    order = used_order(system)
    rows = [_cells(system, line, order, setter) for line in system.lines]
    if not rows:
        return []
    if (j := entering_cell(system, order)) is not None:
        first = next(row for row in rows if row[j].source)
        first[j] = marked("entering-head", first[j])
    widths = [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
    shown = [j for j, width in enumerate(widths) if width]
    conditions = [setter.maths(condition) for condition in system.conditions]
    longest = widths[0] + max((condition.width for condition in conditions), default=0)
    for fit in fits:
        if max(sum(widths), longest) + 2 * fit.padding * len(shown) <= fit.room(line_width):
            break
    else:
        return []

    specification = "".join("r" if 0 < j < len(widths) - CELLS_AFTER else "l" for j in shown)
    lines = array_lines([[row[j].source for j in shown] for row in rows])
    # A rule and a condition leave out the leads; a rule, also the labels and remarks.
    skipped, last = int(widths[0] > 0), sum(j <= len(widths) - CELLS_AFTER for j in shown)
    for i, line in enumerate(system.lines):
        if line.ruled and i:
            lines[i - 1] += rf" \cline{{{skipped + 1}-{last}}}"
    span = rf"  {'& ' * skipped}\multicolumn{{{len(shown) - skipped}}}{{l}}"
    lines += [rf"{span}{{{condition.source}}} \\" for condition in conditions]
    starts = range(0, len(lines), MOST_LINES)
    return [display(specification, lines[i : i + MOST_LINES], fit) for i in starts]


def _cells(
    system: System, line: SystemLine, order: list[str | None], setter: Typesetter
) -> list[Tex]:
    lead = setter.maths(line.lead)
    cells = [Tex(lead.source + r"\quad", lead.width + 100) if lead.source else EMPTY]
    cells.append(setter.maths(line.left))
    for slot in slots(system, line, order):
        sign = Tex(slot.sign, 78) if slot and slot.sign else EMPTY
        cells += [sign, setter.maths(slot.term) if slot else EMPTY]
    cells.append(setter.maths(line.right))
    for source, width in map(
        setter.maths, (line.label and f"({line.label})", unmarked_remark(line))
    ):
        cells.append(Tex(rf"\quad {source}", width + 100) if source else EMPTY)
    return cells
