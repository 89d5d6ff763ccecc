"""The conventions that several solvers' formats share: labels, bounds and infinite limits."""

import re

from simplex_cli.model.problem import Limit
from simplex_cli.read.draft import Draft, format_bound
from simplex_cli.read.relation import Comparison, parse_comparison
from simplex_cli.text.tokens import Token, has_kind

# Solvers write a limit of this size to mean none.
INFINITE = 10**30
# HiGHS and CPLEX already take this size for none, and GLPK and lp_solve do not.
DOUBTFUL = 10**20

_ARITHMETIC = re.compile(r"(\w+)([/^])([\w.]+)")


def split_row_name(tokens: list[Token], *kinds: str) -> tuple[Token | None, list[Token]]:
    """A label is a name, or a token of one of these kinds, followed by a colon."""
    if has_kind(tokens[:1], "name", "infinity", *kinds) and has_kind(tokens[1:2], ":"):
        return tokens[0], tokens[2:]
    return None, tokens


def parse_finite(tokens: list[Token], draft: Draft) -> Comparison:
    compared = parse_comparison(tokens)
    return compared._replace(limits=drop_infinite(compared.limits, draft))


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
    """Returns the limits, with None for each that is large enough to stand for none."""
    limits = dict(limits)
    is_small = all(x is None or abs(x.numerator) < DOUBTFUL for x in limits.values())
    if is_small or len(set(limits.values())) < len(limits):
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
            remedy = f"put a space before {tail} to multiply it"
            draft.note("exponent", f"{token.text} is read as one number; {remedy}")


def _refuse_arithmetic(token: Token, draft: Draft) -> None:
    parts = _ARITHMETIC.fullmatch(token.text)
    if not parts:
        return
    left, operator, right = parts.groups()
    if re.fullmatch("[0-9.]+", right) or (left in draft.names and right in draft.names):
        meaning = "a division" if operator == "/" else "a power, which is not linear"
        cause = f"`{token.text}` has two readings: {meaning}, or a name, as in LP solvers"
        fix = "write each term as a number and a variable, such as `0.5 x`, or rename the variable"
        raise token.error(cause, fix)


def note_kept_lower_bounds(draft: Draft, solver: str, remedy: str) -> None:
    """`remedy` is the statement that frees a variable, with {} for its name."""
    for name, stated in draft.bounds.items():
        upper = stated.get("upper")
        if upper is not None and upper <= 0 and "lower" not in stated:
            fact = f"{format_bound(name, 'upper', upper)} leaves {name} >= 0 in place"
            message = f"{fact}, as in {solver}; add `{remedy.format(name)}` to lift it"
            draft.note("lower-bound-kept", message)
