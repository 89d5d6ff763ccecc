"""Checks an integer verdict: each cut, that the tree leaves no integer point out, and each leaf."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor, gcd, lcm

from simplex_cli.model.integer import (
    Disjunction,
    IntegerGap,
    IntegerOutcome,
    Node,
    SearchOutcome,
    Split,
)
from simplex_cli.model.problem import Constraint, Problem, Vector
from simplex_cli.model.solution import Optimum, Ray
from simplex_cli.verify.certificates import get_sign, require, verify, verify_feasible

# The last split on the way to a node, by variable and relation.
_Limits = dict[tuple[str, str], Fraction]


def verify_integer(outcome: SearchOutcome) -> None:
    """A tree that was not kept cannot be checked here, but only as it grows, in `tree.py`."""
    problem, claim = outcome.problem, outcome.certificate
    integers = {variable.name for variable in problem.variables if variable.integer}
    if outcome.gap:
        _verify_gap(problem, integers, outcome.gap)
    elif isinstance(claim, Ray):
        verify(problem, claim)
        whole = _is_whole(claim.foot, integers) and _is_whole(claim.direction, integers)
        require(whole, "the ray is fractional")
    else:
        assert isinstance(outcome, IntegerOutcome)
        best = None
        if isinstance(claim, Optimum):
            best = verify_feasible(problem, claim.values)
            require(_is_whole(claim.values, integers), "the point is fractional")
            require(best == claim.objective, "the point does not give the objective")
        for cut in outcome.cuts:
            if isinstance(cut.proof, Disjunction):
                _verify_mixed_cut(problem, integers, cut.constraint, cut.proof)
            else:
                _verify_cut(problem, integers, cut.constraint, cut.proof)
            problem = replace(problem, constraints=(*problem.constraints, cut.constraint))
        rounds = outcome.procedure.round_bounds == "yes"
        least = find_least_gain(problem) if rounds else Fraction(0)
        _verify_tree(problem, integers, outcome.nodes, best, least)


def _is_whole(vector: Vector, names: set[str]) -> bool:
    return all(vector[name].denominator == 1 for name in names)


def _is_integer_valued(terms: Vector, integers: set[str]) -> bool:
    return all(name in integers and a.denominator == 1 for name, a in terms.items())


def _verify_gap(problem: Problem, integers: set[str], gap: IntegerGap) -> None:
    terms = gap.coefficients
    require(_is_integer_valued(terms, integers), "the expression is not an integer")
    for row, limit, side in ((gap.below, gap.lower, -1), (gap.above, gap.upper, 1)):
        name = next(iter(terms))
        times = row.coefficients.get(name, Fraction(0)) / terms[name]
        scaled = {x: times * a for x, a in terms.items()}
        same = scaled == {x: a for x, a in row.coefficients.items() if a}
        stated = row.upper if side * times > 0 else row.lower
        quoted = row in problem.constraints and same and stated == times * limit
        require(quoted, f"{row.name} is misquoted")
    require(ceil(gap.lower) > gap.upper, "an integer lies between the limits")


def _verify_cut(problem: Problem, integers: set[str], cut: Constraint, reach: Optimum) -> None:
    """An integer that is less than b + 1 is at most b."""
    require(_is_integer_valued(cut.coefficients, integers), f"{cut.name} is not in integers")
    verify(replace(problem, sense="max", objective=cut.coefficients, constant=Fraction(0)), reach)
    valid = cut.lower is None and cut.upper is not None and floor(reach.objective) <= cut.upper
    require(valid, f"{cut.name} may cut off an integer point")


def _verify_mixed_cut(
    problem: Problem, integers: set[str], cut: Constraint, proof: Disjunction
) -> None:
    """Every integer point is on one side of the disjunction, and the cut holds on both."""
    terms, below, sides = proof
    covers = _is_integer_valued(terms, integers) and below.denominator == 1 and len(sides) == 2
    require(covers, f"the disjunction of {cut.name} leaves an integer point out")
    require(cut.name not in {row.name for row in problem.constraints}, f"{cut.name} is no new row")
    left_side = replace(problem, sense="max", objective=cut.coefficients, constant=Fraction(0))
    for limits, claim in zip(((None, below), (below + 1, None)), sides, strict=True):
        rows = (*problem.constraints, Constraint(cut.name, terms, *limits))
        verify(replace(left_side, constraints=rows), claim)
        holds = cut.lower is None and cut.upper is not None and not isinstance(claim, Ray)
        holds = holds and not (isinstance(claim, Optimum) and claim.objective > (cut.upper or 0))
        require(holds, f"{cut.name} may cut off an integer point")


def _verify_tree(
    problem: Problem,
    integers: set[str],
    nodes: Sequence[Node],
    best: Fraction | None,
    least: Fraction,
) -> None:
    """A better point than the best would be better by `least` or more."""
    require(bool(nodes) and nodes[0].parent is None, "the tree has no root")
    children: dict[int, list[Split]] = {}
    limits: list[_Limits] = [{}]
    for number, (parent, split, *_) in enumerate(nodes[1:], start=1):
        assert parent is not None
        assert split is not None
        require(parent < number, "the nodes are out of order")
        children.setdefault(parent, []).append(split)
        limits.append({**limits[parent], split[:2]: split.limit})
    for number, node in enumerate(nodes):
        if number in children:
            name, _, below = children[number][0]
            halves = [Split(name, "<=", below), Split(name, ">=", below + 1)]
            covered = name in integers and below.denominator == 1 and children[number] == halves
            require(covered, f"the children of node {number} leave an integer out")
        else:
            _verify_leaf(problem, node, limits[number], best, least)


def _verify_leaf(
    problem: Problem, leaf: Node, limits: _Limits, best: Fraction | None, least: Fraction
) -> None:
    for row in leaf.rows:
        [(name, a)] = row.coefficients.items()
        lower, upper = limits.get((name, ">=")), limits.get((name, "<="))
        is_split = a == 1 and row.lower in (None, lower) and row.upper in (None, upper)
        require(is_split, f"{row.name} is no split")
    claim = leaf.solution.certificate
    assert claim is not None
    verify(replace(problem, constraints=(*problem.constraints, *leaf.rows)), claim)
    require(not isinstance(claim, Ray), "a leaf is unbounded")
    if isinstance(claim, Optimum):
        require(best is not None, "a leaf is feasible")
        gain = (claim.objective - (best or 0)) * get_sign(problem)
        require(gain <= 0 or gain < least, "a leaf may hold a better point")


def find_least_gain(problem: Problem) -> Fraction:
    """Two values of an objective in integer variables differ by a multiple of its costs' gcd."""
    costs = [c for c in problem.objective.values() if c]
    if any(problem.objective.get(x.name) for x in problem.variables if not x.integer):
        return Fraction(0)
    return Fraction(gcd(*(c.numerator for c in costs)), lcm(*(c.denominator for c in costs)))
