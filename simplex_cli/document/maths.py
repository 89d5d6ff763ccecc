"""A formula as a flat list of atoms, so that a writer only has to spell each kind."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from simplex_cli.document.inline import Formula, Power, Quotient, Sum, Symbol
from simplex_cli.document.numerals import Numerals, format_integer

Maths: TypeAlias = Fraction | Symbol | Sum | Power | Quotient | Formula


class Atom(NamedTuple):
    """By kind, `text` is:

    number      unsigned digits, perhaps with a decimal point or comma
    fraction    the digits over `under`
    name        a variable's name, as `NameTable.parse` takes it
    infix       = <= >= < > + - * <- ; `~` for "about equal"; `/` for a division that is shown
    prefix      `-`; or `~`, before a rounded number
    power       the exponent of the atom before
    gap         a product with no sign: a space where the factors may not touch, else nothing
    bracket     ( or )
    comma, infinity
    """

    kind: Literal[
        "number", "fraction", "name", "infix", "prefix", "power", "gap", "bracket", "comma",
        "infinity",
    ]  # fmt: skip
    text: str = ""
    under: str = ""


MINUS, ABOUT = Atom("prefix", "-"), Atom("prefix", "~")
_EQUALS, DIVISION = Atom("infix", "="), Atom("infix", "/")
# These are the signs in Unicode, by an atom's text, or by its kind if it has no text.
SIGNS = {"<=": "≤", ">=": "≥", "*": "×", "<-": "←", "~": "≈", "comma": ", ", "infinity": "∞"}
_OPERATORS = {
    "=": (_EQUALS,),
    " ": (Atom("gap", " "),),
    ",": (Atom("comma"),),
    "(": (Atom("bracket", "("),),
    ")": (Atom("bracket", ")"),),
    "inf": (Atom("infinity"),),
    "-inf": (MINUS, Atom("infinity")),
}


def list_atoms(node: Maths, numerals: Numerals) -> list[Atom]:
    if type(node) is Fraction:
        return _split_number(node, numerals)
    if isinstance(node, Symbol):
        return [Atom("name", node.name)]
    if isinstance(node, Formula):
        return _split_formula(node, numerals)
    if isinstance(node, Quotient):
        return [
            *_split_operand(node.top, numerals),
            DIVISION,
            *_split_operand(node.bottom, numerals),
        ]
    if isinstance(node, Power):
        return [Atom("name", node.base.name), Atom("power", str(node.exponent))]
    return (
        list(_split_sum(node, numerals)) if isinstance(node, Sum) else _split_number(node, numerals)
    )


def list_neighbours(atoms: Sequence[Atom], k: int) -> Sequence[Atom]:
    """List atom k, with the ones just before and after it."""
    return atoms[max(k - 1, 0) : k + 2]


def format_slashed(atoms: Sequence[Atom], k: int) -> str:
    """Write the fraction at k on one line: 3/4, or (3/4) beside a division."""
    text = f"{atoms[k].text}/{atoms[k].under}"
    return f"({text})" if DIVISION in list_neighbours(atoms, k) else text


def _split_number(value: Fraction, numerals: Numerals) -> list[Atom]:
    top, bottom = value.as_integer_ratio()
    if bottom == 1:
        size = Atom("number", format_integer(abs(top)))
    elif numerals.places is None:
        size = Atom("fraction", format_integer(abs(top)), format_integer(bottom))
    else:
        size = Atom("number", numerals.format_decimal(value))
        if numerals.rounds(value):
            return [ABOUT, MINUS, size] if top < 0 else [ABOUT, size]
    return [MINUS, size] if top < 0 else [size]


def _split_operand(node: Fraction | Formula, numerals: Numerals) -> list[Atom]:
    inner = list_atoms(node, numerals)
    return inner if len(inner) == 1 else [*_OPERATORS["("], *inner, *_OPERATORS[")"]]


def _split_sum(node: Sum, numerals: Numerals) -> Iterator[Atom]:
    if not node.terms:
        yield Atom("number", "0")
    for place, (a, name) in enumerate(node.terms):
        if place:
            yield Atom("infix", "-" if a < 0 else "+")
        shown = abs(a) if place else a
        if name is None or abs(a) != 1:
            yield from _split_number(shown, numerals)
        elif shown < 0:
            yield MINUS
        if name is not None:
            if abs(a) != 1:
                yield Atom("gap", "" if node.tight and a.denominator == 1 else " ")
            yield Atom("name", name)


def _split_formula(node: Formula, numerals: Numerals) -> list[Atom]:
    """`x = ~0.33` is written `x ~ 0.33`."""
    atoms: list[Atom] = []
    for part in node.parts:
        if isinstance(part, str):
            atoms += _OPERATORS.get(part) or (Atom("infix", part),)
        elif type(part) is Fraction and numerals.rounds(part) and atoms[-1:] == [_EQUALS]:
            atoms[-1:] = [Atom("infix", "~"), *_split_number(part, numerals)[1:]]
        else:
            atoms += list_atoms(part, numerals)
    return atoms
