"""How much room a picture's label takes, and the runs of text that it is made of."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.document.inline import Code, Inline, Marked, Phrase, Role
from simplex_cli.document.maths import SIGNS, Atom, format_slashed, list_atoms, list_neighbours
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable
from simplex_cli.document.widths import LABEL_FONT

# These are in points.
FONT_SIZE, LINE_HEIGHT = 9, 11
BOLD: tuple[Role, ...] = ("strong", "good", "doubtful", "bad", "pivot")
_SIGNS = {**SIGNS, "-": "−"}


class TextRun(NamedTuple):
    """Text in one style. It is not escaped, and may hold control characters."""

    text: str
    italic: bool = False
    script: Literal["", "sub", "super"] = ""
    role: Role | None = None


def measure_label(text: Inline, numerals: Numerals) -> tuple[Fraction, Fraction]:
    """Give the width and the height in points, erring on the wide side."""
    width = 0
    for run in list_text_runs(text, numerals, NameTable()):
        percent = (80 if run.script else 100) + (15 if run.role in BOLD else 0)
        width += percent * (LABEL_FONT.measure(run.text) + (8 if run.italic else 0))
    return Fraction(width * FONT_SIZE, 100 * 100), Fraction(LINE_HEIGHT)


def list_text_runs(
    node: Inline, numerals: Numerals, names: NameTable, role: Role | None = None
) -> Iterator[TextRun]:
    """A label is one line high, so a fraction is written as 3/4."""
    if isinstance(node, str | Code):
        yield TextRun(node if isinstance(node, str) else node.text, role=role)
    elif isinstance(node, Phrase):
        for part in node.parts:
            yield from list_text_runs(part, numerals, names, role)
    elif isinstance(node, Marked):
        yield from list_text_runs(node.content, numerals, names, node.role)
    else:
        yield from (r._replace(role=role) for r in _spell_atoms(list_atoms(node, numerals), names))


def _spell_atoms(atoms: list[Atom], names: NameTable) -> Iterator[TextRun]:
    for k, (kind, text, _) in enumerate(atoms):
        if kind == "name":
            yield from _spell_name(text, names)
        elif kind == "fraction":
            yield TextRun(format_slashed(atoms, k))
        elif kind == "power":
            yield TextRun(text.replace("-", "−"), script="super")
        elif kind == "infix" and text != "/":
            yield TextRun(f"{' ' if k else ''}{_SIGNS.get(text, text)} ")
        elif kind == "gap":
            around = list_neighbours(atoms, k)
            touches = around[0].kind == "number" and names.parse(around[-1].text)
            yield TextRun("" if touches else text)
        else:
            yield TextRun(_SIGNS.get(text or kind, text))


def _spell_name(name: str, names: NameTable) -> Iterator[TextRun]:
    found = names.parse(name)
    if found is None:
        yield TextRun(name, italic=True)
        return
    yield TextRun(found.unicode_letter, italic=True)
    if found.indices:
        yield TextRun(",".join(found.indices), script="sub")
    if found.primes:
        yield TextRun("′" * found.primes)
