"""Groups the prose round a statement into sentences, each with the zone that it stands in."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from simplex_cli.model.errors import InputError
from simplex_cli.read.sheet.formulas import INEQUALITIES, WHOLE, spell
from simplex_cli.read.sheet.headings import find_heading, tell_heading_kind
from simplex_cli.read.sheet.pieces import FULL_LINE, Piece
from simplex_cli.text.page import FOOTNOTE
from simplex_cli.text.tokens import Token, has_kind
from simplex_cli.text.words import means, means_in

# shared  an instruction for several exercises, or a footnote, which may not be meant for this one
# lead    what leads up to the statement
# aside   a label, a bracket or a remark within it
# tail    what follows it and may still belong to it
# later   its questions and its working
Zone = Literal["shared", "lead", "aside", "tail", "later"]

# A tail has at most _LONGEST_TAIL sentences. The first _NEAR of them need no special wording.
_LONGEST_TAIL, _NEAR = 12, 3
_FIX = "state it in algebra under the rows, as in `x <= 4` or `x, y integer`, or remove it"


class Sentence(NamedTuple):
    tokens: list[Token]
    zone: Zone
    pieces: Sequence[Piece]

    def find(self, *meanings: str) -> Token | None:
        vocabulary = self.pieces[0].vocabulary
        words = (token for token in self.tokens if len(token.text) > 1 or token.text == "o")
        return next((word for word in words if vocabulary.is_word(word, *meanings)), None)

    @property
    def is_what_if(self) -> bool:
        vocabulary = self.pieces[0].vocabulary
        words = (t for t in self.tokens if len(t.text) > 1 and vocabulary.is_word(t, "what_if"))
        is_supposed = any(means_in(vocabulary.language, word, "what_if") for word in words)
        return is_supposed or self.tokens[-1].text == "?"

    def refuse(self, token: Token, cause: str, fix: str = _FIX) -> InputError:
        """Marks the sentence as a doubt, and returns the error to raise."""
        for piece in self.pieces:
            piece.role = "doubt"
        return token.error(cause, fix)


def list_sentences(pieces: Sequence[Piece], zone: Zone) -> Iterator[Sentence]:
    """A line of algebra is a clause of the sentence that it stands in."""
    run: list[Piece] = []
    tokens: list[Token] = []
    for piece in pieces:
        if run and _starts_sentence(run[-1], piece):
            yield Sentence(tokens, zone, run)
            run, tokens = [], []
        ends_clause = run and (tokens[-1].kind in ("number", "set") or run[-1].is_algebra)
        if ends_clause and piece.opens_line and tokens[-1].kind != ",":
            tokens.append(tokens[-1]._replace(kind=",", text=","))
        run.append(piece)
        tokens += piece.tokens
    if run:
        yield Sentence(tokens, zone, run)


def _starts_sentence(last: Piece, piece: Piece) -> bool:
    if last.tokens[-1].text in ".?!" or last.line.kind == "heading" or find_heading(piece):
        return True
    first, is_new_block = piece.tokens[0], last.line.block != piece.line.block
    is_capital = first.text[0].isupper() and not piece.vocabulary.is_term(first)
    is_apart = piece.opens_line and (is_new_block or len(last.line.text.string) < FULL_LINE)
    return (is_capital and is_apart) or (piece.line.kind == "item" and is_new_block)


def _ends_in_signs(sentence: Sentence) -> bool:
    *rows, last = sentence.pieces
    has_rows = any(row.is_algebra and has_kind(row.tokens, *INEQUALITIES) for row in rows)
    return has_rows and last.is_algebra and any(c.is_sign for c in last.clauses.conditions)


def list_tail(pieces: Sequence[Piece], is_closed: bool) -> Iterator[Sentence]:
    """What follows a statement is its tail until it turns to the questions or the working.

    A statement that no sign line closes may have stopped early, so more of what follows counts.
    """
    is_near, has_turned, has_ended, is_solved = True, False, False, False
    for count, sentence in enumerate(list_sentences(pieces, "tail")):
        has_ended |= count >= _LONGEST_TAIL or _ends_tail(sentence, is_closed)
        has_turned |= _turns_away(sentence, is_closed)
        is_near &= not sentence.find("question", "derived", "working")
        is_solved |= tell_heading_kind(sentence.pieces[0]) == "solution"
        has_rows = sum(piece.is_algebra for piece in sentence.pieces) > 1
        goes_on = has_rows and not is_closed and not sentence.find("derived")
        goes_on = goes_on or (not has_turned and _may_restrict(sentence, count, is_near, is_closed))
        # Rows that end in the signs which the statement lacks may be its rest, under any heading.
        is_rest = not is_closed and count < _NEAR and _ends_in_signs(sentence)
        zone: Zone = "shared" if _is_note(sentence) and not is_solved else "later"
        yield sentence if is_rest or (goes_on and not has_ended) else sentence._replace(zone=zone)


def _ends_tail(sentence: Sentence, is_closed: bool) -> bool:
    first = sentence.pieces[0]
    kind = tell_heading_kind(first)
    if kind in ("part", "number"):
        # `ii. Labour` may only head some more rows of a statement that is still open.
        return any((is_closed, first.is_algebra, sentence.is_what_if, sentence.find("question")))
    return kind not in ("", "section")


def _turns_away(sentence: Sentence, is_closed: bool) -> bool:
    first = sentence.pieces[0]
    is_new = find_heading(first) or sentence.find("derived") or first.line.kind == "table"
    return bool(sentence.is_what_if or sentence.find("exercises") or (is_closed and is_new))


def _may_restrict(sentence: Sentence, count: int, is_near: bool, is_closed: bool) -> bool:
    """`count` sentences precede this one, and `is_near` is whether no question has come yet."""
    first = sentence.pieces[0]
    is_alone = first.is_algebra and not (is_closed and first.clauses.asides)
    return bool(
        (is_near and count < _NEAR)
        or (is_alone and (is_near or not is_closed or not first.clauses.rows))
        or (sentence.find("must") and not sentence.find("question"))
        # `Find its integer optimum` counts when nothing else has been asked.
        or (not count and sentence.find(*WHOLE, "integer_problem") and not sentence.find("derived"))
    )


def _is_note(sentence: Sentence) -> bool:
    """A footnote, or `Note: ...`, may speak of the problem from below its questions."""
    tokens = sentence.tokens
    is_marked = spell(tokens).startswith((FOOTNOTE, "[^")) or means(tokens[0], "note")
    return is_marked and not sentence.find("derived", "working")
