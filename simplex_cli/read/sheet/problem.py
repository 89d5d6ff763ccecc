"""From a statement to its problem, with what is assumed where the statement is silent."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from simplex_cli.model.problem import ZERO, Problem, Sense
from simplex_cli.read.draft import Draft
from simplex_cli.read.relation import Comparison, looks_like_bound, parse_comparison
from simplex_cli.read.sheet.clauses import StatedCondition, StatedRow, doubt_subjects
from simplex_cli.read.sheet.coefficients import NO_NUMBER
from simplex_cli.read.sheet.context import SentenceReader, check_sentences
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    WHOLE,
    count_spaces,
    doubt_unread,
    find_unread,
    list_names,
    quote,
    spell,
)
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.sheet.sets import DOTS
from simplex_cli.read.sheet.statements import Statement, is_dictionary
from simplex_cli.read.sheet.variable_names import (
    expand_subjects,
    find_aliases,
    list_family,
    refuse_false_variables,
)
from simplex_cli.read.typed_algebra import AlgebraReader
from simplex_cli.text.expression import explain_stray, parse_expression
from simplex_cli.text.numbers import NumberReader
from simplex_cli.text.page import MATRIX_OPEN, UNKNOWN
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, split_at
from simplex_cli.text.words import means


def _settle_omitted(draft: Draft, has_sign_line: bool, is_system: bool) -> None:
    """A program with no sign line has them >= 0. Otherwise each is free, or a slack."""
    omitted = [name for name in draft.names if "lower" not in draft.bounds.get(name, {})]
    rows_of: dict[str, list[Comparison]] = {name: [] for name in omitted}
    floors: dict[str, Fraction] = {}
    for _, row in draft.rows:
        for name in row.terms.keys() & rows_of.keys():
            rows_of[name].append(row)
            a = row.terms[name]
            limit = row.limits.get("lower" if a > 0 else "upper")
            if len(row.terms) == 1 and a and limit is not None:
                floors[name] = max(limit / a, floors.get(name, limit / a))
    omitted = [name for name in omitted if floors.get(name, -1) < ZERO]
    if not has_sign_line:
        if omitted and is_system:
            _assume_free(draft, omitted, "the system states no sign for")
        elif omitted:
            message = f"no sign is stated for {_join_names(omitted)}, so >= 0 is assumed"
            draft.note("assumed-nonnegative", message)
        return

    def is_slack(name: str) -> bool:
        limits = rows_of[name][0].limits if len(rows_of[name]) == 1 else {}
        is_equality = len(limits) == 2 and limits["lower"] == limits["upper"]
        return is_equality and not draft.objective.terms.get(name)

    if slacks := list(filter(is_slack, omitted)):
        message = f"the sign line leaves out {_join_names(slacks)}: read as slack, so >= 0"
        draft.note("assumed-slack", message)
    if free := [name for name in omitted if not is_slack(name)]:
        _assume_free(draft, free, "the sign line leaves out")


def _assume_free(draft: Draft, names: list[str], reason: str) -> None:
    draft.note("assumed-free", f"{reason} {_join_names(names)}: read as free, not as >= 0")
    for name in names:
        draft.bounds.setdefault(name, {})["lower"] = None


def _join_names(names: list[str]) -> str:
    return ", ".join(names[:20]) + (f" and {len(names) - 20} more" if len(names) > 20 else "")


_KINDS = {"natural": ("integer", "nonnegative")}
# So many sentences before a statement may make its variables integers.
_NEAR = 3
_WRITE_OUT = "write every term and row out, with its numbers"
_UNREAD = {
    DOTS: ("these dots stand for terms or rows that are not given", _WRITE_OUT),
    **dict.fromkeys("∑Σ", ("a sum sign stands for terms that are not given", _WRITE_OUT)),
    "~": ("`~` marks text that is struck out, or a number that is not exact", "remove it"),
    "∈": ("this set is not one that is read", "give limits, and `integer` if that is meant"),
    "‾": ("a recurring decimal is not read", "write it as a fraction"),
    NO_NUMBER: ("this cell does not fit its column", "give coefficients, a relation and a number"),
    "∏": ("a product is not linear", _WRITE_OUT),
    "√": ("a root is not an exact fraction", "write it as a fraction or a decimal"),
    MATRIX_OPEN: ("this matrix does not fit the vectors beside it, or holds letters", _WRITE_OUT),
    UNKNOWN: ("the file does not say which character stands here", "type the problem"),
}


def build_problem(
    statement: Statement,
    sense: Sense,
    sentences: Sequence[Sentence],
    numerals: NumberReader,
    draft: Draft,
) -> Problem:
    return _ProblemBuilder(statement, numerals, draft).build(sense, sentences)


class _ProblemBuilder:
    def __init__(self, statement: Statement, numerals: NumberReader, draft: Draft) -> None:
        self.statement, self.numerals, self.draft = statement, numerals, draft
        self.algebra = AlgebraReader(draft)
        self.function = statement.function
        self.said = [item for _, clauses in statement.parts for item in clauses.said]
        signed = [
            t.text
            for c in self.said
            if isinstance(c, StatedCondition) and c.is_sign
            for t in c.subjects
        ]
        limited = [
            [t.text for t in c.subjects] for c in self.said if isinstance(c, StatedCondition)
        ]
        sums = [list_names(self.function), *(list_names(row.tokens) for row in statement.rows)]
        self.twins = find_aliases([*sums, *limited, signed])
        # The variables of the objective and the rows, before any has been read.
        self.variables = dict.fromkeys(self.twins.get(x, x) for names in sums for x in names)
        self.declared: set[str] = set()
        self.labels: set[str] = set()
        # `x ∈ R` frees a variable that is given no sign.
        self.reals: list[Token] = []
        self.has_sign_line = False
        # Where each variable is itself said to be free, and those that are given a sign.
        self.freed: dict[str, Token] = {}
        self.signed: set[str] = set()

    def build(self, sense: Sense, sentences: Sequence[Sentence]) -> Problem:
        statement, draft = self.statement, self.draft
        if self.twins:
            pairs = ", ".join(f"{name} as {other}" for name, other in list(self.twins.items())[:5])
            draft.note("one-variable", f"names that differ only in case or in `_` are one: {pairs}")
        if self.function:
            draft.set_objective(parse_expression(self.prepare(self.function)))
        self.refuse_loose()
        conditions = list(self.add_rows())
        self.add_conditions(conditions)
        has_sign_line = self.has_sign_line
        around = [SentenceReader(sentence, draft.names, self.numerals) for sentence in sentences]
        self.add_worded(around, any(set(WHOLE) & set(c.kinds) for c in conditions))
        for name in (name for name in self.reals if name.text not in self.declared):
            self.algebra.declare(name, "free")
        self.refuse_two_signs()
        self.algebra.finish(draft.names)
        objective = statement.objective.name if statement.objective else None
        refuse_false_variables(
            draft, {*self.declared, *list_names(self.reals)}, self.function, objective
        )
        # PuLP lists every variable under this heading, and leaves out each `>= 0`.
        if all(spell(piece.tokens) != "VARIABLES" for piece, _ in statement.parts):
            # Equations alone are a standard form, whose variables are >= 0.
            is_system = not statement.objective and has_kind(statement.tokens, *INEQUALITIES)
            _settle_omitted(draft, has_sign_line, is_system)
        problem = draft.problem(sense)
        check_sentences(around, problem, draft.note)
        if objective and objective not in draft.names:
            problem = replace(problem, objective_name=objective)
        return self.with_start(replace(problem, notes=tuple(draft.notes)))

    def prepare(self, tokens: Sequence[Token]) -> list[Token]:
        """The tokens as the expression grammar has them."""
        for token in tokens:
            if token.text in _UNREAD:
                raise token.error(*_UNREAD[token.text])
            # The grammar explains a lone backslash.
            if token.text != "\\" and find_unread([token]):
                raise doubt_unread(token)
        for before, times, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
            is_product = times.text == "×" and before.kind == after.kind == "number"
            if is_product and f"x{after.text}" in map(str.lower, self.variables):
                cause = f"`×{after.text}` has two readings: times {after.text}, or x{after.text}"
                raise times.error(cause, "write the letter x, or multiply the numbers out")
        prepared: list[Token] = []
        for token in tokens:
            if token.kind == "number":
                prepared += self.numerals.respell(token, self.draft.note)
            elif token.kind in ("phrase", "set"):
                prepared.append(token._replace(kind="name" if token.kind == "phrase" else "stray"))
            else:
                prepared.append(
                    token._replace(text=self.twins[token.text])
                    if token.text in self.twins
                    else token
                )
        return self.algebra.watch(prepared)

    def refuse_loose(self) -> None:
        """The grammar names the fault, if it is one that it knows."""
        for piece, clauses in self.statement.parts:
            if clauses.doubt:
                raise clauses.doubt
            for tokens in clauses.loose:
                prepared = self.prepare(tokens)
                if odd := next((t for t in prepared if t.kind == "stray" and t.text != "."), None):
                    raise explain_stray(odd)
                parse_comparison(prepared)
                raise tokens[0].error(
                    f"{quote(piece.tokens)} is not a row or a condition", _WRITE_OUT
                )
        self.refuse_numbering()
        self.refuse_boundaries()

    def refuse_boundaries(self) -> None:
        """`x + y = 4` beside `x + y <= 4`, or after the signs, may only be the line to draw."""
        seen: dict[str, Piece] = {}
        is_closed = False
        for piece, clauses in self.statement.parts:
            for row in clauses.rows:
                text = spell(row.tokens).replace(" ", "")
                if text in seen and (is_closed or seen[text] is piece):
                    cause = f"{quote(row.tokens)} has two readings: a row, or another's boundary"
                    raise row.tokens[0].error(cause, "remove one of the two")
                if has_kind(row.tokens, *INEQUALITIES):
                    seen[re.sub("[<>]=?", "=", text)] = piece
            is_closed |= bool(seen) and any(c.is_sign for c in clauses.conditions)

    def refuse_two_signs(self) -> None:
        """But a dual may have `y1 >= 0` for a row, and `y1 free` on its sign line."""
        rows, listed = set(), set()
        for piece, clauses in self.statement.parts:
            # As in `y1 is free.` or `(y1 is free)`.
            ending = spell(piece.tokens[-1:]) if spell(piece.tokens).count(" ") > 1 else ""
            is_remark = ending == ")" or (ending == "." and len(clauses.said) == 1)
            for condition in clauses.conditions:
                names = [self.twins.get(name.text, name.text) for name in condition.subjects]
                if condition.kinds and not (is_remark and len(names) == 1):
                    listed.update(names)
                elif len(names) == 1 and not condition.kinds:
                    rows.update(names)
        for name, token in self.freed.items():
            if name in self.signed and name not in rows & listed:
                raise token.error(f"`{name}` is said to be both free and >= 0", "keep one of them")

    def refuse_numbering(self) -> None:
        """A list's dashes or numbers could pass for minus signs or coefficients."""
        pieces = [
            piece
            for piece, clauses in self.statement.parts
            if piece.opens_line and clauses.has_rows
        ]
        rows = [piece.tokens for piece in pieces]
        if len(rows) < 2:
            return
        is_dashed = all(
            p.line.text.string.startswith(("-", "–", "—")) and p.line.kind != "table"
            for p in pieces
        )
        if is_dashed and all(
            row[0].kind == "-" and count_spaces(row[0], row[1]) == 1 for row in rows
        ):
            fix = "for a bullet, remove it; for a minus, remove the space after it"
            raise rows[0][0].error("this dash has two readings: a bullet, or a minus", fix)
        if all(
            row[0].text == str(k) and count_spaces(row[0], row[1]) > 1
            for k, row in enumerate(rows, 1)
        ):
            cause = "this has two readings: the row's number, or a coefficient"
            raise rows[1][0].error(cause, "write a row's number as in `(2)`")

    def add_rows(self) -> Iterator[StatedCondition]:
        """Adds the rows in their order, and yields what is left to say of the variables."""
        for _, clauses in self.statement.parts:
            if clauses.indices:
                for condition in (
                    c for c in self.said if isinstance(c, StatedCondition) and not c.indices
                ):
                    condition.indices = clauses.indices
        for item in self.said:
            if isinstance(item, StatedRow):
                for k, link in enumerate(_split_chain(item.tokens)):
                    self.add(link, None if k else item.label)
            elif self.is_row(item):
                self.add(item.tokens, item.label)
            else:
                yield item

    def is_row(self, condition: StatedCondition) -> bool:
        """`x <= 4` is a row, and keeps its place among the others."""
        if condition.kinds or len(condition.subjects) != 1:
            return False
        name = self.twins.get(condition.subjects[0].text, condition.subjects[0].text)
        if name not in self.variables and list_family(name, None, self.variables):
            return False
        return not looks_like_bound(parse_comparison(self.prepare(condition.tokens)))

    def add(self, tokens: list[Token], label: Token | None = None, as_family: bool = False) -> None:
        if len(tokens) > 4 and [t.kind for t in tokens[-5:]] == ["number", "-", "(", "number", ")"]:
            cause = f"{quote(tokens[-4:])} has two readings: the row's label, or part of its sum"
            raise tokens[-4].error(cause, "remove the dash before a label")
        if re.search(r"[<>=] ?-?[0-9.]+\([1-9]\)$", spell(tokens[-6:])):
            cause = f"{quote(tokens[-4:])} has two readings: a product, or a number and a label"
            raise tokens[-4].error(cause, "multiply it out, or put a space before the label")
        compared = parse_comparison(self.prepare(tokens))
        if not compared.terms and has_kind(tokens, "*", "+"):
            raise tokens[0].error("this row has no variable", "write a variable as a letter: x1")
        if not looks_like_bound(compared):
            label = label if label and label.text not in self.labels else None
            self.labels.update([label.text] if label else ())
            self.draft.add_row(compared, label)
            return
        name = next(token for token in compared.tokens if token.kind == "name")
        self.has_sign_line |= compared.limits == {"lower": 0}
        if not (as_family and compared.limits == {"lower": 0} and name.name in self.declared):
            self.algebra.add_limits(name, compared.limits)
            self.signed.update([name.name] if compared.limits == {"lower": 0} else ())
        self.declared.add(name.name)

    def list_subjects(self, condition: StatedCondition) -> list[tuple[Token, bool]]:
        variables = self.draft.names
        if not condition.subjects:
            return [(condition.place._replace(kind="name", text=name), True) for name in variables]
        subjects = [t._replace(text=self.twins.get(t.text, t.text)) for t in condition.subjects]
        return list(expand_subjects(subjects, condition.indices, variables))

    def add_conditions(self, conditions: Sequence[StatedCondition]) -> None:
        """What is said of one variable goes before what is said of its whole family."""
        for above, condition in pairwise(conditions):
            if not condition.subjects and not condition.is_general and "integer" in condition.kinds:
                is_some = 0 < len(self.list_subjects(above)) < len(self.draft.names)
                if is_some and not means(condition.place, "plural"):
                    raise doubt_subjects(condition.place)
        stated = [
            (*meant, condition)
            for condition in conditions
            for meant in self.list_subjects(condition)
        ]
        named = {subject.text for subject, _, _ in stated}
        stranger = next((s for s, _, _ in stated if s.text not in self.draft.names), None)
        omitted = [name for name in self.draft.names if name not in named]
        if stranger and omitted and not any(c.kinds for s, _, c in stated if s is stranger):
            cause = (
                f"`{stranger.text}` is no variable of the problem, and `{omitted[0]}` has no sign"
            )
            raise stranger.error(cause, "name the problem's own variables here")
        # Beside `x >= 0`, `x2 ∈ R` is an exception, unless it is said of every variable.
        reals = {s.text for s, as_family, c in stated if "real" in c.kinds and not as_family}
        for subject, as_family, condition in sorted(stated, key=lambda item: item[1]):
            is_excepted = as_family and subject.text in reals and reals < self.draft.names.keys()
            if not (is_excepted and condition.after and condition.is_sign):
                self.apply(condition, subject, as_family)

    def apply(self, condition: StatedCondition, subject: Token, as_family: bool) -> None:
        is_excepted = as_family and subject.text in self.declared
        if condition.before or condition.after:
            self.add([*condition.before, subject, *condition.after], as_family=as_family)
            if as_family and not condition.is_sign and len(condition.place.text) == 1:
                message = (
                    f"the limit on `{condition.place.text}` is read as one on each of its kind"
                )
                self.draft.note("vector-limit", message)
        for kind in (part for said in condition.kinds for part in _KINDS.get(said, [said])):
            self.has_sign_line |= kind == "nonnegative"
            if kind == "real":
                self.reals.append(subject)
            elif not (is_excepted and kind in ("nonnegative", "free")):
                self.algebra.declare(subject, kind)
                self.freed.update({subject.text: subject} if kind == "free" else {})
                self.signed.update([subject.text] if kind == "nonnegative" else ())
            if kind in ("free", "nonpositive", "nonnegative", "binary"):
                self.declared.add(subject.text)

    def add_worded(self, around: Sequence[SentenceReader], has_integers: bool) -> None:
        """Words never override a sign that the algebra states: `check_words` refuses the clash."""
        is_hedged = any(
            words.zone == "lead" and words.find("relaxation", "mixed") for words in around
        )
        # Far up the lead-in, or beside the algebra's own integers, it may speak of another problem.
        lead = [words for words in around if words.zone == "lead"]
        doubted = lead if has_integers else lead[:-_NEAR]
        for words in around:
            conditions = list(words.list_plain())
            if words in doubted:
                conditions = [c for c in conditions if set(WHOLE).isdisjoint(c.kinds)]
            word = words.find("integer_problem") if words.zone == "lead" else None
            if word and not (has_integers or is_hedged or words.find("negation")):
                # `this integer program, where x1 is integer` has only the one.
                is_named = any(
                    set(WHOLE) & set(c.kinds) for other in around for c in other.list_plain()
                )
                conditions += [] if is_named else [StatedCondition(word, [], kinds=["integer"])]
            for condition in conditions:
                names = words.resolve([subject for subject, _ in self.list_subjects(condition)])
                names = [
                    x for x in names if set(WHOLE) & set(condition.kinds) or x not in self.declared
                ]
                for name in names:
                    self.apply(condition, condition.place._replace(kind="name", text=name), True)
                if names:
                    self.draft.note(
                        "worded-condition", f"{quote(words.tokens)} is read as a condition"
                    )

    def with_start(self, problem: Problem) -> Problem:
        """A dictionary is a problem and its first basis."""
        if not is_dictionary(self.statement) or any(
            x.lower != 0 or x.upper is not None for x in problem.variables
        ):
            return problem
        basic = [row.tokens[0] for row in self.statement.rows]
        basis = tuple(self.twins.get(token.text, token.text) for token in basic)
        return replace(
            problem,
            options={"basis": basis},
            option_places={"basis": basic[0].place},
            is_dictionary=True,
        )


def _split_chain(tokens: list[Token]) -> list[list[Token]]:
    """`0 <= x <= y` is two rows. With numbers at both ends it is one range."""
    runs, relations = split_at(tokens, *RELATIONS)
    left, middle, right = ([*map(bool, map(list_names, runs)), False, False])[:3]
    if len(relations) != 2 or relations[0].kind != relations[1].kind:
        return [tokens]
    if not (left or right) or not (middle or (left and right)):
        return [tokens]
    # In `x <= 4 y <= 3`, `x <= 4 - y <= 3` and `x <= 2 500y <= 9`, two rows may have run into one.
    first = runs[1][0]
    if (
        left
        and first.kind == "number"
        and (" " in first.text or (runs[1][1:] and count_spaces(first, runs[1][1])))
    ):
        return [tokens]
    return [[*a, sign, *b] for sign, (a, b) in zip(relations, pairwise(runs), strict=True)]
