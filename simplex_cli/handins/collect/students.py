"""Tells which rows and files are one student's, and gives each student a name of their own."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from simplex_cli.handins.collect.matching import WORD, fold_words, list_exported
from simplex_cli.text.words import fold

EMAIL = "email"


class StudentKey(NamedTuple):
    """A student as one row or one file's name gives them."""

    name: str
    # The table, or the folder or zip, where they were met.
    origin: str
    # Pairs of a kind and a value, as ("email", "s01@example.org"). Only like kinds compare.
    marks: tuple[tuple[str, str], ...] = ()


class Student:
    def __init__(self, name: str) -> None:
        self.name = name
        self.marks: dict[str, str] = {}
        self.met: list[StudentKey] = []

    def add(self, who: StudentKey) -> None:
        self.marks |= {kind: mark for kind, mark in who.marks if kind not in self.marks}
        self.met.append(who)

    def may_be(self, who: StudentKey) -> bool:
        return all(self.marks.get(kind, mark).lower() == mark.lower() for kind, mark in who.marks)


def read_participant(kind: str, mark: str) -> str:
    """Moodle's number for a student in one assignment: in a file's name, or `Participant 101`."""
    if kind.startswith("moodle"):
        return mark
    word, _, number = mark.rpartition(" ")
    return number if number.isdigit() and fold(word) in list_exported("student") else ""


def rotate_name(name: str) -> set[str]:
    """Without spaces, as Canvas runs the last name and the first together."""
    parts = [fold(part) for part in re.split(r"[\s,_]+", name)]
    if not any(map(str.isdigit, name)):
        parts = list(map(fold, WORD.findall(name)))
    return {"".join(parts[at:] + parts[:at]) for at in range(len(parts))}


def identify_students(met: Sequence[StudentKey]) -> list[Student]:
    """In the order first met. Where there is doubt, two stay two."""
    first_met = {who: place for place, who in enumerate(dict.fromkeys(met))}
    students = []
    by_mark: dict[tuple[str, str], list[Student]] = {}
    by_name: dict[str, list[Student]] = {}
    # Namesakes must be known by their marks before a bare name is given to either.
    for who in sorted(first_met, key=lambda who: -len(who.marks)):
        marks = [(kind, mark.lower()) for kind, mark in who.marks]
        numbers = (read_participant(*mark) for mark in who.marks)
        marks += [("participant", number) for number in numbers if number]
        name = who.name.casefold()
        marked = [one for mark in marks for one in by_mark.get(mark, ()) if _is_alike(one, who)]
        fits = {one for one in marked or by_name.get(name, []) if one.may_be(who)}
        if len(fits) == 1:
            student = fits.pop()
        else:
            student = Student(who.name)
            students.append(student)
        student.add(who)
        by_name.setdefault(name, []).append(student)
        for mark in marks:
            by_mark.setdefault(mark, []).append(student)
    return sorted(students, key=lambda one: min(first_met[who] for who in one.met))


def _is_alike(student: Student, who: StudentKey) -> bool:
    """A mistyped id may be a classmate's, so the names must agree too, as far as they go."""
    if who.name in dict(who.marks).values() or student.name in student.marks.values():
        return True
    ours, theirs = set(fold_words(student.name)), set(fold_words(who.name))
    return (
        ours <= theirs
        or theirs <= ours
        or fold(who.name) in rotate_name(student.name)
        or fold(student.name) in rotate_name(who.name)
    )


def name_students(students: Iterable[Student]) -> dict[Student, str]:
    """Namesakes get what tells them apart, or failing that a number."""
    namesakes: dict[str, list[Student]] = {}
    for student in students:
        namesakes.setdefault(student.name.casefold(), []).append(student)
    names = {}
    taken: set[str] = set()
    for group in namesakes.values():
        counts = Counter(mark for student in group for mark in set(student.marks.values()))
        for student in group:
            own = [mark for mark in student.marks.values() if counts[mark] == 1]
            name = base = f"{student.name} ({own[0]})" if group[1:] and own else student.name
            number = 1
            while name in taken:
                number += 1
                name = f"{base} ({number})"
            taken.add(name)
            names[student] = name
    return names
