"""Text that is being rewritten, and still knows where each character came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from simplex_cli.model.errors import InputError, Place
from simplex_cli.text.source import Source

Pattern = str | re.Pattern[str]
Match = re.Match[str]


class Text(NamedTuple):
    string: str
    offsets: Sequence[int]
    source: Source

    @staticmethod
    def from_source(source: Source) -> "Text":
        return Text(source.text, range(len(source.text)), source)

    @staticmethod
    def join(texts: Sequence["Text"], between: str = " ") -> "Text":
        """Assumes that no text is empty."""
        if len(texts) == 1:
            return texts[0]
        offsets: list[int] = []
        for text in texts:
            offsets += [*text.offsets, *[text.offsets[-1]] * len(between)]
        string = between.join(text.string for text in texts)
        return Text(string, offsets[: len(string)], texts[0].source)

    def part(self, start: int, end: int | None = None) -> "Text":
        return Text(self.string[start:end], self.offsets[start:end], self.source)

    def strip(self, characters: str = " ") -> "Text":
        start = len(self.string) - len(self.string.lstrip(characters))
        return self.part(start, max(start, len(self.string.rstrip(characters))))

    def sub(self, pattern: Pattern, new: str | Callable[[Match], str]) -> "Text":
        """Like `re.sub`. A replacement takes the place in the file where its match began."""
        pieces: list[str] = []
        offsets: list[int] = []
        done = 0
        compiled = re.compile(pattern) if isinstance(pattern, str) else pattern
        for match in compiled.finditer(self.string):
            piece = new if isinstance(new, str) else new(match)
            if piece != match[0]:
                pieces += [self.string[done : match.start()], piece]
                offsets += self.offsets[done : match.start()]
                offsets += [self.offsets[min(match.start(), len(self.offsets) - 1)]] * len(piece)
                done = match.end()
        if not pieces:
            return self
        string = "".join(pieces) + self.string[done:]
        return Text(string, [*offsets, *self.offsets[done:]], self.source)

    def split(self, cuts: Iterable[tuple[int, int]]) -> Iterator["Text"]:
        done = 0
        for start, end in cuts:
            yield self.part(done, start)
            done = end
        yield self.part(done)

    def split_at(self, pattern: Pattern) -> list["Text"]:
        return list(self.split(found.span() for found in re.finditer(pattern, self.string)))

    def rewrite(self, string: str) -> "Text":
        """The new string, every character of which takes the place where this text begins."""
        return Text(string, [self.offsets[0]] * len(string), self.source)

    def place(self, index: int = 0) -> Place:
        offset = self.offsets[min(index, len(self.offsets) - 1)] if self.offsets else 0
        return self.source.place(offset)

    def error(self, index: int, cause: str, fix: str) -> InputError:
        return InputError(cause, fix, self.place(index))
