"""Someone's words as Typst markup or as a Typst string, so that they stay words."""

import re

from simplex_cli.model.text import escape_controls

# A word or a number of more characters than this may break anywhere, or it could leave the page.
LONGEST = 30
# Chinese, Japanese and Korean break between characters by themselves.
_LONG_WORD = re.compile(rf"([^ \u2e80-\ud7a3]{{{LONGEST + 1},}})")
_MARKUP = re.compile(
    r"""[\\#$*_`<>@\[\]~"]
    | (?<![^\W\d_])' | '(?![^\W\d_])  # a quote would be curled; an apostrophe may be
    | /(?=/) | (?<=/)/                # a comment or a link
    | -(?=[-?\d]) | (?<=-)-           # a dash, a soft hyphen or a minus sign
    | \.(?=\.\.)                      # an ellipsis
    """,
    re.VERBOSE,
)
# What opens a heading or a list at the start of a line or of [brackets].
_OPENER = re.compile(r"^(\s*)([-=+/])|^(\s*\d+)(\.)(?!\S)")


def string(text: str) -> str:
    return _quoted(escape_controls(text))


def markup(text: str, before: str = "") -> str:
    """`before` is the source that it follows in the same line or brackets."""
    pieces = []
    for k, piece in enumerate(_LONG_WORD.split(escape_controls(text))):
        if k % 2:
            pieces.append(f"#long({_quoted(piece)})")
            continue
        piece = _MARKUP.sub(r"\\\g<0>", piece)
        if not k and not before.strip():
            piece = _OPENER.sub(r"\1\3\\\2\4", piece)
        elif (k or before.endswith((")", "]"))) and re.match(r"[(;]|\.\S", piece):
            # It would continue the call before it.
            piece = "\\" + piece
        pieces.append(piece)
    return "".join(pieces)


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
