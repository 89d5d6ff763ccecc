"""A problem as the LaTeX that a person would type. It needs amsmath alone."""

import re
from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.model.problem import Problem
from simplex_cli.model.text import digits
from simplex_cli.write.files.algebra import Spelling, ordering_costs
from simplex_cli.write.files.names import can_be_typed, renamed
from simplex_cli.write.files.written import Written, comments, written

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
# x1, x_1_2 and x_pos. As x_{1} is read as x1, the name x_1 is set as a word.
_INDEXED = re.compile(r"([A-Za-z])(?:([0-9]+)|_([0-9]+(?:_[0-9]+)+)|_([A-Za-z]{2,}))")
_PREAMBLE = [
    r"\documentclass{article}",
    r"\usepackage{amsmath}",
    r"\allowdisplaybreaks",
    r"\begin{document}",
]
# About as many printed characters as fit between the keywords and the labels.
_WIDTH = 36


def latex_file(problem: Problem, standalone: bool = False) -> Written:
    problem, notes = renamed(problem, _fits, _fits)
    lines = [
        *comments("%", problem.name, problem.description),
        r"\begin{align*}",
        " \\\\\n".join(f"  {line}" for line in _lines(problem)),
        r"\end{align*}",
    ]
    if standalone:
        lines = [*_PREAMBLE, *lines, r"\end{document}"]
    return written(lines, notes, problem)


def _fits(name: str) -> bool:
    return bool(_NAME.fullmatch(name)) and can_be_typed(name)


def _number(value: Fraction) -> str:
    top, bottom = digits(abs(value.numerator)), digits(value.denominator)
    return "-" * (value < 0) + (top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}")


def _name(name: str) -> str:
    if match := _INDEXED.fullmatch(name):
        letter, number, numbers, word = match.groups()
        index = number or (numbers.replace("_", ",") if numbers else rf"\mathrm{{{word}}}")
        return f"{letter}_{{{index}}}"
    return name if len(name) == 1 else rf"\textit{{{_word(name)}}}"


def _word(name: str) -> str:
    return name.replace("_", r"\_")


_SPELLING = Spelling(
    _number, _name, r"\le", r"\ge", r"\infty", r"\text{ free}", r"\text{ integer}", r"\cdot"
)


def _lines(problem: Problem) -> Iterator[str]:
    first, *terms = _SPELLING.terms(ordering_costs(problem), problem.constant)
    objective = _broken([f"{_name(problem.objective_name)} = {first}", *terms])
    yield rf"\text{{{problem.sense}imise}} \quad & {objective}"
    lines = list(_rows(problem))
    lines += [f"& {condition}" for condition in _SPELLING.conditions(problem)]
    yield rf"\text{{subject to}} \quad {lines[0]}"
    yield from lines[1:]


def _rows(problem: Problem) -> Iterator[str]:
    """After a row, the name of a variable in brackets would pass for a factor."""
    variables = {variable.name for variable in problem.variables}
    leading = any(row.name in variables for row in problem.constraints)
    for row in problem.constraints:
        before, after = _SPELLING.limits(row.lower, row.upper)
        first, *terms = _SPELLING.row_terms(row, problem)
        text, label = f"{_broken([before + first, *terms])} {after}", _word(row.name)
        yield (
            rf"& \text{{{label}:}} \quad {text}" if leading else rf"& {text} && \text{{({label})}}"
        )


def _broken(terms: list[str]) -> str:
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
