"""Every method, on the same random problems and on worked examples."""

import re
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simplex_cli import InputError, parse, render, solve
from tests.support.problems import (
    VARIANTS,
    draw_problems,
    load_example,
    parse_fractions,
    spell_pivots,
)


def verdict(result):
    return result.status, result.objective, result.unique


@settings(max_examples=max(settings().max_examples // 2, 1))
@given(draw_problems())
def test_all_methods_and_rules_agree(problem):
    assert len({verdict(solve(problem, on_cycle="bland", **v)) for v in VARIANTS}) == 1


def point(step):
    resting = {x: step.upper[step.columns.index(x)] for x in step.at_upper or ()}
    values = resting | dict(zip(step.basis, step.rhs, strict=True))
    return [values.get(x, 0) for x in step.columns]


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def assert_each_tableau_is_the_first_at_another_basis(steps):
    """Within a phase the equations and the objective stay the same; only the basis changes."""
    for before, after in pairwise(steps):
        if before.kind is None:
            continue
        change = [new - old for new, old in zip(point(after), point(before), strict=True)]
        assert not any(dot(row, change) for row in before.rows)
        assert after.objective - before.objective == dot(before.reduced_costs, change)
        at = [after.columns.index(x) for x in after.basis]
        columns = list(zip(*after.rows, strict=True))
        for row in before.rows:
            assert list(row) == [dot([row[j] for j in at], column) for column in columns]
        for costs in ("reduced_costs", "reduced_costs_m"):
            old, new = getattr(before, costs), getattr(after, costs)
            if old and columns:
                priced = [dot([old[j] for j in at], column) for column in columns]
                assert list(new) == [c - z for c, z in zip(old, priced, strict=True)]


@given(draw_problems(), st.sampled_from(VARIANTS))
def test_every_tableau_follows_from_the_one_before(problem, variant):
    assert_each_tableau_is_the_first_at_another_basis(solve(problem, **variant).steps)


@given(draw_problems(), st.sampled_from(["dantzig", "bland"]))
def test_the_bounded_method_goes_as_far_as_it_can_and_no_further(problem, rule):
    steps = solve(problem, method="bounded", rule=rule).steps
    for before, after in pairwise(steps):
        values = point(after)
        assert all(
            0 <= x <= (x if u is None else u) for x, u in zip(values, after.upper, strict=True)
        )
        if before.kind in ("primal", "flip"):
            sign = 1 if (problem.sense, before.phase) == ("max", 2) else -1
            gains = {
                x: sign * d * (-1 if x in before.at_upper else 1)
                for x, d, u in zip(before.columns, before.reduced_costs, before.upper, strict=True)
                if u != 0 and x not in before.artificial
            }
            rank = (lambda x, g=gains: g[x] > 0) if rule == "bland" else gains.get
            assert before.entering == max(gains, key=rank)


@given(draw_problems(), st.sampled_from(VARIANTS), st.data())
def test_any_nonzero_pivots_lead_to_the_same_verdict(problem, variant, data):
    asked = []
    for _ in range(data.draw(st.integers(1, 3))):
        step = solve(problem, pivot=asked, **variant).steps[len(asked)]
        free = [x for x in step.columns if x not in step.basis and x not in step.artificial]
        moves = [
            f"{x}:{basic}"
            for basic, row in zip(step.basis, step.rows, strict=True)
            for x in free
            if row[step.columns.index(x)]
        ]
        moves += [f"{x}:{x}" for x in free if step.upper and step.upper[step.columns.index(x)]]
        if moves:
            asked.append(data.draw(st.sampled_from(moves)))
    result = solve(problem, pivot=asked, on_cycle="bland", **variant)
    assert spell_pivots(result).startswith(" ".join(asked))
    assert verdict(result) == verdict(solve(problem, on_cycle="bland"))
    assert_each_tableau_is_the_first_at_another_basis(result.steps)
    assert render(result, steps=True).count("\nTableau ") == len(result.steps)
    assert render(result, steps=True, view="revised").count("\nIteration ") == len(result.steps)


@given(draw_problems(), st.sampled_from(["two-phase", "big-m", "dual", "bounded"]), st.data())
def test_any_basis_is_refused_or_leads_to_the_same_verdict(problem, method, data):
    first = solve(problem, method="bounded" if method == "bounded" else None).steps[0]
    names = first.columns if method != "dual" else first.columns[: len(problem.variables)]
    order = data.draw(st.permutations(names))
    basis, rest = order[: len(first.rows)], order[len(first.rows) :]
    high = [x for x in rest if first.upper and first.upper[first.columns.index(x)]][:1]
    try:
        result = solve(problem, method=method, basis=basis, at_upper=high, on_cycle="bland")
    except InputError as error:
        assert re.search("singular|needs|contradicts", error.cause)  # noqa: PT017
        return
    assert not basis or result.steps[0].basis == tuple(basis)
    assert list(result.steps[0].at_upper or ()) == high
    assert verdict(result) == verdict(solve(problem, on_cycle="bland"))


@given(draw_problems(), st.sampled_from(VARIANTS), st.sampled_from(["tableau", "revised"]))
def test_every_run_can_be_shown_in_a_narrow_terminal(problem, variant, view):
    text = render(solve(problem, **variant), steps=True, view=view, width=50, ascii=True)
    assert text.isascii()
    assert max(map(len, text.splitlines())) <= 50


@pytest.mark.parametrize(
    ("name", "path", "kinds"),
    [
        ("big-m", "x1:a1 x2:a2 s2:s3", "primal primal primal"),
        ("one-x0", "x0:s2 x1:x0 x2:s3 s2:s1", "forced primal primal primal"),
        ("dual-start", "x2:s2 x3:s1", "dual dual"),
        ("boxed", "x2:x2 x1:s2 x2:x1", "flip primal primal"),
        ("from-tableau", "x3:s2 x2:x3", "primal primal"),
        ("from-basis", "s3:s1", "primal"),
        ("all-artificials", "x1:a1 x3:a2 x2:x3", "forced forced primal"),
    ],
)
def test_the_examples_paths(name, path, kinds):
    result = solve(load_example(name))
    assert spell_pivots(result) == path
    assert [step.kind for step in result.steps if step.kind] == kinds.split()


def test_the_handouts_phase_one():
    steps = solve(load_example("all-artificials")).steps
    assert [step.objective for step in steps[:3]] == [6, 2, 0]
    assert list(steps[0].reduced_costs) == parse_fractions("-1 -5 -2 0 0")
    assert list(steps[1].reduced_costs) == parse_fractions("0 -2 -1 1 0")
    assert list(map(list, steps[2].rows)) == [
        parse_fractions("1 1 0 1 -1"),
        parse_fractions("0 2 1 0 1"),
    ]


def test_the_handouts_chosen_bases():
    assert list(solve(load_example("from-basis")).steps[0].rhs) == [8, 6, 6, 5]
    first = solve(load_example("degenerate-vertex"), basis="x,y,s1,s2,s3").steps[0]
    assert list(first.rhs) == [8, 6, 6, 5, 0]


def test_big_m_keeps_m_apart():
    first = solve(load_example("big-m")).steps[0]
    assert (first.objective_m, list(first.reduced_costs_m)) == (9, [-7, -4, 1, 0, 0, 0])
    huge = parse("min: 1e30 x\ns.t.: [x + y >= 1, y <= 0.5]")
    assert solve(huge, method="big-m").objective == 5 * 10**29


def test_big_m_is_not_fooled_by_a_ray_while_an_artificial_is_positive():
    problem = parse("max: x\ns.t.: [y + w >= 2, y + w <= 1]")
    assert solve(problem, method="big-m").status == "infeasible"


def test_bounded_keeps_m_rows_and_prices_the_rows_that_became_bounds():
    assert [
        len(solve(load_example("boxed"), method=m).steps[0].rows) for m in ("bounded", "dual")
    ] == [
        2,
        5,
    ]
    problem = parse("max: 3 x + 5 y - w\ns.t.: [x <= 4, 2 y <= 12, 3 x + 2 y <= 18, w >= 2]")
    result = solve(problem, method="bounded")
    assert result.steps[0].basis == ("s3",)
    assert result.duals == {"c1": 0, "c2": Fraction(3, 2), "c3": 1, "c4": -1}


def test_x0_leaves_first_on_a_tie():
    problem = parse("max: x\ns.t.: [x <= 1, x >= 1]")
    assert spell_pivots(solve(problem, method="auxiliary")).startswith("x0:s2 x:x0")


def test_the_dual_simplex_can_cycle():
    beale = """
        minimize: x3
        subject_to:
          - 1/4 x1 + 1/2 x2 >= 3/4
          - -8 x1 - 12 x2 >= -20
          - -x1 - 1/2 x2 + x3 >= 1/2
          - 9 x1 + 3 x2 >= -6
        variables: [x1, x2, x3]
    """
    assert solve(parse(beale), method="dual").status == "cycling"
    for cure in ({"rule": "bland"}, {"on_cycle": "bland"}):
        assert solve(parse(beale), method="dual", **cure).objective == Fraction(5, 4)


def test_the_dual_phase_one_is_visible():
    steps = solve(load_example("one-x0"), method="dual").steps
    assert [(step.phase, step.kind) for step in steps[:3]] == [
        (1, "dual"),
        (1, None),
        (2, "primal"),
    ]
    assert list(steps[0].reduced_costs) == [1, 1, 0, 0, 0]


def test_the_revised_view_shows_each_factor():
    text = render(solve(load_example("revised")), steps=True, ascii=True)
    second = text.split("Iteration 1.")[1].split("Iteration 2.")[0]
    assert (
        "B = [ 6  0 ]    B^-1 = [  1/6  0 ]    c_B = [ 5  0 ]    y = c_B B^-1 = [ 5/6  0 ]"
        in second
    )
    assert re.search(r"d_j \| +2/3 +-5/6", second)
    assert re.search(r"<- s2 \| +2 \| +\[4/3\]\| 2/\(4/3\) = 3/2 +min", second)
    assert "E = [ 1  -1/2 ]\n      [ 0   3/4 ]" in second
