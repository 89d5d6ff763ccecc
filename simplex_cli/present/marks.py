"""The reports of `simplex check`: on one person's answers, on a class, and for one student."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import get_args

from simplex_cli.document.blocks import Block, Bullets, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Inline, Marked, Role, phrase
from simplex_cli.document.numerals import Numerals
from simplex_cli.model.answer import (
    Mark,
    StudentResult,
    Task,
    Verdict,
    group_by_student,
    sum_points,
)
from simplex_cli.present.findings import describe_finding, mark_tableau, name_mistake
from simplex_cli.present.handin import describe_reading, quote_doubt, state_assumption, state_doubt
from simplex_cli.present.translator import Translator, join

_ROLES: dict[str, Role] = {"correct": "good", "rounded": "good", "wrong": "bad", "missing": "aside"}
_VERDICTS: tuple[str, ...] = get_args(Verdict)
_MOST_MISTAKES, _MOST_DOUBTS = 10, 8
# Each result, with the name that the report gives it.
_Named = Sequence[tuple[Inline, StudentResult]]


def present_marks(results: Sequence[StudentResult], is_page: bool, tr: Translator) -> Section:
    """The undecided results stand where a reader looks: first on a page, and last in a terminal."""
    named: _Named
    if len(group_by_student(results)) > 1:
        named = [(tr("marks.of", student=r.student or "", exercise=r.task.id), r) for r in results]
        title, first, body = "", "marks.by-student", _report_class(named, is_page, tr)
    else:
        # Two folders may each hold an `ex1`.
        distinct = len({result.task.id for result in results}) == len(results)
        named = [(r.task.id if distinct else r.task.file, r) for r in results]
        title, first = results[0].student or "", "marks.by-exercise"
        body = _report_own(named, is_page, tr)
    undecided = [(name, result) for name, result in named if not result.mark.is_decided]
    to_do = _present_faults("marks.to-look-at", undecided, is_page, tr)
    total = _count_passes(results, tr)
    if not is_page:
        return Section(title, [*body, *to_do, total])
    table = Section(tr(first), [next(body)])
    return Section(title or tr.look_up("marks.title"), [total, *to_do, table, *body])


def present_feedback(student: str, results: Sequence[StudentResult], tr: Translator) -> Section:
    """Feedback holds nothing about other students, and no score that a teacher must yet settle."""
    blocks: list[Block] = [Paragraph(_state_total(results, tr))]
    for result in results:
        mark = result.mark
        opening = [] if mark.is_decided else [tr("marks.awaited")]
        details = _tell_student(opening, mark, tr)
        blocks.append(Section(_format_heading(result.task.id, result, tr), details))
    return Section(student, blocks)


def present_own_mark(mark: Mark, tr: Translator) -> Section:
    """For students who check their own work."""
    verdict = Marked(_ROLES.get(mark.verdict, "doubtful"), tr(f"own.{mark.verdict}"))
    opening = [tr("own.review.more")] if mark.verdict == "review" else []
    # A pass must not seem to vouch for working that is not marked.
    if mark.passes and ("tree" in mark.written or not mark.work):
        opening.append(tr("own.nodes-unmarked" if "tree" in mark.written else "own.steps-unmarked"))
    return Section(verdict, _tell_student(opening, mark, tr))


def _tell_student(opening: Sequence[Inline], mark: Mark, tr: Translator) -> list[Block]:
    # While the reading is in doubt, a finding may be false, so the student does not see it.
    shown = mark._replace(findings=()) if mark.verdict == "review" else mark
    sentences = [*opening, *_tell_reading(mark, tr)]
    return [*map(Paragraph, sentences), *_show_faults(shown, True, tr)]


def summarise_feedback(
    results: Sequence[StudentResult], tr: Translator
) -> Iterator[tuple[Inline, list[Inline]]]:
    """A student's decided marks as a few lines, each with its remarks, for a worksheet's cell."""
    yield _state_total(results, tr), []
    for result in results:
        assumed = (state_assumption(assumption, tr) for assumption in result.mark.assumed)
        heading = phrase(_format_heading(result.task.id, result, tr), ".")
        yield heading, [*assumed, *_list_faults(result.mark, tr)]


def _state_total(results: Sequence[StudentResult], tr: Translator) -> Inline:
    if awaited := [result.task.id for result in results if not result.mark.is_decided]:
        return tr("marks.no-sum", exercises=tr.list_all(awaited))
    points = sum((result.task.points for result in results), Fraction(0))
    return tr("marks.sum", earned=_round(sum_points(results), tr), points=_round(points, tr))


def _report_own(named: _Named, is_page: bool, tr: Translator) -> Iterator[Block]:
    columns = [Column("left"), Column("left", ruled=True), Column(), Column("left", ruled=True)]
    header = [tr(f"marks.{word}") for word in ("exercise", "verdict", "score", "truth")]
    body, readings = [], []
    for name, (_, task, mark, _) in named:
        score: Inline = mark.score if mark.is_decided else "?"
        body.append([name, _name_verdict(mark, tr), score, _state_answer(task, tr)])
        if _was_read(mark):
            readings.append(_label(name, describe_reading(mark, tr), tr))
    yield Table(columns, header, body)
    if readings:
        yield Section(tr("read.title"), [Bullets(readings)])
    faulty = [(name, r) for name, r in named if r.mark.is_decided and _list_faults(r.mark, tr)]
    without_work = [(name, result) for name, result in faulty if not result.mark.work]
    yield from _present_faults("marks.findings", without_work, False, tr)
    for name, result in faulty:
        if result.mark.work:
            yield Section(_format_heading(name, result, tr), _show_faults(result.mark, is_page, tr))


def _report_class(named: _Named, is_page: bool, tr: Translator) -> Iterator[Block]:
    results = [result for _, result in named]
    by_task: dict[Task, list[StudentResult]] = {}
    for result in results:
        by_task.setdefault(result.task.column, []).append(result)
    yield _tabulate_students(list(by_task), results, tr)
    yield Section(tr("marks.by-exercise"), [_tabulate_exercises(by_task, tr)])
    if wrong := [r for r in results if r.mark.verdict == "wrong" and r.mark.findings]:
        yield Section(tr("marks.commonest"), [_count_mistakes(wrong, tr)])
    if readings := [b for task, own in by_task.items() for b in _group_readings(task, own, tr)]:
        yield Section(tr("read.title"), readings)
    remarked = [
        (name, r)
        for name, r in named
        if r.mark.verdict == "wrong" or (r.mark.is_decided and (r.mark.replaced or r.mark.comment))
    ]
    yield from _present_faults("marks.findings", remarked, is_page, tr)


def _tabulate_students(
    tasks: Sequence[Task], results: Sequence[StudentResult], tr: Translator
) -> Table:
    body: list[list[Inline]] = []
    for student, own in group_by_student(results).items():
        marks = {result.task.column: _format_grade(result.mark, tr) for result in own}
        decided = [result for result in own if result.mark.is_decided]
        total: Inline = _round(sum_points(decided), tr)
        if len(decided) < len(own):
            total = Marked("doubtful", phrase(total, " + ?") if decided else "?")
        body.append([student, *(marks.get(task, "") for task in tasks), total])
    header = [tr("marks.student"), *(task.id for task in tasks), tr("marks.points")]
    ruled = [Column("left", ruled=k == 0) for k in range(len(tasks))]
    caption = "" if all(r.mark.is_decided for r in results) else tr("marks.open-total")
    return Table([Column("left"), *ruled, Column(ruled=True)], header, body, caption=caption)


def _tabulate_exercises(by_task: dict[Task, list[StudentResult]], tr: Translator) -> Table:
    body: list[list[Inline]] = []
    caption: Inline = ""
    for task, own in by_task.items():
        counts = Counter[str](result.mark.verdict for result in own)
        decided = [result for result in own if result.mark.is_decided]
        mean = _round(sum_points(decided) / len(decided), tr) if decided else "?"
        body.append([task.id, *(str(counts[verdict]) for verdict in _VERDICTS), mean])
        if len(decided) < len(own):
            caption = tr("marks.open-mean")
    words = ("marks.exercise", *(f"mark.{verdict}" for verdict in _VERDICTS), "marks.mean")
    counted = [Column(ruled=k == 0) for k in range(len(_VERDICTS))]
    columns = [Column("left"), *counted, Column(ruled=True)]
    return Table(columns, list(map(tr, words)), body, caption=caption)


def _count_mistakes(results: Sequence[StudentResult], tr: Translator) -> Table:
    counts = Counter(
        (name, result.task.id)
        for result in results
        for name in dict.fromkeys(name_mistake(finding, tr) for finding in result.mark.findings)
    )
    body = [[*pair, str(count)] for pair, count in counts.most_common(_MOST_MISTAKES)]
    header = [tr("marks.mistake"), tr("marks.exercise"), tr("marks.count")]
    return Table([Column("left"), Column("left", ruled=True), Column()], header, body)


def _group_readings(task: Task, own: Sequence[StudentResult], tr: Translator) -> Iterator[Block]:
    """Students who wrote the same thing share a line, which keeps a large class's report short."""
    groups: dict[tuple[Inline, Inline], list[str]] = {}
    for student, _, mark, _ in sorted(own, key=lambda r: _VERDICTS.index(r.mark.verdict)):
        if _was_read(mark):
            key = _name_verdict(mark, tr), describe_reading(mark, tr)
            groups.setdefault(key, []).append(student or "")
    # A name may hold a comma itself.
    comma = tr.look_up("read.separator") if any("," in (r.student or "") for r in own) else ", "
    lines = [
        tr("read.by", verdict=verdict, reading=reading, students=comma.join(students))
        for (verdict, reading), students in groups.items()
    ]
    if lines:
        yield Paragraph(_label(task.id, _state_answer(task, tr), tr))
        yield Bullets(lines)


def _present_faults(title: str, named: _Named, is_page: bool, tr: Translator) -> Iterator[Block]:
    """A page gives each result a section with its tableaux; text gives each fault a line."""
    if named and is_page:
        yield Section(tr(title), [_present_result(name, result, tr) for name, result in named])
    elif named:
        lines = [_label(name, line, tr) for name, r in named for line in _list_faults(r.mark, tr)]
        yield Section(tr(title), [Bullets(lines)])


def _list_faults(mark: Mark, tr: Translator) -> list[Inline]:
    findings = (describe_finding(finding, tr) for finding in mark.findings)
    return [*_list_doubts(mark, False, tr), *findings, *list_teacher_remarks(mark, tr)]


def list_teacher_remarks(mark: Mark, tr: Translator) -> Iterator[Inline]:
    if mark.replaced:
        yield tr("marks.by-hand")
    if mark.comment:
        yield tr("marks.comment", comment=mark.comment)


def _present_result(name: Inline, result: StudentResult, tr: Translator) -> Section:
    mark = result.mark
    facts = list(_tell_reading(mark, tr))
    if mark.verdict == "review" and (mark.work or mark.answer):
        facts.append(_fill_points("marks.so-far", result, tr))
    if result.task.status and not mark.is_decided:
        facts.append(tr("marks.due", truth=_state_answer(result.task, tr)))
    opening = [Paragraph(join(facts))] if facts else []
    return Section(_format_heading(name, result, tr), [*opening, *_show_faults(mark, True, tr)])


def _tell_reading(mark: Mark, tr: Translator) -> Iterator[Inline]:
    if _was_read(mark):
        yield tr("read", reading=describe_reading(mark, tr))


def _show_faults(mark: Mark, is_page: bool, tr: Translator) -> Iterator[Block]:
    yield from map(Paragraph, list_teacher_remarks(mark, tr))
    if mark.doubts:
        yield Bullets(list(_list_doubts(mark, is_page, tr)))
    for number, tableau in enumerate(mark.work):
        if findings := [finding for finding in mark.findings if finding.tableau == number]:
            yield mark_tableau(number, tableau, findings, tr)
            yield Bullets([describe_finding(finding, tr) for finding in findings])
    shown = range(len(mark.work))
    if others := [describe_finding(f, tr) for f in mark.findings if f.tableau not in shown]:
        yield Bullets(others)


def _list_doubts(mark: Mark, is_page: bool, tr: Translator) -> Iterator[Inline]:
    for doubt in mark.doubts[:_MOST_DOUBTS]:
        yield quote_doubt(doubt, tr) if is_page else state_doubt(doubt, tr)
    if len(mark.doubts) > _MOST_DOUBTS:
        yield tr("doubt.more", count=len(mark.doubts) - _MOST_DOUBTS)


def _was_read(mark: Mark) -> bool:
    return (mark.replaced or mark).verdict not in ("missing", "unreadable")


def _format_heading(name: Inline, result: StudentResult, tr: Translator) -> Inline:
    verdict = _name_verdict(result.mark, tr)
    if result.mark.is_decided:
        return _fill_points("marks.heading", result, tr, exercise=name, verdict=verdict)
    return tr("marks.item", exercise=name, finding=verdict)


def _fill_points(key: str, result: StudentResult, tr: Translator, **slots: Inline) -> Inline:
    points = result.task.points
    return tr(key, earned=_round(sum_points([result]), tr), points=_round(points, tr), **slots)


def _label(name: Inline, text: Inline, tr: Translator) -> Inline:
    return tr("marks.item", exercise=Marked("strong", name), finding=text)


def _name_verdict(mark: Mark, tr: Translator) -> Marked:
    return Marked(_ROLES.get(mark.verdict, "doubtful"), tr.look_up(f"mark.{mark.verdict}"))


def _format_grade(mark: Mark, tr: Translator) -> Inline:
    role, word = _name_verdict(mark, tr)
    is_partial = mark.is_decided and 0 < mark.score < 1
    return Marked(role, phrase(word, " ", mark.score) if is_partial else word)


def _state_answer(task: Task, tr: Translator) -> Inline:
    if task.varies and not task.file:
        return tr("truth.varies")
    objective = "" if task.objective is None else task.objective
    return tr(f"truth.{task.status}", objective=objective) if task.status else ""


def _count_passes(results: Sequence[StudentResult], tr: Translator) -> Paragraph:
    passing = sum(result.mark.passes for result in results)
    undecided = sum(not result.mark.is_decided for result in results)
    total = tr("marks.total", passing=passing, count=len(results))
    if undecided:
        left = Marked("doubtful", tr("marks.undecided", count=undecided))
        return Paragraph(join([Marked("strong", total), left]))
    return Paragraph(Marked("good" if passing == len(results) else "bad", total))


def _round(points: Fraction, tr: Translator) -> str:
    return Numerals(2, tr.look_up("decimal-separator")).format_decimal(points)
