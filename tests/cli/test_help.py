"""What meets a new user: the help and Tab completion."""

import os
import subprocess
import sysconfig
from importlib.metadata import version

import pytest

from simplex_cli.cli.main import simplex as group
from tests.support.paths import PROBLEMS
from tests.support.programs import needs_posix

COMMANDS = group.list_commands(None)


def test_the_version_is_the_packages(simplex):
    assert simplex("--version").stdout == f"simplex {version('simplex-cli')}\n"


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_is_listed_in_one_whole_sentence(simplex, name):
    summary = group.get_command(None, name).help.split("\n")[0]
    assert summary.endswith(".")
    assert f"  {name:<11}  {summary}\n" in simplex("--help").stdout


@needs_posix
@pytest.mark.parametrize("name", ["", *COMMANDS])
def test_the_examples_in_the_help_run(simplex, folder, name):
    text = simplex(*name.split(), "--help").stdout
    script = text[text.rindex("\n  Example") :].split(":\n", 1)[1]
    assert text.isascii()
    assert f"simplex {name}" in script
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    done = subprocess.run(
        ["bash", "-eo", "pipefail", "-c", script],
        env={**os.environ, "PATH": path},
        input=b"",
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("name", "flag"),
    [("compare", "--rule"), ("compare", "--max-nodes"), ("practice", "--integer")],
)
def test_a_flag_with_no_use_is_refused(simplex, name, flag):
    assert "No such option" in simplex(name, "p.yaml", flag, "1").stderr


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("se", "plain,sensitivity"),
        ("solve --ru", "plain,--rule"),
        ("solve --rule bl", "plain,bland"),
        ("solve --style van", "plain,vanderbei"),
        ("solve --style ./", "file,./"),
        ("solve a.yaml b", "file,b"),
        ("dual p", "file,p"),
        ("check --answers h", "file,h"),
        ("generate -o h", "file,h"),
        ("examples kl", "plain,klee-minty"),
        ("styles ta", "plain,taha"),
        ("completion z", "plain,zsh"),
    ],
)
def test_completion(simplex, typed, offered):
    words = {"COMP_WORDS": f"simplex {typed}", "COMP_CWORD": str(len(typed.split()))}
    assert simplex(env={"_SIMPLEX_COMPLETE": "bash_complete", **words}).stdout.split() == [offered]


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish"])
def test_the_completion_script_calls_back(simplex, shell):
    assert f"_SIMPLEX_COMPLETE={shell}_complete" in simplex("completion", shell).stdout


def test_a_folder_offers_solver_files_but_not_what_may_be_a_hand_in(simplex, folder):
    (folder / "sheet").mkdir()
    for name in ("a.mps", "b.lp", "c.txt", "d.tex"):
        simplex("convert", PROBLEMS / "production.yaml", "-o", f"sheet/{name}")
    (folder / "sheet/e.ltx").write_text("MAX 2 X\nST\nX < 3\nEND\n")
    assert "not taken for problems: c.txt, d.tex\n" in simplex("check", "sheet").stderr
