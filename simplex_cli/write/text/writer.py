"""A Document as a stream of text, a block at a time."""

from collections.abc import Iterable, Iterator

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
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.write.text.inline import spell_text, wrap_lines
from simplex_cli.write.text.matrices import matrices_lines
from simplex_cli.write.text.screen import Screen, measure_width
from simplex_cli.write.text.system import system_lines
from simplex_cli.write.text.table import table_lines

_UNDERLINES = "═─"


def write_text(document: Document, screen: Screen) -> Iterator[str]:
    separator = ""
    for lines, is_subheading in _groups(document.parts, screen.writing(document), 0):
        yield separator + "\n".join(lines) + "\n"
        separator = "" if is_subheading else "\n"


def _groups(
    blocks: Iterable[Block], screen: Screen, depth: int
) -> Iterator[tuple[list[str], bool]]:
    """Runs of lines, each with whether it is a subheading, which no blank line follows."""
    for block in blocks:
        if isinstance(block, Section):
            if block.title:
                yield _heading(block.title, depth, screen), depth > 0
            yield from _groups(block.children, screen, depth + 1)
        elif isinstance(block, Frame):
            yield from _groups(block.children, screen, depth)
        elif isinstance(block, Paragraph):
            yield wrap_lines(block.text, screen), False
        elif isinstance(block, Bullets):
            bullet = f"{screen.mark('•')} "
            yield (
                [ln for item in block.items for ln in wrap_lines(item, screen, bullet, "  ")],
                False,
            )
        elif isinstance(block, Matrices):
            yield list(matrices_lines(block, screen)), False
        elif isinstance(block, Table | System | Tree | Figure):
            title = wrap_lines(Marked("strong", block.title), screen) if block.title else []
            caption = wrap_lines(block.caption, screen) if block.caption else []
            yield [*title, *_exhibit(block, screen), *caption], False
        else:
            assert_never(block)


def _exhibit(block: Table | System | Tree | Figure, screen: Screen) -> Iterable[str]:
    """Few runs have pictures, so the others do not wait for their modules to load."""
    if isinstance(block, Table):
        return table_lines(block, screen)
    if isinstance(block, System):
        return system_lines(block, screen)
    if isinstance(block, Tree):
        from simplex_cli.write.text.picture import write_tree

        return write_tree(block, screen)
    if isinstance(block, Figure):
        from simplex_cli.write.text.picture import write_figure

        return write_figure(block, screen)
    return assert_never(block)


def _heading(title: Inline, depth: int, screen: Screen) -> list[str]:
    size = min(measure_width(spell_text(title, screen)), screen.prose_width)
    underline = screen.mark(_UNDERLINES[min(depth, 1)]) * size
    return [*wrap_lines(Marked("strong", title), screen), underline]
