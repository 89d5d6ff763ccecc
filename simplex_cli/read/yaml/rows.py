"""Reads the constraints of a YAML problem: as algebra, as mappings, as lists, or as matrices."""

from collections.abc import Sequence

from simplex_cli.model.exercise import UNNAMED_ROW_KEYS
from simplex_cli.model.problem import ZERO, Limit
from simplex_cli.read.relation import Comparison, build_limits
from simplex_cli.read.typed_algebra import AlgebraReader, split_statements
from simplex_cli.read.yaml.tree import Fields, Keywords, Pairs, YamlNode
from simplex_cli.read.yaml.values import (
    has_names,
    is_relation,
    read_each,
    read_items,
    read_label,
    read_limit,
    read_name,
    read_relation,
    read_tokens,
    read_value,
    read_values,
)
from simplex_cli.text.expression import Linear, parse_expression
from simplex_cli.text.tokens import Token, has_relation, tokenize

MATRIX_KEYS = {
    "A": "matrix",
    "b": "rhs",
    "relations": "relation signs senses operators ops constraint_types",
    "A_ub": "",
    "b_ub": "",
    "A_eq": "",
    "b_eq": "",
}
_MATRIX = Keywords(MATRIX_KEYS)
_ROW = Keywords(
    name="label id",
    lhs="expression expr constraint formula equation coefficients coeffs coefs terms left a",
    relation="op operator type sense sign rel comparison inequality",
    rhs="right b value limit bound",
    lower="min lb",
    upper="max ub",
    description="comment note",
)
# Each matrix has a key for its right-hand sides, and a relation that its rows have by default.
_MATRICES = (("A", "b", "<="), ("A_ub", "b_ub", "<="), ("A_eq", "b_eq", "="))


class RowReader:
    """`columns` names the entries of a list of coefficients."""

    def __init__(self, algebra: AlgebraReader, columns: Sequence[str]) -> None:
        self.algebra = algebra
        self.columns = columns

    def read(self, node: YamlNode) -> None:
        """Reads the value of `subject_to:`."""
        if node.items is not None:
            for item in node.items:
                self._read_item(item)
        elif node.pairs is not None:
            matrices = (key for key, value in node.pairs if _is_matrix(value))
            if any(_MATRIX.look_up(key.text) in ("A", "A_ub", "A_eq") for key in matrices):
                self.read_matrices(_MATRIX.read_fields(node))
            else:
                self._read_item(node)
        elif not node.is_nothing:
            statements = split_statements(tokenize(node.passage))
            if statements and all(statement[0].kind == "-" for statement in statements):
                message = "each row's first `-` is read as a minus; a bullet has a space after it"
                self.algebra.draft.note("dash-as-minus", message)
            for statement in statements:
                self.algebra.read_constraints(statement)

    def read_matrices(self, fields: Fields) -> None:
        for matrix, vector, default in _MATRICES:
            given = [k for k in (matrix, vector) if k in fields and not fields[k].is_nothing]
            if len(given) == 1:
                missing = vector if given == [matrix] else matrix
                cause = f"`{given[0]}` has no `{missing}`"
                raise fields[given[0]].error(cause, f"add `{missing}:`")
            stated = fields.get("relations") if matrix == "A" else None
            if not given:
                if stated:
                    raise stated.error("these relations have no `A`", "put them in the rows")
                continue
            rows = read_items(fields[matrix], "rows")
            # SciPy takes a lone right-hand side bare.
            given_limits = fields[vector]
            if given_limits.is_scalar and len(rows) == 1:
                given_limits = given_limits._replace(items=[given_limits])
            limits = read_each(given_limits, rows, "numbers", f"row of {matrix}")
            relations = self._read_relations(stated, rows) if stated else [default] * len(rows)
            for row, relation, rhs in zip(rows, relations, limits, strict=True):
                terms = read_values(row, self._require_columns(row))
                self._add(Linear(terms), build_limits(relation, read_value(rhs)))

    def read_linear(self, node: YamlNode) -> Linear:
        """Reads an expression, a list of coefficients, or coefficients by name."""
        if node.items is not None:
            return Linear(read_values(node, self._require_columns(node)))
        if node.pairs is not None:
            terms = {}
            for key, value in node.pairs:
                name = read_name(key)
                if name.name in terms:
                    raise name.error(f"`{name.name}` is given twice", "keep one")
                if name.name == "constant":
                    self.algebra.add_keyword(name, "the constant term")
                terms[name.name] = read_value(value)
            constant = terms.pop("constant", ZERO)
            return Linear(terms, constant)
        return parse_expression(self.algebra.watch(read_tokens(node, "an expression")))

    def _require_columns(self, node: YamlNode) -> Sequence[str]:
        if not self.columns:
            fix = "add a list such as `variables: [x1, x2]`"
            raise node.error("nothing says which variable each of these numbers belongs to", fix)
        return self.columns

    def _read_relations(self, node: YamlNode, rows: list[YamlNode]) -> list[str]:
        if node.is_scalar:
            return [self._read_relation(node) for _ in rows]
        return list(map(self._read_relation, read_each(node, rows, "relations", "row of A")))

    def _read_relation(self, node: YamlNode) -> str:
        relation, tokens = read_relation(node)
        self.algebra.watch(tokens)
        return relation

    def _read_item(self, node: YamlNode, label: Token | None = None) -> None:
        if node.items is not None:
            self._read_list(node, node.items, label)
        elif node.pairs is None:
            self.algebra.read_constraints(read_tokens(node, "a constraint"), label)
        elif label or _has_fields(node.pairs):
            self._read_fields(node, label)
        else:
            for key, value in node.pairs:
                self._read_item(value, read_label(key))

    def _read_list(self, node: YamlNode, items: list[YamlNode], label: Token | None) -> None:
        """Reads [1, 0, "<=", 4] or [[1, 0], "<=", 4]."""
        if len(items) < 3 or not is_relation(items[-2]):
            if any(has_relation(tokenize(item.passage)[1:]) for item in items):
                fix = "write one row an item, with no space after a leading minus: `- -x + y <= 3`"
                raise node.error("this is a list inside the list of constraints", fix)
            raise node.error("this row has no relation", 'write it as [1, 0, "<=", 4]')
        whole = len(items) == 3 and not _is_number(items[0])
        left = self.read_linear(items[0] if whole else node._replace(items=items[:-2]))
        self._add(left, build_limits(self._read_relation(items[-2]), read_value(items[-1])), label)

    def _read_fields(self, node: YamlNode, label: Token | None) -> None:
        fields = _ROW.read_fields(self._gather_terms(node))
        if "name" in fields:
            if label:
                raise fields["name"].error("this row already has a name", "keep one")
            label = read_label(fields["name"])
        if "lhs" not in fields:
            raise node.error("this row has no left side", "write it as `- x1 + 2 x2 <= 4`")
        left = fields["lhs"]
        if _is_number(left) and not has_relation(tokenize(left.passage)):
            raise left.error("this left side has no variable", "write it as `- x1 + 2 x2 <= 4`")
        given = [key for key in ("relation", "rhs", "lower", "upper") if key in fields]
        limits: dict[str, Limit]
        if not given and left.is_scalar:
            self.algebra.read_constraints(read_tokens(left, "a constraint"), label)
            return
        if given == ["relation", "rhs"]:
            relation = self._read_relation(fields["relation"])
            limits = build_limits(relation, read_value(fields["rhs"]))
        elif given and {"lower", "upper"}.issuperset(given):
            limits = {side: read_limit(fields[side], side) for side in given}
        else:
            fix = "give `relation:` and `rhs:`, or else `lower:` and `upper:`"
            raise node.error("this row's relation and right-hand side are not both clear", fix)
        self._add(self.read_linear(left), limits, label)

    def _gather_terms(self, node: YamlNode) -> YamlNode:
        """Rewrites {x: 1, y: 2, op: <=, rhs: 4} as {lhs: {x: 1, y: 2}, op: <=, rhs: 4}."""
        terms: list[tuple[YamlNode, YamlNode]] = []
        others: list[tuple[YamlNode, YamlNode]] = []
        for key, value in node.pairs or ():
            known = key.text in self.algebra.draft.names or key.text in self.columns
            (terms if known and _is_number(value) else others).append((key, value))
        if not terms or any(_ROW.look_up(key.text) == "lhs" for key, _ in others):
            return node
        lhs = YamlNode(node.passage, "lhs"), node._replace(pairs=terms)
        return node._replace(pairs=[lhs, *others])

    def _add(self, left: Linear, limits: dict[str, Limit], label: Token | None = None) -> None:
        moved = {side: None if b is None else b - left.constant for side, b in limits.items()}
        self.algebra.draft.add_row(Comparison(left.terms, moved), label)


def _has_fields(pairs: Pairs) -> bool:
    """Whether the keys describe one row, as opposed to naming a row each."""
    if any(key.text.lower() in UNNAMED_ROW_KEYS for key, _ in pairs):
        return True
    return len(pairs) > 1 and any(_ROW.look_up(k.text) and not _is_whole_row(v) for k, v in pairs)


def _is_whole_row(node: YamlNode) -> bool:
    if node.items is not None:
        return any(map(is_relation, node.items))
    if node.pairs is not None:
        return any(_ROW.look_up(key.text) == "lhs" and not _is_number(v) for key, v in node.pairs)
    return has_relation(tokenize(node.passage)[1:])


def _is_number(node: YamlNode) -> bool:
    return node.is_scalar and not has_names(node)


def _is_matrix(node: YamlNode) -> bool:
    return node.items is not None and all(item.items is not None for item in node.items)
