"""Tells which solver's format a text is in. Typed algebra is in none of them."""

import re
from typing import NamedTuple

from simplex_cli.model.errors import InputError, Place
from simplex_cli.text.source import Source, has_line

# An unclosed comment runs to the end, so that no search for its close is ever repeated.
LP_SOLVE_COMMENT = r"/\*(?s:.*?)(?:\*/|\Z)|//[^\n]*"

_MATHPROG = re.compile(r"(?m)^ *(var|param|set) +[^\W\d]\w*[^;\n]*;")
# The word `end`. A search skips quickly to a first letter only if that has one case.
_END_WORDS = (r"(?-i:e)(?<!\Se)nd", r"(?-i:E)(?<!\SE)nd")
_END = [rf"{end} *$" for end in _END_WORDS]
_CPLEX_SECTION = (
    r"^ *(bounds?|gen|generals?|int|integers?|bin|binary|binaries|semi-continuous|sos) *$"
)
_CPLEX_LABEL = r"^ *[^\s:]+ *:"
_LINDO_MARKS = (
    r"(?<!\S)!|[<>=] *[0-9.]+!",
    r"^ *((max|min)\w* +)?\w+ *\)",
    r"\A\s*title ",
    # Line breaks mean nothing in LINDO, so a keyword or a second row may stand in mid-line.
    r"\A\s*(max|min)[^\n]*\w +(st|s\.t\.)( +[\w.]| *$)",
    r"[0-9.] +end *$",
    r"^[^<>=\na-z]*[a-z][^<>=\n]*[<>=]+ *-?[0-9.]+ [^<>=\n]*[<>=]",
)
_LINDO_DECLARATION = [
    rf"{end}\s+(free|gin|int|integer|slb|sub|title|qcp) +\w" for end in _END_WORDS
]
_LP_SOLVE_MARKS = (
    r"^ *((int|bin|free|sec|sin) +[a-z][^<>=;\n]*; *|sos[12]? *)$",
    r"^[-+ ]*(?-i:R)[0-9]+ *[<>=]",
    r": *[<>]",
)
# People type these, and no solver reads them: `x, y >= 0`, `x >= 0, y >= 0` and `max z = ...`.
_TYPED_LISTS = (r"^ *[a-z]\w* *, *[a-z][\w, .]*[<>≤≥]", r"[<>=≤≥] *0 *, *[a-z]")
_TYPED_OBJECTIVE = r"\A\s*(max|min)[a-z]*[ :]+\w+ *="


class FormatGuess(NamedTuple):
    # "mps", "lp", "lp_solve" or "lindo"
    format: str
    # If it is not certain, text that this format's reader refuses may still be typed algebra.
    certain: bool


def guess_dialect(source: Source) -> FormatGuess | None:
    text, ending = source.text.lstrip(), source.name.lower().rpartition(".")[2]
    if _has(text, r"^ *ROWS *$") and _has(text, r"^ *COLUMNS *$", r"\ANAME\b"):
        return FormatGuess("mps", True)
    if ending == "mps" and _has(text, r"\A(\*|NAME\b|ROWS\b|OBJSENSE\b)"):
        return FormatGuess("mps", True)
    model = _MATHPROG.search(source.text) if ";" in text and ending not in ("md", "tex") else None
    if model and _has(text, r"^ *(max|min)imize +\w+ *:"):
        raise explain_mathprog(source.place(model.start(1)))
    if text.startswith("\\"):
        return FormatGuess("lp", True)
    if text.startswith("!"):
        return FormatGuess("lindo", ending == "ltx" or _has(text, *_END, *_LINDO_DECLARATION))
    guess = _guess_lp_solve(text, ending) or _guess_cplex_or_lindo(text, ending)
    return guess or (FormatGuess("mps", False) if ending == "mps" else None)


def explain_mathprog(place: Place) -> InputError:
    fix = "turn it into an LP file: `glpsol --math model.mod --check --wlp model.lp`"
    return InputError("this is a MathProg or AMPL model, which simplex does not read", fix, place)


def _guess_lp_solve(text: str, ending: str) -> FormatGuess | None:
    commented, named = text.startswith(("/*", "//")), ending == "lp"
    if not commented and ";" not in text:
        return None
    code = re.sub(rf"{LP_SOLVE_COMMENT}|[\\!][^\n]*", " ", text).strip()
    objective, semicolon, _ = code.partition(";")
    ended = _has(code, r"^ *end *$")
    directed = _has(objective, r"\A(max|min)(imi[sz]e)? *:")
    undirected = code.endswith(";") and not _has(objective, r"max|min|[<>=≤≥]")
    if not commented and (ended or not semicolon):
        return None
    if not (commented or directed or undirected or (named and _has(code, "; *$"))):
        return None
    typed = _looks_typed(code) or _has(code, r"^ *(subject +to|such +that|s\.?t\b)")
    marked = commented or (directed and named) or _has(code, *_LP_SOLVE_MARKS)
    return FormatGuess("lp_solve", bool(semicolon) and marked and not typed)


def _guess_cplex_or_lindo(text: str, ending: str) -> FormatGuess | None:
    commented = re.sub(r"\\[^\n]*", "", text)
    code = re.sub(r"!(?<!\S!)[^\n]*", "", commented)
    sectioned, ended = _has(code, _CPLEX_SECTION), _has(code, *_END)
    declared = _has(code, *_LINDO_DECLARATION)
    if not (sectioned or ended or declared or ending in ("lp", "lpt", "ltx")):
        return None
    labelled, typed = _has(code, _CPLEX_LABEL), _looks_typed(code)
    # Typed text has no end, and would read on where a solver stops.
    continued = _has(code, r"^ *end *\n\s*\S")
    if not sectioned and (declared or ending == "ltx"):
        return FormatGuess("lindo", declared or (ended and not typed))
    if not sectioned and not labelled and _has(commented, *_LINDO_MARKS):
        return FormatGuess("lindo", continued)
    complete = ended and (sectioned or ending in ("lp", "lpt"))
    return FormatGuess("lp", continued or (not typed and (complete or _has(code, r"^ *bounds *$"))))


def _looks_typed(code: str) -> bool:
    return _has(code, _TYPED_OBJECTIVE) or ("," in code and _has(code, *_TYPED_LISTS))


def _has(text: str, *patterns: str) -> bool:
    """A pattern that opens with `^` may have `|` only inside brackets."""
    return any(
        has_line(text, pattern[1:], re.IGNORECASE)
        if pattern.startswith("^")
        else re.search(pattern, text, re.IGNORECASE | re.MULTILINE)
        for pattern in patterns
    )
