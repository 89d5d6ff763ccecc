"""`simplex check`: from problems and hand-ins to marks, their report, and each student's page."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from simplex_cli.app.class_marking import CheckOptions, SetExercise, mark_sheet
from simplex_cli.app.files import (
    choose_file_names,
    encode,
    make_folder,
    refuse_to_overwrite,
    resolve,
    write_file,
)
from simplex_cli.app.inputs import (
    InputOptions,
    list_folder,
    list_named_files,
    name_input,
    read_input,
)
from simplex_cli.app.log import Log
from simplex_cli.app.own_output import SHEET_OR_KEY
from simplex_cli.app.report import OutputOptions, Report, join_parts, write_document
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_by_tableaux
from simplex_cli.document.blocks import Document, Section
from simplex_cli.marking.solved_exercise import SolvedExercise
from simplex_cli.model.answer import StudentResult, Task, group_by_student
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise, omit_answer_note
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.present.findings import describe_finding
from simplex_cli.present.handin import explain_doubt, state_doubt
from simplex_cli.present.marks import present_feedback, present_marks
from simplex_cli.present.translator import Translator
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.write.json import Record
from simplex_cli.write.mark_files import WRITERS, MarkWording, shape_marks
from simplex_cli.write.text.inline import spell_text
from simplex_cli.write.text.screen import Screen

# A problem's file, a problem itself, or the reason why a folder offers none.
Given = str | Problem | InputError

# What becomes of an undecided answer, in the formats that go into a gradebook unread.
_UNDECIDED = {
    "csv": "left blank",
    "gradebook": "left blank, as is each total that holds one",
    "gradescope": "left out of the score, which is withheld until you publish",
}


def list_problems(named: Sequence[str | Problem], log: Log) -> Iterator[Given]:
    """A folder stands for the problem files in it."""
    for path in named:
        if isinstance(path, Problem):
            yield path
            continue
        try:
            is_folder = path != "-" and os.path.isdir(path)
            files, others = list_folder(path) if is_folder else ([path], [])
        except InputError as error:
            yield error
            continue
        if others := [name for name in others if not SHEET_OR_KEY.fullmatch(name)]:
            log.add_notes(path, [Note("skipped", f"not taken for problems: {', '.join(others)}")])
        log.add_inputs(files)
        yield from files


def check(
    problems: Sequence[Given],
    options: CheckOptions,
    reading: InputOptions,
    settings: Settings,
    log: Log,
) -> "CheckReport | None":
    """There is no report if no problem can be read. The log has the errors."""
    log.add_inputs([*options.answers, options.roster or ""])
    _refuse_conflicts(options, len(problems), log.output)
    settings = settings.override(**TO_THE_END)
    # A style that cannot be read is the command's error, and no exercise's.
    settings.choose_notation()
    named_files: list[str] = []
    sheet = [
        _set_exercise(one, _name_task(one, n), reading, settings, options.exact, named_files, log)
        for n, one in enumerate(problems, 1)
    ]
    log.add_inputs(named_files)
    if not any(one.task.status for one in sheet):
        return None
    results = mark_sheet(sheet, options, log)
    pages = _name_pages(options.feedback, results, log) if options.feedback else {}
    return CheckReport(results, pages, all(one.task.status for one in sheet), log.notes)


def _refuse_conflicts(options: CheckOptions, problems: int, output: str | None) -> None:
    if options.answer is not None and (options.answers or problems > 1):
        raise InputError("--answer is one answer to one problem", "use --answers for several")
    if not options.answers and (options.roster or options.maps):
        raise InputError("--roster and --map are for a class", "name its hand-ins with --answers")
    if folder := options.feedback:
        if os.path.exists(folder) and not os.path.isdir(folder):
            raise InputError("this is a file", "give --feedback a folder's name", folder)
        if output and resolve(output) == resolve(folder):
            raise InputError("-o and --feedback have the same name", "change one of them", folder)


def _set_exercise(
    given: Given,
    task: Task,
    reading: InputOptions,
    settings: Settings,
    exact: bool,
    named_files: list[str],
    log: Log,
) -> SetExercise:
    """Reads and solves one problem, and adds the files that it names to `named_files`."""
    try:
        if isinstance(given, InputError):
            raise given
        if isinstance(given, Problem):
            exercise = Exercise(given)
        else:
            exercise = choose_exercise(read_input(given, reading, log), task.file, reading.exercise)
        named_files += list_named_files(exercise.problem)
        truth = solve_by_tableaux(exercise.problem, settings)
        if truth.status == "limit":
            raise InputError("branching does not settle this problem", "give its variables bounds")
    except InputError as error:
        error.place = error.place or task.file
        log.add_error(error)
        return SetExercise(task, error)
    log.add_notes(task.file, omit_answer_note(truth.notes))
    _, answer, marking = exercise
    task = task._replace(points=marking.points, status=truth.status, objective=truth.objective)
    solved = SolvedExercise(truth, marking, *settings.find_required_rule(truth), exact)
    return SetExercise(task, solved, marking, answer)


def _name_task(given: Given, number: int) -> Task:
    """An exercise's id is its file's name. Without a file it is ex1, ex2 and so on."""
    if isinstance(given, Problem) and not given.file:
        return Task(f"ex{number}", f"<problem {number}>")
    if isinstance(given, InputError):
        file = os.path.normpath(str(given.place))
    else:
        file = given.file if isinstance(given, Problem) else name_input(given)
    return Task(os.path.splitext(os.path.basename(file))[0], file)


def _name_pages(
    folder: str, results: Sequence[StudentResult], log: Log
) -> dict[str, list[StudentResult]]:
    """Each page's path, with its student's results. None may replace an input or the report."""
    students = group_by_student(results)
    paths = [os.path.join(folder, f"{name}.html") for name in choose_file_names(students, "answer")]
    refuse_to_overwrite(paths, log.inputs, "give --feedback a folder of its own")
    for path in paths:
        # Some disks take two names that differ in case for one.
        if log.output and resolve(path).casefold() == resolve(log.output).casefold():
            cause = "the report and a student's page would be the same file"
            raise InputError(cause, "give -o another file's name", log.output)
    return dict(zip(paths, students.values(), strict=True))


class CheckReport(Report):
    formats = ("text", "json", "csv", "gradebook", "html", "gradescope")

    def __init__(
        self,
        results: Sequence[StudentResult],
        pages: Mapping[str, Sequence[StudentResult]],
        has_every_problem: bool,
        notes: Sequence[Note],
    ) -> None:
        self.results, self.pages, self.notes = results, pages, notes
        self.has_every_problem = has_every_problem

    def shape(self, steps: bool, settings: Settings) -> Record:
        return shape_marks(self.results, choose_words(settings))

    def build_document(self, output: OutputOptions, settings: Settings) -> Document:
        is_page, notation = output.format in ("html", "notebook"), _choose_language(settings)
        return _sign(present_marks(self.results, is_page, Translator(notation.lang)), notation)

    def render(self, output: OutputOptions, settings: Settings) -> Iterable[str]:
        if output.format in WRITERS:
            return [WRITERS[output.format](self.results, choose_words(settings))]
        return super().render(output, settings)

    def write_pages(self, folder: str, settings: Settings) -> None:
        make_folder(folder)
        notation = _choose_language(settings)
        tr = Translator(notation.lang)
        for path, own in self.pages.items():
            page = _sign(present_feedback(own[0].student or "", own, tr), notation)
            write_file(path, encode(write_document(page, OutputOptions("html")), "html"))

    def explain_blanks(self, format: str) -> str | None:
        """A warning, if this format leaves out the answers that are not decided."""
        verdicts = [result.mark.verdict for result in self.results if not result.mark.is_decided]
        if not verdicts or format not in _UNDECIDED:
            return None
        counts = ", ".join(f"{verdicts.count(one)} {one}" for one in sorted(set(verdicts)))
        are = "answer is" if len(verdicts) == 1 else "answers are"
        return f"{len(verdicts)} {are} for you to mark ({counts}), and {_UNDECIDED[format]}"


def _choose_language(settings: Settings) -> Notation:
    """Of the notation, a report of marks uses only the language."""
    return Notation(lang=settings.choose_notation().lang)


def _sign(part: Section, notation: Notation) -> Document:
    """The signature keeps a page from being taken for a hand-in when the class is marked again."""
    return join_parts([part], notation)._replace(generator="simplex check")


def choose_words(settings: Settings) -> MarkWording:
    tr, screen = Translator(_choose_language(settings).lang), Screen()
    return MarkWording(
        cache(lambda finding: spell_text(describe_finding(finding, tr), screen)),
        lambda doubt: spell_text(explain_doubt(doubt, tr), screen),
        lambda doubt: spell_text(state_doubt(doubt, tr), screen),
        tr.look_up("marks.awaited"),
        lambda names: spell_text(tr("marks.provisional", exercises=tr.list_all(names)), screen),
    )
