"""`simplex compare`: every pivot rule on one problem."""

from collections.abc import Sequence

from simplex_cli.app.report import OutputOptions, Report
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_by_tableaux
from simplex_cli.document.blocks import Section
from simplex_cli.model.errors import Note, OptionError
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import CHOICES, build_procedure
from simplex_cli.model.problem import Problem
from simplex_cli.model.solution import Solution
from simplex_cli.present.compare import present_comparison
from simplex_cli.present.translator import Translator
from simplex_cli.write.json import SCHEMA, Record, shape_notes, shape_path


def compare(problem: Problem, settings: Settings) -> "CompareReport":
    runs, notes = [], []
    if problem.network:
        notes.append(Note("as-lp", "the rules are compared on the network's linear program"))
    for rule in CHOICES["rule"]:
        under_rule = settings.override(rule=rule, integer="relax")
        try:
            build_procedure(*under_rule.list_layers(problem))
        except OptionError as error:
            # Any other fault is met again in solving, which knows its place in the file.
            if error.option == "rule":
                notes.append(Note("rule-left-out", f"{error.cause}, so it is left out"))
                continue
        run = solve_by_tableaux(problem, under_rule)
        assert isinstance(run, Solution)
        runs.append(run)
        notes += run.notes
    return CompareReport(runs, list(dict.fromkeys(notes)))


class CompareReport(Report):
    def __init__(self, runs: Sequence[Solution], notes: Sequence[Note]) -> None:
        self.runs, self.problem, self.notes = runs, runs[0].problem, notes
        self.hit_limit = any(run.status == "limit" for run in runs)

    def present(self, output: OutputOptions, notation: Notation, tr: Translator) -> Section:
        return present_comparison(self.runs, notation, tr)

    def shape(self, steps: bool, settings: Settings) -> Record:
        runs = [
            Record(
                rule=run.procedure.rule,
                status=run.status,
                objective=run.objective,
                values=run.values,
                **shape_path(run),
            )
            for run in self.runs
        ]
        method, notes = self.runs[0].procedure.method, shape_notes(self.notes)
        return Record(schema=SCHEMA, problem=self.problem, method=method, runs=runs, notes=notes)
