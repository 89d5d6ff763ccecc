"""No proposal makes the verifier of a tree lose an integer point."""

import random
from fractions import Fraction
from itertools import product

import pytest

from simplex_cli import ProofError, parse
from simplex_cli.model.problem import find_broken_limits
from simplex_cli.verify.bounds import tighten_bounds
from simplex_cli.verify.tree import TreeVerifier
from tests.support.problems import draw_scaled_problem

PROBLEM = "max 2 x + 2 y\n2 x + 2 y + w <= 5\nx, y integer"


def build_point(x, y):
    return {"x": Fraction(x), "y": Fraction(y), "w": Fraction(0)}


@pytest.mark.parametrize(("x", "fault"), [(3, "above its limit"), ("1/2", "fractional")])
def test_only_a_feasible_integer_point_is_accepted(x, fault):
    with pytest.raises(ProofError, match=fault):
        TreeVerifier(parse(PROBLEM)).accept(build_point(x, 0))


def test_a_node_is_closed_only_by_weights_that_prove_it_beaten():
    tree, price = TreeVerifier(parse(PROBLEM)), [(1, 1)]
    assert not tree.close_beaten(0, price)
    tree.accept(build_point(1, 0))
    assert not tree.close_beaten(0, price)
    assert tree.accept(build_point(1, 1)) == tree.accept(build_point(0, 1))
    assert not any(tree.close_beaten(0, [weight]) for weight in [(0, 1), (-1, 1), (6, 5)])
    assert not tree.close_empty(0, price)
    assert tree.close_beaten(0, price)


def test_a_split_keeps_both_halves_and_needs_an_integer():
    tree = TreeVerifier(parse(PROBLEM))
    down, up = tree.split(0, 0, 2).values()
    assert [tree.close_empty(node, [(1, 1)]) for node in (down, up)] == [False, True]
    assert list(tree.split(down, 0, 7)) == [False]
    (node,) = tree.open
    assert tree.open[node][0].upper == 2
    with pytest.raises(ProofError, match="leaves a point out"):
        tree.split(node, 2, 0)


def test_tighter_bounds_keep_every_integer_point():
    rng, tightened = random.Random(1), 0
    for problem in (draw_scaled_problem(rng, integers=1) for _ in range(300)):
        if len(names := [x.name for x in problem.variables]) <= 3:
            tight = tighten_bounds(problem)
            for values in product(map(Fraction, range(-2, 5)), repeat=len(names)):
                point = dict(zip(names, values, strict=True))
                assert any(find_broken_limits(tight, point)) == any(
                    find_broken_limits(problem, point)
                )
            pairs = zip(problem.variables, tight.variables, strict=True)
            tightened += any(old.upper is None and new.upper is not None for old, new in pairs)
    assert tightened > 20
