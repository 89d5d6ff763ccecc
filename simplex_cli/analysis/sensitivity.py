"""The range of each right-hand side and of each cost, read off the last tableau."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from simplex_cli.analysis.solution_sets import constrain_to_prices
from simplex_cli.analysis.uniqueness import decide_uniqueness
from simplex_cli.engine.basis import find_inverse_rows
from simplex_cli.engine.entering import list_improving
from simplex_cli.engine.pivot import price_out
from simplex_cli.methods.resume import resume
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.problem import (
    ONE,
    ZERO,
    Constraint,
    Limit,
    Problem,
    Variable,
    dot,
    find_reduced_costs,
)
from simplex_cli.model.sensitivity import Changes, Condition, Range, Ranging, RowRange, WhatIf
from simplex_cli.model.solution import Optimum, Solution
from simplex_cli.model.standard_form import Objective, StandardForm, Substitution


def solve_what_if(old: Solution, changes: Changes) -> WhatIf:
    problem = _apply_changes(old.problem, old.trace.form, changes)
    solution = resume(old, problem, revisits_dropped_rows=bool(changes.rhs or changes.variables))
    first = solution.trace.start.tableau
    improving = tuple(first.columns[j] for j in list_improving(first))
    return WhatIf(changes, decide_uniqueness(solution), not first.find_violations(), improving)


def _apply_changes(problem: Problem, form: StandardForm, changes: Changes) -> Problem:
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


def find_ranges(solution: Solution, optimum: Optimum) -> Ranging:
    """Assumes that every bound is a row, and every equality one row."""
    problem = solution.problem
    costs = {s.variable: _find_cost_range(solution, s) for s in solution.trace.form.substitutions}
    return Ranging(
        tuple(_find_rhs_ranges(solution, optimum)),
        find_reduced_costs(problem, optimum.duals),
        costs,
    )


def _find_cost_range(solution: Solution, rule: Substitution) -> Range:
    """With c_j + delta, the row gains delta times the priced-out row of that variable alone."""
    tableau, sense = solution.last.tableau, solution.problem.sense
    alone = Objective("", sense, {j: way * ONE for j, way in rule.parts})
    rates = price_out(tableau, alone).cost
    conditions = tuple(
        Condition(j, tableau.cost.at(j), rates.at(j))
        for j in sorted(rates.entries.keys() - tableau.artificial)
    )
    return Range(solution.problem.objective.get(rule.variable, ZERO), conditions)


def _find_rhs_ranges(solution: Solution, optimum: Optimum) -> Iterator[RowRange]:
    """With b_i + delta, the basic variables gain delta times column i of B^-1."""
    problem, form, tableau = solution.problem, solution.trace.form, solution.last.tableau
    basis = [j for j in tableau.basis if j not in tableau.artificial]
    inverse, dependencies = find_inverse_rows(form.equations, basis)
    values = tableau.read_solution()
    # If half of a free variable turns negative, the other half takes its place.
    halves = {j for s in form.substitutions if s.kind == "split" for j, _ in s.parts}
    constraints = {row.name: row for row in problem.constraints}

    for i, equation in enumerate(form.equations):
        if equation.origin == "bound":
            continue
        way, row = -1 if equation.negated else 1, constraints[equation.source]
        conditions = tuple(
            Condition(j, values[j], way * entries.at(~i))
            for j, entries in zip(basis, inverse, strict=True)
            if ~i in entries.entries and j not in halves
        )
        is_lower = equation.relation == ("<=" if equation.negated else ">=")
        current = (row.lower if is_lower else row.upper) or ZERO
        span = Range(current, conditions, any(~i in other.entries for other in dependencies))

        value = dot(row.coefficients, optimum.values)
        main = equation.origin != "range" or is_lower == (value == row.lower)
        price = optimum.duals[row.name] if main else ZERO
        slopes = (
            _find_slope(problem, optimum, row.name, span, price, -1),
            _find_slope(problem, optimum, row.name, span, price, 1),
        )
        yield RowRange(equation.name, row.name, main, abs(value - current), price, span, slopes)


def _find_slope(
    problem: Problem, optimum: Optimum, row: str, span: Range, price: Fraction, way: int
) -> Limit:
    """The price holds as far as the basis does. If that is no distance, the slope is the least
    favourable of all the valid prices; and with no such least, no point stays feasible.
    """
    if span.pinned:
        return None
    if (span.increase if way > 0 else span.decrease) != 0:
        return price
    least = (way > 0) == (problem.sense == "max")
    valid = constrain_to_prices(problem, optimum)
    extreme = replace(valid, sense="min" if least else "max", objective={row: ONE})
    return solve_to_the_end(extreme).objective
