"""Marks for other programs: JSON, CSV, a gradebook, and Gradescope's results.json."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.numerals import Numerals
from simplex_cli.model.answer import Doubt, Finding, Result, by_student, earned
from simplex_cli.model.errors import InputError
from simplex_cli.model.text import printable
from simplex_cli.write.json import SCHEMA, Record, dumps, shape_answer

# A spreadsheet would take the score 5/6 for a date.
_SCORE, _POINTS = Numerals(4).decimal, Numerals(2).decimal


class Words(NamedTuple):
    """Plain sentences in the report's language."""

    finding: Callable[[Finding], str]
    # A doubt's reason alone, and with its place and its text.
    reason: Callable[[Doubt], str]
    doubt: Callable[[Doubt], str]
    # That a teacher will look at an answer; that a score leaves out these exercises.
    awaited: str
    provisional: Callable[[Sequence[str]], str]


def shape_marks(results: Sequence[Result], words: Words) -> Record:
    def shape_finding(finding: Finding) -> Record:
        keys = ("tableau", "row", "column", "found", "expected")
        facts = {key: getattr(finding, key) for key in keys}
        return Record(kind=finding.kind, message=words.finding(finding), **facts)

    listed = [
        Record(
            student=student,
            exercise=task.id,
            file=task.file,
            verdict=mark.verdict,
            score=mark.score,
            points=task.points,
            findings=list(map(shape_finding, mark.findings)),
            read=Record(tableaux=len(mark.work), answer=mark.answer and shape_answer(mark.answer)),
            doubts=[
                Record(kind=d.reason, place=str(d.place), text=d.text, reason=words.reason(d))
                for d in mark.doubts
            ],
        )
        for student, task, mark in results
    ]
    return Record(schema=SCHEMA, results=listed)


def marks_csv(results: Sequence[Result], words: Words) -> str:
    def list_cells(result: Result) -> list[str]:
        student, task, mark = result
        return [
            _text(student or ""),
            _text(task.id),
            mark.verdict,
            _SCORE(mark.score) if mark.is_decided else "",
            _add_points([result]),
            " ".join(dict.fromkeys(finding.kind for finding in mark.findings)),
            _text(" ".join([*map(words.doubt, mark.doubts), *map(words.finding, mark.findings)])),
        ]

    header = ["student", "exercise", "verdict", "score", "points", "kinds", "findings"]
    return _csv([header, *map(list_cells, results)])


def gradebook(results: Sequence[Result], words: Words) -> str:
    tasks = list(dict.fromkeys(result.task.column for result in results))
    rows = [["student", *(_text(task.id) for task in tasks), "total"]]
    for student, own in by_student(results).items():
        points = {result.task.column: _add_points([result]) for result in own}
        rows.append([_text(student), *(points.get(task, "") for task in tasks), _add_points(own)])
    return _csv(rows)


def _add_points(results: Sequence[Result]) -> str:
    """Rounded from the exact sum. It is blank until all are decided, since a 0 would be a mark."""
    return _POINTS(earned(results)) if all(result.mark.is_decided for result in results) else ""


def gradescope(results: Sequence[Result], words: Words) -> str:
    """Gradescope must have a score, but withholds it for as long as it withholds any test."""
    if (count := len(by_student(results))) > 1:
        cause = f"Gradescope's results are for one student, and there are {count}"
        raise InputError(cause, "give --answers one student's file, or use --format gradebook")

    def with_numbers(fields: dict[str, object], **numbers: Fraction) -> str:
        """Its scores are JSON numbers, which are written here from their digits."""
        opening = "".join(f'"{key}": {_SCORE(number)}, ' for key, number in numbers.items())
        return "{" + opening + dumps(fields)[1:]

    def write_test(result: Result) -> str:
        _, task, mark = result
        # A fault that was found beside a doubt may be none.
        findings = () if mark.verdict == "review" else mark.findings
        lines = [*map(words.doubt, mark.doubts), *map(words.finding, findings)]
        fields: dict[str, object] = {
            "name": task.id,
            "status": "passed" if mark.passes else "failed",
            "output": "\n".join([mark.verdict, *lines]),
            "output_format": "text",
            "visibility": "visible",
        }
        if mark.is_decided:
            return with_numbers(fields, score=earned([result]), max_score=task.points)
        del fields["status"]
        output = "\n".join([mark.verdict, words.awaited, *lines])
        return dumps({**fields, "output": output, "visibility": "after_published"})

    score = _SCORE(earned(result for result in results if result.mark.is_decided))
    awaited = [result.task.id for result in results if not result.mark.is_decided]
    output = f'"output": {dumps(words.provisional(awaited))}, ' if awaited else ""
    return f'{{"score": {score}, {output}"tests": [{", ".join(map(write_test, results))}]}}\n'


WRITERS = {"csv": marks_csv, "gradebook": gradebook, "gradescope": gradescope}


def _text(text: str) -> str:
    """A spreadsheet runs a cell that opens like a formula, unless an apostrophe comes first."""
    text = printable(text)
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") else text


def _csv(rows: Iterable[Sequence[str]]) -> str:
    """A cell with a semicolon is quoted too, since a French Excel would split it there."""
    stream = io.StringIO()
    plain, quoted = (
        csv.writer(stream, lineterminator="\n", quoting=quoting)
        for quoting in (csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    )
    for row in rows:
        (quoted if any(";" in cell for cell in row) else plain).writerow(row)
    return stream.getvalue()
