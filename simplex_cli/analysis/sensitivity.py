"""Ranges of the right-hand sides and costs, read off the last tableau, and what-if runs."""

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


def find_ranges(solution: Solution, optimum: Optimum) -> Ranging:
    """Assumes that every bound is a row, and every equality one row."""
    costs = {s.variable: _find_cost_range(solution, s) for s in solution.trace.form.substitutions}
    rows = tuple(_find_rhs_ranges(solution, optimum))
    return Ranging(rows, find_reduced_costs(solution.problem, optimum.duals), costs)


def _find_cost_range(solution: Solution, rule: Substitution) -> Range:
    """With c_j + delta, the cost row gains delta times that of the objective x_j alone."""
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
    halves = form.free_columns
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
        is_lower = equation.given_relation == ">="
        current = (row.lower if is_lower else row.upper) or ZERO
        span = Range(current, conditions, any(~i in other.entries for other in dependencies))

        value = dot(row.coefficients, optimum.values)
        main = equation.origin != "range" or is_lower == (value == row.lower)
        price = optimum.duals[row.name] if main else ZERO
        down, up = (_find_slope(problem, optimum, row.name, span, price, side) for side in (-1, 1))
        yield RowRange(equation.name, row.name, main, abs(value - current), price, span, (down, up))


def _find_slope(
    problem: Problem, optimum: Optimum, row: str, span: Range, price: Fraction, way: int
) -> Limit:
    """The slope is the price, for as long as the basis stays optimal.

    If the basis changes at once, the slope is the least favourable of all the optimal prices. If
    those are unbounded, no point stays feasible, and the result is None.
    """
    if span.pinned:
        return None
    if (span.increase if way > 0 else span.decrease) != 0:
        return price
    least = (way > 0) == (problem.sense == "max")
    valid = constrain_to_prices(problem, optimum)
    extreme = replace(valid, sense="min" if least else "max", objective={row: ONE})
    return solve_to_the_end(extreme).objective


def solve_what_if(old: Solution, changes: Changes) -> WhatIf:
    problem = _apply_changes(old.problem, old.trace.form, changes)
    solution = resume(old, problem, revisits_dropped_rows=bool(changes.rhs or changes.variables))
    first = solution.trace.start.tableau
    improving = tuple(first.columns[j] for j in list_improving(first))
    return WhatIf(changes, decide_uniqueness(solution), not first.find_violations(), improving)


def _apply_changes(problem: Problem, form: StandardForm, changes: Changes) -> Problem:
    ends = {row.name: row for row in form.equations}

    def change(row: Constraint) -> Constraint:
        for name, rhs in changes.rhs.items():
            if (end := ends[name]).source == row.name:
                lower = row.lower if end.given_relation == "<=" else rhs
                upper = row.upper if end.given_relation == ">=" else rhs
                row = row._replace(lower=lower, upper=upper)
        new = {x.name: a for x in changes.variables if (a := x.column.get(row.name))}
        return row._replace(coefficients={**row.coefficients, **new})

    costs = {**problem.objective, **changes.costs, **{x.name: x.cost for x in changes.variables}}
    variables = (*problem.variables, *(Variable(x.name) for x in changes.variables))
    return replace(
        problem,
        objective={x.name: c for x in variables if (c := costs.get(x.name))},
        variables=variables,
        constraints=tuple(map(change, (*problem.constraints, *changes.constraints))),
        options={},
        notes=(),
    )
