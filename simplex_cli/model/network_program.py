"""The linear program that a network stands for."""

from fractions import Fraction

from simplex_cli.model.network import Network, Transport, name_cell
from simplex_cli.model.problem import ONE, ZERO, Constraint, Problem, Sense, Variable


def build_transport_program(table: Transport, sense: Sense) -> Problem:
    """The side with the larger total has `<=` rows, whose slacks are the dummy's cells."""
    cells = {
        (i, j): cost
        for i, row in enumerate(table.costs)
        for j, cost in enumerate(row)
        if cost is not None
    }
    excess = sum(table.supply) - sum(table.demand)

    def rows(
        axis: int, names: tuple[str, ...], amounts: tuple[Fraction, ...], loose: bool
    ) -> list[Constraint]:
        terms: list[dict[str, Fraction]] = [{} for _ in names]
        for cell in cells:
            terms[cell[axis]][name_cell(*cell)] = ONE
        return [
            Constraint(name, row, None if loose else amount, amount)
            for name, row, amount in zip(names, terms, amounts, strict=True)
        ]

    return Problem(
        sense,
        {name_cell(*cell): cost for cell, cost in cells.items() if cost},
        ZERO,
        tuple(Variable(name_cell(*cell)) for cell in cells),
        (
            *rows(0, table.sources, table.supply, excess > 0),
            *rows(1, table.sinks, table.demand, excess < 0),
        ),
        network=table,
    )


def build_network_program(network: Network) -> Problem:
    """A row for each node: out - in = supply.

    A maximum flow has none for its two ends, and maximises what leaves the source.
    """
    balance: dict[str, dict[str, Fraction]] = {node: {} for node in network.nodes}
    for arc in network.arcs:
        if arc.tail != arc.head:
            balance[arc.tail][arc.name], balance[arc.head][arc.name] = ONE, -ONE
    open_ends = network.ends or () if network.kind == "max-flow" else ()
    costs = {arc.name: arc.cost for arc in network.arcs if arc.cost}
    return Problem(
        "max" if open_ends else "min",
        balance[open_ends[0]] if open_ends else costs,
        ZERO,
        tuple(Variable(arc.name, ZERO, arc.capacity) for arc in network.arcs),
        tuple(
            Constraint(node, balance[node], supply, supply)
            for node, supply in zip(network.nodes, network.supply, strict=True)
            if node not in open_ends
        ),
        network=network,
    )
