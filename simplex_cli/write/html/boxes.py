"""The rows of a boxed table. The style sheet draws the loop and the covering lines.

The boxes' own rules are style attributes, since those are all that a word processor keeps.
"""

from collections.abc import Sequence

from simplex_cli.document.blocks import Button, Table
from simplex_cli.document.box_grid import BoxCell, list_boxes
from simplex_cli.document.boxes import Place
from simplex_cli.document.inline import Inline, has_role
from simplex_cli.write.html.inline import SIGNS, Typesetter


def write_boxes(table: Table, block: Sequence[int], setter: Typesetter) -> str:
    assert table.boxes
    cells, is_ruled = list_boxes(table), bool(table.boxes.corners)
    line = "loop" if table.boxes.loop else "cover"

    def write_margin(node: Inline, scope: str, button: Button | None) -> str:
        tag, scope = ("th", f' scope="{scope}"') if scope and node != "" else ("td", "")
        source = setter.set_button(setter.set_cell(node).source, button)
        return f'<{tag}{scope} style="text-align:center">{source}</{tag}>'

    def write_cell(row: Sequence[Inline], i: int, j: int) -> str:
        button = table.buttons.get((i, j))
        if (i, j) not in cells:
            return write_margin(row[j], "" if j else "row", button)
        return _write_entry(cells[i, j], line, _list_borders(table, (i, j)), button, setter)

    body = []
    for i, row in enumerate(table.body):
        if is_ruled:
            body.append([_write_corner(cells.get((i, j)), line, setter) for j in block])
        body.append([write_cell(row, i, j) for j in block])
    footer = [row for row in table.footer if any(row[j] != "" for j in block[1:])]
    groups = {
        "thead": [
            [write_margin(table.header[j], "col", table.buttons.get((-1, j))) for j in block]
        ],
        "tbody": body + [[write_cell(row, len(table.body), j) for j in block] for row in footer],
    }
    return "".join(
        "\n".join([f"<{tag}>", *(f"<tr>{''.join(row)}</tr>" for row in rows), f"</{tag}>\n"])
        for tag, rows in groups.items()
    )


def _list_borders(table: Table, place: Place) -> list[str]:
    assert table.boxes
    if table.boxes.corners:
        return ["left", "right", "bottom"]
    (i, j), columns = place, table.boxes.columns
    edges = {"left": j == columns[0], "right": j == columns[-1]}
    edges |= {"top": i == 0, "bottom": i == len(table.body) - 1}
    return [side for side, is_edge in edges.items() if is_edge]


def _write_corner(cell: BoxCell | None, line: str, setter: Typesetter) -> str:
    if not cell:
        return "<td></td>"
    sign = cell.sign and f' <b class="entering">{SIGNS.get(cell.sign, cell.sign)}</b>'
    classes = _join_classes("corner", cell, line, "u" * ("u" in cell.arms))
    style = "text-align:left;border:1px solid;border-bottom:0"
    figure = f"<small>{setter.set_cell(cell.corner).source}</small>"
    return f'<td class="{classes}" style="{style}"><div>{figure}{sign}</div></td>'


def _write_entry(
    cell: BoxCell, line: str, borders: list[str], button: Button | None, setter: Typesetter
) -> str:
    source = setter.set_cell(cell.entry).source
    if cell.ringed:
        source = f'<span class="ring" style="border:1.5px solid;border-radius:1em">{source}</span>'
    style = "".join(f";border-{side}:1px solid" for side in borders)
    classes = _join_classes("box" if source else "box empty", cell, line, cell.arms)
    content = setter.set_button(source and f"<span>{source}</span>", button)
    return f'<td class="{classes}" style="text-align:center{style}"><div>{content}</div></td>'


def _join_classes(name: str, cell: BoxCell, line: str, arms: str) -> str:
    """The cells that a loop brings in and takes out are tinted, as in a tableau."""
    is_entering = cell.sign and has_role(cell.entry, "pivot")
    tint = "out" if cell.ringed else "in" if is_entering else ""
    return " ".join(filter(None, [name, tint, arms and line, *arms]))
