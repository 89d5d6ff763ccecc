"""The verifier's arithmetic. It is in integers, since each step in Fractions would take a gcd."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import lcm
from operator import mul

from simplex_cli.model.errors import ProofError
from simplex_cli.model.problem import Constraint, Problem, Variable

# A number as its numerator and its positive denominator, not always in lowest terms.
Ratio = tuple[int, int]


class WrongSign(ProofError):
    """A weight calls for a limit that is infinite."""


def share_denominator(ratios: Sequence[Ratio]) -> tuple[list[int], int]:
    common = lcm(*{bottom for _, bottom in ratios})
    return [top * (common // bottom) for top, bottom in ratios], common


class IntegerRows:
    """Row 0 is the objective, without its constant. The constraints follow."""

    def __init__(self, problem: Problem) -> None:
        self._width = len(problem.variables)
        place = {variable.name: j for j, variable in enumerate(problem.variables)}.__getitem__
        self._rows = [
            (
                list(map(place, terms)),
                *share_denominator(list(map(Fraction.as_integer_ratio, terms.values()))),
            )
            for terms in (problem.objective, *(row.coefficients for row in problem.constraints))
        ]

    def evaluate(self, point: Sequence[Ratio]) -> list[Ratio]:
        """The value of each row."""
        values, common = share_denominator(point)
        return [
            (sum(map(mul, tops, map(values.__getitem__, columns))), bottom * common)
            for columns, tops, bottom in self._rows
        ]

    def combine(self, weights: Sequence[Ratio]) -> tuple[list[int], int]:
        """The coefficients of the rows' weighted sum, over one denominator."""
        used = [pair for pair in zip(weights, self._rows, strict=True) if pair[0][0]]
        times, common = share_denominator([(top, bottom * row[2]) for (top, bottom), row in used])
        combined = [0] * self._width
        for weight, (_, (columns, tops, _)) in zip(times, used, strict=True):
            for j, a in zip(columns, tops, strict=True):
                combined[j] += weight * a
        return combined, common


def maximise_sum(
    tops: Iterable[int], common: int, items: Iterable[Variable | Constraint]
) -> Fraction:
    """The largest sum of (top / common) v, with each v in its item's limits."""
    sums: dict[int, int] = defaultdict(int)
    for weight, item in zip(tops, items, strict=True):
        if weight:
            limit = item.upper if weight > 0 else item.lower
            if limit is None:
                raise WrongSign(f"the weight on {item.name} has the wrong sign")
            top, bottom = limit.as_integer_ratio()
            sums[bottom] += weight * top
    parts, bottom = share_denominator([(top, bottom) for bottom, top in sums.items()])
    return Fraction(sum(parts), bottom * common)
