"""Every command works on a console that is not UTF-8."""

import os
import shutil
import subprocess

import pytest
from click.testing import CliRunner

from simplex_cli.cli.main import simplex as group
from tests.support.paths import PROBLEMS, SAMPLE_CLASS
from tests.support.programs import COMMAND, needs_posix

NOT_ASCII = "name: Café 日本\nmaximize: 2 é + 3 日\nsubject_to: [é + 日 ≤ 3, é + 2 日 <= 5]\n"
C_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
ENCODINGS = ["ascii", "latin-1", "cp1252", "cp437"]


@pytest.fixture
def files(folder):
    shutil.copytree(PROBLEMS, folder, dirs_exist_ok=True)
    shutil.copytree(SAMPLE_CLASS, folder / "class")
    (folder / "é日.yaml").write_text(NOT_ASCII, encoding="utf-8")
    (folder / "bad.txt").write_text("max é + α\né + α + 日 ≤ 3 ? 4\n", encoding="utf-8")
    (folder / "roster.txt").write_text("Zoé\n日本\n", encoding="utf-8")
    (folder / "handins").mkdir()
    (folder / "handins/Zoé.txt").write_text("é = 1, 日 = 2, z = 8", encoding="utf-8")
    return folder


def on_console(encoding, command, input=b""):
    return CliRunner(charset=encoding).invoke(group, command.split(), input, catch_exceptions=False)


TEXT_COMMANDS = [
    ("solve é日.yaml diet.yaml --explain full --plot --lang fr", 0),
    ("solve é日.yaml --steps --style vanderbei", 0),
    ("solve é日.yaml --steps --view revised --decimals 1", 0),
    ("solve two-cuts.yaml --steps --integer branch --lang fr", 0),
    ("solve transport-table.yaml assignment.yaml max-flow.yaml --steps --lang fr", 0),
    ("solve big-m.yaml unbounded.yaml infeasible.yaml beale.yaml --steps --lang fr", 0),
    ("solve bad.txt", 2),
    ("solve nö日.yaml", 2),
    ("dual é日.yaml --point é=1,日=2 --lang fr", 0),
    ("sensitivity é日.yaml --cost é=9 --steps --lang fr", 0),
    ("bases é日.yaml --lang fr", 0),
    ("compare é日.yaml --lang fr", 0),
    ("unimodular é日.yaml --lang fr", 0),
    ("plot é日.yaml --lang fr", 0),
    ("practice é日.yaml --lang fr", 0),
    ("check é日.yaml --answers handins --roster roster.txt --feedback pages --lang fr", 1),
    ("check class/sheet --answers class/handins --lang fr", 1),
    ("examples", 0),
    ("examples é日", 2),
    ("styles", 0),
]
ANSWERS = "é\n日\nindice\naide\n".encode()


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize(("command", "code"), TEXT_COMMANDS)
def test_text_fits_the_consoles_encoding(files, encoding, command, code):
    result = on_console(encoding, command, ANSWERS)
    assert result.exit_code == code, result.stderr
    assert "\\u25" not in result.output_bytes.decode(encoding), "a box character is escaped"


@pytest.mark.parametrize(("command", "code"), TEXT_COMMANDS)
def test_the_ascii_flag_covers_results_and_messages(files, command, code):
    result = on_console("utf-8", f"{command} --ascii", ANSWERS)
    assert result.exit_code == code
    assert result.output.isascii()


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize(
    "command",
    [
        *(f"convert é日.yaml --to {format}" for format in ("yaml", "lp", "mps", "text", "latex")),
        *(f"solve é日.yaml --format {format}" for format in ("json", "html", "latex", "markdown")),
        "plot é日.yaml --format svg",
        "generate --seed 1 --lang fr",
        "styles vanderbei",
        "examples production",
    ],
)
def test_a_redirected_file_is_utf8_whatever_the_locale(files, encoding, command):
    result = on_console(encoding, command)
    assert result.exit_code == 0
    assert result.stdout_bytes == on_console("utf-8", command).stdout_bytes


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_columns_line_up_when_names_are_spelt_out(files, encoding):
    lines = on_console(encoding, "solve é日.yaml --tableau last --lang fr").stdout.splitlines()
    rules = [tuple(i for i, c in enumerate(line) if c == "|") for line in lines if "|" in line]
    assert len(rules) == 4
    assert len(set(rules)) == 1


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_the_caret_stays_under_the_fault(files, encoding):
    quoted, caret = on_console(encoding, "solve bad.txt").stderr.splitlines()[1:3]
    assert quoted[caret.index("^") :] == "? 4"


def in_c_locale(command, input=b""):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONIOENCODING"}
    return subprocess.run(
        [*COMMAND, *command.split()],
        env={**environment, **C_LOCALE},
        input=input,
        capture_output=True,
    )


@needs_posix
@pytest.mark.parametrize(
    ("command", "code", "said"),
    [
        ("dual é日.yaml --point é=1,日=2", 0, rb"\u65e5"),
        ("check é日.yaml --answers handins --roster roster.txt --feedback pages", 1, rb"Zo\xe9"),
        ("generate --roster roster.txt -o é --seed 1", 0, b"2 variants"),
        ("practice é日.yaml", 0, rb"> \u65e5"),
        ("solve nö.yaml", 2, rb"n\xf6.yaml"),
        ("solve --rule é", 2, rb"\xe9"),
    ],
)
def test_names_are_understood_in_the_c_locale(files, command, code, said):
    done = in_c_locale(command, ANSWERS)
    text = done.stdout + done.stderr
    assert done.returncode == code, text
    assert text.isascii()
    assert said in text
    assert rb"\udc" not in text
