"""Settles whether to maximise or minimise: by the objective, --goal, or the words round it."""

from collections.abc import Sequence
from itertools import takewhile

from simplex_cli.model.errors import InputError, Place
from simplex_cli.model.problem import Sense
from simplex_cli.read.draft import Draft
from simplex_cli.read.sheet.formulas import OPERATORS, WORDS
from simplex_cli.read.sheet.headings import find_heading
from simplex_cli.read.sheet.items import SheetItem
from simplex_cli.read.sheet.number_grids import NumberGrid
from simplex_cli.read.sheet.objective import AIMS, StatedObjective, is_verb, tell_sense
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.statements import Statement, is_dictionary
from simplex_cli.text.tokens import Token, has_kind
from simplex_cli.text.words import find_meaning, means

_CHOOSE = "choose with --goal max or --goal min"


def settle_sense(
    item: SheetItem, found: list[SheetItem], pieces: list[Piece], goal: Sense | None, draft: Draft
) -> Sense:
    if isinstance(item.body, Statement):
        objective = item.body.objective
        if objective is None:
            return goal or "min"
        if objective.sense:
            return _check_stated(objective, objective.sense, goal)
    return goal or _infer(item, found, pieces, draft)


def _infer(item: SheetItem, found: list[SheetItem], pieces: list[Piece], draft: Draft) -> Sense:
    body, place = item.body, pieces[item.first].tokens[0].place
    lead = [token for sentence in item.lead for token in sentence.tokens]
    lead += [token for piece in pieces[item.span] for token in piece.tokens]
    tail = [token for sentence in item.tail for token in sentence.tokens]
    if isinstance(body, NumberGrid) and body.kind != "tableau":
        return _settle_table([*lead, *tail], place)
    if sense := _find_worded(lead, place) or _find_worded(tail, place):
        return sense
    if isinstance(body, Statement) and is_dictionary(body):
        draft.note("assumed-maximise", "no sense is stated, so the dictionary is maximised")
        return "max"
    # What opens the sheet is said of all its problems.
    start = next(other.first for other in found if other is item or other.id)
    opening = [t for piece in takewhile(_is_unnumbered, pieces[:start]) for t in piece.tokens]
    if sense := _find_worded(opening, place):
        return sense
    raise InputError("nothing says whether to maximise or minimise this", _CHOOSE, place)


def _is_unnumbered(piece: Piece) -> bool:
    heading = find_heading(piece)
    return not (heading and heading.number)


def _list_senses(tokens: Sequence[Token]) -> set[Sense]:
    """A verb always counts. A word such as `least` counts only beside one such as `cost`."""
    senses: set[Sense] = set()
    for k, token in enumerate(tokens):
        if not means(token, "max", "min", "most", "least"):
            continue
        near = tokens[max(k - 2, 0) : k + 4]
        ahead = (t for t in tokens[k + 1 : k + 3] if t.passage is token.passage and t.text[1:])
        is_bare = means(token, "max", "min") and not has_kind(ahead, *WORDS)
        beside = (t for t in tokens[max(k - 1, 0) : k + 3] if t.passage is token.passage)
        is_amount = has_kind(beside, "number")
        is_said = is_bare or find_meaning(near, *AIMS)
        if is_verb(token) or (is_said and not is_amount):
            senses.add("max" if means(token, "max", "most") else "min")
    return senses


def _find_worded(tokens: Sequence[Token], place: Place) -> Sense | None:
    senses = _list_senses(tokens)
    if len(senses) > 1:
        cause = "the words round this speak of both a maximum and a minimum"
        raise InputError(cause, _CHOOSE, place)
    return senses.pop() if senses else None


def _settle_table(tokens: Sequence[Token], place: Place) -> Sense:
    """Costs are minimised and gains maximised. A `maximum capacity` says nothing of either."""
    senses, has_gains = _list_senses(tokens), find_meaning(tokens, "profit")
    if has_gains and senses == {"max"}:
        return "max"
    if has_gains or senses == {"max"}:
        cause = "this table may hold costs to minimise, or gains to maximise"
        raise InputError(cause, _CHOOSE, place)
    return "min"


def _check_stated(objective: StatedObjective, sense: Sense, goal: Sense | None) -> Sense:
    lead, words = objective.lead, objective.words
    others = [t for t in (*lead[-3:], *words) if means(t, "max", "min") and tell_sense(t) != sense]
    if others and not goal:
        raise others[0].error("this asks both to maximise and to minimise", _CHOOSE)
    if goal and goal != sense and not others:
        cause = f"this problem states its own sense, which is not {goal}"
        raise objective.function[0].error(cause, "leave --goal out")
    if lead and lead[-1].kind in OPERATORS and all(t.kind in "+-=:()" for t in lead[-2:]):
        raise lead[-1].error("a sign stands before the sense", "remove it, and negate the optimum")
    if word := find_meaning(words, "scale", "nonpositive"):
        raise word.error(f"`{word.text}` may change the objective", "write it all in algebra")
    return goal or sense
