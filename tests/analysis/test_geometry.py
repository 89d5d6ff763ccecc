"""The geometry of a plot, against enumeration and against the solver."""

from itertools import combinations

from hypothesis import given, settings

from simplex_cli.analysis.geometry import build_geometry, intersect_halves
from simplex_cli.model.geometry import list_halves
from simplex_cli.model.problem import dot, find_broken_limits
from tests.support.plots import draw_planar_outcomes


@settings(max_examples=150)
@given(draw_planar_outcomes())
def test_the_geometry_agrees_with_enumeration_and_with_the_solver(outcome):
    geometry, problem = build_geometry(outcome), outcome.problem
    plane, region = geometry.plane, geometry.region

    def lifted(point):
        return {name: value.at(point) for name, value in plane.variables.items()}

    crossings = {a.excess.intersect(b.excess) for a, b in combinations(plane.boundaries, 2)} - {
        None
    }
    vertices = [p for p in crossings if not any(find_broken_limits(problem, lifted(p)))]
    assert sorted(region.vertices) == sorted(vertices)
    assert region.empty == (outcome.status == "infeasible") == bool(geometry.conflict)
    assert (geometry.ray is not None) == (outcome.status == "unbounded")
    if outcome.optimum:
        values = {p: dot(problem.objective, lifted(p)) + problem.constant for p in vertices}
        assert set(geometry.face.vertices) == {p for p in values if values[p] == outcome.objective}
        assert lifted(geometry.path[-1][1]) == outcome.values
        assert outcome.unique == (len(geometry.face.vertices) == 1 and not geometry.face.open_edges)
    if region.empty:
        assert len(geometry.conflict) <= 3
        assert intersect_halves(list_halves(geometry.conflict)).empty
