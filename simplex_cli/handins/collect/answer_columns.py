"""Which columns of a table hold the answer to which exercise."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from simplex_cli.handins.collect.exercise_index import QUESTION_WORDS, ExerciseIndex
from simplex_cli.handins.collect.header import (
    CANVAS_QUESTION,
    RESPONSE,
    VARIABLE,
    Header,
    classify_header,
)
from simplex_cli.handins.collect.matching import is_blank, join_names, list_exported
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
    sure: bool
    # The column of a text that may answer any of the exercises, as Moodle's online text does.
    open: int | None = None
    # For a column of responses, the one that holds its question.
    questions: Mapping[int, int] = {}


def pair_columns(header: Header, rows: list[TextRow], exercises: ExerciseIndex) -> ColumnPairing:
    free = _list_free(header)
    free = [at for at in free if not _asks_nothing(at, header, rows, exercises)]
    questions: dict[int, int] = {}
    parts: dict[str | None, list[AnswerColumn]] = {}
    guessed: dict[int, str] = {}
    sure = True
    if (
        "exercise" in header.roles
        and not header.mapped
        and (own := _list_parts(header, free, rows))
    ):
        parts[None] = own
    else:
        for at, exercise in header.mapped.items():
            parts.setdefault(exercise, []).append(
                AnswerColumn(at, _choose_prefix(header.texts[at]) or "")
            )
        numbers = _number_columns(header, free, rows, exercises)
        if any(RESPONSE.fullmatch(fold(header.texts[at])) for at in numbers):
            # Beside `Response 1`, Moodle's `Question 1` is the question's own text.
            asked = [at for at in free if _QUESTION.fullmatch(fold(header.texts[at]))]
            questions = {at + 1: at for at in asked if at + 1 in numbers}
            free = [at for at in free if at not in asked]
        named = _pair_by_name(header, free, exercises, parts, guessed)
        numbers = {at: number for at, number in numbers.items() if at in free and at not in named}
        left = [each for each in exercises.ids if each not in parts]
        titled = [at for at in free if at not in named]
        placed: dict[int, str] = {}
        if numbers:
            placed = _pair_by_number(numbers, left, exercises)
        elif header.is_worksheet(rows):
            # Its other columns are Moodle's own.
            free = []
        elif len(exercises.ids) == 1 and left and (own := _list_parts(header, titled, rows)):
            parts[left[0]] = own
        elif len(titled) == len(left) and not named:
            placed = dict(zip(titled, left, strict=True))
            sure = bool(header.mapped) or "finished" in header.roles
        parts |= {exercise: [AnswerColumn(at)] for at, exercise in placed.items()}
        guessed |= placed
    used = {part.column for each in parts.values() for part in each}
    answers = header.roles.get("answer", [])
    is_alone = len(answers) == 1 and used <= {*answers} and None not in parts and not header.mapped
    open = answers[0] if is_alone and _may_be_headed(answers[0], header, rows, exercises) else None
    if open is not None:
        parts, used, sure = {}, {open}, True
    unused = [
        _describe_column(header, at)
        for at in sorted({*free, *header.roles.get("answer", ()), *_list_unheaded(header)} - used)
        if any(not is_blank(get_cell(row, at)) for row in rows)
    ]
    notes = []
    if guessed:
        pairs = ", ".join(
            f"{_describe_column(header, at)} with {each}" for at, each in guessed.items()
        )
        notes.append(Note("by-position", f"paired by position: {pairs}; --map changes this"))
    if unused:
        message = f"not marked: {join_names(unused)}; --map pairs a column with an exercise"
        notes.append(Note("unused-column", message))
    return ColumnPairing(parts, notes, sure, open, questions)


def _may_be_headed(at: int, header: Header, rows: list[TextRow], exercises: ExerciseIndex) -> bool:
    texts = (re.sub("<[^<>]*>", " ", get_cell(row, at)[:2000]) for row in rows)
    is_headed = any(not text[:1].isdigit() and exercises.mentions(text) for text in texts)
    return is_headed or header.is_worksheet(rows)


def _describe_column(header: Header, at: int) -> str:
    text = header.texts[at]
    return f"`{text[:40]}{'...' * (len(text) > 40)}`" if text else f"column {spell_column(at)}"


def _list_unheaded(header: Header) -> list[int]:
    known = {at for columns in header.roles.values() for at in columns}
    return [at for at, text in enumerate(header.texts) if not text and at not in known]


def _list_free(header: Header) -> list[int]:
    """Those with a header and no other use. Canvas follows each question with its points."""
    taken = {at for columns in header.roles.values() for at in columns} | set(header.mapped)
    texts = header.texts
    return [
        at
        for at, text in enumerate(texts)
        if text and at not in taken
        if not (at and _NUMBER.fullmatch(text) and CANVAS_QUESTION.match(texts[at - 1]))
    ]


def _choose_prefix(text: str) -> str | None:
    """What to write before the cells under this header; None if it is no part of an answer."""
    if (role := classify_header(text)) in _PARTS:
        return _PARTS[role]
    is_variable = VARIABLE.fullmatch(text) and not _QUESTION.fullmatch(fold(text))
    return f"{text.rstrip('*')} = " if is_variable else None


def _list_parts(header: Header, free: list[int], rows: list[TextRow]) -> list[AnswerColumn]:
    """The columns of one answer, whole or split into a status, an objective and variables."""
    parts = [
        AnswerColumn(at, prefix)
        for role, prefix in _PARTS.items()
        for at in header.roles.get(role, ())
    ]
    split = "objective" in header.roles or "status" in header.roles
    for at in free:
        text = header.texts[at]
        if prefix := _choose_prefix(text):
            parts.append(AnswerColumn(at, prefix))
        elif split and "answer" not in header.roles and text.isidentifier():
            cells = [cell for row in rows if not is_blank(cell := get_cell(row, at))]
            if 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) > len(cells):
                parts.append(AnswerColumn(at, f"{text} = "))
    # A platform's `Status` is that of the hand-in, not of the problem.
    progress = list_exported("submitted", "unfinished")
    for at in header.roles.get("status", ()):
        if any(fold(get_cell(row, at)[:80]).startswith(progress) for row in rows):
            parts.remove(AnswerColumn(at))
    if not parts and len(free) == 1 and "exercise" in header.roles:
        return [AnswerColumn(free[0])]
    return parts


def _number_columns(
    header: Header, free: list[int], rows: list[TextRow], exercises: ExerciseIndex
) -> dict[int, str]:
    """A quiz's own numbering, which need not be the sheet's."""
    for pattern in (RESPONSE, _QUESTION):
        found = {at: pattern.fullmatch(fold(header.texts[at])) for at in free}
        if numbers := {at: match[1].lstrip("0") for at, match in found.items() if match}:
            return numbers
    questions = [
        at for at in _list_questions(header) if not _asks_nothing(at, header, rows, exercises)
    ]
    return {at: str(number) for number, at in enumerate(questions, 1) if at in free}


def _list_questions(header: Header) -> list[int]:
    return [at for at, text in enumerate(header.texts) if CANVAS_QUESTION.match(text)]


def _asks_nothing(at: int, header: Header, rows: list[TextRow], exercises: ExerciseIndex) -> bool:
    """Canvas gives a text-only item its columns too. No one answers it, and it has no points."""
    if not CANVAS_QUESTION.match(header.texts[at]) or any(get_cell(row, at) for row in rows):
        return False
    is_spare = len(_list_questions(header)) > len(exercises.ids)
    is_worthless = not "".join(header.texts[at + 1 : at + 2]).strip("0.,")
    return is_spare and (is_worthless or not any(get_cell(row, at + 1) for row in rows))


def _pair_by_name(
    header: Header,
    free: list[int],
    exercises: ExerciseIndex,
    parts: dict[str | None, list[AnswerColumn]],
    guessed: dict[int, str],
) -> set[int]:
    """Pairs the columns that name an exercise. Returns them, and those that name some other."""
    named = set()
    claims: dict[str, list[tuple[int, str]]] = {}
    for at in free:
        canvas = CANVAS_QUESTION.match(header.texts[at])
        text = canvas[1] if canvas else header.texts[at]
        if _QUESTION.fullmatch(fold(text)) and not exercises.called(text):
            continue
        mentions = exercises.mentions(text)
        exercise = exercises.meant(text)
        if exercise or mentions:
            named.add(at)
        if exercise and exercise not in parts:
            rest = text[: mentions[0].start] + text[mentions[0].end :] if mentions else ""
            claims.setdefault(exercise, []).append((at, rest.strip(" _:-.()[]")))
            if exercises.is_guess(text, exercise):
                guessed[at] = exercise
    for exercise, columns in claims.items():
        # `ex1 z` and `ex1 x1` are parts of one answer, and `ex1 points` is none of it.
        whole = [AnswerColumn(at) for at, rest in columns if not rest]
        split = [
            AnswerColumn(at, before)
            for at, rest in columns
            if (before := _choose_prefix(rest)) is not None
        ]
        titled = [AnswerColumn(at) for at, rest in columns if classify_header(rest) != "ignore"]
        if chosen := whole[:1] + split or titled[:1]:
            parts[exercise] = chosen
    for at in guessed.keys() - {part.column for each in parts.values() for part in each}:
        del guessed[at]
    return named


def _pair_by_number(
    numbers: dict[int, str], left: list[str], exercises: ExerciseIndex
) -> dict[int, str]:
    """By the ids' own numbers where these fit the quiz's, or else in order."""
    ids = {exercises.number(each): each for each in left}
    pairs = {at: ids[number] for at, number in numbers.items() if number in ids}
    if len(ids) == len(left) and len(pairs) == min(len(left), len(numbers)):
        return pairs
    return dict(zip(numbers, left, strict=False))
