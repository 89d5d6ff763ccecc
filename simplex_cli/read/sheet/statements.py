"""Finds each statement: an objective, and the unbroken run of relations beside it."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from string import digits
from typing import Literal, NamedTuple

from simplex_cli.model.errors import InputError
from simplex_cli.read.sheet.clauses import Clauses, StatedCondition, StatedRow, parse_clauses
from simplex_cli.read.sheet.coefficients import is_definition
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    OPERATORS,
    explain_unread,
    find_unread,
    list_names,
    quote,
    spell,
)
from simplex_cli.read.sheet.headings import find_heading, tell_heading_kind
from simplex_cli.read.sheet.objective import StatedObjective, find_objective
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sets import DOTS
from simplex_cli.read.sheet.variable_names import fold_name
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import find_meaning, means

# At most this many pieces of prose may stand between two parts of a statement.
_MOST_REMARKS = 5
_ONE_BY_ONE = "give each problem its own rows, one problem under the other"
_SECOND_OBJECTIVE = ("this is a second objective", _ONE_BY_ONE)
_Role = Literal["part", "heading", "remark", "end"]
_OTHER_TOPICS = ("question", "what_if", "working", "derived", "solution")


@dataclass
class Statement:
    objective: StatedObjective | None
    # The positions of its first piece and its last.
    first: int
    last: int
    # What it says, in order, and the prose that stands amid that.
    parts: list[tuple[Piece, Clauses]] = field(default_factory=list)
    remarks: list[Piece] = field(default_factory=list)
    doubt: InputError | None = None
    # Whether signs have followed its rows, which usually ends a statement.
    is_closed: bool = False
    has_rows: bool = False
    names: set[str] = field(default_factory=set)
    formulas: set[str] = field(default_factory=set)

    @property
    def rows(self) -> list[StatedRow]:
        return [row for _, clauses in self.parts for row in clauses.rows]

    @property
    def conditions(self) -> list[StatedCondition]:
        return [condition for _, clauses in self.parts for condition in clauses.conditions]

    @property
    def limits(self) -> set[str]:
        """Its formulas, without the signs."""
        return self.formulas - set(_list_formulas(c for c in self.conditions if c.is_sign))

    @property
    def function(self) -> list[Token]:
        return self.objective.function if self.objective else []

    @property
    def tokens(self) -> list[Token]:
        return [*self.function, *(t for _, clauses in self.parts for t in _list_tokens(clauses))]

    def add(self, piece: Piece, clauses: Clauses) -> None:
        self.parts.append((piece, clauses))
        for item in clauses.said:
            if isinstance(item, StatedRow) or not item.is_sign:
                self.has_rows = True
            else:
                self.is_closed = self.has_rows
        self.has_rows |= any(map(has_relation, clauses.loose))
        self.names.update(_list_named(clauses))
        self.formulas.update(_list_formulas(clauses.said))


def find_statements(pieces: Sequence[Piece]) -> list[Statement]:
    """Finds those with an objective first, and then the systems among what is left."""
    objectives = [find_objective(pieces, k) for k in range(len(pieces))]
    found: list[Statement] = []
    k = 0
    while k < len(pieces):
        if objective := objectives[k]:
            finder = _StatementFinder(pieces, objectives, found[-1] if found else None)
            statement = finder.gather(objective, k)
            found += [statement] if statement else []
            k = max(statement.last if statement else objective.last, k)
        k += 1
    taken = {k for statement in found for k in range(statement.first, statement.last + 1)}
    k = 0
    while k < len(pieces):
        if k not in taken and _is_clean(pieces[k]):
            statement = Statement(None, k, k - 1)
            _StatementFinder(pieces, objectives, None).extend(statement, taken)
            found += [statement] if statement.rows and len(statement.formulas) > 1 else []
            k = max(statement.last, k)
        k += 1
    return sorted(found, key=lambda statement: statement.first)


def _is_clean(piece: Piece) -> bool:
    """Whether it is algebra with nothing broken in it."""
    return piece.is_algebra and not piece.clauses.loose


def _is_heading(clauses: Clauses) -> bool:
    """Whether this is a `subject to`, `Constraints:` or `(P)` that stands alone on its line."""
    labels = [word for words in clauses.labels for word in words]
    is_short = len(labels) < 2 and all(len(word.text) < 3 for word in labels)
    is_keyword = all(means(word, "constraints", "subject_to", "filler") for word in labels)
    return (is_short or is_keyword) and not clauses.asides


def _opens_part(piece: Piece) -> bool:
    return tell_heading_kind(piece) in ("exercise", "question", "solution", "code")


def turns_away(piece: Piece) -> bool:
    """Whether it opens another question, or speaks of the working."""
    topics = ("question", "what_if", "working", "derived", "relaxation")
    is_topic = not piece.is_algebra and piece.find_word(*topics)
    return bool(is_topic) or tell_heading_kind(piece) in ("exercise", "question", "number", "part")


def _changes_topic(tokens: Sequence[Token], statement: Statement) -> bool:
    """Before the rows, a word such as `feasible` or `consider` may still lead up to them."""
    words = [token for token in tokens if len(token.text) > 1]
    if not statement.has_rows:
        return find_meaning(words, "derived", "solution") is not None
    return find_meaning(words, *_OTHER_TOPICS) is not None or any(t.text == "?" for t in tokens)


def fold_names(tokens: Sequence[Token]) -> set[str]:
    return set(map(fold_name, list_names(tokens)))


def _list_named(clauses: Clauses) -> Iterator[str]:
    for item in clauses.said:
        yield from fold_names(item.tokens if isinstance(item, StatedRow) else item.subjects)


def _spell_label(piece: Piece) -> str:
    return next((item.label.text for item in piece.clauses.said if item.label), piece.numbering)


def _list_tokens(clauses: Clauses) -> Iterator[Token]:
    yield from (token for item in clauses.said for token in item.tokens)
    yield from (token for loose in clauses.loose for token in loose)


def _list_formulas(said: Iterable[StatedRow | StatedCondition]) -> Iterator[str]:
    return ("".join(token.text for token in item.tokens) for item in said)


def is_dictionary(statement: Statement) -> bool:
    """In a dictionary, each row gives one variable of its own in terms of the others."""
    rows = [row.tokens for row in statement.rows]
    basic = {row[0].text for row in rows if row[1].kind == "=" and row[0].kind == "name"}
    others = {name for row in rows for name in list_names(row[2:])}
    nonbasic = {*others, *list_names(statement.function)}
    is_apart = len(basic) == len(rows) and basic.isdisjoint(nonbasic)
    return bool(others) and is_apart and all(c.is_sign for c in statement.conditions)


def is_assignment(row: StatedRow) -> bool:
    """Whether the row gives a variable its value, as `x1 = 2` does."""
    return row.tokens[1].kind == "=" and list_names(row.tokens) == [row.tokens[0].text]


class _StatementFinder(NamedTuple):
    pieces: Sequence[Piece]
    objectives: Sequence[StatedObjective | None]
    # The last statement that was found above, if there is one.
    previous: Statement | None

    def gather(self, objective: StatedObjective, k: int) -> Statement | None:
        piece, own = self.pieces[objective.last], fold_names(objective.function)
        statement = Statement(objective, k, objective.last, names=set(own))
        for tokens in (objective.under, objective.rest):
            clauses = parse_clauses(tokens, piece.vocabulary)
            if clauses.is_prose:
                clauses = Clauses(asides=[tokens])
            elif tokens is objective.under and not any(map(has_relation, clauses.loose)):
                clauses.loose.clear()
            statement.add(piece, clauses)
        self.extend(statement, ())
        self.extend_back(statement)
        self.check_neighbours(statement, objective)
        # Words such as `minimise cost + waste` have no variable in common with what follows.
        rest = statement.tokens[len(objective.function) :]
        is_keyed = any(piece.find_word("subject_to") for piece, _ in statement.parts)
        if own and objective.words and own.isdisjoint(fold_names(rest)) and not is_keyed:
            return None
        has_limits = has_kind(rest, *INEQUALITIES) and statement.has_rows
        return statement if objective.sense or has_limits or is_dictionary(statement) else None

    def extend(self, statement: Statement, taken: Container[int]) -> None:
        """Adds the pieces below. Headings and remarks are added only if more algebra follows."""
        headings: list[Piece] = []
        remarks: list[Piece] = []
        for k in range(statement.last + 1, len(self.pieces)):
            if k in taken or self.starts_next(statement, k, bool(remarks)):
                break
            piece, role = self.pieces[k], self.classify(statement, k)
            if role == "end" or len(remarks) > (_MOST_REMARKS if statement.objective else 0):
                break
            if role != "part":
                (remarks if role == "remark" else headings).append(piece)
                continue
            if remarks and not self.resumes(statement, remarks, headings, k):
                break
            for part in (*headings, piece):
                statement.add(part, part.clauses)
            statement.remarks += remarks
            statement.last, headings, remarks = k, [], []

    def starts_next(self, statement: Statement, k: int, has_remarks: bool) -> bool:
        # `z = 3 x + y` is a row only among the rows of another objective.
        objective = self.objectives[k]
        is_among = statement.objective and not (statement.is_closed or has_remarks)
        return _opens_part(self.pieces[k]) or bool(objective and (objective.sense or not is_among))

    def classify(self, statement: Statement, k: int) -> _Role:
        piece, clauses = self.pieces[k], self.pieces[k].clauses
        is_item = tell_heading_kind(piece) in ("number", "part")
        if is_definition(spell(piece.tokens)):
            return "end" if statement.is_closed else "remark"
        if piece.find_word("continued") and not has_relation(piece.tokens):
            return "remark"
        if clauses.is_prose or self.has_other_label(statement, k):
            # `2. Wood` heads some more rows, if the signs are still to come.
            is_question = is_item and statement.has_rows and not self.awaits_signs(statement, k)
            return "end" if is_question or _changes_topic(piece.tokens, statement) else "remark"
        if clauses.said or clauses.loose or clauses.indices:
            return "part" if self.belongs(statement, k) else "end"
        if is_item and statement.is_closed:
            return "end"
        return "heading" if _is_heading(clauses) else "remark"

    def has_other_label(self, statement: Statement, k: int) -> bool:
        """Whether the label of this algebra speaks of a question or of the working."""
        piece, labels = self.pieces[k], self.pieces[k].clauses.labels
        words = [word for label in labels for word in label]
        is_worded = statement.is_closed or any(len(label) > 1 for label in labels)
        if not is_worded or not _changes_topic(words, statement):
            return False
        # `Solution A: x + y <= 4` or `Phase 1: x <= 2` is a row, if the signs are still to come.
        is_name = len(words[-1].text) < 3 or not piece.find_word("derived", "what_if")
        is_row = is_name and has_kind(piece.tokens, *INEQUALITIES)
        return not (is_row and self.awaits_signs(statement, k))

    def belongs(self, statement: Statement, k: int) -> bool:
        """Whether this algebra continues the statement, rather than starting its working."""
        piece, clauses = self.pieces[k], self.pieces[k].clauses
        is_adjacent = piece.line.block == self.pieces[statement.last].line.block
        if statement.has_rows and (assignments := sum(map(is_assignment, clauses.rows))):
            ahead = self.pieces[k + 1].clauses.rows if k + 1 < len(self.pieces) else []
            is_point = assignments > 1 or any(map(is_assignment, ahead))
            if new := set(_list_named(clauses)) - statement.names:
                return is_adjacent and not statement.is_closed and self.fixes(statement, new, k)
            if statement.is_closed or (is_point and not self.find_signs(k)):
                return is_adjacent and not is_point and not piece.numbering
        if not clauses.said:
            return self.admits_loose(statement, k, is_adjacent)
        if piece.numbering and statement.has_rows and not self.is_row_number(statement, k):
            return False
        return not statement.is_closed or _may_follow_signs(statement, piece, is_adjacent)

    def fixes(self, statement: Statement, names: set[str], k: int) -> bool:
        """Whether `w = 3` is a row on a new variable, where it could also be a result.

        It is if the sign line names it, or if it is labelled `c2` below a row `c1`.
        """
        if (signs := self.find_signs(k)) and names.issubset(_list_named(signs.clauses)):
            return True
        above, own = (
            _spell_label(piece) for piece in (self.pieces[statement.last], self.pieces[k])
        )
        return bool(above and own) and above != own and above.rstrip(digits) == own.rstrip(digits)

    def admits_loose(self, statement: Statement, k: int, is_adjacent: bool) -> bool:
        """Broken algebra that may be a row is kept in the statement, so that it is refused."""
        piece, clauses = self.pieces[k], self.pieces[k].clauses
        tokens = [token for loose in clauses.loose for token in loose]
        is_bare = not has_kind(tokens, "name", *RELATIONS) and DOTS not in spell(tokens)
        if statement.is_closed:
            is_wrapped = is_adjacent and not is_bare and piece.line.kind != "table"
            return is_wrapped or bool(clauses.indices)
        is_algebra = has_kind(tokens, *RELATIONS, *OPERATORS, "stray") and not is_bare
        is_related = is_algebra or not statement.names.isdisjoint(fold_names(tokens))
        return is_adjacent or is_related or not statement.has_rows or bool(self.find_signs(k))

    def is_row_number(self, statement: Statement, k: int) -> bool:
        """A number before a row is its label if other rows have one, and else a question's."""
        # The name of a primal or a dual is set beside its middle row.
        if self.pieces[k].numbering in ("P", "D") and not statement.is_closed:
            return True
        # Only the last few parts count. The first two are on the objective's own line.
        parts = statement.parts[max(2 if statement.objective else 0, len(statement.parts) - 12) :]
        # `a. x + y = 1, x - y = 0` is a whole system, and `b.` is the next.
        if any(part.numbering.isalpha() and clauses.rows[1:] for part, clauses in parts):
            return False
        forms = {part.numbering[0].isdigit() for part, _ in parts if part.numbering}
        return self.pieces[k].numbering[0].isdigit() in forms or self.awaits_signs(statement, k)

    def awaits_signs(self, statement: Statement, k: int) -> bool:
        return not statement.is_closed and bool(self.find_signs(k))

    def find_signs(self, start: int) -> Piece | None:
        """Finds a sign line that comes soon, before another problem or another topic does."""
        for k, piece in enumerate(self.pieces[start : start + 40], start):
            is_other = piece.clauses.is_prose and piece.find_word(*_OTHER_TOPICS)
            if self.objectives[k] or _opens_part(piece) or is_other:
                return None
            if not piece.clauses.is_prose and any(c.is_sign for c in piece.clauses.conditions):
                return piece
        return None

    def resumes(
        self, statement: Statement, remarks: Sequence[Piece], headings: Sequence[Piece], k: int
    ) -> bool:
        """Whether the run goes on after these remarks."""
        piece, clauses = self.pieces[k], self.pieces[k].clauses
        is_keyed = any(p.find_word("subject_to", "constraints") for p in (*headings, piece))
        is_first = is_keyed and not statement.has_rows
        if statement.names.isdisjoint(_list_named(clauses)) and not is_first:
            return not clauses.rows and not clauses.loose and not statement.is_closed
        if not statement.has_rows:
            return True
        if not statement.formulas.isdisjoint(_list_formulas(clauses.said)):
            return False
        is_headed, length = bool(remarks[-1].find_word("constraints")), len(remarks[0].tokens)
        if statement.is_closed:
            return is_headed and len(remarks) == 1 and length < 8
        is_label = len(remarks) == 1 and length < 5 and bool(statement.remarks)
        return is_headed or is_label or bool(self.find_signs(k))

    def extend_back(self, statement: Statement) -> None:
        """Rows may come before their objective, as a dictionary's do."""
        pieces, first = self.pieces, statement.first
        floor = self.previous.last + 1 if self.previous else 0
        # Where no rows follow, a sentence may stand between those before and the objective.
        near = range(max(first - (1 if statement.has_rows else 3), floor), first)
        last = next((k for k in reversed(near) if _is_clean(pieces[k])), None)
        if last is None or any(map(_opens_part, pieces[last + 1 : first + 1])):
            return
        top = self.find_top(last, floor)
        run = pieces[top : last + 1]
        is_one_block = len({piece.line.block for piece in pieces[top : first + 1]}) == 1
        is_apart = find_heading(pieces[first]) or not is_one_block or (floor and top == floor)
        if (statement.has_rows and is_apart) or not any(has_relation(p.tokens) for p in run):
            return
        after, statement.parts = statement.parts, []
        for piece in run:
            statement.add(piece, piece.clauses)
        statement.parts += after
        statement.remarks += pieces[last + 1 : first]
        statement.first = top

    def find_top(self, k: int, floor: int) -> int:
        """Returns the first piece of the run of algebra that ends at k."""
        while k > floor and not self.objectives[k - 1] and not _opens_part(self.pieces[k]):
            above = self.pieces[k - 1].clauses
            if above.is_prose or above.loose or not (above.said or _is_heading(above)):
                break
            k -= 1
        return k

    def check_neighbours(self, statement: Statement, own: StatedObjective) -> None:
        """Sets the statement's doubt if something in or beside it cannot be read."""
        first, above = self.pieces[statement.first], self.pieces[max(statement.first - 1, 0)]
        for piece in statement.remarks:
            if odd := find_unread(piece.tokens):
                statement.doubt = explain_unread(odd)
        # Two problems share these lines if their columns could not be told apart.
        senses = [t for t in own.rest if first.vocabulary.is_word(t, "max", "min")]
        if senses and has_kind(own.rest[own.rest.index(senses[0]) :], *OPERATORS):
            statement.doubt = senses[0].error(*_SECOND_OBJECTIVE)
        is_digits = all(token.kind in ("number", *OPERATORS) for token in above.tokens)
        if is_digits and above.line.block == first.line.block and above.line.kind == "paragraph":
            cause = f"{quote(above.tokens)} may be the top of a fraction in the line below"
            statement.doubt = above.tokens[0].error(cause, "write each fraction as in `1/2 x`")
        if self.previous and own.sense and self.interrupts(self.previous, statement):
            statement.doubt = self.previous.doubt = first.tokens[0].error(*_SECOND_OBJECTIVE)

    def interrupts(self, before: Statement, statement: Statement) -> bool:
        """Whether a second objective follows the first too closely to tell whose rows are whose."""
        touches = before.last + 1 == statement.first and not before.is_closed
        shares_line = self.pieces[before.last].number == self.pieces[statement.first].number
        is_mixed = touches and (shares_line or not before.has_rows or not statement.has_rows)
        has_sense = bool(before.objective and before.objective.sense)
        return is_mixed and has_sense and spell(before.function) != spell(statement.function)


def _may_follow_signs(statement: Statement, piece: Piece, is_adjacent: bool) -> bool:
    """After the sign line, a repeated row or an equation in new variables starts the working."""
    clauses = piece.clauses
    if not clauses.has_rows:
        return not clauses.asides or not _changes_topic(piece.tokens, statement)
    is_equation = any(not has_kind(row.tokens, *INEQUALITIES) for row in clauses.rows)
    if is_equation and not statement.names.issuperset(_list_named(clauses)):
        return False
    is_repeated = not statement.formulas.isdisjoint(_list_formulas(clauses.said))
    return is_adjacent or not (is_repeated or any(len(aside) > 2 for aside in clauses.asides))
