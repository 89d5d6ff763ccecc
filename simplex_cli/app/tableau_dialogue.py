"""Practice on a simplex tableau: the student names each pivot, and calls the verdict."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import replace

from simplex_cli.app.dialogue import Board, Dialogue, Hint, fold_name
from simplex_cli.document.blocks import Block, Paragraph
from simplex_cli.marking.work.legality import PivotRules
from simplex_cli.model.answer import Finding
from simplex_cli.model.errors import Note
from simplex_cli.model.notation import Notation
from simplex_cli.model.solution import Solution
from simplex_cli.model.text import escape_controls, find_nearest_name
from simplex_cli.model.trace import Snapshot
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
from simplex_cli.present.verdict import present_verdict


class TableauDialogue(Dialogue):
    def __init__(
        self, truth: Solution, rules: PivotRules, notation: Notation, on_page: bool = False
    ) -> None:
        super().__init__(truth.notes, notation, on_page)
        self._truth, self._rules = truth, rules
        if truth.problem.network:
            self.notes.append(Note("as-lp", "the network is practised as its linear program"))
        self._positions = [find_first_position(truth)]
        # The first half of a pivot.
        self._chosen: int | None = None

    @property
    def _position(self) -> Position:
        return self._positions[-1]

    def choose_prompt(self) -> str:
        leaves = (self._position.kind == "dual") == (self._chosen is None)
        return self._tr.look_up("practice.leaving" if leaves else "practice.entering")

    def present_board(self) -> Board:
        position, truth, wording = self._position, self._truth, (self._notation, self._tr)
        story, is_dual = position.list_shown_events(), position.kind == "dual"
        assert isinstance(story[-1], Snapshot)
        return Board(
            list(replies.introduce_phase(replace(truth, last=story[-1]), *wording)),
            replies.present_choices(truth, story, is_dual, self._chosen, *wording),
            [v for v in replies.VERDICTS if v != "feasible" or position.phase.kind == "artificial"],
            list(replies.present_moves(truth, story, 0, *wording)),
        )

    def _introduce(self) -> Iterator[Block]:
        rule, tie = self._rules.rule, self._rules.tie
        yield from replies.present_introduction(self._truth, rule, tie, self._notation, self._tr)
        yield from self._show_since(0)

    def _identify_question(self) -> Hashable:
        return len(self._positions), self._position.tableau.basis, self._chosen

    def _is_name(self, text: str) -> bool:
        return bool(self._split_names(text))

    def _split_names(self, text: str) -> list[str]:
        """One exact name or two, which may hold commas or spaces themselves."""
        names = self._position.tableau.columns
        pairs = ([name, text[len(name) + 1 :]] for name in names if text.startswith(f"{name} "))
        return [text] if text in names else next((p for p in pairs if p[1] in names), [])

    def _help(self) -> Iterator[Block]:
        yield from replies.present_help(self._tr)

    def _count_moves(self) -> tuple[str, int]:
        return "practice.counts", sum(s.pivot is not None for s in self._position.snapshots)

    def _answer(self, text: str) -> Iterator[Block]:
        tableau = self._position.tableau
        words = self._split_names(text) or re.findall(r"[^\s,:;]+", text)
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
                yield from self._count_mistake(fault)
                return
            self._chosen = first
        if columns:
            yield from self._pivot(self._chosen, columns[0])

    def _find_column(self, word: str) -> int | None:
        """A substituted x' is x's column. Case and `_` count only where they tell names apart."""
        names = self._position.tableau.columns
        for name in (word, word.rstrip("'")):
            if name in names:
                return names.index(name)
        alike = [j for j, name in enumerate(names) if fold_name(name) == fold_name(word)]
        return alike[0] if len(alike) == 1 else None

    def _pivot(self, first: int, second: int) -> Iterator[Block]:
        position = self._position
        move = judge_pivot(position, first, second, self._rules)
        if isinstance(move, Finding):
            yield from self._count_mistake(move)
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
            yield from self._count_mistake(stop)
        elif stop.reason == "feasible":
            yield Paragraph(self._tr("practice.phase-one.over"))
            yield from self._go_to(start_phase_two(position), len(position.events))
        else:
            yield Paragraph(self._tr("practice.right"))
            yield present_verdict(prove_verdict(position, stop), self._tr)
            yield from self.close()

    def _list_hints(self) -> list[Hint]:
        last = self._position.list_shown_events()[-1]
        assert isinstance(last, Snapshot)
        graded = list_hints(self._position, self._chosen, self._rules)
        return [Hint(replies.word_hint(*hint, last, self._notation, self._tr)) for hint in graded]

    def _undo(self) -> Iterator[Block]:
        if self._chosen is not None:
            self._chosen = None
        elif len(self._positions) == 1:
            yield Paragraph(self._tr("practice.no-undo"))
        else:
            self._positions.pop()
            yield from self._show_since(len(self._position.events))

    def _count_mistake(self, fault: Finding) -> Iterator[Block]:
        return self._refuse(replies.explain_fault(fault, self._tr))

    def _go_to(self, position: Position, seen: int) -> Iterator[Block]:
        self._positions.append(position)
        self._chosen = None
        return self._show_since(seen)

    def _show_since(self, seen: int) -> Iterator[Block]:
        story = self._position.list_shown_events()
        return replies.present_events(self._truth, story, seen, self._notation, self._tr)
