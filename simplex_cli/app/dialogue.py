"""What every kind of practice shares: its commands, and help that keeps the answer for last."""

import unicodedata
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from simplex_cli.app.report import OutputOptions, join_parts, write_document
from simplex_cli.document.blocks import Block, Paragraph, Section, System, Table
from simplex_cli.document.inline import Code, Inline, Marked
from simplex_cli.model.errors import Note
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import LANGUAGES
from simplex_cli.present import practice as replies
from simplex_cli.present.translator import Translator
from simplex_cli.write.text.screen import Screen


class Hint(NamedTuple):
    text: Inline
    shown: Sequence[Block] = ()


class Board(NamedTuple):
    """Where the work stands. A web page keeps this in view, while a terminal scrolls."""

    # What to bear in mind, and the table whose cells may be clicked.
    guidance: Sequence[Block]
    table: Table | System
    # The verdicts that may be called here, and `skip` if it applies.
    commands: Sequence[str]
    earlier: Sequence[Block] = ()


class Dialogue:
    """Takes a typed line, and gives a reply. Each kind of work says what its questions are."""

    def __init__(self, notes: Iterable[Note], notation: Notation, on_page: bool) -> None:
        self.notes, self._notation = list(notes), notation
        self._tr = Translator(notation.lang, notation.view, on_page)
        self.is_over = False
        self._mistakes = self._hints = 0
        # The question that help was last given on, and how many of its hints are out.
        self._helped: Hashable = None
        self._hint_level = 0
        # A page's language can change between one line and the next.
        self._voices = [*map(Translator, LANGUAGES)] if on_page else [Translator(), self._tr]
        self._words = {
            word: command
            for voice in self._voices
            for command in replies.COMMANDS
            for word in replies.list_spellings(command, voice)
        }

    def render(self, blocks: Iterable[Block], screen: Screen, title: str = "") -> list[str]:
        if not (blocks := list(blocks)):
            return []
        document = join_parts([Section(title, blocks)], self._notation)
        return [*write_document(document, OutputOptions("text", screen)), "\n"]

    def open(self, option: str = "") -> Iterator[Block]:
        """If the problem was made up, `option` makes it again."""
        if option:
            yield Paragraph(self._tr("practice.seed", option=Code(option)))
        yield from self._introduce()

    def reply(self, line: str) -> Iterator[Block]:
        """An exact name goes before a command's, unless the line starts with `!`."""
        text = line.strip()
        if not text:
            return
        commands = {fold_name(word): command for word, command in self._words.items()}
        command = "help" if text == "?" else commands.get(fold_name(text.strip("!.")))
        if self._is_name(text) or not command:
            yield from self._answer(text)
        elif command in replies.VERDICTS:
            yield from self._judge_verdict(command)
        elif command == "hint":
            yield from self._give_hint(is_asked=True)
        else:
            actions = {
                "help": self._help,
                "undo": self._undo,
                "skip": self._skip,
                "quit": self.close,
            }
            yield from actions[command]()

    def close(self) -> Iterator[Block]:
        self.is_over = True
        key, moves = self._count_moves()
        yield Paragraph(self._tr(key, moves=moves, mistakes=self._mistakes, hints=self._hints))

    def _refuse(self, reason: Inline) -> Iterator[Block]:
        """A first mistake gets its reason alone. Each further one also gets the next hint."""
        self._mistakes += 1
        no = Marked("bad", self._tr("practice.no"))
        yield Paragraph(self._tr("practice.fault", no=no, finding=reason))
        if self._helped == self._identify_question():
            yield from self._give_hint(is_asked=False)
        else:
            self._helped, self._hint_level = self._identify_question(), 0

    def _give_hint(self, is_asked: bool) -> Iterator[Block]:
        if self._helped != self._identify_question():
            self._helped, self._hint_level = self._identify_question(), 0
        graded = self._list_hints()
        self._hints += is_asked and self._hint_level < len(graded)
        grade = self._hint_level = min(self._hint_level + 1, len(graded))
        hint, shown = graded[grade - 1]
        yield Paragraph(self._tr("practice.hint", grade=grade, grades=len(graded), hint=hint))
        yield from shown

    def choose_prompt(self) -> str:
        raise NotImplementedError

    def present_board(self) -> Board:
        raise NotImplementedError

    def _introduce(self) -> Iterator[Block]:
        raise NotImplementedError

    def _identify_question(self) -> Hashable:
        """It is not None, and changes whenever the student gets further or goes back."""
        raise NotImplementedError

    def _is_name(self, text: str) -> bool:
        raise NotImplementedError

    def _answer(self, text: str) -> Iterator[Block]:
        raise NotImplementedError

    def _judge_verdict(self, verdict: str) -> Iterator[Block]:
        raise NotImplementedError

    def _list_hints(self) -> list[Hint]:
        raise NotImplementedError

    def _help(self) -> Iterator[Block]:
        raise NotImplementedError

    def _undo(self) -> Iterator[Block]:
        raise NotImplementedError

    def _skip(self) -> Iterator[Block]:
        yield Paragraph(replies.fill_commands("practice.no-skip", self._tr))

    def _count_moves(self) -> tuple[str, int]:
        """The key of the closing line, and the moves that were made."""
        raise NotImplementedError


def fold_name(word: str) -> str:
    """Drops case, accents, spaces and joining marks, and makes subscripts plain digits."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", word.casefold())))
