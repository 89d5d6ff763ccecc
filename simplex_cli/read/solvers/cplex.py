"""Reads the CPLEX LP format, in which a row is always a row and the last bound wins."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO, Problem
from simplex_cli.read.draft import FREE, Draft, format_bound
from simplex_cli.read.relation import convert_to_bound
from simplex_cli.read.solvers.conventions import (
    check_names,
    declare_variable,
    note_kept_lower_bounds,
    parse_finite,
    replace_bounds,
    split_row_name,
)
from simplex_cli.text.expression import explain_stray, parse_expression
from simplex_cli.text.source import Passage, Source
from simplex_cli.text.tokens import (
    CPLEX,
    RELATIONS,
    Token,
    build_terms_pattern,
    group_lines,
    has_kind,
    has_relation,
    split_terms,
    tokenize,
)

_SPELLINGS = {
    "max": "max, maximize, maximise, maximum",
    "min": "min, minimize, minimise, minimum",
    "rows": "subject to, such that, st, s.t., st., s.t",
    "bounds": "bounds, bound",
    "general": "general, generals, gen, integer, integers, int",
    "binary": "binary, binaries, bin",
    "semi-continuous": "semi - continuous, semi, semis",
    "SOS": "sos",
    "lazy constraints": "lazy constraints, user cuts",
    "general constraints": "general constraints, gencons",
    "piecewise-linear": "pwlobj, pwl",
    "end": "end",
}
_KEYWORDS = {
    tuple(spelling.split()): section
    for section, spellings in _SPELLINGS.items()
    for spelling in spellings.split(", ")
}
_FIRST_WORDS = {words[0] for words in _KEYWORDS}
_DIALECT = CPLEX._replace(
    # x_1,2 is one name. A comma before a letter stays a comma, so that `x,y >= 0` has two.
    name=CPLEX.name.removesuffix(")*") + r"|,(?=[0-9_]))*",
    # A word that this reader looks for must stay a token of its own.
    terms=build_terms_pattern([*_FIRST_WORDS, "continuous", "objectives"]),
)
_OPERATORS = ("+", "-", "*", "/", ":", *RELATIONS)


class _LpSection(NamedTuple):
    kind: str
    keyword: Token
    tokens: list[Token]


def read_cplex(source: Source) -> Problem:
    tokens = tokenize(Passage(source.text, source, 0), _DIALECT)
    if not tokens:
        raise source.error(0, "the file is empty but for comments", "start with `Maximize`")
    _refuse_nonlinear(tokens)
    objective, *rest = _split_sections(tokens)
    draft = Draft(source)
    _read_objective(objective, draft)
    # Binaries come last, as they limit the stated bounds wherever those stand.
    for section in sorted(rest, key=lambda section: section.kind == "binary"):
        _read_section(section, draft)
    for previous, section in pairwise(rest):
        if previous.kind == "end":
            raise section.keyword.error("this stands after `End`", "move `End` to the last line")
    if not rest or rest[-1].kind != "end":
        draft.note("no-end", "the file has no `End` line; check that it is complete")
    check_names(tokens, draft)
    note_kept_lower_bounds(draft, "CPLEX", "{} >= -inf")
    if lost := re.search(r"\\\* constant term = (\S+) \*\\", source.text):
        message = f"the objective's constant {lost[1]} stands only in a comment, and is not counted"
        draft.note("constant-in-comment", message)
    return draft.build_problem("max" if objective.kind == "max" else "min")


def _refuse_nonlinear(tokens: list[Token]) -> None:
    for token, following in pairwise(tokens):
        if token.text == "[":
            raise token.error("quadratic terms are not linear", "remove the part in [ ]")
        if token.text == "-" and following.text == ">" and token.end == following.start:
            raise token.error("indicator constraints are not linear", "remove this row")


def _read_objective(section: _LpSection, draft: Draft) -> None:
    _, tokens = split_row_name(section.tokens, "number")
    if [token.text.lower() for token in tokens[:3]] == ["multi", "-", "objectives"]:
        raise tokens[0].error("this file has several objectives", "keep one of them")
    if [token.kind for token in tokens[:2]] == ["name", "="]:
        fix = f"write `{tokens[0].text}:`"
        raise tokens[1].error("in an LP file a colon follows the objective's name", fix)
    if has_relation(tokens):
        line = next((line for line in group_lines(tokens)[1:] if has_relation(line)), tokens)
        fix = "put a line `Subject To` between the objective and the constraints"
        raise line[0].error("this constraint stands in the objective", fix)
    if tokens:
        draft.set_objective(parse_expression(tokens))


def _read_section(section: _LpSection, draft: Draft) -> None:
    kind, keyword, tokens = section
    if kind in ("rows", "lazy constraints"):
        for row in _split_rows(tokens):
            _read_row(row, draft)
    elif kind == "bounds":
        for line in _split_bounds(tokens):
            _read_bound(line, draft)
    elif kind in ("general", "binary"):
        for token in tokens:
            _read_integer(token, kind, draft)
    elif kind in ("max", "min"):
        raise keyword.error("this is a second objective", "keep one problem in each file")
    elif kind == "end" and tokens:
        raise tokens[0].error("this stands after `End`", "move it into its section, or remove it")
    elif tokens:
        raise keyword.error(f"a {kind} section is not part of a linear program", "remove it")


def _split_rows(tokens: list[Token]) -> Iterator[list[Token]]:
    """A row may wrap anywhere. It ends at the next label, or with its right-hand side's line."""
    row: list[Token] = []
    related = open_ended = False
    for token, following in zip(tokens, [*tokens[1:], None], strict=False):
        label = following is not None and following.kind == ":"
        complete = related and row[-1].kind not in ("+", "-", *RELATIONS)
        if row and (label or (complete and token.opens_line and token.kind not in RELATIONS)):
            if open_ended and not label and token.kind in ("+", "-", "terms"):
                cause = "this line has two readings: the rest of the row above, or a new row"
                fix = "join it to the line above, or give it a name such as `c2:`"
                raise token.error(cause, fix)
            yield row
            row, related, open_ended = [], False, False
        row.append(token)
        if token.kind in RELATIONS:
            related, open_ended = True, False
        elif related and token.kind in ("name", "terms"):
            open_ended = True
    if row:
        yield row


def _read_row(row: list[Token], draft: Draft) -> None:
    label, tokens = split_row_name(row, "number")
    if not tokens:
        raise row[-1].error_after("this name has no row", "add the row, or remove the name")
    if tokens[0].kind in RELATIONS:  # how writers put a row with no terms
        tokens = [tokens[0]._replace(kind="number", text="0"), *tokens]
    _refuse_list(tokens)
    draft.add_row(parse_finite(tokens, draft), label)


def _split_bounds(tokens: list[Token]) -> list[list[Token]]:
    """Each line is one bound, but a bound may wrap next to its relation."""
    bounds: list[list[Token]] = []
    for line in group_lines(tokens):
        if bounds and (line[0].kind in RELATIONS or bounds[-1][-1].kind in RELATIONS):
            bounds[-1] += line
        else:
            bounds.append(line)
    return bounds


def _read_bound(line: list[Token], draft: Draft) -> None:
    if len(line) == 2 and line[0].kind == "name" and line[1].text.lower() == "free":
        name, limits = line[0].name, FREE
    else:
        _refuse_list(line)
        name, limits = convert_to_bound(parse_finite(line, draft))
    declare_variable(name, draft)
    replace_bounds(name, limits, draft)


def _refuse_list(tokens: list[Token]) -> None:
    for before, token in pairwise(tokens):
        if (before.kind, token.kind) == ("name", ","):
            fix = "give each bound its own line under `Bounds`; variables are >= 0 by default"
            raise token.error("an LP file cannot list several variables in one row", fix)


def _read_integer(token: Token, kind: str, draft: Draft) -> None:
    token = split_terms(token)[0]
    if token.kind == "stray":
        raise explain_stray(token)
    if token.kind != "name":
        raise token.error(f"`{token.text}` is not a variable", "list names, with spaces between")
    declare_variable(token.name, draft)
    draft.make_integer(token)
    if kind == "binary":
        stated = draft.bounds.setdefault(token.name, {})
        for side, tighter, own in (("lower", max, ZERO), ("upper", min, ONE)):
            limit = stated.get(side, own)
            stated[side] = own if limit is None else tighter(limit, own)
            if stated[side] != limit:
                text = format_bound(token.name, side, limit)
                draft.note("bound-replaced", f"{token.name} is binary, which overrides `{text}`")


def _split_sections(tokens: list[Token]) -> list[_LpSection]:
    """Cuts the file at its keywords. The first section is the objective, "max" or "min"."""
    kind, position = _find_keyword(tokens, 0)
    if kind not in ("max", "min"):
        fix = "start with `Maximize` or `Minimize`; a comment starts with a backslash"
        raise tokens[0].error("an LP file opens with the sense of its objective", fix)
    found = [_LpSection(kind, tokens[0], [])]
    position = _skip_colon(tokens, position)
    names: set[str] = set()
    while position < len(tokens):
        token = tokens[position]
        kind, after = _find_keyword(tokens, position)
        # A keyword of several words cannot be a name.
        is_phrase = after - position > 1 and (token.opens_line or kind == "rows")
        is_word = after - position == 1 and token.opens_line
        ahead = tokens[after : after + 2]
        if is_phrase or (is_word and _opens_section(kind, token, ahead, found[-1], names)):
            found.append(_LpSection(kind, token, []))
            position = _skip_colon(tokens, after)
        else:
            found[-1].tokens.append(token)
            position += 1
            if _skip_colon(tokens, position) == position:
                names.add(token.text)
    return found


def _find_keyword(tokens: list[Token], position: int) -> tuple[str, int]:
    if tokens[position].text.lower() in _FIRST_WORDS:
        for length in (3, 2, 1):
            run = tokens[position : position + length]
            words = tuple(token.text.lower() for token in run)
            if words in _KEYWORDS and not any(token.opens_line for token in run[1:]):
                return _KEYWORDS[words], position + len(run)
    return "", position


def _skip_colon(tokens: list[Token], position: int) -> int:
    return position + (position < len(tokens) and tokens[position].kind == ":")


def _opens_section(
    kind: str, token: Token, ahead: list[Token], current: _LpSection, names: set[str]
) -> bool:
    """A keyword that opens a line may also be the name of a row or a variable."""
    if token.text in names:
        if token.indent > 0:
            return False
        # PuLP lists its integer variables without indenting them.
        if current.keyword.text in ("Generals", "Binaries") and ahead:
            cause = f"`{token.text}` has two readings: a section, or the variable of that name"
            raise token.error(cause, "indent it for the variable, or rename the variable")
    following = split_terms(ahead[0])[0] if ahead and not ahead[0].opens_line else None
    if following and following.kind == ":":
        return _opens_with_colon(kind, token, ahead, current)
    if kind == "rows":
        return current.kind in ("max", "min")
    if has_kind(current.tokens[-1:], *_OPERATORS) and token.indent > 0:
        return False
    if following is None or (kind == "bounds" and following.kind == "-" and token.indent == 0):
        return True
    return following.kind not in _OPERATORS and following.text.lower() != "free"


def _opens_with_colon(kind: str, word: Token, ahead: list[Token], current: _LpSection) -> bool:
    is_alone = word.indent == 0 and (len(ahead) == 1 or ahead[1].opens_line)
    if is_alone and kind in ("bounds", "general", "binary"):
        cause = f"`{word.text}:` has two readings: a section, or the name of the next row"
        raise ahead[0].error(cause, "remove the colon for a section, or indent it for a name")
    return kind == "rows" and current.kind in ("max", "min") and bool(current.tokens)
