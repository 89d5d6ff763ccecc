"""Gomory's fractional cuts."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from math import floor

from simplex_cli.engine.rewrites import express_slacks
from simplex_cli.methods.resume import resume
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.integer import Cut, list_integer_names
from simplex_cli.model.problem import ONE, ZERO, Constraint, Problem
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.text import find_unused_name

# A column in the user's variables: coefficients, and a constant.
_Linear = tuple[dict[str, Fraction], Fraction]


def make_cut(solution: Solution, number: int) -> Cut | None:
    """Cuts from the row with the largest fractional part, the topmost on a tie, if any can.

    In x_B + sum a_j x_j = b, every x_j >= 0, so x_B + sum floor(a_j) x_j <= b. If all of these are
    integers, the left side is at most floor(b).
    """
    problem, tableau = solution.problem, solution.last.tableau
    whole = dict(_list_integer_columns(problem, solution.trace.form))
    halves = solution.trace.form.free_columns

    def can_cut(i: int) -> bool:
        # Half of a free variable cannot be written in the user's variables, but the whole can.
        row = tableau.rows[i]
        columns = {tableau.basis[i], *row.entries} - tableau.artificial
        return columns <= whole.keys() and not any(row.at(j) % 1 for j in columns & halves)

    rows = [i for i, row in enumerate(tableau.rows) if row.value % 1 and can_cut(i)]
    if not rows:
        return None
    source = max(rows, key=lambda i: tableau.rows[i].value % 1)
    row = tableau.rows[source]
    floors = {j: floor(row.at(j)) for j in row.entries.keys() - tableau.artificial}
    coefficients = dict.fromkeys(list_integer_names(problem), ZERO)
    limit = Fraction(floor(row.value))
    for j, times in {**floors, tableau.basis[source]: 1}.items():
        terms, constant = whole[j]
        limit -= times * constant
        for name, a in terms.items():
            coefficients[name] += times * a
    name = find_unused_name(f"cut{number}", {row.name for row in problem.constraints})
    cut = Constraint(name, {name: a for name, a in coefficients.items() if a}, None, limit)

    left_side = replace(problem, sense="max", objective=cut.coefficients, constant=ZERO)
    furthest = solve_to_the_end(left_side)
    assert furthest.optimum
    tighter = replace(problem, constraints=(*problem.constraints, cut))
    return Cut(source, cut, furthest.optimum, resume(solution, tighter, False))


def _list_integer_columns(problem: Problem, form: StandardForm) -> Iterator[tuple[int, _Linear]]:
    """A slack is an integer only if its row's data and variables are.

    A free variable's halves only occur as x_pos - x_neg, so x_pos stands for x and x_neg for 0.
    """
    integers = set(list_integer_names(problem))
    for rule in form.substitutions:
        if rule.variable in integers and rule.offset.denominator == 1:
            (j, sign), *other = rule.parts
            yield j, ({rule.variable: sign * ONE}, -sign * rule.offset)
            yield from ((half, ({}, ZERO)) for half, _ in other)
    for j, terms, constant in express_slacks(problem, form):
        if terms.keys() <= integers and not any(a % 1 for a in (*terms.values(), constant)):
            yield j, (terms, constant)
