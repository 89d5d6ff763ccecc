"""Answers the page's requests. A request is the page's whole state, so nothing is kept here.

A reply comes in parts, so that what is quick is shown first. The keys of a part are:

    html      the content of each region, by its id in static/index.html
    fields    the fields that apply to this problem, each with its choices if those vary
    place     the line and the column of an error in the problem
    commands  the commands that practice offers, and `prompt`, the label of its field
    say       the region whose first line a screen reader should announce
    text      a result to copy, or a problem that has been made up
"""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial

from simplex_cli.app import practice
from simplex_cli.app.check import check_work
from simplex_cli.app.dialogue import Board
from simplex_cli.app.dual import dual
from simplex_cli.app.report import OutputOptions, Report, choose_translator
from simplex_cli.app.sensitivity import sensitivity
from simplex_cli.app.settings import Settings
from simplex_cli.app.solve import SolveReport, present_plot_section
from simplex_cli.app.solving import solve_problem
from simplex_cli.document.blocks import Block, Frame, Paragraph, Section
from simplex_cli.document.figure import Figure
from simplex_cli.document.inline import Marked
from simplex_cli.model.errors import InputError, Note, Place
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import Layer, Options
from simplex_cli.model.problem import Problem
from simplex_cli.model.solution import Outcome
from simplex_cli.present.marks import present_own_mark
from simplex_cli.present.problem import present_problem
from simplex_cli.present.site import present_error, present_failure, present_notes
from simplex_cli.text.source import build_source
from simplex_cli.web.course import spell_exercise
from simplex_cli.web.form import Form
from simplex_cli.web.markup import Markup, take_statement

Part = dict[str, object]

# A browser would be slow to lay out more characters of steps than these.
_MOST_MARKUP = 1_500_000
# One step is shown at a time, so none need be left out. To ask for a pivot is the job of practice.
_FLAGS = {"all_steps": "yes", "blank": "no"}


def reply_in_json(request: str, course: str) -> Iterator[str]:
    return map(json.dumps, reply(json.loads(request), json.loads(course)))


def reply(request: Mapping[str, str], course: Layer) -> Iterator[Part]:
    """`course` holds the site's default options."""
    job = _Job(Form(request), Options(course, {}))
    try:
        yield from job.run()
    except InputError as error:
        yield job.refuse(error)
    except Exception as error:
        # This includes a result that fails its proof.
        yield job.show(report=present_failure(error, job.tr)) | {"say": "report"}


class _Job:
    def __init__(self, form: Form, course: Options) -> None:
        lang = Settings({"lang": form["lang"]}, course).choose_language()
        self.form, self.settings = form, Settings({"lang": lang, **_FLAGS}, course)
        # Until the options are known to be sound, only the language is used.
        self._adopt(Notation(lang=lang))
        self._is_read = False

    def _adopt(self, notation: Notation) -> None:
        self.notation, self.tr = notation, choose_translator(notation)
        self.markup = Markup(notation)

    def run(self) -> Iterator[Part]:
        form = self.form
        if form["invent"]:
            problem = practice.invent_problem(form["invent"], int(form["seed"]), form["method"])
            yield {"text": spell_exercise(Exercise(problem), self.tr).text}
            return
        if not form["problem"].strip():
            yield self.show(reading=[Paragraph(self.tr("site.no-problem"))]) | {
                "fields": form.fields
            }
            return
        exercise = form.read_exercise(self.tr.look_up("site.problem"))
        problem = exercise.problem
        self.settings = form.apply_options(self.settings, problem)
        self._adopt(self.settings.choose_notation(problem))
        # A network or a game is solved for its statement, and that run serves for its steps too.
        solve = cache(partial(solve_problem, problem, self.settings))
        yield self.show(reading=self._state(problem, solve)) | {"fields": form.fields}
        self._is_read = True
        if form["job"] == "practice":
            yield self._practise(problem)
        elif form["job"] == "check":
            yield from self._check(exercise)
        elif form["job"] == "dual":
            yield self._analyse(dual(problem, self.settings))
        elif form["job"] == "ranges":
            is_program = not problem.network and not problem.game
            yield self._analyse(sensitivity(problem, self.settings), repeats_problem=is_program)
        else:
            yield from self._present_run(solve())

    def show(self, **regions: Iterable[Block]) -> Part:
        return {"html": {name: self.markup.write(blocks) for name, blocks in regions.items()}}

    def refuse(self, error: InputError) -> Part:
        region = "report" if self._is_read else "reading"
        part = self.show(**{region: present_error(error, self.tr)})
        if isinstance(error.place, Place) and not self._is_read:
            part["place"] = [error.place.line, error.place.column]
        return part | {"fields": self.form.fields, "say": region}

    def _state(self, problem: Problem, solve: Callable[[], Outcome]) -> Iterator[Block]:
        """A table, a network or a game is stated as its method shows it."""
        if problem.name:
            yield Paragraph(Marked("strong", problem.name))
        blocks = present_problem(problem, self.notation, self.tr)
        if problem.network or problem.game:
            blocks = self._list_blocks(SolveReport([solve()]))
        yield from take_statement(blocks)

    def _list_blocks(self, report: Report, steps: bool = False) -> Iterator[Block]:
        (part,) = report.build_document(OutputOptions("html", steps=steps), self.settings).parts
        return iter(part.children)

    def _tell(self, notes: Iterable[Note]) -> Iterator[Block]:
        return present_notes([*self.form.notes, *notes], self.tr)

    def _export(self, report: Report, steps: bool = False) -> Part:
        output = OutputOptions(self.form["format"], steps=steps)
        return {"text": "".join(report.render(output, self.settings))}

    def _present_run(self, outcome: Outcome) -> Iterator[Part]:
        report = SolveReport([outcome])
        if self.form["format"]:
            yield self._export(report, steps=True)
            return
        take_statement(blocks := self._list_blocks(report, steps=True))
        steps, room = [], _MOST_MARKUP
        for step in self.markup.write_steps(blocks):
            if (room := room - len(step)) < 0:
                *_, last = self._list_blocks(report)
                verdict = self.markup.write([Paragraph(self.tr("site.too-long")), last])
                break
            steps.append(step)
        else:
            verdict = steps.pop()
        notes = self.markup.write(self._tell(report.notes))
        html = {"notes": notes, "steps": "".join(steps), "report": verdict}
        yield {"html": html, "say": "report"}
        # A network and a game have their pictures within their steps.
        if not outcome.problem.network and not outcome.problem.game:
            for title, plot in present_plot_section(outcome, OutputOptions("html"), self.notation):
                rest = list(plot)
                figure = rest.pop([isinstance(block, Figure) for block in rest].index(True))
                yield self.show(figure=[figure], plot=[Section(title, rest)])

    def _analyse(self, report: Report, repeats_problem: bool = False) -> Part:
        if self.form["format"]:
            return self._export(report)
        blocks = self._list_blocks(report)
        if repeats_problem:
            take_statement(blocks)
        return self.show(notes=self._tell(report.notes), report=blocks) | {"say": "report"}

    def _practise(self, problem: Problem) -> Part:
        """The moves are made again from the start, and only the last one's reply is shown."""
        dialogue = practice.practice(problem, self.settings, on_page=True)
        take_statement(opening := dialogue.open())
        introduction = _omit_board(list(opening), dialogue.present_board())
        said: list[Block] = []
        for move in self.form["moves"].split("\n"):
            said = said if dialogue.is_over else list(dialogue.reply(move))
        board, is_over = dialogue.present_board(), dialogue.is_over
        feedback = _omit_board(said, board)
        advice = [block for block in introduction if isinstance(block, Paragraph)]
        working = [block for block in introduction if block not in advice]
        working += [Section(self.tr("site.earlier"), board.earlier)] if board.earlier else []
        part = self.show(
            notes=self._tell(dialogue.notes),
            guidance=[] if is_over else [*advice, *board.guidance],
            board=[board.table._replace(buttons={}) if is_over else board.table],
            feedback=feedback,
            report=working,
        )
        if is_over:
            return part | {"commands": []}
        commands = [*board.commands, "hint", "undo"]
        # A screen reader hears the feedback by itself. If there is none, the board is the news.
        part |= {} if feedback else {"say": "board"}
        return part | {"commands": commands, "prompt": dialogue.choose_prompt()}

    def _check(self, exercise: Exercise) -> Iterator[Part]:
        yield self.show(notes=self._tell(exercise.problem.notes))
        if self.form["work"].strip():
            work = build_source(self.form["work"], self.tr.look_up("site.work"))
            mark = check_work(exercise, work, self.settings)
            yield self.show(report=[present_own_mark(mark, self.tr)]) | {"say": "report"}


def _omit_board(blocks: Iterable[Block], board: Board) -> list[Block]:
    """A dialogue repeats what the board shows, since in a terminal that scrolls away."""
    shown = [*board.guidance, board.table._replace(buttons={}), *board.earlier]
    return [block for block in blocks if not isinstance(block, Frame) and block not in shown]
