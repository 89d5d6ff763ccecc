"""The exact geometry of a problem with two or three degrees of freedom."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Context
from fractions import Fraction
from itertools import groupby, islice

from simplex_cli.engine.basis import clear_column
from simplex_cli.engine.rows import build_row
from simplex_cli.methods.solve import read_point, solve_to_the_end
from simplex_cli.model.errors import InputError
from simplex_cli.model.geometry import (
    Boundary,
    Ellipse,
    Geometry,
    Narrowing,
    Part,
    Space,
    Walk,
    list_halves,
)
from simplex_cli.model.integer import IntegerOutcome, SearchOutcome, get_tableau_run
from simplex_cli.model.interior import InteriorOutcome, Number
from simplex_cli.model.polyhedron import Affine, Coordinates, Polyhedron, intersect_halves
from simplex_cli.model.problem import ONE, ZERO, Constraint, Problem, Variable, Vector, dot
from simplex_cli.model.solution import Certificate, Contradiction, Optimum, Outcome, Ray, Solution
from simplex_cli.model.tableau import Row
from simplex_cli.model.trace import Snapshot, Trace

# A constraint or a variable, with the expression that its limits apply to.
_Limited = tuple[Constraint | Variable, Vector]
_DRAWN = Context(prec=12)
_FIX = "`simplex solve --steps` shows the tableaux of a problem of any size"
# Each of these cuts and splits has a picture of its own, and more would not fit on a page.
_MOST_NARROWINGS = 6
# The time for a solid grows as the square of the number of its faces.
_MOST_ROWS = 1000
# These stand in their usual order, whichever the file happens to name first.
_USUAL_AXES = ({"x", "y", "z"}, {"x1", "x2", "x3"})


class NoPlotError(InputError):
    """The problem cannot be drawn, or not on the axes that were asked for."""


def build_geometry(outcome: Outcome, axes: Sequence[str] | None = None) -> Geometry:
    """If the run cycled or met a limit, its path is kept, and a second run finds the verdict."""
    problem = outcome.problem
    space = build_space(problem, axes)

    def project(vector: Vector) -> Coordinates:
        return tuple(vector[name] for name in space.axes)

    run = get_tableau_run(outcome) if isinstance(outcome, Solution | IntegerOutcome) else None
    ended = run if run and run.certificate is not None else solve_to_the_end(problem)
    region = intersect_halves(len(space.axes), list_halves(space.boundaries))
    optimum, proof = ended.optimum, ended.certificate
    geometry = Geometry(
        problem,
        space,
        region,
        list(enumerate(map(project, _list_visited_points(run.trace)))) if run else [],
        ended.status if isinstance(outcome, SearchOutcome) and not run else (run or outcome).status,
        project(optimum.values) if optimum else None,
        region.cut_along(space.objective.subtract(optimum.objective)) if optimum else None,
        (project(proof.foot), project(proof.direction)) if isinstance(proof, Ray) else None,
        _find_conflict(space, proof) if region.empty else [],
    )
    if isinstance(outcome, InteriorOutcome):
        return geometry._replace(walk=_project_walk(outcome, space.axes))
    if isinstance(outcome, SearchOutcome):
        best = project(outcome.optimum.values) if outcome.optimum else None
        geometry = geometry._replace(integer_status=outcome.status, integer_optimum=best)
    if not isinstance(outcome, IntegerOutcome):
        return geometry
    # Below an unbounded relaxation, the search has no objective, and so no optima to draw.
    count = len(outcome.cuts) + len(outcome.nodes) // 2 if optimum else 0
    steps = list(islice(_list_narrowings(outcome, space, region), min(count, _MOST_NARROWINGS)))
    return geometry._replace(narrowings=steps, later_narrowings=count - len(steps))


def _list_narrowings(
    outcome: IntegerOutcome, space: Space, region: Polyhedron
) -> Iterator[Narrowing]:
    """The cuts come first, and the tree starts from what they leave."""

    def locate(optimum: Optimum | None) -> Coordinates | None:
        return tuple(optimum.values[name] for name in space.axes) if optimum else None

    def narrow(whole: Polyhedron, number: int, row: Constraint, optimum: Optimum | None) -> Part:
        boundary = _restate_row(row, space)
        return Part(number, boundary, whole.cut(boundary.excess), locate(optimum))

    point = locate(outcome.relaxation.optimum)
    for number, cut in enumerate(outcome.cuts, start=1):
        part = narrow(region, number, cut.constraint, cut.solution.optimum)
        yield Narrowing(None, region, point or (), [part])
        region, point = part.region, part.optimum
    reached = {0: (region, point)}
    for parent, children in groupby(enumerate(outcome.nodes), lambda pair: pair[1].parent):
        if parent is not None:
            (region, point), parts = reached[parent], []
            for number, node in children:
                assert node.split
                parts.append(narrow(region, number, node.split.build_row(""), node.optimum))
                reached[number] = parts[-1].region, parts[-1].optimum
            yield Narrowing(parent, region, point or (), parts)


def _restate_row(row: Constraint, space: Space) -> Boundary:
    """Writes an inequality in the variables that are drawn, in the smallest whole numbers."""
    value = _express(row.coefficients, space.variables)
    excess = value.subtract(row.upper or row.lower or ZERO)
    excess = excess.negate() if row.upper is None else excess
    *rates, constant = map(Fraction, excess.reduce())
    sign = -1 if max(rates) <= 0 else 1
    terms = {name: sign * a for name, a in zip(space.axes, rates, strict=True) if a}
    limit = -sign * constant
    if sign > 0:
        return Boundary(Constraint(row.name, terms, None, limit), "<=", limit, excess)
    return Boundary(Constraint(row.name, terms, limit, None), ">=", limit, excess)


def _project_walk(outcome: InteriorOutcome, axes: Sequence[str]) -> Walk:
    """Short decimals are enough to draw with."""

    def project(vector: Mapping[str, Number]) -> Coordinates:
        return tuple(Fraction(_DRAWN.divide(*vector[name].as_integer_ratio())) for name in axes)

    paths, ellipses = [], []
    for stage in outcome.stages:
        paths.append([(k, project(it.values)) for k, it in enumerate(stage.iterates, stage.first)])
        # Only the last start's ellipses are kept. On a line, they are segments.
        ellipses = [
            Ellipse(k, centre, *[*map(project, iterate.axes), (ZERO, ZERO)][:2])
            for (k, centre), iterate in zip(paths[-1], stage.iterates, strict=True)
            if iterate.axes and len(axes) == 2
        ]
    return Walk(outcome.procedure.method, paths, ellipses)


def _list_visited_points(trace: Trace) -> Sequence[Vector]:
    snapshots = (event for event in trace.replay() if isinstance(event, Snapshot))
    return trace.points or [read_point(trace.form, snapshot.tableau) for snapshot in snapshots]


def build_space(problem: Problem, axes: Sequence[str] | None = None) -> Space:
    """Writes the problem in two of its variables, or else three. Its equations give the others."""
    names = [variable.name for variable in problem.variables]
    if len(names) < 2:
        raise NoPlotError("a plot needs two variables, but this problem has only one", _FIX)
    if axes is not None and not 2 <= len(axes) == len(set(axes) & set(names)) <= 3:
        cause = "--axes takes two or three different variables of the problem"
        raise NoPlotError(cause, f"choose among: {', '.join(names)}")
    limited: list[_Limited] = [(row, row.coefficients) for row in problem.constraints]
    limited += [(v, {v.name: ONE}) for v in problem.variables]
    solved = _eliminate_variables(limited, names, axes or ())
    axes = _choose_axes(problem, axes, [name for j, name in enumerate(names) if j not in solved])
    if len(axes) == 3 and len(problem.constraints) > _MOST_ROWS:
        cause = f"a plot in three dimensions takes at most {_MOST_ROWS} constraints"
        raise NoPlotError(f"{cause}, but this problem has {len(problem.constraints)}", _FIX)

    variables = {x: Affine(tuple(Fraction(x == y) for y in axes), ZERO) for x in axes}
    for j, row in solved.items():
        variables[names[j]] = Affine(tuple(-row.at(names.index(x)) for x in axes), row.value)
    values = ((item, _express(terms, variables)) for item, terms in limited)
    boundaries = [b for item, value in values for b in _list_boundaries(item, value)]
    objective = _express(problem.objective, variables).subtract(-problem.constant)
    return Space(tuple(axes), variables, boundaries, objective)


def _eliminate_variables(
    limited: Sequence[_Limited], names: Sequence[str], axes: Sequence[str]
) -> dict[int, Row]:
    """Solves the equations for all but the axes, or two variables. Spare equations are drawn."""
    place = {name: j for j, name in enumerate(names)}
    unused = {
        i: build_row({place[name]: a for name, a in terms.items()}, item.lower)
        for i, (item, terms) in enumerate(limited)
        if item.lower is not None and item.lower == item.upper
    }
    solved: dict[int, Row] = {}
    # The last variables go first, since slacks are written last.
    for name in reversed(names):
        if name not in axes and len(solved) < len(names) - 2:
            clear_column(place[name], solved, unused)
    return solved


def _choose_axes(problem: Problem, axes: Sequence[str] | None, free: list[str]) -> Sequence[str]:
    if axes and len(free) > len(axes):
        default = ",".join(build_space(problem).axes)
        cause = f"{', '.join(axes[:-1])} and {axes[-1]} do not determine the other variables"
        raise NoPlotError(cause, f"choose others, such as --axes {default}")
    if len(free) <= 3:
        return axes or (sorted(free) if any(usual >= {*free} for usual in _USUAL_AXES) else free)
    count = len(problem.variables)
    cause = f"a plot has at most three dimensions, but this problem has {count} variables"
    if len(free) < count:
        cause += f", and its equations leave {len(free)} of them free"
    raise NoPlotError(cause, _FIX)


def _express(row: Vector, variables: Mapping[str, Affine]) -> Affine:
    """Writes a sum of the problem's variables in those that are drawn."""
    columns = zip(*((*value.rates, value.constant) for value in variables.values()), strict=True)
    *rates, constant = (dot(row, dict(zip(variables, c, strict=True))) for c in columns)
    return Affine(tuple(rates), constant)


def _list_boundaries(item: Constraint | Variable, value: Affine) -> Iterator[Boundary]:
    """A limit that holds everywhere has no line, and is left out."""
    found = []
    if item.lower is not None and item.lower == item.upper:
        found.append(Boundary(item, "=", item.lower, value.subtract(item.lower)))
    else:
        if item.lower is not None:
            found.append(Boundary(item, ">=", item.lower, value.subtract(item.lower).negate()))
        if item.upper is not None:
            found.append(Boundary(item, "<=", item.upper, value.subtract(item.upper)))
    return (b for b in found if any(any(h.rates) or h.constant > 0 for h in b.halves))


def _find_conflict(space: Space, proof: Certificate | None) -> list[Boundary]:
    """Drops each limit without which the region is still empty, trying the bounds first."""
    kept = list(space.boundaries)
    if isinstance(proof, Contradiction):
        weights = proof.weights  # The bounds and the rows that the proof uses are enough.
        kept = [b for b in kept if isinstance(b.source, Variable) or weights.get(b.source.name)]
    for boundary in kept[::-1]:
        others = [other for other in kept if other is not boundary]
        if intersect_halves(len(space.axes), list_halves(others)).empty:
            kept = others
    return kept
