"""A tableau that is typed as a problem means its equations."""

import textwrap

import pytest
from hypothesis import given

from simplex_cli import InputError, parse, render, solve
from tests.support.problems import draw_problems, summarize


def typed(sense, tableau):
    return parse(f"sense: {sense}\ntableau: |\n{textwrap.indent(textwrap.dedent(tableau), '  ')}")


@pytest.mark.parametrize(
    "tableau",
    [
        "basis x s | rhs\ns 2 1 | 4\nz -3 0 | 5",
        "Basis x s b\n-----------\nz -3 0 5\ns 2 1 4",
        "basis x s z rhs\ns 2 1 0 4  # the row\nz −3 0 1 5",
        "basis | x s | rhs | ratio\n<- s | [2] 1.0 | 4 | 4/2 = 2 min\n---+---\nz | -3 0 | 5 |",
    ],
)
def test_a_typed_tableau_is_its_equations(tableau):
    assert summarize(typed("max", tableau)) == "max 3*x 5 | c1: 2*x 1*s [4,4] | x s"


def test_a_typed_minimum_has_minus_z_in_the_corner():
    for label, notes in (("-z", []), ("z", ["tableau-signs"])):
        problem = typed("min", f"basis x s rhs\ns 2 1 4\n{label} -3 0 -5")
        assert summarize(problem).startswith("min -3*x 5 |")
        assert [note.code for note in problem.notes] == notes


@pytest.mark.parametrize(
    ("tableau", "said"),
    [
        ("basis x s\ns 2 1 4\nz -3 0 5", "ends in `rhs`"),
        ("basis x s rhs\ns 2 4\nz -3 0 5", "4:3: error: this row has 2 cells"),
        ("basis x s rhs\ns 1 1/2 1 4\nz -3 0 5", "this row has 4 cells"),
        ("basis x s rhs\ns 2 2 4\nz -3 0 5", "4:7: error: s is basic, so this cell must be 1"),
        ("basis x s1 rhs\ns2 2 1 4\nz -3 0 5", "no column is named `s2`"),
        ("basis x s rhs\ns 2 1 4", "no objective row"),
        ("basis x x rhs\nx 2 1 4\nz -3 0 5", "two columns are named `x`"),
        ("basis x s rhs\ns 2 1 4\n-z 3 0 5", "the corner holds z, not -z"),
        ("basis x s rhs\ns 2 1 4\nz -3-M 0 5", "cannot hold M"),
        ("basis x s rhs\ns 2,5 1 4\nz -3 0 5", "two readings"),
        ("   x s rhs\ns 2 1 4\nz -3 0 5", "first line is indented further than the next"),
    ],
)
def test_a_faulty_tableau_is_refused(tableau, said):
    with pytest.raises(InputError) as refusal:
        typed("max", tableau)
    assert said in str(refusal.value)


@given(draw_problems())
def test_our_own_tableaux_can_be_pasted(problem):
    result = solve(problem)
    texts = render(result, steps=True).split("\nTableau ")[1:]
    for step, text in zip(result.steps, texts, strict=True):
        if step.phase == 2:
            lines = [ln.strip() for ln in text.split("\n\n")[0].splitlines() if "│" in ln]
            again = solve(typed(problem.sense, "\n".join(lines)))
            first = again.steps[0]
            assert (first.basis, first.rows, first.rhs) == (step.basis, step.rows, step.rhs)
            assert (again.status, again.objective) == (result.status, result.objective)
