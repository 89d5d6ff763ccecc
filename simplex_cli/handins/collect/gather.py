"""Finds who handed in what, from names and class tables alone. No student's file is opened."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from simplex_cli.handins.collect.candidates import Candidate, FileNotes, Inventory, Submission
from simplex_cli.handins.collect.class_table import read_class_table
from simplex_cli.handins.collect.exercise_index import ExerciseIndex
from simplex_cli.handins.collect.files import File, find_file, is_bundle, list_files, require_path
from simplex_cli.handins.collect.header import ColumnMap
from simplex_cli.handins.collect.loading import SPREADSHEETS, TABLES, UNREAD
from simplex_cli.handins.collect.owners import (
    Owner,
    count_common_folders,
    divide_name,
    find_folder_owner,
    find_only_owner,
    find_path_owner,
    find_platform_owners,
)
from simplex_cli.handins.collect.roster import load_roster, match_roster
from simplex_cli.handins.collect.students import StudentKey, identify_students, name_students
from simplex_cli.model.answer import EnrolledStudent
from simplex_cli.model.errors import InputError

_BY_PRODUCT = re.compile(
    r"\.(?:aux|toc|fls|fdb_latexmk|synctex(?:\.gz)?|bbl|blg|bcf|nav|snm|lof|lot|xdv|sty|cls|bib)$"
    r"|^submission_metadata\.(?:json|yml)$",
    re.IGNORECASE,
)
# With no LaTeX beside them, these may be all that a student handed in.
_MAYBE_BY_PRODUCTS = (".log", ".out", ".dvi")


def _read_folder(
    path: str,
    files: list[File],
    only: StudentKey | None,
    exercises: ExerciseIndex,
    maps: ColumnMap,
    found: Inventory,
) -> None:
    """With `only`, all the files are that student's, whatever their names."""
    files = _drop_by_products(files)
    met = len(found.students)
    owners = find_platform_owners(files, path)
    _pair_questions(owners, path, exercises, maps, found)
    depth = count_common_folders(files)
    files = [
        file
        for file in files
        if file in owners or not _is_shared(file, depth, bool(only), exercises, maps, found)
    ]
    depth = count_common_folders(files)
    documents = [file for file in files if file.ending not in UNREAD and file.parts[-1]]
    is_flat = not owners and all(len(file.parts) == depth + 1 > 1 for file in files)
    if is_flat and {divide_name(file.stem, exercises)[0] for file in documents} == {""}:
        # No document here bears a student's name, so a photo's name is none either.
        first = find_folder_owner(documents[0], depth, path, exercises)
        only = only or (first.who if first else None)
    for file in files:
        if only and file not in owners:
            owner: Owner | None = Owner(only, (*file.parts[:-1], file.stem))
        elif not file.parts[:-1]:
            # The zip itself could not be opened.
            owner = Owner(StudentKey(file.stem, path), (file.stem,))
        else:
            owner = owners.get(file) or find_folder_owner(file, depth, path, exercises)
        if owner:
            found.students.append(owner.who)
            found.items += [Submission(owner, file)] if file.parts[-1] else []
    if len(found.students) == met:
        found.note(path, "no-handins", "nothing here is a hand-in")


def _drop_by_products(files: Sequence[File]) -> list[File]:
    """Each leaves its folder behind, so that a student with nothing else is still listed."""
    with_latex = {file.parts[:-1] for file in files if file.ending == ".tex"}
    return [
        File(file.name, (*file.parts[:-1], ""))
        if _BY_PRODUCT.search(file.parts[-1])
        or (file.ending in _MAYBE_BY_PRODUCTS and file.parts[:-1] in with_latex)
        else file
        for file in files
    ]


def _pair_questions(
    owners: dict[File, Owner],
    path: str,
    exercises: ExerciseIndex,
    maps: ColumnMap,
    found: Inventory,
) -> None:
    """A quiz's question is the exercise that most of its files name, or else goes by position."""
    votes: dict[str, Counter[str]] = {}
    for owner in owners.values():
        if owner.question:
            named = exercises.meant(owner.hints[-1]) if not owner.hints[-1].isdigit() else None
            votes.setdefault(owner.question, Counter()).update(filter(None, [named]))
    meant = {
        question: maps.of_value(question) or next((x for x, _ in count.most_common(1)), None)
        for question, count in votes.items()
    }
    unknown = sorted((question for question in meant if not meant[question]), key=int)
    left = [each for each in exercises.ids if each not in meant.values()]
    if unknown and len(unknown) == len(left) and len(exercises.ids) > 1:
        meant |= dict(zip(unknown, left, strict=True))
        pairs = ", ".join(f"question {question} with {meant[question]}" for question in unknown)
        found.note(path, "by-position", f"paired by position: {pairs}; --map changes this")
    for file, owner in owners.items():
        if meant.get(owner.question) in exercises.ids:
            owners[file] = owner._replace(exercise=meant[owner.question])


def _is_shared(
    file: File,
    depth: int,
    is_own: bool,
    exercises: ExerciseIndex,
    maps: ColumnMap,
    found: Inventory,
) -> bool:
    """Reads a class table. None counts in a student's folder, where it could answer for others."""
    if len(file.parts) > depth + 1 or is_own:
        return False
    if file.stem.lower() == "readme":
        found.note(file.name, "skipped", "not taken for a hand-in")
        return True
    if file.ending not in TABLES:
        return False
    try:
        return read_class_table(file, exercises, maps, found, surely=False)
    except InputError as error:
        found.note(file.name, "not-a-table", f"taken for one student's work: {error.cause}")
        return False


# Where the students that variants name were met. It is no table or folder of hand-ins.
_VARIANTS = "<variants>"


class ClassHandIns(NamedTuple):
    exercises: ExerciseIndex
    # All that each student handed in: as first met, then the roster's absentees.
    submissions: dict[str, list[Candidate | Submission]]
    # The name among those of each owner of a variant.
    owners: dict[EnrolledStudent, str]
    notes: FileNotes
    # The files on disk that hold the hand-ins.
    paths: list[str]


def gather_class(
    paths: Sequence[str],
    exercises: Sequence[str],
    maps: Sequence[str] = (),
    roster: str | None = None,
    skip: Collection[str] = (),
    titles: Mapping[str, str] | None = None,
    owners: Sequence[EnrolledStudent] = (),
    find_ours: Callable[[Sequence[File]], Collection[File]] = lambda files: (),
    one_student: bool = False,
) -> ClassHandIns:
    """Raises only for the teacher's faults: a student's is the content of a hand-in.

    `skip` names files in the folders that are no hand-ins; `titles` maps problems' names to ids.
    The `owners` of variants serve as a roster. `find_ours` picks out what simplex itself wrote.
    """
    sheet = ExerciseIndex(exercises, titles or {})
    mapping = ColumnMap(maps, sheet)
    for path in paths:
        require_path(path)
    expected = load_roster(roster) if roster else None
    found = Inventory()
    owning = {owner: StudentKey(owner.name, _VARIANTS, owner.ids) for owner in owners}
    if owning:
        named = identify_students(list(owning.values()))
        expected = match_roster(named, expected, found.notes) if expected else named
    skip = [*skip, *filter(None, [roster])]
    files = {
        path: list_files(path, skip) if is_bundle(path) else [find_file(path)] for path in paths
    }
    ours = find_ours([file for own in files.values() for file in own])
    for file in (file for own in files.values() for file in own if file in ours):
        found.note(file.name, "own-output", "simplex wrote this, so it is not taken for a hand-in")
    files = {path: [file for file in own if file not in ours] for path, own in files.items()}
    only = find_only_owner(files, one_student, sheet)
    for path, own in files.items():
        found.paths += [file.path for file in own if file.path]
        if is_bundle(path):
            _read_folder(path, own, only, sheet, mapping, found)
        elif own:
            _read_file(own[0], len(paths) == 1, only, sheet, mapping, found)
    mapping.require_used()
    students = identify_students(found.students)
    if expected:
        students = match_roster(students, expected, found.notes)
    shown = name_students(students)
    names = {who: shown[student] for student in students for who in student.met}
    portfolios: dict[str, list[Candidate | Submission]] = {
        shown[student]: [] for student in students
    }
    for item in found.items:
        portfolios[names[item.who]].append(item)
    known = {owner: names[who] for owner, who in owning.items()}
    notes, inputs = list(dict.fromkeys(found.notes)), list(dict.fromkeys(found.paths))
    return ClassHandIns(sheet, portfolios, known, notes, inputs)


def list_enrolled(path: str) -> dict[str, EnrolledStudent]:
    """By a name that tells each from their namesakes. A line that repeats another is one entry."""
    students = identify_students([student.met[0] for student in load_roster(path)])
    shown = name_students(students)
    return {shown[one]: EnrolledStudent(one.name, tuple(one.marks.items())) for one in students}


def _read_file(
    file: File,
    alone: bool,
    only: StudentKey | None,
    exercises: ExerciseIndex,
    maps: ColumnMap,
    found: Inventory,
) -> None:
    owner = find_path_owner(file, alone, exercises)
    if only:
        owner = Owner(only, owner.hints)
    elif file.ending in (*TABLES, *SPREADSHEETS) and not owner.who.marks:
        try:
            if read_class_table(file, exercises, maps, found, surely=True):
                return
        except InputError as error:
            if "--map" in error.fix:
                # A misspelt --map is then the likelier cause.
                maps.require_used()
            raise
    elif file.ending == ".txt" and not owner.who.marks:
        # Excel gives this ending to a table with tabs.
        with suppress(InputError):
            if read_class_table(file, exercises, maps, found, surely=False):
                return
    found.students.append(owner.who)
    found.items.append(Submission(owner, file))
