"""Words and formulas as HTML, in the three places where they stand: prose, cells and matrices.

A formula is MathML Core, except in a cell. There it is ordinary text, since a copy of MathML would
give `-34` where -3/4 is meant.
"""

import re
from collections.abc import Iterator, Sequence
from html import escape

from simplex_cli.document import maths
from simplex_cli.document.blocks import Button
from simplex_cli.document.inline import Code, Inline, Marked, Phrase
from simplex_cli.document.maths import DIVISION, Atom, list_atoms, list_neighbours
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable
from simplex_cli.document.widths import HTML_FONT, Snippet, join_snippets
from simplex_cli.model.text import escape_controls

SIGNS = {**maths.SIGNS, "<": "&lt;", ">": "&gt;", "-": "−"}
# A word processor keeps tags and style attributes, and drops classes.
_BOLD = ("strong", "good", "doubtful", "bad")
_BOX = 'class="pivot" style="border:1.5px solid"'
# More digits than this are never stacked, and may break anywhere.
_MOST_DIGITS = 40
_DIGIT, _SIGN = 64, 85
_FIXED_TEXT = {"comma": Snippet(", ", 65), "infinity": Snippet("∞", 100)}
_FIXED_MATHML = {
    "comma": '<mo separator="true">,</mo>',
    ";": '<mo separator="true" lspace="0.17em">;</mo>',
    "infinity": '<mi mathvariant="normal">∞</mi>',
}
# Left to itself, a tilde would touch its letter.
_ACCENTS = {
    "bar": '<mo stretchy="false">¯</mo>',
    "tilde": '<mpadded voffset="0.12em"><mo stretchy="false">~</mo></mpadded>',
}
# A formula of up to so many characters stays on one line.
_SHORT = 20
_TIGHT = 'lspace="0" rspace="0"'
# Each `<` in a cell opens one of our tags, since those of users are escaped.
_TAG = re.compile("<[^>]*>")


class Typesetter:
    """Sets one problem. It remembers its names, so that x1 and x_1 never look alike."""

    def __init__(self, numerals: Numerals) -> None:
        self.numerals, self.names = numerals, NameTable()

    def set_prose(self, node: Inline) -> str:
        if isinstance(node, str | Code):
            return self.set_cell(node).source
        if isinstance(node, Phrase):
            return "".join(map(self.set_prose, node.parts))
        if isinstance(node, Marked):
            return _add_mark(node.role, Snippet(self.set_prose(node.content), 0)).source
        # Browsers break no line within MathML. So long numbers are text, and long formulas are cut.
        atoms = list_atoms(node, self.numerals)
        if any(max(len(atom.text), len(atom.under)) > _MOST_DIGITS for atom in atoms):
            return self.set_cell(node).source
        pieces = (_spell_mathml(piece, self.names) for piece in _cut_formula(atoms))
        return "<wbr>".join(f"<math>{piece}</math>" for piece in pieces)

    def set_cell(self, node: Inline) -> Snippet:
        if isinstance(node, str):
            return _set_words(node)
        if isinstance(node, Code):
            return enclose(_set_words(node.text), "code")
        if isinstance(node, Phrase):
            return join_snippets(map(self.set_cell, node.parts))
        if isinstance(node, Marked):
            return _add_mark(node.role, self.set_cell(node.content))
        atoms = list_atoms(node, self.numerals)
        return join_snippets(_spell_atom(atoms, k, self.names) for k in range(len(atoms)))

    def set_maths(self, node: Inline) -> str:
        """The source is for the inside of a `math` element."""
        if isinstance(node, str | Code):
            # MathML trims ordinary spaces.
            text = escape_html(node if isinstance(node, str) else node.text).replace(" ", "\u00a0")
            return f"<mtext>{text}</mtext>"
        if isinstance(node, Phrase):
            return "".join(map(self.set_maths, node.parts))
        if isinstance(node, Marked):
            mark = _BOX if node.role == "pivot" else f'class="{node.role}"'
            return f"<mrow {mark}>{self.set_maths(node.content)}</mrow>"
        return _spell_mathml(list_atoms(node, self.numerals), self.names)

    def set_button(self, source: str, button: Button | None) -> str:
        """Puts a cell's content into its button, if it has one."""
        if button is None:
            return source
        place = self.set_without_tags(button.label)
        label = f"{place}: {text}" if (text := _TAG.sub("", source)) not in ("", place) else place
        marks = " data-chosen" * button.is_chosen + " data-part" * button.is_part
        attributes = f'value="{escape(button.answer)}" aria-label="{label}"{marks}'
        return f'<button type="button" {attributes}>{source}</button>'

    def set_without_tags(self, node: Inline) -> str:
        return _TAG.sub("", self.set_cell(node).source)


def escape_html(text: str) -> str:
    """Users' words get into a page only through this. It is safe for an attribute's value too."""
    return escape(escape_controls(text))


def enclose(content: Snippet, tag: str, attributes: str = "") -> Snippet:
    opening = f"{tag} {attributes}".rstrip()
    return Snippet(f"<{opening}>{content.source}</{tag}>", content.width)


def _set_words(text: str) -> Snippet:
    return Snippet(escape_html(text), HTML_FONT.measure(escape_controls(text)))


def _add_mark(role: str, content: Snippet) -> Snippet:
    if role == "pivot":
        return enclose(Snippet(content.source, content.width + 30), "span", _BOX)
    if role == "highlighted":
        return enclose(content, "mark")
    if role == "leaving-head":
        content = join_snippets([Snippet("←\u00a0" if content.source else "←", 135), content])
    return enclose(content, "b" if role in _BOLD else "span", f'class="{role}"')


def _spell_atom(atoms: Sequence[Atom], k: int, names: NameTable) -> Snippet:
    kind, text, under = atoms[k]
    if kind == "number":
        return Snippet(text, _DIGIT * len(text))
    if kind == "fraction":
        source, width = _spell_fraction(text, under)
        is_divided = DIVISION in list_neighbours(atoms, k)
        return Snippet(f"({source})", width + 80) if is_divided else Snippet(source, width)
    if kind == "name":
        return _spell_name(text, names)
    if kind == "power":
        return enclose(Snippet(text.replace("-", "−"), _DIGIT * len(text)), "sup")
    if kind == "gap":
        return Snippet("\u202f" if text else "", 20)
    if kind == "infix" and text != "/":
        return Snippet(f"{' ' if k else ''}{SIGNS.get(text, text)} ", _SIGN + 64)
    return _FIXED_TEXT.get(text or kind) or Snippet(SIGNS.get(text, text), _SIGN)


def _spell_fraction(top: str, bottom: str) -> Snippet:
    """The style sheet stacks it and hides the slash, so a copy of it still reads 3/4."""
    longest = max(len(top), len(bottom))
    if longest > _MOST_DIGITS:
        return Snippet(f"{top}/{bottom}", _DIGIT * (len(top) + 1 + len(bottom)))
    parts = f'{top}<span class="slash">/</span><span class="under">{bottom}</span>'
    return Snippet(f'<span class="fraction">{parts}</span>', _DIGIT * longest + 20)


def _spell_name(name: str, names: NameTable) -> Snippet:
    found = names.parse(name)
    if found is None:
        return enclose(_set_words(name), "i")
    index = ",".join(f"<i>{p}</i>" if len(p) == 1 and p.isalpha() else p for p in found.indices)
    source = f"<i>{found.unicode_letter}</i>{index and f'<sub>{index}</sub>'}{'′' * found.primes}"
    width = HTML_FONT.measure(found.letter + ",".join(found.indices))
    return Snippet(source, width + 30 * found.primes)


def _cut_formula(atoms: Sequence[Atom]) -> Iterator[Sequence[Atom]]:
    """A line may break after a sign, a relation or a comma."""
    start = 0
    if sum(len(atom.text) for atom in atoms) > _SHORT:
        for k, atom in enumerate(atoms[:-1]):
            if k > start and atom.kind in ("infix", "comma") and atom.text != "/":
                yield atoms[start : k + 1]
                start = k + 1
    yield atoms[start:]


def _spell_mathml(atoms: Sequence[Atom], names: NameTable) -> str:
    found: list[str] = []
    for k, (kind, text, under) in enumerate(atoms):
        if kind == "number":
            found.append(f"<mn>{text}</mn>")
        elif kind == "fraction":
            found.append(f"<mfrac><mn>{text}</mn><mn>{under}</mn></mfrac>")
        elif kind == "name":
            found.append(_spell_mathml_name(text, names))
        elif kind == "power":
            sign = f"<mo {_TIGHT}>−</mo>" if text.startswith("-") else ""
            size = f"<mi>{text}</mi>" if text.isalpha() else f"<mn>{text.lstrip('-')}</mn>"
            found[-1] = f"<msup>{found[-1]}<mrow>{sign}{size}</mrow></msup>"
        elif kind == "gap":
            found.append('<mspace width="0.17em"></mspace>' if text else "")
        elif kind == "bracket":
            found.append(f'<mo stretchy="false">{text}</mo>')
        elif kind == "prefix" or text == "/":
            found.append(f"<mo {_TIGHT}>{SIGNS.get(text, text)}</mo>")
        elif kind == "infix":
            found.append(f"<mo{_choose_spacing(k, len(atoms))}>{SIGNS.get(text, text)}</mo>")
        else:
            found.append(_FIXED_MATHML[text or kind])
    return "".join(found)


def _choose_spacing(k: int, count: int) -> str:
    """A sign that opens a formula follows words, which bring their own space."""
    if k == 0:
        return f" {_TIGHT}" if count == 1 else ' form="infix" lspace="0"'
    return ' form="infix"' if k == count - 1 else ""


def _spell_mathml_name(name: str, names: NameTable) -> str:
    found = names.parse(name)
    if found is None:
        return f'<mtext class="name">{escape_html(name)}</mtext>'
    base = f"<mi>{found.letter}</mi>"
    if found.accent:
        base = f'<mover accent="true">{base}{_ACCENTS[found.accent]}</mover>'
    if found.indices:
        parts = (f"<mn>{p}</mn>" if p.isdigit() else f"<mi>{p}</mi>" for p in found.indices)
        base = f"<msub>{base}<mrow>{f'<mo {_TIGHT}>,</mo>'.join(parts)}</mrow></msub>"
    return f"<msup>{base}<mo {_TIGHT}>{'′' * found.primes}</mo></msup>" if found.primes else base
