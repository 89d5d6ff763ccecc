"""What `simplex site` puts into its folder, and what it keeps out."""

import io
import json
import re
import zipfile
from pathlib import Path

import pytest

from simplex_cli import load, parse
from simplex_cli.model.options import COURSE_FILE
from simplex_cli.web import runtime
from tests.support.paths import EXAMPLES, ROOT

SECRET = "maximize: 7 x + y\nsubject_to: [x + y <= 4649]\n"
SHEET = """Exercise 1
max 7 x + y
s.t. x + y <= 4649

Solution: the optimum is z = 32543.

Exercise 2
min x + y
s.t. x + 2 y >= 6
"""


def read_facts(folder="site"):
    page = Path(folder, "index.html").read_text("utf-8")
    return json.loads(re.search(r'type="application/json">(.*?)</script>', page)[1])


def read_everything(folder="site"):
    files = {str(p): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}
    archive = zipfile.ZipFile(io.BytesIO(files.pop(str(Path(folder, "simplex", "engine.zip")))))
    return files | {name: archive.read(name) for name in archive.namelist()}


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, "utf-8")


@pytest.fixture
def pyodide(folder):
    for name in runtime.SIZES:
        write(f"pyodide/{name}", name)
    return "pyodide"


def test_it_says_how_to_preview_the_site(simplex, folder):
    done = simplex("site", "-o", "my site")
    assert (done.exit_code, done.stdout) == (0, "")
    assert re.search(
        r"-m http.server --bind 127.0.0.1 --directory .my site.` and open", done.stderr
    )


def test_the_runtime_is_pinned_and_is_the_only_other_address(simplex, folder):
    simplex("site", "-o", "site")
    pinned = json.loads((ROOT / "package.json").read_text())["devDependencies"]["pyodide"]
    page = Path("site/index.html").read_text("utf-8")
    hosts = set(re.findall(r"https?://[\w./]+/", page))
    assert hosts == {f"https://cdn.jsdelivr.net/pyodide/v{pinned}/full/"}


def test_a_local_runtime_leaves_no_other_address(simplex, pyodide):
    write("pyodide/package.json", '{"version": "999.0.0"}')
    done = simplex("site", "-o", "site", "--runtime", pyodide)
    assert "this is Pyodide 999.0.0, but the page is tested with" in done.stderr
    assert "://" not in Path("site/index.html").read_text("utf-8")
    for name, path in read_facts()["files"].items():
        content = Path("site/simplex", path.partition("?")[0]).read_bytes()
        assert name == "engine.zip" or content == name.encode()


def test_a_folder_that_is_no_runtime_is_refused(simplex, pyodide):
    Path("pyodide/pyodide.asm.wasm").unlink()
    done = simplex("site", "-o", "site", "--runtime", pyodide)
    assert done.exit_code == 2
    assert "it lacks pyodide.asm.wasm" in done.stderr
    assert not Path("site").exists()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", SECRET + "answer: {objective: 32543}"),
        ("a.yaml", SECRET + "answer: {objective: 32543 or so}"),
        ("a.yaml", SECRET + "# The optimum is 32543."),
        ("a.lp", "\\ The optimum is 32543.\nMaximize\n 7 x + y\nSubject To\n x + y <= 4649\nEnd"),
        ("a.txt", SHEET),
    ],
)
def test_an_exercise_goes_without_its_answer(simplex, folder, name, text):
    write(name, text)
    assert simplex("site", name, "-o", "site").exit_code == 0
    assert [name for name, content in read_everything().items() if b"32543" in content] == []
    listed = parse(read_facts()["exercises"][0][1])
    assert (listed.objective, listed.constraints[0].upper) == ({"x": 7, "y": 1}, 4649)


def test_each_exercise_of_a_sheet_is_listed(simplex, folder):
    write("week.txt", SHEET)
    simplex("site", "week.txt", "-o", "site")
    exercises = read_facts()["exercises"]
    assert [title.partition(":")[0] for title, _ in exercises] == ["week 1", "week 2"]
    assert [parse(text).sense for _, text in exercises] == ["max", "min"]


def test_every_kind_of_problem_is_listed_as_itself(simplex, folder):
    assert simplex("site", *EXAMPLES, "-o", "site").exit_code == 0
    for path, (_, text) in zip(EXAMPLES, read_facts()["exercises"], strict=True):
        own, listed = load(path), parse(text)
        assert (listed, listed.network, listed.game) == (own, own.network, own.game)
        assert "answer:" not in text


@pytest.mark.parametrize(
    ("marking", "reason"),
    [
        ("{require: [model]}", "its model is the answer"),
        ("{student: Ada, exercise: ex1}", "it is set for one student"),
    ],
)
def test_an_exercise_that_is_a_secret_itself_is_left_out(simplex, folder, marking, reason):
    write("week/a.yaml", f"{SECRET}marking: {marking}")
    write("week/b.yaml", "maximize: x\nsubject_to: [x <= 1]\nmarking: {require: [work]}")
    assert reason in simplex("site", "week", "-o", "site").stderr
    ((title, text),) = read_facts()["exercises"]
    assert (title, "require: [work]" in text) == ("b", True)


@pytest.mark.parametrize(
    ("name", "opening", "closing"),
    [
        ("a.txt", "Exercise 3\nWrite a model of the bakery.\n\nSolution:\n", ""),
        ("a.txt", "Solution of exercise 3\n", ""),
        ("a.md", "## Exercice 3\n\nModéliser.\n\n### Corrigé\n\n#### Le modèle\n\n", ""),
        ("a.tex", "Exercise 3\n\nWrite a model.\n\\begin{solution}\n", "\\end{solution}"),
        ("a.md", "## Exercise 3\n\nA bakery.\n\n### Sample answer\n\n", ""),
        ("a.md", "## Exercice 3\n\nUn four.\n\n### Éléments de correction\n\n", ""),
        ("a.md", "## Exercise 3 (solution)\n\n", ""),
        ("a.md", "## Exercise 3\n\nA bakery.\n\n:::{admonition} Solution\n\n", "\n:::"),
        ("a.tex", "Exercise 3\n\nA bakery.\n\\solution{Thus we get:\n\n", "}"),
        ("a.tex", "Exercise 3\n\nA bakery.\n\\ifprintanswers\n\n", "\n\nSo. \\fi"),
        ("a.txt", "Exercise 3\nFormulate the baker's task.\n\n", ""),
        ("a.txt", "Exercice 3\nDonner le programme linéaire du four.\n\n", ""),
    ],
)
def test_a_problem_that_may_be_an_answer_is_left_out(simplex, folder, name, opening, closing):
    write(name, f"{SHEET}\n{opening}max 32543 x\n\ns.t. x <= 5\n{closing}")
    assert "exercise 3: note: it may be an answer" in simplex("site", name, "-o", "site").stderr
    assert [title[:3] for title, _ in read_facts()["exercises"]] == ["a 1", "a 2"]
    simplex("site", name, "--exercise", "3", "-o", "site")
    assert "32543" in read_facts()["exercises"][0][1]


@pytest.mark.parametrize(
    "opening",
    [
        "Exercise 1: many optimal solutions",
        "Find the optimal solution:",
        "Write the following program in matrix notation.",
        "Formulate the dual of this LP.",
        "Solve this linear program.",
    ],
)
def test_a_problem_that_is_given_is_listed(simplex, folder, opening):
    write("a.txt", f"{opening}\nmax 32543 x\nx <= 5")
    simplex("site", "a.txt", "-o", "site")
    assert "32543" in read_facts()["exercises"][0][1]


def test_a_file_of_solutions_is_flagged(simplex, folder):
    write("td1-corrige.txt", SHEET)
    assert "its name speaks of solutions" in simplex("site", "td1-corrige.txt", "-o", "site").stderr


def test_a_key_is_left_out_and_a_description_is_flagged(simplex, folder):
    write("week1/key.md", "max 32543 x\nx <= 1")
    write("week1/a.yaml", f"{SECRET}description: A bakery.")
    write("week2/a.yaml", SECRET)
    done = simplex("site", "week1/key.md", "week1/a.yaml", "week2", "-o", "site")
    assert "key.md: note: it is an answer key" in done.stderr
    assert done.stderr.count("note: its description goes on the page") == 1
    assert [title for title, _ in read_facts()["exercises"]] == ["week1/a", "week2/a"]


def test_a_sheet_goes_without_an_exercise_that_cannot_be_read(simplex, folder):
    write("a.txt", SHEET.replace("x + 2 y", "x * y"))
    assert "exercise 2: note: it cannot be read" in simplex("site", "a.txt", "-o", "site").stderr
    assert len(read_facts()["exercises"]) == 1


def test_an_exercise_that_cannot_be_read_stops_the_site(simplex, folder):
    write("a.txt", "max x\nx * y <= 1")
    done = simplex("site", "a.txt", "-o", "site")
    assert (done.exit_code, done.stderr.startswith("a.txt:2:3: error:")) == (2, True)
    assert not Path("site").exists()


def test_the_course_gives_its_language_and_its_own_styles(simplex, folder):
    write(COURSE_FILE, "lang: fr\nrule: bland\nstyle: styles/Taha.yaml")
    write("styles/Taha.yaml", "rhs_label: Notre")
    write("week/own.yaml", "rhs: left")
    write("a.yaml", SECRET + "options: {style: week/own.yaml}")
    assert "le site est dans site" in simplex("site", "a.yaml", "-o", "site").stderr
    facts, files = read_facts(), read_everything()
    assert facts["lang"] == "fr"
    assert facts["options"] == {"lang": "fr", "rule": "bland", "style": "taha_"}
    assert files["simplex_cli/styles/taha_.yaml"] == b"rhs_label: Notre"
    assert parse(facts["exercises"][0][1]).options == {"style": "own"}
    assert "Notre" in json.dumps(facts["languages"]["fr"]["ready"])
    assert str(folder).encode() not in b"".join(files.values())


def test_the_style_of_a_flag_overrides_the_course(simplex, folder):
    write(COURSE_FILE, "view: dictionary\nrule: bland")
    simplex("site", "--style", "taha", "-o", "site")
    assert read_facts()["options"] == {"rule": "bland", "style": "taha"}


def test_titles_stay_text(simplex, folder):
    text = "</script><!-- <b>$title</b>"
    write("a.yaml", f'{SECRET}name: "{text}"')
    simplex("site", "a.yaml", "--title", text, "-o", "site")
    assert read_facts()["exercises"][0][0] == f"a: {text}"
    assert "<b>" not in Path("site/index.html").read_text("utf-8")


def test_an_earlier_site_is_replaced_and_the_same_input_gives_the_same_files(simplex, folder):
    simplex("site", "--title", "Old", "-o", "site")
    write("site/notes.txt", "mine")
    for name in ("site", "again"):
        assert simplex("site", "--title", "New", "-o", name).exit_code == 0
    assert Path("site/notes.txt").read_text() == "mine"
    for name in ("index.html", "simplex/engine.zip"):
        assert Path("site", name).read_bytes() == Path("again", name).read_bytes()


@pytest.mark.parametrize(
    ("file", "arguments", "cause"),
    [
        ("site/index.html", [], "already holds index.html"),
        ("site/a.yaml", ["site"], "would be published with the page"),
        ("site/a.yaml", ["site/a.yaml"], "would be published with the page"),
    ],
)
def test_a_folder_that_is_in_use_is_left_alone(simplex, folder, file, arguments, cause):
    write(file, SECRET)
    done = simplex("site", *arguments, "-o", "site")
    assert (done.exit_code, cause in done.stderr) == (2, True)
    assert [path.read_text() for path in Path("site").iterdir()] == [SECRET]


def test_each_word_and_choice_of_the_page_is_in_the_catalogue(simplex, folder):
    simplex("site", "-o", "site")
    facts, page = read_facts(), Path("site/index.html").read_text("utf-8")
    keys = set(re.findall(r'data-(?:word|label)="([^"]+)"', page))
    keys |= {
        f"{name}.{x}" for name, own in facts["choices"].items() if name != "style" for x in own
    }
    keys |= {f"example.{name}" for name in facts["languages"]["en"]["examples"]}
    assert keys - facts["languages"]["en"]["words"].keys() == set()
