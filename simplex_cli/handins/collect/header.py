"""Finds a class table's header and the role of each column, from its words and from `--map`."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from simplex_cli.handins.collect.exercise_index import EXERCISE_WORDS, QUESTION_WORDS, ExerciseIndex
from simplex_cli.handins.collect.matching import fold_words, is_blank, list_exported
from simplex_cli.handins.collect.students import EMAIL, StudentKey, read_participant
from simplex_cli.model.errors import InputError
from simplex_cli.model.text import find_nearest_name, suggest_name
from simplex_cli.text.text_table import HEAD_ROWS, TextRow, TextTable, get_cell, spell_column
from simplex_cli.text.words import fold

MAP_ROLES = ("student", "email", "id", "exercise", "answer", "ignore")
_NAMING = ("student", "name", "first", "last", "email", "id")
_ANSWERING = ("answer", "status", "objective", "values")
_OTHERS = ("attempt", "finished", "started", "state", "ignore")
_ROLES = {
    # A letter or two is as likely to head a variable's column.
    **{word: "exercise" for word in EXERCISE_WORDS | QUESTION_WORDS if word[2:] or word == "ex"},
    **dict.fromkeys(list_exported("participant"), "id"),
    **{x: role for role in (*_NAMING, *_ANSWERING, *_OTHERS) for x in list_exported(role)},
}


def _spell_any(meaning: str) -> str:
    return f"(?:{'|'.join(list_exported(meaning))})"


_ASKED = re.compile("^" + _spell_any("your"))
# Marks, and the key that Moodle may put beside each response.
_MARKS = re.compile(_spell_any("marks") + r"\d*")
_MARKS_BESIDE = re.compile(r"\[(?:score|feedback|commentaires?)\]$|^[QFPD]\. ?\d+ ?/", re.I)
RESPONSE = re.compile(_spell_any("response") + r"(\d+)")
CANVAS_QUESTION = re.compile(r"\d+: (.*)")
VARIABLE = re.compile(r"[^\W\d](?:_?\d+|(?:_\w+)+|\[[\w,]+\])?\*?")
_LONGEST = 300
_WIDEST = 2_000


class ColumnMap:
    """The teacher's `--map COLUMN=ID` options, which say what a column holds."""

    def __init__(self, maps: Sequence[str], exercises: ExerciseIndex) -> None:
        self.exercises = exercises
        # From a column to an exercise's id, or else to one of MAP_ROLES.
        self._targets: dict[str, str] = {}
        self._used: set[str] = set()
        self._seen: dict[str, None] = {}
        for given in maps:
            column, _, target = (part.strip() for part in given.rpartition("="))
            place = f'--map "{given}"'
            if not column or not target:
                example = f'write `--map "Response 1={next(iter(exercises.ids), "ex1")}"`'
                raise InputError("this is not COLUMN=EXERCISE", example, place)
            meaning = exercises.find_by_name(target) or target.lower()
            if meaning not in (*exercises.ids, *MAP_ROLES):
                is_role = find_nearest_name(target, [*exercises.ids, *MAP_ROLES]) in MAP_ROLES
                fix = suggest_name(target, MAP_ROLES if is_role else exercises.ids)
                raise InputError(f"there is no exercise `{target}`", fix, place)
            if self._targets.setdefault(column, meaning) != meaning:
                raise InputError(f"`{column}` is mapped twice", "keep one", place)
        self._keys = {fold_words(column) or (column,): column for column in self._targets}

    def has(self, text: str) -> bool:
        return bool(self._keys) and (fold_words(text) or (text,)) in self._keys

    def map_value(self, text: str) -> str | None:
        """What a cell of the exercise column is mapped to."""
        self._seen[text] = None
        if not self.has(text):
            return None
        column = self._keys[fold_words(text) or (text,)]
        self._used.add(column)
        return self._targets[column]

    def map_columns(self, headers: Sequence[str]) -> dict[int, str]:
        """A column is named by its header, its letter, or a start that no other header has."""
        self._seen |= dict.fromkeys(filter(None, headers))
        said = [fold_words(header) for header in headers]
        found = {}
        for key, column in self._keys.items():
            fits = (
                [at for at, header in enumerate(headers) if header == column]
                or [at for at, header in enumerate(said) if header == key]
                or [at for at in range(len(headers)) if spell_column(at) == column]
                or [at for at, header in enumerate(said) if header[: len(key)] == key]
            )
            if len(fits) > 1:
                cause = f"`{column}` may be column " + " or ".join(map(spell_column, fits))
                raise InputError(cause, "give the column's letter", "--map")
            if fits:
                self._used.add(column)
                found[fits[0]] = self._targets[column]
        return found

    def require_used(self) -> None:
        for column in self._targets:
            if column not in self._used:
                fix = "use it with a class table"
                fix = suggest_name(column, self._seen) if self._seen else fix
                raise InputError(f"no table has a column `{column}`", fix, "--map")


@lru_cache(maxsize=1024)
def classify_header(header: str) -> str:
    """The role of a column with this header, or "" if the header is not a usual one."""
    key = _ASKED.sub("", fold(header))
    if _MARKS_BESIDE.search(header) or (key not in _ROLES and _MARKS.fullmatch(key)):
        return "ignore"
    return _ROLES.get(key, "")


def is_student_header(header: str) -> bool:
    return classify_header(header) in _NAMING


def _list_headers(row: TextRow) -> list[str]:
    return [get_cell(row, at)[:_LONGEST] for at in range(min(len(row), _WIDEST))]


def score_header(row: TextRow, maps: ColumnMap) -> int:
    """How much a row looks like a header. A column of students counts for most."""
    headers = [text for text in _list_headers(row) if text]
    roles = {classify_header(text) for text in headers} - {""}
    worded = {text for text in headers if not text.isdigit()}
    answers = [x for x in worded if RESPONSE.fullmatch(fold(x)) or maps.exercises.find_by_name(x)]
    mapped = sum(map(maps.has, headers))
    return len(roles) + len(answers) + 2 * mapped + (3 if roles.intersection(_NAMING) else 0)


class Header(NamedTuple):
    # The index of its last row.
    row: int
    texts: list[str]
    # The columns of each role, in order.
    roles: dict[str, list[int]]
    # The columns that --map gives to exercises.
    mapped: dict[int, str]

    @property
    def has_students(self) -> bool:
        return any(role in self.roles for role in _NAMING)

    @property
    def known_columns(self) -> list[int]:
        return [at for columns in self.roles.values() for at in columns]

    def get(self, row: TextRow, role: str) -> str:
        """The first cell of this role that is not blank."""
        texts = (get_cell(row, at) for at in self.roles.get(role, ()))
        return next((text for text in texts if not is_blank(text)), "")

    def is_worksheet(self, rows: list[TextRow]) -> bool:
        """Whether it is Moodle's grading worksheet, which lists the class even with no answers."""
        return bool(rows) and bool(read_participant("", self.get(rows[0], "id")))

    def list_rows(self, table: TextTable) -> Iterator[tuple[int, TextRow]]:
        """The rows with their numbers, less empty ones, summaries and repeated headers."""
        for number, row in enumerate(table.rows[self.row + 1 :], self.row + 2):
            first = next((text for cell in row if (text := str(cell).strip())), "")
            if not first or row == table.rows[self.row]:
                continue
            if fold(first[:80]) not in list_exported("summary") or self.get(row, "email"):
                yield number, row

    def identify(self, row: TextRow, origin: str) -> StudentKey | None:
        ids = [(EMAIL, self.get(row, "email"))]
        for at in self.roles.get("id", ()):
            value = get_cell(row, at)
            ids.append((EMAIL if "@" in value else fold(self.texts[at]), value))
        ids = [(kind, value) for kind, value in ids if not is_blank(value)]
        full = f"{self.get(row, 'first')} {self.get(row, 'last')}".strip()
        name = self.get(row, "student") or full or (ids[0][1] if ids else "")
        return StudentKey(name, origin, tuple(ids)) if name else None


def find_header(table: TextTable, maps: ColumnMap) -> Header:
    top, texts = _find_header_row(table.rows[:HEAD_ROWS] or [[]], maps)
    given = maps.map_columns(texts)
    mapped = {at: target for at, target in given.items() if target in maps.exercises.ids}
    roles: dict[str, list[int]] = {}
    for at, text in enumerate(texts):
        role = given.get(at) or classify_header(text)
        is_exercise = at in mapped or (role not in _NAMING and maps.exercises.find_by_name(text))
        if at in given and at not in mapped:
            roles.setdefault(role, []).append(at)
        elif role and not is_exercise:
            # If --map gives a role to another column, this one loses it.
            roles.setdefault("ignore" if role in given.values() else role, []).append(at)
    _settle_names(roles)
    if {"starttime", "completiontime"} <= set(map(fold, texts)) and roles.get("id") == [0]:
        # Microsoft Forms numbers the responses, not the students.
        roles.setdefault("ignore", []).extend(roles.pop("id"))
    return Header(top, texts, roles, mapped)


def _find_header_row(rows: list[TextRow], maps: ColumnMap) -> tuple[int, list[str]]:
    scores = [score_header(row, maps) for row in rows]
    if max(scores) < 2:
        # Nothing is known, so the first full row is the header and any above it a title.
        scores = [sum(map(bool, _list_headers(row))) for row in rows]
    top = scores.index(max(scores))
    for k in (top, top - 1):
        if 0 <= k < len(rows) - 1 and (joined := _join_rows(rows[k], rows[k + 1], maps.exercises)):
            return k + 1, joined
    return top, _list_headers(rows[top])


def _join_rows(upper: TextRow, lower: TextRow, exercises: ExerciseIndex) -> list[str] | None:
    """A header of two rows, where `ex1` stands over `z`, `x1` and `x2`."""
    pairs = list(zip_longest(_list_headers(upper), _list_headers(lower), fillvalue=""))
    texts, group, parts = [], "", 0
    for above, below in pairs:
        if above:
            group = above if not above.isdigit() and exercises.find_mentions(above) else ""
        if group and below and below != above:
            if not (VARIABLE.fullmatch(below) or classify_header(below) or below.isidentifier()):
                return None
            texts.append(f"{group} {below}")
            parts += bool(VARIABLE.fullmatch(below) or classify_header(below))
        elif below and below != above and (is_student_header(above) or not classify_header(below)):
            # Unless it heads the students, it is a student's name, and this is a row of answers.
            if not is_student_header(below):
                return None
            texts.append(below)
        else:
            texts.append(below or above)
    return texts if parts else None


def _settle_names(roles: dict[str, list[int]]) -> None:
    """`Nom` beside `Prénom` is half a name; alone it is the whole."""
    if "name" in roles:
        missing = [half for half in ("first", "last") if half not in roles]
        role = missing[0] if len(missing) == 1 else "student"
        if role == "student" and "student" in roles:
            # Beside a name, `Student` is an id, and the name may still tell two apart.
            role = "id"
        roles.setdefault(role, []).extend(roles.pop("name"))
