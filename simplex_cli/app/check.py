"""`simplex check`: from problems and hand-ins to marks, and to the report of them."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from simplex_cli.app.check_report import CheckReport, is_zip, write_comment
from simplex_cli.app.class_marking import CheckOptions, SetExercise, mark_sheet
from simplex_cli.app.files import OWN_SHEETS, resolve
from simplex_cli.app.inputs import (
    InputOptions,
    list_folder,
    list_named_files,
    name_input,
    read_input,
)
from simplex_cli.app.log import Log
from simplex_cli.app.own_output import SHEET_OR_KEY
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_by_tableaux
from simplex_cli.marking.solved_exercise import SolvedExercise
from simplex_cli.model.answer import Mark, Task
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise, omit_answer_note
from simplex_cli.model.problem import Problem, relax_integers
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.text.source import Source

if TYPE_CHECKING:
    from simplex_cli.handins.collect.overrides import Overrides

# A problem's file, a problem itself, or the reason why a folder offers none.
Given = str | Problem | InputError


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
        if others := [x for x in others if x != OWN_SHEETS and not SHEET_OR_KEY.fullmatch(x)]:
            log.add_notes(path, [Note("skipped", f"not taken for problems: {', '.join(others)}")])
        log.add_inputs(files)
        yield from files


def check(
    problems: Sequence[Given],
    options: CheckOptions,
    reading: InputOptions,
    settings: Settings,
    log: Log,
) -> CheckReport | None:
    """There is no report if no problem can be read. The log has the errors."""
    log.add_inputs([*options.answers, options.roster or "", options.fill or ""])
    _refuse_conflicts(options, len(problems), log.output)
    overrides, worksheet = _load_overrides(options, log), None
    if options.fill:
        from simplex_cli.handins.collect.worksheet import load_worksheet

        worksheet = load_worksheet(options.fill)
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
    has_every_problem = all(one.task.status for one in sheet)
    if worksheet and not has_every_problem:
        raise InputError("nothing is filled in while a problem cannot be read", "mend it first")
    results = mark_sheet(sheet, options, worksheet, log)
    results = overrides.apply(results) if overrides else results
    filled = None
    if worksheet:
        from simplex_cli.app.fill import fill_worksheet

        describe = partial(write_comment, settings)
        filled = fill_worksheet(worksheet, results, options.column or "", describe)
        log.add_notes(worksheet.path, filled.notes)
    return CheckReport(results, options, overrides, filled, has_every_problem, log)


def check_work(exercise: Exercise, work: Source, settings: Settings) -> Mark:
    """Marks pasted work as it would be marked in a file, or one line as a typed answer."""
    from simplex_cli.handins.collect.loading import load_text
    from simplex_cli.handins.content import WrittenAnswer
    from simplex_cli.marking.handin.grading import mark_handin

    solved = _solve_exercise(exercise, settings.override(**TO_THE_END), exact=False)
    is_one_line = "\n" not in work.text.strip()
    return mark_handin(solved, WrittenAnswer(load_text(work), typed=is_one_line))


def settle_fill_format(format: str, fill: object) -> str:
    """A filled worksheet takes the place of our own gradebook."""
    if fill and format not in ("text", "csv", "gradebook"):
        cause = f"--fill writes your own CSV file, but the format is {format}"
        raise InputError(cause, "leave out --format, and end the name after -o in .csv")
    return "gradebook" if fill else format


def _load_overrides(options: CheckOptions, log: Log) -> "Overrides | None":
    """A starting file replaces no file but the CSV of overrides whose every byte it keeps."""
    path, output, overrides = options.overrides, log.output, None
    if path:
        from simplex_cli.handins.collect.overrides import Overrides

        overrides = Overrides(path)
        log.add_notes(path, overrides.notes)
    if options.format == "overrides" and output and os.path.isfile(output):
        if path and overrides and overrides.csv and os.path.samefile(path, output):
            log.inputs.append(path)
            return overrides
        if os.path.getsize(output):
            fix = "give -o a new name" + ("" if path else ", or add to this file with --overrides")
            raise InputError("this file exists, and may hold your own marks", fix, output)
    log.add_inputs([path or ""])
    return overrides


def _refuse_conflicts(options: CheckOptions, problems: int, output: str | None) -> None:
    if options.answer is not None and (options.answers or problems > 1):
        raise InputError("--answer is one answer to one problem", "use --answers for several")
    if not options.answers and (options.roster or options.maps):
        raise InputError("--roster and --map are for a class", "name its hand-ins with --answers")
    if options.fill and not options.answers:
        raise InputError("--fill is for a class", "name its hand-ins with --answers")
    if options.column and not options.fill:
        raise InputError("--column is for a Canvas gradebook", "name the gradebook with --fill")
    if options.visibility and options.format != "gradescope":
        raise InputError("--visibility is for Gradescope", "add --format gradescope")
    if "" in (options.fill, options.overrides):
        raise InputError("the name after --fill or --overrides is empty", "give a file's name")
    if folder := options.feedback:
        if os.path.exists(folder) and not os.path.isdir(folder) and not is_zip(folder):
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
        solved = _solve_exercise(exercise, settings, exact)
    except InputError as error:
        error.place = error.place or task.file
        log.add_error(error)
        return SetExercise(task, error)
    truth, (_, answer, marking) = solved.truth, exercise
    log.add_notes(task.file, omit_answer_note(truth.notes))
    task = task._replace(points=marking.points, status=truth.status, objective=truth.objective)
    return SetExercise(task, solved, marking, answer)


def _solve_exercise(exercise: Exercise, settings: Settings, exact: bool) -> SolvedExercise:
    truth = solve_by_tableaux(exercise.problem, settings)
    if truth.status == "limit":
        raise InputError("branching does not settle this problem", "give its variables bounds")
    if truth.procedure.integer == "relax":
        truth = replace(truth, problem=relax_integers(truth.problem))
    return SolvedExercise(truth, exercise.marking, *settings.find_required_rule(truth), exact)


def _name_task(given: Given, number: int) -> Task:
    """An exercise's id is its file's name. Without a file it is ex1, ex2 and so on."""
    if isinstance(given, Problem) and not given.file:
        return Task(f"ex{number}", f"<problem {number}>")
    if isinstance(given, InputError):
        file = os.path.normpath(str(given.place))
    else:
        file = given.file if isinstance(given, Problem) else name_input(given)
    return Task(os.path.splitext(os.path.basename(file))[0], file)
