"""`simplex check`: answers are marked by what they mean."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_problem
from simplex_cli.marking.final_answer import mark_answer
from simplex_cli.model.answer import Answer, Claim
from tests.support.paths import PROBLEMS
from tests.support.problems import RULES, draw_problems

ONE_ROW = "max: x\nconstraints: [x <= 1]\n"


def check_answer(simplex, name, answer, *flags):
    problem = (PROBLEMS / f"{name}.yaml").read_text().split("\nanswer:")[0]
    done = simplex("check", "-", "--format", "json", *flags, input=f"{problem}\nanswer: {answer}")
    [result] = json.loads(done.stdout)["results"]
    assert done.exit_code == (result["verdict"] not in ("correct", "rounded"))
    return result


@pytest.mark.parametrize(
    ("name", "answer", "verdict"),
    [
        ("many-optima", "{values: [0, 10, 0]}", "correct"),
        ("many-optima", "{values: {x1: 2, x2: 7, x3: 1}, unique: no}", "correct"),
        ("slack-form", "28", "correct"),
        ("slack-form", "{objective: 56/2, values: {x1: 8.0, x2: 4}}", "correct"),
        ("slack-form", "{values: {x1: 8, x2: 4, s1: 18, s2: 0}}", "correct"),
        ("slack-form", "{duals: {y1: 0, y2: 1/6, y3: 2/3}}", "correct"),
        ("slack-form", "{duals: [0, 0.17, 0.667]}", "rounded"),
        ("diet", "{objective: 28.29, values: [2, 0.86, 3.43]}", "rounded"),
        ("bounds", "{duals: [2, 0, -1], values: {s1: 0, s2: 5, s5: 7}}", "correct"),
        ("beale", "{objective: -0.05}", "correct"),
        ("beale", "cycling", "correct"),
        ("kuhn", "{objective: -2, ray: [0, 1, 3, 0]}", "correct"),
        ("unbounded-later", "{status: Unbounded, values: [0, 0], ray: [4, 1]}", "correct"),
        ("infeasible", "infeasible", "correct"),
        ("slack-form", "{}", "missing"),
        ("slack-form", "{objective: lots}", "unreadable"),
        ("slack-form", "{values: {x9: 1}}", "unreadable"),
        ("slack-form", "{values: {x1: 8,5}}", "unreadable"),
        ("slack-form", "{values: [8, 4]}", "unreadable"),
    ],
)
def test_verdicts(simplex, name, answer, verdict):
    assert check_answer(simplex, name, answer)["verdict"] == verdict


@pytest.mark.parametrize(
    ("name", "answer", "finding"),
    [
        ("two-pivots", "{objective: 8}", ("objective", "8", "9")),
        ("diet", "{objective: 28.3}", ("objective", "283/10", "198/7")),
        ("diet", "{objective: 28.28}", ("objective", "707/25", "198/7")),
        ("slack-form", "{values: [9, 0, 0]}", ("not-optimal", "27", "28")),
        ("slack-form", "{values: {x3: 1}}", ("not-optimal", "167/6", "28")),
        ("slack-form", "{values: [9, 1, 0]}", ("infeasible-point", "37", "36")),
        ("slack-form", "{values: [8, 6, -1]}", ("infeasible-point", "-1", "0")),
        ("slack-form", "{values: {x1: 8, x2: 4, x3: 0, s1: 17}}", ("infeasible-point", "17", "18")),
        ("slack-form", "{values: {x1: 10}}", ("infeasible-point", None, None)),
        ("slack-form", "{duals: {c2: -1/6}}", ("duals", "-1/6", "1/6")),
        ("bounds", "{duals: [2, 0, 0]}", ("duals", None, None)),
        ("slack-form", "unbounded", ("status", "unbounded", "optimal")),
        ("slack-form", "cycling", ("status", "cycling", "optimal")),
        ("unbounded", "{objective: 1}", ("status", "optimal", "unbounded")),
        ("unbounded-later", "{ray: [1, 1]}", ("ray", None, None)),
        ("unbounded-later", "{ray: [0, 0]}", ("ray", None, None)),
        ("many-optima", "{unique: true}", ("unique", None, None)),
        ("infeasible", "{status: infeasible, objective: 0}", ("objective", "0", None)),
    ],
)
def test_wrong_answers_say_why(simplex, name, answer, finding):
    result = check_answer(simplex, name, answer)
    assert result["verdict"] == "wrong"
    assert [(f["kind"], f["found"], f["expected"]) for f in result["findings"]] == [finding]


def test_exact_fails_a_rounded_answer(simplex):
    assert check_answer(simplex, "diet", "28.29", "--exact")["verdict"] == "wrong"


def test_one_significant_digit_is_not_enough(simplex):
    for decimal, code in (("0.03", 1), ("0.033", 0)):
        text = f"max: x\nconstraints: [30 x <= 1]\nanswer: {decimal}"
        assert simplex("check", "-", input=text).exit_code == code


def test_cycling_is_wrong_under_a_rule_that_does_not_cycle(simplex):
    assert check_answer(simplex, "beale", "cycling", "--rule", "bland")["verdict"] == "wrong"


def test_the_score_is_the_share_of_parts_that_pass(simplex):
    answer = "{status: optimal, objective: 27, values: [8, 4, 0]}"
    assert check_answer(simplex, "slack-form", answer)["score"] == "2/3"


def test_one_bad_file_does_not_stop_the_batch(simplex, folder):
    files = {
        "ex10.yaml": ONE_ROW + "answer: 2",
        "ex2.yaml": "max: x y",
        "ex1.yml": ONE_ROW + "answer: 1\noptions: {max_pivots: 0}",
        "simplex-course.yaml": "rule: bland",
        "ex3.txt": ONE_ROW,
    }
    for name, text in files.items():
        (folder / name).write_text(text)
    done = simplex("check", ".", "--format", "json")
    results = [(r["exercise"], r["verdict"]) for r in json.loads(done.stdout)["results"]]
    assert results == [("ex1", "correct"), ("ex2", "unreadable"), ("ex10", "wrong")]
    assert done.exit_code == 2
    assert "ex2.yaml:1:8: error" in done.stderr
    assert "not taken for problems: ex3.txt" in done.stderr


def test_an_empty_folder_is_no_pass(simplex, folder):
    done = simplex("check", ".")
    assert (done.exit_code, done.stdout) == (2, "")


@given(draw_problems(), st.sampled_from(RULES))
def test_another_rules_answer_passes_and_a_changed_one_does_not(problem, rule):
    def claims(vector):
        return {name: Claim(value, str(value)) for name, value in (vector or {}).items()}

    truth = solve_problem(problem, Settings({"rule": "bland"}))
    other = solve_problem(problem, Settings({"rule": rule, "on_cycle": "bland"}))
    optimum = other.optimum
    answer = Answer(
        other.status,
        optimum and Claim(optimum.objective, ""),
        claims((optimum and other.uniqueness.alternative) or other.values),
        claims(optimum and optimum.duals),
        claims(other.certificate.direction if other.status == "unbounded" else None),
        optimum and other.uniqueness.unique,
    )
    assert mark_answer(answer, truth, exact=True).verdict == "correct"
    if optimum and problem.objective:
        name = next(iter(problem.objective))
        moved = answer._replace(values=claims({**optimum.values, name: optimum.values[name] + 1}))
        assert mark_answer(moved, truth, exact=True).verdict == "wrong"
