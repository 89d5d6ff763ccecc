"""A problem as a free MPS file. Where names and numbers are short, it is a fixed one too."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby

from simplex_cli.model.errors import Note
from simplex_cli.model.problem import ZERO, Constraint, Problem, Variable, get_rhs
from simplex_cli.model.text import find_unused_name
from simplex_cli.write.files.decimals import (
    INFINITE,
    fit_to_decimals,
    format_exactly,
    list_scale_remarks,
)
from simplex_cli.write.files.problem_file import ProblemFile, build_file, write_comments
from simplex_cli.write.files.renaming import rename_objective, replace_names

_NAME = re.compile(r"[A-Za-z_][!-~]{0,254}")
# Some readers take these for a section or a set wherever they stand.
_RESERVED = re.compile(
    "NAME|OBJSENSE?|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA|RNG|BND|MARKER|SOS|SETS"
    "|QSECTION|QMATRIX|QUADOBJ|QCMATRIX|CSECTION|DELAYEDROWS|MODELCUTS|USERCUTS|INDICATORS"
    "|GENCONS|PWLOBJ|PWLNAM|PWLCON|MAX|MIN|MAXIMIZE|MINIMIZE",
    re.IGNORECASE,
)


def write_mps_file(problem: Problem) -> ProblemFile:
    fitted, changes = fit_to_decimals(problem, lambda lower, upper: 0 < upper - lower < INFINITE)
    fitted, names = replace_names(fitted, _fits, _fits)
    # Here the objective is one of the rows.
    taken = {row.name for row in fitted.constraints} | {v.name for v in fitted.variables}
    fitted, goal = rename_objective(fitted, find_unused_name(fitted.objective_name, taken))
    notes = [*changes, *names, *goal]
    remarks = list_scale_remarks(changes)
    if fitted.constant:
        message = (
            "the objective's constant is written negated, as HiGHS, CBC and simplex read it; "
            "GLPK and lp_solve give it the other sign"
        )
        notes.append(Note("solvers-differ", message))
        remarks.append(message)
    heading = write_comments("*", problem.name, problem.description, *remarks)
    return build_file([*heading, *_write_sections(fitted)], notes, fitted)


def _fits(name: str) -> bool:
    return bool(_NAME.fullmatch(name)) and not _RESERVED.fullmatch(name)


def _write_sections(problem: Problem) -> Iterator[str]:
    goal, rows = problem.objective_name, problem.constraints
    title = "_".join(re.findall("[A-Za-z0-9]+", problem.name))[:60]
    yield f"NAME          {title}".rstrip()
    if problem.sense == "max":
        yield from ("OBJSENSE", "    MAX")
    yield from ("ROWS", _write_line("N", goal))
    yield from (_write_line(_classify_row(row), row.name) for row in rows)
    yield from ("COLUMNS", *_write_columns(problem), "RHS")
    sides = [(goal, -problem.constant), *((row.name, get_rhs(row)) for row in rows)]
    yield from (_write_line("", "RHS", name, b) for name, b in sides if b)
    ranges = [
        _write_line("", "RNG", name, upper - lower)
        for name, _, lower, upper in rows
        if lower is not None and upper is not None and lower != upper
    ]
    bounds = [
        _write_line(kind, "BND", v.name, b)
        for v in problem.variables
        for kind, b in _list_bounds(v)
    ]
    for section, lines in (("RANGES", ranges), ("BOUNDS", bounds)):
        yield from (section, *lines) if lines else ()
    yield "ENDATA"


def _classify_row(row: Constraint) -> str:
    return "L" if row.lower is None else "E" if row.lower == row.upper else "G"


def _write_columns(problem: Problem) -> Iterator[str]:
    goal = problem.objective_name
    entries: dict[str, dict[str, Fraction]] = {v.name: {} for v in problem.variables}
    for row, terms in [(goal, problem.objective), *(c[:2] for c in problem.constraints)]:
        for name, a in terms.items():
            entries[name][row] = a
    for integer, run in groupby(problem.variables, lambda variable: variable.integer):
        lines = [
            _write_line("", v.name, row, a)
            for v in run
            for row, a in (entries[v.name] or {goal: ZERO}).items()
        ]
        yield from (_write_marker("INTORG"), *lines, _write_marker("INTEND")) if integer else lines


def _list_bounds(variable: Variable) -> list[tuple[str, Fraction | None]]:
    _, lower, upper, integer = variable
    if lower == upper:
        return [("FR" if lower is None else "FX", lower)]
    low = [("MI" if lower is None else "LO", lower)]
    # Most solvers take an integer column with no upper bound for a binary one.
    high = [("PL" if upper is None else "UP", upper)] if integer or upper is not None else []
    if lower != 0:
        return low + high
    # Some solvers lift the lower bound 0 when they meet a negative upper one.
    return high + low if upper is not None and upper < 0 else high


def _write_marker(kind: str) -> str:
    return f"    MARKER    'MARKER'                 '{kind}'"


def _write_line(kind: str, first: str, second: str = "", value: Fraction | None = None) -> str:
    number = "" if value is None else format_exactly(value)
    return f" {kind:2} {first:8}  {second:8}  {number:>12}".rstrip()
