"""The words round a statement. One that could change the problem is applied or refused.

A condition is applied only where it is plain. Any other is a doubt, unless it holds already.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from itertools import dropwhile, pairwise

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import ONE, Constraint, Problem, Variable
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
from simplex_cli.read.sheet.headings import find_heading
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.sheet.sets import DOTS
from simplex_cli.read.sheet.variable_names import fold_name, list_family
from simplex_cli.text.numbers import AddNote, NumberReader
from simplex_cli.text.tokens import Token, has_kind, has_relation
from simplex_cli.text.words import means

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
    """One sentence, and what it says of these variables."""

    def __init__(
        self, sentence: Sentence, variables: Collection[str], numerals: NumberReader
    ) -> None:
        self.sentence, self.variables, self.numerals = sentence, variables, numerals
        self.tokens, self.zone, self.find = sentence.tokens, sentence.zone, sentence.find
        self.spellings = {fold_name(name): name for name in variables if len(name) > 1}
        clauses = parse_clauses(self.tokens, sentence.pieces[0].vocabulary, amid_words=True)
        self.said, self.has_unread_index = clauses.said, clauses.doubt is not None
        self.conditions = clauses.conditions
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
        """The conditions to apply."""
        if self.zone in ("shared", "later") or self.find(
            "hedge", "negation", "relaxation", "mixed"
        ):
            return
        is_task = self.zone == "tail" and self.find("question", "working")
        if not (is_task or self.sentence.is_what_if or self.find("derived", "limit")):
            yield from (c for c in self.conditions if c.is_sign and self.is_plain(c))

    def is_plain(self, condition: StatedCondition) -> bool:
        """It names its variables, or says `all`, and no unknown word narrows that."""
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
        cause = f"{quote(self.tokens)} may state a condition, which the problem does not have"
        word = self.find("integer_problem", "discipline")
        if word and not any(x.integer for x in problem.variables):
            if self.is_relaxed(word) or (means(word, "discipline") and self.names_course(word)):
                note("not-integer", f"{quote(self.tokens)} makes no variable an integer")
            else:
                yield word, cause
        word = self.find("fractional") if self.find("negation", "forbidden") else None
        if word and not any(x.integer for x in problem.variables):
            yield word, cause
        # `Negative values are allowed.`
        word = (
            self.find("nonpositive") if self.find("allowed") and not self.find("negation") else None
        )
        if word and all(map(_HOLDS["nonnegative"], problem.variables)):
            yield word, cause
        for condition in self.conditions:
            for kind in condition.kinds:
                word = next((t for t in self.tokens if means(t, kind)), condition.place)
                if self.is_meant(condition, kind, word) and not self.holds(
                    condition, kind, problem
                ):
                    yield word, cause
        if self.zone != "shared":
            yield from self.list_new_rows(problem)
        if self.zone in ("lead", "aside", "tail") and (
            self.qualifies_row() or self.borrows_rows() or self.states_limit(problem)
        ):
            cause = f"{quote(self.tokens)} may be a condition, but it is not in algebra"
            yield self.tokens[0], cause

    def is_relaxed(self, word: Token) -> bool:
        """`the relaxation of this integer program`"""
        relaxation = self.find("relaxation")
        is_before = relaxation and self.tokens.index(relaxation) < self.tokens.index(word)
        return bool(is_before or (relaxation and self.zone == "later"))

    def names_course(self, word: Token) -> bool:
        """`Linear and Integer Programming`, or `Integer Programming, sheet 2`."""
        heading = find_heading(self.sentence.pieces[0])
        if (heading and heading.kind == "exercise") or self.find("question"):
            return False
        before = self.tokens[: self.tokens.index(word)][-1:]
        is_joined = any(means(token, "and") or token.text == "&" for token in before)
        return is_joined or has_kind(self.tokens, "number") or self.zone in ("tail", "later")

    def is_meant(self, condition: StatedCondition, kind: str, word: Token) -> bool:
        """Whether the word is said of this problem's variables, as they stand."""
        named = self.resolve(condition.subjects)
        is_stranger = condition.subjects and not named
        if is_stranger and all(name.text in "ijkmn" for name in condition.subjects):
            return False
        if kind in WHOLE and not means(word, "everyday"):
            # `Give it as an integer or a fraction.`
            is_format = not named and self.find("fractional") and self.find("hedge")
            return not (self.is_relaxed(word) or is_format)
        is_near = (self.mentioned or self.find("variables")) and len(self.tokens) < _SHORT
        if (is_stranger and not (is_near and self.mentioned)) or self.find("relaxation"):
            return False
        if kind in ("real", "continuous") and not named and not self.find("every"):
            return False
        is_other = self.zone == "later" or self.sentence.is_what_if or self.find("derived")
        if kind not in WHOLE and is_other and not (named and self.zone == "lead"):
            return False
        is_named = named or condition.is_general or is_near
        is_alone = self.zone == "tail" and len(self.tokens) < 4
        return bool(is_named) or is_alone or not (means(word, "everyday") or kind == "nonnegative")

    def holds(self, condition: StatedCondition, kind: str, problem: Problem) -> bool:
        named = self.resolve(condition.subjects)
        meant = [x for x in problem.variables if x.name in (named or self.mentioned)]
        tests = list(map(_HOLDS[kind], meant or problem.variables))
        if kind == "real" and named and any(n.code == "assumed-nonnegative" for n in problem.notes):
            return False
        if self.find("negation") and kind == "nonnegative":
            return not all(tests)
        is_all = condition.is_general and self.find("every") and not self.find("negation")
        # A sign that the algebra gives one variable goes before what words say of all.
        return all(tests) if named or (is_all and kind != "nonnegative") else any(tests)

    def list_new_rows(self, problem: Problem) -> Iterator[_DoubtfulWord]:
        """Relations on the problem's variables that are not among its own."""
        is_other = self.sentence.is_what_if or self.find("working", "derived")
        if self.zone == "lead" and is_other and not self.find("must", "subject_to", "constraints"):
            return
        formulas = list(_list_formulas(self.said))
        points = [tokens for tokens in formulas if len(tokens) < 6 and tokens[1].kind == "="]
        for tokens in formulas:
            is_equation = not has_kind(tokens, *INEQUALITIES)
            is_point = tokens in points and (len(points) > 1 or is_other or self.find("question"))
            if (
                is_point
                or (is_equation and self.zone == "later")
                or not self.is_about_problem(tokens)
            ):
                continue
            with suppress(InputError):
                if _is_repeated(self.compare(tokens), problem):
                    continue
            yield (
                tokens[0],
                f"{quote(tokens)} may be a constraint, but it stands apart from the rest",
            )
        # Within the statement, every relation is accounted for.
        read = [token for tokens in formulas for token in tokens]
        for token in self.tokens if self.zone == "aside" else ():
            if token.kind in INEQUALITIES and token not in read and not self.conditions:
                yield token, f"{quote(self.tokens)} holds a relation that cannot be read"

    def is_about_problem(self, tokens: list[Token]) -> bool:
        names = list_names(tokens)
        known = [
            name for name in names if self.resolve([tokens[0]._replace(kind="name", text=name)])
        ]
        if self.zone in ("aside", "tail") and has_kind(tokens, *INEQUALITIES):
            return bool(known) or (self.zone == "aside" and "0" not in [t.text for t in tokens])
        return bool(names) and known == names

    def compare(self, tokens: list[Token]) -> Comparison:
        respelt = []
        for token in tokens:
            if token.kind == "number":
                respelt += self.numerals.respell(token, lambda *_: None)
            else:
                # One variable of a family stands for the others.
                respelt.append(token._replace(text=[*self.resolve([token]), token.text][0]))
        return parse_comparison(respelt)

    def states_limit(self, problem: Problem) -> bool:
        """`x is at most 4`, unless a row of the problem has that number as its limit."""
        tokens = self.tokens
        is_other = self.sentence.is_what_if or self.find("derived", *KINDS) or has_relation(tokens)
        if is_other or (self.zone != "lead" and self.find("working") and not self.find("must")):
            return False
        figures, is_short = self.list_figures(), len(tokens) < _SHORT
        word = self.find("limit", "must") or self.find_capped(figures)
        # `each variable is at most 2`, and `one of the two constraints must hold`.
        is_all = self.find("variables") and self.find("every", "must")
        is_general = (is_all or self.find("constraints")) and self.find("limit")
        is_about = bool(self.mentioned) or (is_general and not self.find("working"))
        if self.zone == "lead":
            is_limit = word and is_about and (bool(figures) or is_short)
        else:
            is_limit = word and (is_about or (bool(figures) and self.zone == "tail"))
        if not is_limit:
            return bool(is_short and self.mentioned and self.find("negation"))
        rows = [
            row
            for row in _list_rows(problem)
            if not (is_short and self.mentioned) or row.coefficients.keys() == set(self.mentioned)
        ]
        numbers = {abs(limit) for row in rows for limit in row[2:] if limit is not None}
        if not (is_short or is_general):
            numbers.update(abs(a) for row in rows for a in row.coefficients.values())
        with suppress(InputError):
            return not figures or any(
                self.numerals.read(t, lambda *_: None) not in numbers for t in figures
            )
        return True

    def list_figures(self) -> list[Token]:
        """Its numbers, but for its own number and any coefficient."""
        tokens = self.tokens[self.sentence.pieces[0].start if self.zone != "aside" else 0 :]
        return [
            token
            for token, after in pairwise([*tokens, *tokens[-1:]])
            if token.kind == "number"
            and (count_spaces(token, after) or after.text not in self.mentioned)
        ]

    def find_capped(self, figures: Sequence[Token]) -> Token | None:
        """The `maximal` of `maximal 2 tables`."""
        pairs = pairwise(self.tokens)
        return next((a for a, b in pairs if b in figures and means(a, "max", "min")), None)

    def qualifies_row(self) -> bool:
        """The `million`, the `or` or the `only if x > 0` after a row."""
        if self.zone != "aside" or self.sentence.pieces[0].clauses.is_prose:
            return False
        first = self.tokens[0]
        is_scale = means(first, "scale") and len(self.tokens) < 4
        is_hedged = self.mentioned and self.find("hedge") and has_relation(self.tokens)
        return bool(is_scale or is_hedged or means(first, "hedge", "negation"))

    def borrows_rows(self) -> bool:
        """`with the constraints of Exercise 1`"""
        pairs = pairwise(self.tokens[1:])
        cites = any(
            means(a, "exercise", "question_heading") and b.kind == "number" for a, b in pairs
        )
        return self.zone != "tail" and cites and bool(self.find("constraints", "subject_to"))


def check_sentences(every: Sequence[SentenceReader], problem: Problem, note: AddNote) -> None:
    """Raises the first doubt that could change this problem. A later one is a note."""
    for words in every:
        for token, cause in words.list_doubts(problem, note):
            if words.zone != "later":
                raise words.sentence.doubt(token, cause)
            note(
                "outside", f"{quote(words.tokens)} comes after the problem, and does not change it"
            )
            return
        is_prose = len(words.tokens) > 3 and not (
            has_relation(words.tokens) or words.find("question")
        )
        is_figured = words.zone == "tail" and is_prose and words.list_figures()
        is_about = words.zone in ("aside", "tail") and (words.mentioned or is_figured)
        if is_about and not any(words.list_plain()):
            note("prose", f"read as prose: {quote(words.tokens)}")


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
    first = next(iter(terms))
    lowers, uppers = [], []
    for _, coefficients, lower, upper in _list_rows(problem):
        scale = terms[first] / coefficients[first] if first in coefficients else 0
        if terms == {name: scale * a for name, a in coefficients.items()}:
            low, high = (lower, upper) if scale > 0 else (upper, lower)
            lowers += [] if low is None else [low * scale]
            uppers += [] if high is None else [high * scale]
    lower, upper = compared.limits.get("lower"), compared.limits.get("upper")
    if lower is not None and lower == upper:
        is_line = len(terms) > 1 and lower in (*lowers, *uppers)
        return is_line or (lower in lowers and lower in uppers)
    has_lower = lower is None or any(low >= lower for low in lowers)
    return has_lower and (upper is None or any(high <= upper for high in uppers))
