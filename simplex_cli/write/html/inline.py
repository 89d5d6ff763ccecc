"""Words and formulas as HTML, in the three places where they stand: prose, cells and matrices."""

import re

from simplex_cli.document.inline import Code, Inline, Marked, Phrase
from simplex_cli.document.maths import list_atoms
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable
from simplex_cli.write.html.markup import Html, escaped, together, words
from simplex_cli.write.html.mathml import elements, mathml
from simplex_cli.write.html.spans import LONGEST_RUN, spans

# A word processor keeps tags and style attributes, and drops classes.
_BOLD = ("strong", "good", "doubtful", "bad")
_BOX = 'class="pivot" style="border:1.5px solid"'


class Typesetter:
    """Sets one part of a document. It remembers its names, so that x1 and x_1 never look alike."""

    def __init__(self, numerals: Numerals) -> None:
        self.numerals = numerals
        self.names = NameTable()

    def prose(self, node: Inline) -> str:
        if isinstance(node, str | Code):
            return self.cell(node).source
        if isinstance(node, Phrase):
            return "".join(map(self.prose, node.parts))
        if isinstance(node, Marked):
            return _marked(node, Html(self.prose(node.content), 0)).source
        run = list(list_atoms(node, self.numerals))
        # As text, since nothing in MathML can break across lines.
        if any(max(len(atom.text), len(atom.under)) > LONGEST_RUN for atom in run):
            return spans(run, self.names).source
        return mathml(run, self.names)

    def cell(self, node: Inline) -> Html:
        """With no MathML in it."""
        if isinstance(node, str):
            return words(node)
        if isinstance(node, Code):
            return words(node.text).within("code")
        if isinstance(node, Phrase):
            return together(map(self.cell, node.parts))
        if isinstance(node, Marked):
            return _marked(node, self.cell(node.content))
        return spans(list(list_atoms(node, self.numerals)), self.names)

    def maths(self, node: Inline) -> str:
        """For the inside of a `math` element."""
        if isinstance(node, str | Code):
            # MathML trims ordinary spaces.
            text = escaped(node if isinstance(node, str) else node.text).replace(" ", "\u00a0")
            return f"<mtext>{text}</mtext>"
        if isinstance(node, Phrase):
            return "".join(map(self.maths, node.parts))
        if isinstance(node, Marked):
            mark = _BOX if node.role == "pivot" else f'class="{node.role}"'
            return f"<mrow {mark}>{self.maths(node.content)}</mrow>"
        return elements(list(list_atoms(node, self.numerals)), self.names)

    def bare(self, node: Inline) -> str:
        """Escaped, but with no tags. Each `<` in a cell is ours, since users' are escaped."""
        return re.sub("<[^>]*>", "", self.cell(node).source)


def _marked(node: Marked, content: Html) -> Html:
    if node.role == "pivot":
        return Html(content.source, content.width + 30).within("span", _BOX)
    if node.role == "highlighted":
        return content.within("mark")
    if node.role == "leaving-head":
        content = together([Html("←\u00a0" if content.source else "←", 135), content])
    return content.within("b" if node.role in _BOLD else "span", f'class="{node.role}"')
