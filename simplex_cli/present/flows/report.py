"""One solved network, from its statement to its verdict."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from simplex_cli.document.blocks import Block, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Code, Inline, Marked, Role, Symbol, formula
from simplex_cli.model.flows import NetworkOutcome
from simplex_cli.model.network import Arc, Network
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Vector
from simplex_cli.model.solution import Optimum, Ray
from simplex_cli.present.flows.arcs import _follow_arcs, _format_route, _tabulate_arcs
from simplex_cli.present.flows.steps import build_frame, present_phase
from simplex_cli.present.formulas import equate
from simplex_cli.present.translator import Translator, join

_ROLES: dict[str, Role] = {"optimal": "good", "unbounded": "bad", "infeasible": "bad"}


def _present_verdict(outcome: NetworkOutcome, tr: Translator) -> Section:
    title = Marked(_ROLES.get(outcome.status, "doubtful"), tr(f"verdict.{outcome.status}"))
    return Section(title, _explain_verdict(outcome, tr))


def _explain_verdict(outcome: NetworkOutcome, tr: Translator) -> Iterator[Block]:
    certificate = outcome.certificate
    if certificate is None:
        yield Paragraph(tr("limit", count=len(outcome.pivots), option=Code("--max-pivots")))
    elif isinstance(certificate, Optimum):
        yield from _present_optimum(outcome, certificate, tr)
    elif isinstance(certificate, Ray):
        yield from _present_ray(outcome.network, certificate, tr)
    else:
        yield Paragraph(_explain_infeasible(outcome, tr))
        yield Paragraph(tr("proved.infeasible"))


def _present_optimum(outcome: NetworkOutcome, optimum: Optimum, tr: Translator) -> Iterator[Block]:
    network, other = outcome.network, outcome.alternative
    value = Marked("strong", equate(outcome.problem.objective_name, optimum.objective))
    source, sink = network.ends or ("", "")
    path, shown = _find_path(network, optimum.values), network.arcs
    flows = {"flow": optimum.values}
    if path is not None:
        sentences = [
            tr("flows.path", path=Marked("strong", _format_route(source, path)), value=value)
        ]
    else:
        key = "flows.maximum" if network.kind == "max-flow" else "flows.minimum"
        sentences = [tr(key, value=value, source=source, sink=sink)]

    if other is None:
        sentences.append(tr("flows.unique" if path is None else "flows.unique.path"))
    elif outcome.uniqueness and outcome.uniqueness.direction:
        cycle = _list_used(network, outcome.uniqueness.direction)
        start = cycle[0].tail
        sentences.append(
            tr("flows.second.cycle", cycle=_format_route(start, _follow_arcs(cycle, start)))
        )
    elif path is not None and (second := _find_path(network, other)):
        arcs = tr.variables(arc.name for arc in second)
        sentences.append(tr("flows.second.path", path=_format_route(source, second), arcs=arcs))
    else:
        sentences.append(tr("flows.second"))
        flows["other"] = other
    if path is not None and "other" not in flows:
        shown, flows = tuple(path), {}
    yield Paragraph(join(sentences))
    if shown:
        yield _tabulate_arcs(network, shown, flows, tr)

    if network.kind == "max-flow":
        inside = set(outcome.side)
        cut = _list_outgoing(network, inside)
        yield Paragraph(
            tr(
                "flows.cut" if cut else "flows.cut.empty",
                inside=_format_set(outcome.side),
                outside=_format_set(tuple(node for node in network.nodes if node not in inside)),
                arcs=join((Symbol(arc.name) for arc in cut), ", "),
                capacity=sum((arc.capacity or ZERO for arc in cut), ZERO),
            )
        )
    yield Paragraph(tr("flows.proved.cut" if network.kind == "max-flow" else "flows.proved"))


def _find_path(network: Network, values: Vector) -> list[Arc] | None:
    """None unless the flow is one path. Capacities may split it, or leave cycles beside it."""
    if network.kind != "shortest-path" or not network.ends:
        return None
    used = _list_used(network, values)
    walk = _follow_arcs(used, network.ends[0])
    return walk if len(walk) == len(used) and all(values[a.name] == 1 for a in used) else None


def _present_ray(network: Network, ray: Ray, tr: Translator) -> Iterator[Block]:
    used = _list_used(network, ray.direction)
    open_path = network.ends if network.kind == "max-flow" else None
    start = open_path[0] if open_path else used[0].tail
    walk = _follow_arcs(used, start)
    key = "flows.unbounded.path" if open_path else "flows.unbounded.cycle"
    cost = sum((arc.cost for arc in walk), ZERO)
    yield Paragraph(tr(key, route=Marked("strong", _format_route(start, walk)), cost=cost))
    yield _tabulate_arcs(network, walk, {}, tr)
    yield Paragraph(tr("flows.proved.unbounded"))


def _explain_infeasible(outcome: NetworkOutcome, tr: Translator) -> Inline:
    network, inside = outcome.network, set(outcome.side)
    if outcome.last.ending == "unbalanced":
        supply = sum((b for b in network.supply if b > 0), ZERO)
        return tr("flows.unbalanced", supply=supply, demand=supply - sum(network.supply))
    out, nodes = _list_outgoing(network, inside), _format_set(outcome.side)
    if not out and network.ends:
        return tr("flows.no-path", source=network.ends[0], sink=network.ends[1], nodes=nodes)
    supplies = zip(network.nodes, network.supply, strict=True)
    return tr(
        "flows.trapped" if out else "flows.trapped.closed",
        nodes=nodes,
        supply=sum((b for node, b in supplies if node in inside), ZERO),
        arcs=join((Symbol(arc.name) for arc in out), ", "),
        capacity=sum((arc.capacity or ZERO for arc in out), ZERO),
    )


def _list_used(network: Network, values: Vector) -> list[Arc]:
    return [arc for arc in network.arcs if values[arc.name]]


def _list_outgoing(network: Network, inside: set[str]) -> list[Arc]:
    return [arc for arc in network.arcs if arc.tail in inside and arc.head not in inside]


def _format_set(nodes: tuple[str, ...]) -> Inline:
    return "{" + ", ".join(nodes) + "}"


def present_network(
    outcome: NetworkOutcome,
    steps: bool,
    numbers: Sequence[int] | None,
    notation: Notation,
    tr: Translator,
) -> Iterator[Block]:
    if numbers is not None:
        wanted, highest = set(numbers), max(numbers, default=-1)
        for step in takewhile(lambda step: step.number <= highest, outcome.replay()):
            if step.number in wanted:
                yield build_frame(outcome, step, notation.explain, tr)
        return
    if outcome.problem.description:
        yield Paragraph(outcome.problem.description)
    if notation.decimals is not None:
        yield Paragraph(tr("rounded", mark=formula("~")))
    yield Section(tr("problem"), list(_state_network(outcome.network, tr)))
    if steps:
        first = next(outcome.replay()).phase
        for phase in range(first, outcome.last.phase + 1):
            key = "phase.artificial" if phase == 1 else "phase.own"
            title = tr(key if first == 1 else "flows.method")
            yield Section(title, present_phase(outcome, phase, notation.explain, tr))
    yield _present_verdict(outcome, tr)


def _state_network(network: Network, tr: Translator) -> Iterator[Block]:
    source, sink = network.ends or ("", "")
    yield Paragraph(tr(f"flows.problem.{network.kind}", source=source, sink=sink))
    if network.arcs:
        yield _tabulate_arcs(network, network.arcs, {}, tr)
    if network.kind == "flow":
        body: list[list[Inline]] = [
            [node, supply] for node, supply in zip(network.nodes, network.supply, strict=True)
        ]
        header = [tr("flows.node"), tr("flows.supply")]
        yield Table([Column(), Column(ruled=True)], header, body, caption=tr("flows.supplies"))
