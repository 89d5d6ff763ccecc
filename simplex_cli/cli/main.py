"""The group of commands."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click

from simplex_cli.cli.exits import exit_on_failure
from simplex_cli.cli.language import follow_arguments, forget_language, say
from simplex_cli.cli.output import tell
from simplex_cli.model.text import suggest_name

# Each is defined in the module of its name, which is imported only when it is called for.
_COMMANDS = [
    "solve",
    "check",
    "dual",
    "sensitivity",
    "parametric",
    "bases",
    "compare",
    "unimodular",
    "plot",
    "practice",
    "generate",
    "site",
    "convert",
    "examples",
    "styles",
    "completion",
]


@contextmanager
def _handle_failures() -> Iterator[None]:
    """Inside click's own handlers, which would turn Ctrl-C and a closed pipe into exit code 1."""
    with exit_on_failure(click.ClickException, click.exceptions.Exit):
        try:
            yield
        except click.UsageError as error:
            # To a stream that takes only ASCII, click would write UTF-8.
            error.show(message := io.StringIO())
            tell("\n".join(map(say, message.getvalue().rstrip("\n").split("\n"))))
            sys.exit(error.exit_code)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"simplex_cli.cli.{cmd_name}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """On a narrow terminal a summary wraps, where click would cut it short."""
        commands = filter(None, (self.get_command(ctx, name) for name in _COMMANDS))
        with formatter.section("Commands"):
            formatter.write_dl([(str(c.name), c.get_short_help_str(200)) for c in commands])

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        name = args[0]
        if name not in _COMMANDS and not name.startswith("-") and not ctx.resilient_parsing:
            fix = (
                "to solve a file, use `simplex solve FILE`"
                if "." in name
                else suggest_name(name, _COMMANDS)
            )
            ctx.fail(f"No such command {name!r}: {fix}")
        return super().resolve_command(ctx, args)

    def main(self, *args: Any, **extra: Any) -> Any:
        # Tab completion is answered here, before there is a context.
        with forget_language(), _handle_failures():
            return super().main(*args, **extra)

    def make_context(
        self, info_name: str | None, args: list[str], *more: Any, **extra: Any
    ) -> click.Context:
        follow_arguments(args)
        with _handle_failures():
            return super().make_context(info_name, args, *more, **extra)

    def invoke(self, ctx: click.Context) -> Any:
        with _handle_failures():
            return super().invoke(ctx)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="`simplex COMMAND --help` says more.\n\n"
    "\b\nExample:\n  simplex examples production | simplex solve - --steps",
)
@click.version_option(package_name="simplex-cli", message="%(prog)s %(version)s")
def simplex() -> None:
    """An exact tableau tracer for linear-programming coursework."""
