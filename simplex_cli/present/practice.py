"""What a student sees in practice: each tableau with no pivot marked, and the replies."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from simplex_cli.document.blocks import Block, Button, Paragraph, System, Table
from simplex_cli.document.inline import Code, Inline, Symbol, formula
from simplex_cli.layout.sequence import ShownStep, arrange_events
from simplex_cli.model.answer import Finding
from simplex_cli.model.moves import ForcedPivot, Stop
from simplex_cli.model.notation import Notation
from simplex_cli.model.solution import Solution
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.trace import Event, NewPhase, Snapshot
from simplex_cli.present.cost_row import build_cost_row, name_objective
from simplex_cli.present.formulas import sum_columns
from simplex_cli.present.narration import mark_entering, mark_leaving
from simplex_cli.present.problem import present_problem
from simplex_cli.present.solution import (
    add_context,
    explain_big_m,
    present_last_tableau,
    present_phases,
    present_tableaux,
)
from simplex_cli.present.standard_form import present_standard_form
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.views import dictionary
from simplex_cli.present.views import tableau as tableau_view

VERDICTS = ("optimal", "unbounded", "infeasible", "feasible")
COMMANDS = (*VERDICTS, "hint", "undo", "skip", "help", "quit")
# The marker tells these apart, but their own sentences would point to the answer.
_SAME_REASONS = {
    "past-optimum": "entering-sign",
    "no-ratio": "negative-pivot",
    "zero-ratio": "not-least",
}


def list_spellings(command: str, tr: Translator) -> list[str]:
    """List the words that give a command. The first is the one that is shown."""
    return tr.look_up(f"practice.word.{command}").split(", ")


def fill_commands(key: str, tr: Translator, **slots: Inline) -> Inline:
    return tr(key, **{word: Code(list_spellings(word, tr)[0]) for word in COMMANDS}, **slots)


def present_introduction(
    solution: Solution, rule: str | None, tie: str | None, notation: Notation, tr: Translator
) -> Iterator[Block]:
    yield from present_problem(solution.problem, notation, tr)
    yield present_standard_form(solution, notation, tr)
    sentences = [fill_commands("practice.intro", tr)]
    if rule:
        sentences.append(tr("practice.rule", rule=tr(f"rule.{rule}")))
    if tie:
        sentences.append(tr(f"practice.tie.{tie}"))
    yield Paragraph(join(sentences if rule or tie else [*sentences, tr("practice.free")]))


def present_help(tr: Translator) -> list[Block]:
    parts = ("pivots", "verdicts", "commands")
    return [Paragraph(fill_commands(f"practice.help.{part}", tr)) for part in parts]


def _replace_events(solution: Solution, events: Sequence[Event]) -> Solution:
    return replace(solution, trace=solution.trace._replace(replay=lambda: iter(events)))


def present_events(
    solution: Solution, events: Sequence[Event], seen: int, notation: Notation, tr: Translator
) -> Iterator[Block]:
    """Show the events after the first `seen`. The last is the tableau that awaits a pivot."""
    played, last = _replace_events(solution, events), events[-1]
    assert isinstance(last, Snapshot)
    yield from present_moves(solution, events, seen, notation, tr)
    if not seen or any(isinstance(event, NewPhase) for event in events[seen:]):
        yield from introduce_phase(replace(played, last=last), notation, tr)
    yield from present_tableaux(played, [last.number], notation._replace(explain="none"), tr)


def present_moves(
    solution: Solution, events: Sequence[Event], seen: int, notation: Notation, tr: Translator
) -> Iterator[Block]:
    """Show the pivots that have been made after the first `seen` events."""
    played = _replace_events(solution, events)
    for event in events[seen:-1]:
        if isinstance(event, NewPhase):
            title = tr(f"phase.{event.phase.kind}")
            for section in present_phases(_replace_events(solution, [event]), notation, tr, title):
                yield section._replace(children=list(section.children))
        elif isinstance(event, Snapshot) and not isinstance(event.move, Stop):
            yield from present_tableaux(played, [event.number], notation, tr)


def present_choices(
    solution: Solution,
    events: Sequence[Event],
    is_dual: bool,
    chosen: int | None,
    notation: Notation,
    tr: Translator,
) -> Table | System:
    """Show the last tableau with a button for each pivot. `chosen` is a pivot's first half."""
    *_, shown = arrange_events(events, notation, solution.trace.basis_first)
    assert isinstance(shown, ShownStep)
    step = add_context(shown, solution.trace, notation._replace(explain="none"), tr)
    view = dictionary if notation.view == "dictionary" else tableau_view
    # The names that are shown may have primes, which those that are typed do not.
    tableau, heads, buttons = events[-1].tableau, step.tableau.columns, {}
    for place, (i, j) in view.locate_entries(step).items():
        if i is not None:
            pair = [tableau.basis[i], j] if is_dual else [j, tableau.basis[i]]
            row = Symbol(heads[tableau.basis[i]])
            label = tr("practice.cell", row=row, column=Symbol(heads[j]))
        elif tableau.get_bound(j) is not None and j not in tableau.basis and not is_dual:
            pair, label = [j, j], tr("practice.flip", column=Symbol(heads[j]))
        else:
            continue
        answer = " ".join(tableau.columns[k] for k in pair)
        buttons[place] = Button(answer, label, pair[0] == chosen)
    (block,) = view.present_step(step)
    assert isinstance(block, Table | System)
    return block._replace(buttons=buttons)


def introduce_phase(solution: Solution, notation: Notation, tr: Translator) -> Iterator[Block]:
    phase, tableau = solution.last.phase, solution.last.tableau
    goal = phase.objective
    if phase.kind == "artificial":
        function = formula(name_objective(goal), "=", sum_columns(goal.costs, tableau.columns))
        yield Paragraph(fill_commands(f"practice.phase-one.{goal.sense}", tr, objective=function))
    elif (m := phase.objective_m) and tableau.artificial:
        yield Paragraph(explain_big_m(goal, m, tr))
    if tableau.upper:
        yield Paragraph(tr("practice.bounded"))
    if notation.explain != "none":
        legend, *_ = present_last_tableau(solution, notation, tr)
        yield legend


def reply_to_pivot(tableau: Tableau, move: ForcedPivot, stalls: bool, tr: Translator) -> Paragraph:
    entering = mark_entering(tableau, move.column)
    if move.row is None:
        return Paragraph(tr("practice.flipped", entering=entering))
    sentences = [tr("practice.pivoted", entering=entering, leaving=mark_leaving(tableau, move.row))]
    if move.to_upper:
        sentences.append(tr("leaves.upper"))
    if stalls:
        sentences.append(tr("stalls"))
    return Paragraph(join(sentences))


def explain_fault(fault: Finding, tr: Translator) -> Inline:
    """Say why the choice is wrong. What was expected is kept for the last hint."""
    reason = _SAME_REASONS.get(fault.reason, fault.reason)
    rule = tr(f"rule.{fault.subject}") if reason in ("rule-entering", "rule-dual") else ""
    step = fault.working[0] if fault.working else ""
    subject, found = Symbol(fault.subject), Symbol(str(fault.found))
    return tr(f"why.{reason}", subject=subject, found=found, rule=rule, step=step)


def word_hint(
    key: str, names: Sequence[str], last: Snapshot, notation: Notation, tr: Translator
) -> Inline:
    variables = tr.list_some([Symbol(name) for name in names]) if names else ""
    signs = build_cost_row(last, notation).name_signs(tr)
    return fill_commands(f"hint.{key}", tr, variables=variables, **signs)


def reply_to_unknown(word: str, near: str | None, tr: Translator) -> Paragraph:
    key = "practice.unknown.near" if near else "practice.unknown"
    slots = {"word": Code(word), "near": Code(near or "")}
    return Paragraph(fill_commands(key, tr, **slots))
