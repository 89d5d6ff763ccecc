"""The table of all bases, the vertices that they share, and the optimal set."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Bullets, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Inline, Marked, Symbol
from simplex_cli.model.bases import Bases, Basis, OptimalSet
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Vector
from simplex_cli.model.solution import Solution
from simplex_cli.present.formulas import equate, format_point, join_symbols
from simplex_cli.present.problem import present_problem
from simplex_cli.present.standard_form import present_standard_form
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.verdict import present_verdict

# With more columns than this, a row names its basic values and leaves the zeros out.
_WIDEST = 12


def present_bases(found: Bases, notation: Notation, tr: Translator) -> Section:
    solution, best = found.solution, found.optimal_set
    blocks = [
        *present_problem(solution.problem, notation, tr),
        present_standard_form(solution, notation, tr),
        Section(tr("bases"), _list_bases(found, tr)),
    ]
    if found.vertices:
        blocks.append(Section(tr("bases.vertices"), [_tabulate_vertices(found, tr)]))
    if best:
        blocks.append(Section(tr("bases.set"), _present_optimal_set(best, solution, tr)))
    else:
        blocks.append(present_verdict(solution, tr))
    return Section(solution.problem.name, blocks)


def _list_bases(found: Bases, tr: Translator) -> Iterator[Block]:
    form, bases = found.solution.trace.form, found.bases
    if found.rank is None:
        yield Paragraph(tr("bases.none"))
        return
    rank = [tr("bases.rank", rank=found.rank)] if found.rank < len(form.equations) else []
    counts = tr(
        "bases.counts",
        rank=found.rank,
        columns=len(form.columns),
        candidates=len(bases) + found.singular,
        singular=found.singular,
        bases=len(bases),
        feasible=sum(basis.feasible for basis in bases),
        optimal=sum(basis.optimal for basis in bases),
    )
    yield Paragraph(join([*rank, counts]))
    yield _tabulate_bases(found, tr)


def _tabulate_bases(found: Bases, tr: Translator) -> Table:
    names = found.solution.trace.form.columns
    narrow = 0 < len(names) <= _WIDEST
    body: list[list[Inline]] = []
    for number, basis in enumerate(found.bases, start=1):
        values = (basis.basic.get(name, Marked("aside", ZERO)) for name in names)
        cells = [join_symbols(basis.basic), *values] if narrow else [format_point(basis.basic)]
        vertex = _name_vertex(basis.vertex)
        body.append([str(number), *cells, basis.objective, vertex, _classify_basis(basis, tr)])
    heads = [Symbol(name) for name in names if narrow]
    columns = [Column(), Column("left"), *(Column(ruled=k == 0) for k in range(len(heads)))]
    columns += [Column(ruled=True), Column("left", ruled=True), Column("left")]
    objective = Symbol(found.solution.problem.objective_name)
    header = ["", tr("tableau.basis"), *heads, objective, tr("bases.vertex"), ""]
    remarks = {
        "bases.unproved": any(b.optimal and not b.dual_feasible for b in found.bases),
        "bases.no-vertex": any(b.feasible and b.vertex is None for b in found.bases),
    }
    caption = [tr(key) for key, applies in remarks.items() if applies]
    return Table(columns, header, body, caption=join(caption) if caption else "")


def _name_vertex(position: int | None) -> Inline:
    return "" if position is None else f"V{position + 1}"


def _classify_basis(basis: Basis, tr: Translator) -> Inline:
    mark = tr("bases.feasible") if basis.feasible else Marked("aside", tr("bases.outside"))
    if basis.optimal:
        mark = Marked("good", join([tr("bases.optimal"), "" if basis.dual_feasible else "*"], ""))
    degenerate = [Marked("doubtful", tr("bases.degenerate"))] if basis.degenerate else []
    return join([mark, *degenerate], ", ")


def _tabulate_vertices(found: Bases, tr: Translator) -> Table:
    body: list[list[Inline]] = []
    for position, vertex in enumerate(found.vertices):
        value = found.bases[vertex.bases[0]].objective
        sharing = tr.list_some([str(number + 1) for number in vertex.bases])
        body.append([_name_vertex(position), *vertex.point.values(), value, sharing])
    names = [Symbol(name) for name in found.vertices[0].point]
    columns = [Column(), *(Column(ruled=k == 0) for k in range(len(names)))]
    columns += [Column(ruled=True), Column("left", ruled=True)]
    objective = Symbol(found.solution.problem.objective_name)
    return Table(columns, [tr("bases.vertex"), *names, objective, tr("bases.sharing")], body)


def _present_optimal_set(best: OptimalSet, solution: Solution, tr: Translator) -> Iterator[Block]:
    value = Marked("strong", equate(solution.problem.objective_name, solution.objective or ZERO))
    if len(best.points) == 1 and not best.rays and not best.lines:
        yield Paragraph(tr("bases.set.unique", objective=value, point=format_point(best.points[0])))
        return
    groups: dict[str, Sequence[Vector]] = {
        "points" if best.lines else "vertices": best.points,
        "rays": best.rays,
        "lines": best.lines,
    }
    for name, vectors in groups.items():
        if vectors:
            yield Paragraph(tr(f"bases.set.{name}", count=len(vectors), objective=value))
            yield Bullets([format_point(vector) for vector in vectors])
