"""Finds and reads the objective of a YAML problem and its sense, wherever they were put."""

import re
from typing import NamedTuple

from simplex_cli.model.problem import ZERO, Sense
from simplex_cli.read.yaml.rows import RowReader
from simplex_cli.read.yaml.tree import Fields, Keywords, YamlNode
from simplex_cli.read.yaml.values import has_names, read_flag, read_name, read_tokens, read_value
from simplex_cli.text.expression import Linear, parse_expression
from simplex_cli.text.tokens import Token, tokenize

OBJECTIVE_KEYS = {
    "maximize": "max maximise",
    "minimize": "min minimise",
    "sense": "type direction goal optimize objective_type objective_sense problem_type",
    "objective": "objective_function obj z",
    "c": "cost costs objective_coefficients",
    "constant": "offset",
}
_NESTED = Keywords(
    OBJECTIVE_KEYS,
    c="cost costs coefficients coeffs coefs terms expression expr function formula",
    name="description",
)
_SENSES = Keywords(
    max="maximize maximise maximum maximization maximisation",
    min="minimize minimise minimum minimization minimisation",
)


class ObjectiveNodes(NamedTuple):
    """The objective, found but not yet read."""

    sense: Sense | None
    function: YamlNode
    constant: YamlNode | None
    # The name is the key of {profit: 3 x + 5 y}.
    name: Token | None


def read_sense(node: YamlNode) -> Sense:
    return "max" if _SENSES.read_word(node, "a sense") == "max" else "min"


def locate_objective(root: YamlNode, fields: Fields) -> ObjectiveNodes:
    senses: list[tuple[Sense, YamlNode]] = []
    functions: list[YamlNode] = []
    constants: list[YamlNode] = []
    names: list[Token] = []

    def gather(fields: Fields) -> None:
        for key, node in fields.items():
            if key in ("maximize", "minimize"):
                is_flag = node.text.lower() in ("true", "false", "yes", "no")
                is_denied = is_flag and not read_flag(node)
                senses.append(("max" if (key == "maximize") != is_denied else "min", node))
                if is_flag:
                    continue
            if key == "sense" or (key == "objective" and _SENSES.look_up(node.text)):
                senses.append((read_sense(node), node))
            elif key == "constant":
                constants.append(node)
            elif key in OBJECTIVE_KEYS and _is_nested(node):
                gather(_NESTED.read_fields(node))
            elif key in OBJECTIVE_KEYS:
                if node.pairs and len(node.pairs) == 1 and has_names(node.pairs[0][1]):
                    [(label, node)] = node.pairs
                    names.append(read_name(label))
                functions.append(node)
                if opening := _find_opening_sense(tokenize(node.passage)):
                    senses.append((opening, node))

    gather(fields)
    if not functions:
        fix = "add a line such as `maximize: 3 x1 + 5 x2`"
        raise root.error("the problem has no objective", fix)
    for twice in (*functions[1:], *constants[1:]):
        raise twice.error("the objective is given more than once", "keep one")
    for sense, node in senses:
        if sense != senses[0][0]:
            raise node.error("the problem says both to maximise and to minimise", "keep one")
    constant, name = next(iter(constants), None), next(iter(names), None)
    return ObjectiveNodes(senses[0][0] if senses else None, functions[0], constant, name)


def read_objective(goal: ObjectiveNodes, rows: RowReader) -> tuple[Linear, Token | None]:
    """Returns the function, and the name that it was given, as in `P = 3 x + 5 y`."""
    node, name = goal.function, goal.name
    if node.is_scalar:
        tokens = read_tokens(node, "an objective such as `3 x1 + 5 x2`")
        if _find_opening_sense(tokens):
            rows.algebra.add_keyword(tokens[0], "the objective's sense")
            tokens = tokens[2:] if tokens[1].kind == ":" and tokens[2:] else tokens[1:]
        # This matches the tokens' kinds in `P =` or `f(x, y) =`, if something follows.
        head = re.match(r"name (\( name (, name )*\) )?= ", " ".join(t.kind for t in tokens))
        if head:
            name, tokens = tokens[0], tokens[len(head[0].split()) :]
        function = parse_expression(rows.algebra.watch(tokens))
    elif any(map(has_names, node.items or ())):
        fix = "put the objective on its key's line, with no space after a minus: `maximize: -x + y`"
        raise node.error("YAML reads this as a list, so a leading minus would be lost", fix)
    else:
        function = rows.read_linear(node)
    extra = read_value(goal.constant) if goal.constant else ZERO
    return function._replace(constant=function.constant + extra), name


def _find_opening_sense(tokens: list[Token]) -> Sense | None:
    """Finds the `maximize` of `maximize z = 3 x`."""
    if len(tokens) < 2 or tokens[0].kind != "name" or tokens[1].kind in ("*", "/", "="):
        return None
    word = _SENSES.look_up(tokens[0].text)
    return None if word is None else "max" if word == "max" else "min"


def _is_nested(node: YamlNode) -> bool:
    """{sense: max, c: [3, 5]} is nested. In coefficients by name, c may be a variable."""
    return any(
        _NESTED.look_up(key.text) and (not value.is_scalar or has_names(value))
        for key, value in node.pairs or ()
    )
