"""A problem as a CPLEX LP file, in the part of that format on which solvers agree."""

import re
from collections.abc import Iterable, Iterator

from simplex_cli.model.errors import Note
from simplex_cli.model.problem import ZERO, Problem, Variable
from simplex_cli.write.files.decimals import fit_to_decimals, format_exactly, list_scale_remarks
from simplex_cli.write.files.problem_file import ProblemFile, build_file, write_comments
from simplex_cli.write.files.renaming import KEYWORDS, replace_names
from simplex_cli.write.files.spelling import Spelling, fill_empty_sum, list_costs

_SPELLING = Spelling(format_exactly)
# After a coefficient, e1 passes for an exponent; HiGHS takes `inflow` and `nano` for numbers.
_NAME = re.compile(r"(?![eE]([0-9]|$)|(?i:inf|nan))[A-Za-z_][A-Za-z0-9_.]{0,254}")
_WIDTH = 80


def write_lp_file(problem: Problem) -> ProblemFile:
    fitted, changes = fit_to_decimals(problem, lambda lower, upper: False)
    fitted, names = replace_names(fitted, _fits, _fits)
    notes = [*changes, *names]
    if fitted.constant:
        message = "HiGHS and simplex count the objective's constant, but GLPK refuses it"
        notes.append(Note("solvers-differ", message))
    title = problem.name or "A linear program"
    heading = write_comments("\\", title, problem.description, *list_scale_remarks(changes))
    return build_file([*heading, *_write_sections(fitted)], notes, fitted)


def _fits(name: str) -> bool:
    return bool(_NAME.fullmatch(name)) and name.lower() not in KEYWORDS


def _write_sections(problem: Problem) -> Iterator[str]:
    yield "Maximize" if problem.sense == "max" else "Minimize"
    costs = _SPELLING.spell_terms(list_costs(problem), problem.constant)
    yield from _wrap([f"{problem.objective_name}: {costs[0]}", *costs[1:]])
    yield "Subject To"
    for name, coefficients, lower, upper in problem.constraints:
        first, *terms = _SPELLING.spell_terms(fill_empty_sum(coefficients, problem))
        yield from _wrap([f"{name}: {first}", *terms, _SPELLING.spell_limits(lower, upper)[1]])
    if bounded := [v for v in problem.variables if (v.lower, v.upper) != (ZERO, None)]:
        yield "Bounds"
        yield from (f" {_write_bound(variable)}" for variable in bounded)
    if integers := [v.name for v in problem.variables if v.integer]:
        yield "General"
        yield from _wrap(integers)
    yield "End"


def _write_bound(variable: Variable) -> str:
    name, lower, upper, _ = variable
    if lower is not None and upper in (None, lower):
        return f"{name} {_SPELLING.spell_limits(lower, upper)[1]}"
    return f"{name} free" if upper is None else _SPELLING.spell_interval(variable)


def _wrap(pieces: Iterable[str]) -> Iterator[str]:
    line = ""
    for piece in pieces:
        if line and len(line) + len(piece) >= _WIDTH:
            yield line
            line = "  "
        line += f" {piece}"
    yield line
