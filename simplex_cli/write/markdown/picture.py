"""Trees and figures as their text drawings, in a fence."""

import re

from simplex_cli.document.figure import Figure, Tree
from simplex_cli.document.numerals import Numerals
from simplex_cli.write.text.picture import write_figure, write_tree
from simplex_cli.write.text.screen import Screen


def fenced(block: Tree | Figure, numerals: Numerals) -> str:
    """A figure is drawn in ASCII: browsers take Braille from another font, of another width."""
    screen = Screen()
    screen.numerals = numerals
    if isinstance(block, Tree):
        text = "\n".join(write_tree(block, screen))
    else:
        text = "\n".join(write_figure(block, screen, in_ascii=True))
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"
