"""Checks an integer verdict: each cut, that the tree leaves no integer point out, and each leaf."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor, gcd, lcm

from simplex_cli.model.integer import IntegerGap, IntegerOutcome, Node, Split
from simplex_cli.model.problem import Constraint, Problem, Vector
from simplex_cli.model.solution import Optimum, Ray
from simplex_cli.verify.certificates import require, verify, verify_feasible


def verify_integer(outcome: IntegerOutcome) -> None:
    problem, claim = outcome.problem, outcome.certificate
    integers = {variable.name for variable in problem.variables if variable.integer}
    if outcome.gap:
        _verify_gap(problem, integers, outcome.gap)
    elif isinstance(claim, Ray):
        verify(problem, claim)
        require(
            _is_whole(claim.foot, integers) and _is_whole(claim.direction, integers),
            "the ray is fractional",
        )
    else:
        best = None
        if isinstance(claim, Optimum):
            verify_feasible(problem, claim.values)
            require(_is_whole(claim.values, integers), "the point is fractional")
            best = sum(
                (c * claim.values[x] for x, c in problem.objective.items()), problem.constant
            )
            require(best == claim.objective, "the point does not give the objective")
        for cut in outcome.cuts:
            problem = _verify_and_add_cut(problem, integers, cut.constraint, cut.reach)
        _verify_tree(problem, integers, outcome.nodes, best)


def _is_whole(vector: Vector, names: set[str]) -> bool:
    return all(vector[name].denominator == 1 for name in names)


def _verify_gap(problem: Problem, integers: set[str], gap: IntegerGap) -> None:
    terms = gap.coefficients
    require(
        terms.keys() <= integers and _is_whole(terms, set(terms)),
        "the expression is not an integer",
    )
    for row, limit, side in ((gap.below, gap.lower, -1), (gap.above, gap.upper, 1)):
        name = next(iter(terms))
        times = row.coefficients.get(name, Fraction(0)) / terms[name]
        same = {x: a for x, a in row.coefficients.items() if a} == {
            x: times * a for x, a in terms.items()
        }
        stated = row.upper if side * times > 0 else row.lower
        require(
            row in problem.constraints and same and stated == times * limit,
            f"{row.name} is misquoted",
        )
    require(ceil(gap.lower) > gap.upper, "an integer lies between the limits")


def _verify_and_add_cut(
    problem: Problem, integers: set[str], cut: Constraint, reach: Optimum
) -> Problem:
    """An integer that is less than b + 1 is at most b."""
    terms = cut.coefficients
    require(
        terms.keys() <= integers and _is_whole(terms, set(terms)), f"{cut.name} is not in integers"
    )
    verify(replace(problem, sense="max", objective=terms, constant=Fraction(0)), reach)
    valid = cut.lower is None and cut.upper is not None and floor(reach.objective) <= cut.upper
    require(valid, f"{cut.name} may cut off an integer point")
    return replace(problem, constraints=(*problem.constraints, cut))


def _verify_tree(
    problem: Problem, integers: set[str], nodes: Sequence[Node], best: Fraction | None
) -> None:
    require(bool(nodes) and nodes[0].parent is None, "the tree has no root")
    children: dict[int, list[Split]] = {}
    # For each node, the last split on each side of each variable on the way to it.
    limits: list[dict[tuple[str, str], Fraction]] = [{}]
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
            _verify_leaf(problem, integers, node, limits[number], best)


def _verify_leaf(
    problem: Problem,
    integers: set[str],
    leaf: Node,
    limits: dict[tuple[str, str], Fraction],
    best: Fraction | None,
) -> None:
    for row in leaf.rows:
        [(name, a)] = row.coefficients.items()
        lower, upper = limits.get((name, ">=")), limits.get((name, "<="))
        require(
            a == 1 and row.lower in (None, lower) and row.upper in (None, upper),
            f"{row.name} is no split",
        )
    claim = leaf.solution.certificate
    assert claim is not None
    verify(replace(problem, constraints=(*problem.constraints, *leaf.rows)), claim)
    require(not isinstance(claim, Ray), "a leaf is unbounded")
    if isinstance(claim, Optimum):
        require(best is not None, "a leaf is feasible")
        gain = (claim.objective - (best or 0)) * (1 if problem.sense == "max" else -1)
        require(
            gain <= 0 or gain < _find_least_gain(problem, integers),
            "a leaf may hold a better point",
        )


def _find_least_gain(problem: Problem, integers: set[str]) -> Fraction:
    """Two values of an objective in integer variables differ by a multiple of its costs' gcd."""
    costs = [c for c in problem.objective.values() if c]
    if any(c and name not in integers for name, c in problem.objective.items()):
        return Fraction(0)
    return Fraction(gcd(*(c.numerator for c in costs)), lcm(*(c.denominator for c in costs)))
