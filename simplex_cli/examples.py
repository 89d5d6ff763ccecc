"""The problems that ship with the package."""

from pathlib import Path

from simplex_cli.model.errors import InputError
from simplex_cli.model.text import suggestion


def example_files() -> dict[str, Path]:
    """By name. A wheel carries problems/ inside the package; a checkout has it alongside."""
    package = Path(__file__).parent
    folder = (
        package / "problems" if (package / "problems").is_dir() else package.parent / "problems"
    )
    files = (path for path in folder.iterdir() if path.suffix in (".yaml", ".lp"))
    return {path.stem: path for path in sorted(files, key=lambda path: path.stem)}


def example_file(name: str) -> Path:
    files = example_files()
    stem = name.lower().removesuffix(".yaml").removesuffix(".lp")
    if stem not in files:
        raise InputError(f"there is no example `{name}`", suggestion(stem, files))
    return files[stem]
