"""A linear program's verdict from a guessed basis, and whether its optimum is unique."""

import sys
from collections.abc import Iterator

from flint import fmpq

from simplex_cli.methods.certificates import sum_rows
from simplex_cli.methods.fast.guessing import Guesser
from simplex_cli.methods.fast.mending import Ending, mend
from simplex_cli.methods.fast.program import NIL, Program, Sparse, to_fraction
from simplex_cli.methods.fast.vertex import Basis, Vertex
from simplex_cli.model.problem import scale_to_integers
from simplex_cli.model.solution import Certificate, Optimum, Ray, Uniqueness
from simplex_cli.model.trace import Pivot


class Solver:
    """Solves programs that share one matrix, and keeps the pivots that mend its guesses."""

    def __init__(self, program: Program, max_pivots: int) -> None:
        self.guesser, self._max_pivots = Guesser(program), max_pivots
        self.pivots: list[Pivot] = []
        # Without a guess, the first run starts on the rows' own variables, and each next one where
        # the last ended.
        self._last = Basis(set(program.rows))

    def solve(self, program: Program, known: Sparse | None = None) -> Ending:
        self.guesser.estimate(program)
        return self.mend_guess(program, known)

    def mend_guess(self, program: Program, known: Sparse | None = None) -> Ending:
        """Assumes that the guesser has just run on this program.

        A search for a point other than a `known` one is no part of the run, and has no limit.
        """
        basis = self.guesser.guess_basis() or self._last
        ending = mend(program, basis, [], 0, known)
        if ending.status == "limit":
            pivots, most = (self.pivots, self._max_pivots) if known is None else ([], sys.maxsize)
            ending = mend(program, self.guesser.guess_again() or basis, pivots, most, known)
        self._last = Basis(ending.vertex.basic, ending.vertex.at_upper)
        return ending

    def decide_uniqueness(self, optimum: Ending) -> Uniqueness:
        """Searches the optimal face, where each variable with a reduced cost stays where it is."""
        vertex, program = optimum.vertex, optimum.vertex.program
        face = program.narrow({k: (vertex.values.get(k, NIL),) * 2 for k in optimum.proof})
        for costs in _list_face_objectives(vertex, optimum.proof):
            found = self.solve(face._replace(costs=costs), known=vertex.values)
            if found.status == "unbounded":
                point, ray = map(program.restore_point, (vertex.values, found.proof))
                return Uniqueness({name: x + ray[name] for name, x in point.items()}, ray)
            if found.status == "moved":
                return Uniqueness(program.restore_point(found.vertex.values))
        return Uniqueness()


def _list_face_objectives(vertex: Vertex, reduced: Sparse) -> Iterator[Sparse]:
    """The nonbasic variables fix the point. One at a limit can only leave it, so one sum does for
    all those. One with no limit is tried both ways."""
    idle = [
        k for k in range(len(vertex.program.limits)) if k not in vertex.basic and k not in reduced
    ]
    ways = {k: [way for way in (1, -1) if vertex.can_move(k, way > 0)] for k in idle}
    if bounded := {k: fmpq(way[0]) for k, way in ways.items() if len(way) == 1}:
        yield bounded
    yield from ({k: fmpq(way)} for k, both in ways.items() if len(both) == 2 for way in both)


def read_certificate(ending: Ending) -> Certificate | None:
    status, vertex, proof = ending
    program = vertex.program
    if status == "optimal":
        value = sum((c * vertex.values.get(j, NIL) for j, c in program.costs.items()), NIL)
        prices = program.restore_weights({k: program.sign * y for k, y in proof.items()})
        objective = program.sign * to_fraction(value) + program.problem.constant
        return Optimum(objective, program.restore_point(vertex.values), prices)
    if status == "unbounded":
        return Ray(program.restore_point(vertex.values), program.restore_point(proof))
    if status == "infeasible":
        return sum_rows(program.problem, scale_to_integers(program.restore_weights(proof)))
    return None
