"""From a problem to its standard form, each rewrite beside its inverse.

Rows keep their order and their scale, since either would change the pivots.
"""

import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence, Set
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO, Constraint, Problem, Variable, Vector
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.standard_form import (
    REVERSED,
    Equation,
    Naming,
    Objective,
    Origin,
    Relation,
    RowBound,
    Shape,
    StandardForm,
    Substitution,
)
from simplex_cli.model.text import find_unused_name


class _Inequality(NamedTuple):
    """A row with one right-hand side, still in the user's variables."""

    name: str
    coefficients: Vector
    relation: Relation
    rhs: Fraction
    origin: Origin
    source: str


class _ColumnNames:
    """Hands out columns under names that are not taken."""

    def __init__(self, problem: Problem, naming: Naming) -> None:
        self.names: list[str] = []
        self.naming = naming
        self._places = {variable.name: j for j, variable in enumerate(problem.variables, start=1)}
        self.taken = {problem.objective_name, *(variable.name for variable in problem.variables)}

    def keep(self, name: str) -> int:
        self.names.append(name)
        return len(self.names) - 1

    def add_new(self, name: str) -> int:
        name = find_unused_name(name, self.taken)
        self.taken.add(name)
        return self.keep(name)

    def add_slack(self, number: int, row: _Inequality, relation: Relation) -> int:
        naming = self.naming
        if row.origin == "bound" and naming.bound:
            return self.add_new(naming.fill(naming.bound, number, self._places[row.source]))
        template = naming.slack if relation == "<=" else naming.surplus
        return self.add_new(naming.fill(template, number))


def choose_naming(problem: Problem, procedure: Procedure) -> Naming:
    """n is the count of variables, or the highest index that a made-up name could run into."""
    templates = procedure.slack_name, procedure.surplus_name, procedure.bound_name
    stems = {t.partition("{")[0] for t in (*templates, procedure.artificial_name) if "{n" in t}
    indexed = (re.fullmatch(r"(.+?)_?([0-9]{1,9})", v.name) for v in problem.variables if stems)
    highest = max((int(match[2]) for match in indexed if match and match[1] in stems), default=0)
    return Naming(*templates, max(len(problem.variables), highest))


def build_standard_form(
    problem: Problem,
    shape: Shape,
    implicit_bounds: bool,
    naming: Naming | None = None,
    halved: Set[str] = frozenset(),
    numbers: Mapping[str, int] | None = None,
) -> StandardForm:
    """With `implicit_bounds`, as under the bounded method, an upper bound needs no row.

    A caller that goes on from an earlier form gives the `numbers` that its rows must keep, and
    names in `halved` the equalities that must become two inequalities.
    """
    variables, row_bounds = _absorb_rows(problem) if implicit_bounds else (problem.variables, ())
    columns = _ColumnNames(problem, naming or choose_naming(problem, Procedure()))
    substitutions = {v.name: _choose_substitution(v, columns) for v in variables}
    costs, shift = _substitute(problem.objective, substitutions)

    upper, explicit = {}, {}
    for name, least, most, _ in variables:
        if least is None or most is None:
            continue
        # Bounds that cross stay a row, for phase 1 to find.
        if implicit_bounds and least <= most:
            upper[substitutions[name].parts[0][0]] = most - least
        else:
            explicit[name] = most
    rows = list(_list_inequalities(problem, (), explicit))
    if halved := halved | _find_rows_to_halve(rows, substitutions, shape):
        rows = list(_list_inequalities(problem, halved, explicit))
    absorbed = {bound.row for bound in row_bounds}
    equations = tuple(
        _build_equation(number, row, shape, substitutions, columns)
        for number, row in _number_rows(rows, numbers or {})
        if row.origin == "bound" or row.source not in absorbed
    )
    return StandardForm(
        tuple(columns.names),
        Objective(problem.objective_name, problem.sense, costs, problem.constant + shift),
        equations,
        tuple(substitutions.values()),
        vacuous=tuple(c.name for c in problem.constraints if c.lower is None and c.upper is None),
        taken=frozenset(columns.taken),
        shape=shape,
        upper=upper if implicit_bounds else None,
        row_bounds=row_bounds,
        naming=columns.naming,
    )


# Variables


def _choose_substitution(variable: Variable, columns: _ColumnNames) -> Substitution:
    name, lower, upper, _ = variable
    if lower == 0:
        return Substitution(name, "kept", ZERO, ((columns.keep(name), 1),))
    if lower is not None:  # x = l + x_shift
        return Substitution(name, "shifted", lower, ((columns.add_new(f"{name}_shift"), 1),))
    if upper is not None:  # x = -x_neg, or x = u - x_shift
        column = columns.add_new(f"{name}_neg" if upper == 0 else f"{name}_shift")
        return Substitution(name, "mirrored", upper, ((column, -1),))
    parts = ((columns.add_new(f"{name}_pos"), 1), (columns.add_new(f"{name}_neg"), -1))
    return Substitution(name, "split", ZERO, parts)


def _substitute(
    coefficients: Vector, substitutions: Mapping[str, Substitution]
) -> tuple[dict[int, Fraction], Fraction]:
    """Returns the expression in terms of the columns, and the constant that the offsets add."""
    by_column, constant = {}, ZERO
    for name, a in coefficients.items():
        substitution = substitutions[name]
        if substitution.offset:
            constant += a * substitution.offset
        if a:
            by_column.update({j: a if sign > 0 else -a for j, sign in substitution.parts})
    return by_column, constant


def restore_direction(form: StandardForm, by_column: Mapping[int, Fraction]) -> Vector:
    """Undoes the substitutions for a direction, which the offsets do not change."""
    moved = dict.fromkeys((s.variable for s in form.substitutions), ZERO)
    for s in form.substitutions:
        for j, sign in s.parts:
            # Most columns are 0, and arithmetic in Fractions is slow.
            if x := by_column.get(j):
                moved[s.variable] += x if sign > 0 else -x
    return moved


def restore_point(form: StandardForm, by_column: Mapping[int, Fraction]) -> Vector:
    point = dict(restore_direction(form, by_column))
    for s in form.substitutions:
        if s.offset:
            point[s.variable] += s.offset
    return point


# Rows


def _list_inequalities(
    problem: Problem, halved: Container[str], upper: Vector
) -> Iterator[_Inequality]:
    """The constraints come first, a range or a halved equality as two rows, then the bounds."""
    taken = {constraint.name for constraint in problem.constraints}
    rows = (row for c in problem.constraints for row in _split_sides(c, c.name in halved))
    bounds = (_Inequality(f"{x}_upper", {x: ONE}, "<=", u, "bound", x) for x, u in upper.items())
    for row in (*rows, *bounds):
        name = row.name if row.origin == "constraint" else find_unused_name(row.name, taken)
        taken.add(name)
        yield row._replace(name=name)


def _number_rows(
    rows: Iterable[_Inequality], kept: Mapping[str, int]
) -> list[tuple[int, _Inequality]]:
    fresh = count(max(kept.values(), default=0) + 1)
    numbered = [(kept.get(row.name) or next(fresh), row) for row in rows]
    return sorted(numbered, key=lambda pair: pair[0])


def _split_sides(constraint: Constraint, halved: bool) -> Iterator[_Inequality]:
    name, coefficients, lower, upper = constraint
    if lower is not None and upper is not None and lower != upper:
        yield _Inequality(f"{name}_lo", coefficients, ">=", lower, "range", name)
        yield _Inequality(f"{name}_hi", coefficients, "<=", upper, "range", name)
    elif lower is not None and upper is not None and halved:
        yield _Inequality(f"{name}_hi", coefficients, "<=", upper, "equality", name)
        yield _Inequality(f"{name}_lo", coefficients, ">=", lower, "equality", name)
    elif upper is not None:
        relation: Relation = "<=" if lower is None else "="
        yield _Inequality(name, coefficients, relation, upper, "constraint", name)
    elif lower is not None:
        yield _Inequality(name, coefficients, ">=", lower, "constraint", name)


def find_unit_columns(rows: Sequence[Mapping[int, Fraction]]) -> list[list[int]]:
    """For each row, the columns that hold a 1 there and nothing anywhere else."""
    rows_holding = Counter(j for row in rows for j in row)
    return [[j for j, a in row.items() if rows_holding[j] == 1 and a == 1] for row in rows]


def _find_rows_to_halve(
    rows: Sequence[_Inequality], substitutions: Mapping[str, Substitution], shape: Shape
) -> set[str]:
    """An equality that has no column to start on becomes two `<=` rows, which have slacks."""
    equalities = {row.source for row in rows if row.relation == "="}
    if shape == "at-most-or-unit":
        units = find_unit_columns([_substitute(row.coefficients, substitutions)[0] for row in rows])
        return equalities - {row.name for row, unit in zip(rows, units, strict=True) if unit}
    return equalities if shape == "at-most" else set()


def _build_equation(
    number: int,
    row: _Inequality,
    shape: Shape,
    substitutions: Mapping[str, Substitution],
    columns: _ColumnNames,
) -> Equation:
    """Substitutes, negates the row if the shape asks for it, then adds the slack or surplus."""
    coefficients, shift = _substitute(row.coefficients, substitutions)
    rhs, relation = row.rhs - shift, row.relation
    negated = rhs < 0 if shape == "nonnegative" else shape != "given" and relation == ">="
    if negated:
        coefficients = {j: -a for j, a in coefficients.items()}
        rhs, relation = -rhs, REVERSED[relation]
    slack = None
    if relation != "=":
        slack = columns.add_slack(number, row, relation)
        coefficients[slack] = ONE if relation == "<=" else -ONE
    origin, source = row.origin, row.source
    return Equation(row.name, number, coefficients, rhs, origin, source, negated, relation, slack)


def restore_weights(form: StandardForm, multipliers: Vector) -> Vector:
    """Turns a multiplier per equation into a weight per constraint. A dropped row gets 0.

    A negation is undone and the two ends of a range add up. A bound row's multiplier belongs to
    its variable, not to a constraint.
    """
    weights = dict.fromkeys(form.vacuous, ZERO)
    for equation in form.equations:
        if equation.origin != "bound":
            y, source = multipliers.get(equation.name, ZERO), equation.source
            signed = -y if equation.negated else y
            weights[source] = weights[source] + signed if source in weights else signed
    return weights


def express_slacks(
    problem: Problem, form: StandardForm
) -> Iterator[tuple[int, dict[str, Fraction], Fraction]]:
    """Yields each slack's column, with its coefficients and constant in the user's variables."""
    rows = {row.name: row for row in problem.constraints}
    bounds = {v.name: Constraint(v.name, {v.name: ONE}, None, v.upper) for v in problem.variables}
    for equation in form.equations:
        if equation.slack is not None:
            row = (bounds if equation.origin == "bound" else rows)[equation.source]
            sign, limit = (-1, row.upper) if equation.given_relation == "<=" else (1, row.lower)
            coefficients = {name: sign * a for name, a in row.coefficients.items() if a}
            yield equation.slack, coefficients, -sign * (limit or ZERO)


# Rows in one variable, which the bounded method treats as bounds


def _absorb_rows(problem: Problem) -> tuple[tuple[Variable, ...], tuple[RowBound, ...]]:
    """Tightens the variables' bounds by their one-variable inequalities, and lists those rows.

    A row that would leave its variable no value stays a row, for phase 1 to find.
    """
    variables = {variable.name: variable for variable in problem.variables}
    absorbed = []
    for row in problem.constraints:
        terms = [(name, a) for name, a in row.coefficients.items() if a]
        if len(terms) != 1 or row.lower == row.upper:
            continue
        [(name, a)] = terms
        ends = [None if limit is None else limit / a for limit in (row.lower, row.upper)]
        least, most = ends if a > 0 else reversed(ends)
        old = variables[name]
        lower = max((x for x in (old.lower, least) if x is not None), default=None)
        upper = min((x for x in (old.upper, most) if x is not None), default=None)
        if lower is None or upper is None or lower <= upper:
            variables[name] = old._replace(lower=lower, upper=upper)
            decides = (lower != old.lower, upper != old.upper)
            absorbed.append(RowBound(row.name, name, a, least, most, *decides))
    return tuple(variables.values()), tuple(absorbed)


def weigh_row_bounds(
    problem: Problem, absorbed: tuple[RowBound, ...], weights: Vector, costs: Vector, sign: int
) -> Vector:
    """Adds the absorbed rows to weights y that prove an upper limit on sign * costs . x.

    A variable's reduced cost c_j - y A_j is the price of one of its bounds. That price goes to
    the last row that tightened the bound.
    """
    left = {bound.variable: costs.get(bound.variable, ZERO) for bound in absorbed}
    for row in problem.constraints if absorbed else ():
        for name in row.coefficients.keys() & left.keys():
            left[name] -= weights.get(row.name, ZERO) * row.coefficients[name]
    whole = dict(weights)
    for bound in reversed(absorbed):
        rest = left[bound.variable]
        takes = bound.tightens_upper if sign * rest > 0 else bound.tightens_lower
        whole[bound.row] = rest / bound.coefficient if takes else ZERO
        left[bound.variable] = ZERO if takes else rest
    return {row.name: whole[row.name] for row in problem.constraints}
