"""How much room a picture's label takes, and the runs of text that it is made of."""

import unicodedata
from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.document.inline import Code, Inline, Marked, Phrase, Role
from simplex_cli.document.maths import Atom, list_atoms
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable

# In points.
FONT_SIZE, LINE_HEIGHT = 9, 11
BOLD: tuple[Role, ...] = ("strong", "good", "doubtful", "bad", "pivot")

_SIGNS = {
    "<=": "≤", ">=": "≥", "-": "−", "*": "×", "<-": "←", "~": "≈", "comma": ", ", "infinity": "∞",
}  # fmt: skip
_DIVISION = Atom("infix", "/")


class TextRun(NamedTuple):
    """Text in one style. It is not escaped, and may hold control characters."""

    text: str
    italic: bool = False
    script: Literal["", "sub", "super"] = ""
    role: Role | None = None


def measure_label(text: Inline, numerals: Numerals) -> tuple[Fraction, Fraction]:
    """Width and height in points, erring on the wide side."""
    width = 0
    for run in list_text_runs(text, numerals, NameTable()):
        percent = (80 if run.script else 100) + 15 * (run.role in BOLD)
        width += percent * (sum(map(_width, run.text)) + 8 * run.italic)
    return Fraction(width * FONT_SIZE, 100 * 100), Fraction(LINE_HEIGHT)


def list_text_runs(
    node: Inline, numerals: Numerals, names: NameTable, role: Role | None = None
) -> Iterator[TextRun]:
    """On one line: a fraction is 3/4."""
    if isinstance(node, str | Code):
        yield TextRun(node if isinstance(node, str) else node.text, role=role)
    elif isinstance(node, Phrase):
        for part in node.parts:
            yield from list_text_runs(part, numerals, names, role)
    elif isinstance(node, Marked):
        yield from list_text_runs(node.content, numerals, names, node.role)
    else:
        yield from (
            r._replace(role=role) for r in _spell_atoms(list(list_atoms(node, numerals)), names)
        )


def _spell_atoms(formula: list[Atom], names: NameTable) -> Iterator[TextRun]:
    for k, (kind, text, under) in enumerate(formula):
        around = formula[max(k - 1, 0) : k + 2]
        if kind == "name":
            yield from _spell_name(text, names)
        elif kind == "fraction":
            yield TextRun(f"({text}/{under})" if _DIVISION in around else f"{text}/{under}")
        elif kind == "power":
            yield TextRun(text.replace("-", "−"), script="super")
        elif kind == "infix" and text != "/":
            yield TextRun(f"{' ' * bool(k)}{_SIGNS.get(text, text)} ")
        elif kind == "gap":
            touches = around[0].kind == "number" and names.parse(around[-1].text)
            yield TextRun("" if touches else text)
        else:
            yield TextRun(_SIGNS.get(text or kind, text))


def _spell_name(name: str, names: NameTable) -> Iterator[TextRun]:
    found = names.parse(name)
    if found is None:
        yield TextRun(name, italic=True)
        return
    yield TextRun(found.letter + "\u0304" * found.barred, italic=True)
    if found.indices:
        yield TextRun(",".join(found.indices), script="sub")
    if found.primes:
        yield TextRun("′" * found.primes)


def _width(char: str) -> int:
    """In hundredths of an em."""
    if char in " .,:;'!ijlf|[]’′\u00a0\u202f":
        return 35
    if char in "()tr-":
        return 42
    if unicodedata.combining(char):
        return 0
    if not char.isprintable():
        return 330  # it is spelt out
    if char in "MWŒÆ—…←→∞" or unicodedata.east_asian_width(char) in ("W", "F"):
        return 108
    if char.isupper() or char in "mw%&#@_+=<>œæ≤≥≠≈−×÷±":
        return 84
    return 54 if char.isdigit() else 57
