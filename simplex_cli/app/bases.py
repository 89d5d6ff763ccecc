"""`simplex bases`: every basis, the vertices, and the whole optimal set."""

from functools import cached_property

from simplex_cli.analysis.bases import enumerate_bases
from simplex_cli.app.report import OutputOptions, Report
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_for_analysis
from simplex_cli.document.blocks import Section
from simplex_cli.model.bases import Bases
from simplex_cli.model.errors import Note
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.model.solution import Solution
from simplex_cli.present.bases import present_bases
from simplex_cli.present.translator import Translator
from simplex_cli.write.json import SCHEMA, Record, shape_notes


def bases(problem: Problem, settings: Settings) -> "BasesReport":
    """The bases are the standard form's, whatever method or start the problem asks for."""
    plain = settings.override(method="two-phase", basis=(), at_upper=(), pivot=(), **TO_THE_END)
    return BasesReport(solve_for_analysis(problem, plain))


class BasesReport(Report):
    def __init__(self, solution: Solution) -> None:
        self.solution, self.problem, self.notes = solution, solution.problem, list(solution.notes)
        if solution.problem.network:
            self.notes.append(Note("as-lp", "these are the bases of the network's linear program"))

    @cached_property
    def found(self) -> Bases:
        """They are listed on first use, so that the notes can come before "too many bases"."""
        return enumerate_bases(self.solution)

    def present(self, output: OutputOptions, notation: Notation, tr: Translator) -> Section:
        return present_bases(self.found, notation, tr)

    def shape(self, steps: bool, settings: Settings) -> Record:
        """`vertex` is a position in `vertices`, and a vertex's `bases` are positions in `bases`."""
        found, best = self.found, self.found.optimal_set
        lines = best.lines if best else ()
        both_ways = [{x: way * d[x] for x in d} for d in lines for way in (1, -1)]
        return Record(
            schema=SCHEMA,
            problem=self.problem,
            status=self.solution.status,
            objective=self.solution.objective,
            columns=self.solution.trace.form.columns,
            singular=found.singular,
            bases=[
                Record(
                    basis=list(basis.basic),
                    rhs=list(basis.basic.values()),
                    values=basis.point,
                    objective=basis.objective,
                    feasible=basis.feasible,
                    dual_feasible=basis.dual_feasible,
                    degenerate=basis.degenerate,
                    optimal=basis.optimal,
                    vertex=basis.vertex,
                )
                for basis in found.bases
            ],
            vertices=[Record(values=vertex.point, bases=vertex.bases) for vertex in found.vertices],
            optimal_set=best and Record(vertices=best.points, rays=[*best.rays, *both_ways]),
            notes=shape_notes(self.notes),
        )
