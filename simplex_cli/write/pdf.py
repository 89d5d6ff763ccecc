"""Typst source as a PDF or a picture, through the optional `typst` package."""

from typing import Literal

from simplex_cli.model.errors import InputError

# A tableau that has shrunk to fit is still sharp when it is printed or projected.
_PIXELS_PER_INCH = 200
_FORMATS: dict[str, Literal["pdf", "png"]] = {"pdf": "pdf", "png": "png"}


def require_typst() -> None:
    try:
        import typst  # noqa: F401
    except ImportError:
        raise InputError(
            "this format needs the optional extra `pdf`: run `pip install typst`"
            " (with pipx: `pipx inject simplex-cli typst`)"
        ) from None


def compile_typst(source: str, format: str = "pdf") -> bytes:
    """Give a "pdf" of every page, or a "png" of the first. Nothing is written to disk."""
    require_typst()
    import typst

    # Bytes are the source itself; a `str` would be taken for a path.
    pages: bytes | list[bytes] = typst.compile(
        source.encode(), format=_FORMATS[format], ppi=_PIXELS_PER_INCH
    )
    return pages[0] if isinstance(pages, list) else pages
