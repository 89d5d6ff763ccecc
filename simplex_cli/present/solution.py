"""One solved problem, from its statement to its verdict."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import groupby, islice
from typing import Protocol, cast

from simplex_cli.document.blocks import Block, Bullets, Frame, Paragraph, Section
from simplex_cli.document.inline import Inline, Symbol, formula
from simplex_cli.layout.sequence import ShownStep, arrange_events, arrange_step
from simplex_cli.model.notation import Notation
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.trace import DualStart, NewPhase, Start
from simplex_cli.present.cost_row import name_objective
from simplex_cli.present.formulas import sum_columns
from simplex_cli.present.narration import StepContext, list_violations
from simplex_cli.present.problem import present_problem
from simplex_cli.present.standard_form import present_standard_form
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.verdict import present_verdict


class View(Protocol):
    def explain_layout(self, shown: ShownStep, scene: StepContext) -> Inline:
        """How to read a phase's steps, said once before the first."""

    def present_step(self, shown: ShownStep, scene: StepContext) -> Iterable[Block]: ...


# The module of present/views that shows each.
_VIEWS = {
    "tableau": "tableau",
    "condensed": "tableau",
    "cj-zj": "tableau",
    "dictionary": "dictionary",
    "revised": "revised",
}


def _load_view(notation: Notation) -> View:
    return cast(View, import_module(f"simplex_cli.present.views.{_VIEWS[notation.view]}"))


def present_last_tableau(solution: Solution, notation: Notation, tr: Translator) -> Iterator[Block]:
    view, scene = _load_view(notation), StepContext(solution.trace, notation, tr)
    shown = arrange_step(solution.last._replace(cycle=None), notation, solution.trace.basis_first)
    yield Paragraph(view.explain_layout(shown, scene))
    yield from view.present_step(shown, scene)


def present_tableaux(
    solution: Solution, numbers: Sequence[int], notation: Notation, tr: Translator
) -> Iterator[Frame]:
    """Assumes numbers in rising order."""
    trace, wanted = solution.trace, set(numbers)
    events = arrange_events(trace.replay(), notation, trace.basis_first)
    for shown in islice(
        (event for event in events if isinstance(event, ShownStep)), numbers[-1] + 1
    ):
        if shown.snapshot.number in wanted:
            yield _build_frame(shown, _load_view(notation), StepContext(trace, notation, tr))


def present_phases(
    solution: Solution, notation: Notation, tr: Translator, title: Inline = "", brief: bool = False
) -> Iterator[Section]:
    """`title` stands in place of the method's name.

    A `brief` run is one of many, with no preamble.
    """
    trace, method = solution.trace, title or tr(f"method.{solution.procedure.method}")
    events = arrange_events(trace.replay(), notation, trace.basis_first)
    for earlier, (kind, phase) in enumerate(groupby(events, key=lambda event: event.phase.kind)):
        yield Section(
            method if kind == "own" and not earlier else tr(f"phase.{kind}"),
            _present_phase(phase, solution.procedure, StepContext(trace, notation, tr), brief),
        )


def _build_frame(shown: ShownStep, view: View, scene: StepContext) -> Frame:
    blocks = list(view.present_step(shown, scene))
    if scene.notation.explain == "full":
        from simplex_cli.present.details import detail_step

        blocks.append(Bullets(detail_step(shown, scene)))
    return Frame(blocks)


def _present_phase(
    events: Iterable[Start | NewPhase | DualStart | ShownStep],
    procedure: Procedure,
    scene: StepContext,
    brief: bool,
) -> Iterator[Block]:
    """What happens between two tableaux makes one paragraph."""
    view, tr, explains = _load_view(scene.notation), scene.tr, scene.notation.explain != "none"
    sentences: list[Inline] = []
    opening = not brief
    for event in events:
        if isinstance(event, Start):
            sentences += () if brief else _explain_start(event, procedure, tr)
        elif isinstance(event, NewPhase):
            sentences += _explain_new_phase(event, tr)
        elif isinstance(event, DualStart):
            sentences.append(tr("start.dual", outside=list_violations(event.tableau, tr)))
        else:
            if opening:
                sentences += _introduce_phase(event, view, scene)
            if sentences and explains:
                yield Paragraph(join(sentences))
            sentences, opening = [], False
            yield _build_frame(event, view, scene)
    if sentences and explains:
        yield Paragraph(join(sentences))


def _introduce_phase(shown: ShownStep, view: View, scene: StepContext) -> Iterator[Inline]:
    yield view.explain_layout(shown, scene)
    if scene.notation.explain == "full":
        from simplex_cli.present.details import detail_phase

        yield from detail_phase(shown, scene)


def _explain_start(start: Start, procedure: Procedure, tr: Translator) -> Iterator[Inline]:
    tableau, phase = start.tableau, start.phase
    if tableau.artificial:
        yield _explain_artificials(start, procedure, tr)
    if phase.kind == "artificial":
        function = _format_function(phase.objective, tableau.columns)
        yield tr(f"start.phase-one.{phase.objective.sense}", objective=function)
    elif tableau.artificial and phase.objective_m:
        m = phase.objective_m
        yield tr(
            f"start.big-m.{m.sense}", M=Symbol(m.name), objective=name_objective(phase.objective)
        )
    if procedure.basis:
        yield tr("start.given", basis=tr.variables(tableau.columns[j] for j in tableau.basis))
    elif not tableau.artificial and tableau.find_violations():
        yield tr("start.own")
    if resting := sorted(tableau.at_upper):
        names = tr.variables(tableau.columns[j] for j in resting)
        yield tr("start.resting", count=len(resting), variables=names)
    yield from _explain_redundant(start.redundant, tr)
    yield tr("start.asked" if procedure.pivot else "start.rule", rule=tr(f"rule.{procedure.rule}"))
    if tableau.upper:
        yield tr("start.bounded", u=Symbol("u"))


def _explain_artificials(start: Start, procedure: Procedure, tr: Translator) -> Inline:
    tableau = start.tableau
    names = tr.variables(tableau.columns[j] for j in sorted(tableau.artificial))
    if procedure.method == "auxiliary":
        return tr("start.x0", variable=names)
    if procedure.artificials == "all":
        return tr("start.all", variables=names)
    rows = [e.name for e in start.phase.equations if tableau.artificial & e.coefficients.keys()]
    return tr("start.artificial", count=len(rows), rows=tr.list_all(rows), variables=names)


def _explain_new_phase(change: NewPhase, tr: Translator) -> Iterator[Inline]:
    tableau, objective = change.tableau, change.phase.objective
    if change.phase.kind == "dual":
        yield tr(
            f"start.lent.{objective.sense}",
            outside=list_violations(tableau, tr),
            own=name_objective(change.previous.objective),
            objective=_format_function(objective, tableau.columns),
        )
    else:
        yield tr(f"start.after.{change.previous.kind}", objective=name_objective(objective))
        yield from _explain_redundant(change.redundant, tr)


def _format_function(objective: Objective, columns: tuple[str, ...]) -> Inline:
    function = sum_columns(objective.costs, columns, objective.constant)
    return formula(name_objective(objective), "=", function)


def _explain_redundant(rows: tuple[str, ...], tr: Translator) -> Iterator[Inline]:
    if rows:
        yield tr("start.redundant", count=len(rows), rows=tr.list_all(rows))


def present_solution(
    solution: Solution,
    steps: bool,
    numbers: Sequence[int] | None,
    notation: Notation,
    tr: Translator,
) -> Iterator[Block]:
    """With `numbers`, those tableaux alone."""
    if numbers is not None:
        yield from present_tableaux(solution, numbers, notation, tr)
        return
    yield from present_problem(solution.problem, notation, tr)
    if steps:
        yield from present_working(solution, notation, tr)
    yield present_verdict(solution, tr)


def present_working(solution: Solution, notation: Notation, tr: Translator) -> Iterator[Section]:
    yield present_standard_form(solution, notation.explain != "none", tr)
    yield from present_phases(solution, notation, tr)
