"""The primal simplex in exact numbers, from any basis. From a right guess it makes no pivot."""

from functools import cache, partial
from typing import Literal, NamedTuple

from flint import fmpq

from simplex_cli.methods.fast.program import NIL, Program, Sparse
from simplex_cli.methods.fast.vertex import Basis, Vertex
from simplex_cli.model.trace import Pivot, PivotKind, on_pivot

# After so many pivots that do not move the point, Bland's rule is used until one does.
_MOST_STALLED = 50


class Ending(NamedTuple):
    status: Literal["optimal", "unbounded", "infeasible", "limit", "moved"]
    vertex: Vertex
    # An optimum's reduced costs and prices, a ray's direction, or a contradiction's weights.
    proof: Sparse


def mend(
    program: Program,
    basis: Basis,
    pivots: list[Pivot],
    max_pivots: int,
    known: Sparse | None = None,
) -> Ending:
    """Adds its pivots to the list. Assumes that no limits cross.

    Phase 1 moves one variable at a time towards the limit that it breaks, while those within their
    limits stay so. If no variable can help, the prices of that aim are a contradiction.

    If a point is `known`, the run has "moved" and stops as soon as it is at another feasible one.
    """
    suspect, stalled, watcher = basis.suspect, 0, on_pivot.get()
    measure = cache(partial(_measure_column, program))
    while True:
        vertex = Vertex(program, basis)
        outside = vertex.find_violations()
        if known is not None and not outside and vertex.values != known:
            return Ending("moved", vertex, {})
        target = suspect if suspect in outside else min(outside, default=None)
        aim = program.costs if target is None else {target: fmpq(outside[target])}
        reduced = vertex.price(aim)
        improving = sorted(k for k, d in reduced.items() if vertex.can_move(k, d > 0))
        if not improving:
            if target is None:
                return Ending("optimal", vertex, reduced)
            return Ending("infeasible", vertex, reduced | {target: -aim[target]})

        if stalled >= _MOST_STALLED:
            entering = improving[0]
        else:
            gains = {k: abs(reduced[k]) / measure(k) for k in improving}
            entering = (
                basis.suspect if basis.suspect in gains else max(gains, key=gains.__getitem__)
            )
        edge = vertex.extend({entering: fmpq(1 if reduced[entering] > 0 else -1)})
        limit = _run_ratio_test(vertex, edge, outside, target)
        if limit is None:
            return Ending("unbounded", vertex, edge)
        if len(pivots) >= max_pivots:
            return Ending("limit", vertex, {})

        step, leaving, to_upper = limit
        at_upper = vertex.at_upper | {leaving} if to_upper else vertex.at_upper - {leaving}
        basis = Basis((vertex.basic | {entering}) - {leaving}, at_upper)
        stalled = 0 if step else stalled + 1
        kind: PivotKind = "flip" if entering == leaving else "primal"
        names = program.name_variable(entering), program.name_variable(leaving)
        pivots.append(Pivot(len(pivots), kind, 1 if outside else 2, *names, degenerate=not step))
        if watcher:
            watcher()


def _measure_column(program: Program, k: int) -> fmpq:
    """Gains are compared per unit of a column's largest entry, so that its scale does not count."""
    column = {} if k in program.rows else program.columns[k]
    return max((fmpq(abs(a), program.scales[i]) for i, a in column.items()), default=fmpq(1))


def _run_ratio_test(
    vertex: Vertex, edge: Sparse, outside: dict[int, int], target: int | None
) -> tuple[fmpq, int, bool] | None:
    """The least step to a limit, the first variable that has it, and whether that is an upper one.

    The target stops at the limit that it breaks. Any other variable that breaks one may pass it.
    """
    stops = []
    for k, rate in edge.items():
        is_upper = (rate > 0) != (k == target)
        limit = vertex.program.limits[k][is_upper]
        if limit is not None and outside.get(k, 0) * rate >= 0:
            stops.append(((limit - vertex.values.get(k, NIL)) / rate, k, is_upper))
    return min(stops, default=None)
