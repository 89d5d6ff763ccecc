"""`simplex bases`"""

from typing import Any

import click

from simplex_cli.analysis.bases import MOST_CANDIDATES
from simplex_cli.app import bases as app
from simplex_cli.cli import options
from simplex_cli.cli.job import start_job


@click.command(
    epilog=f"More than {MOST_CANDIDATES} candidate bases are refused (fewer, past 25 columns).\n\n"
    + options.format_examples("simplex examples many-optima | simplex bases -")
)
@options.file
@options.showing
def bases(file: str, **flags: Any) -> None:
    """List every basis, the vertices, and the whole optimal set.

    FILE is a problem, or - for standard input.
    """
    job = start_job([file], flags)
    job.run(lambda problem: app.bases(problem, job.settings))
