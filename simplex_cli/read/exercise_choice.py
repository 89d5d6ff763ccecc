"""Selects the problems of a file that the user means."""

import re
from dataclasses import replace

from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.reading import FoundExercise, Reading


def choose_exercises(reading: Reading, file: str, wanted: str | None) -> list[FoundExercise]:
    """Returns the exercise that is asked for, or else each exercise's first problem."""
    if reading.fault:
        raise reading.fault
    if wanted is not None:
        return [_label(_find_exercise(reading, file, wanted))]
    chosen = [one for one in reading.exercises if not one.is_further] or reading.exercises[:1]
    return list(map(_label, chosen)) if len(chosen) > 1 else list(chosen)


def choose_exercise(reading: Reading, file: str, wanted: str | None) -> Exercise:
    first, *others = chosen = choose_exercises(reading, file, wanted)
    if others:
        cause = f"this file holds {len(chosen)} problems: {list_ids(chosen)}"
        raise InputError(cause, f"choose one, as in `--exercise {first.id}`", file)
    if isinstance(first.content, InputError):
        raise first.content
    return first.content


def list_skipped(reading: Reading) -> list[str]:
    """Lists the exercises that state no problem, on a sheet that numbers its problems."""
    used = {one.id for one in reading.exercises}
    skipped = [number for number in reading.numbers if number not in used]
    return skipped if len(skipped) < len(reading.numbers) else []


def list_ids(exercises: list[FoundExercise]) -> str:
    return ", ".join(one.id for one in exercises[:40]) + (", ..." if len(exercises) > 40 else "")


def _label(found: FoundExercise) -> FoundExercise:
    """The problem keeps its exercise's id, which JSON reports."""
    if isinstance(found.content, InputError):
        return found
    problem = replace(found.content.problem, exercise=found.id)
    return found._replace(content=found.content._replace(problem=problem))


def _simplify(name: str) -> str:
    """`2(b)` and `02.b` are `2b`, but `1.2` is not `12`."""
    return re.sub(r"^0(?=[0-9])|(?<![0-9])[\W_]+|[\W_]+(?![0-9])", "", name.casefold())


def _find_exercise(reading: Reading, file: str, wanted: str) -> FoundExercise:
    exercises, key = list(reading.exercises), _simplify(wanted)
    by_id = [one for one in exercises if _simplify(one.id) == key]
    by_name = [one for one in exercises if key and key in map(_simplify, one.names)]
    if by_id or by_name:
        return (by_id or by_name)[0]
    # The user may give some words of its heading, or `1` where `1.1` is the only one.
    words = re.compile(rf"(?i)(?<![\w.]){re.escape(wanted.strip())}(?![\w])")
    near = []
    for one in (one for one in exercises if key and not one.is_further):
        heading = one.names[0] if one.names else ""
        if one.id.startswith(f"{key}.") or (not key.isdigit() and words.search(heading)):
            near.append(one)
    if len(near) == 1:
        return near[0]
    fix = f"choose one of {list_ids(exercises)}; --show-reading shows how the file was read"
    if key in map(_simplify, reading.numbers):
        raise InputError(f"exercise {wanted} states no problem in algebra", fix, file)
    raise InputError(f"this file has no exercise `{wanted}`", fix, file)
