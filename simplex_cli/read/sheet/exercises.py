"""Divides a sheet into exercises, and gives each its problems and the words round them.

A statement that only restates a problem, or belongs to its working, is left out.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from simplex_cli.read.sheet.formulas import INEQUALITIES, KINDS, spell
from simplex_cli.read.sheet.headings import Heading, find_heading, tell_heading_kind
from simplex_cli.read.sheet.items import Rank, SheetItem
from simplex_cli.read.sheet.number_grids import NumberGrid
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sentences import Sentence, list_sentences, list_tail
from simplex_cli.read.sheet.solutions import mark_answers
from simplex_cli.read.sheet.statements import Statement, is_assignment
from simplex_cli.text.tokens import has_kind

# At most this many sentences lead up to an exercise's first problem, and to a later one.
_LONGEST_LEAD, _LATER_LEAD = 8, 2
# At most this many pieces before the first exercise may be instructions for all of them.
_LONGEST_OPENING = 30


_Headings = list[Heading | None]
# A section whose title has one of these meanings is still part of the exercise above it.
_INNER = ("working", "derived", "constraints", "objective", "variables")


class _Scope(NamedTuple):
    """The pieces of one exercise, or a stretch of the page that has no exercise's heading."""

    start: int
    end: int
    heading: Heading | None

    @property
    def is_numbered(self) -> bool:
        """Whether a bare number, with no word, opens it."""
        return self.heading is not None and self.heading.kind == "number"


def arrange_exercises(
    pieces: list[Piece], found: list[SheetItem]
) -> tuple[list[SheetItem], list[str]]:
    """Returns the problems, with their IDs and their sentences, and every exercise's number."""
    headings = _list_headings(pieces, found)
    scopes = list(_list_scopes(pieces, headings))
    chosen: dict[_Scope, list[SheetItem]] = {}
    problems: list[SheetItem] = []
    for scope in scopes:
        own = _list_candidates(scope, found, pieces)
        chosen[scope] = _choose_problems(scope, own, pieces, headings, problems[-1:]) if own else []
        problems += chosen[scope]
    # A system or a lone objective is a problem if it is set as one, or if there is no other.
    worst = max(min((item.rank for item in problems), default=0), Rank.GENERAL_FORM)
    problems = [item for item in problems if item.rank <= worst or _is_exercise(item)]
    # The words of one problem end where the next begins.
    ends = [item for item in found if item.rank < Rank.SYSTEM or item in problems]
    for scope, own in chosen.items():
        _attach_sentences([item for item in own if item in problems], scope, ends, pieces)
    if scopes[1:]:
        is_opening = scopes[0].heading is None and not chosen[scopes[0]]
        _share_instructions(problems, scopes[0].end if is_opening else 0, pieces)
    _assign_ids(problems)
    numbers = dict.fromkeys(scope.heading.number for scope in scopes if scope.heading)
    return problems, list(filter(None, numbers))


def _list_headings(pieces: list[Piece], found: list[SheetItem]) -> _Headings:
    """A number before a row labels that row, so only a statement's first piece is a heading."""
    headings = [find_heading(piece) for piece in pieces]
    for item in found:
        start = item.first if isinstance(item.body, NumberGrid) else item.first + 1
        inside = [k for k in range(start, item.last + 1) if headings[k]]
        if len(inside) == 1 and not headings[item.first] and _stands_beside(pieces[inside[0]]):
            headings[item.first] = headings[inside[0]]
        headings[start : item.last + 1] = [None] * (item.last + 1 - start)
    for item, following in zip(found, [*found[1:], None], strict=False):
        if item.rank == Rank.PROGRAM and _has_numbered_row_below(item, following, pieces):
            headings[item.last + 1] = None
    return headings


def _has_numbered_row_below(item: SheetItem, after: SheetItem | None, pieces: list[Piece]) -> bool:
    """Taken for a new exercise, `(2) x <= 1` would be passed over with no note."""
    if item.last + 1 == len(pieces):
        return False
    last, piece = pieces[item.last : item.last + 2]
    own = after.body if after and after.first == item.last + 1 else None
    if isinstance(own, Statement) and (own.objective or own.is_closed):
        return False
    is_row = piece.numbering.isdigit() and piece.is_algebra and piece.clauses.has_rows
    return is_row and piece.line.block == last.line.block


def _stands_beside(piece: Piece) -> bool:
    """A lone `8.` or `(b)` is often set beside the middle of its problem."""
    is_numbered = re.match(r"\(?[a-z]\)|[0-9]+\.", spell(piece.tokens))
    return bool(is_numbered) and not (piece.clauses.is_prose or piece.find_word("subject_to"))


def _list_scopes(pieces: list[Piece], headings: _Headings) -> Iterator[_Scope]:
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
    """`own` heads the current scope, and `top` is the kind of heading that numbers exercises."""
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


def _list_candidates(scope: _Scope, found: list[SheetItem], pieces: list[Piece]) -> list[SheetItem]:
    own = found[_count_before(scope.start, found) : _count_before(scope.end, found)]
    own = [item for item in own if not _is_data(item, scope, pieces)]
    return [item for k, item in enumerate(own) if not _is_restated_later(item, own[k + 1 :])]


def _count_before(position: int, found: list[SheetItem]) -> int:
    return bisect_left(found, position, key=lambda item: item.first)


def _is_data(item: SheetItem, scope: _Scope, pieces: list[Piece]) -> bool:
    """A table is an assignment problem only if the words say so, or if it is all there is."""
    if not isinstance(item.body, NumberGrid) or item.body.kind != "assignment":
        return False
    is_alone = item.first == 0 and item.last == len(pieces) - 1
    is_square = len(item.body.rows[0]) - len(item.body.rows) in (0, 1)
    near = pieces[max(scope.start, item.first - 20) : min(scope.end, item.last + 6)]
    is_transport = _mentions(pieces[max(item.first - 3, 0) : item.last + 4], "supply", "demand")
    is_named = _mentions(near, "assignment") and (is_square or not is_transport)
    return not (is_named or (is_alone and is_square))


def _is_restated_later(item: SheetItem, later: list[SheetItem]) -> bool:
    """Whether this is part of a model that is built up in steps, and then stated whole."""
    part = item.body
    if not isinstance(part, Statement) or (part.is_closed and not part.remarks):
        return False
    whole = next((other.body for other in later if other.rank == Rank.PROGRAM), None)
    if not isinstance(whole, Statement):
        return False
    functions = {spell(body.function).replace(" ", "") for body in (part, whole)}
    # The signs may be written in another way, as `x_j >= 0` and then one by one.
    is_fewer = part.formulas < whole.formulas or part.limits < whole.limits
    return len(functions) == 1 and is_fewer


def _choose_problems(
    scope: _Scope,
    own: list[SheetItem],
    pieces: list[Piece],
    headings: _Headings,
    earlier: list[SheetItem],
) -> list[SheetItem]:
    """Returns the problems of one scope, without their restatements, duals and tableaux."""
    # The numbers after a problem that has none are those of its questions.
    kept = [x for x in earlier if scope.is_numbered and not x.heading and _is_derived(own[0], [x])]
    inherited, start = len(kept), _find_first(own, scope, pieces, headings)
    for item in own[start:]:
        if kept and (item.rank > own[start].rank or item.is_tableau):
            continue
        since = kept[-1].last + 1 if kept else scope.start + bool(scope.heading)
        item.part, kind = _find_last_heading(headings[since : item.first + 1])
        if kept and kind != "exercise":
            lead = pieces[max(since, item.first - 3) : item.first + 1]
            is_asked = item.part or _mentions(lead, "question")
            if _is_derived(item, kept) and (_has_slacks(item) or not is_asked):
                continue
            item.is_further = _is_further(item, scope, kind, lead)
        if scope.heading:
            item.number, item.heading = scope.heading.number, pieces[scope.start]
        kept.append(item)
    mark_answers(kept[inherited:], pieces, scope.start)
    return kept[inherited:]


def _find_first(own: list[SheetItem], scope: _Scope, pieces: list[Piece], marks: _Headings) -> int:
    """Finds the first program, unless it solves a tableau, a dictionary or a system above it."""
    first, best = own[0], min(own, key=lambda item: item.rank)
    is_solved = any(h and h.kind == "solution" for h in marks[first.last : best.first])
    before = pieces[scope.start : first.last]
    is_test = is_solved and not _mentions(before, "max", "min", "optimise")
    if (first.rank == Rank.TABLE and first.is_tableau) or (first.rank == Rank.SYSTEM and is_test):
        return 0
    return own.index(best)


def _find_last_heading(headings: _Headings) -> tuple[str, str]:
    """Returns the last number among these headings, and the kind of the last worded one."""
    marks = [heading for heading in reversed(headings) if heading]
    number = next((mark.number for mark in marks if mark.number), "")
    return number, next((mark.kind for mark in marks if mark.kind not in ("part", "number")), "")


def _is_further(item: SheetItem, scope: _Scope, kind: str, lead: list[Piece]) -> bool:
    is_announced = kind == "solution" or _mentions(lead, "derived", "solution")
    is_within = scope.heading is not None and (not scope.is_numbered or bool(item.part))
    return is_within or (is_announced and kind != "section")


def _mentions(pieces: list[Piece], *meanings: str) -> bool:
    return any(piece.find_word(*meanings) for piece in pieces)


def _is_derived(item: SheetItem, others: list[SheetItem]) -> bool:
    """A dual, a standard form or a phase 1 uses only numbers that its problem has."""
    own = item.figures
    wider = (other.figures for other in others if own <= other.figures and len(other.figures) > 1)
    return any(own == figures or _has_slacks(item) for figures in wider)


def _has_slacks(item: SheetItem) -> bool:
    if not isinstance(item.body, Statement):
        return False
    return not any(has_kind(row.tokens, *INEQUALITIES) for row in item.body.rows)


def _is_exercise(system: SheetItem) -> bool:
    """A system counts beside programs if it has an exercise's heading and is not a point."""
    body = system.body
    assert isinstance(body, Statement)
    heading = find_heading(system.heading) if system.heading else None
    is_point = body.has_rows and all(map(is_assignment, body.rows))
    is_asked = heading and (heading.kind != "number" or body.is_closed or system.part)
    return bool(is_asked and not is_point and body.formulas)


def _attach_sentences(
    own: list[SheetItem], scope: _Scope, ends: list[SheetItem], pieces: list[Piece]
) -> None:
    """Gives each problem of a scope its lead-in and its tail, which stop at the nearest `ends`."""
    for item in own:
        k = _count_before(item.first, ends)
        start = max(scope.start, ends[k - 1].last + 1 if k else 0)
        # A lead-in starts after any code, and, outside an exercise, with its section.
        for j in range(start, item.first):
            if pieces[j].line.kind == "code":
                start = j + 1
            elif pieces[j].line.kind == "heading" and not scope.heading:
                start = j
        lead = list(list_sentences(pieces[start : item.first], "lead"))
        item.lead = _trim_lead(lead, scope) if item is own[0] else _trim_later_lead(lead, own[0])
        end = min([scope.end, *(other.first for other in ends[k + 1 : k + 2])])
        item.tail = _find_tail(item, end, scope, pieces)


def _trim_lead(lead: list[Sentence], scope: _Scope) -> list[Sentence]:
    # An earlier question of the same exercise says nothing of this problem.
    parts = [k for k, one in enumerate(lead) if _is_part(one) and (k or not scope.heading)]
    lead = lead[: parts[0]] + lead[parts[-1] :] if parts else lead
    opening = lead[:_LONGEST_LEAD] if scope.heading else []
    return opening + lead[len(opening) :][-_LONGEST_LEAD:]


def _trim_later_lead(lead: list[Sentence], first: SheetItem) -> list[Sentence]:
    """The parts of an exercise share the lead-in of its first problem."""
    marked = [k for k, sentence in enumerate(lead) if find_heading(sentence.pieces[0])]
    lead = lead[max([len(lead) - _LATER_LEAD, 0, *marked]) :]
    shared = [sentence for sentence in first.lead if not _is_part(sentence)]
    return shared + lead if first.part or not _has_words(lead) else lead


def _find_tail(item: SheetItem, end: int, scope: _Scope, pieces: list[Piece]) -> list[Sentence]:
    is_closed = not isinstance(item.body, Statement) or item.body.is_closed
    after = pieces[item.last + 1 : end]
    if end < scope.end and after and after[-1].tokens[-1].text == ":":
        # The sentence that leads up to the next problem is that one's.
        *_, last = list_sentences(after, "tail")
        after = after[: -len(last.pieces)]
    return list(list_tail(after, is_closed))


def _share_instructions(problems: list[SheetItem], opening: int, pieces: list[Piece]) -> None:
    """What opens the sheet, or speaks of several exercises, is said of each that follows.

    It is applied to those with no lead-in of their own, and doubted by the others.
    """
    position = {piece: k for k, piece in enumerate(pieces)}
    for sentence in list_sentences(pieces, "shared"):
        first = sentence.pieces[0]
        is_opening = 0 < opening - position[first] < _LONGEST_OPENING
        is_opening = is_opening and bool(sentence.find("question", "variables", "must"))
        is_general = sentence.find("exercises") and not find_heading(first)
        is_condition = sentence.find("integer_problem", "variables", *KINDS)
        if not (is_condition and (is_opening or is_general)):
            continue
        is_plain = is_opening and not has_kind(sentence.tokens, "number")
        for item in problems:
            if position[first] < item.first and all(x.pieces[0] is not first for x in item.lead):
                is_applied = is_plain and not _has_words(item.lead)
                item.shared.append(sentence._replace(zone="lead") if is_applied else sentence)


def _has_words(sentences: Sequence[Sentence]) -> bool:
    return any(len(s.tokens) > 3 and s.pieces[0].clauses.is_prose for s in sentences)


def _is_part(sentence: Sentence) -> bool:
    return tell_heading_kind(sentence.pieces[0]) == "part"


def _assign_ids(problems: list[SheetItem]) -> None:
    """An ID is the printed number, or else the position. A further problem adds its part."""
    taken: set[str] = set()
    position, owner = 0, ""
    printed = {item.number for item in problems}
    for item in problems:
        item.is_further &= item is not problems[0]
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
