"""The report of `simplex check`."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Bullets, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Inline, Marked, Role
from simplex_cli.model.answer import Finding, Mark
from simplex_cli.present.voice import Voice

_ROLES: dict[str, Role] = {"correct": "good", "rounded": "good", "wrong": "bad"}


def marks_part(marks: Sequence[Mark], say: Voice) -> Section:
    return Section("", _blocks(marks, say))


def finding_sentence(finding: Finding, say: Voice) -> Inline:
    found, expected = (
        "" if value is None else value for value in (finding.found, finding.expected)
    )
    return say(f"finding.{finding.reason}", subject=finding.subject, found=found, expected=expected)


def _blocks(marks: Sequence[Mark], say: Voice) -> Iterator[Block]:
    # Two folders may each hold an `ex1`.
    distinct = len({mark.exercise for mark in marks}) == len(marks)
    named = [(mark.exercise if distinct else mark.file, mark) for mark in marks]
    columns = [Column("left"), Column("left", ruled=True), Column(), Column("left", ruled=True)]
    header = [say(f"marks.{word}") for word in ("exercise", "verdict", "score", "truth")]
    yield Table(columns, header, [_row(name, mark, say) for name, mark in named])
    faults = [
        say("marks.item", exercise=Marked("strong", name), finding=finding_sentence(finding, say))
        for name, mark in named
        for finding in mark.findings
    ]
    if faults:
        yield Bullets(faults)
    passing = sum(mark.passes for mark in marks)
    total = say("marks.total", passing=passing, count=len(marks))
    yield Paragraph(Marked("good" if passing == len(marks) else "bad", total))


def _row(name: str, mark: Mark, say: Voice) -> list[Inline]:
    verdict = Marked(_ROLES.get(mark.verdict, "doubtful"), say(f"mark.{mark.verdict}"))
    objective = "" if mark.objective is None else mark.objective
    truth = say(f"truth.{mark.status}", objective=objective) if mark.status else ""
    return [name, verdict, mark.score, truth]
