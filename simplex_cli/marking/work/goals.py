"""What an objective's row may stand for, and the signs that it may be written in."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.engine.pivot import price_out
from simplex_cli.marking.work.legality import sum_artificials
from simplex_cli.marking.work.parsed_tableau import ParsedLine, ParsedTableau
from simplex_cli.marking.work.row_fit import ExpectedRow, expand_row, substitute_primed
from simplex_cli.methods.feasibility import build_distance_objective
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import Row, Tableau


class RowGoal(NamedTuple):
    # "big-m" has a symbolic M, and "priced" a large number in its place.
    kind: Literal["own", "artificial", "dual", "big-m", "priced"]
    objective: Objective
    objective_m: Objective | None = None
    # The written entries are the engine's times `sign`; the right-hand side, times `corner`.
    sign: int = 1
    corner: int = 1
    # The sign of its entry in a column of its own.
    z: int = 1

    def price_out(self, tableau: Tableau) -> Tableau:
        return price_out(tableau, self.objective, self.objective_m)

    def copy_costs(self, tableau: Tableau) -> Tableau:
        """Writes the costs as they are given, under the basic columns too."""
        bare = self.price_out(tableau._replace(basis=(), rows=()))
        return tableau._replace(cost=bare.cost, cost_m=bare.cost_m)

    def expect_row(self, tableau: Tableau, parsed: ParsedTableau) -> ExpectedRow:
        shown = substitute_primed(parsed, tableau)

        def apply_signs(row: Row) -> list[Fraction]:
            *entries, value = expand_row(row, shown, parsed.dictionary, None)
            return [*(entries if self.sign > 0 else [-a for a in entries]), self.corner * value]

        return ExpectedRow(apply_signs(shown.cost), shown.cost_m and apply_signs(shown.cost_m))


def list_new_goals(
    own: Objective, tableau: Tableau, line: ParsedLine, dictionary: bool
) -> Iterator[RowGoal]:
    """Yields each objective that could begin here, in each convention, the commonest first."""
    signs = [(1, 1), (-1, -1)] if dictionary else [(1, 1), (-1, -1), (-1, 1), (1, -1)]
    z = -1 if line.z and line.z[0].value < 0 else 1
    for goal in _list_objectives(own, tableau, line):
        yield from (goal._replace(sign=sign, corner=corner, z=z) for sign, corner in signs)


def is_unusual(goal: RowGoal, line: ParsedLine, parsed: ParsedTableau) -> bool:
    """As a rule the corner has the entries' sign, except in a row c_j - z_j, where it is z."""
    of_costs = bool(parsed.zj_row) or line.label.lower() in ("l", "lh", "cj-zj")
    return (goal.sign != goal.corner) != of_costs


def _list_objectives(own: Objective, tableau: Tableau, line: ParsedLine) -> Iterator[RowGoal]:
    artificial = tableau.artificial
    # A constant may be left out until the end.
    for objective in [own, own._replace(constant=ZERO)] if own.constant else [own]:
        if any(entry.m for entry in line.cells.values()):
            charges = dict.fromkeys(artificial, own.sign * ONE)
            yield RowGoal("big-m", objective, Objective("M", own.sense, charges))
            continue
        yield RowGoal("own", objective)
        for m in _list_penalties(objective, tableau, line) if artificial else ():
            charges = dict.fromkeys(artificial, own.sign * m * ONE)
            yield RowGoal("priced", objective._replace(costs={**own.costs, **charges}))
    if artificial:
        yield RowGoal("artificial", sum_artificials(tableau))
    if tableau.find_violations():
        yield RowGoal("dual", build_distance_objective(tableau, "w"))


def _list_penalties(own: Objective, tableau: Tableau, line: ParsedLine) -> list[Fraction]:
    """Lists what may stand for M: powers of ten, and any large number that the cells agree on."""
    written = {j: entry.value for j, entry in line.cells.items()}
    largest = max(map(abs, written.values()), default=ZERO)
    powers = [Fraction(10**k) for k in range(1, 10) if 10**k <= 2 * largest]
    plain = price_out(tableau, own).cost
    charge = price_out(tableau, sum_artificials(tableau)).cost
    shown = Counter(
        (sign * written[j] - plain.at(j)) / charge.at(j)
        for sign in (1, -1)
        for j in charge.entries
        if j in written
    )
    agreed = [m for m, count in shown.items() if count > 1]
    # Before it is priced out, M stands under the artificials.
    agreed += [abs(written[j]) for j in sorted(tableau.artificial) if j in written]
    least = max([Fraction(10), *map(abs, own.costs.values())])
    return list(dict.fromkeys(powers + [m for m in agreed if m > least and m.denominator == 1]))
