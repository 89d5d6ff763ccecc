"""The options that change the pivots."""

import sys
from collections.abc import Mapping
from typing import Any, NamedTuple

from simplex_cli.model.errors import InputError
from simplex_cli.model.text import suggestion

CHOICES: Mapping[str, tuple[str, ...]] = {
    "rule": ("dantzig", "bland", "lexicographic", "greatest", "steepest"),
    "tie": ("row", "index"),
    "on_cycle": ("stop", "bland"),
    "method": ("two-phase",),
    "integer": ("relax",),
}


# Under these options neither a cycle nor a limit stops a run short of its verdict.
TO_THE_END: Mapping[str, object] = {"on_cycle": "bland", "max_pivots": sys.maxsize}


class Procedure(NamedTuple):
    rule: str = "dantzig"
    tie: str = "row"
    on_cycle: str = "stop"
    method: str = "two-phase"
    integer: str | None = None
    max_pivots: int = 100_000


def checked_option(name: str, value: object) -> str | int:
    """The value in its usual spelling, if the option exists and takes it."""
    if name not in Procedure._fields:
        raise InputError(f"unknown option `{name}`", suggestion(name, Procedure._fields))
    text = str(value).lower()
    if name in CHOICES:
        if text not in CHOICES[name]:
            raise InputError(f"`{name}` cannot be `{value}`", suggestion(text, CHOICES[name]))
        return text
    if not (text.isascii() and text.isdigit() and len(text) < 100):
        raise InputError(f"`{name}` cannot be `{value}`", "give a whole number, 0 or more")
    return int(text)


def procedure_from(*layers: Mapping[str, object]) -> Procedure:
    """The built-in procedure under these layers of options; an earlier layer wins."""
    options: dict[str, Any] = {
        name: checked_option(name, value)
        for layer in reversed(layers)
        for name, value in layer.items()
        if value is not None or name not in Procedure._fields
    }
    return Procedure(**options)
