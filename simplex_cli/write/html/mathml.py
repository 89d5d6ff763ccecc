"""Formulas as MathML Core, for prose and matrices."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.maths import Atom
from simplex_cli.document.symbols import NameTable
from simplex_cli.write.html.markup import SIGNS, escaped

# A formula of up to so many characters stays on one line.
_SHORT = 20
_TIGHT = 'lspace="0" rspace="0"'
_FIXED = {"comma": '<mo separator="true">,</mo>', "infinity": '<mi mathvariant="normal">∞</mi>'}


def mathml(run: Sequence[Atom], names: NameTable) -> str:
    """Browsers break no line within a formula, so a long one is set as several."""
    return "<wbr>".join(f"<math>{elements(piece, names)}</math>" for piece in _pieces(run))


def elements(run: Sequence[Atom], names: NameTable) -> str:
    found: list[str] = []
    for k, (kind, text, under) in enumerate(run):
        if kind == "number":
            found.append(f"<mn>{text}</mn>")
        elif kind == "fraction":
            found.append(f"<mfrac><mn>{text}</mn><mn>{under}</mn></mfrac>")
        elif kind == "name":
            found.append(_name(text, names))
        elif kind == "power":
            sign = f"<mo {_TIGHT}>−</mo>" if text.startswith("-") else ""
            found[-1] = f"<msup>{found[-1]}<mrow>{sign}<mn>{text.lstrip('-')}</mn></mrow></msup>"
        elif kind == "gap":
            found.append('<mspace width="0.17em"></mspace>' if text else "")
        elif kind == "bracket":
            found.append(f'<mo stretchy="false">{text}</mo>')
        elif kind == "prefix" or text == "/":
            found.append(f"<mo {_TIGHT}>{SIGNS.get(text, text)}</mo>")
        elif kind == "infix":
            found.append(f"<mo{_form(k, len(run))}>{SIGNS.get(text, text)}</mo>")
        else:
            found.append(_FIXED[kind])
    return "".join(found)


def _form(k: int, count: int) -> str:
    """A sign that opens a formula follows words, which bring their own space."""
    if k == 0:
        return f" {_TIGHT}" if count == 1 else ' form="infix" lspace="0"'
    return ' form="infix"' if k == count - 1 else ""


def _pieces(run: Sequence[Atom]) -> Iterator[Sequence[Atom]]:
    """A line may break after a sign, a relation or a comma."""
    start = 0
    if sum(len(atom.text) for atom in run) > _SHORT:
        for k, atom in enumerate(run[:-1]):
            if k > start and atom.kind in ("infix", "comma") and atom.text != "/":
                yield run[start : k + 1]
                start = k + 1
    yield run[start:]


def _name(name: str, names: NameTable) -> str:
    found = names.parse(name)
    if found is None:
        return f'<mtext class="name">{escaped(name)}</mtext>'
    base = f"<mi>{found.letter}</mi>"
    if found.barred:
        base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>'
    if found.indices:
        parts = (
            f"<mn>{part}</mn>" if part.isdigit() else f"<mi>{part}</mi>" for part in found.indices
        )
        base = f"<msub>{base}<mrow>{f'<mo {_TIGHT}>,</mo>'.join(parts)}</mrow></msub>"
    return f"<msup>{base}<mo {_TIGHT}>{'′' * found.primes}</mo></msup>" if found.primes else base
