"""Everything that may be a student's answer to an exercise, and the choice of one."""

from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import Any, NamedTuple

from simplex_cli.handins.collect.exercise_headings import holds_work
from simplex_cli.handins.collect.exercise_index import ExerciseIndex
from simplex_cli.handins.collect.files import File
from simplex_cli.handins.collect.matching import join_some
from simplex_cli.handins.collect.owners import Owner
from simplex_cli.handins.collect.students import StudentKey
from simplex_cli.handins.collect.typed_answers import TypedAnswer
from simplex_cli.handins.content import Content, QuizBlanks, WorkAndAnswer, WrittenAnswer
from simplex_cli.model.answer import Mark
from simplex_cli.model.errors import InputError, Note
from simplex_cli.read.yaml.tree import YamlNode
from simplex_cli.text.page import Page
from simplex_cli.text.source import Source

HandIn = Content | TypedAnswer
# Marks a hand-in as the answer to this exercise. The mark shows whether it is that answer.
MarkAs = Callable[[str, HandIn], Mark]
# Runs a named step within the student's allowance, or raises an InputError.
Limiter = Callable[[str, Callable[[], Any]], Any]
# Each note with the file that it is about.
FileNotes = list[tuple[str, Note]]


class Relevance(IntEnum):
    """How likely a candidate is to be the answer, from least to most."""

    FOREIGN = 0  # as STRAY, and named for an exercise that is not being marked
    STRAY = 1  # unreadable, or for no known exercise: it stands in only where nothing else does
    OTHER = 2  # there is one exercise, and this is named for another
    BROKEN = 3  # named for the exercise, but unreadable
    UNNAMED = 4  # there is one exercise, or its numbers are this one's
    NAMED = 5


class Candidate(NamedTuple):
    who: StudentKey
    exercise: str
    # None for a blank in an attempt that answers other exercises.
    content: HandIn | None
    # The file, or the table and its row.
    where: str
    relevance: Relevance = Relevance.NAMED
    # At equal relevance the greatest order wins, and at equal orders the last one met.
    order: tuple[object, ...] = ()
    is_row: bool = False


class Submission(NamedTuple):
    """A file, or a cell that may answer several exercises, which is yet to be opened."""

    owner: Owner
    body: File | TypedAnswer
    # A row's place among the attempts.
    order: tuple[object, ...] = ()

    @property
    def who(self) -> StudentKey:
        return self.owner.who

    @property
    def name(self) -> str:
        return self.body.name if isinstance(self.body, File) else self.body.place


class Inventory:
    """The students, hand-ins and notes that have been found so far."""

    def __init__(self, exercises: ExerciseIndex) -> None:
        self.exercises = exercises
        self.students: list[StudentKey] = []
        self.items: list[Candidate | Submission] = []
        self.notes: FileNotes = []
        # The files on disk that these came from.
        self.paths: list[str] = []

    def note(self, file: str, code: str, message: str) -> None:
        self.notes.append((file, Note(code, message)))

    def note_guess(self, file: str, text: str, exercise: str) -> None:
        if self.exercises.is_guess(text, exercise):
            self.note(file, "by-position", f"paired by position: `{text}` with {exercise}")


def locate_handin(
    content: WrittenAnswer | TypedAnswer | QuizBlanks | YamlNode | WorkAndAnswer,
) -> str:
    if isinstance(content, TypedAnswer | QuizBlanks):
        return content.place
    if isinstance(content, YamlNode):
        return content.passage.source.name
    return (content.work if isinstance(content, WorkAndAnswer) else content).page.source.name


def choose_handins(
    student: str, candidates: list[Candidate], judge: MarkAs, found: Inventory
) -> dict[str, HandIn]:
    """At most one hand-in for each exercise, with a note on all that is passed over."""
    rivals: dict[str, list[Candidate]] = {exercise: [] for exercise in found.exercises.ids}
    for candidate in candidates:
        rivals[candidate.exercise].append(candidate)
    winners = [_pick_best(own) for own in rivals.values() if own]
    used = {winner.where for winner in winners if winner.relevance > Relevance.STRAY}
    handins = {}
    for winner in winners:
        others = [other for other in rivals[winner.exercise] if other.where != winner.where]
        if paired := _find_answer(winner, others):
            winner, answer = paired
            candidates = [other for other in candidates if other is not answer]
            others = [other for other in others if other is not answer]
        if winner.content is not None:
            unread = (other for other in others if _may_matter(other, winner, used, judge))
            handins[winner.exercise] = _attach(winner.content, unread)
        if winner.relevance == Relevance.OTHER:
            message = f"taken for {winner.exercise}, though it seems to be for another exercise"
            found.note(winner.where, "other-exercise", message)
    _note_rest(student, candidates, winners, found)
    return handins


def _pick_best(rivals: list[Candidate]) -> Candidate:
    if len(rivals) == 1:
        return rivals[0]
    # Orders compare only within one table or folder. Between those, the one given last counts.
    by_origin: dict[str, Candidate] = {}
    for one in rivals:
        held = by_origin.get(one.who.origin, one)
        if (one.relevance, one.order) >= (held.relevance, held.order):
            by_origin[one.who.origin] = one
    return max(reversed(by_origin.values()), key=lambda x: (x.content is not None, x.relevance))


def _find_answer(work: Candidate, others: list[Candidate]) -> tuple[Candidate, Candidate] | None:
    """`ex1.yaml` beside `ex1.tex` is the work's answer. Returns the two joined, and that answer."""
    beside = (x for x in others if x.who.origin == work.who.origin)
    likely = (x for x in beside if x.relevance >= Relevance.UNNAMED)
    answers = [x for x in likely if isinstance(x.content, YamlNode)]
    if not answers or work.is_row or not isinstance(work.content, WrittenAnswer):
        return None
    answer = _pick_best(answers)
    assert isinstance(answer.content, YamlNode)
    joined = work._replace(content=WorkAndAnswer(work.content, answer.content))
    return (joined, answer) if holds_work(work.content.page.lines) else None


def _may_matter(other: Candidate, winner: Candidate, used: set[str], judge: MarkAs) -> bool:
    """Whether a losing file may change the mark. Rows are attempts, of which only one counts."""
    if other.content is None or winner.content is None or isinstance(winner.content, InputError):
        return False
    if other.relevance in (Relevance.FOREIGN, Relevance.OTHER) or (other.is_row and winner.is_row):
        return False
    if isinstance(other.content, InputError):
        return not other.is_row and (other.relevance > Relevance.STRAY or other.where not in used)
    theirs = judge(other.exercise, other.content)
    if not theirs.is_decided:
        return True
    ours = judge(winner.exercise, winner.content)
    return theirs.verdict != "missing" and theirs[:3] != ours[:3]


def _attach(content: HandIn, unread: Iterable[Candidate]) -> HandIn:
    """Lists the files that were not read as its attachments, for the marker to doubt."""
    names = tuple(dict.fromkeys(x.where.removeprefix(f"{x.who.origin}/") for x in unread))
    if not names or isinstance(content, InputError):
        return content
    if isinstance(content, WrittenAnswer | TypedAnswer):
        return content._replace(attachments=content.attachments + names)
    if isinstance(content, WorkAndAnswer):
        work = content.work
        return content._replace(work=work._replace(attachments=work.attachments + names))
    if isinstance(content, YamlNode):
        return WorkAndAnswer(
            WrittenAnswer(Page(Source(names[0], ""), ()), attachments=names), content
        )
    cause = f"the blanks came with {join_some(list(names))}"
    return InputError(cause, "mark them together by hand", content.place)


def _note_rest(student: str, met: list[Candidate], best: list[Candidate], found: Inventory) -> None:
    winners = {one.exercise: one for one in best}
    used = {one.where for one in best}
    passed: dict[tuple[str, str, str], dict[str, None]] = {}
    for one in met:
        winner = winners[one.exercise]
        if one.content is None or one.where == winner.where:
            continue
        if one.relevance == winner.relevance > Relevance.STRAY:
            key = (one.who.origin, "repeated", winner.where)
        elif one.where not in used and one.relevance != Relevance.OTHER:
            key = (one.who.origin, "unused-file", "")
        else:
            continue
        passed.setdefault(key, {})[one.where] = None
    for (origin, code, counted), places in passed.items():
        others = join_some([place.removeprefix(f"{origin}, ") for place in places])
        if counted:
            counted = counted.removeprefix(f"{origin}, ")
            message = f"{student} answered more than once: {counted} counts, not {others}"
        else:
            message = f"{student} also handed in {others}, which is not marked"
        found.note(origin, code, message)
