"""What the web page says beside its results: its errors and its notes."""

import re
from collections.abc import Iterable, Iterator

from simplex_cli.document.blocks import Block, Bullets, Paragraph
from simplex_cli.document.inline import Code, Inline, Marked, phrase
from simplex_cli.model.errors import InputError, Note, Place
from simplex_cli.model.exercise import omit_answer_note
from simplex_cli.present.messages import translate_error, translate_message
from simplex_cli.present.translator import Translator

_HAS_FIELD = re.compile(r"--(goal|set|method|rule)\b")


def present_error(error: InputError, tr: Translator) -> Iterator[Block]:
    said, place = translate_error(error, tr.language), error.place
    label = tr("site.error")
    if isinstance(place, Place):
        label = tr("site.error.at", line=place.line, column=place.column)
    yield Paragraph(
        tr("site.error.cause", label=Marked("bad", label), cause=_mark_code(said.cause))
    )
    if isinstance(place, Place) and place.line_text.strip():
        yield Paragraph(_quote_line(place))
    if error.fix:
        yield Paragraph(tr("site.error.fix", fix=_mark_code(said.fix)))
    if _HAS_FIELD.search(error.fix):
        yield Paragraph(Marked("aside", tr("site.error.field")))
    elif re.search(r"`simplex |(?<![\w-])--[a-z]", error.fix):
        yield Paragraph(Marked("aside", tr("site.error.flags")))


def _quote_line(place: Place) -> Inline:
    before, after = place.split_line("…")
    word = found[0] if (found := re.match(r"\w{1,30}|.", after)) else ""
    return Marked("quoted", phrase(before, Marked("highlighted", word or " "), after[len(word) :]))


def _mark_code(message: str) -> Inline:
    pieces = enumerate(re.split(r"`([^`]+)`", message))
    return phrase(*(Code(text) if k % 2 else text for k, text in pieces))


def present_failure(error: Exception, tr: Translator) -> Iterator[Block]:
    yield Paragraph(Marked("bad", tr("site.fault")))
    yield Paragraph(Code(f"{type(error).__name__}: {error}"))


def present_notes(notes: Iterable[Note], tr: Translator) -> Iterator[Bullets]:
    said = (
        _mark_code(translate_message(note.message, tr.language)) for note in omit_answer_note(notes)
    )
    if items := [tr("site.note", note=text) for text in said]:
        yield Bullets(items)
