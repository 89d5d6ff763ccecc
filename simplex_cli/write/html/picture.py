"""Trees and figures as HTML."""

from collections.abc import Iterator

from simplex_cli.document.figure import Figure, Tree
from simplex_cli.document.trees import draw_tree, outline_tree
from simplex_cli.write.html.inline import Typesetter
from simplex_cli.write.svg import write_inline_svg


def picture_html(block: Tree | Figure, setter: Typesetter) -> str:
    if isinstance(block, Figure):
        return write_inline_svg(block, setter.numerals, setter.names)
    if figure := draw_tree(block, setter.numerals):
        return write_inline_svg(figure, setter.numerals, setter.names)
    return f'<div class="outline">{"".join(_lists(block, setter))}</div>\n'


def _lists(tree: Tree, setter: Typesetter) -> Iterator[str]:
    depth = -1
    for rails, lines in outline_tree(tree.root):
        deeper = len(rails) > depth
        yield "<ul>" if deeper else "</li></ul>" * (depth - len(rails)) + "</li>"
        yield f"\n<li>{'<br>'.join(map(setter.prose, lines))}"
        depth = len(rails)
    yield "</li></ul>" * (depth + 1)
