"""Reads an MPS file. Where solvers disagree, the file is refused or the choice is noted."""

import re
from dataclasses import dataclass, field
from fractions import Fraction

from simplex_cli.model.problem import ONE, ZERO, Limit, Problem, Sense
from simplex_cli.model.text import format_fraction, suggest_name
from simplex_cli.read.draft import BINARY, FREE, Draft, format_bound
from simplex_cli.read.relation import Comparison, build_limits
from simplex_cli.read.solvers.conventions import DOUBTFUL, INFINITE, drop_infinite
from simplex_cli.read.solvers.mps_cards import (
    NUMBER,
    VALUELESS_BOUNDS,
    Card,
    is_marker,
    split_cards,
)
from simplex_cli.text.expression import Linear
from simplex_cli.text.source import Source
from simplex_cli.text.tokens import Token, parse_number

_RELATIONS = {"L": "<=", "G": ">=", "E": "="}
_BOUND_RELATIONS = {"UP": "<=", "UI": "<=", "LO": ">=", "LI": ">=", "FX": "="}
_BOUND_LIMITS: dict[str, dict[str, Limit]] = {
    "FR": FREE,
    "MI": {"lower": None},
    "PL": {"upper": None},
    "BV": BINARY,
}
# With these comments a program signs its file, or says what MPS itself cannot.
_BY_GLPK = r"Non-zeros: "
_BY_LP_SOLVE = r"<meta creator='lp_solve"
_BY_PYOMO = r"Source: +Pyomo"
_MAXIMISED = r"SENSE: *Max"
_NEGATED = r"<meta origsense='MAX'"


@dataclass
class _MpsRow:
    label: Token
    kind: str
    terms: dict[str, Fraction] = field(default_factory=dict)
    # Its number in the RHS section, and in the RANGES section.
    given: dict[str, Token] = field(default_factory=dict)


def read_mps(source: Source) -> Problem:
    reader = _MpsReader(source)
    for card in split_cards(source):
        reader.read(card)
    return reader.build_problem()


class _MpsReader:
    def __init__(self, source: Source) -> None:
        self.draft = Draft(source)
        self.rows: dict[str, _MpsRow] = {}
        self.sense: Sense | None = None
        self.objective_name: Token | None = None
        self.column: Token | None = None
        self.within_markers = False
        # Whether each column stands between integer markers.
        self.marked: dict[str, bool] = {}
        # The name of the one set in each of RHS, RANGES and BOUNDS.
        self.sets: dict[str, str] = {}
        # Pyomo writes 10E20 for an integer variable's missing bound.
        self.infinite = DOUBTFUL if self.has_comment(_BY_PYOMO) else INFINITE

    def has_comment(self, comment: str) -> bool:
        flags = re.IGNORECASE | re.MULTILINE
        return bool(re.search(rf"^ *\* *{comment}", self.draft.source.text, flags))

    def read(self, card: Card) -> None:
        if card.section in ("OBJSENSE", "OBJSENS"):
            self.read_sense(card.fields)
        elif card.section == "OBJNAME":
            _expect(card.fields, (1,), "the name of the objective's row")
            self.objective_name = card.fields[0]
        elif card.section in ("ROWS", "LAZYCONS"):
            self.read_row(card.fields)
        elif is_marker(card):
            self.read_marker(card.fields[-1])
        elif card.section == "COLUMNS":
            self.read_column(card)
        elif card.section in ("RHS", "RANGES"):
            self.read_sides(card)
        elif card.section == "BOUNDS":
            self.read_bound(card)

    def read_sense(self, fields: list[Token]) -> None:
        word = fields[0].text.upper()
        if self.sense or len(fields) > 1 or not re.fullmatch("(MAX|MIN)(IMI[SZ]E)?", word):
            raise fields[-1].error("OBJSENSE takes one word, MAX or MIN", "correct it")
        self.sense = "max" if word.startswith("MAX") else "min"

    def read_row(self, fields: list[Token]) -> None:
        _expect(fields, (2,), "a type and a name, as in ` L  cap`")
        kind, label = fields
        if kind.text.upper() not in ("N", *_RELATIONS):
            raise kind.error(f"`{kind.text}` is not a type of row", "use N, L, G or E")
        if label.text in self.rows:
            raise label.error(f"the row `{label.text}` is listed twice", "give each its own name")
        self.rows[label.text] = _MpsRow(label, kind.text.upper())

    def read_marker(self, marker: Token) -> None:
        word = marker.text.upper().strip("'")
        if word.startswith("SOS"):
            cause = "special ordered sets (SOS) are not part of a linear program"
            raise marker.error(cause, "remove the markers")
        if word not in ("INTORG", "INTEND"):
            raise marker.error(f"`{marker.text}` is not a marker", "use 'INTORG' or 'INTEND'")
        self.within_markers = word == "INTORG"

    def read_column(self, card: Card) -> None:
        fields, unnamed = card.fields, card.unnamed
        if unnamed is None:
            unnamed = len(fields) % 2 == 0 and fields[0].indent >= 12
        if not unnamed:
            _expect(fields, (3, 5), "a column, then one or two rows, each with a number")
            self.open_column(fields[0])
        if self.column is None:
            raise fields[0].error("this entry has no column", "start the line with its name")
        for label, value in _pair_up(fields if unnamed else fields[1:]):
            terms = self.find_row(label).terms
            if self.column.name in terms:
                cause = f"`{self.column.text}` already has an entry in row `{label.text}`"
                raise label.error(cause, "keep one entry; solvers disagree on what two mean")
            terms[self.column.name] = _read_value(value)

    def open_column(self, column: Token) -> None:
        if self.column and self.column.name != column.name and column.name in self.marked:
            message = f"the entries of {column.name} stand apart, and are read as one column"
            self.draft.note("split-column", message)
        if self.marked.setdefault(column.name, self.within_markers) != self.within_markers:
            cause = f"`{column.text}` stands both inside and outside the integer markers"
            raise column.error(cause, "keep the entries of a column together")
        if self.within_markers:
            self.draft.make_integer(column)
        self.column = column

    def read_sides(self, card: Card) -> None:
        fields = card.fields
        _expect(fields, (2, 3, 4, 5), "a set's name, then one or two rows, each with a number")
        if len(fields) % 2:
            self.keep_to_one_set(card.section, fields[0])
        for label, value in _pair_up(fields[len(fields) % 2 :]):
            row = self.find_row(label)
            _check_number(value)
            if card.section in row.given:
                cause = f"row `{label.text}` already has an entry under {card.section}"
                raise label.error(cause, "keep one entry")
            if card.section == "RANGES" and row.kind == "N":
                raise label.error("a row of type N cannot have a range", "make it L, G or E")
            row.given[card.section] = value

    def read_bound(self, card: Card) -> None:
        first, *fields = card.fields
        kind = first.text.upper()
        if kind in ("SC", "SI"):
            cause = "semi-continuous variables are not part of a linear program"
            raise first.error(cause, f"remove the {kind} bound")
        if kind not in _BOUND_RELATIONS and kind not in _BOUND_LIMITS:
            fix = "use UP, LO, FX, FR, MI, PL, BV, LI or UI"
            raise first.error(f"`{first.text}` is not a type of bound", fix)
        counts = (2, 3, 4) if kind in VALUELESS_BOUNDS else (3, 4)
        _expect(card.fields, counts, "a type, a set's name, a column and a number")
        if self.names_its_set(card):
            self.keep_to_one_set(card.section, fields.pop(0))
        column, *values = fields
        for value in values:
            _check_number(value)
        if column.name not in self.marked:
            fix = suggest_name(column.name, self.marked) if self.marked else "list it there first"
            raise column.error(f"there is no column `{column.text}` under COLUMNS", fix)
        if kind in ("BV", "LI", "UI"):
            self.draft.make_integer(column)
        limits = _BOUND_LIMITS.get(kind) or self.read_limits(_BOUND_RELATIONS[kind], values[0])
        stated = self.draft.bounds.setdefault(column.name, {})
        for side, limit in limits.items():
            if stated.setdefault(side, limit) not in (None, limit):
                cause = f"`{column.text}` already has a different {side} bound"
                raise first.error(cause, "keep one; solvers disagree on which of two holds")
            stated[side] = limit

    def names_its_set(self, card: Card) -> bool:
        kind, *fields = card.fields
        if card.unnamed is not None:
            return not card.unnamed
        if len(fields) == 2 and kind.text.upper() in VALUELESS_BOUNDS:
            return fields[1].name in self.marked or fields[0].name not in self.marked
        return len(fields) == 3

    def keep_to_one_set(self, section: str, name: Token) -> None:
        if self.sets.setdefault(section, name.text) != name.text:
            cause = f"`{name.text}` is a second {section} set, after `{self.sets[section]}`"
            raise name.error(cause, "keep one set; solvers disagree on which of two holds")

    def find_row(self, label: Token) -> _MpsRow:
        if label.text not in self.rows:
            fix = suggest_name(label.text, self.rows) if self.rows else "list it there first"
            raise label.error(f"there is no row `{label.text}` under ROWS", fix)
        return self.rows[label.text]

    def read_limits(self, relation: str, token: Token) -> dict[str, Limit]:
        if _is_infinity(token):
            value = Fraction(-INFINITE if token.text.startswith("-") else INFINITE)
        else:
            value = _read_value(token)
        limits = drop_infinite(build_limits(relation, value), self.draft, self.infinite)
        if abs(value) >= INFINITE and None not in limits.values():
            fix = "use -1e30 only as a lower limit and 1e30 only as an upper one"
            raise token.error("no number meets this infinite limit", fix)
        return limits

    def read_row_limits(self, row: _MpsRow) -> dict[str, Limit]:
        relation, rhs = _RELATIONS[row.kind], row.given.get("RHS")
        limits = self.read_limits(relation, rhs) if rhs else build_limits(relation, ZERO)
        if token := row.given.get("RANGES"):
            downwards = row.kind == "L" or (row.kind == "E" and token.text.startswith("-"))
            start = limits["upper" if downwards else "lower"]
            if start is None:
                fix = "give the row a finite right-hand side"
                raise token.error("a range cannot start from infinity", fix)
            width = self.read_limits("<=", token._replace(text=token.text.lstrip("+-")))["upper"]
            end = None if width is None else start + (-width if downwards else width)
            limits["lower" if downwards else "upper"] = end
        return limits

    def build_problem(self) -> Problem:
        self.draft.mention(self.marked)
        sense, objective = self.find_sense(), self.find_objective()
        if objective:
            self.draft.set_objective(Linear(objective.terms, self.read_constant(objective, sense)))
        for name, row in self.rows.items():
            if row.kind != "N":
                compared = Comparison(row.terms, self.read_row_limits(row), tokens=(row.label,))
                self.draft.add_row(compared, row.label)
            elif row is not objective:
                self.draft.note("free-row", f"{name} is a further row of type N, and is ignored")
        self.complete_bounds()
        return self.draft.build_problem(sense, list(self.marked))

    def find_sense(self) -> Sense:
        if self.sense:
            return self.sense
        if self.has_comment(_MAXIMISED):
            message = "the objective is maximised, as a comment says; most solvers would minimise"
            self.draft.note("sense-in-comment", message)
            return "max"
        if self.has_comment(_NEGATED):
            self.draft.note(
                "negated-objective",
                "lp_solve wrote a maximisation by negating it; this file is minimised, "
                "so the original's optimum has the opposite sign",
            )
        elif self.has_comment(_BY_GLPK):
            self.draft.note(
                "no-direction",
                "GLPK does not write the direction, so the objective is minimised; "
                "to maximise, put a line `OBJSENSE MAX` before ROWS",
            )
        return "min"

    def find_objective(self) -> _MpsRow | None:
        if self.objective_name:
            row = self.find_row(self.objective_name)
            if row.kind != "N":
                raise self.objective_name.error("the objective's row must be of type N", "name one")
            return row
        first = next((row for row in self.rows.values() if row.kind == "N"), None)
        if first is None:
            self.draft.note("no-objective", "no row is of type N, so the objective is 0")
        return first

    def read_constant(self, objective: _MpsRow, sense: Sense) -> Fraction:
        value = _read_value(objective.given["RHS"]) if "RHS" in objective.given else ZERO
        if not value:
            return ZERO
        kept = sense == "min" and self.has_comment(_BY_LP_SOLVE)
        constant = value if kept else -value
        reason = "as lp_solve writes it" if kept else "as in HiGHS and CBC; GLPK keeps its sign"
        fact = f"is read as the constant {format_fraction(constant)}, {reason}"
        self.draft.note("objective-rhs", f"the objective's right-hand side {fact}")
        return constant

    def complete_bounds(self) -> None:
        for name, stated in self.draft.bounds.items():
            upper = stated.get("upper")
            if upper is not None and upper < 0 and "lower" not in stated:
                stated["lower"] = None
                self.draft.note(
                    "lower-bound-dropped",
                    f"{format_bound(name, 'upper', upper)} with no lower bound lifts {name} >= 0, "
                    "as in CBC; HiGHS keeps it, and finds the problem infeasible",
                )
        unbounded = [x for x in self.marked if self.marked[x] and x not in self.draft.bounds]
        if unbounded and not self.has_comment(_BY_LP_SOLVE):
            self.draft.bounds.update({name: {"upper": ONE} for name in unbounded})
            self.draft.note(
                "marker-is-binary",
                f"an integer column with no bounds, such as {unbounded[0]}, is 0 or 1, "
                "as in most solvers; a PL bound lifts that",
            )


def _expect(fields: list[Token], counts: tuple[int, ...], content: str) -> None:
    if len(fields) not in counts:
        fix = f"write {content}; a name may hold spaces only if every line keeps the fixed columns"
        if len(fields) > max(counts):
            raise fields[max(counts)].error("this line has too many fields", fix)
        raise fields[-1].error_after("this line lacks a field", fix)


def _pair_up(fields: list[Token]) -> list[tuple[Token, Token]]:
    return list(zip(fields[::2], fields[1::2], strict=True))


def _check_number(token: Token) -> None:
    if not NUMBER.fullmatch(token.text.lower()):
        fix = "write a decimal such as -1.5 or 2e3, and check that the line lacks no field"
        raise token.error(f"`{token.text}` is not a number", fix)


def _is_infinity(token: Token) -> bool:
    return token.text.lower().lstrip("+-") in ("inf", "infinity")


def _read_value(token: Token) -> Fraction:
    _check_number(token)
    if _is_infinity(token):
        raise token.error("infinity can only be a limit", "write a finite number")
    size = parse_number(token._replace(text=token.text.lower().lstrip("+-").replace("d", "e")))
    return -size if token.text.startswith("-") else size
