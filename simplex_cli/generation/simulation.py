"""How a draft's run goes: as the engine traces it, or as a much quicker rehearsal foresees it.

The rehearsal only steers the search. What is handed out has always been traced.
"""

from collections.abc import Iterable, Sequence
from math import gcd
from typing import NamedTuple

from simplex_cli.generation.drafting import ProblemDraft
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.request import MAX_NUMERATOR
from simplex_cli.model.solution import Solution
from simplex_cli.model.trace import Snapshot


class RunSummary(NamedTuple):
    # As a request names it; or "muddled", for a run that shows two things at once or none.
    verdict: str
    pivots: int
    # The tableaux with a cell that is too hard to do by hand.
    hard_tableaux: int
    # The pivots that do not move the point.
    stalls: int


def summarise_solution(solution: Solution, max_denominator: int) -> RunSummary:
    untidy = 0
    for event in solution.trace.replay():
        if isinstance(event, Snapshot):
            tableau = event.tableau
            rows = [*tableau.rows, tableau.cost, *filter(None, [tableau.cost_m])]
            untidy += not all(
                _are_easy([row.rhs, *row.entries.values()], row.denominator, max_denominator)
                for row in rows
            )
    verdict = solution.status
    if verdict == "optimal":
        verdict = _classify_optimum(not solution.unique, solution.degenerate)
    stalls = sum(pivot.degenerate for pivot in solution.pivots)
    return RunSummary(verdict, len(solution.pivots), untidy, stalls)


def can_simulate(procedure: Procedure) -> bool:
    """A draft has no upper bounds, so `bounded` is the same as two phases."""
    return (
        procedure.rule in ("dantzig", "lexicographic", "bland")
        and procedure.method in ("two-phase", "bounded")
        and procedure.artificials == "needed"
    )


def simulate(draft: ProblemDraft, procedure: Procedure, max_denominator: int) -> RunSummary:
    """Two phases on the nonbasic columns alone, over one common denominator."""
    n, m = len(draft.costs), len(draft.rows)
    short = [i for i in range(m) if draft.signs[i] < 0]
    # Variables are numbered as the engine's columns: x, then slacks, then artificials.
    nonbasic = [*range(n), *(n + i for i in short)]
    basis = [n + i + m * (i in short) for i in range(m)]
    table = [[*draft.rows[i], *[-(i == k) for k in short], draft.limits[i]] for i in range(m)]
    way = -1 if draft.sense == "max" else 1
    table.append([way * c for c in draft.costs] + [0] * (len(short) + 1))
    if short:
        table.append([-sum(column) for column in zip(*(table[i] for i in short), strict=True)])

    denominator, pivots, untidy, stalls = 1, 0, 0, 0
    while pivots <= procedure.max_pivots:
        cost, phase_one = table[-1], len(table) > m + 1
        cells = [cell for row in (*table[:m], cost) for cell in row]
        untidy += not _are_easy(cells, denominator, max_denominator)
        improving = [(d, j, s) for s, j in enumerate(nonbasic) if (d := cost[s]) < 0]
        if not improving:
            if not phase_one:
                degenerate = not all(row[-1] for row in table[:m])
                verdict = _classify_optimum(0 in cost[:-1], degenerate)
                return RunSummary(verdict, pivots, untidy, stalls)
            if cost[-1] or max(basis) >= n + m:
                return RunSummary("infeasible" if cost[-1] else "muddled", pivots, untidy, stalls)
            table.pop()
            continue
        s = (min(improving, key=lambda c: c[1]) if procedure.rule == "bland" else min(improving))[2]
        r = _find_leaving_row(table[:m], s)
        if r is None:
            return RunSummary("unbounded", pivots, untidy, stalls)
        pivots, stalls = pivots + 1, stalls + (not table[r][-1])
        denominator = _exchange(table, r, s, denominator)
        basis[r], nonbasic[s] = nonbasic[s], basis[r]
        if nonbasic[s] >= n + m:
            for line in (*table, nonbasic):
                del line[s]
    return RunSummary("muddled", pivots, untidy, stalls)


def _find_leaving_row(rows: Sequence[list[int]], s: int) -> int | None:
    best = None
    for i, row in enumerate(rows):
        if row[s] > 0 and (best is None or row[-1] * rows[best][s] < rows[best][-1] * row[s]):
            best = i
    return best


def _exchange(table: list[list[int]], r: int, s: int, denominator: int) -> int:
    """a_ij <- (a_ij a_rs - a_is a_rj) / d, which is exact. The pivot is the new denominator."""
    own = table[r]
    pivot = own[s]
    for i, row in enumerate(table):
        if i != r:
            factor = row[s]
            table[i] = [
                (a * pivot - factor * b) // denominator for a, b in zip(row, own, strict=True)
            ]
            table[i][s] = -factor
    own[s] = denominator
    return pivot


def _classify_optimum(alternative: bool, degenerate: bool) -> str:
    if alternative:
        return "muddled" if degenerate else "alternative"
    return "degenerate" if degenerate else "optimal"


def _are_easy(numerators: Iterable[int], denominator: int, max_denominator: int) -> bool:
    for numerator in set(numerators):
        common = gcd(numerator, denominator)
        if denominator > max_denominator * common or abs(numerator) > MAX_NUMERATOR * common:
            return False
    return True
