"""`simplex generate`: one exercise, or a folder of variants with their sheet and key."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from simplex_cli.app.files import PROBLEM_ENDINGS, choose_file_names, encode, resolve, write_folder
from simplex_cli.app.log import Log
from simplex_cli.app.report import OutputOptions, Report, choose_translator, join_parts
from simplex_cli.app.settings import Settings
from simplex_cli.document.blocks import Document, Section
from simplex_cli.generation.generator import build_klee_minty, generate_variants
from simplex_cli.model.answer import Answer, EnrolledStudent, Marking
from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.methods import TABLEAU_METHODS
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import CHOICES, COURSE_FILE, build_procedure, check_choice
from simplex_cli.model.request import VERDICTS, Request
from simplex_cli.model.solution import Solution
from simplex_cli.present.translator import Translator
from simplex_cli.read.styles import list_style_files
from simplex_cli.write.files.yaml import write_yaml_file

if TYPE_CHECKING:
    from simplex_cli.present.sheet import Variant
    from simplex_cli.write.json import Record

_ENDINGS = {"html": "html", "latex": "tex", "markdown": "md", "typst": "typ", "pdf": "pdf"}
# The values that the flags take.
FLAG_RANGES = {
    "variables": (2, 8),
    "constraints": (2, 8),
    "pivots": (1, 20),
    "max_denominator": (1, 1000),
    "seed": (0, 2**64 - 1),
    "klee_minty": (1, 20),
    "count": (1, 1000),
}
FLAG_CHOICES = {
    "verdict": VERDICTS,
    "rule": CHOICES["rule"],
    "method": TABLEAU_METHODS,
    "format": tuple(_ENDINGS),
}
FLAGS = (*FLAG_RANGES, *FLAG_CHOICES, "phase_one", "roster", "exercise")
# The flags that say what kind of problem is wanted.
_REQUEST_FLAGS = tuple(name for name in Request._fields if name in FLAGS)


def generate(
    options: Mapping[str, Any], settings: Settings, path: str | None, log: Log
) -> "ExerciseReport | SheetReport":
    """`options` are the `FLAGS`. `path` is the problem's file, or the variants' folder."""
    flags = _check_flags(options)
    if "klee_minty" in flags:
        others = [*_REQUEST_FLAGS, "seed", "count", "roster", "exercise", "format"]
        _refuse_flags(flags, others, "--klee-minty is fixed")
        _refuse_as_problem_file(path)
        cube = build_klee_minty(flags["klee_minty"])
        return ExerciseReport(_record_notation(cube, settings), None)

    asked = {name: flags[name] for name in _REQUEST_FLAGS if name in flags}
    request = Request(**asked, default_layers=tuple(settings.list_layers(None)))
    if build_procedure(request.options, *request.default_layers).method not in TABLEAU_METHODS:
        request = request._replace(method="two-phase")
    seed = flags.get("seed", int.from_bytes(os.urandom(3), "big"))
    if not flags.get("roster"):
        _refuse_flags(flags, ["exercise"], "there is no --roster")
    if "count" in flags or flags.get("roster"):
        return _generate_sheet(request, seed, flags, settings, path, log)
    _refuse_flags(flags, ["format"], "one problem has no sheet without --count 1")
    _refuse_as_problem_file(path)
    exercise = _record_notation(next(generate_variants(request, seed)), settings)
    return ExerciseReport(exercise, seed, f"{_write_recipe(request, seed)}\n")


def _generate_sheet(
    request: Request,
    seed: int,
    flags: Mapping[str, Any],
    settings: Settings,
    folder: str | None,
    log: Log,
) -> "SheetReport":
    format = flags.get("format", "html")
    if format == "pdf":
        from simplex_cli.write.pdf import require_typst

        require_typst()
    if folder:
        _refuse_used_folder(folder, _name_papers(format))
    students: dict[str, EnrolledStudent] = {}
    # A bare "optimal" must not earn the marks.
    marking = Marking(require=("objective", "values"))
    if flags.get("roster"):
        from simplex_cli.handins.collect.gather import list_enrolled

        _refuse_flags(flags, ["count"], "--roster gives one variant to each student")
        students = list_enrolled(flags["roster"])
        name = flags.get("exercise") or (folder and os.path.basename(os.path.abspath(folder)))
        marking = marking._replace(exercise=(name or "").strip() or "ex1")
        markings = [marking._replace(student=student) for student in students.values()]
        names = list(choose_file_names(students, "student", [os.path.splitext(COURSE_FILE)[0]]))
    else:
        markings = [marking] * flags["count"]
        names = [f"ex{number}" for number in range(1, len(markings) + 1)]

    files: dict[str, ExerciseReport] = {}
    exercises = generate_variants(request, seed)
    with log.count(f"generating: {{}} of {len(names)} variants") as show_count:
        for name, marking, exercise in zip(names, markings, exercises, strict=False):
            heading = f"{_write_recipe(request, seed)}: variant {len(files) + 1}\n"
            exercise = _record_notation(exercise._replace(marking=marking), settings)
            files[f"{name}.yaml"] = ExerciseReport(exercise, seed, heading)
            show_count(len(files))
    return SheetReport(files, list(students), settings, format)


class ExerciseReport(Report):
    """One exercise. As YAML it has its answer, and in any other format it is the problem alone."""

    formats = ("yaml",)

    def __init__(self, exercise: Exercise, seed: int | None, heading: str = "") -> None:
        self.exercise, self.problem, self.seed = exercise, exercise.problem, seed
        self.text = heading + write_yaml_file(exercise).text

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


class PaperReport(Report):
    """The sheet to hand out, or its key."""

    formats = tuple(_ENDINGS)

    def __init__(self, solved: "Sequence[Variant]", is_key: bool) -> None:
        self.solved, self.is_key = solved, is_key
        self.problem = solved[0].solution.problem

    def shape(self, steps: bool, settings: Settings) -> "Record":
        from simplex_cli.write.json import Record

        return Record(problems=[variant.solution.problem for variant in self.solved])

    def build_document(self, output: OutputOptions, settings: Settings) -> Document:
        from simplex_cli.present.sheet import present_key, present_sheet

        notation = settings.choose_notation(self.problem)
        tr, solved = choose_translator(notation), self.solved
        parts = present_key(solved, notation, tr) if self.is_key else present_sheet(solved, tr)
        title = tr.look_up("sheet.key" if self.is_key else "sheet.title")
        return join_parts(parts, notation)._replace(title=title, page_per_part=True)


class SheetReport(PaperReport):
    """The sheet, with its key and each variant's file."""

    def __init__(
        self,
        files: Mapping[str, ExerciseReport],
        students: Sequence[str],
        settings: Settings,
        format: str,
    ) -> None:
        from simplex_cli.app.solving import solve_problem
        from simplex_cli.present.sheet import Variant

        solved = []
        for number, variant in enumerate(files.values(), 1):
            solution = solve_problem(variant.exercise.problem, settings)
            assert isinstance(solution, Solution)
            student = students[number - 1] if students else ""
            solved.append(Variant(solution, number, student, variant.exercise.marking.exercise))
        super().__init__(solved, is_key=False)
        self.files, self.settings, self.format, self.seed = files, settings, format, variant.seed
        self.key = PaperReport(solved, is_key=True)

    def save(self, folder: str) -> list[str]:
        """Nothing is written until everything has been made. Gives the sheet's and key's paths."""
        files = {name: variant.text.encode() for name, variant in self.files.items()}
        output, names = OutputOptions(self.format, standalone=True), _name_papers(self.format)
        for name, paper in zip(names, (self, self.key), strict=True):
            files[name] = b"".join(encode(paper.render(output, self.settings), self.format))
        write_folder(folder, files)
        return [os.path.join(folder, name) for name in names]


def _name_papers(format: str) -> list[str]:
    return [f"{name}.{_ENDINGS[format]}" for name in ("sheet", "key")]


def _record_notation(exercise: Exercise, settings: Settings) -> Exercise:
    """A style may change the pivots, so the file names it, unless that would take a path."""
    style, lang = str(settings.flags.get("style")).lower(), settings.flags.get("lang")
    given = {"style": style if style in list_style_files() else None, "lang": lang}
    options = {**exercise.problem.options, **{key: value for key, value in given.items() if value}}
    return exercise._replace(problem=replace(exercise.problem, options=options))


def _write_recipe(request: Request, seed: int) -> str:
    """The command that makes the same problem again, as a comment."""
    asked = {**request._asdict(), "pivots": request.length, "seed": seed}
    flags = (
        f"--{name.replace('_', '-')}" + ("" if value is True else f" {value}")
        for name in (*_REQUEST_FLAGS, "seed")
        if (value := asked[name]) is not None and value is not False
    )
    return f"# simplex generate {' '.join(flags)}"


def _check_flags(options: Mapping[str, Any]) -> dict[str, Any]:
    """Those of `FLAGS` that are given, each with a value that it takes."""
    flags = {k: v for k, v in options.items() if k in FLAGS and v is not None and v is not False}
    for name, value in flags.items():
        if name in FLAG_CHOICES:
            flags[name] = check_choice(name, value, FLAG_CHOICES[name])
        elif name in FLAG_RANGES:
            least, most = FLAG_RANGES[name]
            if type(value) is not int or not least <= value <= most:
                fix = f"give a whole number from {least} to {most}"
                raise InputError(f"`{name}` cannot be {value!r}", fix)
        elif name == "phase_one":
            flags[name] = check_choice(name, value, ("true", "false")) == "true"
        else:
            flags[name] = os.fspath(value) if name == "roster" else str(value)
    return flags


def _refuse_flags(flags: Mapping[str, Any], names: Sequence[str], reason: str) -> None:
    for name in names:
        if name in flags:
            raise InputError(f"--{name.replace('_', '-')} has no use: {reason}", "leave it out")


def _refuse_as_problem_file(path: str | None) -> None:
    if path and os.path.isdir(path):
        raise InputError("this is a folder", "add --count N, or name a .yaml file", path)
    if os.path.splitext(path or "")[1].lower() not in ("", ".yaml", ".yml"):
        fix = "end the name in .yaml; for a sheet, use --count N -o DIR"
        raise InputError("a generated problem is YAML", fix, path)


def _refuse_used_folder(folder: str, papers: Sequence[str]) -> None:
    """Its exercises may have been handed out already, and then they alone can mark the class."""
    try:
        names = sorted(os.listdir(resolve(folder)))
    except FileNotFoundError:
        return
    except OSError as error:
        raise InputError(f"cannot use it: {error.strerror}", "name a new folder", folder) from None
    for name in names:
        problem = name != COURSE_FILE and name.lower().endswith(PROBLEM_ENDINGS)
        if problem or name.lower() in papers:
            fix = "name a new folder, or remove its exercises, sheet and key first"
            raise InputError(f"this folder already holds {name}", fix, folder)
