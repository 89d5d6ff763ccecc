"""Packed files, which are never unpacked past a limit."""

import io
from typing import TYPE_CHECKING

from simplex_cli.model.errors import InputError

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo


def gunzip(data: bytes, name: str, limit: int) -> bytes:
    import gzip
    import zlib

    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limit + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("this gzip file is damaged", "get the file again", name) from None
    if len(content) > limit:
        cause = f"the file unpacks to more than the limit of {limit // 1_000_000} MB"
        raise InputError(cause, "check that this is the problem's file", name)
    return content


def unpack_member(archive: "ZipFile", info: "ZipInfo", name: str) -> bytes | InputError:
    """Returns the member, read no further than its declared size, or why it cannot be read."""
    from zipfile import ZIP_DEFLATED, ZIP_STORED

    if info.flag_bits & 1:
        return InputError("it is encrypted", "ask for it without a password", name)
    # zipfile unpacks the other methods with no limit on size.
    if info.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        return InputError("it is packed by a method that is not read", "use a plain zip", name)
    try:
        with archive.open(info) as stream:
            return stream.read(info.file_size + 1)
    except Exception:  # zipfile answers damage with errors of many kinds
        return InputError("it is damaged in the zip", "ask for the file again", name)
