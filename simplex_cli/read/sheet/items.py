"""What is found on a page and may be a problem: a statement or a grid, with its place."""

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from itertools import pairwise

from simplex_cli.read.sheet.formulas import spell
from simplex_cli.read.sheet.number_grids import NumberGrid
from simplex_cli.read.sheet.objective import is_call
from simplex_cli.read.sheet.pieces import Piece
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.sheet.statements import Statement, is_dictionary


class Rank(IntEnum):
    """The lower an item's rank, the likelier it is to be the problem of its exercise."""

    PROGRAM = 0
    # A grid, or a dictionary that states no sense.
    TABLE = 1
    GENERAL_FORM = 2
    SYSTEM = 3
    LONE_OBJECTIVE = 4


@dataclass(eq=False)
class SheetItem:
    # The positions of its first piece and its last.
    first: int
    last: int
    body: Statement | NumberGrid
    # The number that is printed for its exercise, and for its part of that.
    number: str = ""
    part: str = ""
    heading: Piece | None = None
    # Whether another problem of its exercise comes before it.
    is_further: bool = False
    may_be_answer: bool = False
    id: str = ""
    shared: list[Sentence] = field(default_factory=list)
    lead: list[Sentence] = field(default_factory=list)
    tail: list[Sentence] = field(default_factory=list)

    @property
    def span(self) -> slice:
        return slice(self.first, self.last + 1)

    @property
    def names(self) -> list[str]:
        """The other names that `--exercise` accepts: its heading, and its number with its part."""
        heading = spell(self.heading.tokens) if self.heading else ""
        return [heading, f"{self.number}.{self.part}".strip(".") if self.part else ""]

    @cached_property
    def rank(self) -> Rank:
        body = self.body
        if isinstance(body, NumberGrid):
            return Rank.TABLE
        if body.objective is None:
            return Rank.SYSTEM
        if not body.has_rows:
            return Rank.LONE_OBJECTIVE
        if is_general(body):
            return Rank.GENERAL_FORM
        return Rank.TABLE if self.is_tableau and not body.objective.sense else Rank.PROGRAM

    @cached_property
    def is_tableau(self) -> bool:
        """Whether it is a tableau or a dictionary, which after a problem is its working."""
        body = self.body
        return body.kind == "tableau" if isinstance(body, NumberGrid) else is_dictionary(body)

    @cached_property
    def figures(self) -> set[str]:
        body = self.body
        if isinstance(body, NumberGrid):
            return {cell.string for row in body.rows for cell in row}
        return {token.text for token in body.tokens if token.kind == "number"} - {"0", "1"}


def is_general(statement: Statement) -> bool:
    """`max c^T x` and `A x <= b` have no numbers to solve with."""
    function, tokens = statement.function, statement.tokens
    if any(t.text in "∑Σ" for t in function) or is_call(function):
        return True
    is_indexed = any(t.text in "…^" or t.text[-2:] in ("_i", "_j", "_n") for t in function)
    is_matrix = len(function) < 4 and any(token.text in ("Ax", "A") for token in tokens)
    numbers = {b.text for a, b in pairwise(tokens) if b.kind == "number" and a.text != "^"}
    return (is_indexed or is_matrix) and numbers <= {"0", "1"}
