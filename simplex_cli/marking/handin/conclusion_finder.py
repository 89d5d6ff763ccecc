"""Which sentences of a hand-in are its conclusion."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from simplex_cli.handins.closing_text import PlacedSentence, read_prose
from simplex_cli.handins.content import OverLimit
from simplex_cli.handins.facts import ParsedSentence, is_near
from simplex_cli.handins.known_names import KnownNames
from simplex_cli.handins.verdicts import NO_OPTIMUM
from simplex_cli.handins.work_page import Display, WorkPage
from simplex_cli.marking.exercise import SolvedExercise
from simplex_cli.model.answer import Doubt
from simplex_cli.model.problem import dot
from simplex_cli.text.page import Line
from simplex_cli.text.words import look_up_answer

if TYPE_CHECKING:
    from simplex_cli.marking.handin.marked_work import MarkedWork

MAX_SENTENCES = 400
# A whole answer ends where so many sentences after it hold no number.
_SILENCE = 2
_VERDICT = "?"
# What the answer lacks is looked for in so many of the parts that follow.
_LATER_PARTS = 3
_TERMS = r"[^\W\d]_?[0-9]? *[-+] *[0-9./]* *[^\W\d]_?[0-9]?"
_POSED = re.compile(rf"(?i)\bm[aáií](x|n|ks)\w*\W.{{0,30}}{_TERMS}|{_TERMS} *[<>]=? *-?[0-9]+\W*$")
_NOT_ANNOUNCED = ("suppose", "would", "negation", "none", "elsewhere", "remark", "ratio", "or")


class ConclusionFinder:
    def __init__(
        self, script: WorkPage, exercise: SolvedExercise, names: KnownNames, typed: bool
    ) -> None:
        self.script, self.exercise, self.names, self.typed = script, exercise, names, typed
        self.doubts: list[Doubt] = []

    def list_said(self, own: Sequence[int]) -> Iterator[PlacedSentence]:
        said = read_prose(self.script.lines, own, self.names, self.script.decimal, self.typed)
        for count, one in enumerate(said):
            if count > MAX_SENTENCES:
                cause = f"its conclusion runs on past the limit of {MAX_SENTENCES} sentences"
                raise OverLimit(cause, "mark it yourself", one.sentence.place(0))
            yield one

    # With tableaux

    def read_tail(self, own: Sequence[int], work: "MarkedWork") -> list[PlacedSentence]:
        """From the last tableau up to the next question, once there is an answer."""
        said: list[PlacedSentence] = []
        # The sentences of a later part, which has given nothing so far.
        held: list[PlacedSentence] = []
        stated: set[str] = set()
        silent = later = supposed = 0
        end, has_optimum = self.find_end(own, work), bool(self.exercise.truth.optimum)
        whole = {"", *(x for x in self.names.variables if work.standing.point[x])}
        for one in self.list_said([k for k in own if not end or k < end.lines.start]):
            sentence, parts = one.sentence, self.list_stated(one.sentence, work)
            supposed = 3 if sentence.meanings & {"suppose", "would"} else supposed - 1
            is_whole = _VERDICT in stated or (has_optimum and stated >= whole)
            if self.asks_more(sentence) and (stated or held or one.opening):
                return said
            if held or _opens_part(one, bool(stated)):
                held, later = [one] if one.opening else [*held, one], later + bool(one.opening)
                # A later part counts if it gives what is still lacking, or is a bare result.
                kinds = {fact.kind for fact in sentence.facts if fact.name not in stated - {""}}
                bare = {"value", "column"} if is_whole else {"value", "column", "loose"}
                is_bare = sentence.is_plain and one.opening == "part" and kinds and kinds <= bare
                if not is_bare and (is_whole or later > _LATER_PARTS):
                    return said
                known = stated | {_VERDICT} if stated and has_optimum else stated
                if not is_bare and parts <= known:
                    continue
                said, held = said + held[:-1], []
            silent = silent + 1 if is_whole and (silent > _SILENCE or not sentence.facts) else 0
            if later and not (sentence.is_final and later == 1 and not stated):
                sentence = _unsettle(sentence)
            if silent > _SILENCE:
                # The text has moved on, so only another answer can matter.
                sentence = _keep_results(sentence)
            said.append(one._replace(sentence=sentence))
            stated |= parts
        has_moved_on = supposed > 0 or held or silent > _SILENCE
        if end and end.size == work.run.displays[-1].size and not has_moved_on:
            from simplex_cli.marking.handin.marked_work import doubt_table

            self.doubts.append(doubt_table(end, self.script))
        return said

    def find_end(self, own: Sequence[int], work: "MarkedWork") -> Display | None:
        """A table like the work's ends the conclusion."""
        from simplex_cli.marking.handin.marked_work import may_be_work

        for display in self.script.displays:
            if display.lines.start in own and display.form != "system":
                is_like = display.form != "dictionary" and may_be_work(display, work.run)
                if is_like or display.size == work.run.displays[-1].size:
                    return display
        return None

    def list_stated(self, sentence: ParsedSentence, work: "MarkedWork") -> set[str]:
        """The variables that it gives, "" for the objective, and a verdict with no optimum."""
        optima = (self.exercise.truth.objective, work.standing.objective)
        parts = {_VERDICT} if sentence.denies_optimum else set()
        for kind, name, readings, *_ in sentence.facts:
            if kind == "objective" or (kind == "loose" and readings[0].value in optima):
                parts.add("")
            elif kind == "value" and name in self.names.variables:
                parts.add(name)
        return parts

    def asks_more(self, sentence: ParsedSentence) -> bool:
        """Whether it opens a further question, or poses another problem."""
        sizes = (abs(fact.readings[0].value) for fact in sentence.facts if fact.kind == "algebra")
        is_other = not self.exercise.data.issuperset(sizes) and _POSED.search(sentence.text.string)
        return "further" in sentence.meanings or bool(is_other)

    def read_front(
        self, own: Sequence[int], is_before: bool, is_sole: bool = False
    ) -> Iterator[PlacedSentence]:
        """An answer may be announced before the work, or just over the last tableau.

        `is_sole`: none follows the work, so it needs no word such as `optimal`.
        """
        lines = own if is_sole else [k for k in own if _may_announce(self.script.lines[k])]
        for one in self.list_said(lines[-20:]):
            sentence, meanings = one.sentence, one.sentence.meanings
            facts = [f for f in sentence.facts if f.kind in ("objective", "value") and f.is_sure]
            results = (f for f in facts if f.kind == "objective" or not is_sole)
            is_answer = is_before and (sentence.is_plain or is_sole)
            is_answer &= any(fact.readings[0].value for fact in results)
            verdicts = [
                v for v in sentence.verdicts if is_sole and v.word in NO_OPTIMUM and v.is_sure
            ]
            if is_answer and is_sole:
                facts += [fact for fact in sentence.facts if fact.kind == "loose"]
            is_said = verdicts or (facts and ("optimal" in meanings or is_answer))
            if (
                is_said
                and meanings.isdisjoint(_NOT_ANNOUNCED)
                and (verdicts or "tableau" not in meanings)
            ):
                sentence = sentence._replace(facts=facts, verdicts=verdicts)
                yield one._replace(sentence=_unsettle(sentence))

    # With none

    def read_result(self, own: Sequence[int]) -> list[PlacedSentence]:
        """With no tableaux to end it, the working ends where the last result begins."""
        said, marks_work = (
            list(self.list_said(own[-MAX_SENTENCES // 2 :])),
            self.exercise.marks_work,
        )
        if self.typed and marks_work:
            return said
        ends = [display.lines.stop for display in self.script.displays]
        start, seen, has_final = len(said), dict[str, Fraction](), False
        for k in reversed(range(len(said))):
            sentence = said[k].sentence
            results = (fact for fact in sentence.facts if fact.kind in ("objective", "value"))
            parts = {fact.name: fact.readings[0].value for fact in results}
            is_rival = any(seen.get(name, value) != value for name, value in parts.items())
            is_rival = is_rival or bool(seen and sentence.denies_optimum)
            if is_rival and (not marks_work or (has_final and not sentence.is_final)):
                break
            is_loose = not seen and any(fact.kind != "algebra" for fact in sentence.facts)
            # The point may be told in words, just before its value.
            is_told = marks_work and [*seen] == [""] and k == start - 1
            is_loose |= is_told and sum(fact.kind == "loose" for fact in sentence.facts) > 1
            if parts or sentence.verdicts or is_loose:
                start, seen, has_final = k, parts | seen, has_final or sentence.is_final
            # Earlier lines hold the results of relaxations and of first plans.
            is_after_table = seen and any(
                said[k - 1].lines.start < end <= said[k].lines.start for end in ends
            )
            if not marks_work and (
                sentence.denies_optimum or is_after_table or ("" in seen and len(seen) > 1)
            ):
                break
        if marks_work:
            self.check_working([one.sentence for one in said[:start]], "" in seen)
        return said[start:]

    def check_working(self, working: Sequence[ParsedSentence], has_objective: bool) -> None:
        """Other working is not marked, but it may hide tableaux, or a part of the answer."""
        facts = [(sentence, fact) for sentence in working for fact in sentence.facts]
        odd = [(s, f) for s, f in facts if abs(f.readings[0].value) not in self.exercise.data]
        optimum = self.exercise.truth.objective
        loose = [(s, f) for s, f in odd if f.kind == "loose" and f.readings[0].value != optimum]
        unsure = [
            (s, f) for s, f in loose if not has_objective or {"answer", "objective"} <= s.meanings
        ]
        unsure += [(s, f) for s, f in odd if f is s.facts[-1] and self.misvalues_corner(s)]
        if len(odd) > 3 * len(self.names.rows) + 6:
            unsure += odd
        for sentence, fact in unsure[:1]:
            self.doubts.append(Doubt("number", fact.readings[0].text, sentence.place(fact.start)))

    def misvalues_corner(self, sentence: ParsedSentence) -> bool:
        """Whether it gives a point, and then a number that is not the objective there."""
        *values, last = sentence.facts
        point = {fact.name: fact.readings[0] for fact in values if fact.kind == "value"}
        if [*point] != self.names.variables or last.kind not in ("objective", "loose"):
            return False
        costs = self.exercise.problem.objective
        value = dot(costs, {x: claim.value for x, claim in point.items()})
        value += self.exercise.problem.constant
        margin = sum(
            abs(a) / 10 ** point[x].decimals for x, a in costs.items() if point[x].decimals
        )
        return not any(is_near(c, value) or abs(c.value - value) <= margin for c in last.readings)


def _opens_part(one: PlacedSentence, has_stated: bool) -> bool:
    """A heading that speaks of the answer opens no new part, nor does any before an answer."""
    if one.opening == "heading" and (one.sentence.is_final or one.sentence.verdicts):
        return False
    return one.opening == "part" or bool(one.opening and has_stated)


def _unsettle(sentence: ParsedSentence) -> ParsedSentence:
    """It may answer some other question, so no fault may rest on it."""
    facts = [fact._replace(is_sure=False) for fact in sentence.facts]
    verdicts = [verdict._replace(is_sure=False) for verdict in sentence.verdicts]
    return sentence._replace(facts=facts, verdicts=verdicts)


def _keep_results(sentence: ParsedSentence) -> ParsedSentence:
    facts = [fact for fact in sentence.facts if fact.kind in ("objective", "value")]
    return sentence._replace(facts=facts if sentence.is_final else [], verdicts=[])


def _may_announce(line: Line) -> bool:
    string = line.text.string
    words = re.findall(r"[^\W\d]{3,}", string) if re.search("[0-9]", string) else []
    return any(look_up_answer(word) & {"optimal", "answer"} for word in words)
