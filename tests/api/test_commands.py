"""Each function of the API gives what its command gives."""

import inspect
import json
import pkgutil
import shlex
from fractions import Fraction

import pytest

import simplex_cli as api
from simplex_cli import InputError, render
from simplex_cli.api.language import translate_notes
from simplex_cli.cli.main import simplex as group
from simplex_cli.model.errors import Note
from simplex_cli.write.json import dumps
from tests.support.paths import PROBLEMS, SAMPLE_CLASS
from tests.support.problems import load_example
from tests.support.programs import compile_latex, extract_text, needs_latex, needs_pdftotext

COMMANDS = sorted(
    set(group.list_commands(None)) - {"practice", "site", "examples", "styles", "completion"}
)
PRODUCTION = PROBLEMS / "production.yaml"
SHEET, HANDINS = SAMPLE_CLASS / "sheet", SAMPLE_CLASS / "handins"
# A command line on the production plan, and the same as keywords.
WITH_JSON = [
    ("solve --rule bland --steps", {"rule": "bland", "steps": True}),
    ("solve --integer gomory --lang fr", {"integer": "gomory", "lang": "fr"}),
    ("dual --point tables=12,chairs=30", {"point": {"tables": 12, "chairs": 30}}),
    ("dual --dual-point 0,1,1/2 --steps", {"dual_point": (0, 1, Fraction(1, 2)), "steps": True}),
    ("sensitivity --style taha", {"style": "taha"}),
    ("sensitivity --rhs wood=130 --cost tables=1.5", {"rhs": "wood=130", "cost": {"tables": 1.5}}),
    (
        "sensitivity --add-constraint 'tables <= 5' --add-variable stools=30,wood=1 --steps",
        {
            "add_constraint": "tables <= 5",
            "add_variable": [{"stools": 30, "wood": 1}],
            "steps": True,
        },
    ),
    ("bases --decimals 2", {"decimals": 2}),
    ("compare --method big-m", {"method": "big-m"}),
    ("unimodular --lang fr", {"lang": "fr"}),
    ("check --answer z=1700 --lang fr", {"answer": "z=1700", "lang": "fr"}),
]
WITHOUT_JSON = [
    ("plot --axes chairs,tables", {"axes": ["chairs", "tables"]}),
    ("plot --format svg --lang fr", {"format": "svg", "lang": "fr"}),
    ("plot --standalone", {"standalone": True}),
    ("convert", {}),
    ("convert --to mps --form dual", {"to": "mps", "form": "dual"}),
    ("convert --to tex --standalone", {"to": "tex", "standalone": True}),
    ("check --format csv", {"format": "csv"}),
    ("solve --plot --latex", {"plot": True, "latex": True}),
]


def call(line, keywords):
    command = line.split()[0]
    given = PRODUCTION if command in ("check", "convert") else load_example("production")
    return getattr(api, command)(given, **keywords)


def run(simplex, line, *more):
    command, *flags = shlex.split(line)
    return simplex(command, PRODUCTION, *flags, *more).stdout


def test_the_public_names():
    types = ["InputError", "Problem", "ProofError", "Report", "Result", "Step"]
    assert api.__all__ == sorted([*types, *COMMANDS, "load", "parse", "render"])
    assert [getattr(api, name).__name__ for name in api.__all__] == api.__all__


def test_no_module_can_hide_a_public_name():
    assert not {module.name for module in pkgutil.iter_modules(api.__path__)} & set(api.__all__)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_a_keyword(command):
    flags = {max(p.opts, key=len) for p in group.get_command(None, command).params}
    keywords = {flag[2:].replace("-", "_") for flag in flags if flag.startswith("--")}
    keywords -= {"show_reading", "from"}
    if command not in ("check", "convert", "unimodular", "generate"):
        # These are keywords of `load`.
        keywords -= {"exercise", "goal"}
    function = getattr(api, command)
    given = [] if command == "generate" else [load_example("production")]
    given = [load_example("parametric")] if command == "parametric" else given
    function(*given, **dict.fromkeys(keywords - set(inspect.signature(function).parameters)))
    with pytest.raises(InputError, match="unknown option `rul`"):
        function(*given, rul="bland")


@pytest.mark.parametrize(("line", "keywords"), WITH_JSON + WITHOUT_JSON)
def test_render_gives_what_the_command_prints(simplex, line, keywords):
    report = call(line, keywords)
    assert render(report) == str(report) == run(simplex, line)


@pytest.mark.parametrize(("line", "keywords"), WITH_JSON)
def test_the_attributes_are_the_json_keys(simplex, line, keywords):
    def compare(report, printed):
        for key, value in printed.items():
            if key in ("dual", "after"):
                compare(getattr(report, key), value)
            elif key == "notes":
                # JSON keeps its notes in English.
                notes = (Note(**note) for note in value)
                assert report.notes == translate_notes(notes, keywords.get("lang", "en"))
            else:
                assert json.loads(dumps(getattr(report, key))) == value

    report, printed = call(line, keywords), run(simplex, line, "--format", "json")
    compare(report, json.loads(printed))
    assert render(report, format="json") == printed
    assert render(report, format="html") == run(simplex, line, "--format", "html")


def test_numbers_are_fractions_at_every_depth():
    problem = load_example("production")
    pair = api.dual(problem, point=(12, 30))
    assert (pair.point.optimal, pair.point["feasible"], pair.dual_point) == (True, True, None)
    ranges = api.sensitivity(problem, rhs={"wood": 130})
    numbers = [
        pair.dual.objective,
        pair.dual.steps[0].rhs[0],
        *ranges.rhs_ranges["wood"],
        *ranges.slopes["varnish"],
        ranges.after.values["tables"],
        api.bases(problem).bases[0].values["tables"],
        api.compare(problem).runs[0].objective,
        api.plot(problem).vertices[1][0],
        api.check(problem, answer="z = 1").results[0].findings[0].expected,
        api.generate(seed=1).answer.objective,
    ]
    assert {type(number) for number in numbers} == {Fraction}
    assert pair.dual.objective == pair.objective == 1740


def test_render_overrides_what_the_command_was_given(simplex):
    report = api.dual(load_example("production"), lang="fr", steps=True, format="latex")
    assert render(report, lang="en", steps=False, format="text") == run(simplex, "dual")
    converted = api.convert(PRODUCTION, to="mps")
    assert render(converted, format="lp") == run(simplex, "convert --to lp")


def test_only_a_path_brings_its_answer_and_marking(folder):
    path = folder / "ex.yaml"
    path.write_text(
        "max: x\nsubject_to: [x <= 9]\nmarking: {require: [values]}\nanswer: {objective: 9}"
    )
    problem = api.load(path)

    def mark(given, **keywords):
        return api.check(given, **keywords).results[0].verdict

    assert (mark(path), mark(problem)) == ("correct", "missing")
    assert (mark(path, answer="z = 9"), mark(problem, answer="z = 9")) == ("wrong", "correct")
    assert (mark(path, answer={"x": 9}), mark(problem, answer="z = 8")) == ("correct", "wrong")
    assert "answer:" in api.convert(path).text
    assert "answer:" not in api.convert(problem).text


@pytest.mark.parametrize(
    ("limit", "answer", "verdict"),
    [
        (1125, {"x": 1.125}, "wrong"),
        (1125, {"objective": 1125, "duals": {"oven time": 1}, "unique": True}, "correct"),
        (1125, {"objective": 1125, "status": "banana"}, "unreadable"),
        (1125, {"x": float("nan")}, "unreadable"),
        (1125, {"x": 1125, "z": 1125}, "correct"),
        (1125, {"z": 1124}, "wrong"),
        (1125, 1125, "correct"),
        ("2/3", {"x": 2 / 3}, "correct"),
        ("2/3", [Fraction(2, 3)], "correct"),
        ("2/3", {"values": (0.67,)}, "rounded"),
        ("2/3", [0.66666666661], "wrong"),
    ],
)
def test_an_answer_that_is_not_text_is_never_read_as_prose(limit, answer, verdict):
    problem = api.parse(f"max: x\nsubject_to: {{oven time: x <= {limit}}}")
    assert api.check(problem, answer=answer).results[0].verdict == verdict


@pytest.mark.parametrize("verdict", ["optimal", "unbounded", "infeasible"])
def test_a_generated_answer_can_be_checked(verdict):
    exercise = api.generate(seed=1, verdict=verdict)
    assert (exercise.answer.objective is None) == (verdict != "optimal")
    assert api.check(exercise.problem, answer=exercise.answer).results[0].verdict == "correct"


def test_a_problem_is_paired_by_its_files_name_or_else_by_its_place(folder):
    (folder / "class.csv").write_text("student,ex1,ex2\nann,z=9,z=10/3\n")
    texts = [(SHEET / f"ex{number}.yaml").read_text() for number in (1, 2)]
    for given in (api.load(SHEET / "ex2.yaml"), list(map(api.parse, texts))):
        results = api.check(given, answers="class.csv").results
        assert (results[-1].exercise, {one.verdict for one in results}) == ("ex2", {"correct"})


def test_an_unreadable_answer_is_the_last_note_of_a_solve_alone():
    problem = api.parse("max: x\nsubject_to: [x <= 1]\ninteger: [x]\nanswer: {objective: [1, 2]}")
    notes = api.solve(problem, integer="relax").notes
    assert [note.code for note in notes] == ["relaxed", "answer-unreadable"]
    assert api.unimodular(problem).notes == api.convert(problem).notes == ()


def test_a_class_is_marked_and_nothing_is_printed(simplex, folder, capsys):
    roster = SAMPLE_CLASS / "roster.txt"
    report = api.check(SHEET, answers=HANDINS, roster=roster, feedback="pages", output="a.csv")
    assert capsys.readouterr() == ("", "")
    flags = ["--answers", HANDINS, "--roster", roster, "--feedback", "same", "-o", "b.csv"]
    simplex("check", SHEET, *flags)
    assert (folder / "a.csv").read_text() == (folder / "b.csv").read_text() == render(report)
    assert (folder / "pages/s01.html").read_text() == (folder / "same/s01.html").read_text()


def test_generate_makes_the_commands_files(simplex, folder):
    exercise = api.generate(seed=3, phase_one=True, rule="Bland")
    assert render(exercise) == simplex("generate", "--seed=3", "--phase-one", "--rule=bland").stdout
    assert api.check(exercise.problem, answer=exercise.answer.values).results[0].score == 1
    assert "answer" not in render(exercise, format="latex")

    sheet = api.generate(seed=3, count=2, format="markdown", output="ours")
    simplex("generate", "--seed=3", "--count=2", "--format=markdown", "-o", "theirs")
    ours, theirs = (
        {p.name: p.read_text() for p in (folder / x).iterdir()} for x in ("ours", "theirs")
    )
    reports = {"sheet.md": sheet, "key.md": sheet.key, "ex2.yaml": sheet.variants[1]}
    assert ours == theirs == theirs | {name: render(report) for name, report in reports.items()}


def test_a_picture_goes_to_a_file(folder):
    report = api.plot(load_example("production"), output="a.png")
    assert (folder / "a.png").read_bytes().startswith(b"\x89PNG")
    assert "1740" in str(report)
    with pytest.raises(InputError, match="PNG is not text"):
        render(report)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda problem: api.check("absent.yaml"), "absent.yaml"),
        (lambda problem: api.check([]), "no problem"),
        (lambda problem: api.check("ex.yaml", format="text", output="ex.yaml"), "overwrite"),
        (lambda problem: api.convert("ex.yaml", output="ex.yaml"), "overwrite"),
        (lambda problem: api.convert(api.load("ex.yaml"), output="ex.yaml"), "overwrite"),
        (lambda problem: api.solve(api.load("ex.yaml"), latex=True, output="ex.yaml"), "overwrite"),
        (lambda problem: api.check("ex.yaml", answers=[]), "no hand-in"),
        (lambda problem: api.check(problem, exercise=2), "read already"),
        (lambda problem: render(api.solve(problem), color="no"), "`color` cannot be"),
        (lambda problem: api.convert(problem, to="pdf"), "`to` cannot be"),
        (lambda problem: api.dual(problem, point={"desks": 1}), "no variable `desks`"),
        (lambda problem: api.bases(problem, lang="xx"), "`lang` cannot be"),
        (lambda problem: api.generate(variables=9), "from 2 to 8"),
        (lambda problem: api.generate(klee_minty=3, seed=0), "has no use"),
        (lambda problem: render(api.plot(problem), format="json"), "unknown format"),
    ],
)
def test_bad_input_raises_and_loses_nothing(folder, make, words):
    (folder / "ex.yaml").write_text("max: x")
    with pytest.raises(InputError, match=words):
        make(load_example("production"))
    assert {path.name: path.read_text() for path in folder.iterdir()} == {"ex.yaml": "max: x"}


@needs_latex
@needs_pdftotext
def test_every_report_shows_itself_in_a_notebook_and_in_its_export(tmp_path):
    name = r"<b>50% \oops"
    problem = api.parse(f"name: '{name}'\nmax: 3 x + 2 y\nsubject_to: [x + y <= 4, x - y <= 2]")
    plain = set(COMMANDS) - {"generate", "parametric"}
    reports = [getattr(api, command)(problem) for command in sorted(plain)]
    reports.append(api.parametric(api.parse(f"name: '{name}'\nmax: t x\nparameters: [t]")))
    reports += [api.generate(seed=1), api.generate(seed=1, count=1).key]
    for report in reports:
        assert report._repr_html_().startswith('<div class="simplex')
        assert "<b>50" not in report._repr_html_()
    # Jupyter's own preamble loads these, and no TikZ.
    body = "\n".join(report._repr_latex_() for report in reports)
    source = r"\documentclass{article}\usepackage{amsmath,pgf}\begin{document}"
    text = extract_text(compile_latex(tmp_path, source + body + r"\end{document}"))
    assert "Tableau 2" in text
    assert "draws a figure here" not in text
    # The reports of `check` and `generate` do not name the problem.
    assert text.count("oops") == len(COMMANDS) - 2
