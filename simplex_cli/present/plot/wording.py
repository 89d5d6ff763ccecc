"""The names and formulas that the figure and its table share."""

from collections.abc import Sequence
from itertools import count, groupby
from string import ascii_uppercase

from simplex_cli.document.inline import Inline, Symbol, formula, phrase
from simplex_cli.model.geometry import Boundary, Geometry, Narrowing, Part
from simplex_cli.model.polyhedron import Coordinates
from simplex_cli.model.problem import Constraint
from simplex_cli.present.formulas import format_linear
from simplex_cli.present.translator import Translator


def format_coordinates(point: Sequence[Inline], tr: Translator) -> Inline:
    return tr(
        "plot.point" if len(point) == 2 else "plot.point.3", **dict(zip("xyz", point, strict=False))
    )


def letter_vertices(geometry: Geometry) -> dict[Coordinates, str]:
    """Name the vertices A to Z, then A1 to Z1, and so on, but never as an axis is named."""
    names = (f"{letter}{k or ''}" for k in count() for letter in ascii_uppercase)
    unused = (name for name in names if name not in geometry.space.axes)
    return dict(zip(geometry.region.vertices, unused, strict=False))


def name_point(point: Coordinates, geometry: Geometry, tr: Translator) -> Inline:
    letter, coordinates = letter_vertices(geometry).get(point), format_coordinates(point, tr)
    return phrase(f"{letter} ", coordinates) if letter else coordinates


def list_visits(geometry: Geometry) -> dict[Coordinates, str]:
    """List the numbers of the tableaux at each point of the path."""
    return {point: _format_ranges(sorted(set(found))) for point, found in geometry.visits.items()}


def format_inequality(boundary: Boundary) -> Inline:
    row = boundary.source
    left = format_linear(row.coefficients) if isinstance(row, Constraint) else Symbol(row.name)
    return formula(left, boundary.relation, boundary.limit)


def state_boundary(boundary: Boundary, tr: Translator) -> Inline:
    row = format_inequality(boundary)
    named = isinstance(boundary.source, Constraint)
    return tr("plot.row", name=boundary.source.name, row=row) if named else row


def name_boundary(boundary: Boundary) -> Inline:
    source = boundary.source
    return source.name if isinstance(source, Constraint) else format_inequality(boundary)


def name_part(step: Narrowing, part: Part, tr: Translator) -> Inline:
    return tr("plot.cut" if step.node is None else "plot.node", number=part.number)


def _format_ranges(numbers: Sequence[int]) -> str:
    """Write rising numbers as in 0, 1, 4-7."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    return ", ".join(f"{r[0]}-{r[-1]}" if len(r) > 2 else ", ".join(map(str, r)) for r in runs)
