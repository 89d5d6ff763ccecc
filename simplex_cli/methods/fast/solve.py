"""From a problem to its proved verdict, by way of a guess."""

from dataclasses import replace

from simplex_cli.methods.fast.linear import Solver, read_certificate
from simplex_cli.methods.fast.program import Program, build_program
from simplex_cli.model.integer import SearchOutcome, find_best_bound
from simplex_cli.model.problem import ZERO, Problem, find_crossed_limits, has_integers
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import CrossedLimits, Outcome
from simplex_cli.verify.certificates import Verifier


def solve_fast(problem: Problem, procedure: Procedure) -> Outcome:
    verifier = Verifier(problem)
    if item := find_crossed_limits(problem):
        verifier.verify(crossed := CrossedLimits(item))
        return Outcome(problem, procedure, "infeasible", crossed, (), problem.notes, False)
    program = build_program(problem)
    solver = Solver(program, procedure.max_pivots)
    ending = solver.solve(program)
    if certificate := read_certificate(ending):
        verifier.verify(certificate)
    verdict = problem, procedure, ending.status, certificate, tuple(solver.pivots), problem.notes
    outcome = Outcome(*verdict, degenerate=False)
    if outcome.values is not None and procedure.integer != "relax" and has_integers(problem):
        return _search(outcome, program, solver)
    if outcome.optimum is None:
        return outcome
    found = solver.decide_uniqueness(ending)
    verifier.verify_second_optimum(outcome.optimum, found)
    at_limit = ending.vertex.list_degenerate()
    if not all(map(ending.vertex.is_redundant, at_limit)):
        return replace(outcome, uniqueness=found, degenerate=True)
    return replace(outcome, uniqueness=found, redundant=tuple(map(program.name_variable, at_limit)))


def _search(relaxed: Outcome, program: Program, solver: Solver) -> SearchOutcome:
    """If the relaxation is unbounded, one integer point proves that the problem is too."""
    from simplex_cli.methods.fast.search import Search
    from simplex_cli.methods.integer.whole import build_whole_ray, find_gap
    from simplex_cli.verify.integer import verify_integer

    problem, procedure, ray = relaxed.problem, relaxed.procedure, relaxed.ray
    verdict = problem, procedure, "infeasible", None, relaxed.pivots, relaxed.notes
    outcome = SearchOutcome(*verdict, degenerate=False, gap=find_gap(problem))
    if outcome.gap:
        verify_integer(outcome)
        return outcome
    if ray:
        program = program._replace(problem=replace(problem, objective={}, constant=ZERO), costs={})
    search = Search(program, solver)
    search.run(procedure.max_nodes)
    tree, best = search.tree, search.tree.best
    outcome = replace(outcome, pivots=tuple(solver.pivots), node_count=tree.count)
    if ray and best:
        outcome = replace(
            outcome, status="unbounded", certificate=build_whole_ray(best.values, ray)
        )
        verify_integer(outcome)
        return outcome
    if not tree.open:
        return replace(outcome, status="optimal" if best else "infeasible", certificate=best)
    value = relaxed.objective if ray or search.bound is None else search.bound
    bound = None if value is None else find_best_bound(outcome, [value], best)
    return replace(outcome, status="limit", incumbent=best, bound=bound)
