"""A Document as a stream of text, a block at a time."""

from collections.abc import Iterable, Iterator

from simplex_cli.document import blocks
from simplex_cli.document.blocks import Block, Captioned, Document, assert_never, unwrap_frames
from simplex_cli.document.figure import Tree
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.write.text.inline import spell_text, wrap_lines
from simplex_cli.write.text.screen import Screen, measure_width
from simplex_cli.write.text.tables import write_matrices, write_system, write_table


def write_text(document: Document, screen: Screen) -> Iterator[str]:
    separator = ""
    for lines, is_subheading in _write_blocks(document.parts, screen.copy_for(document), 0):
        yield separator + "\n".join(lines) + "\n"
        separator = "" if is_subheading else "\n"


def _write_blocks(
    children: Iterable[Block], screen: Screen, depth: int
) -> Iterator[tuple[list[str], bool]]:
    """Give each block's lines, and say whether it is a subheading, which no blank line follows."""
    for block in unwrap_frames(children):
        if isinstance(block, blocks.Section):
            if block.title:
                yield _write_heading(block.title, depth, screen), depth > 0
            yield from _write_blocks(block.children, screen, depth + 1)
        elif isinstance(block, blocks.Paragraph):
            yield wrap_lines(block.text, screen), False
        elif isinstance(block, blocks.Bullets):
            bullet = f"{screen.spell_mark('•')} "
            items = (wrap_lines(item, screen, bullet, "  ") for item in block.items)
            yield [line for lines in items for line in lines], False
        elif isinstance(block, blocks.Matrices):
            yield list(write_matrices(block, screen)), False
        elif isinstance(block, Captioned):
            title = wrap_lines(Marked("strong", block.title), screen) if block.title else []
            caption = wrap_lines(block.caption, screen) if block.caption else []
            yield [*title, *_write_body(block, screen), *caption], False
        else:
            assert_never(block)


def _write_body(block: Captioned, screen: Screen) -> Iterable[str]:
    if isinstance(block, blocks.Table):
        return write_table(block, screen)
    if isinstance(block, blocks.System):
        return write_system(block, screen)
    # Few runs have pictures, so the others do not wait for this module to load.
    from simplex_cli.write.text.picture import write_figure, write_tree

    return write_tree(block, screen) if isinstance(block, Tree) else write_figure(block, screen)


def _write_heading(title: Inline, depth: int, screen: Screen) -> list[str]:
    size = min(measure_width(spell_text(title, screen)), screen.prose_width)
    underline = screen.spell_mark("─" if depth else "═") * size
    return [*wrap_lines(Marked("strong", title), screen), underline]
