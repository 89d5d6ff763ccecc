"""Reads an MPS file. Where solvers disagree, the file is refused or the choice is noted."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import ONE, ZERO, Limit, Problem, Sense
from simplex_cli.model.text import format_fraction, suggest_name
from simplex_cli.read.draft import BINARY, FREE, Draft, format_bound
from simplex_cli.read.relation import Comparison, build_limits
from simplex_cli.read.solvers.conventions import DOUBTFUL, INFINITE, drop_infinite
from simplex_cli.read.solvers.mps_cards import (
    NUMBER,
    VALUELESS_BOUNDS,
    Card,
    split_cards,
)
from simplex_cli.text.expression import Linear
from simplex_cli.text.source import Source, has_line
from simplex_cli.text.tokens import CACHED_NUMBERS, Token, fold_subscripts, parse_decimal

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
        # The current column as it is written, and its variable's name.
        self.column = self.variable = ""
        self.within_markers = False
        # Whether each column stands between integer markers.
        self.marked: dict[str, bool] = {}
        # The name of the one set in each of RHS, RANGES and BOUNDS.
        self.sets: dict[str, str] = {}
        self.comments = "".join(re.findall(r"\n *\*.*", "\n" + source.text))
        # Pyomo writes 10E20 for an integer variable's missing bound.
        self.infinite = DOUBTFUL if self.has_comment(_BY_PYOMO) else INFINITE

    def has_comment(self, comment: str) -> bool:
        return has_line(self.comments, rf" *\* *{comment}", re.IGNORECASE)

    def read(self, card: Card) -> None:
        if card.section == "COLUMNS":
            self.read_column(card)
            return
        fields = card.locate_fields()
        if card.section in ("OBJSENSE", "OBJSENS"):
            self.read_sense(fields)
        elif card.section == "OBJNAME":
            _expect(fields, (1,), "the name of the objective's row")
            self.objective_name = fields[0]
        elif card.section in ("ROWS", "LAZYCONS"):
            self.read_row(fields)
        elif card.section == "MARKER":
            self.read_marker(fields[-1])
        elif card.section in ("RHS", "RANGES"):
            self.read_sides(card.section, fields)
        elif card.section == "BOUNDS":
            self.read_bound(fields, card.unnamed)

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
        """Most of a file is read here, so a field is located only for an error."""
        fields, unnamed = card.fields, card.unnamed
        if unnamed is None:
            unnamed = len(fields) % 2 == 0 and card.line.index(fields[0]) >= 12
        if not unnamed:
            if len(fields) not in (3, 5):
                content = "a column, then one or two rows, each with a number"
                _expect(card.locate_fields(), (3, 5), content)
            if fields[0] != self.column or self.marked[self.variable] != self.within_markers:
                self.open_column(card)
        if not self.column:
            first = card.locate_fields()[0]
            raise first.error("this entry has no column", "start the line with its name")
        for i in range(0 if unnamed else 1, len(fields), 2):
            terms = (self.rows.get(fields[i]) or self.find_row(card.locate_fields()[i])).terms
            if self.variable in terms:
                cause = f"`{self.column}` already has an entry in row `{fields[i]}`"
                fix = "keep one entry; solvers disagree on what two mean"
                raise card.locate_fields()[i].error(cause, fix)
            try:
                terms[self.variable] = _parse_value(fields[i + 1])
            except InputError as error:
                raise card.locate_fields()[i + 1].error(error.cause, error.fix) from None

    def open_column(self, card: Card) -> None:
        column, name = card.fields[0], fold_subscripts(card.fields[0])
        if name != self.variable and name in self.marked:
            message = f"the entries of {name} stand apart, and are read as one column"
            self.draft.note("split-column", message)
        if self.marked.setdefault(name, self.within_markers) != self.within_markers:
            cause = f"`{column}` stands both inside and outside the integer markers"
            raise card.locate_fields()[0].error(cause, "keep the entries of a column together")
        if self.within_markers:
            self.draft.make_integer(card.locate_fields()[0])
        self.column, self.variable = column, name

    def read_sides(self, section: str, fields: list[Token]) -> None:
        _expect(fields, (2, 3, 4, 5), "a set's name, then one or two rows, each with a number")
        if len(fields) % 2:
            self.keep_to_one_set(section, fields[0])
        for label, value in _pair_up(fields[len(fields) % 2 :]):
            row = self.find_row(label)
            _check_number(value)
            if section in row.given:
                cause = f"row `{label.text}` already has an entry under {section}"
                raise label.error(cause, "keep one entry")
            if section == "RANGES" and row.kind == "N":
                raise label.error("a row of type N cannot have a range", "make it L, G or E")
            row.given[section] = value

    def read_bound(self, tokens: list[Token], unnamed: bool | None) -> None:
        first, *fields = tokens
        kind = first.text.upper()
        if kind in ("SC", "SI"):
            cause = "semi-continuous variables are not part of a linear program"
            raise first.error(cause, f"remove the {kind} bound")
        if kind not in _BOUND_RELATIONS and kind not in _BOUND_LIMITS:
            fix = "use UP, LO, FX, FR, MI, PL, BV, LI or UI"
            raise first.error(f"`{first.text}` is not a type of bound", fix)
        counts = (2, 3, 4) if kind in VALUELESS_BOUNDS else (3, 4)
        _expect(tokens, counts, "a type, a set's name, a column and a number")
        if self.names_its_set(kind, fields, unnamed):
            self.keep_to_one_set("BOUNDS", fields.pop(0))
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

    def names_its_set(self, kind: str, fields: list[Token], unnamed: bool | None) -> bool:
        if unnamed is not None:
            return not unnamed
        if len(fields) == 2 and kind in VALUELESS_BOUNDS:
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
        if _is_infinity(token.text):
            value = Fraction(-INFINITE if token.text.startswith("-") else INFINITE)
        else:
            value = _read_value(token)
        limits = drop_infinite(build_limits(relation, value), self.draft, self.infinite)
        if abs(value.numerator) >= INFINITE * value.denominator and None not in limits.values():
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
        raise token.error(*_explain_non_number(token.text))


def _explain_non_number(text: str) -> tuple[str, str]:
    fix = "write a decimal such as -1.5 or 2e3, and check that the line lacks no field"
    return f"`{text}` is not a number", fix


def _is_infinity(text: str) -> bool:
    return text.lower().lstrip("+-") in ("inf", "infinity")


def _read_value(token: Token) -> Fraction:
    return token.parse(_parse_value)


@lru_cache(maxsize=CACHED_NUMBERS)
def _parse_value(text: str) -> Fraction:
    """An error has no place."""
    if not NUMBER.fullmatch(text.lower()):
        raise InputError(*_explain_non_number(text))
    if _is_infinity(text):
        raise InputError("infinity can only be a limit", "write a finite number")
    size = parse_decimal(text.lower().lstrip("+-").replace("d", "e"))
    return -size if text.startswith("-") else size
