"""The sets that a variable or an index may range over."""

import re
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

DOTS = "…"
_INDEX = r"(?<![\w.])[ijk](?: *, *[ijk])?"
_LIST = r"[0-9]+(?:[ ,;]*(?:…|to|à|bis|:)[ ,;]*\w+| *[,;] *[0-9]+){1,99}"
# This matches `i = 1, ..., 4`, `1 <= i <= 4` and the end of `∀ i ∈ I`.
INDICES = re.compile(
    rf"{_INDEX} *(?:=|∈|in) *[{{\[]? *(?P<list>{_LIST})(?: *[}}\]])?"
    rf"|(?P<first>[0-9]+) *<= *{_INDEX} *<= *(?P<last>\w+)"
    rf"|{_INDEX}(?: *= *(?P<only>[0-9]+)| *∈ *[IJN]\b)?(?= *(?:$|[.,;)]))"
)
GENERIC = re.compile(r"(.+?)_?[ijk](?:_?[ijk])?")
_SETS = {
    "binary": re.compile(r"\{0[,;]1\}.*|B.*"),
    "natural": re.compile(r"I?N.*|Z.*(\+|plus|>=0).*"),
    "nonpositive": re.compile(r"I?[RQ].*(-|minus)"),
    "integer": re.compile(r"Z[^-m]*"),
    "nonnegative": re.compile(r"I?[RQ].*(\+|plus|>=0).*"),
    "real": re.compile(r"I?[RQ].*"),
}
_INTERVAL = re.compile(
    r"∈ *(?:\[(.+?)|[\](]( *- *(?:∞|inf)) *) *[,;](?:([^,;]+)\]|(.*(?:∞|inf)) *[)\[]).*"
)


class Indices(NamedTuple):
    """The values of the i in x_i: the listed numbers, and those within the spans."""

    listed: Collection[int] = ()
    spans: tuple[tuple[int, int | None], ...] = ()

    def includes(self, index: int) -> bool:
        spanned = (low <= index and (high is None or index <= high) for low, high in self.spans)
        return index in self.listed or any(spanned)


def tell_set_kind(text: str) -> str | None:
    """Returns the kind of variable that a set such as `∈ Z` or `∈ {0,1}` gives."""
    name = re.sub("[∈ ]", "", text)
    return next((kind for kind, form in _SETS.items() if form.fullmatch(name)), None)


def find_ends(text: str) -> tuple[str, str] | None:
    """Finds the ends of `∈ [0, 4]`, or of consecutive integers such as `∈ {-1, 0, 1}`."""
    if ends := _INTERVAL.fullmatch(text):
        return ends[1] or ends[2], ends[3] or ends[4]
    listed = re.fullmatch(r"∈\{(.+)\}(\^\w+)?", text.replace(" ", ""))
    items = re.split("[,;]", listed[1]) if listed else []
    if len(items) < 2 or not all(re.fullmatch("-?[0-9]{1,9}|…", item) for item in items):
        return None
    is_whole = all(DOTS in (a, b) or int(b) - int(a) == 1 for a, b in pairwise(items))
    return (items[0], items[-1]) if is_whole and DOTS not in (items[0], items[-1]) else None


def read_indices(found: re.Match[str]) -> Indices | None:
    items = re.findall(r"…|\w+", re.sub("to|à|bis|:", DOTS, found["list"] or found["only"] or ""))
    # `i ∈ [1, 3]` is a span, and not a list of two.
    items = [items[0], DOTS, items[1]] if len(items) == 2 and "[" in found[0] else items
    items = [found["first"], DOTS, found["last"]] if found["first"] else items
    numbers = [int(item) if item.isdecimal() and len(item) < 10 else None for item in items]
    dotted = (k for k, item in enumerate(items[:-1]) if item == DOTS)
    spans = tuple((numbers[k - 1] or 0, numbers[k + 1]) for k in dotted)
    return Indices({n for n in numbers if n is not None}, spans) if items else None
