"""Replaces the names that a format cannot hold."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import replace

from simplex_cli.model.errors import Note
from simplex_cli.model.options import LISTS
from simplex_cli.model.problem import Constraint, Problem, Vector
from simplex_cli.model.text import find_unused_name

_Test = Callable[[str], bool]

# These words open a section or declare a kind in one algebraic format or another.
KEYWORDS = frozenset(
    """
    max maximize maximise maximum min minimize minimise minimum subject such st s.t s.t. st.
    bound bounds gen general generals int integer integers bin binary binaries semi semis sos
    lazy user end free inf infinity
    """.split()  # noqa: SIM905
)
# Typed text and LaTeX give a meaning to more.
_TYPED_KEYWORDS = KEYWORDS | frozenset(
    """
    and where with for all is are in to unrestricted urs unbounded nonnegative nonpositive
    continuous real constraints maximiser minimiser maximization maximisation minimization
    minimisation sous sc et avec libre libres entier entiers rows columns
    """.split()  # noqa: SIM905
)
# A made-up name stays within the longest label of typed text, even with a prefix and a number.
_LONGEST_LABEL, _LONGEST = 78, 60


def replace_names(
    problem: Problem, column_fits: _Test, row_fits: _Test
) -> tuple[Problem, list[Note]]:
    """The objective's name follows the columns' rule, and differs from every column's."""
    columns = _choose_names([v.name for v in problem.variables], column_fits, "v")
    rows = _choose_names([row.name for row in problem.constraints], row_fits, "r")
    taken = {columns.get(v.name, v.name) for v in problem.variables}
    goal = problem.objective_name
    goal = find_unused_name(goal if column_fits(goal) else "z", taken)
    notes = []
    for what, names in (("variables", columns), ("rows", rows)):
        if listed := ", ".join(f"`{old}` is written as {new}" for old, new in names.items()):
            message = f"this format cannot hold the names of some {what}: {listed}"
            notes.append(Note("renamed", message))
    problem, more = rename_objective(_apply_names(problem, columns, rows), goal)
    return problem, notes + more


def rename_objective(problem: Problem, name: str) -> tuple[Problem, list[Note]]:
    if name == problem.objective_name:
        return problem, []
    note = Note("renamed", f"the objective `{problem.objective_name}` is written as {name}")
    return replace(problem, objective_name=name), [note]


def is_identifier(name: str) -> bool:
    """YAML and typed text take names such as x1, coût, x' and x[1,2]."""
    shaped = re.fullmatch(r"(?:[^\W\d]|_(?!\d))[\w'′]*(?:\[[\w, ]+\])*", name)
    numerals = any(not c.isascii() and unicodedata.category(c)[0] == "N" for c in name)
    return bool(shaped) and not numerals and name.lower() not in ("inf", "infinity")


def can_be_typed(name: str) -> bool:
    return len(name) <= _LONGEST_LABEL and name.lower() not in _TYPED_KEYWORDS


def _choose_names(names: list[str], fits: _Test, prefix: str) -> dict[str, str]:
    taken, replacements = set(names), {}
    for name in names:
        if not fits(name):
            stem = _reduce_to_ascii(name) or prefix
            new = stem if fits(stem) else f"{prefix}_{stem}"
            number = 1
            while new in taken:
                number += 1
                new = f"{stem}_{number}" if fits(f"{stem}_{number}") else f"{prefix}{number}"
            taken.add(new)
            replacements[name] = new
    return replacements


def _reduce_to_ascii(name: str) -> str:
    """x[1,2] becomes x_1_2, and coût becomes cout."""
    letters = (c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return "_".join(re.findall("[A-Za-z0-9]+", "".join(letters)))[:_LONGEST].rstrip("_")


def _apply_names(problem: Problem, columns: Mapping[str, str], rows: Mapping[str, str]) -> Problem:
    options = {
        key: tuple(":".join(columns.get(x, x) for x in item.split(":")) for item in value)
        if key in LISTS and isinstance(value, tuple)
        else value
        for key, value in problem.options.items()
    }
    return replace(
        problem,
        objective=_rename_keys(problem.objective, columns),
        variables=tuple(v._replace(name=columns.get(v.name, v.name)) for v in problem.variables),
        constraints=tuple(
            Constraint(rows.get(name, name), _rename_keys(terms, columns), lower, upper)
            for name, terms, lower, upper in problem.constraints
        ),
        options=options,
    )


def _rename_keys(values: Vector, names: Mapping[str, str]) -> Vector:
    return {names.get(name, name): value for name, value in values.items()}
