"""Branch and bound that floats steer. Only the verifier closes a node, and only on an exact proof.

Any weights on the rows give a true bound, so HiGHS's own, taken as the fractions that they are,
close most leaves. A node that they cannot close is solved exactly.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from math import floor, inf, isfinite
from typing import NamedTuple

from flint import fmpq

from simplex_cli.methods.fast.guessing import guess_integer_point, to_float
from simplex_cli.methods.fast.linear import Solver
from simplex_cli.methods.fast.program import NIL, Limits, Program, Sparse, convert_limits
from simplex_cli.model.errors import ProofError
from simplex_cli.model.integer import find_objective_step
from simplex_cli.model.problem import ZERO, Limit
from simplex_cli.model.trace import on_pivot
from simplex_cli.verify.bounds import tighten_bounds
from simplex_cli.verify.certificates import require
from simplex_cli.verify.rows import Ratio
from simplex_cli.verify.tree import TreeVerifier

# A float this near to a whole number, or to the best value, may be equal to it.
_TOLERANCE = 1e-6
# A search that is not over after so many relaxations asks HiGHS's own search for a good point.
# A large problem asks sooner, once its relaxations have had so many entries in all.
_HELP_AFTER, _HELP_AFTER_ENTRIES = 300, 300_000
# A dive might never end where a variable has no bound, so it is left after so many nodes.
_LONGEST_DIVE = 200
# To choose a node's split, at most so many possible children are solved.
_MOST_TRIED = 16


class _Waiting(NamedTuple):
    """A node, with what floats say of it. The best bound sorts first.

    On a tie the oldest does, so that an endless branch cannot keep the others waiting.
    """

    minus_bound: float
    node: int
    narrowed: Mapping[int, Limits]
    # The variable that its parent split, and how far that must move, with its sign.
    variable: int | None = None
    move: float = 0


class Search:
    def __init__(self, program: Program, solver: Solver) -> None:
        tight = tighten_bounds(program.problem)
        whole = {j: convert_limits(x) for j, x in enumerate(tight.variables) if x.integer}
        self._program, self._integers = program.narrow(whole), list(whole)
        self._solver, self._guesser = solver, solver.guesser
        self.tree = TreeVerifier(tight)
        # The best objective that a node left open may hold.
        self.bound: Limit = None
        self._row_limits = program.limits[len(program.columns) :]
        # By variable and by whether it rose, the loss in c x per unit of each move so far.
        self._losses: dict[tuple[int, bool], tuple[float, int]] = {}
        # A node whose c x is estimated below this is likely to hold no better point.
        self._cutoff = -inf

    def run(self, max_nodes: int) -> None:
        """Dives from the node with the best bound, until every node is closed or at a limit."""
        waiting = [_Waiting(-inf, root, {}) for root in self.tree.open]
        dive, depth, has_asked, watcher = None, 0, False, on_pivot.get()
        entries = sum(map(len, self._program.columns)) + 1
        due = min(_HELP_AFTER, _HELP_AFTER_ENTRIES // entries)
        while dive or waiting:
            may_split = self.tree.count + 2 <= max_nodes
            if not has_asked and (self._guesser.runs >= due or not may_split):
                has_asked = True
                self._try_point(guess_integer_point(self._program))
            node, depth = (dive, depth + 1) if dive else (heappop(waiting), 0)
            children = self._visit(node, may_split)
            if children is None:
                self.bound = None
                return
            dive = children.pop() if children and depth < _LONGEST_DIVE else None
            for child in children:
                heappush(waiting, child)
            if watcher:
                watcher()

    def _visit(self, waiting: _Waiting, may_split: bool) -> list[_Waiting] | None:
        """Returns the node's children, the likelier one last, or None if the pivots ran out."""
        node, tree = waiting.node, self.tree
        program = self._program.narrow(waiting.narrowed)
        status, value, point = self._guesser.estimate(program)
        if status == "infeasible" and tree.close_empty(node, self._guess_weights()):
            return []
        if status == "optimal":
            self._record_loss(waiting.variable, waiting.move, -waiting.minus_bound - value)
            if value < self._cutoff:
                if tree.close_beaten(node, self._guess_weights()):
                    return []
            elif not may_split:
                if self._is_within_bound(tree.find_bound(node, self._guess_weights())):
                    return []
            elif (j := self._choose_variable(program, value, point)) is not None:
                return self._split(waiting, j, floor(point[j]), point[j] % 1, value)
        return self._visit_exactly(waiting, program, may_split)

    def _visit_exactly(
        self, waiting: _Waiting, program: Program, may_split: bool
    ) -> list[_Waiting] | None:
        node, (status, vertex, proof) = waiting.node, self._solver.mend_guess(program)
        if status == "limit":
            return None
        weights = [(int(y.p), int(y.q)) for y in (proof.get(k, NIL) for k in program.rows)]
        if status == "infeasible":
            require(self.tree.close_empty(node, weights), "a leaf is feasible")
            return []
        j = next((j for j in self._integers if vertex.values.get(j, NIL).q != 1), None)
        if j is None:
            self._accept(vertex.values)
        if self.tree.close_beaten(node, weights):
            return []
        bound = self.tree.find_bound(node, weights)
        if j is None or bound is None:
            raise ProofError("a leaf may hold a better point")
        if may_split:
            below = int(vertex.values[j].floor())
            part = to_float(vertex.values[j] - below)
            return self._split(waiting, j, below, part, self._round(bound))
        self.bound = self.bound if self._is_within_bound(bound) else bound
        return []

    def _split(
        self, parent: _Waiting, j: int, below: int, part: float, value: float
    ) -> list[_Waiting]:
        """A variable that is well above `below` is likelier to end above it."""
        children = []
        for is_up, node in self.tree.split(parent.node, j, below).items():
            narrowed = {**parent.narrowed, j: convert_limits(self.tree.open[node][j])}
            children.append(_Waiting(-value, node, narrowed, j, is_up - part))
        return children if part > 0.3 else children[::-1]

    def _choose_variable(
        self, program: Program, value: float, point: Sequence[float]
    ) -> int | None:
        """The fractional variable whose two children are expected to lose the most, if any.

        This is pseudocost branching. A variable with no record gets one by solving its children.
        """
        parts = {
            j: x % 1 for j in self._integers if _TOLERANCE < (x := point[j]) % 1 < 1 - _TOLERANCE
        }
        best, tried = None, 0
        for j in sorted(parts, key=lambda j: abs(parts[j] - 0.5)):
            (lower, upper), below = program.limits[j], fmpq(floor(point[j]))
            if (lower is not None and below < lower) or (upper is not None and below + 1 > upper):
                continue
            score = 1.0
            for move, limits in ((-parts[j], (lower, below)), (1 - parts[j], (below + 1, upper))):
                if (j, move > 0) not in self._losses and tried < _MOST_TRIED:
                    child, tried = self._guesser.estimate(program.narrow({j: limits})), tried + 1
                    if child.status != "optimal":
                        return j
                    self._record_loss(j, move, value - child.value)
                total, count = self._losses.get((j, move > 0), (0, 1))
                score *= max(abs(move) * total / count, _TOLERANCE)
            best = best if best and best[0] >= score else (score, j)
        return best[1] if best else None

    def _record_loss(self, j: int | None, move: float, loss: float) -> None:
        if j is not None and move and isfinite(loss):
            total, count = self._losses.get((j, move > 0), (0, 0))
            self._losses[j, move > 0] = total + max(loss, 0) / abs(move), count + 1

    def _try_point(self, point: Sequence[float] | None) -> None:
        """Fixes the integer variables at the nearest whole numbers, and solves for the others."""
        fixed = {j: fmpq(round(point[j])) for j in self._integers} if point else {}
        for j, x in fixed.items():
            lower, upper = self._program.limits[j]
            if (lower is not None and x < lower) or (upper is not None and x > upper):
                return
        if fixed:
            found = self._solver.solve(self._program.narrow({j: (x, x) for j, x in fixed.items()}))
            if found.status == "optimal":
                self._accept(found.vertex.values)

    def _accept(self, values: Sparse) -> None:
        """A better point is better by a whole step, if the objective moves in steps."""
        best = self.tree.accept(self._program.restore_point(values)).objective
        step = self._program.sign * (find_objective_step(self._program.problem) or ZERO)
        reached, needed = self._round(best), self._round(best + step)
        doubt = _TOLERANCE + abs(reached) * 1e-9
        self._cutoff = max(reached + doubt, needed - doubt)

    def _round(self, objective: Fraction) -> float:
        """From a value of the problem's objective to c x."""
        try:
            return self._program.sign * float(objective - self._program.problem.constant)
        except OverflowError:
            return 0

    def _is_within_bound(self, bound: Limit) -> bool:
        if bound is None or self.bound is None:
            return False
        return self._program.sign * (bound - self.bound) <= 0

    def _guess_weights(self) -> list[Ratio]:
        """A weight whose sign calls for a limit that its row lacks is a rounded zero."""
        rows = zip(self._guesser.guess_weights(), self._row_limits, strict=True)
        return [(0, 1) if ends[y > 0] is None else y.as_integer_ratio() for y, ends in rows]
