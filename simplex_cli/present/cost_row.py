"""The objective's row as a view shows it. The narration follows these signs."""

from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.inline import Formula, Inline, Sum, Symbol, formula
from simplex_cli.model.notation import Notation
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.tableau import make_fraction
from simplex_cli.model.trace import Snapshot
from simplex_cli.present.formulas import format_m
from simplex_cli.present.translator import Translator

Z_J, C_J, C_B = Symbol("z_j"), Symbol("c_j"), Symbol("c_B")
REDUCED, NEGATED_REDUCED = formula(C_J, "-", Z_J), formula(Z_J, "-", C_J)


class CostRow(NamedTuple):
    snapshot: Snapshot
    label: Inline
    # Each entry is the engine's d_j times this, so an entry of the opposite sign improves.
    sign: int

    def read_entry(self, column: int) -> Fraction | Sum:
        cost, cost_m = self.snapshot.tableau.cost, self.snapshot.tableau.cost_m
        rest = make_fraction(self.sign * cost.entries.get(column, 0), cost.denominator)
        return add_m(rest, self.sign * cost_m.at(column), self.snapshot) if cost_m else rest

    def name_signs(self, tr: Translator) -> dict[str, Inline]:
        """Fill the slots that say which sign of an entry improves, and which worsens."""
        better, worse = ("negative", "positive") if self.sign > 0 else ("positive", "negative")
        return {"improving": tr(better), "worsening": tr(worse)}


def build_cost_row(snapshot: Snapshot, notation: Notation) -> CostRow:
    objective = snapshot.phase.objective
    sign = notation.get_cost_sign(objective.sense)
    label: Inline = name_objective(objective, -sign * objective.sign)
    if notation.view == "dictionary":
        label = name_objective(objective)
    elif notation.view == "cj-zj":
        label = REDUCED
    elif notation.view == "revised":
        label = Symbol("d_j")
    elif notation.cost_label:
        label = Symbol(notation.cost_label)
    return CostRow(snapshot, label, sign)


def name_objective(objective: Objective, times: int = 1) -> Sum:
    """Write z or -z. A negated objective has the opposite sign to `times`."""
    return Sum(((make_fraction(-times if objective.negated else times, 1), objective.name),))


def add_m(rest: Fraction, multiple: Fraction | None, snapshot: Snapshot) -> Fraction | Sum:
    m = snapshot.phase.objective_m
    return format_m(rest, multiple, m.name) if m and multiple else rest


def read_corner(snapshot: Snapshot, sign: int) -> Fraction | Sum:
    """Read the right-hand side of the engine's cost row, times this sign."""
    cost, cost_m = snapshot.tableau.cost, snapshot.tableau.cost_m
    return add_m(sign * cost.value, cost_m and sign * cost_m.value, snapshot)


def format_objective(snapshot: Snapshot) -> Formula:
    """Write the objective's current value, as in z = 12."""
    objective = snapshot.phase.objective
    return formula(name_objective(objective), "=", read_corner(snapshot, -objective.sign))


def read_cost(snapshot: Snapshot, j: int, less_reduced: bool = False) -> Fraction | Sum:
    """Read c_j. With `less_reduced`, read z_j, which is c_j less its reduced cost."""
    tableau, own, m = snapshot.tableau, snapshot.phase.objective, snapshot.phase.objective_m
    share = own.sign if less_reduced else 0
    multiple = m.costs.get(j, 0) - share * tableau.cost_m.at(j) if m and tableau.cost_m else None
    return add_m(own.costs.get(j, 0) - share * tableau.cost.at(j), multiple, snapshot)
