"""The options that several commands share."""

from collections.abc import Callable, Collection, Iterable
from typing import TYPE_CHECKING, Any

import click

from simplex_cli.app import report
from simplex_cli.cli.output import tell_in_ascii
from simplex_cli.model.options import CHOICES
from simplex_cli.model.procedure import Procedure
from simplex_cli.read.formats import FORMATS

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

Decorator = Callable[[Any], Any]


def format_examples(*commands: str) -> str:
    """The end of a command's help. The tests run these lines in order, in an empty folder."""
    heading = "Examples:" if len(commands) > 1 else "Example:"
    # The \b keeps click from rewrapping them.
    return "\n  ".join([f"\b\n{heading}", *commands])


def complete_path(_: click.Context, __: click.Parameter, typed: str) -> "list[CompletionItem]":
    """Leaves the completion to the shell. click.Path would too, but would judge the path itself."""
    from click.shell_completion import CompletionItem

    return [CompletionItem(typed, type="file")]


def filter_names(typed: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if name.startswith(typed.lower())]


def complete_style(_: click.Context, __: click.Parameter, typed: str) -> list[str]:
    from simplex_cli.read.styles import list_style_files

    return filter_names(typed, list_style_files())


def _complete_style_or_path(
    context: click.Context, parameter: click.Parameter, typed: str
) -> "list[str] | list[CompletionItem]":
    return complete_style(context, parameter, typed) or complete_path(context, parameter, typed)


def accept(values: Collection[str]) -> click.Choice[str]:
    return click.Choice(list(values), case_sensitive=False)


file = click.argument("file", shell_complete=complete_path)
rule = click.option(
    "--rule", type=accept(CHOICES["rule"]), help="How the entering column is picked. [dantzig]"
)
tie = click.option(
    "--tie",
    type=accept(CHOICES["tie"]),
    help="On a ratio tie, the topmost row or the first variable leaves. [row]",
)
integer = click.option(
    "--integer",
    type=accept(CHOICES["integer"]),
    help="Branch and bound, Gomory's pure or mixed cuts, or the relaxation alone. [branch]",
)
method = click.option(
    "--method",
    type=accept(CHOICES["method"]),
    help="The method. [two-phase; for a network, its own]",
)


def combine(*decorators: Decorator) -> Decorator:
    def decorate(command: Any) -> Any:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def _declare_list(flag: str, metavar: str, help: str) -> Decorator:
    return click.option(
        flag, multiple=True, metavar=metavar, help=help, callback=lambda _, __, given: given or None
    )


def _declare_switch(flag: str, help: str) -> Decorator:
    """Without the flag it is None, so that the problem's or the course's option holds."""
    return click.option(flag, is_flag=True, help=help, callback=lambda _, __, given: given or None)


basis = _declare_list("--basis", "x1,s2", "Start from this basis, in this row order.")
max_pivots = click.option(
    "--max-pivots",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Stop after N pivots, or N steps of another method. [{Procedure().max_pivots}]",
)
# How the run begins and breaks its ties, whatever the rule.
pivoting = combine(
    tie,
    method,
    click.option(
        "--artificials",
        type=accept(CHOICES["artificials"]),
        help="With `all`, if any row needs an artificial, every row gets one. [needed]",
    ),
    basis,
    _declare_list("--at-upper", "x3", "Under --method bounded, start these at their upper bounds."),
    _declare_list("--pivot", "x2:s1", "Make this pivot (entering:leaving) first. May be repeated."),
)
pivot_limits = combine(
    click.option(
        "--on-cycle",
        type=accept(CHOICES["on_cycle"]),
        help="On meeting a cycle, stop or go on by Bland's rule. [stop]",
    ),
    max_pivots,
)
procedure = combine(
    rule,
    pivoting,
    integer,
    click.option(
        "--round-bounds",
        type=accept(CHOICES["round_bounds"]),
        help="In branching, round a bound to a value that whole points can have. [yes]",
    ),
    click.option(
        "--start",
        type=accept(CHOICES["start"]),
        help="A transport table's first basis. [northwest]",
    ),
    click.option(
        "--from-point", metavar="x1=2,x2=2", help="Start an interior method from this point."
    ),
    click.option(
        "--step-size",
        metavar="FRACTION",
        help="How far an interior method's step goes, between 0 and 1. [1/2 for affine scaling]",
    ),
    pivot_limits,
    click.option(
        "--max-nodes",
        type=click.IntRange(min=1),
        metavar="N",
        help=f"Stop branching after N nodes. [{Procedure().max_nodes}]",
    ),
)
all_steps = _declare_switch("--all-steps", "Like --steps, but leave out no step of a long run.")
style = click.option(
    "--style",
    metavar="NAME|FILE",
    shell_complete=_complete_style_or_path,
    help="A course's notation and habits; see `simplex styles`.",
)
decimals = click.option(
    "--decimals",
    type=click.IntRange(min=0),
    metavar="N",
    help="Show decimals to N places, marked where rounded. [fractions]",
)
lang = click.option(
    "--lang", type=accept(CHOICES["lang"]), help="The language of results and messages. [en]"
)
notation = combine(
    style,
    click.option("--view", type=accept(CHOICES["view"]), help="How each step is shown. [tableau]"),
    click.option(
        "--explain",
        type=accept(CHOICES["explain"]),
        help="Say why each pivot, say nothing, add the row operations, or teach it all. [brief]",
    ),
    _declare_switch("--each-operation", "Show the tableau again after each row operation."),
    _declare_switch("--blank", "Show each tableau with no marks, to ask for its pivot."),
    _declare_switch("--hand-in", 'Leave out the "Proved" lines and other talk of the program.'),
    lang,
    decimals,
)
reading = combine(
    click.option(
        "--from",
        "source_format",
        type=accept(FORMATS),
        help="The input's format. [told from its content]",
    ),
    click.option(
        "--exercise", metavar="ID", help="Of several problems, the one with this number or name."
    ),
    click.option(
        "--goal",
        type=accept(["max", "min"]),
        help="The sense of a tableau, a dictionary or a table that states none.",
    ),
    click.option("--set", multiple=True, metavar="t=3", help="Give a parameter this value."),
)
show_reading = click.option(
    "--show-reading", is_flag=True, help="Also print the input, with the role of each part."
)


output = click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(dir_okay=False, readable=False, allow_dash=True),
    help="Write to FILE, in the format that its ending names.",
)


def _switch_to_ascii(_: click.Context, __: click.Parameter, given: bool) -> bool:
    if given:
        tell_in_ascii()
    return given


ascii = click.option(
    "--ascii", is_flag=True, callback=_switch_to_ascii, help="Write text in ASCII alone."
)
color = click.option(
    "--color",
    type=accept(["auto", "always", "never"]),
    default="auto",
    help="When to colour text; auto honours NO_COLOR. [auto]",
)
standalone = click.option(
    "--standalone", is_flag=True, help="Write a whole LaTeX or Typst document, not a fragment."
)
# How a problem is read, and how the report on it is shown.
showing = combine(
    notation,
    reading,
    click.option(
        "--format",
        type=accept([*report.FORMATS, *report.SHORT_NAMES]),
        help="The output's format. [text]",
    ),
    click.option("--latex", is_flag=True, help="The same as --format latex."),
    standalone,
    output,
    ascii,
    color,
)
