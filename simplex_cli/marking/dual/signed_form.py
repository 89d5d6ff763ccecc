"""Writes a problem as costs, signs and rows, and undoes the rewrites that change nothing."""

from collections import Counter
from collections.abc import Hashable
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.problem import ONE, ZERO, Constraint, Problem, Vector
from simplex_cli.model.text import format_fraction, spell_linear

# Bit sets of the sides of 0 on which a variable may lie, or a row's value minus its right side.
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
        return f"{spell_linear(self.terms)} {_RELATIONS[self.sides]} {format_fraction(self.rhs)}"


class SignedForm(NamedTuple):
    """A problem whose variables have only signs, and whose rows have one right-hand side."""

    costs: dict[str, Fraction]
    signs: dict[str, int]
    rows: list[SignedRow]


def turn_sides(sides: int, factor: Fraction | int) -> int:
    return _EITHER - sides if factor < 0 and sides in (_ABOVE, _BELOW) else sides


def build_signed_form(problem: Problem) -> SignedForm:
    """A bound other than 0 becomes a row."""
    signs, limited = {}, list(problem.constraints)
    for name, lower, upper, _ in problem.variables:
        signs[name] = (0 if upper == 0 else _ABOVE) | (0 if lower == 0 else _BELOW)
        if lower or upper:
            limited.append(Constraint(name, {name: ONE}, lower or None, upper or None))
    rows = []
    for name, coefficients, lower, upper in limited:
        terms = {variable: a for variable, a in coefficients.items() if a}
        limits = [(0, lower)] if lower == upper else [(_ABOVE, lower), (_BELOW, upper)]
        rows += [SignedRow(name, terms, sides, rhs) for sides, rhs in limits if rhs is not None]
    return SignedForm({name: problem.objective.get(name, ZERO) for name in signs}, signs, rows)


def simplify_form(form: SignedForm) -> SignedForm:
    """Undoes what changes nothing: split rows and variables, surpluses, and signs set as rows."""
    # After each change, the steps are tried again from the first.
    steps = (_merge_columns, _remove_surpluses, _merge_rows, _fold_signs)
    while simpler := next((new for step in steps if (new := step(form)) != form), None):
        form = simpler
    # Beside y >= 3, the sign of y need not be stated.
    implied = dict.fromkeys(form.signs, _EITHER)
    for row in form.rows:
        if len(row.terms) == 1:
            [(name, a)] = row.terms.items()
            side = _ABOVE if row.rhs / a > 0 else _BELOW
            if turn_sides(row.sides, a) in (0, side):
                implied[name] &= side
    signs = {x: implied[x] if sides == _EITHER else sides for x, sides in form.signs.items()}
    return form._replace(signs=signs)


def _keep_columns(form: SignedForm, signs: dict[str, int]) -> SignedForm:
    rows = [r._replace(terms={x: a for x, a in r.terms.items() if x in signs}) for r in form.rows]
    return SignedForm({name: form.costs[name] for name in signs}, signs, rows)


def _merge_columns(form: SignedForm) -> SignedForm:
    """u - v is one free variable."""
    signs: dict[str, int] = {}
    first: dict[Hashable, tuple[str, int]] = {}
    for name, sides in form.signs.items():
        column = [form.costs[name], *(row.terms.get(name, ZERO) for row in form.rows)]
        if sides and any(column):
            way = 1 if next(filter(None, column)) > 0 else -1
            kept, its_way = first.setdefault(tuple(a * way for a in column), (name, way))
            signs[kept] = signs.get(kept, 0) | turn_sides(sides, way * its_way)
    return _keep_columns(form, signs)


def _remove_surpluses(form: SignedForm) -> SignedForm:
    uses = Counter(name for row in form.rows for name in row.terms)
    surpluses = {name for name, count in uses.items() if count == 1 and not form.costs[name]}
    rows = []
    for row in form.rows:
        sides = row.sides
        for name in surpluses.intersection(row.terms):
            sides |= turn_sides(form.signs[name], -row.terms[name])
        if sides != _EITHER:
            rows.append(row._replace(sides=sides))
    signs = {name: sides for name, sides in form.signs.items() if name not in surpluses}
    return _keep_columns(form._replace(rows=rows), signs)


def _merge_rows(form: SignedForm) -> SignedForm:
    """Two opposite inequalities are one equality."""
    merged: dict[Hashable, tuple[SignedRow, Fraction]] = {}
    for row in form.rows:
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
    return form._replace(rows=rows)


def _fold_signs(form: SignedForm) -> SignedForm:
    signs, rows = dict(form.signs), []
    for row in form.rows:
        if len(row.terms) == 1 and not row.rhs:
            [(name, a)] = row.terms.items()
            signs[name] &= turn_sides(row.sides, a)
        else:
            rows.append(row)
    return SignedForm(form.costs, signs, rows)
