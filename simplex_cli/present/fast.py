"""A result of `--fast`: the problem, or only its size, and the verdict."""

from collections.abc import Iterator, Sequence
from decimal import ROUND_05UP, Context
from itertools import chain

from simplex_cli.document.blocks import Block, Paragraph, Section
from simplex_cli.document.inline import Code, Inline, Symbol, formula
from simplex_cli.model.integer import SearchOutcome, list_integer_names
from simplex_cli.model.notation import Notation
from simplex_cli.model.problem import ZERO, Problem
from simplex_cli.model.solution import Outcome
from simplex_cli.present.problem import present_preamble, present_problem
from simplex_cli.present.translator import Translator, join
from simplex_cli.present.verdict import present_verdict

# A problem with more variables or more constraints than this is only described.
_MOST_STATED = 30
# A fraction with a larger denominator is hard to read.
_LONG = 10**6
# A quotient that this rounds never ends in 0, so it is always shown as rounded.
_ROUGHLY = Context(prec=30, rounding=ROUND_05UP)


def present_fast(
    outcome: Outcome, steps: bool, numbers: Sequence[int] | None, notation: Notation, tr: Translator
) -> Iterator[Block]:
    """It has no steps: a request for them is refused before this."""
    problem = outcome.problem
    if max(len(problem.variables), len(problem.constraints)) <= _MOST_STATED:
        yield from present_problem(problem, notation, tr)
    else:
        yield from present_preamble(problem.description, notation, tr)
        yield Section(tr("problem"), [Paragraph(_describe_size(problem, tr))])
    if isinstance(outcome, SearchOutcome):
        from simplex_cli.present.integer import present_integer_verdict

        verdict = present_integer_verdict(outcome, tr)
    else:
        verdict = present_verdict(outcome, tr, relaxed=outcome.procedure.integer == "relax")
    if notation.decimals is None and (advice := list(_advise_decimals(outcome, tr))):
        verdict = Section(verdict.title, chain([Paragraph(join(advice))], verdict.children))
    yield verdict


def _advise_decimals(outcome: Outcome, tr: Translator) -> Iterator[Inline]:
    """This comes first, since the exact numbers may fill pages."""
    value, name = outcome.objective or ZERO, Symbol(outcome.problem.objective_name)
    if value.denominator > _LONG:
        rounded = _ROUGHLY.divide(value.numerator, value.denominator)
        yield tr("fast.about", value=formula(name, "=", rounded))
    if any(x.denominator > _LONG for x in (value, *(outcome.values or {}).values())):
        yield tr("fast.decimals", option=Code("--decimals 4"))


def _describe_size(problem: Problem, tr: Translator) -> Inline:
    integers = len(list_integer_names(problem))
    sentences = [
        tr(
            "fast.size",
            variables=tr("fast.variables", count=len(problem.variables)),
            constraints=tr("fast.constraints", count=len(problem.constraints)),
        )
    ]
    if integers:
        is_all = integers == len(problem.variables)
        sentences.append(tr("fast.all-integer" if is_all else "fast.integers", count=integers))
    return join([*sentences, tr("fast.unstated", option=Code("simplex convert"))])
