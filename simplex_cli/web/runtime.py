"""What runs in a student's browser: Pyodide, and an archive of our own package."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from importlib import import_module, metadata
from pathlib import Path

from simplex_cli.app.log import Log
from simplex_cli.model.errors import InputError, Note

# package.json pins the same version for the tests.
VERSION = "314.0.8"
# This is the address that Pyodide's documentation gives, under "Downloading and deploying".
ADDRESS = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
# The size of each file that it needs is only for the progress bar.
SIZES = {
    "pyodide.mjs": 17_758,
    "pyodide.asm.mjs": 1_250_259,
    "pyodide.asm.wasm": 9_597_892,
    "python_stdlib.zip": 2_545_550,
    "pyodide-lock.json": 119_077,
}
# The libraries that pasted text can need, by their import names. All run as pure Python.
_LIBRARIES = {"yaml": "PyYAML", "markdown_it": "markdown-it-py", "mdurl": "mdurl", "rich": "rich"}
_UNUSED = ("cli", "api", "problems")


def read_runtime(folder: str, log: Log) -> dict[str, bytes]:
    """`folder` is Pyodide's npm package, or one of its releases."""
    fix = f"run `npm install pyodide@{VERSION}`, and name node_modules/pyodide"
    files = {}
    for name in SIZES:
        try:
            files[name] = Path(folder, name).read_bytes()
        except OSError:
            raise InputError(
                f"this is not Pyodide {VERSION}: it lacks {name}", fix, folder
            ) from None
    with suppress(OSError, ValueError, KeyError, TypeError):
        if (version := json.loads(Path(folder, "package.json").read_bytes())["version"]) != VERSION:
            message = f"this is Pyodide {version}, but the page is tested with {VERSION}"
            log.add_notes(folder, [Note("runtime", message)])
    return files


def pack_engine(styles: Mapping[str, str]) -> bytes:
    """The teacher's `styles` join those that ship. The same files always give the same bytes."""
    files = dict(_list_package("simplex_cli"))
    files |= {f"simplex_cli/styles/{name}.yaml": Path(path) for name, path in styles.items()}
    for package, distribution in _LIBRARIES.items():
        files |= _list_package(package)
        for file in metadata.files(distribution) or ():
            if file.name.startswith("LICENSE"):
                files[f"licences/{distribution}/{file.name}"] = Path(str(file.locate()))
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, path in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes(), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _list_package(package: str) -> Iterator[tuple[str, Path]]:
    folder = Path(str(import_module(package).__file__)).parent
    unused = tuple(f"simplex_cli/{part}/" for part in _UNUSED)
    for path in folder.rglob("*"):
        name = path.relative_to(folder.parent).as_posix()
        if path.suffix in (".py", ".yaml") and not name.startswith(unused):
            yield name, path
