"""Formulas as ordinary text, for cells: MathML would be copied as `-34` where -3/4 is meant."""

from collections.abc import Sequence

from simplex_cli.document.maths import Atom
from simplex_cli.document.symbols import NameTable
from simplex_cli.write.html.markup import SIGNS, Html, together, words

# More digits than this are never stacked, and may break anywhere.
LONGEST_RUN = 40
_DIGIT, _SIGN = 64, 85
_DIVISION = Atom("infix", "/")
_FIXED = {"comma": Html(", ", 65), "infinity": Html("∞", 100)}


def spans(run: Sequence[Atom], names: NameTable) -> Html:
    return together(_atom(run, k, names) for k in range(len(run)))


def _atom(run: Sequence[Atom], k: int, names: NameTable) -> Html:
    kind, text, under = run[k]
    if kind == "number":
        return Html(text, _DIGIT * len(text))
    if kind == "fraction":
        fraction = _fraction(text, under)
        if _DIVISION in run[max(k - 1, 0) : k + 2]:
            return together([Html("(", 40), fraction, Html(")", 40)])
        return fraction
    if kind == "name":
        return _name(text, names)
    if kind == "power":
        return Html(text.replace("-", "−"), _DIGIT * len(text)).within("sup")
    if kind == "gap":
        return Html("\u202f" if text else "", 20)
    if kind == "infix" and text != "/":
        return Html(f"{' ' if k else ''}{SIGNS.get(text, text)} ", _SIGN + 64)
    return _FIXED.get(kind) or Html(SIGNS.get(text, text), _SIGN)


def _fraction(top: str, bottom: str) -> Html:
    """The style sheet stacks it and hides the slash, in ways that a copy leaves behind."""
    longest = max(len(top), len(bottom))
    if longest > LONGEST_RUN:
        return Html(f"{top}/{bottom}", _DIGIT * (len(top) + 1 + len(bottom)))
    parts = f'{top}<span class="slash">/</span><span class="under">{bottom}</span>'
    return Html(f'<span class="fraction">{parts}</span>', _DIGIT * longest + 20)


def _name(name: str, names: NameTable) -> Html:
    found = names.parse(name)
    if found is None:
        return words(name).within("i")
    letter = Html(found.letter + "\u0304" * found.barred, words(found.letter).width).within("i")
    parts = (f"<i>{p}</i>" if len(p) == 1 and p.isalpha() else p for p in found.indices)
    index = Html(",".join(parts), words(",".join(found.indices)).width)
    primes = Html("′" * found.primes, 30 * found.primes)
    return together([letter, index.within("sub") if found.indices else index, primes])
