"""Blocks as a stream of HTML. A new kind of block needs one more branch in `blocks_html`."""

from collections.abc import Iterable, Iterator

from simplex_cli.document.blocks import (
    Block,
    Bullets,
    Frame,
    Matrices,
    Paragraph,
    Section,
    System,
    Table,
    assert_never,
)
from simplex_cli.document.figure import Figure, Tree
from simplex_cli.document.inline import Inline
from simplex_cli.write.html.inline import Typesetter
from simplex_cli.write.html.matrices import matrices_html
from simplex_cli.write.html.picture import picture_html
from simplex_cli.write.html.system import system_html
from simplex_cli.write.html.table import table_html


def blocks_html(blocks: Iterable[Block], setter: Typesetter, depth: int = 0) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Section):
            tag = f"h{min(depth + 1, 6)}"
            heading = f"<{tag}>{setter.prose(block.title)}</{tag}>\n" if block.title else ""
            yield f"<section>\n{heading}"
            yield from blocks_html(block.children, setter, depth + 1)
            yield "</section>\n"
        elif isinstance(block, Frame):
            yield '<div class="frame">\n'
            yield from blocks_html(block.children, setter, depth)
            yield "</div>\n"
        elif isinstance(block, Paragraph):
            yield f"<p>{setter.prose(block.text)}</p>\n"
        elif isinstance(block, Bullets):
            items = "".join(f"<li>{setter.prose(item)}</li>\n" for item in block.items)
            yield f"<ul>\n{items}</ul>\n"
        elif isinstance(block, Matrices):
            yield matrices_html(block, setter)
        elif isinstance(block, Table):
            yield _figure(block.title, table_html(block, setter), block.caption, setter)
        elif isinstance(block, System):
            yield _figure(block.title, system_html(block, setter), block.caption, setter)
        elif isinstance(block, Tree | Figure):
            yield _figure(block.title, picture_html(block, setter), block.caption, setter)
        else:
            assert_never(block)


def _figure(title: Inline, content: str, caption: Inline, setter: Typesetter) -> str:
    above = f"<figcaption><b>{setter.prose(title)}</b></figcaption>\n" if title else ""
    below = f"<p>{setter.prose(caption)}</p>\n" if caption else ""
    return f"<figure>\n{above}{content}{below}</figure>\n"
