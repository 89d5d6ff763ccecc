"""A long job says how far it has come, on a terminal only."""

import io

import pytest

from simplex_cli import solve
from simplex_cli.cli import progress
from tests.support.problems import load_example


@pytest.mark.parametrize(
    ("flags", "line"),
    [
        ((), "solving: 1 pivots (--fast gives the result without them)"),
        (("--fast",), "proving: 1 nodes"),
    ],
)
def test_a_textbook_run_tells_of_fast(simplex, monkeypatch, flags, line):
    shown = []
    monkeypatch.setattr("click.testing._NamedTextIOWrapper.isatty", lambda _: True)
    monkeypatch.setattr(progress, "_FIRST", 0)
    monkeypatch.setattr(progress, "_show", shown.append)
    simplex("solve", "-", *flags, input="max x + y\n2 x + 2 y <= 3\nx, y integer")
    assert shown[0].startswith(f"\r{line}")


@pytest.mark.parametrize("terminal", [True, False])
def test_pivots_are_counted_and_the_line_is_wiped(monkeypatch, terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr("sys.stderr", stream)
    monkeypatch.setattr(progress, "_FIRST", 0)
    monkeypatch.setattr(progress, "_EVERY", 0)
    with progress.show_pivot_count("solving: {} pivots"):
        solve(load_example("slack-form"))
    solve(load_example("slack-form"))
    last = "solving: 3 pivots"
    due = [last, " " * len(last), ""] if terminal else [""]
    assert stream.getvalue().split("\r")[-3:] == due
