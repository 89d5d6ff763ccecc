"""Branch and bound."""

from fractions import Fraction
from heapq import heappop, heappush
from math import floor

from simplex_cli.methods.integer.nodes import NodeSolver, NodeTableau
from simplex_cli.model.integer import Node, Split, find_bound, list_fractional
from simplex_cli.model.problem import ZERO
from simplex_cli.model.solution import Solution

# Depth-first search might never meet an integer point, so it is given up after so many nodes.
_MOST_DEPTH_FIRST = 100


def branch_and_bound(
    root: Solution, max_nodes: int, max_pivots: int
) -> tuple[list[Node], int | None]:
    """Returns the nodes, and the number of the best integer one.

    The first fractional variable is split, and both children are solved. Until there is an integer
    point, the last node's better child is next. After that, the node with the best bound is.
    """
    problem = root.problem
    sign = 1 if problem.sense == "max" else -1
    nodes: list[Node] = []
    # Each node's bound, signed so that more is better.
    scores: list[Fraction] = []
    best: int | None = None
    # A heap of (-score, -number), so that the best bound comes first, and on a tie the newest node.
    waiting: list[tuple[Fraction, int]] = []
    # Only a waiting node keeps its tableau.
    tableaux: dict[int, NodeTableau] = {}

    def add(node: Node) -> bool:
        """Returns whether the node waits."""
        nonlocal best
        number, optimum = len(nodes), node.optimum
        if node.farkas is not None:
            node = node._replace(fate="infeasible")
        elif optimum and not list_fractional(problem, optimum.values):
            node = node._replace(fate="integer")
        nodes.append(node)
        scores.append(sign * find_bound(root, optimum.objective) if optimum else ZERO)
        if node.fate == "integer" and (best is None or scores[number] > scores[best]):
            best = number
        if waits := optimum is not None and node.fate == "open":
            heappush(waiting, (-scores[number], -number))
        return waits

    if add(Node(None, None, len(root.pivots), root.optimum, root.farkas)):
        solver = NodeSolver(root)
        tableaux[0] = solver.root
    while waiting:
        if best is None and len(nodes) < _MOST_DEPTH_FIRST:
            deepest = max(waiting, key=lambda item: (nodes[-item[1]].parent or 0, -item[0]))
            waiting.sort(key=lambda item: (item != deepest, item))
            number = -waiting.pop(0)[1]
        else:
            number = -heappop(waiting)[1]
        start = tableaux.pop(number)
        if best is not None and scores[number] <= scores[best]:
            nodes[number] = nodes[number]._replace(fate="bound", beaten_by=best)
        elif len(nodes) + 2 <= max_nodes and max_pivots > 0:
            nodes[number] = nodes[number]._replace(fate="branched")
            point = nodes[number].values or {}
            name = list_fractional(problem, point)[0]
            below = Fraction(floor(point[name]))
            for split in (Split(name, "<=", below), Split(name, ">=", below + 1)):
                child, tableau = solver.solve(number, start, split, max_pivots)
                max_pivots -= child.pivots
                if add(child):
                    tableaux[len(nodes) - 1] = tableau
    return nodes, best
