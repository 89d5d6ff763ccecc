"""Makes the docs' pictures and the gallery from real output.

It needs the `pdf` extra, pdflatex and pdftoppm for the slide, and for the web page what its tests
need.
"""

import io
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.console import Console
from rich.text import Text

from simplex_cli.read.styles import list_style_files, read_style_file
from simplex_cli.write.pdf import compile_typst

ROOT = Path(__file__).parent.parent
PICTURES = ROOT / "docs" / "pictures"

# rich's own template loads a font from the web.
SVG = """<svg viewBox="0 0 {width} {height}" width="{width}" xmlns="http://www.w3.org/2000/svg">
<style>
.{unique_id}-matrix {{ font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace;
  font-size: {char_height}px; line-height: {line_height}px; }}
.{unique_id}-title {{ font: bold 16px sans-serif; }}
{styles}
</style>
<defs>{lines}</defs>
{chrome}
<g transform="translate({terminal_x}, {terminal_y})">
{backgrounds}
<g class="{unique_id}-matrix" xml:space="preserve">{matrix}</g>
</g>
</svg>
"""


def run_simplex(command: str) -> str:
    words = [sys.executable, "-m", "simplex_cli", *shlex.split(command)[1:]]
    environment = {**os.environ, "TERM": "xterm-256color", "PYTHONUTF8": "1"}
    environment.pop("COLUMNS", None)
    return subprocess.check_output(words, cwd=ROOT, env=environment, encoding="utf-8")


def draw_terminal(command: str, name: str) -> None:
    text = Text.from_ansi(run_simplex(f"{command} --color always").rstrip())
    console = Console(record=True, width=92, file=io.StringIO(), color_system="256")
    console.print(text)
    svg = console.export_svg(title=command, code_format=SVG, unique_id="terminal")
    (PICTURES / name).write_text(svg, "utf-8")


def draw_typeset(command: str, name: str) -> None:
    page = "#set page(width: 17cm, height: auto, margin: 5mm)"
    source = re.sub(r"#set page\(.*", page, run_simplex(f"{command} --format typst --standalone"))
    (PICTURES / name).write_bytes(compile_typst(source, "png"))


def draw_plot(command: str, name: str) -> None:
    (PICTURES / name).write_text(run_simplex(f"{command} --format svg"), "utf-8")


def draw_slide(command: str, name: str) -> None:
    """It is shown at its last overlay, as a handout has it."""
    source = "\\PassOptionsToClass{handout}{beamer}\n" + run_simplex(command)
    with TemporaryDirectory() as folder:
        Path(folder, "slide.tex").write_text(source, "utf-8")
        compiling = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "slide.tex"]
        subprocess.run(compiling, cwd=folder, check=True, capture_output=True)
        picture = subprocess.check_output(
            ["pdftoppm", "-png", "-r", "130", "slide.pdf"], cwd=folder
        )
    (PICTURES / name).write_bytes(picture)


def draw_site(name: str) -> None:
    sys.path.insert(0, str(ROOT))
    from tests.support.browser import start_chromium
    from tests.support.site import PYODIDE, Page, serve

    with TemporaryDirectory() as folder, TemporaryDirectory() as profile:
        run_simplex(shlex.join(["simplex", "site", "-o", folder, "--runtime", str(PYODIDE)]))
        with serve(folder) as server, start_chromium(profile) as browser:
            page = Page(browser)
            page.resize(1200, 880)
            browser.execute_cdp_cmd("Emulation.setScrollbarsHidden", {"hidden": True})
            page.load(f"{server.address}#lang=en&step=3")
            (PICTURES / name).write_bytes(browser.get_screenshot_as_png())


# Each has its file, the function that draws it, its command, and a sentence about it.
SHOWN = [
    (
        "cube.svg",
        draw_plot,
        "simplex plot problems/klee-minty.yaml",
        "The pivots visit every vertex of the Klee-Minty cube. In HTML, the cube turns.",
    ),
    (
        "cuts.svg",
        draw_plot,
        "simplex plot problems/two-cuts.yaml --integer gomory",
        "Each of Gomory's cuts removes a fractional optimum, and no integer point.",
    ),
    (
        "transport.png",
        draw_typeset,
        "simplex solve problems/shortage.yaml --tableau 1",
        "A transport table has each cost in a corner, and the entering cell's loop is drawn.",
    ),
    (
        "assignment.png",
        draw_typeset,
        "simplex solve problems/assignment.yaml --tableau 3",
        "In the Hungarian method, lines cover the zeros.",
    ),
    (
        "network.png",
        draw_typeset,
        "simplex solve problems/min-cost-flow.yaml --tableau 3",
        "A step of the network simplex marks its tree, and the arcs that enter and leave.",
    ),
    (
        "slide.png",
        draw_slide,
        "simplex solve problems/two-pivots.yaml --tableau 1 --format beamer",
        "A slide reveals the entering column, the ratios, the pivot and the operations in turn.",
    ),
    (
        "typeset.png",
        draw_typeset,
        "simplex solve problems/slack-form.yaml --style z-column --lang fr --explain full"
        " --tableau 1",
        "Every style can be typeset and explained in full. This one is in French.",
    ),
]


def write_gallery() -> str:
    page = [
        "# Gallery",
        "This page shows what simplex draws, and then [every style](#the-styles). The pictures'"
        " commands name\nthe example problems as they are in a clone of the repository.",
        "## Pictures",
    ]
    for name, _, command, words in SHOWN:
        page += [words, f"`{command}`", f"![{words.partition('. ')[0]}](pictures/{name})"]
    page += [
        "## The styles",
        "Look here for the [style](styles.md) that matches your course. Each section shows"
        " the same tableau\nin one style,"
        " under the summary that `simplex styles` prints. To try the commands, first"
        " save the\nexample problem:",
        "```shell-session\n$ simplex examples two-pivots > problem.yaml\n```",
    ]
    for name, path in list_style_files().items():
        flags = f"--style {name} --tableau 1"
        step = run_simplex(f"simplex solve problems/two-pivots.yaml {flags}").split("\n\n", 1)[1]
        page += [f"### {name}", f"> {read_style_file(path)[0]}."]
        page.append(f"```shell-session\n$ simplex solve problem.yaml {flags}\n...\n{step}```")
    return "\n\n".join([*page, "`scripts/pictures.py` writes this page."]) + "\n"


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    draw_terminal("simplex solve problems/two-pivots.yaml --tableau 1-2", "terminal.svg")
    draw_plot("simplex plot problems/production.yaml", "plot.svg")
    draw_site("site.png")
    for name, draw, command, _ in SHOWN:
        draw(command, name)
    (ROOT / "docs" / "gallery.md").write_text(write_gallery(), "utf-8")
