"""A problem as its costs, signs and rows, with whatever changes nothing undone."""

from collections import Counter
from collections.abc import Hashable
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO, Constraint, Problem, Vector
from simplex_cli.model.text import format_fraction, format_linear

# Sets of sides: where a variable may be, from 0; or a row's value, from its right-hand side.
_ABOVE, _BELOW, _EITHER = 1, 2, 3
SIGNS = {0: "= 0", _ABOVE: ">= 0", _BELOW: "<= 0", _EITHER: "free"}
_RELATIONS = {0: "=", _ABOVE: ">=", _BELOW: "<="}


class SignedRow(NamedTuple):
    name: str
    terms: Vector
    sides: int
    rhs: Fraction

    def multiply(self, factor: Fraction) -> "SignedRow":
        terms = {name: a * factor for name, a in self.terms.items()}
        return SignedRow(self.name, terms, turn_sides(self.sides, factor), self.rhs * factor)

    def __str__(self) -> str:
        return f"{format_linear(self.terms)} {_RELATIONS[self.sides]} {format_fraction(self.rhs)}"


class SignedForm(NamedTuple):
    """A problem whose variables have only signs, and whose rows have one right-hand side."""

    costs: dict[str, Fraction]
    signs: dict[str, int]
    rows: list[SignedRow]


def turn_sides(sides: int, factor: Fraction | int) -> int:
    return _EITHER - sides if factor < 0 and sides in (_ABOVE, _BELOW) else sides


def build_signed_form(problem: Problem) -> SignedForm:
    """A bound that is no sign becomes a row."""
    signs, limited = {}, list(problem.constraints)
    for name, lower, upper, _ in problem.variables:
        signs[name] = _ABOVE * (upper != 0) + _BELOW * (lower != 0)
        if lower or upper:
            limited.append(Constraint(name, {name: ONE}, lower or None, upper or None))
    rows = []
    for name, coefficients, lower, upper in limited:
        terms = {variable: a for variable, a in coefficients.items() if a}
        limits = [(0, lower)] if lower == upper else [(_ABOVE, lower), (_BELOW, upper)]
        rows += [SignedRow(name, terms, sides, rhs) for sides, rhs in limits if rhs is not None]
    return SignedForm({name: problem.objective.get(name, ZERO) for name in signs}, signs, rows)


def simplify_form(shape: SignedForm) -> SignedForm:
    """Undoes what changes nothing: split rows and variables, surpluses, and signs set as rows."""
    while True:
        before = shape
        for step in (_merge_columns, _remove_surpluses, _merge_rows, _fold_signs):
            # Each step goes on from a shape that those before it leave alone.
            if (shape := step(shape)) != before:
                break
        else:
            break
    # Beside y >= 3, the sign of y need not be stated.
    implied = dict.fromkeys(shape.signs, _EITHER)
    for row in shape.rows:
        if len(row.terms) == 1:
            [(name, a)] = row.terms.items()
            side = _ABOVE if row.rhs / a > 0 else _BELOW
            if turn_sides(row.sides, a) in (0, side):
                implied[name] &= side
    signs = {x: implied[x] if sides == _EITHER else sides for x, sides in shape.signs.items()}
    return shape._replace(signs=signs)


def _keep_columns(shape: SignedForm, signs: dict[str, int]) -> SignedForm:
    rows = [r._replace(terms={x: a for x, a in r.terms.items() if x in signs}) for r in shape.rows]
    return SignedForm({name: shape.costs[name] for name in signs}, signs, rows)


def _merge_columns(shape: SignedForm) -> SignedForm:
    """u - v is one free variable."""
    signs: dict[str, int] = {}
    first: dict[Hashable, tuple[str, int]] = {}
    for name, sides in shape.signs.items():
        column = [shape.costs[name], *(row.terms.get(name, ZERO) for row in shape.rows)]
        if sides and any(column):
            way = 1 if next(filter(None, column)) > 0 else -1
            kept, its_way = first.setdefault(tuple(a * way for a in column), (name, way))
            signs[kept] = signs.get(kept, 0) | turn_sides(sides, way * its_way)
    return _keep_columns(shape, signs)


def _remove_surpluses(shape: SignedForm) -> SignedForm:
    uses = Counter(name for row in shape.rows for name in row.terms)
    surpluses = {name for name, count in uses.items() if count == 1 and not shape.costs[name]}
    rows = []
    for row in shape.rows:
        sides = row.sides
        for name in surpluses.intersection(row.terms):
            sides |= turn_sides(shape.signs[name], -row.terms[name])
        if sides != _EITHER:
            rows.append(row._replace(sides=sides))
    signs = {name: sides for name, sides in shape.signs.items() if name not in surpluses}
    return _keep_columns(shape._replace(rows=rows), signs)


def _merge_rows(shape: SignedForm) -> SignedForm:
    """Two opposite inequalities are one equality."""
    merged: dict[Hashable, tuple[SignedRow, Fraction]] = {}
    for row in shape.rows:
        if not row.terms and (not row.rhs or row.sides == turn_sides(_BELOW, row.rhs)):
            continue
        lead = row.terms[min(row.terms)] if row.terms else row.rhs
        unit = row.multiply(1 / lead)
        key = frozenset(unit.terms.items()), unit.rhs
        kept, its_lead = merged.get(key, (row, lead))
        merged[key] = kept._replace(sides=kept.sides & turn_sides(unit.sides, its_lead)), its_lead
    # Every row such as 0 >= 3 says the same.
    rows = [
        r if r.terms else r._replace(sides=turn_sides(_ABOVE, r.rhs)) for r, _ in merged.values()
    ]
    return shape._replace(rows=rows)


def _fold_signs(shape: SignedForm) -> SignedForm:
    signs, rows = dict(shape.signs), []
    for row in shape.rows:
        if len(row.terms) == 1 and not row.rhs:
            [(name, a)] = row.terms.items()
            signs[name] &= turn_sides(row.sides, a)
        else:
            rows.append(row)
    return SignedForm(shape.costs, signs, rows)
