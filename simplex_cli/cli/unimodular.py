"""`simplex unimodular`"""

from typing import Any

import click

from simplex_cli.app import unimodular as app
from simplex_cli.app.inputs import name_input
from simplex_cli.cli import options
from simplex_cli.cli.job import start_job


@click.command(epilog=options.format_examples('echo "A: [[1, 1], [1, -1]]" | simplex unimodular -'))
@options.file
@options.showing
def unimodular(file: str, **flags: Any) -> None:
    """Say whether a matrix is totally unimodular, and why.

    FILE holds a problem, whose constraint matrix is tested, or a bare `A:` matrix. The exit code
    is 3 if the matrix is too large to decide.
    """
    job = start_job([file], flags)
    report = app.unimodular(file, job.reading, job.log)
    job.log.add_notes(name_input(file), report.notes)
    job.write(report)
