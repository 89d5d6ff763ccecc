"""Reads the words round a statement. One that could change the problem is applied or refused.

A condition is applied only where it is plain. Any other is a doubt, unless it holds already.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import dropwhile, pairwise

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import ONE, Constraint, Problem, Variable, has_integers
from simplex_cli.read.relation import Comparison, parse_comparison
from simplex_cli.read.sheet.clauses import StatedCondition, StatedRow, parse_clauses
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    KINDS,
    WHOLE,
    count_spaces,
    list_names,
    quote,
)
from simplex_cli.read.sheet.headings import tell_heading_kind
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.sheet.sets import DOTS
from simplex_cli.read.sheet.variable_names import fold_name, list_family
from simplex_cli.text.numbers import AddNote, NumberReader
from simplex_cli.text.tokens import Token, has_kind, has_relation
from simplex_cli.text.words import find_meaning, means

STANDS_APART = "may be a constraint, but it stands apart from the rest"
COMES_AFTER = "comes after the problem, and does not change it"
_HOLDS: dict[str, Callable[[Variable], bool]] = {
    "integer": lambda x: x.integer,
    "natural": lambda x: x.integer,
    "binary": lambda x: x.integer and x.lower == 0 and x.upper == 1,
    "nonnegative": lambda x: x.lower is not None and x.lower >= 0,
    "nonpositive": lambda x: x.upper is not None and x.upper <= 0,
    "free": lambda x: x.lower is None,
    "continuous": lambda x: not x.integer,
    "real": lambda x: not x.integer,
}
# A longer sentence tells a story, and a shorter one may state a limit.
_SHORT = 16

_DoubtfulWord = tuple[Token, str]


class SentenceReader:
    """Reads what one sentence says of these variables."""

    def __init__(
        self, sentence: Sentence, variables: Collection[str], numerals: NumberReader
    ) -> None:
        self.sentence, self.variables, self.numerals = sentence, variables, numerals
        self.tokens, self.zone, self.find = sentence.tokens, sentence.zone, sentence.find
        self.spellings = {fold_name(name): name for name in variables if len(name) > 1}
        clauses = parse_clauses(self.tokens, sentence.pieces[0].vocabulary, amid_words=True)
        self.said, self.has_unread_index = clauses.said, clauses.doubt is not None
        self.conditions, self.is_short = clauses.conditions, len(self.tokens) < _SHORT
        # Neither the article `a` nor the Spanish `y` is a variable here.
        is_spanish = sentence.pieces[0].vocabulary.language == "es"
        names = [t for t in self.tokens if t.text not in ("aAey" if is_spanish else "aAe")]
        self.mentioned = self.resolve(names)
        # In `the LP, with x free`, the first name is the problem's own.
        for condition in self.conditions:
            condition.subjects = list(dropwhile(self.is_abbreviation, condition.subjects))

    def is_abbreviation(self, name: Token) -> bool:
        return name.text.isalpha() and name.text.isupper() and not self.resolve([name])

    def resolve(self, tokens: Sequence[Token]) -> list[str]:
        names: list[str] = []
        for name in list_names(tokens):
            if own := name if name in self.variables else self.spellings.get(fold_name(name)):
                names.append(own)
            elif re.fullmatch(r".(_?[ijk]{1,2})?", name):
                names += list_family(name, None, self.variables)
        return names

    def list_plain(self) -> Iterator[StatedCondition]:
        """Yields the conditions that are clear enough to apply."""
        is_hedged = self.find("hedge", "negation", "relaxation", "mixed", "derived", "limit")
        is_task = self.zone == "tail" and self.find("question", "working")
        is_elsewhere = self.zone in ("shared", "later") or self.sentence.is_what_if
        if not (is_hedged or is_task or is_elsewhere):
            yield from (c for c in self.conditions if c.is_sign and self.is_plain(c))

    def is_plain(self, condition: StatedCondition) -> bool:
        """A plain condition names its variables or says `all`, and no unknown word narrows it."""
        if "continuous" in condition.kinds:
            return False
        if condition.subjects:
            is_known = all(x.text == DOTS or self.resolve([x]) for x in condition.subjects)
            return is_known and not self.has_unread_index
        tokens, idle = self.tokens, ("filler", "variables", "every", *KINDS)
        start = at = tokens.index(condition.place)
        while start and means(tokens[start - 1], *idle):
            start -= 1
        opens = not start or means(tokens[start - 1], "and") or tokens[start - 1].text in ",:("
        ahead = [token for token in tokens[at:] if not means(token, "and", *idle)]
        closes = not ahead or ahead[0].text in ".,:;)" or ahead[0].kind in INEQUALITIES
        return condition.is_general and closes and (opens or means(tokens[start], "every"))

    def list_doubts(self, problem: Problem, note: AddNote) -> Iterator[_DoubtfulWord]:
        quoted = quote(self.tokens)
        for word in self.list_unmet_words(problem, note):
            yield word, f"{quoted} may state a condition, which the problem does not have"
        if self.zone != "shared":
            yield from self.list_new_rows(problem)
        # Within the statement, every relation must be accounted for.
        if self.zone == "aside" and not self.conditions:
            read = [token for tokens in _list_formulas(self.said) for token in tokens]
            for token in self.tokens:
                if token.kind in INEQUALITIES and token not in read:
                    yield token, f"{quoted} holds a relation that cannot be read"
        is_near = self.zone in ("lead", "aside", "tail")
        if is_near and (self.qualifies_row() or self.borrows_rows() or self.states_limit(problem)):
            yield self.tokens[0], f"{quoted} may be a condition, but it is not in algebra"

    def list_unmet_words(self, problem: Problem, note: AddNote) -> Iterator[Token]:
        """Yields each word that asks for a kind of variable which the problem does not have."""
        if not has_integers(problem):
            if word := self.find("integer_problem", "discipline"):
                if self.is_relaxed(word) or (means(word, "discipline") and self.names_course(word)):
                    note("not-integer", f"{quote(self.tokens)} makes no variable an integer")
                else:
                    yield word
            if self.find("negation", "forbidden") and (word := self.find("fractional")):
                yield word
        # `Negative values are allowed` asks for a free variable.
        word = self.find("nonpositive")
        is_allowed = self.find("allowed") and not self.find("negation")
        if word and is_allowed and all(map(_HOLDS["nonnegative"], problem.variables)):
            yield word
        for said in self.conditions:
            for kind in said.kinds:
                word = find_meaning(self.tokens, kind) or said.place
                if self.is_meant(said, kind, word) and not self.holds(said, kind, problem):
                    yield word

    def is_relaxed(self, word: Token) -> bool:
        """`The relaxation of this integer program` asks for no integers."""
        relaxation = self.find("relaxation")
        is_before = relaxation and self.tokens.index(relaxation) < self.tokens.index(word)
        return bool(is_before or (relaxation and self.zone == "later"))

    def names_course(self, word: Token) -> bool:
        """`Linear and Integer Programming` and `Integer Programming, sheet 2` name the course."""
        if tell_heading_kind(self.sentence.pieces[0]) == "exercise" or self.find("question"):
            return False
        before = self.tokens[: self.tokens.index(word)][-1:]
        is_joined = any(means(token, "and") or token.text == "&" for token in before)
        return is_joined or has_kind(self.tokens, "number") or self.zone in ("tail", "later")

    def is_meant(self, condition: StatedCondition, kind: str, word: Token) -> bool:
        """Whether the word is said of this problem's variables, as they stand."""
        named = self.resolve(condition.subjects)
        if condition.subjects and not named and all(x.text in "ijkmn" for x in condition.subjects):
            return False
        if kind in WHOLE and not means(word, "everyday"):
            # `Give it as an integer or a fraction` speaks only of how to write the answer.
            is_format = not named and self.find("fractional") and self.find("hedge")
            return not (self.is_relaxed(word) or is_format)
        if self.speaks_of_other(condition, kind, bool(named)):
            return False
        is_about = self.is_short and (self.mentioned or self.find("variables"))
        is_alone = self.zone == "tail" and len(self.tokens) < 4
        is_common = means(word, "everyday") or kind == "nonnegative"
        return any((named, condition.is_general, is_about, is_alone, not is_common))

    def speaks_of_other(self, condition: StatedCondition, kind: str, is_named: bool) -> bool:
        """Whether the condition is on other names, a relaxation, a dual or a what-if."""
        is_unknown = condition.subjects and not is_named
        if (is_unknown and not (self.is_short and self.mentioned)) or self.find("relaxation"):
            return True
        if kind in ("real", "continuous") and not is_named and not self.find("every"):
            return True
        is_other = self.zone == "later" or self.sentence.is_what_if or bool(self.find("derived"))
        return kind not in WHOLE and is_other and not (is_named and self.zone == "lead")

    def holds(self, condition: StatedCondition, kind: str, problem: Problem) -> bool:
        named = self.resolve(condition.subjects)
        meant = [x for x in problem.variables if x.name in (named or self.mentioned)]
        tests = list(map(_HOLDS[kind], meant or problem.variables))
        if kind == "real" and named and any(n.code == "assumed-nonnegative" for n in problem.notes):
            return False
        if self.find("negation") and kind == "nonnegative":
            return not all(tests)
        is_all = condition.is_general and self.find("every") and not self.find("negation")
        # A sign that the algebra gives one variable overrides what words say of all.
        return all(tests) if named or (is_all and kind != "nonnegative") else any(tests)

    def list_new_rows(self, problem: Problem) -> Iterator[_DoubtfulWord]:
        """Yields the relations on the problem's variables that are not among its own."""
        is_other = self.sentence.is_what_if or self.find("working", "derived")
        if self.zone == "lead" and is_other and not self.find("must", "subject_to", "constraints"):
            return
        formulas = list(_list_formulas(self.said))
        points = [tokens for tokens in formulas if len(tokens) < 6 and tokens[1].kind == "="]
        for tokens in formulas:
            is_working = self.zone == "later" and not has_kind(tokens, *INEQUALITIES)
            is_point = tokens in points and (len(points) > 1 or is_other or self.find("question"))
            if is_point or is_working or not self.is_about_problem(tokens):
                continue
            with suppress(InputError):
                if _is_repeated(self.parse_relation(tokens), problem):
                    continue
            yield tokens[0], f"{quote(tokens)} {STANDS_APART}"

    def is_about_problem(self, tokens: list[Token]) -> bool:
        names = list_names(tokens)
        known = [token.text for token in tokens if self.resolve([token])]
        if self.zone in ("aside", "tail") and has_kind(tokens, *INEQUALITIES):
            return bool(known) or (self.zone == "aside" and "0" not in [t.text for t in tokens])
        return bool(names) and known == names

    def parse_relation(self, tokens: list[Token]) -> Comparison:
        respelt = []
        for token in tokens:
            if token.kind == "number":
                respelt += self.numerals.respell(token, lambda *_: None)
            else:
                # One variable of a family stands for the others.
                respelt.append(token._replace(text=[*self.resolve([token]), token.text][0]))
        return parse_comparison(respelt)

    def states_limit(self, problem: Problem) -> bool:
        """Whether it says something like `x is at most 4`, which no row of the problem says."""
        is_other = self.sentence.is_what_if or self.find("derived", *KINDS)
        is_working = self.zone != "lead" and self.find("working") and not self.find("must")
        if is_other or is_working or has_relation(self.tokens):
            return False
        # `Each variable is at most 2` and `one of the two constraints must hold` are general.
        is_all = self.find("variables") and self.find("every", "must")
        is_general = bool((is_all or self.find("constraints")) and self.find("limit"))
        if not self.has_limit_word(is_general):
            return bool(self.is_short and self.mentioned and self.find("negation"))
        figures, numbers = self.list_figures(), self.collect_numbers(problem, is_general)
        with suppress(InputError):
            values = (self.numerals.read(figure, lambda *_: None) for figure in figures)
            return not figures or any(value not in numbers for value in values)
        return True

    def has_limit_word(self, is_general: bool) -> bool:
        figures = self.list_figures()
        # The `maximal` of `maximal 2 tables` is a limit too.
        is_capped = any(b in figures and means(a, "max", "min") for a, b in pairwise(self.tokens))
        if not (is_capped or self.find("limit", "must")):
            return False
        is_about = self.mentioned or (is_general and not self.find("working"))
        if self.zone == "lead":
            return bool(is_about and (figures or self.is_short))
        return bool(is_about or (figures and self.zone == "tail"))

    def collect_numbers(self, problem: Problem, is_general: bool) -> set[Fraction]:
        """Collects the numbers of the problem that this sentence may only be repeating."""
        rows = _list_rows(problem)
        if self.is_short and self.mentioned:
            rows = [row for row in rows if row.coefficients.keys() == set(self.mentioned)]
        numbers = {abs(limit) for row in rows for limit in row[2:] if limit is not None}
        if not (self.is_short or is_general):
            numbers.update(abs(a) for row in rows for a in row.coefficients.values())
        return numbers

    def list_figures(self) -> list[Token]:
        """Lists its numbers, without its own numbering and any coefficient."""
        tokens = self.tokens[self.sentence.pieces[0].start if self.zone != "aside" else 0 :]
        pairs = ((a, b) for a, b in pairwise([*tokens, *tokens[-1:]]) if a.kind == "number")
        return [a for a, b in pairs if count_spaces(a, b) or b.text not in self.mentioned]

    def qualifies_row(self) -> bool:
        """Whether this is a `million`, an `or` or an `only if x > 0` after a row."""
        if self.zone != "aside" or self.sentence.pieces[0].clauses.is_prose:
            return False
        first = self.tokens[0]
        is_scale = means(first, "scale") and len(self.tokens) < 4
        is_hedged = self.mentioned and self.find("hedge") and has_relation(self.tokens)
        return bool(is_scale or is_hedged or means(first, "hedge", "negation"))

    def borrows_rows(self) -> bool:
        """Whether it says something like `with the constraints of Exercise 1`."""
        numbered = (a for a, b in pairwise(self.tokens[1:]) if b.kind == "number")
        cites = bool(find_meaning(numbered, "exercise", "question_heading"))
        return self.zone != "tail" and cites and bool(self.find("constraints", "subject_to"))


def check_sentences(readers: Sequence[SentenceReader], problem: Problem, note: AddNote) -> None:
    """Raises the first doubt that could change this problem. One in a later question is a note."""
    below = next((reader for reader in readers if reader.zone in ("tail", "later")), None)
    for reader in readers:
        tokens, zone = reader.tokens, reader.zone
        for token, cause in reader.list_doubts(problem, note):
            if zone != "later":
                raise reader.sentence.refuse(token, cause)
            note("outside", f"{quote(tokens)} {COMES_AFTER}")
            return
        is_prose = len(tokens) > 3 and not (has_relation(tokens) or reader.find("question"))
        has_figures = zone == "tail" and is_prose and reader.list_figures()
        is_about = zone in ("aside", "tail") and (reader.mentioned or has_figures)
        # `w = 3` just under the rows may be a result, or a row on a variable of its own.
        may_be_row = reader is below and reader.sentence.pieces[0].is_algebra
        if (is_about or may_be_row) and not any(reader.list_plain()):
            note("prose", f"read as prose: {quote(tokens)}")


def _list_formulas(said: Sequence[StatedRow | StatedCondition]) -> Iterator[list[Token]]:
    for item in said:
        if isinstance(item, StatedRow):
            yield item.tokens
        elif item.before or item.after:
            yield from ([*item.before, x, *item.after] for x in item.subjects if x.text != DOTS)


def _list_rows(problem: Problem) -> list[Constraint]:
    bounds = (Constraint(x.name, {x.name: ONE}, x.lower, x.upper) for x in problem.variables)
    return [*problem.constraints, *bounds]


def _is_repeated(compared: Comparison, problem: Problem) -> bool:
    """Whether this only says again what a row or a bound says, or draws its line."""
    terms = {name: a for name, a in compared.terms.items() if a}
    if not terms:
        return True
    lowers, uppers = _collect_limits(terms, problem)
    lower, upper = compared.limits.get("lower"), compared.limits.get("upper")
    if lower is not None and lower == upper:
        is_line = len(terms) > 1 and lower in lowers | uppers
        return is_line or lower in lowers & uppers
    has_lower = lower is None or any(low >= lower for low in lowers)
    return has_lower and (upper is None or any(high <= upper for high in uppers))


def _collect_limits(terms: dict[str, Fraction], problem: Problem) -> tuple[set[Fraction], ...]:
    """Returns the lower and the upper limits that multiples of this sum have in the problem."""
    first, lowers, uppers = next(iter(terms)), set(), set()
    for _, coefficients, lower, upper in _list_rows(problem):
        scale = terms[first] / coefficients[first] if first in coefficients else 0
        if terms == {name: scale * a for name, a in coefficients.items()}:
            low, high = (lower, upper) if scale > 0 else (upper, lower)
            lowers.update([] if low is None else [low * scale])
            uppers.update([] if high is None else [high * scale])
    return lowers, uppers
