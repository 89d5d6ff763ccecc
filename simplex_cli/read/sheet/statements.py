"""Finds each statement: an objective, and the unbroken run of relations beside it."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from simplex_cli.model.errors import InputError
from simplex_cli.read.sheet.clauses import Clauses, StatedRow, parse_clauses
from simplex_cli.read.sheet.coefficients import is_definition
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    OPERATORS,
    doubt_unread,
    find_unread,
    list_names,
    quote,
    spell,
)
from simplex_cli.read.sheet.headings import find_heading
from simplex_cli.read.sheet.objective import StatedObjective, find_objective
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sets import DOTS
from simplex_cli.read.sheet.variable_names import fold_name
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import find_meaning, means

# So many pieces of prose may stand between two parts of a statement.
_MOST_REMARKS = 5
_ONE_BY_ONE = "give each problem its own rows, one problem under the other"
ELSEWHERE = ("question", "what_if", "working", "derived", "solution")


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
    # Its signs have followed its rows.
    is_closed: bool = False
    has_rows: bool = False
    names: set[str] = field(default_factory=set)
    formulas: set[str] = field(default_factory=set)

    @property
    def rows(self) -> list[StatedRow]:
        return [row for _, clauses in self.parts for row in clauses.rows]

    @property
    def function(self) -> list[Token]:
        return self.objective.function if self.objective else []

    @property
    def tokens(self) -> list[Token]:
        """All its algebra."""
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
        self.formulas.update(_list_formulas(clauses))


def find_statements(pieces: Sequence[Piece]) -> list[Statement]:
    """Those with an objective, and then the systems among what is left."""
    objectives = [find_objective(pieces, k) for k in range(len(pieces))]
    found: list[Statement] = []
    k = 0
    while k < len(pieces):
        if objective := objectives[k]:
            statement = _StatementFinder(pieces, objectives, found).gather(objective, k)
            found += [statement] if statement else []
            k = max(statement.last if statement else objective.last, k)
        k += 1
    taken = {k for statement in found for k in range(statement.first, statement.last + 1)}
    k = 0
    while k < len(pieces):
        if k not in taken and _is_pure(pieces[k].clauses) and pieces[k].clauses.said:
            statement = Statement(None, k, k - 1)
            _StatementFinder(pieces, objectives, []).extend(statement, taken)
            found += [statement] if statement.rows and len(statement.formulas) > 1 else []
            k = max(statement.last, k)
        k += 1
    return sorted(found, key=lambda statement: statement.first)


def _is_pure(clauses: Clauses) -> bool:
    return not (clauses.is_prose or clauses.loose)


def _is_heading(clauses: Clauses) -> bool:
    """`subject to`, `Constraints:` or `(P)`, alone on its line."""
    labels = [word for words in clauses.labels for word in words]
    is_plain = len(labels) < 2 and all(len(word.text) < 3 for word in labels)
    is_plain = is_plain or all(
        means(word, "constraints", "subject_to", "filler") for word in labels
    )
    return is_plain and not clauses.asides


def _opens_part(piece: Piece) -> bool:
    heading = find_heading(piece)
    return heading is not None and heading.kind in ("exercise", "question", "solution", "code")


def _list_named(clauses: Clauses) -> Iterator[str]:
    for item in clauses.said:
        names = list_names(item.tokens if isinstance(item, StatedRow) else item.subjects)
        yield from map(fold_name, names)


def _list_tokens(clauses: Clauses) -> Iterator[Token]:
    yield from (token for item in clauses.said for token in item.tokens)
    yield from (token for loose in clauses.loose for token in loose)


def _list_formulas(clauses: Clauses) -> Iterator[str]:
    return ("".join(token.text for token in item.tokens) for item in clauses.said)


def is_dictionary(statement: Statement) -> bool:
    """Each row gives one variable of its own in terms of the others."""
    rows = statement.rows
    basic = [
        row.tokens[0].text
        for row in rows
        if row.tokens[1].kind == "=" and row.tokens[0].kind == "name"
    ]
    others = {name for row in rows for name in list_names(row.tokens[2:])}
    nonbasic = {*others, *list_names(statement.function)}
    is_apart = len(set(basic)) == len(rows) and nonbasic.isdisjoint(basic)
    limits = (c for _, clauses in statement.parts for c in clauses.conditions if not c.is_sign)
    return bool(others) and is_apart and not any(limits)


def is_assignment(row: StatedRow) -> bool:
    """x1 = 2"""
    return row.tokens[1].kind == "=" and list_names(row.tokens) == [row.tokens[0].text]


class _StatementFinder:
    def __init__(
        self,
        pieces: Sequence[Piece],
        objectives: Sequence[StatedObjective | None],
        earlier: list[Statement],
    ) -> None:
        self.pieces, self.objectives, self.earlier = pieces, objectives, earlier

    def gather(self, objective: StatedObjective, k: int) -> Statement | None:
        piece = self.pieces[objective.last]
        statement = Statement(objective, k, objective.last)
        statement.names.update(map(fold_name, list_names(objective.function)))
        for tokens in (objective.under, objective.rest):
            clauses = parse_clauses(tokens, piece.vocabulary)
            if clauses.is_prose:
                clauses = Clauses(asides=[tokens])
            elif tokens is objective.under and not has_relation(
                t for x in clauses.loose for t in x
            ):
                clauses.loose.clear()
            statement.add(piece, clauses)
        self.extend(statement, ())
        self.extend_back(statement)
        self.doubt_neighbours(statement)
        # Words such as `minimise cost + waste` have no variable in common with what follows.
        own = set(map(fold_name, list_names(objective.function)))
        rest = statement.tokens[len(objective.function) :]
        is_keyed = any(piece.find_word("subject_to") for piece, _ in statement.parts)
        if (
            own
            and objective.words
            and own.isdisjoint(map(fold_name, list_names(rest)))
            and not is_keyed
        ):
            return None
        has_limits = has_kind(rest, *INEQUALITIES) and statement.has_rows
        return statement if objective.sense or has_limits or is_dictionary(statement) else None

    def extend(self, statement: Statement, taken: Container[int]) -> None:
        # Words belong to the run only if the run goes on after them.
        passed: list[Piece] = []
        remarks: list[Piece] = []
        for k in range(statement.last + 1, len(self.pieces)):
            piece = self.pieces[k]
            verdict = "end" if k in taken else self.judge(statement, k, bool(remarks))
            if verdict == "end" or len(remarks) > (_MOST_REMARKS if statement.objective else 0):
                break
            if verdict in ("remark", "heading"):
                (remarks if verdict == "remark" else passed).append(piece)
                continue
            if remarks and not self.resumes(statement, remarks, passed, k):
                break
            for part in (*passed, piece):
                statement.add(part, part.clauses)
            statement.remarks += remarks
            statement.last, passed, remarks = k, [], []

    def judge(
        self, statement: Statement, k: int, is_parted: bool
    ) -> Literal["part", "heading", "remark", "end"]:
        piece = self.pieces[k]
        clauses, heading = piece.clauses, find_heading(piece)
        objective = self.objectives[k]
        if _opens_part(piece):
            return "end"
        # `z = 3 x + y` is a row only among the rows of another objective.
        is_among = statement.objective and not (statement.is_closed or is_parted)
        if objective and (objective.sense or not is_among):
            return "end"
        if is_definition(spell(piece.tokens)):
            return "end" if statement.is_closed else "remark"
        labels = [word for words in clauses.labels for word in words]
        is_worded = any(len(words) > 1 for words in clauses.labels) or statement.is_closed
        if piece.find_word("continued") and not has_relation(piece.tokens):
            return "remark"
        # `Solution A: x + y <= 4` or `Phase 1: x <= 2` is a row, if the signs are still to come.
        is_row = has_kind(piece.tokens, *INEQUALITIES) and not statement.is_closed
        is_tagged = labels and len(labels[-1].text) < 3
        if is_worded and is_row and (is_tagged or not piece.find_word("derived", "what_if")):
            is_worded = not self.reaches_signs(k)
        if clauses.is_prose or (is_worded and self.is_elsewhere(labels, statement)):
            is_item = heading and heading.kind in ("number", "part") and statement.has_rows
            # `2. Wood` heads some more rows, if the signs are still to come.
            is_item = is_item and (statement.is_closed or not self.reaches_signs(k))
            return "end" if is_item or self.is_elsewhere(piece.tokens, statement) else "remark"
        if not (clauses.said or clauses.loose or clauses.indices):
            is_item = heading and heading.kind in ("number", "part") and statement.is_closed
            return "end" if is_item else "heading" if _is_heading(clauses) else "remark"
        return "part" if self.belongs(statement, k) else "end"

    def is_elsewhere(self, tokens: Sequence[Token], statement: Statement) -> bool:
        """Before the rows, a word such as `feasible` or `consider` may still lead up to them."""
        words = [token for token in tokens if len(token.text) > 1]
        if not statement.has_rows:
            return find_meaning(words, "derived", "solution") is not None
        return find_meaning(words, *ELSEWHERE) is not None or any(t.text == "?" for t in tokens)

    def belongs(self, statement: Statement, k: int) -> bool:
        """Whether this algebra goes on with the statement, or is the start of its working."""
        piece, above = self.pieces[k], self.pieces[statement.last]
        clauses = piece.clauses
        is_adjacent = piece.line.block == above.line.block
        names = set(_list_named(clauses))
        assignments = [row for row in clauses.rows if is_assignment(row)]
        if assignments and statement.has_rows:
            ahead = self.pieces[k + 1].clauses.rows if k + 1 < len(self.pieces) else []
            is_point = len(assignments) > 1 or any(map(is_assignment, ahead))
            if not names <= statement.names:
                return False
            if statement.is_closed or (is_point and not self.reaches_signs(k)):
                return is_adjacent and not is_point and not piece.numbering
        if not clauses.said:
            tokens = [token for loose in clauses.loose for token in loose]
            is_bare = (
                not list_names(tokens) and not has_relation(tokens) and DOTS not in spell(tokens)
            )
            if statement.is_closed:
                return bool(clauses.indices) or (
                    is_adjacent and not is_bare and piece.line.kind != "table"
                )
            is_algebra = has_kind(tokens, *RELATIONS, *OPERATORS, "stray") and not is_bare
            is_named = not statement.names.isdisjoint(map(fold_name, list_names(tokens)))
            return (
                is_adjacent
                or is_algebra
                or is_named
                or not statement.has_rows
                or self.reaches_signs(k)
            )
        if not statement.is_closed:
            return not piece.numbering or not statement.has_rows or self.is_numbered(statement, k)
        if piece.numbering and not self.is_numbered(statement, k):
            return False
        if not clauses.has_rows:
            return len(clauses.asides) == 0 or not self.is_elsewhere(piece.tokens, statement)
        is_repeated = not statement.formulas.isdisjoint(_list_formulas(clauses))
        is_equation = any(not has_kind(row.tokens, *INEQUALITIES) for row in clauses.rows)
        is_remark = any(len(aside) > 2 for aside in clauses.asides) and not is_adjacent
        is_new = not names <= statement.names
        return not (is_remark or (is_equation and is_new) or (is_repeated and not is_adjacent))

    def is_numbered(self, statement: Statement, k: int) -> bool:
        """A number before a row is its label if other rows have one, and else a question's."""
        # The name of a primal or a dual is set beside its middle row.
        if self.pieces[k].numbering in ("P", "D") and not statement.is_closed:
            return True
        # The last few, but not the objective's own two.
        parts = statement.parts[max(2 * bool(statement.objective), len(statement.parts) - 12) :]
        # `a. x + y = 1, x - y = 0` is a whole system, and `b.` is the next.
        if any(part.numbering.isalpha() and clauses.rows[1:] for part, clauses in parts):
            return False
        forms = {part.numbering[0].isdigit() for part, _ in parts if part.numbering}
        is_alike = self.pieces[k].numbering[0].isdigit() in forms
        return is_alike or (not statement.is_closed and self.reaches_signs(k))

    def reaches_signs(self, k: int) -> bool:
        for piece, objective in zip(
            self.pieces[k : k + 40], self.objectives[k : k + 40], strict=True
        ):
            if objective or _opens_part(piece):
                return False
            if piece.clauses.is_prose:
                if piece.find_word(*ELSEWHERE):
                    return False
            elif any(condition.is_sign for condition in piece.clauses.conditions):
                return True
        return False

    def resumes(
        self, statement: Statement, remarks: Sequence[Piece], passed: Sequence[Piece], k: int
    ) -> bool:
        """Whether the run goes on after these words."""
        clauses = self.pieces[k].clauses
        is_keyed = any(
            piece.find_word("subject_to", "constraints") for piece in (*passed, self.pieces[k])
        )
        if statement.names.isdisjoint(_list_named(clauses)) and not (
            is_keyed and not statement.has_rows
        ):
            return not clauses.rows and not clauses.loose and not statement.is_closed
        is_headed = all(remark.find_word("constraints") for remark in remarks[-1:])
        is_repeated = not statement.formulas.isdisjoint(_list_formulas(clauses))
        if statement.is_closed:
            return (
                is_headed and len(remarks) == 1 and len(remarks[0].tokens) < 8 and not is_repeated
            )
        if not statement.has_rows:
            return True
        is_label = len(remarks) == 1 and len(remarks[0].tokens) < 5 and bool(statement.remarks)
        return not is_repeated and (is_headed or is_label or self.reaches_signs(k))

    def extend_back(self, statement: Statement) -> None:
        """Rows may come before their objective, as a dictionary's do."""
        pieces, first = self.pieces, statement.first
        floor = self.earlier[-1].last + 1 if self.earlier else 0
        # Where no rows follow, a sentence may stand between those before and the objective.
        reach = 1 if statement.has_rows else 3
        near = range(first - 1, max(first - 1 - reach, floor - 1), -1)
        last = next(
            (k for k in near if pieces[k].clauses.said and _is_pure(pieces[k].clauses)), None
        )
        if last is None:
            return
        top = last
        while top > floor and _is_pure(pieces[top - 1].clauses) and not self.objectives[top - 1]:
            if _opens_part(pieces[top]) or not (
                pieces[top - 1].clauses.said or _is_heading(pieces[top - 1].clauses)
            ):
                break
            top -= 1
        run = pieces[top : last + 1]
        if any(map(_opens_part, pieces[last + 1 : first + 1])) or not any(
            has_relation(p.tokens) for p in run
        ):
            return
        is_one_block = len({piece.line.block for piece in pieces[top : first + 1]}) == 1
        if statement.has_rows and (
            find_heading(pieces[first]) or not is_one_block or (floor and top == floor)
        ):
            return
        after, statement.parts = statement.parts, []
        for piece in run:
            statement.add(piece, piece.clauses)
        statement.parts += after
        statement.remarks += pieces[last + 1 : first]
        statement.first = top

    def doubt_neighbours(self, statement: Statement) -> None:
        pieces, before = self.pieces, self.earlier[-1] if self.earlier else None
        own, first = statement.objective, pieces[statement.first]
        assert own
        for piece in statement.remarks:
            if odd := find_unread(piece.tokens):
                statement.doubt = doubt_unread(odd)
        # Two problems on the same lines, whose columns could not be told apart.
        senses = [t for t in own.rest if first.vocabulary.is_word(t, "max", "min")]
        if senses and has_kind(own.rest[own.rest.index(senses[0]) :], *OPERATORS):
            statement.doubt = senses[0].error("this is a second objective", _ONE_BY_ONE)
        above = pieces[max(statement.first - 1, 0)]
        is_digits = all(token.kind in ("number", *OPERATORS) for token in above.tokens)
        if is_digits and above.line.block == first.line.block and above.line.kind == "paragraph":
            cause = f"{quote(above.tokens)} may be the top of a fraction in the line below"
            statement.doubt = above.tokens[0].error(cause, "write each fraction as in `1/2 x`")
        if not (before and before.objective and before.objective.sense and own.sense):
            return
        touches = before.last + 1 == statement.first and not before.is_closed
        shares_line = pieces[before.last].number == first.number
        is_same = spell(before.objective.function) == spell(own.function)
        if (
            touches
            and not is_same
            and (shares_line or not before.has_rows or not statement.has_rows)
        ):
            statement.doubt = before.doubt = first.tokens[0].error(
                "this is a second objective", _ONE_BY_ONE
            )
