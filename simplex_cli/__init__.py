"""An exact tableau tracer for linear-programming coursework.

`__all__` is the whole public API. It is imported on first use, to keep the command quick to start.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "InputError",
    "Problem",
    "ProofError",
    "Result",
    "Step",
    "load",
    "parse",
    "render",
    "solve",
]

if TYPE_CHECKING:
    from simplex_cli.api import Result, load, parse, render, solve
    from simplex_cli.model.errors import InputError, ProofError
    from simplex_cli.model.problem import Problem
    from simplex_cli.model.step import Step
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        home = "model.errors" if name.endswith("Error") else "api"
        return getattr(import_module(f"{__name__}.{home}"), name)

    def __dir__() -> list[str]:
        return __all__
