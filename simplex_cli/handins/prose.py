"""Lines of prose as sentences, and a sentence as its words and its runs of algebra."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple

from simplex_cli.handins.known_names import OTHER, KnownNames
from simplex_cli.handins.sums import NAME, SYMBOL, read_sum, tidy
from simplex_cli.text.located import Text
from simplex_cli.text.numbers import NUMBER
from simplex_cli.text.page import PICTURE, UNKNOWN, Line
from simplex_cli.text.words import fold, list_folded, list_phrases, look_up, look_up_answer

# The number or letter of a part: `(b)`, `2)`, `ii.`, `1.3`.
LABEL = re.compile(
    r"[•* ]*(?:\(?([a-hA-H]|[ivx]{1,4}|[0-9]{1,2}(?:\.[0-9a-z]{1,2})*)\)"
    r"|([a-h]|[ivx]{2,4}|[0-9]{1,2})\.|[0-9]{1,2}:$)"
    r"(?: +(?![-+=*/ ])|$|(?=[\u2e80-\u9fff]))"
)
_BULLET = re.compile(r"[•*#>]+ *|[-+] +(?=[^\W\d])")
_EXERCISE = re.compile(
    r"[#* ]*(?:(?:[0-9.]+ +)?([^\W\d]+)\.? ?(?:n[°ºo]\.? ?|#)?[0-9]+(?!\w\w| *[=+<>])"
    r"|[0-9]+[.)ºo] *([^\W\d]+)\W*$)"
)
_SENTENCE_END = re.compile(
    r"(?<=[.!?。])(?<!\b[^\W\d]\.)(?<![Mm]ax\.|[Mm]in\.)\s+(?![a-z(]{2}|[0-9=])"
)
# An apostrophe before a letter is no prime.
_WORD = NAME.removesuffix("'*")
_TOKEN = re.compile(
    rf"(?P<number>{NUMBER})|(?P<command>\\[A-Za-z]+|[{UNKNOWN}√±²³%?^]|~~)"
    rf"|(?P<name>{_WORD}(?:'+(?![^\W\d]))?\*?(?![\w(])|{_WORD}|∞)"
    r"|(?P<equals>=[>⇒]|[→↦⇒])|(?P<relation>[<>]=?|=<|≠|∈)|(?P<link>:?=+|[≈≃≅~≡:：@])"
    r"|(?P<operator>[-+*/×·⋅÷⁄])|(?P<open>[(\[{⟦⟨])|(?P<close>[)\]}⟧⟩])|(?P<mark>\S)"
)
_LIST = re.compile(
    r"[(\[{⟦]((?:[^()\[\]{}⟦⟧]|\((?:[^()]|\([^()]*\))*\)){1,600})[)\]}⟧](?:\^T ?|'|T\b)?"
)
_CJK = re.compile("[\u2e80-\u9fff\uac00-\ud7af]+")
_DATE = re.compile(
    r"\b[0-9]{1,2}([-/.])[0-9]{1,2}\1[0-9]{2,4}\b|\b[0-9]{4}([-/])[0-9]{1,2}\2[0-9]{1,2}\b"
    r"|\b[0-9]{1,2}[:h][0-5][0-9](?::[0-9]{2})?\b"
    r"|\b20[0-9]{2} ?[-/] ?20[0-9]{2}\b|\S+@\S+\.\w+|https?:\S+"
)
_DAY = re.compile(
    r"(?i)\b(?:[0-9]{1,2}(?:st|nd|rd|th|er|\.)?[- ](?:de |of )?([^\W\d]{3,10})\.?"
    r"(?:,?[- ](?:de )?[0-9]{4})?"
    r"|([^\W\d]{3,10})\.?[- ](?:[0-9]{1,2}(?:st|nd|rd|th)?(?:, [0-9]{4})?|20[0-9]{2}))"
    r"\b(?![.,/][0-9])"
)
_FIELD = re.compile(r"[* ]*[^\W\d][\w ]{0,24}:")
_REPLY = re.compile(r"\?(?= +(\w+)(?:[.,!]|$))")
_NONE = frozenset[str]()

LineOpening = Literal["", "exercise", "part", "heading"]


class Item(NamedTuple):
    # "sum" is a run of algebra, and "list" one of several in brackets. The others are "word",
    # "link", "relation", "command" and "mark".
    kind: str
    text: str
    start: int
    end: int
    meanings: frozenset[str] = _NONE
    # Each way to split a list into its entries.
    splits: Sequence[Sequence[str]] = ()

    @property
    def is_known(self) -> bool:
        """False only for a word that is in no lexicon."""
        return bool(self.meanings) or self.kind != "word"

    def means(self, *meanings: str) -> bool:
        return not self.meanings.isdisjoint(meanings)


def says(items: Iterable[Item], *meanings: str) -> bool:
    return any(item.means(*meanings) for item in items)


def classify_opening(line: Line) -> LineOpening:
    string = line.text.string
    if found := _EXERCISE.match(string):
        word = found[1] or found[2]
        meanings = look_up(word) if word[0].isupper() else _NONE
        if "exercise" in meanings:
            return "exercise"
        if "solution" in meanings and line.kind == "heading":
            return "part"
        if "question_heading" in meanings:
            return "part" if line.kind != "heading" else "exercise"
    if line.kind == "heading":
        return "exercise" if re.fullmatch(r"[0-9][-0-9.)]*", string) else "heading"
    return "part" if LABEL.match(string) else ""


def split_sentences(lines: Sequence[Line]) -> Iterator[tuple[range, Text]]:
    """Each sentence with the indexes of its lines. Lines that the margin broke are joined."""
    start, held = 0, list[Text]()
    for k, line in enumerate(lines):
        text = tidy(line.text)
        label = LABEL.match(text.string) or _BULLET.match(text.string)
        if label and (lines[1:] or text.string[label.end() :]):
            text = text.part(label.end())
        if held and (label or not _continues(lines[k - 1], line, held[-1].string)):
            yield from _split_paragraph(range(start, k), held)
            held = []
        start = start if held else k
        held += [text] if text.string.strip() else []
    yield from _split_paragraph(range(start, len(lines)), held)


def _continues(above: Line, line: Line, string: str) -> bool:
    if "heading" in (above.kind, line.kind) or len(string) > 2000:
        return False
    if ":" in string[:-1] and _FIELD.match(line.text.string):
        return False
    # `the optimal value is`, and then a display.
    if re.search(r"(?:[^\W\d]{2}:?|[=,+]) *$", string):
        return above.block == line.block or line.kind == "display" or string.endswith((":", "="))
    is_prose = above.kind == line.kind != "display" and above.block == line.block
    return is_prose and bool(re.match(r"[a-z]{2,} |= ", line.text.string))


def _split_paragraph(lines: range, texts: Sequence[Text]) -> Iterator[tuple[range, Text]]:
    if texts:
        # `Is it unique? No.` says what `unique: no` does.
        text = Text.join(texts).sub(_REPLY, lambda x: ":" if _is_reply(x[1]) else "?")
        for sentence in text.split_at(_SENTENCE_END):
            if sentence.string.strip(" ." + PICTURE):
                yield lines, sentence


def _is_reply(word: str) -> bool:
    return bool(look_up_answer(word) & {"yes", "none", "negation"})


def hide_dates(string: str) -> str:
    def hide_day(found: re.Match[str]) -> str:
        name = fold(found[1] or found[2])
        is_month = name.startswith(list_folded("EXPORTS", "months"))
        is_dated = re.search("[0-9]{4}|[0-9](st|nd|rd|th|er)|-", found[0])
        return " " * len(found[0]) if is_month and is_dated else found[0]

    return _DAY.sub(hide_day, _DATE.sub(lambda date: " " * len(date[0]), string))


def split_items(string: str, names: KnownNames) -> list[Item]:
    string = _CJK.sub(lambda run: "…" * len(run[0]), string)
    tokens = _find_words(list(_list_tokens(string, names)), string, names)
    items: list[Item] = []
    run: list[Item] = []
    for k, token in enumerate(tokens):
        is_algebra = token.kind in ("number", "name", "operator", "open", "close")
        # A colon may open a whole constraint, unless the next name has its own.
        after_link = bool(items) and items[-1].kind == "link"
        after_link &= not items or items[-1].text != ":" or string.startswith(":", token.end)
        if run and not (is_algebra and _joins(run, tokens[k : k + 3], after_link)):
            items += _close_run(run, string)
            run = []
        (run if is_algebra else items).append(token)
    return items + _close_run(run, string)


def _list_tokens(string: str, names: KnownNames) -> Iterator[Item]:
    at = 0
    while found := _TOKEN.search(string, at):
        kind, at = str(found.lastgroup), found.end()
        listed = _LIST.match(string, found.start()) if kind == "open" else None
        if listed and string[: found.start()].rstrip().endswith("∈"):
            at = listed.end()  # the range of a parameter
        elif listed and (splits := _split_list(listed[1], listed[0][0], names)):
            at = listed.end()
            yield Item("list", listed[0], *listed.span(), splits=splits)
        elif kind == "equals":
            yield Item("word", found[0], *found.span(), frozenset(["so", "tends"]))
        else:
            yield Item(kind, found[0], *found.span())


def _split_list(inside: str, bracket: str, names: KnownNames) -> list[list[str]]:
    """The ways to split a list into entries. `(2,5, 3)` has two numbers, or three."""

    def is_entry(text: str) -> bool:
        terms = read_sum(text.rstrip("*"), "", False)
        known = (SYMBOL.fullmatch(x) or names.look_up(x) != OTHER for x in terms or () if x)
        return terms is not None and all(known)

    if re.search(r"\([^()]*,", inside) and inside.startswith("(") and bracket != "⟦":
        return []
    inside = inside if "," in inside or ";" in inside else inside.replace("|", ";")
    marks = [";"] if ";" in inside else [", +| ,", ","] if "," in inside else []
    marks = marks or ([r"(?<=[0-9)]) +(?=-?[0-9(])"] if bracket == "[" or "  " in inside else [])
    splits = [[x.strip() for x in re.split(mark, inside.replace("|", ","))] for mark in marks]
    return [split for split in splits if split[1:] and all(map(is_entry, split))]


@cache
def _list_beginnings() -> set[tuple[str, ...]]:
    return {key[:k] for key in list_phrases("ANSWERS") for k in range(1, len(key) + 1)}


def _find_words(tokens: list[Item], string: str, names: KnownNames) -> list[Item]:
    """Turns names into words, by the longest phrase of a lexicon. The problem's names stay."""
    phrases, beginnings, found, k = list_phrases("ANSWERS"), _list_beginnings(), [], 0
    while k < len(tokens):
        token, key, last, meanings = tokens[k], tuple[str, ...](), k, _NONE
        for j in range(k, len(tokens) if token.kind == "name" else k):
            if j > k and tokens[j].text in "-'":
                continue
            key += (fold(tokens[j].text),)
            if key not in beginnings or tokens[j].kind not in ("name", "number"):
                break
            last, meanings = (j, phrases[key]) if key in phrases else (last, meanings)
        if token.kind == "name" and (last > k or not _is_name(tokens, k, meanings, names)):
            if fold(token.text) == "e":
                # Only its accent tells `is` from `and`.
                meanings -= {"link"} if token.text.isascii() else {"and"}
            meanings |= {"infinity"} if token.text == "∞" else _NONE
            end = tokens[last].end
            token = Item("word", string[token.start : end], token.start, end, meanings)
        found.append(token)
        k = last + 1
    return found


def _is_name(tokens: Sequence[Item], k: int, meanings: frozenset[str], names: KnownNames) -> bool:
    """The Spanish `y` and the English `a` are names only amid algebra."""
    text, kind = tokens[k].text.rstrip("*"), names.look_up(tokens[k].text).kind
    if not meanings:
        return kind != "other" or bool(SYMBOL.fullmatch(text))
    is_variable = kind in ("value", "column")
    if len(text) > 1:
        return is_variable or (kind == "objective" and "objective" not in meanings)
    before = tokens[k - 1].kind if k else ""
    if before == "number" and tokens[k - 1].end == tokens[k].start and "scale" not in meanings:
        return True
    if k + 1 == len(tokens) or (is_variable and before == "operator"):
        return is_variable
    return _may_follow_name(tokens[k + 1], tokens[k].end, is_variable)


def _may_follow_name(after: Item, end: int, is_variable: bool) -> bool:
    if after.kind in ("link", "relation", "operator") or after.text == ")":
        return True
    is_link = "link" in list_phrases("ANSWERS").get((fold(after.text),), _NONE)
    is_arguments = after.kind == "list" and after.start == end
    return is_arguments or (is_variable and (after.kind == "mark" or is_link))


def _joins(run: Sequence[Item], ahead: Sequence[Item], after_link: bool) -> bool:
    """Whether the next token belongs to this run. In `x1=0 x2=3` the name opens another."""
    last, token = run[-1], ahead[0]
    is_apart = token.start > last.end
    may_be_dash = token.text == "-" and [x.kind for x in ahead[1:]] == ["name", "link"]
    if may_be_dash and is_apart and after_link:
        return len(run) > 1 or last.kind != "number" or ahead[1].start == token.end
    if token.kind == "operator" or last.kind in ("operator", "open") or token.kind == "close":
        return True
    if token.kind == "open":
        return not is_apart
    if token.kind == "name" and last.kind != "name":
        return not (is_apart and after_link and ahead[1:] and ahead[1].kind == "link")
    return False


def _close_run(run: list[Item], string: str) -> list[Item]:
    """Makes one sum of the run, less any brackets and dashes that are only punctuation."""
    before, after = list[Item](), list[Item]()
    while run:
        depth = sum((token.kind == "open") - (token.kind == "close") for token in run)
        is_unmatched = depth > 0 and run[0].kind == "open"
        if run[-1].kind in ("operator", "open") or (depth < 0 and run[-1].kind == "close"):
            after.insert(0, run.pop()._replace(kind="mark"))
        elif is_unmatched or run[0].text in "*/×·)]" or _is_dash(run, string):
            before.append(run.pop(0)._replace(kind="mark"))
        else:
            start, end = run[0].start, run[-1].end
            return [*before, Item("sum", string[start:end], start, end), *after]
    return before + after


def _is_dash(run: list[Item], string: str) -> bool:
    """Whether the run opens with the dash of `--` or of `x1 = 0 - x2 = 3`, which is no minus."""
    if run[0].text != "-":
        return False
    is_before_name = len(run) == 2 and run[1].kind == "name" and run[1].start > run[0].end
    is_after_number = run[0].start > 0 and string[run[0].start - 2].isdigit()
    return run[1].text == "-" or (is_before_name and is_after_number)
