"""Bounds that the rows imply, for the variables that lack them.

Prices that were rounded leave a tiny reduced cost of either sign on each basic variable. Against a
finite bound that costs the proof next to nothing, but against an infinite one it proves nothing.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from simplex_cli.model.problem import Problem, Variable, Vector

# One new bound may allow another, but a long chain of them is not worth its time.
_MOST_PASSES = 5


def tighten_bounds(problem: Problem) -> Problem:
    """An integer's bounds are rounded inwards too. The integer points stay the same."""
    variables = {x.name: x for x in problem.variables}
    for _ in range(_MOST_PASSES):
        before = dict(variables)
        lacking = {x.name for x in variables.values() if x.lower is None or x.upper is None}
        for row in problem.constraints:
            for side, limit in ((1, row.upper), (-1, row.lower)):
                if limit is not None and not lacking.isdisjoint(row.coefficients):
                    terms = {name: side * a for name, a in row.coefficients.items() if a}
                    found = list(_bound_terms(terms, side * limit, variables))
                    variables.update((x.name, x) for x in found)
        if variables == before:
            break
    return replace(problem, variables=tuple(map(_round_bounds, variables.values())))


def _round_bounds(x: Variable) -> Variable:
    if not x.integer:
        return x
    lower, upper = x.lower and Fraction(ceil(x.lower)), x.upper and Fraction(floor(x.upper))
    return x._replace(lower=lower, upper=upper)


def _bound_terms(
    terms: Vector, limit: Fraction, variables: Mapping[str, Variable]
) -> Iterator[Variable]:
    """If sum a_j x_j <= limit, then a_k x_k is at most the limit less the least of the others."""
    ends = {x: variables[x].lower if a > 0 else variables[x].upper for x, a in terms.items()}
    endless = [name for name, end in ends.items() if end is None]
    if len(endless) > 1:
        return
    room = limit - sum(terms[name] * end for name, end in ends.items() if end)
    for name in endless or terms:
        x, a = variables[name], terms[name]
        if (x.upper if a > 0 else x.lower) is None:
            bound = room / a + (ends[name] or 0)
            yield x._replace(upper=bound) if a > 0 else x._replace(lower=bound)
