"""Tells a problem's format from its content, and hands it to that format's reader."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.methods import import_function
from simplex_cli.model.problem import Problem, Sense, Vector
from simplex_cli.model.reading import FoundExercise, Part, Reading
from simplex_cli.model.text import suggest_name
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.text.kinds import ENDINGS, TEXT_KINDS, detect_kind, has_latex
from simplex_cli.text.source import Source, has_line

# Each format has a reader, which is imported only when it is needed, and a name for notes.
_READERS = {
    "yaml": ("read.yaml.problem:read_yaml", "YAML"),
    "lp": ("read.solvers.cplex:read_cplex", "a CPLEX LP file"),
    "lp_solve": ("read.solvers.lp_solve:read_lp_solve", "an lp_solve file"),
    "lindo": ("read.solvers.lindo:read_lindo", "a LINDO file"),
    "mps": ("read.solvers.mps:read_mps", "an MPS file"),
}
FORMATS = (*TEXT_KINDS, *_READERS)

_YAML_OPENING = re.compile(r"\s*(\{\s*\S+ *:|---\s*\n\w+:)")
_YAML_LINE = (
    r"(subject_to|options|answer|tableau|sense|A_ub|A_eq|transport|assignment|network) *:( |$)"
    r"|(arcs|edges) *: *(\[|\n *- )"
)
_NEAR_KEY = re.compile(r"(?:\s*#.*\n)*\s*\S+ *:")
_KEY = r"""["']?[^\W\d][\w .'"-]{0,40}:( |$)"""
_ROWS = r"(?i)(s\.?t\.?|subject|such|constraint|bound|non|name|title|desc|note|comment|relation)"
# This matches an argument of SciPy's linprog, as a script sets it.
_ARGUMENT = re.compile(r"(?m)^(c|[Ab]_ub|[Ab]_eq|bounds|integrality)( *= *)(?=[-\[(0-9])")


def read_problem(
    source: Source,
    format: str | None = None,
    exercise: str | None = None,
    goal: Sense | None = None,
    parameters: Sequence[str] | None = None,
    values: Vector | None = None,
) -> Problem:
    reading = read_file(source, format, goal, parameters, values)
    return choose_exercise(reading, source.name, exercise).problem


def read_file(
    source: Source,
    format: str | None = None,
    goal: Sense | None = None,
    parameters: Sequence[str] | None = None,
    values: Vector | None = None,
) -> Reading:
    """`values` fixes some parameters. Others may stay only if `parameters` is a list, even []."""
    names = [*(parameters or ()), *(values or ())]
    reading = _read_any_format(source, format, goal, names)
    contents = (one.content for one in reading.exercises)
    if not names and not any(isinstance(c, Exercise) and c.problem.parameters for c in contents):
        return reading

    from simplex_cli.read.parameters import settle_parameters

    return settle_parameters(reading, parameters, values or {}, source.name)


def _read_any_format(
    source: Source, format: str | None, goal: Sense | None, parameters: Sequence[str]
) -> Reading:
    """Text that its apparent format cannot read may still be typed algebra."""
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format `{format}`", suggest_name(format, FORMATS))
    if source.packed:
        return _read_document(source, None, goal, parameters)
    if not source.text.strip():
        fix = "state a problem; `simplex examples production` shows one"
        raise source.error(0, "the file is empty", fix)
    if format is None and _is_script(source.text):
        text = _ARGUMENT.sub(lambda found: found[1] + ": ".ljust(len(found[2])), source.text)
        source, format = source._replace(text=text), "yaml"
    format, certain = (format, True) if format else _guess_format(source)
    if format not in _READERS:
        return _read_document(source, format, goal, parameters)
    try:
        return _read_format(source, format, goal, parameters)
    except InputError as error:
        if certain:
            raise
        return _fall_back(source, format, error, goal, parameters)


def _read_document(
    source: Source, kind: str | None, goal: Sense | None, parameters: Sequence[str]
) -> Reading:
    from simplex_cli.read.sheet.reader import read_sheet
    from simplex_cli.text.kinds import load_page

    return read_sheet(load_page(source, kind), goal, parameters)


def _read_format(
    source: Source, format: str, goal: Sense | None, parameters: Sequence[str]
) -> Reading:
    read = import_function(_READERS[format][0])
    # Only YAML can hold parameters, and give an answer and a marking beside its problem.
    exercise = read(source, parameters) if format == "yaml" else Exercise(read(source))
    if goal and goal != exercise.problem.sense:
        cause = f"this problem states its own sense, which is not {goal}"
        raise InputError(cause, "leave --goal out", source.name)
    found = FoundExercise("1", [exercise.problem.name], exercise)
    return Reading([found], parts=_list_lines(source))


def _list_lines(source: Source) -> Iterator[Part]:
    """These formats have no prose, so every line is a comment or part of the statement."""
    for line in re.finditer(r"\S.*", source.text):
        is_comment = re.match(r"[#!\\*]|//|/\*", line[0])
        yield Part(source.place(line.start()), "comment" if is_comment else "statement", line[0])


def _fall_back(
    source: Source, format: str, error: InputError, goal: Sense | None, parameters: Sequence[str]
) -> Reading:
    """Reads the text as a document. If that finds no objective, the first error is raised."""
    reading = _read_document(source, None, goal, parameters)
    found = reading.exercises
    read = [one.content.problem for one in found if isinstance(one.content, Exercise)]
    is_sheet = len(found) > 1 and any(problem.constraints for problem in read)
    # Any line that ends in a colon has the shape of YAML.
    is_yaml = source.ending in (".yaml", ".yml") or _NEAR_KEY.match(source.text)
    if source.ending in ENDINGS or is_sheet or (format == "yaml" and not is_yaml):
        return reading
    if len(found) != 1 or not read or any(note.code == "no-objective" for note in read[0].notes):
        raise error
    message = f"this is read as typed text, since it is not {_READERS[format][1]}: {error.cause}"
    problem = replace(read[0], notes=(Note("typed-text", message), *read[0].notes))
    return reading._replace(exercises=[found[0]._replace(content=Exercise(problem))])


def _is_script(text: str) -> bool:
    count = 0
    for line in re.finditer(r"(?m)^[^\s#\])].*", text):
        if not _ARGUMENT.match(line[0]):
            return False
        count += 1
    return count > 2


def _guess_format(source: Source) -> tuple[str, bool]:
    """Returns the format, and whether the text can be nothing else."""

    def has(pattern: str) -> bool:
        return bool(re.search(pattern, source.text, re.MULTILINE))

    is_yaml, is_document = source.ending in (".yaml", ".yml"), source.ending in ENDINGS
    kind = detect_kind(source)
    if kind != "notebook" and (
        _YAML_OPENING.match(source.text) or has_line(source.text, _YAML_LINE)
    ):
        return "yaml", not is_document
    if kind in ("html", "notebook", "csv"):
        return kind, True
    if _has_yaml_shape(source.text) and not has(r"^[^#\n]*; *$"):
        has_syntax = has(r"^ *- |: +[\[{|>&*!\"']") and not is_document
        return "yaml", is_yaml or (has_syntax and not has_latex(source.text))
    is_latex = has_latex(source.text)
    # A document may quote a solver's listing.
    is_listing = has(r"(?i)^ *end *$|^ROWS *$") and not has(r"^\\end\{")
    if is_latex and (is_document or not (source.ending == ".lp" or is_listing)):
        return kind, True
    from simplex_cli.read.solvers.dialects import guess_dialect

    if guess := guess_dialect(source):
        return guess.format, guess.certain and not is_document
    return ("yaml", has(r"^ *- ")) if is_yaml else (kind, True)


def _has_yaml_shape(text: str) -> bool:
    """Every outermost line is a key or a list's item, and no key but `s.t.` labels a row."""
    lines = [line for line in text.split("\n") if line.lstrip()[:1] not in ("", "#")]
    is_flush = not lines or not lines[0][0].isspace()
    margin = 0 if is_flush else min(len(line) - len(line.lstrip()) for line in lines)
    outermost = (line[margin:] for line in lines if line[margin] not in " -]}")
    return all(
        re.match(_KEY, line) and (not re.search("[<>≤≥]=?.", line) or re.match(_ROWS, line))
        for line in outermost
    )
