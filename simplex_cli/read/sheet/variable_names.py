"""Resolves names that are spelt two ways or stand for a family, and refuses false variables."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence

from simplex_cli.read.draft import Draft
from simplex_cli.read.sheet.formulas import list_names
from simplex_cli.read.sheet.sets import DOTS, GENERIC, Indices
from simplex_cli.text.tokens import RELATIONS, Token, split_at

_NUMBERED = re.compile(r"(.*?)_?([0-9]{1,9})")
# This matches from the x of `y <= 4 x, y >= 0`, which may start the sign line.
_RUN_ON = re.compile(r"(?<=[0-9] )\w+( ?, ?\w+)+ ?>= ?0")
_FAMILY = re.compile(r"(.+?)_?(?:[ijkn](?:_?[ijk])?)?")


def find_aliases(groups: Sequence[Collection[str]]) -> dict[str, str]:
    """X1, x1 and x_1 are one variable, unless one of these groups has two of them."""
    counts = (Counter(map(fold_name, set(group))) for group in groups)
    apart = {key for count in counts for key, times in count.items() if times > 1}
    first: dict[str, str] = {}
    return {
        name: first[key]
        for group in groups
        for name in group
        if (key := fold_name(name)) not in apart and first.setdefault(key, name) != name
    }


def fold_name(name: str) -> str:
    return re.sub(r"(?<=^[^\W\d])_(?=\w$)|(?<=[^\W\d])_(?=[0-9])", "", name).casefold()


def expand_subjects(
    subjects: Sequence[Token], indices: Indices | None, variables: Collection[str]
) -> Iterator[tuple[Token, bool]]:
    """Yields each variable that is meant, and whether it is meant only as one of a family."""
    for k, subject in enumerate(subjects):
        if subject.text == DOTS:
            names, as_family = _list_between(subjects, k, variables), False
        elif subject.text in variables:
            names, as_family = [subject.text], False
        else:
            names = list_family(subject.text, indices, variables)
            as_family = bool(names) and not re.search("[0-9]", subject.text)
            # The x_n of `x1, ..., xn` is among those that the dots stand for.
            names = [] if names and k and subjects[k - 1].text == DOTS else names or [subject.text]
        yield from ((subject._replace(kind="name", text=name), as_family) for name in names)


def _list_between(subjects: Sequence[Token], k: int, variables: Collection[str]) -> list[str]:
    first = _NUMBERED.fullmatch(subjects[k - 1].text) if k else None
    closing = subjects[k + 1].text if k + 1 < len(subjects) else ""
    last = _NUMBERED.fullmatch(closing)
    stem = last or _FAMILY.fullmatch(closing)
    if not first or (closing and (not stem or stem[1] != first[1])):
        fix = "write it as `x1, ..., x4`, or list every variable"
        raise subjects[k].error("it is not clear which variables these dots stand for", fix)
    span = Indices(spans=((int(first[2]) + 1, int(last[2]) - 1 if last else None),))
    return list_family(first[1], span, variables)


def list_family(name: str, indices: Indices | None, variables: Collection[str]) -> list[str]:
    """x, x_i and x_ij stand for x1, x2, ...; x_i stands for every variable if none is called so."""
    # x_{1,2} and x_1,2 are x1 and x2.
    stem, *numbers = name.split("_")
    if len(numbers) > 1 and all(stem + number in variables for number in numbers):
        return [stem + number for number in numbers]
    generic = _FAMILY.fullmatch(name)
    member = re.compile(
        rf"(?i){re.escape(generic[1] if generic else name)}"
        r"(?:_?([0-9]{1,9})[\w']*|_\w+|\[.*|(?-i:[A-Z]))"
    )
    members = {x: found for x in variables if (found := member.fullmatch(x))}
    if not members and re.fullmatch(r"[xX]_?[ij]", name) and indices is None:
        return list(variables)
    return [x for x, m in members.items() if not (indices and m[1]) or indices.includes(int(m[1]))]


def refuse_false_variables(
    draft: Draft, declared: Collection[str], function: Sequence[Token], objective: str | None
) -> None:
    """Refuses a name that only looks like a variable: a product, a parameter, a unit, an index."""
    uses = _NameUses(draft)
    for name in draft.names:
        if reason := uses.explain(name, name in declared, name == objective):
            tokens = [token for row in (function, *uses.rows) for token in row]
            raise next((token for token in tokens if token.text == name), tokens[0]).error(*reason)


class _NameUses:
    def __init__(self, draft: Draft) -> None:
        self.names, self.costs = draft.names, draft.objective.terms
        self.rows = rows = [row.tokens for _, row in draft.rows]
        self.counts = Counter(name for _, row in draft.rows for name in row.terms)
        self.is_objective_apart = len(self.counts) > 1 and self.counts.keys().isdisjoint(self.costs)
        self.counts.update(self.costs.keys())
        self.on_left = {*self.costs, *(name for row in rows for name in _list_left(row))}
        self.left_stems = set(map(_find_stem, self.on_left))
        self.stems = Counter(map(_find_stem, self.names))
        ends = (row[-1] for row in rows)
        self.run_on = {end.text for end in ends if _RUN_ON.match(end.passage.text, end.start)}

    def explain(self, name: str, is_declared: bool, is_objective: bool) -> tuple[str, str] | None:
        """Returns the cause and the fix if this name may not be a variable."""
        # `A x`, beside x1 and x2, is a matrix times them, whatever the words round it declare.
        if name[0].isupper() and self.stems[name[1:] + "#"] > 1:
            fix = "give it, as in `where A = ...`, or write the rows out"
            return f"the matrix `{name[0]}` is not given in numbers", fix
        if is_declared:
            return None
        generic = GENERIC.fullmatch(name)
        is_new = _find_stem(name) not in self.left_stems or re.search(r"[^\W\d][0-9]*0$", name)
        if factors := self.find_factors(name):
            cause = f"`{name}` has two readings: a variable, or {' times '.join(factors)}"
            return cause, "a coefficient must be a number; name a variable on the sign line"
        if self.is_objective_apart and name in self.costs:
            cause = f"`{name}` is in no row, and neither is any other variable of the objective"
            return cause, "use the same names in both; a power is not linear"
        if name in self.run_on:
            cause = f"`{name}` has two readings: the end of this row, or the start of the sign line"
            return cause, "put the sign line on a line of its own"
        if is_objective and name not in self.costs:
            cause = f"`{name}` has two readings: the objective, or a variable"
            return cause, "rename the objective, or write its terms out in the constraint"
        if generic and len(generic[1]) == 1 and ("_" in name or self.stems[generic[1] + "#"]):
            return f"`{name}` stands for any of several variables", "write every row out"
        if name not in self.on_left and is_new:
            cause = f"`{name}` has two readings: a number that is not given, or a variable"
            return cause, "write its value, name it on the sign line, or remove it if it is a unit"
        return None

    def find_factors(self, name: str) -> tuple[str, str] | None:
        halves = [(name[:k].rstrip("_"), name[k:]) for k in range(1, min(len(name), 12))]
        is_rare = self.counts[name] == 1
        factors = [(a, b) for a, b in halves if is_rare and a in self.names and b in self.names]
        factors += [(a, b) for a, b in halves if _is_parameter(a, b, self.names)]
        return factors[0] if factors else None


def _is_parameter(first: str, second: str, variables: Collection[str]) -> bool:
    """The a of `ax1` and the c1 of `c1x1` are coefficients that are not given."""
    is_indexed = re.fullmatch(r"[xyXY]_?[0-9]+", second)
    is_variable = second in variables and (is_indexed or not first.isascii() or second in "xy")
    is_symbol = re.fullmatch(r"[^\W\d](_?[0-9]+)?", first)
    return bool(is_symbol and (is_variable or (is_indexed and first[1:])))


def _find_stem(name: str) -> str:
    return re.sub(r"_?[0-9].*|_.*", "#", name)


def _list_left(row: Iterable[Token]) -> list[str]:
    """Lists the names on the first side that has any."""
    return next(filter(None, map(list_names, split_at(list(row), *RELATIONS)[0])), [])
