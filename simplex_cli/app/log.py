"""What a command has to tell while it works. The command line prints it as it comes."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext

from simplex_cli.app.files import refuse_to_overwrite
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.problem import Problem
from simplex_cli.model.reading import Reading


class Log:
    """This one keeps the notes, stops at the first error, and shows nothing."""

    def __init__(self, output: str | None = None) -> None:
        """`output` is the file that the result will go to, which must not be one of the inputs."""
        self.output = output
        self.inputs: list[str] = []
        self.notes: list[Note] = []

    def follow(self, choose_language: Callable[[Problem | None], str]) -> None:
        """The options are settled, but for a problem's own, and so is the language of messages."""

    def add_inputs(self, paths: Iterable[str]) -> None:
        self.inputs += (new := list(paths))
        if self.output:
            refuse_to_overwrite([self.output], new, "give -o another file's name")

    def add_notes(self, file: str, notes: Iterable[Note]) -> None:
        self.notes += (Note(code, f"{file}: {message}") for code, message in notes)

    def add_error(self, error: InputError) -> None:
        """One problem cannot be used. If this returns, the command goes on with the others."""
        raise error

    def add_reading(self, file: str, reading: Reading) -> None:
        """A file has been read, and `--show-reading` may want to show how."""

    def count(self, template: str, total: int = 0) -> AbstractContextManager[Callable[[int], None]]:
        """Gives a function to call with the count so far, which fills the template's `{}`."""
        return nullcontext(lambda _: None)

    def count_pivots(self, template: str) -> AbstractContextManager[None]:
        return nullcontext()
