"""What goes wrong, and where."""

import unicodedata
from typing import NamedTuple

from simplex_cli.model.text import escape_controls

# A long line is quoted this many characters either side of the fault.
_CONTEXT = 60


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    line_text: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    def split_line(self, ellipsis: str) -> tuple[str, str]:
        """The line before the column and from it on, each cut short if it is long."""
        before, after = self.line_text[: self.column - 1], self.line_text[self.column - 1 :]
        if len(before) > _CONTEXT:
            before = ellipsis + before[-_CONTEXT:]
        if len(after) > _CONTEXT:
            after = after[:_CONTEXT] + ellipsis
        return before, after


class Note(NamedTuple):
    """An assumption made or a doubt raised. Scripts may rely on the code, not on the wording."""

    code: str
    message: str


class InputError(ValueError):
    """A problem or an option that cannot be used. `str()` gives the place, cause and fix."""

    labels: tuple[str, ...] = ("error:", "fix:")

    def __init__(self, cause: str, fix: str = "", place: Place | str | None = None) -> None:
        super().__init__(cause, fix, place)
        self.cause = cause
        self.fix = fix
        self.place = place

    @property
    def summary(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause

    def __str__(self) -> str:
        error, fix = self.labels
        lines = [f"{self.place}: {error} {self.cause}" if self.place else f"{error} {self.cause}"]
        if isinstance(self.place, Place):
            lines += _quote_line(self.place)
        if self.fix:
            lines.append(f"  {fix} {self.fix}")
        return "\n".join(map(escape_controls, lines))


class OptionError(InputError):
    """An option that does not fit the problem or another option. The caller adds its place."""

    def __init__(self, option: str, cause: str, fix: str) -> None:
        super().__init__(cause, fix)
        self.option = option


class ProofError(RuntimeError):
    """The verifier rejected a result. This is a fault of ours, never of the input."""


def _quote_line(place: Place) -> list[str]:
    """Returns the line, and a caret under the column."""
    before, after = place.split_line("...")
    indent = sum(map(_measure_width, escape_controls(before)))
    margin = str(place.line)
    return [f"  {margin} | {before}{after}", f"  {' ' * len(margin)} | {' ' * indent}^"]


def _measure_width(char: str) -> int:
    if unicodedata.combining(char):
        return 0
    return 2 if unicodedata.east_asian_width(char) in "WF" else 1
