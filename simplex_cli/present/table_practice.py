"""What a student reads in practice on a transport or assignment table."""

from collections.abc import Iterator

from simplex_cli.document.blocks import Block, Button, Paragraph, Section
from simplex_cli.document.boxes import Place
from simplex_cli.document.inline import Code, Inline, Symbol, formula, phrase
from simplex_cli.model.notation import Notation
from simplex_cli.model.practice import QUESTIONS, Entry, Figure, Remark
from simplex_cli.model.text import format_fraction
from simplex_cli.model.transport import AssignmentOutcome, TransportCell
from simplex_cli.present.formulas import format_m
from simplex_cli.present.practice import fill_commands
from simplex_cli.present.problem import present_preamble
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.transport.exchanges import explain_balance
from simplex_cli.present.transport.hungarian import explain_squaring
from simplex_cli.present.transport.plan_table import place
from simplex_cli.present.transport.report import present_transport, state_transport
from simplex_cli.present.transport.shown_table import AnyOutcome, ShownTable

_C, _U, _V = map(Symbol, "cuv")


def _fill(key: str, shown: ShownTable, **slots: Inline) -> Inline:
    """Any sentence may use the method's symbols, and the words that depend on max or min."""
    tr, sense = shown.tr, shown.sense
    symbols: dict[str, Inline] = {
        "theta": Symbol("theta"),
        "equation": formula(_U, "+", _V, "=", _C),
        "difference": formula(_C, "-", _U, "-", _V),
        "minus": formula("-"),
        "best": tr(f"transport.best.{sense}"),
        "unit": tr(f"transport.unit.{sense}"),
        "improving": tr("negative" if sense == "min" else "positive"),
    }
    return fill_commands(key, tr, **symbols, **slots)


def present_introduction(
    truth: AnyOutcome, rule: str | None, tie: str | None, notation: Notation, shown: ShownTable
) -> Iterator[Block]:
    tr = shown.tr
    yield from present_preamble(truth.problem.description, notation, tr)
    yield Section(tr("problem"), state_transport(shown))
    sentences = [_fill("table.intro", shown)]
    if isinstance(truth, AssignmentOutcome):
        yield from explain_squaring(truth, shown)
    else:
        yield explain_balance(shown)
        sentences += (
            [tr("table.rule.bland" if rule == "bland" else "table.rule.best")] if rule else []
        )
        sentences += [tr("table.rule.tie")] if tie or rule == "bland" else []
    yield Paragraph(join(sentences if sentences[1:] else [*sentences, tr("table.free")]))


def explain_question(
    question: str, cell: TransportCell | None, truth: AnyOutcome, shown: ShownTable
) -> Paragraph:
    """`cell` is the one that is being filled, or that enters."""
    slots = _list_examples(shown) | {"cell": shown.name_cell(cell) if cell else ""}
    start = shown.tr(f"transport.start.{truth.procedure.start}")
    return Paragraph(_fill(f"table.ask.{question}", shown, start=start, **slots))


def reply_to_unread(text: str, near: str | None, question: str, shown: ShownTable) -> Paragraph:
    word = Code(text if len(text) <= 40 else f"{text[:37]}...")
    if near:
        return Paragraph(shown.tr("table.unread.near", word=word, near=Code(near)))
    key = f"table.unread.{QUESTIONS[question]}"
    return Paragraph(
        _fill(key, shown, word=word, count=str(len(shown.rows)), **_list_examples(shown))
    )


def _list_examples(shown: ShownTable) -> dict[str, Inline]:
    """They show the way to type, and so they must not look like a hint."""
    row, column = (shown.tr.look_up(f"table.{side}") for side in ("row", "column"))
    return {
        "lines": Code(f"{row} 1, {column} 2"),
        "one": Code("u2=3 v1=4"),
        "side": Code("v = 4 6 1"),
    }


def name_potential(line: int, shown: ShownTable) -> str:
    rows = len(shown.rows)
    return f"u{line + 1}" if line < rows else f"v{line - rows + 1}"


def _name_line(line: int, shown: ShownTable) -> Inline:
    side = "row" if line < len(shown.rows) else "column"
    return phrase(shown.tr(f"hungarian.{side}"), " ", [*shown.rows, *shown.columns][line])


def word_remark(topic: str, remark: Remark, shown: ShownTable) -> Inline:
    cells, lines, figures = remark.about
    slots: dict[str, Inline] = {}
    slots |= zip(("cell", "other"), map(shown.name_cell, cells), strict=False)
    slots |= zip(("line", "second"), (_name_line(k, shown) for k in lines), strict=False)
    if cells:
        slots["cells"] = shown.tr.list_all(map(shown.name_cell, cells))
    if lines:
        slots["potential"] = Symbol(name_potential(lines[0], shown))
    if figures:
        slots["value"] = format_m(figures[0][1], figures[0][0])
    return _fill(f"{topic}.{remark.key}", shown, **slots)


def spell_entry(entry: Entry, by_name: bool, shown: ShownTable) -> str:
    """Write an answer as it may be typed."""
    rows = len(shown.rows)
    if entry.figures:
        return " ".join(map(_spell_figure, entry.figures))
    numbers = [*range(1, rows + 1), *range(1, len(shown.columns) + 1)]
    names = [*shown.rows, *shown.columns] if by_name else numbers
    cells = [f"({names[i]}, {names[rows + j]})" for i, j in entry.cells]
    words = (shown.tr.look_up("table.row" if k < rows else "table.column") for k in entry.lines)
    return " ".join(cells) or ", ".join(
        f"{x} {names[k]}" for x, k in zip(words, entry.lines, strict=True)
    )


def list_buttons(question: str, by_name: bool, shown: ShownTable) -> dict[Place, Button]:
    """The cells or the heads that could answer the question. Numbers have to be typed."""
    rows, columns, wanted = len(shown.rows), len(shown.columns), QUESTIONS[question]
    if wanted in ("cell", "cells"):
        return {
            place(c): Button(spell_entry(Entry((c,)), by_name, shown), shown.name_cell(c))
            for c in shown.table.list_cells()
        }
    return {
        (k, 0) if k < rows else (-1, k - rows + 1): Button(
            spell_entry(Entry(lines=(k,)), by_name, shown),
            _name_line(k, shown),
            is_part=question == "cover",
        )
        for k in range(rows + columns if wanted == "lines" else 0)
    }


def _spell_figure(figure: Figure) -> str:
    multiple, rest = figure
    if not multiple:
        return format_fraction(rest)
    times = {1: "", -1: "-"}.get(int(multiple), format_fraction(multiple))
    return f"{times}M" + (f"{'+' if rest > 0 else ''}{format_fraction(rest)}" if rest else "")


def present_conclusion(outcome: AnyOutcome, notation: Notation, tr: Translator) -> Block:
    *_, verdict = present_transport(outcome, False, None, notation, tr)
    return verdict
