"""Random small problems, against a solver that shares nothing with ours."""

import highspy
import pytest
from hypothesis import given
from hypothesis import strategies as st

from simplex_cli import solve
from tests.support.highs import start_highs
from tests.support.problems import RULES, draw_problems

INFINITY = highspy.kHighsInf
# Far beyond any vertex of these problems.
BOX = 1e5


def boxed(problem, costs, rows, box):
    """The largest costs . x with no variable beyond the box, or None if there is no such point."""
    solver = start_highs()
    names = [variable.name for variable in problem.variables]

    def limits(lower, upper, none):
        return -none if lower is None else float(lower), none if upper is None else float(upper)

    for name, lower, upper, _ in problem.variables:
        solver.addCol(-float(costs.get(name, 0)), *limits(lower, upper, box), 0, [], [])
    for row, lower, upper in rows:
        indices, entries = list(map(names.index, row)), list(map(float, row.values()))
        solver.addRow(*limits(lower, upper, INFINITY), len(row), indices, entries)
    solver.run()
    if solver.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return -solver.getObjectiveValue()


def highs(problem, costs, level=None):
    """The largest costs . x; `level` fixes the objective.

    HiGHS reports some unbounded problems as "unknown". So it is only ever given bounded ones, and
    an optimum that grows with the box is infinite.
    """
    rows = [(c.coefficients, c.lower, c.upper) for c in problem.constraints]
    rows += [] if level is None else [(problem.objective, level, level)]
    near, far = (boxed(problem, costs, rows, box) for box in (BOX, 2 * BOX))
    return INFINITY if near is not None and far > near + 1 else near


@given(draw_problems(), st.sampled_from(RULES), st.sampled_from(["row", "index"]))
def test_status_objective_and_uniqueness(problem, rule, tie):
    result = solve(problem, rule=rule, tie=tie, on_cycle="bland")
    sign = 1 if problem.sense == "max" else -1
    best = highs(problem, {name: sign * c for name, c in problem.objective.items()})
    assert result.status == {None: "infeasible", INFINITY: "unbounded"}.get(best, "optimal")
    if result.status == "optimal":
        level = result.objective - problem.constant
        assert float(level) == pytest.approx(sign * best, abs=1e-6)
        spreads = [
            highs(problem, {name: 1}, level) + highs(problem, {name: -1}, level)
            for name in result.values
        ]
        assert result.unique == (max(spreads) < 1e-5)
