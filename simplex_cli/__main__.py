"""The `simplex` command, and `python -m simplex_cli`."""

import sys


def main() -> None:
    # The import is most of a short run, so that is where Ctrl-C is likely to land.
    try:
        from simplex_cli.cli.main import simplex

        simplex(prog_name="simplex")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
