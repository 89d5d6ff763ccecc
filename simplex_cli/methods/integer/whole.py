"""The two verdicts that branching alone might never reach: a gap, and a ray of integer points."""

from fractions import Fraction
from math import ceil, lcm

from simplex_cli.model.integer import IntegerGap, list_integer_names
from simplex_cli.model.problem import Constraint, Problem, Vector, find_common_divisor
from simplex_cli.model.solution import Ray


def find_gap(problem: Problem) -> IntegerGap | None:
    """The gcd test, without which branching would never end on 2 x - 2 y = 1.

    Rows in integer variables are put in lowest terms, and those with the same left side compared.
    """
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
        if key in lowest and key in highest:
            (least, below), (most, above) = lowest[key], highest[key]
            if ceil(least) > most:
                return IntegerGap(below, above, reduced, least, most)
    return None


def build_whole_ray(point: Vector, direction: Vector) -> Ray:
    """From an integer point, a direction of the relaxation reaches another at each whole step."""
    scale = lcm(*(rate.denominator for rate in direction.values()))
    return Ray(point, {name: scale * rate for name, rate in direction.items()})
