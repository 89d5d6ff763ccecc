"""The CPLEX LP format, with CPLEX's meaning: a row is always a row, and the last bound wins."""

import re
from collections.abc import Iterator
from itertools import pairwise

from simplex_cli.model.problem import Limit, Problem
from simplex_cli.read.cplex_sections import Section, sections
from simplex_cli.read.draft import BINARY, FREE, Draft, bound_text
from simplex_cli.read.expression import expression, stray_error
from simplex_cli.read.relation import as_bound, comparison, looks_like_bound
from simplex_cli.read.source import Passage, Source
from simplex_cli.read.tokens import CPLEX, RELATIONS, Token, has_relation, lines_of, tokenize

# Solvers write a limit of this size to mean none.
_INFINITE = 10**30


def read_cplex(source: Source, certain: bool) -> Problem:
    """Unless it is `certain` to be an LP file, the text may be algebra that someone typed."""
    tokens = tokenize(Passage(source.text, source, 0), CPLEX)
    if not tokens:
        raise source.error(0, "the file is empty but for comments", "start with `Maximize`")
    _refuse_nonlinear(tokens)
    objective, *rest = sections(tokens)
    draft = Draft(source)
    _read_objective(objective, draft)
    for section in rest:
        _read_section(section, draft)
    for previous, section in pairwise(rest):
        if previous.kind == "end":
            raise section.keyword.error("this stands after `End`", "move `End` to the last line")
    if not certain and all(section.kind == "rows" for section in rest):
        _refuse_typed_bounds(draft)
    _check_names(tokens, draft)
    _note_surprises(draft)
    return draft.problem("max" if objective.kind == "max" else "min")


def _refuse_nonlinear(tokens: list[Token]) -> None:
    for token, following in pairwise(tokens):
        if token.text == "[":
            raise token.error("quadratic terms are not linear", "remove the part in [ ]")
        if (token.text, following.text) == ("-", ">") and token.end == following.start:
            raise token.error("indicator constraints are not linear", "remove this row")


def _read_objective(section: Section, draft: Draft) -> None:
    _, tokens = _labelled(section.tokens)
    if [token.kind for token in tokens[:2]] == ["name", "="]:
        fix = f"write `{tokens[0].text}:`"
        raise tokens[1].error("in an LP file a colon follows the objective's name", fix)
    if has_relation(tokens):
        line = next((line for line in lines_of(tokens)[1:] if has_relation(line)), tokens)
        fix = "put a line `Subject To` between the objective and the constraints"
        raise line[0].error("this constraint stands in the objective", fix)
    if tokens:
        draft.set_objective(expression(tokens))


def _read_section(section: Section, draft: Draft) -> None:
    kind, keyword, tokens = section
    if kind in ("rows", "lazy constraints"):
        for row in _rows(tokens):
            _read_row(row, draft)
    elif kind == "bounds":
        for line in lines_of(tokens):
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


def _labelled(tokens: list[Token]) -> tuple[Token | None, list[Token]]:
    if (
        len(tokens) > 1
        and tokens[1].kind == ":"
        and tokens[0].kind in ("name", "number", "infinity")
    ):
        return tokens[0], tokens[2:]
    return None, tokens


def _rows(tokens: list[Token]) -> Iterator[list[Token]]:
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
    label, tokens = _labelled(row)
    if not tokens:
        raise row[-1].error_after("this name has no row", "add the row, or remove the name")
    if label and tokens[0].kind in RELATIONS:  # how writers put a row with no terms
        tokens = [tokens[0]._replace(kind="number", text="0"), *tokens]
    for before, token in pairwise(tokens):
        if (before.kind, token.kind) == ("name", ","):
            fix = "give each bound its own line under `Bounds`; variables are >= 0 by default"
            raise token.error("an LP file cannot list several variables in one row", fix)
    compared = comparison(tokens)
    draft.add_row(compared._replace(limits=_finite(compared.limits, draft)), label)


def _read_bound(line: list[Token], draft: Draft) -> None:
    if len(line) == 2 and line[0].kind == "name" and line[1].text.lower() == "free":
        name, limits = line[0].name, FREE
    else:
        name, limits = as_bound(comparison(line))
    _declare(name, draft)
    draft.bounds.setdefault(name, {}).update(_finite(limits, draft))


def _read_integer(token: Token, kind: str, draft: Draft) -> None:
    if token.kind == "stray":
        raise stray_error(token)
    if token.kind != "name":
        raise token.error(f"`{token.text}` is not a variable", "list names, with spaces between")
    _declare(token.name, draft)
    draft.make_integer(token)
    if kind == "binary":
        stated = draft.bounds.setdefault(token.name, {})
        for side, tighter in (("lower", max), ("upper", min)):
            limits = (BINARY[side], stated.get(side))
            stated[side] = tighter(limit for limit in limits if limit is not None)


def _declare(name: str, draft: Draft) -> None:
    if name not in draft.names:
        draft.note("unused-variable", f"{name} is in neither the objective nor any constraint")
        draft.mention([name])


def _finite(limits: dict[str, Limit], draft: Draft) -> dict[str, Limit]:
    limits = dict(limits)
    for side, sign in (("lower", -1), ("upper", 1)):
        limit = limits.get(side)
        if (
            limit is not None
            and sign * limit >= _INFINITE
            and len(set(limits.values())) == len(limits)
        ):
            draft.note("infinite-limit", "a limit of 1e30 or more is infinite, as in LP solvers")
            limits[side] = None
    return limits


def _refuse_typed_bounds(draft: Draft) -> None:
    for name, compared in draft.rows:
        if name is None and looks_like_bound(compared):
            raise compared.tokens[0].error(
                "this has two readings: a bound, or a row, as in an LP file",
                "put a line `Bounds` above the bounds, or a line `End` after the last row",
            )


def _check_names(tokens: list[Token], draft: Draft) -> None:
    """The format lets a name hold `/`, and reads 2e1 as 20. A person may mean otherwise."""
    for token in tokens:
        if token.kind == "name" and token.text in draft.names:
            if quotient := re.fullmatch(r"(\w+)/([0-9.]+)", token.text):
                raise token.error(
                    f"`{token.text}` has two readings: a division, or a name, as in LP solvers",
                    f"write `1/{quotient[2]} {quotient[1]}` to divide, or rename the variable",
                )
        elif token.kind == "number" and (tail := token.text.lstrip("0123456789.")) in draft.names:
            message = (
                f"{token.text} is read as one number; put a space before {tail} to multiply it"
            )
            draft.note("exponent", message)


def _note_surprises(draft: Draft) -> None:
    for name, stated in draft.bounds.items():
        upper = stated.get("upper")
        if upper is not None and upper <= 0 and "lower" not in stated:
            draft.note(
                "lower-bound-kept",
                f"{bound_text(name, 'upper', upper)} leaves {name} >= 0 in place, as in CPLEX; "
                f"add `{name} >= -inf` to lift it",
            )
    if lost := re.search(r"\\\* constant term = (\S+) \*\\", draft.source.text):
        message = f"the objective's constant {lost[1]} stands only in a comment, and is not counted"
        draft.note("constant-in-comment", message)
