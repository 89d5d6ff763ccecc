"""Generated exercises on paper: the sheet that is handed out, and its key."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_cli.document.blocks import Block, Column, Paragraph, Section, Table
from simplex_cli.document.inline import Inline, Symbol, formula
from simplex_cli.model.notation import Notation
from simplex_cli.model.solution import Solution
from simplex_cli.present.problem import problem_system
from simplex_cli.present.solution import solution_blocks
from simplex_cli.present.voice import Voice, joined


class Variant(NamedTuple):
    solution: Solution
    number: int
    # As shown, so that namesakes differ. Empty if it is no one's own.
    student: str = ""
    # The id that the students' variants share.
    exercise: str = ""


def sheet_parts(variants: Sequence[Variant], say: Voice) -> list[Section]:
    """A part for each, whose wording does not depend on the verdict."""
    return [Section(_title(variant, say), _statement(variant, say)) for variant in variants]


def key_parts(variants: Sequence[Variant], notation: Notation, say: Voice) -> list[Section]:
    """Every answer in one table, then each variant worked."""
    header = [say(f"sheet.{word}") for word in ("variant", "answer", "point", "pivots")]
    columns = [Column("left"), Column("left", ruled=True), Column("left"), Column(ruled=True)]
    table = Table(columns, header, [_key_row(variant, say) for variant in variants])
    worked = (
        Section(_title(variant, say), solution_blocks(variant.solution, True, None, notation, say))
        for variant in variants
    )
    return [Section(say("sheet.key"), [table]), *worked]


def _title(variant: Variant, say: Voice) -> Inline:
    if not variant.student:
        return say("sheet.numbered", number=variant.number)
    return say("sheet.own", exercise=variant.exercise, student=variant.student)


def _statement(variant: Variant, say: Voice) -> Iterator[Block]:
    problem, method = variant.solution.problem, variant.solution.procedure.method
    if not variant.student:
        yield Paragraph(say("sheet.name"))
    # From a feasible origin, the methods' ways of starting do not differ.
    starts = any(row.lower is not None for row in problem.constraints)
    task = f"sheet.task.{method}"
    sentences = [say(task if starts and say.knows(task) else "sheet.task")]
    if rule := problem.options.get("rule"):
        sentences.append(say(f"sheet.rule.{rule}"))
    yield Paragraph(joined([*sentences, say("sheet.conclude")]))
    yield problem_system(problem, say)


def _key_row(variant: Variant, say: Voice) -> list[Inline]:
    solution, optimum = variant.solution, variant.solution.optimum
    truth = say(f"truth.{solution.status}", objective=optimum.objective if optimum else "")
    if solution.alternative:
        truth = say("sheet.alternative", truth=truth)
    values = optimum.values.items() if optimum else ()
    point = joined((formula(Symbol(name), "=", value) for name, value in values), ", ")
    return [variant.student or _title(variant, say), truth, point, str(len(solution.pivots))]
