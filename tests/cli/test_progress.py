"""A long job says how far it has come, on a terminal only."""

import io

import pytest

from simplex_cli import solve
from simplex_cli.cli import progress
from tests.support.problems import load_example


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
