"""Tells a problem's format from its content, and hands it to that format's reader."""

import re

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import Problem
from simplex_cli.model.text import suggestion
from simplex_cli.read.source import Source

FORMATS = ("yaml", "lp")

_OURS = "write it as YAML (`simplex examples production` shows how) or as a CPLEX LP file"
# Formats that could pass for ours, but mean something else by the same words.
_OTHERS = (
    ("an MPS file", r"^ROWS *$(?s:.*)^COLUMNS *$"),
    ("LaTeX", r"\A\s*(\$|\\\[|\\(begin|documentclass)\b)"),
    ("a LINDO file", r"\A\s*!"),
    ("an lp_solve file", r"\A\s*(/\*|//|(max|min)\w*:[^\n]*; *$)"),
)
_SENSE = r"(max|min)(imi[sz]e|imum)?\b"
_LP_KEYWORD = r"^ *(subject +to|such +that|s\.?t\.?|end) *(\\.*)?$"


def read_problem(source: Source, format: str | None = None) -> Problem:
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format `{format}`", suggestion(format, FORMATS))
    if not source.text.strip():
        raise source.error(0, "the file is empty", _OURS)
    if (format or _format_of(source)) == "lp":
        from simplex_cli.read.cplex import read_cplex

        named = source.name.lower().endswith(".lp") or source.text.lstrip().startswith("\\")
        return read_cplex(source, certain=named or format == "lp")
    from simplex_cli.read.yaml_problem import read_yaml

    return read_yaml(source)


def _format_of(source: Source) -> str:
    def has(pattern: str) -> bool:
        return bool(re.search(pattern, source.text, re.IGNORECASE | re.MULTILINE))

    first = len(source.text) - len(source.text.lstrip())
    for name, pattern in _OTHERS:
        if has(pattern):
            raise source.error(first, f"this looks like {name}, which simplex does not read", _OURS)
    opens_with_sense = has(rf"\A\s*{_SENSE}")
    if has(r"\A\s*\\") or (opens_with_sense and has(_LP_KEYWORD) and not has(r"^ *- .*\n *- ")):
        return "lp"
    if has(rf"\A\s*{_SENSE}(?! *:)") and not source.name.lower().endswith((".yaml", ".yml")):
        return "lp"
    if has(r"\A\s*[#{]|:( |$)") or source.name.lower().endswith((".yaml", ".yml")):
        return "yaml"
    raise source.error(first, "this is neither a YAML problem nor a CPLEX LP file", _OURS)
