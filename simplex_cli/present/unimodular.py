"""The report of `simplex unimodular`: the matrix, the verdict with its reason, and what follows."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Bullets, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Inline, Marked, Symbol
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Limit, Problem
from simplex_cli.model.unimodular import MAX_STEPS, SURE_SIZE, NamedMatrix, Unimodularity, Witness
from simplex_cli.present.formulas import format_linear
from simplex_cli.present.problem import present_preamble
from simplex_cli.present.translator import Translator, join

# A matrix with more rows or columns than this is not drawn.
_MOST_DRAWN = 40


def present_unimodularity(found: Unimodularity, notation: Notation, tr: Translator) -> Section:
    return Section(found.matrix.name, _present_matrix(found, notation, tr))


def _present_matrix(found: Unimodularity, notation: Notation, tr: Translator) -> Iterator[Block]:
    matrix = found.matrix
    yield from present_preamble(matrix.description, notation, tr)
    title = tr("unimodular.constraints" if matrix.problem else "unimodular.matrix")
    table = _draw_matrix(matrix, list(matrix.rows), matrix.columns, tr, found.witness)
    yield Section(title, [table])
    yield Section(tr("unimodular"), _present_verdict(found, tr))


def _draw_matrix(
    matrix: NamedMatrix,
    rows: Sequence[str],
    columns: Sequence[str],
    tr: Translator,
    marked: Witness | None = None,
) -> Block:
    if not rows or max(len(rows), len(columns)) > _MOST_DRAWN:
        return Paragraph(tr("unimodular.size", rows=len(rows), columns=len(columns)))

    def mark_cell(row: str, column: str) -> Inline:
        entry = matrix.rows[row].get(column, ZERO)
        inside = marked and row in marked.rows and column in marked.columns
        return Marked("strong", entry) if inside else entry

    layout = [Column(), *(Column(ruled=j == 0) for j in range(len(columns)))]
    body = [[row, *(mark_cell(row, column) for column in columns)] for row in rows]
    return Table(layout, ["", *map(Symbol, columns)], body)


def _present_verdict(found: Unimodularity, tr: Translator) -> Iterator[Block]:
    if found.holds is None:
        yield Paragraph(Marked("doubtful", tr("unimodular.undecided")))
        rows, columns = found.core or (found.matrix.rows, found.matrix.columns)
        sizes = {"rows": len(rows), "columns": len(columns), "sure": SURE_SIZE}
        yield Paragraph(tr("unimodular.undecided.why", steps=MAX_STEPS // 10**6, **sizes))
    elif found.witness:
        yield Paragraph(Marked("bad", tr("unimodular.no")))
        yield from _present_witness(found, found.witness, tr)
        yield Paragraph(tr("unimodular.no.meaning"))
    else:
        yield Paragraph(Marked("good", tr("unimodular.yes")))
        yield from _present_proof(found, tr)
        yield Paragraph(_explain_meaning(found.matrix.problem, tr))


def _choose_reason_key(found: Unimodularity) -> str:
    return f"unimodular.{found.reason}.{'columns' if found.transposed else 'rows'}"


def _present_proof(found: Unimodularity, tr: Translator) -> Iterator[Block]:
    if found.reason == "reduction":
        yield Paragraph(join([tr("unimodular.removal"), tr("unimodular.nothing-left")]))
        return
    if found.core:
        yield Paragraph(join([tr("unimodular.removal"), tr("unimodular.left")]))
        yield _draw_matrix(found.matrix, *found.core, tr)
    yield Paragraph(tr(_choose_reason_key(found)))
    if found.partition:
        # The sets are the proof, so they are listed in full.
        list_names = tr.list_variables if found.transposed else tr.list_all
        sets = [list_names(names) if names else tr("unimodular.empty") for names in found.partition]
        yield Bullets([tr("unimodular.set", number=k, names=s) for k, s in enumerate(sets, 1)])


def _present_witness(found: Unimodularity, witness: Witness, tr: Translator) -> Iterator[Block]:
    rows, columns, value = witness
    if found.reason == "entry":
        yield Paragraph(tr("unimodular.entry", row=rows[0], column=Symbol(columns[0]), value=value))
        return
    why = [tr(_choose_reason_key(found))] if found.reason == "cycle" and not found.core else []
    yield Paragraph(join([*why, tr("unimodular.witness", order=len(rows), value=value)]))
    if len(rows) <= _MOST_DRAWN:
        yield _draw_matrix(found.matrix, rows, columns, tr)
        return
    kept = set(columns)
    lines = {row: {x: a for x, a in found.matrix.rows[row].items() if x in kept} for row in rows}
    yield Bullets([tr("unimodular.row", row=row, terms=format_linear(lines[row])) for row in rows])


def _explain_meaning(problem: Problem | None, tr: Translator) -> Inline:
    general = tr("unimodular.yes.meaning")
    if problem is None:
        return general

    def is_fractional(*limits: Limit) -> bool:
        return any(limit is not None and limit.denominator != 1 for limit in limits)

    names: list[Inline] = [c.name for c in problem.constraints if is_fractional(c.lower, c.upper)]
    names += [Symbol(v.name) for v in problem.variables if is_fractional(v.lower, v.upper)]
    if names:
        return join([general, tr("unimodular.fractional", names=tr.list_some(names))])
    return join([general, tr("unimodular.whole")])
