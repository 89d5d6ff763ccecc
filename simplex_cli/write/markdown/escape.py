"""Text as Markdown that prints it."""

import re

from simplex_cli.model.text import escape_controls

# An underscore within a word is no markup. A web address would be linked with its escapes in it.
_MARKUP = re.compile(
    r"[\\$`*\[\]<>&|~#]|(?<![^\W_])_|_(?![^\W_])|:(?=//|[\w+-]+:)|(?<=www)\.", re.IGNORECASE
)
# Maths and emoji are looked for once Markdown has removed its escapes, but never across elements.
_APART = {"$": r"<span>\$</span>", "\\": "<span>&#92;</span>", ":": "<span>:</span>"}
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# The place of the backslash in what would open a list, or be a rule.
_OPENER = re.compile(r"\A(\d{1,9}(?=[.)](?: |$))|(?=[-+](?: |$)|--))")


def escaped(text: str) -> str:
    return _MARKUP.sub(
        lambda found: _APART.get(found[0]) or _ENTITIES.get(found[0]) or "\\" + found[0],
        escape_controls(text),
    )


def opening(source: str) -> str:
    """The source, made safe for the start of a line."""
    return _OPENER.sub(r"\1\\", source.strip(" "))


def code(text: str, in_table: bool) -> str:
    text = escape_controls(text)
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    padded = f" {text} " if "`" in text else text
    return text and fence + (padded.replace("|", r"\|") if in_table else padded) + fence
