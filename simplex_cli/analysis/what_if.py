"""A changed problem, solved from the last basis of the old one."""

from dataclasses import replace

from simplex_cli.analysis.uniqueness import with_uniqueness
from simplex_cli.engine.entering import improving_columns
from simplex_cli.methods.resume import resumed
from simplex_cli.model.problem import Constraint, Problem, Variable
from simplex_cli.model.sensitivity import Changes, WhatIf
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import StandardForm


def what_if(old: Solution, changes: Changes) -> WhatIf:
    problem = _changed(old.problem, old.trace.form, changes)
    solution = resumed(old, problem, revisits_dropped_rows=bool(changes.rhs or changes.variables))
    first = solution.trace.start.tableau
    improving = tuple(first.columns[j] for j in improving_columns(first))
    return WhatIf(changes, with_uniqueness(solution), not first.violations(), improving)


def _changed(problem: Problem, form: StandardForm, changes: Changes) -> Problem:
    ends = {row.name: row for row in form.equations}

    def changed(row: Constraint) -> Constraint:
        for name, rhs in changes.rhs.items():
            if (end := ends[name]).source == row.name:
                relation = end.relation
                lower = relation in ("=", "<=" if end.negated else ">=")
                upper = relation == "=" or not lower
                row = row._replace(
                    lower=rhs if lower else row.lower, upper=rhs if upper else row.upper
                )
        new = {x.name: a for x in changes.variables if (a := x.column.get(row.name))}
        return row._replace(coefficients={**row.coefficients, **new})

    costs = {**problem.objective, **changes.costs, **{x.name: x.cost for x in changes.variables}}
    variables = (*problem.variables, *(Variable(x.name) for x in changes.variables))
    return replace(
        problem,
        objective={x.name: c for x in variables if (c := costs.get(x.name))},
        variables=variables,
        constraints=tuple(map(changed, (*problem.constraints, *changes.constraints))),
        options={},
        notes=(),
    )
