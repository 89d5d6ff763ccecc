"""`simplex examples`"""

import click

from simplex_cli.app import examples as app
from simplex_cli.app.report import OutputOptions, write_document
from simplex_cli.cli import options
from simplex_cli.cli.output import choose_destination


def _complete_name(_: click.Context, __: click.Parameter, typed: str) -> list[str]:
    return options.filter_names(typed, app.list_examples())


@click.command(
    epilog=options.format_examples(
        "simplex examples", "simplex examples beale | simplex solve - --steps"
    )
)
@click.argument("name", required=False, shell_complete=_complete_name)
@options.ascii
@options.color
def examples(name: str | None, ascii: bool, color: str) -> None:
    """List the problems that ship with simplex, or print one."""
    destination = choose_destination()
    if name is None:
        output = OutputOptions("text", destination.measure_screen(ascii, color))
        destination.write(write_document(app.examples(), output), "text")
    else:
        destination.write([app.read_example(name)])
