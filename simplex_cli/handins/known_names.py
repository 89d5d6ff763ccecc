"""What each name in a conclusion stands for."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from simplex_cli.handins.sums import normalize_name
from simplex_cli.model.problem import Problem
from simplex_cli.text.page import Line
from simplex_cli.text.words import fold, look_up_answer

# `point`, `prices`, `slacks` and `ray` name whole lists. A `column` is known only from the work.
NameKind = Literal[
    "objective", "value", "column", "price", "row", "point", "prices", "slacks", "ray", "other"
]
# With the problem's own name for it.
Meaning = tuple[NameKind, str]

OTHER: Meaning = ("other", "")
_KEYED = str.maketrans(
    {"ζ": "zeta", "λ": "lambda", "π": "pi", "ω": "w", **dict.fromkeys("_[], *", "")}
)
_DEFINITION = re.compile(r"\b([^\W\d]_?[0-9]*) ?(?:[=:]| be) ?((?:[^\W\d]{2,30}\b ?){1,8})")
_OBJECTIVES = ("z", "zeta", "p", "f", "c", "w", "fo", "z0", "f0", "ct", "ofv")
_ENDINGS = ("", "opt", "max", "min", "star", "bar", "hat")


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
        stems = {
            _make_key(name).rstrip("0123456789") for name in self.variables if name[-1:].isdigit()
        }
        letter = next(iter(stems)) if len(stems) == 1 else "x"
        own = [(x, y) for x, y in (columns or {}).items() if not x.startswith("#")]
        added = [name for name, variable in (columns or {}).items() if not variable]
        # In the order of a list that goes on after the variables.
        self.slacks: list[Meaning] = [("column", name) for name in added]
        self.slacks = self.slacks or [("value", name) for name in slacks]

        # Later entries take precedence.
        loose: dict[str, Meaning] = {"s": ("slacks", ""), "e": ("slacks", ""), "d": ("ray", "")}
        for price in (x for x in ("y", "u", "lambda", "pi") if x not in stems):
            loose[price] = ("prices", "")
            loose |= {f"{price}{i}": ("price", row) for i, row in enumerate(self.rows, start=1)}
        loose |= {
            name: ("value", slack) for name, slack in _list_aliases(problem, slacks, stems).items()
        }
        loose |= {letter + ending: ("point", "") for ending in _ENDINGS}
        self._lists = {name: kind for name, (kind, _) in loose.items() if kind[:2] in ("po", "pr")}
        loose |= {x + end: ("objective", "") for x in _OBJECTIVES for end in _ENDINGS}
        loose |= {end + x: ("objective", "") for x in "zf" for end in ("max", "min")}
        layers: list[dict[str, Meaning]] = [
            {name: ("row", name) for name in self.rows},
            {name.lstrip("-"): ("objective", "") for name in (*objectives, problem.objective_name)},
            {name: ("value", name) for name in slacks},
            {name: ("value", x) if x else ("column", name) for name, x in own},
            {name: ("value", name) for name in self.variables},
        ]
        self._exact = {
            normalize_name(x): meaning for layer in layers for x, meaning in layer.items()
        }
        for layer in layers:
            keys = [_make_key(name) for name in layer]
            loose |= {
                key: meaning if keys.count(key) == 1 else OTHER
                for key, meaning in zip(keys, layer.values(), strict=True)
            }
        # Beside a variable z, a capital Z is the objective.
        if "z" in self.variables and "Z" not in self._exact:
            self._exact["Z"] = ("objective", "")
        self._loose = loose

    def look_up(self, name: str) -> Meaning:
        name = normalize_name(name.rstrip("*"))
        return self._exact.get(name) or self._loose.get(_make_key(name)) or OTHER

    def look_up_list(self, name: str) -> NameKind:
        """Before a list, x and y are vectors even where they are variables too."""
        kind = self._lists.get(_make_key(name))
        return kind if kind in ("point", "prices") else self.look_up(name)[0]

    def is_objective(self, terms: Mapping[str, object]) -> bool:
        """Whether these coefficients, by name, are the objective's."""
        own = {_make_key(self.look_up(name)[1]): a for name, a in terms.items() if name and a}
        return bool(own) and own == self.objective


def take_stem(word: str) -> str:
    return fold(word)[:5].removesuffix("s")


def find_nouns(lines: Iterable[Line], names: KnownNames) -> dict[str, str]:
    """From `x1 = number of tables`, the stems of the words that define one variable alone."""
    owners = defaultdict(set)
    for found in (found for line in lines for found in _DEFINITION.finditer(line.text.string)):
        kind, name = names.look_up(found[1])
        for word in found[2].split() if kind == "value" else ():
            if len(word) > 3 and not look_up_answer(word) & {"filler", "and"}:
                owners[take_stem(word)].add(name)
    return {stem: name for stem, (name, *others) in owners.items() if not others}


def _list_aliases(problem: Problem, slacks: Sequence[str], stems: set[str]) -> dict[str, str]:
    """Other usual names of the slacks: only those whose number is the same by row and by count."""
    two_sided = ((row.lower is None) == (row.upper is None) for row in problem.constraints)
    count = next((i for i, is_two_sided in enumerate(two_sided) if is_two_sided), len(slacks))
    n = len(problem.variables)
    is_numbered = {_make_key(v.name) for v in problem.variables} == {f"x{j + 1}" for j in range(n)}
    aliases: dict[str, str] = {}
    for i, name in enumerate(slacks[:count], start=1):
        aliases |= {f"{letter}{i}": name for letter in "se" if letter not in stems}
        if is_numbered or "x" not in stems:
            aliases[f"x{n + i}"] = name
    return aliases
