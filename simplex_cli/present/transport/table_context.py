"""What every table of a run shares: its headings, and its costs in the user's terms."""

from collections.abc import Iterable
from fractions import Fraction

from simplex_cli.document.inline import Inline, Marked, Sum, phrase
from simplex_cli.model.network import Transport
from simplex_cli.model.problem import ZERO
from simplex_cli.model.transport import (
    AssignmentOutcome,
    Cost,
    Plan,
    TransportCell,
    TransportOutcome,
)
from simplex_cli.present.formulas import sum_terms
from simplex_cli.present.translator import Translator


class TransportContext:
    def __init__(
        self, outcome: TransportOutcome | AssignmentOutcome, explain: str, tr: Translator
    ) -> None:
        assert isinstance(outcome.problem.network, Transport)
        self.stated, self.table, self.tr = outcome.problem.network, outcome.table, tr
        self.sense, self.objective = outcome.problem.sense, outcome.problem.objective_name
        self.brief, self.full = explain != "none", explain == "full"
        self.rows = self._headings(self.stated.sources, len(self.table.supply))
        self.columns = self._headings(self.stated.sinks, len(self.table.demand))

    def _headings(self, names: tuple[str, ...], size: int) -> list[Inline]:
        dummy, extra = self.tr.word("transport.dummy"), size - len(names)
        return [*names, *(f"{dummy} {k + 1}" if extra > 1 else dummy for k in range(extra))]

    def cell(self, cell: TransportCell) -> Inline:
        return phrase("(", self.rows[cell[0]], ", ", self.columns[cell[1]], ")")

    def amount(self, cost: Cost) -> Fraction | Sum:
        """As the method holds it, where less is better."""
        return _add_m(Fraction(cost[0]), cost[1] * self.table.unit)

    def figure(self, cost: Cost) -> Fraction | Sum:
        """As the user's table has it: a gain, under max."""
        return self.amount((self.table.sign * cost[0], self.table.sign * cost[1]))

    def total(self, plan: Plan) -> Fraction | Sum:
        m, k = (
            self.table.sign * sum((x * self.table.cost(c)[part] for c, x in plan.items()), ZERO)
            for part in (0, 1)
        )
        return _add_m(m, k * self.table.unit)


def _add_m(m: Fraction, value: Fraction) -> Fraction | Sum:
    return Sum(sum_terms((m, "M"), (value, None)).terms, tight=True) if m else value


def _emphasise_if(chosen: bool, content: Inline) -> Inline:
    return Marked("strong", content) if chosen else content


def pad(cells: Iterable[Inline], width: int) -> list[Inline]:
    row = list(cells)
    return row + [""] * (width - len(row))
