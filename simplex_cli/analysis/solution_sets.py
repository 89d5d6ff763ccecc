"""All the right answers to a problem, each kind as the feasible set of another problem."""

from dataclasses import replace

from simplex_cli.model.problem import ZERO, Constraint, Limit, Problem, Variable, dot
from simplex_cli.model.solution import Optimum


def constrain_to_optima(problem: Problem, optimum: Optimum) -> Problem:
    """Adds the row c x = the optimum."""
    level = optimum.objective - problem.constant
    at_optimum = Constraint("", problem.objective, level, level)
    return replace(problem, constraints=(*problem.constraints, at_optimum))


def constrain_to_prices(problem: Problem, optimum: Optimum) -> Problem:
    """Its points are the prices y that are complementary to one optimum, and so to all.

    Both a row's price y_i and a variable's reduced cost c_j - y A_j must be zero unless a limit
    is reached, and must then have the sign that pushes against that limit.
    """

    def find_signs(item: Variable | Constraint, value: Limit) -> tuple[Limit, Limit]:
        falls, rises = value == item.lower, value == item.upper
        if problem.sense == "min":
            falls, rises = rises, falls
        return None if falls else ZERO, None if rises else ZERO

    prices = tuple(
        Variable(row.name, *find_signs(row, dot(row.coefficients, optimum.values)))
        for row in problem.constraints
    )
    rows, columns = problem.constraints, []
    for variable in problem.variables:
        name, cost = variable.name, problem.objective.get(variable.name, ZERO)
        column = {r.name: r.coefficients[name] for r in rows if name in r.coefficients}
        least, most = find_signs(variable, optimum.values[name])
        lower, upper = None if most is None else cost, None if least is None else cost
        columns.append(Constraint(name, column, lower, upper))
    return Problem(problem.sense, {}, ZERO, prices, tuple(columns))


def constrain_to_rays(problem: Problem) -> Problem:
    """Each finite limit becomes 0, which leaves the directions that never reach a limit."""

    def zero_limits(item: Variable | Constraint) -> tuple[Limit, Limit]:
        return None if item.lower is None else ZERO, None if item.upper is None else ZERO

    variables = tuple(Variable(v.name, *zero_limits(v)) for v in problem.variables)
    rows = tuple(Constraint(c.name, c.coefficients, *zero_limits(c)) for c in problem.constraints)
    return Problem(problem.sense, problem.objective, ZERO, variables, rows)
