"""Everything that may be a student's answer to an exercise, and the choice of one."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from simplex_cli.handins.collect.exercise_headings import holds_work
from simplex_cli.handins.collect.files import File
from simplex_cli.handins.collect.matching import join_names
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
# Marks something as the answer to an exercise, which shows whether it is one.
MarkAs = Callable[[str, HandIn], Mark]
# Runs a named step within the student's allowance, or raises an InputError.
Limiter = Callable[[str, Callable[[], Any]], Any]
# Each note with the file that it is about.
FileNotes = list[tuple[str, Note]]


class Relevance(IntEnum):
    """How good a claim something has to be the answer."""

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
    fit: Relevance = Relevance.NAMED
    # Of equal fits, the greatest counts; of equal orders, the last met.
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
    """What the readers have met so far."""

    def __init__(self) -> None:
        self.students: list[StudentKey] = []
        self.items: list[Candidate | Submission] = []
        self.notes: FileNotes = []
        # The files on disk that these came from.
        self.paths: list[str] = []

    def note(self, file: str, code: str, message: str) -> None:
        self.notes.append((file, Note(code, message)))


def locate_handin(
    content: WrittenAnswer | TypedAnswer | QuizBlanks | YamlNode | WorkAndAnswer,
) -> str:
    if isinstance(content, TypedAnswer | QuizBlanks):
        return content.place
    if isinstance(content, YamlNode):
        return content.passage.source.name
    return (content.work if isinstance(content, WorkAndAnswer) else content).page.source.name


def choose_handins(
    student: str, offers: list[Candidate], exercises: Sequence[str], judge: MarkAs, found: Inventory
) -> dict[str, HandIn]:
    """One hand-in at most for each exercise, with a note on all that is passed over."""
    rivals: dict[str, list[Candidate]] = {exercise: [] for exercise in exercises}
    for offer in offers:
        rivals[offer.exercise].append(offer)
    best = [_pick_best(each) for each in rivals.values() if each]
    used = {offer.where for offer in best if offer.fit > Relevance.STRAY}
    handins = {}
    for offer in best:
        others = [other for other in rivals[offer.exercise] if other.where != offer.where]
        content = offer.content
        if isinstance(content, WrittenAnswer) and (beside := _find_answer(offer, content, others)):
            assert isinstance(beside.content, YamlNode)
            content = WorkAndAnswer(content, beside.content)
            offers = [other for other in offers if other is not beside]
            others = [other for other in others if other is not beside]
        if content is not None:
            unread = [
                other.where.removeprefix(f"{other.who.origin}/")
                for other in others
                if _may_matter(other, offer, content, used, judge)
            ]
            handins[offer.exercise] = _attach(content, tuple(dict.fromkeys(unread)))
        if offer.fit == Relevance.OTHER:
            message = f"taken for {offer.exercise}, though it seems to be for another exercise"
            found.note(offer.where, "other-exercise", message)
    _note_the_rest(student, offers, best, found)
    return handins


def _pick_best(rivals: list[Candidate]) -> Candidate:
    if len(rivals) == 1:
        return rivals[0]
    # Orders compare only within one table or folder. Between those, the one given last counts.
    by_origin: dict[str, Candidate] = {}
    for offer in rivals:
        held = by_origin.get(offer.who.origin, offer)
        if (offer.fit, offer.order) >= (held.fit, held.order):
            by_origin[offer.who.origin] = offer
    return max(reversed(by_origin.values()), key=lambda one: (one.content is not None, one.fit))


def _find_answer(
    work: Candidate, written: WrittenAnswer, others: list[Candidate]
) -> Candidate | None:
    """`ex1.yaml` beside the tableaux of `ex1.tex` is their answer, and not another attempt."""
    answers = [
        offer
        for offer in others
        if isinstance(offer.content, YamlNode)
        and offer.who.origin == work.who.origin
        and offer.fit >= Relevance.UNNAMED
    ]
    is_work = answers and not work.is_row and holds_work(written.page.lines)
    return _pick_best(answers) if is_work else None


def _may_matter(
    other: Candidate, winner: Candidate, content: HandIn, used: set[str], judge: MarkAs
) -> bool:
    """Rows of tables are attempts, of which one counts. A file may be a part of the hand-in."""
    if (
        other.content is None
        or isinstance(content, InputError)
        or other.fit in (Relevance.FOREIGN, Relevance.OTHER)
    ):
        return False
    if other.is_row and (winner.is_row or isinstance(other.content, InputError)):
        return False
    if isinstance(other.content, InputError):
        return other.fit > Relevance.STRAY or other.where not in used
    theirs = judge(other.exercise, other.content)
    if not theirs.is_decided:
        return True
    ours = judge(winner.exercise, content)
    return theirs.verdict != "missing" and theirs[:3] != ours[:3]


def _attach(content: HandIn, names: tuple[str, ...]) -> HandIn:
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
    cause = f"the blanks came with {join_names(list(names))}"
    return InputError(cause, "mark them together by hand", content.place)


def _note_the_rest(
    student: str, offers: list[Candidate], best: list[Candidate], found: Inventory
) -> None:
    winners = {offer.exercise: offer for offer in best}
    used = {offer.where for offer in best}
    passed: dict[tuple[str, str, str], dict[str, None]] = {}
    for offer in offers:
        winner = winners[offer.exercise]
        if offer.content is None or offer.where == winner.where:
            continue
        if offer.fit == winner.fit > Relevance.STRAY:
            key = (offer.who.origin, "repeated", winner.where)
        elif offer.where not in used and offer.fit != Relevance.OTHER:
            key = (offer.who.origin, "unused-file", "")
        else:
            continue
        passed.setdefault(key, {})[offer.where] = None
    for (origin, code, counted), places in passed.items():
        others = join_names([place.removeprefix(f"{origin}, ") for place in places])
        if counted:
            counted = counted.removeprefix(f"{origin}, ")
            message = f"{student} answered more than once: {counted} counts, not {others}"
        else:
            message = f"{student} also handed in {others}, which is not marked"
        found.note(origin, code, message)
