"""Marks a written dual, up to names, order and equivalent signs.

Both problems are brought to one shape, and a bounded search pairs their variables so that as few
parts as possible differ.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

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
    Problem,
    Variable,
    dot,
    find_common_divisor,
)
from simplex_cli.model.text import find_unused_name

# How many partial pairings are tried: in proving a dual right, and in explaining a wrong one.
_PROOF_STEPS, _FIT_STEPS = 3000, 150


# For each variable that is due: the written one, and -1 if that is its negative.
_Pairing = dict[str, tuple[str, int]]


def _count_unmatched(due: Iterable[Hashable], found: Iterable[Hashable]) -> int:
    return (Counter(due) - Counter(found)).total()


class _RowClasses:
    """One side's rows in whole numbers, for comparing a column at a time.

    A row's state is its class, which rows share while they agree, and the number that scales it.
    """

    def __init__(self, shape: SignedForm, classes: dict[Hashable, int]) -> None:
        self.classes = classes
        whole = [
            row.multiply(1 / find_common_divisor([*row.terms.values(), row.rhs]))
            for row in shape.rows
        ]
        self.columns = {x: [int(row.terms.get(x, 0)) for row in whole] for x in shape.signs}
        self.sides = [row.sides for row in whole]
        sizes = [tuple(sorted(abs(int(a)) for a in row.terms.values())) for row in whole]
        unscaled = [(classes.setdefault(size, len(classes)), 0) for size in sizes]
        self.start = self.extend(unscaled, [int(row.rhs) for row in whole], 1)

    def extend(
        self, states: list[tuple[int, int]], column: list[int], way: int
    ) -> list[tuple[int, int]]:
        classes, new = self.classes, []
        for (group, scale), a, sides in zip(states, column, self.sides, strict=True):
            if a:
                scale = scale or (1 if a * way > 0 else -1)
                key = "then", group, a * way * scale, turn_sides(sides, scale)
            else:
                key = "then", group, 0, 0
            new.append((classes.setdefault(key, len(classes)), scale))
        return new


class _Comparison:
    """The written dual against one form of the right one. `way` is -1 for min w as max -w."""

    def __init__(
        self,
        due: SignedForm,
        found: SignedForm,
        way: int,
        sense: str,
        written: Problem,
        constants: set[Fraction],
    ) -> None:
        self.due, self.found, self.way = due, found, way
        self.general = []
        if (written.sense == sense) != (way == 1):
            other = "min" if written.sense == "max" else "max"
            self.general.append(_report("dual-sense", "", written.sense, other))
        if way * written.constant not in constants:
            expected = way * max(constants, key=abs)
            self.general.append(_report("dual-constant", "", written.constant, expected))
        self.missing_rows = len(due.rows) - len(found.rows)
        classes: dict[Hashable, int] = {}
        self.due_rows, self.found_rows = _RowClasses(due, classes), _RowClasses(found, classes)
        columns = (
            [max((f * k * s.costs[x], turn_sides(s.signs[x], f)) for f in (1, -1)) for x in s.signs]
            for s, k in ((due, 1), (found, way))
        )
        # No pairing has fewer faults than this.
        self.least = len(self.general) + _count_unmatched(*columns)
        self.least += self._count_row_faults(self.due_rows.start, self.found_rows.start)

    @staticmethod
    def _count_row_faults(due: list[tuple[int, int]], found: list[tuple[int, int]]) -> int:
        left = [group for group, _ in found]
        for group, _ in due:
            if group in left:
                left.remove(group)
        return len(left) + max(len(due) - len(found), 0)

    def _count_column_faults(self, name: str, written: str, way: int) -> int:
        cost = self.due.costs[name] * way * self.way != self.found.costs[written]
        return cost + (turn_sides(self.due.signs[name], way) != self.found.signs[written])

    def _order_variables(self) -> list[str]:
        """Each variable shares rows with those before it, so that a false step shows soon."""
        rows = {x: {i for i, a in enumerate(c) if a} for x, c in self.due_rows.columns.items()}
        order: list[str] = []
        seen: set[int] = set()
        while rows:
            order.append(max(rows, key=lambda name: (len(rows[name] & seen), len(rows[name]))))
            seen |= rows.pop(order[-1])
        return order[: len(self.found.signs)]

    def search(self, allowed: int | None) -> _Pairing | None:
        """A pairing with at most so many faults; or, with no limit, the best that is met."""
        if allowed is not None and self.least > allowed:
            return None
        order, best = self._order_variables(), None
        places = [{name: j for j, name in enumerate(s.signs)} for s in (self.due, self.found)]
        faults = {
            (x, y, way): self._count_column_faults(x, y, way)
            for x in order
            for y in self.found.signs
            for way in (1, -1)
        }
        steps = len(order) + (_PROOF_STEPS if allowed == 0 else _FIT_STEPS)
        start: _Pairing = {}
        fixed = len(self.general)
        first = fixed + self._count_row_faults(self.due_rows.start, self.found_rows.start)
        stack = [(first, fixed, start, self.due_rows.start, self.found_rows.start)]
        limit = allowed
        while stack and steps:
            total, fixed, pairing, due, found = stack.pop()
            if limit is not None and total > limit:
                continue
            if len(pairing) == len(order):
                if allowed is not None or total <= self.least:
                    return pairing
                best, limit = pairing, total - 1
                continue
            steps -= 1
            name, taken = order[len(pairing)], {written for written, _ in pairing.values()}
            due = self.due_rows.extend(due, self.due_rows.columns[name], 1)
            options = []
            for written, column in self.found_rows.columns.items():
                for way in () if written in taken else (1, -1):
                    own = fixed + faults[name, written, way]
                    if limit is None or own <= limit:
                        rows = self.found_rows.extend(found, column, way)
                        total = own + self._count_row_faults(due, rows)
                        # Other things being equal, the student kept the order and the signs.
                        rank = total, own, abs(places[0][name] - places[1][written]), -way
                        options.append(
                            (rank, (total, own, {**pairing, name: (written, way)}, due, rows))
                        )
            stack += [option for _, option in sorted(options, key=lambda o: o[0], reverse=True)]
        return best

    def mark(self, pairing: _Pairing) -> tuple[list[Finding], Fraction]:
        due, found = self.due, self.found
        costs, signs = [], []
        for name in filter(pairing.__contains__, due.signs):
            written, way = pairing[name]
            if (cost := due.costs[name] * way * self.way) != found.costs[written]:
                costs.append(_report("dual-cost", written, found.costs[written], cost))
            if (sides := turn_sides(due.signs[name], way)) != found.signs[written]:
                stated = SIGNS[found.signs[written]]
                signs.append(_report("dual-sign", written, stated, SIGNS[sides]))
        rows = list(self._check_rows(pairing))
        missing = len(due.signs) - len(found.signs)
        parts = 1 + max(len(due.rows), len(found.rows)) + max(len(due.signs), len(found.signs))
        wrong = bool(self.general or costs or missing) + len(rows) + len(signs)
        wrong += abs(missing) + abs(self.missing_rows)
        # With a variable too few or too many, the other differences follow from that.
        details = [] if missing else costs + rows + signs
        return self.general + _list_miscounts(due, found) + details, 1 - Fraction(wrong, parts)

    def _check_rows(self, pairing: _Pairing) -> Iterator[Finding]:
        def translated(row: SignedRow) -> SignedRow:
            terms = {y: way * row.terms[x] for x, (y, way) in pairing.items() if x in row.terms}
            # A variable that was left out has no written name.
            lost = {"?" + x: a for x, a in row.terms.items() if x not in pairing}
            return row._replace(terms={y: terms[y] for y in self.found.signs if y in terms} | lost)

        due, found = [translated(row) for row in self.due.rows], self.found.rows
        matches = sorted(
            (*_compare_rows(row, other), abs(i - k), i, k)
            for i, row in enumerate(due)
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
                expected = due[i].multiply(_find_scale(due[i], found[k]))
                reason = "dual-row" if differences else "dual-relation"
                yield _report(reason, due[i].name, str(found[k]), str(expected))


def _list_miscounts(due: SignedForm, found: SignedForm) -> list[Finding]:
    return [
        _report(reason, "", Fraction(len(have)), Fraction(len(want)))
        for reason, have, want in (
            ("dual-variables", found.signs, due.signs),
            ("dual-rows", found.rows, due.rows),
        )
        if len(have) != len(want)
    ]


def _pair_entries(due: SignedRow, found: SignedRow) -> list[tuple[Fraction, Fraction]]:
    names = dict.fromkeys([*due.terms, *found.terms])
    return [
        (due.rhs, found.rhs),
        *((due.terms.get(x, ZERO), found.terms.get(x, ZERO)) for x in names),
    ]


def _find_scale(due: SignedRow, found: SignedRow) -> Fraction:
    """What the written row is a multiple of the right one by, as most of its numbers have it."""
    entries = [(a, b) for a, b in _pair_entries(due, found) if a or b]
    votes = Counter(b / a for a, b in entries if a and b)
    scale = max(votes, key=lambda k: (votes[k], k == 1, k == -1), default=ONE)
    return scale if votes[scale] > 1 or abs(scale) == 1 or len(entries) == 1 else ONE


def _compare_rows(due: SignedRow, found: SignedRow) -> tuple[int, bool]:
    """How many numbers differ, and whether the relation does."""
    scale, entries = _find_scale(due, found), _pair_entries(due, found)
    vacuous = not any(a or b for a, b in entries)
    turned = not vacuous and turn_sides(due.sides, scale) != found.sides
    return sum(a * scale != b for a, b in entries), turned


def _report(reason: str, subject: str, found: Fraction | str, expected: Fraction | str) -> Finding:
    return Finding("dual-problem", reason, subject, found, expected)


# A variable may be split in two, and a row too, each half with a surplus and its sign as a row.
_MOST_GROWTH = 4


def mark_dual(primal: Problem, written: Problem) -> tuple[list[Finding], Fraction]:
    """The faults, and the share of the parts that are right: objective, rows and signs."""
    duals = [pair_with_dual(form).dual for form in _list_rewrites(primal)]
    constants = {ZERO, *(dual.constant - c for dual in duals for c in (ZERO, primal.constant))}
    as_written = build_signed_form(written)
    if oversized := _find_oversize(build_signed_form(duals[0]), as_written):
        return oversized, ZERO
    simplest = simplify_form(as_written)
    pairs: list[tuple[SignedForm, SignedForm]] = []
    for dual in duals:
        due = build_signed_form(dual)
        for pair in ((due, as_written), (due, simplest), (simplify_form(due), simplest)):
            if pair not in pairs:
                pairs.append(pair)
    fits = [
        _Comparison(due, found, way, duals[0].sense, written, constants)
        for way in (1, -1)
        for due, found in pairs
    ]
    # Wrong counts explain least, so they are the last resort.
    sized = [fit for fit in fits if len(fit.due.signs) == len(fit.found.signs)]
    for allowed in range(3):
        for fit in sized:
            if not fit.missing_rows and (pairing := fit.search(allowed)) is not None:
                return fit.mark(pairing)
    nearest = sorted(sized or fits[:: len(pairs)], key=lambda fit: fit.least)[:4]
    marks = [fit.mark(fit.search(None) or {}) for fit in nearest]
    return min(marks, key=lambda mark: (len(mark[0]), -mark[1]))


def _find_oversize(due: SignedForm, found: SignedForm) -> list[Finding]:
    """No rewriting makes a dual this large, and pairing it would take long."""
    most = _MOST_GROWTH * (len(due.signs) + len(due.rows))
    return _list_miscounts(due, found) if max(len(found.signs), len(found.rows)) > most else []


def _list_rewrites(primal: Problem) -> Iterator[Problem]:
    """The primal as set, and as it may rightly be rewritten before its dual is taken."""
    yield primal
    # x >= 2 as a row, beside the x >= 0 that it implies.
    variables, rows = [], list(primal.constraints)
    for v in primal.variables:
        if (v.lower or 0) > 0 or (v.upper or 0) < 0:
            name = find_unused_name(v.name, {row.name for row in rows})
            rows.append(Constraint(name, {v.name: ONE}, v.lower, v.upper))
            v = Variable(v.name) if (v.lower or 0) > 0 else Variable(v.name, None, ZERO)
        variables.append(v)
    if len(rows) > len(primal.constraints):
        yield replace(primal, variables=tuple(variables), constraints=tuple(rows))

    # Each variable measured from its bound.
    origin = {v.name: (v.upper if v.lower is None else v.lower) or ZERO for v in primal.variables}
    if any(origin.values()):
        yield replace(
            primal,
            constant=primal.constant + dot(primal.objective, origin),
            variables=tuple(
                Variable(v.name, *_shift_limits(v, origin[v.name], ONE)) for v in primal.variables
            ),
            constraints=tuple(
                Constraint(
                    r.name, r.coefficients, *_shift_limits(r, dot(r.coefficients, origin), ONE)
                )
                for r in primal.constraints
            ),
        )

    # 2 x <= 12 as x <= 6: every such row, or just one.
    lowest = {row.name: new for row in primal.constraints if (new := _reduce_row(row)) != row}
    for chosen in [lowest, *({name: row} for name, row in lowest.items())] if lowest else []:
        yield replace(primal, constraints=tuple(chosen.get(r.name, r) for r in primal.constraints))


def _shift_limits(
    item: Variable | Constraint, origin: Fraction, unit: Fraction
) -> tuple[Fraction | None, Fraction | None]:
    lower, upper = (None if x is None else (x - origin) / unit for x in (item.lower, item.upper))
    return lower, upper


def _reduce_row(row: Constraint) -> Constraint:
    unit = find_common_divisor([*row.coefficients.values(), row.lower or ZERO, row.upper or ZERO])
    terms = {name: a / unit for name, a in row.coefficients.items()}
    return Constraint(row.name, terms, *_shift_limits(row, ZERO, unit))
