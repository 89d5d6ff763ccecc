"""Tables, systems and matrices as HTML. Widths are in hundredths of an em.

Rules and alignment are style attributes, since those are all that a word processor keeps.
"""

from collections.abc import Sequence
from typing import NamedTuple

from simplex_cli.document import arrange
from simplex_cli.document.arrange import ColumnKind, SystemGrid
from simplex_cli.document.blocks import LabelledMatrix, Matrices, System, Table
from simplex_cli.document.inline import Inline, Marked, has_role
from simplex_cli.document.widths import Snippet, measure_columns
from simplex_cli.write.html.inline import SIGNS, Typesetter, enclose


class _HtmlCell(NamedTuple):
    source: str = ""
    width: int = 0
    tint: str = ""


class _ColumnStyle(NamedTuple):
    align: str
    ruled: bool = False
    css_class: str = ""
    holds_labels: bool = False


# Print shrinks a table to the page, but one that is wider than this would become too small to read.
_PAPER = 6400
# A cell that is wider than this wraps. The style sheet has the same figure.
_WIDEST_CELL = 2400
_TABLE_PADDING, _SYSTEM_PADDING, _MATRIX_PADDING = 145, 45, 90
# With more variables than this, a system's columns would be mostly blank, and too many to scroll.
_MOST_TERMS = 60
# A matrix that is wider or taller than this becomes a table, since it must fit one page unshrunk.
_WIDEST_MATRIX, _MOST_MATRIX_ROWS = 4200, 20
_TINTS = {
    "entering": "in", "entering-head": "in",
    "leaving": "out", "leaving-head": "out", "pivot": "out",
}  # fmt: skip
_ARROW = _HtmlCell('<span class="entering-head arrow">↓</span>')
# In a system, each of these columns has a class, and stands an em further off.
_SET_APART = ("lead", "label", "remark")


def write_table(table: Table, setter: Typesetter) -> str:
    """A table that is far too wide for paper is printed in blocks."""
    rows = [[_set_cell(node, setter) for node in nodes] for nodes in arrange.list_rows(table)]
    widths = [width + _TABLE_PADDING for width in measure_columns(rows)]
    if table.boxes:
        corner = max((setter.set_cell(x).width for x in table.boxes.corners.values()), default=0)
        for j in table.boxes.columns:
            widths[j] = max(widths[j], 2 * corner + _TABLE_PADDING) + _TABLE_PADDING
    else:
        for (i, j), button in table.buttons.items():
            row = rows[len(table.over) + (0 if i < 0 else 1 + len(table.top) + i)]
            row[j] = row[j]._replace(source=setter.set_button(row[j].source, button))

    def write(block: Sequence[int], width: int) -> str:
        if not table.boxes:
            return _write_block(table, rows, block, width)
        from simplex_cli.write.html.boxes import write_boxes

        return _write_element("boxes", write_boxes(table, block, setter), width)

    whole = write(range(len(widths)), sum(widths))
    blocks = arrange.split_columns(table, widths, _PAPER)
    if len(blocks) == 1:
        return whole
    # All take the widest one's measure, so that they print at one size.
    widest = max(sum(widths[j] for j in block) for block in blocks)
    return _pair_media(whole, "".join(write(block, widest) for block in blocks))


def _write_block(
    table: Table, rows: list[list[_HtmlCell]], block: Sequence[int], width: int
) -> str:
    styles = [
        _ColumnStyle(table.columns[j].align, ruled, holds_labels=j < table.labels)
        for j, ruled in zip(block, arrange.list_rules(table, block), strict=True)
    ]

    def write(i: int, ruled: bool = False) -> str:
        return _write_row([rows[i][j] for j in block], styles, ruled, i == len(table.over))

    heading, *groups = arrange.group_rows(table, block)
    arrow = _write_arrow([has_role(table.header[j], "entering-head") for j in block], styles)
    source = f"<thead>\n{arrow}{''.join(map(write, heading))}</thead>\n"
    for group in groups:
        source += f"<tbody>\n{''.join(write(i, i == group[0]) for i in group)}</tbody>\n"
    return _write_element("ruled", source, width)


def write_system(system: System, setter: Typesetter) -> str:
    """It stands in columns where those fit, and otherwise runs on a line at a time."""
    grid = SystemGrid(system)
    if len(grid.order) > _MOST_TERMS or not system.lines:
        return _write_run_on(system, setter)
    source, width = _align_system(grid, setter)
    return source if width <= _PAPER else _pair_media(source, _write_run_on(system, setter))


def _align_system(grid: SystemGrid, setter: Typesetter) -> Snippet:
    rows = grid.build_rows(lambda node, kind: _set_system_cell(node, kind, setter))
    for (i, j), button in grid.system.buttons.items():
        if (k := grid.find_column(grid.system.order[j])) and rows[i][k].source:
            rows[i][k] = rows[i][k]._replace(source=setter.set_button(rows[i][k].source, button))
    shown = [j for j in range(len(grid.kinds)) if any(row[j].source for row in rows)]
    styles = [_style_system_column(grid, j) for j in shown]
    source = _write_arrow([j == grid.entering for j in shown], styles)
    for line, row in zip(grid.system.lines, rows, strict=True):
        # The leaving line is tinted as one band. The entering terms are too ragged to make one.
        cells = [row[j]._replace(tint="out" if line.leaving else "") for j in shown]
        source += _write_row(cells, styles, line.ruled)
    lead, columns = ("<td></td>", len(shown) - 1) if shown[0] == 0 else ("", len(shown))
    for condition in grid.system.conditions:
        span = f'colspan="{columns}" class="condition" style="text-align:left"'
        source += f"<tr>{lead}<td {span}><div>{setter.set_cell(condition).source}</div></td></tr>\n"
    widths = measure_columns(rows)
    width = sum(widths[j] + _SYSTEM_PADDING for j in shown)
    width += sum(100 for style in styles if style.css_class)
    return Snippet(_write_element("system", source, width), width)


def _set_system_cell(node: Inline, kind: ColumnKind, setter: Typesetter) -> _HtmlCell:
    if kind == "sign" and isinstance(node, str):
        return _HtmlCell(SIGNS.get(node, node), 85 * len(node))
    return _set_cell(node, setter)


def _style_system_column(grid: SystemGrid, column: int) -> _ColumnStyle:
    kind = grid.kinds[column]
    align = "center" if kind == "sign" else grid.align(column)
    return _ColumnStyle(align, css_class=kind if kind in _SET_APART else "")


def _write_run_on(system: System, setter: Typesetter) -> str:
    lines = []
    for line in system.lines:
        if line.lead:
            lines.append(f'<p class="lead">{setter.set_prose(line.lead)}</p>\n')
        style = ' style="border-top:1px solid"' if line.ruled else ""
        lines.append(f"<p{style}>{setter.set_prose(arrange.join_line(line))}</p>\n")
    lines += [f"<p>{setter.set_prose(condition)}</p>\n" for condition in system.conditions]
    return f'<div class="run-on">\n{"".join(lines)}</div>\n'


def write_matrices(block: Matrices, setter: Typesetter) -> str:
    """The style sheet sets them side by side as far as the width allows."""
    items = "".join(_write_matrix(matrix, setter) for matrix in block.items)
    return f'<div class="matrices">\n{items}</div>\n'


def _write_matrix(matrix: LabelledMatrix, setter: Typesetter) -> str:
    if len(matrix.rows) > _MOST_MATRIX_ROWS or _measure_matrix(matrix, setter) > _WIDEST_MATRIX:
        return f"<figure>{write_table(arrange.tabulate_matrix(matrix), setter)}</figure>\n"
    rows = "".join(
        f"<mtr>{''.join(f'<mtd>{setter.set_maths(node)}</mtd>' for node in row)}</mtr>"
        for row in matrix.rows
    )
    bracketed = f"<mrow><mo>[</mo><mtable>{rows}</mtable><mo>]</mo></mrow>"
    return f"<div><math>{setter.set_maths(matrix.name)}<mo>=</mo>{bracketed}</math></div>\n"


def _measure_matrix(matrix: LabelledMatrix, setter: Typesetter) -> int:
    columns = zip(*matrix.rows, strict=True)
    widths = [max(setter.set_cell(node).width for node in column) for column in columns]
    return setter.set_cell(matrix.name).width + sum(widths) + _MATRIX_PADDING * len(widths) + 250


def _set_cell(node: Inline, setter: Typesetter) -> _HtmlCell:
    content = setter.set_cell(node)
    if content.width > _WIDEST_CELL:
        content = enclose(Snippet(content.source, _WIDEST_CELL), "span", 'class="long"')
    return _HtmlCell(*content, _TINTS.get(node.role, "") if isinstance(node, Marked) else "")


def _write_arrow(entering: Sequence[bool], styles: Sequence[_ColumnStyle]) -> str:
    """Give the row that points at the entering column, if that is among these."""
    cells = [_ARROW if enters else _HtmlCell() for enters in entering]
    above = [_ColumnStyle(style.align, css_class="above") for style in styles]
    return _write_row(cells, above) if any(entering) else ""


def _write_row(
    cells: list[_HtmlCell], styles: list[_ColumnStyle], ruled: bool = False, is_header: bool = False
) -> str:
    """`ruled` puts a rule above it."""
    written = []
    for (source, _, tint), column in zip(cells, styles, strict=True):
        left = ";border-left:1px solid" if column.ruled else ""
        top = ";border-top:1px solid" if ruled else ""
        attributes = f'style="text-align:{column.align}{left}{top}"'
        if classes := f"{column.css_class} {tint}".strip():
            attributes += f' class="{classes}"'
        if source and (is_header or column.holds_labels):
            written.append(
                f'<th {attributes} scope="{"col" if is_header else "row"}">{source}</th>'
            )
        else:
            written.append(f"<td {attributes}>{source}</td>")
    return f"<tr>{''.join(written)}</tr>\n"


def _write_element(css_class: str, rows: str, width: int) -> str:
    """A table scrolls on a screen. On paper, its width in ems sets the size of its type."""
    style = f"border-collapse:collapse;--ems:{width // 100 + 1}"
    table = f'<table class="{css_class}" cellpadding="4" style="{style}">\n{rows}</table>'
    return f'<div class="scroll">{table}</div>\n'


def _pair_media(screen: str, paper: str) -> str:
    """The copy for paper is hidden by an attribute, which holds where the style sheet is lost."""
    return (
        f'<div class="on-screen">{screen}</div>\n'
        f'<div class="on-paper" style="display:none">{paper}</div>\n'
    )
