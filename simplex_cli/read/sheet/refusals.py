"""Refuses a statement of which a part is missing, or may lie in what was not read."""

import re
from collections.abc import Sequence

from simplex_cli.read.sheet.formulas import find_unread, list_names, quote, spell
from simplex_cli.read.sheet.items import Rank, SheetItem, is_general
from simplex_cli.read.sheet.objective import NAMES
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.statements import Statement
from simplex_cli.read.solvers.dialects import explain_mathprog
from simplex_cli.text.tokens import RELATIONS, has_kind, has_relation

EXAMPLE = "state it as in `max 3 x + 2 y`, and then each constraint as in `x + y <= 4`"
# A model's declarations may stand so many lines before its objective.
_DECLARATIONS = 30


def refuse_incomplete(item: SheetItem, found: Sequence[SheetItem], pieces: Sequence[Piece]) -> None:
    statement = item.body
    if not isinstance(statement, Statement):
        return
    for piece in pieces[max(item.first - _DECLARATIONS, 0) : item.last + 1]:
        if re.fullmatch(r"(var|param) \w.*;", spell(piece.tokens)):
            raise explain_mathprog(piece.tokens[0].place)
    if statement.doubt:
        raise statement.doubt
    if statement.objective is None:
        _refuse_lost_objective(item, statement, found, pieces)
    elif is_general(statement):
        cause = "this is a general form, with a sum sign or letters in place of its numbers"
        fix = "give them, as in `where A = ...`, or write the rows out"
        raise statement.objective.function[0].error(cause, fix)
    elif not statement.has_rows:
        _refuse_lost_rows(item)


def _refuse_lost_rows(item: SheetItem) -> None:
    """A problem may have no rows, but not beside anything that could be one."""
    for sentence in (*item.lead, *item.tail):
        tokens = sentence.tokens
        is_table = sentence.pieces[0].line.kind == "table"
        if (
            is_table
            or find_unread(tokens)
            or has_kind(tokens, *RELATIONS, "+")
            or sentence.find("subject_to", "constraints")
        ):
            cause = f"the objective has no rows, and {quote(tokens)} is not read as one"
            raise sentence.doubt(tokens[0], cause, EXAMPLE)


def _refuse_lost_objective(
    item: SheetItem, system: Statement, found: Sequence[SheetItem], pieces: Sequence[Piece]
) -> None:
    """A system is a question of feasibility only if nothing unread could be its objective."""
    near = [piece for sentence in (*item.lead, *item.tail) for piece in sentence.pieces]
    lone = [
        pieces[other.first]
        for other in found
        if other.rank == Rank.LONE_OBJECTIVE
        and isinstance(other.body, Statement)
        and not other.body.names.isdisjoint(system.names)
    ]
    beside = pieces[max(item.first - 1, 0) : item.last + 2]
    for piece in (*lone, *near, *pieces[item.first : item.last + 1]):
        tokens = piece.tokens
        name = tokens[tokens[0].kind == "-" :][:2]
        is_named = len(name) > 1 and NAMES.fullmatch(name[0].text) and name[1].kind == "="
        is_sum = not has_relation(tokens) and has_kind(tokens, "+") and list_names(tokens)
        word = piece.find_word("max", "min", "objective", "optimise", "profit")
        word = word or (find_unread(tokens) if piece in beside else None)
        if word or is_named or is_sum:
            piece.role = "doubt"
            cause = f"{quote(tokens)} may be the objective, but it is not read as one"
            raise (word or tokens[0]).error(cause, EXAMPLE)
