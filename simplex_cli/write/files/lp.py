"""A problem as a CPLEX LP file, in the part of that format on which solvers agree."""

import re
from collections.abc import Iterable, Iterator

from simplex_cli.model.errors import Note
from simplex_cli.model.problem import ZERO, Problem, Variable
from simplex_cli.write.files.algebra import Spelling, or_zero, ordering_costs
from simplex_cli.write.files.decimals import decimal_text, in_decimals, scale_remarks
from simplex_cli.write.files.names import KEYWORDS, renamed
from simplex_cli.write.files.written import Written, comments, written

_SPELLING = Spelling(decimal_text)
# After a coefficient, e1 passes for an exponent; HiGHS takes `inflow` and `nano` for numbers.
_NAME = re.compile(r"(?![eE]([0-9]|$)|(?i:inf|nan))[A-Za-z_][A-Za-z0-9_.]{0,254}")
_WIDTH = 80


def lp_file(problem: Problem) -> Written:
    fitted, changes = in_decimals(problem, lambda lower, upper: False)
    fitted, names = renamed(fitted, _fits, _fits)
    notes = [*changes, *names]
    if fitted.constant:
        message = "HiGHS and simplex count the objective's constant, but GLPK refuses it"
        notes.append(Note("solvers-differ", message))
    title = problem.name or "A linear program"
    heading = comments("\\", title, problem.description, *scale_remarks(changes))
    return written([*heading, *_sections(fitted)], notes, fitted)


def _fits(name: str) -> bool:
    return bool(_NAME.fullmatch(name)) and name.lower() not in KEYWORDS


def _sections(problem: Problem) -> Iterator[str]:
    yield "Maximize" if problem.sense == "max" else "Minimize"
    costs = _SPELLING.terms(ordering_costs(problem), problem.constant)
    yield from _wrapped([f"{problem.objective_name}: {costs[0]}", *costs[1:]])
    yield "Subject To"
    for name, coefficients, lower, upper in problem.constraints:
        first, *terms = _SPELLING.terms(or_zero(coefficients, problem))
        yield from _wrapped([f"{name}: {first}", *terms, _SPELLING.limits(lower, upper)[1]])
    if bounded := [v for v in problem.variables if (v.lower, v.upper) != (ZERO, None)]:
        yield "Bounds"
        yield from (f" {_bound(variable)}" for variable in bounded)
    if integers := [v.name for v in problem.variables if v.integer]:
        yield "General"
        yield from _wrapped(integers)
    yield "End"


def _bound(variable: Variable) -> str:
    name, lower, upper, _ = variable
    if upper is None:
        return f"{name} free" if lower is None else f"{name} >= {decimal_text(lower)}"
    return f"{name} = {decimal_text(upper)}" if lower == upper else _SPELLING.interval(variable)


def _wrapped(pieces: Iterable[str]) -> Iterator[str]:
    line = ""
    for piece in pieces:
        if line and len(line) + len(piece) >= _WIDTH:
            yield line
            line = "  "
        line += f" {piece}"
    yield line
