"""Which tableaux to show: `2`, `1-3`, `2-last`, `0,last`."""

import re

from simplex_cli.model.errors import InputError

_ITEM = re.compile(r"(\d{1,9}|last)(?:(?:-|\.\.|:)(\d{1,9}|last))?", re.ASCII)


def parse_selection(text: str, last: int) -> list[int]:
    """Returns the numbers in rising order, for a run whose tableaux count from 0 to `last`."""
    numbers: set[int] = set()
    for item in text.lower().replace(" ", "").split(","):
        match = _ITEM.fullmatch(item)
        if not match:
            fix = "give a number, a range such as 1-3, or `last`"
            raise InputError(f"`{text}` names no tableau", fix)
        start, end = (last if word == "last" else int(word) for word in match.groups(match[1]))
        if max(start, end) > last:
            fix = f"the tableaux count from 0, and the last is {last}"
            raise InputError(f"there is no tableau {max(start, end)}", fix)
        if start > end:
            raise InputError(f"the range `{item}` runs backwards", f"write {end}-{start}")
        numbers.update(range(start, end + 1))
    return sorted(numbers)
