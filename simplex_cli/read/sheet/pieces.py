"""From a Page's lines to pieces: a sentence or a row each, with wrapped algebra joined up."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

from simplex_cli.read.sheet.clauses import Clauses, parse_clauses
from simplex_cli.read.sheet.coefficients import opens_definition, write_out_matrices
from simplex_cli.read.sheet.formulas import (
    INEQUALITIES,
    KINDS,
    OPERATORS,
    Vocabulary,
    count_spaces,
    find_terms,
    list_names,
    spell,
)
from simplex_cli.read.sheet.labels import end_numbering
from simplex_cli.text.expression import MAX_NESTING, TOO_DEEP
from simplex_cli.text.located import Text
from simplex_cli.text.page import SILENT, Line
from simplex_cli.text.spelling import respell
from simplex_cli.text.tokens import RELATIONS, Token, has_kind, has_relation
from simplex_cli.text.words import (
    NAME,
    detect_language,
    find_meaning,
    look_up,
    means,
    tokenize_line,
)

# A shorter line was ended by its author, and not by the margin.
FULL_LINE = 60

_BULLET = re.compile(r"^(?:[•◦▪‣●○■►➢✓·*⋅] *)+")
_DASH = re.compile(r"^[-–—‒] +")
# No minus stands before a second minus, a label, a word or a sign condition.
_SURE_BULLET = re.compile(
    rf"[-–—‒] +(?:[-–−]|[\w ]+:|\(?[^\W\d_]{{3,}} +[^\W\d]|\(?[^\W\d_]{{3,}}[ :.)]*$"
    r"|\([\w -]+\) *[:→]"
    rf"|(?i:m[aá]x|m[ií]n)|{NAME}(?: *, *{NAME})* *(?:>=|≥) *0(?![.0-9]))"
)
_RELATION = re.compile("[<>=≤≥]")
_GLUED_NUMBER = re.compile(r"^([0-9]{1,4})\.(?=[\w(]|-\S)")
_RULED = re.compile(r"^([^\W\d]\w{0,3}) +(?=-?[0-9(][0-9./⁄()]* *[-+][^<>=]*[^\W\d]\w{0,3}$)")
_E_NAME = re.compile(r"(?<![\w.])[eE][0-9]+(?!\w)")
_GLUED_E = re.compile(r"(?<=[0-9])[eE][0-9]+(?![\w.])")


@dataclass(eq=False)
class Piece:
    tokens: list[Token]
    line: Line
    # The position of its line on the page.
    number: int
    vocabulary: Vocabulary
    opens_line: bool = True
    # What it is taken for. Nothing until it is known.
    role: str = ""

    @cached_property
    def clauses(self) -> Clauses:
        if self.line.kind in SILENT:
            return Clauses(is_prose=True)
        return parse_clauses(self.tokens, self.vocabulary)

    @cached_property
    def start(self) -> int:
        """Where it goes on after a number such as `2.` or `(b)`."""
        return end_numbering(self.tokens, 0, self.vocabulary) if self.opens_line else 0

    @property
    def is_algebra(self) -> bool:
        return bool(self.clauses.said) and not self.clauses.is_prose

    @cached_property
    def numbering(self) -> str:
        text = "".join(token.text for token in self.tokens[: self.start]).strip("()[].-")
        return text if re.fullmatch(r"[0-9.]{1,8}|[A-Za-z]|(?i:[ivx]{2,5})", text) else ""

    @cached_property
    def words(self) -> list[Token]:
        """Those that a lexicon has."""
        known = (token for token in self.tokens if token.text[1:] and look_up(token.text))
        return [token for token in known if token.text not in self.vocabulary.terms]

    def find_word(self, *meanings: str) -> Token | None:
        return find_meaning(self.words, *meanings)

    def go_on(self, below: "Piece") -> None:
        self.words += below.words
        self.tokens += below.tokens


def cut_pieces(lines: Sequence[Line]) -> list[Piece]:
    texts = write_out_matrices([respell(text) for text in _remove_bullets(lines)], lines)
    texts = list(_supply_equals(_remove_numbers(texts)))
    # 2e1 is twice e1, if that is a variable.
    names = {name for text in texts for name in _E_NAME.findall(text.string)}
    texts = [t.sub(_GLUED_E, lambda e: (" " if e[0] in names else "") + e[0]) for t in texts]
    tokenized = [list(_spell_relations(tokenize_line(text))) for text in texts]
    read = [
        tokens for tokens, line in zip(tokenized, lines, strict=True) if line.kind not in SILENT
    ]
    vocabulary = Vocabulary(find_terms(read), detect_language(t for tokens in read for t in tokens))
    pieces: list[Piece] = []
    for number, (tokens, line) in enumerate(zip(tokenized, lines, strict=True)):
        if line.kind in SILENT or all(token.text in "(){}[].,;:|" for token in tokens):
            role = line.kind if line.kind in SILENT else "furniture"
            pieces += [Piece(tokens, line, number, vocabulary, role=role)] if tokens else []
            continue
        for k, part in enumerate(_cut_line(tokens, vocabulary)):
            pieces.append(Piece(part, line, number, vocabulary, k == 0))
    return _unwrap(pieces)


def _remove_bullets(lines: Sequence[Line]) -> Iterator[Text]:
    """Dashes are bullets if one of them can be nothing else, and no row beside them lacks one."""

    def is_row(text: Text) -> bool:
        return bool(_RELATION.search(text.string)) and not re.search("(?i)max|min", text.string)

    texts = [line.text.sub(_BULLET, "") for line in lines]
    for _, run in groupby(zip(texts, lines, strict=True), lambda pair: is_row(pair[0])):
        group = list(run)
        dashed = [text for text, line in group if _DASH.match(text.string) and line.kind != "table"]
        others = [text for text, _ in group if not _DASH.match(text.string)]
        are_signs = all(re.search(r"(>=?|≥) *0\W*$", text.string) for text in others)
        is_list = are_signs and any(_SURE_BULLET.match(text.string) for text in dashed)
        for text, line in group:
            is_sure = _SURE_BULLET.match(text.string) and not (
                is_row(text) and "=" in text.string[-5:]
            )
            is_bullet = (is_list and is_row(text)) or (
                is_sure and not re.match(r". +[-–−]", text.string)
            )
            is_negated = re.match(r"(?i). +(m[aá]x|m[ií]n)", text.string) and line.kind == "display"
            yield text.sub(_DASH, "") if is_bullet and not is_negated else text


def _remove_numbers(texts: list[Text]) -> list[Text]:
    """The 1., 2., 3. of `1.x + y <= 4` count the rows, if one of them is no coefficient."""
    rows = [text.string for text in texts if re.search("[<>]", text.string)]
    found = list(filter(None, map(_GLUED_NUMBER.match, rows)))
    is_counted = [int(number[1]) for number in found] == list(range(1, len(found) + 1))
    if len(found) > 1 and is_counted and any(not n.string[n.end()].isdigit() for n in found):
        return [text.sub(_GLUED_NUMBER, lambda number: number[0] + " ") for text in texts]
    return texts


def _supply_equals(texts: list[Text]) -> Iterator[Text]:
    """Some dictionaries are ruled where their `=` would stand."""
    for is_ruled, run in groupby(texts, lambda text: bool(_RULED.match(text.string))):
        rows = list(run)
        has_objective = any(row.string[0] in "zZζ" for row in (rows[0], rows[-1]) if is_ruled)
        is_dictionary = has_objective and len(rows) > 2
        yield from (
            row.sub(_RULED, lambda n: f"{n[1]} = ") if is_dictionary else row for row in rows
        )


def _spell_relations(tokens: list[Token]) -> Iterator[Token]:
    for k, token in enumerate(tokens):
        relation = next((sign for sign in INEQUALITIES if means(token, sign)), None)
        if relation and k:
            yield token._replace(kind=relation)
        elif not (k and tokens[k - 1].kind in INEQUALITIES and means(token, "or_equal")):
            yield token


def _cut_line(tokens: list[Token], vocabulary: Vocabulary) -> Iterator[list[Token]]:
    """At the end of a sentence, before `subject to`, and where a row runs into something new."""
    start, depth, related = 0, 0, False
    first = end_numbering(tokens, 0, vocabulary)
    for k, token in enumerate(tokens):
        if k > max(first, start) and depth <= 0 and _is_cut(tokens, k, related, vocabulary):
            yield tokens[start:k]
            start, related = k, False
            first = end_numbering(tokens, k, vocabulary)
        depth = max(depth + (token.text in "([⟨⟦") - (token.text in ")]⟩⟧"), 0)
        if depth > MAX_NESTING:
            raise token.error(*TOO_DEEP)
        related = related or (token.kind in INEQUALITIES and not depth)
    yield tokens[start:]


def _is_cut(tokens: list[Token], k: int, related: bool, vocabulary: Vocabulary) -> bool:
    before, token = tokens[k - 1], tokens[k]
    if before.text in ".?!" and count_spaces(before, token):
        is_short = k > 1 and len(tokens[k - 2].text) < 4 and means(tokens[k - 2], "exercise")
        is_operand = before.text != "." and token.kind == "number"
        return not is_short and not is_operand and (related or not token.text.islower())
    if token.kind not in ("name", "phrase"):
        return False
    if related and opens_definition(token.passage.text, token.start):
        return True
    if vocabulary.is_word(token, "subject_to"):
        is_label = tokens[k + 1 : k + 2] and tokens[k + 1].kind == ")"
        return not is_label and not means(before, "subject_to")
    if vocabulary.is_word(token, "constraints", "objective"):
        return before.kind == "number" or (vocabulary.is_term(before) and len(before.text) > 1)
    if related and vocabulary.is_word(token, "max", "min"):
        return has_kind(tokens[k + 1 : k + 8], "+", "-", "=")
    return related and vocabulary.is_word(token, "question") and before.kind != "number"


def _unwrap(pieces: list[Piece]) -> list[Piece]:
    whole: list[Piece] = []
    above: Piece | None = None
    is_function = False
    spoken = [piece for piece in pieces if not piece.role]
    following = {piece: ahead.tokens for piece, ahead in pairwise(spoken)}
    for piece in pieces:
        ahead = following.get(piece, [])
        if above and not piece.role and piece.opens_line:
            piece.opens_line = not _ends_sentence(above, piece)
            if _stands_under(above, piece, ahead):
                piece.role = "furniture"
            elif _goes_on(above, piece.tokens, ahead) and not (
                is_function and has_relation(piece.tokens)
            ):
                above.go_on(piece)
                continue
        whole.append(piece)
        if not piece.role:
            # The sum under a lone `max` is the objective, and no row goes on from it.
            is_function = bool(
                above
                and above.find_word("max", "min", "objective")
                and not has_kind(above.tokens, "+", "-", "number")
            )
            is_function = (
                is_function
                and not piece.find_word("subject_to")
                and not has_kind(piece.tokens, *INEQUALITIES)
            )
            above = piece
    return whole


def _ends_sentence(above: Piece, piece: Piece) -> bool:
    """The `30.` of `a profit of / 30. Find`, which the margin has put at the start of a line."""
    last = above.tokens[-1]
    is_cut = last.text.isalpha() and last.text.islower() and 1 < len(last.text) < 4
    is_prose = len(above.line.text.string) > FULL_LINE and not has_relation(above.tokens)
    is_number = piece.tokens[0].kind == "number" and spell(piece.tokens[1:2]) == "."
    is_price = piece.line.text.string.startswith(("$", "€", "£"))
    return is_number and (
        is_price or (is_cut and is_prose and above.line.block == piece.line.block)
    )


def _is_names(tokens: Sequence[Token], vocabulary: Vocabulary) -> bool:
    return bool(tokens) and all(t.text in ",…" or vocabulary.is_term(t) for t in tokens)


def _stands_under(above: Piece, piece: Piece, ahead: list[Token]) -> bool:
    """The `x` under `min`, which a paste or a PDF puts on a line of its own."""
    if not above.find_word("max", "min") or not _is_names(piece.tokens, piece.vocabulary):
        return False
    if has_kind(above.tokens, "+", "-", "number"):
        goes_on = above.tokens[-1].kind in (*OPERATORS, "=") or (
            ahead and ahead[0].kind in OPERATORS
        )
        stems = {name[0] for name in list_names(above.tokens)}
        return not goes_on and all(name[0] in stems for name in list_names(piece.tokens))
    stems = {name[0] for name in list_names(ahead)}
    is_function = not has_relation(ahead) and len(ahead) > 1 and ahead[0].kind != "+"
    return is_function and piece.tokens[0].text[0] in stems and piece.tokens[0].text.isalpha()


def _goes_on(above: Piece, tokens: list[Token], ahead: list[Token]) -> bool:
    vocabulary, before = above.vocabulary, above.tokens
    last, first = before[-1], tokens[0]
    if above.line.kind == "heading" and not above.find_word("max", "min"):
        return False
    if last.kind in RELATIONS:
        return not has_relation(tokens) or len(tokens) < 3
    if last.kind in OPERATORS:
        is_hyphen = (
            len(before) > 1 and before[-2].kind == "name" and not vocabulary.is_term(before[-2])
        )
        return len(before) > 1 and not is_hyphen and above.line.kind != "table"
    if first.kind in RELATIONS:
        return not (first.kind == "=" and has_kind(before, *INEQUALITIES))
    if first.kind == "," and _is_names(before, vocabulary):
        return True
    if last.kind == "," and _is_names(before[-2:], vocabulary) and before[-3:-2] != []:
        return before[-3].kind == "," or before[-3].kind in ("name", "phrase")
    if _is_names(before, vocabulary) and (
        last.kind == "," or means(first, *KINDS) or first.kind == "set"
    ):
        return True
    if _is_names(tokens, vocabulary) and len(before) < 4 and find_meaning(before[:1], *KINDS):
        return all(token.kind == ":" or means(token, *KINDS, "variables") for token in before)
    ends_term = last.kind in ("number", ")") or vocabulary.is_term(last)
    if first.kind not in OPERATORS or not ends_term:
        return False
    if not has_relation(tokens):
        is_sum = vocabulary.end_formula(tokens, 0) >= len(tokens) - 1
        # After a whole row, a sum that runs on into the next line is the start of another.
        runs_on = has_relation(ahead) and ahead[0].kind in (*RELATIONS, "+")
        runs_on |= tokens[-1].kind in OPERATORS and not has_kind(before[1:2], "=")
        starts_row = runs_on and has_relation(before)
        is_objective = above.find_word("max", "min") and ahead and ahead[0].kind in RELATIONS
        return is_sum and not starts_row and not is_objective and bool(list_names(before))
    clauses = parse_clauses(before, vocabulary)
    is_open = clauses.loose and not (clauses.said or clauses.is_prose or has_relation(before))
    is_under = len(before) == 1 and first.kind == "-"
    is_whole = above.find_word("max", "min", "objective") or above.line.kind == "table"
    return bool(is_open and list_names(before)) and not (is_under or is_whole)
