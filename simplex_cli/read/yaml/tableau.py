"""Reads a `tableau:`, whose objective row has the signs of the style that the file names."""

import re
from fractions import Fraction

from simplex_cli.model.errors import InputError
from simplex_cli.model.options import Options, build_notation, build_procedure
from simplex_cli.model.problem import Problem, Sense
from simplex_cli.read.draft import Draft
from simplex_cli.read.styles import read_style
from simplex_cli.read.typed_tableau import (
    EXAMPLE,
    ObjectiveSigns,
    build_tableau_problem,
    parse_typed_tableau,
)
from simplex_cli.read.yaml.tree import YamlNode
from simplex_cli.read.yaml.values import read_value
from simplex_cli.text.located import Text
from simplex_cli.text.source import Passage
from simplex_cli.text.tokens import SUBSCRIPTS

_RULE = re.compile(r"[-─═=+┼|│:\s]*|\s*[↓v]\s*|\s*#.*")
_CELL = re.compile(r"[^\s|│&←]+")


def read_tableau_block(node: YamlNode, sense: Sense, options: Options, draft: Draft) -> Problem:
    tableau = parse_typed_tableau(_split_cells(node), _read_number)
    label, signs = tableau.objective.label, _find_signs(sense, options)
    name = label.string.lstrip("-−")
    if name != label.string and max(signs) > 0:
        fix = f"change the signs and label the row {name}, or name the tableau's style in `options`"
        raise label.error(0, f"in this style the corner holds {name}, not -{name}", fix)
    if name == label.string and signs.row < 0:
        corner = f"-{name}" if signs.corner < 0 else name
        draft.note("tableau-signs", f"row {name} is read as c_j - z_j, with {corner} in the corner")
    return build_tableau_problem(tableau, sense, signs, _read_number, draft)


def _find_signs(sense: Sense, options: Options) -> ObjectiveSigns:
    layers = [options.values]
    if "style" in options.values:
        layers.append(read_style(str(options.values["style"]), options.places["style"]).values)
    # A view that the problem asks for changes how its tableaux are shown, not how it was typed.
    notation = build_notation({"view": "tableau"}, *layers)
    pursued = build_procedure(*layers).choose_sense(sense)
    engine = 1 if sense == "max" else -1
    row, corner = notation.get_cost_sign(pursued), notation.get_corner_sign(pursued)
    return ObjectiveSigns(engine * row, engine * corner)


def _split_cells(node: YamlNode) -> list[list[Text]]:
    if not node.is_scalar or "\n" not in node.text.strip():
        raise node.error("a tableau is a block of lines", f"write `tableau: |`, then {EXAMPLE}")
    string, source, start, _ = node.passage
    block = Text(string.translate(SUBSCRIPTS), range(start, start + len(string)), source)
    lines = []
    for line in re.finditer(r"[^\n]+", string):
        end = line.start() + len(line[0].partition(" #")[0])
        cells = [block.part(*cell.span()) for cell in _CELL.finditer(string, line.start(), end)]
        if not _RULE.fullmatch(line[0]):
            lines.append([cell for cell in cells if cell.string != "<-"])
    if len(lines := list(filter(None, lines))) < 2:
        raise node.error("this tableau has no objective row", EXAMPLE)
    return lines


def _read_number(cell: Text) -> Fraction:
    if cell.string.startswith("[") and cell.string.endswith("]") and len(cell.string) > 2:
        cell = cell.part(1, -1)
    try:
        return read_value(YamlNode(Passage(cell.string, cell.source, cell.offsets[0]), cell.string))
    except InputError as error:
        if "M" not in cell.string:
            raise
        fix = "state the problem itself, with --method big-m and --basis"
        raise InputError("a typed tableau cannot hold M", fix, error.place) from None
