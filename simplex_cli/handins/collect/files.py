"""The files of a folder or a zip. Each is read only when it is called for."""

import io
import os
import stat
import unicodedata
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from simplex_cli.handins.collect.matching import make_sort_key
from simplex_cli.handins.content import OverLimit
from simplex_cli.model.errors import InputError
from simplex_cli.model.text import find_nearest_name
from simplex_cli.text.source import MAX_BYTES, Source, read_source

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

MAX_MEMBERS = 20_000
# A zip in a folder may be one student's.
MAX_MEMBERS_IN_FOLDER = 5_000
# A zip within a zip is one student's, and is unpacked into memory to be listed.
MAX_INNER_MEMBERS = 500
MAX_INNER_BYTES = 40_000_000
MAX_ZIP_DEPTH = 3
MAX_FOLDER_DEPTH = 30
# What a member may take up in its zip's directory, on average.
_ENTRY_BYTES = 200

_CLUTTER = ("__macosx", "thumbs.db", "desktop.ini", "simplex-course.yaml", "__pycache__")
_SEND_FILES = "ask for the files themselves"


class File(NamedTuple):
    name: str
    # The folders down to it from the path given, zips among them, then its own name.
    # An empty folder is kept as a file with no name, since it may stand for a student.
    parts: tuple[str, ...]
    # Returns its first n bytes. An InputError stands here if it cannot be read.
    fetch: Callable[[int], bytes] | InputError = bytes
    size: int = 0
    # The file on disk that it is, or that it is packed in.
    path: str = ""

    @property
    def ending(self) -> str:
        return _get_ending(self.parts[-1])

    @property
    def stem(self) -> str:
        return self.parts[-1][: len(self.parts[-1]) - len(self.ending)]

    def peek(self, count: int) -> bytes:
        with suppress(InputError):
            if not isinstance(self.fetch, InputError):
                return self.fetch(min(count, self.size))
        return b""

    def read(self, limit: int = MAX_BYTES) -> bytes:
        if isinstance(self.fetch, InputError):
            raise self.fetch
        if self.size > limit:
            cause = f"the file is larger than the limit of {limit // 1_000_000} MB"
            raise OverLimit(cause, "ask for the answers alone", self.name)
        return self.fetch(self.size)


def _get_ending(name: str) -> str:
    ending = os.path.splitext(name)[1].lower()
    return ending if ending[1:].isalnum() and not ending[1:].isdigit() else ""


def decode(data: bytes, name: str) -> Source:
    try:
        return read_source(io.BytesIO(data), name)
    except InputError as error:
        raise InputError(error.cause, "save it as plain UTF-8 text", name) from None


def require_path(path: str) -> None:
    if not os.path.lexists(path):
        folder, base = os.path.split(path)
        try:
            near = find_nearest_name(base, os.listdir(folder or "."))
        except OSError:
            near = None
        fix = f"did you mean `{os.path.join(folder, near)}`?" if near else "check the path"
        raise InputError("there is no such file or folder", fix, path)


def find_file(path: str) -> File:
    require_path(path)
    return _find_on_disk(path, (_compose(os.path.basename(path)),))


def is_bundle(path: str) -> bool:
    return os.path.isdir(path) or _get_ending(path) == ".zip"


def list_files(path: str, skip: Collection[str]) -> list[File]:
    parts = (_compose(os.path.basename(os.path.abspath(path))),)
    return list(_walk(path, parts, {os.path.realpath(each) for each in skip}))


def _compose(name: str) -> str:
    """macOS stores an accent apart from its letter."""
    return unicodedata.normalize("NFC", name)


def _is_clutter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.endswith("~") or name.lower() in _CLUTTER


def _walk(path: str, parts: tuple[str, ...], closed: set[str]) -> Iterator[File]:
    """`closed` holds the files to skip, and gains each folder entered, which ends link loops."""
    real = os.path.realpath(path)
    if real in closed and len(parts) > 1:
        return
    if not os.path.isdir(path):
        file = _find_on_disk(path, parts)
        is_zip = file.ending == ".zip" and os.path.isfile(path)
        members = MAX_MEMBERS_IN_FOLDER if parts[1:] else MAX_MEMBERS
        # The zips within it are packed already, so together they are about as large as it is.
        budget = _Budget(2 * (file.size + MAX_INNER_BYTES), members)
        yield from _unzip(file, partial(_open_on_disk, path), 1, budget) if is_zip else [file]
        return
    closed.add(real)
    try:
        names = [name for name in os.listdir(path) if not _is_clutter(name)]
    except OSError as error:
        yield File(path, (*parts, "?"), _refuse(error, path))
        return
    if len(parts) > MAX_FOLDER_DEPTH:
        cause = f"folders are nested over {MAX_FOLDER_DEPTH} deep"
        yield File(path, (*parts, "?"), InputError(cause, "move the files up", path))
        return
    if not names:
        yield File(path, (*parts, ""))
    for name in sorted(names, key=lambda name: (make_sort_key(name), name)):
        inner = os.path.join(path, name)
        # A link to a folder is followed only out of this tree, and never to above it.
        if os.path.islink(inner) and os.path.isdir(inner) and _loops(inner, real, len(parts)):
            continue
        yield from _walk(inner, (*parts, _compose(name)), closed)


def _loops(link: str, folder: str, depth: int) -> bool:
    root = os.path.normpath(os.path.join(folder, *[os.pardir] * (depth - 1)))
    target, root = os.path.join(os.path.realpath(link), ""), os.path.join(root, "")
    return target.startswith(root) or root.startswith(target)


def _find_on_disk(path: str, parts: tuple[str, ...]) -> File:
    def fetch(count: int) -> bytes:
        try:
            with open(path, "rb") as stream:
                return stream.read(count)
        except OSError as error:
            raise _refuse(error, path) from None

    try:
        status = os.stat(path)
    except OSError as error:
        return File(path, parts, _refuse(error, path))
    # Opening a pipe would wait for ever.
    if not stat.S_ISREG(status.st_mode):
        return File(path, parts, InputError("this is not an ordinary file", "name a file", path))
    return File(path, parts, fetch, status.st_size, path)


def _open_on_disk(path: str) -> BinaryIO:
    return open(path, "rb")


def _refuse(error: OSError, path: str) -> InputError:
    return InputError(f"cannot read it: {error.strerror}", "check that you may open it", path)


class _Budget:
    """The bytes and members that a zip may still list. The outer zip is charged too."""

    def __init__(self, size: int, members: int, outer: "_Budget | None" = None) -> None:
        self.size, self.members, self.outer = size, members, outer

    def spend(self, size: int, members: int) -> bool:
        if size > self.size or members > self.members:
            return False
        if self.outer and not self.outer.spend(size, members):
            return False
        self.size -= size
        self.members -= members
        return True


def _unzip(file: File, opener: Callable[[], BinaryIO], depth: int, budget: _Budget) -> list[File]:
    too_many = OverLimit("this zip holds too many files", _SEND_FILES, file.name)
    try:
        if depth > MAX_ZIP_DEPTH:
            raise OverLimit(f"zips are nested over {MAX_ZIP_DEPTH} deep", _SEND_FILES, file.name)
        with opener() as stream:
            if measure_directory(stream) > _ENTRY_BYTES * MAX_MEMBERS:
                raise too_many
        infos = _open_zip(opener, os.getpid()).infolist()
        members = [(inner, info) for info in infos if (inner := _split_name(info))]
        if not budget.spend(0, len(members)):
            raise too_many
    except InputError as error:
        return [file._replace(fetch=error)]
    except Exception:  # zipfile answers damage with errors of many kinds
        cause = "this zip is damaged, or is not a zip"
        return [file._replace(fetch=InputError(cause, _SEND_FILES, file.name))]
    folders = {inner[:end] for inner, _ in members if inner[-1] for end in range(len(inner))}
    within = (*file.parts[:-1], file.stem)
    found = []
    for inner, info in sorted(members, key=lambda one: [(make_sort_key(x), x) for x in one[0]]):
        name = "/".join((file.name, *inner))
        fetch = partial(_unpack, opener, info, name)
        member = File(name, (*within, *inner), fetch, info.file_size, file.path)
        if member.ending == ".zip":
            found += _unzip_member(member, depth + 1, budget)
        elif inner[-1] or inner[:-1] not in folders:
            found.append(member)
    return found or [File(file.name, (*within, ""), path=file.path)]


def _unzip_member(member: File, depth: int, outer: _Budget) -> list[File]:
    budget = _Budget(MAX_INNER_BYTES, MAX_INNER_MEMBERS, outer)
    if not budget.spend(member.size, 0):
        cause = "the zip unpacks to more than the limit"
        return [member._replace(fetch=OverLimit(cause, "unpack it yourself", member.name))]
    return _unzip(member, lambda: io.BytesIO(member.read(MAX_INNER_BYTES)), depth, budget)


def measure_directory(stream: BinaryIO) -> int:
    """The bytes of a zip's list of members, all of which zipfile would parse as it opens."""
    stream.seek(max(stream.seek(0, os.SEEK_END) - 66_000, 0))
    _, found, record = stream.read().rpartition(b"PK\5\6")
    size = int.from_bytes(record[8:12], "little") if found else 0
    # A zip64 file may leave the size to another record.
    return 0 if size == 0xFFFFFFFF else size


@lru_cache(maxsize=MAX_ZIP_DEPTH)
def _open_zip(opener: Callable[[], BinaryIO], process: int) -> "ZipFile":
    """Each process opens its own, since forked ones would share a position in the file."""
    from zipfile import ZipFile

    stream = opener()
    if isinstance(stream, io.BytesIO):
        return ZipFile(stream)
    with stream:
        return ZipFile(stream.name)


def _split_name(info: "ZipInfo") -> tuple[str, ...]:
    """The parts of a member's path; none if it is clutter."""
    name = info.filename
    if not info.flag_bits & 0x800:
        # Many tools write UTF-8 and do not set the flag that says so.
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    # No file system has a longer name.
    *folders, last = (part[-255:] for part in _compose(name).replace("\\", "/").split("/"))
    parts = (*[part for part in folders if part not in ("", ".", "..")][:MAX_FOLDER_DEPTH], last)
    return () if any(map(_is_clutter, parts)) else parts


def _unpack(opener: Callable[[], BinaryIO], info: "ZipInfo", name: str, count: int) -> bytes:
    from copy import copy

    from simplex_cli.text.archives import unpack_member

    if count < info.file_size:
        # The checksum covers the whole member, so it cannot be checked on a part.
        info = copy(info)
        info.file_size = count
        del info.CRC
    data = unpack_member(_open_zip(opener, os.getpid()), info, name)
    if isinstance(data, InputError):
        raise data
    return data
