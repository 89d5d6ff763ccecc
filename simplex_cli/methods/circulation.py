"""Whether an optimal flow can be changed at no cost.

Two optima differ by a circulation on the arcs of zero reduced cost, and so by cycles of them.
"""

from collections.abc import Hashable, Sequence
from fractions import Fraction

# The arc's position, +1 along it or -1 against it, and the node that is reached.
_Move = tuple[int, int, Hashable]
_Moves = dict[Hashable, list[_Move]]


def find_free_cycle(
    arcs: Sequence[tuple[Hashable, Hashable, Fraction, Fraction | None]],
) -> dict[int, int] | None:
    """Finds a cycle on which flow can move, as +1 or -1 by arc, in order round it.

    Each arc is (tail, head, flow, capacity). Those strictly within their bounds go both ways, so
    either they hold a cycle or they are a forest. With each of its trees shrunk to a point, only
    one-way arcs are left, and no cycle of those can use one arc in both directions.
    """
    forest: _Moves = {node: [] for arc in arcs for node in arc[:2]}
    tree_of = {node: node for node in forest}
    members = {node: [node] for node in forest}
    one_way: list[tuple[Hashable, _Move]] = []
    for position, (tail, head, flow, capacity) in enumerate(arcs):
        rises, falls = capacity is None or flow < capacity, flow > 0
        if rises and falls:
            if tree_of[tail] == tree_of[head]:
                return {position: 1, **_find_path(forest, head, tail)}
            forest[tail].append((position, 1, head))
            forest[head].append((position, -1, tail))
            small, large = sorted((tree_of[tail], tree_of[head]), key=lambda t: len(members[t]))
            tree_of.update(dict.fromkeys(members[small], large))
            members[large] += members.pop(small)
        elif rises:
            one_way.append((tail, (position, 1, head)))
        elif falls:
            one_way.append((head, (position, -1, tail)))

    between: _Moves = {tree: [] for tree in members}
    for index, (start, (_, _, end)) in enumerate(one_way):
        between[tree_of[start]].append((index, 1, tree_of[end]))
    ring = [one_way[index] for index in _find_directed_cycle(between)]
    cycle: dict[int, int] = {}
    for index, (_, (position, sign, end)) in enumerate(ring):
        cycle[position] = sign
        cycle.update(_find_path(forest, end, ring[(index + 1) % len(ring)][0]))
    return cycle or None


def _find_path(forest: _Moves, start: Hashable, end: Hashable) -> dict[int, int]:
    """The search begins at the end, so that the path can be read off from the start."""
    onward: dict[Hashable, _Move] = {}
    pending = [end]
    while start != end and start not in onward:
        node = pending.pop()
        for position, sign, other in forest[node]:
            if other != end and other not in onward:
                onward[other] = position, -sign, node
                pending.append(other)
    path = {}
    while start != end:
        position, sign, start = onward[start]
        path[position] = sign
    return path


def _find_directed_cycle(moves: _Moves) -> list[int]:
    """Depth first: a move to a node that is still on the stack closes a cycle."""
    done: set[Hashable] = set()
    for first in moves:
        stack = [(first, -1, iter(moves[first]))]
        depth = {first: 0}
        while stack:
            node, _, untried = stack[-1]
            for index, _, other in untried:
                if other in depth:
                    return [*(by for _, by, _ in stack[depth[other] + 1 :]), index]
                if other not in done:
                    depth[other] = len(stack)
                    stack.append((other, index, iter(moves[other])))
                    break
            else:
                stack.pop()
                del depth[node]
                done.add(node)
    return []
