"""Marks an answer by its meaning: any optimal point passes, as do any valid prices or ray."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from simplex_cli.analysis.solution_sets import (
    constrain_to_optima,
    constrain_to_prices,
    constrain_to_rays,
)
from simplex_cli.engine.rewrites import express_slacks
from simplex_cli.methods.solve import solve_to_the_end
from simplex_cli.model.answer import Answer, Claim, Finding, Mark, Verdict, find_rounding_margin
from simplex_cli.model.errors import InputError
from simplex_cli.model.integer import get_tableau_run
from simplex_cli.model.options import build_procedure
from simplex_cli.model.problem import (
    ONE,
    ZERO,
    Constraint,
    Problem,
    Vector,
    dot,
    find_broken_limits,
    has_integers,
)
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.model.solution import Optimum, Outcome
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.text import suggest_name


class _Quantity(NamedTuple):
    """What a name in an answer stands for: coefficients . x + constant."""

    coefficients: Vector
    constant: Fraction = ZERO

    def at(self, point: Vector) -> Fraction:
        value = dot(self.coefficients, point)
        return value + self.constant if self.constant else value


class _NamedClaim(NamedTuple):
    name: str
    quantity: _Quantity
    claim: Claim


def find_tolerance(claim: Claim) -> Fraction:
    return find_rounding_margin(claim.value, claim.decimals)


def _define_variables(
    problem: Problem, form: StandardForm, names: Set[str]
) -> dict[str, _Quantity]:
    """The variables; and, if these names need them, the slacks as the trace names them."""
    quantities = {v.name: _Quantity({v.name: ONE}) for v in problem.variables}
    if names <= quantities.keys():
        return quantities
    slacks = express_slacks(problem, form)
    return quantities | {form.columns[j]: _Quantity(terms, b) for j, terms, b in slacks}


def _define_prices(problem: Problem) -> dict[str, _Quantity]:
    """Each constraint's price, under its name or as y1, y2, ... by position."""
    named = {row.name: _Quantity({row.name: ONE}) for row in problem.constraints}
    numbered = {f"y{i}": quantity for i, quantity in enumerate(named.values(), start=1)}
    return numbered | named


def _resolve_names(
    claims: Mapping[str, Claim], known: Mapping[str, _Quantity], what: str
) -> list[_NamedClaim]:
    for name, claim in claims.items():
        if name not in known:
            raise InputError(
                f"the problem has no {what} `{name}`", suggest_name(name, known), claim.place
            )
    return [_NamedClaim(name, known[name], claim) for name, claim in claims.items()]


def _solve_with(problem: Problem, pins: Iterable[_NamedClaim], rounded: bool) -> Outcome:
    """The problem solved with each claim held: exactly, or to within its rounding."""
    rows = list(problem.constraints)
    for _, quantity, claim in pins:
        value, margin = claim.value - quantity.constant, find_tolerance(claim) if rounded else ZERO
        rows.append(Constraint("", quantity.coefficients, value - margin, value + margin))
    renamed = tuple(row._replace(name=str(i)) for i, row in enumerate(rows))
    held = replace(problem, constraints=renamed)
    if not has_integers(problem):
        return solve_to_the_end(held)
    from simplex_cli.methods.integer.solve import solve_integer

    outcome = solve_integer(held, build_procedure(TO_THE_END))
    if outcome.status == "limit":
        raise InputError("too few values are given to check them", "state every variable")
    return outcome


def _find_fixed_point(problem: Problem, pins: Sequence[_NamedClaim]) -> Vector | None:
    """The point, if the claims give every variable outright. Then nothing need be solved."""
    point = {
        name: pin.claim.value
        for pin in pins
        for name, a in pin.quantity.coefficients.items()
        if len(pin.quantity.coefficients) == 1 and a == 1 and not pin.quantity.constant
    }
    return point if len(point) == len(problem.variables) else None


def _holds_at(problem: Problem, pins: Iterable[_NamedClaim], point: Vector) -> bool:
    claimed = all(pin.quantity.at(point) == pin.claim.value for pin in pins)
    whole = all(point[v.name].denominator == 1 for v in problem.variables if v.integer)
    return claimed and whole and not any(find_broken_limits(problem, point))


def _admits(problem: Problem, pins: Sequence[_NamedClaim], rounded: bool) -> bool:
    exact = not (rounded and any(find_tolerance(pin.claim) for pin in pins))
    if exact and (point := _find_fixed_point(problem, pins)) is not None:
        return _holds_at(problem, pins, point)
    return _solve_with(replace(problem, objective={}), pins, rounded).status == "optimal"


# Judges one part of an answer, with or without allowance for rounding. None is a pass.
_Check = Callable[[bool], Finding | None]

MISSING = Mark("missing", ZERO, (Finding("incomplete", "missing"),))


def mark_answer(answer: Answer | InputError | None, truth: Outcome, exact: bool) -> Mark:
    """`truth` must have run to its end. The score is the share of the stated parts that pass."""
    if answer is None:
        return MISSING
    try:
        if isinstance(answer, InputError):
            raise answer
        return _mark_stated(answer, truth, exact)
    except InputError as error:
        return mark_unreadable(error)


def _mark_stated(answer: Answer, truth: Outcome, exact: bool) -> Mark:
    judges = list(_list_checks(answer, truth))
    if wrong_status := _check_status(answer, truth):
        return Mark("wrong", ZERO, (wrong_status,))

    if not judges and (answer.duals or answer.unique is not None):
        cause = "prices and uniqueness are not checked at an integer optimum"
        raise InputError(cause, "state the optimal value or the point")

    inexact = [(judge, finding) for judge in judges if (finding := judge(False))]
    # Judging again means solving again, so it is done only where rounding could matter.
    again = not exact and _may_be_rounded(answer)
    findings = [f for judge, finding in inexact if (f := judge(True) if again else finding)]
    parts = len(judges) + (answer.status is not None)
    if findings:
        return Mark("wrong", 1 - Fraction(len(findings), parts), tuple(findings))
    return Mark("rounded" if inexact else "correct", ONE)


def tell_verdict(wrong: bool, rounded: bool) -> Verdict:
    return "wrong" if wrong else "rounded" if rounded else "correct"


def mark_unreadable(error: InputError) -> Mark:
    cause = error.summary + f" ({error.fix})" * bool(error.fix)
    return Mark("unreadable", ZERO, (Finding("unreadable", "unreadable", cause),))


def _may_be_rounded(answer: Answer) -> bool:
    claims = [
        answer.objective,
        *answer.values.values(),
        *answer.duals.values(),
        *answer.ray.values(),
    ]
    return any(claim and find_tolerance(claim) for claim in claims)


def _check_status(answer: Answer, truth: Outcome) -> Finding | None:
    if answer.status == "cycling":
        return None if truth.cycle else Finding("status", "no-cycle", "", "cycling", truth.status)
    claimed = answer.status or ("unbounded" if answer.ray and not answer.objective else "optimal")
    if claimed == truth.status or (claimed == "no-optimum" and truth.status != "optimal"):
        return None
    reason = "status" if answer.status else "implied-status"
    return Finding("status", reason, "", claimed, truth.status)


def _list_checks(answer: Answer, truth: Outcome) -> Iterator[_Check]:
    problem, optimum = truth.problem, truth.optimum
    quantities = _define_variables(
        problem, get_tableau_run(truth).trace.form, {*answer.values, *answer.ray}
    )
    if answer.objective:
        yield partial(_check_objective, answer.objective, optimum)
    if answer.values:
        yield partial(
            _check_point, _resolve_names(answer.values, quantities, "variable"), problem, optimum
        )
    # An integer optimum has no prices, and nothing is known of its uniqueness.
    relaxed = truth.duals is not None or not optimum
    if answer.duals and relaxed:
        pins = _resolve_names(answer.duals, _define_prices(problem), "constraint")
        yield partial(_check_prices, pins, problem, optimum)
    if answer.ray:
        rates = {name: _Quantity(quantity.coefficients) for name, quantity in quantities.items()}
        yield partial(_check_ray, _resolve_names(answer.ray, rates, "variable"), problem, optimum)
    if answer.unique is not None and relaxed:
        yield partial(_check_uniqueness, answer.unique, truth)


def _check_objective(claim: Claim, optimum: Optimum | None, rounded: bool) -> Finding | None:
    if optimum is None:
        return Finding("objective", "no-objective", "", claim.value)
    if abs(claim.value - optimum.objective) <= (find_tolerance(claim) if rounded else 0):
        return None
    return Finding("objective", "objective", "", claim.value, optimum.objective)


def _check_point(
    pins: list[_NamedClaim], problem: Problem, optimum: Optimum | None, rounded: bool
) -> Finding | None:
    """With no optimum, the point is taken for the foot of a ray, and need only be feasible."""
    if _admits(constrain_to_optima(problem, optimum) if optimum else problem, pins, rounded):
        return None
    point = _find_fixed_point(problem, pins)
    if point is not None and not (rounded and any(find_tolerance(pin.claim) for pin in pins)):
        if optimum and _holds_at(problem, pins, point):
            value = dot(problem.objective, point) + problem.constant
            return Finding("not-optimal", "short", "", value, optimum.objective)
        optimum = None
    for loosely in (False, True) if rounded else (False,):
        if optimum and (best := _solve_with(problem, pins, loosely).optimum):
            return Finding("not-optimal", "short", "", best.objective, optimum.objective)
    return next(_list_breaches(pins, problem), Finding("infeasible-point", "no-such-point"))


def _list_breaches(pins: list[_NamedClaim], problem: Problem) -> Iterator[Finding]:
    """The limits that the stated values break outright, then any slack that is miscounted."""
    point = {pin.name: pin.claim.value for pin in pins}
    for item, value, limit in find_broken_limits(problem, point):
        yield Finding(
            "infeasible-point", "below" if value < limit else "above", item.name, value, limit
        )
    for name in (v.name for v in problem.variables if v.integer and point.get(v.name, 0) % 1):
        yield Finding("infeasible-point", "fractional", name, point[name])
    for name, quantity, claim in pins:
        if quantity.coefficients.keys() <= point.keys() and quantity.at(point) != claim.value:
            yield Finding("infeasible-point", "slack", name, claim.value, quantity.at(point))


def _check_prices(
    pins: list[_NamedClaim], problem: Problem, optimum: Optimum | None, rounded: bool
) -> Finding | None:
    if optimum is None:
        return Finding("duals", "no-prices")
    valid = constrain_to_prices(problem, optimum)
    if _admits(valid, pins, rounded):
        return None
    for pin in pins:
        if not _admits(valid, [pin], rounded):
            return Finding(
                "duals", "price", pin.name, pin.claim.value, pin.quantity.at(optimum.duals)
            )
    return Finding("duals", "prices")


def _check_ray(
    pins: list[_NamedClaim], problem: Problem, optimum: Optimum | None, rounded: bool
) -> Finding | None:
    """Beside an optimum, a ray can only be one of optimal points."""
    if optimum:
        level = constrain_to_rays(constrain_to_optima(problem, optimum))
        moves = any(pin.claim.value for pin in pins)
        return None if moves and _admits(level, pins, rounded) else Finding("ray", "ray-optimal")
    best = _solve_with(constrain_to_rays(problem), pins, rounded)
    if best.status == "infeasible":
        return Finding("ray", "ray-leaves")
    sign = 1 if problem.sense == "max" else -1
    if best.optimum and sign * best.optimum.objective <= 0:
        return Finding("ray", "ray-level")
    return None


def _check_uniqueness(claimed: bool, truth: Outcome, rounded: bool) -> Finding | None:
    if truth.unique is None:
        return Finding("unique", "no-uniqueness")
    if claimed == truth.unique:
        return None
    return Finding("unique", "not-unique" if claimed else "unique")
