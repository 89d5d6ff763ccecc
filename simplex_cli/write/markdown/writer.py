"""A Document as a stream of Markdown, a block at a time."""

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
from simplex_cli.document.inline import Marked
from simplex_cli.write.markdown.escape import opening
from simplex_cli.write.markdown.inline import Speller
from simplex_cli.write.markdown.matrices import matrices_chunks
from simplex_cli.write.markdown.picture import fenced
from simplex_cli.write.markdown.system import system_chunks
from simplex_cli.write.markdown.table import pipe_table

_DEEPEST_HEADING = 6


def write_markdown(document: Document) -> Iterator[str]:
    """A paragraph is one line, since GitHub keeps a comment's line breaks."""
    separator = ""
    for part in document.parts:
        for chunk in filter(None, _chunks(part, Speller(document.numerals), 1)):
            yield f"{separator}{chunk}\n"
            separator = "\n"


def _chunks(block: Block, speller: Speller, depth: int) -> Iterator[str]:
    """The runs of lines that blank lines part."""
    match block:
        case Section(title, children):
            if title:
                text = title.content if isinstance(title, Marked) else title
                yield f"{'#' * min(depth, _DEEPEST_HEADING)} {speller.line(text)}"
            for child in children:
                yield from _chunks(child, speller, depth + 1)
        case Frame(children):
            for child in children:
                yield from _chunks(child, speller, depth)
        case Paragraph(text):
            yield opening(speller.line(text))
        case Bullets(items):
            yield "\n".join(f"- {opening(speller.line(item))}" for item in items)
        case Table() | System():
            yield speller.line(Marked("strong", block.title))
            if isinstance(block, Table):
                yield pipe_table(block, speller)
            else:
                yield from system_chunks(block, speller)
            yield opening(speller.line(block.caption))
        case Matrices():
            yield from matrices_chunks(block, speller)
        case Tree() | Figure():
            yield speller.line(Marked("strong", block.title))
            yield fenced(block, speller.numerals)
            yield opening(speller.line(block.caption))
        case _:
            assert_never(block)
