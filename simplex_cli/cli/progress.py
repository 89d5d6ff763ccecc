"""A line on standard error that says how far a long job has come. Only a terminal gets it."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from time import monotonic

from simplex_cli.cli.language import say
from simplex_cli.cli.output import spell_out
from simplex_cli.model.trace import on_pivot

# The seconds before the line is first drawn, so that a short job shows none, and between drawings.
_FIRST, _EVERY = 0.5, 0.1
_BAR = 30


@contextmanager
def show_progress(template: str, total: int = 0) -> Iterator[Callable[[int], None]]:
    """Gives a function to call with the count so far, which fills the template's `{}`.

    With the `total` that it will come to, a bar follows.
    """
    shown = ""
    due = monotonic() + _FIRST if sys.stderr and sys.stderr.isatty() else None

    def report(done: int) -> None:
        nonlocal shown, due
        if due is not None and monotonic() >= due:
            shown, due = _draw(say(template.format(done)), done, total), monotonic() + _EVERY
            _show(f"\r{shown}")

    try:
        yield report
    finally:
        if shown:
            _show("\r" + " " * len(shown) + "\r")


def _draw(text: str, done: int, total: int) -> str:
    """A line that wraps could not be drawn over."""
    text, columns = spell_out(text), 80
    with suppress(OSError, ValueError):
        columns = os.get_terminal_size(sys.stderr.fileno()).columns or columns
    width = min(_BAR, columns - len(text) - 4)
    if total and width > 4:
        text += f" [{'#' * (width * done // total):.<{width}}]"
    return text[: columns - 1]


def _show(text: str) -> None:
    with suppress(OSError):
        print(text, end="", file=sys.stderr, flush=True)


@contextmanager
def show_pivot_count(template: str) -> Iterator[None]:
    with show_progress(template) as report:
        made = count(1)
        token = on_pivot.set(lambda: report(next(made)))
        try:
            yield
        finally:
            on_pivot.reset(token)
