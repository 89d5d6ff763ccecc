"""The standard form: each rewrite with its way back, then the equations."""

from collections.abc import Iterator
from fractions import Fraction

from simplex_cli.document.blocks import Bullets, Paragraph, Section, SystemLine
from simplex_cli.document.inline import Inline, Symbol, formula
from simplex_cli.model.problem import ONE, ZERO, Variable
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import Relation, RowBound, StandardForm, Substitution
from simplex_cli.present.cost_row import name_objective
from simplex_cli.present.formulas import equate, format_bounds, sum_columns, sum_terms
from simplex_cli.present.problem import build_objective_line, build_program, list_conditions
from simplex_cli.present.translator import Translator


def present_standard_form(solution: Solution, explained: bool, tr: Translator) -> Section:
    problem, form = solution.problem, solution.trace.form
    variables = {variable.name: variable for variable in problem.variables}
    rewrites = [
        *(_explain_row_bound(bound, tr) for bound in form.row_bounds),
        *(
            _explain_substitution(substitution, variables[substitution.variable], form, tr)
            for substitution in form.substitutions
            if substitution.kind != "kept"
        ),
        *_explain_new_rows(form, variables, tr),
        *_explain_changed_rows(form, tr),
    ]
    if form.upper:
        rewrites.append(tr("form.implicit"))
    objective, columns = form.objective, form.columns
    if solution.procedure.choose_sense(objective.sense) != objective.sense:
        objective = objective.negate()
        own = Symbol(objective.name)
        rewrites.insert(
            0, tr(f"form.sense.{objective.sense}", own=own, negated=name_objective(objective))
        )
    if not rewrites:
        return Section(tr("form"), [Paragraph(tr("form.already", sign=formula(">=", ZERO)))])

    function = sum_columns(objective.costs, columns, objective.constant)
    rows = [
        SystemLine("", "", sum_columns(row.coefficients, columns), formula("=", row.rhs), row.name)
        for row in form.equations
    ]
    goal = build_objective_line(objective.sense, name_objective(objective), function, tr)
    limits = [Variable(name, ZERO, (form.upper or {}).get(j)) for j, name in enumerate(columns)]
    system = build_program(goal, rows, columns, list_conditions(limits, tr), tr)
    return Section(tr("form"), [Bullets(rewrites), system] if explained else [system])


def _explain_row_bound(bound: RowBound, tr: Translator) -> Inline:
    limits = format_bounds([bound.variable], bound.lower, bound.upper)
    return tr("form.row-bound", row=bound.row, bound=limits)


def _explain_substitution(
    rule: Substitution, variable: Variable, form: StandardForm, tr: Translator
) -> Inline:
    name, offset = variable.name, rule.offset
    parts = [(Fraction(sign), form.columns[j]) for j, sign in rule.parts]
    if rule.kind == "split":
        return tr("form.split", variable=Symbol(name), inverse=equate(name, sum_terms(*parts)))
    column = parts[0][1]
    if rule.kind == "shifted":
        bound = format_bounds([name], offset, None)
        forward, back = sum_terms((ONE, name), (-offset, None)), sum_terms(*parts, (offset, None))
    else:
        bound = format_bounds([name], None, offset)
        forward, back = sum_terms((offset, None), (-ONE, name)), sum_terms((offset, None), *parts)
    return tr(
        "form.replaced", bound=bound, forward=equate(column, forward), inverse=equate(name, back)
    )


def _explain_new_rows(
    form: StandardForm, variables: dict[str, Variable], tr: Translator
) -> Iterator[Inline]:
    for name in form.vacuous:
        yield tr("form.vacuous", row=name)
    halves: dict[tuple[str, str], list[str]] = {}
    for row in form.equations:
        if row.origin in ("range", "equality"):
            halves.setdefault((row.origin, row.source), []).append(row.name)
    for (origin, name), names in halves.items():
        yield tr(f"form.{origin}", row=name, rows=tr.list_all(names))
    for row in form.equations:
        if row.origin == "bound":
            bound = format_bounds([row.source], None, variables[row.source].upper)
            yield tr("form.bound", bound=bound, row=row.name)


def _explain_changed_rows(form: StandardForm, tr: Translator) -> Iterator[Inline]:
    if negated := [row.name for row in form.equations if row.negated]:
        key = "form.negated" if form.shape == "nonnegative" else "form.turned"
        rows = tr.list_all(negated)
        yield tr(key, count=len(negated), rows=rows, minus_one=-ONE, relation=formula("<="))
    kinds: dict[str, Relation] = {"slack": "<=", "surplus": ">="}
    for kind, relation in kinds.items():
        added = {
            row.name: form.columns[row.slack]
            for row in form.equations
            if row.relation == relation and row.slack is not None
        }
        if added:
            yield tr(
                f"form.{kind}",
                count=len(added),
                rows=tr.list_all(added),
                relation=formula(relation),
                variables=tr.variables(added.values()),
            )
