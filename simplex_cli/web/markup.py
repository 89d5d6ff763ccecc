"""Blocks as the HTML that fills the page's regions, and a run cut into its steps."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from simplex_cli.app.report import choose_numerals, join_parts
from simplex_cli.document.blocks import Block, Frame, Paragraph, Section
from simplex_cli.document.inline import Inline
from simplex_cli.model.notation import Notation
from simplex_cli.write.html.inline import Typesetter
from simplex_cli.write.html.writer import write_blocks


class Markup:
    def __init__(self, notation: Notation) -> None:
        self._notation, self._setter = notation, Typesetter(choose_numerals(notation))

    def write(self, blocks: Iterable[Block]) -> str:
        """The page's policy forbids `style` attributes, so its script applies them.

        Users' quotation marks are escaped, so their text cannot be taken for one.
        """
        (part,) = join_parts([Section("", blocks)], self._notation).parts
        source = "".join(write_blocks(part.children, self._setter, depth=1))
        return source.replace(' style="', ' data-style="')

    def write_steps(self, blocks: Iterable[Block]) -> Iterator[str]:
        """A step is a frame with the text round it, or else a whole section that has no frame."""
        frames = count()
        for title, is_first, own in _group_steps(blocks):
            has_frame = any(map(_is_step, own))
            marks = f' data-frame="{next(frames)}"' if has_frame else ""
            marks += "" if is_first else " data-continued"
            yield f"<div{marks}>\n{self.write([Section(title, own)])}</div>\n"


def _is_step(block: Block) -> bool:
    return isinstance(block, Frame) and block.is_step


def _group_steps(blocks: Iterable[Block]) -> Iterator[tuple[Inline, bool, list[Block]]]:
    """Gives each step's heading, whether it opens that section, and its blocks.

    Text goes with the frame that follows it. After a section's last frame, it goes with that one.
    """
    title: Inline = ""
    step: list[Block] = []
    text: list[Block] = []
    is_first = True
    for block in blocks:
        if not isinstance(block, Section):
            text.append(block)
            continue
        if step or text:
            yield title, is_first, step + text
        title, step, text, is_first = block.title, [], [], True
        for child in block.children:
            # A section within it may be a stream, which is gone once the next child is taken.
            text.append(_hold(child))
            if _is_step(child):
                if step:
                    yield title, is_first, step
                step, text, is_first = text, [], not step
    if step or text:
        yield title, is_first, step + text


def _hold(block: Block) -> Block:
    if isinstance(block, Section | Frame):
        return block._replace(children=list(map(_hold, block.children)))
    return block


def take_statement(blocks: Iterator[Block]) -> Sequence[Block]:
    """Takes a report's opening paragraphs and its first section, which states the problem."""
    statement: list[Block] = []
    for block in blocks:
        if not isinstance(block, Paragraph):
            return [*statement, *(block.children if isinstance(block, Section) else [block])]
        statement.append(block)
    return statement
