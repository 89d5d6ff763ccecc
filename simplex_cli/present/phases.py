"""The run, phase by phase, replayed as it is written."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from simplex_cli.document.blocks import Block, Paragraph, Section
from simplex_cli.document.inline import Inline, Symbol, formula
from simplex_cli.model.problem import ONE
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import Objective
from simplex_cli.model.trace import Event, PhaseTwo, Snapshot, Start
from simplex_cli.present.algebra import equals, over_columns, terms
from simplex_cli.present.tableau import tableau_table
from simplex_cli.present.voice import Voice, joined


def phase_sections(solution: Solution, say: Voice) -> Iterator[Section]:
    phases = groupby(solution.trace.replay(), key=lambda event: event.phase.number)
    for earlier, (number, events) in enumerate(phases):
        title = say("phase.only" if number == 2 and not earlier else f"phase.{number}")
        yield Section(title, _blocks(events, solution.procedure.rule, say))


def _blocks(events: Iterable[Event], rule: str, say: Voice) -> Iterator[Block]:
    for event in events:
        if isinstance(event, Snapshot):
            yield tableau_table(event, say)
        else:
            opening = _start(event, rule, say) if isinstance(event, Start) else _restart(event, say)
            yield Paragraph(joined([*opening, _signs(event.phase.objective, say)]))


def _start(start: Start, rule: str, say: Voice) -> Iterator[Inline]:
    artificials = {
        equation.name: start.columns[basic]
        for equation, basic in zip(start.equations, start.basis, strict=True)
        if basic in start.artificial
    }
    if artificials:
        objective = start.phase.objective
        yield say(
            "start.artificial",
            count=len(artificials),
            rows=say.listed(artificials),
            variables=say.variables(artificials.values()),
            objective=equals(objective.name, over_columns(objective.costs, start.columns)),
        )
    yield say("start.rule", rule=say(f"rule.{rule}"))


def _restart(change: PhaseTwo, say: Voice) -> Iterator[Inline]:
    yield say("start.restored", objective=Symbol(change.phase.objective.name))
    if change.redundant:
        yield say("start.redundant", count=len(change.redundant), rows=say.listed(change.redundant))


def _signs(objective: Objective, say: Voice) -> Inline:
    first, second = ("z_j", "c_j") if objective.sense == "max" else ("c_j", "z_j")
    row = terms((-objective.sign * ONE, objective.name))
    return say("start.signs", row=row, entries=formula(Symbol(first), "-", Symbol(second)))
