"""The commands, problems and Python in the README and the docs run, and print what is shown."""

import re
import shlex
import shutil

import pytest

from tests.support.documents import write_pdf
from tests.support.paths import PROBLEMS, ROOT, SAMPLE_CLASS
from tests.support.programs import transcribe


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
    assert re.fullmatch(pattern, transcribe(simplex, command))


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
    shutil.copytree(PROBLEMS, "problems")
    shutil.copytree(SAMPLE_CLASS / "sheet", "sheet")
    shutil.copy(PROBLEMS / "two-pivots.yaml", "problem.yaml")
    shutil.copy(SAMPLE_CLASS / "roster.txt", "class.txt")
    for name in ("class", "handins"):
        shutil.make_archive(name, "zip", SAMPLE_CLASS / "handins")
    (folder / "sheet.pdf").write_bytes(write_pdf(["# Exercise 2", ["max x", "x <= 1"]]))
    simplex("solve", "problem.yaml", "--steps", "-o", "work.tex")
    for command in commands:
        command, _, target = command.partition(" > ")
        done = simplex(*shlex.split(command)[1:], input="")
        # A class has wrong answers.
        assert done.exit_code == (".zip" in command), (command, done.stderr)
        if target:
            (folder / target).write_text(done.stdout, "utf-8")
