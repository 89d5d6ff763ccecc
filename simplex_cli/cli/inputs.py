"""From the paths on the command line to problems."""

import os
import sys

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import Problem
from simplex_cli.read.draft import natural_key
from simplex_cli.read.formats import read_problem
from simplex_cli.read.source import source_from_file, source_from_stream

_ENDINGS = (".yaml", ".yml", ".lp")
_COURSE_FILE = "simplex-course.yaml"


def shown_name(path: str) -> str:
    return "<stdin>" if path == "-" else path


def problem_at(path: str, format: str | None) -> Problem:
    if path != "-":
        return read_problem(source_from_file(path), format)
    if sys.stdin is None:
        raise InputError("standard input is closed", "name a problem file")
    return read_problem(source_from_stream(sys.stdin.buffer, shown_name(path)), format)


def folder_entries(folder: str) -> tuple[list[str], list[str]]:
    """The problem files in natural order, and the names of whatever else is there."""
    try:
        names = os.listdir(folder)
    except OSError as error:
        cause = f"cannot read it: {error.strerror}"
        raise InputError(cause, "check its permissions", folder) from None
    names.sort(key=lambda name: (natural_key(os.path.splitext(name)[0]), name))
    problems, others = [], []
    for name in names:
        path = os.path.join(folder, name)
        if name.startswith(".") or name == _COURSE_FILE:
            continue
        if name.lower().endswith(_ENDINGS) and not os.path.isdir(path):
            problems.append(path)
        else:
            others.append(name)
    if not problems:
        fix = "name the files, or a folder that holds them directly"
        raise InputError(f"this folder holds no {', '.join(_ENDINGS)} file", fix, folder)
    return problems, others
