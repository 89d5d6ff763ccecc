import subprocess
import sys
from dataclasses import FrozenInstanceError
from fractions import Fraction

import pytest

from simplex_cli import InputError, Problem, Result, Step, parse, render, solve
from tests.support.paths import PROBLEMS
from tests.support.problems import load_example


def test_a_result_holds_fractions_and_frozen_steps():
    result = solve(load_example("beale"), rule="bland")
    assert (type(result), type(result.problem), type(result.steps[0])) == (Result, Problem, Step)
    assert (result.status, result.objective) == ("optimal", Fraction(-1, 20))
    assert result.values == {"x1": Fraction(1, 25), "x2": 0, "x3": 1, "x4": 0}
    assert result.duals == {"c1": 0, "c2": Fraction(-3, 2), "c3": Fraction(-1, 20)}
    assert {type(x) for x in (result.objective, *result.values.values())} == {Fraction}
    assert (result.unique, result.degenerate, result.ray, result.farkas) == (
        True,
        False,
        None,
        None,
    )
    with pytest.raises(FrozenInstanceError):
        result.steps[0].basis = ()


def test_the_other_certificates():
    assert solve(load_example("unbounded-later")).ray == {"x1": 2, "x2": 1}
    assert solve(load_example("infeasible")).farkas == {"steel": 1, "hours": 1, "order": -3}


@pytest.mark.parametrize("format", ["text", "latex", "json"])
def test_render_is_what_the_command_prints(simplex, format):
    printed = simplex("solve", PROBLEMS / "diet.yaml", "--steps", "--format", format).stdout
    assert render(solve(load_example("diet")), format=format, steps=True) == printed


@pytest.mark.parametrize(
    ("options", "words"),
    [({"rul": "bland"}, "`rule`"), ({"rule": "blend"}, "`bland`"), ({"max_pivots": -1}, "whole")],
)
def test_bad_options(options, words):
    with pytest.raises(InputError, match=words):
        solve(load_example("diet"), **options)


def test_a_notebook_shows_the_trace_with_the_users_text_escaped():
    html = solve(parse("name: <script>\nmax: x\nconstraints: [x <= 1]"))._repr_html_()
    assert "&lt;script&gt;" in html
    assert "Tableau 1" in html
    assert "<script" not in html


def test_the_api_does_not_load_the_command_line():
    code = "import sys, simplex_cli as s; s.solve(s.parse('max: x')); print('click' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
