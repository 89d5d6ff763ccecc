"""Writes a spreadsheet's rows of coefficients, under a header of variables, out as algebra."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from simplex_cli.read.sheet.number_grids import ENTRY, is_entry, says
from simplex_cli.text.located import Match, Text
from simplex_cli.text.page import Cell, Line
from simplex_cli.text.spelling import respell
from simplex_cli.text.words import look_up

# A named matrix is looked for so many lines away.
_REACH = 12
_ENTRY = r"[-+]? ?(?:[0-9.]+(?:/[0-9]+)?|\([0-9]+⁄[0-9]+\))"
_LIST = rf" *{_ENTRY}(?:(?: *[,;] *| +){_ENTRY})+ *"
_LITERAL = rf"⟦[^⟦⟧]*⟧|\[(?: *\[{_LIST}\] *,?)+ *\]|\[{_LIST}\]|\({_LIST}\)"
_TRANSPOSED = r"(?: ?\^T ?|'|T(?=[ x]))?"
_DEFINITION = re.compile(
    rf"(?<![\w^])(?P<name>[A-Za-z])(?P<turned>{_TRANSPOSED}) *:?= *(?P<value>{_LITERAL})"
    rf"(?P<back>{_TRANSPOSED})(?! *[*·]? *(?:[xy⟦](?![^\W\d])(?! +\w+ *=)|[-+]))"
)
_VECTOR = r"[a-z]|⟦[^⟦⟧]*⟧|\((?:[^\W\d]\w*, *)+[^\W\d]\w*\)"
_PRODUCT = re.compile(
    rf"(?<![\w^)⟧])(?P<minus>- *)?(?P<left>{_LITERAL}|[A-Zc]|[a-z](?= ?\^T|['·]))"
    rf"(?P<turned>{_TRANSPOSED}) *[*·]? *"
    rf"(?P<right>{_LITERAL}|[A-Za-z]|{_VECTOR})(?: ?\^T)?(?![\w(])"
    rf"(?: *(?P<relation>[<>]=?|=) *(?P<rhs>{_LITERAL}|[A-Za-z]|{_ENTRY})"
    r"(?: ?\^T)?(?![\w(]| *[-+*/]))?"
)
_BOUNDS = re.compile(
    rf"(?<![\w^)⟧] )(?<![\w^)⟧])(?P<vector>{_VECTOR}) *(?P<relation>[<>]=?) *"
    rf"(?P<rhs>{_LITERAL}|0)(?: ?\^T)?(?![\w.,/])"
)

_Entries = list[list[str]]


class _Definition(NamedTuple):
    line: int
    name: str
    matrix: _Entries


def write_out_matrices(texts: list[Text], lines: Sequence[Line]) -> list[Text]:
    """What cannot be written out stays as it is, and is refused if it is in a problem."""
    definitions = [
        _Definition(
            k,
            found["name"],
            _transpose(matrix) if bool(found["turned"]) != bool(found["back"]) else matrix,
        )
        for k, text in enumerate(texts)
        if "=" in text.string and lines[k].kind != "code"
        for found in _DEFINITION.finditer(text.string)
        if (matrix := _parse_matrix(found["value"]))
    ]
    openings = [k for k, text in enumerate(texts) if definitions and _opens_exercise(text)]
    written = []
    for k, text in enumerate(texts):
        start = max((j for j in openings if j <= k), default=0)
        end = min((j for j in openings if j > k), default=len(texts))
        near = [d for d in definitions if start <= d.line < end and abs(d.line - k) <= _REACH]
        # The nearest counts, and of two as near, the later.
        near.sort(key=lambda definition: (-abs(definition.line - k), definition.line))
        named = {definition.name: definition.matrix for definition in near}
        if named or re.search(r"⟦|[\])] ?(\^T|'|[*·]? ?[a-z]\b)", text.string):
            text = text.sub(_PRODUCT, partial(_multiply, named=named))
            text = text.sub(_BOUNDS, _spell_bounds)
        written.append(text)
    return written


def is_definition(string: str) -> bool:
    return bool(_DEFINITION.search(string))


def opens_definition(string: str, start: int) -> bool:
    return bool(_DEFINITION.match(string, start))


def _opens_exercise(text: Text) -> bool:
    first = re.match(r"([^\W\d]+)\.? *[0-9]|[0-9]+[.)] ", text.string)
    return bool(first and (not first[1] or "exercise" in look_up(first[1])))


def _parse_matrix(literal: str) -> _Entries:
    """Nothing, unless every row has as many cells."""
    inner = literal[1:-1].strip()
    if literal[0] == "⟦":
        rows = [row.split(", ") for row in inner.split("; ")]
    else:
        parts = re.findall(r"\[([^\[\]]*)\]", inner) or inner.split(";")
        rows = [re.split(" *, *" if "," in part else "(?<![-+]) +", part.strip()) for part in parts]
    rows = [[cell.replace(" ", "") for cell in row] for row in rows]
    return rows if len(set(map(len, rows))) == 1 and all(map(all, rows)) else []


def _transpose(matrix: _Entries) -> _Entries:
    return [list(column) for column in zip(*matrix, strict=True)]


def _flatten(matrix: _Entries) -> list[str]:
    return [cell for row in matrix for cell in row] if 1 in (len(matrix), len(matrix[0])) else []


def _find_numbers(text: str, named: dict[str, _Entries]) -> _Entries:
    matrix = named.get(text, []) if len(text) == 1 else _parse_matrix(text)
    is_numeric = all(re.fullmatch(_ENTRY + "(,[0-9]+)?", cell) for row in matrix for cell in row)
    return matrix if is_numeric else []


def _list_unknowns(text: str, count: int) -> list[str]:
    if len(text) == 1:
        return [f"{text}{j}" for j in range(1, count + 1)] if text in "xyXYuvwz" else []
    names = _flatten(_parse_matrix(text) or [[]])
    is_named = all(re.fullmatch(r"[^\W\d]\w*", name) for name in names)
    return names if is_named and len(names) == count else []


def _multiply(product: Match, named: dict[str, _Entries]) -> str:
    left, right, rhs = product["left"], product["right"], product["rhs"]
    if (matrix := _find_numbers(left, named)) and left not in "xy":
        matrix, vector = _transpose(matrix) if product["turned"] else matrix, right
    elif product["turned"] and (matrix := _find_numbers(right, named)):
        matrix, vector = _transpose(matrix), left
    else:
        return product[0]
    # A list of costs or of one row's entries means the same whichever way it stands.
    limits = _flatten(_find_numbers(rhs, named) or [[]]) if rhs else []
    if _flatten(matrix) and len(limits) < 2:
        matrix = [_flatten(matrix)]
    if rhs and re.fullmatch(_ENTRY, rhs) and (len(matrix) == 1 or rhs == "0"):
        limits = [rhs] * len(matrix)
    names = _list_unknowns(vector, len(matrix[0]))
    before = product.string[: product.start()].rstrip()
    is_term = before.endswith(("+", "*", "/", "<", ">", "<=", ">=")) and len(matrix) > 1
    if not names or is_term or (len(limits) != len(matrix) if rhs else len(matrix) > 1):
        return product[0]
    sums = [" ".join(_spell_terms(row, names)).removeprefix("+ ") for row in matrix]
    sums = [f"-({text})" for text in sums] if product["minus"] else sums
    if not rhs:
        return f" {sums[0]} "
    return " " + "; ".join(
        f"{a} {product['relation']} {b}" for a, b in zip(sums, limits, strict=True)
    )


def _spell_terms(row: Sequence[str], names: Sequence[str]) -> Iterator[str]:
    for entry, name in zip(row, names, strict=True):
        yield f"{'-' if entry[0] == '-' else '+'} {entry.lstrip('+-')} {name}"


def _spell_bounds(bounds: Match) -> str:
    limits = _flatten(_find_numbers(bounds["rhs"], {}) or [[]]) if bounds["rhs"] != "0" else []
    if bounds["rhs"] == "0" and bounds["vector"][0] == "⟦":
        limits = ["0"] * len(_flatten(_parse_matrix(bounds["vector"]) or [[]]))
    names = _list_unknowns(bounds["vector"], len(limits))
    pairs = zip(names, limits, strict=False)
    return ", ".join(f"{name} {bounds['relation']} {limit}" for name, limit in pairs) or bounds[0]


# Stands for a cell that should hold a number, for the reader to refuse.
NO_NUMBER = "⁇"

_VARIABLE = re.compile(r"[^\W\d]_?[0-9]+|[xyzXYZ]")
_RELATIONS = ("<=", ">=", "=", "<", ">")


def write_out_coefficients(lines: Sequence[Line]) -> list[Line]:
    written = list(lines)
    rows = [[c._replace(text=respell(c.text)) for c in x.cells if x.kind == "table"] for x in lines]
    for top, header in enumerate(rows):
        names = _read_header(header)
        end = top + 1
        while (
            names and end < len(rows) and lines[end].kind == "table" and not _read_header(rows[end])
        ):
            end += 1
        last = max(names, default=0)
        body = range(top + 1, end)
        # With no column of relations, it is a table of data.
        if any(c.left > last and c.text.string in _RELATIONS for k in body for c in rows[k]):
            for k in (
                k for k in body if any(c.left in names and is_entry(c.text) for c in rows[k])
            ):
                written[k] = lines[k]._replace(text=_spell_row(rows[k], names), cells=())
    return written


def _read_header(cells: Sequence[Cell]) -> dict[float, str]:
    names = {cell.left: cell.text.string for cell in cells if _VARIABLE.fullmatch(cell.text.string)}
    is_header = not any(is_entry(c.text) or c.text.string in _RELATIONS for c in cells)
    return names if is_header and len(names) > 1 else {}


def _spell_row(cells: Sequence[Cell], names: dict[float, str]) -> Text:
    """Its label or sense, its sum, and its relation and right-hand side."""
    parts = []
    rest = [cell.text for cell in cells if cell.left > max(names)]
    before = [cell.text for cell in cells if cell.left < max(names) and cell.left not in names]
    # The sense may stand after the costs.
    senses = [text for text in rest if says(text, "max") or says(text, "min")]
    for text in (*before, *senses):
        parts.append(text.rewrite(NO_NUMBER if is_entry(text) else f"{text.string}:"))
    for cell in (cell for cell in cells if cell.left in names):
        entry = cell.text.string if ENTRY.fullmatch(cell.text.string) else NO_NUMBER
        parts.append(cell.text.rewrite(f"+ {entry} {names[cell.left]}"))
    rest = [text for text in rest if text not in senses]
    if rest and rest[0].string not in _RELATIONS:
        rest[0] = rest[0].rewrite(NO_NUMBER)
    if rest[1:] and not ENTRY.fullmatch(rest[1].string):
        rest[1] = rest[1].rewrite(NO_NUMBER)
    remarks = [text.rewrite(f"({text.string})") for text in rest[2:]]
    return Text.join([*parts, *rest[:2], *remarks])
