"""The model's vectors and limits as formulas."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from simplex_cli.document.inline import Formula, Inline, Operator, Sum, Symbol, formula
from simplex_cli.model.problem import ZERO, Constraint, Limit, Vector
from simplex_cli.present.translator import join


def format_linear(coefficients: Vector, constant: Fraction = ZERO) -> Sum:
    return sum_terms(*((a, name) for name, a in coefficients.items()), (constant, None))


def sum_terms(*pairs: tuple[Fraction, str | None]) -> Sum:
    return Sum(tuple(pair for pair in pairs if pair[0]))


def sum_columns(
    coefficients: Mapping[int, Fraction], columns: Sequence[str], constant: Fraction = ZERO
) -> Sum:
    return format_linear({columns[j]: coefficients[j] for j in sorted(coefficients)}, constant)


def equate(name: str, value: Fraction | Sum) -> Formula:
    return formula(Symbol(name), "=", value)


def format_point(values: Vector) -> Inline:
    return join((equate(name, value) for name, value in values.items()), ", ")


def format_sides(lower: Limit, upper: Limit) -> tuple[Formula, Formula]:
    """What stands to the left and to the right of something with these limits."""
    if upper is None:
        return formula(), formula() if lower is None else formula(">=", lower)
    if lower is None or lower == upper:
        relation: Operator = "<=" if lower is None else "="
        return formula(), formula(relation, upper)
    return formula(lower, "<="), formula("<=", upper)


def format_bounds(names: Iterable[str], lower: Limit, upper: Limit) -> Formula:
    """x1, x2 >= 0"""
    left, right = format_sides(lower, upper)
    listed: list[Symbol | Operator] = []
    for name in names:
        listed += [",", Symbol(name)]
    return formula(*left.parts, *listed[1:], *right.parts)


def find_relation(row: Constraint) -> Operator:
    """Assumes a row with one right-hand side."""
    return "=" if row.lower == row.upper else "<=" if row.lower is None else ">="
