"""The `simplex` command, and `python -m simplex_cli`."""

import gc
import os
import sys


def _restart_in_utf8() -> None:
    """Python that takes names for ASCII would not match Zoé.md, or `--point é=1`, with the same
    name in a file. Only its start-up can change that. The output keeps its encoding."""
    if sys.getfilesystemencoding() == "ascii" and "utf8" not in sys._xoptions and sys.executable:
        os.environ.setdefault("PYTHONIOENCODING", "ascii")
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def main() -> None:
    _restart_in_utf8()
    # A run makes many tuples and hardly a cycle, so collecting often only costs time.
    gc.set_threshold(100_000)
    # HiGHS imports NumPy, which would start a thread on each core for algebra that we never do.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        # The import is most of a short run, so that is where Ctrl-C is likely to land.
        from simplex_cli.cli.main import simplex

        simplex(prog_name="simplex")
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        # The interpreter would look through every object once more as it exits.
        gc.freeze()


if __name__ == "__main__":
    main()
