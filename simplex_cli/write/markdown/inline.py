"""Words and formulas as a line of Markdown. A formula is maths where that is safe, else text."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from simplex_cli.document.inline import Code, Inline, Marked, Phrase
from simplex_cli.document.maths import Atom, list_atoms
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable
from simplex_cli.write.markdown.escape import code, escaped
from simplex_cli.write.markdown.tex import UnsafeError, spelt, tex

_STRONG = ("strong", "good", "doubtful", "bad", "pivot")
# What stands before and after the content of each role that carries a mark.
_MARKS = {"entering-head": ("", " ↓"), "leaving-head": ("← ", ""), "pivot": ("[", "]")}
_SIGNS = {
    "<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;", "*": "×", "/": "÷", "<-": "←", "~": "≈",
    "comma": ", ", "infinity": "∞", "gap": "",
}  # fmt: skip
_DIVISION = Atom("infix", "/")
# GitHub takes a dollar for maths only after a space, and not before a letter or a bracket.
_AFTER_MATHS = " .,;:\u00a0"
# A formula cannot wrap, so one of more atoms than this, or with longer numbers, is left as text.
_MOST_ATOMS, _MOST_DIGITS = 60, 40


class _Piece(NamedTuple):
    content: str | Code | list[Atom]
    strong: bool


class Speller:
    """Spells one problem. It remembers its names, so that x1 and x_1 never look alike."""

    def __init__(self, numerals: Numerals) -> None:
        self.numerals, self.names = numerals, NameTable()

    def tex(self, node: Inline) -> str:
        """For a display. It may raise UnsafeError."""
        return tex(node, self.numerals, self.names)

    def line(self, node: Inline, in_table: bool = False) -> str:
        pieces = list(_merged(self._pieces(node, False)))
        source = ""
        for k, (content, strong) in enumerate(pieces):
            after = pieces[k + 1].content if k + 1 < len(pieces) else " "
            # A piece that is not text may begin with anything.
            following = after[0] if isinstance(after, str) else "x"
            free = source[-1:] in ("", " ") and following in _AFTER_MATHS
            if isinstance(content, str):
                text = escaped(content)
            elif isinstance(content, Code):
                text = code(content.text, in_table)
            elif free and (maths := self._maths(content, in_table)):
                source += rf"$\boldsymbol{{{maths}}}$" if strong else f"${maths}$"
                continue
            else:
                text = self._plain(content, free and not strong)
            source += _bold(text, source[-1:], following) if strong else text
        return source.strip(" ")

    def _pieces(self, node: Inline, strong: bool) -> Iterator[_Piece]:
        if isinstance(node, str | Code):
            yield _Piece(node, strong)
        elif isinstance(node, Phrase):
            for part in node.parts:
                yield from self._pieces(part, strong)
        elif isinstance(node, Marked):
            strong = strong or node.role in _STRONG
            before, after = _MARKS.get(node.role, ("", ""))
            yield _Piece(before, strong)
            yield from self._pieces(node.content, strong)
            yield _Piece(after, strong)
        else:
            run = list(list_atoms(node, self.numerals))
            is_number = all(atom.kind in ("number", "fraction", "prefix") for atom in run)
            yield _Piece(self._plain(run, False) if is_number else run, strong)

    def _maths(self, run: Sequence[Atom], in_table: bool) -> str:
        """Nothing where text serves better: a cell of numbers, a name that text spells exactly."""
        names = [atom.text for atom in run if atom.kind == "name"]
        words = [name for name in names if not self.names.parse(name)]
        if (in_table and not names) or (words and len(run) == 1) or "_" in "".join(words):
            return ""
        if len(run) <= _MOST_ATOMS and all(len(a.text + a.under) <= _MOST_DIGITS for a in run):
            with suppress(UnsafeError):
                return spelt(run, self.names)
        return ""

    def _plain(self, run: Sequence[Atom], free: bool) -> str:
        pieces = []
        for k, (kind, text, under) in enumerate(run):
            if kind == "name":
                pieces.append(self._name(text, free))
            elif kind == "fraction":
                divided = _DIVISION in run[max(k - 1, 0) : k + 2]
                pieces.append(f"({text}/{under})" if divided else f"{text}/{under}")
            elif kind == "power":
                pieces.append(f"<sup>{text}</sup>")
            elif kind == "infix":
                pieces.append(f" {_SIGNS.get(text, text)} ")
            else:
                pieces.append(_SIGNS.get(text or kind, text))
        return "".join(pieces).strip()

    def _name(self, name: str, free: bool) -> str:
        """Asterisks make italics only where no other markup touches them."""
        lettered = self.names.parse(name)
        text, rest = escaped(name), ""
        if lettered:
            text, index = lettered.letter + "\u0304" * lettered.barred, ",".join(lettered.indices)
            rest = (index and f"<sub>{index}</sub>") + "′" * lettered.primes
        simple = free and text[:1].isalnum() and text[-1:].isalnum()
        return (f"*{text}*" if simple else f"<i>{text}</i>") + rest


def _merged(pieces: Iterator[_Piece]) -> Iterator[_Piece]:
    """Neighbouring texts as one, since markup could otherwise form where they meet."""
    text, bold = "", False
    for content, strong in pieces:
        if content == "":
            continue
        if text and (not isinstance(content, str) or strong != bold):
            yield _Piece(text, bold)
            text = ""
        if isinstance(content, str):
            text, bold = text + content, strong
        else:
            yield _Piece(content, strong)
    if text:
        yield _Piece(text, bold)


def _bold(text: str, before: str, after: str) -> str:
    """Asterisks must touch the text on the inside, and no word on the outside."""
    core = text.strip()
    if not core:
        return text
    left, _, right = text.partition(core)
    free = (left or before in ("", " ")) and (right or after in _AFTER_MATHS)
    return left + (f"**{core}**" if free else f"<b>{core}</b>") + right
