"""A line as the words of a table's row: numbers, names, ratios, and whatever else."""

import re
from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from simplex_cli.handins.sums import (
    NAME,
    SYMBOL,
    normalize_name,
    read_constant,
    read_sum,
    tidy_string,
)
from simplex_cli.model.problem import ZERO
from simplex_cli.model.work import Ratio, WrittenCell
from simplex_cli.text.page import Line
from simplex_cli.text.words import look_up, look_up_answer

_ARROWS = "←→↑↓⇐⇑⇓↦⟵◄►▲▼⬅⬆⬇⇦⇧↖↗↘↙✓\ufe0f"
_DECORATION = re.compile(rf"[{_ARROWS}≈~…⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠]|<-+|-+>|\*+(?![\w(])|^\*+|\^\W*$")
_RUN = re.compile(r"[^\s|│┃]+(?: [^\s|│┃]+)*")
_BLANK = re.compile(r"[-_—.·/\\]*")
_COST_ROWS = re.compile(r"(?i)(?:.{1,4}=)?-?\(?([cz])[ji]?(?:-([cz])[ji]?)?\)?")
_OBJECTIVE = re.compile(r"(?i)-?(?:[zwpfrclζξδ∆]|zeta|xi|lh|faux|fo|[zf]\(\w\)|cj-zj|zj-cj)['*]?")
_NO_LIMIT = re.compile(r"(?i)[-+]?(?:∞|inf|infinity|nan|n/?a|#div/0!)")
_ROW_OPERATION = re.compile(r"(?<![^\W\d])[RLEFZ]_?[0-9]")
# Where a run of words is one entry: `7M - 4`, `4/2 = 2`, `z = 0`, `8/3 M`.
_GLUE = re.compile(
    r"(?<=\S) ([-+/=*÷×·:]) (?=\S)|(?<=\S) (=)$"
    r"|(?:^|(?<= ))([-+]) (?=[0-9M(])|(?<=[0-9)])(?<! [01]) (M)\b"
)
_PHRASES = re.compile(r"[^\W\d]{2,}\.?(?: (?:[^\W\d]{2,}\.?|\(?[0-9]\)?(?= |$)))*")

WordKind = Literal["number", "ratio", "name", "blank", "text"]


class Word(NamedTuple):
    kind: WordKind
    text: str
    # Its edges, in the unit of its line's cells.
    left: float
    right: float
    # For `z = 27`, both.
    name: str = ""
    number: WrittenCell | None = None


class WordLine(NamedTuple):
    """One line's words."""

    # The index of its line.
    at: int
    line: Line
    words: Sequence[Word]

    @property
    def names(self) -> int:
        return sum(word.kind == "name" for word in self.words)

    @property
    def numbers(self) -> int:
        return sum(word.number is not None and not word.name for word in self.words)


WordRow = list[Word | None]


def is_columnar(line: Line) -> bool:
    """Whether its cells are a table's own, and so cannot be misplaced."""
    return line.kind in ("table", "display") and bool(line.cells)


def split_words(line: Line, mark: str) -> list[Word]:
    cells = [(cell.text.string, cell.left, cell.right) for cell in line.cells]
    if not cells:
        cells = [(run[0], *run.span()) for run in _RUN.finditer(line.text.string)]
    words = []
    for string, left, right in cells:
        unit = (right - left) / len(string)
        for word in _split_cell(string, mark, len(cells) > 1):
            edges = left + unit * word.left, left + unit * word.right
            words.append(Word(word.kind, word.text, *edges, word.name, word.number))
    return words


@lru_cache(maxsize=8192)
def _split_cell(string: str, mark: str, is_set_apart: bool) -> Sequence[Word]:
    """Their edges are counted in characters. A cell that is one word fills its width."""
    runs = list(_RUN.finditer(string))
    words: list[Word] = []
    for run in runs:
        whole = read_word(run[0], mark)._replace(left=run.start(), right=run.end())
        parts = list(_split_run(run[0], run.start(), mark)) if re.search("[ \\]].", run[0]) else []
        numbers = sum(part.kind == "number" for part in parts)
        symbols = sum(
            bool(SYMBOL.fullmatch(x.name) or look_up(x.name) & {"basis", "rhs"}) for x in parts
        )
        # `-3 -2` is two numbers, and `7M - 4` one.
        is_one = whole.kind in ("number", "ratio") and not re.search(
            r"[\w)\]*] [-−][0-9]|\][-−]|[0-9] \[", run[0]
        )
        is_one = is_one and bool(is_set_apart or runs[1:])
        is_one = is_one or (whole.kind == "name" and run[0].endswith(")"))
        is_one = is_one or bool(
            is_set_apart
            and re.search(r"[RL][0-9]", run[0])
            and numbers < 2
            and re.search(r"[-+/] ?|[0-9] [RL]", run[0])
        )
        is_many = numbers + symbols > 1 and (
            not is_set_apart or len(parts) < 2 * (numbers + symbols)
        )
        words += parts if is_many and not is_one else [whole]
    words = [word for word in words if word.text]
    if len(words) == 1:
        return [words[0]._replace(left=0, right=len(string))]
    return words


def _split_run(run: str, start: int, mark: str) -> Iterator[Word]:
    glued = _GLUE.sub(lambda found: found[0].replace(" ", "\0"), run)
    glued = _PHRASES.sub(_glue_phrase, glued)
    for part in re.finditer(r"[^ \]]+\]*", glued):
        word = read_word(part[0].replace("\0", " ").rstrip(",;"), mark)
        yield word._replace(left=start + part.start(), right=start + part.end())


def _glue_phrase(phrase: re.Match[str]) -> str:
    """`second membre` is one heading, and `Row 1` one label."""
    words = phrase[0].split()
    for size in (3, 2):
        for k in range(len(words) - size + 1):
            own = " ".join(words[k : k + size])
            if look_up(own) or re.fullmatch(r"(?i)(row|ligne|eq\.?|fila|linha|zeile) \S+", own):
                return phrase[0].replace(own, own.replace(" ", "\0"))
    return phrase[0]


@lru_cache(maxsize=8192)
def read_word(string: str, mark: str) -> Word:
    text = _DECORATION.sub("", tidy_string(string)).strip()
    # A remark in brackets may follow: `5 (pivot)`.
    bare = re.sub(r"^(?:[=+] ?)?\{ ?|[,;}]+$|(?<=\S) ?\([^\W\d]{3}[^0-9()]*\)$", "", text)
    bare = re.sub(r"(?<=\w)\^(?=[^\W\dT]\b)", "", bare)
    bare = bare.strip("[] ") if bare.count("[") != bare.count("]") or "[[" in bare else bare
    if _BLANK.fullmatch(bare):
        return Word("blank", bare, 0, 0)
    if number := read_constant(re.sub(r"(?<=[0-9])\.$", "", bare), mark):
        # A sum or a chain of divisions may be two cells, or a date.
        is_plain = "M" in bare or not re.search(r"[0-9)\]] ?[-+] ?[0-9(]|/[0-9]+/", bare)
        return Word(
            "number", bare, 0, 0, number=number if is_plain else number._replace(unsure=bare)
        )
    ratio = None if _ROW_OPERATION.search(bare) or is_rhs_name(bare) else read_ratio(bare, mark)
    if ratio or _NO_LIMIT.fullmatch(bare) or "infinity" in look_up_answer(bare):
        # A cell may be worked out too: `5 - 2(3) = -1`.
        first, *rest = ratio.values if ratio and ratio.values else [None]
        is_true = (
            first
            and rest
            and all(
                abs(first.value - x.value) <= Fraction(bool(x.decimals), 10**x.decimals)
                for x in rest
                if x
            )
        )
        return Word("ratio", bare, 0, 0, number=rest[-1] if is_true else None)
    if name := _read_name(re.sub("^[Δ∆]j? ?= ?(?=.)", "", bare)):
        return Word("name", bare, 0, 0, name)
    left, _, right = bare.partition("=")
    if (name := _read_name(left)) and (number := read_constant(right, mark)):
        return Word("number", bare, 0, 0, name, number)
    # The corner of a row that reads `... = z - 96`.
    terms = read_sum(bare, mark) or {}
    if (
        "" in terms
        and len(terms) == 2
        and not re.match("[RLE][0-9]", [*terms][1])
        and (is_objective_name([*terms][1]) or [*terms][1][0].isupper())
    ):
        return Word("number", bare, 0, 0, number=terms[""])
    return Word("text", bare, 0, 0)


def _read_name(text: str) -> str:
    name = normalize_name(text.strip("=: "))
    if (costs := _COST_ROWS.fullmatch(name)) and (costs[2] or name[-1] in "jJi"):
        return "-".join(f"{letter.lower()}j" for letter in costs.groups() if letter)
    if re.fullmatch(r"(?i)c\^?t?(b[iv]?|basis|base|k)(\^t)?", name):
        return "cB"
    name = re.sub(r"^\((.*)\)$|(?<=^[zZfF])\([xX]\)$|^\+", r"\1", name)
    is_one = " " not in text.strip("=:-− ") or SYMBOL.fullmatch(name)
    return name if is_one and re.fullmatch(rf"-?{NAME}", name) else ""


def is_objective_name(name: str) -> bool:
    """Whether the name is usual for an objective. It never decides what a row means."""
    return bool(_OBJECTIVE.fullmatch(name) or look_up(name) & {"objective", "profit", "cost"})


def is_rhs_name(head: str) -> bool:
    """B heads the basis, or is a variable; only b is a right-hand side."""
    return head != "B" and "rhs" in look_up(head) | look_up_answer(head)


def is_extra_label(label: str) -> bool:
    """Whether a row so labelled holds ratios or bounds."""
    return "ratio" in look_up(label) or not look_up_answer(label).isdisjoint(("bounds", "ratio"))


def read_ratio(
    text: str, mark: str, row: int | None = None, sizes: Collection[Fraction] = ()
) -> Ratio | None:
    """`4/2 = 2 (min)`, `3/0` or `2`. Words after it are passed over.

    `sizes` are those of the numbers that it may divide.
    """
    found = re.match(r"(?:\S{1,6} ?= ?(?=\S+ ?[/:÷]))?([-+0-9(.][-+0-9().,/⁄÷:=≈*·× ]*)", text)
    if not found or re.search("[0-9]", text[found.end() :].replace("to 0", "")):
        return None
    sides = re.split("[=≈]", re.sub(r"[ ,(]+$", "", found[1]).replace(":", "÷"))
    result = read_constant(sides[-1], mark) if sides[1:] else None
    sides = [_bracket_quotient(side, mark, sizes, result) for side in sides]
    parts = split_quotient(sides[0], mark)
    if parts and parts[1].value == ZERO:
        return Ratio(row, (), parts)
    values = [read_constant(side, mark) for side in sides if side.strip(" -")]
    if parts and values[1:]:
        values[0] = WrittenCell(parts[0].value / parts[1].value)
    if not values or None in values:
        return None
    return Ratio(row, tuple(filter(None, values)), parts if values[1:] else ())


def _bracket_quotient(
    text: str, mark: str, sizes: Collection[Fraction], result: WrittenCell | None
) -> str:
    """A ratio has one main bar: `50/1/2` may be 50 over a half, or 50/1 over 2."""

    def merit(way: str) -> tuple[int, Fraction]:
        known = sum(abs(part.value) in sizes for part in split_quotient(way, mark))
        value = read_constant(way, mark)
        return known, -abs(value.value - result.value) if value and result else ZERO

    bars = [bar.start() for bar in re.finditer("[/⁄÷]", text)]
    if not 1 < len(bars) < 4 or re.search("[*·×]", text):
        return text
    main = [k for k in bars if text[k] == "÷" or text[k - 1] == " "] or bars
    outer = (k for k in main if text.count("(", 0, k) == text.count(")", 0, k))
    ways = (f"({text[:k]})/({text[k + 1 :]})" for k in outer)
    # Of three bars alike, the middle one is the main one.
    even = [way for way in ways if all(side.count("/") < 2 for side in way.split(")/("))]
    return max(even, key=merit, default=text)


def split_quotient(text: str, mark: str) -> tuple[WrittenCell, ...]:
    """What is divided and its divisor: `(1/2)/(3/2)`, `10/3 / 2`, `(34/1)`. Else nothing."""
    text = text.strip()
    bars, depth = [], 0
    for k, char in enumerate(text):
        depth += (char == "(") - (char == ")")
        if char in "/⁄÷":
            bars.append((depth, char != "÷", text[k - 1 : k] != " ", text[k + 1 : k + 2] != "(", k))
    if not bars:
        return ()
    depth, *kind, k = min(bars)
    if sum([*bar[:4]] == [depth, *kind] for bar in bars) > 1:
        return ()
    inner = text[depth:k], text[k + 1 : len(text) - depth]
    top, bottom = (read_constant(side, mark) for side in inner)
    return (top, bottom) if top and bottom else ()
