"""From bytes to text, and from a position in that text back to its place in the file."""

import codecs
import os
import re
from collections.abc import Sequence
from typing import BinaryIO, NamedTuple

from simplex_cli.model.errors import InputError, Note, Place

MAX_BYTES = 20_000_000

_GZIP = b"\x1f\x8b"
# A PDF, a zip, and the container of old or encrypted Office files.
_PACKED = (b"%PDF", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Each text, and what takes its place. In a long file, `replace` is far faster than a pattern.
_INVISIBLE = dict.fromkeys("\u200b\u2060\ufeff", "")
_LINE_ENDS = dict.fromkeys(["\r\n", *"\r\x0b\x0c\x85\u2028\u2029"], "\n")
_ODD_SPACES = dict.fromkeys([*"\t\xa0\u202f\u205f\u3000", *map(chr, range(0x2000, 0x200B))], " ")
_LEADING_TABS = re.compile(r"^\t+", re.MULTILINE)


class Source(NamedTuple):
    name: str
    text: str
    notes: tuple[Note, ...] = ()
    # The text before its tabs were replaced, since they divide pasted cells. Empty if it had none.
    tabbed: str = ""
    # The offset and the name of each page or notebook cell, whose lines are counted from 1.
    parts: tuple[tuple[int, str], ...] = ()
    # The bytes of a PDF, a Word file or a workbook, which has no text until it is loaded.
    packed: bytes = b""

    @property
    def ending(self) -> str:
        return os.path.splitext(self.name.lower().removesuffix(".gz"))[1]

    def place(self, offset: int) -> Place:
        start = self.text.rfind("\n", 0, offset) + 1
        end = self.text.find("\n", start)
        line = self.text[start:] if end < 0 else self.text[start:end]
        first, part = max((part for part in self.parts if part[0] <= offset), default=(0, ""))
        name = f"{self.name}, {part}" if part else self.name
        return Place(name, self.text.count("\n", first, start) + 1, offset - start + 1, line)

    def error(self, offset: int, cause: str, fix: str) -> InputError:
        return InputError(cause, fix, self.place(offset))


class Passage(NamedTuple):
    """Text that stands in the source from `start` on, apart from YAML's quoting and folding."""

    text: str
    source: Source
    start: int
    # If the text was rewritten: where each of its characters came from.
    offsets: Sequence[int] = ()

    def place(self, index: int = 0) -> Place:
        if self.offsets:
            return self.source.place(self.offsets[min(index, len(self.offsets) - 1)])
        whole = self.source.text
        if whole.startswith(self.text[: index + 1], self.start):
            return self.source.place(self.start + index)
        found = self.start - 1
        for char in "".join(self.text[: index + 1].split()):
            found = max(found, whole.find(char, found + 1))
        return self.source.place(max(found, self.start))


def build_source(text: str, name: str, notes: tuple[Note, ...] = ()) -> Source:
    """Line ends become newlines and every kind of space a plain one, which YAML insists on."""
    text = _replace_each(re.sub("\x1a$", "", text), _INVISIBLE)
    text = _replace_each(text, _LINE_ENDS)
    tabbed = text if "\t" in text else ""
    if tabbed:
        text = _LEADING_TABS.sub(lambda tabs: "  " * len(tabs[0]), text)
    return Source(name, _remove_fence(_replace_each(text, _ODD_SPACES)), notes, tabbed)


def _replace_each(text: str, replacements: dict[str, str]) -> str:
    for old, new in replacements.items():
        text = text.replace(old, new)
    return text


def has_line(text: str, pattern: str, flags: int = 0) -> bool:
    """Whether a line starts with the pattern. A search skips to a newline, but not to a `^`."""
    return bool(re.search(f"\n(?:{pattern})", "\n" + text, flags | re.MULTILINE))


def _remove_fence(text: str) -> str:
    """Empties the lines of a Markdown fence round the whole text, so that places stay true."""
    lines = text.strip().split("\n") if text.lstrip().startswith("```") else []
    if len(lines) < 2 or not re.fullmatch(r"```\w* *", lines[0]) or lines[-1].strip() != "```":
        return text
    return text.replace(lines[0], "", 1).rstrip().removesuffix("```")


def read_source(stream: BinaryIO, name: str, packed: bool = False) -> Source:
    """With `packed`, the file may be gzipped, or a document that is not text."""
    data = stream.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        cause = f"the file is larger than the limit of {MAX_BYTES // 1_000_000} MB"
        raise InputError(cause, "check that this is the problem's file", name)
    if packed and data.startswith(_GZIP):
        from simplex_cli.text.archives import gunzip

        data = gunzip(data, name, MAX_BYTES)
    if packed and data.lstrip().startswith(_PACKED):
        return Source(name, "", packed=data)
    if packed and data.startswith(_PICTURES):
        raise InputError("this is a picture, which has no text to read", "type the problem", name)
    text, notes = _decode(data)
    if text is None or "\0" in text or data.startswith(b"%PDF"):
        raise InputError("this is not a text file", "save the problem as plain UTF-8 text", name)
    return build_source(text, name, notes)


def load_source(path: str | os.PathLike[str], packed: bool = False) -> Source:
    name = os.fspath(path)
    try:
        with open(name, "rb") as stream:
            return read_source(stream, name, packed)
    except FileNotFoundError:
        raise InputError("there is no such file", _suggest_path(name), name) from None
    except IsADirectoryError:
        fix = f"name the files in it, as in `{os.path.join(name, '*.yaml')}`"
        raise InputError("this is a folder", fix, name) from None
    except OSError as error:
        fix = "name a problem file that you may read"
        raise InputError(f"cannot read it: {error.strerror}", fix, name) from None


def detect_unicode(data: bytes) -> str:
    """The encoding, if the text is Unicode at all. It leaves a byte order mark in the text."""
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8")
    # With no mark, UTF-16 still shows in its first characters: every other byte is zero.
    for zeros, unmarked in ((data[1:8:2], "utf-16-le"), (data[0:8:2], "utf-16-be")):
        encoding = unmarked if zeros == bytes(4) and encoding == "utf-8" else encoding
    return encoding


def _decode(data: bytes) -> tuple[str | None, tuple[Note, ...]]:
    encoding = detect_unicode(data)
    try:
        return data.decode(encoding), ()
    except UnicodeDecodeError:
        if encoding != "utf-8":
            return None, ()
    try:
        note = Note("encoding", "the file is not UTF-8, so it is read as Windows-1252")
        return data.decode("cp1252"), (note,)
    except UnicodeDecodeError:
        return None, ()


def _suggest_path(name: str) -> str:
    from difflib import get_close_matches

    folder, base = os.path.split(name)
    try:
        near = get_close_matches(base, os.listdir(folder or "."), n=1)
    except OSError:
        near = []
    if near:
        return f"did you mean `{os.path.join(folder, near[0])}`?"
    return "check the path; `simplex examples` lists problems to try"
