"""A browser compiles each module when it is first imported. This has that done ahead of need."""

import json
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from pkgutil import walk_packages

from simplex_cli.web.replies import reply

_PACKAGES = (
    "read", "text", "methods", "present", "marking", "practice", "app", "generation",
    "write.latex", "write.markdown",
)  # fmt: skip
_PROBLEM = "max x + y\nsubject to\nx + 2 y <= 4\nx <= 2"
_WORK = """We pivot on x.

| | x | y | s1 | s2 | b |
|-|-|-|-|-|-|
| s1 | 1 | 2 | 1 | 0 | 4 |
| s2 | 1 | 0 | 0 | 1 | 2 |
| z | -1 | -1 | 0 | 0 | 0 |

So the optimum is z = 3, at x = 2 and y = 1."""
# Running a job also compiles its regular expressions.
_REQUESTS = (
    {"job": "solve"},
    {"job": "solve", "problem": "maximize: x + y + z\nsubject_to: [x + 2 y + 3 z <= 6]"},
    {"job": "solve", "problem": r"$\max x$ s.t. $x \le$", "lang": "fr"},
    {"job": "practice", "moves": "x s1\nhint"},
    {"job": "check", "work": _WORK},
    {"job": "dual"},
    {"job": "ranges"},
)


def warm_up(course: str) -> Iterator[float]:
    """Gives the share that is done after each short task, so that requests can come between."""
    names = [f"simplex_cli.{name}" for name in _PACKAGES]
    for done, request in enumerate(_REQUESTS, 1):
        for _ in reply({"problem": _PROBLEM, **request}, json.loads(course)):
            yield done / (len(_REQUESTS) + len(names))
    for done, name in enumerate(names, len(_REQUESTS)):
        for module in walk_packages(import_module(name).__path__, f"{name}."):
            # The libraries for files and for `--fast` are not there.
            with suppress(ModuleNotFoundError):
                import_module(module.name)
            yield done / (len(_REQUESTS) + len(names))
