"""A Document as one HTML file that asks for nothing else, or as a fragment of a notebook's page."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping
from hashlib import sha256
from importlib.resources import files
from itertools import chain, islice

from simplex_cli.document.blocks import Document, Section
from simplex_cli.document.numerals import Numerals
from simplex_cli.write.html.blocks import blocks_html
from simplex_cli.write.html.inline import Typesetter
from simplex_cli.write.html.markup import escaped

_CONTROLS = {"previous": "Previous", "next": "Next", "all": "Show all", "step": "Step"}


def write_html(document: Document) -> Iterator[str]:
    return map(_in_ascii, _page(document))


def write_html_fragment(document: Document) -> Iterator[str]:
    """It has no script, and styles only itself. The classes keep MathJax off users' dollars."""
    opening = (
        f'<div class="simplex tex2jax_ignore mathjax_ignore" lang="{escaped(document.language)}">\n'
        f"<style>\n{_assets('content.css')}</style>\n"
    )
    return map(_in_ascii, chain([opening], _parts(document.parts, document.numerals), ["</div>\n"]))


def _page(document: Document) -> Iterator[str]:
    parts = iter(document.parts)
    first = list(islice(parts, 1))
    title = document.title or (first[0].title if first else "") or "simplex"
    script = _assets("steps.js", "copy.js")
    generator = f'<meta name="generator" content="{escaped(document.generator)}">\n'
    yield f"""<!DOCTYPE html>
<html lang="{escaped(document.language)}">
<head>
<meta charset="utf-8">
{generator if document.generator else ""}\
<meta http-equiv="Content-Security-Policy" content="{_policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{Typesetter(document.numerals).bare(title)}</title>
<link rel="icon" href="data:,">
<style>
{_assets("content.css", "page.css")}</style>
</head>
<body>
<main class="simplex">
"""
    yield from _parts(chain(first, parts), document.numerals)
    yield f"</main>\n{_controls(document.controls)}<script>{script}</script>\n</body>\n</html>\n"


def _parts(parts: Iterable[Section], numerals: Numerals) -> Iterator[str]:
    for part in parts:
        yield from blocks_html([part], Typesetter(numerals))


def _controls(given: Mapping[str, str]) -> str:
    """They stay hidden unless the script runs and finds steps."""
    word = {key: escaped(given.get(key) or english) for key, english in _CONTROLS.items()}
    return f"""<nav hidden>
<button id="previous" aria-keyshortcuts="ArrowLeft">← {word["previous"]}</button>
<output>{word["step"]} <span id="place"></span></output>
<button id="next" aria-keyshortcuts="ArrowRight">{word["next"]} →</button>
<label><input id="all" type="checkbox" autocomplete="off" checked> {word["all"]}</label>
</nav>
"""


def _policy(script: str) -> str:
    """Only our own script runs, and nothing is fetched. The empty icon stops a request for one."""
    digest = b64encode(sha256(script.encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'sha256-{digest}'; style-src 'unsafe-inline'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )


def _assets(*names: str) -> str:
    """They must be ASCII: a character reference means nothing in a script or a style sheet."""
    folder = files("simplex_cli.write.html")
    return "".join(folder.joinpath(name).read_text("ascii") for name in names)


def _in_ascii(source: str) -> str:
    """So the page is right whatever encoding a shell's redirection gives it."""
    return source.encode("ascii", "xmlcharrefreplace").decode()
