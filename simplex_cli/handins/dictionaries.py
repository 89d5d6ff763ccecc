"""Runs of lines that are equations: dictionaries, and systems in the order of a tableau."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.handins.row_words import is_objective_name, read_ratio
from simplex_cli.handins.sums import NAME, SYMBOL, normalize_name, read_sum, tidy_string
from simplex_cli.handins.tableaux import FoundTableau
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.work import Ratio, WrittenCell, WrittenRow, WrittenTableau
from simplex_cli.text.page import Line
from simplex_cli.text.words import look_up, look_up_answer, spell_pattern

Terms = Mapping[str, WrittenCell]
# A `system` has its variables on the left. A dictionary is `posed` if it says `max` or `min`.
Form = Literal["grid", "matrix", "dictionary", "posed", "system"]

_LEAD = re.compile(
    r"(?:[\s•←→↦⇔∼~{|│*]|- (?=\S+ ?=)|\(\w{1,3}\)(?=\s)(?! *[-+=*])|\w{1,3}[:)] "
    r"|\([0-9]{1,2}\)(?=\s+[-+])|<- )*"
)
_OPENING = spell_pattern("subject_to")
_SENSE = re.compile(r"([^\W\d]{3,12})\.?:? *(?:⟨[^⟩]*⟩)? *")
# Where the algebra stops: at a relation, a mark, a tag, or a number that nothing joins on.
_END = re.compile(
    r"[<>;:←→↦⇔∈|│]|=[>⇒→]|,(?![0-9])|\.(?![0-9])|\s\(\w{1,3}\)\s*$|\s\(\s*[^\W\d]{3}"
    r"|(?<=[\w)\]])\s{2,}(?=[0-9(])|(?<=[^\W\d])\s{2,}(?=\w)|(?<=[^\W\d][0-9])\s{2,}(?=\w)"
    r"|[\\∞]|\s{2,}[-—]+\s*$"
)
_GOES_ON = re.compile(r"[-+] *[\w(\[][^=;]*(;|$)|(\(\w+)?\)$")
# What a narrow page may wrap after a row's semicolon: `= 1/2 (min)`, or `no limit`.
_REMARK = re.compile(r"[-0-9()/= ]*(?:[^0-9=]|to 0)*")
_ROW_NAME = re.compile(r"[RLEF][0-9]'*")
_BOUND = re.compile(rf"{NAME} *<= *(.+)")


class _WrittenEquation(NamedTuple):
    # Empty if several terms stand on the left; then all the terms do, and the constant does not.
    label: str
    terms: Terms
    ratio: Ratio | None = None
    # An objective with `max` before it may belong to a problem that is only restated.
    is_posed: bool = False
    # The entering variable's new value, if a remark after this row gives it.
    step: WrittenCell | None = None


def find_systems(
    lines: Sequence[Line], names: set[str], mark: str
) -> Iterator[tuple[FoundTableau, Form]]:
    """Each with its form. `names` are the problem's variables, which may be words."""
    run: list[tuple[range, _WrittenEquation]] = []
    for own, string in _join_lines(lines):
        equations = list(_read_line(string, names, mark))
        if len(equations) == 1 and _is_remark(run, equations[0]):
            run[-1] = run[-1][0], run[-1][1]._replace(step=equations.pop().terms[""])
        for equation in equations:
            labels = [old.label for _, old in run]
            is_apart = bool(run) and lines[own.start].block != lines[run[-1][0].start].block
            if (equation.label and equation.label in labels) or _ends_run(run, equation, is_apart):
                yield from _close(run, lines, names)
                run = []
            run.append((own, equation))
        if not equations and re.search(r"\w", _OPENING.sub("", string)):
            yield from _close(run, lines, names)
            run = []
    yield from _close(run, lines, names)


def _is_remark(run: Sequence[tuple[range, _WrittenEquation]], equation: _WrittenEquation) -> bool:
    """The value of a variable that is not basic is no row."""
    rows = (old for _, old in run if old.label and not is_objective_name(old.label))
    is_value = bool(equation.label) and set(equation.terms) == {""}
    return is_value and any(equation.label in old.terms for old in rows)


def _ends_run(
    run: Sequence[tuple[range, _WrittenEquation]], equation: _WrittenEquation, is_apart: bool
) -> bool:
    """A system has its objective at one end, or has two objectives."""
    # A variable may be called w, but then it is a term of the other rows too.
    counts = Counter(name for _, old in (*run, (None, equation)) for name in old.terms)

    def find_objective(own: _WrittenEquation) -> str:
        names = [own.label] if own.label else [*own.terms][:1]
        # It may close the left side too, where a slack called r or w would stand.
        names += [x for x in own.terms if x in ("z", "Z", "P") and not own.label]
        return next(
            (x for x in names if is_objective_name(x) and (counts[x] < 3 - 2 * bool(own.label))), ""
        )

    objectives = [find_objective(old) for _, old in run]
    if name := find_objective(equation):
        return name in objectives or (
            any(objectives) and (equation.is_posed or (is_apart and len(run) > 2))
        )
    is_last = len(run) > 1 and objectives[-1] and not objectives[0]
    return bool(is_last) and (is_apart or objectives[-1].lower()[-1] == "z")


def _join_lines(lines: Sequence[Line]) -> Iterator[tuple[range, str]]:
    """A line that starts with a sign, and states no equation, goes on from the one above."""
    start, held = 0, ""
    for k, line in enumerate(lines):
        string = line.text.string
        string = tidy_string(string) if "=" in held or re.search("[=+−-]", string) else string
        goes_on = bool(_GOES_ON.match(string)) or held.endswith(("+", "-"))
        if ";" in held and line.cells and lines[start].cells and _REMARK.fullmatch(string):
            goes_on = goes_on or line.cells[0].left > lines[start].cells[0].left
        if (
            k
            and "=" in held
            and goes_on
            and line.block == lines[k - 1].block
            and len(held) < 20_000
        ):
            held += " " + string
            continue
        if k:
            yield range(start, k), held
        start, held = k, string
    if lines:
        yield range(start, len(lines)), held


def _read_line(string: str, names: set[str], mark: str) -> Iterator[_WrittenEquation]:
    if "=" not in string and not _SENSE.match(string):
        return
    # Several equations may share a line.
    parts = re.split(rf"[;,](?:\s*;)*\s+(?=[^=;,]*{NAME}[^=;,]*=)", string)
    equations = [_read_equation(part, names, mark) for part in parts]
    if all(equations) and (len(parts) == 1 or any(len(e.terms) > 1 for e in equations if e)):
        yield from filter(None, equations)
    elif equations[0] and set(equations[0].terms) - {""}:
        yield equations[0]


def _read_equation(string: str, names: set[str], mark: str) -> _WrittenEquation | None:
    string = _OPENING.sub(" ", string[:30]) + string[30:]
    string = string[_LEAD.match(string).end() :].lstrip(": ")  # type: ignore[union-attr]
    sense = _SENSE.match(string)
    is_posed = bool(sense and look_up(sense[1]) & {"max", "min"})
    string = string[sense.end() :] if sense and is_posed else string
    body, rest = _cut_algebra(re.sub(r"(?<=^[zZfF])\([xX]\)", "", string), names)
    body = re.sub(r"(?<==)\s*0\s\s+(?=[^\W\d])", " 0 + ", body)
    sides = [side.strip() for side in body.split("=")]
    read = [read_sum(side, mark, "M" not in names) for side in sides]
    if is_posed and read[0] and (len(sides) == 1 or len(read[0]) > 1):
        read = [{"z": WrittenCell(ONE)}, *read]
    left, right = read[0], read[-1]
    if len(read) < 2 or not left or set(left) <= {""}:
        return None
    if right is None:
        has_variable = any(SYMBOL.fullmatch(x) for x in re.findall(NAME, sides[-1]))
        is_row = len(left) == 1 and has_variable and not re.search("[⟦⟧^{]", string)
        unread = {
            "": WrittenCell(ZERO, unsure=sides[-1] or "=", is_unread=True),
            "?": WrittenCell(ZERO),
        }
        return _WrittenEquation(next(iter(left)), unread) if is_row and "+" in body + "+" else None
    if len(left) > 1 and len(right) == 1 and "" not in right:
        left, right = right, left
    if all(map(_ROW_NAME.fullmatch, {*left, *right} - {""})) or set(left) & set(right) - {""}:
        return None
    ratio = _read_limit(rest, mark, {abs(cell.value) for cell in (*left.values(), *right.values())})
    if len(left) > 1:
        return _WrittenEquation("", _gather_terms(left, right), ratio)
    [(label, factor)] = left.items()
    if factor.value == -1 and is_objective_name(label):
        label = "-" + label
    elif factor.value != 1:
        return _WrittenEquation("", _gather_terms(left, right), ratio)
    if re.search(r"^[0-9(][^=<>/]*[^\W\d][0-9]\s*$", rest):
        right = {x: cell._replace(unsure="…") for x, cell in right.items()}
    return _WrittenEquation(label, right, ratio, is_posed)


def _cut_algebra(string: str, names: set[str]) -> tuple[str, str]:
    """The algebra that the line starts with, and what follows it."""
    found = _END.search(string)
    end = found.start() if found else len(string)
    for name in re.finditer(NAME, string[:end]):
        is_term = (
            SYMBOL.fullmatch(name[0].removeprefix("M") or "M") or normalize_name(name[0]) in names
        )
        if not is_term and (name.start() > 1 or not is_objective_name(name[0])):
            end = name.start()
            break
    return string[:end].rstrip(" ("), string[end:].strip(" ;,.")


def _read_limit(rest: str, mark: str, sizes: set[Fraction]) -> Ratio | None:
    """`3/3 = 1`, or `>= 0 → x1 <= 11`."""
    if bound := _BOUND.search(rest):
        return read_ratio(bound[1], mark, 0, sizes)
    return read_ratio(rest, mark, 0, sizes) if "/" in rest or "⁄" in rest else None


def _gather_terms(left: Terms, right: Terms) -> dict[str, WrittenCell]:
    """The variables on the left, and the constant on the right."""

    def negate(cell: WrittenCell) -> WrittenCell:
        return cell._replace(value=-cell.value, m=-cell.m)

    terms = {x: cell for x, cell in left.items() if x}
    terms |= {x: negate(cell) for x, cell in right.items() if x}
    old, new = left.get("", WrittenCell(ZERO)), right.get("", WrittenCell(ZERO))
    return terms | {"": new._replace(value=new.value - old.value, m=new.m - old.m)}


def _close(
    run: list[tuple[range, _WrittenEquation]], lines: Sequence[Line], names: set[str]
) -> Iterator[tuple[FoundTableau, Form]]:
    if not run:
        return
    equations = [equation for _, equation in run]
    own = range(run[0][0].start, run[-1][0].stop)
    # An arrow over the entering variable may come between.
    above = (line.text.string for line in lines[max(own.start - 2, 0) : own.start])
    caption = " ".join(string for string in above if string[1:]).split()[-2:]
    is_captioned = (
        caption[1:] and caption[1].isdigit() and "dictionary" in look_up_answer(caption[0])
    )
    # With no constraints, a dictionary is its objective alone.
    if len(run) < 2 and not (is_captioned and is_objective_name(equations[0].label)):
        return
    text = lines[own.start].text
    place = text.place()
    ratios = tuple(e.ratio._replace(row=i) for i, e in enumerate(equations, start=1) if e.ratio)
    ratios += tuple(Ratio(None, (equation.step,)) for equation in equations if equation.step)
    labels = {equation.label for equation in equations}
    if "" in labels:
        if any(equation.label for equation in equations if not is_objective_name(equation.label)):
            yield from _close_mixed(run, lines, names)
            return
        rows = [
            e.terms
            if not e.label
            else _gather_terms(
                {e.label.lstrip("-"): WrittenCell(-ONE if "-" in e.label else ONE)}, e.terms
            )
            for e in equations
        ]
        heads = (*dict.fromkeys(x for row in rows for x in row if x), "")
        cells = (tuple(row.get(x, WrittenCell(ZERO)) for x in heads) for row in rows)
        written = tuple(WrittenRow("", row) for row in cells)
        yield (
            FoundTableau(own, WrittenTableau((*heads[:-1], "="), written, place, False, ratios)),
            "system",
        )
        return
    heads = tuple(dict.fromkeys(("", *(x for e in equations for x in e.terms if x != "?"))))
    if set(heads[1:]) <= labels and not is_captioned:
        return
    written = tuple(WrittenRow(e.label, tuple(map(e.terms.get, heads))) for e in equations)
    form: Form = "posed" if any(equation.is_posed for equation in equations) else "dictionary"
    yield FoundTableau(own, WrittenTableau(heads, written, place, True, ratios)), form


def _close_mixed(
    run: list[tuple[range, _WrittenEquation]], lines: Sequence[Line], names: set[str]
) -> Iterator[tuple[FoundTableau, Form]]:
    """Either a dictionary stands beside other equations, or a system has a row `x1 = 4`."""
    alone = [k for k, (_, e) in enumerate(run) if e.label and not is_objective_name(e.label)]
    if all(set(run[k][1].terms) == {""} for k in alone):
        for k in alone:
            own, equation = run[k]
            run[k] = own, _WrittenEquation("", {equation.label: WrittenCell(ONE), **equation.terms})
        yield from _close(run, lines, names)
        return
    start = 0
    for k in range(1, len(run) + 1):
        if k == len(run) or bool(run[k][1].label) != bool(run[k - 1][1].label):
            yield from _close(run[start:k], lines, names)
            start = k
