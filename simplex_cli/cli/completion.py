"""`simplex completion`"""

import click

from simplex_cli.cli import options
from simplex_cli.cli.output import choose_destination


@click.command(epilog=options.format_examples("simplex completion bash > simplex.bash"))
@click.argument("shell", type=options.accept(["bash", "zsh", "fish"]))
@click.pass_context
def completion(context: click.Context, shell: str) -> None:
    """Print the script that sets up Tab completion in a shell.

    To have it in every new shell, add one line to the shell's start-up file:

    \b
      ~/.bashrc                   eval "$(simplex completion bash)"
      ~/.zshrc, after compinit    eval "$(simplex completion zsh)"
      ~/.config/fish/config.fish  simplex completion fish | source
    """
    from click.shell_completion import BashComplete, FishComplete, ZshComplete

    kind = {"bash": BashComplete, "zsh": ZshComplete, "fish": FishComplete}[shell]
    script = kind(context.find_root().command, {}, "simplex", "_SIMPLEX_COMPLETE").source()
    choose_destination().write([script])
