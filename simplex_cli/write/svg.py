"""A Figure as SVG: a file of its own, or an element of a page."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from html import escape
from json import dumps

from simplex_cli.document import drawing
from simplex_cli.document.blocks import assert_never
from simplex_cli.document.drawing import COLOURS, CORNER, Pen, format_size
from simplex_cli.document.figure import Figure, Length, Polygon, Segment, Shape
from simplex_cli.document.inline import Inline
from simplex_cli.document.labels import FONT_SIZE, list_text_runs
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.symbols import NameTable
from simplex_cli.model.text import escape_controls

_FONTS = "STIX Two Text, Cambria, Times New Roman, Liberation Serif, serif"
_MARGIN = 6
_SHIFTS = {"": 0, "sub": 2, "super": -3}
# XML has no way to hold these.
_NONCHARACTERS = {0xFFFE: r"\ufffe", 0xFFFF: r"\uffff"}

_Paint = Callable[[str], str]


def write_svg(figure: Figure, numerals: Numerals) -> str:
    """It is ASCII, so that it is right whatever encoding a shell's redirection gives it."""
    width, height = (format_size(size + 2 * _MARGIN) for size in (figure.width, figure.height))
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt"'
        f' viewBox="{-_MARGIN} {-_MARGIN} {width} {height}" font-family="{_FONTS}">',
        *_describe(figure, numerals),
        f'<rect x="{-_MARGIN}" y="{-_MARGIN}" width="{width}" height="{height}" fill="#fff"/>',
        *_write_elements(figure, numerals, NameTable(), lambda colour: "#" + COLOURS[colour]),
        "</svg>\n",
    ]
    return "\n".join(lines).encode("ascii", "xmlcharrefreplace").decode()


def write_inline_svg(figure: Figure, numerals: Numerals, names: NameTable) -> str:
    """Its colours are the page's `--pen-` properties, and its size follows the page's text."""
    # A solid has a line of room below it, for the hint on how to turn it.
    width, height = format_size(figure.width), format_size(figure.height + 16 * bool(figure.scene))
    title = _spell_text(figure.title, numerals)
    label = f' aria-label="{title}"' if title else ""
    lines = [
        f'<svg class="picture" viewBox="0 0 {width} {height}"{label}'
        f' style="width:{format_size(Fraction(figure.width) / 11)}em">',
        *(_write_scene if figure.scene else _write_on_page)(figure, numerals, names),
        "</svg>\n",
    ]
    return "\n".join(lines)


def _write_on_page(figure: Figure, numerals: Numerals, names: NameTable) -> Iterator[str]:
    return _write_elements(figure, numerals, names, lambda colour: f"var(--pen-{colour})")


def _write_scene(figure: Figure, numerals: Numerals, names: NameTable) -> Iterator[str]:
    """Beside the solid stands an unseen copy, whose pieces html/turn.js can move."""
    assert figure.scene
    camera, pieces, walls, still, ((left, bottom), (right, top)), hint = figure.scene

    def write(shapes: Sequence[Shape], height: Length = figure.height) -> str:
        return "\n".join(_write_on_page(Figure(0, height, shapes), numerals, names))

    frame = [float(x) for x in (left, figure.height - top, right - left, top - bottom)]
    yield f'<g class="still">{write(figure.shapes[:still])}</g>'
    yield write(figure.shapes[still:])
    yield f'<g class="hint">{write([hint])}</g>'
    view = {"turn": camera.turn, "tilt": camera.tilt, "scale": camera.scale}
    yield f'<g class="moving" {_write_data(**view, frame=frame, walls=walls)}>'
    for shape, points, normal, tests in pieces:
        looks: list[Shape] = [shape]
        if isinstance(shape, Polygon):
            looks = [shape._replace(corners=[(0, 0)] * 3)]
        elif isinstance(shape, Segment):
            # It is drawn as it is seen and as it is hidden. An arrow's head then points right.
            looks = [shape._replace(arrow=False), shape._replace(start=(-99, 0), hidden=True)]
        data = _write_data(points=points, normal=normal, tests=tests)
        yield f'<g class="is-{type(shape).__name__.lower()}" {data}>{write(looks, 0)}</g>'
    yield "</g>"


def _write_data(**values: object) -> str:
    """Assumes numbers and lists of them, which need no escaping."""
    return " ".join(f'data-{name}="{dumps(value)}"' for name, value in values.items())


def _describe(figure: Figure, numerals: Numerals) -> Iterator[str]:
    for tag, text in (("title", figure.title), ("desc", figure.caption)):
        if text != "":
            yield f"<{tag}>{_spell_text(text, numerals)}</{tag}>"


def _spell_text(text: Inline, numerals: Numerals) -> str:
    return _escape("".join(run.text for run in list_text_runs(text, numerals, NameTable())))


def _escape(text: str) -> str:
    return escape(escape_controls(text).translate(_NONCHARACTERS))


def _write_elements(
    figure: Figure, numerals: Numerals, names: NameTable, paint: _Paint
) -> Iterator[str]:
    def format_y(y: Length) -> str:
        return format_size(figure.height - y)

    yield f'<g font-size="{FONT_SIZE}" text-anchor="middle">'
    for stroke in drawing.list_strokes(figure, numerals, names):
        match stroke:
            case drawing.Polyline(points, pen):
                tag = "polygon" if pen.fill else "polyline"
                listed = " ".join(f"{format_size(x)},{format_y(y)}" for x, y in points)
                yield f'<{tag} points="{listed}" {_write_style(pen, paint)}/>'
            case drawing.Circle((x, y), radius, pen, tableaux):
                place = f'cx="{format_size(x)}" cy="{format_y(y)}" r="{format_size(radius)}"'
                place += f' data-tableaux="{" ".join(map(str, tableaux))}"' if tableaux else ""
                yield f"<circle {place} {_write_style(pen, paint)}/>"
            case drawing.RoundedBox((x, y), width, height, pen):
                size = f'width="{format_size(width)}" height="{format_size(height)}" rx="{CORNER}"'
                place = f'x="{format_size(x)}" y="{format_y(y)}"'
                yield f"<rect {place} {size} {_write_style(pen, paint)}/>"
            case drawing.PlacedText((x, y), _):
                place = f'x="{format_size(x)}" y="{format_y(y)}" xml:space="preserve"'
                yield f"<text {place}>{''.join(_write_spans(stroke, paint))}</text>"
            case _:
                assert_never(stroke)
    yield "</g>"


def _write_style(pen: Pen, paint: _Paint) -> str:
    colour = paint(pen.colour)
    rules = [f"fill:{colour if pen.fill else 'none'}"]
    if 0 < pen.fill < 100:
        rules.append(f"fill-opacity:{format_size(Fraction(pen.fill, 100))}")
    if pen.weight:
        rules.append(f"stroke:{colour};stroke-width:{format_size(Fraction(pen.weight, 10))}")
    if pen.dashes:
        rules.append(f"stroke-dasharray:{','.join(map(str, pen.dashes))}")
    return f'style="{";".join(rules)}"'


def _write_spans(text: drawing.PlacedText, paint: _Paint) -> Iterator[str]:
    """An index moves by `dy`, since Firefox has no `baseline-shift`."""
    level = 0
    for run, colour, bold in text.pieces:
        shift, level = _SHIFTS[run.script] - level, _SHIFTS[run.script]
        attributes = f' dy="{shift}"' if shift else ""
        attributes += ' font-size="6.5"' if run.script else ""
        attributes += ' font-style="italic"' if run.italic else ""
        attributes += ' font-weight="bold"' if bold else ""
        yield f'<tspan{attributes} style="fill:{paint(colour)}">{_escape(run.text)}</tspan>'
