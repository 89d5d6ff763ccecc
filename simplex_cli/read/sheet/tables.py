"""From a grid of numbers to its problem."""

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from simplex_cli.model.network import Transport
from simplex_cli.model.network_program import build_transport_program
from simplex_cli.model.problem import ONE, Problem, Sense
from simplex_cli.model.text import find_unused_name
from simplex_cli.read.draft import MAX_CELLS, OVERSIZE, Draft
from simplex_cli.read.sheet.context import SentenceReader, check_sentences
from simplex_cli.read.sheet.formulas import WHOLE, quote
from simplex_cli.read.sheet.number_grids import (
    ENTRY,
    FORBIDDEN,
    NumberGrid,
    counts_up,
    is_entry,
    says,
)
from simplex_cli.read.sheet.sentences import Sentence
from simplex_cli.read.typed_tableau import (
    ObjectiveSigns,
    build_tableau_problem,
    parse_tableau,
    tell_difference,
)
from simplex_cli.text.expression import BY_ZERO
from simplex_cli.text.located import Text
from simplex_cli.text.numbers import NumberReader
from simplex_cli.text.words import NAME, fold, look_up, means, tokenize_line


class GridReader:
    def __init__(self, grid: NumberGrid, numerals: NumberReader, draft: Draft) -> None:
        self.grid, self.numerals, self.draft = grid, numerals, draft

    def read_number(self, cell: Text) -> Fraction:
        found = ENTRY.fullmatch(cell.string)
        if not found:
            raise cell.error(0, f"`{cell.string}` is not a number", "write one such as -0.5 or 2/3")
        parts = [tokenize_line(cell.part(*found.span(k)))[0] for k in (2, 3) if found[k]]
        top, bottom = [*(self.numerals.read(part, self.draft.note) for part in parts), ONE][:2]
        if not bottom:
            raise cell.error(0, *BY_ZERO)
        return -top / bottom if found[1] == "-" else top / bottom

    def read_tableau(self, sense: Sense, sentences: Sequence[Sentence]) -> Problem:
        tableau = parse_tableau(self.tidy_tableau(), self.read_number)
        label, cells = tableau.objective
        *entries, corner = map(self.read_number, cells)
        signs, row = tableau.signs, tell_difference(label.string)
        if row and (row > 0 or not corner or self.find_zj()):
            signs = ObjectiveSigns(row, 1)
        # Books agree on `z - 3 x = 0` for a maximum. For a minimum they differ.
        is_z = re.fullmatch("[zZPfFwW]", label.string)
        if (
            not signs
            and is_z
            and sense == "max"
            and (corner > 0 or (min(entries) < 0 and not corner))
        ):
            self.draft.note("tableau-signs", f"row {label.string} is read as z_j - c_j")
            signs = ObjectiveSigns(1, 1)
        if not signs:
            cause = "the objective's row has two readings: z_j - c_j and z, or their negatives"
            raise label.error(0, cause, "label it `zj-cj` for the first, or `-z` for the second")
        problem = build_tableau_problem(tableau, sense, signs, self.read_number, self.draft)
        check_sentences(
            [SentenceReader(s, tableau.columns, self.numerals) for s in sentences],
            problem,
            self.draft.note,
        )
        return replace(problem, notes=tuple(self.draft.notes))

    def find_zj(self) -> list[Text]:
        return next((row for row in self.grid.rows if fold(row[0].string) == "zj"), [])

    def tidy_tableau(self) -> list[list[Text]]:
        """With a label and a right-hand side on every row, and without c_B and z_j."""
        header = [head for head in self.grid.header if fold(head.string) not in ("cb", "cj")]
        if all("rhs" not in look_up(head.string) for head in header):
            header.append(header[-1].rewrite("rhs"))
        heads = [head for head in header if "basis" not in look_up(head.string)]
        is_rhs_first, zj = "rhs" in look_up(heads[0].string), self.find_zj()
        rows = []
        for row in (row for row in self.grid.rows if row is not zj):
            if zj and tell_difference(row[0].string) and len(row) == len(zj) - 1:
                row = [row[0], zj[1], *row[1:]] if is_rhs_first else [*row, zj[-1]]
            elif len(header) < len(self.grid.header) and not tell_difference(row[0].string):
                row = row[1:] if is_entry(row[0]) else [row[0], *row[2:]]
            rows.append(row)
        return [header, *(self.label_row(row, rows, heads) for row in rows)]

    def label_row(
        self, row: list[Text], rows: Sequence[list[Text]], heads: Sequence[Text]
    ) -> list[Text]:
        """A row with no label is that of its last unit column. The objective's has none, or z's."""
        if not is_entry(row[0]) or any(len(other) < len(heads) for other in rows):
            return row
        columns = zip(*(other[-len(heads) :] for other in rows), strict=True)
        units = [
            head.string
            for head, own, column in zip(heads, row[-len(heads) :], columns, strict=True)
            if own.string == "1"
            and sum(cell.string != "0" for cell in column) == 1
            and "rhs" not in look_up(head.string)
        ]
        return [row[0].rewrite(units[-1] if units else "z"), *row]

    def read_transport(self, sense: Sense, sentences: Sequence[Sentence]) -> Problem:
        kind, _, _, header, rows = self.grid
        assert kind != "tableau"
        *lines, margin = rows if kind == "transport" else [*rows, []]
        labelled = [self.split_label(line, lines) for line in lines]
        width = len(labelled[0][1]) - (kind == "transport")
        for (_, cells), line in zip(labelled, lines, strict=True):
            if len(cells) != len(labelled[0][1]):
                cause = (
                    f"this row has {len(cells)} entries, but the first has {len(labelled[0][1])}"
                )
                raise line[0].error(0, cause, 'give every cell, with "-" for a forbidden one')
        if (len(lines) + width) * len(lines) * width > MAX_CELLS:
            raise lines[0][0].error(0, *OVERSIZE)
        costs = tuple(
            tuple(
                None if FORBIDDEN.fullmatch(c.string) else self.read_number(c)
                for c in cells[:width]
            )
            for _, cells in labelled
        )
        supply, demand = [ONE] * len(lines), [ONE] * width
        if kind == "transport":
            supply = [self.read_amount(cells[-1]) for _, cells in labelled]
            demand = self.read_margin(margin, width, sum(supply))
        sources = _name_all(
            [label for label, _ in labelled], "S" if kind == "transport" else "R", ()
        )
        heads = [head.string for head in header[: len(header) - (kind == "transport")]]
        heads = heads[-width:] if len(heads) in (width, width + 1) else [""] * width
        sinks = _name_all(heads, "D" if kind == "transport" else "C", sources)
        self.check_words([s for s in sentences if s.zone not in ("shared", "later")])
        # With whole amounts, every basic solution is whole already.
        if any(amount.denominator > 1 for amount in (*supply, *demand)):
            _refuse_integers(sentences)
        table = Transport(kind, sources, sinks, tuple(supply), tuple(demand), costs)
        if kind == "transport" and says(margin[0], "supply"):
            table = Transport(
                kind, sinks, sources, table.demand, table.supply, tuple(zip(*costs, strict=True))
            )
        return replace(build_transport_program(table, sense), notes=tuple(self.draft.notes))

    def split_label(self, line: list[Text], lines: Sequence[list[Text]]) -> tuple[str, list[Text]]:
        """Rows that are numbered 1, 2, 3 are labelled by those numbers."""
        start = next(
            k
            for k, cell in enumerate(line)
            if is_entry(cell) and (k or ENTRY.fullmatch(cell.string))
        )
        firsts = [
            next((c for c in other if ENTRY.fullmatch(c.string)), other[0]) for other in lines
        ]
        own = {cell.string for other in lines for cell in other[:1]}
        is_counted = counts_up(firsts) and (len(own) < len(lines) or any(map(str.isdigit, own)))
        start += is_counted
        return " ".join(cell.string for cell in line[:start]), line[start:]

    def read_amount(self, cell: Text) -> Fraction:
        if (amount := self.read_number(cell)) < 0:
            raise cell.error(0, "an amount cannot be negative", "give 0 or more")
        return amount

    def read_margin(self, margin: list[Text], width: int, total: Fraction | int) -> list[Fraction]:
        """The corner may hold the total of either margin."""
        amounts = [self.read_amount(cell) for cell in margin[1:] if ENTRY.fullmatch(cell.string)]
        if len(amounts) == width + 1 and amounts[-1] in (total, sum(amounts[:-1])):
            amounts.pop()
        if len(amounts) != width:
            cause = (
                f"this row has {len(amounts)} amounts, but the table has {width} columns of costs"
            )
            raise margin[0].error(0, cause, "give one for each column")
        return amounts

    def check_words(self, sentences: Sequence[Sentence]) -> None:
        """A route that the words forbid or limit is not in the table."""
        numbers = {cell.string for row in (self.grid.header, *self.grid.rows) for cell in row}
        for sentence in sentences:
            figures = [t for t in sentence.tokens[sentence.pieces[0].start :] if t.kind == "number"]
            is_new = any(
                token.text not in numbers and token.text not in "123456789" for token in figures
            )
            # `At most 1` is what any assignment says.
            limits = [token.text for token in figures if token.text != "1"]
            is_odd = is_new or (len(limits) == 1 and len(limits[0]) == 1)
            is_limit = is_odd and sentence.find("limit", "must")
            # `Production costs are 2 at S1`, but not `the cost from plant 2`.
            pairs = pairwise(sentence.tokens)
            is_priced = any(b.text in limits and means(a, "filler", "cost") for a, b in pairs)
            is_limit = is_limit or (is_priced and sentence.find("cost"))
            word = sentence.find("forbidden") or (
                sentence.find("limit") and sentence.find("several")
            )
            if word or is_limit or (is_new and sentence.zone == "tail"):
                cause = (
                    f"{quote(sentence.tokens)} may state a condition that the table does not hold"
                )
                fix = 'put it in the table, with "-" for a forbidden cell, or remove it'
                raise sentence.doubt(word or figures[0], cause, fix)
            if is_new:
                self.draft.note(
                    "outside", f"only the table is read, and no number of {quote(sentence.tokens)}"
                )


def _refuse_integers(sentences: Sequence[Sentence]) -> None:
    for sentence in sentences:
        if sentence.zone != "later" and (word := sentence.find(*WHOLE, "integer_problem")):
            cause = f"{quote(sentence.tokens)} may ask for integers, but not every amount is one"
            raise sentence.doubt(word, cause, "give whole supplies and demands, or remove it")


def _name_all(labels: Sequence[str], stem: str, taken: Sequence[str]) -> tuple[str, ...]:
    """Each names a row of the linear program, so no two may be the same."""
    is_named = len(set(labels)) == len(labels) and all(re.search(NAME, label) for label in labels)
    names = labels if is_named else [f"{stem}{k}" for k in range(1, len(labels) + 1)]
    return tuple(find_unused_name(name, taken) for name in names)
