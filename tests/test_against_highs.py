"""Random small problems, against a solver that shares nothing with ours."""

import highspy
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import RULES, problems

from simplex_cli import solve

INFINITY = highspy.kHighsInf


def highs(problem, costs, level=None):
    """The largest costs . x as a float, with None for infeasible. `level` fixes the objective."""
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    column = {variable.name: j for j, variable in enumerate(problem.variables)}

    def limits(lower, upper):
        return -INFINITY if lower is None else float(lower), INFINITY if upper is None else float(
            upper
        )

    for variable in problem.variables:
        solver.addVar(*limits(variable.lower, variable.upper))
    rows = [(c.coefficients, c.lower, c.upper) for c in problem.constraints]
    for row, lower, upper in rows + [(problem.objective, level, level)] * (level is not None):
        indices, entries = [column[name] for name in row], [float(a) for a in row.values()]
        solver.addRow(*limits(lower, upper), len(row), indices, entries)
    # With no costs yet, "infeasible" cannot be confused with "unbounded".
    solver.run()
    if solver.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    for name, cost in costs.items():
        solver.changeColCost(column[name], -float(cost))
    solver.run()
    if solver.getModelStatus() == highspy.HighsModelStatus.kUnbounded:
        return INFINITY
    assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return -solver.getObjectiveValue()


@given(problems(), st.sampled_from(RULES), st.sampled_from(["row", "index"]))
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
