"""A large tableau held as part of its basis inverse, as in the revised simplex method.

Give equation i a variable t_i of its own, always 0. A tableau's row is then a sum of the equations,
each times the row's entry under its t_i: those entries are a row of B^-1, and they alone are kept.
No row is kept for a basic column that stands in one equation only, as a slack does, since it
follows from that equation. With k other basic columns, a pivot changes k by k numbers, not m by n.

The pivots are the same, and so are the row operations. Column t_i has the number ~i.
"""

from collections.abc import Mapping
from math import lcm

from simplex_cli.engine.basis import solve_for_basis
from simplex_cli.engine.rows import build_row, eliminate, reduce_row, solve_for
from simplex_cli.model.tableau import Row, Tableau
from simplex_cli.model.trace import Phase


class BasisInverse:
    """Assumes no upper bounds and no M. The tableaux that it returns are only partly filled."""

    def __init__(self, phase: Phase, tableau: Tableau) -> None:
        self._equations = [build_row(e.coefficients, e.rhs) for e in phase.equations]
        self._columns: list[dict[int, int]] = [{} for _ in tableau.columns]
        for i, equation in enumerate(self._equations):
            for j, a in equation.entries.items():
                self._columns[j][i] = a
        basic = set(tableau.basis)
        # For each basic column that stands in one equation only, that equation.
        self._lone = {j: min(self._columns[j]) for j in basic if len(self._columns[j]) == 1}

        others = set(range(len(self._equations))).difference(self._lone.values())
        system = sorted(
            (self._restrict(basic, i) for i in others), key=lambda row: len(row.entries)
        )
        order = sorted(basic - self._lone.keys(), key=lambda j: len(self._columns[j]))
        self._rows = dict(zip(order, solve_for_basis(system, order)[0], strict=True))

        objective, sign = phase.objective, phase.objective.sign
        costs = {j: sign * c for j, c in objective.costs.items()}
        self._costs = build_row(costs, -sign * objective.constant)
        cost = Row({j: c for j, c in self._costs.entries.items() if j in basic}, self._costs.rhs, 1)
        for j, i in self._lone.items():
            cost = eliminate(cost, j, solve_for(self._restrict(basic, i), j))
        self._cost = self._clear_kept(cost)

    def _restrict(self, columns: set[int], i: int) -> Row:
        """Returns equation i with only these columns and t_i."""
        equation = self._equations[i]
        entries = {j: a for j, a in equation.entries.items() if j in columns}
        return Row({**entries, ~i: 1}, equation.rhs, 1)

    def _clear_kept(self, row: Row) -> Row:
        """Subtracts multiples of the kept rows, to clear their basic columns from this row."""
        kept = [(a, self._rows[j]) for j, a in row.entries.items() if j in self._rows]
        common = lcm(*(other.denominator for _, other in kept))
        entries = {j: a * common for j, a in row.entries.items() if j not in self._rows}
        rhs = row.rhs * common
        for a, other in kept:
            times = a * (common // other.denominator)
            rhs -= times * other.rhs
            for j, entry in other.entries.items():
                entries[j] = entries.get(j, 0) - times * entry
        return reduce_row({j: a for j, a in entries.items() if a}, rhs, row.denominator * common)

    def _find_row(self, basic: int) -> Row:
        if basic in self._rows:
            return self._rows[basic]
        equation = self._restrict({basic, *self._rows}, self._lone[basic])
        return self._clear_kept(solve_for(equation, basic))

    def _expand(self, row: Row, start: Mapping[int, int]) -> dict[int, int]:
        """The row's entries under the nonbasic columns: start + sum of t_i's entry times A_i."""
        sums = [0] * len(self._columns)
        for j, a in start.items():
            sums[j] = a * row.denominator
        for t, weight in row.entries.items():
            for j, a in self._equations[~t].entries.items():
                sums[j] += weight * a
        kept, lone = self._rows, self._lone
        return {j: a for j, a in enumerate(sums) if a and j not in kept and j not in lone}

    def fill_column(self, tableau: Tableau, column: int) -> Tableau:
        """Fills in this column and the right-hand side, which are all that the ratio test reads."""
        covered = set(self._lone.values())
        terms = [(~i, a) for i, a in self._columns[column].items() if i not in covered]
        common = lcm(*{row.denominator for row in self._rows.values()})
        entries = {i: self._columns[column].get(i, 0) * common for i in covered}
        values = {i: self._equations[i].rhs * common for i in covered}
        rows = {}
        for basic, (weights, rhs, denominator) in self._rows.items():
            entry = sum([weights.get(t, 0) * a for t, a in terms])
            rows[basic] = Row({column: entry} if entry else {}, rhs, denominator)
            if entry or rhs:
                scale = common // denominator
                entry, rhs, own = entry * scale, rhs * scale, self._columns[basic]
                for i in covered.intersection(own):
                    entries[i] -= own[i] * entry
                    values[i] -= own[i] * rhs
        for basic, i in self._lone.items():
            a = self._columns[basic][i]
            entry, rhs = (entries[i], values[i]) if a > 0 else (-entries[i], -values[i])
            rows[basic] = Row({column: entry} if entry else {}, rhs, common * abs(a))
        return tableau._replace(rows=tuple(rows[basic] for basic in tableau.basis))

    def pivot(self, tableau: Tableau, row: int, column: int) -> Tableau:
        """Takes a tableau from `fill_column`, and returns one that has only its cost row."""

        def add_entry(old: Row, start: int = 0) -> Row:
            weights = old.entries
            entry = start + sum([weights.get(~i, 0) * a for i, a in self._columns[column].items()])
            return old._replace(entries={**weights, column: entry}) if entry else old

        leaving = tableau.basis[row]
        pivot_row = solve_for(add_entry(self._find_row(leaving)), column)
        self._rows.pop(leaving, None)
        self._lone.pop(leaving, None)
        for basic, shown in zip(tableau.basis, tableau.rows, strict=True):
            if shown.entries and basic in self._rows:
                old = self._rows[basic]
                old = Row({**old.entries, **shown.entries}, old.rhs, old.denominator)
                self._rows[basic] = eliminate(old, column, pivot_row)
        cost = add_entry(self._cost, self._costs.entries.get(column, 0) * self._cost.denominator)
        self._cost = eliminate(cost, column, pivot_row)
        if len(self._columns[column]) == 1:
            self._lone[column] = min(self._columns[column])
        else:
            self._rows[column] = pivot_row

        basis = (*tableau.basis[:row], column, *tableau.basis[row + 1 :])
        entries = self._expand(self._cost, self._costs.entries)
        cost = Row(entries, self._cost.rhs, self._cost.denominator * self._costs.denominator)
        return tableau._replace(basis=basis, rows=(), cost=cost)

    def fill_all(self, tableau: Tableau) -> Tableau:
        short = map(self._find_row, tableau.basis)
        rows = tuple(reduce_row(self._expand(row, {}), row.rhs, row.denominator) for row in short)
        entries, rhs, denominator = tableau.cost
        return tableau._replace(rows=rows, cost=reduce_row(dict(entries), rhs, denominator))
