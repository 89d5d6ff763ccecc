"""The names and formulas that the figure and its table share."""

from collections.abc import Sequence
from itertools import groupby
from string import ascii_uppercase

from simplex_cli.document.inline import Inline, Symbol, formula, phrase
from simplex_cli.model.geometry import XY, Boundary, Geometry
from simplex_cli.model.problem import Constraint
from simplex_cli.present.formulas import format_linear
from simplex_cli.present.translator import Translator


def format_coordinates(point: XY, tr: Translator) -> Inline:
    return tr("plot.point", x=point[0], y=point[1])


def letter_vertices(geometry: Geometry) -> dict[XY, str]:
    """Name the vertices A to Z, then A1 to Z1, and so on."""
    return {
        vertex: f"{ascii_uppercase[k % 26]}{k // 26 or ''}"
        for k, vertex in enumerate(geometry.region.vertices)
    }


def name_point(point: XY, geometry: Geometry, tr: Translator) -> Inline:
    letter, coordinates = letter_vertices(geometry).get(point), format_coordinates(point, tr)
    return phrase(f"{letter} ", coordinates) if letter else coordinates


def list_visits(geometry: Geometry) -> dict[XY, str]:
    """List the numbers of the tableaux at each point of the path."""
    numbers: dict[XY, list[int]] = {}
    for number, point in geometry.path:
        numbers.setdefault(point, []).append(number)
    return {point: _format_ranges(sorted(set(found))) for point, found in numbers.items()}


def format_inequality(boundary: Boundary) -> Inline:
    row = boundary.source
    left = format_linear(row.coefficients) if isinstance(row, Constraint) else Symbol(row.name)
    return formula(left, boundary.relation, boundary.limit)


def _format_ranges(numbers: Sequence[int]) -> str:
    """Write rising numbers as in 0, 1, 4-7."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    return ", ".join(f"{r[0]}-{r[-1]}" if len(r) > 2 else ", ".join(map(str, r)) for r in runs)
