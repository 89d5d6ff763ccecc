"""Whole sentences from a language's catalogue, with their slots filled."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib import import_module

from simplex_cli.document.inline import Inline, Phrase, Symbol, Talk

_split_slots = cache(re.compile(r"\{(\w+)\}").split)
# A sentence that names a flag is talk of the program, and so is all of an entry with such a key.
_FLAG_SENTENCE = r"((?:^|(?<=\.) )(?:[^.]|\.(?! ))*\{(?:option|flag)\}(?:[^.]|\.(?! ))*\.?)"
_TALK_KEYS = frozenset(["proved", "talk"])
# Longer lists say how many items they leave out.
_MOST_LISTED = 12


class Translator:
    def __init__(self, language: str = "en", view: str = "", on_page: bool = False) -> None:
        """A view may word a sentence its own way, under `key@view`, and so may a web page."""
        self.language, self._view, self._on_page = language, view, on_page
        module = import_module(f"simplex_cli.present.languages.{language}")
        self._catalogue: Mapping[str, str] = module.CATALOGUE

    def knows(self, key: str) -> bool:
        return key in self._catalogue

    def look_up(self, key: str) -> str:
        """Return an entry that has no slots, as plain text."""
        return self._catalogue[key]

    def list_entries(self, prefix: str) -> dict[str, str]:
        """Return the entries whose keys start with the prefix, by the rest of their keys."""
        own = (key for key in self._catalogue if key.startswith(prefix))
        return {key.removeprefix(prefix): self._catalogue[key] for key in own}

    def __call__(self, key: str, **slots: Inline | int) -> Inline:
        """Fill an entry's slots. With `count=1`, the singular under `key.one` is preferred."""
        if slots.get("count") == 1 and f"{key}.one" in self._catalogue:
            key = f"{key}.one"
        if self._on_page and f"{key}@page" in self._catalogue:
            key = f"{key}@page"
        entry = self._catalogue.get(f"{key}@{self._view}") or self._catalogue[key]
        if not _TALK_KEYS.isdisjoint(key.split(".")):
            return Talk(_fill(entry, slots))
        if "option" not in slots and "flag" not in slots:
            return Phrase(_fill(entry, slots))
        pieces = enumerate(re.split(_FLAG_SENTENCE, entry))
        return Phrase(tuple((Talk if i % 2 else Phrase)(_fill(text, slots)) for i, text in pieces))

    def list_all(self, items: Iterable[Inline]) -> Inline:
        """List the items as "a, b and c"."""
        *most, last = items
        return self("and", most=join(most, ", "), last=last) if most else last

    def list_some(self, items: Sequence[Inline]) -> Inline:
        if len(items) <= _MOST_LISTED:
            return self.list_all(items)
        shown = items[: _MOST_LISTED - 2]
        return self.list_all([*shown, self("more", count=len(items) - len(shown))])

    def list_variables(self, names: Iterable[str]) -> Inline:
        return self.list_all(map(Symbol, names))


def _fill(entry: str, slots: Mapping[str, Inline | int]) -> tuple[Inline, ...]:
    parts = [
        slots[piece] if i % 2 else piece for i, piece in enumerate(_split_slots(entry)) if piece
    ]
    return tuple([str(part) if isinstance(part, int) else part for part in parts])


def join(items: Iterable[Inline], separator: str = " ") -> Phrase:
    return Phrase(tuple(part for item in items for part in (separator, item))[1:])
