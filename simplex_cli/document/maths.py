"""A formula as a flat run of atoms, so that a writer only has to spell each kind."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from simplex_cli.document.inline import Formula, Power, Quotient, Sum, Symbol
from simplex_cli.document.numerals import Numerals, format_digits

Maths: TypeAlias = Fraction | Symbol | Sum | Power | Quotient | Formula


class Atom(NamedTuple):
    """By kind, `text` is:

    number      unsigned digits, perhaps with a decimal point or comma
    fraction    the digits over `under`
    name        a variable's name, as `names.lettered` takes it
    infix       = <= >= < > + - * <- ; `~` for "about equal"; `/` for a division that is shown
    prefix      `-`; or `~`, before a rounded number
    power       the exponent of the atom before
    gap         a product with no sign: a space where the factors may not touch, else nothing
    bracket     ( or )
    comma, infinity
    """

    kind: Literal[
        "number",
        "fraction",
        "name",
        "infix",
        "prefix",
        "power",
        "gap",
        "bracket",
        "comma",
        "infinity",
    ]
    text: str = ""
    under: str = ""


_MINUS, _ABOUT = Atom("prefix", "-"), Atom("prefix", "~")
_EQUALS, _DIVISION = Atom("infix", "="), Atom("infix", "/")
_OPERATORS = {
    "=": (_EQUALS,),
    " ": (Atom("gap", " "),),
    ",": (Atom("comma"),),
    "(": (Atom("bracket", "("),),
    ")": (Atom("bracket", ")"),),
    "inf": (Atom("infinity"),),
    "-inf": (_MINUS, Atom("infinity")),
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
            _DIVISION,
            *_split_operand(node.bottom, numerals),
        ]
    if isinstance(node, Power):
        return [Atom("name", node.base.name), Atom("power", str(node.exponent))]
    return (
        list(_split_sum(node, numerals)) if isinstance(node, Sum) else _split_number(node, numerals)
    )


def _split_number(value: Fraction, numerals: Numerals) -> list[Atom]:
    top, bottom = value.as_integer_ratio()
    if bottom == 1:
        size = Atom("number", format_digits(abs(top)))
    elif numerals.places is None:
        size = Atom("fraction", format_digits(abs(top)), format_digits(bottom))
    else:
        about = [_ABOUT] * numerals.rounds(value)
        return [*about, *[_MINUS] * (top < 0), Atom("number", numerals.format_decimal(value))]
    return [_MINUS, size] if top < 0 else [size]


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
            yield _MINUS
        if name is not None:
            if abs(a) != 1:
                yield Atom("gap", "" if node.tight and a.denominator == 1 else " ")
            yield Atom("name", name)


def _split_formula(node: Formula, numerals: Numerals) -> list[Atom]:
    """`x = ~0.33` is written `x ~ 0.33`."""
    run: list[Atom] = []
    for part in node.parts:
        if isinstance(part, str):
            run += _OPERATORS.get(part) or (Atom("infix", part),)
        elif type(part) is Fraction and numerals.rounds(part) and run[-1:] == [_EQUALS]:
            run[-1:] = [Atom("infix", "~"), *_split_number(part, numerals)[1:]]
        else:
            run += list_atoms(part, numerals)
    return run
