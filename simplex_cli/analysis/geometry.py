"""The exact geometry of a problem with two degrees of freedom."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from simplex_cli.engine.rewrites import restore_point
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.errors import InputError
from simplex_cli.model.geometry import XY, Affine, Boundary, Geometry, Plane, Region, list_halves
from simplex_cli.model.integer import IntegerOutcome, get_tableau_run
from simplex_cli.model.problem import ONE, ZERO, Constraint, Limit, Problem, Variable, Vector
from simplex_cli.model.solution import Contradiction, Outcome, Ray, Solution
from simplex_cli.model.trace import Snapshot


def build_geometry(outcome: Outcome, axes: Sequence[str] | None = None) -> Geometry:
    """A run that cycles or meets a limit keeps its path, and another finds the verdict."""
    problem = outcome.problem
    plane = build_plane(problem, axes)

    def seen(vector: Vector) -> XY:
        return vector[plane.axes[0]], vector[plane.axes[1]]

    run = get_tableau_run(outcome) if isinstance(outcome, Solution | IntegerOutcome) else None
    ended = run if run and run.certificate is not None else solve_to_the_end(problem)
    halves = list_halves(plane.boundaries)
    region, face, proof = intersect_halves(halves), Region(empty=True), ended.certificate
    if ended.optimum:
        level = plane.objective.subtract(ended.optimum.objective)
        face = intersect_halves([*halves, level, level.negate()])
    integer = isinstance(outcome, IntegerOutcome)
    return Geometry(
        problem,
        plane,
        region,
        [(number, seen(point)) for number, point in _list_visited_points(run)] if run else [],
        (run or outcome).status,
        seen(ended.optimum.values) if ended.optimum else None,
        face,
        (seen(proof.foot), seen(proof.direction)) if isinstance(proof, Ray) else None,
        _find_conflict(_list_conflict_candidates(plane, ended)) if region.empty else [],
        outcome.status if integer else None,
        seen(outcome.optimum.values) if integer and outcome.optimum else None,
    )


def _list_conflict_candidates(plane: Plane, ended: Solution) -> list[Boundary]:
    """The bounds, and the rows that the proof of infeasibility uses."""
    proof = ended.certificate
    return [
        boundary
        for boundary in plane.boundaries
        if not isinstance(proof, Contradiction)
        or isinstance(boundary.source, Variable)
        or proof.weights.get(boundary.source.name)
    ]


def _list_visited_points(run: Solution) -> Iterator[tuple[int, Vector]]:
    for event in run.trace.replay():
        if isinstance(event, Snapshot):
            yield event.number, restore_point(run.trace.form, event.tableau.read_solution())


def intersect_halves(halves: Sequence[Affine]) -> Region:
    if any(half.is_constant and half.c > 0 for half in halves):
        return Region(empty=True)
    lines = [half for half in halves if not half.is_constant]
    vertices, open_edges, empty = set(), [], bool(lines)
    for line in lines:
        foot, along = line.project_origin(), (-line.b, line.a)
        if (span := _find_allowed_span(foot, along, lines)) is None:
            continue
        empty = False
        ends = [(foot[0] + t * along[0], foot[1] + t * along[1]) for t in span if t is not None]
        vertices.update(ends)
        for t, way in zip(span, (-1, 1), strict=True):
            if t is None:
                open_edges.append((ends[0] if ends else foot, (way * along[0], way * along[1])))
    return Region(empty, _order_anticlockwise(sorted(vertices)), open_edges)


def _find_conflict(boundaries: Sequence[Boundary]) -> list[Boundary]:
    """Drops each limit without which the region is still empty; bounds are tried first."""
    kept = list(boundaries)
    for boundary in reversed(boundaries):
        others = [other for other in kept if other is not boundary]
        if intersect_halves(list_halves(others)).empty:
            kept = others
    return kept


def _find_allowed_span(foot: XY, along: XY, halves: Sequence[Affine]) -> tuple[Limit, Limit] | None:
    """The least and the greatest t at which foot + t * along lies in every half-plane."""
    low: Limit = None
    high: Limit = None
    for half in halves:
        value, rate = half.at(foot), half.a * along[0] + half.b * along[1]
        if rate > 0:
            high = -value / rate if high is None else min(high, -value / rate)
        elif rate < 0:
            low = -value / rate if low is None else max(low, -value / rate)
        if (not rate and value > 0) or (low is not None and high is not None and low > high):
            return None
    return low, high


def _order_anticlockwise(points: list[XY]) -> list[XY]:
    """Sorted corners of a convex set: out below the chord between the two ends, back above it."""

    def height(p: XY) -> Fraction:
        (x0, y0), (x1, y1) = points[0], points[-1]
        return (x1 - x0) * (p[1] - y0) - (y1 - y0) * (p[0] - x0)

    return [p for p in points if height(p) <= 0] + [p for p in points[::-1] if height(p) > 0]


# Coefficients, with a constant under None. The sum is zero.
_Equation = dict[str | None, Fraction]
_FIX = "`simplex solve --steps` shows the tableaux of a problem of any size"


class NoPlaneError(InputError):
    """The problem cannot be drawn, or not on the axes that were asked for."""


def build_plane(problem: Problem, axes: Sequence[str] | None = None) -> Plane:
    """By default the last variables are eliminated, since slacks are written last."""
    names = [variable.name for variable in problem.variables]
    if len(names) < 2:
        raise NoPlaneError("a plot needs two variables, but this problem has only one", _FIX)
    if axes is not None and not len(axes) == len(set(axes) & set(names)) == 2:
        fix = f"name two of: {', '.join(names)}"
        raise NoPlaneError("--axes takes two different variables of the problem", fix)
    items = [(row, row.coefficients) for row in problem.constraints]
    limited: list[tuple[Constraint | Variable, Vector]]
    limited = [*items, *((v, {v.name: ONE}) for v in problem.variables)]
    equations: list[_Equation] = [
        {None: -item.lower, **{name: a for name, a in row.items() if a}}
        for item, row in limited
        if item.lower is not None and item.lower == item.upper
    ]
    solved = _eliminate_variables(
        equations, [n for n in names[::-1] if n not in (axes or ())], len(names)
    )
    free = [name for name in names if name not in solved]
    if len(free) > 2 and axes:
        default = ",".join(build_plane(problem).axes)
        cause = f"{axes[0]} and {axes[1]} do not determine the other variables"
        raise NoPlaneError(cause, f"choose others, such as --axes {default}")
    if len(free) > 2:
        cause = f"a plot has two dimensions, but this problem has {len(names)} variables"
        left = f", and its equations leave {len(free)} of them free" if solved else ""
        raise NoPlaneError(cause + left, _FIX)

    # x goes across and y up, whichever the file happens to name first.
    x, y = axes or (sorted(free) if free in (["y", "x"], ["x2", "x1"]) else free)
    variables = {x: Affine(ONE, ZERO, ZERO), y: Affine(ZERO, ONE, ZERO)}
    for name, equation in solved.items():
        variables[name] = Affine(*(-equation.get(key, ZERO) for key in (x, y, None)))
    boundaries = [
        b
        for item, row in limited
        for b in _list_boundaries(item, _express_in_plane(row, variables))
    ]
    objective = _express_in_plane(problem.objective, variables).subtract(-problem.constant)
    return Plane((x, y), variables, boundaries, objective)


def _eliminate_variables(
    equations: list[_Equation], order: list[str], n: int
) -> dict[str, _Equation]:
    """Gauss-Jordan, until two of the n variables are left. Spare equations are drawn as lines."""
    solved: dict[str, _Equation] = {}
    for name in order:
        row = next((equation for equation in equations if equation.get(name)), None)
        if row is None or len(solved) == n - 2:
            continue
        equations.remove(row)
        unit = {key: a / row[name] for key, a in row.items() if a}
        for other in (*equations, *solved.values()):
            factor = other.get(name, ZERO)
            for key, a in unit.items() if factor else ():
                other[key] = other.get(key, ZERO) - factor * a
        solved[name] = unit
    return solved


def _express_in_plane(row: Vector, variables: Mapping[str, Affine]) -> Affine:
    return Affine(*(sum((a * variables[n][k] for n, a in row.items()), ZERO) for k in range(3)))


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
    return (b for b in found if not b.excess.is_constant or any(half.c > 0 for half in b.halves))
