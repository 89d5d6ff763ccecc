"""Prints what a command has to tell as it comes: notes, errors, progress and `--show-reading`."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from functools import partial

from simplex_cli.app.log import Log
from simplex_cli.cli.language import say, settle_language
from simplex_cli.cli.output import Destination, tell, tell_error
from simplex_cli.cli.progress import show_pivot_count, show_progress
from simplex_cli.model.answer import Doubt, StudentResult
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.problem import Problem
from simplex_cli.model.reading import Part, Reading
from simplex_cli.model.text import escape_controls


class PrintedLog(Log):
    def __init__(self, destination: Destination) -> None:
        super().__init__(destination.path)
        self._destination = destination
        # The result's format, once readings have been asked for.
        self._beside: str | None = None
        self._choose_language: Callable[[Problem | None], str] = lambda _: "en"
        self._problems: dict[str, Problem | None] = {}

    def follow(self, choose_language: Callable[[Problem | None], str]) -> None:
        self._choose_language = choose_language
        self._turn_to("")

    def _turn_to(self, file: str) -> None:
        """What is said of a file is in the language of its problem, if it has been read."""
        settle_language(partial(self._choose_language, self._problems.get(file)))

    def add_notes(self, file: str, notes: Iterable[Note]) -> None:
        if file in self._problems:
            self._turn_to(file)
        for note in notes:
            tell(escape_controls(f"{say(file, ':place')}: {say('note:')} {say(note.message)}"))

    def add_error(self, error: InputError) -> None:
        tell_error(error)

    def count(self, template: str, total: int = 0) -> AbstractContextManager[Callable[[int], None]]:
        return show_progress(template, total)

    def count_pivots(self, template: str) -> AbstractContextManager[None]:
        return show_pivot_count(template)

    def show_readings(self, format: str) -> None:
        """From now on, each file is printed with the role of each of its parts."""
        self._beside = format

    def add_reading(self, file: str, reading: Reading) -> None:
        contents = (one.content for one in reading.exercises)
        self._problems[file] = next((x.problem for x in contents if isinstance(x, Exercise)), None)
        self._turn_to(file)
        if self._beside:
            self._show(_describe_reading(reading, file))

    def show_handins(self, results: Iterable[StudentResult], state: Callable[[Doubt], str]) -> None:
        for student, task, mark, _ in results:
            if mark.parts or mark.doubts:
                whose = f"{student}, {task.id}" if student else f"the answer to {task.id}"
                doubts = (say(f"In doubt: {state(doubt)}") for doubt in mark.doubts)
                self._show([say(f"Reading of {whose}"), *_list_parts(mark.parts, ""), *doubts])

    def _show(self, lines: Iterable[str]) -> None:
        """A reading goes before a result in text. Beside any other, it goes to standard error."""
        text = "\n".join(map(escape_controls, lines)) + "\n"
        if self._beside == "text" and self.output is None:
            self._destination.write([text + "\n"], "text")
        else:
            tell(text)


def _list_parts(parts: Iterable[Part], file: str) -> Iterator[str]:
    width = max(len(say(role)) for role in ("constraint", "furniture"))
    for place, role, text in parts:
        if place.file != file:
            yield say(file := place.file, ":place")
        yield f"{place.line:>5}  {say(role):<{width}}  {text}"


def _describe_reading(reading: Reading, file: str) -> Iterator[str]:
    yield say(f"Reading of {file}")
    yield from _list_parts(reading.parts, file)
    for exercise in reading.exercises:
        if isinstance(exercise.content, InputError):
            yield say(f"Exercise {exercise.id} is in doubt: {exercise.content.summary}")
        else:
            problem = exercise.content.problem
            counts = f"variables: {len(problem.variables)}, rows: {len(problem.constraints)}"
            yield say(f"Exercise {exercise.id} is read ({problem.sense}; {counts}).")
