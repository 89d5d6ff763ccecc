"""Runs the network simplex to its end, keeping only the pivots, and has the verdict verified."""

from functools import partial

from simplex_cli.methods.flows import certificates
from simplex_cli.methods.flows.spanning_trees import build_first_tree, run_network_simplex
from simplex_cli.model.flows import NetworkOutcome
from simplex_cli.model.network import Network
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Certificate
from simplex_cli.model.trace import Pivot
from simplex_cli.verify.certificates import verify, verify_second_optimum


def solve_network(problem: Problem, procedure: Procedure) -> NetworkOutcome:
    network = problem.network
    assert isinstance(network, Network)
    start = build_first_tree(network)
    links, replay = start.links, partial(run_network_simplex, start, procedure)
    pivots = []
    for last in replay():
        if (push := last.push) and push.leaving is not None:
            pivots.append(
                Pivot(
                    last.number,
                    "flip" if push.leaving == push.entering else "primal",
                    last.phase,
                    links[push.entering].name,
                    links[push.leaving].name,
                    push.theta == 0,
                )
            )

    assert last.ending
    status = "infeasible" if last.ending == "unbalanced" else last.ending
    side = certificates._find_cut_side(network, last)
    certificate: Certificate | None = None
    uniqueness = None
    if status == "optimal":
        certificate = certificates._read_optimum(problem, network, last)
        uniqueness = certificates._find_second_optimum(network, links, last)
        verify_second_optimum(problem, certificate, uniqueness)
    elif status == "unbounded":
        certificate = certificates._read_ray(network, last)
    elif status == "infeasible":
        certificate = certificates._read_contradiction(network, side)
    if certificate is not None:
        verify(problem, certificate)
    own = (k for k in last.tree.values() if links[k].kind == "own")
    return NetworkOutcome(
        problem,
        procedure,
        status,
        certificate,
        tuple(pivots),
        problem.notes,
        any(last.flows[k] in (0, links[k].capacity) for k in own),
        network,
        links,
        last,
        replay,
        side,
        uniqueness=uniqueness,
    )
