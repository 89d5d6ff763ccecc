"""Each file of tests/cli/commands holds one command, its input, and what the user then sees.

    $ [COLUMNS=N] simplex ARGUMENTS
    < a line of standard input
    standard output; then any standard error, after `! `; then any `[exit N]`

`pytest --update` rewrites the outputs. Read the difference before keeping it.
"""

import re
import shlex
import shutil

import pytest

from tests.support.documents import write_pdf
from tests.support.problems import PROBLEMS, ROOT

FILES = sorted((ROOT / "tests" / "cli" / "commands").iterdir())


def transcript(simplex, command, given=""):
    words = shlex.split(command)
    start = words.index("simplex")
    environment = dict(word.split("=") for word in words[:start])
    done = simplex(*words[start + 1 :], input=given, env=environment)
    errors = "".join(f"! {line}\n" for line in done.stderr.splitlines())
    return done.stdout + errors + (f"[exit {done.exit_code}]\n" if done.exit_code else "")


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_command(simplex, path, request, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = path.read_text("utf-8")
    opening = re.match(r"\$ (.*)\n((?:< .*\n)*)", text)
    seen = opening[0] + transcript(simplex, opening[1], re.sub(r"(?m)^< ", "", opening[2]))
    if request.config.getoption("--update"):
        path.write_text(seen, "utf-8")
    else:
        assert seen == text


def blocks(language):
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    pattern = re.compile(f"(?s)```{language}\n(.*?)```")
    found = [block for page in pages for block in pattern.findall(page.read_text("utf-8"))]
    assert found
    return [pytest.param(block, id=block.split("\n")[0][:40]) for block in found]


@pytest.mark.parametrize("block", blocks("console"))
def test_the_docs_show_real_output(simplex, block, monkeypatch):
    """A line `...` stands for lines that are left out."""
    monkeypatch.chdir(ROOT)
    command, shown = block.removeprefix("$ ").split("\n", 1)
    pattern = "(?:.*\n)*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n", shown)))
    assert re.fullmatch(pattern, transcript(simplex, command))


@pytest.mark.parametrize("block", blocks("yaml"))
def test_the_docs_problems_are_read_and_their_answers_hold(simplex, block):
    done = simplex("check" if "answer:" in block else "solve", "-", input=block)
    assert (done.exit_code, done.stderr) == (0, "")


@pytest.mark.parametrize("block", blocks("python"))
def test_the_docs_python_runs(block, monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(block, names)
    assert names["result"].status == "optimal"


def inline_commands():
    """Those with real arguments, in a sentence, a table or a shell block; a page's go together."""
    pattern = re.compile(r"`(simplex \w+ [^`]+)`|^(simplex \w+ \S*[.-].*|simplex styles .*)$", re.M)
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        found = ["".join(match) for match in pattern.findall(page.read_text("utf-8"))]
        if commands := [c for c in found if not re.search(r"\b[A-Z]{3,}\b|\|", c)]:
            yield pytest.param(commands, id=page.stem)


@pytest.mark.parametrize("commands", list(inline_commands()))
def test_the_docs_other_commands_run(simplex, commands, folder):
    sample = ROOT / "docs" / "class"
    shutil.copytree(PROBLEMS, "problems")
    shutil.copytree(sample / "sheet", "sheet")
    shutil.copy(PROBLEMS / "two-pivots.yaml", "problem.yaml")
    shutil.copy(sample / "roster.txt", "class.txt")
    for name in ("class", "handins"):
        shutil.make_archive(name, "zip", sample / "handins")
    (folder / "sheet.pdf").write_bytes(write_pdf(["# Exercise 2", ["max x", "x <= 1"]]))
    simplex("solve", "problem.yaml", "--steps", "-o", "work.tex")
    for command in commands:
        command, _, target = command.partition(" > ")
        done = simplex(*shlex.split(command)[1:], input="")
        # A class has wrong answers.
        assert done.exit_code == (".zip" in command), (command, done.stderr)
        if target:
            (folder / target).write_text(done.stdout, "utf-8")
