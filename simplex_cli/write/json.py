"""Results as JSON, straight from the model. Every number is a string in lowest terms."""

import json
from collections.abc import Iterable, Iterator
from fractions import Fraction
from types import SimpleNamespace
from typing import Any

from simplex_cli.model.answer import Answer
from simplex_cli.model.errors import Note
from simplex_cli.model.integer import IntegerOutcome, SearchOutcome
from simplex_cli.model.methods import get_method, import_function
from simplex_cli.model.problem import Constraint, Problem
from simplex_cli.model.solution import Outcome
from simplex_cli.model.step import Step, list_steps
from simplex_cli.model.text import format_fraction
from simplex_cli.model.trace import Pivot

SCHEMA = 1


class Record(SimpleNamespace):
    """A JSON object with fixed keys, which Python reads as `record.key` or as `record["key"]`."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]

    def __iter__(self) -> Iterator[str]:
        return iter(vars(self))


class _AnswerRecord(Record):
    """JSON leaves out what was not stated. In Python it is None."""

    status = objective = values = duals = ray = unique = None


def write_json(record: Record) -> Iterator[str]:
    """One line, in pieces."""
    yield from _stream(record)
    yield "\n"


def _stream(value: object) -> Iterator[str]:
    """An iterator is written as a list, an item at a time, so a trace is never held in memory."""
    if isinstance(value, Record):
        yield "{"
        for number, (key, item) in enumerate(vars(value).items()):
            yield f", {dumps(key)}: " if number else f"{dumps(key)}: "
            yield from _stream(item)
        yield "}"
    elif isinstance(value, Iterator):
        yield "["
        for number, item in enumerate(value):
            yield f", {dumps(item)}" if number else dumps(item)
        yield "]"
    else:
        yield dumps(value)


def dumps(value: object) -> str:
    return json.dumps(value, default=_simplify)


def _simplify(value: object) -> object:
    if isinstance(value, Fraction):
        return format_fraction(value)
    return vars(_shape_problem(value) if isinstance(value, Problem) else value)


def shape_outcome(outcome: Outcome, steps: bool, **more: object) -> Record:
    """The keys of `simplex solve`, with `more` of them."""
    exercise, method = outcome.problem.exercise, get_method(outcome.problem, outcome.procedure)
    return Record(
        schema=SCHEMA,
        **({"exercise": exercise} if exercise else {}),
        problem=outcome.problem,
        status=outcome.status,
        objective=outcome.objective,
        values=outcome.values,
        duals=outcome.duals,
        unique=outcome.unique,
        alternative=outcome.alternative,
        degenerate=outcome.degenerate,
        ray=outcome.ray,
        farkas=outcome.farkas,
        **shape_path(outcome),
        notes=shape_notes(outcome.notes),
        **(import_function(method.json)(outcome) if method.json else {}),
        **more,
        **({"tableaux": map(shape_step, list_steps(outcome))} if steps else {}),
    )


def shape_path(outcome: Outcome) -> dict[str, object]:
    cycle = outcome.cycle and Record(start=outcome.cycle.start, length=outcome.cycle.length)
    return {"cycle": cycle, "pivots": list(map(_shape_pivot, outcome.pivots))}


def shape_notes(notes: Iterable[Note]) -> list[Record]:
    return [Record(**note._asdict()) for note in notes]


def shape_integer_search(outcome: Outcome) -> dict[str, object]:
    if not isinstance(outcome, SearchOutcome):
        return {}
    search = (
        _shape_tree(outcome)
        if isinstance(outcome, IntegerOutcome)
        else Record(node_count=outcome.node_count)
    )
    best, bound = outcome.incumbent, outcome.bound
    gap = abs(bound - best.objective) if best and bound is not None else None
    so_far = {"incumbent": best and best.values, "bound": bound, "gap": gap}
    return {**(so_far if outcome.status == "limit" else {}), "experimental": search}


def _shape_tree(outcome: IntegerOutcome) -> Record:
    nodes = [
        Record(
            parent=node.parent,
            split=node.split and Record(**node.split._asdict()),
            objective=node.objective,
            values=node.values,
            fate=node.fate,
        )
        for node in outcome.nodes
    ]
    cuts = [_shape_constraint(cut.constraint) for cut in outcome.cuts]
    return Record(relaxation=outcome.relaxation.objective, cuts=cuts, nodes=nodes)


def shape_step(step: Step) -> Record:
    of_some_methods = ("objective_m", "reduced_costs_m", "upper", "at_upper")
    return Record(
        phase=step.phase,
        columns=step.columns,
        artificial=step.artificial,
        basis=step.basis,
        rows=step.rows,
        rhs=step.rhs,
        objective=step.objective,
        reduced_costs=step.reduced_costs,
        ratios=step.ratios,
        pivot=step.kind and _shape_pivot(step),
        **{key: value for key in of_some_methods if (value := getattr(step, key)) is not None},
    )


def shape_answer(answer: Answer) -> Record | None:
    """Only what was stated, as in a problem's `answer:`."""
    named = {"values": answer.values, "duals": answer.duals, "ray": answer.ray}
    keys: dict[str, object] = {
        "status": answer.status,
        "objective": answer.objective and answer.objective.value,
        **{key: {x: c.value for x, c in claims.items()} or None for key, claims in named.items()},
        "unique": answer.unique,
    }
    stated = {key: value for key, value in keys.items() if value is not None}
    return _AnswerRecord(**stated) if stated else None


def _shape_problem(problem: Problem) -> Record:
    return Record(
        sense=problem.sense,
        objective=problem.objective,
        constant=problem.constant,
        variables=[variable._asdict() for variable in problem.variables],
        constraints=list(map(_shape_constraint, problem.constraints)),
    )


def _shape_constraint(row: Constraint) -> Record:
    return Record(**row._asdict())


def _shape_pivot(pivot: Pivot | Step) -> Record:
    return Record(
        kind=pivot.kind, phase=pivot.phase, entering=pivot.entering, leaving=pivot.leaving
    )
