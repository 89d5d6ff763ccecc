"""Whether a drawn problem is worth setting. A flaw is a reason why not, with what to change."""

from collections.abc import Iterator

from simplex_cli.analysis.geometry import build_geometry
from simplex_cli.generation.simulation import find_largest_denominator, summarise_solution
from simplex_cli.methods.transport.solve import solve_transport
from simplex_cli.model.homework import TABLE_KINDS, Question
from simplex_cli.model.integer import IntegerOutcome, get_tableau_run
from simplex_cli.model.options import CHOICES
from simplex_cli.model.request import LIMITS
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.model.transport import AssignmentOutcome, Cover, TransportOutcome

Flaw = tuple[str, str]
# The nodes of a tree that can be worked by hand.
MOST_NODES = 9


def find_flaw(outcome: Outcome, question: Question) -> Flaw | None:
    """Made-up problems are held to more than a teacher's, whose shape is not ours to change."""
    wanted = question.request.verdict
    status = wanted if wanted in ("unbounded", "infeasible") else "optimal"
    if outcome.status == "limit":
        return f"needs a tree of more than {MOST_NODES} nodes", ""
    if outcome.status != status:
        may_ask = question.kind == "linear" and not question.has_prices
        return f"is {outcome.status}, not {status}", f"`verdict: {outcome.status}`" * may_ask
    if question.own and question.kind in TABLE_KINDS and not question.needs_solving:
        return None
    if isinstance(outcome, TransportOutcome):
        flaws = _list_transport_flaws(outcome, question)
    elif isinstance(outcome, AssignmentOutcome):
        flaws = _list_assignment_flaws(outcome, question)
    elif isinstance(outcome, IntegerOutcome):
        flaws = _list_integer_flaws(outcome, question)
    else:
        flaws = _list_linear_flaws(get_tableau_run(outcome), question)
    return next(flaws, None)


def _list_linear_flaws(solution: Solution, question: Question) -> Iterator[Flaw]:
    request = question.request
    summary = summarise_solution(solution, request.max_denominator)
    if summary.verdict != request.verdict and (
        question.needs_solving or "verdict" in question.stated
    ):
        if summary.verdict == "mixed":
            yield "has several optima, and is degenerate", ""
        yield f"has the verdict `{summary.verdict}`", f"`verdict: {summary.verdict}`"
    if request.pivots not in (None, summary.pivots):
        yield f"does not take {request.pivots} pivots", f"`pivots: {summary.pivots}`"
    if "work" in question.require and solution.optimum and not summary.pivots:
        yield "is optimal from the start", ""
    yield from _list_untidy([solution], question)
    if not question.own:
        yield from _list_dull(solution, question)


def _list_dull(solution: Solution, question: Question) -> Iterator[Flaw]:
    request, is_drawn = question.request, "graph" in question.asks
    if is_drawn:
        corners = build_geometry(solution).region.vertices
        found = max((x.denominator for corner in corners for x in corner), default=1)
        if found > request.max_denominator:
            yield "has an untidy corner", f"`max-denominator: {found}`"
    # With one variable above 0, the optimum lies on an axis and only one row has a price.
    is_on_axis = sum(map(bool, (solution.values or {}).values())) < 2
    is_free = request.verdict == "optimal" and request.pivots is None
    if is_on_axis and is_free and (is_drawn or question.has_prices):
        yield "has its optimum on an axis", f"`pivots: {request.length}`"


def _list_untidy(runs: list[Solution], question: Question) -> Iterator[Flaw]:
    if question.needs_solving or "max_denominator" in question.stated:
        most, found = question.request.max_denominator, max(map(find_largest_denominator, runs))
        if "graph" in question.asks and "work" not in question.require and not question.has_prices:
            # Nobody writes its tableaux, so only its optimal point need be tidy.
            found = max((x.denominator for x in (runs[0].values or {}).values()), default=1)
        if found > most:
            may_ask = found <= LIMITS["max_denominator"][1]
            yield f"has a denominator over {most}", f"`max-denominator: {found}`" * may_ask


def _list_integer_flaws(outcome: IntegerOutcome, question: Question) -> Iterator[Flaw]:
    # A first split with nothing below it would leave no bound to compare.
    if question.needs_solving and len(outcome.nodes) < (3 if question.own else 5):
        yield "needs too little branching", ""
    point = sorted((outcome.values or {}).values())
    if not question.own and len(outcome.nodes) > 7:
        yield "needs too much branching", ""
    if not question.own and (sum(point) < 4 or not point[-2]):
        yield "has an optimum that can be guessed", ""
    yield from _list_untidy([outcome.relaxation, *outcome.replay()], question)


def _list_transport_flaws(outcome: TransportOutcome, question: Question) -> Iterator[Flaw]:
    exchanges, wanted = len(outcome.steps) - 1, question.request.pivots
    if not _gains(outcome):
        yield "is optimal from the start", ""
    if wanted is None and not question.own:
        # From the northwest corner, about half of the empty cells must enter.
        empty = (outcome.table.sources - 1) * (outcome.table.sinks - 1)
        wanted = max(
            1, empty // {"northwest": 2, "least-cost": 4, "vogel": 9}[outcome.procedure.start]
        )
    if wanted not in (None, exchanges):
        yield f"does not take {wanted} pivots", f"`pivots: {exchanges}`"
    if question.own:
        return
    if not outcome.unique or not all(all(step.plan.values()) for step in outcome.steps):
        yield "is degenerate, or has several optima", ""
    # Where the sheet names no start, each start must leave the student something to do.
    for start in () if "start" in question.stated else CHOICES["start"]:
        other = solve_transport(outcome.problem, outcome.procedure._replace(start=start))
        if not _gains(other) or not all(other.steps[0].plan.values()):
            yield f"is optimal or degenerate from the start `{start}`", "`start: northwest`"


def _gains(outcome: TransportOutcome) -> bool:
    return any(step.exchange and step.exchange.theta for step in outcome.steps)


def _list_assignment_flaws(outcome: AssignmentOutcome, question: Question) -> Iterator[Flaw]:
    covers = sum(isinstance(step, Cover) and step.least is not None for step in outcome.steps)
    if not covers:
        yield "needs no covering step", ""
    if not question.own and (covers > 1 or not outcome.unique):
        yield "needs several covering steps, or has several optima", ""
