"""Each file of tests/commands holds one command, its input, and what the user then sees.

    $ [COLUMNS=N] simplex ARGUMENTS
    < a line of standard input
    standard output; then any standard error, after `! `; then any `[exit N]`

`pytest --update` rewrites the outputs. Read the difference before keeping it.
"""

import re
import shlex

import pytest
from support import ROOT

FILES = sorted((ROOT / "tests" / "commands").iterdir())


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


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=str
)
def test_the_docs_show_real_output(simplex, page, monkeypatch):
    """In a `console` block, a line `...` stands for lines that are left out."""
    monkeypatch.chdir(ROOT)
    for command, shown in re.findall(
        r"(?s)```console\n\$ (.*?)\n(.*?)```", page.read_text("utf-8")
    ):
        pattern = "(?:.*\n)*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n", shown)))
        assert re.fullmatch(pattern, transcript(simplex, command)), command
