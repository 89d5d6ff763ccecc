"""A Jupyter notebook as a Page: its Markdown, its code, and what the code printed."""

import json
from collections.abc import Iterator
from typing import Any

from simplex_cli.model.errors import InputError
from simplex_cli.text.latex import LatexParser
from simplex_cli.text.located import Text
from simplex_cli.text.markdown import typeset_markdown
from simplex_cli.text.page import PICTURE, Line, Page, PageWriter
from simplex_cli.text.plain import typeset_plain
from simplex_cli.text.source import Source, build_source

# An output is read in the first of these forms that it has.
_FORMS = {"text/markdown": "markdown", "text/latex": "markdown", "text/plain": "output"}


def load_notebook(source: Source) -> Page:
    try:
        parts = [
            (name, kind, build_source("".join(text), "").text + "\n")
            for name, kind, text in _list_parts(json.loads(source.text)["cells"])
        ]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        fix = "open it in Jupyter and save it again"
        raise InputError("this notebook is damaged", fix, source.name) from None
    starts, offset = [], 0
    for name, _, string in parts:
        starts.append((offset, name))
        offset += len(string)
    joined = "".join(string for _, _, string in parts)
    whole = Text.from_source(Source(source.name, joined, parts=tuple(starts)))
    page = PageWriter(whole.source)
    parser = LatexParser(page)
    for (start, _), (_, kind, string) in zip(starts, parts, strict=True):
        text = whole.part(start, start + len(string))
        page.start()
        if kind == "markdown":
            typeset_markdown(text, parser)
        elif kind == "code":
            for line in filter(lambda line: line.string.strip(), text.split_at("\n")):
                page.add(Line("code", line, 0))
        elif kind == "picture":
            page.write(PICTURE, start)
        else:
            typeset_plain(text, page)
    return page.finish()


def _list_parts(cells: list[Any]) -> Iterator[tuple[str, str, list[str]]]:
    for number, cell in enumerate(cells, start=1):
        yield f"cell {number}", cell["cell_type"], cell["source"]
        for output in cell.get("outputs", ()):
            name, forms = f"output of cell {number}", output.get("data", {})
            if any(form.startswith("image/") for form in forms):
                yield name, "picture", []
            elif form := next((form for form in _FORMS if form in forms), None):
                yield name, _FORMS[form], forms[form]
            elif "text" in output:
                yield name, "output", output["text"]
