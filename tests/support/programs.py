"""Running our own command, and the programs that compile or read what it writes."""

import os
import shlex
import shutil
import subprocess
import sys

import pytest

COMMAND = [sys.executable, "-m", "simplex_cli"]
needs_posix = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX shell and locale")
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
needs_pdftotext = pytest.mark.skipif(
    not shutil.which("pdftotext"), reason="pdftotext is not installed"
)


def transcribe(simplex, command, given=""):
    words = shlex.split(command)
    start = words.index("simplex")
    environment = dict(word.split("=") for word in words[:start])
    done = simplex(*words[start + 1 :], input=given, env=environment)
    errors = "".join(f"! {line}\n" for line in done.stderr.splitlines())
    return done.stdout + errors + (f"[exit {done.exit_code}]\n" if done.exit_code else "")


def compile_latex(folder, source):
    """Return the PDF that pdflatex makes, which must keep within its margins."""
    (folder / "a.tex").write_text(source, "utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    assert "Overfull" not in done.stdout
    return (folder / "a.pdf").read_bytes()


def extract_text(pdf, *options):
    command = ["pdftotext", *options, "-", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()
