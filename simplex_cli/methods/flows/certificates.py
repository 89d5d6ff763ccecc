"""Reads each verdict's certificate off the last tree, in the terms of the linear program."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from simplex_cli.methods.circulation import find_free_cycle
from simplex_cli.model.flows import FlowStep, IndexedArc
from simplex_cli.model.network import Network
from simplex_cli.model.problem import ONE, ZERO, Problem, Vector, dot
from simplex_cli.model.solution import Contradiction, Optimum, Ray, Uniqueness


def _find_cut_side(network: Network, last: FlowStep) -> tuple[str, ...]:
    """The nodes of the higher potential, where there are just two potentials.

    That is so in phase 1 and in a maximum flow. With no arc left to enter, those that leave these
    nodes are full and those that come to them are empty.
    """
    if last.ending == "unbalanced":
        return network.nodes
    if last.ending != "infeasible" and (last.ending, network.kind) != ("optimal", "max-flow"):
        return ()
    y = dict(zip(network.nodes, last.potentials, strict=False))
    highest = max(y.values())
    return tuple(node for node in network.nodes if y[node] == highest)


def _read_optimum(problem: Problem, network: Network, last: FlowStep) -> Optimum:
    values = _read_flows(network, last)
    duals = dict(zip(network.nodes, last.potentials, strict=False))
    if network.kind == "max-flow" and network.ends:
        # The sink has no row, so it is the zero; and the run minimised minus the objective.
        zero = duals[network.ends[1]]
        duals = {row.name: zero - duals[row.name] for row in problem.constraints}
    return Optimum(dot(problem.objective, values) + problem.constant, values, duals)


def _read_ray(network: Network, last: FlowStep) -> Ray:
    assert last.push
    return Ray(_read_flows(network, last), _read_direction(network, last.push.cycle))


def _read_contradiction(network: Network, nodes: Sequence[str]) -> Contradiction:
    """The sum of these nodes' rows: their net supply is more than their arcs can take away."""
    inside = set(nodes)
    supply = sum(
        (b for n, b in zip(network.nodes, network.supply, strict=True) if n in inside), ZERO
    )
    weight = -ONE if supply > 0 else ONE
    crossing = [arc for arc in network.arcs if (arc.tail in inside) != (arc.head in inside)]
    return Contradiction(
        {node: weight if node in inside else ZERO for node in network.nodes},
        {arc.name: weight if arc.tail in inside else -weight for arc in crossing},
        weight * supply,
        -sum((arc.capacity or ZERO for arc in crossing if arc.tail in inside), ZERO),
    )


def _find_second_optimum(
    network: Network, links: Sequence[IndexedArc], last: FlowStep
) -> Uniqueness:
    level = [
        k for k, link in enumerate(links) if link.kind == "own" and not last.get_reduced_cost(link)
    ]
    found = find_free_cycle(
        [(links[k].tail, links[k].head, last.flows[k], links[k].capacity) for k in level]
    )
    if found is None:
        return Uniqueness()
    cycle = {level[position]: sign for position, sign in found.items()}
    rooms = (links[k].measure_room(last.flows[k], sign) for k, sign in cycle.items())
    theta = min((room for room in rooms if room is not None), default=None)
    direction = _read_direction(network, cycle)
    other = {
        name: x + (theta or ONE) * direction[name] for name, x in _read_flows(network, last).items()
    }
    return Uniqueness(other, direction if theta is None else None)


def _read_flows(network: Network, step: FlowStep) -> Vector:
    return {arc.name: step.flows[k] for k, arc in enumerate(network.arcs)}


def _read_direction(network: Network, cycle: Mapping[int, int]) -> Vector:
    return {arc.name: Fraction(cycle.get(k, 0)) for k, arc in enumerate(network.arcs)}
