"""The verdict in plain words, in the user's own variables."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from simplex_cli.document.blocks import Block, Column, Paragraph, Section, System, SystemLine, Table
from simplex_cli.document.inline import Code, Inline, Marked, Role, Sum, Symbol, formula, phrase
from simplex_cli.model.methods import FAST
from simplex_cli.model.moves import Stop
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Problem, Vector, dot, has_integers, measure_slack
from simplex_cli.model.solution import Contradiction, Optimum, Outcome, Ray, Solution
from simplex_cli.model.text import find_unused_name
from simplex_cli.model.trace import Cycle
from simplex_cli.present.formulas import (
    equate,
    format_bounds,
    format_linear,
    format_point,
    join_symbols,
    sum_terms,
)
from simplex_cli.present.narration import name_column
from simplex_cli.present.translator import Translator, join

_ROLES: dict[str, Role] = {"optimal": "good", "unbounded": "bad", "infeasible": "bad"}
# A longer list of bounds is cut short. Under --fast, one of values or prices leaves out its zeros.
_LONG_LIST = 30


def present_verdict(
    solution: Outcome,
    tr: Translator,
    prices: bool = True,
    relaxed: bool = True,
    shown: Notation | None = None,
) -> Section:
    """`shown` is the notation of the tableaux before it, if there are any."""
    title = name_verdict(solution.status, tr)
    return Section(title, _explain_verdict(solution, prices, relaxed, shown or Notation(), tr))


def name_verdict(status: str, tr: Translator) -> Inline:
    return Marked(_ROLES.get(status, "doubtful"), tr(f"verdict.{status}"))


def list_values(outcome: Outcome, values: Vector, tr: Translator) -> Inline:
    if (shown := _omit_zeros(outcome, values)) is None:
        return format_point(values)
    return tr("fast.point", point=format_point(shown))


def _omit_zeros(outcome: Outcome, numbers: Vector) -> Vector | None:
    """None if all are to be shown. If all are zero, the first stays."""
    if outcome.procedure.method != FAST or len(numbers) <= _LONG_LIST or all(numbers.values()):
        return None
    return {name: x for name, x in numbers.items() if x} or {next(iter(numbers)): ZERO}


def explain_pivot_limit(count: int, tr: Translator) -> Paragraph:
    return Paragraph(tr("limit", count=count, option=Code("--max-pivots")))


def warn_of_degeneracy(remarks: Iterable[Inline], tr: Translator) -> Paragraph:
    return Paragraph(join([Marked("doubtful", tr("degenerate")), *remarks]))


def _explain_verdict(
    solution: Outcome, prices: bool, relaxed: bool, shown: Notation, tr: Translator
) -> Iterator[Block]:
    problem, certificate = solution.problem, solution.certificate
    if certificate is None:
        if solution.status == "cycling" and solution.cycle:
            yield from _present_cycle(solution.cycle, solution.procedure.rule, tr)
        else:
            yield explain_pivot_limit(len(solution.pivots), tr)
        return

    if isinstance(certificate, Optimum):
        yield from _present_optimum(solution, certificate, tr)
        if prices and problem.constraints:
            yield _tabulate_prices(solution, certificate, tr)
    elif isinstance(certificate, Ray):
        yield _explain_ray(solution, shown, tr)
        yield from present_ray(solution, certificate, tr)
    elif isinstance(certificate, Contradiction):
        yield from present_contradiction(problem, certificate, tr)
    else:
        item = certificate.item
        lower, upper = item.lower or ZERO, item.upper or ZERO
        yield Paragraph(tr("infeasible.crossed", item=item.name, lower=lower, upper=upper))
    if isinstance(solution, Solution) and (remarks := list(_explain_degeneracy(solution, tr))):
        yield warn_of_degeneracy(remarks, tr)
    closing = [tr(f"proved.{solution.status}")]
    if relaxed and has_integers(problem):
        closing.append(tr("optimal.relaxed"))
    yield Paragraph(join(closing))


def _present_optimum(solution: Outcome, optimum: Optimum, tr: Translator) -> Iterator[Block]:
    problem, found = solution.problem, solution.uniqueness
    value = Marked("strong", equate(problem.objective_name, optimum.objective))
    key = f"optimal.{problem.sense}" if optimum.values else "optimal.constant"
    sentences = [tr(key, objective=value, point=list_values(solution, optimum.values, tr))]
    if found and found.direction:
        parameter = format_bounds([name_parameter(problem)], ZERO, None)
        sentences.append(tr("optimal.ray", parameter=parameter))
    elif found and found.alternative:
        sentences.append(tr("optimal.second", point=list_values(solution, found.alternative, tr)))
    elif found:
        sentences.append(tr("optimal.unique"))
    yield Paragraph(join(sentences))
    if found and found.direction:
        yield from present_ray(solution, Ray(optimum.values, found.direction), tr)


def _tabulate_prices(solution: Outcome, optimum: Optimum, tr: Translator) -> Block:
    caption = [tr("prices.meaning", objective=Symbol(solution.problem.objective_name))]
    body: list[list[Inline]] = []
    if prices := _omit_zeros(solution, optimum.duals):
        words, body = ["constraint", "price"], [[name, y] for name, y in prices.items()]
        caption.append(tr("fast.prices" if any(prices.values()) else "fast.no-prices"))
    else:
        words = ["constraint", "value", "slack", "price"]
        for row in solution.problem.constraints:
            gap = measure_slack(row, optimum.values)
            value = dot(row.coefficients, optimum.values)
            body.append([row.name, value, "" if gap is None else gap, optimum.duals[row.name]])
    if solution.degenerate or solution.redundant:
        caption.append(tr("prices.one-sided"))
    if prices and not any(prices.values()):
        return Paragraph(join(caption))
    columns = [Column(ruled=k == 1) for k in range(len(words))]
    return Table(columns, [tr(f"prices.{word}") for word in words], body, caption=join(caption))


def _explain_ray(solution: Outcome, shown: Notation, tr: Translator) -> Paragraph:
    problem = solution.problem
    objective = Symbol(problem.objective_name)
    parameter = format_bounds([name_parameter(problem)], ZERO, None)
    if not isinstance(solution, Solution):
        return Paragraph(tr(f"fast.ray.{problem.sense}", objective=objective, parameter=parameter))
    last = solution.last
    assert isinstance(last.move, Stop)
    assert last.move.entering
    return Paragraph(
        tr(
            f"unbounded.{problem.sense}",
            why=tr("unbounded.bounded" if last.tableau.upper else "unbounded.column"),
            step=tr("step", number=last.number),
            variable=Marked(
                "entering", name_column(last.tableau, last.move.entering.column, shown, tr)
            ),
            objective=objective,
            parameter=parameter,
        )
    )


def name_parameter(problem: Problem) -> str:
    return find_unused_name("t", {problem.objective_name, *(v.name for v in problem.variables)})


def present_ray(outcome: Outcome, ray: Ray, tr: Translator) -> Iterator[Block]:
    shown = _omit_zeros(outcome, {x: start or ray.direction[x] for x, start in ray.foot.items()})
    yield format_ray(outcome.problem, ray, shown or ())
    if shown:
        yield Paragraph(tr("fast.ray.zeros"))


def format_ray(problem: Problem, ray: Ray, names: Iterable[str] = ()) -> System:
    """Write x(t) = foot + t * direction, with a line for each variable and for the objective."""
    t = name_parameter(problem)

    def build_line(name: str, start: Fraction, rate: Fraction) -> SystemLine:
        right = sum_terms((start, None), (rate, t)) if rate else Sum(((start, None),))
        return SystemLine("", formula(Symbol(name), "(", Symbol(t), ")", "="), right)

    lines = [build_line(name, ray.foot[name], ray.direction[name]) for name in names or ray.foot]
    value = dot(problem.objective, ray.foot) + problem.constant
    lines.append(build_line(problem.objective_name, value, dot(problem.objective, ray.direction)))
    return System([None, t], lines)


def present_contradiction(
    problem: Problem, found: Contradiction, tr: Translator
) -> Iterator[Block]:
    lines = []
    for row in problem.constraints:
        if weight := found.weights[row.name]:
            scaled = format_linear({name: weight * a for name, a in row.coefficients.items()})
            limit = weight * ((row.upper if weight > 0 else row.lower) or 0)
            lead = phrase(formula(weight, "*"), " ", row.name)
            lines.append(SystemLine(lead, "", scaled, formula("<=", limit)))
    yield Paragraph(tr("infeasible.rows", count=len(lines)))
    if len(lines) > 1:
        total = format_linear(found.coefficients)
        lines.append(SystemLine(tr("infeasible.sum"), "", total, formula("<=", found.limit)))
    yield System([variable.name for variable in problem.variables], lines)

    bounds = [
        format_bounds([name], lower, None)
        if found.coefficients[name] > 0
        else format_bounds([name], None, upper)
        for name, lower, upper, _ in problem.variables
        if name in found.coefficients
    ]
    if bounds:
        listed = tr.list_some(bounds) if len(bounds) > _LONG_LIST else tr.list_all(bounds)
        yield Paragraph(tr("infeasible.bounds", bounds=listed, least=found.least))
    else:
        yield Paragraph(tr("infeasible.absurd"))


def _present_cycle(cycle: Cycle, rule: str, tr: Translator) -> Iterator[Block]:
    again, named = cycle.start + cycle.length, tr(f"rule.{rule}")
    key = "cycling.dual" if cycle.dual else "cycling"
    steps = {"again": tr("step.opening", number=again), "start": tr("step", number=cycle.start)}
    yield Paragraph(tr(key, count=cycle.length, rule=named, **steps))
    body = [[str(k), join_symbols(basis)] for k, basis in enumerate(cycle.bases, start=cycle.start)]
    header = [tr("cycling.tableau"), tr("tableau.basis")]
    yield Table([Column(), Column("left", ruled=True)], header, body)
    advice = tr("cycling.talk", bland=Code("--rule bland"), switch=Code("--on-cycle bland"))
    yield Paragraph(join([tr("cycling.fault"), advice]))


def _explain_degeneracy(solution: Solution, tr: Translator) -> Iterator[Inline]:
    if names := solution.last.tableau.list_degenerate():
        key = "degenerate.bounded" if solution.last.tableau.upper else "degenerate.basis"
        yield tr(key, count=len(names), variables=tr.list_variables(names))
    stalled = []
    for pivot in solution.pivots:
        if pivot.degenerate:
            pair = {"entering": Symbol(pivot.entering), "leaving": Symbol(pivot.leaving)}
            stalled.append(tr("degenerate.pivot", number=pivot.tableau, **pair))
    if stalled:
        yield tr("degenerate.pivots", count=len(stalled), pivots=tr.list_some(stalled))
    if solution.cycle:
        yield tr(
            "cycle.escaped",
            start=tr("step", number=solution.cycle.start),
            count=solution.cycle.length,
        )
