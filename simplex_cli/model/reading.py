"""What was found in a file: its problems, and the role of each part."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from simplex_cli.model.errors import InputError, Place
from simplex_cli.model.exercise import Exercise


class Part(NamedTuple):
    place: Place
    role: str
    text: str


class FoundExercise(NamedTuple):
    # What `--exercise` calls it, and its other names, such as its heading.
    id: str
    names: Sequence[str]
    # An error says why the exercise is refused.
    content: Exercise | InputError
    # It is solved only when it is asked for: a further problem of an exercise, or a general form.
    is_further: bool = False
    # It follows a heading such as `Solution`, or a request for a model, so it may be the answer.
    may_be_answer: bool = False


class Reading(NamedTuple):
    exercises: Sequence[FoundExercise]
    # The numbers of all the exercises, even those that state no problem.
    numbers: Collection[str] = ()
    # They are found as they are taken, since most runs never show them.
    parts: Iterable[Part] = ()
    # Why there is no exercise, if there is none.
    fault: InputError | None = None
