"""The work of reading a long statement grows in step with its length."""

import cProfile

import pytest

from simplex_cli import parse


def write_wrapped_row(names):
    return "maximize: x1\nsubject_to: |\n  " + " +\n  ".join(names) + " <= 4\n"


def write_wrapped_signs(names):
    return f"max z = x1\n{' + '.join(names)} <= 4\n" + ",\n".join(names) + " >= 0\n"


def write_rows_on_one_line(names):
    return "max z = x1 + y\n" + ", ".join(f"c{name}: {name} + y <= 4" for name in names)


def count_calls(write, size):
    """Unlike a time, this count is the same on a busy machine."""
    text = write([f"x{j}" for j in range(1, size + 1)])
    with cProfile.Profile() as profile:
        parse(text)
    return sum(entry.callcount for entry in profile.getstats())


@pytest.mark.parametrize("write", [write_wrapped_row, write_wrapped_signs, write_rows_on_one_line])
def test_a_long_statement_is_not_scanned_again_for_each_part(write):
    count_calls(write, 2)  # This loads the modules and the lexicons.
    assert count_calls(write, 400) < 4.5 * count_calls(write, 100)
