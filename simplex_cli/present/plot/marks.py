"""What a plane and a solid both show: integer points, the verdict, the path and the vertices."""

from fractions import Fraction
from itertools import pairwise, product
from math import prod

from simplex_cli.document.figure import Ink
from simplex_cli.document.inline import Inline, Marked
from simplex_cli.model.geometry import Geometry
from simplex_cli.model.integer import list_integer_names
from simplex_cli.model.polyhedron import Coordinates
from simplex_cli.model.problem import ONE
from simplex_cli.present.plot import wording
from simplex_cli.present.plot.canvas import AROUND, CROSSING_COST
from simplex_cli.present.plot.legend import Entry, Legend
from simplex_cli.present.plot.stage import Stage
from simplex_cli.present.translator import Translator

# With more whole numbers along an axis, the dots would run together.
MOST_WHOLE = 45
# In space the dots lie behind one another, so fewer can be told apart.
_MOST_TRIED, _MOST_IN_SPACE = 2500, 60
# Of more points than this, only the ends of the path and the optimum are named.
_MOST_NAMED = 26


def draw_lattice(stage: Stage, geometry: Geometry) -> bool:
    """Draws the integer points, if every axis is an integer. Says whether any is feasible."""
    space, sides = geometry.space, stage.window.sides
    names = list_integer_names(geometry.problem)
    if not {*space.axes} <= {*names} or max(side.size for side in sides) > MOST_WHOLE:
        return False
    if prod(side.size for side in sides) > _MOST_TRIED:
        return False
    points = list(product(*(side.list_multiples(ONE) for side in sides)))
    others = [space.variables[name] for name in names if name not in space.axes]
    feasible = {
        point
        for point in ([] if "region" in geometry.hidden else points)
        if geometry.region.contains(point) and not any(value.at(point) % 1 for value in others)
    }
    if len(sides) == 3 and len(feasible) > _MOST_IN_SPACE:
        return False
    for point in points:
        if point in feasible:
            stage.draw_dot(point, Fraction(9, 5), "region", guard=2)
        elif len(sides) == 2:
            stage.draw_dot(point, Fraction(4, 5), "faint")
    return bool(feasible)


def draw_verdict(stage: Stage, geometry: Geometry, legend: Legend) -> None:
    """Draws the ray of an unbounded problem, or the optimal set, with an arrow at each open end."""
    window, face = stage.window, geometry.face
    if geometry.ray:
        stage.draw_line(geometry.ray[0], window.find_exit(*geometry.ray), "best", arrow=True)
        legend.add("ray")
    elif face and not geometry.space.objective.is_constant and not geometry.integer_status:
        for _, corners in window.clip(face).list_faces():
            stage.fill(corners, "best")
            stage.fill(corners, "best")
            legend.add("face")
        stage.outline(face, "best")
        for foot, way in face.list_open_edges():
            if window.contains(foot):
                stage.draw_line(foot, window.find_exit(foot, way), "best", arrow=True)


def draw_path(stage: Stage, geometry: Geometry, legend: Legend) -> None:
    stops, visits = [point for _, point in geometry.path], geometry.visits
    for start, end in dict.fromkeys(pairwise(stops)):
        if start != end:
            stage.draw_line(start, end, "path", arrow=True)
    for point in choose_points(geometry):
        if point != geometry.best:
            ink: Ink = "path" if point in visits else "plain"
            stage.draw_dot(point, Fraction(12, 5), ink, guard=3, tableaux=visits.get(point, ()))
    if stops:
        legend.add("path")
    if geometry.best:
        stage.draw_dot(geometry.best, 3, "best", guard=5, tableaux=visits.get(geometry.best, ()))
        legend.add("integer" if geometry.integer_status else "optimum")


def choose_points(geometry: Geometry) -> list[Coordinates]:
    """The points that are marked and named, the most important first."""
    stops = list(dict.fromkeys(point for _, point in geometry.path))
    stops = stops if len(stops) <= _MOST_NAMED else [stops[0], geometry.path[-1][1]]
    vertices = [] if "vertices" in geometry.hidden else geometry.region.vertices
    vertices = vertices if len(vertices) <= _MOST_NAMED else []
    return list(dict.fromkeys([*filter(None, [geometry.best]), *vertices, *stops]))


def label_points(stage: Stage, geometry: Geometry, legend: Legend, tr: Translator) -> None:
    """The small labels go first, so that each is next to its point.

    Where coordinates find no clear place, the letter stands alone and the legend has the rest.
    """
    visits, letters = wording.list_visits(geometry), wording.letter_vertices(geometry)
    points, anywhere = choose_points(geometry), 99 * CROSSING_COST
    # Among characters, `check` would take a vertex's coordinates for those of a node.
    is_terse = "coordinates" in geometry.hidden or (stage.coarse and bool(geometry.narrowings))
    for point in points:
        if point in visits:
            stage.place(point, Marked("strong", visits[point]), "path", most=anywhere)
    for point in points:
        letter, is_best = letters.get(point), point == geometry.best
        ink: Ink = "best" if is_best else "plain" if letter else "grid"
        full: Inline = wording.name_point(point, geometry, tr)
        texts = [Marked("strong", text) if is_best else text for text in (full, letter or "")]
        if letter and is_terse:
            stage.place(point, texts[1], ink, most=anywhere)
        elif not stage.place(
            point, texts[0], ink, AROUND[:5] if letter and not is_best else AROUND
        ):
            if letter:
                stage.place(point, texts[1], ink, most=anywhere)
            elif not is_best:
                full = tr("plot.stop", numbers=visits[point], point=full)
            legend.points.append(Entry(full, ink=ink))
