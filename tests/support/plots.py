"""Random solved problems that can be drawn in the plane."""

from dataclasses import replace

from hypothesis import assume
from hypothesis import strategies as st

from simplex_cli.analysis.geometry import NoPlaneError, build_plane
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_problem
from tests.support.problems import VARIANTS, draw_problems


def can_draw(problem):
    try:
        return bool(build_plane(problem))
    except NoPlaneError:
        return False


@st.composite
def draw_planar_outcomes(draw):
    """A random problem, less as many of its last variables as keep it from being drawn."""
    problem = draw(draw_problems())
    assume(len(problem.variables) > 1)
    while not can_draw(problem):
        *kept, last = problem.variables

        def without(vector, name=last.name):
            return {key: a for key, a in vector.items() if key != name}

        rows = [row._replace(coefficients=without(row.coefficients)) for row in problem.constraints]
        problem = replace(
            problem,
            objective=without(problem.objective),
            variables=tuple(kept),
            constraints=tuple(rows),
        )
    return solve_problem(problem, Settings(draw(st.sampled_from(VARIANTS))))
