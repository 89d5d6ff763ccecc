"""Reads what a YAML problem says about its variables: their order, bounds and kind."""

import re
from collections.abc import Sequence

from simplex_cli.read.typed_algebra import KINDS, AlgebraReader, split_statements
from simplex_cli.read.yaml.tree import Keywords, YamlNode
from simplex_cli.read.yaml.values import read_each, read_flag, read_limit, read_name, read_tokens
from simplex_cli.text.tokens import RELATIONS, Token, has_relation, split_at, tokenize

_VARIABLE = Keywords(
    name="",
    lower="min lb low lower_bound",
    upper="max ub up high upper_bound",
    bounds="range",
    type="kind domain cat sign",
    integer="",
    binary="",
    free="",
    description="comment note label unit",
)
_EVERY = ("all", "true", "yes")
_NONE = ("false", "no")


def read_variables(node: YamlNode, algebra: AlgebraReader) -> list[str]:
    """Reads `variables:`, and returns the names in the order given."""
    names: list[Token] = []
    for item in [node] if node.items is None else node.items:
        if item.pairs is not None:
            names += _read_mapping(item, algebra)
        elif not item.is_nothing:
            tokens = read_tokens(item, "a variable's name")
            listed = _list_plain_names(tokens)
            if listed is None or (len(tokens) == 2 and KINDS.look_up(tokens[1].text)):
                algebra.read_bounds(tokens)
                listed = [t for t in tokens if t.kind == "name" and not KINDS.look_up(t.text)]
            names += listed
    seen: dict[str, None] = {}
    for name in names:
        if name.name in seen:
            raise name.error(f"`{name.name}` is listed twice", "list each variable once")
        seen[name.name] = None
    return list(seen)


def read_bounds(node: YamlNode, algebra: AlgebraReader, columns: Sequence[str]) -> None:
    """Reads `bounds:`. Pairs without names go by position, as in SciPy."""
    node = _convert_tuples(node)
    if node.is_scalar:
        for statement in [] if node.is_nothing else split_statements(tokenize(node.passage)):
            algebra.read_bounds(statement)
    elif node.items is None:
        _read_mapping(node, algebra)
    elif len(node.items) == 2 and all(map(_is_limit, node.items)):
        for name in algebra.draft.names:
            _read_description(_imply_name(name, node), node, algebra)
    elif node.items and all(item.items is not None for item in node.items):
        if not columns:
            fix = "write `0 <= x <= 4`, or add a list such as `variables: [x, y]`"
            raise node.error("nothing says which variable each pair belongs to", fix)
        for name, pair in zip(columns, read_each(node, columns, "pairs"), strict=True):
            _read_description(_imply_name(name, pair), pair, algebra)
    else:
        for item in node.items:
            if item.pairs is not None:
                _read_mapping(item, algebra)
            else:
                algebra.read_bounds(read_tokens(item, "a bound such as `0 <= x <= 4`"))


def read_kind(node: YamlNode, kind: str, algebra: AlgebraReader) -> None:
    """Reads `integer:`, `binary:` or `free:`, which lists some names or says `all`."""
    names = []
    if node.text.lower() in _EVERY:
        names = [_imply_name(name, node) for name in algebra.draft.names]
    elif node.text.lower() in _NONE:
        if kind == "nonnegative":
            fix = "list the variables that may be negative, as in `free: [x1]`"
            raise node.error("this does not say which sign the variables have", fix)
    elif node.items is not None:
        names = list(map(read_name, node.items))
    elif not node.is_nothing:
        names = _list_plain_names(read_tokens(node, "a list of variables")) or [read_name(node)]
    if kind == "nonnegative" and names and len(names) < len(algebra.draft.names):
        message = "variables left out of `nonnegative:` are >= 0 too, unless their bounds differ"
        algebra.draft.note("assumed-nonnegative", message)
    for name in names:
        algebra.declare(name, kind)


def read_integrality(node: YamlNode, algebra: AlgebraReader, columns: Sequence[str]) -> None:
    """Reads SciPy's flags: one for each variable, or one for all."""
    names = columns or list(algebra.draft.names)
    flags = [node] * len(names) if node.is_scalar else read_each(node, columns, "flags")
    for name, flag in zip(names, flags, strict=True):
        if not flag.is_nothing and read_flag(flag):
            algebra.declare(_imply_name(name, flag), "integer")


def _read_mapping(node: YamlNode, algebra: AlgebraReader) -> list[Token]:
    """Reads {x: free, y: [0, 4]}, or one variable as {name: x, lower: 0}."""
    pairs = node.pairs or []
    named = next((value for key, value in pairs if key.text.lower() == "name"), None)
    described = [(named, node)] if named else pairs
    names = [read_name(key) for key, _ in described]
    for name, (_, value) in zip(names, described, strict=True):
        _read_description(name, value, algebra)
    return names


def _read_description(name: Token, node: YamlNode, algebra: AlgebraReader) -> None:
    """Reads what follows a name: `free`, `>= 2`, [0, 4] or {lower: 0, type: integer}."""
    node = _convert_tuples(node)
    if node.items is not None:
        if len(node.items) != 2:
            raise node.error("a variable's bounds are a pair", "write [0, 4], or [0, null]")
        sides = zip(("lower", "upper"), node.items, strict=True)
        algebra.add_limits(name, {side: read_limit(item, side) for side, item in sides})
    elif node.pairs is not None:
        for key, value in _VARIABLE.read_fields(node).items():
            if key in ("lower", "upper"):
                algebra.add_limits(name, {key: read_limit(value, key)})
            elif key in ("bounds", "type"):
                _read_description(name, value, algebra)
            elif KINDS.look_up(key) and read_flag(value):
                algebra.declare(name, key)
    elif not node.is_nothing:
        tokens = read_tokens(node, "a bound")
        if tokens[0].kind in RELATIONS:
            algebra.read_bounds([name, *tokens])
        elif has_relation(tokens) and any(t.name == name.name for t in tokens):
            algebra.read_bounds(tokens)
        else:
            kind = KINDS.read_word(node, "a bound such as `>= 2`, or a kind of variable")
            algebra.declare(name, kind)


def _convert_tuples(node: YamlNode) -> YamlNode:
    """Turns Python's (0, None) into a list. In square brackets, YAML has cut it at the comma."""
    if node.items is None:
        return _cut_pair(node, r"\(([^(),]+),[^(),]+\)", node, r"\([^(),]+,([^(),]+)\)") or node
    items: list[YamlNode] = []
    for item in node.items:
        if items and (pair := _cut_pair(items[-1], r"\(([^()]+)", item, r"([^()]+)\)")):
            items[-1] = pair
        else:
            items.append(_convert_tuples(item))
    return node._replace(items=items)


def _cut_pair(first: YamlNode, lower: str, second: YamlNode, upper: str) -> YamlNode | None:
    """Builds a list of the limits that these two patterns capture in these two scalars."""
    limits = []
    for node, pattern in ((first, lower), (second, upper)):
        if not (match := node.is_scalar and re.fullmatch(pattern, node.passage.text)):
            return None
        start = node.passage.start + match.start(1)
        limits.append(YamlNode(node.passage._replace(text=match[1], start=start), match[1]))
    return YamlNode(first.passage._replace(text=""), items=limits)


def _list_plain_names(tokens: list[Token]) -> list[Token] | None:
    """Returns the names, if there is nothing else but commas."""
    runs, _ = split_at(tokens, ",")
    names = [token for run in runs for token in run]
    plain = all(token.kind == "name" for token in names)
    return names if plain and (len(runs) == 1 or all(len(run) == 1 for run in runs)) else None


def _is_limit(node: YamlNode) -> bool:
    tokens = tokenize(node.passage)
    numeric = all(t.kind not in ("name", "(", ")", *RELATIONS) for t in tokens)
    return node.is_scalar and (node.is_nothing or numeric or node.text.endswith(".inf"))


def _imply_name(name: str, node: YamlNode) -> Token:
    """Builds a token for a name that is implied at this node rather than written there."""
    return Token("name", name, node.passage, 0, True)
