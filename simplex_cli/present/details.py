"""What `--explain full` adds to a step: its point, the other candidates, and the arithmetic."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from simplex_cli.document.inline import Formula, Inline, Sum, Symbol, formula
from simplex_cli.model.moves import DualPivot, Entering, Move, PrimalPivot, Stop
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.tableau import Tableau
from simplex_cli.present.cost_row import format_objective, read_cost
from simplex_cli.present.formulas import equate, format_point
from simplex_cli.present.narration import StepContext, format_score
from simplex_cli.present.translator import join
from simplex_cli.present.views.dictionary import solve_row

# These views pivot by adding multiples of one row to the others.
_BY_ROW_OPERATIONS = ("tableau", "cj-zj")


def detail_phase(step: StepContext) -> Iterator[Inline]:
    """Name the rows, and show how the objective's row became zero under the basic columns."""
    snapshot, costs, own, tr = step.snapshot, step.costs, _name_cost_row(step), step.tr
    if step.notation.view not in _BY_ROW_OPERATIONS or not step.tableau.rows:
        return
    yield tr("full.rows", first=_name_row(0), second=_name_row(1), own=own, row=costs.label)
    times = costs.sign * snapshot.phase.objective.sign
    multiples = [(read_cost(snapshot, j), i) for i, j in enumerate(step.tableau.basis)]
    if multiples := [(_scale(times, cost), i) for cost, i in multiples if cost]:
        yield tr("full.priced-out", operation=_subtract_rows(own, multiples))


def detail_step(step: StepContext) -> Iterator[Inline]:
    move, solution = step.snapshot.move, step.tableau.read_solution()
    point = format_point({x: solution.get(j, ZERO) for j, x in enumerate(step.tableau.columns)})
    yield step.tr("full.solution", point=point, value=format_objective(step.snapshot))
    if isinstance(move, PrimalPivot):
        yield from _explain_other_columns(move.entering, step)
        yield from _explain_other_rows(move, step)
    elif isinstance(move, DualPivot):
        yield from _explain_dual_others(move, step)
    if not isinstance(move, Stop):
        yield from _explain_arithmetic(move, step)


def _list_others(
    key: str, values: Mapping[int, Inline], step: StepContext, **slots: Inline
) -> Inline:
    """Fill a sentence about the variables that were not chosen. `values` is keyed by column."""
    names, tr = step.tableau.columns, step.tr
    others = [tr("full.at", variable=Symbol(names[j]), value=value) for j, value in values.items()]
    return tr(key, count=len(others), others=tr.list_some(others), **slots)


def _explain_other_columns(entering: Entering, step: StepContext) -> Iterator[Inline]:
    """Columns that tie with the entering one are left out, since the caption names them."""
    rule = entering.rule
    scored = rule in ("greatest", "steepest")
    named = entering.tied[:1] if rule == "bland" else entering.tied
    others = {
        j: format_score(entering.score(j), step.snapshot) if scored else step.costs.read_entry(j)
        for j in entering.candidates
        if j not in named
    }
    if others:
        key = "dantzig" if rule == "lexicographic" else rule
        yield _list_others(f"full.lost.{key}", others, step)
    elif len(entering.candidates) == 1:
        yield step.tr("full.only")


def _explain_other_rows(move: PrimalPivot, step: StepContext) -> Iterator[Inline]:
    tableau, ratios, basis = step.tableau, move.test.ratios, list(enumerate(step.tableau.basis))
    entering = Symbol(tableau.columns[move.column])
    if longer := {j: ratios[i] for i, j in basis if i in ratios and i not in move.test.tied}:
        yield _list_others("full.longer", longer, step, variable=entering)
    sign = -1 if step.notation.view == "dictionary" else 1
    if idle := {j: sign * tableau.rows[i].at(move.column) for i, j in basis if i not in ratios}:
        key = "full.idle.bounded" if tableau.upper else "full.idle"
        yield _list_others(key, idle, step, variable=entering)


def _explain_dual_others(move: DualPivot, step: StepContext) -> Iterator[Inline]:
    tableau, leaving = step.tableau, move.leaving
    if rows := [i for i in leaving.candidates if i not in leaving.tied]:
        key = "full.dual.later" if leaving.rule == "bland" else "full.dual.nearer"
        yield _list_others(key, {tableau.basis[i]: tableau.rows[i].value for i in rows}, step)
    if longer := {j: move.ratios[j] for j in sorted(move.ratios.keys() - move.tied)}:
        entering = Symbol(tableau.columns[move.column])
        yield _list_others("full.dual.longer", longer, step, variable=entering)


def _explain_arithmetic(move: Move, step: StepContext) -> Iterator[Inline]:
    tableau, view, tr = step.tableau, step.notation.view, step.tr
    row, column = move.row, move.column
    name = tableau.columns[column]
    if row is None:
        change = tableau.get_direction(column) * (tableau.get_bound(column) or ZERO)
        yield tr("full.step", variable=Symbol(name), change=change)
        return
    pivot = tableau.rows[row].at(column)
    if view == "dictionary":
        equation = equate(name, _solve_for_entering(tableau, row, column))
        yield tr("full.substitute", leaving=Symbol(tableau.name_basic(row)), equation=equation)
        return
    if view == "condensed":
        yield tr("full.exchange", pivot=pivot, inverse=1 / pivot, negated=-pivot)
    elif view == "revised":
        yield tr("full.eta", pivot=pivot, inverse=1 / pivot, negated=-pivot, number=row + 1)
    else:
        yield from _list_row_operations(row, column, step)
    # When an upper bound is involved, the row operations alone do not give the new values.
    if column in tableau.at_upper or (move.to_upper and step.substituted is None):
        target = (tableau.get_bound(tableau.basis[row]) or ZERO) if move.to_upper else ZERO
        change = (tableau.rows[row].value - target) / pivot
        yield tr("full.step", variable=Symbol(name), change=change)


def _solve_for_entering(tableau: Tableau, row: int, column: int) -> Sum:
    """x_l = b - a x_e - rest, so x_e = (b - rest - x_l) / a."""
    (b, _), *terms = solve_row(tableau.rows[row], tableau).terms
    rest = {name: a for a, name in terms} | {tableau.name_basic(row): -ONE}
    pivot = -rest.pop(tableau.columns[column])
    return Sum(((b / pivot, None), *((rest[x] / pivot, x) for x in tableau.columns if x in rest)))


def _list_row_operations(row: int, column: int, step: StepContext) -> Iterator[Inline]:
    tableau, notation, tr = step.tableau, step.notation, step.tr
    pivot = tableau.rows[row].at(column)
    if pivot != 1:
        scaled = formula(_name_row(row), "<-", Sum(((1 / pivot, _name_row(row).name),)))
        yield tr("full.divide", pivot=pivot, operation=scaled)
    entries: list[tuple[Symbol, Fraction | Sum]] = [
        (_name_row(i), other.at(column)) for i, other in enumerate(tableau.rows) if i != row
    ]
    entries.append((_name_cost_row(step), step.costs.read_entry(column)))
    if operations := [_subtract_rows(name, [(entry, row)]) for name, entry in entries if entry]:
        variable = Symbol(tableau.columns[column])
        yield tr("full.clear", variable=variable, operations=join(operations, "; "))
    sense = step.snapshot.phase.objective.sense
    if notation.view == "tableau" and notation.get_corner_sign(sense) != step.costs.sign:
        yield tr("full.corner")


def _name_row(i: int) -> Symbol:
    return Symbol(f"L{i + 1}")


def _name_cost_row(step: StepContext) -> Symbol:
    is_row_zero = step.notation.objective_row == "top" or step.notation.row_numbers != "none"
    return _name_row(-1 if is_row_zero else len(step.tableau.rows))


def _scale(sign: int, entry: Fraction | Sum) -> Fraction | Sum:
    if isinstance(entry, Sum):
        return entry._replace(terms=tuple((sign * a, name) for a, name in entry.terms))
    return sign * entry


def _subtract_rows(target: Symbol, multiples: list[tuple[Fraction | Sum, int]]) -> Formula:
    """Write an operation such as L1 <- L1 - 3 L2. A multiple that holds M stands in parentheses."""
    parts = formula(target, "<-", target).parts
    for entry, i in multiples:
        negative = (entry.terms[0][0] if isinstance(entry, Sum) else entry) < 0
        size = _scale(-1 if negative else 1, entry)
        if isinstance(size, Fraction):
            term = formula(Sum(((size, _name_row(i).name),)))
        elif len(size.terms) == 1:
            term = formula(size, " ", _name_row(i))
        else:
            term = formula("(", size, ")", " ", _name_row(i))
        parts += ("+" if negative else "-", *term.parts)
    return Formula(parts)
