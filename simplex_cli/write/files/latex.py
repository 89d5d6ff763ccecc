"""A problem as the LaTeX that a person would type. It needs amsmath alone."""

import re
from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.model.problem import Problem
from simplex_cli.model.text import format_integer
from simplex_cli.write.files.problem_file import ProblemFile, build_file, write_comments
from simplex_cli.write.files.renaming import can_be_typed, replace_names
from simplex_cli.write.files.spelling import Spelling, list_costs

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
# This matches x1, x_1_2 and x_pos. Since x_{1} is read as x1, the name x_1 is set as a word.
_INDEXED = re.compile(r"([A-Za-z])(?:([0-9]+)|_([0-9]+(?:_[0-9]+)+)|_([A-Za-z]{2,}))")
_PREAMBLE = [
    r"\documentclass{article}",
    r"\usepackage{amsmath}",
    r"\allowdisplaybreaks",
    r"\begin{document}",
]
# About so many printed characters fit between the keywords and the labels.
_WIDTH = 36


def write_latex_file(problem: Problem, standalone: bool = False) -> ProblemFile:
    problem, notes = replace_names(problem, _fits, _fits)
    lines = [
        *write_comments("%", problem.name, problem.description),
        r"\begin{align*}",
        " \\\\\n".join(f"  {line}" for line in _write_lines(problem)),
        r"\end{align*}",
    ]
    if standalone:
        lines = [*_PREAMBLE, *lines, r"\end{document}"]
    return build_file(lines, notes, problem)


def _fits(name: str) -> bool:
    return bool(_NAME.fullmatch(name)) and can_be_typed(name)


def _spell_number(value: Fraction) -> str:
    top, bottom = format_integer(abs(value.numerator)), format_integer(value.denominator)
    return ("-" if value < 0 else "") + (top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}")


def _spell_name(name: str) -> str:
    if match := _INDEXED.fullmatch(name):
        letter, number, numbers, word = match.groups()
        index = number or (numbers.replace("_", ",") if numbers else rf"\mathrm{{{word}}}")
        return f"{letter}_{{{index}}}"
    return name if len(name) == 1 else rf"\textit{{{_escape_word(name)}}}"


def _escape_word(name: str) -> str:
    return name.replace("_", r"\_")


_SPELLING = Spelling(
    _spell_number, _spell_name,
    r"\le", r"\ge", r"\infty", r"\text{ free}", r"\text{ integer}", r"\cdot",
)  # fmt: skip


def _write_lines(problem: Problem) -> Iterator[str]:
    first, *terms = _SPELLING.spell_terms(list_costs(problem), problem.constant)
    objective = _wrap_sum([f"{_spell_name(problem.objective_name)} = {first}", *terms])
    yield rf"\text{{{problem.sense}imise}} \quad & {objective}"
    lines = list(_write_rows(problem))
    lines += [f"& {condition}" for condition in _SPELLING.spell_conditions(problem)]
    yield rf"\text{{subject to}} \quad {lines[0]}"
    yield from lines[1:]


def _write_rows(problem: Problem) -> Iterator[str]:
    """Labels go first if one is a variable's name, which would pass for a factor after its row."""
    variables = {variable.name for variable in problem.variables}
    labels_first = any(row.name in variables for row in problem.constraints)
    for row in problem.constraints:
        before, after = _SPELLING.spell_limits(row.lower, row.upper)
        first, *terms = _SPELLING.spell_row_terms(row, problem)
        text, label = f"{_wrap_sum([before + first, *terms])} {after}", _escape_word(row.name)
        if labels_first:
            yield rf"& \text{{{label}:}} \quad {text}"
        else:
            yield rf"& {text} && \text{{({label})}}"


def _wrap_sum(terms: list[str]) -> str:
    """A long sum goes on after a `+`, so that neither line can pass for a whole one."""
    text, used = "", 0
    for term in terms:
        term = re.sub(r"(?<=[0-9}]) (?=\\textit)", r"\\,", term)
        width = len(re.sub(r"\\[a-z]+|[{}_\\ ]", "", term)) + 1
        if used and used + width > _WIDTH:
            sign, term = term.split(" ", 1)
            text, used = f"{text} {sign} {{}} \\\\\n  & \\qquad", 0
        text, used = f"{text} {term}", used + width
    return text.lstrip()
