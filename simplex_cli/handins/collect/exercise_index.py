"""Which exercise a heading, a header or a file's name means."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from simplex_cli.handins.collect.matching import WORD, fold_words, list_exported
from simplex_cli.text.words import list_folded

EXERCISE_WORDS = frozenset((*list_folded("WORDS", "exercise"), *list_exported("exercise")))
# These may number the parts of one exercise as well as the exercises of a sheet.
QUESTION_WORDS = frozenset(list_folded("WORDS", "question_heading"))
NUMBER_SIGNS = list_exported("number")
PROBLEM_FILE = re.compile(r"([^/\\]+)\.(?:ya?ml|lp|mps|ltx|lpt|txt|tex|md)$", re.IGNORECASE)

_LABELS = EXERCISE_WORDS | QUESTION_WORDS
_LONGEST = 300


class Mention(NamedTuple):
    """The place where a text names an exercise, which is None if it is not being marked."""

    exercise: str | None
    start: int
    end: int


class ExerciseIndex:
    def __init__(self, ids: Sequence[str], titles: Mapping[str, str]) -> None:
        self.ids = list(ids)
        self._words = {each: fold_words(each) for each in ids}
        self._names: dict[tuple[str, ...], set[str]] = {}
        for each, words in self._words.items():
            self._names.setdefault(words, set()).add(each)
        for title, each in titles.items():
            if each in ids and fold_words(title) not in self._words.values():
                self._names.setdefault(fold_words(title), set()).add(each)
        self._names.pop((), None)
        self._lengths = sorted({len(name) for name in self._names}, reverse=True)
        # If some id has no number of its own, `Exercise 2` is taken for the second in the list.
        self.by_position = not all(self.get_number(each) for each in ids)

    def get_number(self, exercise: str) -> str | None:
        return next((word for word in reversed(self._words[exercise]) if word.isdigit()), None)

    def find_by_name(self, text: str) -> str | None:
        """The exercise that has this id, title or file."""
        if text in self._words:
            return text
        file = PROBLEM_FILE.search(text[-_LONGEST:])
        found = self._names.get(fold_words(text)) or (file and self._names.get(fold_words(file[1])))
        return next(iter(found)) if found and len(found) == 1 else None

    def find_by_ending(self, tail: tuple[str, ...]) -> str | None:
        found = [each for each, own in self._words.items() if own[-len(tail) :] == tail]
        return found[0] if len(found) == 1 else None

    def find_by_number(self, tail: tuple[str, ...]) -> str | None:
        """The exercise with a number such as 2, 2.1 or 2b. A textbook's 3.4-1 is no part of 3."""
        if (exercise := self.find_by_ending(tail)) or len(tail) > 2:
            return exercise
        found = [each for each in self.ids if self.get_number(each) == tail[0]]
        if len(found) == 1:
            return found[0]
        places = {str(place): each for place, each in enumerate(self.ids, 1)}
        return places.get(tail[0]) if self.by_position else None

    def find(self, text: str) -> str | None:
        """Finds it by its name, or by a number: `Exercise 2`, `2`, `Exercise 2 (5 points)`."""
        if found := self.find_by_name(text):
            return found
        said = fold_words(text)
        if len(said) == 1 and said[0].isdigit():
            return self.find_by_number(said)
        named = {mention.exercise for mention in self.find_mentions(text)}
        return named.pop() if len(named) == 1 else None

    def is_guess(self, text: str, exercise: str) -> bool:
        """Whether only its place in the list ties the exercise to this text."""
        said = fold_words(text)
        names = (" ".join(name) for name, ids in self._names.items() if exercise in ids)
        spelt = any(f" {name} " in f" {' '.join(said)} " for name in names)
        return self.by_position and not spelt and self.get_number(exercise) not in said

    def find_mentions(self, text: str) -> list[Mention]:
        spans = list(WORD.finditer(text[:_LONGEST]))
        said = tuple("".join(fold_words(span[0])) for span in spans)
        found, at = [], 0
        while at < len(said):
            # The 1 of `s1` is no exercise, even where one is called `1`.
            glued = at > 0 and said[at].isdigit() and spans[at - 1].end() == spans[at].start()
            exercise, length = (None, 0) if glued else self._match_start(said[at:])
            if length:
                found.append(Mention(exercise, spans[at].start(), spans[at + length - 1].end()))
            at += length or 1
        return found

    def _match_start(self, said: tuple[str, ...]) -> tuple[str | None, int]:
        """The exercise that these words begin with, and how many of them name it."""
        for length in self._lengths:
            ids = self._names.get(said[:length], ())
            if len(ids) == 1 and length <= len(said):
                return next(iter(ids)), length
        start = 2 if said[1:2] and said[1] in NUMBER_SIGNS else 1
        if said[0] not in _LABELS or not said[start:] or not said[start].isdigit():
            return None, 0
        for length in (3, 2):
            tail = said[start : start + length]
            if len(tail) == length and any(own[-length:] == tail for own in self._words.values()):
                return self.find_by_number(tail), start + length
        return self.find_by_number(said[start : start + 1]), start + 1
