"""The Klee-Minty cube, all of whose 2^n vertices Dantzig's rule visits."""

from dataclasses import replace
from fractions import Fraction

from simplex_cli.model.answer import Answer
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.problem import ZERO
from simplex_cli.teach.generate.answers import claim_of
from simplex_cli.teach.generate.draft import Draft


def klee_minty(n: int) -> Exercise:
    """max sum of 2^(n-j) x_j, with x_i + sum over j < i of 2^(i-j+1) x_j <= 5^i.

    The last row is at least the objective, term by term, so the optimum is 5^n, at x_n = 5^n.
    """
    span = range(1, n + 1)
    costs = tuple(2 ** (n - j) for j in span)
    rows = tuple(tuple(2 ** (i - j + 1) if j < i else int(i == j) for j in span) for i in span)
    problem = Draft("max", costs, rows, tuple(5**i for i in span), (1,) * n).problem()
    top = claim_of(Fraction(5**n))
    values = {f"x{j}": top if j == n else claim_of(ZERO) for j in span}
    # The rule is named so that no course's replaces it. Past 16, the usual limit would stop it.
    options = {"rule": "dantzig", **({"max_pivots": 2**n} if n > 16 else {})}
    answer = Answer("optimal", top, values, {}, {}, True)
    return Exercise(replace(problem, name=f"Klee-Minty cube {n}", options=options), answer)
