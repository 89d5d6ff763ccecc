"""An integer problem: its relaxation, Gomory cuts, branch and bound, or the roundings that fail."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_cli.document.blocks import (
    Block,
    Bullets,
    Column,
    Paragraph,
    Section,
    System,
    SystemLine,
    Table,
)
from simplex_cli.document.figure import Branch, Tree
from simplex_cli.document.inline import Code, Formula, Inline, Marked, Role, Sum, Symbol, formula
from simplex_cli.model.integer import (
    Cut,
    CutTerm,
    Disjunction,
    IntegerGap,
    IntegerOutcome,
    Node,
    RoundedRelaxation,
    SearchOutcome,
    Split,
    find_objective_step,
    get_tableau_run,
    round_to_attainable,
)
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ONE, ZERO, Problem, find_common_divisor
from simplex_cli.model.solution import Optimum, Outcome, Ray, Solution
from simplex_cli.present.formulas import equate, format_linear, format_point, sum_columns
from simplex_cli.present.problem import present_problem
from simplex_cli.present.solution import present_phases, present_solution, present_working
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.verdict import (
    list_values,
    name_parameter,
    name_verdict,
    present_ray,
    present_verdict,
)

# A larger tree is drawn only with --steps.
_MOST_DRAWN = 60
# With more variables than this, a node shows only the one that it splits.
_MOST_SHOWN = 4
_ROLES: dict[str, Role] = {"infeasible": "aside", "bound": "aside", "open": "doubtful"}
# For a mixed cut: a column's entry, its fractional part and its coefficient; the fractional part of
# the right-hand side, and f0 / (1 - f0).
_A, _F, _G, _F0, _R = map(Symbol, ("a", "f", "g", "f0", "r"))
_CASES = {
    "down": formula(_F, "<=", _F0),
    "up": formula(_F, ">", _F0),
    "positive": formula(_A, ">", ZERO),
    "negative": formula(_A, "<", ZERO),
}
_KINDS = {"down": "integer", "up": "integer", "positive": "continuous", "negative": "continuous"}


def present_integer(
    outcome: Outcome, steps: bool, numbers: Sequence[int] | None, notation: Notation, tr: Translator
) -> Iterator[Block]:
    relaxation = get_tableau_run(outcome)
    if numbers is not None or not isinstance(outcome, IntegerOutcome):
        yield from present_solution(relaxation, steps, numbers, notation, tr)
        if isinstance(outcome, RoundedRelaxation) and numbers is None and notation.blank == "no":
            yield Section(tr("rounding"), _present_roundings(outcome, tr))
        return
    yield from present_problem(outcome.problem, notation, tr)
    if steps:
        yield from present_working(relaxation, notation, tr)
    if steps and notation.blank == "yes":
        yield from _present_blank_runs(outcome, notation, tr)
        return
    if relaxation.values is None:
        # If the relaxation has no point or no verdict, neither has the integer problem.
        yield present_verdict(relaxation, tr, relaxed=False, shown=notation if steps else None)
        return
    yield Section(tr("relaxation"), [Paragraph(_describe_relaxation(relaxation, tr))])
    yield from _present_cuts(outcome, steps, notation, tr)
    if len(outcome.nodes) > 1:
        yield from _present_branching(outcome, steps, notation, tr)
    yield present_integer_verdict(outcome, tr)


def _present_blank_runs(
    outcome: IntegerOutcome, notation: Notation, tr: Translator
) -> Iterator[Block]:
    """Each run has only what defines it, and no word of where it ends."""
    for number, cut in enumerate(outcome.cuts, start=1):
        title = tr("cut.run", number=number)
        yield from present_phases(cut.solution, notation, tr, title, brief=True)
    for number, (node, run) in enumerate(zip(outcome.nodes, outcome.replay(), strict=True)):
        yield from _present_node_run(node, run, number, notation, tr)


def _present_node_run(
    node: Node, run: Solution, number: int, notation: Notation, tr: Translator
) -> Iterator[Block]:
    if node.split:
        split = _format_split(node.split)
        title = tr("node.run", number=number, parent=node.parent or 0, split=split)
        yield from present_phases(run, notation, tr, title, brief=True)


def _describe_relaxation(solution: Solution, tr: Translator) -> Inline:
    if solution.optimum is None:
        return tr(f"relaxation.{solution.status}")
    value = equate(solution.problem.objective_name, solution.optimum.objective)
    return tr("relaxation.optimal", value=value, point=format_point(solution.optimum.values))


def _present_cuts(
    outcome: IntegerOutcome, steps: bool, notation: Notation, tr: Translator
) -> Iterator[Block]:
    before = outcome.relaxation
    for number, cut in enumerate(outcome.cuts if steps else (), start=1):
        if isinstance(cut.proof, Disjunction):
            derivation = _derive_mixed_cut(cut, cut.proof, before, number == 1, notation, tr)
        else:
            derivation = _derive_cut(cut, before, tr)
        yield Section(tr("cut", number=number), derivation)
        yield from present_phases(cut.solution, notation, tr, tr("cut.run", number=number), True)
        yield Paragraph(_describe_relaxation(cut.solution, tr))
        before = cut.solution
    if outcome.cuts and not steps:
        items = [
            tr("cut.item", cut=_format_cut(c), result=_describe_relaxation(c.solution, tr))
            for c in outcome.cuts
        ]
        yield Section(tr(f"cuts.{outcome.procedure.integer}"), [Bullets(items)])
    if end := outcome.cuts_end:
        option = Code("--integer mixed-gomory")
        yield Paragraph(tr(f"cuts.{end}", count=len(outcome.cuts), option=option))


def _derive_cut(cut: Cut, before: Solution, tr: Translator) -> Iterator[Block]:
    tableau = before.last.tableau
    row, basic = tableau.rows[cut.row], tableau.basis[cut.row]
    entries = {j: row.at(j) for j in row.entries.keys() - tableau.artificial} | {basic: ONE}
    floors = {j: Fraction(a // 1) for j, a in entries.items()}
    parts = {j: a % 1 for j, a in entries.items()}
    columns, b = tableau.columns, row.value
    yield Paragraph(tr("cut.source", variable=Symbol(columns[basic]), part=b % 1))
    lines = [
        SystemLine(tr("cut.row"), "", sum_columns(entries, columns), formula("=", b)),
        SystemLine(tr("cut.floors"), "", sum_columns(floors, columns), formula("<=", b - b % 1)),
        SystemLine(tr("cut.parts"), "", sum_columns(parts, columns), formula(">=", b % 1)),
    ]
    yield System(columns, lines)
    slack = cut.solution.trace.form.columns[-1]
    yield Paragraph(tr("cut.restated", cut=_format_cut(cut), slack=Symbol(slack)))


def _derive_mixed_cut(
    cut: Cut,
    proof: Disjunction,
    before: Solution,
    is_first: bool,
    notation: Notation,
    tr: Translator,
) -> Iterator[Block]:
    tableau = before.last.tableau
    columns, basic, b = tableau.columns, tableau.basis[cut.row], tableau.rows[cut.row].value
    entries = {term.column: term.entry for term in cut.terms} | {basic: ONE}
    part, ratio = equate(_F0.name, b % 1), equate(_R.name, b % 1 / (1 - b % 1))
    sentences = [tr("mixed.source", variable=Symbol(columns[basic]), part=part)]
    sentences.append(tr("mixed.ratio", f0=_F0, rest=formula(ONE, "-", _F0), ratio=ratio))
    yield Paragraph(join(sentences))
    row = SystemLine(tr("cut.row"), "", sum_columns(entries, columns), formula("=", b))
    yield System(columns, [row])
    if is_first and notation.explain != "none":
        yield from _state_mixed_rule(tr)
    if cut.terms:
        body = [[Symbol(columns[term.column]), *_work_out(term, b % 1, tr)] for term in cut.terms]
        header = [tr("mixed.variable"), tr("mixed.kind"), _A, tr("mixed.case"), _G]
        layout = [Column("left"), Column("left", ruled=True), Column(), Column("left")]
        yield Table([*layout, Column("left", ruled=True)], header, body)
    left = sum_columns({term.column: term.coefficient for term in cut.terms}, columns)
    yield System(columns, [SystemLine(tr("cut.parts"), "", left, formula(">=", b % 1))])
    slack = cut.solution.trace.form.columns[-1]
    sentences = [tr("cut.restated", cut=_format_cut(cut), slack=Symbol(slack))]
    if notation.explain != "none":
        integer = format_linear(proof.coefficients)
        down, up = formula(integer, "<=", proof.below), formula(integer, ">=", proof.below + 1)
        sentences.append(tr("mixed.valid", down=down, up=up))
    yield Paragraph(join(sentences))


def _state_mixed_rule(tr: Translator) -> Iterator[Block]:
    yield Paragraph(tr("mixed.rule", a=_A, f=_F, g=_G, f0=_F0))
    results = {
        "down": formula(_F),
        "up": formula(_R, " ", "(", ONE, "-", _F, ")"),
        "positive": formula(_A),
        "negative": formula(Sum(((-ONE, "r"),)), " ", _A),
    }
    yield Bullets(
        [
            tr(f"mixed.if.{_KINDS[case]}", case=_CASES[case], result=formula(_G, "=", *g.parts))
            for case, g in results.items()
        ]
    )


def _work_out(term: CutTerm, f0: Fraction, tr: Translator) -> list[Inline]:
    """A term's kind, its entry, its case and its coefficient."""
    _, a, case, g = term
    test, result = _CASES[case], formula(g)
    if case in ("down", "up"):
        test = formula(_F, "=", a % 1, *test.parts[1:])
    if case in ("up", "negative"):
        result = formula(f0 / (1 - f0), "*", 1 - a % 1 if case == "up" else -a, "=", g)
    return [tr(f"mixed.{_KINDS[case]}"), a, test, result]


def _format_cut(cut: Cut) -> Formula:
    """A mixed cut is shown in the smallest whole numbers."""
    terms, limit = cut.constraint.coefficients, cut.constraint.upper or ZERO
    is_mixed = isinstance(cut.proof, Disjunction)
    unit = find_common_divisor([*terms.values(), limit]) if is_mixed else ONE
    return formula(format_linear({name: a / unit for name, a in terms.items()}), "<=", limit / unit)


def _present_branching(
    outcome: IntegerOutcome, steps: bool, notation: Notation, tr: Translator
) -> Iterator[Block]:
    nodes, found = outcome.nodes, outcome.incumbent.values if outcome.incumbent else outcome.values
    integer = (k for k, node in enumerate(nodes) if node.fate == "integer")
    best = next((k for k in integer if nodes[k].values == found), None)
    runs = zip(nodes, outcome.replay(), strict=True) if steps else ()
    for number, (node, run) in enumerate(runs):
        if node.split:
            yield from _present_node_run(node, run, number, notation, tr)
            sentences = [_describe_relaxation(run, tr)]
            if notation.explain == "full" and _is_lost_by_rounding(node, outcome):
                sentences.append(_explain_rounding(node, outcome.problem, tr))
            if node.fate not in ("branched", "infeasible"):
                fate = _describe_fate(node, outcome, number == best, tr)
                sentences.append(tr("node.so", fate=fate))
            yield Paragraph(join(sentences))
    blocks: list[Block] = [Paragraph(tr("tree.how", count=len(nodes)))]
    if notation.explain == "full" and any(_is_lost_by_rounding(node, outcome) for node in nodes):
        blocks.append(Paragraph(tr("tree.unrounded", option=Code("--round-bounds no"))))
    if steps or len(nodes) <= _MOST_DRAWN:
        blocks.append(_build_tree(outcome, best, tr))
    else:
        blocks.append(Paragraph(tr("tree.hidden", option=Code("--steps"))))
    yield Section(tr("tree"), blocks)


def _build_tree(outcome: IntegerOutcome, best: int | None, tr: Translator) -> Tree:
    nodes = outcome.nodes
    children: dict[int | None, list[Branch]] = {}
    splits = {node.parent: node.split.variable for node in nodes if node.split}
    for number, node in reversed(list(enumerate(nodes))):
        lines = [tr("node", number=number)]
        if optimum := node.optimum:
            # If the relaxation has no optimum, the search was only for some integer point.
            if outcome.relaxation.optimum is not None:
                value = equate(outcome.problem.objective_name, optimum.objective)
                lines = [tr("node.valued", number=number, value=value)]
            values = optimum.values
            if len(values) > _MOST_SHOWN:
                values = {splits[number]: values[splits[number]]} if number in splits else {}
            if values:
                lines.append(format_point(values))
        if node.fate != "branched":
            lines.append(_describe_fate(node, outcome, number == best, tr))
        role: Role | None = "good" if number == best else _ROLES.get(node.fate)
        edge = _format_split(node.split) if node.split else ""
        branch = Branch(lines, edge, children.pop(number, []), role)
        children.setdefault(node.parent, []).insert(0, branch)
    return Tree(children[None][0])


def _describe_fate(node: Node, outcome: IntegerOutcome, is_best: bool, tr: Translator) -> Inline:
    if node.beaten_by is None:
        return tr("node.best" if is_best else f"node.{node.fate}")
    best = outcome.nodes[node.beaten_by].objective or ZERO
    bound = round_to_attainable(outcome.problem, node.objective or ZERO)
    key = "node.rounded" if _is_lost_by_rounding(node, outcome) else "node.bound"
    return tr(key, best=best, bound=bound)


def _is_lost_by_rounding(node: Node, outcome: IntegerOutcome) -> bool:
    """Tell whether it ends although its own value is better than the best integer point's."""
    if node.beaten_by is None:
        return False
    own, best = (x.objective or ZERO for x in (node, outcome.nodes[node.beaten_by]))
    return own > best if outcome.problem.sense == "max" else own < best


def _explain_rounding(node: Node, problem: Problem, tr: Translator) -> Inline:
    value = node.objective or ZERO
    step, objective = find_objective_step(problem) or ONE, Symbol(problem.objective_name)
    rest = format_linear(
        {objective.name: ONE}, -problem.constant if problem.constant % step else ZERO
    )
    key = "node.steps.whole" if step == 1 else "node.steps"
    counted = tr(
        f"node.counts.{problem.sense}", value=value, bound=round_to_attainable(problem, value)
    )
    return join([tr(key, objective=objective, step=step, rest=rest), counted])


def _format_split(split: Split) -> Formula:
    return formula(Symbol(split.variable), split.relation, split.limit)


def present_integer_verdict(outcome: SearchOutcome, tr: Translator) -> Section:
    title = name_verdict("nodes" if outcome.status == "limit" else outcome.status, tr)
    return Section(title, _explain_verdict(outcome, tr))


def _explain_verdict(outcome: SearchOutcome, tr: Translator) -> Iterator[Block]:
    problem, certificate = outcome.problem, outcome.certificate
    if isinstance(certificate, Optimum):
        value = Marked("strong", equate(problem.objective_name, certificate.objective))
        point = list_values(outcome, certificate.values, tr)
        yield Paragraph(tr(f"optimal.{problem.sense}", objective=value, point=point))
    elif isinstance(certificate, Ray):
        yield Paragraph(tr("integer.unbounded", t=Symbol(name_parameter(problem))))
        yield from present_ray(outcome, certificate, tr)
    elif outcome.gap:
        yield Paragraph(_explain_gap(outcome.gap, tr))
    elif outcome.status == "infeasible":
        yield Paragraph(tr("integer.infeasible"))
    else:
        yield Paragraph(join(_explain_limit(outcome, tr)))
        return
    search = "integer" if isinstance(outcome, IntegerOutcome) or outcome.ray else "fast"
    yield Paragraph(tr("proved.gap" if outcome.gap else f"proved.{search}.{outcome.status}"))


def _explain_gap(gap: IntegerGap, tr: Translator) -> Inline:
    rows = list(dict.fromkeys((gap.below.name, gap.above.name)))
    expression = format_linear(gap.coefficients)
    limits = formula(gap.lower, "<=", expression, "<=", gap.upper)
    stated = formula(expression, "=", gap.lower) if gap.lower == gap.upper else limits
    return tr("integer.gap", rows=tr.list_all(rows), stated=stated, expression=expression)


def _explain_limit(outcome: SearchOutcome, tr: Translator) -> Iterator[Inline]:
    name, best, bound = outcome.problem.objective_name, outcome.incumbent, outcome.bound
    if best:
        point = list_values(outcome, best.values, tr)
        yield tr("nodes.best", value=equate(name, best.objective), point=point)
    else:
        yield tr("nodes.none")
    if bound is not None:
        relation = formula(Symbol(name), "<=" if outcome.problem.sense == "max" else ">=", bound)
        yield tr("nodes.bound", bound=relation)
    if best and bound is not None:
        yield tr("nodes.gap", gap=abs(bound - best.objective))
    out_of_nodes = outcome.node_count + 2 > outcome.procedure.max_nodes
    yield tr("nodes.more", option=Code("--max-nodes" if out_of_nodes else "--max-pivots"))


def _present_roundings(relaxed: RoundedRelaxation, tr: Translator) -> Iterator[Block]:
    name, exact = relaxed.problem.objective_name, relaxed.integer_outcome
    body = []
    for point, value, breaks in relaxed.roundings:
        gives = tr("rounding.infeasible") if value is None else equate(name, value)
        body.append([format_point(point), tr("rounding.breaks", row=breaks) if breaks else gives])
    columns = [Column("left"), Column("left", ruled=True)]
    yield Table(columns, [tr("rounding.point"), tr("rounding.gives")], body)
    values = [value for _, value, _ in relaxed.roundings if value is not None]
    sentences = [] if values else [tr("rounding.none")]
    if exact and exact.optimum:
        key = "rounding.lucky" if exact.objective in values else "rounding.misses"
        best = equate(name, exact.optimum.objective)
        sentences.append(tr(key, value=best, point=format_point(exact.optimum.values)))
    elif exact and exact.status == "infeasible":
        sentences.append(tr("integer.infeasible"))
    else:
        sentences.append(tr("rounding.unknown", option=Code("--integer branch")))
    yield Paragraph(join(sentences))
