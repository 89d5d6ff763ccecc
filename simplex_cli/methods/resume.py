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
    """Starts from the old basis, with the slack of each new row added to it.

    An equality is split into two rows with slacks if it is new, was split before, or has only an
    artificial in the basis. With `revisits_dropped_rows`, so is one that was dropped as redundant.
    """
    form, tableau = old.trace.form, _remove_artificials(old.last.tableau)
    stuck = tableau.artificial.intersection(tableau.basis)
    halved = {e.source for e in old.last.phase.equations if not stuck.isdisjoint(e.coefficients)}
    halved.update(row.source for row in form.equations if row.origin == "equality")
    if revisits_dropped_rows:
        halved.update(old.redundant)
    added = {c.name for c in problem.constraints} - {c.name for c in old.problem.constraints}
    numbers = {row.name: row.number for row in form.equations}
    new_form = build_standard_form(problem, "given", False, form.naming, halved | added, numbers)
    new_form = _keep_slack_names(new_form, form)

    basis = [tableau.columns[j] for j in tableau.basis if j not in stuck]
    new_slacks = (row.slack for row in new_form.equations if row.name not in numbers)
    basis += [new_form.columns[j] for j in new_slacks if j is not None]
    procedure = old.procedure._replace(method="two-phase", basis=tuple(basis), pivot=())
    solution = solve_from(problem, new_form, start_at(new_form, procedure), procedure)
    return replace(solution, notes=())


def allow_pivots(solution: Solution, count: int) -> Solution:
    """A run that resumes from this solution stops after so many pivots."""
    return replace(solution, procedure=solution.procedure._replace(max_pivots=count))


def _keep_slack_names(form: StandardForm, old: StandardForm) -> StandardForm:
    """The new form negates no row, so a style could otherwise rename a surplus as a slack."""
    names = {row.name: old.columns[row.slack] for row in old.equations if row.slack is not None}
    columns = list(form.columns)
    for row in form.equations:
        if row.slack is not None and row.name in names:
            columns[row.slack] = names[row.name]
    return form._replace(columns=tuple(columns), taken=form.taken.union(columns))


def _remove_artificials(tableau: Tableau) -> Tableau:
    """An infeasible problem ends with basic artificials. This pivots out those that can go."""
    for i in range(len(tableau.rows)):
        if tableau.basis[i] in tableau.artificial:
            real = tableau.rows[i].entries.keys() - tableau.artificial
            tableau = pivot(tableau, i, max(real)) if real else tableau
    return tableau
