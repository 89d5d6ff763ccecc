"""`simplex styles`"""

import click

from simplex_cli.app import examples as app
from simplex_cli.app.report import OutputOptions, write_document
from simplex_cli.cli import options
from simplex_cli.cli.output import choose_destination


@click.command(
    epilog=options.format_examples(
        "simplex styles taha > course.yaml",
        "simplex examples production | simplex solve - --steps --style course.yaml",
    )
)
@click.argument("name", required=False, shell_complete=options.complete_style)
@options.ascii
@options.color
def styles(name: str | None, ascii: bool, color: str) -> None:
    """List the textbook styles, or print one to edit.

    --style takes a style's name, or your edited file.
    """
    destination = choose_destination()
    if name is None:
        output = OutputOptions("text", destination.measure_screen(ascii, color))
        destination.write(write_document(app.styles(), output), "text")
    else:
        destination.write([app.read_shipped_style(name)])
