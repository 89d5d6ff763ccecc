"""The geometry of a plot, against enumeration and against the solver."""

from itertools import combinations

from hypothesis import given, settings

from simplex_cli.analysis.geometry.region import region_of
from simplex_cli.analysis.geometry.survey import geometry_of
from simplex_cli.model.geometry import halves_of
from simplex_cli.model.problem import broken, dot
from tests.support.plots import draw_planar_outcomes


@settings(max_examples=150)
@given(draw_planar_outcomes())
def test_the_geometry_agrees_with_enumeration_and_with_the_solver(outcome):
    geometry, problem = geometry_of(outcome), outcome.problem
    plane, region = geometry.plane, geometry.region

    def lifted(point):
        return {name: value.at(point) for name, value in plane.variables.items()}

    crossings = {a.excess.meets(b.excess) for a, b in combinations(plane.boundaries, 2)} - {None}
    vertices = [p for p in crossings if not any(broken(problem, lifted(p)))]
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
        assert region_of(halves_of(geometry.conflict)).empty
