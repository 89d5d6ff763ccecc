"""The layers of options: flags, the problem, the course's file and styles."""

import json

import pytest

from simplex_cli import parse, solve
from tests.support.paths import BEALE, SLACK_FORM
from tests.support.problems import spell_pivots


def test_a_bad_option_in_a_file_is_located(simplex):
    done = simplex("solve", "-", input="max: x\ns.t.: [x <= 1]\noptions:\n  basis: [y]\n")
    assert done.stderr.startswith("<stdin>:4:10: error: the tableau has no column `y`")


def test_flags_then_the_problem_then_the_course(simplex, folder):
    def first_pivot(options, *flags):
        (folder / "p.yaml").write_text(f"max: x + 2 y\ns.t.: [x + y <= 1]\noptions: {options}")
        done = simplex("solve", *sorted(folder.glob("*.yaml")), "--format", "json", *flags)
        assert "simplex-course.yaml: note:" in done.stderr
        return json.loads(done.stdout)["pivots"][0]["entering"]

    (folder / "simplex-course.yaml").write_text("rule: bland\nview: revised\nartificials: all")
    assert first_pivot("{}") == "x"
    assert first_pivot("{rule: dantzig}") == "y"
    assert first_pivot("{rule: dantzig, method: dual}", "--rule", "bland") == "x"
    assert "Iteration 0" in simplex("solve", "p.yaml", "--steps").stdout
    assert "Tableau 0" in simplex("solve", "p.yaml", "--steps", "--view", "tableau").stdout
    assert spell_pivots(solve(parse("max: x + 2 y\ns.t.: [x + y <= 1]"))) == "y:s1"


@pytest.mark.parametrize(
    ("course", "said"),
    [("rules: bland", "did you mean `rule`"), ("basis: x1", "belongs to one problem")],
)
def test_a_faulty_course_is_refused(simplex, folder, course, said):
    (folder / "simplex-course.yaml").write_text(course)
    done = simplex("solve", SLACK_FORM)
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith("simplex-course.yaml:1:")
    assert said in done.stderr


def test_a_style_lies_just_beneath_the_layer_that_names_it(simplex, folder):
    def columns(*flags):
        done = simplex("solve", "in/p.yaml", "--steps", "--format", "json", *flags)
        return " ".join(json.loads(done.stdout)["tableaux"][0]["columns"])

    (folder / "in").mkdir()
    (folder / "simplex-course.yaml").write_text("style: winston\nartificial_name: b{i}")
    problem = "minimize: x\nsubject_to: [x + y >= 1]\n"
    (folder / "in/p.yaml").write_text(problem)
    assert columns() == "x y e1 b1"
    assert columns("--style", "default") == "x y s1 a1"
    (folder / "in/own.yaml").write_text("surplus_name: t{i}")
    (folder / "in/p.yaml").write_text(problem + "options: {style: own.yaml}")
    assert columns() == "x y t1 b1"


def test_flags_go_before_the_problems_options(simplex):
    text = BEALE.read_text() + "options: {rule: bland}"
    assert "\nOptimal" in simplex("solve", "-", input=text).stdout
    assert "\nCycling" in simplex("solve", "-", "--rule", "dantzig", input=text).stdout
