"""What each name in a conclusion stands for."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from simplex_cli.handins.sums import normalize_name
from simplex_cli.model.problem import Problem
from simplex_cli.text.page import Line
from simplex_cli.text.words import fold, look_up_answer

# `point`, `prices`, `slacks` and `ray` name whole lists. A `column` is known only from the work.
NameKind = Literal[
    "objective", "value", "column", "price", "row", "point", "prices", "slacks", "ray", "other"
]


class Meaning(NamedTuple):
    kind: NameKind
    # The problem's own name for the variable, the slack or the row.
    name: str = ""


OTHER, OBJECTIVE = Meaning("other"), Meaning("objective")
_KEYED = str.maketrans(
    {"ζ": "zeta", "λ": "lambda", "π": "pi", "ω": "w", **dict.fromkeys("_[], *", "")}
)
_DEFINITION = re.compile(r"\b([^\W\d]_?[0-9]*) ?(?:[=:]| be) ?((?:[^\W\d]{2,30}\b ?){1,8})")
_ENDINGS = ("", "opt", "max", "min", "star", "bar", "hat")
_STEMS = ("z", "zeta", "p", "f", "c", "w", "fo", "z0", "f0", "ct", "ofv")
_OBJECTIVES = ("maxz", "minz", "maxf", "minf", *(x + end for x in _STEMS for end in _ENDINGS))


def _make_key(name: str) -> str:
    return name.casefold().translate(_KEYED)


class KnownNames:
    def __init__(
        self,
        problem: Problem,
        slacks: Sequence[str],
        columns: Mapping[str, str] | None = None,
        objectives: Iterable[str] = (),
    ) -> None:
        """`columns` has the work's own names, each with its variable, or with "" for a slack."""
        self.variables = [variable.name for variable in problem.variables]
        self.rows = [row.name for row in problem.constraints]
        self.objective = {_make_key(name): a for name, a in problem.objective.items() if a}
        columns = columns or {}
        own = {a: Meaning("value", x) if x else Meaning("column", a) for a, x in columns.items()}
        # These follow the variables in a list of all the values.
        self.slacks = [meaning for meaning in own.values() if meaning.kind == "column"]
        self.slacks = self.slacks or list(_name_each("value", slacks).values())
        # Later layers take precedence.
        layers = [
            _name_each("row", self.rows),
            {name.lstrip("-"): OBJECTIVE for name in (*objectives, problem.objective_name)},
            _name_each("value", slacks),
            {name: meaning for name, meaning in own.items() if not name.startswith("#")},
            _name_each("value", self.variables),
        ]
        self._usual = _list_usual_names(problem, slacks)
        # A name is looked up as it is spelt, and then whatever its case and punctuation.
        self._exact: dict[str, Meaning] = {}
        self._loose = self._usual | dict.fromkeys(_OBJECTIVES, OBJECTIVE)
        for layer in layers:
            counts = Counter(map(_make_key, layer))
            for name, meaning in layer.items():
                self._exact[normalize_name(name)] = meaning
                self._loose[_make_key(name)] = meaning if counts[_make_key(name)] == 1 else OTHER
        # Beside a variable z, a capital Z is the objective.
        if "z" in self.variables:
            self._exact.setdefault("Z", OBJECTIVE)

    def look_up(self, name: str) -> Meaning:
        name = normalize_name(name.rstrip("*"))
        return self._exact.get(name) or self._loose.get(_make_key(name)) or OTHER

    def look_up_list(self, name: str) -> NameKind:
        """Before a list, x and y are vectors even where they are variables too."""
        kind = self._usual.get(_make_key(name), OTHER).kind
        return kind if kind in ("point", "prices") else self.look_up(name).kind

    def is_objective(self, terms: Mapping[str, object]) -> bool:
        """Whether these coefficients, by name, are the objective's."""
        own = {_make_key(self.look_up(name).name): a for name, a in terms.items() if name and a}
        return bool(own) and own == self.objective


def take_stem(word: str) -> str:
    return fold(word)[:5].removesuffix("s")


def find_nouns(lines: Iterable[Line], names: KnownNames) -> dict[str, str]:
    """Maps the stem of `tables` in `x1 = number of tables` to x1, if no other variable has it."""
    owners = defaultdict(set)
    for found in (found for line in lines for found in _DEFINITION.finditer(line.text.string)):
        kind, name = names.look_up(found[1])
        for word in found[2].split() if kind == "value" else ():
            if len(word) > 3 and not look_up_answer(word) & {"filler", "and"}:
                owners[take_stem(word)].add(name)
    return {stem: name for stem, (name, *others) in owners.items() if not others}


def _name_each(kind: NameKind, names: Iterable[str]) -> dict[str, Meaning]:
    return {name: Meaning(kind, name) for name in names}


def _list_usual_names(problem: Problem, slacks: Sequence[str]) -> dict[str, Meaning]:
    """What books call the point, the slacks, the prices and a ray."""
    indexed = (variable.name for variable in problem.variables if variable.name[-1:].isdigit())
    stems = {_make_key(name).rstrip("0123456789") for name in indexed}
    usual = {"s": Meaning("slacks"), "e": Meaning("slacks"), "d": Meaning("ray")}
    for price in {"y", "u", "lambda", "pi"} - stems:
        usual[price] = Meaning("prices")
        for i, row in enumerate(problem.constraints, start=1):
            usual[f"{price}{i}"] = Meaning("price", row.name)
    usual |= _list_aliases(problem, slacks, stems)
    letter = next(iter(stems)) if len(stems) == 1 else "x"
    return usual | {letter + ending: Meaning("point") for ending in _ENDINGS}


def _list_aliases(problem: Problem, slacks: Sequence[str], stems: set[str]) -> dict[str, Meaning]:
    """s_i, e_i and x_(n+i) name the slack of row i, up to the first equation or range."""
    two_sided = ((row.lower is None) == (row.upper is None) for row in problem.constraints)
    count = next((i for i, is_two_sided in enumerate(two_sided) if is_two_sided), len(slacks))
    n = len(problem.variables)
    is_numbered = {_make_key(v.name) for v in problem.variables} == {f"x{j + 1}" for j in range(n)}
    aliases: dict[str, Meaning] = {}
    for i, name in enumerate(slacks[:count], start=1):
        aliases |= {f"{letter}{i}": Meaning("value", name) for letter in {"s", "e"} - stems}
        if is_numbered or "x" not in stems:
            aliases[f"x{n + i}"] = Meaning("value", name)
    return aliases
