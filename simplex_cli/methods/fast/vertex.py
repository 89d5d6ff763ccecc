"""A basis, solved exactly: its point, its reduced costs and its edges. No tableau is formed."""

from collections.abc import Set
from functools import cached_property
from typing import NamedTuple

from flint import fmpq

from simplex_cli.methods.fast.elimination import Elimination
from simplex_cli.methods.fast.program import NIL, Program, Sparse


class Basis(NamedTuple):
    basic: Set[int]
    # The nonbasic variables that rest at their upper limits, if they have any.
    at_upper: Set[int] = frozenset()
    # The variable that is thought to show a contradiction or to start a ray.
    suspect: int | None = None


class Vertex:
    """Only the tight rows, whose own variables are nonbasic, need solving for the basic columns.

    Any sets will do as a basis: a column that depends on others leaves it, and a row that is left
    without a column joins it.
    """

    def __init__(self, program: Program, basis: Basis) -> None:
        self.program, basic = program, basis.basic
        tight = {k: row for k, row in program.rows.items() if k not in basic}
        self._elimination = Elimination(
            {k: {j: a for j, a in row.items() if j in basic} for k, row in tight.items()}
        )
        self.basic = program.rows.keys() ^ self._elimination.used
        self.at_upper = basis.at_upper - self.basic

    @cached_property
    def values(self) -> Sparse:
        resting = {}
        for k, (lower, upper) in enumerate(self.program.limits):
            if k not in self.basic:
                is_up = upper is not None and (lower is None or k in self.at_upper)
                if value := upper if is_up else lower:
                    resting[k] = value
        return self.extend(resting)

    def extend(self, nonbasic: Sparse) -> Sparse:
        """The value of every variable, from those of the nonbasic ones."""
        program, rows = self.program, self.program.rows
        x = {j: value for j, value in nonbasic.items() if j not in rows}
        taken = program.evaluate_rows(x)
        left = {
            k: (nonbasic.get(k, NIL) - taken.get(k, NIL)) * program.scales[k]
            for k in (nonbasic.keys() | taken.keys()) - x.keys() - self.basic
        }
        x |= self._elimination.solve(left)
        return x | program.evaluate_rows(x)

    def price(self, costs: Sparse) -> Sparse:
        """The function with these costs, in the nonbasic variables. A row's has its price y_i."""
        program = self.program
        own = program.substitute_rows(costs)
        y = {k: w * program.scales[k] for k, w in self._elimination.solve_transposed(own).items()}
        paid = program.combine_rows(y)
        nonbasic = (own.keys() | paid.keys()) - self.basic
        return {j: d for j in nonbasic if (d := own.get(j, NIL) - paid.get(j, NIL))} | y

    def find_violations(self) -> dict[int, int]:
        """Gives 1 for each variable that must rise to meet its limits, and -1 if it must fall."""
        outside, values = {}, self.values
        for k in self.basic:
            (lower, upper), value = self.program.limits[k], values.get(k, NIL)
            if lower is not None and value < lower:
                outside[k] = 1
            elif upper is not None and value > upper:
                outside[k] = -1
        return outside

    def can_move(self, k: int, rises: bool) -> bool:
        limit = self.program.limits[k][rises]
        return limit is None or limit != self.values.get(k, NIL)

    def list_degenerate(self) -> list[int]:
        """The basic variables that are at a limit."""
        return [k for k in self.basic if not (self.can_move(k, True) and self.can_move(k, False))]

    def is_redundant(self, k: int) -> bool:
        """Whether this basic variable is fixed, and other fixed ones decide its value anyway."""
        return self.is_fixed(k) and all(map(self.is_fixed, self.price({k: fmpq(1)})))

    def is_fixed(self, k: int) -> bool:
        lower, upper = self.program.limits[k]
        return lower is not None and lower == upper
