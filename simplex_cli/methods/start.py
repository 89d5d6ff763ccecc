"""The first basis: slacks and unit columns where they exist, artificials where they do not."""

from collections import Counter

from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.standard_form import Equation, Objective, StandardForm
from simplex_cli.model.text import unused
from simplex_cli.model.trace import Phase, Start


def artificial_start(form: StandardForm) -> Start:
    """Phase 1 minimises the sum of the artificials. With none, the run starts in phase 2."""
    rows_holding = Counter(j for equation in form.equations for j in equation.coefficients)
    columns, equations, basis = list(form.columns), [], []
    for number, equation in enumerate(form.equations, start=1):
        basic = _own_basic_column(equation, rows_holding)
        if basic is None:
            basic = len(columns)
            columns.append(unused(f"a{number}", form.taken))
            equation = equation._replace(coefficients={**equation.coefficients, basic: ONE})
        equations.append(equation)
        basis.append(basic)

    artificial = range(len(form.columns), len(columns))
    infeasibility = Objective(unused("w", form.taken), "min", dict.fromkeys(artificial, ONE), ZERO)
    phase = Phase(1, infeasibility) if artificial else Phase(2, form.objective)
    return Start(phase, tuple(columns), tuple(equations), tuple(basis), frozenset(artificial))


def _own_basic_column(equation: Equation, rows_holding: Counter[int]) -> int | None:
    """A `<=` row starts on its slack, and an `=` row on the last unit column that it has."""
    if equation.relation == "<=":
        return equation.slack
    if equation.relation == "=":
        units = (j for j, a in equation.coefficients.items() if a == 1 and rows_holding[j] == 1)
        return max(units, default=None)
    return None
