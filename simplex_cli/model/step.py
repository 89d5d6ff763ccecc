"""A snapshot in plain names and fractions: the form in which scripts see it."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from simplex_cli.model.trace import PrimalPivot, Snapshot, Trace


@dataclass(frozen=True)
class Step:
    """One tableau, and the pivot made on it. The last of a phase has no pivot."""

    number: int
    phase: int
    columns: tuple[str, ...]
    artificial: tuple[str, ...]
    basis: tuple[str, ...]
    rows: tuple[tuple[Fraction, ...], ...]
    rhs: tuple[Fraction, ...]
    # The value of this phase's objective, and its c_j - z_j.
    objective: Fraction
    reduced_costs: tuple[Fraction, ...]
    # By row, for a primal pivot; None where the row sets no limit.
    ratios: tuple[Fraction | None, ...] | None
    kind: str | None
    entering: str | None
    leaving: str | None


def steps_of(trace: Trace) -> Iterator[Step]:
    return (_step(event) for event in trace.replay() if isinstance(event, Snapshot))


def _step(snapshot: Snapshot) -> Step:
    tableau, move, pivot = snapshot.tableau, snapshot.move, snapshot.pivot
    rows = range(len(tableau.rows))
    sign = snapshot.phase.objective.sign
    return Step(
        number=snapshot.number,
        phase=snapshot.phase.number,
        columns=tableau.columns,
        artificial=tuple(tableau.columns[j] for j in sorted(tableau.artificial)),
        basis=tuple(map(tableau.basic_name, rows)),
        rows=tuple(tuple(tableau.cells(i)) for i in rows),
        rhs=tuple(row.value for row in tableau.rows),
        objective=snapshot.objective_value,
        reduced_costs=tuple(sign * d for d in tableau.cost.spread(len(tableau.columns))),
        ratios=tuple(map(move.test.ratios.get, rows)) if isinstance(move, PrimalPivot) else None,
        kind=pivot.kind if pivot else None,
        entering=pivot.entering if pivot else None,
        leaving=pivot.leaving if pivot else None,
    )
