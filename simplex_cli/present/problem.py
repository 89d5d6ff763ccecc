"""The problem as it was read."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Paragraph, Section, System, SystemLine
from simplex_cli.document.inline import Inline, Sum, Symbol, formula
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Constraint, Limit, Problem, Sense, Variable
from simplex_cli.present.formulas import format_bounds, format_linear, format_sides
from simplex_cli.present.translator import Translator, join


def present_problem(problem: Problem, notation: Notation, tr: Translator) -> Iterator[Block]:
    if problem.description:
        yield Paragraph(problem.description)
    if notation.decimals is not None:
        yield Paragraph(tr("rounded", mark=formula("~")))
    yield Section(tr("problem"), [format_problem(problem, tr)])


def format_problem(problem: Problem, tr: Translator) -> System:
    function = format_linear(problem.objective, problem.constant)
    return build_program(
        build_objective_line(problem.sense, Symbol(problem.objective_name), function, tr),
        [_build_row(constraint, tr) for constraint in problem.constraints],
        [variable.name for variable in problem.variables],
        list_conditions(problem.variables, tr),
        tr,
    )


def build_objective_line(
    sense: Sense, name: Symbol | Sum, function: Sum, tr: Translator
) -> SystemLine:
    return SystemLine(tr(f"sense.{sense}"), formula(name, "="), function)


def build_program(
    objective: SystemLine,
    rows: list[SystemLine],
    order: Sequence[str],
    conditions: list[Inline],
    tr: Translator,
) -> System:
    led = [row._replace(lead=tr("subject-to")) for row in rows[:1]]
    return System([*order, None], [objective, *led, *rows[1:]], conditions)


def _build_row(constraint: Constraint, tr: Translator) -> SystemLine:
    left, right = format_sides(constraint.lower, constraint.upper)
    limit = right if right.parts else tr("no-limit")
    return SystemLine("", left, format_linear(constraint.coefficients), limit, constraint.name)


def list_conditions(variables: Sequence[Variable], tr: Translator) -> list[Inline]:
    """Variables with one and the same limit share a line. `0 <= x, y <= 4` would be ambiguous."""
    groups: dict[tuple[Limit, Limit, str], list[str]] = {}
    for name, lower, upper, _ in variables:
        apart = name if upper is not None and (lower is not None or upper) else ""
        groups.setdefault((lower, upper, apart), []).append(name)
    conditions: list[Inline] = [
        tr("free", variables=join(map(Symbol, names), ", "))
        if lower is None and upper is None
        else formula("-inf", "<=", *format_bounds(names, lower, upper).parts)
        if lower is None and upper
        else format_bounds(names, lower, upper)
        for (lower, upper, _), names in groups.items()
    ]
    if integers := [Symbol(variable.name) for variable in variables if variable.integer]:
        conditions.append(tr("integer", variables=join(integers, ", ")))
    return conditions
