"""Reads or refuses each problem of a page, and gives each piece a role for `--show-reading`."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile

from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.problem import ZERO, Problem, Sense
from simplex_cli.model.reading import FoundExercise, Part, Reading
from simplex_cli.read.draft import Draft
from simplex_cli.read.sheet.coefficients import is_definition, write_out_coefficients
from simplex_cli.read.sheet.exercises import arrange_exercises
from simplex_cli.read.sheet.formulas import INEQUALITIES, OPERATORS, quote, spell
from simplex_cli.read.sheet.headings import find_heading, tell_heading_kind
from simplex_cli.read.sheet.items import SheetItem, is_general
from simplex_cli.read.sheet.number_grids import NumberGrid, find_number_grids
from simplex_cli.read.sheet.objective_sense import settle_sense
from simplex_cli.read.sheet.pieces import Piece, cut_pieces
from simplex_cli.read.sheet.problem import ProblemBuilder
from simplex_cli.read.sheet.refusals import EXAMPLE, WRITE_GAME, refuse_incomplete
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.sheet.statements import Statement, find_statements
from simplex_cli.read.sheet.tables import GridReader
from simplex_cli.text.numbers import NumberReader
from simplex_cli.text.page import PICTURE, SILENT, Line, Page
from simplex_cli.text.parameters import give_values
from simplex_cli.text.reflow import join_broken_words, unstack_columns
from simplex_cli.text.tokens import RELATIONS, has_kind, has_relation

MAX_PROBLEMS = 1000
_LONGEST_TITLE = 80
# At most this many further problems are named in a note.
_MOST_NAMED = 8


class Sheet:
    """A page cut into pieces, with the statements and grids that are found among them."""

    def __init__(self, page: Page) -> None:
        lines = join_broken_words(write_out_coefficients(unstack_columns(page.lines)))
        self.all_pieces = cut_pieces(lines)
        self.pieces = pieces = list(_drop_silent(self.all_pieces))
        self.found = _find_items(lines, pieces)
        language = pieces[0].vocabulary.language if pieces else ""
        self.numerals = NumberReader(_list_samples(pieces), language)

    def read(self, item: SheetItem, goal: Sense | None, draft: Draft) -> Problem | InputError:
        """The item must have its lead-in and its tail. A refusal is returned, not raised."""
        try:
            refuse_incomplete(item, self.found, self.pieces)
            sense = settle_sense(item, self.found, self.pieces, goal, draft)
            problem = self._build(item, sense, draft)
        except InputError as error:
            return error
        return replace(problem, name=_find_title(item, self.pieces))

    def _build(self, item: SheetItem, sense: Sense, draft: Draft) -> Problem:
        body = item.body
        if isinstance(body, NumberGrid):
            reader = GridReader(body, self.numerals, draft)
            read = reader.read_tableau if body.kind == "tableau" else reader.read_transport
            return read(sense, [*item.shared, *item.lead, *item.tail])
        if body.objective is None:
            draft.note("no-objective", "no objective is stated, so it is 0: this tests feasibility")
        lead = _list_lead(item, body, self.pieces)
        sentences = [*item.shared, *lead, *_list_asides(body), *item.tail]
        return ProblemBuilder(body, self.numerals, draft).build(sense, sentences)


def read_sheet(page: Page, goal: Sense | None = None, parameters: Sequence[str] = ()) -> Reading:
    """`goal` is the sense of any problem whose own objective states none."""
    with give_values(dict.fromkeys(parameters, ZERO)):
        sheet = Sheet(page)
    pieces, found = sheet.pieces, sheet.found
    if len(found) > MAX_PROBLEMS:
        cause = f"this is over the limit of {MAX_PROBLEMS} problems, systems and tables in a file"
        fix = "save the exercise in a file of its own"
        raise pieces[found[MAX_PROBLEMS].first].tokens[0].error(cause, fix)
    problems, numbers = arrange_exercises(pieces, found)

    def read(item: SheetItem) -> Problem:
        draft = Draft(page.source)
        _note_further(item, problems, draft)
        if isinstance(problem := sheet.read(item, goal, draft), InputError):
            raise problem
        return problem

    def read_content(item: SheetItem) -> Exercise | InputError:
        try:
            if not parameters:
                return Exercise(read(item))
            from simplex_cli.read.parameters import read_with_parameters

            place = pieces[item.first].tokens[0].place
            return Exercise(read_with_parameters(partial(read, item), parameters, place))
        except InputError as error:
            return error

    exercises = []
    for item in problems:
        content = read_content(item)
        is_form = isinstance(item.body, Statement) and is_general(item.body)
        is_further = item.is_further or is_form
        exercises.append(
            FoundExercise(item.id, item.names, content, is_further, item.may_be_answer)
        )

    def list_parts() -> Iterator[Part]:
        """The roles are worked out only if they are shown."""
        _give_roles(pieces, found, problems)
        for piece in sheet.all_pieces:
            yield Part(piece.tokens[0].place, piece.role, spell(piece.tokens))

    fault = None if exercises else _explain_none(page, pieces)
    return Reading(exercises, numbers, list_parts(), fault)


def _drop_silent(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """Keeps code, which ends a statement, and a heading such as `# Exercise 2` outside rows."""
    for above, piece, below in zip([None, *pieces], pieces, [*pieces[1:], None], strict=False):
        is_heading = piece.role == "comment" and len(piece.tokens) < 12 and find_heading(piece)
        if piece.role in ("", "code") or (is_heading and not _is_amid_rows(above, below)):
            yield piece


def _is_amid_rows(above: Piece | None, below: Piece | None) -> bool:
    if not above or not below or above.line.block != below.line.block:
        return False
    return has_kind(below.tokens, *INEQUALITIES) and not below.find_word("max", "min")


def _find_items(lines: Sequence[Line], pieces: Sequence[Piece]) -> list[SheetItem]:
    """Where a statement and a grid overlap, a statement with rows wins, and then a tableau."""
    numbers = [piece.number for piece in pieces]
    grids = [
        SheetItem(bisect_left(numbers, grid.first), bisect_right(numbers, grid.last) - 1, grid)
        for grid in find_number_grids(lines)
    ]
    statements = [SheetItem(one.first, one.last, one) for one in find_statements(pieces)]

    def rank(item: SheetItem) -> int:
        if isinstance(item.body, Statement):
            return 0 if item.body.has_rows and item.body.formulas else 2
        return 1 if item.body.kind == "tableau" else 3

    found: list[SheetItem] = []
    taken: set[int] = set()
    for item in sorted([*statements, *grids], key=rank):
        if taken.isdisjoint(own := range(item.first, item.last + 1)) and own:
            found.append(item)
            taken.update(own)
    return sorted(found, key=lambda item: item.first)


def _list_samples(pieces: Sequence[Piece]) -> Iterator[str]:
    """Yields the numbers in algebra, which show the decimal mark. A section's 2.1 does not."""
    for piece in pieces:
        tokens = piece.tokens
        is_algebra = has_relation(tokens) or piece.find_word("max", "min")
        for k, token in enumerate(tokens):
            if token.kind != "number" or token.text.isdigit():
                continue
            is_limit = has_kind(tokens[k - 1 : k], *RELATIONS, "+", "-")
            ahead = tokens[k + 1 : k + 2]
            is_factor = has_kind(ahead, "*") or any(map(piece.vocabulary.is_term, ahead))
            if (k and len(piece.line.cells) > 2) or (is_algebra and (is_limit or is_factor)):
                yield token.text.replace(" ", "")


def _note_further(item: SheetItem, problems: Sequence[SheetItem], draft: Draft) -> None:
    following = [] if item.is_further else problems[problems.index(item) + 1 :]
    if others := [other.id for other in takewhile(lambda other: other.is_further, following)]:
        flags = ", ".join(f"--exercise {other}" for other in others[:_MOST_NAMED])
        message = f"this is its exercise's first problem; for others use {flags}"
        draft.note("further-problem", message)


def _list_lead(item: SheetItem, body: Statement, pieces: Sequence[Piece]) -> list[Sentence]:
    """Adds the objective's own words to the lead-in. Those before the sense may end a sentence."""
    objective, lead = body.objective, list(item.lead)
    if objective and objective.lead:
        is_open = lead and lead[-1].tokens[-1].text not in ".?!:"
        goes_on = is_open and objective.lead[0].text.islower()
        before = lead.pop() if goes_on else Sentence([], "lead", [pieces[item.first]])
        lead.append(before._replace(tokens=[*before.tokens, *objective.lead]))
    if objective and objective.words:
        lead.append(Sentence(objective.words, "lead", [pieces[objective.last]]))
    return lead


def _list_asides(statement: Statement) -> Iterator[Sentence]:
    for piece, clauses in statement.parts:
        yield from (Sentence(tokens, "aside", [piece]) for tokens in clauses.asides)
        # A row may have any name, but a heading such as `Integer constraints:` says something.
        if not clauses.has_rows:
            yield from (Sentence(words, "lead", [piece]) for words in clauses.labels)
    yield from (Sentence(piece.tokens, "aside", [piece]) for piece in statement.remarks)


def _find_title(item: SheetItem, pieces: Sequence[Piece]) -> str:
    """The title is the heading, or a first line that neither asks nor leads up to anything."""
    piece = item.heading or pieces[0]
    if item.heading is None and not any(piece in sentence.pieces for sentence in item.lead):
        return ""
    words = " ".join(piece.line.text.string.strip("#* ").split())
    is_sentence = piece.find_word("question", "what_if") or words[-1:] in ".:?"
    is_lead = is_sentence or piece.numbering or piece.number == pieces[item.first].number
    is_title = len(words) <= _LONGEST_TITLE and re.search(r"^[^\\]*[^\W\d]{2}[^\\]*$", words)
    if is_title and not is_lead and not has_relation(piece.tokens):
        return words
    found = re.match(r"[^\W\d]{2,}\.? ?[0-9]+(\.[0-9]+)*", words) if item.heading else None
    return found[0] if found else ""


def _explain_none(page: Page, pieces: Sequence[Piece]) -> InputError:
    spoken = [piece for piece in pieces if piece.line.kind not in SILENT]
    for piece in spoken:
        if piece.find_word("max", "min") and has_kind(piece.tokens, *OPERATORS):
            cause = f"{quote(piece.tokens)} is not an objective in algebra, with rows beside it"
            return piece.tokens[0].error(cause, EXAMPLE)
    for piece in spoken:
        if len(piece.line.cells) > 1 and (word := piece.find_word("supply", "demand")):
            fix = "give only costs, with a last column `Supply` and a last row `Demand`"
            return word.error("this table is not laid out as a transport table", fix)
    if word := next(filter(None, (piece.find_word("game") for piece in spoken)), None):
        return word.error("no problem is stated in algebra", f"{EXAMPLE}; or {WRITE_GAME}")
    cause = "no problem is stated in algebra"
    if any(PICTURE in line.text.string for line in page.lines):
        cause += ", and pictures are not read"
    if not spoken and not page.source.parts:
        return page.source.error(0, "the file is empty, but for comments or code", EXAMPLE)
    return InputError(cause, EXAMPLE, spoken[0].tokens[0].place if spoken else page.source.name)


def _give_roles(pieces: Sequence[Piece], found: list[SheetItem], problems: list[SheetItem]) -> None:
    """A piece keeps the first role that it is given."""
    for item in problems:
        if isinstance(item.body, Statement):
            _give_statement_roles(item.body)
            _give(pieces[item.span], "objective")
        else:
            _give(pieces[item.span], item.body.kind)
    _give((piece for piece in pieces if piece.tokens[-1].text == "?"), "question")
    for item in found:
        if isinstance(item.body, NumberGrid):
            _give(pieces[item.span], "working" if item.body.kind == "tableau" else "data")
        elif item.body.formulas:
            _give(pieces[item.span], "working")
    _give((piece for piece in pieces if is_definition(spell(piece.tokens))), "data")
    _give((piece for piece in pieces if piece.line.kind == "picture"), "picture")
    _give(filter(_is_heading, pieces), "heading")
    sentences = (sentence for item in problems for sentence in (*item.shared, *item.lead))
    _give((piece for sentence in sentences for piece in sentence.pieces), "lead-in")
    _give_rest(pieces)


def _give_statement_roles(statement: Statement) -> None:
    _give(statement.remarks, "remark")
    for piece, clauses in statement.parts:
        if piece.clauses is clauses:
            _give([piece], "signs" if clauses.said and not clauses.has_rows else "constraint")


def _give(pieces: Iterable[Piece], role: str) -> None:
    for piece in pieces:
        piece.role = piece.role or role


def _is_heading(piece: Piece) -> bool:
    heading = find_heading(piece)
    is_titled = heading and (heading.kind not in ("part", "number") or piece.line.kind == "heading")
    return bool(is_titled) and not piece.find_word("question")


def _give_rest(pieces: Sequence[Piece]) -> None:
    """Questions go on until a solution starts, and that until the next heading or problem."""
    role = "remark"
    for piece in pieces:
        kind = tell_heading_kind(piece)
        if kind == "solution":
            role = "working"
        elif piece.role in ("heading", "lead-in", "objective"):
            role = "remark"
        elif role != "working" and (kind == "part" or piece.find_word("question", "what_if")):
            role = "question"
        is_working = piece.is_algebra or piece.find_word("working", "derived")
        _give([piece], "working" if role == "remark" and is_working else role)
