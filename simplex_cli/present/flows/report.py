"""One solved network, from its statement to its verdict, in the names of its nodes and arcs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import takewhile

from simplex_cli.document.blocks import Block, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Inline, Marked, Symbol
from simplex_cli.model.flows import NetworkOutcome
from simplex_cli.model.network import Arc, Network
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Vector
from simplex_cli.model.solution import Optimum, Ray
from simplex_cli.present.flows.steps import build_frame, present_phase
from simplex_cli.present.formulas import equate, format_limit, join_symbols
from simplex_cli.present.problem import present_preamble
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.verdict import explain_pivot_limit, name_verdict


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
    yield from present_preamble(outcome.problem.description, notation, tr)
    yield Section(tr("problem"), list(_state_network(outcome.network, tr)))
    if steps:
        first = next(outcome.replay()).phase
        for phase in range(first, outcome.last.phase + 1):
            key = "phase.artificial" if phase == 1 else "phase.own"
            title = tr(key if first == 1 else "flows.method")
            yield Section(title, present_phase(outcome, phase, notation.explain, tr))
    yield Section(name_verdict(outcome.status, tr), _explain_verdict(outcome, tr))


def _state_network(network: Network, tr: Translator) -> Iterator[Block]:
    source, sink = network.ends or ("", "")
    yield Paragraph(tr(f"flows.problem.{network.kind}", source=source, sink=sink))
    if network.arcs:
        yield _tabulate_arcs(network, network.arcs, {}, tr)
    if network.kind == "flow":
        body = list(zip(network.nodes, network.supply, strict=True))
        header = [tr("flows.node"), tr("flows.supply")]
        yield Table([Column(), Column(ruled=True)], header, body, caption=tr("flows.supplies"))


def _tabulate_arcs(
    network: Network, arcs: Sequence[Arc], flows: Mapping[str, Vector], tr: Translator
) -> Table:
    """`flows` adds columns, each under the key of its heading."""
    figures: dict[str, Mapping[str, Inline]] = {}
    if network.kind != "max-flow":
        figures["cost"] = {arc.name: arc.cost for arc in arcs}
    if network.kind == "max-flow" or any(arc.capacity is not None for arc in network.arcs):
        figures["capacity"] = {arc.name: format_limit(arc.capacity) for arc in arcs}
    figures.update(flows)
    body: list[list[Inline]] = [
        [Symbol(arc.name), arc.tail, arc.head, *(column[arc.name] for column in figures.values())]
        for arc in arcs
    ]
    columns = [Column(), Column("left", ruled=True), Column("left")]
    columns += [Column(ruled=key == "flow") for key in figures]
    return Table(columns, [tr(f"flows.{key}") for key in ("arc", "from", "to", *figures)], body)


def _explain_verdict(outcome: NetworkOutcome, tr: Translator) -> Iterator[Block]:
    certificate = outcome.certificate
    if certificate is None:
        yield explain_pivot_limit(len(outcome.pivots), tr)
    elif isinstance(certificate, Optimum):
        yield from _present_optimum(outcome, certificate, tr)
        yield from _prove_optimum(outcome, tr)
    elif isinstance(certificate, Ray):
        yield from _present_ray(outcome.network, certificate, tr)
    else:
        yield Paragraph(_explain_infeasible(outcome, tr))
        yield Paragraph(tr("proved.infeasible"))


def _present_optimum(outcome: NetworkOutcome, optimum: Optimum, tr: Translator) -> Iterator[Block]:
    network, other = outcome.network, outcome.alternative
    value = Marked("strong", equate(outcome.problem.objective_name, optimum.objective))
    source, sink = network.ends or ("", "")
    path = _find_path(network, optimum.values)
    arcs: Sequence[Arc]
    if path is not None:
        best = tr("flows.path", path=Marked("strong", _format_route(source, path)), value=value)
        arcs, flows = path, {}
    else:
        key = "flows.maximum" if network.kind == "max-flow" else "flows.minimum"
        best = tr(key, value=value, source=source, sink=sink)
        arcs, flows = network.arcs, {"flow": optimum.values}

    if other is None:
        remark = tr("flows.unique" if path is None else "flows.unique.path")
    elif outcome.uniqueness and outcome.uniqueness.direction:
        used = _list_used(network, outcome.uniqueness.direction)
        start = used[0].tail
        remark = tr("flows.second.cycle", cycle=_format_route(start, _follow_arcs(used, start)))
    elif path is not None and (second := _find_path(network, other)):
        names = tr.list_variables(arc.name for arc in second)
        remark = tr("flows.second.path", path=_format_route(source, second), arcs=names)
    else:
        remark = tr("flows.second")
        arcs, flows = network.arcs, {"flow": optimum.values, "other": other}
    yield Paragraph(join([best, remark]))
    if arcs:
        yield _tabulate_arcs(network, arcs, flows, tr)


def _prove_optimum(outcome: NetworkOutcome, tr: Translator) -> Iterator[Block]:
    network, inside = outcome.network, set(outcome.side)
    if network.kind == "max-flow":
        cut = _list_outgoing(network, inside)
        near = _format_set(outcome.side)
        far = _format_set(node for node in network.nodes if node not in inside)
        key = "flows.cut" if cut else "flows.cut.empty"
        yield Paragraph(_describe_cut(key, cut, tr, inside=near, outside=far))
    yield Paragraph(tr("flows.proved.cut" if network.kind == "max-flow" else "flows.proved"))


def _find_path(network: Network, values: Vector) -> list[Arc] | None:
    """Give None unless the flow is one path: capacities may split it, or leave cycles beside it."""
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
    cut, nodes = _list_outgoing(network, inside), _format_set(outcome.side)
    if not cut and network.ends:
        return tr("flows.no-path", source=network.ends[0], sink=network.ends[1], nodes=nodes)
    supplies = zip(network.nodes, network.supply, strict=True)
    supply = sum((b for node, b in supplies if node in inside), ZERO)
    key = "flows.trapped" if cut else "flows.trapped.closed"
    return _describe_cut(key, cut, tr, nodes=nodes, supply=supply)


def _describe_cut(key: str, cut: Sequence[Arc], tr: Translator, **slots: Inline) -> Inline:
    capacity = sum((arc.capacity or ZERO for arc in cut), ZERO)
    return tr(key, arcs=join_symbols(arc.name for arc in cut), capacity=capacity, **slots)


def _list_used(network: Network, values: Vector) -> list[Arc]:
    return [arc for arc in network.arcs if values[arc.name]]


def _list_outgoing(network: Network, inside: set[str]) -> list[Arc]:
    return [arc for arc in network.arcs if arc.tail in inside and arc.head not in inside]


def _format_set(nodes: Iterable[str]) -> Inline:
    return "{" + ", ".join(nodes) + "}"


def _follow_arcs(arcs: Sequence[Arc], start: str) -> list[Arc]:
    """Follow the arcs from this node until a node has no way out, or would be left twice."""
    onward = {arc.tail: arc for arc in arcs}
    walk = []
    while arc := onward.pop(start, None):
        walk.append(arc)
        start = arc.head
    return walk


def _format_route(start: str, walk: Sequence[Arc]) -> Inline:
    return join([start, *(arc.head for arc in walk)], " → ")
