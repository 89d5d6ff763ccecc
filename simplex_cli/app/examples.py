"""`simplex examples` and `simplex styles`: the files that ship with the package."""

from pathlib import Path

from simplex_cli.app.inputs import InputOptions, load_exercise
from simplex_cli.app.log import Log
from simplex_cli.document.blocks import Document
from simplex_cli.model.errors import InputError
from simplex_cli.model.text import suggestion
from simplex_cli.present.examples import examples_part, styles_part
from simplex_cli.present.voice import Voice
from simplex_cli.read.styles import described_style, style_files


def list_examples() -> dict[str, Path]:
    """By name. A wheel carries problems/ inside the package; a checkout has it alongside."""
    package = Path(__file__).parents[1]
    folder = (
        package / "problems" if (package / "problems").is_dir() else package.parent / "problems"
    )
    files = (path for path in folder.iterdir() if path.suffix in (".yaml", ".lp"))
    return {path.stem: path for path in sorted(files, key=lambda path: path.stem)}


def read_example(name: str) -> str:
    files = list_examples()
    stem = name.lower().removesuffix(".yaml").removesuffix(".lp")
    if stem not in files:
        raise InputError(f"there is no example `{name}`", suggestion(stem, files))
    return files[stem].read_text(encoding="utf-8")


def read_shipped_style(name: str) -> str:
    files = style_files()
    if name.lower() not in files:
        raise InputError(f"there is no style `{name}`", suggestion(name, files))
    return Path(files[name.lower()]).read_text(encoding="utf-8")


def examples() -> Document:
    problems = {
        name: load_exercise(str(path), InputOptions(), Log()).problem
        for name, path in list_examples().items()
    }
    return Document([examples_part(problems, Voice())])


def styles() -> Document:
    descriptions = {name: described_style(path)[0] for name, path in style_files().items()}
    return Document([styles_part(descriptions, Voice())])
