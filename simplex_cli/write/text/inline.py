"""Words and formulas as spans of text, and spans as wrapped lines."""

from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.document.inline import (
    Code,
    Inline,
    Marked,
    Phrase,
    Symbol,
)
from simplex_cli.document.maths import Atom, Maths, list_atoms
from simplex_cli.model.text import format_fraction
from simplex_cli.write.text.screen import Screen, Span, measure_width

# A space at which no line breaks. Users' text cannot hold it: control characters are spelt out.
_TIE = "\0"
# A formula up to this long stays on one line.
_SHORT = 30
_SIGNS = {
    "<=": "≤", ">=": "≥", "*": "×", "<-": "←", "~": "≈", " ": _TIE, "comma": ", ", "infinity": "∞",
}  # fmt: skip
_DIVISION = Atom("infix", "/")


def spell_text(node: Inline, screen: Screen) -> str:
    return _bare(node, screen).replace(_TIE, " ")


def _bare(node: Inline, screen: Screen) -> str:
    if isinstance(node, str):
        return screen.text(node)
    if isinstance(node, Phrase):
        return "".join([_bare(part, screen) for part in node.parts])
    if isinstance(node, Marked):
        return _bare(node.content, screen)
    return f"`{screen.text(node.text)}`" if isinstance(node, Code) else _maths(node, screen)


def wrap_lines(node: Inline, screen: Screen, first: str = "", rest: str = "") -> list[str]:
    """The lines of a paragraph, after these indents. A word that is too long is left whole."""
    if (
        not screen.coloured
        and measure_width(first + (text := spell_text(node, screen))) <= screen.prose_width
    ):
        return [first + " ".join(filter(None, text.split(" ")))]
    lines, line, used = [], [Span(first)], measure_width(first)
    for word in _words(node, screen):
        size = sum(measure_width(span.text.replace(_TIE, " ")) for span in word)
        if len(line) > 1 and used + 1 + size > screen.prose_width:
            lines.append(line)
            line, used = [Span(rest)], measure_width(rest)
        if len(line) > 1:
            line.append(Span(" "))
            used += 1
        line += word
        used += size
    return [screen.line(spans).replace(_TIE, " ") for spans in (*lines, line)]


def _words(node: Inline, screen: Screen) -> list[list[Span]]:
    words: list[list[Span]] = [[]]
    for text, role in _spans(node, screen, ""):
        for i, piece in enumerate(text.split(" ")):
            if i:
                words.append([])
            if piece:
                words[-1].append(Span(piece, role))
    return [word for word in words if word]


def _spans(node: Inline, screen: Screen, role: str) -> Iterator[Span]:
    if isinstance(node, str):
        yield Span(screen.text(node), role)
    elif isinstance(node, Phrase):
        for part in node.parts:
            yield from _spans(part, screen, role)
    elif isinstance(node, Marked):
        yield from _spans(node.content, screen, node.role)
    elif isinstance(node, Code):
        yield Span(f"`{screen.text(node.text)}`".replace(" ", _TIE), "strong")
    else:
        text = _maths(node, screen)
        yield Span(text.replace(" ", _TIE) if len(text) <= _SHORT else text, role)


def _maths(node: Maths, screen: Screen) -> str:
    """A line may break before a sign or a relation, and after a comma."""
    if type(node) is Symbol:
        return screen.text(node.name)
    if type(node) is Fraction and screen.numerals.places is None:
        return format_fraction(node)
    run = list_atoms(node, screen.numerals)
    pieces = []
    for k, (kind, text, under) in enumerate(run):
        if kind == "number":
            pieces.append(text)
        elif kind == "name":
            pieces.append(screen.text(text))
        elif kind == "fraction":
            divided = _DIVISION in run[max(k - 1, 0) : k + 2]
            pieces.append(f"({text}/{under})" if divided else f"{text}/{under}")
        elif kind == "power":
            pieces.append(screen.mark("⁻¹") if text == "-1" else f"^{text}")
        elif kind == "infix" and text != "/":
            pieces.append(f" {screen.mark(_SIGNS.get(text, text))}{_TIE}")
        else:
            pieces.append(screen.mark(_SIGNS.get(text or kind, text)))
    return "".join(pieces).strip(f" {_TIE}")
