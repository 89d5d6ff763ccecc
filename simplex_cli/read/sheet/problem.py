"""Builds a statement's problem, and notes what is assumed where the statement is silent."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from simplex_cli.model.problem import Problem, Sense
from simplex_cli.read.draft import Draft, join_names
from simplex_cli.read.relation import Comparison, has_parameter, looks_like_bound, parse_comparison
from simplex_cli.read.sheet.clauses import StatedCondition, StatedRow, explain_unclear_subjects
from simplex_cli.read.sheet.coefficients import NO_NUMBER
from simplex_cli.read.sheet.context import SentenceReader, check_sentences
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    count_spaces,
    explain_unread,
    find_unread,
    list_names,
    quote,
    spell,
)
from simplex_cli.read.sheet.parameter_limits import limit_parameters, refuse_unset_parameters
from simplex_cli.read.sheet.refusals import refuse_boundaries, refuse_numbering, refuse_tag_in_row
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

_KINDS = {"natural": ("integer", "nonnegative")}
# Only this many sentences before a statement may make its variables integers.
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


class ProblemBuilder:
    def __init__(self, statement: Statement, numerals: NumberReader, draft: Draft) -> None:
        self.statement, self.numerals, self.draft = statement, numerals, draft
        self.algebra = AlgebraReader(draft)
        signed = [t.text for c in statement.conditions if c.is_sign for t in c.subjects]
        limited = [[t.text for t in c.subjects] for c in statement.conditions]
        sums = [list_names(statement.function), *(list_names(row.tokens) for row in statement.rows)]
        self.aliases = find_aliases([*sums, *limited, signed])
        # These are the variables of the objective and the rows, known before any row is read.
        self.variables = {self.aliases.get(x, x) for names in sums for x in names}
        self.declared: set[str] = set()
        self.labels: set[str] = set()
        # `x ∈ R` frees a variable that is given no sign.
        self.reals: list[Token] = []
        self.has_sign_line = False
        # These record where a variable is said to be free, and which are said to be >= 0.
        self.freed: dict[str, Token] = {}
        self.signed: set[str] = set()

    def build(self, sense: Sense, sentences: Sequence[Sentence]) -> Problem:
        statement, draft, function = self.statement, self.draft, self.statement.function
        if self.aliases:
            pairs = ", ".join(
                f"`{name}` as `{own}`" for name, own in list(self.aliases.items())[:5]
            )
            draft.note("one-variable", f"names that differ only in case or in `_` are one: {pairs}")
        if function:
            draft.set_objective(parse_expression(self.prepare(function)))
        self.refuse_loose()
        refuse_numbering(statement)
        refuse_boundaries(statement)
        conditions = list(self.add_rows())
        self.add_conditions(conditions)
        # A sign that only the words give does not make a sign line.
        has_sign_line = self.has_sign_line
        readers = [SentenceReader(sentence, draft.names, self.numerals) for sentence in sentences]
        costless = set(draft.names) - set(draft.objective.terms)
        for tokens in [x.tokens for x, _ in statement.parts] + [x.tokens for x in sentences]:
            refuse_unset_parameters(tokens, costless)
        self.add_worded(readers, any(condition.is_integer for condition in conditions))
        for name in (name for name in self.reals if name.text not in self.declared):
            self.algebra.declare(name, "free")
        self.refuse_two_signs()
        self.algebra.finish(draft.names)
        objective = statement.objective.name if statement.objective else None
        declared = {*self.declared, *list_names(self.reals)}
        refuse_false_variables(draft, declared, function, objective)
        # PuLP lists every variable under this heading, and leaves out each `>= 0`.
        if all(spell(piece.tokens) != "VARIABLES" for piece, _ in statement.parts):
            # Equations alone are a standard form, whose variables are >= 0.
            is_system = not statement.objective and has_kind(statement.tokens, *INEQUALITIES)
            _settle_omitted(draft, has_sign_line, is_system)
        problem = draft.build_problem(sense)
        check_sentences(readers, problem, draft.note)
        problem = limit_parameters(readers, problem, draft.note)
        if objective and objective not in draft.names:
            problem = replace(problem, objective_name=objective)
        return self.add_basis(replace(problem, notes=tuple(draft.notes)))

    def unalias(self, token: Token) -> Token:
        own = self.aliases.get(token.text)
        return token._replace(text=own) if own else token

    def prepare(self, tokens: Sequence[Token]) -> list[Token]:
        """Rewrites the tokens for the expression grammar, and refuses those that it cannot read."""
        for token in tokens:
            if token.text in _UNREAD:
                raise token.error(*_UNREAD[token.text])
            # The grammar explains a lone backslash.
            if token.text != "\\" and find_unread([token]):
                raise explain_unread(token)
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
                prepared.append(self.unalias(token))
        return self.algebra.watch(prepared)

    def refuse_loose(self) -> None:
        """Refuses broken algebra. The grammar names the fault, if it is one that it knows."""
        for piece, clauses in self.statement.parts:
            if clauses.doubt:
                raise clauses.doubt
            for tokens in clauses.loose:
                prepared = self.prepare(tokens)
                if odd := next((t for t in prepared if t.kind == "stray" and t.text != "."), None):
                    raise explain_stray(odd)
                parse_comparison(prepared)
                cause = f"{quote(piece.tokens)} is not a row or a condition"
                raise tokens[0].error(cause, _WRITE_OUT)

    def refuse_two_signs(self) -> None:
        """No variable is both free and >= 0, unless `y1 >= 0` is a row, as it may be in a dual."""
        rows, listed = set(), set()
        for piece, clauses in self.statement.parts:
            # `y1 is free.` and `(y1 is free)` are remarks, and not the sign line.
            ending = spell(piece.tokens[-1:]) if spell(piece.tokens).count(" ") > 1 else ""
            is_remark = ending == ")" or (ending == "." and len(clauses.said) == 1)
            for condition in clauses.conditions:
                names = [self.unalias(name).text for name in condition.subjects]
                if condition.kinds and not (is_remark and len(names) == 1):
                    listed.update(names)
                elif len(names) == 1 and not condition.kinds:
                    rows.update(names)
        for name, token in self.freed.items():
            if name in self.signed and name not in rows & listed:
                raise token.error(f"`{name}` is said to be both free and >= 0", "keep one of them")

    def add_rows(self) -> Iterator[StatedCondition]:
        """Adds the rows in their order, and yields the conditions that are not rows."""
        parts = [clauses for _, clauses in self.statement.parts]
        indices = next((clauses.indices for clauses in parts if clauses.indices), None)
        for item in (item for clauses in parts for item in clauses.said):
            if isinstance(item, StatedRow):
                for k, link in enumerate(_split_chain(item.tokens)):
                    self.add_formula(link, None if k else item.label, as_family=False)
                continue
            item.indices = item.indices or indices
            if self.is_row(item):
                self.add_formula(item.tokens, item.label, as_family=False)
            else:
                yield item

    def is_row(self, condition: StatedCondition) -> bool:
        """`x <= 4` is a row, and keeps its place among the others."""
        if condition.kinds or len(condition.subjects) != 1:
            return False
        name = self.unalias(condition.subjects[0]).text
        if name not in self.variables and list_family(name, None, self.variables):
            return False
        return not looks_like_bound(parse_comparison(self.prepare(condition.tokens)))

    def add_formula(self, tokens: list[Token], label: Token | None, as_family: bool) -> None:
        refuse_tag_in_row(tokens)
        compared = parse_comparison(self.prepare(tokens))
        if not compared.terms and has_kind(tokens, "*", "+") and not has_parameter(tokens):
            raise tokens[0].error("this row has no variable", "write a variable as a letter: x1")
        if not looks_like_bound(compared):
            label = label if label and label.text not in self.labels else None
            self.labels.update([label.text] if label else ())
            self.draft.add_row(compared, label)
            return
        name = next(token for token in compared.tokens if token.kind == "name")
        is_sign = compared.limits == {"lower": 0}
        self.has_sign_line |= is_sign
        if not (as_family and is_sign and name.name in self.declared):
            self.algebra.add_limits(name, compared.limits)
            self.signed.update([name.name] if is_sign else ())
        self.declared.add(name.name)

    def list_subjects(self, condition: StatedCondition) -> list[tuple[Token, bool]]:
        variables = self.draft.names
        if not condition.subjects:
            return [(condition.place._replace(kind="name", text=name), True) for name in variables]
        subjects = list(map(self.unalias, condition.subjects))
        return list(expand_subjects(subjects, condition.indices, variables))

    def add_conditions(self, conditions: Sequence[StatedCondition]) -> None:
        """What is said of one variable overrides what is said of its whole family."""
        self.refuse_lone_integer(conditions)
        stated = [(*meant, c) for c in conditions for meant in self.list_subjects(c)]
        named = {subject.text for subject, _, _ in stated}
        omitted = [name for name in self.draft.names if name not in named]
        unknown = [(s, c) for s, _, c in stated if s.text not in self.draft.names]
        if unknown and omitted and not unknown[0][1].kinds:
            name = unknown[0][0]
            cause = f"`{name.text}` is no variable of the problem, and `{omitted[0]}` has no sign"
            raise name.error(cause, "name the problem's own variables here")
        # Beside `x >= 0`, `x2 ∈ R` is an exception, unless it is said of every variable.
        reals = {s.text for s, as_family, c in stated if "real" in c.kinds and not as_family}
        for name, as_family, condition in sorted(stated, key=lambda item: item[1]):
            is_excepted = as_family and name.text in reals and reals < self.draft.names.keys()
            if not (is_excepted and condition.after and condition.is_sign):
                self.apply(condition, name, as_family)

    def refuse_lone_integer(self, conditions: Sequence[StatedCondition]) -> None:
        """After a condition on some variables, a lone `integer` may be said of those, or of all."""
        for above, condition in pairwise(conditions):
            if not condition.subjects and not condition.is_general and "integer" in condition.kinds:
                is_some = 0 < len(self.list_subjects(above)) < len(self.draft.names)
                if is_some and not means(condition.place, "plural"):
                    raise explain_unclear_subjects(condition.place)

    def apply(self, condition: StatedCondition, subject: Token, as_family: bool) -> None:
        is_excepted = as_family and subject.text in self.declared
        if condition.before or condition.after:
            self.add_formula([*condition.before, subject, *condition.after], None, as_family)
            if as_family and not condition.is_sign and len(vector := condition.place.text) == 1:
                message = f"the limit on `{vector}` is read as one on each of its kind"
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

    def add_worded(self, readers: Sequence[SentenceReader], has_integers: bool) -> None:
        """Applies the conditions that the sentences round the statement give plainly."""
        lead = [reader for reader in readers if reader.zone == "lead"]
        # Far up the lead-in, or beside stated integers, `integer` may speak of another problem.
        doubted = lead if has_integers else lead[:-_NEAR]
        is_hedged = has_integers or any(reader.find("relaxation", "mixed") for reader in lead)
        for reader in readers:
            for condition in reader.list_plain():
                if not (condition.is_integer and reader in doubted):
                    self.apply_worded(condition, reader)
            word = reader.find("integer_problem") if reader.zone == "lead" else None
            # `This integer program, where x1 is integer` has only that one integer.
            is_said = (c.is_integer for other in readers for c in other.list_plain())
            if word and not (is_hedged or reader.find("negation") or any(is_said)):
                self.apply_worded(StatedCondition(word, [], kinds=["integer"]), reader)

    def apply_worded(self, condition: StatedCondition, reader: SentenceReader) -> None:
        """Words never override a sign in the algebra. `check_sentences` refuses such a clash."""
        names = reader.resolve([subject for subject, _ in self.list_subjects(condition)])
        names = [name for name in names if condition.is_integer or name not in self.declared]
        for name in names:
            self.apply(condition, condition.place._replace(kind="name", text=name), True)
        if names:
            self.draft.note("worded-condition", f"{quote(reader.tokens)} is read as a condition")

    def add_basis(self, problem: Problem) -> Problem:
        """A dictionary states a problem and its first basis."""
        is_standard = all(x.lower == 0 and x.upper is None for x in problem.variables)
        if not (is_standard and is_dictionary(self.statement)):
            return problem
        basic = [row.tokens[0] for row in self.statement.rows]
        basis, place = tuple(self.unalias(name).text for name in basic), basic[0].place
        problem = replace(problem, options={"basis": basis}, option_places={"basis": place})
        return replace(problem, is_dictionary=True)


def _split_chain(tokens: list[Token]) -> list[list[Token]]:
    """`0 <= x <= y` is two rows. With numbers at both ends it is one range."""
    runs, relations = split_at(tokens, *RELATIONS)
    if len(relations) != 2 or relations[0].kind != relations[1].kind:
        return [tokens]
    left, middle, right = (has_kind(run, "name") for run in runs)
    if left + middle + right < 2:
        return [tokens]
    # In `x <= 4 y <= 3`, `x <= 4 - y <= 3` and `x <= 2 500y <= 9`, two rows may have run into one.
    first, *rest = runs[1]
    is_spaced = " " in first.text or (rest and count_spaces(first, rest[0]))
    if left and first.kind == "number" and is_spaced:
        return [tokens]
    return [[*a, sign, *b] for sign, (a, b) in zip(relations, pairwise(runs), strict=True)]


def _settle_omitted(draft: Draft, has_sign_line: bool, is_system: bool) -> None:
    """Settles the variables that are given no sign.

    In a program with no sign line they are >= 0. Otherwise each is free, unless it is a slack.
    """
    unsigned = (name for name in draft.names if "lower" not in draft.bounds.get(name, {}))
    rows_of: dict[str, list[Comparison]] = {name: [] for name in unsigned}
    for _, row in draft.rows:
        for name in row.terms.keys() & rows_of.keys():
            rows_of[name].append(row)
    omitted = [name for name, rows in rows_of.items() if not any(map(_implies_sign, rows))]
    if has_sign_line:
        is_slack = {x: _is_slack(rows_of[x]) and not draft.objective.terms.get(x) for x in omitted}
        if slacks := [name for name in omitted if is_slack[name]]:
            message = f"the sign line leaves out {join_names(slacks)}: read as slack, so >= 0"
            draft.note("assumed-slack", message)
        _assume_free(draft, [x for x in omitted if not is_slack[x]], has_sign_line=True)
    elif is_system:
        _assume_free(draft, omitted, has_sign_line=False)
    elif omitted:
        message = f"no sign is stated for {join_names(omitted)}, so >= 0 is assumed"
        draft.note("assumed-nonnegative", message)


def _implies_sign(row: Comparison) -> bool:
    """Whether this is a row such as `x >= 2`, which keeps its only variable >= 0."""
    if has_parameter(row.tokens):
        return False
    a = next(iter(row.terms.values()))
    limit = row.limits.get("lower" if a > 0 else "upper")
    return len(row.terms) == 1 and a != 0 and limit is not None and limit / a >= 0


def _is_slack(rows: Sequence[Comparison]) -> bool:
    """A slack stands in one row, which is an equation."""
    limits = rows[0].limits if len(rows) == 1 else {}
    return len(limits) == 2 and limits["lower"] == limits["upper"]


def _assume_free(draft: Draft, names: list[str], has_sign_line: bool) -> None:
    reason = "the sign line leaves out" if has_sign_line else "the system states no sign for"
    if names:
        draft.note("assumed-free", f"{reason} {join_names(names)}: read as free, not as >= 0")
    for name in names:
        draft.bounds.setdefault(name, {})["lower"] = None
