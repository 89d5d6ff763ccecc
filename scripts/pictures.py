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


def output_of(command: str) -> str:
    words = [sys.executable, "-m", "simplex_cli", *shlex.split(command)[1:]]
    environment = {**os.environ, "TERM": "xterm-256color", "PYTHONUTF8": "1"}
    environment.pop("COLUMNS", None)
    return subprocess.check_output(words, cwd=ROOT, env=environment, encoding="utf-8")


def terminal_picture(command: str, name: str) -> None:
    text = Text.from_ansi(output_of(f"{command} --color always").rstrip())
    console = Console(record=True, width=92, file=io.StringIO(), color_system="256")
    console.print(text)
    svg = console.export_svg(title=command, code_format=SVG, unique_id="terminal")
    (PICTURES / name).write_text(svg, "utf-8")


def typeset_picture(command: str, name: str) -> None:
    page = "#set page(width: 17cm, height: auto, margin: 5mm)\n"
    source = page + output_of(f"{command} --format typst")
    (PICTURES / name).write_bytes(compile_typst(source, "png"))


def gallery() -> str:
    page = [
        "# Gallery",
        "One step in each [style](styles.md). `scripts/pictures.py` writes this page.",
        "![A tableau, typeset in French with its row operations](pictures/typeset.png)",
    ]
    for name, path in list_style_files().items():
        command = f"simplex solve problems/two-pivots.yaml --style {name} --tableau 1"
        step = output_of(command).split("\n\n", 1)[1]
        page += [f"## {name}", read_style_file(path)[0] + "."]
        page.append(f"```console\n$ {command}\n...\n{step}```")
    return "\n\n".join(page) + "\n"


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    terminal_picture("simplex solve problems/two-pivots.yaml --tableau 1-2", "terminal.svg")
    typeset_picture(
        "simplex solve problems/slack-form.yaml --style z-column --lang fr"
        " --explain full --tableau 1",
        "typeset.png",
    )
    output_of("simplex plot problems/production.yaml -o docs/pictures/plot.svg")
    (ROOT / "docs" / "gallery.md").write_text(gallery(), "utf-8")
