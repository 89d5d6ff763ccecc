"""A function for each command. It checks its keywords, and calls the same code as the command."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, cast

from simplex_cli.api.keywords import list_each, parse_answer, spell_range, spell_values
from simplex_cli.api.language import translate_errors
from simplex_cli.api.reports import (
    NOTATION_FLAGS,
    Report,
    Result,
    check_format,
    choose_output,
    save_report,
)
from simplex_cli.app import report as app
from simplex_cli.app.fast import refuse_unfit_request
from simplex_cli.app.inputs import InputOptions, list_named_files, load_exercise
from simplex_cli.app.log import Log
from simplex_cli.app.settings import Settings
from simplex_cli.app.solve import SolveReport, explain_missing_plot
from simplex_cli.app.solving import solve_problem
from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.options import OPTIONS, check_choice, refuse_unknown
from simplex_cli.model.problem import Problem, Sense
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Outcome
from simplex_cli.read.arguments import read_parameter_names, read_parameter_values
from simplex_cli.read.formats import read_problem
from simplex_cli.text.source import build_source, load_source

Path = str | os.PathLike[str]
# Numbers by name: `"x1=2, x2=6"`, or `{"x1": 2, "x2": 6}`.
Values = str | Mapping[str, object]

_SCREEN = ("format", "output", "ascii", "color", "width")
_SHOWING = (*NOTATION_FLAGS, *_SCREEN, "latex", "standalone", "set")
_PIVOTING = ("tie", "method", "artificials", "basis", "at_upper", "pivot")
_READING = ("source_format", "exercise", "goal", "set")


@translate_errors
def load(
    path: Path,
    *,
    format: str | None = None,
    exercise: str | int | None = None,
    goal: Sense | None = None,
    parameter: str | Sequence[str] = (),
    set: Values | Sequence[Values] = (),
    lang: str | None = None,
) -> Problem:
    """Read a problem file, or one exercise of a sheet. The keywords are the command's flags.

    `lang` is the language of an error.
    """
    reading = _check_reading(format, exercise, goal, set, list_each(parameter))
    return replace(read_problem(load_source(path, packed=True), *reading), file=os.fspath(path))


@translate_errors
def parse(
    text: str,
    *,
    format: str | None = None,
    exercise: str | int | None = None,
    goal: Sense | None = None,
    parameter: str | Sequence[str] = (),
    set: Values | Sequence[Values] = (),
    lang: str | None = None,
) -> Problem:
    """Read a problem from the text of a problem file. `lang` is the language of an error."""
    reading = _check_reading(format, exercise, goal, set, list_each(parameter))
    return read_problem(build_source(text, "<text>"), *reading)


@translate_errors
def solve(problem: Problem, *, fast: bool = False, **options: Any) -> Result:
    """Solve and prove. The options are the command's: `rule="bland"`, `fast=True`, ..."""
    call = _start(SolveReport, options, *Procedure._fields, *_SHOWING, "steps", "tableau", "plot")
    problem = call.require(problem, "solve")
    if fast:
        refuse_unfit_request(choose_output(call.flags, call.flags["format"]))
    outcome = solve_problem(problem, call.settings, fast=bool(fast))
    found = SolveReport([outcome])
    if options.get("plot"):
        found.notes += explain_missing_plot(outcome, call.flags["format"])
    return Result(call.finish(found), call.flags, outcome)


@translate_errors
def dual(
    problem: Problem,
    *,
    point: Values | Sequence[object] | None = None,
    dual_point: Values | Sequence[object] | None = None,
    nonnegative: bool = False,
    **options: Any,
) -> Result:
    """Write the dual, and solve both. A point is tested by complementary slackness."""
    from simplex_cli.app.dual import DualReport, dual

    call = _start(DualReport, options, *Procedure._fields, *_SHOWING, "steps")
    problem = call.require(problem, "dual")
    x, y = (None if given is None else spell_values(given) for given in (point, dual_point))
    found = dual(problem, call.settings, x, y, bool(nonnegative))
    result = Result(call.finish(found), call.flags, found.found.primal)
    vars(result)["dual"] = call.nest(found.found.dual)
    vars(result).setdefault("rewritten", None)
    return result


@translate_errors
def sensitivity(
    problem: Problem,
    *,
    rhs: Values | Sequence[Values] = (),
    cost: Values | Sequence[Values] = (),
    add_constraint: str | Sequence[str] = (),
    add_variable: Values | Sequence[Values] = (),
    what_if: Values | Sequence[Values] = (),
    **options: Any,
) -> Result:
    """Give prices and ranges. With a change, such as `rhs={"wood": 130}`, `after` is its result.

    Each `what_if`, such as `"rhs wood=130"` or `{"rhs": {"wood": 130}}`, has one in `what_ifs`.
    """
    from simplex_cli.app.sensitivity import SensitivityReport, sensitivity
    from simplex_cli.model.sensitivity import AskedChanges

    def spell(*given: object) -> AskedChanges:
        return AskedChanges(*([spell_values(one) for one in list_each(each)] for each in given))

    def spell_part(part: Values) -> str | AskedChanges:
        if not isinstance(part, Mapping):
            return str(part)
        refuse_unknown(part, AskedChanges._fields)
        return spell(*map(part.get, AskedChanges._fields))

    call = _start(SensitivityReport, options, *Procedure._fields, *_SHOWING, "steps")
    problem = call.require(problem, "sensitivity")
    asked = spell(rhs, cost, add_constraint, add_variable)
    found = sensitivity(problem, call.settings, asked, list(map(spell_part, list_each(what_if))))
    result = Result(call.finish(found), call.flags, found.found.solution)
    result.after = call.nest(found.after) if found.after else None
    vars(result)["what_ifs"] = list(map(call.nest, found.parts)) or None
    return result


@translate_errors
def parametric(
    problem: Problem | Path,
    *,
    parameter: str | Sequence[str] = (),
    range: str | tuple[object, object] | None = None,
    **options: Any,
) -> Report:
    """Solve for every value of a parameter, or state the conditions that several put on a basis."""
    from simplex_cli.app.parametric import ParametricReport, parametric

    flags = ("rule", "tie", "basis", "max_pivots", "steps", *_SHOWING, *_READING)
    call = _start(ParametricReport, options, *flags)
    names = read_parameter_names(list_each(parameter))
    call = call._replace(reading=call.reading._replace(parameters=names))
    given = call.take(problem)
    read = load_exercise(given, call.reading, call.log).problem if isinstance(given, str) else given
    ends = range if range is None or isinstance(range, str) else spell_range(range)
    return Report(call.finish(parametric(read, call.settings, ends)), call.flags)


@translate_errors
def bases(problem: Problem, **options: Any) -> Report:
    """List every basis, the vertices, and the whole optimal set."""
    from simplex_cli.app.bases import BasesReport, bases

    call = _start(BasesReport, options, *_SHOWING)
    problem = call.require(problem, "bases")
    return Report(call.finish(bases(problem, call.settings)), call.flags)


@translate_errors
def compare(problem: Problem, *, interior: bool = False, **options: Any) -> Report:
    """Run every pivot rule on one problem. With `interior`, count those methods' iterations too."""
    from simplex_cli.app.compare import CompareReport, compare

    call = _start(CompareReport, options, *_PIVOTING, "on_cycle", "max_pivots", *_SHOWING)
    problem = call.require(problem, "compare")
    return Report(call.finish(compare(problem, call.settings, interior)), call.flags)


@translate_errors
def unimodular(problem: Problem | Path, **options: Any) -> Report:
    """Say whether the constraint matrix, or a file's bare matrix, is totally unimodular."""
    from simplex_cli.app.unimodular import UnimodularReport, unimodular

    call = _start(UnimodularReport, options, *_SHOWING, *_READING)
    return Report(call.finish(unimodular(call.take(problem), call.reading, call.log)), call.flags)


@translate_errors
def plot(
    problem: Problem,
    *,
    axes: str | Sequence[str] | None = None,
    hide: str | Sequence[str] | None = None,
    **options: Any,
) -> Report:
    """Draw the feasible region, the optimum and the pivots' path."""
    from simplex_cli.app.plot import PlotReport, plot

    flags = (*Procedure._fields, "style", "lang", "decimals", *_SCREEN, "standalone", "set")
    call = _start(PlotReport, options, *flags)
    problem = call.require(problem, "plot")
    found = plot(
        problem,
        call.settings,
        None if axes is None else spell_values(axes),
        hide=spell_values(hide),
    )
    return Report(call.finish(found), call.flags)


@translate_errors
def convert(
    problem: Problem | Path,
    *,
    to: str | None = None,
    form: str = "given",
    nonnegative: bool = False,
    matrix: bool = False,
    **options: Any,
) -> Report:
    """Rewrite a problem in another format or form. Given a path, YAML keeps the file's answer."""
    from simplex_cli.analysis.forms import FORMS
    from simplex_cli.app.convert import FILE_FORMATS, Conversion, ConvertReport, convert

    refuse_unknown(
        options, ("to", "form", "nonnegative", "matrix", "lang", "standalone", "output", *_READING)
    )
    to = to and check_choice("to", to, (*FILE_FORMATS, "tex"))
    call = _start(ConvertReport, {**options, "format": to}, "format", *options)
    given = call.take(problem)
    exercise = (
        load_exercise(given, call.reading, call.log) if isinstance(given, str) else Exercise(given)
    )
    output = choose_output(call.flags, call.flags["format"])
    asked = Conversion(check_choice("form", form, FORMS), bool(nonnegative), bool(matrix))
    found = convert(exercise, asked, call.settings, output, call.log.output)
    return Report(call.finish(found), call.flags)


@translate_errors
def check(
    problem: Problem | Path | Sequence[Problem | Path],
    *,
    answer: object = None,
    answers: Path | Iterable[Path] | None = None,
    roster: Path | None = None,
    map: Values | Sequence[str] = (),
    feedback: Path | None = None,
    exact: bool = False,
    overrides: Path | None = None,
    fill: Path | None = None,
    column: str | None = None,
    visibility: str | None = None,
    **options: Any,
) -> Report:
    """Mark one typed `answer`, or a class's `answers`, or else the answer in the problem's file.

    A path may be a folder of problems. Only a path brings its file's own answer and marking.
    """
    from simplex_cli.app.check import check, list_problems, settle_fill_format
    from simplex_cli.app.check_report import CheckReport
    from simplex_cli.app.class_marking import CheckOptions
    from simplex_cli.write.mark_files import VISIBILITIES

    flags = ("rule", *_PIVOTING, "integer", "style", "lang", *_SCREEN, *_READING)
    call = _start(CheckReport, options, *flags)
    call.flags["format"] = settle_fill_format(call.flags["format"], fill)
    asked = CheckOptions(
        answer if answer is None or isinstance(answer, str) else partial(parse_answer, answer),
        [os.fspath(path) for path in list_each(answers)],
        None if roster is None else os.fspath(roster),
        [f"{k}={v}" for k, v in map.items()] if isinstance(map, Mapping) else list_each(map),
        None if feedback is None else os.fspath(feedback),
        exact,
        format=call.flags["format"],
        overrides=None if overrides is None else os.fspath(overrides),
        fill=None if fill is None else os.fspath(fill),
        column=None if column is None else str(column),
        visibility=visibility and check_choice("visibility", visibility, VISIBILITIES),
    )
    problems = list(list_problems([call.take(one) for one in list_each(problem)], call.log))
    if not problems or (answers is not None and not asked.answers):
        raise InputError(f"there is no {'hand-in' if problems else 'problem'} to check", "name one")
    found = check(problems, asked, call.reading, call.settings, call.log)
    # A problem that cannot be read has raised its error, so there is a report.
    assert found
    found.write_feedback(call.settings)
    return Report(call.finish(found), call.flags)


@translate_errors
def generate(**options: Any) -> Report:
    """Make up an exercise with its answer. With `count` or `roster`, make a sheet of variants."""
    from simplex_cli.app.generate import FLAGS, ExerciseReport, generate

    refuse_unknown(options, (*FLAGS, "style", "lang", "output"))
    call = _start(ExerciseReport, {k: v for k, v in options.items() if k not in FLAGS}, *options)
    found = generate(options, call.settings, call.log.output, call.log)
    if isinstance(found, ExerciseReport):
        return Report(call.finish(found), call.flags)
    if call.log.output:
        found.save(call.log.output)
    flags = {**call.flags, "format": found.format, "standalone": True}
    sheet = Report(found, flags)
    variants = [Report(variant, call.flags) for variant in found.files.values()]
    vars(sheet).update(seed=found.seed, variants=variants, key=Report(found.key, flags))
    return sheet


class _Call(NamedTuple):
    """One call's keywords, checked, and sorted into what `app` takes."""

    flags: dict[str, Any]
    settings: Settings
    reading: InputOptions
    log: Log

    def take(self, given: Problem | Path) -> Problem | str:
        if not isinstance(given, Problem):
            self.log.add_inputs([path := os.fspath(given)])
            return path
        format, exercise, goal, parameters, values = self.reading
        own = given.parameters.names if given.parameters else ()
        if (
            format
            or exercise
            or goal
            or any(x not in own for x in (*(parameters or ()), *(values or ())))
        ):
            raise InputError("a Problem has been read already", "give these keywords to load()")
        self.log.add_inputs([given.file, *list_named_files(given)])
        if not own:
            return given

        from simplex_cli.model.fixing import set_parameters

        return set_parameters(given, values or {}, keeps_others=parameters is not None)

    def require(self, given: object, command: str) -> Problem:
        if not isinstance(given, Problem):
            raise TypeError(f"{command}() takes a Problem: get one from load(path) or parse(text)")
        return cast(Problem, self.take(given))

    def finish(self, found: app.Report) -> app.Report:
        if self.log.output:
            save_report(found, self.flags, self.log.output)
        return found

    def nest(self, outcome: Outcome) -> Result:
        return Result(SolveReport([outcome]), self.flags, outcome)


def _start(kind: type[app.Report], options: Mapping[str, Any], *known: str) -> _Call:
    refuse_unknown(options, known)
    flags = {name: value for name, value in options.items() if value is not None}
    log = Log(None if flags.get("output", "-") == "-" else os.fspath(flags["output"]))
    named = check_format(kind, flags["format"]) if "format" in flags else None
    is_latex, standalone = bool(flags.get("latex")), bool(flags.get("standalone"))
    flags["format"] = app.settle_format(kind, named, is_latex, standalone, log.output)
    settings = Settings({name: flags[name] for name in OPTIONS if name in flags})
    log.add_inputs(settings.list_files())
    return _Call(flags, settings, _check_reading(*(flags.get(name) for name in _READING)), log)


def _check_reading(
    format: str | None,
    exercise: object,
    goal: Sense | None,
    values: object,
    parameters: Sequence[str] | None = None,
) -> InputOptions:
    if goal not in (None, "max", "min"):
        raise InputError(f"`goal` cannot be `{goal}`", "use max or min")
    return InputOptions(
        format,
        None if exercise is None else str(exercise),
        goal,
        parameters and read_parameter_names(parameters),
        read_parameter_values(list(map(spell_values, list_each(values or None)))),
    )
