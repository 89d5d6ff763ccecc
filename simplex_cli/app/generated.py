"""What `simplex generate` writes: a problem's file, or a folder of them with sheet and key."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from simplex_cli.app.files import OWN_SHEETS, PROBLEM_ENDINGS, resolve, write_folder
from simplex_cli.app.report import OutputOptions, Report
from simplex_cli.app.settings import Settings
from simplex_cli.document.blocks import Section
from simplex_cli.model.answer import Answer
from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import COURSE_FILE
from simplex_cli.present.translator import Translator
from simplex_cli.read.styles import list_style_files
from simplex_cli.write.files.yaml import write_yaml_file

if TYPE_CHECKING:
    from simplex_cli.write.json import Record

ENDINGS = {
    "html": "html",
    "latex": "tex",
    "markdown": "md",
    "typst": "typ",
    "pdf": "pdf",
    "docx": "docx",
}


class ExerciseReport(Report):
    """One exercise. As YAML it has its answer, and in any other format it is the problem alone."""

    formats = ("yaml",)

    def __init__(self, exercise: Exercise, seed: int | None, heading: str = "") -> None:
        self.exercise, self.problem, self.seed = exercise, exercise.problem, seed
        self.text = heading + write_yaml_file(exercise, keep_kind=True).text

    @classmethod
    def choose_format(cls, named: str | None, standalone: bool, path: str | None) -> str:
        return "yaml"

    def present(self, output: OutputOptions, notation: Notation, tr: Translator) -> Section:
        from simplex_cli.present.problem import present_problem

        problem = self.exercise.problem
        return Section(problem.name, present_problem(problem, notation, tr))

    def shape(self, steps: bool, settings: Settings) -> "Record":
        from simplex_cli.write.json import Record, shape_answer

        problem, answer, marking = self.exercise
        assert isinstance(answer, Answer)
        student = marking.student.name if marking.student else None
        return Record(problem=problem, answer=shape_answer(answer), seed=self.seed, student=student)

    def render(self, output: OutputOptions, settings: Settings) -> Iterable[str]:
        return [self.text] if output.format == "yaml" else super().render(output, settings)


class FolderReport(Report):
    """A sheet, with everything else that goes into its folder."""

    files: Mapping[str, ExerciseReport]
    key: Report
    # Each student's own sheet, under its file's name without the ending.
    own_sheets: Mapping[str, Report]
    settings: Settings
    format: str
    seed: int | None

    def save(self, folder: str) -> list[str]:
        """Nothing is written until everything has been made. Gives the sheet's and key's paths."""
        files = {name: variant.text.encode() for name, variant in self.files.items()}
        output, names = OutputOptions(self.format, standalone=True), _name_papers(self.format)
        papers = dict(zip(names, (self, self.key), strict=True))
        for stem, sheet in self.own_sheets.items():
            papers[os.path.join(OWN_SHEETS, f"{stem}.{ENDINGS[self.format]}")] = sheet
        for name, paper in papers.items():
            files[name] = b"".join(paper.encode(output, self.settings))
        write_folder(folder, files)
        return [os.path.join(folder, name) for name in names]


def _name_papers(format: str) -> list[str]:
    return [f"{name}.{ENDINGS[format]}" for name in ("sheet", "key")]


def record_notation(exercise: Exercise, settings: Settings) -> Exercise:
    """A style may change the pivots, so the file names it, unless that would take a path."""
    style, lang = str(settings.flags.get("style")).lower(), settings.flags.get("lang")
    given = {"style": style if style in list_style_files() else None, "lang": lang}
    options = {**exercise.problem.options, **{key: value for key, value in given.items() if value}}
    return exercise._replace(problem=replace(exercise.problem, options=options))


def refuse_used_folder(folder: str, format: str, has_own_sheets: bool) -> None:
    """Its exercises may have been handed out already, and then they alone can mark the class."""
    try:
        names = sorted(os.listdir(resolve(folder)))
    except FileNotFoundError:
        return
    except OSError as error:
        raise InputError(f"cannot use it: {error.strerror}", "name a new folder", folder) from None
    papers = [*_name_papers(format), *[OWN_SHEETS] * has_own_sheets]
    for name in names:
        problem = name != COURSE_FILE and name.lower().endswith(PROBLEM_ENDINGS)
        if problem or name.lower() in papers:
            fix = "name a new folder, or remove its exercises, sheet and key first"
            raise InputError(f"this folder already holds {name}", fix, folder)
