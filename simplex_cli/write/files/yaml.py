"""A problem as YAML, with its name, description, options and answer."""

import re
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from simplex_cli.model.answer import RANGES, Answer, Marking
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import UNNAMED_ROW_KEYS, Exercise
from simplex_cli.model.network import Network, Transport
from simplex_cli.model.payoffs import Game
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable
from simplex_cli.model.text import escape_controls, find_unused_name, format_fraction
from simplex_cli.write.files.matrix import MatrixForm, align_columns, build_matrix_form
from simplex_cli.write.files.problem_file import ProblemFile, build_file
from simplex_cli.write.files.renaming import is_identifier, replace_names
from simplex_cli.write.files.spelling import Spelling, fill_empty_sum

_SPELLING = Spelling()
_PLAIN = re.compile(r"-?\w[\w .+*/<=>'()-]*(?<! )")
# Outside brackets, a few more characters are safe.
_PLAIN_LINE = re.compile(r"-?\w[\w .+*/<=>'(),;?!\[\]-]*(?<! )")
# Other programs' loaders would make these something other than text.
_NOT_TEXT = re.compile(r"(?i)yes|no|true|false|on|off|null|[0-9][0-9a-fox_.+-]*")
_NUMBER = re.compile(r"-?[0-9]+([./][0-9]+)?")
# An objective that opens with one of these would be read as a sense or a flag.
_MISREAD_OPENING = re.compile(r"(?i)_*(m_*a_*x|m_*i_*n|(yes|no|true|false)$)")
_LONGEST_KEY = 100


def write_yaml_file(
    exercise: Exercise, keep_kind: bool = False, matrix: bool = False
) -> ProblemFile:
    """A table, a network or a game is written as its linear program, unless it is to be kept."""
    given, answer, marking = exercise
    problem, notes = replace_names(given, _fits_column, _fits_row)
    body = _write_program(problem)
    if keep_kind and isinstance(given.network, Transport):
        body = _write_table(given.network, problem.sense)
    elif keep_kind and isinstance(given.network, Network):
        body = _write_network(given.network)
    elif keep_kind and given.game:
        body = _write_game(given.game)
    elif matrix:
        form, more = build_matrix_form(problem, _SPELLING)
        problem, notes, body = form.problem, notes + more, _write_matrices(form)
    lines = list(_write_lines(problem, body))
    if marking != Marking():
        lines.append(f"marking: {_write_mapping(_write_marking(marking))}")
    if isinstance(answer, InputError):
        message = f"the answer cannot be read, so it is left out: {answer.summary}"
        notes.append(Note("left-out", message))
    elif answer:
        lines += ["answer:", *_write_answer(answer, given, problem)]
    return build_file(lines, notes, problem)


def _fits_column(name: str) -> bool:
    return is_identifier(name) and name.lower() not in ("null", "none")


def _fits_row(name: str) -> bool:
    return bool(name) and name == " ".join(name.split())


def _write_lines(problem: Problem, body: Iterable[str]) -> Iterator[str]:
    for key, text in (("name", problem.name), ("description", problem.description)):
        if text:
            yield f"{key}: {_quote(text, _PLAIN_LINE)}"
    yield from body
    if options := {key: _write_option(value) for key, value in problem.options.items()}:
        yield f"options: {_write_mapping(options)}"


def _write_numbers(numbers: Iterable[Fraction | None]) -> str:
    return "[" + ", ".join('"-"' if x is None else format_fraction(x) for x in numbers) + "]"


def _write_table(table: Transport, sense: str) -> Iterator[str]:
    yield from (f"{table.kind}:", f"  sense: {sense}")
    yield from (f"  rows: {_write_list(table.sources)}", f"  columns: {_write_list(table.sinks)}")
    yield from (f"  {line}" for line in _write_block("costs", [*map(_write_numbers, table.costs)]))
    if table.kind == "transport":
        yield f"  supply: {_write_numbers(table.supply)}"
        yield f"  demand: {_write_numbers(table.demand)}"
    if table.penalty:
        yield f"  penalty: {_write_numbers(table.penalty)}"


def _write_network(network: Network) -> Iterator[str]:
    yield from ("network:", f"  nodes: {_write_list(network.nodes)}", "  arcs:")
    for _, tail, head, cost, capacity, lower in network.arcs:
        numbers = {"cost": cost or None, "capacity": capacity, "lower": lower or None}
        given = {key: format_fraction(x) for key, x in numbers.items() if x is not None}
        yield f"    - {_write_mapping({'from': _quote(tail), 'to': _quote(head), **given})}"
    if network.ends:
        yield f"  {network.kind.replace('-', '_')}: {_write_list(network.ends)}"
    else:
        amounts = zip(network.nodes, network.supply, strict=True)
        yield f"  supply: {_write_mapping({node: format_fraction(x) for node, x in amounts if x})}"


def _write_game(game: Game) -> Iterator[str]:
    yield from ("game:", f"  rows: {_write_list(game.rows)}")
    yield from (f"  columns: {_write_list(game.columns)}", "  payoffs:")
    yield from (f"    - {_write_numbers(row)}" for row in game.payoffs)


def _write_program(problem: Problem) -> Iterator[str]:
    yield f"{problem.sense}imize: {_quote_algebra(_write_objective(problem))}"
    yield from _write_block("subject_to", [_write_row(row, problem) for row in problem.constraints])
    yield from _write_variables(problem)


def _write_matrices(form: MatrixForm) -> Iterator[str]:
    problem = form.problem
    yield from (f"sense: {problem.sense}", f"c: [{', '.join(map(format_fraction, form.costs))}]")
    if problem.constant:
        yield f"constant: {format_fraction(problem.constant)}"
    if form.rows:
        rows = align_columns([list(map(format_fraction, row)) for row in form.rows], ", ")
        labelled = zip(rows, problem.constraints, strict=True)
        yield from _write_block(
            "A", [f"[{a}]  # {escape_controls(row.name)}" for a, row in labelled]
        )
        yield f"relations: {_write_list(form.relations)}"
        yield f"b: [{', '.join(map(format_fraction, form.sides))}]"
    yield from _write_variables(problem)


def _write_variables(problem: Problem) -> Iterator[str]:
    bounded = [v for v in problem.variables if (v.lower, v.upper) != (ZERO, None)]
    yield from _write_block("bounds", [_quote_algebra(_write_bound(v)) for v in bounded])
    if integers := [v.name for v in problem.variables if v.integer]:
        yield f"integer: {_write_list(integers)}"
    yield f"variables: {_write_list(v.name for v in problem.variables)}"


def _write_objective(problem: Problem) -> str:
    text = _SPELLING.spell_sum(fill_empty_sum(problem.objective, problem), problem.constant)
    usual = problem.objective_name == find_unused_name("z", {v.name for v in problem.variables})
    bare = usual and not _MISREAD_OPENING.match(text)
    return text if bare else f"{problem.objective_name} = {text}"


def _write_row(row: Constraint, problem: Problem) -> str:
    """Every row is named, since `x >= 0` without a name is a bound."""
    text = _SPELLING.spell_row(row, problem)
    if row.name.lower() in UNNAMED_ROW_KEYS or len(row.name) > _LONGEST_KEY:
        return _write_mapping({"name": _quote(row.name), "constraint": _quote(text)})
    return f"{_quote(row.name)}: {_quote_algebra(text)}"


def _write_bound(variable: Variable) -> str:
    name, lower, upper, _ = variable
    if lower is not None and upper in (None, lower):
        return f"{name} {_SPELLING.spell_limits(lower, upper)[1]}"
    sign = _SPELLING.spell_sign(variable)
    return f"{name} {sign}" if sign else _SPELLING.spell_interval(variable)


def _write_option(value: object) -> str:
    return _write_list(value) if isinstance(value, tuple | list) else _quote_number(str(value))


def _write_marking(marking: Marking) -> dict[str, str]:
    fields = {"require": _write_list(marking.require), "points": format_fraction(marking.points)}
    if weights := {part: format_fraction(weight) for part, weight in marking.weights}:
        fields["weights"] = _write_mapping(weights)
    if student := marking.student:
        fields |= {"exercise": _quote(marking.exercise), "student": _quote(student.name)}
        if student.ids:
            fields["ids"] = _write_mapping({kind: _quote(text) for kind, text in student.ids})
    return fields


def _write_answer(answer: Answer, given: Problem, problem: Problem) -> Iterator[str]:
    """Numbers keep their spelling: 0.33 may pass as rounded where 33/100 does not.

    The answer has the names of `given`, and is written with those of `problem`.
    """
    if answer.status:
        yield f"  status: {answer.status}"
    if answer.objective:
        yield f"  objective: {_quote_number(answer.objective.text)}"
    columns = {x.name: new.name for x, new in zip(given.variables, problem.variables, strict=True)}
    rows = {c.name: new.name for c, new in zip(given.constraints, problem.constraints, strict=True)}
    for key, claims in (("values", answer.values), ("duals", answer.duals), ("ray", answer.ray)):
        names = rows if key == "duals" else columns
        if numbers := {names.get(x, x): _quote_number(claim.text) for x, claim in claims.items()}:
            yield f"  {key}: {_write_mapping(numbers)}"
    for part, names in zip(RANGES, (rows, columns), strict=True):
        spans = {
            names.get(x, x): f"[{', '.join(_quote_number(end.text) for end in ends)}]"
            for (own, x), ends in answer.ranges.items()
            if own == part
        }
        yield from [f"  {part}: {_write_mapping(spans)}"] if spans else []
    if answer.unique is not None:
        yield f"  unique: {str(answer.unique).lower()}"


def _write_block(key: str, items: list[str]) -> list[str]:
    return [f"{key}:", *(f"  - {item}" for item in items)] if items else []


def _write_list(items: Iterable[str]) -> str:
    return f"[{', '.join(map(_quote, items))}]"


def _write_mapping(values: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{_quote(key)}: {value}" for key, value in values.items()) + "}"


def _quote_algebra(text: str) -> str:
    return _quote(text, _PLAIN_LINE)


def _quote_number(text: str) -> str:
    return text if _NUMBER.fullmatch(text) else _quote(text)


def _quote(text: str, plain: re.Pattern[str] = _PLAIN) -> str:
    if plain.fullmatch(text) and not _NOT_TEXT.fullmatch(text):
        return text
    return '"' + "".join(map(_escape, text)) + '"'


def _escape(char: str) -> str:
    if char in '"\\':
        return f"\\{char}"
    if char.isprintable():
        return char
    return f"\\u{ord(char):04x}" if ord(char) <= 0xFFFF else f"\\U{ord(char):08x}"
