"""A finding in words, and the student's own tableau with the wrong cells marked."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_cli.document.blocks import Column, Table
from simplex_cli.document.inline import Inline, Marked, Quotient, Sum, Symbol, formula, phrase
from simplex_cli.document.numerals import Numerals
from simplex_cli.model.answer import Finding, Mark
from simplex_cli.model.work import WrittenCell, WrittenTableau
from simplex_cli.present.formulas import sum_terms
from simplex_cli.present.translator import Translator, join


def describe_finding(finding: Finding, tr: Translator) -> Inline:
    found, expected = (
        _format_value(value, finding, tr) for value in (finding.found, finding.expected)
    )
    slots: dict[str, Inline] = dict(zip(("first", "second"), finding.working, strict=False))
    if isinstance(found, Fraction) and isinstance(expected, Fraction):
        slots["by"] = abs(found - expected)
    if finding.kind == "off-rule" and tr.knows(f"rule.{finding.subject}"):
        slots["rule"] = tr(f"rule.{finding.subject}")
    sentence = tr(
        f"finding.{finding.reason}",
        subject=finding.subject,
        found=found,
        expected=expected,
        **slots,
    )
    if finding.tableau is None:
        return sentence
    sentences = [sentence, *_show_arithmetic(finding, tr)]
    return tr("work.at", place=_describe_place(finding, tr), finding=join(sentences))


def name_mistake(finding: Finding, tr: Translator) -> str:
    """Its classic name, or else that of its kind."""
    classic = f"mistake.{finding.reason}"
    return tr.word(classic if tr.knows(classic) else f"mistake.{finding.kind}")


def _format_value(value: Fraction | str | None, finding: Finding, tr: Translator) -> Inline:
    if finding.kind == "status" and tr.knows(f"status.{value}"):
        return tr(f"status.{value}")
    return "" if value is None else value


def _describe_place(finding: Finding, tr: Translator) -> Inline:
    numbers = {"tableau": finding.tableau, "row": finding.row, "column": finding.column}
    key = "work.cell" if finding.column else "work.row" if finding.row else "work.tableau"
    place = tr(key, **{name: str(number) for name, number in numbers.items()})
    named = finding.row and finding.subject
    return tr("work.named", place=place, name=Symbol(finding.subject)) if named else place


def _show_arithmetic(finding: Finding, tr: Translator) -> Iterator[Inline]:
    due = finding.expected
    if finding.kind != "arithmetic" or not finding.working or not isinstance(due, Fraction):
        return
    if finding.pivot_row is None:
        yield tr("work.divided", arithmetic=formula(Quotient(*finding.working), "=", due))
        return
    old, times, entry = finding.working
    row = f"L{finding.row}"
    combined = sum_terms((Fraction(1), row), (-times, f"L{finding.pivot_row}"))
    factor = formula("(", entry, ")") if entry < 0 else formula(entry)
    arithmetic = formula(old, "+" if times < 0 else "-", abs(times), "*", *factor.parts, "=", due)
    operation = formula(Symbol(row), "<-", combined)
    yield tr("work.subtracted", operation=operation, arithmetic=arithmetic)


def mark_tableaux(mark: Mark, tr: Translator) -> Iterator[tuple[Table, list[Finding]]]:
    """Each tableau that a finding names, with those findings."""
    for number, tableau in enumerate(mark.work):
        if findings := [finding for finding in mark.findings if finding.tableau == number]:
            yield (
                _mark_cells(tableau, findings, tr)._replace(title=tr("tableau", number=number)),
                findings,
            )


def _mark_cells(tableau: WrittenTableau, findings: Sequence[Finding], tr: Translator) -> Table:
    wrong = {(finding.row, finding.column or 0) for finding in findings}

    def marked(content: Inline, row: int, column: int) -> Inline:
        return Marked("bad", phrase("[", content, "]")) if (row, column) in wrong else content

    body = [
        [
            marked(_format_name(label), i, 0),
            *(marked(_format_cell(c, tr), i, j) for j, c in enumerate(cells, start=1)),
        ]
        for i, (label, cells) in enumerate(tableau.rows, start=1)
    ]
    columns = [Column(), Column(ruled=True), *[Column()] * (len(tableau.heads) - 1)]
    return Table(columns, ["", *map(_format_name, tableau.heads)], body)


def _format_name(text: str) -> Inline:
    return Symbol(text) if text[:1].isalpha() and text[1:].isdigit() else text


def _format_cell(cell: WrittenCell | None, tr: Translator) -> Inline:
    if cell is None:
        return ""
    if cell.m:
        return Sum(sum_terms((cell.m, "M"), (cell.value, None)).terms, tight=True)
    return spell_as_written(cell.value, cell.decimals, tr)


def spell_as_written(value: Fraction, decimals: int, tr: Translator) -> Fraction | str:
    if not decimals:
        return value
    digits = Numerals(decimals, tr.word("decimal-separator")).format_decimal(value)
    return f"-{digits}" if value < 0 else digits
