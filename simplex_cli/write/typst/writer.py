"""A Document as a stream of Typst source, a block at a time."""

from collections.abc import Iterator

from simplex_cli.document.blocks import (
    Block,
    Bullets,
    Document,
    Frame,
    Matrices,
    Paragraph,
    Section,
    System,
    Table,
    assert_never,
)
from simplex_cli.document.figure import Figure, Tree
from simplex_cli.write.typst.inline import Typesetter
from simplex_cli.write.typst.matrices import matrices_sources
from simplex_cli.write.typst.picture import write_picture
from simplex_cli.write.typst.preamble import preamble
from simplex_cli.write.typst.system import system_sources
from simplex_cli.write.typst.table import table_sources


def write_typst(document: Document, standalone: bool) -> Iterator[str]:
    """A whole document in colour, or a fragment in black that takes the look of its host."""
    yield preamble(document, standalone)
    for number, part in enumerate(document.parts):
        if number and standalone:
            yield "\n#pagebreak(weak: true)\n"
        for source in _sources(part, Typesetter(document.numerals, standalone), 1):
            yield f"\n{source}\n"


def _sources(block: Block, setter: Typesetter, level: int) -> Iterator[str]:
    """Stretches of source, to be parted by blank lines."""
    if isinstance(block, Section):
        if block.title != "":
            yield f"{'=' * level} {setter.piece(block.title).markup}"
            level += 1
        for child in block.children:
            yield from _sources(child, setter, level)
    elif isinstance(block, Frame):
        for child in block.children:
            yield from _sources(child, setter, level)
    elif isinstance(block, Paragraph):
        text = setter.piece(block.text).markup
        # A sentence that leads into what follows stays on its page.
        yield f"#block(sticky: true)[{text}]" if text.endswith(":") else text
    elif isinstance(block, Bullets):
        yield "\n".join(f"- {setter.piece(item).markup}" for item in block.items)
    elif isinstance(block, Table):
        yield from table_sources(block, setter)
    elif isinstance(block, System):
        yield from system_sources(block, setter)
    elif isinstance(block, Matrices):
        yield from matrices_sources(block, setter)
    elif isinstance(block, Tree | Figure):
        yield from write_picture(block, setter)
    else:
        assert_never(block)
