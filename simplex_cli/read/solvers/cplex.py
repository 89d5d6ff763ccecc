"""The CPLEX LP format, with CPLEX's meaning: a row is always a row, and the last bound wins."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO, Limit, Problem
from simplex_cli.read.draft import FREE, Draft, format_bound
from simplex_cli.read.relation import convert_to_bound, parse_comparison
from simplex_cli.text.expression import explain_stray, parse_expression
from simplex_cli.text.source import Passage, Source
from simplex_cli.text.tokens import CPLEX, RELATIONS, Token, group_lines, has_relation, tokenize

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
_OPERATORS = ("+", "-", "*", "/", ":", *RELATIONS)


class _Section(NamedTuple):
    kind: str
    keyword: Token
    tokens: list[Token]


def _split_sections(tokens: list[Token]) -> list[_Section]:
    """The first section is the objective's, of kind "max" or "min"."""
    kind, position = _find_keyword(tokens, 0)
    if kind not in ("max", "min"):
        fix = "start with `Maximize` or `Minimize`; a comment starts with a backslash"
        raise tokens[0].error("an LP file opens with the sense of its objective", fix)
    found = [_Section(kind, tokens[0], [])]
    position = _skip_colon(tokens, position)
    names: set[str] = set()
    while position < len(tokens):
        token = tokens[position]
        kind, after = _find_keyword(tokens, position)
        if kind and _opens_section(kind, tokens, position, after, found[-1], names):
            found.append(_Section(kind, token, []))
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
    kind: str, tokens: list[Token], position: int, after: int, current: _Section, names: set[str]
) -> bool:
    token = tokens[position]
    following = tokens[after] if after < len(tokens) and not tokens[after].opens_line else None
    in_objective = current.kind in ("max", "min")
    if after - position > 1:
        return token.opens_line or kind == "rows"
    if not token.opens_line or (token.indent > 0 and token.text in names):
        return False
    # PuLP lists its integer variables without indenting them.
    listing = current.keyword.text in ("Generals", "Binaries") and after < len(tokens)
    if listing and token.text in names:
        raise token.error(
            f"`{token.text}` has two readings: a section, or the variable of that name",
            "indent it for the variable, or rename the variable",
        )
    if following and following.kind == ":":
        alone = after + 1 == len(tokens) or tokens[after + 1].opens_line
        if kind == "rows" and in_objective and current.tokens:
            return True
        if alone and token.indent == 0 and kind in ("bounds", "general", "binary"):
            raise following.error(
                f"`{token.text}:` has two readings: a section, or the name of the next row",
                "remove the colon for a section, or indent it for a name",
            )
        return False
    if kind == "rows":
        return in_objective
    if current.tokens and current.tokens[-1].kind in _OPERATORS and token.indent > 0:
        return False
    if following is None or (kind == "bounds" and following.kind == "-" and token.indent == 0):
        return True
    return following.kind not in _OPERATORS and following.text.lower() != "free"


# Solvers write a limit of this size to mean none.
INFINITE = 10**30
# HiGHS and CPLEX already take this size for none, and GLPK and lp_solve do not.
DOUBTFUL = 10**20

# Also x_1,2. A comma before a letter stays a comma, so that `x,y >= 0` is not one variable.
_DIALECT = CPLEX._replace(name=CPLEX.name.removesuffix(")*") + r"|,(?=[0-9_]))*")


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
    return draft.problem("max" if objective.kind == "max" else "min")


def _refuse_nonlinear(tokens: list[Token]) -> None:
    for token, following in pairwise(tokens):
        if token.text == "[":
            raise token.error("quadratic terms are not linear", "remove the part in [ ]")
        if (token.text, following.text) == ("-", ">") and token.end == following.start:
            raise token.error("indicator constraints are not linear", "remove this row")


def _read_objective(section: _Section, draft: Draft) -> None:
    _, tokens = _split_label(section.tokens)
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


def _read_section(section: _Section, draft: Draft) -> None:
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


def _split_label(tokens: list[Token]) -> tuple[Token | None, list[Token]]:
    if (
        len(tokens) > 1
        and tokens[1].kind == ":"
        and tokens[0].kind in ("name", "number", "infinity")
    ):
        return tokens[0], tokens[2:]
    return None, tokens


def _split_rows(tokens: list[Token]) -> Iterator[list[Token]]:
    """A row may wrap anywhere. It ends at the next label, or with its right-hand side's line."""
    row: list[Token] = []
    related = open_ended = False
    for token, following in zip(tokens, [*tokens[1:], None], strict=False):
        label = following is not None and following.kind == ":"
        complete = related and row[-1].kind not in ("+", "-", *RELATIONS)
        if row and (label or (complete and token.opens_line and token.kind not in RELATIONS)):
            if open_ended and not label and token.kind in ("+", "-"):
                raise token.error(
                    "this line has two readings: the rest of the row above, or a new row",
                    "join it to the line above, or give it a name such as `c2:`",
                )
            yield row
            row, related, open_ended = [], False, False
        row.append(token)
        if token.kind in RELATIONS:
            related, open_ended = True, False
        elif related and token.kind == "name":
            open_ended = True
    if row:
        yield row


def _read_row(row: list[Token], draft: Draft) -> None:
    label, tokens = _split_label(row)
    if not tokens:
        raise row[-1].error_after("this name has no row", "add the row, or remove the name")
    if tokens[0].kind in RELATIONS:  # how writers put a row with no terms
        tokens = [tokens[0]._replace(kind="number", text="0"), *tokens]
    _refuse_list(tokens)
    compared = parse_comparison(tokens)
    draft.add_row(compared._replace(limits=drop_infinite(compared.limits, draft)), label)


def _split_bounds(tokens: list[Token]) -> list[list[Token]]:
    """One to a line, but a bound may wrap next to its relation."""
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
        compared = parse_comparison(line)
        name, limits = convert_to_bound(
            compared._replace(limits=drop_infinite(compared.limits, draft))
        )
    declare_variable(name, draft)
    replace_bounds(name, limits, draft)


def _refuse_list(tokens: list[Token]) -> None:
    for before, token in pairwise(tokens):
        if (before.kind, token.kind) == ("name", ","):
            fix = "give each bound its own line under `Bounds`; variables are >= 0 by default"
            raise token.error("an LP file cannot list several variables in one row", fix)


def _read_integer(token: Token, kind: str, draft: Draft) -> None:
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


def declare_variable(name: str, draft: Draft) -> None:
    if name not in draft.names:
        draft.note("unused-variable", f"{name} is in neither the objective nor any constraint")
        draft.mention([name])


def replace_bounds(name: str, limits: dict[str, Limit], draft: Draft) -> None:
    stated = draft.bounds.setdefault(name, {})
    for side, limit in limits.items():
        if stated.get(side) not in (None, limit):
            earlier = format_bound(name, side, stated[side])
            draft.note("bound-replaced", f"`{earlier}` is replaced by a later statement")
        stated[side] = limit


def drop_infinite(
    limits: dict[str, Limit], draft: Draft, infinite: int = INFINITE
) -> dict[str, Limit]:
    """The limits, with None for each that is large enough to stand for none."""
    limits = dict(limits)
    if len(set(limits.values())) < len(limits):
        return limits
    for side, sign in (("lower", -1), ("upper", 1)):
        size = sign * (limits.get(side) or 0)
        if size >= infinite:
            note_infinite(draft, infinite)
            limits[side] = None
        elif size >= DOUBTFUL:
            message = "a limit from 1e20 to below 1e30 is kept, though some solvers drop it"
            draft.note("large-limit", message)
    return limits


def note_infinite(draft: Draft, infinite: int = INFINITE) -> None:
    size = f"1e{len(str(infinite)) - 1}"
    draft.note("infinite-limit", f"a limit of {size} or more is infinite, as in LP solvers")


def check_names(tokens: list[Token], draft: Draft) -> None:
    """Solvers let a name hold `/` or `^`, and read 2e1 as 20. A person may mean otherwise."""
    for token in tokens:
        if token.kind == "name" and token.text in draft.names:
            _refuse_arithmetic(token, draft)
        elif token.kind == "number" and (tail := token.text.lstrip("0123456789.")) in draft.names:
            message = (
                f"{token.text} is read as one number; put a space before {tail} to multiply it"
            )
            draft.note("exponent", message)


def _refuse_arithmetic(token: Token, draft: Draft) -> None:
    parts = re.fullmatch(r"(\w+)([/^])([\w.]+)", token.text)
    if not parts:
        return
    left, operator, right = parts.groups()
    if re.fullmatch("[0-9.]+", right) or (left in draft.names and right in draft.names):
        meaning = "a division" if operator == "/" else "a power, which is not linear"
        raise token.error(
            f"`{token.text}` has two readings: {meaning}, or a name, as in LP solvers",
            "write each term as a number and a variable, such as `0.5 x`, or rename the variable",
        )


def note_kept_lower_bounds(draft: Draft, solver: str, remedy: str) -> None:
    """`remedy` is the statement that frees a variable, with {} for its name."""
    for name, stated in draft.bounds.items():
        upper = stated.get("upper")
        if upper is not None and upper <= 0 and "lower" not in stated:
            draft.note(
                "lower-bound-kept",
                f"{format_bound(name, 'upper', upper)} leaves {name} >= 0 in place, as in {solver}; "
                f"add `{remedy.format(name)}` to lift it",
            )
