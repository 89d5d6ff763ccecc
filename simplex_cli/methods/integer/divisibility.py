"""The gcd test: branching would never end on 2 x - 2 y = 1."""

from fractions import Fraction
from math import ceil

from simplex_cli.model.integer import IntegerGap, list_integer_names
from simplex_cli.model.problem import Constraint, Problem, find_common_divisor


def find_integer_gap(problem: Problem) -> IntegerGap | None:
    """Rows in integer variables are put in lowest terms, and those that are then alike compared."""
    integers = set(list_integer_names(problem))
    lowest: dict[object, tuple[Fraction, Constraint]] = {}
    highest: dict[object, tuple[Fraction, Constraint]] = {}
    for row in problem.constraints:
        terms = {name: a for name, a in row.coefficients.items() if a}
        if not terms or not terms.keys() <= integers:
            continue
        step = find_common_divisor(terms.values()) * (1 if terms[min(terms)] > 0 else -1)
        reduced = {name: a / step for name, a in terms.items()}
        key = frozenset(reduced.items())
        lower, upper = (row.lower, row.upper) if step > 0 else (row.upper, row.lower)
        if lower is not None and (key not in lowest or lower / step > lowest[key][0]):
            lowest[key] = lower / step, row
        if upper is not None and (key not in highest or upper / step < highest[key][0]):
            highest[key] = upper / step, row
        if key in lowest and key in highest and ceil(lowest[key][0]) > highest[key][0]:
            return IntegerGap(
                lowest[key][1], highest[key][1], reduced, lowest[key][0], highest[key][0]
            )
    return None
