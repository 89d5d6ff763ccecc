"""A run of the network simplex. Steps hold facts, never sentences."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.model.network import Network
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.solution import Outcome


class IndexedArc(NamedTuple):
    """An arc between the positions of two nodes. The artificial root comes after the last node."""

    name: str
    tail: int
    head: int
    cost: Fraction
    capacity: Fraction | None
    # A maximum flow's return arc leads from the sink back to the source.
    kind: Literal["own", "return", "artificial"] = "own"

    def get_cost(self, phase: int) -> Fraction:
        return self.cost if phase == 2 else ONE if self.kind == "artificial" else ZERO

    def measure_room(self, flow: Fraction, sign: int) -> Fraction | None:
        """Returns how far the flow can rise (+1) or fall (-1), or None if there is no limit."""
        if sign < 0:
            return flow
        return None if self.capacity is None else self.capacity - flow


class Push(NamedTuple):
    """Flow sent round the cycle that an arc closes. Arcs are given by their positions."""

    entering: int
    # +1 or -1 by arc, in the direction of the push, from the cycle's node nearest to the root.
    cycle: Mapping[int, int]
    # None if nothing limits it.
    theta: Fraction | None
    # The arcs that theta takes to a bound, in the cycle's order.
    blocking: tuple[int, ...]

    @property
    def leaving(self) -> int | None:
        return self.blocking[-1] if self.blocking else None


Ending = Literal["feasible", "optimal", "infeasible", "unbalanced", "unbounded", "limit"]


class FlowStep(NamedTuple):
    """A spanning tree and what was done with it."""

    number: int
    phase: int
    # Each node's arc towards the root. A node comes after its parent.
    tree: Mapping[int, int]
    flows: tuple[Fraction, ...]
    # y_tail - y_head = cost on each arc of the tree, and the root has 0.
    potentials: tuple[Fraction, ...]
    push: Push | None = None
    ending: Ending | None = None

    def get_reduced_cost(self, link: IndexedArc) -> Fraction:
        return link.get_cost(self.phase) - self.potentials[link.tail] + self.potentials[link.head]


@dataclass(frozen=True)
class NetworkOutcome(Outcome):
    network: Network
    # The network's own arcs, in their order, and then those that were added.
    links: tuple[IndexedArc, ...]
    last: FlowStep
    # Makes the run again, so that no run has to be held in memory.
    replay: Callable[[], Iterator[FlowStep]]
    # The source's side of a minimum cut, or the nodes whose supply cannot get out.
    side: tuple[str, ...] = ()

    @property
    def last_number(self) -> int:
        return self.last.number
