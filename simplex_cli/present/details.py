"""What `--explain full` adds to a step: its point, the candidates that lost, and the arithmetic."""

from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.document.inline import Formula, Inline, Sum, Symbol, formula
from simplex_cli.layout.sequence import ShownStep
from simplex_cli.model.moves import DualPivot, Entering, Move, PrimalPivot, Stop
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.tableau import Tableau
from simplex_cli.present.cost_row import CostRow, build_cost_row, format_objective, read_cost
from simplex_cli.present.formulas import equate, format_point
from simplex_cli.present.narration import StepContext, format_score
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.views.dictionary import solve_row

# The views whose rows are added to one another as they stand.
_BY_ROW_OPERATIONS = ("tableau", "cj-zj")


def detail_phase(shown: ShownStep, scene: StepContext) -> Iterator[Inline]:
    """The rows' names, and how the objective's row came to be zero under the basic columns."""
    snapshot, tr = shown.snapshot, scene.tr
    if scene.notation.view not in _BY_ROW_OPERATIONS or not snapshot.tableau.rows:
        return
    costs, own = build_cost_row(snapshot, scene.notation), _name_cost_row(shown, scene)
    yield tr("full.rows", first=_name_row(0), second=_name_row(1), own=own, row=costs.label)
    times = costs.sign * snapshot.phase.objective.sign
    multiples = [(read_cost(snapshot, j), i) for i, j in enumerate(snapshot.tableau.basis)]
    if multiples := [(_scale(times, cost), i) for cost, i in multiples if cost]:
        yield tr("full.priced-out", operation=_format_subtraction(own, multiples))


def detail_step(shown: ShownStep, scene: StepContext) -> list[Inline]:
    snapshot, tr = shown.snapshot, scene.tr
    tableau, move = snapshot.tableau, snapshot.move
    costs, solution = build_cost_row(snapshot, scene.notation), tableau.read_solution()
    values = format_point({name: solution.get(j, ZERO) for j, name in enumerate(tableau.columns)})
    items = [tr("full.solution", point=values, value=format_objective(snapshot))]
    if isinstance(move, PrimalPivot):
        items += [
            *_explain_other_columns(move.entering, costs, tr),
            *_explain_other_rows(move, tableau, scene),
        ]
    elif isinstance(move, DualPivot):
        items += _explain_dual_others(move, tableau, tr)
    if not isinstance(move, Stop):
        items += _explain_arithmetic(shown, move, costs, scene)
    return items


def _format_candidate(name: str, value: Inline, tr: Translator) -> Inline:
    return tr("full.at", variable=Symbol(name), value=value)


def _explain_other_columns(entering: Entering, costs: CostRow, tr: Translator) -> Iterator[Inline]:
    """Those that tie are named with the pick."""
    snapshot, rule = costs.snapshot, entering.rule
    scored = rule in ("greatest", "steepest")
    passed = entering.tied[:1] if rule == "bland" else entering.tied
    lost = [
        _format_candidate(
            snapshot.tableau.columns[j],
            format_score(entering.score(j), snapshot) if scored else costs.entry(j),
            tr,
        )
        for j in entering.candidates
        if j not in passed
    ]
    if lost:
        key = "dantzig" if rule == "lexicographic" else rule
        yield tr(f"full.lost.{key}", count=len(lost), others=tr.list_some(lost))
    elif len(entering.candidates) == 1:
        yield tr("full.only")


def _explain_other_rows(
    move: PrimalPivot, tableau: Tableau, scene: StepContext
) -> Iterator[Inline]:
    test, tr = move.test, scene.tr
    entering = Symbol(tableau.columns[move.column])
    names = list(enumerate(map(tableau.name_basic, range(len(tableau.rows)))))
    ratios = test.ratios
    if longer := [
        _format_candidate(x, ratios[i], tr) for i, x in names if i in ratios and i not in test.tied
    ]:
        yield tr("full.longer", count=len(longer), others=tr.list_some(longer), variable=entering)
    sign = -1 if scene.notation.view == "dictionary" else 1
    idle = [
        _format_candidate(x, sign * tableau.rows[i].at(move.column), tr)
        for i, x in names
        if i not in ratios
    ]
    if idle:
        key = "full.idle.bounded" if tableau.upper else "full.idle"
        yield tr(key, count=len(idle), others=tr.list_some(idle), variable=entering)


def _explain_dual_others(move: DualPivot, tableau: Tableau, tr: Translator) -> Iterator[Inline]:
    leaving = move.leaving
    rows = [i for i in leaving.candidates if i not in leaving.tied]
    if rows:
        others = tr.list_some(
            [_format_candidate(tableau.name_basic(i), tableau.rows[i].value, tr) for i in rows]
        )
        key = "full.dual.later" if leaving.rule == "bland" else "full.dual.nearer"
        yield tr(key, count=len(rows), others=others)
    if columns := sorted(move.ratios.keys() - move.tied):
        others = tr.list_some(
            [_format_candidate(tableau.columns[j], move.ratios[j], tr) for j in columns]
        )
        yield tr("full.dual.longer", others=others, variable=Symbol(tableau.columns[move.column]))


def _explain_arithmetic(
    shown: ShownStep, move: Move, costs: CostRow, scene: StepContext
) -> Iterator[Inline]:
    tableau, view, tr = shown.snapshot.tableau, scene.notation.view, scene.tr
    row, column = move.row, move.column
    name = tableau.columns[column]
    if row is None:
        change = tableau.get_direction(column) * (tableau.bound(column) or ZERO)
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
        yield from _list_row_operations(shown, row, column, costs, scene)
    # Then the right-hand column holds values, which the rows' arithmetic alone does not give.
    if column in tableau.at_upper or (move.to_upper and shown.turned is None):
        target = (tableau.bound(tableau.basis[row]) or ZERO) if move.to_upper else ZERO
        change = (tableau.rows[row].value - target) / pivot
        yield tr("full.step", variable=Symbol(name), change=change)


def _solve_for_entering(tableau: Tableau, row: int, column: int) -> Sum:
    """x_l = b - a x_e - rest, so x_e = (b - rest - x_l) / a."""
    (b, _), *terms = solve_row(tableau.rows[row], tableau).terms
    rest = {name: a for a, name in terms} | {tableau.name_basic(row): -ONE}
    pivot = -rest.pop(tableau.columns[column])
    return Sum(((b / pivot, None), *((rest[x] / pivot, x) for x in tableau.columns if x in rest)))


def _list_row_operations(
    shown: ShownStep, row: int, column: int, costs: CostRow, scene: StepContext
) -> Iterator[Inline]:
    tableau, tr = shown.snapshot.tableau, scene.tr
    pivot = tableau.rows[row].at(column)
    if pivot != 1:
        scaled = formula(_name_row(row), "<-", Sum(((1 / pivot, _name_row(row).name),)))
        yield tr("full.divide", pivot=pivot, operation=scaled)
    entries: list[tuple[Symbol, Fraction | Sum]] = [
        (_name_row(i), other.at(column)) for i, other in enumerate(tableau.rows) if i != row
    ]
    entries.append((_name_cost_row(shown, scene), costs.entry(column)))
    if operations := [
        _format_subtraction(name, [(entry, row)]) for name, entry in entries if entry
    ]:
        variable = Symbol(tableau.columns[column])
        yield tr("full.clear", variable=variable, operations=join(operations, "; "))
    sense = shown.phase.objective.sense
    if scene.notation.view == "tableau" and scene.notation.get_corner_sign(sense) != costs.sign:
        yield tr("full.corner")


def _name_row(i: int) -> Symbol:
    return Symbol(f"L{i + 1}")


def _name_cost_row(shown: ShownStep, scene: StepContext) -> Symbol:
    notation = scene.notation
    numbered = notation.objective_row == "top" or notation.row_numbers != "none"
    return _name_row(-1 if numbered else len(shown.snapshot.tableau.rows))


def _scale(sign: int, entry: Fraction | Sum) -> Fraction | Sum:
    if isinstance(entry, Sum):
        return entry._replace(terms=tuple((sign * a, name) for a, name in entry.terms))
    return sign * entry


def _format_subtraction(target: Symbol, multiples: list[tuple[Fraction | Sum, int]]) -> Formula:
    """L1 <- L1 - 3 L2. A multiple that holds M stands in parentheses."""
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
