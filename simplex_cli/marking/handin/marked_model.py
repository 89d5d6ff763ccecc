"""Marks the model in a hand-in, and poses the exercises that the work after it may solve."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import chain, islice
from typing import NamedTuple

from simplex_cli.analysis.uniqueness import decide_uniqueness
from simplex_cli.handins.content import WrittenAnswer
from simplex_cli.handins.written_model import WrittenModel, find_models, remove_dashes
from simplex_cli.marking.final_answer import tell_verdict
from simplex_cli.marking.programs.equations import remove_slacks
from simplex_cli.marking.programs.model_marker import ModelMatch, mark_model, spell_pairing
from simplex_cli.marking.programs.regions import Undecided, solve_exactly
from simplex_cli.marking.programs.signed_form import build_problem, build_signed_form
from simplex_cli.marking.solved_exercise import SolvedExercise
from simplex_cli.model.answer import Assumption, Doubt, DoubtReason, Finding, Mark
from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import (
    ZERO,
    Constraint,
    Problem,
    Vector,
    has_integers,
    relax_integers,
)
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.text.page import Page

# So many of a hand-in's programs are compared with the exercise.
_MOST_PROGRAMS = 6


class MarkedModel(NamedTuple):
    written: WrittenModel
    mark: Mark
    # The student's name for each of the exercise's variables.
    names: Mapping[str, str] = {}


def mark_written_model(written: WrittenAnswer, exercise: SolvedExercise) -> MarkedModel | None:
    page = written.page._replace(lines=written.own_lines)
    if has_integers(exercise.problem) and "work" in exercise.marking.require:
        from simplex_cli.handins.node_layout import find_first_node

        # The bounds of a tree would be taken for further rows.
        end = find_first_node(page.lines)
        above = _mark_page(page._replace(lines=page.lines[:end]), exercise) if end else None
        if above and above.mark.passes:
            return above
    marked = _mark_page(page, exercise)
    if not marked or marked.mark.passes or not (listed := remove_dashes(page)):
        return marked
    other, is_list = _mark_page(listed[0], exercise), listed[1]
    # If the dashes of a list were minus signs, most rows would be wrong without them.
    if other and is_list and other.mark.score > Fraction(1, 2):
        return other
    if other and other.mark.passes:
        return _doubt(marked.written, "model", "a dash may be a bullet or a minus")
    return marked


def _mark_page(page: Page, exercise: SolvedExercise) -> MarkedModel | None:
    """The first program counts. It may be built up in steps, and be written out whole later."""
    found = find_models(page, exercise.problem, exercise.data - {0, 1})
    models = islice(found, _MOST_PROGRAMS)
    if not (model := next(models, None)):
        return None
    first = _mark_one(model, exercise)
    while not first.mark.passes and (model := next(models, None)):
        later = _mark_one(model, exercise)
        if model.completes(first.written):
            first = _choose_reading(first, later)
        elif later.mark.passes:
            return _doubt(first.written, "rivals")
    # A program that comes straight after a right one may be meant to replace it.
    rival = next((x for x in models if x.lines[0] not in first.written.lines), None)
    is_rival = rival and not rival.is_apart and rival.restates(first.written)
    if rival and is_rival and _mark_one(rival, exercise).mark.findings:
        return _doubt(rival, "rivals")
    return first


def _choose_reading(first: MarkedModel, fuller: MarkedModel) -> MarkedModel:
    """Further rows may mend a model. They never spoil one that is right without them."""
    if first.mark.is_decided:
        is_open = _is_too_wide(first.mark.findings) and not fuller.mark.is_decided
        return fuller if is_open or fuller.mark.score >= first.mark.score else first
    is_clear = fuller.mark.is_decided and not fuller.written.is_gathered and first.mark.score < 1
    return fuller if fuller.mark.passes or is_clear else first


def _is_too_wide(findings: Sequence[Finding]) -> bool:
    """A further condition could mend such a fault."""
    return any(finding.reason.startswith("allows") for finding in findings)


def _doubt(model: WrittenModel, reason: DoubtReason, text: str = "") -> MarkedModel:
    doubt = Doubt(reason, text or model.lines[0].text.string, model.place)
    return MarkedModel(model, Mark("review", ZERO, doubts=(doubt,)))


def _doubt_reading(model: WrittenModel, error: InputError, score: Fraction = ZERO) -> MarkedModel:
    doubt = Doubt("model", error.cause, error.place or model.place)
    return MarkedModel(model, Mark("review", score, doubts=(doubt,)))


def _mark_one(model: WrittenModel, exercise: SolvedExercise) -> MarkedModel:
    if isinstance(model.problem, InputError):
        return _doubt_reading(model, model.problem)
    try:
        match, is_rounded = _match(model.problem, exercise)
    except Undecided as undecided:
        return _doubt(model, undecided.reason, undecided.text)
    faults = match.findings
    may_be_mended = (faults and model.is_unsigned) or _is_too_wide(faults)
    if model.aside and (may_be_mended or (model.is_continued and not faults)):
        return _doubt_reading(model, model.aside, match.share)
    if faults and (word := _find_stray_word(model.problem, exercise.problem)):
        cause = f"`{word}` may be a label or a slip of the pen, and no variable"
        return _doubt_reading(model, InputError(cause), match.share)
    assumed = [Assumption("nonnegative")] if model.is_unsigned else []
    is_rescaled = any(k != 1 for _, k in match.pairing.values())
    if (faults or is_rescaled) and (pairing := spell_pairing(match.pairing)):
        assumed.append(Assumption("variables", pairing))
    verdict = tell_verdict(bool(faults), is_rounded)
    mark = Mark(verdict, match.share, tuple(faults), assumed=tuple(assumed))
    names = {} if is_rescaled else {x: y for x, (y, _) in match.pairing.items()}
    return MarkedModel(model, mark, names)


def _find_stray_word(own: Problem, true: Problem) -> str | None:
    """A word that stands in just one row, as in `wood - 2x + y <= 10`, adds a variable."""
    uses = Counter(chain(own.objective, *(row.coefficients for row in own.constraints)))
    words = (x for x, count in uses.items() if count == 1 and x[2:].isalpha())
    return next(words, None) if len(own.variables) > len(true.variables) else None


def _match(written: Problem, exercise: SolvedExercise) -> tuple[ModelMatch, bool]:
    """Also tells whether the model is right only once its rounded decimals are made exact."""
    problem = exercise.problem
    if problem.network:
        # Its corners are whole anyway, so a model may say so or not.
        written = relax_integers(written)
    match = mark_model(problem, written)
    if match.findings and not exercise.exact:
        exact = _undo_rounding(written, {12, *(number.denominator for number in exercise.data)})
        if exact != written and not (second := mark_model(problem, exact)).findings:
            return second, True
    return match, False


def _undo_rounding(problem: Problem, denominators: set[int]) -> Problem:
    """Takes 0.33 for 1/3. As in an answer, it needs two decimal places and two digits."""

    def restore(number: Fraction) -> Fraction:
        places = next((k for k in range(16) if 10**k % number.denominator == 0), 0)
        near = (Fraction(round(number * d), d) for d in sorted(denominators))
        is_long = places > 1 and abs(number) * 10**places >= 10
        fits = (x for x in near if 10**15 % x.denominator and round(x, places) == number)
        return next(fits, number) if is_long else number

    def restore_all(terms: Vector) -> Vector:
        return {name: restore(a) for name, a in terms.items()}

    rows = tuple(
        Constraint(name, restore_all(terms), lower and restore(lower), upper and restore(upper))
        for name, terms, lower, upper in problem.constraints
    )
    return replace(problem, objective=restore_all(problem.objective), constraints=rows)


def pose_own_model(model: MarkedModel, exercise: SolvedExercise) -> Iterator[SolvedExercise]:
    """Yields the student's own model as an exercise, and then the true one in the same names."""
    own, true = model.written.problem, exercise.problem
    if isinstance(own, Problem):
        if len(own.variables) > len(true.variables):
            form = remove_slacks(build_signed_form(own))
            plain = build_problem(form)
            own = replace(own, variables=plain.variables, constraints=plain.constraints)
        with suppress(Undecided):
            truth = _solve(own)
            yield exercise.pose(
                truth, model.mark.passes or truth.objective == exercise.truth.objective
            )
    is_renamed = len(model.names) == len(true.variables) and not true.network
    if is_renamed and any(x != y for x, y in model.names.items()):
        with suppress(Undecided):
            exercise = exercise.pose(_solve(_rename(true, model.names)), True)
    yield exercise


def _solve(problem: Problem) -> Outcome:
    truth = solve_exactly(problem)
    return decide_uniqueness(truth) if isinstance(truth, Solution) else truth


def _rename(problem: Problem, names: Mapping[str, str]) -> Problem:
    """The variables take the student's order too."""

    def rename(terms: Vector) -> Vector:
        return {new: terms[old] for old, new in names.items() if old in terms}

    stated = {variable.name: variable for variable in problem.variables}
    variables = tuple(stated[old]._replace(name=new) for old, new in names.items())
    rows = tuple(r._replace(coefficients=rename(r.coefficients)) for r in problem.constraints)
    return replace(
        problem, objective=rename(problem.objective), variables=variables, constraints=rows
    )
