"""Makes the docs' pictures and the gallery of styles from real output. Needs the `pdf` extra."""

import io
import os
import shlex
import subprocess
import sys
from pathlib import Path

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
    page = "#set page(width: 17cm, height: auto, margin: 5mm)\n"
    source = page + run_simplex(f"{command} --format typst")
    (PICTURES / name).write_bytes(compile_typst(source, "png"))


def write_gallery() -> str:
    page = [
        "# Gallery",
        "Use this page to find the [style](styles.md) that matches your course. Each section shows"
        " the same\ntableau in one style,"
        " under the summary that `simplex styles` prints. To try the commands, first"
        "\nsave the example problem:",
        "```shell-session\n$ simplex examples two-pivots > problem.yaml\n```",
    ]
    for name, path in list_style_files().items():
        flags = f"--style {name} --tableau 1"
        step = run_simplex(f"simplex solve problems/two-pivots.yaml {flags}").split("\n\n", 1)[1]
        page += [f"## {name}", f"> {read_style_file(path)[0]}."]
        page.append(f"```shell-session\n$ simplex solve problem.yaml {flags}\n...\n{step}```")
    page += [
        "## Typeset",
        "Every style can be typeset too. This is `z-column` in French, with `--explain full`.",
        "![A tableau, typeset in French with its row operations](pictures/typeset.png)",
        "`scripts/pictures.py` writes this page.",
    ]
    return "\n\n".join(page) + "\n"


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    draw_terminal("simplex solve problems/two-pivots.yaml --tableau 1-2", "terminal.svg")
    draw_typeset(
        "simplex solve problems/slack-form.yaml --style z-column --lang fr"
        " --explain full --tableau 1",
        "typeset.png",
    )
    run_simplex("simplex plot problems/production.yaml -o docs/pictures/plot.svg")
    (ROOT / "docs" / "gallery.md").write_text(write_gallery(), "utf-8")
