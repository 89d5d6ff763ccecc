"""Which exercise each problem belongs to, and which problems are only another one's working."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from simplex_cli.read.sheet.formulas import INEQUALITIES, KINDS, spell
from simplex_cli.read.sheet.headings import Heading, find_heading
from simplex_cli.read.sheet.items import Rank, SheetItem
from simplex_cli.read.sheet.number_grids import NumberGrid
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sentences import Sentence, list_sentences, list_tail
from simplex_cli.read.sheet.statements import Statement, is_assignment
from simplex_cli.text.tokens import has_kind

_Headings = Sequence[Heading | None]
# A section with one of these in its title goes on with its exercise.
_INNER = ("working", "derived", "constraints", "objective", "variables")


class _Scope(NamedTuple):
    """An exercise, or a stretch of the page that no heading makes one."""

    start: int
    end: int
    heading: Heading | None


def _list_headings(pieces: Sequence[Piece], found: Sequence[SheetItem]) -> _Headings:
    """A number before a row is the row's. A statement may open with its exercise's."""
    headings = [find_heading(piece) for piece in pieces]
    for item in found:
        start = item.first if isinstance(item.body, NumberGrid) else item.first + 1
        inside = [k for k in range(start, item.last + 1) if headings[k]]
        if len(inside) == 1 and not headings[item.first] and _stands_beside(pieces[inside[0]]):
            headings[item.first] = headings[inside[0]]
        headings[start : item.last + 1] = [None] * (item.last + 1 - start)
    return headings


def _stands_beside(piece: Piece) -> bool:
    """A lone `8.` or `(b)` is often set beside the middle of its problem."""
    is_numbered = re.match(r"\(?[a-z]\)|[0-9]+\.", spell(piece.tokens))
    return bool(is_numbered) and not (piece.clauses.is_prose or piece.find_word("subject_to"))


def _list_scopes(pieces: Sequence[Piece], headings: _Headings) -> Iterator[_Scope]:
    numbered = {heading.kind for heading in headings if heading and heading.number}
    top = next((kind for kind in ("exercise", "question") if kind in numbered), "number")
    scope = _Scope(0, len(pieces), None)
    for k, heading in enumerate(headings):
        if heading and _opens_scope(heading, pieces[k], scope.heading, pieces[scope.start], top):
            if k > scope.start:
                yield scope._replace(end=k)
            is_exercise = heading.kind in ("exercise", "question", "number")
            scope = _Scope(k, len(pieces), heading if is_exercise else None)
    yield scope


def _opens_scope(
    heading: Heading, piece: Piece, own: Heading | None, opener: Piece, top: str
) -> bool:
    """`own` is the heading of the scope in hand, and `top` the kind that numbers the exercises."""
    is_section = piece.line.kind == "heading" and heading.kind != "solution"
    is_in_section = opener.line.kind == "heading"
    is_as_high = not is_in_section or piece.line.level <= opener.line.level
    closes = is_section and is_as_high and not piece.find_word(*_INNER)
    if own is None:
        return heading.kind in (top, "number", "exercise")
    # As in `Exercise 2`, under which a bare number is a question's.
    is_worded = own.kind != "number" and bool(own.number)
    if heading.kind != top and (heading.kind != "number" or is_worded):
        return closes or (heading.kind == "exercise" and not own.number)
    if heading.kind == "number":
        is_item = is_in_section and not is_section and own.kind != "number"
        return not is_item
    return heading != own if heading.number else closes or not is_worded


def arrange_exercises(
    pieces: Sequence[Piece], found: Sequence[SheetItem]
) -> tuple[list[SheetItem], list[str]]:
    """The problems, each with its ID and the words round it; and every exercise number printed."""
    headings = _list_headings(pieces, found)
    scopes = list(_list_scopes(pieces, headings))
    chosen: dict[_Scope, list[SheetItem]] = {}
    problems: list[SheetItem] = []
    for scope in scopes:
        own = found[_count_before(scope.start, found) : _count_before(scope.end, found)]
        own = [item for item in own if _is_meant(item, scope, pieces)]
        own = [item for k, item in enumerate(own) if not _is_restated_later(item, own[k + 1 :])]
        chosen[scope] = (
            list(_choose_problems(scope, own, pieces, headings, problems[-1:])) if own else []
        )
        for item in chosen[scope]:
            item.number = scope.heading.number if scope.heading else ""
            item.heading = pieces[scope.start] if scope.heading else None
        problems += chosen[scope]
    # A system or a lone objective is a problem if it is set as one, or if there is no other.
    worst = max(min((item.rank for item in problems), default=0), Rank.GENERAL_FORM)
    problems = [item for item in problems if item.rank <= worst or _is_set(item)]
    # The words of one problem end where the next begins.
    walls = [item for item in found if item.rank < Rank.SYSTEM or item in problems]
    for scope, own in chosen.items():
        for item in (item for item in own if item in problems):
            k = _count_before(item.first, walls)
            start = max(scope.start, walls[k - 1].last + 1 if k else 0)
            end = min([scope.end, *(other.first for other in walls[k + 1 : k + 2])])
            first = next(other for other in own if other in problems)
            item.is_further &= item is not problems[0]
            item.lead = _find_lead(item, start, scope, first, pieces)
            item.tail = _find_tail(item, end, scope, pieces)
    if scopes[1:]:
        is_opening = scopes[0].heading is None and not chosen[scopes[0]]
        _share_instructions(problems, scopes[0].end if is_opening else 0, pieces)
    _assign_ids(problems)
    numbers = dict.fromkeys(scope.heading.number for scope in scopes if scope.heading)
    return problems, list(filter(None, numbers))


def _count_before(position: int, found: Sequence[SheetItem]) -> int:
    return bisect_left(found, position, key=lambda item: item.first)


def _is_set(system: SheetItem) -> bool:
    """Beside programs, a system is an exercise if it has one's heading, and is not a point."""
    body = system.body
    assert isinstance(body, Statement)
    heading = find_heading(system.heading) if system.heading else None
    is_point = body.has_rows and all(map(is_assignment, body.rows))
    is_asked = heading and (heading.kind != "number" or body.is_closed or system.part)
    return bool(is_asked and not is_point and body.formulas)


def _choose_problems(
    scope: _Scope,
    own: Sequence[SheetItem],
    pieces: Sequence[Piece],
    headings: _Headings,
    earlier: Sequence[SheetItem],
) -> Iterator[SheetItem]:
    """The problems of one scope, without their restatements, duals and tableaux."""
    is_numbered = scope.heading is not None and scope.heading.kind == "number"
    # The numbers after a problem that has none are those of its questions.
    kept = [x for x in earlier if is_numbered and not x.heading and _is_derived(own[0], [x])]
    start = _find_first(own, scope, pieces, headings)
    for item in own[start:]:
        if kept and (item.rank > own[start].rank or item.is_printed):
            continue
        since = kept[-1].last + 1 if kept else scope.start + bool(scope.heading)
        marks = [heading for heading in reversed(headings[since : item.first + 1]) if heading]
        item.part = next((mark.number for mark in marks if mark.number), "")
        # The kind of the last heading since the problem before.
        kind = next((mark.kind for mark in marks if mark.kind not in ("part", "number")), "")
        if kept and kind != "exercise":
            lead = pieces[max(since, item.first - 3) : item.first + 1]
            is_asked = item.part or any(piece.find_word("question") for piece in lead)
            if _is_derived(item, kept) and (_has_slacks(item) or not is_asked):
                continue
            is_announced = kind == "solution" or any(
                p.find_word("derived", "solution") for p in lead
            )
            is_within = scope.heading is not None and (not is_numbered or bool(item.part))
            item.is_further = is_within or (is_announced and kind != "section")
        kept.append(item)
        yield item


def _find_first(
    own: Sequence[SheetItem], scope: _Scope, pieces: Sequence[Piece], headings: _Headings
) -> int:
    """The first program, unless a tableau, a dictionary or a system that it solves is before it."""
    first, best = own[0], min(own, key=lambda item: item.rank)
    is_solved = any(h and h.kind == "solution" for h in headings[first.last : best.first])
    before = pieces[scope.start : first.last]
    is_test = is_solved and not any(piece.find_word("max", "min", "optimise") for piece in before)
    if (first.rank == Rank.TABLE and first.is_printed) or (first.rank == Rank.SYSTEM and is_test):
        return 0
    return own.index(best)


def _is_meant(item: SheetItem, scope: _Scope, pieces: Sequence[Piece]) -> bool:
    """A table of data is an assignment table only if the words say so, or if it is all there is."""
    if not isinstance(item.body, NumberGrid) or item.body.kind != "assignment":
        return True
    is_alone = item.first == 0 and item.last == len(pieces) - 1
    is_square = len(item.body.rows[0]) - len(item.body.rows) in (0, 1)
    near = pieces[max(scope.start, item.first - 20) : min(scope.end, item.last + 6)]
    is_named = any(piece.find_word("assignment") for piece in near)
    beside = pieces[max(item.first - 3, 0) : item.last + 4]
    is_transport = any(piece.find_word("supply", "demand") for piece in beside)
    return (is_alone and is_square) or (is_named and (is_square or not is_transport))


def _is_restated_later(item: SheetItem, later: Sequence[SheetItem]) -> bool:
    """A model that is built up in pieces, and then stated whole."""
    part = item.body
    if not isinstance(part, Statement) or (part.is_closed and not part.remarks):
        return False
    whole = next((other.body for other in later if other.rank == Rank.PROGRAM), None)
    if not isinstance(whole, Statement):
        return False
    functions = {spell(body.function).replace(" ", "") for body in (part, whole)}
    return len(functions) == 1 and part.formulas < whole.formulas


def _is_derived(item: SheetItem, others: Sequence[SheetItem]) -> bool:
    """A dual, a standard form or a phase 1 has no number that its problem has not."""
    own = item.figures
    wider = (other.figures for other in others if own <= other.figures and len(other.figures) > 1)
    return any(own == figures or _has_slacks(item) for figures in wider)


def _has_slacks(item: SheetItem) -> bool:
    body = item.body
    return isinstance(body, Statement) and not any(
        has_kind(row.tokens, *INEQUALITIES) for row in body.rows
    )


def _assign_ids(problems: Sequence[SheetItem]) -> None:
    """The printed number; for a further problem, with its part; else the position from 1."""
    taken: set[str] = set()
    position, owner = 0, ""
    printed = {item.number for item in problems}
    for item in problems:
        position += not item.is_further
        owner = owner if item.is_further else item.number or str(position)
        name = owner
        if item.is_further and item.part:
            name += item.part if item.part[0].isalpha() else f".{item.part}"
        elif not item.number and name in printed and not item.is_further:
            name = f"0.{name}"
        repeats = (f"{name}-{k}" for k in count(2))
        item.id = name if name not in taken else next(x for x in repeats if x not in taken)
        taken.add(item.id)


# So many sentences lead up to an exercise's first problem, and so many to a later one.
_LONGEST_LEAD, _LATER_LEAD = 8, 2
# So many pieces before the first exercise may instruct them all.
_LONGEST_OPENING = 30


def _find_lead(
    item: SheetItem, start: int, scope: _Scope, first: SheetItem, pieces: Sequence[Piece]
) -> list[Sentence]:
    """From `start` on. The parts of an exercise share the lead-in of its `first` problem."""
    # It starts after any code, and, outside an exercise, with its section.
    for k in range(start, item.first):
        kind = pieces[k].line.kind
        if kind == "code" or (kind == "heading" and not scope.heading):
            start = k + (kind == "code")
    lead = list(list_sentences(pieces[start : item.first], "lead"))
    if item is not first:
        marked = [k for k, sentence in enumerate(lead) if find_heading(sentence.pieces[0])]
        lead = lead[max([len(lead) - _LATER_LEAD, 0, *marked]) :]
        shared = [sentence for sentence in first.lead if not _is_part(sentence)]
        return shared + lead if first.part or not _has_words(lead) else lead
    # An earlier question of the same exercise says nothing of this problem.
    parts = [
        k for k, sentence in enumerate(lead) if _is_part(sentence) and (k or not scope.heading)
    ]
    lead = lead[: parts[0]] + lead[parts[-1] :] if parts else lead
    opening = lead[:_LONGEST_LEAD] if scope.heading else []
    return opening + lead[len(opening) :][-_LONGEST_LEAD:]


def _find_tail(item: SheetItem, end: int, scope: _Scope, pieces: Sequence[Piece]) -> list[Sentence]:
    is_closed = not isinstance(item.body, Statement) or item.body.is_closed
    after = pieces[item.last + 1 : end]
    if end < scope.end and after and after[-1].tokens[-1].text == ":":
        # The sentence that leads up to the next problem is that one's.
        *_, last = list_sentences(after, "tail")
        after = after[: -len(last.pieces)]
    return list(list_tail(after, is_closed))


def _share_instructions(
    problems: Sequence[SheetItem], opening: int, pieces: Sequence[Piece]
) -> None:
    """What opens the sheet, or speaks of several exercises, is said of each that follows.

    It is applied to those with no lead-in of their own, and doubted by the others.
    """
    position = {piece: k for k, piece in enumerate(pieces)}
    for sentence in list_sentences(pieces, "shared"):
        first = sentence.pieces[0]
        is_opening = 0 < opening - position[first] < _LONGEST_OPENING
        is_opening = is_opening and bool(sentence.find("question", "variables", "must"))
        is_general = sentence.find("exercises") and not find_heading(first)
        if not (is_opening or is_general) or not sentence.find(
            "integer_problem", "variables", *KINDS
        ):
            continue
        is_plain = is_opening and not has_kind(sentence.tokens, "number")
        for item in problems:
            if position[first] < item.first and all(x.pieces[0] is not first for x in item.lead):
                is_applied = is_plain and not _has_words(item.lead)
                item.shared.append(sentence._replace(zone="lead") if is_applied else sentence)


def _has_words(sentences: Sequence[Sentence]) -> bool:
    return any(len(s.tokens) > 3 and s.pieces[0].clauses.is_prose for s in sentences)


def _is_part(sentence: Sentence) -> bool:
    heading = find_heading(sentence.pieces[0])
    return heading is not None and heading.kind == "part"
