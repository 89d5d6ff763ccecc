"""The problem as it was read."""

from collections.abc import Iterator, Sequence

from simplex_cli.document.blocks import Block, Paragraph, Section, System, SystemLine
from simplex_cli.document.inline import Inline, Symbol, formula
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import Constraint, Limit, Problem, Variable
from simplex_cli.present.formulas import format_bounds, format_linear, format_sides, join_symbols
from simplex_cli.present.translator import Translator


def present_problem(problem: Problem, notation: Notation, tr: Translator) -> Iterator[Block]:
    yield from present_preamble(problem.description, notation, tr)
    yield Section(tr("problem"), [format_problem(problem, tr)])


def present_preamble(description: str, notation: Notation, tr: Translator) -> Iterator[Block]:
    if description:
        yield Paragraph(description)
    if notation.decimals is not None:
        yield Paragraph(tr("rounded", mark=formula("~")))


def format_problem(problem: Problem, tr: Translator) -> System:
    name = formula(Symbol(problem.objective_name), "=")
    function = format_linear(problem.objective, problem.constant)
    objective = SystemLine(tr(f"sense.{problem.sense}"), name, function)
    rows = [_build_row(constraint, tr) for constraint in problem.constraints]
    return build_program(objective, rows, problem.variables, tr)


def build_program(
    objective: SystemLine, rows: list[SystemLine], variables: Sequence[Variable], tr: Translator
) -> System:
    first = [row._replace(lead=tr("subject-to")) for row in rows[:1]]
    order = [*(variable.name for variable in variables), None]
    return System(order, [objective, *first, *rows[1:]], list(_list_conditions(variables, tr)))


def _list_conditions(variables: Sequence[Variable], tr: Translator) -> Iterator[Inline]:
    """Variables share a line only if they have one limit: `0 <= x, y <= 4` would be ambiguous."""
    groups: dict[tuple[Limit, Limit, str], list[str]] = {}
    for name, lower, upper, _ in variables:
        apart = name if upper is not None and (lower is not None or upper) else ""
        groups.setdefault((lower, upper, apart), []).append(name)
    for (lower, upper, _), names in groups.items():
        if lower is None and upper is None:
            yield tr("free", variables=join_symbols(names))
        elif lower is None and upper:
            yield formula("-inf", "<=", *format_bounds(names, lower, upper).parts)
        else:
            yield format_bounds(names, lower, upper)
    if integers := [variable.name for variable in variables if variable.integer]:
        yield tr("integer", variables=join_symbols(integers))


def _build_row(constraint: Constraint, tr: Translator) -> SystemLine:
    left, right = format_sides(constraint.lower, constraint.upper)
    limit = right if right.parts else tr("no-limit")
    return SystemLine("", left, format_linear(constraint.coefficients), limit, constraint.name)
