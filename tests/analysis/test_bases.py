"""Every basis, the vertices and the optimal set."""

import json
from dataclasses import replace

import pytest
from hypothesis import given, settings

from simplex_cli.analysis.bases import enumerate_bases
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.problem import ONE, Constraint, dot, find_broken_limits
from tests.support.paths import PROBLEMS
from tests.support.problems import draw_problems


@pytest.fixture
def bases(simplex):
    return lambda text: json.loads(simplex("bases", "-", "--format", "json", input=text).stdout)


def spelt(vectors):
    return sorted(" ".join(vector.values()) for vector in vectors)


def test_three_bases_share_a_degenerate_vertex(bases):
    found = bases("max: x + y\nsubject_to: [x <= 1, y <= 1, x + y <= 2]")
    assert (len(found["bases"]), found["singular"]) == (8, 2)
    [shared] = [vertex for vertex in found["vertices"] if len(vertex["bases"]) > 1]
    marks = [
        (found["bases"][k]["optimal"], found["bases"][k]["degenerate"]) for k in shared["bases"]
    ]
    assert marks == [(True, True)] * 3


@pytest.mark.parametrize(
    ("text", "vertices", "rays"),
    [
        ("max: y\nsubject_to: [y <= 1, -2 <= x + 0 y <= 3]\nbounds: [x free]", ["1 -2", "1 3"], []),
        ("max: y\nsubject_to: [y <= 1, x + y <= 3]\nbounds: [x free]", ["1 2"], ["0 -1"]),
        (
            "max: x + y\nsubject_to: [x + y <= 1]\nbounds: [x free, y free]",
            ["1 0"],
            ["-1 1", "1 -1"],
        ),
        ("max: x + y\nsubject_to: [x + y = 1, 2 x + 2 y = 2]", ["0 1", "1 0"], []),
    ],
)
def test_the_optimal_set_is_in_the_users_variables(bases, text, vertices, rays):
    best = bases(text)["optimal_set"]
    assert (spelt(best["vertices"]), spelt(best["rays"])) == (vertices, rays)


@settings(max_examples=80)
@given(draw_problems())
def test_the_optimal_set_reaches_as_far_as_a_fresh_solve(problem):
    solution = solve_to_the_end(problem)
    found = enumerate_bases(solution)
    assert not any(any(find_broken_limits(problem, b.point)) for b in found.bases if b.feasible)
    assert any(b.feasible for b in found.bases) == (solution.status != "infeasible")
    if not (best := found.optimal_set):
        return
    level = solution.objective - problem.constant
    rows = (*problem.constraints, Constraint("level", problem.objective, level, level))
    for costs in ({v.name: way} for v in problem.variables for way in (ONE, -ONE)):
        face = replace(problem, sense="max", objective=costs, constant=0 * ONE, constraints=rows)
        endless = any(dot(costs, d) > 0 for d in best.rays) or any(
            dot(costs, d) for d in best.lines
        )
        farthest = None if endless else max(dot(costs, x) for x in best.points)
        assert solve_to_the_end(face).objective == farthest


def test_too_many_candidates_are_refused_with_their_count(simplex):
    text = json.dumps({"sense": "max", "c": [1] * 10, "A": [[1] * 10] * 10, "b": [1] * 10})
    result = simplex("bases", "-", input=text)
    assert (result.exit_code, "184756 candidate bases" in result.stderr) == (2, True)


@pytest.mark.parametrize("format", ["text", "latex", "markdown", "html", "typst"])
def test_every_format_is_written(simplex, format):
    result = simplex("bases", PROBLEMS / "many-optima.yaml", "--format", format, "--lang", "fr")
    assert "combinaison" in result.stdout
