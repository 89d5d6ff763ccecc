"""Writes one sheet in every markup that is read.

A sheet is a list of blocks. A string is a paragraph with its formulas between dollars, a string
that opens with `# ` is a heading, and a list is a display with a formula on each line. A formula
is spelt as in `"max" 3 x_1 + 1/2 x_2 <= 4`, with its words in quotes. A tuple is a table,
and holds its rows of formulas.
"""

import gzip
import html
import io
import json
import re
from itertools import chain

import docx
import openpyxl
import typst
from docx.oxml import parse_xml

FRACTION = re.compile(r"(\d+)/(\d+)")


def _lay_out(blocks, heading, inline, display, table):
    for block in blocks:
        if isinstance(block, list):
            yield display(block)
        elif isinstance(block, tuple):
            yield table([[cell and inline(cell) for cell in row] for row in block])
        elif block.startswith("# "):
            yield heading.format(block[2:])
        else:
            yield re.sub(r"\$(.*?)\$", lambda formula: inline(formula[1]), block)


def _join(rows, opening, between, closing):
    return "".join(opening + between.join(row) + closing for row in rows)


def _spell_text(formula):
    return re.sub('["_]', "", formula)


def _spell_latex(formula):
    formula = re.sub('"(.*?)"', r"\\text{\1}\\ ", FRACTION.sub(r"\\frac{\1}{\2}", formula))
    return formula.replace("<=", r"\le").replace(">=", r"\geq")


def _spell_signs(formula):
    return formula.replace("<=", "≤").replace(">=", "≥").replace("-", "−")


def _spell_html(formula):
    return re.sub(r"_(\d)", r"<sub>\1</sub>", html.escape(formula.replace('"', "")))


def _align(rows):
    return "\\begin{align*}\n& " + " \\\\\n& ".join(map(_spell_latex, rows)) + "\n\\end{align*}"


def write_text(blocks):
    def display(rows):
        return "\n".join("    " + _spell_signs(_spell_text(row)) for row in rows)

    def table(rows):
        return _join([[cell.rjust(14) for cell in row] for row in rows], "", "  ", "\n")

    return "\n\n".join(_lay_out(blocks, "{}", _spell_text, display, table)).encode()


def write_latex(blocks):
    def table(rows):
        body = _join(rows, "", " & ", " \\\\ \\hline\n")
        return f"\\begin{{tabular}}{{{'c' * len(rows[0])}}}\n{body}\\end{{tabular}}"

    parts = _lay_out(blocks, r"\exo{{{}}}", lambda f: f"${_spell_latex(f)}$", _align, table)
    opening = r"\documentclass{article}\newcommand{\exo}[1]{\section*{#1}}\begin{document}"
    return "\n\n".join([opening, *parts, r"\end{document}"]).encode()


def write_markdown(blocks):
    def table(rows):
        return _join([rows[0], ["---"] * len(rows[0]), *rows[1:]], "| ", " | ", " |\n")

    parts = _lay_out(
        blocks, "## {}", lambda f: f"${_spell_latex(f)}$", lambda r: f"$$\n{_align(r)}\n$$", table
    )
    return "\n\n".join(parts).encode()


def write_notebook(blocks):
    cells = [{"cell_type": "markdown", "source": [write_markdown([b]).decode()]} for b in blocks]
    cells.append({"cell_type": "code", "source": ["x1 = 7\n", "assert x1 <= 9"], "outputs": []})
    return json.dumps({"cells": cells, "nbformat": 4}).encode()


def write_html(blocks):
    def table(rows):
        return f"<table>{_join(rows, '<tr><td>', '</td><td>', '</td></tr>')}</table>"

    parts = _lay_out(
        blocks, "<h2>{}</h2>", _spell_html, lambda rows: "<br>".join(map(_spell_html, rows)), table
    )
    return ("<html><body>" + "".join(f"<div>{part}</div>" for part in parts)).encode()


def _build_equation(formula):
    def run(text):
        return f'<r><t xml:space="preserve">{html.escape(text)}</t></r>'

    def spell(part):
        if fraction := FRACTION.fullmatch(part):
            return f"<f><num>{run(fraction[1])}</num><den>{run(fraction[2])}</den></f>"
        if "_" in part:
            return f"<sSub><e>{run(part[0])}</e><sub>{run(part[2])}</sub></sSub>"
        return run(part)

    parts = re.split(r"(\d+/\d+|\w_\d)", _spell_signs(formula).replace('"', ""))
    space = "http://schemas.openxmlformats.org/officeDocument/2006/math"
    return parse_xml(f'<oMath xmlns="{space}">{"".join(map(spell, parts))}</oMath>')


def write_docx(blocks):
    document, saved = docx.Document(), io.BytesIO()
    for block in blocks:
        if isinstance(block, tuple):
            table = document.add_table(len(block), len(block[0]))
            for cell, text in zip(table._cells, chain(*block), strict=True):
                cell.text = _spell_text(text)
            continue
        for line in [f"${row}$" for row in block] if isinstance(block, list) else [block]:
            paragraph = document.add_paragraph(style="Heading 2" if line[0] == "#" else None)
            for k, part in enumerate(line.removeprefix("# ").split("$")):
                paragraph._p.append(_build_equation(part)) if k % 2 else paragraph.add_run(part)
    document.save(saved)
    return saved.getvalue()


def typeset(markup):
    return typst.compile(markup.encode(), ignore_system_fonts=True)


def write_pdf(blocks):
    def display(rows):
        return "$ &" + " \\ &".join(rows) + " $"

    def table(rows):
        return f"#table(columns: {len(rows[0])}, inset: 8pt, {_join(rows, '[', '], [', '],')})"

    parts = _lay_out(blocks, "== {}", "${}$".format, display, table)
    return typeset('#set page(numbering: "1")\n' + "\n\n".join(parts))


def write_workbook(blocks):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for block in blocks:
        lines = [block.removeprefix("# ")] if isinstance(block, str) else block
        for line in [*lines, ""]:
            row = [line] if isinstance(line, str) else line
            book.active.append([_spell_text(cell).replace("$", "") for cell in row])
    book.save(saved)
    return saved.getvalue()


WRITERS = {
    "txt": write_text,
    "tex": write_latex,
    "md": write_markdown,
    "ipynb": write_notebook,
    "html": write_html,
    "docx": write_docx,
    "pdf": write_pdf,
    "tex.gz": lambda blocks: gzip.compress(write_latex(blocks)),
}
