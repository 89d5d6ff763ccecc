"""Restores a typed answer from what a platform's export made of it."""

import re
from itertools import groupby
from typing import NamedTuple

from simplex_cli.handins.collect.loading import READ, UNREAD, load_text
from simplex_cli.handins.collect.matching import is_blank, list_exported
from simplex_cli.handins.content import QuizBlanks, WrittenAnswer
from simplex_cli.model.errors import InputError
from simplex_cli.text.source import build_source
from simplex_cli.text.words import fold

_TAG = re.compile(
    r"(?i)</(?:p|div|span|table|t[dh]|li|h\d|b|i|em|strong|su[bp]|pre|a)>|<(?:br|img|p)\b[^<>]*>"
)
_SIZE = r" \([\d.,]+\s?[^\W\d]{1,6}\)"
_LISTED_FILE = re.compile(rf"(.+?){_SIZE}(?:, |$)")
_LEAD_IN = re.compile(r"([^\W\d_]{1,15} )?([^\W\d_]{1,15})\s?: (?=[^\n]{1,2000}\Z)")
_LINKED_FILE = re.compile(
    r"""(?is)<a\s[^<>]*href=["'][^"'<>]*(?:PLUGINFILE|draftfile|/files/)[^<>]*>([^<>]*)"""
)
_PART = re.compile(r"(?:^|; )([^\W\d_]+) (\d{1,2})\s?:(?: |$|(?=;))")
# Canvas names a blank, and Moodle draws it.
_BLANK = re.compile(r"(?:([^\W\d]\w{0,15})\*?\s*=\s*)?(?:(?<!\w)\[([^\W\d][\w-]*)\]|_{5})")
_VARIABLE = re.compile(r"[xyz]|[xy]_?\d+")


class TypedAnswer(NamedTuple):
    """It stays as text, since a classmate's mark for the same text may spare loading it."""

    text: str
    place: str
    attachments: tuple[str, ...] = ()


def load_typed(typed: TypedAnswer) -> WrittenAnswer:
    text, place, attachments = typed
    page = load_text(build_source(text, place), "html" if _TAG.search(text) else None)
    return WrittenAnswer(page, (), True, (*attachments, *list_linked_files(text)))


def list_linked_files(html: str) -> list[str]:
    """The files uploaded through a platform's editor, which leaves only a link in the text."""
    return [name.strip() or "a linked file" for name in _LINKED_FILE.findall(html)]


def read_answer_cell(
    text: str, place: str, question: str
) -> TypedAnswer | QuizBlanks | InputError | None:
    """`question` is the quiz's own text, which may show and name its blanks."""
    text, attachments = _split_attachments(text)
    if attachments and is_blank(text):
        cause = f"the answer is in {', '.join(attachments)}, which the table does not hold"
        return InputError(cause, "download the files, and add them with --answers", place)
    blanks = _BLANK.findall(question)
    cloze = _split_cloze(text)
    values = cloze or _split_named_blanks(text, blanks)
    if not cloze and any(values) and len(values) != len(blanks):
        cause = f"the question has {len(blanks)} blanks, and the answer fills {len(values)}"
        return InputError(cause, "mark it by hand", place)
    if not values:
        return TypedAnswer(_rebuild_tables(text) if "\n\t\t" in text else text, place, attachments)
    values = _name_values(["" if is_blank(value) else value for value in values], blanks)
    if not any(values):
        return None
    if len(values) == 1 or all("=" in value for value in values if value):
        return TypedAnswer("; ".join(filter(None, values)), place, attachments)
    return QuizBlanks(tuple(values), place)


def _split_named_blanks(text: str, blanks: list[tuple[str, str]]) -> list[str]:
    """Canvas puts commas between the values of its named blanks, and escapes any other comma."""
    if not blanks or not all(name for _, name in blanks):
        return []
    values = [value.replace("\\,", ",").strip() for value in re.split(r"(?<!\\),", text)]
    return [] if len(values) != len(blanks) and ("=" in text or len(blanks) == 1) else values


def _name_values(values: list[str], blanks: list[tuple[str, str]]) -> list[str]:
    """Writes `x1 = ` before each value, if the question names a variable for every blank."""
    names = [label or (name if _VARIABLE.fullmatch(name) else "") for label, name in blanks]
    if len(names) != len(values) or not all(names):
        return values
    return [f"{x} = {a}" if a and "=" not in a else a for x, a in zip(names, values, strict=True)]


def _split_attachments(text: str) -> tuple[str, tuple[str, ...]]:
    """Moodle runs the list of an essay's files on from its text. Canvas gives an upload's name."""
    stem, _, ending = text.rpartition(".")
    if stem and f".{ending.lower()}" in (*READ, *UNREAD, ".zip") and not re.search("[=\n]", stem):
        return "", (text,)
    if not text.endswith(")"):
        return text, ()
    for lead in _LEAD_IN.finditer(text, max(len(text) - 2000, 0)):
        for start in range(lead.start(), lead.end(2)):
            if fold(text[start : lead.end(2)]) in list_exported("attachments"):
                files = tuple(_LISTED_FILE.findall(text[lead.end() :]))
                return (text[:start].strip(), files) if files else (text, ())
    return text, ()


def _split_cloze(text: str) -> list[str] | None:
    """The values of Moodle's `part 1: 2; part 2: 6`, or None for any other text."""
    before, *pieces = _PART.split(text)
    if before or "\n" in text or any(fold(x) not in list_exported("blank") for x in pieces[::3]):
        return None
    values = dict(zip(map(int, pieces[1::3]), pieces[2::3], strict=True))
    if not values or 0 in values or 3 * len(values) != len(pieces):
        return None
    return [values.get(number, "").strip() for number in range(1, max(values) + 1)]


def _rebuild_tables(text: str) -> str:
    """Moodle puts each cell on a line after two tabs, and trims the text's first."""
    lines = text.split("\n")
    if lines[1].startswith("\t\t"):
        lines[0] = "\t\t" + lines[0]
    runs = [
        (is_row, [line.strip() for line in run] if is_row else list(run))
        for is_row, run in groupby(lines, lambda line: line.startswith("\t\t"))
    ]
    runs = [(is_row, run) for is_row, run in runs if run != [""]]
    rebuilt = []
    for (is_row, run), (_, below) in zip(runs, [*runs[1:], (False, [])], strict=True):
        if not is_row:
            rebuilt += ["", *run, ""]
        elif any(re.match(r"[-−]?\d", cell) for cell in run) or len(run) < 3:
            rebuilt.append("\t".join(run))
        else:
            # A row of names opens a table, and its empty corner may have been lost.
            rebuilt += ["", "\t".join(["", *run] if len(run) + 1 == len(below) else run)]
    return "\n".join(rebuilt).strip("\n")
