"""Practice on a transport or assignment table, one question at a time."""

import re
from collections.abc import Hashable, Iterator

from simplex_cli.app.dialogue import Board, Dialogue, Hint
from simplex_cli.document.blocks import Block, Paragraph, Table
from simplex_cli.document.inline import Code, Inline
from simplex_cli.marking.work.legality import PivotRules
from simplex_cli.model.notation import Notation
from simplex_cli.model.practice import QUESTIONS, Entry, Remark
from simplex_cli.model.text import escape_controls, find_nearest_name
from simplex_cli.model.transport import AssignmentOutcome, TransportOutcome
from simplex_cli.practice.matrices import MatrixPosition, find_first_matrix_position
from simplex_cli.practice.plans import PlanPosition, find_first_plan_position
from simplex_cli.present import table_practice as replies
from simplex_cli.present.practice import fill_commands
from simplex_cli.present.translator import join
from simplex_cli.present.transport.hungarian import tabulate_matrix
from simplex_cli.present.transport.plan_table import tabulate_plan
from simplex_cli.present.transport.shown_table import AnyOutcome, ShownTable
from simplex_cli.read.entries import EntryReader, read_figure, read_figures

_Position = PlanPosition | MatrixPosition
_FIRST_PLAN = ("cell", "amount", "line")
# `skip` does the rest of one of these stages.
_ROUTINE = (_FIRST_PLAN, ("potential",), ("row-minima", "column-minima"))


class TableDialogue(Dialogue):
    def __init__(
        self, truth: AnyOutcome, rules: PivotRules, notation: Notation, on_page: bool = False
    ) -> None:
        super().__init__(truth.notes, notation, on_page)
        self._truth, self._rules = truth, rules
        self._shown = shown = ShownTable(truth, notation.explain, self._tr)
        self._reader = EntryReader(list(map(str, shown.rows)), list(map(str, shown.columns)))
        # There is one for each line that got further, so that `undo` takes back a line.
        self._positions: list[_Position] = [
            find_first_plan_position(truth, rules)
            if isinstance(truth, TransportOutcome)
            else find_first_matrix_position(truth)
        ]
        # Each question is explained the first time that it is asked.
        self._explained: set[str] = set()

    @property
    def _position(self) -> _Position:
        return self._positions[-1]

    def choose_prompt(self) -> str:
        position = self._position
        if isinstance(position, PlanPosition) and position.question == "potential":
            return replies.name_potential(position.next_potential[0], self._shown)
        return self._tr.look_up(f"table.prompt.{position.question}")

    def present_board(self) -> Board:
        question = self._position.question
        buttons = replies.list_buttons(question, self._reader.knows_names, self._shown)
        verdicts = {"entering": ["optimal", "infeasible"], "cover": ["optimal"]}.get(question, [])
        return Board(
            [self._explain_question()],
            self._tabulate()._replace(buttons=buttons),
            ["skip"] if any(question in stage for stage in _ROUTINE) else verdicts,
        )

    def _introduce(self) -> Iterator[Block]:
        rule, tie = self._rules.rule, self._rules.tie
        yield from replies.present_introduction(self._truth, rule, tie, self._notation, self._shown)
        yield self._tabulate()
        yield from self._ask()

    def _identify_question(self) -> Hashable:
        return len(self._positions), self._position.question

    def _is_name(self, text: str) -> bool:
        names = (*self._shown.rows, *self._shown.columns)
        return QUESTIONS[self._position.question] == "lines" and text in names

    def _help(self) -> Iterator[Block]:
        yield self._explain_question()
        yield Paragraph(fill_commands("table.help", self._tr))

    def _count_moves(self) -> tuple[str, int]:
        if isinstance(position := self._position, PlanPosition):
            return "table.counts.plans", len(position.steps)
        return "table.counts.matrices", position.number

    def _answer(self, text: str) -> Iterator[Block]:
        """A line may hold several answers. Those before a wrong one stand."""
        if not (entries := self._read(text) or self._read(self._rename_dummy(text))):
            near = find_nearest_name(text, [word for word in self._words if len(word) > 1])
            question = self._position.question
            yield replies.reply_to_unread(escape_controls(text), near, question, self._shown)
            return
        start = reached = self._position
        for entry in entries:
            if isinstance(judged := reached.judge(entry), Remark):
                if reached != start:
                    self._positions.append(reached)
                    yield Paragraph(self._tr("table.partly"))
                yield from self._refuse(replies.word_remark("table.why", judged, self._shown))
                return
            reached = judged
        yield from self._go_to(reached)

    def _rename_dummy(self, text: str) -> str:
        words = "|".join(voice.look_up("transport.dummy") for voice in self._voices)
        return re.sub(rf"(?i)\b({words})\b", self._tr.look_up("transport.dummy"), text)

    def _read(self, text: str) -> list[Entry] | None:
        position, reader = self._position, self._reader
        plan = position if isinstance(position, PlanPosition) else None
        wanted = QUESTIONS[position.question]
        if position.question == "cell":
            return reader.read_filled_cell(text)
        if plan and wanted == "potentials":
            # Those that are known already are checked first, while the question still stands.
            entries = reader.read_potentials(text, plan.next_potential[0]) or []
            return sorted(entries, key=lambda entry: entry.lines[0] not in plan.potentials)
        if wanted == "lines":
            lines = reader.read_lines(text, plan.cell if plan else None)
            return [Entry(lines=lines)] if lines else None
        if wanted == "figure":
            figure = read_figure(text)
            return figure and [Entry(figures=(figure,))]
        if wanted == "figures":
            figures = read_figures(text, len(self._shown.rows))
            return [Entry(figures=figures)] if figures else None
        cells = reader.read_cells(text)
        return [Entry(tuple(cells))] if cells and (wanted == "cells" or len(cells) == 1) else None

    def _go_to(self, position: _Position, is_own: bool = True) -> Iterator[Block]:
        before = self._position
        if position == before:
            yield Paragraph(self._tr("table.nothing-new"))
            return
        self._positions.append(position)
        if is_own:
            yield Paragraph(join([self._tr("practice.right"), *self._tell_news(before)]))
        if isinstance(position, MatrixPosition) and (outcome := position.conclude()):
            yield self._tabulate()
            yield from self._conclude(outcome)
            return
        # A table is shown again only when there is something new to work from.
        is_new = position.question != before.question or position.question == "cell"
        if is_new and position.question not in ("amount", "line", "loop", "leaving", "assignment"):
            yield self._tabulate()
        yield from self._ask()

    def _tell_news(self, before: _Position) -> Iterator[Inline]:
        position, tr = self._position, self._tr
        if not isinstance(position, PlanPosition) or not isinstance(before, PlanPosition):
            return
        if position.question == "line":
            yield tr("table.both-spent")
        if before.question == "entering":
            reduced = self._shown.format_cost(position.reduce_cost(position.loop[0]))
            yield tr("table.enters", cell=self._shown.name_cell(position.loop[0]), reduced=reduced)
        if before.question == "leaving" and not before.theta:
            yield tr("transport.stalls")
        if before.question == "leaving" and (start := position.first_visit) is not None:
            yield tr(
                "practice.repeats.bound" if any(self._rules[:2]) else "practice.repeats",
                start=start,
            )

    def _ask(self) -> Iterator[Block]:
        if (question := self._position.question) not in self._explained:
            self._explained.add(question)
            yield self._explain_question()

    def _explain_question(self) -> Paragraph:
        position, cell = self._position, None
        if isinstance(position, PlanPosition):
            cell = position.loop[0] if position.loop else position.cell
        return replies.explain_question(position.question, cell, self._truth, self._shown)

    def _tabulate(self, priced: bool = False) -> Table:
        position, shown = self._position, self._shown
        if isinstance(position, MatrixPosition):
            size, title = position.size, shown.name_table(position.number)
            rows = [line for line in position.covered if line < size]
            columns = [line - size for line in position.covered if line >= size]
            return tabulate_matrix(
                shown, position.potentials, title, zeros=position.chosen, rows=rows, columns=columns
            )
        if not position.has_plan:
            return tabulate_plan(shown, position.plan, closed=position.closed)._replace(caption="")
        return tabulate_plan(
            shown,
            position.plan,
            shown.name_table(len(position.steps)),
            potentials=position.potentials if position.uses_potentials else None,
            prices=position.step.potentials if priced else None,
            loop=position.loop if position.question in ("theta", "leaving") else (),
        )

    def _judge_verdict(self, verdict: str) -> Iterator[Block]:
        judged = self._position.judge_verdict(verdict)
        if isinstance(judged, Remark):
            yield from self._refuse(replies.word_remark("table.why", judged, self._shown))
        elif isinstance(judged, MatrixPosition):
            yield from self._go_to(judged)
        else:
            yield Paragraph(self._tr("practice.right"))
            yield from self._conclude(judged)

    def _conclude(self, outcome: TransportOutcome | AssignmentOutcome) -> Iterator[Block]:
        yield replies.present_conclusion(outcome, self._notation, self._tr)
        yield from self.close()

    def _list_hints(self) -> list[Hint]:
        def word(hint: Remark) -> Hint:
            if hint.key == "answer":
                answer = Code(
                    replies.spell_entry(hint.about, self._reader.knows_names, self._shown)
                )
                return Hint(self._tr("table.hint.answer", answer=answer))
            if hint.key.startswith("call."):
                return Hint(fill_commands(f"hint.{hint.key}", self._tr))
            shown = [self._tabulate(priced=True)] if hint.key == "entering.more" else []
            return Hint(replies.word_remark("table.hint", hint, self._shown), shown)

        return list(map(word, self._position.list_hints()))

    def _undo(self) -> Iterator[Block]:
        if len(self._positions) == 1:
            yield Paragraph(self._tr("practice.no-undo"))
            return
        self._positions.pop()
        self._helped = None
        yield self._tabulate()

    def _skip(self) -> Iterator[Block]:
        position = self._position
        if not (stage := next((x for x in _ROUTINE if position.question in x), None)):
            yield from super()._skip()
            return
        while position.question in stage:
            judged = position.judge(position.list_hints()[-1].about)
            assert not isinstance(judged, Remark)
            position = judged
        self._hints += 1
        yield from self._go_to(position, is_own=False)
