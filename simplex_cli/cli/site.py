"""`simplex site`"""

import os
import shlex
from subprocess import list2cmdline
from typing import Any

import click

from simplex_cli.app.inputs import omit_course_file
from simplex_cli.app.settings import load_settings
from simplex_cli.cli import options
from simplex_cli.cli.job import take_input_options
from simplex_cli.cli.language import say
from simplex_cli.cli.log import PrintedLog
from simplex_cli.cli.output import Destination, tell
from simplex_cli.model.errors import InputError
from simplex_cli.model.text import escape_controls


@click.command(
    epilog=options.format_examples(
        "simplex site -o site",
        "simplex generate --count 3 -o week1",
        'simplex site week1 --style taha --lang fr --title "Optimisation" -o site',
    )
)
@click.argument("paths", metavar="[PROBLEM...]", nargs=-1, shell_complete=options.complete_path)
@click.option(
    "-o",
    "--output",
    metavar="DIR",
    required=True,
    shell_complete=options.complete_path,
    help="The site's folder. An earlier site in it is replaced.",
)
@click.option("--title", default="simplex", metavar="TEXT", help="The page's heading. [simplex]")
@click.option(
    "--runtime",
    metavar="DIR",
    shell_complete=options.complete_path,
    help="Copy in this Pyodide, so that the page asks nothing of any other host.",
)
@options.style
@options.lang
@options.reading
def site(
    paths: tuple[str, ...], output: str, title: str, runtime: str | None, **flags: Any
) -> None:
    """Write a web page where students solve, practise and check work.

    The folder can go on any web host. It needs no server of its own, and what a student types stays
    in their browser.

    PROBLEM is a file, or a folder of them. The page lists these exercises without their answers,
    but it can solve each of them, so leave out any that are still to be graded.
    """
    from simplex_cli.web.site import build_site, save_site

    if output in ("", "-"):
        raise InputError("a site goes into a folder", "name one with -o")
    log = PrintedLog(Destination(None))
    reading, settings = take_input_options(flags), load_settings(flags, log)
    files = build_site(
        omit_course_file(paths) if paths else (), reading, settings, title, runtime, log
    )
    save_site(output, files, log.inputs)
    quote = list2cmdline if os.name == "nt" else shlex.join
    python = "py" if os.name == "nt" else "python3"
    command = quote([python, "-m", "http.server", "--bind", "127.0.0.1", "--directory", output])
    tell(escape_controls(say(f"the site is in {output}: put the whole folder on any web host")))
    tell(escape_controls(say(f"to preview it, run `{command}` and open http://127.0.0.1:8000/")))
