"""The picture. All is drawn first, from the back to the front, and then the labels find room."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise, product
from typing import NamedTuple

from simplex_cli.document.figure import Figure, Ink, Point
from simplex_cli.document.inline import Inline, Marked, Symbol
from simplex_cli.document.numerals import Numerals
from simplex_cli.model.geometry import XY, Affine, Boundary, Geometry, clip_polygon, list_halves
from simplex_cli.model.integer import list_integer_names
from simplex_cli.model.problem import ONE, ZERO, Constraint, Variable
from simplex_cli.present.plot import wording
from simplex_cli.present.plot.canvas import Canvas, advance, interpolate, measure_distance
from simplex_cli.present.plot.window import (
    HEIGHT,
    WIDTH,
    Interval,
    Window,
    choose_window,
    round_step,
)
from simplex_cli.present.translator import Translator, join

# With more whole numbers along an axis, the dots would run together.
_MOST_WHOLE = 45


def _draw_grid(sheet: Canvas, window: Window, whole: bool) -> None:
    """The numbers stand outside the frame, clear of the region wherever the origin is."""
    widest = max(sheet.measure_half(text) for _, text in _list_ticks(window.x, 10, whole, sheet))
    for value, text in _list_ticks(
        window.x, min(max(WIDTH // (2 * widest + 6), 2), 10), whole, sheet
    ):
        x = window.to_page((value, ZERO))[0]
        sheet.line((x, 0), (x, HEIGHT), "grid")
        sheet.write((x, -8), text, "grid")
    for value, text in _list_ticks(window.y, 10, whole, sheet):
        y = window.to_page((ZERO, value))[1]
        sheet.line((0, y), (WIDTH, y), "grid")
        sheet.write((-3 - sheet.measure_half(text), y), text, "grid")


def _draw_axes(sheet: Canvas, window: Window, names: tuple[str, str]) -> None:
    """An axis that is out of sight is stood in for by the frame's edge."""
    x, y = window.to_page((ZERO, ZERO))
    x, y = (x if 0 <= x <= WIDTH else ZERO), (y if 0 <= y <= HEIGHT else ZERO)
    across, up = map(Symbol, names)
    sheet.line((0, y), (WIDTH + 6, y), "axis", arrow=True)
    sheet.line((x, 0), (x, HEIGHT + 6), "axis", arrow=True)
    sheet.write((WIDTH + 9 + sheet.measure_half(across), y), across)
    sheet.write((x, HEIGHT + 14), up)


def _draw_lattice(sheet: Canvas, window: Window, geometry: Geometry) -> str | None:
    """Points, or lines where just one axis is an integer. Gives the key of what was drawn."""
    plane, names = geometry.plane, list_integer_names(geometry.problem)
    whole = [k for k in (0, 1) if plane.axes[k] in names]
    if not whole or any(window[k].size > _MOST_WHOLE for k in whole):
        return None
    if len(whole) == 2:
        for point in product(window.x.list_multiples(ONE), window.y.list_multiples(ONE)):
            values = (plane.variables[name].at(point) for name in names)
            if plane.allows(point) and all(value.denominator == 1 for value in values):
                sheet.dot(window.to_page(point), Fraction(9, 5), "region", guard=2)
            else:
                sheet.dot(window.to_page(point), Fraction(4, 5), "faint")
        return "lattice"
    if len(names) > 1:
        return None
    coordinate = plane.variables[names[0]]
    for value in window[whole[0]].list_multiples(ONE):
        if ends := clip_polygon(
            window.clip_line(coordinate.subtract(value)), list_halves(plane.boundaries)
        ):
            sheet.line(window.to_page(ends[0]), window.to_page(ends[-1]), "region")
    return "slices"


def _list_ticks(
    shown: Interval, most: int, whole: bool, sheet: Canvas
) -> list[tuple[Fraction, Inline]]:
    step = round_step(shown.size / most)
    step = ONE if whole and step < 1 < shown.size else step
    # A round step's denominator divides 10 to the power of its number of bits.
    exact = Numerals(step.denominator.bit_length(), sheet.numerals.separator)
    values = shown.list_multiples(step)
    return [(value, "−" * (value < 0) + exact.format_decimal(value)) for value in values]


_SAMPLE, _TOP, _ROW = 16, -32, 14
_FILLS: dict[str, Ink] = {"region": "region", "relaxed": "region", "sides": "faint"}
_LINES: dict[str, Ink] = {"level": "level", "path": "path", "ray": "best", "slices": "region"}


def _draw_legend(
    sheet: Canvas, keys: Sequence[str], rows: Sequence[Inline], tr: Translator
) -> None:
    """A sample of each key with its meaning; then the rows that the lines only name."""
    x, y = 0, _TOP
    for key, text in [*((k, tr(f"plot.key.{k}")) for k in keys), *(("", row) for row in rows)]:
        # A terminal's letters are all wide, so each entry has some room to spare.
        half, lead = sheet.measure_half(text), (_SAMPLE + 7) * bool(key)
        if x and (x + lead + 2 * half > WIDTH + 60 or (rows and text is rows[0])):
            x, y = 0, y - _ROW
        if key:
            _draw_sample(sheet, key, x, y)
        sheet.write((x + lead + half, y), text)
        x += lead + 2 * half + 16


def _draw_sample(sheet: Canvas, key: str, x: int, y: int) -> None:
    end, middle = x + _SAMPLE, (x + _SAMPLE // 2, y)
    if key in _FILLS:
        sheet.fill([(x, y - 5), (end, y - 5), (end, y + 5), (x, y + 5)], _FILLS[key])
    elif key in _LINES:
        sheet.line((x, y), (end, y), _LINES[key], arrow=key in ("path", "ray"))
    elif key == "lattice":
        sheet.dot(middle, Fraction(9, 5), "region")
    else:
        sheet.dot(middle, 3, "best")


# The dearest place that a label which can be done without will take: about that of one crossing.
_CLEAR = 45
# A line's label stays close, or it could be taken for another's.
_BESIDE = (3, 5)
_SHARES = [Fraction(k, 24) for k in range(25)]


class _BoundaryLine(NamedTuple):
    ends: tuple[XY, XY]
    # Several limits may lie on it.
    boundaries: list[Boundary]


def draw_plot(
    geometry: Geometry, numerals: Numerals, tr: Translator, coarse: bool = False
) -> Figure:
    """A `coarse` one is to be drawn in characters, which leave room for just one level line."""
    window, sheet, plane = choose_window(geometry), Canvas(numerals), geometry.plane
    integer = bool(list_integer_names(geometry.problem))
    inside = clip_polygon(window.corners, list_halves(plane.boundaries))
    _draw_grid(sheet, window, integer)
    sheet.fill([window.to_page(p) for p in inside], "region")
    for boundary in geometry.conflict:
        excess = boundary.excess
        strip = [*boundary.halves, excess.negate().subtract(20 * window.estimate_rate(excess))]
        sheet.fill([window.to_page(p) for p in clip_polygon(window.corners, strip)], "faint")
    _draw_axes(sheet, window, plane.axes)
    lines = _draw_lines(sheet, window, geometry)
    if len(inside) == 2:
        _draw_band(sheet, *map(window.to_page, inside))
    lattice = _draw_lattice(sheet, window, geometry)
    values = _choose_levels(window, geometry, inside)
    levels = _draw_levels(sheet, window, geometry, values[:1] if coarse else values)
    _draw_verdict(sheet, window, geometry, inside)
    _draw_path(sheet, window, geometry)

    _label_points(sheet, window, geometry, tr)
    rows = [row for line in lines for row in _label_line(sheet, window, line, tr)]
    for value, (start, end) in levels:
        anchors = _list_anchors(window.to_page(start), window.to_page(end))
        sheet.place(anchors, wording.format_level(geometry, value), "level", _BESIDE, _CLEAR, True)
    for boundary in plane.boundaries:
        if _is_named(boundary, geometry) and not window.clip_line(boundary.excess):
            rows.append(tr("plot.unseen", row=_state_boundary(boundary, tr)))
    keys = [
        ("relaxed" if integer else "region") if inside else "sides",
        lattice,
        "level" if levels else None,
        "path" if geometry.path else None,
        "ray" if geometry.ray else None,
        ("integer" if geometry.integer_status else "optimum") if _find_best(geometry) else None,
    ]
    _draw_legend(sheet, [key for key in keys if key], rows, tr)
    return sheet.figure()


def _find_best(geometry: Geometry) -> XY | None:
    return geometry.integer_optimum if geometry.integer_status else geometry.optimum


def _is_named(boundary: Boundary, geometry: Geometry) -> bool:
    """The sign of an axis's own variable goes without saying, unless it is part of a conflict."""
    source = boundary.source
    sign = isinstance(source, Variable) and source.name in geometry.plane.axes
    return not sign or bool(boundary.limit) or boundary in geometry.conflict


def _draw_lines(sheet: Canvas, window: Window, geometry: Geometry) -> list[_BoundaryLine]:
    lines: dict[tuple[XY, XY], _BoundaryLine] = {}
    for boundary in geometry.plane.boundaries:
        if _is_named(boundary, geometry) and (
            chord := _clip_line(window, boundary.excess, geometry)
        ):
            ends = chord[0], chord[1]
            lines.setdefault(ends, _BoundaryLine(ends, [])).boundaries.append(boundary)
    for ends in lines:
        sheet.line(window.to_page(ends[0]), window.to_page(ends[1]), "plain")
    for ends, boundaries in lines.values():
        start, end = map(window.to_page, ends)
        # With no region to show it, arrows point to the side that each limit allows.
        for boundary in boundaries if geometry.region.empty else ():
            way = window.find_gradient(boundary.excess.negate())
            for shares in (_SHARES[3:11], _SHARES[-4:13:-1]) if boundary.relation != "=" else ():
                sheet.arrow([interpolate(start, end, share) for share in shares], way, "plain")
    return list(lines.values())


def _draw_band(sheet: Canvas, start: Point, end: Point) -> None:
    """A region with no area is shaded a little to either side."""
    normal = start[1] - end[1], end[0] - start[0]
    sides = (start, 6), (end, 6), (end, -6), (start, -6)
    sheet.fill([advance(point, normal, distance) for point, distance in sides], "region")
    sheet.line(start, end, "region")


def _choose_levels(window: Window, geometry: Geometry, inside: Sequence[XY]) -> list[Fraction]:
    """The best level first; then round ones across the region, well apart on the page."""
    objective = geometry.plane.objective
    if objective.is_constant or not inside:
        return []
    seen = [objective.at(point) for point in inside]
    reach, apart = Interval(min(seen), max(seen)), 24 * window.estimate_rate(objective)
    best = _find_best(geometry) or geometry.optimum
    values = [objective.at(best)] if best else []
    step = round_step(max(reach.size / (3 if best else 5), 2 * apart))
    rounds = Interval(reach.low + apart / 2, reach.high - apart / 2).list_multiples(step)
    values += [v for v in rounds if all(abs(v - other) > apart for other in values)]
    return values or [(reach.low + reach.high) / 2]


def _draw_levels(
    sheet: Canvas, window: Window, geometry: Geometry, values: Sequence[Fraction]
) -> list[tuple[Fraction, list[XY]]]:
    """An arrow on each shows the way in which the objective improves."""
    objective = geometry.plane.objective
    levels = [
        (v, ends) for v in values if (ends := _clip_line(window, objective.subtract(v), geometry))
    ]
    way = window.find_gradient(objective if geometry.problem.sense == "max" else objective.negate())
    for _, ends in levels:
        start, end = map(window.to_page, ends)
        sheet.line(start, end, "level")
        sheet.arrow(_list_anchors(start, end)[4:], way, "level")
    return levels


def _clip_line(window: Window, line: Affine, geometry: Geometry) -> list[XY]:
    """Where nothing happens left of the upright axis, lines stop at it, clear of its numbers."""
    ends = window.clip_line(line)
    left = Affine(-ONE, ZERO, ZERO)
    signed = any(boundary.excess == left for boundary in geometry.plane.boundaries)
    if signed and not geometry.conflict and all(point[0] >= 0 for _, point in geometry.path):
        right = sorted(clip_polygon(ends, [left]))
        return right if len(right) == 2 else ends
    return ends


def _draw_verdict(sheet: Canvas, window: Window, geometry: Geometry, inside: Sequence[XY]) -> None:
    """The ray of an unbounded problem, or an optimal edge with an arrow at each open end."""
    objective = geometry.plane.objective
    if geometry.ray:
        end = window.find_exit(*geometry.ray)
        sheet.line(window.to_page(geometry.ray[0]), window.to_page(end), "best", arrow=True)
    elif geometry.optimum and not objective.is_constant and not geometry.integer_status:
        ends = [p for p in inside if objective.at(p) == objective.at(geometry.optimum)]
        for end in ends:
            if end != geometry.optimum:
                endless = end not in geometry.face.vertices
                sheet.line(window.to_page(geometry.optimum), window.to_page(end), "best", endless)


def _draw_path(sheet: Canvas, window: Window, geometry: Geometry) -> None:
    stops = [point for _, point in geometry.path]
    for start, end in dict.fromkeys(pairwise(map(window.to_page, stops))):
        if measure_distance(start, end) > 8:
            # Short of the dot, which would hide the arrow's tip.
            way = end[0] - start[0], end[1] - start[1]
            sheet.line(start, advance(end, way, -4), "path", arrow=True)
    best, vertices = _find_best(geometry), geometry.region.vertices
    for point in dict.fromkeys([*vertices, *stops]):
        if point != best:
            sheet.dot(
                window.to_page(point), Fraction(12, 5), "path" if point in stops else "plain", 3
            )
    if best:
        sheet.dot(window.to_page(best), 3, "best", guard=5)


def _label_points(sheet: Canvas, window: Window, geometry: Geometry, tr: Translator) -> None:
    """The small labels go first, so that each is next to its point."""
    best, visits, letters = (
        _find_best(geometry),
        wording.list_visits(geometry),
        wording.letter_vertices(geometry),
    )
    for point, numbers in visits.items():
        sheet.place([window.to_page(point)], Marked("strong", numbers), "path")
    for point in dict.fromkeys([*([best] if best else []), *letters, *visits]):
        at, text = [window.to_page(point)], wording.name_point(point, geometry, tr)
        ink: Ink = "best" if point == best else "plain" if point in letters else "grid"
        placed = sheet.place(at, Marked("strong", text) if point == best else text, ink)
        if not placed and point in letters:
            # The table still gives its coordinates.
            sheet.place(at, letters[point], ink)


def _label_line(
    sheet: Canvas, window: Window, line: _BoundaryLine, tr: Translator
) -> Iterator[Inline]:
    """In full where that is clear of all lines. Otherwise by name, yielding rows for the key."""
    anchors = _list_anchors(*map(window.to_page, line.ends))
    full = join(map(wording.format_inequality, line.boundaries), ", ")
    if sheet.place(anchors, full, "region", _BESIDE, _CLEAR, True):
        return
    short = join(map(wording.name_boundary, line.boundaries), ", ")
    placed = sheet.place(anchors, short, "region", (*_BESIDE, 16, 26), alone=True)
    for boundary in line.boundaries:
        if isinstance(boundary.source, Constraint) or not placed:
            yield _state_boundary(boundary, tr)


def _state_boundary(boundary: Boundary, tr: Translator) -> Inline:
    row = wording.format_inequality(boundary)
    named = isinstance(boundary.source, Constraint)
    return tr("plot.row", name=boundary.source.name, row=row) if named else row


def _list_anchors(start: Point, end: Point) -> list[Point]:
    """From the ends inwards, since the middle of a plot is the busiest part."""
    shares = sorted(_SHARES, key=lambda share: (min(share, 1 - share), -share))
    return [interpolate(start, end, share) for share in shares]
