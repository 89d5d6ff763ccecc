"""A node's relaxation: solved from its parent's last tableau, and run again in full to be shown."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.engine.basis import find_inverse_rows, reduce_system
from simplex_cli.engine.compact import (
    CompactTableau,
    add_inequality,
    compact_tableau,
    run_compact_dual,
    shift_inequality,
)
from simplex_cli.engine.rewrites import restore_point, restore_weights
from simplex_cli.engine.rows import build_row
from simplex_cli.methods.resume import allow_pivots, resume
from simplex_cli.model.integer import Node, Split
from simplex_cli.model.problem import ONE, ZERO, Constraint, Vector
from simplex_cli.model.solution import Optimum, Solution
from simplex_cli.model.text import find_unused_name
from simplex_cli.verify.certificates import require


class NodeTableau(NamedTuple):
    tableau: CompactTableau
    # By variable and relation, the place among the slacks and the limit of each split in force.
    splits: Mapping[tuple[str, str], tuple[int, Fraction]]


class NodeSolver:
    """Assumes that the root has an optimum."""

    def __init__(self, root: Solution) -> None:
        self._form = form = root.trace.form
        self._rule = root.procedure.rule
        self._substitutions = {rule.variable: rule for rule in form.substitutions}
        self._costs = {j: form.objective.sign * c for j, c in form.objective.costs.items()}
        self.root = NodeTableau(compact_tableau(form, root.last.tableau), {})
        # An equality has no slack to show its multiplier. B^-1 at any one basis of them gives it.
        self._equalities = [row for row in form.equations if row.slack is None]
        system = (build_row(row.coefficients, row.rhs) for row in self._equalities)
        basis = list(reduce_system(system) or ())
        self._inverse = dict(zip(basis, find_inverse_rows(self._equalities, basis)[0], strict=True))

    def solve(
        self, parent: int, start: NodeTableau, split: Split, max_pivots: int
    ) -> tuple[Node, NodeTableau]:
        tableau, splits = self._add_split(start, split)
        status, tableau, pivots, leaving = run_compact_dual(tableau, self._rule, max_pivots)
        node, sign = Node(parent, split, pivots), self._form.objective.sign
        if leaving:
            column, row = leaving
            total = {column: ONE, **{j: row.at(j) for j in row.entries}}
            node = node._replace(farkas=self._find_weights(tableau, total))
        elif status == "optimal":
            cost, costs = tableau.cost, self._costs
            needed = (j for j in cost.entries if j >= len(tableau.holding))
            z = {j: sign * (costs.get(j, ZERO) - cost.at(j)) for j in (*self._inverse, *needed)}
            point = restore_point(self._form, {j: row.value for j, row in tableau.rows.items()})
            optimum = Optimum(-sign * cost.value, point, self._find_weights(tableau, z))
            node = node._replace(optimum=optimum)
        return node, NodeTableau(tableau, splits)

    def _add_split(self, start: NodeTableau, split: Split) -> NodeTableau:
        """A split replaces the earlier one on the same side of its variable."""
        (tableau, splits), (name, relation, limit) = start, split
        side = 1 if relation == "<=" else -1
        if (name, relation) in splits:
            i, old = splits[name, relation]
            tableau = shift_inequality(tableau, i, int(side * (limit - old)))
        else:
            i, rule = len(tableau.slacks), self._substitutions[name]
            terms = {j: Fraction(side * sign) for j, sign in rule.parts}
            tableau = add_inequality(tableau, build_row(terms, side * (limit - rule.offset)))
        return NodeTableau(tableau, {**splits, (name, relation): (i, limit)})

    def _find_weights(self, tableau: CompactTableau, total: Mapping[int, Fraction]) -> Vector:
        """The weight of each constraint in a sum of the equations, from y A_j = total_j.

        A split's weight is left out, like a bound's, since the verifier takes it for a bound.
        """
        width, slacks = len(tableau.holding), tableau.slacks
        y = {
            row.name: total[row.slack] * row.coefficients[row.slack]
            for row in self._form.equations
            if row.slack is not None and row.slack in total
        }
        for j, inverse in self._inverse.items():
            taken = (
                total[width + i] * slacks[i].at(j)
                for i, _ in tableau.holding[j]
                if width + i in total
            )
            if rest := total.get(j, ZERO) - sum(taken):
                for tag in inverse.entries:
                    name = self._equalities[~tag].name
                    y[name] = y.get(name, ZERO) + rest * inverse.at(tag)
        return restore_weights(self._form, y)


def replay_nodes(root: Solution, nodes: Sequence[Node]) -> Iterator[Solution]:
    """Each node's run on whole tableaux, in order. Only those that still have a child are kept."""
    problem = root.problem
    taken = {row.name for row in problem.constraints}
    kept: dict[int, tuple[Solution, dict[str, Constraint]]] = {0: (root, {})}
    yield root
    for number, node in enumerate(nodes[1:], start=1):
        assert node.parent is not None
        assert node.split
        # The upper half is its parent's last child.
        is_down = node.split.relation == "<="
        parent, rows = kept[node.parent] if is_down else kept.pop(node.parent)
        name = f"{node.split.variable}_{'down' if is_down else 'up'}"
        row = node.split.build_row(find_unused_name(name, taken))
        rows = rows | {row.name: row}
        narrower = replace(problem, constraints=(*problem.constraints, *rows.values()))
        run = resume(allow_pivots(parent, node.pivots), narrower, False)
        is_same = len(run.pivots) == node.pivots and run.values == node.values
        require(is_same, f"the tableaux of node {number} are not those that were solved")
        if node.fate == "branched":
            kept[number] = run, rows
        yield run
