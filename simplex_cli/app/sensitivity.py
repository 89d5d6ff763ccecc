"""`simplex sensitivity`: prices and ranges, and the effect of a change."""

from collections.abc import Sequence

from simplex_cli.analysis.sensitivity import find_ranges, solve_what_if
from simplex_cli.app.report import OutputOptions, Report
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_for_analysis
from simplex_cli.document.blocks import Section
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Problem
from simplex_cli.model.sensitivity import Sensitivity
from simplex_cli.present.sensitivity import present_sensitivity
from simplex_cli.present.translator import Translator
from simplex_cli.read.arguments import read_changes
from simplex_cli.write.json import Record, shape_outcome


def sensitivity(
    problem: Problem,
    settings: Settings,
    rhs: Sequence[str] = (),
    cost: Sequence[str] = (),
    add_constraint: Sequence[str] = (),
    add_variable: Sequence[str] = (),
) -> "SensitivityReport":
    solution = solve_for_analysis(problem, settings, plain_rows=True)
    form = solution.trace.form
    changes = read_changes(solution.problem, form, rhs, cost, add_constraint, add_variable)
    ranges = solution.optimum and find_ranges(solution, solution.optimum)
    after = solve_what_if(solution, changes) if any(changes) and solution.certificate else None
    return SensitivityReport(Sensitivity(solution, ranges, after))


class SensitivityReport(Report):
    def __init__(self, found: Sensitivity) -> None:
        self.found, self.problem, self.notes = found, found.solution.problem, found.solution.notes
        self.after = found.what_if.solution if found.what_if else None
        self.hit_limit = "limit" in (found.solution.status, self.after and self.after.status)

    def present(self, output: OutputOptions, notation: Notation, tr: Translator) -> Section:
        title = self.found.solution.problem.name
        return present_sensitivity(self.found, title, output.steps, notation, tr)

    def shape(self, steps: bool, settings: Settings) -> Record:
        record = shape_outcome(self.found.solution, steps, **self._shape_ranges())
        if self.after:
            record.after = shape_outcome(self.after, steps)
        return record

    def _shape_ranges(self) -> dict[str, object]:
        if not (ranges := self.found.ranging):
            return dict.fromkeys(["rhs_ranges", "cost_ranges", "reduced_costs", "slopes"])
        names = [row.name for row in self.found.solution.problem.constraints]
        rows = {row.constraint: row for row in ranges.rows if row.main}
        return {
            "rhs_ranges": {c: rows[c].range.ends if c in rows else (None, None) for c in names},
            "cost_ranges": {name: span.ends for name, span in ranges.costs.items()},
            "reduced_costs": ranges.reduced_costs,
            "slopes": {c: rows[c].slopes if c in rows else (ZERO, ZERO) for c in names},
        }
