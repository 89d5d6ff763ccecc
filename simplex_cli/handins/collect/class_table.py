"""A class table: a row for each student, or for each student and exercise."""

import re
from collections.abc import Iterable
from itertools import zip_longest

from simplex_cli.handins.collect.answer_columns import AnswerColumn, ColumnPairing, pair_columns
from simplex_cli.handins.collect.candidates import (
    Candidate,
    HandIn,
    Inventory,
    Relevance,
    Submission,
)
from simplex_cli.handins.collect.exercise_index import ExerciseIndex
from simplex_cli.handins.collect.files import File
from simplex_cli.handins.collect.header import (
    CANVAS_QUESTION,
    RESPONSE,
    VARIABLE,
    ColumnMap,
    Header,
    classify_header,
    find_header,
    score_header,
)
from simplex_cli.handins.collect.loading import load_tables
from simplex_cli.handins.collect.matching import fold_words, is_blank, join_names, list_exported
from simplex_cli.handins.collect.owners import Owner
from simplex_cli.handins.collect.students import StudentKey
from simplex_cli.handins.collect.typed_answers import TypedAnswer, read_answer_cell
from simplex_cli.model.errors import InputError
from simplex_cli.text.text_table import (
    HEAD_ROWS,
    DamagedCell,
    TextRow,
    TextTable,
    get_cell,
    spell_column,
)
from simplex_cli.text.words import fold, list_folded

_MONTHS = {start: at % 12 + 1 for at, start in enumerate(list_exported("months"))}
_CLOCK = re.compile(r"(\d{1,2})[:h](\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:([ap])\.? ?m\b)?")
_DAY = 86_400


def _rank_attempts(header: Header, rows: list[TextRow]) -> list[tuple[int, ...]]:
    """A key for each row: by whether it was finished, its attempt number, time and position."""
    attempts = [re.search(r"\d{1,9}", header.text(row, "attempt")) for row in rows]
    stamps = [header.text(row, "finished") or header.text(row, "started") for row in rows]
    return [
        (_is_finished(header, row), int(attempt[0]) if attempt else 0, time, place)
        for place, (row, attempt, time) in enumerate(
            zip(rows, attempts, _read_times(stamps), strict=True)
        )
    ]


def _is_finished(header: Header, row: TextRow) -> bool:
    states = [
        get_cell(row, at) for role in ("state", "status") for at in header.roles.get(role, ())
    ]
    if any(fold(state[:80]).startswith(list_exported("unfinished")) for state in states):
        return False
    # In any language, such an attempt has a start and no end.
    ends = [get_cell(row, at) for at in header.roles.get("finished", ())]
    return not (ends and all(map(is_blank, ends)) and header.text(row, "started"))


def _read_times(stamps: list[str]) -> list[int]:
    """All zero unless every stamp is understood."""
    readings = []
    for day_first in (True, False):
        times = {stamp: _read_time(stamp[:80].lower(), day_first) for stamp in set(stamps) if stamp}
        if times and all(times.values()):
            readings.append(times)
    # Where 3/4 may be March or April, a class hands in over days rather than months.
    best = min(readings, key=lambda times: max(times.values()) - min(times.values()), default={})
    return [best.get(stamp, 0) for stamp in stamps]


def _read_time(stamp: str, day_first: bool) -> int:
    """A count that grows with time; zero if this is no date."""
    seconds = 0
    if clock := _CLOCK.search(stamp):
        hour = int(clock[1]) % 12 + 12 * (clock[4] == "p") if clock[4] else int(clock[1])
        seconds = (hour * 60 + int(clock[2])) * 60 + int(clock[3] or 0)
        stamp = stamp[: clock.start()]
    numbers = [int(digits) for digits in re.findall(r"\d+", stamp)]
    # The last, since a weekday may come first and look like a month.
    named = [
        n for word in fold_words(stamp) for start, n in _MONTHS.items() if word.startswith(start)
    ]
    if named and len(numbers) == 2:
        month = named[-1]
        day, year = sorted(numbers) if max(numbers) > 31 else numbers
    elif len(numbers) != 3:
        return 0
    elif numbers[0] > 31:
        year, month, day = numbers
    else:
        day, month, year = numbers if day_first else (numbers[1], numbers[0], numbers[2])
    if not (1 <= month <= 12 and 1 <= day <= 31):
        return 0
    return ((year * 12 + month) * 31 + day) * _DAY + seconds


# What opens a row of a tableau, of an answer, or of the report of Excel's Solver.
_LABEL = re.compile(
    r"(?i)(?:(?:max|min)\w* )?-?(?:z|x_?\d+|[cz]_?j.{0,8})\*? ?(?:[=:].*)?|\$[A-Z]+\$\d+"
)
_MOST_UNPROVEN_BYTES = 500_000
_NUMBER = re.compile(r"[-−]?\d[\d.,/]*")


def read_class_table(
    file: File, exercises: ExerciseIndex, maps: ColumnMap, found: Inventory, surely: bool
) -> bool:
    """False for one student's own work. Raises, adding nothing, if it is neither.

    Unless it is `surely` one or the other, its header must prove it a class's.
    """

    def read(head: bool) -> list[tuple[TextTable, Header]]:
        grids = load_tables(file, lambda row: score_header(row, exercises, maps), head)
        return [(grid, find_header(grid, exercises, maps)) for grid in grids]

    heads = read(head=True)
    is_small = file.size <= _MOST_UNPROVEN_BYTES
    if not any(_proves_class(header, exercises) for _, header in heads):
        if any(_shows_work(*head) for head in heads) or not (surely or (heads and is_small)):
            return False
        if heads and not any(
            x.named and (surely or _has_answers(x, x.body(grid), exercises, surely))
            for grid, x in heads
        ):
            raise _explain_table(*heads[0], exercises)
    tables, faults = read(head=False), []
    for grid, header in tables:
        body = _join_merged(list(header.body(grid)), grid, header)
        if not _has_answers(header, body, exercises, surely):
            faults.append(_explain_table(grid, header, exercises))
            continue
        rows = [row for _, row in body]
        pairing = pair_columns(header, rows, exercises)
        labels = {header.text(row, "exercise") for row in rows if None in pairing.parts}
        meanings = _map_labels(sorted(labels), grid.name, exercises, maps, found)
        found.notes += [(grid.name, note) for note in (*grid.notes, *pairing.notes)]
        if others := [x.name.removeprefix(f"{file.name}, ") for x, _ in tables if x is not grid]:
            # A later sheet under the same headers may well hold the marks.
            found.note(
                grid.name, "unused-sheet", f"only this sheet is read, not {join_names(others)}"
            )
        _read_rows(grid, header, body, pairing, meanings, exercises, found)
        return True
    raise faults[0]


def _has_answers(
    header: Header, body: Iterable[tuple[int, TextRow]], exercises: ExerciseIndex, surely: bool
) -> bool:
    rows = [row for _, row in body]
    parts, _, sure, open, _ = pair_columns(header, rows, exercises)
    is_paired = bool(parts) and (surely or sure)
    return header.named and (is_paired or open is not None or header.is_worksheet(rows))


def _proves_class(header: Header, exercises: ExerciseIndex) -> bool:
    """A student's own sheet may well open with `Name`, `ID` and `Exercise 1`, among other words."""
    texts = [text for text in header.texts if text]
    asked = [x for x in texts if RESPONSE.fullmatch(fold(x)) or CANVAS_QUESTION.match(x)]
    own = [text for text in texts if not text.isdigit() and exercises.mentions(text)]
    is_all_known = all(classify_header(text) or text in own for text in texts)
    has_answers = own or "answer" in header.roles
    return header.named and bool(header.mapped or asked or (is_all_known and has_answers))


def _shows_work(grid: TextTable, header: Header) -> bool:
    heads = {*list_folded("WORDS", "basis", "rhs")}
    labels = {*list_folded("WORDS", "basis", "objective", "subject_to")}
    figures = 0
    for number, row in enumerate(grid.rows[:HEAD_ROWS]):
        texts = [text[:80] for at in range(min(len(row), 200)) if (text := get_cell(row, at))]
        if not texts:
            continue
        is_header = number == header.row and header.named
        if not is_header and (_LABEL.fullmatch(texts[0]) or fold(texts[0]) in labels):
            return True
        names = [text for text in texts if VARIABLE.fullmatch(text) and text[1:]]
        if names[1:] and any(fold(text) in heads and not classify_header(text) for text in texts):
            return True
        figures += len(texts) > 2 and all(map(_NUMBER.fullmatch, texts))
    # Bare numbers, under a row of short names at most.
    return figures > 1 and not header.named and all(len(text) < 4 for text in header.texts)


def _join_merged(
    body: list[tuple[int, TextRow]], grid: TextTable, header: Header
) -> list[tuple[int, TextRow]]:
    """The rows under one merged name are one answer, unless a column tells them apart."""
    if not grid.merged or header.roles.keys() & {"exercise", "attempt", "finished", "started"}:
        return body
    naming = {at for role in ("student", "first", "last") for at in header.roles.get(role, ())}
    spans = [(top + 1, bottom + 1) for top, bottom, column in grid.merged if column in naming]
    continued = {
        n for top, bottom in spans for n in range(top + 1, min(bottom, len(grid.rows)) + 1)
    }
    joined: list[tuple[int, TextRow]] = []
    for number, row in body:
        if number not in continued or not joined:
            joined.append((number, row))
            continue
        cells: TextRow = []
        for pair in zip_longest(joined[-1][1], row, fillvalue=""):
            spoilt = [cell for cell in pair if isinstance(cell, DamagedCell)]
            cells.append(spoilt[0] if spoilt else "\n".join(dict.fromkeys(map(str, pair))).strip())
        joined[-1] = (joined[-1][0], cells)
    return joined


def _explain_table(grid: TextTable, header: Header, exercises: ExerciseIndex) -> InputError:
    shown = [f"`{text[:40]}`" for text in header.texts if text]
    if not shown:
        return InputError("the table is empty", "export it again", grid.name)
    place = f"{grid.name}, row {header.row + 1}"
    if not header.named:
        fix = f'head one `student`, or name it: `--map "{header.texts[0][:40] or "A"}=student"`'
        return InputError(f"no column names the students, among {join_names(shown)}", fix, place)
    known = {at for columns in header.roles.values() for at in columns}
    column = next((text for at, text in enumerate(header.texts) if text and at not in known), "B")
    example = f"{column[:40]}={next(iter(exercises.ids), 'ex1')}"
    cause = f"no column is recognised as {join_names(exercises.ids)}, among {join_names(shown)}"
    return InputError(cause, f'head each with its id, or pair them: `--map "{example}"`', place)


def _read_rows(
    grid: TextTable,
    header: Header,
    body: list[tuple[int, TextRow]],
    pairing: ColumnPairing,
    meanings: dict[str, str | None],
    exercises: ExerciseIndex,
    found: Inventory,
) -> None:
    attempts = []
    for (number, row), order in zip(
        body, _rank_attempts(header, [row for _, row in body]), strict=True
    ):
        where = f"{grid.name}, row {number}"
        row = _fit_row(row, header, pairing, grid.delimiter)
        answers = {
            each: _read_answer(
                row, parts, where, _find_question(row, parts[0], grid, header, pairing)
            )
            for each, parts in pairing.parts.items()
        }
        text = (
            None if pairing.open is None else _read_answer(row, [AnswerColumn(pairing.open)], where)
        )
        answered = text is not None or any(answer is not None for answer in answers.values())
        who = header.who(row, grid.name)
        if who is None:
            if not answered:
                continue
            who = StudentKey(f"row {number}", grid.name, (("table", grid.name),))
            found.note(grid.name, "no-name", f"row {number} has answers and no name")
        found.students.append(who)
        if not answered:
            # An attempt opened and left empty does not undo the one before.
            continue
        attempts.append((who, number, order[0]))
        if isinstance(text, TypedAnswer):
            found.items.append(Submission(Owner(who, ()), text, order))
        elif text is not None:
            answers = dict.fromkeys(exercises.ids, text)
        for exercise, answer in answers.items():
            label = "" if exercise else header.text(row, "exercise")
            if meant := exercise or meanings[label]:
                found.items.append(
                    Candidate(who, meant, answer, where, Relevance.NAMED, order, True)
                )
            elif not label or not exercises.mentions(label):
                cause = f"`{label}` is not an exercise" if label else "the row names no exercise"
                error = InputError(
                    cause, f"use one of {join_names(exercises.ids)}, or --map", where
                )
                found.items += [
                    Candidate(who, each, error, where, Relevance.STRAY, order, True)
                    for each in exercises.ids
                ]
    finishers = {who for who, _, is_finished in attempts if is_finished}
    for who, number, _ in attempts:
        if who not in finishers:
            found.note(grid.name, "unfinished", f"{who.name} never submitted row {number}")


def _find_question(
    row: TextRow, part: AnswerColumn, grid: TextTable, header: Header, pairing: ColumnPairing
) -> str:
    if part.column in pairing.questions:
        return get_cell(row, pairing.questions[part.column])
    is_canvas = CANVAS_QUESTION.match(header.texts[part.column])
    return get_cell(grid.rows[header.row], part.column) if is_canvas else ""


def _map_labels(
    labels: list[str], name: str, exercises: ExerciseIndex, maps: ColumnMap, found: Inventory
) -> dict[str, str | None]:
    """What each text of a long table's exercise column stands for."""
    meanings: dict[str, str | None] = {}
    for label in labels:
        mapped = maps.of_value(label)
        meant = meanings[label] = mapped if mapped in exercises.ids else exercises.meant(label)
        if meant and not mapped and exercises.is_guess(label, meant):
            found.note(name, "by-position", f"paired by position: `{label}` with {meant}")
    if "" in meanings and len(exercises.ids) == 1:
        meanings[""] = exercises.ids[0]
    if unknown := [f"`{label[:40]}`" for label, meant in meanings.items() if label and not meant]:
        if not any(meanings.values()):
            fix = f'pair them: `--map "{labels[-1][:40]}={next(iter(exercises.ids), "ex1")}"`'
            raise InputError(
                f"no row is for {join_names(exercises.ids)}: only {join_names(unknown)}", fix, name
            )
        found.note(name, "unknown-exercise", f"rows for {join_names(unknown)} are not marked")
    return meanings


def _fit_row(row: TextRow, header: Header, pairing: ColumnPairing, delimiter: str) -> TextRow:
    """Deals with a row longer than the header, as unquoted commas in an answer make it."""
    width = len(header.texts)
    if not delimiter or not any(get_cell(row, at) for at in range(width, len(row))):
        return row
    columns = {part.column for parts in pairing.parts.values() for part in parts}
    columns |= set() if pairing.open is None else {pairing.open}
    if columns == {width - 1}:
        # Spaces after delimiters are gone, and `2,5` is not `2, 5`: only `=` makes it safe.
        pieces = [str(cell) for cell in row[width - 1 :] if cell]
        if all("=" in piece for piece in pieces[1:]):
            return [*row[: width - 1], f"{delimiter} ".join(pieces)]
    cause = "the row has more cells than the header, so its answers cannot be told apart"
    spoilt = DamagedCell(
        "", cause, f"put quotation marks round each answer that holds `{delimiter}`"
    )
    return [spoilt if at in columns else cell for at, cell in enumerate(row)]


def _read_answer(
    row: TextRow, parts: list[AnswerColumn], where: str, question: str = ""
) -> HandIn | None:
    texts, columns = [], []
    for at, prefix in parts:
        cell = row[at] if at < len(row) else ""
        if isinstance(cell, DamagedCell):
            return InputError(cell.cause, cell.fix, f"{where}, column {spell_column(at)}")
        # An export puts an apostrophe before what could be a formula.
        text = cell.strip()
        text = text[1:] if text.startswith(("'-", "'+", "'=")) else text
        if not is_blank(text):
            texts.append(text if "=" in text else prefix + text)
            columns.append(at)
    if not texts:
        return None
    first, last = spell_column(min(columns)), spell_column(max(columns))
    place = f"column {first}" if first == last else f"columns {first} to {last}"
    return read_answer_cell("; ".join(texts), f"{where}, {place}", question)
