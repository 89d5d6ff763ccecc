"""Each file of tests/cli/commands holds one command, its input, and what the user then sees.

    $ [COLUMNS=N] simplex ARGUMENTS
    < a line of standard input
    standard output; then any standard error, after `! `; then any `[exit N]`

`pytest --update` rewrites the outputs. Read the difference before keeping it.
"""

import re
from pathlib import Path

import pytest

from tests.support.paths import ROOT
from tests.support.programs import transcribe

FILES = sorted((Path(__file__).parent / "commands").iterdir())


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_command(simplex, path, request, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = path.read_text("utf-8")
    opening = re.match(r"\$ (.*)\n((?:< .*\n)*)", text)
    seen = opening[0] + transcribe(simplex, opening[1], re.sub(r"(?m)^< ", "", opening[2]))
    if request.config.getoption("--update"):
        path.write_text(seen, "utf-8")
    else:
        assert seen == text
