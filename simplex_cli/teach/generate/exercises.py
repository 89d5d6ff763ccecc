"""Exercises that meet a request: a sketch is changed a number at a time until nothing is amiss."""

from collections.abc import Iterator
from dataclasses import replace
from math import comb

from simplex_cli.analysis.uniqueness import with_uniqueness
from simplex_cli.methods.solve import solve
from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.options import procedure_from
from simplex_cli.model.request import MAX_NUMERATOR, Request
from simplex_cli.model.solution import Solution
from simplex_cli.teach.generate.answers import answer_of
from simplex_cli.teach.generate.dice import Dice
from simplex_cli.teach.generate.draft import Draft, blemishes, fingerprint
from simplex_cli.teach.generate.rehearsal import Course, can_rehearse, rehearsed, traced
from simplex_cli.teach.generate.sketch import sketched, varied

# For one exercise. Work is counted in cells, so that a seed fails or succeeds on every machine.
_MOST_WORK = 12_000_000
# What a draft costs before its first tableau, and how much dearer the engine is than a rehearsal.
_OVERHEAD, _ENGINE = 80, 6
# A sketch is given up after so many changes that bring it no nearer.
_PATIENCE = 600


def generated(request: Request, seed: int) -> Exercise:
    """Raises InputError if none is found."""
    return next(variants(request, seed))


def variants(request: Request, seed: int) -> Iterator[Exercise]:
    """Without end, and none of them another reordered or rescaled."""
    _refuse_impossible(request)
    search = _Search(request, Dice(seed))
    while True:
        solution = search.another()
        yield Exercise(replace(solution.problem, options=request.options), answer_of(solution))


class _Search:
    def __init__(self, request: Request, dice: Dice) -> None:
        self.request, self.dice = request, dice
        cut_short = {"max_pivots": request.length + 3, "on_cycle": "stop"}
        self.procedure = procedure_from(cut_short, request.options, *request.habits)
        self.found: set[object] = set()
        self.work = 0

    def another(self) -> Solution:
        self.work = 0
        nearest: tuple[int, Course] | None = None
        while self.work < _MOST_WORK:
            for draft, distance, course in self._walk():
                if nearest is None or distance < nearest[0]:
                    nearest = distance, course
                if distance == 0 and (mark := fingerprint(draft)) not in self.found:
                    solution, course = self._traced(draft)
                    if self._distance(course) == 0:
                        self.found.add(mark)
                        return solution
        raise _not_found(self.request, len(self.found), nearest[1] if nearest else None)

    def _walk(self) -> Iterator[tuple[Draft, int, Course]]:
        """A change that is d worse is kept once in 12^d times, which leads out of dead ends."""
        request, dice = self.request, self.dice
        kept = draft = sketched(request, dice)
        held: int | None = None
        best: int | None = None
        idle = 0
        while idle < _PATIENCE and self.work < _MOST_WORK:
            idle += 1
            self.work += _OVERHEAD // 2
            allowed = None if held is None else held + _leeway(dice)
            distance = 3 * blemishes(draft)
            if allowed is None or distance <= allowed:
                course = self._course(draft)
                distance += self._distance(course)
                yield draft, distance, course
                if allowed is None or distance <= allowed:
                    kept, held = draft, distance
                if best is None or distance < best:
                    best, idle = distance, 0
            draft = varied(kept, request, dice)
            while draft == kept or dice.below(4) == 0:
                draft = varied(draft, request, dice)

    def _course(self, draft: Draft) -> Course:
        if not can_rehearse(self.procedure):
            return self._traced(draft)[1]
        course = rehearsed(draft, self.procedure, self.request.max_denominator)
        self.work += self._cells(course)
        return course

    def _traced(self, draft: Draft) -> tuple[Solution, Course]:
        solution = with_uniqueness(solve(draft.problem(), self.procedure))
        course = traced(solution, self.request.max_denominator)
        self.work += _ENGINE * self._cells(course)
        return solution, course

    def _cells(self, course: Course) -> int:
        tableau = (self.request.constraints + 1) * (self.request.variables + 3)
        return _OVERHEAD + (course.pivots + 1) * tableau

    def _distance(self, course: Course) -> int:
        request = self.request
        optima = ("optimal", "alternative", "degenerate", "muddled")
        near = course.verdict in optima and request.verdict in optima
        return (
            (0 if course.verdict == request.verdict else 1 if near else 3)
            + 2 * abs(course.pivots - request.length)
            + course.untidy
            + course.stalls * (request.verdict != "degenerate")
        )


def _leeway(dice: Dice) -> int:
    throw = dice.below(12**3)
    return (throw < 12**2) + (throw < 12) + (throw < 1)


def _refuse_impossible(request: Request) -> None:
    n, m = request.variables, request.constraints
    if min(n, m) < 2:
        raise InputError("an exercise needs two variables and two constraints", "ask for more")
    if request.length < 1:
        raise InputError("with no pivot there is nothing to do", "ask for 1 or more")
    # No basis comes twice, and each has m of the variables, slacks and artificials.
    bases = comb(n + m + m * request.starts_infeasible, m)
    if request.length >= bases:
        cause = f"a problem of this size has at most {bases} bases, so fewer than {bases} pivots"
        raise InputError(cause, "ask for fewer pivots, or more variables or constraints")


def _not_found(request: Request, count: int, nearest: Course | None) -> InputError:
    wanted = (
        f"{request.variables} variables, {request.constraints} constraints, the verdict "
        f"`{request.verdict}` after {request.length} pivot{'s' * (request.length > 1)}, "
        f"denominators up to {request.max_denominator} and numerators up to {MAX_NUMERATOR}"
    )
    looser = "allow larger denominators, or ask for another size or number of pivots"
    if count:
        cause = f"the search gave out after {count} distinct, with {wanted}"
        return InputError(cause, f"ask for fewer variants, {looser}")
    cause = f"no problem was found with {wanted}"
    if nearest and nearest.pivots != request.length:
        fix = f"try --pivots {nearest.pivots}, a larger --max-denominator, or another size"
        return InputError(f"{cause}: the nearest took {nearest.pivots}", fix)
    if nearest and nearest.untidy:
        cause += ": the nearest had larger numbers"
    elif nearest and nearest.verdict != request.verdict:
        cause += ": the nearest had another verdict"
    return InputError(cause, looser)
