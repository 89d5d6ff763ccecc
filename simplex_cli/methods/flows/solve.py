"""Runs the network simplex to its end, keeping only the pivots, and has the verdict verified."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial

from simplex_cli.methods.certificates import sum_rows
from simplex_cli.methods.circulation import find_free_cycle
from simplex_cli.methods.flows.spanning_trees import (
    build_first_tree,
    find_bottleneck,
    run_network_simplex,
)
from simplex_cli.model.flows import FlowStep, IndexedArc, NetworkOutcome
from simplex_cli.model.network import Network
from simplex_cli.model.problem import ONE, ZERO, Problem, Vector, dot
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Certificate, Contradiction, Optimum, Ray, Uniqueness
from simplex_cli.model.trace import Pivot, PivotKind
from simplex_cli.verify.certificates import verify, verify_second_optimum


def solve_network(problem: Problem, procedure: Procedure) -> NetworkOutcome:
    network = problem.network
    assert isinstance(network, Network)
    start = build_first_tree(network)
    links, replay = start.links, partial(run_network_simplex, start, procedure)
    pivots = []
    for last in replay():
        if (push := last.push) and push.leaving is not None:
            kind: PivotKind = "flip" if push.leaving == push.entering else "primal"
            entering, leaving = links[push.entering].name, links[push.leaving].name
            pivots.append(Pivot(last.number, kind, last.phase, entering, leaving, push.theta == 0))

    assert last.ending
    status = "infeasible" if last.ending == "unbalanced" else last.ending
    side = _find_cut_side(network, last)
    certificate: Certificate | None = None
    uniqueness = None
    if status == "optimal":
        certificate = _read_optimum(problem, network, last)
        uniqueness = _find_second_optimum(network, links, last)
        verify_second_optimum(problem, certificate, uniqueness)
    elif status == "unbounded":
        assert last.push
        certificate = Ray(_read_flows(network, last), _read_direction(network, last.push.cycle))
    elif status == "infeasible":
        certificate = _read_contradiction(problem, network, set(side))
    if certificate is not None:
        verify(problem, certificate)
    own = (k for k in last.tree.values() if links[k].kind == "own")
    degenerate = any(last.flows[k] in (0, links[k].capacity) for k in own)
    verdict = problem, procedure, status, certificate, tuple(pivots), problem.notes, degenerate
    return NetworkOutcome(*verdict, network, links, last, replay, side, uniqueness=uniqueness)


def _find_cut_side(network: Network, last: FlowStep) -> tuple[str, ...]:
    """In phase 1 and in a maximum flow there are just two potentials. These nodes have the higher.

    When no arc can enter, the arcs that leave these nodes are full and those that enter are empty.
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
        # The sink has no row, so its price must be 0. The signs turn since the run minimised.
        zero = duals[network.ends[1]]
        duals = {row.name: zero - duals[row.name] for row in problem.constraints}
    return Optimum(dot(problem.objective, values) + problem.constant, values, duals)


def _read_contradiction(problem: Problem, network: Network, inside: set[str]) -> Contradiction:
    """Sums these nodes' rows: their net supply is more than their arcs can take away."""
    supplies = dict(zip(network.nodes, network.supply, strict=True))
    weight = -ONE if sum(supplies[node] for node in inside) > 0 else ONE
    return sum_rows(problem, {node: weight if node in inside else ZERO for node in supplies})


def _find_second_optimum(
    network: Network, links: Sequence[IndexedArc], last: FlowStep
) -> Uniqueness:
    """Any other optimum differs from this one only on arcs of zero reduced cost."""
    level = [k for k in range(len(network.arcs)) if not last.get_reduced_cost(links[k])]
    arcs = [(links[k].tail, links[k].head, last.flows[k], links[k].capacity) for k in level]
    if (found := find_free_cycle(arcs)) is None:
        return Uniqueness()
    cycle = {level[position]: sign for position, sign in found.items()}
    theta, _ = find_bottleneck(links, last, cycle)
    point, direction = _read_flows(network, last), _read_direction(network, cycle)
    other = {name: x + (theta or ONE) * direction[name] for name, x in point.items()}
    return Uniqueness(other, direction if theta is None else None)


def _read_flows(network: Network, step: FlowStep) -> Vector:
    return {arc.name: step.flows[k] for k, arc in enumerate(network.arcs)}


def _read_direction(network: Network, cycle: Mapping[int, int]) -> Vector:
    return {arc.name: Fraction(cycle.get(k, 0)) for k, arc in enumerate(network.arcs)}
