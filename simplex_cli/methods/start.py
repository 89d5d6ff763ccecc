"""The first tableau: on the method's own basis, or on one that is given."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import count
from typing import NoReturn

from simplex_cli.engine.basis import SingularBasis, solve_for_basis
from simplex_cli.engine.pivot import flip_bound, price_out
from simplex_cli.engine.rewrites import build_standard_form, choose_naming, find_unit_columns
from simplex_cli.engine.rows import build_row
from simplex_cli.methods.given import find_column, find_columns_at_upper
from simplex_cli.model.errors import OptionError
from simplex_cli.model.problem import ONE, Problem
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.standard_form import Equation, Objective, Shape, StandardForm
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.text import find_unused_name, spell_linear
from simplex_cli.model.trace import Phase, Start

_SHAPES: dict[str, Shape] = {"auxiliary": "at-most", "dual": "at-most-or-unit"}

# Columns, equations and a basis of them. The artificial columns follow the standard form's own.
_System = tuple[tuple[str, ...], tuple[Equation, ...], tuple[int, ...]]


def build_start(problem: Problem, procedure: Procedure) -> tuple[StandardForm, Start]:
    """A given basis needs no rewritten rows and no artificials, unless it names one of those."""
    bounded, naming = procedure.method == "bounded", choose_naming(problem, procedure)
    shape = _SHAPES.get(procedure.method, "nonnegative")
    form = build_standard_form(problem, shape, bounded, naming)
    columns, equations, basis = _choose_system(form, procedure)
    if procedure.basis:
        if set(procedure.basis).isdisjoint(columns[len(form.columns) :]):
            form = build_standard_form(problem, "given", bounded, naming)
            return form, start_at(form, procedure)
        basis = tuple(find_column(name, "basis", columns, form) for name in procedure.basis)
    return form, _start_from(form, (columns, equations, basis), procedure)


def start_at(form: StandardForm, procedure: Procedure) -> Start:
    """Starts on the procedure's basis, which may name no artificial."""
    basis = tuple(find_column(name, "basis", form.columns, form) for name in procedure.basis)
    return _start_from(form, (form.columns, form.equations, basis), procedure)


def _choose_system(form: StandardForm, procedure: Procedure) -> _System:
    resting = {find_column(name, "at_upper", form.columns, form) for name in procedure.at_upper}
    own = _choose_basic_columns(form, resting)
    if procedure.method == "auxiliary" and any(row.rhs < 0 for row in form.equations):
        x0 = {len(form.columns): -ONE}
        rows = tuple(e._replace(coefficients={**e.coefficients, **x0}) for e in form.equations)
        return (*form.columns, find_unused_name("x0", form.taken)), rows, tuple(own.values())

    if procedure.artificials == "all" and len(own) < len(form.equations):
        own = {}
    return _add_artificials(form, own, procedure)


def start_with_artificials(form: StandardForm, rows: Collection[int]) -> Start | None:
    """Only these rows get an artificial. Each of the others needs a column that is its alone."""
    holding = Counter(j for row in form.equations for j in row.coefficients)
    own = {}
    for i, row in enumerate(form.equations):
        if i not in rows:
            if not (alone := [j for j in row.coefficients if holding[j] == 1]):
                return None
            own[i] = max(alone, key=lambda j: (row.coefficients[j] > 0, j))
    return _start_from(form, _add_artificials(form, own, Procedure()), Procedure())


def _add_artificials(form: StandardForm, own: dict[int, int], procedure: Procedure) -> _System:
    columns, equations, basis = list(form.columns), [], []
    template = procedure.artificial_name
    spare = count(max((row.number for row in form.equations), default=0) + 1)
    for i, row in enumerate(form.equations):
        if i not in own:
            row = row._replace(coefficients={**row.coefficients, len(columns): ONE})
            # Where slacks and artificials are numbered alike, x(n+i) may be the slack's already.
            number = next(spare) if "{n" in template and row.slack is not None else row.number
            columns.append(find_unused_name(form.naming.fill(template, number), form.taken))
        equations.append(row)
        basis.append(own.get(i, len(columns) - 1))
    return tuple(columns), tuple(equations), tuple(basis)


def _choose_basic_columns(form: StandardForm, resting: Collection[int]) -> dict[int, int]:
    """A `<=` row starts on its slack, and an `=` row on its last unit column that can hold b."""
    own, upper = {}, form.upper or {}
    units = find_unit_columns([row.coefficients for row in form.equations])
    for i, row in enumerate(form.equations):
        fit = [j for j in units[i] if j not in resting and row.rhs <= upper.get(j, row.rhs)]
        if row.relation == "<=" and row.slack is not None:
            own[i] = row.slack
        elif row.relation == "=" and fit:
            own[i] = max(fit)
    return own


def _start_from(form: StandardForm, system: _System, procedure: Procedure) -> Start:
    columns, equations, basis = system
    rows, redundant = _solve_rows(equations, basis, columns)
    kept = tuple(row for row in equations if row.name not in redundant)
    artificial = frozenset(range(len(form.columns), len(columns)))
    tableau = Tableau(columns, basis, tuple(rows), Row({}, 0, 1), artificial, upper=form.upper)
    for column in find_columns_at_upper(procedure.at_upper, tableau, form):
        tableau = flip_bound(tableau, column)
    phase = _build_first_phase(form, kept, artificial, procedure)
    tableau = price_out(tableau, phase.objective, phase.objective_m)
    return Start(phase, tableau, bool(procedure.basis or procedure.at_upper), redundant)


def _solve_rows(
    equations: Sequence[Equation], basis: Sequence[int], columns: Sequence[str]
) -> tuple[list[Row], tuple[str, ...]]:
    """Returns the tableau's rows at this basis, and the equations that it leaves as 0 = 0."""
    if len(basis) > len(equations):
        _refuse_count(len(basis), len(equations))
    try:
        system = (build_row(row.coefficients, row.rhs) for row in equations)
        rows, left = solve_for_basis(system, basis)
    except SingularBasis as fault:
        _refuse_singular(fault, basis, columns)
    if any(row.entries for row in left.values()):
        _refuse_count(len(basis), len(equations))
    for i, row in left.items():
        if row.rhs:
            cause = f"there is no basis: {equations[i].name} contradicts the other equations"
            raise OptionError("basis", cause, "solve without a basis to see the proof")
    return rows, tuple(equations[i].name for i in left)


def _refuse_count(given: int, rows: int) -> NoReturn:
    cause = f"a basis has one variable for each row, so this one needs {rows}, not {given}"
    raise OptionError("basis", cause, "--steps shows the rows, and the names of their slacks")


def _refuse_singular(fault: SingularBasis, basis: Sequence[int], names: Sequence[str]) -> NoReturn:
    name = names[fault.column]
    if basis.count(fault.column) > 1:
        raise OptionError("basis", f"the basis names `{name}` twice", "name each variable once")
    others = spell_linear({names[j]: a for j, a in fault.weights.items()})
    reason = f"as columns, {name} = {others}" if fault.weights else f"column {name} is zero"
    raise OptionError("basis", f"the basis is singular: {reason}", f"replace `{name}`")


def _build_first_phase(
    form: StandardForm,
    equations: tuple[Equation, ...],
    artificial: Collection[int],
    procedure: Procedure,
) -> Phase:
    """Phase 1 minimises the sum of the artificials. Big-M charges M for each instead."""
    own = form.objective
    if procedure.method == "big-m":
        charges = dict.fromkeys(artificial, own.sign * ONE)
        name = find_unused_name("M", form.taken)
        return Phase("own", own, equations, Objective(name, own.sense, charges))
    if artificial:
        name = find_unused_name(procedure.phase_one_name, form.taken)
        total = Objective(name, "min", dict.fromkeys(artificial, ONE))
        return Phase("artificial", total, equations)
    return Phase("own", own, equations)
