"""What a site holds of its course: the default options, the styles, and the exercises as text."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from simplex_cli.app.check import list_problems
from simplex_cli.app.examples import list_examples
from simplex_cli.app.inputs import (
    InputOptions,
    choose_noting_skipped,
    list_named_files,
    load_exercise,
    name_input,
    read_input,
)
from simplex_cli.app.log import Log
from simplex_cli.app.own_output import SHEET_OR_KEY
from simplex_cli.app.settings import Settings
from simplex_cli.model.answer import Marking
from simplex_cli.model.errors import InputError, Note, ProofError
from simplex_cli.model.exercise import Exercise, omit_answer_note
from simplex_cli.model.options import Layer, Options
from simplex_cli.model.problem import Problem
from simplex_cli.model.reading import FoundExercise
from simplex_cli.model.text import find_unused_name
from simplex_cli.present.translator import Translator
from simplex_cli.read.formats import read_problem
from simplex_cli.read.sheet.solutions import has_solution_word
from simplex_cli.read.styles import find_style_file, list_style_files, read_style_file
from simplex_cli.text.source import build_source
from simplex_cli.write.files.problem_file import ProblemFile, Wording
from simplex_cli.write.files.text import write_text_file
from simplex_cli.write.files.yaml import write_yaml_file

# The page opens with the first. Each has its title under `site.example.` in the catalogues.
EXAMPLES = (
    "two-pivots", "production", "phase-one", "diet", "unbounded", "infeasible", "many-optima",
    "degenerate-vertex", "beale", "klee-minty", "two-cuts", "transport-table", "assignment",
    "max-flow", "game",
)  # fmt: skip
_NAMES_SOLUTIONS = "its name speaks of solutions, so check that none of its problems is an answer"


class Course:
    def __init__(self, settings: Settings) -> None:
        """The command's flags become defaults, which a problem or a student may override."""
        # The teacher's own style files, by the name that each has on the page.
        self.styles: dict[str, str] = {}
        # Each has its title and its text.
        self.exercises: list[tuple[str, str]] = []
        self._settings, layers = settings, settings.list_layers(None)
        flags = {name: value for name, value in settings.flags.items() if value}
        # As in any command, a style that a flag names overrides the course's file.
        overridden = layers[1] if "style" in flags else {}
        values, places = settings.course
        kept = {name: value for name, value in values.items() if name not in overridden}
        self.options = self._adopt_style(Options(kept | flags, {} if "style" in flags else places))

    def _adopt_style(self, options: Options) -> Layer:
        """A style's path means nothing in a browser, so its file goes along under a name."""
        name, shipped = str(options.values.get("style", "")), list_style_files()
        if not name or name.lower() in shipped:
            return options.values
        path = os.path.realpath(find_style_file(name, options.places.get("style")))
        read_style_file(path)
        known = next((name for name, file in self.styles.items() if file == path), None)
        name = known or find_unused_name(Path(path).stem.lower(), {*shipped, *self.styles})
        self.styles[name] = path
        return {**options.values, "style": name}

    def add_exercises(self, paths: Sequence[str], options: InputOptions, log: Log) -> None:
        files = []
        for path in list_problems(paths, log):
            if isinstance(path, InputError):
                raise path
            files.append(str(path))
        has_folders = len(set(map(os.path.dirname, files))) > 1
        for path in files:
            file, parts = name_input(path), Path(os.path.splitext(os.path.abspath(path))[0]).parts
            if parts[-1] == "key" and SHEET_OR_KEY.fullmatch(os.path.basename(path)):
                log.add_notes(file, [Note("left-out", "it is an answer key, so it is left out")])
                continue
            if has_solution_word(parts[-1]):
                log.add_notes(file, [Note("solutions", _NAMES_SOLUTIONS)])
            chosen = choose_noting_skipped(
                read_input(path, options, log), file, options.exercise, log
            )
            for found in chosen:
                title, name = "/".join(parts[-1 - has_folders :]), file
                if len(chosen) > 1:
                    title, name = f"{title} {found.id}", f"{file}, exercise {found.id}"
                if reason := _explain_leaving_out(found, options.exercise is None, len(chosen) > 1):
                    log.add_notes(name, [Note("left-out", reason)])
                elif isinstance(found.content, InputError):
                    raise found.content
                else:
                    log.add_inputs(list_named_files(found.content.problem))
                    log.add_notes(name, self._add_exercise(title, found.content))

    def _add_exercise(self, title: str, exercise: Exercise) -> list[Note]:
        problem = exercise.problem
        options = self._adopt_style(Options(problem.options, problem.option_places))
        tr = Translator(self._settings.choose_language(problem))
        written = spell_exercise(exercise._replace(problem=replace(problem, options=options)), tr)
        self.exercises.append((f"{title}: {problem.name}" if problem.name else title, written.text))
        notes = [*omit_answer_note(problem.notes), *written.notes]
        if problem.description:
            message = "its description goes on the page, so check that it gives nothing away"
            notes.append(Note("description", message))
        return notes


def _explain_leaving_out(found: FoundExercise, is_unasked: bool, has_others: bool) -> str:
    if found.may_be_answer and is_unasked:
        return f"it may be an answer, so it is left out; --exercise {found.id} would list it"
    if isinstance(content := found.content, InputError):
        return f"it cannot be read, so it is left out: {content.summary}" if has_others else ""
    if content.marking.student:
        return "it is set for one student, so it is left out"
    if "model" in content.marking.require:
        return "its model is the answer that it asks for, so it is left out"
    return ""


def spell_examples(tr: Translator) -> dict[str, str]:
    """Their names and descriptions are left out, since those are in English."""
    files, texts = list_examples(), {}
    for name in EXAMPLES:
        problem = load_exercise(str(files[name]), InputOptions(), Log()).problem
        texts[name] = spell_exercise(Exercise(replace(problem, name="", description="")), tr).text
    return texts


def spell_exercise(exercise: Exercise, tr: Translator) -> ProblemFile:
    """Writes it afresh, so that no answer, comment or worked solution can come along.

    It is typed algebra if that says it all, and YAML otherwise.
    """
    problem, _, marking = exercise
    if marking == Marking() and not problem.network and not problem.game:
        typed = write_text_file(problem, Wording(tr.look_up))
        if _reads_back(typed.text, problem):
            return typed
    written = write_yaml_file(Exercise(problem, None, marking), keep_kind=True)
    if not _reads_back(written.text, written.problem):
        raise ProofError("the page would read this problem as another one")
    return written


def _reads_back(text: str, problem: Problem) -> bool:
    try:
        read = read_problem(build_source(text, ""))
    except InputError:
        return False
    return (read, read.network, read.game) == (problem, problem.network, problem.game)
