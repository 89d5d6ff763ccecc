"""A problem as the algebra that a person would type."""

import re

from simplex_cli.model.problem import Problem
from simplex_cli.write.files.algebra import Spelling, ordering_costs
from simplex_cli.write.files.names import can_be_typed, is_identifier, renamed
from simplex_cli.write.files.written import Written, comments, written

_SPELLING = Spelling()


def text_file(problem: Problem) -> Written:
    problem, notes = renamed(problem, _fits, _fits)
    objective = _SPELLING.sum(ordering_costs(problem), problem.constant)
    rows = [f"{row.name}: {_SPELLING.row(row, problem)}" for row in problem.constraints]
    lines = [
        *([problem.name] if _is_title(problem.name) else comments("#", problem.name)),
        *comments("#", problem.description),
        f"{problem.sense}imize {problem.objective_name} = {objective}",
        "subject to",
        *(f"  {line}" for line in (*rows, *_SPELLING.conditions(problem))),
    ]
    return written(lines, notes, problem)


def _fits(name: str) -> bool:
    return is_identifier(name) and can_be_typed(name)


def _is_title(text: str) -> bool:
    """Any other name goes into a comment, where it cannot pass for part of the problem."""
    words = text.split(" ")
    plain = all(re.fullmatch(r"[^\W\d_]{2,}|[Aa]", word) for word in words)
    return plain and all(map(can_be_typed, words))
