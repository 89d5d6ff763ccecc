"""A YAML problem file: its keys, and the order in which they are read."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Final

from simplex_cli.model.answer import Marking
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import UNREADABLE_ANSWER, Exercise
from simplex_cli.model.options import NO_OPTIONS, Options
from simplex_cli.model.problem import Problem, Sense
from simplex_cli.model.text import suggest_name
from simplex_cli.read.draft import Draft, split_digits
from simplex_cli.read.typed_algebra import AlgebraReader
from simplex_cli.read.yaml.answer import read_answer, read_marking
from simplex_cli.read.yaml.objective import (
    OBJECTIVE_KEYS,
    ObjectiveNodes,
    find_objective_nodes,
    read_objective,
    read_sense,
)
from simplex_cli.read.yaml.options import read_options
from simplex_cli.read.yaml.rows import MATRIX_KEYS, RowReader
from simplex_cli.read.yaml.tree import Keywords, YamlNode, fold_key, parse_yaml
from simplex_cli.read.yaml.variables import read_bounds, read_integrality, read_kind, read_variables
from simplex_cli.text.source import Source
from simplex_cli.text.tokens import Token

_KINDS = {
    "integer": "integers int general",
    "binary": "binaries bin",
    "free": "unrestricted free_variables",
    "nonnegative": "non_negativity nonneg",
}
_NETWORKS = {
    "transport": "transportation transport_problem transportation_problem",
    "assignment": "assignment_problem",
    "network": "graph flow_network",
}
KEYS = Keywords(
    {
        "name": "title",
        "description": "comment notes",
        **OBJECTIVE_KEYS,
        "subject_to": "constraints constraint s.t. such_that",
        "bounds": "bound",
        **_KINDS,
        "variables": "vars names variable_names decision_variables",
        "options": "",
        "answer": "",
        "marking": "",
        **MATRIX_KEYS,
        "integrality": "",
        "tableau": "",
        **_NETWORKS,
    }
)
_BESIDE_ANY = ("sense", "name", "description", "options", "answer", "marking")
_BESIDE_A_TABLEAU = ("tableau", "integer", *_BESIDE_ANY)
# The keys that give away a network whose own key was left out. The first one found decides.
_NETWORK_OF_KEY = {
    "arcs": "network",
    "edges": "network",
    "supply": "transport",
    "demand": "transport",
}
_MAY_STRAY = (*_NETWORK_OF_KEY, "costs", "shortestpath", "maxflow")
_OF_A_PROGRAM = ("maximize", "minimize", "subject_to", "b", "tableau")
_WRAPPERS = ("problem", "lp", "model", "linearprogram")
_EXAMPLE = "write a line `maximize: 3 x1 + 5 x2`, then `subject_to:` and a line `- x1 <= 4` a row"


def read_yaml(source: Source) -> Exercise:
    root = parse_yaml(source)
    if root is None:
        raise source.error(0, "the file is empty but for comments", _EXAMPLE)
    if root.pairs is None:
        raise root.error("a YAML problem is a set of keys, each followed by `: `", _EXAMPLE)
    fields = KEYS.fields(_nest_network_keys(_unwrap(root)))
    draft = Draft(source)
    options = read_options(fields["options"]) if "options" in fields else NO_OPTIONS
    if "tableau" in fields:
        problem = _read_tableau(fields, options, draft)
    elif kind := next((key for key in fields if key in _NETWORKS), None):
        problem = _read_network(kind, fields)
        problem = replace(problem, notes=(*source.notes, *problem.notes))
    else:
        problem = _read_program(root, fields, draft)
    if "basis" in options.values and "tableau" in fields:
        cause = "the tableau has its own basis"
        raise InputError(cause, "leave this one out", options.places["basis"])
    problem = replace(
        problem,
        name=_read_prose(fields.get("name")),
        description=_read_prose(fields.get("description")),
        options={**problem.options, **options.values},
        option_places={**problem.option_places, **options.places},
    )
    marking = read_marking(fields["marking"]) if "marking" in fields else Marking()
    try:
        answer = read_answer(fields["answer"], problem) if "answer" in fields else None
    except InputError as error:
        # An answer that cannot be read does not keep its problem from being solved.
        note = Note(UNREADABLE_ANSWER, f"the file's answer cannot be read: {error.summary}")
        return Exercise(replace(problem, notes=(*problem.notes, note)), error, marking)
    return Exercise(problem, answer, marking)


def _read_tableau(fields: Mapping[str, YamlNode], options: Options, draft: Draft) -> Problem:
    from simplex_cli.read.yaml.tableau import read_tableau_block

    node = fields["tableau"]
    for key, value in fields.items():
        if key not in _BESIDE_A_TABLEAU:
            raise value.error(f"a tableau is the whole problem, so it takes no `{key}`", "keep one")
    if "sense" not in fields:
        fix = "add `sense: max` or `sense: min`"
        raise node.error("nothing says whether to maximise or minimise this", fix)
    sense = read_sense(fields["sense"])
    problem = read_tableau_block(node, sense, options, draft)
    if "integer" in fields:
        columns, algebra = [variable.name for variable in problem.variables], AlgebraReader(draft)
        read_kind(fields["integer"], "integer", algebra)
        algebra.finish(columns)
        problem = replace(problem, variables=draft.problem(sense, columns).variables)
    return replace(problem, option_places={"basis": node.place})


def _read_network(kind: str, fields: Mapping[str, YamlNode]) -> Problem:
    for key, value in fields.items():
        if key != kind and key not in _BESIDE_ANY:
            fix = "remove it"
            if key not in _NETWORKS:
                fix += ", or add it to the linear program that `simplex convert` writes"
            raise value.error(f"`{kind}` is the whole problem, so it takes no `{key}`", fix)
    if kind == "network":
        from simplex_cli.read.yaml.network import read_network

        return read_network(fields[kind], fields.get("sense"))
    from simplex_cli.read.yaml.transport import read_transport

    shape: Final = "transport" if kind == "transport" else "assignment"
    return read_transport(fields[kind], shape, fields.get("sense"))


def _nest_network_keys(root: YamlNode) -> YamlNode:
    """A network's keys count as its own when they stand at the top, with or without `network:`."""
    pairs = root.pairs or []
    heads = [pair for pair in pairs if KEYS.meaning(pair[0].text) in _NETWORKS]
    if not heads:
        written = {fold_key(key.text) for key, _ in pairs}
        kind = next((kind for key, kind in _NETWORK_OF_KEY.items() if key in written), None)
        # A `supply:` beside an objective is more likely a row that lacks its indentation.
        if kind is None or any(KEYS.meaning(key.text) in _OF_A_PROGRAM for key, _ in pairs):
            return root
        head, inner = root._replace(text=kind, pairs=None), root._replace(pairs=[])
    else:
        head, inner = heads[0]
        if inner.pairs is None and not inner.is_nothing:
            return root
    stray = [pair for pair in pairs if KEYS.meaning(pair[0].text) in (None, "c", "A")]
    if inner.pairs:
        stray = [pair for pair in stray if fold_key(pair[0].text) in _MAY_STRAY]
    kept = [pair for pair in pairs if pair[0] is not head and all(pair is not p for p in stray)]
    return root._replace(
        pairs=[(head, inner._replace(pairs=[*(inner.pairs or ()), *stray])), *kept]
    )


def _read_program(root: YamlNode, fields: Mapping[str, YamlNode], draft: Draft) -> Problem:
    goal = find_objective_nodes(root, fields)
    sense = _settle_sense(goal, fields, draft)

    algebra = AlgebraReader(draft)
    declared = read_variables(fields["variables"], algebra) if "variables" in fields else []
    columns = declared or [f"x{j}" for j, _ in enumerate(goal.function.items or (), start=1)]
    rows = RowReader(algebra, columns)
    function, name = read_objective(goal, rows)
    draft.set_objective(function)
    rows.columns = columns = columns or _infer_columns(list(function.terms))
    rows.read_matrices(fields)
    if "subject_to" in fields:
        rows.read(fields["subject_to"])
    order = _order_columns(declared, fields, draft)
    if not declared and goal.function.items and (extra := draft.names.keys() - set(columns)):
        cause = f"these numbers are the costs of x1, x2, ..., but a constraint uses `{min(extra)}`"
        raise goal.function.error(cause, "name the columns, as in `variables: [x, y]`")

    if "bounds" in fields:
        read_bounds(fields["bounds"], algebra, columns)
    for kind in _KINDS:
        if kind in fields:
            read_kind(fields[kind], kind, algebra)
    if "integrality" in fields:
        read_integrality(fields["integrality"], algebra, columns)
    algebra.finish(declared)

    problem = draft.problem(sense, order)
    return replace(
        problem, objective_name=_check_objective_name(name, draft) or problem.objective_name
    )


def _unwrap(root: YamlNode) -> YamlNode:
    """The keys under a `problem:` count as if they stood at the top."""
    pairs = []
    for key, value in root.pairs or ():
        wraps = fold_key(key.text) in _WRAPPERS and value.pairs
        pairs += wraps or [(key, value)]
    return root._replace(pairs=pairs)


def _settle_sense(goal: ObjectiveNodes, fields: Mapping[str, YamlNode], draft: Draft) -> Sense:
    sense = goal.sense
    if sense is None and ("A_ub" in fields or "A_eq" in fields):
        draft.note("assumed-minimise", "no sense is stated, so this minimises, as SciPy does")
        return "min"
    if sense is None:
        fix = "add `sense: max` or `sense: min`"
        raise goal.function.error("nothing says whether to maximise or minimise this", fix)
    if sense == "min" and "A" in fields and "relations" not in fields:
        draft.note("assumed-relations", "no `relations:` are stated, so every row of A is <=")
    return sense


def _infer_columns(names: list[str]) -> list[str]:
    """The objective's variables can stand for `variables:` only if their order is beyond doubt."""
    return names if names == sorted(names, key=split_digits) else []


def _order_columns(declared: list[str], fields: Mapping[str, YamlNode], draft: Draft) -> list[str]:
    """The declared columns. A mapping that describes only some variables sets no order."""
    listed = set(declared)
    unlisted = [name for name in draft.names if name not in listed] if declared else []
    unused = [name for name in declared if name not in draft.names]
    if unlisted and unused:
        cause = f"`{unlisted[0]}` is used but not listed, and `{unused[0]}` listed but not used"
        raise fields["variables"].error(cause, suggest_name(unlisted[0], unused))
    draft.mention(declared)
    if unlisted:
        draft.note("unlisted-variable", f"`variables:` leaves out {', '.join(unlisted)}")
    return [] if unlisted and fields["variables"].pairs else declared


def _check_objective_name(name: Token | None, draft: Draft) -> str | None:
    if name is None or name.name in draft.objective.terms:
        return None
    if name.name in draft.names:
        raise name.error(
            f"`{name.text}` has two readings elsewhere in the file: the objective, or a variable",
            "rename the objective, or write its terms out in the constraint",
        )
    return name.name


def _read_prose(node: YamlNode | None) -> str:
    if node and not node.is_scalar:
        raise node.error("expected text here", "put it in quotes")
    return " ".join(node.text.split()) if node else ""
