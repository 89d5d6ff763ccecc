"""Reads a class table, which has a row for each student, or for each student and exercise."""

import re
from itertools import zip_longest

from simplex_cli.handins.collect.answer_columns import AnswerColumn, pair_columns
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
from simplex_cli.handins.collect.matching import fold_words, is_blank, join_some, list_exported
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
# What opens a row of a tableau, of an answer, or of the report of Excel's Solver.
_LABEL = re.compile(
    r"(?i)(?:(?:max|min)\w* )?-?(?:z|x_?\d+|[cz]_?j.{0,8})\*? ?(?:[=:].*)?|\$[A-Z]+\$\d+"
)
_MOST_UNPROVEN_BYTES = 500_000
_NUMBER = re.compile(r"[-−]?\d[\d.,/]*")

# Rows with their numbers, from 1.
_Body = list[tuple[int, TextRow]]


def read_class_table(file: File, maps: ColumnMap, found: Inventory, is_table: bool) -> bool:
    """Adds the table's hand-ins to `found`. Returns False if the file is one student's own work.

    If it is neither, this raises and adds nothing. Without `is_table`, the file may be anything,
    so its header must show that it is a class's.
    """
    exercises = found.exercises
    if not _may_be_class(file, maps, is_table):
        return False
    tables, faults = _load_headed(file, maps, head=False), []
    for table, header in tables:
        body = _join_merged(list(header.list_rows(table)), table, header)
        if not _has_answers(header, body, exercises, is_table):
            faults.append(_explain_table(table, header, exercises))
            continue
        reader = _ClassRowReader(table, header, body, maps, found)
        if others := [x.name.removeprefix(f"{file.name}, ") for x, _ in tables if x is not table]:
            # A later sheet under the same headers may well hold the marks.
            message = f"only this sheet is read, not {join_some(others)}"
            found.note(table.name, "unused-sheet", message)
        reader.read()
        return True
    raise faults[0]


def _load_headed(file: File, maps: ColumnMap, head: bool) -> list[tuple[TextTable, Header]]:
    tables = load_tables(file, lambda row: score_header(row, maps), head)
    return [(table, find_header(table, maps)) for table in tables]


def _may_be_class(file: File, maps: ColumnMap, is_table: bool) -> bool:
    """Decides by the first rows alone, which are quick to read."""
    heads, exercises = _load_headed(file, maps, head=True), maps.exercises
    if any(_proves_class(header, exercises) for _, header in heads):
        return True
    is_small = bool(heads) and file.size <= _MOST_UNPROVEN_BYTES
    if any(_shows_work(*head) for head in heads) or not (is_table or is_small):
        return False
    is_likely = any(
        x.has_students and (is_table or _has_answers(x, list(x.list_rows(table)), exercises, False))
        for table, x in heads
    )
    if heads and not is_likely:
        raise _explain_table(*heads[0], exercises)
    return True


def _has_answers(header: Header, body: _Body, exercises: ExerciseIndex, is_table: bool) -> bool:
    rows = [row for _, row in body]
    parts, _, is_sure, free_text, _ = pair_columns(header, rows, exercises)
    is_paired = bool(parts) and (is_table or is_sure)
    return header.has_students and (is_paired or free_text is not None or header.is_worksheet(rows))


def _proves_class(header: Header, exercises: ExerciseIndex) -> bool:
    """A student's own sheet may also open with `Name` and `Exercise 1`, but among other words."""
    texts = [text for text in header.texts if text]
    asked = [x for x in texts if RESPONSE.fullmatch(fold(x)) or CANVAS_QUESTION.match(x)]
    own = [text for text in texts if not text.isdigit() and exercises.find_mentions(text)]
    is_all_known = all(classify_header(text) or text in own for text in texts)
    has_answers = own or "answer" in header.roles
    return header.has_students and bool(header.mapped or asked or (is_all_known and has_answers))


def _shows_work(table: TextTable, header: Header) -> bool:
    """Whether the first rows look like one student's tableau or answer."""
    heads = {*list_folded("WORDS", "basis", "rhs")}
    labels = {*list_folded("WORDS", "basis", "objective", "subject_to")}
    figures = 0
    for number, row in enumerate(table.rows[:HEAD_ROWS]):
        texts = [text[:80] for at in range(min(len(row), 200)) if (text := get_cell(row, at))]
        if not texts:
            continue
        is_header = number == header.row and header.has_students
        if not is_header and (_LABEL.fullmatch(texts[0]) or fold(texts[0]) in labels):
            return True
        names = [text for text in texts if VARIABLE.fullmatch(text) and text[1:]]
        if names[1:] and any(fold(text) in heads and not classify_header(text) for text in texts):
            return True
        figures += len(texts) > 2 and all(map(_NUMBER.fullmatch, texts))
    # Bare numbers, under a row of short names at most.
    return figures > 1 and not header.has_students and all(len(text) < 4 for text in header.texts)


def _join_merged(body: _Body, table: TextTable, header: Header) -> _Body:
    """The rows under one merged name are one answer, unless a column tells them apart."""
    if not table.merged or header.roles.keys() & {"exercise", "attempt", "finished", "started"}:
        return body
    naming = {at for role in ("student", "first", "last") for at in header.roles.get(role, ())}
    spans = [(top, min(end, len(table.rows) - 1)) for top, end, at in table.merged if at in naming]
    continued = {k + 1 for top, bottom in spans for k in range(top + 1, bottom + 1)}
    joined: _Body = []
    for number, row in body:
        if number not in continued or not joined:
            joined.append((number, row))
            continue
        cells: TextRow = []
        for pair in zip_longest(joined[-1][1], row, fillvalue=""):
            damaged = [cell for cell in pair if isinstance(cell, DamagedCell)]
            text = "\n".join(dict.fromkeys(map(str, pair))).strip()
            cells.append(damaged[0] if damaged else text)
        joined[-1] = (joined[-1][0], cells)
    return joined


def _explain_table(table: TextTable, header: Header, exercises: ExerciseIndex) -> InputError:
    shown = [f"`{text[:40]}`" for text in header.texts if text]
    if not shown:
        return InputError("the table is empty", "export it again", table.name)
    place = f"{table.name}, row {header.row + 1}"
    if not header.has_students:
        fix = f'head one `student`, or name it: `--map "{header.texts[0][:40] or "A"}=student"`'
        return InputError(f"no column names the students, among {join_some(shown)}", fix, place)
    known = set(header.known_columns)
    column = next((text for at, text in enumerate(header.texts) if text and at not in known), "B")
    example = f"{column[:40]}={next(iter(exercises.ids), 'ex1')}"
    cause = f"no column is recognised as {join_some(exercises.ids)}, among {join_some(shown)}"
    return InputError(cause, f'head each with its id, or pair them: `--map "{example}"`', place)


class _ClassRowReader:
    def __init__(
        self, table: TextTable, header: Header, body: _Body, maps: ColumnMap, found: Inventory
    ) -> None:
        self.table, self.header, self.body, self.found = table, header, body, found
        self.rows = [row for _, row in body]
        self.pairing = pair_columns(header, self.rows, found.exercises)
        labels = {header.get(row, "exercise") for row in self.rows if None in self.pairing.parts}
        self.labels = _map_labels(sorted(labels), table.name, maps, found)
        found.notes += [(table.name, note) for note in (*table.notes, *self.pairing.notes)]

    def read(self) -> None:
        orders = _rank_attempts(self.header, self.rows)
        attempts = [
            (who, number, order[0])
            for (number, row), order in zip(self.body, orders, strict=True)
            if (who := self.read_row(number, self.fit_row(row), order))
        ]
        finishers = {who for who, _, is_finished in attempts if is_finished}
        for who, number, _ in attempts:
            if who not in finishers:
                message = f"{who.name} never submitted row {number}"
                self.found.note(self.table.name, "unfinished", message)

    def read_row(self, number: int, row: TextRow, order: tuple[int, ...]) -> StudentKey | None:
        """Returns the row's student, if the row answers anything."""
        found, name, free_text = self.found, self.table.name, self.pairing.free_text
        where = f"{name}, row {number}"
        answers = {
            exercise: _read_answer(row, parts, where, self.find_question(row, parts[0].column))
            for exercise, parts in self.pairing.parts.items()
        }
        text = None if free_text is None else _read_answer(row, [AnswerColumn(free_text)], where)
        who = self.header.identify(row, name)
        if all(answer is None for answer in (text, *answers.values())):
            # An attempt that was opened and left empty does not undo the one before.
            found.students += [who] if who else []
            return None
        if who is None:
            who = StudentKey(f"row {number}", name, (("table", name),))
            found.note(name, "no-name", f"row {number} has answers and no name")
        found.students.append(who)
        if isinstance(text, TypedAnswer):
            found.items.append(Submission(Owner(who, ()), text, order))
        elif text is not None:
            answers = dict.fromkeys(found.exercises.ids, text)
        for exercise, answer in answers.items():
            one = Candidate(who, exercise or "", answer, where, Relevance.NAMED, order, is_row=True)
            found.items += [one] if exercise else self.assign(one, self.header.get(row, "exercise"))
        return who

    def assign(self, one: Candidate, label: str) -> list[Candidate]:
        """Gives a long table's row to the exercise that its label names."""
        exercises = self.found.exercises
        if exercise := self.labels[label]:
            return [one._replace(exercise=exercise)]
        if exercises.find_mentions(label):
            return []
        cause = f"`{label}` is not an exercise" if label else "the row names no exercise"
        error = InputError(cause, f"use one of {join_some(exercises.ids)}, or --map", one.where)
        stray = one._replace(content=error, relevance=Relevance.STRAY)
        return [stray._replace(exercise=exercise) for exercise in exercises.ids]

    def find_question(self, row: TextRow, at: int) -> str:
        if at in self.pairing.questions:
            return get_cell(row, self.pairing.questions[at])
        is_canvas = CANVAS_QUESTION.match(self.header.texts[at])
        return get_cell(self.table.rows[self.header.row], at) if is_canvas else ""

    def fit_row(self, row: TextRow) -> TextRow:
        """Mends or refuses a row that unquoted commas have made longer than the header."""
        width, delimiter, pairing = len(self.header.texts), self.table.delimiter, self.pairing
        if not delimiter or not any(get_cell(row, at) for at in range(width, len(row))):
            return row
        columns = {part.column for parts in pairing.parts.values() for part in parts}
        columns |= set() if pairing.free_text is None else {pairing.free_text}
        if columns == {width - 1}:
            # Spaces after delimiters are gone, and `2,5` is not `2, 5`: only `=` makes it safe.
            pieces = [str(cell) for cell in row[width - 1 :] if cell]
            if all("=" in piece for piece in pieces[1:]):
                return [*row[: width - 1], f"{delimiter} ".join(pieces)]
        cause = "the row has more cells than the header, so its answers cannot be told apart"
        fix = f"put quotation marks round each answer that holds `{delimiter}`"
        return [DamagedCell("", cause, fix) if at in columns else x for at, x in enumerate(row)]


def _map_labels(labels: list[str], name: str, maps: ColumnMap, found: Inventory) -> dict[str, str]:
    """The exercise that each text of a long table's exercise column stands for, or ""."""
    ids, meanings = found.exercises.ids, {}
    for label in labels:
        mapped = maps.map_value(label)
        meanings[label] = (mapped if mapped in ids else found.exercises.find(label)) or ""
        if meanings[label] and not mapped:
            found.note_guess(name, label, meanings[label])
    if "" in meanings and len(ids) == 1:
        meanings[""] = ids[0]
    if unknown := join_some([f"`{x[:40]}`" for x in labels if x and not meanings[x]]):
        if not any(meanings.values()):
            fix = f'pair them: `--map "{labels[-1][:40]}={next(iter(ids), "ex1")}"`'
            raise InputError(f"no row is for {join_some(ids)}: only {unknown}", fix, name)
        found.note(name, "unknown-exercise", f"rows for {unknown} are not marked")
    return meanings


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


def _rank_attempts(header: Header, rows: list[TextRow]) -> list[tuple[int, ...]]:
    """A sort key for each row: whether it was finished, its attempt number, time and position."""
    times = _read_times([header.get(row, "finished") or header.get(row, "started") for row in rows])
    keys: list[tuple[int, ...]] = []
    for k, row in enumerate(rows):
        attempt = re.search(r"\d{1,9}", header.get(row, "attempt"))
        keys.append((_is_finished(header, row), int(attempt[0]) if attempt else 0, times[k], k))
    return keys


def _is_finished(header: Header, row: TextRow) -> bool:
    states = [get_cell(row, at) for x in ("state", "status") for at in header.roles.get(x, ())]
    if any(fold(state[:80]).startswith(list_exported("unfinished")) for state in states):
        return False
    # In any language, an unfinished attempt has a start and no end.
    ends = [get_cell(row, at) for at in header.roles.get("finished", ())]
    return not (ends and all(map(is_blank, ends)) and header.get(row, "started"))


def _read_times(stamps: list[str]) -> list[int]:
    """The time of each stamp; all zero unless every stamp is understood."""
    readings = []
    for day_first in (True, False):
        times = {x: _read_time(x[:80].lower(), day_first) for x in set(stamps) if x}
        if times and all(times.values()):
            readings.append(times)
    # 3/4 may be March or April. A class hands in within days, so the shorter span is right.
    best = min(readings, key=lambda times: max(times.values()) - min(times.values()), default={})
    return [best.get(stamp, 0) for stamp in stamps]


def _read_time(stamp: str, day_first: bool) -> int:
    """A count that grows with time; zero if this is no date."""
    seconds = 0
    if clock := _CLOCK.search(stamp):
        hour = int(clock[1]) % 12 + (12 if clock[4] == "p" else 0) if clock[4] else int(clock[1])
        seconds = (hour * 60 + int(clock[2])) * 60 + int(clock[3] or 0)
        stamp = stamp[: clock.start()]
    numbers = [int(digits) for digits in re.findall(r"\d+", stamp)]
    # The last month's name counts, since a weekday may come first and look like one.
    named = [n for x in fold_words(stamp) for start, n in _MONTHS.items() if x.startswith(start)]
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
