"""Every step of a random run, against the textbook's definitions on full tableaux of fractions."""

from itertools import pairwise
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from simplex_cli import render, solve
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_problem
from simplex_cli.engine import storage
from tests.support.problems import RULES, draw_problems


def matrix(step):
    rows = [[*row, b] for row, b in zip(step.rows, step.rhs, strict=True)]
    return [*rows, [*step.reduced_costs, -step.objective]]


def pivoted(rows, r, e):
    unit = [a / rows[r][e] for a in rows[r]]
    return [
        unit if i == r else [a - row[e] * u for a, u in zip(row, unit, strict=True)]
        for i, row in enumerate(rows)
    ]


def ratios(step, j):
    return {i: step.rhs[i] / row[j] for i, row in enumerate(step.rows) if row[j] > 0}


def gains(step, sense):
    sign = 1 if (sense, step.phase) == ("max", 2) else -1
    return {
        j: sign * d
        for j, d in enumerate(step.reduced_costs)
        if sign * d > 0 and step.columns[j] not in step.artificial
    }


def due_column(step, sense, rule):
    gain = gains(step, sense)
    if rule == "bland":
        return min(gain)
    if rule == "steepest":
        return max(gain, key=lambda j: gain[j] ** 2 / (1 + sum(row[j] ** 2 for row in step.rows)))
    if rule == "greatest":
        unlimited = [j for j in gain if not ratios(step, j)]
        return (unlimited or [max(gain, key=lambda j: gain[j] * min(ratios(step, j).values()))])[0]
    return max(gain, key=gain.get)


def due_row(step, e, rule, tie, first_basis):
    def order(i):
        if rule == "lexicographic":
            return [step.rows[i][step.columns.index(x)] / step.rows[i][e] for x in first_basis]
        return step.columns.index(step.basis[i]) if rule == "bland" or tie == "index" else i

    ratio = ratios(step, e)
    return min(ratio, key=lambda i: (ratio[i], order(i)))


@given(draw_problems(), st.sampled_from(RULES), st.sampled_from(["row", "index"]))
def test_each_tableau_follows_by_the_rule(problem, rule, tie):
    result = solve(problem, rule=rule, tie=tie)
    first_basis = result.steps[0].basis
    for before, after in pairwise(result.steps):
        assert min(before.rhs, default=0) >= 0
        if before.kind is None:
            assert (before.phase, before.objective, after.phase) == (1, 0, 2)
            assert after.basis == tuple(x for x in before.basis if x not in before.artificial)
            first_basis = after.basis
            continue
        r, e = before.basis.index(before.leaving), before.columns.index(before.entering)
        assert matrix(after) == pivoted(matrix(before), r, e)
        if before.kind == "forced":
            assert (before.leaving in before.artificial, before.rhs[r]) == (True, 0)
        else:
            assert e == due_column(before, problem.sense, rule)
            assert r == due_row(before, e, rule, tie, first_basis)
    if result.status == "optimal":
        assert not gains(result.steps[-1], problem.sense)
        assert result.degenerate == (0 in result.steps[-1].rhs)


@given(draw_problems(), st.sampled_from(RULES), st.integers(50, 100))
def test_every_run_can_be_shown_within_a_width(problem, rule, width):
    result = solve(problem, rule=rule)
    text = render(result, steps=True, width=width, ascii=True)
    assert text.isascii()
    assert max(map(len, text.splitlines())) <= width
    assert text.count("\nTableau ") == len(result.steps)


@given(
    draw_problems(),
    st.sampled_from(["two-phase", "auxiliary", "dual"]),
    st.sampled_from(["dantzig", "bland"]),
)
def test_a_run_on_the_inverse_makes_the_pivots_of_the_whole_tableau(problem, method, rule):
    settings = Settings({"method": method, "rule": rule, "on_cycle": "bland"})
    whole = solve_problem(problem, settings)
    with patch.multiple(storage, LARGE=0, _MEASURE_EVERY=1):
        lean = solve_problem(problem, settings)
    assert (lean.pivots, lean.certificate) == (whole.pivots, whole.certificate)
    assert lean.last.tableau == whole.last.tableau
