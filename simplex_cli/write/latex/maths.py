"""Formulas as LaTeX, each with an estimate of its printed width."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from simplex_cli.document.maths import Atom
from simplex_cli.document.symbols import GREEK, NameTable
from simplex_cli.write.latex.escape import escape_latex


class Tex(NamedTuple):
    source: str
    # In hundredths of an em, in Computer Modern, erring on the wide side.
    width: int


EMPTY = Tex("", 0)
BREAK = r"\allowbreak "

_DIGIT, _SMALL_DIGIT = 50, 41
_INFIX = {
    "=": Tex(" = ", 134),
    "<=": Tex(r" \le ", 134),
    ">=": Tex(r" \ge ", 134),
    "<": Tex(" < ", 134),
    ">": Tex(" > ", 134),
    "~": Tex(r" \approx ", 134),
    "<-": Tex(r" \leftarrow ", 156),
    "+": Tex(" + ", 123),
    "-": Tex(" - ", 123),
    "*": Tex(r" \times ", 123),
    "/": Tex(r" \div ", 123),
}
_ABOUT, _DIVISION = Atom("prefix", "~"), Atom("infix", "/")
# Longer runs of digits are never stacked into a fraction. A line may break after each chunk.
_LONGEST_RUN, _CHUNK = 30, 15


def together(pieces: Iterable[Tex]) -> Tex:
    pieces = list(pieces)
    return Tex("".join(piece.source for piece in pieces), sum(piece.width for piece in pieces))


def spelt(run: Sequence[Atom], names: NameTable) -> Tex:
    """For maths mode. BREAK stands where a line may end though TeX would not think so."""
    source, width = together(_atom(run, k, names) for k in range(len(run)))
    return Tex(source.strip(), width)


def _atom(run: Sequence[Atom], k: int, names: NameTable) -> Tex:
    kind, text, under = run[k]
    around = run[max(k - 1, 0) : k + 2]
    match kind:
        case "number":
            return _figures(text)
        case "fraction":
            return _fraction(text, under, any(a == _DIVISION or a.kind == "gap" for a in around))
        case "name":
            return _name(text, names)
        case "infix":
            return _INFIX[text]
        case "prefix" if text == "~":
            return Tex(r"{\approx}", 78)
        case "prefix":
            # After anything but a sign, TeX would space a bare minus as a subtraction.
            return Tex("{-}" if around[0] == _ABOUT else "-", 78)
        case "power":
            return Tex(f"^{{{text}}}", 55 * len(text))
        case "gap":
            if any(a.kind == "name" and not names.parse(a.text) for a in around):
                return Tex(r"\,", 17)
            if around[-1].kind in ("number", "fraction"):
                return Tex(r" \cdot ", 73)
            return Tex("" if around[0].kind in ("number", "fraction") else " ", 0)
        case "bracket":
            return Tex(text, 39)
        case "comma":
            return Tex(", " + BREAK, 45)
        case _:
            return Tex(r"\infty", 100)


def _name(name: str, names: NameTable) -> Tex:
    lettered = names.parse(name)
    if lettered is None:
        return Tex(rf"\textit{{{escape_latex(name)}}}", text_width(name) + 15)
    letter, barred, indices, primes = lettered
    source = rf"\bar{{{lettered.tex_letter}}}" if barred else lettered.tex_letter
    beside = max(text_width(",".join(indices)) * 4 // 5, 28 * primes)
    return Tex(source + lettered.tex_scripts, text_width(letter) + 8 + beside)


def _fraction(top: str, bottom: str, is_operand: bool) -> Tex:
    longest = max(len(top), len(bottom))
    if longest <= _LONGEST_RUN:
        return Tex(rf"\frac{{{top}}}{{{bottom}}}", _SMALL_DIGIT * longest + 24)
    source, width = together([_figures(top), Tex("/" + BREAK, 50), _figures(bottom)])
    return Tex(f"({source})", width + 78) if is_operand else Tex(source, width)


def _figures(figures: str) -> Tex:
    """In braces, a decimal comma has no space after it."""
    chunks = (figures[i : i + _CHUNK] for i in range(0, len(figures), _CHUNK))
    width = _DIGIT * len(figures) - (0 if figures.isdigit() else 22)
    return Tex(BREAK.join(chunks).replace(",", "{,}"), width)


def text_width(text: str) -> int:
    return sum(map(_width, text))


def _width(char: str) -> int:
    if char in " .,:;'!ijlft()[]’\u00a0\u202f":
        return 36
    if char in "MWŒÆ—…←→∞":
        return 105
    if char.isupper() or char in "mw%&#@+=<>œæ«»≤≥≠≈−×÷±":
        return 82
    if char.isascii() or ord(char) < 0x250 or char in GREEK:
        return 52
    return 460  # it may come out as its code
