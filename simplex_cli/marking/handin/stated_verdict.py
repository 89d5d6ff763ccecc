"""The verdict that a conclusion gives, and the doubts about it."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from simplex_cli.handins.facts import ParsedSentence
from simplex_cli.handins.verdicts import NO_OPTIMUM, ClauseVerdict
from simplex_cli.marking.exercise import SolvedExercise
from simplex_cli.model.answer import NO_ANSWER, Answer, Doubt

if TYPE_CHECKING:
    from simplex_cli.marking.handin.marked_work import WorkResult

_StatedVerdict = tuple[ParsedSentence, ClauseVerdict]


def settle_verdict(
    sentences: Sequence[ParsedSentence],
    exercise: SolvedExercise,
    standing: "WorkResult | None",
    typed: bool,
) -> tuple[Answer, list[Doubt]]:
    """The `status` and `unique`. A verdict is held against the student only if it is sure."""
    said = [(s, v._replace(is_sure=v.is_sure or typed)) for s in sentences for v in s.verdicts]
    statuses = _list_statuses(said, sentences, exercise, standing)
    right = [v.word for _, v in statuses if exercise.passes(NO_ANSWER._replace(status=v.word))]
    wrong = [(s, v) for s, v in statuses if v.word not in right]
    sure = [v.word for _, v in wrong if v.is_sure]
    doubts = list(map(_doubt, wrong)) if right or not sure else []
    # A maximum does not run to minus infinity.
    away = "-" if exercise.problem.sense == "max" else "+"
    ends = ((s, v) for s, v in statuses if v.word in right and v.item.means("infinity"))
    doubts += [_doubt((s, v)) for s, v in ends if s.text.string[: v.item.start].endswith(away)]
    if right or sure:
        return NO_ANSWER._replace(
            status=min(right or sure, key=[*NO_OPTIMUM, "cycling"].index)
        ), doubts

    is_best = any(sentence.facts and sentence.meanings & {"max", "min"} for sentence in sentences)
    answer = NO_ANSWER._replace(
        status="optimal" if is_best or any(v.word == "optimal" for _, v in said) else None
    )
    counts = [(s, v) for s, v in said if v.word in ("unique", "many")]
    for sentence, verdict in counts:
        is_unique = verdict.word == "unique"
        if verdict.is_sure and all(other.word == verdict.word for _, other in counts):
            answer = answer._replace(status="optimal", unique=is_unique)
        elif exercise.truth.unique not in (None, is_unique):
            doubts.append(_doubt((sentence, verdict)))
    return answer, doubts


def _list_statuses(
    said: Sequence[_StatedVerdict],
    sentences: Sequence[ParsedSentence],
    exercise: SolvedExercise,
    standing: "WorkResult | None",
) -> list[_StatedVerdict]:
    """The tableaux themselves show whether they cycle, and prose may only be speaking of it."""
    statuses = [(s, v) for s, v in said if v.word in NO_OPTIMUM]
    cycles = [(s, v) for s, v in said if v.word == "cycling"]
    if standing:
        may_cycle = standing.is_cycle and bool(exercise.truth.cycle)
    else:
        has_result = any(f.kind in ("objective", "value") for s in sentences for f in s.facts)
        may_cycle = not has_result and not any(verdict.is_sure for _, verdict in statuses)
    return cycles if cycles and may_cycle else statuses


def doubt_verdict(
    answer: Answer,
    sentences: Sequence[ParsedSentence],
    exercise: SolvedExercise,
    standing: "WorkResult | None",
) -> Iterator[Doubt]:
    """Where the rest of the conclusion does not bear a verdict out."""
    truth, has_numbers = exercise.truth, bool(answer.objective or answer.values)
    for sentence, verdict in ((s, verdict) for s in sentences for verdict in s.verdicts):
        if verdict.word in NO_OPTIMUM:
            is_odd = has_numbers and exercise.passes(answer._replace(status=None))
        elif verdict.word == "unclear":
            is_odd = bool(truth.optimum)
        elif verdict.word == "not-optimal":
            values = [claim.value for fact in sentence.facts for claim in fact.readings]
            is_odd = bool(standing and truth.optimum and (not values or truth.objective in values))
        else:
            # `The tableau is optimal` may open a verdict in words that are not known.
            is_partial = bool(standing and sentence.meanings & {"tableau", "elsewhere"})
            is_odd = is_partial and answer.status == "optimal" != truth.status and not has_numbers
        if is_odd:
            yield _doubt((sentence, verdict))
    if sentences and standing and not (truth.optimum or answer.status or answer.ray):
        # There is a verdict to give, and these words may be it.
        yield Doubt("verdict", sentences[-1].text.string, sentences[-1].place(0))


def _doubt(said: _StatedVerdict) -> Doubt:
    sentence, (_, item, _) = said
    return Doubt("verdict", item.text, sentence.place(item.start))
