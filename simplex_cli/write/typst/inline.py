"""Words and formulas as Typst, each with an estimate of its printed width."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from simplex_cli.document.inline import Code, Inline, Marked, Phrase
from simplex_cli.document.maths import Atom, Maths, list_atoms
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import IndexedName, NameTable
from simplex_cli.model.text import escape_controls
from simplex_cli.write.typst.escape import LONGEST, markup, string
from simplex_cli.write.typst.widths import LINE, text_width

# Anything wider than this is set so that it can break into lines.
WIDEST = LINE // 2
_INFIXES = {"*": "times", "/": "div", "~": "approx"}
_MARK_WIDTHS = {"leaving-head": 130}


class Piece(NamedTuple):
    """`source` is markup; or, where `is_maths`, what stands between dollar signs."""

    source: str
    width: int
    is_maths: bool = False
    # It holds a stacked fraction, which needs a taller row.
    stacked: bool = False
    # It is one call, which needs no brackets to be an argument.
    is_call: bool = False

    @property
    def markup(self) -> str:
        return f"${self.source}$" if self.is_maths else self.source

    @property
    def argument(self) -> str:
        if self.is_call:
            return self.source.removeprefix("#")
        return self.markup if self.is_maths else f"[{self.source}]"


class Typesetter:
    """Sets one problem. It remembers its names, so that x1 and x_1 never look alike."""

    def __init__(self, numerals: Numerals, coloured: bool) -> None:
        self.coloured = coloured
        self.numerals = numerals
        self.names = NameTable()

    def piece(self, node: Inline) -> Piece:
        pieces: list[Piece] = []
        # Neighbouring words are escaped as one, since two harmless halves can make up markup.
        for is_text, run in groupby(_leaves(node), lambda leaf: isinstance(leaf, str)):
            leaves = list(run)
            if is_text:
                text = "".join(map(str, leaves))
                before = pieces[-1].markup if pieces else ""
                pieces.append(Piece(markup(text, before), text_width(escape_controls(text))))
            else:
                pieces += (self._leaf(leaf) for leaf in leaves if not isinstance(leaf, str))
        return _joined(pieces)

    def _leaf(self, node: Maths | Code | Marked) -> Piece:
        if isinstance(node, Code):
            breaks = max(map(len, node.text.split(" "))) > 2 * LONGEST
            return Piece(
                f"#{'long' if breaks else 'raw'}({string(node.text)})", 50 * len(node.text)
            )
        if isinstance(node, Marked):
            return self._marked(node)
        return self._formula(list(list_atoms(node, self.numerals)))

    def _marked(self, node: Marked) -> Piece:
        inner = self.piece(node.content)
        # A box cannot break, and nor can what stands under an arrow.
        breaks = inner.width > WIDEST and node.role in ("pivot", "entering-head")
        source = f"#{node.role}({inner.argument}{', wide: true' * breaks})"
        width = inner.width + _MARK_WIDTHS.get(node.role, 0)
        return Piece(source, width, stacked=inner.stacked, is_call=True)

    def _formula(self, run: list[Atom]) -> Piece:
        """Typst breaks a formula only after a sign, so long numbers and lists stand outside it."""
        spelt = [self._atom(atom, run[k + 1 : k + 2]) for k, atom in enumerate(run)]
        is_long = sum(piece.width for piece in spelt) > WIDEST
        pieces: list[Piece] = []
        glue, after_sign = "", False
        for atom, piece in zip(run, spelt, strict=True):
            if is_long and atom.kind in ("comma", "bracket"):
                piece = Piece(", " if atom.kind == "comma" else "\\" + atom.text, piece.width)
            if not piece.source:
                continue
            if piece.is_maths and pieces and pieces[-1].is_maths:
                tight = atom.kind in ("power", "comma") or piece.source == ")"
                source = pieces[-1].source + ("" if tight else glue) + piece.source
                pieces[-1] = _joined([pieces[-1], piece])._replace(source=source, is_maths=True)
            else:
                # A sign has its space only between two parts of one formula.
                if pieces and (atom.kind == "infix" or after_sign):
                    pieces.append(Piece(" ", 0))
                pieces.append(piece)
            glue = "" if piece.source == "(" or atom == Atom("prefix", "-") else " "
            after_sign = atom.kind == "infix"
        return _joined(pieces)

    def _atom(self, atom: Atom, following: list[Atom]) -> Piece:
        kind, text, under = atom
        if kind == "number":
            if len(text) > LONGEST:
                return Piece(f'#long("{text}")', 50 * len(text))
            # Bare, a decimal comma would be spaced as in a list.
            return Piece(f'"{text}"' if "," in text else text, text_width(text), True)
        if kind == "fraction":
            longest = max(len(text), len(under))
            if longest > LONGEST:
                whole = f"({text}/{under})" if following else f"{text}/{under}"
                return Piece(f'#long("{whole}")', 50 * len(whole))
            return Piece(f"{text}/{under}", 45 * longest + 20, True, True)
        if kind == "name":
            return self._name(text)
        if kind == "infix":
            return Piece(_INFIXES.get(text, text), 128, True)
        if kind == "prefix":
            return Piece("about" if text == "~" else text, 78, True)
        if kind == "power":
            return Piece(f"^({text})", 45 * len(text), True)
        if kind == "gap":
            word = any(a.kind == "name" and not self._lettered(a.text) for a in following)
            return Piece("thin" if word else "", 17 * word, True)
        if kind == "infinity":
            return Piece("oo", 100, True)
        return Piece(text or ",", 42, True)

    def _lettered(self, name: str) -> IndexedName | None:
        return self.names.parse(name) if len(name) <= LONGEST else None

    def _name(self, name: str) -> Piece:
        found = self._lettered(name)
        if found is None:
            shown = escape_controls(name)
            if len(shown) > LONGEST:
                return Piece(f"#emph(long({string(name)}))", text_width(shown))
            return Piece(f"name({string(name)})", text_width(shown), True)
        source = (f"macron({found.letter})" if found.barred else found.letter) + "'" * found.primes
        parts = [p if p.isdigit() or len(p) == 1 else f'"{p}"' for p in found.indices]
        if parts:
            source += f"_{parts[0]}" if len(parts) == 1 else f"_({','.join(parts)})"
        index = text_width(",".join(found.indices)) * 4 // 5
        return Piece(source, text_width(found.letter) + 10 + index + 30 * found.primes, True)


def _leaves(node: Inline) -> Iterator[str | Maths | Code | Marked]:
    if isinstance(node, Phrase):
        for part in node.parts:
            yield from _leaves(part)
    elif node != "":
        yield node


def _joined(pieces: list[Piece]) -> Piece:
    pieces = [piece for piece in pieces if piece.source]
    if len(pieces) == 1:
        return pieces[0]
    return Piece(
        "".join(piece.markup for piece in pieces),
        sum(piece.width for piece in pieces),
        stacked=any(piece.stacked for piece in pieces),
    )
