"""`simplex practice`: a dialogue that takes a typed line, and gives a reply."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from simplex_cli.app.report import OutputOptions, choose_translator, join_parts, write_document
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_for_analysis
from simplex_cli.document.blocks import Block, Paragraph, Section
from simplex_cli.document.inline import Code
from simplex_cli.engine.leaving import OWN_TIE_BREAK
from simplex_cli.marking.work.legality import PivotRules
from simplex_cli.model.answer import Finding
from simplex_cli.model.errors import Note
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.model.solution import Solution
from simplex_cli.model.text import escape_controls, find_nearest_name
from simplex_cli.practice.hints import list_hints
from simplex_cli.practice.judging import check_first_choice, judge_pivot, judge_verdict
from simplex_cli.practice.position import (
    Position,
    find_first_position,
    make_move,
    prove_verdict,
    start_phase_two,
)
from simplex_cli.present import practice as replies
from simplex_cli.present.translator import Translator
from simplex_cli.present.verdict import present_verdict
from simplex_cli.write.text.screen import Screen


def practice(problem: Problem, settings: Settings) -> "Dialogue":
    settings = settings.override(**TO_THE_END)
    truth, notation = solve_for_analysis(problem, settings), settings.choose_notation(problem)
    rule, tie = settings.find_required_rule(truth)
    return Dialogue(truth, PivotRules(rule, None if rule in OWN_TIE_BREAK else tie), notation)


def invent_problem(seed: int) -> Problem:
    from simplex_cli.generation.generator import generate_exercise
    from simplex_cli.model.request import Request

    return generate_exercise(Request(), seed).problem


class Dialogue:
    def __init__(self, truth: Solution, rules: PivotRules, notation: Notation) -> None:
        tr = choose_translator(notation)
        self._truth, self._rules, self._notation, self._tr = truth, rules, notation, tr
        self.notes = list(truth.notes)
        if truth.problem.network:
            self.notes.append(Note("as-lp", "the network is practised as its linear program"))
        self._positions = [find_first_position(truth)]
        # The first half of a pivot, and the count of hints given on the present question.
        self._chosen: int | None = None
        self._hint_level = 0
        self._mistakes = self._hints = 0
        self._words = {
            word: command
            for voice in (Translator(), tr)
            for command in replies.COMMANDS
            for word in replies.list_spellings(command, voice)
        }
        self.is_over = False

    @property
    def _position(self) -> Position:
        return self._positions[-1]

    def render(self, blocks: Iterable[Block], screen: Screen, title: str = "") -> list[str]:
        if not (blocks := list(blocks)):
            return []
        document = join_parts([Section(title, blocks)], self._notation)
        return [*write_document(document, OutputOptions("text", screen)), "\n"]

    def open(self, seed: int | None = None) -> Iterator[Block]:
        """`seed` is given if the problem was made up from it."""
        if seed is not None:
            yield Paragraph(self._tr("practice.seed", option=Code(f"--seed {seed}")))
        rule, tie = self._rules.rule, self._rules.tie
        yield from replies.present_introduction(self._truth, rule, tie, self._notation, self._tr)
        yield from self._show_since(0)

    def choose_prompt(self) -> str:
        leaves = (self._position.kind == "dual") == (self._chosen is None)
        return self._tr.look_up("practice.leaving" if leaves else "practice.entering")

    def reply(self, line: str) -> Iterator[Block]:
        """A variable's exact name goes before a command's, unless the line starts with `!`."""
        text = line.strip()
        if not text:
            return
        commands = {_fold_name(word): command for word, command in self._words.items()}
        command = "help" if text == "?" else commands.get(_fold_name(text.strip("!.")))
        if text in self._position.tableau.columns or not command:
            yield from self._read_names(text)
        elif command in replies.VERDICTS:
            yield from self._judge_verdict(command)
        elif command == "help":
            yield from replies.present_help(self._tr)
        else:
            yield from {"hint": self._give_hint, "undo": self._undo, "quit": self.close}[command]()

    def close(self) -> Iterator[Block]:
        self.is_over = True
        pivots = sum(snapshot.pivot is not None for snapshot in self._position.snapshots)
        counts = {"pivots": pivots, "mistakes": self._mistakes, "hints": self._hints}
        yield Paragraph(self._tr("practice.counts", **counts))

    def _read_names(self, text: str) -> Iterator[Block]:
        tableau = self._position.tableau
        words = [text] if text in tableau.columns else re.findall(r"[^\s,:;]+", text)
        columns = []
        for word in words:
            if (column := self._find_column(word)) is None:
                near = find_nearest_name(word, [*tableau.columns, *self._words])
                halves = [name for name in tableau.columns if name.startswith(f"{word}_")]
                yield replies.reply_to_unknown(
                    escape_controls(word), halves[0] if halves else near, self._tr
                )
                return
            columns.append(column)
        if len(columns) not in (1, 2):
            yield Paragraph(self._tr("practice.one-or-two"))
            return
        if len(columns) == 2:
            self._chosen = None
            # A dual pivot may be typed as entering:leaving too.
            if self._position.kind == "dual" and columns[0] not in tableau.basis:
                columns.reverse()
        if self._chosen is None:
            first = columns.pop(0)
            if fault := check_first_choice(self._position, first, self._rules):
                yield self._count_mistake(fault)
                return
            self._chosen, self._hint_level = first, 0
        if columns:
            yield from self._pivot(self._chosen, columns[0])

    def _find_column(self, word: str) -> int | None:
        """A substituted x' is x's column. Case and `_` count only where they tell names apart."""
        names = self._position.tableau.columns
        for name in (word, word.rstrip("'")):
            if name in names:
                return names.index(name)
        alike = [j for j, name in enumerate(names) if _fold_name(name) == _fold_name(word)]
        return alike[0] if len(alike) == 1 else None

    def _pivot(self, first: int, second: int) -> Iterator[Block]:
        position = self._position
        move = judge_pivot(position, first, second, self._rules)
        if isinstance(move, Finding):
            yield self._count_mistake(move)
            return
        pivot = position.snapshot(move).pivot
        yield replies.reply_to_pivot(
            position.tableau, move, bool(pivot and pivot.degenerate), self._tr
        )
        following = make_move(position, move)
        yield from self._go_to(following, len(position.events) + 1)
        if (start := following.first_visit) is not None:
            key = "practice.repeats.bound" if any(self._rules[:2]) else "practice.repeats"
            yield Paragraph(self._tr(key, start=start))

    def _judge_verdict(self, verdict: str) -> Iterator[Block]:
        position = self._position
        stop = judge_verdict(position, verdict, self._chosen)
        if isinstance(stop, Finding):
            yield self._count_mistake(stop)
        elif stop.reason == "feasible":
            yield Paragraph(self._tr("practice.phase-one.over"))
            yield from self._go_to(start_phase_two(position), len(position.events))
        else:
            yield Paragraph(self._tr("practice.right"))
            yield present_verdict(prove_verdict(position, stop), self._tr)
            yield from self.close()

    def _give_hint(self) -> Iterator[Block]:
        graded = list_hints(self._position, self._chosen)
        self._hints += self._hint_level < len(graded)
        self._hint_level = min(self._hint_level + 1, len(graded))
        yield replies.give_hint(
            *graded[self._hint_level - 1], self._hint_level, len(graded), self._tr
        )

    def _undo(self) -> Iterator[Block]:
        if self._chosen is not None:
            self._chosen, self._hint_level = None, 0
        elif len(self._positions) == 1:
            yield Paragraph(self._tr("practice.no-undo"))
        else:
            self._positions.pop()
            self._hint_level = 0
            yield from self._show_since(len(self._position.events))

    def _count_mistake(self, fault: Finding) -> Block:
        self._mistakes += 1
        return replies.reply_to_fault(fault, self._tr)

    def _go_to(self, position: Position, seen: int) -> Iterator[Block]:
        self._positions.append(position)
        self._chosen, self._hint_level = None, 0
        return self._show_since(seen)

    def _show_since(self, seen: int) -> Iterator[Block]:
        story = self._position.list_shown_events()
        return replies.present_events(self._truth, story, seen, self._notation, self._tr)


def _fold_name(word: str) -> str:
    """Drops case, accents, spaces and joining marks, and makes subscripts plain digits."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", word.casefold())))
