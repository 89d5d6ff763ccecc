"""HiGHS, a solver that shares nothing with ours."""

import highspy


def start_highs():
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    return solver


def build_highs_model(problem):
    """Give HiGHS the problem, without its names or its integer conditions."""
    solver = start_highs()

    def convert_limits(item):
        pairs = ((item.lower, -highspy.kHighsInf), (item.upper, highspy.kHighsInf))
        return [none if limit is None else float(limit) for limit, none in pairs]

    names = [variable.name for variable in problem.variables]
    for variable in problem.variables:
        solver.addCol(
            float(problem.objective.get(variable.name, 0)), *convert_limits(variable), 0, [], []
        )
    for row in problem.constraints:
        indices, entries = map(names.index, row.coefficients), map(float, row.coefficients.values())
        solver.addRow(*convert_limits(row), len(row.coefficients), list(indices), list(entries))
    solver.changeObjectiveOffset(float(problem.constant))
    senses = {"max": highspy.ObjSense.kMaximize, "min": highspy.ObjSense.kMinimize}
    solver.changeObjectiveSense(senses[problem.sense])
    return solver
