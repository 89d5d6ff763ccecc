"""A problem that is being read. Every format's reader fills one in, and builds it at the end."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from fractions import Fraction

from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.problem import ONE, ZERO, Constraint, Limit, Problem, Sense, Variable
from simplex_cli.model.text import find_unused_name, format_fraction
from simplex_cli.read.relation import Comparison
from simplex_cli.text.expression import Linear
from simplex_cli.text.source import Source
from simplex_cli.text.tokens import Token

MAX_CELLS = 10_000_000
_TOO_LARGE = f"rows times columns is over the limit of {MAX_CELLS:,}"
_USE_FLOATS = "use a floating-point solver for a problem of this size"
# This is the refusal for a table or a network, which is smaller than its linear program.
OVERSIZE = (f"as a linear program, {_TOO_LARGE}", _USE_FLOATS)
# At most this many rows are named in one note.
_MOST_NAMED = 3

FREE: dict[str, Limit] = {"lower": None, "upper": None}
BINARY: dict[str, Limit] = {"lower": ZERO, "upper": ONE}
# Cyrillic letters that look Latin.
_ALIKE = str.maketrans("асеорху", "aceopxy")
_DIGITS = re.compile("([0-9]+)")


class Draft:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.notes = dict.fromkeys(source.notes)
        self.objective = Linear({})
        # Each row has its label, if it was given one.
        self.rows: list[tuple[str | None, Comparison]] = []
        # The variables so far, in order of first appearance.
        self.names: dict[str, None] = {}
        # The limits that were stated for each variable; the others keep their default.
        self.bounds: dict[str, dict[str, Limit]] = {}
        self._integers: set[str] = set()
        self._row_names: set[str] = set()

    def note(self, code: str, message: str) -> None:
        self.notes[Note(code, message)] = None

    def mention(self, names: Iterable[str]) -> None:
        self.names.update(dict.fromkeys(names))

    def set_objective(self, objective: Linear) -> None:
        self.objective = objective
        self.mention(objective.terms)

    def add_row(self, compared: Comparison, label: Token | None = None) -> None:
        if label:
            if label.text in self._row_names:
                cause = f"the name `{label.text}` is already used for another constraint"
                raise label.error(cause, "give each constraint its own name")
            self._row_names.add(label.text)
        self.rows.append((label.text if label else None, compared))
        self.mention(compared.terms)
        if len(self.rows) * len(self.names) > MAX_CELLS:
            place = compared.tokens[0].place if compared.tokens else self.source.place(0)
            raise InputError(_TOO_LARGE, _USE_FLOATS, place)

    def make_integer(self, name: Token) -> None:
        self._integers.add(name.name)

    def build_problem(self, sense: Sense, order: Sequence[str] = ()) -> Problem:
        """`order` lists the columns that come first."""
        if not self.names:
            fix = "write the objective in terms of variables, such as `3 x1 + 5 x2`"
            raise InputError("the problem has no variables", fix, self.source.place(0))
        others = _order_columns(self.names) if self.names.keys() - order else []
        names = list(dict.fromkeys([*order, *others]))
        position = {name: j for j, name in enumerate(names)}

        def sort_terms(terms: dict[str, Fraction]) -> dict[str, Fraction]:
            ordered = sorted(terms, key=position.__getitem__)
            if ordered == list(terms) and all(terms.values()):
                return dict(terms)
            return {x: terms[x] for x in ordered if terms[x]}

        constraints = []
        for number, (label, row) in enumerate(self.rows, start=1):
            name = label or find_unused_name(f"c{number}", self._row_names)
            lower, upper = row.limits.get("lower"), row.limits.get("upper")
            constraints.append(Constraint(name, sort_terms(row.terms), lower, upper))
        self._note_rows_that_look_like_bounds(constraints)
        self._note_lookalike_names()
        return Problem(
            sense,
            sort_terms(self.objective.terms),
            self.objective.constant,
            tuple(map(self._build_variable, names)),
            tuple(constraints),
            objective_name=find_unused_name("z", self.names),
            notes=tuple(self.notes),
        )

    def _build_variable(self, name: str) -> Variable:
        stated, is_integer = self.bounds.get(name, {}), name in self._integers
        return Variable(name, stated.get("lower", ZERO), stated.get("upper"), is_integer)

    def _note_rows_that_look_like_bounds(self, constraints: Iterable[Constraint]) -> None:
        """A row such as x >= -5 does not lift the default x >= 0, which surprises people."""
        rows = [row for row in constraints if self._looks_like_a_lifted_bound(row)]
        if len(rows) == 1:
            [name] = rows[0].coefficients
            self.note(
                "row-not-bound",
                f"{rows[0].name} is read as a row, so {name} >= 0 still holds; "
                f"to let {name} go negative, say so among the bounds",
            )
        elif rows:
            names = join_names([row.name for row in rows], _MOST_NAMED)
            self.note(
                "row-not-bound",
                f"{names} are read as rows, so their variables are still >= 0; "
                "to let one go negative, say so among the bounds",
            )

    def _looks_like_a_lifted_bound(self, row: Constraint) -> bool:
        if len(row.coefficients) != 1:
            return False
        [(name, a)] = row.coefficients.items()
        lower, upper = (row.lower, row.upper) if a > 0 else (row.upper, row.lower)
        below_zero = lower is not None and lower / a < 0
        nonpositive = upper is not None and upper / a <= 0 and lower != 0
        return (below_zero or nonpositive) and "lower" not in self.bounds.get(name, {})

    def _note_lookalike_names(self) -> None:
        first: dict[str, str] = {}
        for name in self.names:
            twin = first.setdefault(_fold_lookalike(name), name)
            if twin != name and re.findall("[0-9]+", twin) == re.findall("[0-9]+", name):
                self.note("similar-names", f"{twin} and {name} are read as two different variables")


def _fold_lookalike(name: str) -> str:
    """x_1 looks like x1, and X1 like both."""
    folded = unicodedata.normalize("NFKC", name).casefold().replace("_", "")
    return folded if folded.isascii() else folded.translate(_ALIKE)


def join_names(names: Sequence[str], most: int = 20) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if names[most:] else "")


def format_bound(name: str, side: str, limit: Limit) -> str:
    if limit is None:
        return f"{name} has no {side} bound"
    return f"{name} {'>=' if side == 'lower' else '<='} {format_fraction(limit)}"


def split_digits(name: str) -> list[tuple[int, str]]:
    """As a sort key, this puts x2 before x10. Numbers stay text, so that none is too long."""
    parts = _DIGITS.split(name)
    return [(len(p.lstrip("0")), p.lstrip("0")) if i % 2 else (0, p) for i, p in enumerate(parts)]


def _order_columns(names: Iterable[str]) -> list[str]:
    """Keeps the order of first appearance, but puts names with one stem together, by number."""
    families: dict[tuple[str, bool], list[str]] = {}
    for name in names:
        stem = _DIGITS.split(name, maxsplit=1)[0]
        families.setdefault((stem, stem != name), []).append(name)
    return [name for family in families.values() for name in sorted(family, key=split_digits)]
