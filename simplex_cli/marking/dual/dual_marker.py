"""Marks a written dual, up to names, order and equivalent signs.

Both problems are brought to a `SignedForm`, and a bounded search pairs their variables so that as
few parts as possible differ.
"""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import product

from simplex_cli.analysis.duality import pair_with_dual
from simplex_cli.marking.dual.signed_form import (
    SIGNS,
    SignedForm,
    SignedRow,
    build_signed_form,
    simplify_form,
    turn_sides,
)
from simplex_cli.model.answer import Finding
from simplex_cli.model.problem import (
    ONE,
    ZERO,
    Constraint,
    Limit,
    Problem,
    Variable,
    dot,
    find_common_divisor,
)
from simplex_cli.model.text import find_unused_name

# How many partial pairings are tried: in proving a dual right, and in explaining a wrong one.
_PROOF_STEPS, _FIT_STEPS = 3000, 150
# A variable may be split in two, and a row too, each half with a surplus and its sign as a row.
_MOST_GROWTH = 4

# For each expected variable: the written one, and -1 if that is its negative.
_Pairing = dict[str, tuple[str, int]]
# For each row: its class, which rows share while they agree, and the sign that it is taken with.
_States = list[tuple[int, int]]
# A step of the search: all faults, those outside the rows, the pairing, and both sides' rows.
_Node = tuple[int, int, _Pairing, _States, _States]


def mark_dual(primal: Problem, written: Problem) -> tuple[list[Finding], Fraction]:
    """Gives the faults, and the share of the parts that are right: objective, rows and signs."""
    duals = [pair_with_dual(form).dual for form in _list_rewrites(primal)]
    found, usual = build_signed_form(written), build_signed_form(duals[0])
    # No rewriting makes a dual this large, and pairing it would take long.
    most = _MOST_GROWTH * (len(usual.signs) + len(usual.rows))
    if max(len(found.signs), len(found.rows)) > most:
        return _list_miscounts(usual, found), ZERO
    simplest = simplify_form(found)
    pairs: list[tuple[SignedForm, SignedForm]] = []
    for form in map(build_signed_form, duals):
        for pair in ((form, found), (form, simplest), (simplify_form(form), simplest)):
            if pair not in pairs:
                pairs.append(pair)
    general = {way: list(_check_objective(primal, duals, written, way)) for way in (1, -1)}
    fits = [_DualFit(*pair, way, faults) for way, faults in general.items() for pair in pairs]
    # Wrong counts explain least, so they are the last resort.
    sized = [fit for fit in fits if len(fit.expected.signs) == len(fit.found.signs)]
    for allowed, fit in product(range(3), sized):
        if not fit.missing_rows and (pairing := fit.search(allowed)) is not None:
            return fit.mark(pairing)
    nearest = sorted(sized or fits[:: len(pairs)], key=lambda fit: fit.least)[:4]
    marks = [fit.mark(fit.search(None) or {}) for fit in nearest]
    return min(marks, key=lambda mark: (len(mark[0]), -mark[1]))


def _check_objective(
    primal: Problem, duals: list[Problem], written: Problem, way: int
) -> Iterator[Finding]:
    if (written.sense == duals[0].sense) != (way == 1):
        yield _report("dual-sense", "", written.sense, "min" if written.sense == "max" else "max")
    constants = {ZERO, *(dual.constant - c for dual in duals for c in (ZERO, primal.constant))}
    if way * written.constant not in constants:
        yield _report("dual-constant", "", written.constant, way * max(constants, key=abs))


def _list_rewrites(primal: Problem) -> Iterator[Problem]:
    """Yields the primal as set, and as it may rightly be rewritten before its dual is taken."""
    yield primal
    yield from _turn_bounds_to_rows(primal)
    # Each variable may be measured from its bound.
    origin = {v.name: (v.upper if v.lower is None else v.lower) or ZERO for v in primal.variables}
    if any(origin.values()):
        variables = tuple(Variable(v.name, *_shift(v, origin[v.name])) for v in primal.variables)
        rows = tuple(
            Constraint(row.name, row.coefficients, *_shift(row, dot(row.coefficients, origin)))
            for row in primal.constraints
        )
        constant = primal.constant + dot(primal.objective, origin)
        yield replace(primal, constant=constant, variables=variables, constraints=rows)
    # 2 x <= 12 may become x <= 6, in every such row or in just one.
    lowest = {row.name: new for row in primal.constraints if (new := _reduce_row(row)) != row}
    for chosen in [lowest, *({name: row} for name, row in lowest.items())] if lowest else []:
        yield replace(primal, constraints=tuple(chosen.get(r.name, r) for r in primal.constraints))


def _turn_bounds_to_rows(primal: Problem) -> Iterator[Problem]:
    """x >= 2 may be a row, beside the x >= 0 that it implies."""
    variables, rows = [], list(primal.constraints)
    for v in primal.variables:
        if (v.lower or 0) > 0 or (v.upper or 0) < 0:
            name = find_unused_name(v.name, {row.name for row in rows})
            rows.append(Constraint(name, {v.name: ONE}, v.lower, v.upper))
            v = Variable(v.name) if (v.lower or 0) > 0 else Variable(v.name, None, ZERO)
        variables.append(v)
    if len(rows) > len(primal.constraints):
        yield replace(primal, variables=tuple(variables), constraints=tuple(rows))


def _shift(item: Variable | Constraint, by: Fraction, unit: Fraction = ONE) -> tuple[Limit, Limit]:
    lower, upper = (None if x is None else (x - by) / unit for x in (item.lower, item.upper))
    return lower, upper


def _reduce_row(row: Constraint) -> Constraint:
    unit = find_common_divisor([*row.coefficients.values(), row.lower or ZERO, row.upper or ZERO])
    terms = {name: a / unit for name, a in row.coefficients.items()}
    return Constraint(row.name, terms, *_shift(row, ZERO, unit))


class _RowClasses:
    """One side's rows in whole numbers, for comparing a column at a time."""

    def __init__(self, form: SignedForm, classes: dict[Hashable, int]) -> None:
        self.classes = classes
        whole = [r.multiply(1 / find_common_divisor([*r.terms.values(), r.rhs])) for r in form.rows]
        self.columns = {x: [int(row.terms.get(x, 0)) for row in whole] for x in form.signs}
        self.sides = [row.sides for row in whole]
        sizes = [tuple(sorted(abs(int(a)) for a in row.terms.values())) for row in whole]
        unscaled = [(classes.setdefault(size, len(classes)), 0) for size in sizes]
        self.start = self.extend(unscaled, [int(row.rhs) for row in whole], 1)

    def extend(self, states: _States, column: list[int], way: int) -> _States:
        classes, new = self.classes, []
        for (group, scale), a, sides in zip(states, column, self.sides, strict=True):
            if a:
                scale = scale or (1 if a * way > 0 else -1)
                key = "then", group, a * way * scale, turn_sides(sides, scale)
            else:
                key = "then", group, 0, 0
            new.append((classes.setdefault(key, len(classes)), scale))
        return new


class _DualFit:
    """The written dual against one form of the right one. `way` is -1 for min w as max -w."""

    def __init__(
        self, expected: SignedForm, found: SignedForm, way: int, general: list[Finding]
    ) -> None:
        """`general` has the faults that no pairing changes."""
        self.expected, self.found, self.way, self.general = expected, found, way, general
        self.missing_rows = len(expected.rows) - len(found.rows)
        classes: dict[Hashable, int] = {}
        self.expected_rows = _RowClasses(expected, classes)
        self.found_rows = _RowClasses(found, classes)
        self.row_faults = _count_row_faults(self.expected_rows.start, self.found_rows.start)
        unmatched = _count_columns(expected, 1) - _count_columns(found, way)
        # No pairing has fewer faults than this.
        self.least = len(general) + unmatched.total() + self.row_faults

    @cached_property
    def _column_faults(self) -> dict[tuple[str, str, int], int]:
        """For each pair of variables and each sign, how many of the cost and the sign differ."""
        expected, found = self.expected, self.found
        return {
            (x, y, way): (expected.costs[x] * way * self.way != found.costs[y])
            + (turn_sides(expected.signs[x], way) != found.signs[y])
            for x, y, way in product(expected.signs, found.signs, (1, -1))
        }

    def _order_variables(self) -> list[str]:
        """Each variable shares rows with those before it, so that a false step shows soon."""
        rows = {x: {i for i, a in enumerate(c) if a} for x, c in self.expected_rows.columns.items()}
        order: list[str] = []
        seen: set[int] = set()
        while rows:
            order.append(max(rows, key=lambda name: (len(rows[name] & seen), len(rows[name]))))
            seen |= rows.pop(order[-1])
        return order[: len(self.found.signs)]

    def search(self, allowed: int | None) -> _Pairing | None:
        """Finds a pairing with at most this many faults. With no limit, gives the best it meets."""
        if allowed is not None and self.least > allowed:
            return None
        order, best, limit, fixed = self._order_variables(), None, allowed, len(self.general)
        steps = len(order) + (_PROOF_STEPS if allowed == 0 else _FIT_STEPS)
        starts = self.expected_rows.start, self.found_rows.start
        stack: list[_Node] = [(fixed + self.row_faults, fixed, {}, *starts)]
        while stack and steps:
            total, _, pairing, _, _ = node = stack.pop()
            if limit is not None and total > limit:
                continue
            if len(pairing) < len(order):
                steps -= 1
                stack += self._branch(node, order[len(pairing)], limit)
            elif allowed is not None or total <= self.least:
                return pairing
            else:
                best, limit = pairing, total - 1
        return best

    def _branch(self, node: _Node, name: str, limit: int | None) -> list[_Node]:
        """Lists the ways to pair one more variable, the most promising last."""
        _, fixed, pairing, expected, found = node
        expected = self.expected_rows.extend(expected, self.expected_rows.columns[name], 1)
        taken, place = {x for x, _ in pairing.values()}, [*self.expected.signs].index(name)
        options = []
        for j, (written, column) in enumerate(self.found_rows.columns.items()):
            for way in () if written in taken else (1, -1):
                own = fixed + self._column_faults[name, written, way]
                if limit is None or own <= limit:
                    rows = self.found_rows.extend(found, column, way)
                    total = own + _count_row_faults(expected, rows)
                    child = total, own, {**pairing, name: (written, way)}, expected, rows
                    # Other things being equal, the student kept the order and the signs.
                    options.append(((total, own, abs(place - j), -way), child))
        return [child for _, child in sorted(options, key=lambda option: option[0], reverse=True)]

    def mark(self, pairing: _Pairing) -> tuple[list[Finding], Fraction]:
        expected, found = self.expected, self.found
        costs, signs = [], []
        for name in filter(pairing.__contains__, expected.signs):
            written, way = pairing[name]
            if (cost := expected.costs[name] * way * self.way) != found.costs[written]:
                costs.append(_report("dual-cost", written, found.costs[written], cost))
            if (sides := turn_sides(expected.signs[name], way)) != found.signs[written]:
                stated = SIGNS[found.signs[written]]
                signs.append(_report("dual-sign", written, stated, SIGNS[sides]))
        rows = list(self._check_rows(pairing))
        missing = len(expected.signs) - len(found.signs)
        parts = (
            1
            + max(len(expected.rows), len(found.rows))
            + max(len(expected.signs), len(found.signs))
        )
        wrong = bool(self.general or costs or missing) + len(rows) + len(signs)
        wrong += abs(missing) + abs(self.missing_rows)
        # With a variable too few or too many, the other differences follow from that.
        details = [] if missing else costs + rows + signs
        return self.general + _list_miscounts(expected, found) + details, 1 - Fraction(wrong, parts)

    def _check_rows(self, pairing: _Pairing) -> Iterator[Finding]:
        def translate(row: SignedRow) -> SignedRow:
            terms = {y: way * row.terms[x] for x, (y, way) in pairing.items() if x in row.terms}
            # A variable that was left out has no written name.
            lost = {"?" + x: a for x, a in row.terms.items() if x not in pairing}
            return row._replace(terms={y: terms[y] for y in self.found.signs if y in terms} | lost)

        expected, found = list(map(translate, self.expected.rows)), self.found.rows
        matches = sorted(
            (*_compare_rows(row, other), abs(i - k), i, k)
            for i, row in enumerate(expected)
            for k, other in enumerate(found)
        )
        partners: dict[int, tuple[int, int, bool]] = {}
        taken = set()
        for differences, turned, _, i, k in matches:
            if i not in partners and k not in taken:
                partners[i] = k, differences, turned
                taken.add(k)
        for i, (k, differences, turned) in sorted(partners.items()):
            if differences or turned:
                right = expected[i].multiply(_find_scale(expected[i], found[k]))
                reason = "dual-row" if differences else "dual-relation"
                yield _report(reason, right.name, str(found[k]), str(right))


def _count_columns(form: SignedForm, way: int) -> Counter[Hashable]:
    """Counts the variables by cost and sign, taking x and -x for the same."""
    columns = ((way * form.costs[x], sides) for x, sides in form.signs.items())
    return Counter(max((c, sides), (-c, turn_sides(sides, -1))) for c, sides in columns)


def _count_row_faults(expected: _States, found: _States) -> int:
    left = [group for group, _ in found]
    for group, _ in expected:
        if group in left:
            left.remove(group)
    return len(left) + max(len(expected) - len(found), 0)


def _list_miscounts(expected: SignedForm, found: SignedForm) -> list[Finding]:
    counts = (
        ("dual-variables", len(found.signs), len(expected.signs)),
        ("dual-rows", len(found.rows), len(expected.rows)),
    )
    return [_report(reason, "", Fraction(a), Fraction(b)) for reason, a, b in counts if a != b]


def _pair_entries(a: SignedRow, b: SignedRow) -> list[tuple[Fraction, Fraction]]:
    names = dict.fromkeys([*a.terms, *b.terms])
    return [(a.rhs, b.rhs), *((a.terms.get(x, ZERO), b.terms.get(x, ZERO)) for x in names)]


def _find_scale(expected: SignedRow, found: SignedRow) -> Fraction:
    """Finds the factor from the expected row to the written one that most numbers agree on."""
    entries = [(a, b) for a, b in _pair_entries(expected, found) if a or b]
    votes = Counter(b / a for a, b in entries if a and b)
    scale = max(votes, key=lambda k: (votes[k], k == 1, k == -1), default=ONE)
    return scale if votes[scale] > 1 or abs(scale) == 1 or len(entries) == 1 else ONE


def _compare_rows(expected: SignedRow, found: SignedRow) -> tuple[int, bool]:
    """Gives how many numbers differ, and whether the relation does."""
    scale, entries = _find_scale(expected, found), _pair_entries(expected, found)
    vacuous = not any(a or b for a, b in entries)
    turned = not vacuous and turn_sides(expected.sides, scale) != found.sides
    return sum(a * scale != b for a, b in entries), turned


def _report(reason: str, subject: str, found: Fraction | str, expected: Fraction | str) -> Finding:
    return Finding("dual-problem", reason, subject, found, expected)
