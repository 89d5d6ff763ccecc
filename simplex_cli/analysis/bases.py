"""Every basis of the standard form, and from those the vertices and the whole optimal set.

A free variable is split in two, which adds basic solutions that are not vertices, and the ray
x_pos + x_neg that moves nothing. So vertices and rays are read only off the bases that hold one
half of each free variable, and there the rows of those halves set no limit. If a free variable's
column depends on those of the others, the region holds a whole line, and has no vertex.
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
    independent = _find_independent_pairs(form)
    dependent = [j for j in form.free_pairs if j not in independent]

    bases: list[Basis] = []
    corners: set[_Key] = set()
    rays: dict[_Key, Vector] = {}
    lines: list[Vector] = []
    for tableau in _visit_bases(price_out(first, form.objective)):
        bases.append(basis := _read_basis(tableau, solution))
        if basis.feasible and all(set(pair) & set(tableau.basis) for pair in independent.items()):
            corners.add(tuple(basis.point.values()))
            if basis.optimal:
                rays |= {tuple(ray.values()): ray for ray in _find_optimal_rays(form, tableau)}
                lines = lines or [_find_direction(form, tableau, j) for j in dependent]

    vertices = _group_by_corner(bases, corners)
    best = tuple(vertex.point for vertex in vertices if bases[vertex.bases[0]].optimal)
    require(bool(best) == (solution.status == "optimal"), "no basis reaches the optimum")
    optimal_set = OptimalSet(best, tuple(rays.values()), tuple(lines)) if best else None
    vertices = () if dependent else vertices
    for number, vertex in enumerate(vertices):
        for position in vertex.bases:
            bases[position] = bases[position]._replace(vertex=number)
    singular = candidates - len(bases)
    return Bases(solution, len(solved), tuple(bases), singular, vertices, optimal_set)


def _group_by_corner(bases: Sequence[Basis], corners: set[_Key]) -> tuple[Vertex, ...]:
    sharing: dict[_Key, list[int]] = {}
    for position, basis in enumerate(bases):
        if basis.feasible and (key := tuple(basis.point.values())) in corners:
            sharing.setdefault(key, []).append(position)
    return tuple(Vertex(bases[at[0]].point, tuple(at)) for at in sharing.values())


def _count_candidates(columns: int, rank: int) -> int:
    candidates, most = comb(columns, rank), min(MOST_CANDIDATES, _MOST_CELLS // max(columns, 1))
    if candidates > most:
        count = f"{format_integer(candidates)} candidate bases ({rank} columns out of {columns})"
        cause = f"there are {count}, and at most {most} are listed"
        raise InputError(cause, "`simplex solve --steps` shows the bases on the way to the verdict")
    return candidates


def _find_independent_pairs(form: StandardForm) -> dict[int, int]:
    """Returns the two halves of each free variable whose column is independent of earlier ones."""
    pairs = form.free_pairs
    rows = ({j: a for j, a in row.coefficients.items() if j in pairs} for row in form.equations)
    return {j: pairs[j] for j in reduce_system(build_row(row, ZERO) for row in rows) or ()}


def _visit_bases(tableau: Tableau) -> Iterator[Tableau]:
    """Pivots from each basis to the next, which in this order is seldom far away."""
    for columns in combinations(range(len(tableau.columns)), len(tableau.rows)):
        if moved := _pivot_to(tableau, columns):
            yield (tableau := moved)


def _pivot_to(tableau: Tableau, columns: Sequence[int]) -> Tableau | None:
    """Returns None if the columns are dependent: one is zero outside the rows of the others."""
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


def _find_optimal_rays(form: StandardForm, tableau: Tableau) -> Iterator[Vector]:
    """An edge is an optimal ray if it has d_j = 0, and only free variables fall along it."""
    halves = form.free_columns
    limiting = [row for j, row in zip(tableau.basis, tableau.rows, strict=True) if j not in halves]
    for j in tableau.list_nonbasic():
        level = j not in halves and j not in tableau.cost.entries
        if level and all(row.entries.get(j, 0) <= 0 for row in limiting):
            yield _find_direction(form, tableau, j)


def _find_direction(form: StandardForm, tableau: Tableau, column: int) -> Vector:
    """Scales the edge to the smallest whole numbers, so that equal directions compare equal."""
    return scale_to_integers(restore_direction(form, find_edge(tableau, column)))
