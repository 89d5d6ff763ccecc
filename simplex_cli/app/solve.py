"""`simplex solve`: every problem of every file, as one report."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING

from simplex_cli.app.fast import refuse_unfit_request
from simplex_cli.app.inputs import (
    InputOptions,
    choose_noting_skipped,
    list_named_files,
    name_input,
    read_input,
)
from simplex_cli.app.log import Log
from simplex_cli.app.report import (
    OutputOptions,
    Report,
    choose_numerals,
    choose_translator,
    join_parts,
)
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_problem
from simplex_cli.document.blocks import Document, Section
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.methods import FAST, get_method, import_function
from simplex_cli.model.notation import Notation
from simplex_cli.model.reading import FoundExercise
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.read.exercise_choice import list_ids

if TYPE_CHECKING:
    from simplex_cli.write.json import Record

# `--tableau` takes a list of these: `2`, `1-3`, `2-last`.
_TABLEAUX = re.compile(r"(\d{1,9}|last)(?:(?:-|\.\.|:)(\d{1,9}|last))?", re.ASCII)
_PROGRESS = "solving: {} pivots (--fast gives the result without them)"
_FAST_PROGRESS = "proving: {} nodes and pivots"


def solve(
    paths: Sequence[str],
    reading: InputOptions,
    settings: Settings,
    output: OutputOptions,
    log: Log,
    fast: bool = False,
) -> "SolveReport | None":
    """There is a report only if every problem is solved and proved. The log has the errors."""
    if fast:
        refuse_unfit_request(output)
    results = [one for path in paths for one in _solve_file(path, reading, settings, log, fast)]
    outcomes = [(file, outcome) for file, outcome in results if outcome]
    if len(outcomes) < len(results):
        return None
    for file, outcome in outcomes:
        log.add_notes(file, outcome.notes)
        if output.plot:
            log.add_notes(file, explain_missing_plot(outcome, output.format))
    files = [file for file, _ in outcomes] if len(outcomes) > 1 else None
    return SolveReport([outcome for _, outcome in outcomes], files)


def _solve_file(
    path: str, options: InputOptions, settings: Settings, log: Log, fast: bool
) -> Iterator[tuple[str, Outcome | None]]:
    """Each problem's name in a note, with its outcome, or with None if it has an error."""
    file = name_input(path)
    try:
        reading = read_input(path, options, log)
        exercises = choose_noting_skipped(reading, file, options.exercise, log)
    except InputError as error:
        exercises = [FoundExercise("", (), error)]
    solved = []
    for exercise in exercises:
        name = f"{file}, exercise {exercise.id}" if len(exercises) > 1 else file
        try:
            if isinstance(exercise.content, InputError):
                raise exercise.content
            log.add_inputs(list_named_files(exercise.content.problem))
            with log.count_pivots(_FAST_PROGRESS if fast else _PROGRESS):
                outcome = solve_problem(exercise.content.problem, settings, fast=fast)
        except InputError as error:
            error.place = error.place or name
            log.add_error(error)
            yield name, None
        else:
            solved.append(exercise)
            yield name, outcome
    if 0 < len(solved) < len(exercises):
        message = f"--exercise solves any of the others: {list_ids(solved)}"
        log.add_notes(file, [Note("exercises", message)])


def explain_missing_plot(outcome: Outcome, format: str) -> list[Note]:
    from simplex_cli.analysis.geometry import NoPlotError, build_space

    problem = outcome.problem
    if format == "json":
        return [Note("no-plot", "there is no plot: JSON holds no pictures")]
    if problem.game:
        from simplex_cli.app.games import explain_missing_graph

        return explain_missing_graph(problem)
    if problem.network:
        from simplex_cli.app.network_plot import explain_missing_network, shows_graph

        if shows_graph(outcome):
            return explain_missing_network(outcome)
    try:
        build_space(problem)
    except NoPlotError as error:
        return [Note("no-plot", f"there is no plot: {error.cause}")]
    return []


class SolveReport(Report):
    """One document with a part for each problem, or a line of JSON for each."""

    def __init__(self, outcomes: Sequence[Outcome], files: Sequence[str] | None = None) -> None:
        """A problem that has no name is headed by its file's, if `files` are given."""
        self.outcomes, self.files = outcomes, files or [""] * len(outcomes)
        self.notes: list[Note] = [note for outcome in outcomes for note in outcome.notes]
        self.hit_limit = any(outcome.status == "limit" for outcome in outcomes)
        self.is_fast = any(outcome.procedure.method == FAST for outcome in outcomes)

    def shape(self, steps: bool, settings: Settings) -> "Record":
        from simplex_cli.write.json import shape_outcome

        (outcome,) = self.outcomes
        return shape_outcome(outcome, steps)

    def render(self, output: OutputOptions, settings: Settings) -> Iterable[str]:
        if self.is_fast:
            refuse_unfit_request(output)
        if output.format == "json" and len(self.outcomes) > 1:
            lines = (SolveReport([outcome]).render(output, settings) for outcome in self.outcomes)
            return chain.from_iterable(lines)
        return super().render(output, settings)

    def build_document(self, output: OutputOptions, settings: Settings) -> Document:
        notations = [settings.choose_notation(outcome.problem) for outcome in self.outcomes]
        parts = [
            _present_outcome(outcome, file, output, notation)
            for outcome, file, notation in zip(self.outcomes, self.files, notations, strict=True)
        ]
        pictures = output.plot or not all(isinstance(one, Solution) for one in self.outcomes)
        return join_parts(parts, notations[0])._replace(pictures=pictures)


def _present_outcome(
    outcome: Outcome, file: str, output: OutputOptions, notation: Notation
) -> Section:
    chosen = output.tableaux
    numbers = None if chosen is None else _parse_selection(chosen, outcome.last_number)
    present = import_function(get_method(outcome.problem, outcome.procedure).present)
    blocks = present(outcome, output.steps, numbers, notation, choose_translator(notation))
    plot = present_plot_section(outcome, output, notation) if output.plot else []
    return Section(outcome.problem.name or file, chain(blocks, plot))


def present_plot_section(
    outcome: Outcome, output: OutputOptions, notation: Notation
) -> list[Section]:
    from simplex_cli.present.plot.hiding import hide_parts, read_hidden

    hidden = read_hidden("optimum" if notation.blank == "yes" else "")
    if outcome.problem.game:
        from simplex_cli.app.games import present_game_plot

        return present_game_plot(outcome, output, notation, hidden)
    if outcome.problem.network:
        from simplex_cli.app.network_plot import present_network_plot, shows_graph

        if shows_graph(outcome):
            return present_network_plot(outcome, notation, bool(hidden))

    from simplex_cli.analysis.geometry import NoPlotError, build_geometry
    from simplex_cli.present.plot.report import present_plot

    try:
        geometry = hide_parts(build_geometry(outcome), hidden)
    except NoPlotError:
        return []
    tr = choose_translator(notation)
    blocks = present_plot(geometry, choose_numerals(notation), tr, output.format)
    return [Section(tr("plot"), blocks)]


def _parse_selection(text: str, last: int) -> list[int]:
    """Returns the numbers in rising order, for a run whose tableaux count from 0 to `last`."""
    numbers: set[int] = set()
    for item in text.lower().replace(" ", "").split(","):
        match = _TABLEAUX.fullmatch(item)
        if not match:
            fix = "give a number, a range such as 1-3, or `last`"
            raise InputError(f"`{text}` names no tableau", fix)
        start, end = (last if word == "last" else int(word) for word in match.groups(match[1]))
        if max(start, end) > last:
            fix = f"the tableaux count from 0, and the last is {last}"
            raise InputError(f"there is no tableau {max(start, end)}", fix)
        if start > end:
            raise InputError(f"the range `{item}` runs backwards", f"write {end}-{start}")
        numbers.update(range(start, end + 1))
    return sorted(numbers)
