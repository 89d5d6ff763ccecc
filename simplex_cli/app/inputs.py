"""From the paths that a command is given to exercises."""

import os
import sys
from collections.abc import Sequence
from typing import NamedTuple

from simplex_cli.app.files import PROBLEM_ENDINGS
from simplex_cli.app.log import Log
from simplex_cli.app.settings import list_named_style
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.options import COURSE_FILE, Options
from simplex_cli.model.problem import Problem, Sense, Vector
from simplex_cli.model.reading import FoundExercise, Reading
from simplex_cli.read.draft import split_digits
from simplex_cli.read.exercise_choice import choose_exercise, choose_exercises, list_skipped
from simplex_cli.read.formats import read_file
from simplex_cli.text.source import Source, load_source, read_source


class InputOptions(NamedTuple):
    """How to read a file, and which of its problems to take."""

    format: str | None = None
    exercise: str | None = None
    goal: Sense | None = None
    # The names of parameters, for a command that works with them. With None, each needs a value.
    parameters: Sequence[str] | None = None
    values: Vector | None = None


def name_input(path: str) -> str:
    return "<stdin>" if path == "-" else path


def open_input(path: str) -> Source:
    if path != "-":
        return load_source(path, packed=True)
    if sys.stdin is None:
        raise InputError("standard input is closed", "name a problem file")
    return read_source(sys.stdin.buffer, name_input(path), packed=True)


def read_input(path: str, options: InputOptions, log: Log) -> Reading:
    reading = read_file(
        open_input(path), options.format, options.goal, options.parameters, options.values
    )
    log.add_reading(name_input(path), reading)
    return reading


def load_exercise(path: str, options: InputOptions, log: Log) -> Exercise:
    exercise = choose_exercise(read_input(path, options, log), name_input(path), options.exercise)
    log.add_inputs(list_named_files(exercise.problem))
    return exercise


def choose_noting_skipped(
    reading: Reading, file: str, wanted: str | None, log: Log
) -> list[FoundExercise]:
    """The exercise that is wanted, or else all of them, with a note of any that have no problem."""
    exercises = choose_exercises(reading, file, wanted)
    if wanted is None and (skipped := ", ".join(list_skipped(reading))):
        log.add_notes(file, [Note("skipped", f"no problem is found in exercise {skipped}")])
    return exercises


def list_named_files(problem: Problem) -> list[str]:
    return list(list_named_style(Options(problem.options, problem.option_places)))


def omit_course_file(paths: Sequence[str]) -> list[str]:
    """A glob such as *.yaml takes in the course's file too."""
    problems = [path for path in paths if os.path.basename(path) != COURSE_FILE]
    if not problems:
        raise InputError("this file holds a course's defaults", "name a problem's file", paths[0])
    return problems


def list_folder(folder: str) -> tuple[list[str], list[str]]:
    """The problem files in natural order, and the names of whatever else is there."""
    try:
        names = os.listdir(folder)
    except OSError as error:
        cause = f"cannot read it: {error.strerror}"
        raise InputError(cause, "check its permissions", folder) from None
    names.sort(key=lambda name: (split_digits(os.path.splitext(name)[0]), name))
    problems, others = [], []
    for name in names:
        path = os.path.join(folder, name)
        if name.startswith(".") or name == COURSE_FILE:
            continue
        if name.lower().endswith(PROBLEM_ENDINGS) and not os.path.isdir(path):
            problems.append(path)
        else:
            others.append(name)
    if not problems:
        fix = "name the files, or a folder that holds them directly"
        raise InputError(f"this folder holds no {', '.join(PROBLEM_ENDINGS)} file", fix, folder)
    return problems, others
