"""The replies to the page, as the same code gives them outside a browser."""

import html
import re
from fractions import Fraction
from random import Random

import pytest

from simplex_cli import load, solve
from simplex_cli.present.translator import Translator
from simplex_cli.read.styles import list_style_files
from simplex_cli.web import replies
from simplex_cli.web.course import spell_examples
from simplex_cli.web.form import MAX_CHARACTERS
from simplex_cli.web.warming import warm_up
from tests.support.paths import PROBLEMS

EXAMPLES = spell_examples(Translator())
FIRST = EXAMPLES["two-pivots"]


def ask(problem=FIRST, course=None, **fields):
    """The parts of the reply as one, with each region under its id."""
    whole = {}
    for part in replies.reply({"problem": problem, **fields}, course or {}):
        whole |= part | part.get("html", {})
    assert "a fault in simplex" not in whole.get("report", "")
    return whole


def text(source):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", source)).replace("−", "-").split())


def read(name):
    return (PROBLEMS / f"{name}.yaml").read_text("utf-8")


def list_buttons(board):
    found = re.findall(r'<button type="button" value="([^"]*)"[^>]*>(.*?)</button>', board)
    return {html.unescape(value): text(content) for value, content in found}


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_has_each_job(name):
    for job in ("dual", "ranges", "practice"):
        assert "Error" not in ask(EXAMPLES[name], job=job)["report"]
    found = ask(EXAMPLES[name])
    status = solve(load(PROBLEMS / f"{name}.yaml")).status
    assert text(found["report"]).lower().startswith(status)
    assert "<table" in found["reading"]
    assert ' style="' not in "".join(found["html"].values()) + found["steps"]


@pytest.mark.parametrize("name", ["phase-one", "two-cuts", "game", "transport-table", "assignment"])
@pytest.mark.parametrize("explain", ["brief", "full"])
def test_the_steps_hold_all_that_the_command_prints(simplex, name, explain):
    found = ask(EXAMPLES[name], explain=explain)
    page = simplex("solve", "-", "--explain", explain, "--format", "html", input=EXAMPLES[name])
    printed = page.stdout.partition("<main")[2].partition("</main>")[0].partition("</h2>")[2]
    steps = re.sub(r" data-continued>\n<section>\n<h2>.*", ">", found["steps"])
    assert text(found["reading"] + steps + found["report"]) == text(printed)


@pytest.mark.parametrize("name", ["two-pivots", "phase-one", "degenerate-vertex", "two-cuts"])
def test_each_dot_of_the_path_names_the_frames_of_its_tableaux(name):
    found = ask(EXAMPLES[name])
    numbers = {k for x in re.findall('data-tableaux="(.*?)"', found["figure"]) for k in x.split()}
    frames = re.findall(r'(?s)data-frame="(\d+)".*?<b>Tableau (\d+)', found["steps"])
    relaxed = solve(load(PROBLEMS / f"{name}.yaml"), integer="relax")
    assert numbers == {str(k) for k in range(len(relaxed.steps))}
    assert [(k, k) for k in sorted(numbers)] == frames[: len(numbers)]


@pytest.mark.parametrize("format", ["latex", "markdown"])
@pytest.mark.parametrize(
    ("job", "command"),
    [("solve", ["solve", "--steps"]), ("dual", ["dual"]), ("ranges", ["sensitivity"])],
)
def test_what_is_copied_is_what_the_command_prints(simplex, job, command, format):
    flags = ["--format", format, "--style", "taha", "--lang", "fr", "--rule", "bland"]
    found = ask(course={"style": "taha"}, job=job, format=format, lang="fr", rule="bland")
    assert found["text"] == simplex(*command, "-", *flags, input=FIRST).stdout


def test_a_run_that_is_too_long_keeps_its_first_steps_and_its_verdict(monkeypatch):
    monkeypatch.setattr(replies, "_MOST_MARKUP", 15_000)
    found = ask(EXAMPLES["klee-minty"])
    assert 0 < found["steps"].count("data-frame") < 8
    assert re.match(
        "The later steps are too long .* Optimal The maximum is z=10000", text(found["report"])
    )


def test_an_error_is_located_and_translated():
    found = ask("max x\nx * y <= 3", lang="fr")
    assert found["place"] == [2, 3]
    assert text(found["reading"]).startswith("Erreur à la ligne 2, colonne 3 : un produit")
    assert "<mark>*</mark>" in found["reading"]
    assert "report" not in found


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"problem": "x" * (MAX_CHARACTERS + 1)}, "at most 200,000 characters"),
        ({"method": "dual", "rule": "lexicographic"}, "is not defined for the method dual"),
        ({"job": "check", "work": "1\n" * 20_000}, "more than the limit of 10,000 lines"),
    ],
)
def test_a_bad_field_is_refused(fields, cause):
    found = ask(**fields)
    assert cause in text(found[found["say"]])
    assert "steps" not in found


@pytest.mark.parametrize("name", ["method", "rule", "style", "explain"])
def test_a_choice_that_the_page_lacks_is_flagged_and_not_used(name):
    found = ask(**{name: "taha.yaml"})
    assert f"{name}=taha.yaml is not one of this page's choices" in text(found["notes"])
    assert found["steps"] == ask()["steps"]


def test_a_field_that_is_hidden_changes_nothing():
    found = ask(method="hungarian", start="vogel", integer="gomory", goal="min", set="t=1")
    assert found == ask()
    assert list(found["fields"]) == ["explain", "method"]
    assert "hungarian" not in found["fields"]["method"]


@pytest.mark.parametrize(
    ("problem", "field", "value", "result"),
    [
        ("z = 2 x + y\nx + y <= 4", "goal", "max", "z=8"),
        (read("parametric"), "set", "t=1", "z=26"),
        ("max x\nx <= t\nwhere t is a real parameter.", "set", "t=5", "z=5"),
        ("Exercise 1\nmax x\nx <= 1\n\nExercise 2\nmax x\nx <= 7", "exercise", "2", "z=7"),
    ],
)
def test_a_field_appears_when_the_problem_needs_it(problem, field, value, result):
    assert field in ask(problem)["fields"]
    found = ask(problem, **{field: value})
    assert field in found["fields"]
    assert f"The maximum is {result}," in text(found["report"])


def test_a_fault_of_ours_shows_no_result(monkeypatch):
    monkeypatch.setattr(replies, "solve_problem", lambda *_: 1 / 0)
    *_, last = replies.reply({"problem": FIRST}, {})
    assert list(last["html"]) == ["report"]
    assert "a fault in simplex" in last["html"]["report"]


@pytest.mark.parametrize("style", list_style_files())
def test_each_button_is_the_entry_of_its_row_and_column(style):
    problem = read("production")
    first = solve(load(PROBLEMS / "production.yaml"), style=style).steps[0]
    buttons = list_buttons(ask(problem, job="practice", style=style)["board"])
    assert len(buttons) >= 6
    for answer, content in buttons.items():
        column, row = answer.split()
        entry = first.rows[first.basis.index(row)][first.columns.index(column)]
        assert Fraction(re.match(r"\d*", content)[0] or 1) == entry


@pytest.mark.parametrize(
    ("name", "fields", "verdict"),
    [
        ("phase-one", {}, "Optimal"),
        ("phase-one", {"style": "hillier"}, "Optimal"),
        ("one-x0", {"style": "vanderbei"}, "Optimal"),
        ("dual-start", {"method": "dual", "style": "basis-first"}, "Optimal"),
        ("boxed", {"method": "bounded"}, "Optimal"),
        ("boxed", {"method": "bounded", "style": "clrs"}, "Optimal"),
        ("production", {"course": {"view": "condensed"}}, "Optimal"),
        ("production", {"course": {"view": "revised"}}, "Optimal"),
        ("unbounded-later", {}, "Unbounded"),
        ("infeasible", {}, "Infeasible"),
    ],
)
def test_clicks_alone_reach_the_verdict(name, fields, verdict):
    rng, moves = Random(1), []
    found = ask(read(name), job="practice", **fields)
    while found["commands"]:
        answers = [*list_buttons(found["board"]), *(f"!{x}" for x in found["commands"][:-2])]
        for answer in rng.sample(answers, len(answers)):
            found = ask(read(name), job="practice", moves="\n".join([*moves, answer]), **fields)
            if text(found["feedback"]).startswith("Right"):
                break
            assert text(found["feedback"]).startswith("No: ")
        else:
            pytest.fail(f"no click is right after {moves}")
        moves.append(answer)
    assert text(found["feedback"]).startswith(f"Right. {verdict} ")
    assert "<button" not in found["board"]


def test_a_name_with_a_comma_can_be_clicked():
    problem = "Maximize\n x(1,2) + 2 hint\nSubject To\n x(1,2) + hint <= 4\nEnd"
    assert "x(1,2) s1" in list_buttons(ask(problem, job="practice")["board"])
    found = ask(problem, job="practice", moves="x(1,2) s1\nhint x(1,2)\n!optimal")
    assert text(found["feedback"]).endswith("Pivots: 2. Mistakes: 0. Hints: 0.")


def test_a_table_has_buttons_for_what_its_question_asks():
    def list_answers(name, moves):
        return list(list_buttons(ask(EXAMPLES[name], job="practice", moves=moves)["board"]))

    assert list_answers("transport-table", "")[:2] == ["(D1, C1)", "(D1, C2)"]
    assert list_answers("transport-table", "(D1, C1)") == []
    assert list_answers("assignment", "!skip")[3:5] == ["column plumbing", "row A"]


def test_a_question_names_the_cell_that_it_is_about():
    found = ask(EXAMPLES["transport-table"], job="practice", moves="(D1, C1)\n!hint")
    assert text(found["guidance"]).endswith("How much goes into (D1, C1)?")


def test_moves_outlive_a_change_of_language():
    moves = "(D1, C1) 4\n(D1, C2) 4\n(D2, C2) 1\n(D2, C3) 6\n(D2, dummy) 2\nannuler\n(D2, fictif) 2"
    for lang in ("en", "fr"):
        found = ask(EXAMPLES["transport-table"], job="practice", moves=moves, lang=lang)
        assert found["prompt"] == "u1"


@pytest.mark.parametrize(
    ("method", "sign"),
    [("two-phase", "Phase 1"), ("big-m", "M"), ("dual", "leaving")],
)
def test_a_fresh_exercise_suits_the_method(method, sign):
    found = ask(ask(invent="lp", seed="1", method=method)["text"], job="practice", method=method)
    assert sign in text(found["guidance"]) + found["prompt"]
    assert sign not in text((plain := ask(job="practice"))["guidance"]) + plain["prompt"]


@pytest.mark.parametrize("kind", ["lp", "transport", "assignment"])
def test_a_fresh_exercise_can_be_practised(kind):
    first, second = (ask(invent=kind, seed=seed)["text"] for seed in "12")
    assert first != second
    assert "hint" in ask(first, job="practice")["commands"]


@pytest.mark.parametrize(
    ("work", "heading"),
    [
        ("(4, 1)", "Correct"),
        ("x1 = 3, x2 = 0, z = 6", "Not right yet"),
        ("x1 = 4, x2 = 1, z = 9\n\nOr else z = 37.", "Not marked"),
        ("x1 = 4\n\nThe rest is in this photo:\n\n![](end.png)", "Not marked"),
        ("I could not do it.\nSorry.", "This could not be read"),
    ],
)
def test_work_gets_its_verdict(work, heading):
    assert text(ask(job="check", work=work)["report"]).startswith(heading)


@pytest.mark.parametrize(
    ("name", "fields", "opening"),
    [
        ("two-pivots", {}, "Correct Read: 3 tableaux"),
        ("two-cuts", {"integer": "relax"}, "Correct Read: 3 tableaux"),
        ("two-cuts", {}, "Correct The tree and the result were checked, but no tableau"),
        ("max-flow", {}, "Correct Only the results below were checked"),
    ],
)
def test_a_pass_says_what_was_not_checked(name, fields, opening):
    work = ask(EXAMPLES[name], format="markdown", **fields)["text"]
    assert text(ask(EXAMPLES[name], job="check", work=work, **fields)["report"]).startswith(opening)


def test_work_must_follow_a_rule_only_once_that_is_chosen(simplex):
    problem = "max x + 2 y\nx <= 4\ny <= 3"
    work = simplex("solve", "-", "--steps", "--rule", "bland", input=problem).stdout
    assert text(ask(problem, job="check", work=work)["report"]).startswith("Correct")
    assert "Dantzig" in ask(problem, job="check", work=work, rule="dantzig")["report"]


def test_warming_up_makes_headway():
    shares = list(warm_up("{}"))
    assert shares == sorted(shares)
    assert 0 < shares[0] < shares[-1] < 1
