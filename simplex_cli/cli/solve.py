"""`simplex solve`"""

import sys
from typing import Any

import click

from simplex_cli.app import solve as app
from simplex_cli.cli import options
from simplex_cli.cli.exits import BAD_INPUT
from simplex_cli.cli.job import start_job


@click.command(
    epilog=options.format_examples(
        "simplex examples production | simplex solve - --steps",
        "simplex examples diet > diet.yaml",
        "simplex solve diet.yaml --method dual --steps -o trace.tex",
    )
)
@click.argument(
    "files", metavar="FILE...", nargs=-1, required=True, shell_complete=options.complete_path
)
@click.option("--steps", is_flag=True, help="Show the standard form and every tableau.")
@options.all_steps
@click.option("--tableau", metavar="N", help="Show just these tableaux: 2, 1-3, or last.")
@click.option("--plot", is_flag=True, help="Add a plot, for two or three variables or a network.")
@click.option(
    "--fast",
    is_flag=True,
    help="For a large problem: guess in floats, then prove exactly. No steps.",
)
@options.procedure
@options.showing
@options.show_reading
def solve(files: tuple[str, ...], show_reading: bool, fast: bool, **flags: Any) -> None:
    """Solve linear programs exactly, and prove each verdict.

    FILE is an exercise or a whole sheet (text, LaTeX, Markdown, HTML, a notebook, Word, PDF or a
    table), YAML, or an LP, LINDO or MPS file; - is standard input.
    """
    job = start_job(files, flags, show_reading=show_reading)
    report = app.solve(job.files, job.reading, job.settings, job.output, job.log, fast)
    if report is None:
        sys.exit(BAD_INPUT)
    job.write(report)
