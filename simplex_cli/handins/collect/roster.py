"""The list of a class, and who on it is who among those that handed in."""

import re
from collections.abc import Callable

from simplex_cli.handins.collect.candidates import FileNotes
from simplex_cli.handins.collect.exercise_index import ExerciseIndex
from simplex_cli.handins.collect.files import decode, find_file
from simplex_cli.handins.collect.header import ColumnMap, Header, find_header, score_header
from simplex_cli.handins.collect.loading import SPREADSHEETS, load_tables
from simplex_cli.handins.collect.matching import fold_words
from simplex_cli.handins.collect.students import (
    EMAIL,
    Student,
    StudentKey,
    read_participant,
    rotate_name,
)
from simplex_cli.model.errors import InputError, Note
from simplex_cli.text.words import fold

_ADDRESS = re.compile(r"[^\s,;<>()\"@]{1,64}@[^\s,;<>()\"]+")


def load_roster(path: str) -> list[Student]:
    file = find_file(path)
    exercises = ExerciseIndex((), {})
    maps = ColumnMap((), exercises)
    grids = load_tables(file, lambda row: score_header(row, exercises, maps))
    headed = [
        (grid, head) for grid in grids if _is_header(head := find_header(grid, exercises, maps))
    ]
    if headed:
        grid, header = headed[0]
        rows = [row for _, row in header.body(grid)]
        met = [who for row in rows if (who := header.who(row, path))]
    else:
        if file.ending in SPREADSHEETS:
            lines = [" ".join(map(str, row)) for grid in grids[:1] for row in grid.rows]
        else:
            # Not by cells: the comma of `Last, First` is part of the name.
            lines = decode(file.read(), path).text.split("\n")
        met = [who for line in lines if (who := _read_line(line, path))]
    if not met:
        raise InputError("the roster names no student", "write one name on each line", path)
    students = []
    for who in dict.fromkeys(met):
        students.append(Student(who.name))
        students[-1].add(who)
    return students


def _is_header(header: Header) -> bool:
    """One known word after a comma may be a first name."""
    known = [at for columns in header.roles.values() for at in columns]
    return header.named and (len(known) > 1 or not any(header.texts[: known[0]]))


def _read_line(line: str, path: str) -> StudentKey | None:
    address = _ADDRESS.search(line)
    name = " ".join(re.sub(r'[<>";]', " ", _ADDRESS.sub("", line)).split()).strip(", ")
    if address:
        return StudentKey(name or address[0], path, ((EMAIL, address[0]),))
    return StudentKey(name, path) if name and not name.startswith("#") else None


def match_roster(students: list[Student], roster: list[Student], notes: FileNotes) -> list[Student]:
    """The students, each replaced by the roster's where it is sure, then the absentees."""
    matched: dict[Student, Student] = {}
    doubtful: set[Student] = set()
    for keys in (
        _list_emails,
        _list_participants,
        _list_ids,
        _spellings,
        _names,
        _names_in_any_order,
    ):
        _match(keys, [one for one in students if one not in matched], roster, matched, doubtful)
    for student in students:
        if student not in matched:
            shown = student.name + "".join(f" ({mark})" for mark in [*student.marks.values()][:1])
            fault = "has no unique match on" if student in doubtful else "is not on"
            notes.append(
                (student.met[0].origin, Note("not-on-roster", f"{shown} {fault} the roster"))
            )
    return list(dict.fromkeys([*(matched.get(one, one) for one in students), *roster]))


def _match(
    keys: Callable[[Student], set[str]],
    students: list[Student],
    roster: list[Student],
    matched: dict[Student, Student],
    doubtful: set[Student],
) -> None:
    entries: dict[str, set[Student]] = {}
    for entry in roster:
        for key in keys(entry):
            entries.setdefault(key, set()).add(entry)
    claims: dict[Student, list[Student]] = {}
    for student in students:
        fits = {entry for key in keys(student) if key for entry in entries.get(key, ())}
        if fits:
            doubtful.add(student)
        if len(fits) == 1:
            claims.setdefault(fits.pop(), []).append(student)
    for entry, claimants in claims.items():
        # One student may go by an id in a folder and a name in a table, but not by two in either.
        groups = [entry.met[1:], *(one.met for one in claimants)]
        origins = [origin for met in groups for origin in {who.origin for who in met}]
        if len(origins) == len(set(origins)):
            for student in claimants:
                matched[student] = entry
                entry.met += student.met


def _list_emails(student: Student) -> set[str]:
    return {text.lower() for text in (student.name, *student.marks.values()) if "@" in text}


def _list_participants(student: Student) -> set[str]:
    """With a word of the name, since a team's number may be some participant's too."""
    numbers = filter(None, (read_participant(*mark) for mark in student.marks.items()))
    return {f"{number} {word}" for number in numbers for word in fold_words(student.name)}


def _list_ids(student: Student) -> set[str]:
    """A file is often named by an id, or by what stands before the @."""
    ids = {
        mark
        for kind, mark in student.marks.items()
        if kind != EMAIL and not kind.startswith("moodle")
    }
    logins = {address.partition("@")[0] for address in _list_emails(student)}
    bare = set() if student.marks or " " in student.name else {student.name}
    return {text.lower().lstrip("0") for text in ids | logins | bare}


def _spellings(student: Student) -> set[str]:
    return {student.name}


def _names(student: Student) -> set[str]:
    return {fold(student.name)}


def _names_in_any_order(student: Student) -> set[str]:
    return rotate_name(student.name)
