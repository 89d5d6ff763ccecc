"""Reads options: a problem's `options:`, and a course's file of defaults."""

from simplex_cli.model.errors import InputError
from simplex_cli.model.options import LISTS, NO_OPTIONS, OPTIONS, Options, check_option
from simplex_cli.read.yaml.tree import Keywords, YamlNode, parse_yaml
from simplex_cli.text.source import Source

_KEYS = Keywords({**dict.fromkeys(OPTIONS, ""), "pivot": "pivots", "lang": "language"})


def read_options(node: YamlNode) -> Options:
    if node.pairs is None and not node.is_nothing:
        fix = "write `rule: bland`, or `options: {rule: bland}`"
        raise node.error("options are a mapping", fix)
    values, places = {}, {}
    for name, value in _KEYS.read_fields(node).items():
        if name not in LISTS and not value.is_scalar:
            raise value.error(f"`{name}` takes one value", "put it in quotes if it holds braces")
        try:
            values[name] = check_option(name, _list_texts(value) if name in LISTS else value.text)
        except InputError as error:
            raise value.error(error.cause, error.fix) from None
        places[name] = value.place
    return Options(values, places)


def _list_texts(node: YamlNode) -> list[str]:
    """YAML takes `x2: s1`, with its space, for a mapping."""
    if node.is_scalar:
        return [node.text]
    pairs = (f"{key.text}:{value.text}" for key, value in node.pairs or ())
    return [*pairs, *(text for item in node.items or () for text in _list_texts(item))]


def read_course(source: Source) -> Options:
    root = parse_yaml(source)
    options = read_options(root) if root else NO_OPTIONS
    refuse_options_of_one_problem(options, "a whole course")
    return options


def refuse_options_of_one_problem(options: Options, owner: str) -> None:
    for name in LISTS:
        if name in options.values:
            cause = f"`{name}` belongs to one problem, not to {owner}"
            raise InputError(cause, "move it to that problem's `options:`", options.places[name])
