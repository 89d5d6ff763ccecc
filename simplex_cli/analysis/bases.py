"""Every basis of the standard form, and from those the vertices and the whole optimal set.

A free variable is split in two, which adds basic solutions that are no vertices, and the ray
x_pos + x_neg that moves nothing. So vertices and rays are read only off the bases that hold one
half of every free variable, and there the rows of those halves set no limit.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from math import comb

from simplex_cli.engine.basis import reduce_system
from simplex_cli.engine.entering import list_improving
from simplex_cli.engine.pivot import pivot, price_out
from simplex_cli.engine.primal import find_edge
from simplex_cli.engine.rewrites import restore_direction, restore_point
from simplex_cli.engine.rows import build_row
from simplex_cli.model.bases import Bases, Basis, OptimalSet, Vertex
from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import ZERO, Vector, scale_to_integers
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.text import format_integer
from simplex_cli.verify.certificates import require

MOST_CANDIDATES = 10_000
# Each candidate costs a pass over the columns, so a wide form is allowed fewer.
_MOST_CELLS = 250_000

_Key = tuple[Fraction, ...]


def enumerate_bases(solution: Solution) -> Bases:
    """Assumes a verdict, reached on a form that has a row for each upper bound."""
    form = solution.trace.form
    solved = reduce_system(build_row(row.coefficients, row.rhs) for row in form.equations)
    if solved is None:
        return Bases(solution, None)
    candidates = _count_candidates(len(form.columns), len(solved))
    first = Tableau(form.columns, tuple(solved), tuple(solved.values()), Row({}, 0, 1))
    held, loose = _classify_free_variables(form)
    halves = {j for pair in (*held, *loose) for j in pair}

    bases: list[Basis] = []
    sharing: dict[_Key, list[int]] = {}
    corners: dict[_Key, Basis] = {}
    rays: dict[_Key, Vector] = {}
    lines: list[Vector] = []
    for tableau in _visit_bases(price_out(first, form.objective)):
        bases.append(basis := _read_basis(tableau, solution))
        if not basis.feasible:
            continue
        key = tuple(basis.point.values())
        sharing.setdefault(key, []).append(len(bases) - 1)
        if all(j in tableau.basis or k in tableau.basis for j, k in held):
            corners[key] = basis
            if basis.optimal:
                rays |= {
                    tuple(ray.values()): ray for ray in _find_optimal_rays(form, tableau, halves)
                }
                lines = lines or [_find_direction(form, tableau, j) for j, _ in loose]

    # A region that holds a line has no vertex.
    vertices = [Vertex(corners[k].point, tuple(at)) for k, at in sharing.items() if k in corners]
    vertices = [] if loose else vertices
    for number, vertex in enumerate(vertices):
        for position in vertex.bases:
            bases[position] = bases[position]._replace(vertex=number)
    best = tuple(corners[k].point for k in sharing if k in corners and corners[k].optimal)
    require(bool(best) == (solution.status == "optimal"), "no basis reaches the optimum")
    optimal_set = OptimalSet(best, tuple(rays.values()), tuple(lines)) if best else None
    singular = candidates - len(bases)
    return Bases(solution, len(solved), tuple(bases), singular, tuple(vertices), optimal_set)


def _count_candidates(columns: int, rank: int) -> int:
    candidates, most = comb(columns, rank), min(MOST_CANDIDATES, _MOST_CELLS // max(columns, 1))
    if candidates > most:
        cause = (
            f"there are {format_integer(candidates)} candidate bases ({rank} columns out of {columns}), "
            f"and at most {most} are listed"
        )
        raise InputError(cause, "`simplex solve --steps` shows the bases on the way to the verdict")
    return candidates


def _classify_free_variables(
    form: StandardForm,
) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
    """The halves of those with independent columns; and of the rest, which each give a line."""
    pairs = {s.parts[0][0]: s.parts[1][0] for s in form.substitutions if s.kind == "split"}
    independent = reduce_system(
        build_row({j: a for j, a in row.coefficients.items() if j in pairs}, ZERO)
        for row in form.equations
    )
    held = [pair for pair in pairs.items() if pair[0] in (independent or ())]
    return held, [pair for pair in pairs.items() if pair not in held]


def _visit_bases(tableau: Tableau) -> Iterator[Tableau]:
    """Each from the one before, which in this order is seldom more than a pivot or two away."""
    for columns in combinations(range(len(tableau.columns)), len(tableau.rows)):
        if moved := _pivot_to(tableau, columns):
            yield (tableau := moved)


def _pivot_to(tableau: Tableau, columns: Sequence[int]) -> Tableau | None:
    """None if they are singular: one is zero outside the rows of the others."""
    wanted = set(columns)
    for column in wanted.difference(tableau.basis):
        rows = enumerate(zip(tableau.basis, tableau.rows, strict=True))
        row = next((i for i, (j, r) in rows if j not in wanted and column in r.entries), None)
        if row is None:
            return None
        tableau = pivot(tableau, row, column)
    return tableau


def _read_basis(tableau: Tableau, solution: Solution) -> Basis:
    form, values = solution.trace.form, tableau.read_solution()
    objective = -form.objective.sign * tableau.cost.value
    return Basis(
        {form.columns[j]: values[j] for j in sorted(values)},
        restore_point(form, values),
        objective,
        dual_feasible=not list_improving(tableau),
        optimal=objective == solution.objective and not tableau.find_violations(),
    )


def _find_optimal_rays(form: StandardForm, tableau: Tableau, halves: set[int]) -> Iterator[Vector]:
    """The edges with d_j = 0 on which only free variables fall."""
    limiting = [row for j, row in zip(tableau.basis, tableau.rows, strict=True) if j not in halves]
    for j in tableau.list_nonbasic():
        level = j not in halves and j not in tableau.cost.entries
        if level and all(row.entries.get(j, 0) <= 0 for row in limiting):
            yield _find_direction(form, tableau, j)


def _find_direction(form: StandardForm, tableau: Tableau, column: int) -> Vector:
    """In the smallest whole numbers, so that one direction has one spelling."""
    return scale_to_integers(restore_direction(form, find_edge(tableau, column)))
