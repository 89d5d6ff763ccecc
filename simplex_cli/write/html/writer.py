"""A Document as one HTML file that asks for nothing else, or as a fragment of a notebook's page."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping
from hashlib import sha256
from importlib.resources import files
from itertools import chain, islice

from simplex_cli.document import blocks
from simplex_cli.document.blocks import Block, Captioned, Document, assert_never
from simplex_cli.document.figure import Figure, Tree
from simplex_cli.document.numerals import Numerals
from simplex_cli.document.trees import draw_tree, outline_tree
from simplex_cli.write.html.inline import Typesetter, escape_html
from simplex_cli.write.html.tables import write_matrices, write_system, write_table
from simplex_cli.write.svg import write_inline_svg

_CONTROLS = {"previous": "Previous", "next": "Next", "all": "Show all", "step": "Step"}


def write_html(document: Document) -> Iterator[str]:
    return map(_encode_ascii, _write_page(document))


def write_html_fragment(document: Document) -> Iterator[str]:
    """It has no script, and styles only itself. The classes keep MathJax off users' dollars."""
    language = escape_html(document.language)
    opening = (
        f'<div class="simplex tex2jax_ignore mathjax_ignore" lang="{language}">\n'
        f"<style>\n{read_assets('content.css', 'picture.css')}</style>\n"
    )
    parts = _write_parts(document.parts, document.numerals)
    return map(_encode_ascii, chain([opening], parts, ["</div>\n"]))


def _write_page(document: Document) -> Iterator[str]:
    parts = iter(document.parts)
    first = list(islice(parts, 1))
    title = document.title or (first[0].title if first else "") or "simplex"
    script = read_assets("steps.js", "copy.js", "turn.js")
    generator = f'<meta name="generator" content="{escape_html(document.generator)}">\n'
    yield f"""<!DOCTYPE html>
<html lang="{escape_html(document.language)}">
<head>
<meta charset="utf-8">
{generator if document.generator else ""}\
<meta http-equiv="Content-Security-Policy" content="{_write_policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{Typesetter(document.numerals).set_without_tags(title)}</title>
<link rel="icon" href="data:,">
<style>
{read_assets("content.css", "picture.css", "colours.css", "page.css")}</style>
</head>
<body>
<main class="simplex">
"""
    yield from _write_parts(chain(first, parts), document.numerals)
    controls = _write_controls(document.controls)
    yield f"</main>\n{controls}<script>{script}</script>\n</body>\n</html>\n"


def _write_parts(parts: Iterable[blocks.Section], numerals: Numerals) -> Iterator[str]:
    for part in parts:
        yield from write_blocks([part], Typesetter(numerals))


def write_blocks(children: Iterable[Block], setter: Typesetter, depth: int = 0) -> Iterator[str]:
    for block in children:
        if isinstance(block, blocks.Section):
            tag = f"h{min(depth + 1, 6)}"
            heading = f"<{tag}>{setter.set_prose(block.title)}</{tag}>\n" if block.title else ""
            yield f"<section>\n{heading}"
            yield from write_blocks(block.children, setter, depth + 1)
            yield "</section>\n"
        elif isinstance(block, blocks.Frame):
            children = iter(block.children)
            yield '<div class="frame">\n' if block.is_step else "<div>\n"
            if block.beside:
                figure = "".join(write_blocks([next(children)], setter, depth))
                yield f'<div class="beside">\n{figure}<div>\n'
            yield from write_blocks(children, setter, depth)
            yield "</div></div></div>\n" if block.beside else "</div>\n"
        elif isinstance(block, blocks.Paragraph):
            yield f"<p>{setter.set_prose(block.text)}</p>\n"
        elif isinstance(block, blocks.Bullets):
            items = "".join(f"<li>{setter.set_prose(item)}</li>\n" for item in block.items)
            yield f"<ul>\n{items}</ul>\n"
        elif isinstance(block, blocks.Matrices):
            yield write_matrices(block, setter)
        elif isinstance(block, Captioned):
            yield _write_captioned(block, setter)
        else:
            assert_never(block)


def _write_captioned(block: Captioned, setter: Typesetter) -> str:
    if isinstance(block, blocks.Table):
        content = write_table(block, setter)
    elif isinstance(block, blocks.System):
        content = write_system(block, setter)
    elif isinstance(block, Figure):
        content = write_inline_svg(block, setter.numerals, setter.names)
    elif figure := draw_tree(block, setter.numerals):
        content = write_inline_svg(figure, setter.numerals, setter.names)
    else:
        content = f'<div class="outline">{"".join(_write_outline(block, setter))}</div>\n'
    if block.title:
        content = f"<figcaption><b>{setter.set_prose(block.title)}</b></figcaption>\n{content}"
    if block.caption:
        content += f"<p>{setter.set_prose(block.caption)}</p>\n"
    return f"<figure>\n{content}</figure>\n"


def _write_outline(tree: Tree, setter: Typesetter) -> Iterator[str]:
    depth = -1
    for continues, lines in outline_tree(tree.root):
        level = len(continues)
        yield "<ul>" if level > depth else "</li></ul>" * (depth - level) + "</li>"
        yield f"\n<li>{'<br>'.join(map(setter.set_prose, lines))}"
        depth = level
    yield "</li></ul>" * (depth + 1)


def _write_controls(given: Mapping[str, str]) -> str:
    """They stay hidden unless the script runs and finds steps."""
    word = {key: escape_html(given.get(key) or english) for key, english in _CONTROLS.items()}
    return f"""<nav hidden>
<button id="previous" aria-keyshortcuts="ArrowLeft">← {word["previous"]}</button>
<output>{word["step"]} <span id="place"></span></output>
<button id="next" aria-keyshortcuts="ArrowRight">{word["next"]} →</button>
<label><input id="all" type="checkbox" autocomplete="off" checked> {word["all"]}</label>
</nav>
"""


def _write_policy(script: str) -> str:
    """Only our own script runs, and nothing is fetched. The empty icon stops a request for one."""
    digest = b64encode(sha256(script.encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'sha256-{digest}'; style-src 'unsafe-inline'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )


def read_assets(*names: str) -> str:
    """They must be ASCII: a character reference means nothing in a script or a style sheet."""
    folder = files("simplex_cli.write.html")
    return "".join(folder.joinpath(name).read_text("ascii") for name in names)


def _encode_ascii(source: str) -> str:
    """In ASCII, the page is right whatever encoding a shell's redirection gives it."""
    return source.encode("ascii", "xmlcharrefreplace").decode()
