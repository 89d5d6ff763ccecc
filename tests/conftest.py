import pytest
from click.testing import CliRunner
from hypothesis import settings

from simplex_cli.cli.main import simplex as command

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=300
)
settings.register_profile("long", deadline=None, database=None, max_examples=10_000)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--update", action="store_true", help="rewrite tests/cli/commands from the output"
    )


@pytest.fixture(autouse=True)
def _plain_environment(monkeypatch):
    for name in ("COLUMNS", "NO_COLOR", "FORCE_COLOR", "COLORTERM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("TERM", "xterm-256color")


@pytest.fixture
def simplex():
    """Runs the command in this process."""

    def run(*args, input=None, env=None):
        arguments = [str(arg) for arg in args]
        return CliRunner().invoke(
            command, arguments, input, env, catch_exceptions=False, color=True, prog_name="simplex"
        )

    return run


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
