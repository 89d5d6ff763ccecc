"""Which columns of a table hold the answer to which exercise."""

import re
from collections.abc import Iterator, Mapping
from itertools import filterfalse
from typing import NamedTuple

from simplex_cli.handins.collect.exercise_index import QUESTION_WORDS, ExerciseIndex
from simplex_cli.handins.collect.header import (
    CANVAS_QUESTION,
    RESPONSE,
    VARIABLE,
    Header,
    classify_header,
)
from simplex_cli.handins.collect.matching import is_blank, join_some, list_exported
from simplex_cli.model.errors import Note
from simplex_cli.text.text_table import TextRow, get_cell, spell_column
from simplex_cli.text.words import fold

_QUESTION = re.compile(rf"(?:{'|'.join(sorted(QUESTION_WORDS))})(\d+)")
_NUMBER = re.compile(r"[-+−]?[\d.,/ ]+")
_PARTS = {"status": "", "answer": "", "objective": "z = ", "values": ""}


class AnswerColumn(NamedTuple):
    """A column that holds an answer or some of one, and what to write before its text."""

    column: int
    prefix: str = ""


class ColumnPairing(NamedTuple):
    # A long table has the one key None: each row says which exercise it is for.
    parts: dict[str | None, list[AnswerColumn]]
    notes: list[Note]
    # False if only the number of columns suggests that these are answers.
    is_sure: bool
    # The column of a text that may answer any of the exercises, as Moodle's online text does.
    free_text: int | None
    # For each column of responses, the column that holds its question.
    questions: Mapping[int, int]


def pair_columns(header: Header, rows: list[TextRow], exercises: ExerciseIndex) -> ColumnPairing:
    return _Pairer(header, rows, exercises).pair()


class _Pairer:
    def __init__(self, header: Header, rows: list[TextRow], exercises: ExerciseIndex) -> None:
        self.header, self.rows, self.exercises = header, rows, exercises
        self.canvas = [at for at, text in enumerate(header.texts) if CANVAS_QUESTION.match(text)]
        # Canvas follows each question with a column of its points.
        numeric = {at for at, text in enumerate(header.texts) if _NUMBER.fullmatch(text)}
        taken = numeric & {at + 1 for at in self.canvas}
        taken.update(header.known_columns, header.mapped, filter(self.asks_nothing, self.canvas))
        # The columns that have a header and no other use.
        self.free = [at for at, text in enumerate(header.texts) if text and at not in taken]
        self.parts: dict[str | None, list[AnswerColumn]] = {}
        self.questions: dict[int, int] = {}
        # The columns that only their position pairs with an exercise.
        self.guessed: dict[int, str] = {}
        self.is_sure = True

    def pair(self) -> ColumnPairing:
        header = self.header
        if "exercise" in header.roles and not header.mapped and (own := self.list_parts(self.free)):
            self.parts[None] = own
        else:
            self.pair_each_exercise()
        answers, used, free_text = header.roles.get("answer", []), self.list_used(), None
        is_alone = len(answers) == 1 and used <= {*answers} and None not in self.parts
        if is_alone and not header.mapped and self.may_hold_headings(answers[0]):
            free_text, self.parts, used, self.is_sure = answers[0], {}, {*answers}, True
        notes = list(self.list_notes(used))
        return ColumnPairing(self.parts, notes, self.is_sure, free_text, self.questions)

    def pair_each_exercise(self) -> None:
        """By --map, then by the headers' names, then by a quiz's numbers, and last by position."""
        header = self.header
        for at, exercise in header.mapped.items():
            prefix = _choose_prefix(header.texts[at]) or ""
            self.parts.setdefault(exercise, []).append(AnswerColumn(at, prefix))
        numbers = self.number_columns()
        unnamed = self.pair_by_name()
        numbers = {at: number for at, number in numbers.items() if at in unnamed}
        left = [each for each in self.exercises.ids if each not in self.parts]
        if numbers:
            self.pair_by_number(numbers, left)
        elif header.is_worksheet(self.rows):
            # Its other columns are Moodle's own.
            self.free = []
        elif len(self.exercises.ids) == 1 and left and (own := self.list_parts(unnamed)):
            self.parts[left[0]] = own
        elif len(unnamed) == len(left) == len(self.free):
            self.guess(dict(zip(unnamed, left, strict=True)))
            self.is_sure = bool(header.mapped) or "finished" in header.roles

    def pair_by_number(self, numbers: dict[int, str], left: list[str]) -> None:
        """By the ids' own numbers where these fit the quiz's, or else in order."""
        ids = {self.exercises.get_number(each): each for each in left}
        pairs = {at: ids[number] for at, number in numbers.items() if number in ids}
        fits = len(ids) == len(left) and len(pairs) == min(len(left), len(numbers))
        self.guess(pairs if fits else dict(zip(numbers, left, strict=False)))

    def guess(self, pairs: dict[int, str]) -> None:
        self.parts |= {exercise: [AnswerColumn(at)] for at, exercise in pairs.items()}
        self.guessed |= pairs

    def number_columns(self) -> dict[int, str]:
        """A quiz's own numbers for its columns, which need not be the sheet's."""
        responses, questions = self.find_numbered(RESPONSE), self.find_numbered(_QUESTION)
        if responses:
            # Beside `Response 1`, Moodle's `Question 1` is the question's own text.
            self.questions = {at + 1: at for at in questions if at + 1 in responses}
            self.free = [at for at in self.free if at not in questions]
        asked = enumerate(filterfalse(self.asks_nothing, self.canvas), 1)
        return responses or questions or {at: str(number) for number, at in asked}

    def find_numbered(self, pattern: re.Pattern[str]) -> dict[int, str]:
        found = {at: pattern.fullmatch(fold(self.header.texts[at])) for at in self.free}
        return {at: match[1].lstrip("0") for at, match in found.items() if match}

    def pair_by_name(self) -> list[int]:
        """Pairs the columns that name an exercise. Returns those that name none at all."""
        exercises, unnamed = self.exercises, []
        # For each exercise, its columns with the rest of their headers.
        named: dict[str, list[tuple[int, str]]] = {}
        for at in self.free:
            canvas = CANVAS_QUESTION.match(self.header.texts[at])
            text = canvas[1] if canvas else self.header.texts[at]
            mentions, exercise = exercises.find_mentions(text), exercises.find(text)
            is_numbered = _QUESTION.fullmatch(fold(text)) and not exercises.find_by_name(text)
            if is_numbered or not (exercise or mentions):
                unnamed.append(at)
            elif exercise and exercise not in self.parts:
                rest = text[: mentions[0].start] + text[mentions[0].end :] if mentions else ""
                named.setdefault(exercise, []).append((at, rest.strip(" _:-.()[]")))
                self.guessed |= {at: exercise} if exercises.is_guess(text, exercise) else {}
        self.parts |= {x: parts for x, own in named.items() if (parts := _choose_parts(own))}
        self.guessed = {at: x for at, x in self.guessed.items() if at in self.list_used()}
        return unnamed

    def list_parts(self, free: list[int]) -> list[AnswerColumn]:
        """The columns of one answer, whole or split into a status, an objective and variables."""
        roles = self.header.roles
        parts = [AnswerColumn(at, x) for role, x in _PARTS.items() for at in roles.get(role, ())]
        is_split = ("objective" in roles or "status" in roles) and "answer" not in roles
        for at in free:
            text = self.header.texts[at]
            if prefix := _choose_prefix(text):
                parts.append(AnswerColumn(at, prefix))
            elif is_split and text.isidentifier() and self.is_mostly_numeric(at):
                parts.append(AnswerColumn(at, f"{text} = "))
        # A platform's `Status` is that of the hand-in, not of the problem.
        progress = list_exported("submitted", "unfinished")
        for at in roles.get("status", ()):
            if any(fold(cell[:80]).startswith(progress) for cell in self.list_cells(at)):
                parts.remove(AnswerColumn(at))
        is_lone = not parts and len(free) == 1 and "exercise" in roles
        return [AnswerColumn(free[0])] if is_lone else parts

    def list_cells(self, at: int) -> Iterator[str]:
        return (get_cell(row, at) for row in self.rows)

    def list_used(self) -> set[int]:
        return {part.column for parts in self.parts.values() for part in parts}

    def is_mostly_numeric(self, at: int) -> bool:
        cells = list(filterfalse(is_blank, self.list_cells(at)))
        return 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) > len(cells)

    def asks_nothing(self, at: int) -> bool:
        """Canvas gives columns to a text-only item too, which has no answers and no points."""
        if len(self.canvas) <= len(self.exercises.ids) or any(self.list_cells(at)):
            return False
        is_worthless = not "".join(self.header.texts[at + 1 : at + 2]).strip("0.,")
        return is_worthless or not any(self.list_cells(at + 1))

    def may_hold_headings(self, at: int) -> bool:
        texts = (re.sub("<[^<>]*>", " ", cell[:2000]) for cell in self.list_cells(at))
        is_headed = any(not x[:1].isdigit() and self.exercises.find_mentions(x) for x in texts)
        return is_headed or self.header.is_worksheet(self.rows)

    def list_notes(self, used: set[int]) -> Iterator[Note]:
        header, known = self.header, set(self.header.known_columns)
        if self.guessed:
            pairs = ", ".join(f"{self.describe(at)} with {x}" for at, x in self.guessed.items())
            yield Note("by-position", f"paired by position: {pairs}; --map changes this")
        unheaded = (at for at, text in enumerate(header.texts) if not text and at not in known)
        spare = sorted({*self.free, *header.roles.get("answer", ()), *unheaded} - used)
        filled = [at for at in spare if not all(map(is_blank, self.list_cells(at)))]
        if unused := join_some(list(map(self.describe, filled))):
            message = f"not marked: {unused}; --map pairs a column with an exercise"
            yield Note("unused-column", message)

    def describe(self, at: int) -> str:
        text = self.header.texts[at]
        shown = text[:40] + "..." if len(text) > 40 else text
        return f"`{shown}`" if text else f"column {spell_column(at)}"


def _choose_prefix(text: str) -> str | None:
    """What to write before the cells under this header; None if it is no part of an answer."""
    if (role := classify_header(text)) in _PARTS:
        return _PARTS[role]
    is_variable = VARIABLE.fullmatch(text) and not _QUESTION.fullmatch(fold(text))
    return f"{text.rstrip('*')} = " if is_variable else None


def _choose_parts(columns: list[tuple[int, str]]) -> list[AnswerColumn]:
    """`ex1 z` and `ex1 x1` are parts of one answer, and `ex1 points` is no part of it."""
    whole = [AnswerColumn(at) for at, rest in columns if not rest]
    split = [AnswerColumn(at, x) for at, rest in columns if (x := _choose_prefix(rest)) is not None]
    titled = [AnswerColumn(at) for at, rest in columns if classify_header(rest) != "ignore"]
    return whole[:1] + split or titled[:1]
