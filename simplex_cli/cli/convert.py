"""`simplex convert`"""

from typing import Any

import click

from simplex_cli.analysis.forms import FORMS
from simplex_cli.app import convert as app
from simplex_cli.app.inputs import load_exercise, name_input, omit_course_file
from simplex_cli.app.report import OutputOptions
from simplex_cli.cli import options
from simplex_cli.cli.job import take_input_options
from simplex_cli.cli.log import PrintedLog
from simplex_cli.cli.output import choose_destination
from simplex_cli.model.options import COURSE_FILE


@click.command(
    epilog=options.format_examples(
        "simplex examples production | simplex convert - --to latex",
        "simplex examples production | simplex convert - --form dual -o dual.lp",
    )
)
@options.file
@click.option(
    "--to", type=options.accept([*app.FILE_FORMATS, "tex"]), help="The format to write. [yaml]"
)
@click.option(
    "--form",
    type=options.accept(FORMS),
    default="given",
    help="As given; with inequalities or with equations over variables >= 0; or the dual. [given]",
)
@options.reading
@click.option("--standalone", is_flag=True, help="Write a whole LaTeX document, not a fragment.")
@options.output
def convert(
    file: str, to: str | None, form: str, standalone: bool, output: str | None, **flags: Any
) -> None:
    """Rewrite a problem in another format or form.

    FILE is a problem, or - for standard input. Nothing is rounded.
    """
    destination = choose_destination(output)
    log = PrintedLog(destination)
    log.add_inputs([*omit_course_file([file]), COURSE_FILE])
    format = app.ConvertReport.choose_format(to, standalone, destination.path)
    exercise = load_exercise(file, take_input_options(flags), log)
    report = app.convert(exercise, form, OutputOptions(format, standalone=standalone), log.output)
    log.add_notes(name_input(file), report.notes)
    destination.write([report.written.text])
