"""Checks an integer verdict: each cut, that the tree leaves no integer point out, and each leaf."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from simplex_cli.model.integer import (
    Disjunction,
    IntegerGap,
    IntegerOutcome,
    Node,
    SearchOutcome,
)
from simplex_cli.model.problem import Constraint, Problem, Vector
from simplex_cli.model.solution import Optimum, Ray
from simplex_cli.verify.certificates import require, verify
from simplex_cli.verify.tree import TreeVerifier


def verify_integer(outcome: SearchOutcome) -> None:
    """A tree that is not kept cannot be checked here. Its search uses `TreeVerifier` itself."""
    problem, claim = outcome.problem, outcome.certificate
    integers = {variable.name for variable in problem.variables if variable.integer}
    if outcome.gap:
        _verify_gap(problem, integers, outcome.gap)
        return
    if isinstance(claim, Ray):
        verify(problem, claim)
        whole = _is_whole(claim.foot, integers) and _is_whole(claim.direction, integers)
        require(whole, "the ray is fractional")
    if isinstance(outcome, IntegerOutcome):
        _verify_search(outcome, integers)


def _verify_search(outcome: IntegerOutcome, integers: set[str]) -> None:
    problem = outcome.problem
    for cut in outcome.cuts:
        if isinstance(cut.proof, Disjunction):
            _verify_mixed_cut(problem, integers, cut.constraint, cut.proof)
        else:
            _verify_cut(problem, integers, cut.constraint, cut.proof)
        problem = replace(problem, constraints=(*problem.constraints, cut.constraint))
    best = outcome.optimum or outcome.incumbent
    if outcome.relaxation.ray:
        # The search was only for some integer point.
        problem = replace(problem, objective={}, constant=Fraction(0))
        best = Optimum(Fraction(0), outcome.values, {}) if outcome.values else None
    tree = TreeVerifier(problem, rounds=outcome.procedure.round_bounds == "yes")
    if best:
        value = tree.accept(best.values).objective
        require(value == best.objective, "the point does not give the objective")
    _verify_nodes(problem, tree, outcome.nodes)
    require(outcome.status in ("limit", "unbounded") or not tree.open, "a node is left open")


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


def _verify_nodes(problem: Problem, tree: TreeVerifier, nodes: Sequence[Node]) -> None:
    """Has the tree grow as the nodes say. Each one's own result is checked too, as it is shown."""
    places = {variable.name: j for j, variable in enumerate(problem.variables)}
    splits = {node.parent: node.split for node in nodes if node.split}
    halves: dict[int | None, dict[bool, int]] = {None: {False: 0}}
    for number, node in enumerate(nodes):
        # The tree opens no half that a bound rules out.
        own = halves.get(node.parent, {}).get(bool(node.split and node.split.relation == ">="))
        if own is None:
            require(node.optimum is None, f"node {number} is outside its parent")
        elif node.farkas is not None:
            require(tree.close_empty(own, tree.list_weights(node.farkas)), "a leaf is feasible")
        elif node.optimum:
            weights = tree.verify_optimum(own, node.optimum)
            if number in splits:
                name, _, above = splits[number]
                halves[number] = tree.split(own, places[name], ceil(above) - 1)
            elif node.fate != "open":
                require(tree.close_beaten(own, weights), "a leaf may hold a better point")
