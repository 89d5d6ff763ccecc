"""A problem as the algebra that a person would type."""

import re

from simplex_cli.model.problem import Problem
from simplex_cli.write.files.problem_file import ProblemFile, build_file, write_comments
from simplex_cli.write.files.renaming import can_be_typed, is_identifier, replace_names
from simplex_cli.write.files.spelling import Spelling, list_costs

_SPELLING = Spelling()


def write_text_file(problem: Problem) -> ProblemFile:
    problem, notes = replace_names(problem, _fits, _fits)
    objective = _SPELLING.spell_sum(list_costs(problem), problem.constant)
    rows = [f"{row.name}: {_SPELLING.spell_row(row, problem)}" for row in problem.constraints]
    lines = [
        *([problem.name] if _is_title(problem.name) else write_comments("#", problem.name)),
        *write_comments("#", problem.description),
        f"{problem.sense}imize {problem.objective_name} = {objective}",
        "subject to",
        *(f"  {line}" for line in (*rows, *_SPELLING.spell_conditions(problem))),
    ]
    return build_file(lines, notes, problem)


def _fits(name: str) -> bool:
    return is_identifier(name) and can_be_typed(name)


def _is_title(text: str) -> bool:
    """Any other name goes into a comment, where it cannot pass for part of the problem."""
    words = text.split(" ")
    plain = all(re.fullmatch(r"[^\W\d_]{2,}|[Aa]", word) for word in words)
    return plain and all(map(can_be_typed, words))
