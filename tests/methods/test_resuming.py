"""A style only names things, so no command that goes on from a basis may depend on it."""

import json

import pytest

from simplex_cli.read.styles import list_style_files

# c2 is negated before the first tableau, c3 has a surplus, and c4 no slack at all.
PROBLEM = """max 2 x1 + 5 x2 + x3
4 x1 + 3 x2 <= 9
x1 - 2 x2 <= -1
x1 + x2 >= 1
x1 + x3 = 2
x1, x2, x3 >= 0"""
WHOLE = PROBLEM.replace("<= 9", "<= 8") + " integer"
RUNS = [
    ("solve", WHOLE, "12"),
    ("solve --integer gomory", WHOLE, "12"),
    ("solve --method dual", WHOLE, "12"),
    ("sensitivity --rhs c1=6", PROBLEM, "12"),
    ("sensitivity --rhs c2=-7", PROBLEM, None),
    ("sensitivity --rhs c2=3", PROBLEM, "17"),
    ("sensitivity --cost x1=20", PROBLEM, "372/11"),
    ("sensitivity --add-constraint x2<=1", PROBLEM, "8"),
    ("sensitivity --add-constraint x2-x1<=-1", PROBLEM, None),
    ("sensitivity --add-variable y=9,c1=1", PROBLEM, "61"),
]


@pytest.mark.parametrize("style", list_style_files())
def test_every_style_goes_on_from_a_basis(simplex, style):
    for command, problem, optimum in RUNS:
        arguments = (*command.split(), "-", "--style", style, "--steps")
        assert "Proved" in simplex(*arguments, input=problem).stdout, command
        result = json.loads(simplex(*arguments, "--format", "json", input=problem).stdout)
        assert result.get("after", result).get("objective") == optimum, command
