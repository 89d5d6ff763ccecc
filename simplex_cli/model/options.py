"""Options by name: the values they take, their layers, and which of them do not go together."""

import re
from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from simplex_cli.model.errors import InputError, OptionError, Place
from simplex_cli.model.methods import FAST, METHODS
from simplex_cli.model.notation import Notation
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.text import suggest_name

# The options that one source gives: the flags, a problem or a course. A value of None is not given.
Layer = Mapping[str, object]


class Options(NamedTuple):
    """A layer as it was read from a file."""

    values: Layer
    places: Mapping[str, Place]


NO_OPTIONS = Options({}, {})
COURSE_FILE = "simplex-course.yaml"


class Style(dict[str, object]):
    """A layer that holds a textbook's notation and defaults."""


# Each has the catalogue of its name in present/languages.
LANGUAGES = ("en", "fr")

CHOICES: Mapping[str, tuple[str, ...]] = {
    "rule": ("dantzig", "bland", "lexicographic", "greatest", "steepest"),
    "tie": ("row", "index"),
    "on_cycle": ("stop", "bland"),
    "method": tuple(name for name in METHODS if name != FAST),
    "start": ("northwest", "least-cost", "vogel"),
    "artificials": ("needed", "all"),
    "integer": ("branch", "gomory", "mixed-gomory", "relax"),
    "sense": ("keep", "max", "min"),
    "columns": ("fixed", "basis-first"),
    "view": ("tableau", "dictionary", "condensed", "cj-zj", "revised"),
    "explain": ("brief", "none", "operations", "full"),
    **dict.fromkeys(("all_steps", "each_operation", "blank", "hand_in"), ("no", "yes")),
    "round_bounds": ("yes", "no"),
    "lang": LANGUAGES,
    "objective_row": ("bottom", "top"),
    "max_row": ("z-c", "c-z"),
    "min_row": ("c-z", "z-c"),
    "corner": ("equation", "objective"),
    "rhs": ("right", "left"),
    "z_column": ("none", "first", "last"),
    "basis_column": ("yes", "no"),
    "row_numbers": ("none", "plain", "parenthesised"),
    "upper_bounds": ("marked", "substituted"),
}
_NAME = r"[^\W\d]\w{0,30}"
# Options that take text: its pattern, and an example.
_TEXTS = {
    **dict.fromkeys(
        ("slack_name", "surplus_name", "artificial_name"),
        (_NAME + r"\{(i|n\+i)\}", "s{i} or x{n+i}"),
    ),
    "bound_name": (rf"({_NAME}\{{(i|n\+i|j)\}})?", "y{j}"),
    "headings": (rf"({_NAME}\{{j\}})?", "a{j}"),
    **dict.fromkeys(("objective_name", "phase_one_name"), (_NAME, "Z")),
    "cost_label": (f"({_NAME})?", "r"),
    "rhs_label": (".{0,40}", "b"),
    "style": (".+", "taha, or a file's name"),
}
_MOST_DECIMALS = 100
# These name the variables of one problem.
LISTS = ("basis", "at_upper", "pivot", "from_point")
OPTIONS = (*Procedure._fields, *Notation._fields, "style")

INTERIOR_METHODS = ("affine-scaling", "karmarkar", "ellipsoid")
# The options that only these methods take.
_INTERIOR_OPTIONS = {"from_point": INTERIOR_METHODS, "step_size": INTERIOR_METHODS[:2]}
_SHARE = re.compile(r"[0-9]{1,20}/[1-9][0-9]{0,19}|0?\.[0-9]{1,20}")

# A comma inside brackets, as in x[1,2], is part of the name.
_ITEM = re.compile(r"(?:[^\s,(\[]|\([^()]*\)|\[[^\[\]]*\]|[(\[])+")


def check_option(name: str, value: object) -> str | int | tuple[str, ...]:
    """The value in its usual spelling, if the option takes it."""
    if name in LISTS:
        return _split_list(name, value)
    if name in _TEXTS:
        pattern, example = _TEXTS[name]
        if not re.fullmatch(pattern, str(value)):
            raise InputError(f"`{name}` cannot be `{value}`", f"write something like {example}")
        return str(value)
    text = str(value).lower()
    if name == "step_size":
        if text and not (_SHARE.fullmatch(text) and 0 < Fraction(text) < 1):
            fix = "give a number strictly between 0 and 1, such as 1/2 or 0.9"
            raise InputError(f"`{name}` cannot be `{value}`", fix)
        return text
    if "yes" in CHOICES.get(name, ()) and text in ("true", "false"):
        return "yes" if text == "true" else "no"
    if name in CHOICES:
        return check_choice(name, value, CHOICES[name])
    if not (text.isascii() and text.isdigit() and len(text) < 100):
        raise InputError(f"`{name}` cannot be `{value}`", "give a whole number, 0 or more")
    if name == "decimals" and int(text) > _MOST_DECIMALS:
        raise InputError(f"`{name}` cannot be `{value}`", f"ask for {_MOST_DECIMALS} or fewer")
    return int(text)


def check_choice(name: str, value: object, choices: Collection[str]) -> str:
    if (text := str(value).lower()) not in choices:
        raise InputError(f"`{name}` cannot be `{value}`", suggest_name(text, choices))
    return text


def _split_list(name: str, value: object) -> tuple[str, ...]:
    if isinstance(value, Mapping):
        value = [f"{key}:{item}" for key, item in value.items()]
    parts = value if isinstance(value, list | tuple) else [value]
    pairing = " *[:=] *" if name == "from_point" else " *: *"
    text = re.sub(pairing, ":", ",".join(map(str, parts)))
    items = tuple(_ITEM.findall(text))
    for item in items if name == "pivot" else ():
        if item.count(":") != 1 or not all(item.split(":")):
            raise InputError(f"`{item}` is not a pivot", "write entering:leaving, as in x2:s1")
    return items


def refuse_unknown(options: Layer, known: Collection[str]) -> None:
    for name in options:
        if name not in known:
            raise InputError(f"unknown option `{name}`", suggest_name(name, known))


def find_deciding_layer(name: str, layers: Sequence[Layer]) -> int:
    """The position of the layer that decides this option, or len(layers) if none does."""
    return next((i for i, layer in enumerate(layers) if layer.get(name) is not None), len(layers))


def find_option(name: str, layers: Sequence[Layer]) -> object:
    """Its value in the layer that decides it, or None."""
    return _merge_layers([name], layers).get(name)


def _merge_layers(names: Collection[str], layers: Sequence[Layer]) -> dict[str, Any]:
    return {
        name: check_option(name, value)
        for layer in reversed(layers)
        for name, value in layer.items()
        if value is not None and name in names
    }


def build_notation(*layers: Layer) -> Notation:
    notation = Notation(**_merge_layers(Notation._fields, layers))
    if notation.blank == "yes":
        notation = notation._replace(explain="none", each_operation="no")
    elif notation.each_operation == "yes" and notation.explain != "full":
        notation = notation._replace(explain="operations")
    if notation.view == "condensed":
        # Its names change places, so it cannot do without them.
        return notation._replace(basis_column="yes", headings="")
    return notation


def build_procedure(*layers: Layer) -> Procedure:
    """The built-in procedure under these layers of options; an earlier layer wins."""
    procedure = Procedure(**_merge_layers(Procedure._fields, layers))
    method = procedure.method
    if procedure.artificials == "all" and method in ("auxiliary", "dual"):
        # A style, or a layer weaker than the method's, means it only for methods with artificials.
        source = find_deciding_layer("artificials", layers)
        if source > find_deciding_layer("method", layers) or isinstance(layers[source], Style):
            procedure = procedure._replace(artificials="needed")
        else:
            cause = f"the method `{method}` gives no row an artificial, so it cannot give all one"
            raise OptionError("artificials", cause, "use --artificials needed, or another method")
    if procedure.rule == "lexicographic" and method in ("dual", "bounded"):
        cause = f"the lexicographic rule is not defined for the method `{method}`"
        raise OptionError("rule", cause, "use --rule bland, which cannot cycle either")
    if procedure.at_upper and method != "bounded":
        cause = "only the method `bounded` keeps nonbasic variables at their upper bounds"
        raise OptionError("at_upper", cause, "add --method bounded")
    return _settle_interior_options(procedure, layers)


def _settle_interior_options(procedure: Procedure, layers: Sequence[Layer]) -> Procedure:
    """A layer weaker than the method's means them only for the methods that take them."""
    for name, methods in _INTERIOR_OPTIONS.items():
        if getattr(procedure, name) and procedure.method not in methods:
            if find_deciding_layer(name, layers) <= find_deciding_layer("method", layers):
                cause = f"the method `{procedure.method}` takes no `{name}`"
                raise OptionError(name, cause, f"leave it out, or use one of: {', '.join(methods)}")
            procedure = procedure._replace(**{name: Procedure._field_defaults[name]})
    return procedure
