"""The objective of a YAML problem, and its sense, wherever they were put."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from simplex_cli.model.problem import ZERO, Sense
from simplex_cli.read.yaml.rows import RowReader
from simplex_cli.read.yaml.tree import Keywords, YamlNode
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
    {
        **OBJECTIVE_KEYS,
        "c": "cost costs coefficients coeffs coefs terms expression expr function formula",
        "name": "description",
    }
)
_SENSES = Keywords(
    {
        "max": "maximize maximise maximum maximization maximisation",
        "min": "minimize minimise minimum minimization minimisation",
    }
)
_OPPOSITE = {"max": "min", "min": "max"}


class ObjectiveNodes(NamedTuple):
    """The objective, found but not yet read."""

    sense: Sense | None
    function: YamlNode
    constant: YamlNode | None
    # The key of {profit: 3 x + 5 y}.
    name: Token | None


def read_sense(node: YamlNode) -> Sense:
    return "max" if _SENSES.word(node, "a sense") == "max" else "min"


def find_objective_nodes(root: YamlNode, fields: Mapping[str, YamlNode]) -> ObjectiveNodes:
    senses: list[tuple[str, YamlNode]] = []
    functions: list[YamlNode] = []
    constants: list[YamlNode] = []
    names: list[Token] = []

    def gather(fields: Mapping[str, YamlNode]) -> None:
        for key, node in fields.items():
            if key in ("maximize", "minimize"):
                is_flag = node.text.lower() in ("true", "false", "yes", "no")
                senses.append(
                    (_OPPOSITE[key[:3]] if is_flag and not read_flag(node) else key[:3], node)
                )
                if is_flag:
                    continue
            if key == "sense" or (key == "objective" and _SENSES.meaning(node.text)):
                senses.append((read_sense(node), node))
            elif key == "constant":
                constants.append(node)
            elif key in OBJECTIVE_KEYS and _is_nested(node):
                gather(_NESTED.fields(node))
            elif key in OBJECTIVE_KEYS:
                if node.pairs and len(node.pairs) == 1 and has_names(node.pairs[0][1]):
                    [(label, node)] = node.pairs
                    names.append(read_name(label))
                functions.append(node)
                if opening := _find_opening_sense(tokenize(node.passage)):
                    senses.append((opening, node))

    gather(fields)
    if not functions:
        raise root.error(
            "the problem has no objective", "add a line such as `maximize: 3 x1 + 5 x2`"
        )
    for twice in (*functions[1:], *constants[1:]):
        raise twice.error("the objective is given more than once", "keep one")
    for sense, node in senses:
        if sense != senses[0][0]:
            raise node.error("the problem says both to maximise and to minimise", "keep one")
    stated: Sense | None = None if not senses else "max" if senses[0][0] == "max" else "min"
    return ObjectiveNodes(
        stated, functions[0], next(iter(constants), None), next(iter(names), None)
    )


def read_objective(goal: ObjectiveNodes, rows: RowReader) -> tuple[Linear, Token | None]:
    """The function, and the name that it was given, as in `P = 3 x + 5 y`."""
    node, name = goal.function, goal.name
    if node.is_scalar:
        tokens = read_tokens(node, "an objective such as `3 x1 + 5 x2`")
        if _find_opening_sense(tokens):
            rows.algebra.add_keyword(tokens[0], "the objective's sense")
            tokens = tokens[2:] if tokens[1].kind == ":" and tokens[2:] else tokens[1:]
        # The kinds of `P =` or `f(x, y) =`, if something follows.
        head = re.match(r"name (\( name (, name )*\) )?= ", " ".join(t.kind for t in tokens))
        if head:
            name, tokens = tokens[0], tokens[len(head[0].split()) :]
        function = parse_expression(rows.algebra.watch(tokens))
    elif any(map(has_names, node.items or ())):
        raise node.error(
            "YAML reads this as a list, so a leading minus would be lost",
            "put the objective on its key's line, with no space after a minus: `maximize: -x + y`",
        )
    else:
        function = rows.read_linear(node)
    extra = read_value(goal.constant) if goal.constant else ZERO
    return function._replace(constant=function.constant + extra), name


def _find_opening_sense(tokens: list[Token]) -> str | None:
    """The `maximize` of `maximize z = 3 x`."""
    if len(tokens) < 2 or tokens[0].kind != "name" or tokens[1].kind in ("*", "/", "="):
        return None
    return _SENSES.meaning(tokens[0].text)


def _is_nested(node: YamlNode) -> bool:
    """{sense: max, c: [3, 5]}, as opposed to coefficients by name, where c may be a variable."""
    return any(
        _NESTED.meaning(key.text) and (not value.is_scalar or has_names(value))
        for key, value in node.pairs or ()
    )
