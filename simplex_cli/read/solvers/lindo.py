"""Reads LINDO's format: names ignore case, lines mean nothing, and declarations follow END."""

from itertools import islice, pairwise

from simplex_cli.model.problem import Problem
from simplex_cli.model.text import suggest_name
from simplex_cli.read.draft import BINARY, FREE, Draft
from simplex_cli.read.solvers.conventions import (
    drop_infinite,
    note_kept_lower_bounds,
    parse_finite,
    replace_bounds,
)
from simplex_cli.text.expression import explain_comma, parse_expression
from simplex_cli.text.source import Passage, Source
from simplex_cli.text.tokens import (
    RELATIONS,
    Dialect,
    Token,
    group_lines,
    has_kind,
    parse_number,
    tokenize,
)

_DIALECT = Dialect(name=r"[^\W\d][\w.$#%&@'~\[\]]*", comment=r"![^\n]*")
_SENSES = [stem + tail for stem in ("MAX", "MIN") for tail in ("", "IMIZE", "IMISE", "IMUM")]
_SUBJECT_TO = (["SUBJECT", "TO"], ["SUCH", "THAT"], ["ST"], ["S.T."], ["S.T"], ["ST."])
_COMMANDS = ("GO", "LEAVE", "QUIT")
_SIGNS = ("+", "-")
_NOT_READ = {
    **dict.fromkeys("()", "multiply the parentheses out; a row is named as in `NAME) X + Y < 4`"),
    "*": "write a term as `3 X`",
    "/": "write a fraction as a decimal, or multiply the row by its denominator",
    ",": "give each variable its own row; variables are >= 0 by default",
    ":": "name a row as in `NAME) X + Y < 4`",
}


def read_lindo(source: Source) -> Problem:
    written = _remove_titles(tokenize(Passage(source.text, source, 0), _DIALECT))
    if not written:
        raise source.error(0, "the file is empty but for comments", "start with `MAX` or `MIN`")
    draft = Draft(source)
    reader = _LindoReader([_fold_case(token) for token in written], draft)
    sense = reader.read_objective()
    reader.read_rows()
    reader.read_declarations()
    _note_spellings(written, draft)
    note_kept_lower_bounds(draft, "LINDO", "FREE {}")
    return draft.build_problem("max" if sense.startswith("MAX") else "min")


def _remove_titles(tokens: list[Token]) -> list[Token]:
    """A title stands before the objective or after END. Elsewhere TITLE may be a variable."""
    kept: list[Token] = []
    ended = False
    for line in group_lines(tokens):
        if line[0].text.upper() != "TITLE" or (kept and not ended):
            kept += line
            closes = len(line) == 1 or line[-2].kind == "number"
            ended = ended or (closes and line[-1].text.upper() == "END")
    return kept


def _fold_case(token: Token) -> Token:
    if token.kind in ("name", "infinity"):
        return token._replace(kind="name", text=token.text.upper())
    return token


def _note_spellings(tokens: list[Token], draft: Draft) -> None:
    first: dict[str, str] = {}
    for token in tokens:
        name = token.name.upper()
        if name in draft.names and first.setdefault(name, token.text) != token.text:
            message = f"{first[name]} and {token.text} are one variable, as LINDO ignores case"
            draft.note("case-folded", message)


class _LindoReader:
    def __init__(self, tokens: list[Token], draft: Draft) -> None:
        self.tokens = tokens
        self.draft = draft
        self.position = 0
        # How many of the first variables `INT n` and `GIN n` have marked.
        self.marked = {"INT": 0, "GIN": 0}

    def peek(self, count: int = 1) -> list[Token]:
        return self.tokens[self.position : self.position + count]

    def is_next(self, *kinds: str) -> bool:
        return has_kind(self.peek(), *kinds)

    def take(self) -> Token:
        self.position += 1
        return self.previous

    @property
    def previous(self) -> Token:
        return self.tokens[self.position - 1]

    def read_objective(self) -> str:
        sense = self.take()
        if sense.text not in _SENSES:
            fix = "start with `MAX` or `MIN`; a comment starts with `!`"
            raise sense.error("a LINDO model opens with the sense of its objective", fix)
        self.take_label()
        terms: list[Token] = []
        while self.peek() and not (terms and self.take_objective_end()):
            if self.is_next(*RELATIONS):
                fix = "write the objective as `MAX 3 X + 2 Y`, and put `ST` before the rows"
                raise self.take().error("a LINDO objective cannot hold a relation", fix)
            terms.append(self.take())
        if not terms:
            raise sense.error_after("the objective is missing", "write it as `MAX 3 X + 2 Y`")
        _refuse_foreign(terms)
        self.draft.set_objective(parse_expression(terms))
        return sense.text

    def take_objective_end(self) -> bool:
        """Takes ST if it is next. Where it stands as part of a term, it is a variable."""
        before, words = self.previous, self.peek(2)
        if before.kind in _SIGNS or (before.kind == "number" and not words[0].opens_line):
            return False
        for keyword in _SUBJECT_TO:
            if [word.text for word in words[: len(keyword)]] == keyword:
                self.position += len(keyword)
                self.position += 1 if self.is_next(":") else 0
                return True
        return self.is_at_end()

    def is_at_end(self) -> bool:
        word, *rest = self.peek(2)
        return word.text == "END" and all(t.opens_line or t.kind == "name" for t in rest)

    def take_label(self) -> Token | None:
        run = self.peek(3)
        kinds = [token.kind for token in run]
        if kinds[:2] in (["name", ")"], ["number", ")"]):
            self.position += 2
            return run[0]
        if kinds == ["number", "name", ")"] and run[0].end == run[1].start:
            self.position += 3
            return run[0]._replace(text=run[0].text + run[1].text)
        return None

    def read_rows(self) -> None:
        while self.peek():
            if self.is_at_end():
                self.take()
                return
            self.read_row()
        self.draft.note("no-end", "the file has no `END` line; check that it is complete")

    def read_row(self) -> None:
        follows_row = self.previous.kind == "number" and not self.peek()[0].opens_line
        label = self.take_label()
        terms = []
        while self.peek() and not self.is_next(*RELATIONS):
            terms.append(self.take())
        # In `X < 2 Y`, LINDO would take Y for the start of the row on the next line.
        wraps = not self.peek() or any(token.opens_line for token in terms)
        if follows_row and not label and wraps:
            if terms[0].kind == ",":
                raise explain_comma(terms[0])
            fix = "move the variables to the left, or start the next row on a new line"
            raise terms[0].error("a LINDO row ends with the one number on its right", fix)
        _refuse_foreign(terms)
        if not self.peek():
            fix = "add <, > or = and a number; declarations such as `GIN X` go after `END`"
            raise self.previous.error_after("this row has no relation", fix)
        if terms and parse_expression(terms).constant:
            fix = "keep the variables on the left and one number on the right"
            raise terms[0].error("a LINDO row cannot have a constant on its left", fix)
        tokens = [*terms, self.take(), *self.take_number()]
        self.draft.add_row(parse_finite(tokens, self.draft), label)

    def take_number(self) -> list[Token]:
        sign = [self.take()] if self.is_next(*_SIGNS) else []
        if not self.is_next("number"):
            fix = "write one number here, and keep the variables on the left"
            raise self.previous.error_after("a number is missing", fix)
        value = self.take()
        if not all(token.opens_line or token.text == "END" for token in self.peek()):
            _refuse_foreign([value])
        return [*sign, value]

    def read_declarations(self) -> None:
        while self.peek():
            keyword = self.take()
            word = "INT" if keyword.text == "INTEGER" else keyword.text
            if word in ("INT", "GIN"):
                self.read_integers(word)
            elif word == "FREE":
                replace_bounds(self.take_variable().name, FREE, self.draft)
            elif word in ("SLB", "SUB"):
                name, side = self.take_variable().name, "lower" if word == "SLB" else "upper"
                limit = parse_expression(self.take_number()).constant
                replace_bounds(name, drop_infinite({side: limit}, self.draft), self.draft)
            elif word in _COMMANDS:
                self.draft.note("command-ignored", f"the command {word} is ignored")
            elif word == "QCP":
                raise keyword.error("a quadratic program (QCP) is not linear", "remove this line")
            else:
                fix = "after `END` write FREE, INT, GIN, SLB or SUB, each with one variable"
                raise keyword.error(f"`{keyword.text}` is not a LINDO declaration", fix)

    def read_integers(self, word: str) -> None:
        is_count = self.is_next("number")
        for token in self.take_first_variables(word) if is_count else [self.take_variable()]:
            self.draft.make_integer(token)
            if word == "INT":
                replace_bounds(token.name, BINARY, self.draft)
                message = "INT makes a variable 0 or 1, as in LINDO; GIN allows any whole number"
                self.draft.note("int-is-binary", message)

    def take_first_variables(self, word: str) -> list[Token]:
        token = self.take()
        count = parse_number(token)
        if count.denominator != 1 or count > len(self.draft.names):
            cause = f"this is not a count of variables: there are {len(self.draft.names)}"
            raise token.error(cause, f"name each variable, as in `{word} X`")
        if count <= self.marked[word]:
            return []
        start, self.marked[word] = self.marked[word], int(count)
        names = islice(self.draft.names, start, int(count))
        return [token._replace(kind="name", text=name) for name in names]

    def take_variable(self) -> Token:
        if not self.is_next("name"):
            fix = f"write `{self.previous.text} X`"
            raise self.previous.error_after("a variable's name is missing", fix)
        token = self.take()
        if token.name not in self.draft.names:
            fix = suggest_name(token.name, self.draft.names)
            raise token.error(f"the model has no variable `{token.text}`", fix)
        return token


def _refuse_foreign(tokens: list[Token]) -> None:
    for before, token in pairwise(tokens):
        if (before.kind, token.kind) == ("number", ","):
            raise explain_comma(token)
    for token in tokens:
        if token.kind in _NOT_READ:
            raise token.error(f"LINDO does not read `{token.text}` here", _NOT_READ[token.kind])
        if token.kind == "number" and "E" in token.text.upper():
            cause = f"`{token.text}` has two readings: one number, or a number and a variable"
            raise token.error(cause, "put a space before the E, or write the number in full")
