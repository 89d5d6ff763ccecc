"""A document's problems, each read or refused, and the role that each of its parts was given."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.problem import Problem, Sense
from simplex_cli.model.reading import FoundExercise, Part, Reading
from simplex_cli.read.draft import Draft
from simplex_cli.read.sheet.coefficients import write_out_coefficients
from simplex_cli.read.sheet.completeness import EXAMPLE, refuse_incomplete
from simplex_cli.read.sheet.exercises import arrange
from simplex_cli.read.sheet.formulas import INEQUALITIES, OPERATORS, quote, spell
from simplex_cli.read.sheet.found import Found, is_general
from simplex_cli.read.sheet.grids import Grid, find_grids
from simplex_cli.read.sheet.headings import find_heading
from simplex_cli.read.sheet.pieces import Piece, cut_pieces
from simplex_cli.read.sheet.problem import build_problem
from simplex_cli.read.sheet.roles import give_roles
from simplex_cli.read.sheet.senses import settle_sense
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.sheet.statements import Statement, find_statements
from simplex_cli.read.sheet.tables import GridReader
from simplex_cli.text.columns import part_columns
from simplex_cli.text.numbers import Numerals
from simplex_cli.text.page import PICTURE, SILENT, Line, Page
from simplex_cli.text.tokens import RELATIONS, has_kind, has_relation
from simplex_cli.text.wrapping import mend_words

MAX_PROBLEMS = 1000
_LONGEST_TITLE = 80
# So many further problems are named in a note.
_MOST_NAMED = 8


class Sheet:
    """A page in pieces, and what can be found among them."""

    def __init__(self, page: Page) -> None:
        lines = mend_words(write_out_coefficients(part_columns(page.lines)))
        self.every = cut_pieces(lines)
        self.pieces = pieces = list(_list_read(self.every))
        self.found = _find_all(lines, pieces)
        language = pieces[0].vocabulary.language if pieces else ""
        self.numerals = Numerals(_list_samples(pieces), language)

    def read(self, item: Found, goal: Sense | None, draft: Draft) -> Problem | InputError:
        """Its lead-in and its tail must have been found."""
        try:
            refuse_incomplete(item, self.found, self.pieces)
            sense = settle_sense(item, self.found, self.pieces, goal, draft)
            problem = _build(item, self.pieces, sense, self.numerals, draft)
        except InputError as error:
            return error
        return replace(problem, name=_find_title(item, self.pieces))


def read_sheet(page: Page, goal: Sense | None = None) -> Reading:
    """`goal` is the sense of any problem whose own objective states none."""
    sheet = Sheet(page)
    pieces, found = sheet.pieces, sheet.found
    if len(found) > MAX_PROBLEMS:
        cause = f"this is over the limit of {MAX_PROBLEMS} problems, systems and tables in a file"
        fix = "save the exercise in a file of its own"
        raise pieces[found[MAX_PROBLEMS].first].tokens[0].error(cause, fix)
    problems, numbers = arrange(pieces, found)
    exercises = []
    for item in problems:
        draft = Draft(page.source)
        _note_further(item, problems, draft)
        problem = sheet.read(item, goal, draft)
        is_form = isinstance(item.body, Statement) and is_general(item.body)
        content = problem if isinstance(problem, InputError) else Exercise(problem)
        exercises.append(FoundExercise(item.id, item.names, content, item.is_further or is_form))

    def list_parts() -> Iterator[Part]:
        """The roles are worked out only if they are shown."""
        give_roles(pieces, found, problems)
        for piece in sheet.every:
            yield Part(piece.tokens[0].place, piece.role, spell(piece.tokens))

    fault = None if exercises else _explain_none(page, pieces)
    return Reading(exercises, numbers, list_parts(), fault)


def _list_read(every: Sequence[Piece]) -> Iterator[Piece]:
    """Code ends a statement. `# Exercise 2` is a heading, but amid rows it is only a comment."""
    for above, piece, below in zip([None, *every], every, [*every[1:], None], strict=False):
        is_heading = piece.role == "comment" and len(piece.tokens) < 12 and find_heading(piece)
        if piece.role in ("", "code") or (is_heading and not _goes_on_with_row(above, below)):
            yield piece


def _goes_on_with_row(above: Piece | None, below: Piece | None) -> bool:
    if not above or not below or above.line.block != below.line.block:
        return False
    return has_kind(below.tokens, *INEQUALITIES) and not below.find_word("max", "min")


def _find_all(lines: Sequence[Line], pieces: Sequence[Piece]) -> list[Found]:
    """Where a statement and a grid overlap, one with rows goes first, and then a tableau."""
    numbers = [piece.number for piece in pieces]
    grids = [
        Found(bisect_left(numbers, grid.first), bisect_right(numbers, grid.last) - 1, grid)
        for grid in find_grids(lines)
    ]
    statements = [Found(one.first, one.last, one) for one in find_statements(pieces)]

    def rank(item: Found) -> int:
        if isinstance(item.body, Statement):
            return 0 if item.body.has_rows and item.body.formulas else 2
        return 1 if item.body.kind == "tableau" else 3

    found: list[Found] = []
    taken: set[int] = set()
    for item in sorted([*statements, *grids], key=rank):
        if taken.isdisjoint(own := range(item.first, item.last + 1)) and own:
            found.append(item)
            taken.update(own)
    return sorted(found, key=lambda item: item.first)


def _list_samples(pieces: Sequence[Piece]) -> Iterator[str]:
    """The numbers that stand in algebra. A section's 2.1 or a point's (2,6) shows no convention."""
    for piece in pieces:
        tokens = piece.tokens
        is_algebra = has_relation(tokens) or piece.find_word("max", "min")
        for k, token in enumerate(tokens):
            if token.kind != "number" or token.text.isdigit():
                continue
            is_limit = has_kind(tokens[k - 1 : k], *RELATIONS, "+", "-")
            is_factor = any(
                piece.vocabulary.is_term(t) or t.kind == "*" for t in tokens[k + 1 : k + 2]
            )
            if (k and len(piece.line.cells) > 2) or (is_algebra and (is_limit or is_factor)):
                yield token.text.replace(" ", "")


def _note_further(item: Found, problems: Sequence[Found], draft: Draft) -> None:
    following = [] if item.is_further else problems[problems.index(item) + 1 :]
    if others := [other.id for other in takewhile(lambda other: other.is_further, following)]:
        flags = ", ".join(f"--exercise {other}" for other in others[:_MOST_NAMED])
        draft.note(
            "further-problem", f"this is its exercise's first problem; for others use {flags}"
        )


def _build(
    item: Found, pieces: Sequence[Piece], sense: Sense, numerals: Numerals, draft: Draft
) -> Problem:
    body = item.body
    if isinstance(body, Grid):
        reader = GridReader(body, numerals, draft)
        read = reader.read_tableau if body.kind == "tableau" else reader.read_transport
        return read(sense, [*item.shared, *item.lead, *item.tail])
    if body.objective is None:
        draft.note("no-objective", "no objective is stated, so it is 0: this tests feasibility")
    sentences = [*item.shared, *_list_lead(item, body, pieces), *_list_asides(body), *item.tail]
    return build_problem(body, sense, sentences, numerals, draft)


def _list_lead(item: Found, statement: Statement, pieces: Sequence[Piece]) -> Iterator[Sentence]:
    """With the words before the sense, which may end the lead-in's last sentence."""
    objective, lead = statement.objective, list(item.lead)
    own = pieces[objective.last if objective else item.first]
    if objective and objective.lead:
        goes_on = (
            lead and lead[-1].tokens[-1].text not in ".?!:" and objective.lead[0].text.islower()
        )
        before = lead.pop() if goes_on else Sentence([], "lead", [pieces[item.first]])
        lead.append(before._replace(tokens=[*before.tokens, *objective.lead]))
    yield from lead
    if objective and objective.words:
        yield Sentence(objective.words, "lead", [own])


def _list_asides(statement: Statement) -> Iterator[Sentence]:
    for piece, clauses in statement.parts:
        yield from (Sentence(tokens, "aside", [piece]) for tokens in clauses.asides)
        # A row may have any name, but a heading such as `Integer constraints:` says something.
        if not clauses.has_rows:
            yield from (Sentence(words, "lead", [piece]) for words in clauses.labels)
    yield from (Sentence(piece.tokens, "aside", [piece]) for piece in statement.remarks)


def _find_title(item: Found, pieces: Sequence[Piece]) -> str:
    """Its heading, or a first line that neither asks nor leads up to anything."""
    piece = item.heading or pieces[0]
    if item.heading is None and not any(piece in sentence.pieces for sentence in item.lead):
        return ""
    words = " ".join(piece.line.text.string.strip("#* ").split())
    is_sentence = (
        piece.find_word("question", "what_if") or words[-1:] in ".:?" or has_relation(piece.tokens)
    )
    is_lead = is_sentence or piece.numbering or piece.number == pieces[item.first].number
    if (
        not is_lead
        and len(words) <= _LONGEST_TITLE
        and re.search(r"^[^\\]*[^\W\d]{2}[^\\]*$", words)
    ):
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
    cause = "no problem is stated in algebra"
    if any(PICTURE in line.text.string for line in page.lines):
        cause += ", and pictures are not read"
    if not spoken and not page.source.parts:
        return page.source.error(0, "the file is empty, but for comments or code", EXAMPLE)
    return InputError(cause, EXAMPLE, spoken[0].tokens[0].place if spoken else page.source.name)
