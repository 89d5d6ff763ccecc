r"""Formulas as TeX that MathJax and KaTeX both know, and that Markdown leaves alone.

GitHub reads the Markdown first and the maths afterwards; Jupyter does the reverse. So the TeX has
no backslash before punctuation (`\\`, `\,`, `\_`), no `*`, `|`, `~`, `<` or `>`, and no underscore
after a brace or a prime, where it could open an emphasis.
"""

import re
from collections.abc import Sequence

from simplex_cli.document.inline import Code, Inline, Marked, Phrase
from simplex_cli.document.maths import Atom, list_atoms
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable

# MathJax refuses to expand a macro in a formula of over 5 kB.
LONGEST = 5000

_INFIX = {
    "<=": r"\le", ">=": r"\ge", "<": r"\lt", ">": r"\gt", "*": r"\times", "/": r"\div",
    "~": r"\approx", "<-": r"\leftarrow",
}  # fmt: skip
_MARKS = {
    "entering-head": r"\overset{\downarrow}{%s}",
    "leaving-head": r"\leftarrow %s",
    "pivot": r"\boxed{\textstyle %s}",
}
_TEXT = re.compile(r"(?:[\w .,;'’()/+=!?\u00a0]|-(?!-)|:(?![\w/+-]))*")
# No spelling of an underscore survives in every renderer, so it is drawn.
_UNDERSCORE = r"\underline{\enspace}"
_ABOUT = Atom("prefix", "~")


class UnsafeError(Exception):
    """This cannot be written as maths that every renderer shows rightly."""


def tex(node: Inline, numerals: Numerals, names: NameTable) -> str:
    if isinstance(node, str | Code):
        return _text(node if isinstance(node, str) else node.text, "text")
    if isinstance(node, Phrase):
        # Among words, a formula's first sign adds no space to the words' own.
        parts = (tex(part, numerals, names) for part in node.parts)
        return "".join(s if s.startswith(r"\text") else s and f"{{{s}}}" for s in parts)
    if isinstance(node, Marked):
        return marked(node.role, tex(node.content, numerals, names))
    return spelt(list(list_atoms(node, numerals)), names)


def marked(role: str, source: str) -> str:
    return _MARKS.get(role, "%s") % source


def spelt(run: Sequence[Atom], names: NameTable) -> str:
    return "".join(_atom(run, k, names) for k in range(len(run))).strip()


def _atom(run: Sequence[Atom], k: int, names: NameTable) -> str:
    kind, text, under = run[k]
    around = run[max(k - 1, 0) : k + 2]
    match kind:
        case "number":
            return text.replace(",", "{,}")
        case "fraction":
            return rf"\frac{{{text}}}{{{under}}}"
        case "name":
            return _name(text, names)
        case "infix":
            return f" {_INFIX.get(text, text)} "
        case "prefix":
            return r"{\approx}" if text == "~" else "{-}" if around[0] == _ABOUT else "-"
        case "power":
            return f"^{{{text}}}"
        case "gap":
            if any(a.kind == "name" and not names.parse(a.text) for a in around):
                return "\\ "
            if around[-1].kind in ("number", "fraction"):
                return r" \cdot "
            return "" if around[0].kind in ("number", "fraction") else " "
        case "bracket":
            return text
        case "comma":
            return ", "
        case _:
            return r"\infty"


def _name(name: str, names: NameTable) -> str:
    lettered = names.parse(name)
    if lettered is None:
        return _text(name, "textit")
    return r"\bar " * lettered.barred + lettered.tex_letter + lettered.tex_scripts


def _text(text: str, command: str) -> str:
    if not _TEXT.fullmatch(text) or "www." in text.lower():
        raise UnsafeError
    return _UNDERSCORE.join(piece and f"\\{command}{{{piece}}}" for piece in text.split("_"))
