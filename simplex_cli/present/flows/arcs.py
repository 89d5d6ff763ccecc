"""The network's own arcs as a table, and a walk along some of them."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from simplex_cli.document.blocks import Column, Table
from simplex_cli.document.inline import Inline, Symbol, formula
from simplex_cli.model.network import Arc, Network
from simplex_cli.model.problem import Vector
from simplex_cli.present.translator import Translator, join


def _tabulate_arcs(
    network: Network, arcs: Sequence[Arc], flows: Mapping[str, Vector], tr: Translator
) -> Table:
    """`flows` adds columns, each under the key of its heading."""
    priced = network.kind != "max-flow"
    limited = any(arc.capacity is not None for arc in network.arcs) or not priced
    keys = ["arc", "from", "to", *["cost"] * priced, *["capacity"] * limited, *flows]
    body: list[list[Inline]] = [
        [
            Symbol(arc.name),
            arc.tail,
            arc.head,
            *[arc.cost] * priced,
            *[format_limit(arc.capacity)] * limited,
            *(flow[arc.name] for flow in flows.values()),
        ]
        for arc in arcs
    ]
    columns = [Column(), Column("left", ruled=True), Column("left")]
    columns += [Column(ruled=key == "flow") for key in keys[3:]]
    return Table(columns, [tr(f"flows.{key}") for key in keys], body)


def format_limit(amount: Fraction | None) -> Inline:
    return formula("inf") if amount is None else amount


def _follow_arcs(arcs: Sequence[Arc], start: str) -> list[Arc]:
    """The arcs met from this node on, leaving no node twice."""
    onward = {arc.tail: arc for arc in arcs}
    walk = []
    while arc := onward.pop(start, None):
        walk.append(arc)
        start = arc.head
    return walk


def _format_route(start: str, walk: Sequence[Arc]) -> Inline:
    return join([start, *(arc.head for arc in walk)], " → ")
