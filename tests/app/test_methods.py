"""The table of methods is all that a new method has to be entered in."""

import pytest

from simplex_cli import InputError, render, solve
from simplex_cli.model.methods import METHODS, import_function, list_own_methods
from simplex_cli.model.options import CHOICES
from tests.support.problems import load_example


@pytest.mark.parametrize("name", METHODS)
def test_each_function_that_the_table_names_is_there(name):
    method = METHODS[name]
    assert all(map(callable, map(import_function, filter(None, method[:3]))))


def test_each_kind_of_problem_has_one_default():
    for kind in {kind for method in METHODS.values() for kind in method.kinds}:
        defaults = [name for name, method in METHODS.items() if kind in method.default_for]
        assert defaults == list_own_methods(kind)[:1]


def test_a_new_entry_is_run_shown_and_kept_to_its_kinds(monkeypatch):
    monkeypatch.setitem(METHODS, "paths", METHODS["network"]._replace(kinds=("shortest-path",)))
    monkeypatch.setitem(CHOICES, "method", tuple(METHODS))
    problem = load_example("shortest-path")
    for format in ("text", "json"):
        new, usual = (solve(problem, method=name, steps=True) for name in ("paths", "network"))
        assert render(new, format=format) == render(usual, format=format)
    with pytest.raises(InputError, match="`paths` is for shortest-path problems"):
        solve(load_example("transport"), method="paths")
