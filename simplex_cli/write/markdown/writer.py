"""A Document as a stream of Markdown, a block at a time."""

from collections.abc import Iterable, Iterator

from simplex_cli.document import blocks
from simplex_cli.document.blocks import Block, Captioned, Document, assert_never, unwrap_frames
from simplex_cli.document.figure import Figure, Tree
from simplex_cli.document.inline import Marked, unmark
from simplex_cli.document.numerals import Numerals
from simplex_cli.write.markdown.inline import Typesetter, choose_fence
from simplex_cli.write.markdown.tables import write_matrices, write_system, write_table
from simplex_cli.write.text.picture import write_figure, write_tree
from simplex_cli.write.text.screen import Screen

_DEEPEST_HEADING = 6


def write_markdown(document: Document) -> Iterator[str]:
    """A paragraph is one line, since GitHub keeps a comment's line breaks."""
    separator = ""
    for part in document.parts:
        for chunk in filter(None, _write_blocks([part], Typesetter(document.numerals), 1)):
            yield f"{separator}{chunk}\n"
            separator = "\n"


def _write_blocks(children: Iterable[Block], setter: Typesetter, depth: int) -> Iterator[str]:
    """A blank line is to go between the strings."""
    for block in unwrap_frames(children):
        if isinstance(block, blocks.Section):
            if block.title:
                title = setter.set_prose(unmark(block.title))
                yield f"{'#' * min(depth, _DEEPEST_HEADING)} {title}"
            yield from _write_blocks(block.children, setter, depth + 1)
        elif isinstance(block, blocks.Paragraph):
            yield setter.set_paragraph(block.text)
        elif isinstance(block, blocks.Bullets):
            yield "\n".join(f"- {setter.set_paragraph(item)}" for item in block.items)
        elif isinstance(block, blocks.Matrices):
            yield from write_matrices(block, setter)
        elif isinstance(block, Captioned):
            yield setter.set_prose(Marked("strong", block.title))
            if isinstance(block, blocks.Table):
                yield write_table(block, setter)
            elif isinstance(block, blocks.System):
                yield from write_system(block, setter)
            else:
                yield _write_picture(block, setter.numerals)
            yield setter.set_paragraph(block.caption)
        else:
            assert_never(block)


def _write_picture(block: Tree | Figure, numerals: Numerals) -> str:
    """A figure is drawn in ASCII: browsers take Braille from another font, of another width."""
    screen = Screen()
    screen.numerals = numerals
    if isinstance(block, Tree):
        text = "\n".join(write_tree(block, screen))
    else:
        text = "\n".join(write_figure(block, screen, in_ascii=True))
    fence = choose_fence(text, 3)
    return f"{fence}text\n{text}\n{fence}"
