"""An exercise: a problem, with the answer and the marking that its file gives."""

from collections.abc import Iterable
from typing import NamedTuple

from simplex_cli.model.answer import Answer, Marking
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.problem import Problem

# The code of the note that a problem gets when its file's answer cannot be read.
UNREADABLE_ANSWER = "answer-unreadable"
# In YAML, a lone pair under one of these keys is a row with no name, not a row of that name.
UNNAMED_ROW_KEYS = ("expression", "expr", "constraint", "formula", "equation")


class Exercise(NamedTuple):
    problem: Problem
    # It is an error if the file has an answer that cannot be read.
    answer: Answer | InputError | None = None
    marking: Marking = Marking()


def omit_answer_note(notes: Iterable[Note]) -> tuple[Note, ...]:
    """For a command that reports an unreadable answer in its own way, or has no use for it."""
    return tuple(note for note in notes if note.code != UNREADABLE_ANSWER)
