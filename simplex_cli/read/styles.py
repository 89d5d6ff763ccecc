"""Reads styles: files of options, which ship with the package or are a teacher's own."""

import os

from simplex_cli.model.errors import InputError, Place
from simplex_cli.model.options import Options, Style
from simplex_cli.model.text import suggest_name
from simplex_cli.read.yaml.options import read_options, refuse_options_of_one_problem
from simplex_cli.read.yaml.tree import fold_key, parse_yaml
from simplex_cli.text.source import load_source

_FOLDER = os.path.join(os.path.dirname(os.path.dirname(__file__)), "styles")
_PROSE = ("name", "description")


def list_style_files() -> dict[str, str]:
    """Maps the name of each style that ships to its path."""
    names = sorted(name.removesuffix(".yaml") for name in os.listdir(_FOLDER))
    return {name: os.path.join(_FOLDER, f"{name}.yaml") for name in names}


def find_style_file(name: str, place: Place | None = None) -> str:
    """A path in a problem or a course's file starts from that file's folder."""
    shipped = list_style_files()
    if name.lower() in shipped:
        return shipped[name.lower()]
    path = os.path.join(os.path.dirname(place.file) if place else "", name)
    if not os.path.exists(path):
        fix = suggest_name(os.path.splitext(os.path.basename(name))[0], shipped)
        raise InputError(f"`{name}` is neither a style's name nor a file", fix, place)
    return path


def read_style(name: str, place: Place | None = None) -> Options:
    return read_style_file(find_style_file(name, place))[1]


def read_style_file(path: str) -> tuple[str, Options]:
    """Returns the style's description and its options."""
    source = load_source(path)
    root = parse_yaml(source)
    if root is None or root.pairs is None:
        fix = "`simplex styles default` prints one to start from"
        raise source.error(0, "a style is a list of switches, such as `rhs: left`", fix)
    prose = {fold_key(k.text): v.text for k, v in root.pairs if fold_key(k.text) in _PROSE}
    switches = [(key, value) for key, value in root.pairs if fold_key(key.text) not in _PROSE]
    values, places = read_options(root._replace(pairs=switches))
    refuse_options_of_one_problem(Options(values, places), "a style")
    if "style" in values:
        fix = f"start from a copy: simplex styles {values['style']}"
        raise InputError("a style cannot name another", fix, places["style"])
    return prose.get("description", ""), Options(Style(values), places)
