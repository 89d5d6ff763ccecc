"""The sentences after a hand-in's last tableau, with its tables read as sentences too."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from simplex_cli.handins.facts import ParsedSentence, read_sentence
from simplex_cli.handins.known_names import KnownNames
from simplex_cli.handins.prose import classify_opening, split_sentences
from simplex_cli.handins.row_words import is_columnar
from simplex_cli.handins.sums import read_constant, tidy
from simplex_cli.text.located import Text
from simplex_cli.text.page import Cell, Line
from simplex_cli.text.words import look_up_answer

# A page's number stands alone, this far from the margin at least.
_INDENT = 8


class PlacedSentence(NamedTuple):
    # The indexes of its lines.
    lines: range
    # What the first of them opens, if the sentence is the first on it.
    opening: str
    sentence: ParsedSentence


def read_prose(
    lines: Sequence[Line], own: Sequence[int], names: KnownNames, mark: str, typed: bool = False
) -> Iterator[PlacedSentence]:
    """`own` are the indexes of the lines to read."""

    def tell_table(k: int) -> int | None:
        line = lines[k]
        is_table = is_columnar(line) or len(line.cells) > 3
        is_table &= not re.search("[=<>≤≥]", line.text.string)
        return line.block if is_table and len(line.cells) > 1 else None

    for block, group in groupby((k for k in own if not _is_page_number(lines[k])), tell_table):
        indexes = list(group)
        part = [lines[k] for k in indexes]
        if block is not None:
            yield from (
                PlacedSentence(range(indexes[0], indexes[-1] + 1), "", s)
                for s in _read_table(part, names, mark)
            )
            continue
        last = -1
        for span, text in split_sentences(part):
            k = span.start
            sentence = read_sentence(text, names, mark)
            opening = classify_opening(part[k]) if k != last and not typed else ""
            if opening == "exercise" or (part[k].kind == "heading" and not typed):
                sentence = sentence._replace(facts=[f for f in sentence.facts if f.kind != "loose"])
            yield PlacedSentence(range(indexes[k], indexes[span[-1]] + 1), opening, sentence)
            last = k


def _is_page_number(line: Line) -> bool:
    is_indented = (
        len(line.cells) == 1 and line.kind == "paragraph" and line.cells[0].left >= _INDENT
    )
    return is_indented and bool(re.fullmatch(r"-? ?[0-9]{1,2} ?-?", line.text.string))


def _read_table(lines: Sequence[Line], names: KnownNames, mark: str) -> Iterator[ParsedSentence]:
    """A number is read with the name beside it, or over it. The rest are checked as data are."""
    rows = [[part for cell in line.cells for part in _split_cell(cell)] for line in lines]
    has_heads = len(rows) > 1 and not any(_is_number(cell, mark) for cell in rows[0])
    heads = {cell.left: cell for cell in rows[0]} if has_heads else {}
    body = lines[has_heads:]
    for i, (line, cells) in enumerate(zip(body, rows[has_heads:], strict=True)):
        numbers = [cell for cell in cells if _is_number(cell, mark)]
        label = next((cell for cell in cells if cell not in numbers), None)
        if any(re.search(r"(?<!\w)[0-9]", c.text.string) for c in cells if c not in numbers):
            numbers = []
        if not numbers:
            yield read_sentence(tidy(line.text), names, mark)
        for cell in numbers:
            is_full = has_heads and len(cells) == len(rows[0])
            head = rows[0][cells.index(cell)] if is_full else heads.get(cell.left)
            meanings = look_up_answer(head.text.string) if head else frozenset()
            is_value = cell is numbers[0] and ("value" in meanings or len(cells) == 2)
            name = head if head and len(body) == 1 and not label else label if is_value else None
            parts = [name.text, cell.text.rewrite("="), cell.text] if name else [cell.text]
            sentence = read_sentence(tidy(Text.join(parts)), names, mark)
            facts = sentence.facts
            if "price" in meanings and len(body) == len(names.rows):
                facts = [
                    fact._replace(kind="price", name=names.rows[i], is_sure=False) for fact in facts
                ]
            elif not name or len(numbers) > 1 < len(body):
                facts = [
                    fact._replace(kind="algebra") if fact.kind == "loose" else fact
                    for fact in facts
                ]
            yield sentence._replace(facts=facts)


def _split_cell(cell: Cell) -> list[Cell]:
    """Bars may part only groups of columns."""
    runs = re.finditer(r"\S+(?: \S+)*", cell.text.string)
    return [Cell(cell.text.part(*run.span()), cell.left + k / 100, 0) for k, run in enumerate(runs)]


def _is_number(cell: Cell, mark: str) -> bool:
    string = tidy(cell.text).string.strip("* ")
    is_point = string.startswith("(") and "," in string
    return not is_point and read_constant(string, mark) is not None
