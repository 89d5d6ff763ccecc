"""Marks for other programs: JSON, CSV, a gradebook, and Gradescope's results.json."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.document.numerals import Numerals
from simplex_cli.model.answer import Doubt, Finding, StudentResult, group_by_student, sum_points
from simplex_cli.model.errors import InputError
from simplex_cli.model.text import escape_controls
from simplex_cli.write.json import SCHEMA, Record, dumps, shape_answer

# A spreadsheet would take the score 5/6 for a date.
_format_score, _format_points = Numerals(4).format_decimal, Numerals(2).format_decimal


class MarkWording(NamedTuple):
    """Plain sentences in the report's language."""

    finding: Callable[[Finding], str]
    # The first gives only a doubt's reason. The second adds its place and its text.
    reason: Callable[[Doubt], str]
    doubt: Callable[[Doubt], str]
    # This says that a teacher will look at an answer.
    awaited: str
    # This says that a score leaves out these exercises.
    provisional: Callable[[Sequence[str]], str]


def shape_marks(results: Sequence[StudentResult], words: MarkWording) -> Record:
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


def write_marks_csv(results: Sequence[StudentResult], words: MarkWording) -> str:
    def list_cells(result: StudentResult) -> list[str]:
        student, task, mark = result
        remarks = [*map(words.doubt, mark.doubts), *map(words.finding, mark.findings)]
        return [
            _escape_cell(student or ""),
            _escape_cell(task.id),
            mark.verdict,
            _format_score(mark.score) if mark.is_decided else "",
            _add_points([result]),
            " ".join(dict.fromkeys(finding.kind for finding in mark.findings)),
            _escape_cell(" ".join(remarks)),
        ]

    header = ["student", "exercise", "verdict", "score", "points", "kinds", "findings"]
    return _write_csv([header, *map(list_cells, results)])


def write_gradebook(results: Sequence[StudentResult], words: MarkWording) -> str:
    tasks = list(dict.fromkeys(result.task.column for result in results))
    rows = [["student", *(_escape_cell(task.id) for task in tasks), "total"]]
    for student, own in group_by_student(results).items():
        points = {result.task.column: _add_points([result]) for result in own}
        cells = [points.get(task, "") for task in tasks]
        rows.append([_escape_cell(student), *cells, _add_points(own)])
    return _write_csv(rows)


def _add_points(results: Sequence[StudentResult]) -> str:
    """Round the exact sum. It is blank until all are decided, since a 0 would be a mark."""
    is_decided = all(result.mark.is_decided for result in results)
    return _format_points(sum_points(results)) if is_decided else ""


def write_gradescope(results: Sequence[StudentResult], words: MarkWording) -> str:
    """Gradescope must have a score, but withholds it for as long as it withholds any test."""
    if (count := len(group_by_student(results))) > 1:
        cause = f"Gradescope's results are for one student, and there are {count}"
        raise InputError(cause, "give --answers one student's file, or use --format gradebook")

    def dump_scores(fields: dict[str, object], **numbers: Fraction) -> str:
        """Gradescope's scores are JSON numbers, which are written here from their digits."""
        opening = "".join(f'"{key}": {_format_score(number)}, ' for key, number in numbers.items())
        return "{" + opening + dumps(fields)[1:]

    def write_test(result: StudentResult) -> str:
        _, task, mark = result
        # Where the reading is in doubt, a finding may be false, so the student is not shown it.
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
            return dump_scores(fields, score=sum_points([result]), max_score=task.points)
        del fields["status"]
        output = "\n".join([mark.verdict, words.awaited, *lines])
        return dumps({**fields, "output": output, "visibility": "after_published"})

    score = _format_score(sum_points(result for result in results if result.mark.is_decided))
    awaited = [result.task.id for result in results if not result.mark.is_decided]
    output = f'"output": {dumps(words.provisional(awaited))}, ' if awaited else ""
    return f'{{"score": {score}, {output}"tests": [{", ".join(map(write_test, results))}]}}\n'


WRITERS = {"csv": write_marks_csv, "gradebook": write_gradebook, "gradescope": write_gradescope}


def _escape_cell(text: str) -> str:
    """A spreadsheet runs a cell that opens like a formula, unless an apostrophe comes first."""
    text = escape_controls(text)
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") else text


def _write_csv(rows: Iterable[Sequence[str]]) -> str:
    """A cell with a semicolon is quoted too, since a French Excel would split it there."""
    stream = io.StringIO()
    plain, quoted = (
        csv.writer(stream, lineterminator="\n", quoting=quoting)
        for quoting in (csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    )
    for row in rows:
        (quoted if any(";" in cell for cell in row) else plain).writerow(row)
    return stream.getvalue()
