"""`simplex sensitivity`"""

from typing import Any

import click

from simplex_cli.app import sensitivity as app
from simplex_cli.cli import options
from simplex_cli.cli.job import start_job


@click.command(
    epilog=options.format_examples(
        "simplex examples production | simplex sensitivity -",
        "simplex examples production | simplex sensitivity - --rhs wood=130",
    )
)
@options.file
@click.option("--rhs", multiple=True, metavar="c1=12", help="What if a right-hand side were this?")
@click.option("--cost", multiple=True, metavar="x1=4", help="What if a cost were this?")
@click.option(
    "--add-constraint", multiple=True, metavar='"x1 + x2 <= 3"', help="What if this row were added?"
)
@click.option(
    "--add-variable",
    multiple=True,
    metavar="x4=5,c1=1,c2=2",
    help="What if this variable were added? Its name and cost, then its column.",
)
@click.option("--steps", is_flag=True, help="Show every tableau, and where each range comes from.")
@options.procedure
@options.showing
def sensitivity(
    file: str,
    rhs: tuple[str, ...],
    cost: tuple[str, ...],
    add_constraint: tuple[str, ...],
    add_variable: tuple[str, ...],
    **flags: Any,
) -> None:
    """Give prices and ranges, and the effect of a change.

    FILE is a problem, or - for standard input. The changes may be repeated and combined, and the
    run goes on from the last tableau.
    """
    job, changes = start_job([file], flags), (rhs, cost, add_constraint, add_variable)
    job.run(lambda problem: app.sensitivity(problem, job.settings, *changes))
