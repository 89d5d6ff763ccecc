"""A changed problem, solved from the last basis of the old one: a what-if, a branch or a cut."""

from dataclasses import replace

from simplex_cli.engine.pivot import pivot
from simplex_cli.engine.rewrites import build_standard_form
from simplex_cli.methods.solve import solve_from
from simplex_cli.methods.start import start_at
from simplex_cli.model.problem import Problem
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau


def resume(old: Solution, problem: Problem, revisits_dropped_rows: bool) -> Solution:
    """The old basis, and the slack of each new row. A new equality becomes two rows with slacks.

    So does an equality that had no basic variable, if it may no longer follow from the others.
    """
    form, tableau = old.trace.form, _remove_artificials(old.last.tableau)
    stuck = tableau.artificial.intersection(tableau.basis)
    idle = {
        row.source for row in old.last.phase.equations if not stuck.isdisjoint(row.coefficients)
    }
    idle.update(row.source for row in form.equations if row.origin == "equality")
    if revisits_dropped_rows:
        idle.update(old.redundant)
    known = {row.name for row in old.problem.constraints}
    added = {row.name for row in problem.constraints if row.name not in known}
    numbers = {row.name: row.number for row in form.equations}
    new_form = build_standard_form(problem, "given", False, form.naming, idle | added, numbers)
    new_form = _keep_slack_names(new_form, form)

    basis = [tableau.columns[j] for j in tableau.basis if j not in stuck]
    basis += [
        new_form.columns[row.slack]
        for row in new_form.equations
        if row.name not in numbers and row.slack is not None
    ]
    procedure = old.procedure._replace(method="two-phase", basis=tuple(basis), pivot=())
    solution = solve_from(problem, new_form, start_at(new_form, procedure), procedure)
    return replace(solution, notes=())


def _keep_slack_names(form: StandardForm, old: StandardForm) -> StandardForm:
    """A row that was negated is not now, so a style could call its surplus a slack."""
    names = {row.name: old.columns[row.slack] for row in old.equations if row.slack is not None}
    columns = list(form.columns)
    for row in form.equations:
        if row.slack is not None and row.name in names:
            columns[row.slack] = names[row.name]
    return form._replace(columns=tuple(columns), taken=form.taken.union(columns))


def _remove_artificials(tableau: Tableau) -> Tableau:
    """An infeasible problem ends with artificials in its basis. They make way where they can."""
    for i in range(len(tableau.rows)):
        if tableau.basis[i] in tableau.artificial:
            real = tableau.rows[i].entries.keys() - tableau.artificial
            tableau = pivot(tableau, i, max(real)) if real else tableau
    return tableau
