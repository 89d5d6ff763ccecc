"""A problem as YAML, with its name, description, options and answer."""

import re
from collections.abc import Iterable, Iterator, Mapping

from simplex_cli.model.answer import Answer, Marking
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable
from simplex_cli.model.text import fraction_text, unused
from simplex_cli.write.files.algebra import Spelling, or_zero
from simplex_cli.write.files.names import is_identifier, renamed
from simplex_cli.write.files.written import Written, written

_SPELLING = Spelling()
_PLAIN = re.compile(r"-?\w[\w .+*/<=>'()-]*(?<! )")
# Outside brackets, a few more characters are safe.
_PLAIN_LINE = re.compile(r"-?\w[\w .+*/<=>'(),;?!\[\]-]*(?<! )")
# Other programs' loaders would make these something other than text.
_NOT_TEXT = re.compile(r"(?i)yes|no|true|false|on|off|null|[0-9][0-9a-fox_.+-]*")
_NUMBER = re.compile(r"-?[0-9]+([./][0-9]+)?")
# An objective that opens with one of these would be read as a sense or a flag.
_MISREAD_OPENING = re.compile(r"(?i)_*(m_*a_*x|m_*i_*n|(yes|no|true|false)$)")
# As a key, each of these marks a row with no name.
_NO_LABELS = ("expression", "expr", "constraint", "formula", "equation")
_LONGEST_KEY = 100


def yaml_file(exercise: Exercise) -> Written:
    given, answer, marking = exercise
    problem, notes = renamed(given, _column_fits, _row_fits)
    lines = list(_lines(problem))
    if marking != Marking():
        lines.append(f"marking: {_mapping(_marking(marking))}")
    if isinstance(answer, InputError):
        message = f"the answer cannot be read, so it is left out: {answer.summary}"
        notes.append(Note("left-out", message))
    elif answer:
        lines += ["answer:", *(f"  {key}: {text}" for key, text in _answer(answer, given, problem))]
    return written(lines, notes, problem)


def _column_fits(name: str) -> bool:
    return is_identifier(name) and name.lower() not in ("null", "none")


def _row_fits(name: str) -> bool:
    return bool(name) and name == " ".join(name.split())


def _lines(problem: Problem) -> Iterator[str]:
    for key, text in (("name", problem.name), ("description", problem.description)):
        if text:
            yield f"{key}: {_scalar(text, _PLAIN_LINE)}"
    yield f"{problem.sense}imize: {_algebra(_objective(problem))}"
    yield from _block("subject_to", [_row(row, problem) for row in problem.constraints])
    bounded = [v for v in problem.variables if (v.lower, v.upper) != (ZERO, None)]
    yield from _block("bounds", [_algebra(_bound(variable)) for variable in bounded])
    if integers := [v.name for v in problem.variables if v.integer]:
        yield f"integer: {_list(integers)}"
    yield f"variables: {_list(v.name for v in problem.variables)}"
    if problem.options:
        yield f"options: {_mapping({k: _option(v) for k, v in problem.options.items()})}"


def _objective(problem: Problem) -> str:
    text = _SPELLING.sum(or_zero(problem.objective, problem), problem.constant)
    usual = problem.objective_name == unused("z", {v.name for v in problem.variables})
    bare = usual and not _MISREAD_OPENING.match(text)
    return text if bare else f"{problem.objective_name} = {text}"


def _row(row: Constraint, problem: Problem) -> str:
    """Every row is named, since `x >= 0` without a name is a bound."""
    text = _SPELLING.row(row, problem)
    if row.name.lower() in _NO_LABELS or len(row.name) > _LONGEST_KEY:
        return _mapping({"name": _scalar(row.name), "constraint": _scalar(text)})
    return f"{_scalar(row.name)}: {_algebra(text)}"


def _bound(variable: Variable) -> str:
    name, lower, upper, _ = variable
    if lower is not None and upper in (None, lower):
        return f"{name} {_SPELLING.limits(lower, upper)[1]}"
    sign = _SPELLING.sign(variable)
    return f"{name} {sign}" if sign else _SPELLING.interval(variable)


def _option(value: object) -> str:
    return _list(value) if isinstance(value, tuple | list) else _number(str(value))


def _marking(marking: Marking) -> dict[str, str]:
    fields = {"require": _list(marking.require), "points": fraction_text(marking.points)}
    if marking.weights:
        fields["weights"] = _mapping({part: fraction_text(x) for part, x in marking.weights})
    if student := marking.student:
        fields |= {"exercise": _scalar(marking.exercise), "student": _scalar(student.name)}
        if student.ids:
            fields["ids"] = _mapping({kind: _scalar(text) for kind, text in student.ids})
    return fields


def _answer(answer: Answer, given: Problem, problem: Problem) -> Iterator[tuple[str, str]]:
    """Numbers keep their spelling: 0.33 may pass as rounded where 33/100 does not.

    The answer has the names of `given`, and is written with those of `problem`.
    """
    if answer.status:
        yield "status", answer.status
    if answer.objective:
        yield "objective", _number(answer.objective.text)
    columns = {x.name: new.name for x, new in zip(given.variables, problem.variables, strict=True)}
    rows = {c.name: new.name for c, new in zip(given.constraints, problem.constraints, strict=True)}
    for key, claims in (("values", answer.values), ("duals", answer.duals), ("ray", answer.ray)):
        names = rows if key == "duals" else columns
        if claims:
            yield key, _mapping({names.get(x, x): _number(c.text) for x, c in claims.items()})
    if answer.unique is not None:
        yield "unique", str(answer.unique).lower()


def _block(key: str, items: list[str]) -> list[str]:
    return [f"{key}:", *(f"  - {item}" for item in items)] if items else []


def _list(items: Iterable[str]) -> str:
    return f"[{', '.join(map(_scalar, items))}]"


def _mapping(values: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{_scalar(key)}: {value}" for key, value in values.items()) + "}"


def _algebra(text: str) -> str:
    return _scalar(text, _PLAIN_LINE)


def _number(text: str) -> str:
    return text if _NUMBER.fullmatch(text) else _scalar(text)


def _scalar(text: str, plain: re.Pattern[str] = _PLAIN) -> str:
    if plain.fullmatch(text) and not _NOT_TEXT.fullmatch(text):
        return text
    return '"' + "".join(map(_escaped, text)) + '"'


def _escaped(char: str) -> str:
    if char in '"\\':
        return f"\\{char}"
    if char.isprintable():
        return char
    return f"\\u{ord(char):04x}" if ord(char) <= 0xFFFF else f"\\U{ord(char):08x}"
