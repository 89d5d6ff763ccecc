"""Every kind of file becomes the lines that it prints, or is refused at once."""

import gzip
import io
import json
import subprocess
import sys
import zipfile

import docx
import openpyxl
import pytest
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from simplex_cli import InputError, load, solve
from tests.support.documents import WRITERS, typeset, write_docx, write_pdf
from tests.support.paths import PROBLEMS
from tests.support.problems import summarize
from tests.support.programs import compile_latex, needs_latex

CLEAN = "max 3*x1 1/2*x2 | c1: 1*x1 1*x2 [,4] | c2: 1*x1 -2*x2 [-1,] | x1 x2"
STATEMENT = ['"max" 3 x_1 + 1/2 x_2', "x_1 + x_2 <= 4", "x_1 - 2 x_2 >= -1", "x_1, x_2 >= 0"]
ROWS = r"x_1 + x_2 \le 4 \\ x_1 - 2x_2 \ge -1 \\ x_1, x_2 \ge 0"
ALIGNED = rf"\begin{{align*}} \max 3x_1 + \tfrac12 x_2 \\ {ROWS} \end{{align*}}"
PLAIN = "max 3x1 + 1/2 x2\nx1 + x2 <= 4\nx1 - 2x2 >= -1\nx1, x2 >= 0"
MATHML = (
    "<math><mi>max</mi><mn>3</mn><msub><mi>x</mi><mn>1</mn></msub><mo>+</mo>"
    "<mfrac><mn>1</mn><mn>2</mn></mfrac><msub><mi>x</mi><mn>2</mn></msub></math>"
)
MARKED_UP = {
    "macros.tex": r"""\newcommand{\x}[1]{x_{#1}}\def\half{\frac{1}{2}}\let\atmost\leq
        \DeclareMathOperator*{\Max}{max}\newenvironment{lp}{\begin{align*}}{\end{align*}}
        \begin{lp} \Max 3\x1 + \half\x2 \\ \x1 + \x2 \atmost 4 \\ \x1 - 2\x{2} \ge -1 \\
        % \x1 \le 1 \\
        \x1, \x2 \ge 0 \end{lp}""",
    "hidden.tex": rf"\iffalse $x_1 \le 1$\fi{ALIGNED}\begin{{comment}}$x_2 \le 1$\end{{comment}}",
    "systeme.tex": r"""Maximize $3x_1 + \frac12 x_2$ subject to
        \sysdelim..\systeme[x_1x_2]{x_1 + x_2 \leq 4, x_1 - 2x_2 \geq -1} $x_1, x_2 \geq 0$""",
    "optidef.tex": r"""\begin{maxi*}{x}{3x_1 + \frac12 x_2}{}{} \addConstraint{x_1 + x_2}{\le 4}
        \addConstraint{x_1 - 2x_2}{\ge -1} \addConstraint{x_1, x_2}{\ge 0} \end{maxi*}""",
    "braces.tex": ALIGNED.replace("x_1 + x_2", "\\underbrace{x_1 + x_2}_{\\text{wood}}%\n"),
    "matrix.tex": r"""\[ \max (3, 1/2) x \quad \text{s.t.} \quad \begin{pmatrix} 1 & 1
        \end{pmatrix} x \le 4, x_1 - 2 x_2 \ge -1, x \ge 0 \]""",
    "fence.md": f"# Sheet\n\n<!-- x1 <= 1 -->\n```\n{PLAIN}\n```\n\n```python\nx1 = 7\n```",
    "list.md": "**Max** *z* = 3*x*1 + 1/2 x2\n\n* x1 + x2 <= 4\n* x1 - 2x2 >= -1\n* x1, x2 >= 0",
    "mathml.html": rf"<script>x1 <= 1</script><p>{MATHML}<p>\[\begin{{cases}}{ROWS}\end{{cases}}\]",
    "pre.html": f"<html><pre>{PLAIN.replace('<', '&lt;')}</pre></html>",
    "coefficients.csv": ",x1,x2,,\nmax,3,0.5,,\n,1,1,<=,4\n,1,-2,>=,-1",
}  # fmt: skip


def opened(tmp_path, name, data, **choice):
    (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    return load(tmp_path / name, **choice)


@pytest.mark.parametrize("name", MARKED_UP)
def test_markup_is_set_as_it_prints(tmp_path, name):
    assert summarize(opened(tmp_path, name, MARKED_UP[name])) == CLEAN


@pytest.mark.parametrize("ending", WRITERS)
def test_the_kind_is_told_from_the_content(simplex, ending):
    done = simplex("solve", "-", "--format", "json", input=WRITERS[ending]([STATEMENT]))
    assert json.loads(done.stdout)["objective"] == "12"


def test_a_gzipped_solver_file(tmp_path):
    data = gzip.compress(b"Maximize\n x\nSubject To\n c: x <= 2\nEnd")
    assert solve(opened(tmp_path, "p.lp.gz", data)).objective == 2


def test_word_subscripts_and_numbered_lists(tmp_path):
    document = docx.Document()
    for cost in (1, 3):
        document.add_paragraph("Solve this program.", style="List Number")
        for line in (f"max {cost}x_1_ + x_2_", "x_1_ + x_2_ ≤ 4"):
            paragraph = document.add_paragraph()
            for k, part in enumerate(line.split("_")):
                paragraph.add_run(part).font.subscript = k % 2 == 1
        document.add_paragraph().add_run("x1 <= 1").font.hidden = True
    document.save(tmp_path / "sheet.docx")
    read = load(tmp_path / "sheet.docx", exercise=2)
    assert summarize(read) == "max 3*x1 1*x2 | c1: 1*x1 1*x2 [,4] | x1 x2"


def test_words_equation_number_is_no_factor(tmp_path):
    numbered = [*STATEMENT[:1], f"{STATEMENT[1]}#(2)", *STATEMENT[2:]]
    assert summarize(opened(tmp_path, "a.docx", write_docx([numbered]))) == CLEAN


def test_a_word_footnote_is_read_where_it_is_called(tmp_path):
    document = docx.Document(io.BytesIO(write_docx(["Solve this", STATEMENT])))
    note = '<w:footnote w:id="2"><w:p><w:r><w:t>x1 is an integer</w:t></w:r></w:p></w:footnote>'
    xml = f"<w:footnotes {nsdecls('w')}>{note}</w:footnotes>".encode()
    part = Part(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, xml)
    document.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
    call = parse_xml(f'<w:footnoteReference {nsdecls("w")} w:id="2"/>')
    document.paragraphs[0].add_run()._r.append(call)
    document.save(tmp_path / "a.docx")
    assert summarize(load(tmp_path / "a.docx")).endswith("| x1! x2")


def test_a_workbook_holds_a_transport_table(tmp_path):
    book = openpyxl.Workbook()
    for row in (["", "P", "Q", "Supply"], ["A", 1, 2.5, 3], ["B", 4, 1, 2], ["Demand", 2, 3]):
        book.active.append(row)
    book.save(tmp_path / "table.xlsx")
    assert solve(load(tmp_path / "table.xlsx")).objective * 2 == 13


def display(rows):
    return "$ &" + " \\ &".join(rows) + " $\n\n"


def test_a_pdf_of_two_columns_is_read_down_each(tmp_path):
    story = "A mill weaves cloth on its looms and sells all of it in the town. " * 5
    other = ['"min" x_1 + x_2', "x_1 + 5 x_2 >= 9", "x_1, x_2 >= 0"]
    data = typeset(
        f"#set page(columns: 2)\n== Exercise 1\n{story}\n{display(other)}#colbreak()\n"
        f"== Exercise 2\n{story}\n{display(STATEMENT)}"
    )
    assert summarize(opened(tmp_path, "two.pdf", data, exercise=2)) == CLEAN


def test_centred_formulas_are_no_second_column(tmp_path):
    blocks = ["# Problem 2", "A mill has looms, and this is its plan.", STATEMENT, "Solve it."]
    problem = opened(
        tmp_path, "one.pdf", write_pdf([*blocks, "Then draw the region of its plans."])
    )
    assert (summarize(problem), problem.name) == (CLEAN, "Problem 2")


def test_a_problem_goes_on_past_a_pages_furniture(tmp_path):
    data = typeset(
        '#set page(header: [Operations research, autumn 2026], numbering: "1")\n'
        f"{display(STATEMENT[:2])}#pagebreak()\n{display(STATEMENT[2:])}"
    )
    assert summarize(opened(tmp_path, "long.pdf", data)) == CLEAN


@needs_latex
def test_a_pdf_from_tex_with_matrices(tmp_path):
    compile_latex(
        tmp_path,
        r"""\documentclass{article}\usepackage{amsmath}\begin{document}
        Maximise $3x_1 + \frac{1}{2}x_2$ subject to \[ \begin{pmatrix} 1 & 1 \\ -1 & 2
        \end{pmatrix} x \le \begin{pmatrix} 4 \\ 1 \end{pmatrix}, \quad x \ge 0. \]
        \end{document}""",
    )
    assert summarize(load(tmp_path / "a.pdf")) == CLEAN.replace(
        "1*x1 -2*x2 [-1,]", "-1*x1 2*x2 [,1]"
    )


def test_an_error_in_a_pdf_names_its_page(tmp_path):
    data = typeset("A first page.\n#pagebreak()\n" + display(['"max" x + y', "x^2 + y <= 4"]))
    with pytest.raises(InputError, match=r"sheet.pdf, page 2:2:2: error: a power"):
        opened(tmp_path, "sheet.pdf", data)


def encrypted_pdf():
    """Its trailer names a password's hashes, which the empty password does not match."""
    lock = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O({'o' * 32})/U({'u' * 32})>>/Root"
    return typeset("max").replace(b"/Root", lock.encode())


def swollen_docx():
    saved = io.BytesIO(write_docx([STATEMENT]))
    with zipfile.ZipFile(saved, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/more.xml", b" " * 21_000_000)
    return saved.getvalue()


BAD = {
    "scan.pdf": (lambda: typeset("#rect(width: 5cm, height: 5cm)"), "it is a scan"),
    "locked.pdf": (encrypted_pdf, "encrypted"),
    "cut.pdf": (lambda: write_pdf([STATEMENT])[:900], "damaged"),
    "long.pdf": (lambda: typeset("a #pagebreak()" * 200), "201 pages"),
    "locked.docx": (lambda: b"\xd0\xcf\x11\xe0" + bytes(500), "encrypted"),
    "cut.docx": (lambda: write_docx([STATEMENT])[:900], "damaged"),
    "swollen.docx": (swollen_docx, "more than the limit"),
    "swollen.gz": (lambda: gzip.compress(bytes(21_000_000)), "limit"),
    "cut.gz": (lambda: gzip.compress(PLAIN.encode())[:30], "damaged"),
    "cut.ipynb": (lambda: '{"cells": [{"cell_type": ', "notebook"),
    "endless.tex": (lambda: r"\def\a{\a\a}$\max \a$", "without end"),
    "deep.txt": (lambda: f"A note {'(' * 3000}\n{PLAIN}", "nested"),
    "brackets.txt": (lambda: f"{PLAIN} {'(x1 <= 1 ' * 60}{')' * 60}", "stands apart"),
    "deep.html": (lambda: "<div>" * 300, "nested"),
    "unknown.tex": (lambda: ALIGNED.replace(r"\le 4", r"\le 4 \cut"), r"`\cut` is not known"),
    "cut.md": (lambda: "| | P | Supply |\n|", "no problem"),
    "turned.csv": (lambda: ",Supply,P,Q\nA,3,1,2\nDemand,,2,1", "as a transport table"),
    "cell.csv": (lambda: MARKED_UP["coefficients.csv"].replace("-2", "(2)"), "does not fit"),
    "sense.csv": (lambda: MARKED_UP["coefficients.csv"].replace("max", ""), "the objective"),
    "picture.md": (lambda: PLAIN.replace("x1 + x2 <= 4", "![row](row.png)"), "picture"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_file_that_cannot_be_read_says_why(simplex, folder, name):
    make, words = BAD[name]
    data = make()
    (folder / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    done = simplex("solve", name)
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith(name)
    assert words in done.stderr.splitlines()[0].removeprefix(name)


@pytest.mark.parametrize("format", ["yaml", "lp"])
def test_a_plain_solve_imports_no_reader_of_documents(simplex, folder, format):
    simplex("convert", PROBLEMS / "production.yaml", "-o", f"p.{format}")
    command = [sys.executable, "-X", "importtime", "-m", "simplex_cli", "solve", f"p.{format}"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "simplex_cli.text.source" in imports
    for name in ("pypdfium2", "docx", "lxml", "markdown_it", "openpyxl", "read.sheet", "lexicons"):
        assert name not in imports
