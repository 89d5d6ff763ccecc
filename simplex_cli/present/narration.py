"""The sentences under a tableau: why this pivot, or why none."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.inline import Inline, Marked, Sum, Symbol, formula
from simplex_cli.layout.sequence import ShownStep
from simplex_cli.layout.substitution import add_prime
from simplex_cli.model.moves import (
    DualPivot,
    Entering,
    ForcedPivot,
    Leaving,
    PrimalPivot,
    Score,
    Stop,
)
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Snapshot, Trace
from simplex_cli.present.cost_row import CostRow, add_m, build_cost_row, name_objective
from simplex_cli.present.formulas import equate, sum_terms
from simplex_cli.present.translator import Translator, join


class StepContext(NamedTuple):
    trace: Trace
    notation: Notation
    tr: Translator

    def caption(self, shown: ShownStep) -> Inline:
        if self.notation.explain == "none":
            return ""
        return explain_move(build_cost_row(shown.snapshot, self.notation), shown.turned, self.tr)


def explain_move(costs: CostRow, turned: int | None, tr: Translator) -> Inline:
    """`turned` is a column that the layout goes on to substitute."""
    snapshot = costs.snapshot
    tableau, move, sentences = snapshot.tableau, snapshot.move, []
    if cycle := snapshot.cycle:
        sentences.append(tr("repeats", start=cycle.start, count=cycle.length))
        if move != Stop("cycling"):
            sentences.append(tr("switches"))
    if isinstance(move, PrimalPivot):
        sentences += [
            *_explain_entering(move.entering, costs, tr),
            *_explain_leaving(move, tableau, tr),
        ]
    elif isinstance(move, DualPivot):
        sentences += [
            *_explain_dual_leaving(move.leaving, tableau, tr),
            *_explain_dual_entering(move, costs, tr),
        ]
    elif isinstance(move, ForcedPivot):
        sentences += _explain_forced(move, tableau, tr)
    else:
        sentences += _explain_stop(move, costs, tr)
    if turned is not None:
        sentences.append(_explain_substitution(tableau, turned, tr))
    return join(sentences)


def _explain_substitution(tableau: Tableau, column: int, tr: Translator) -> Inline:
    name = tableau.columns[column]
    other = name.rstrip("_")[:-1] if "'" in name[-2:] else add_prime(name, tableau)
    complement = sum_terms((tableau.bound(column) or ZERO, None), (-ONE, other))
    return tr("substitutes", equation=equate(name, complement))


def list_violations(tableau: Tableau, tr: Translator) -> Inline:
    """s1 = -3 < 0, for each basic variable that is outside its bounds."""
    return tr.list_some([_format_violation(tableau, i) for i in sorted(tableau.find_violations())])


def _format_violation(tableau: Tableau, i: int) -> Inline:
    name, value = Symbol(tableau.name_basic(i)), tableau.rows[i].value
    if value < 0:
        return formula(name, "=", value, "<", ZERO)
    return formula(name, "=", value, ">", tableau.bound(tableau.basis[i]) or ZERO)


def mark_entering(tableau: Tableau, column: int) -> Inline:
    return Marked("entering", Symbol(tableau.columns[column]))


def mark_leaving(tableau: Tableau, row: int) -> Inline:
    return Marked("leaving", Symbol(tableau.name_basic(row)))


def _name_basics(tableau: Tableau, rows: Iterable[int], but: int | None = None) -> list[Inline]:
    return [Symbol(tableau.name_basic(i)) for i in rows if i != but]


def _explain_ties(tableau: Tableau, tied: Iterable[int], tr: Translator) -> Iterator[Inline]:
    _, *others = tied
    if others:
        yield tr("enters.tied", others=tr.list_some([Symbol(tableau.columns[j]) for j in others]))


def _explain_entering(entering: Entering, costs: CostRow, tr: Translator) -> Iterator[Inline]:
    snapshot, column, score = costs.snapshot, entering.column, entering.score(entering.column)
    tableau = snapshot.tableau
    by_m = bool(tableau.cost_m and column in tableau.cost_m.entries)
    key = "dantzig" if entering.rule == "lexicographic" else entering.rule
    if score is None:
        key = "unlimited"
    elif key != "greatest" and by_m:
        key += ".m"
    elif key in ("dantzig", "bland") and tableau.at_upper:
        key += ".bounded"
    m = snapshot.phase.objective_m
    yield tr(
        f"enters.{key}",
        variable=mark_entering(tableau, column),
        entry=costs.entry(column),
        row=costs.label,
        improving=costs.improving(tr),
        worsening=costs.worsening(tr),
        objective=name_objective(snapshot.phase.objective),
        score=format_score(score, snapshot),
        M=Symbol(m.name if m else ""),
    )
    # Bland's rule rates all columns alike, so it has no ties to speak of.
    if entering.rule != "bland":
        yield from _explain_ties(tableau, entering.tied, tr)
    if column in tableau.at_upper:
        yield tr("enters.falling")
    yield from _explain_barred(costs, tr)


def format_score(score: Score, snapshot: Snapshot) -> Fraction | Sum:
    *multiple, rest = score or (ZERO,)
    return add_m(rest, multiple[0] if multiple else None, snapshot)


def _explain_barred(costs: CostRow, tr: Translator) -> Iterator[Inline]:
    """Why a column that looks as if it would improve is passed over."""
    tableau = costs.snapshot.tableau
    rows = [row for row in (tableau.cost_m, tableau.cost) if row]
    tempting = {
        j
        for j in tableau.find_barred()
        if [tableau.get_direction(j) * row.entries.get(j, 0) for row in rows] < [0] * len(rows)
    }
    if tempting & tableau.artificial:
        yield tr("enters.barred")
    if tempting - tableau.artificial:
        yield tr("enters.fixed")


def _explain_leaving(move: PrimalPivot, tableau: Tableau, tr: Translator) -> Iterator[Inline]:
    step = move.test.step or ZERO
    if move.row is None:
        key = "flips.down" if move.column in tableau.at_upper else "flips.up"
        yield tr(key, variable=mark_entering(tableau, move.column), ratio=step)
        return
    variable = mark_leaving(tableau, move.row)
    if others := _name_basics(tableau, move.test.tied, but=move.row):
        key = f"leaves.{move.tie_break}"
        yield tr(key, variable=variable, ratio=step, others=tr.list_some(others))
    else:
        yield tr("leaves", variable=variable, ratio=step)
    if move.to_upper:
        yield tr("leaves.upper")
    if step == 0:
        yield tr("stalls")


def _explain_dual_leaving(leaving: Leaving, tableau: Tableau, tr: Translator) -> Iterator[Inline]:
    key = "dual.leaves.bland" if leaving.rule == "bland" else "dual.leaves"
    yield tr(
        key + ".bounded" * bool(tableau.upper),
        variable=mark_leaving(tableau, leaving.row),
        value=tableau.rows[leaving.row].value,
        outside=_format_violation(tableau, leaving.row),
    )
    if others := _name_basics(tableau, leaving.tied, but=leaving.row):
        yield tr("enters.tied", others=tr.list_some(others))


def _explain_dual_entering(move: DualPivot, costs: CostRow, tr: Translator) -> Iterator[Inline]:
    tableau, ratio = costs.snapshot.tableau, move.ratios[move.column]
    key = "dual.enters.bounded" if tableau.upper else "dual.enters"
    yield tr(key, variable=mark_entering(tableau, move.column), ratio=ratio, row=costs.label)
    yield from _explain_ties(tableau, move.tied, tr)
    if ratio == 0:
        yield tr("dual.stalls")


def _explain_forced(move: ForcedPivot, tableau: Tableau, tr: Translator) -> Iterator[Inline]:
    entering, test = mark_entering(tableau, move.column), move.test
    if move.row is None:
        yield tr("forced.flip", entering=entering)
    else:
        yield tr(f"forced.{move.cause}", entering=entering, leaving=mark_leaving(tableau, move.row))
    if move.to_upper:
        yield tr("leaves.upper")
    if test is None:
        return
    if move.row not in test.tied if move.row is not None else test.own != test.step:
        yield tr("forced.off-test")


def _explain_stop(stop: Stop, costs: CostRow, tr: Translator) -> Iterator[Inline]:
    snapshot = costs.snapshot
    tableau, phase = snapshot.tableau, snapshot.phase
    bounded = ".bounded" * bool(tableau.upper)
    name, value = phase.objective.name, snapshot.objective_value
    signs = {"row": costs.label, "improving": costs.improving(tr)}
    if stop.entering:
        yield from _explain_entering(stop.entering, costs, tr)
        yield tr(f"stop.unbounded{bounded}")
    elif stop.leaving:
        yield from _explain_dual_leaving(stop.leaving, tableau, tr)
        yield tr(f"stop.no-entering{bounded}")
    elif stop.reason == "lost":
        yield tr("stop.lost", outside=list_violations(tableau, tr))
    elif stop.reason == "feasible":
        yield tr(f"stop.feasible.{phase.kind}", value=equate(name, value))
    elif stop.reason == "infeasible" and phase.objective_m:
        left = [i for i, j in enumerate(tableau.basis) if j in tableau.artificial]
        positive = [equate(tableau.name_basic(i), v) for i in left if (v := tableau.rows[i].value)]
        yield tr(
            "stop.infeasible.m", M=Symbol(phase.objective_m.name), values=tr.list_some(positive)
        )
    elif stop.reason == "infeasible":
        missed = formula(Symbol(name), "=", value, ">" if value > 0 else "<", ZERO)
        yield tr(f"stop.infeasible.{phase.objective.sense}", objective=Symbol(name), value=missed)
    elif stop.reason == "optimal":
        key = "stop.optimal.bounded" if tableau.at_upper else "stop.optimal"
        yield tr(key, worsening=costs.worsening(tr), **signs)
        yield from _explain_barred(costs, tr)
    else:
        yield tr(f"stop.{stop.reason}")
