"""Words, formulas and their marks as LaTeX, for text mode or for maths mode."""

from simplex_cli.document.inline import Code, Inline, Marked, Phrase
from simplex_cli.document.maths import list_atoms
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable
from simplex_cli.write.latex.escape import escape_latex
from simplex_cli.write.latex.maths import BREAK, Tex, spelt, text_width, together

# The macro of each role that carries a mark, and the width that the mark adds.
_MARKS = {
    "entering-head": Tex(r"\simplexenter", 0),
    "leaving-head": Tex(r"\simplexleave", 130),
    "pivot": Tex(r"\simplexpivot", 70),
}
# In hundredths of an em. A formula up to this wide reads better without extra places to break.
_SHORT = 900


class Typesetter:
    """Sets one problem. It remembers its names, so that x1 and x_1 never look alike."""

    def __init__(self, numerals: Numerals) -> None:
        self.numerals, self.names = numerals, NameTable()

    def prose(self, node: Inline) -> str:
        """For text mode."""
        if isinstance(node, str):
            return escape_latex(node)
        if isinstance(node, Phrase):
            return "".join(map(self.prose, node.parts))
        if isinstance(node, Marked):
            inner = self.prose(node.content)
            if node.role == "leaving-head":
                return r"$\simplexleave{}$~" + inner
            return rf"\simplexstrong{{{inner}}}" if node.role == "strong" else inner
        if isinstance(node, Code):
            return rf"\mbox{{\texttt{{{escape_latex(node.text)}}}}}"
        source, width = spelt(list(list_atoms(node, self.numerals)), self.names)
        return source and f"${source if width > _SHORT else source.replace(BREAK, '')}$"

    def maths(self, node: Inline) -> Tex:
        """For maths mode, on one line."""
        if isinstance(node, str | Code):
            text = node if isinstance(node, str) else node.text
            return Tex(text and rf"\text{{{escape_latex(text)}}}", text_width(text))
        if isinstance(node, Phrase):
            return together(map(self._apart, node.parts))
        if isinstance(node, Marked):
            return marked(node.role, self.maths(node.content))
        source, width = spelt(list(list_atoms(node, self.numerals)), self.names)
        return Tex(source.replace(BREAK, ""), width)

    def boxed(self, node: Inline, width: int) -> Tex:
        """For maths mode, as a paragraph of this width."""
        if isinstance(node, Marked):
            return marked(node.role, self.boxed(node.content, width))
        text = rf"\raggedright\strut {self.prose(node)}\strut"
        return Tex(rf"\parbox{{{width // 100}em}}{{{text}}}", width)

    def _apart(self, node: Inline) -> Tex:
        """Among words, a formula's first sign adds no space to the words' own."""
        source, width = self.maths(node)
        bare = not source or source.isalnum() or source.startswith(r"\text")
        return Tex(source if bare else f"{{{source}}}", width)


def marked(role: str, inner: Tex) -> Tex:
    mark = _MARKS.get(role)
    return Tex(f"{mark.source}{{{inner.source}}}", inner.width + mark.width) if mark else inner
