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
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from simplex_cli.app import practice
from simplex_cli.app.check import check_work
from simplex_cli.app.dialogue import Dialogue
from simplex_cli.app.dual import dual
from simplex_cli.app.report import OutputOptions, Report, choose_translator
from simplex_cli.app.sensitivity import sensitivity
from simplex_cli.app.settings import Settings
from simplex_cli.app.solve import SolveReport, present_plot_section
from simplex_cli.app.solving import list_methods, solve_problem
from simplex_cli.document.blocks import Block, Bullets, Frame, Paragraph, Section
from simplex_cli.document.figure import Figure
from simplex_cli.document.inline import Marked
from simplex_cli.model.errors import InputError, Note, Place
from simplex_cli.model.exercise import Exercise, omit_answer_note
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import Layer, Options, check_choice, check_option
from simplex_cli.model.problem import has_integers
from simplex_cli.present.marks import present_own_mark
from simplex_cli.present.problem import present_problem
from simplex_cli.present.site import present_error, present_failure, present_notes
from simplex_cli.read.arguments import read_parameter_values
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.read.formats import read_file
from simplex_cli.read.styles import list_style_files
from simplex_cli.text.source import build_source
from simplex_cli.web.course import spell_exercise
from simplex_cli.web.markup import Markup, take_statement

Request = Mapping[str, str]
Part = dict[str, object]

MAX_CHARACTERS = 200_000
# A browser would be slow to lay out more characters of steps than these.
_MOST_MARKUP = 1_500_000
_OPTIONS = ("method", "rule", "style", "explain", "start", "integer")
# The page shows these fields only when an error asks for their flags.
_ASKED_FOR = ("goal", "set")


def reply_in_json(request: str, course: str) -> Iterator[str]:
    return map(json.dumps, reply(json.loads(request), json.loads(course)))


def reply(request: Request, course: Layer) -> Iterator[Part]:
    """`course` holds the site's default options."""
    # Until the options are known to be sound, only the language is used.
    lang = Settings({"lang": request.get("lang")}, Options(course, {})).choose_language()
    job = _Job(request, Settings({"lang": lang, "blank": "no"}, Options(course, {})))
    try:
        yield from job.run()
    except InputError as error:
        yield job.refuse(error)
    except Exception as error:
        # This includes a result that fails its proof.
        yield {"html": {"report": job.markup.write(present_failure(error, job.tr))}}


class _Job:
    def __init__(self, request: Request, settings: Settings) -> None:
        self.request, self.settings = request, settings
        self._adopt(Notation(lang=settings.choose_language()))
        self._fields: dict[str, Sequence[str]] = {x: () for x in _ASKED_FOR if request.get(x)}
        self._is_read = False

    def _adopt(self, notation: Notation) -> None:
        self.notation, self.markup = notation, Markup(notation)
        self.tr = choose_translator(notation)

    def run(self) -> Iterator[Part]:
        jobs: dict[str, Callable[[Exercise], Iterator[Part]]] = {
            "solve": self._solve,
            "dual": lambda exercise: self._report(dual(exercise.problem, self.settings)),
            "ranges": lambda exercise: self._report(sensitivity(exercise.problem, self.settings)),
            "practice": self._practise,
            "check": self._check,
        }
        if kind := self.request.get("invent"):
            problem = practice.invent_problem(kind, int(self.request["seed"]))
            yield {"text": spell_exercise(Exercise(problem), self.tr).text}
        elif not self.request.get("problem", "").strip():
            yield self._show(reading=[Paragraph(self.tr("site.no-problem"))]) | {"fields": {}}
        else:
            exercise = self._read()
            self._settle_options(exercise)
            yield self._show(reading=self._state(exercise)) | {"fields": self._fields}
            self._is_read = True
            yield from jobs[check_choice("job", self.request.get("job", "solve"), jobs)](exercise)

    def refuse(self, error: InputError) -> Part:
        part = self._show(
            **{"report" if self._is_read else "reading": present_error(error, self.tr)}
        )
        if isinstance(error.place, Place) and not self._is_read:
            part["place"] = error.place.line, error.place.column
        asked = {name: () for name in _ASKED_FOR if f"--{name}" in error.fix}
        return part | {
            "fields": self._fields | asked,
            "say": "report" if self._is_read else "reading",
        }

    def _show(self, **regions: Iterable[Block]) -> Part:
        return {"html": {name: self.markup.write(blocks) for name, blocks in regions.items()}}

    def _read(self) -> Exercise:
        text, given = self.request["problem"], self.request.get
        if len(text) > MAX_CHARACTERS:
            cause = f"this page takes at most {MAX_CHARACTERS:,} characters"
            raise InputError(cause, "solve it with `simplex solve`")
        source = build_source(text, self.tr.look_up("site.problem"))
        goal = given("goal") and check_choice("goal", given("goal"), ("max", "min"))
        values = read_parameter_values([self.request["set"]]) if given("set") else None
        reading = read_file(
            source, None, "max" if goal == "max" else "min" if goal else None, None, values
        )
        ids = [found.id for found in reading.exercises]
        if len(ids) < 2:
            return choose_exercise(reading, source.name, None)
        self._fields["exercise"] = ids
        return choose_exercise(
            reading, source.name, given("exercise") if given("exercise") in ids else ids[0]
        )

    def _settle_options(self, exercise: Exercise) -> None:
        """A field that does not apply to the problem is hidden, and so its value is not used."""
        problem = exercise.problem
        self._fields["method"] = list_methods(problem)
        if problem.network and problem.network.kind == "transport":
            self._fields["start"] = ()
        if has_integers(problem):
            self._fields["integer"] = ()
        flags = {x: check_option(x, value) for x in _OPTIONS if (value := self.request.get(x))}
        if flags.get("method") not in self._fields["method"]:
            flags.pop("method", None)
        for name in {"start", "integer"} - self._fields.keys():
            flags.pop(name, None)
        if "style" in flags:
            check_choice("style", flags["style"], list_style_files())
        self.settings = self.settings.override(**flags)
        self._adopt(self.settings.choose_notation(problem))

    def _state(self, exercise: Exercise) -> Iterator[Block]:
        """A table, a network or a game is stated as its method shows it."""
        problem = exercise.problem
        if problem.name:
            yield Paragraph(Marked("strong", problem.name))
        blocks = present_problem(problem, self.notation, self.tr)
        if problem.network or problem.game:
            blocks = self._list_blocks(SolveReport([solve_problem(problem, self.settings)]))
        yield from take_statement(blocks)

    def _list_blocks(self, report: Report, steps: bool = False) -> Iterator[Block]:
        (part,) = report.build_document(OutputOptions("html", steps=steps), self.settings).parts
        return iter(part.children)

    def _tell(self, notes: Iterable[Note]) -> Iterable[Bullets]:
        return present_notes(omit_answer_note(notes), self.tr)

    def _export(self, report: Report, steps: bool) -> Part:
        format = check_choice("format", self.request["format"], ("latex", "markdown"))
        return {"text": "".join(report.render(OutputOptions(format, steps=steps), self.settings))}

    def _solve(self, exercise: Exercise) -> Iterator[Part]:
        outcome = solve_problem(exercise.problem, self.settings)
        report = SolveReport([outcome])
        if self.request.get("format"):
            yield self._export(report, steps=True)
            return
        blocks = self._list_blocks(report, steps=True)
        take_statement(blocks)
        steps, room = [], _MOST_MARKUP
        for step in self.markup.write_steps(blocks):
            if (room := room - len(step)) < 0:
                *_, last = self._list_blocks(report)
                verdict = self.markup.write([Paragraph(self.tr("site.too-long")), last])
                break
            steps.append(step)
        else:
            verdict = steps.pop().replace(' class="stepped"', "", 1)
        notes = self.markup.write(self._tell(report.notes))
        yield {
            "html": {"notes": notes, "steps": "".join(steps), "report": verdict},
            "say": "report",
        }
        if not outcome.problem.network and not outcome.problem.game:
            for title, plot in present_plot_section(outcome, OutputOptions("html"), self.notation):
                figure, rest = _take_figure(plot)
                yield self._show(figure=[figure], plot=[Section(title, rest)])

    def _report(self, report: Report) -> Iterator[Part]:
        if self.request.get("format"):
            yield self._export(report, steps=False)
        else:
            yield self._show(notes=self._tell(report.notes), report=self._list_blocks(report))

    def _practise(self, exercise: Exercise) -> Iterator[Part]:
        """The moves are made again from the start, and only the last one's reply is shown."""
        dialogue = practice.practice(exercise.problem, self.settings, on_page=True)
        opening = dialogue.open()
        take_statement(opening)
        introduction = _drop_tables(opening, dialogue)
        said: list[Block] = []
        for move in self.request.get("moves", "").splitlines():
            said = said if dialogue.is_over else list(dialogue.reply(move))
        board = dialogue.present_board()
        table = board.table._replace(buttons={}) if dialogue.is_over else board.table
        yield self._show(
            notes=self._tell(dialogue.notes),
            guidance=[]
            if dialogue.is_over
            else [*(b for b in introduction if isinstance(b, Paragraph)), *board.guidance],
            board=[table],
            feedback=_drop_tables(said, dialogue),
            report=[
                *(block for block in introduction if not isinstance(block, Paragraph)),
                *([Section(self.tr("site.earlier"), board.earlier)] if board.earlier else []),
            ],
        ) | {
            "commands": [] if dialogue.is_over else [*board.commands, "hint", "undo"],
            "prompt": "" if dialogue.is_over else dialogue.choose_prompt(),
        }

    def _check(self, exercise: Exercise) -> Iterator[Part]:
        yield self._show(notes=self._tell(exercise.problem.notes))
        if (text := self.request.get("work", "")).strip():
            work = build_source(text, self.tr.look_up("site.work"))
            mark = check_work(exercise, work, self.settings)
            yield self._show(report=[present_own_mark(mark, self.tr)]) | {"say": "report"}


def _drop_tables(blocks: Iterable[Block], dialogue: Dialogue) -> list[Block]:
    """A terminal repeats what the board shows, since there it scrolls away."""
    blocks, board = list(blocks), dialogue.present_board()
    shown = [*board.guidance, board.table._replace(buttons={}), *board.earlier]
    return [block for block in blocks if not isinstance(block, Frame) and block not in shown]


def _take_figure(blocks: Iterable[Block]) -> tuple[Figure, list[Block]]:
    rest = list(blocks)
    figure = next(block for block in rest if isinstance(block, Figure))
    return figure, [block for block in rest if block is not figure]
