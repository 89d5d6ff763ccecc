"""Divides a Page that answers several exercises at its headings."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from simplex_cli.handins.collect.exercise_index import (
    EXERCISE_WORDS,
    NUMBER_SIGNS,
    PROBLEM_FILE,
    QUESTION_WORDS,
    ExerciseIndex,
)
from simplex_cli.handins.collect.matching import WORD, fold_words, is_blank
from simplex_cli.text.located import Match
from simplex_cli.text.page import SILENT, Line, Page
from simplex_cli.text.words import fold, list_folded, look_up

# The level of a line that is not set as a heading.
_PLAIN = 9
_LONGEST = 200
_KINDS = {
    **dict.fromkeys(list_folded("WORDS", "solution"), "solution"),
    **dict.fromkeys(QUESTION_WORDS, "question"),
    **dict.fromkeys(EXERCISE_WORDS, "label"),
}
_NUMBER = r"\d{1,4}(?:[.\-–]\d{1,4}){0,2}"
_LABEL = re.compile(
    rf"(?i)([^\W\d_]+(?: [^\W\d_]+)??)[._-]? *(?:(?:{'|'.join(NUMBER_SIGNS)}|n°)\.? *|# *)?"
    rf"({_NUMBER}(?:[a-z]\b)?)(?!\d)"
)
_AFTER_LABEL = re.compile(r" *(?:$|[:.)(\[–—-])|  ")
_BARE = re.compile(rf"(\(?)({_NUMBER})([.):](?![\d])|\.?-(?= )|$|(?= ))")
_TEXTBOOK = re.compile(r"\d+\.\d+[-–]\d+")
_FIGURES = re.compile(r"\d[^\d\n]{1,20}\d+[^\d\n]{1,20}\d")
_VALUE = re.compile(r"(?<![<>])= *[-−(]*\d")
# The Page keeps the commands that it does not know, and those that space a heading come first.
_SPACING = re.compile(r"^(?:\\[A-Za-z]+ *(?:-\d+ *)?)+")
_UNDERLINE = re.compile(r".*\n *(?:([═=]{3,})|[─-]{3,}) *(?:\n|$)")


class ExerciseHeading(NamedTuple):
    text: str
    # None if it names an exercise that is not being marked.
    exercise: str | None = None
    # "label" as in `Exercise 2`, and "name" for an id or a title with no number in it.
    # A "question", a "solution" or a bare "number" may as well be a part of one exercise.
    kind: str = "name"
    # The word before its number, or the marks round a bare one.
    style: str = ""
    number: tuple[str, ...] = ()
    # What follows the label on its line.
    rest: str = ""
    line: int = 0
    level: int = _PLAIN


_Headings = list[ExerciseHeading]


class ExerciseSection(NamedTuple):
    heading: ExerciseHeading
    lines: range


class Outline(NamedTuple):
    sections: list[ExerciseSection]
    # False if the sections may be the steps or the parts of one exercise.
    is_sure: bool = True


def holds_work(lines: Iterable[Line]) -> bool:
    """Whether there are several lines of figures, as in a tableau and not on a title page."""
    figures = (x for x in lines if x.kind not in SILENT and _FIGURES.search(x.text.string[:2000]))
    return len(list(islice(figures, 3))) == 3


def holds_answer(lines: Sequence[Line]) -> bool:
    said = (line.text.string for line in lines if line.kind not in SILENT)
    return any(map(_VALUE.search, said)) or holds_work(lines)


def is_empty(page: Page, section: ExerciseSection) -> bool:
    heading, lines = section
    below = [page.lines[at] for at in lines[1:] if page.lines[at].kind != "furniture"]
    return is_blank(heading.rest.strip(" :.)")) and all(is_blank(x.text.string) for x in below)


def find_outline(page: Page, exercises: ExerciseIndex, is_for_one: bool) -> Outline:
    """`is_for_one` says that the file's name gives its exercise, or that there is only one."""
    by_kind = _group_headings(page, exercises)
    solutions = by_kind["solution"]
    strong = _choose_strong(page, _drop_parts(by_kind["label"]), by_kind["name"], exercises)
    chosen = strong or by_kind["question"] or solutions or _choose_numbers(by_kind["number"], page)
    chosen = _add_solutions(chosen, solutions)
    # `1.1` and `1.2` are the exercises of sheet 1, or the parts of exercise 1.
    is_dotted = _are_dotted({one.number for one in chosen})
    if is_dotted and not any(exercises.find_by_ending(one.number) for one in chosen):
        chosen = [one._replace(exercise=exercises.find_by_number(one.number[1:])) for one in chosen]
        strong = []
    spans = pairwise([*(one.line for one in chosen), len(page.lines)])
    sections = [ExerciseSection(x, range(*span)) for x, span in zip(chosen, spans, strict=True)]
    if strong or not sections:
        return Outline(sections)
    own = [lines for one, lines in sections if one.kind != "solution" or chosen is solutions]
    parts = [page.lines[lines.start : lines.stop] for lines in own]
    if parts[1:] and all(map(_states_problem, parts)):
        return Outline(sections)
    return Outline([]) if is_for_one else Outline(sections, _are_clear(chosen, parts, is_dotted))


def _group_headings(page: Page, exercises: ExerciseIndex) -> dict[str, _Headings]:
    by_kind: dict[str, _Headings] = defaultdict(list)
    found = [*_read_sheet_names(page, exercises), *_list_headings(page, exercises)]
    for one in sorted(found, key=lambda one: one.line):
        by_kind[one.kind].append(one)
    return by_kind


def _add_solutions(chosen: _Headings, solutions: _Headings) -> _Headings:
    """All the statements may come first, and then all the solutions."""
    is_repeated = [one.number for one in solutions] == [one.number for one in chosen]
    follows = chosen[1:] and is_repeated and solutions[0].line > chosen[-1].line
    return chosen + solutions if follows else chosen


def _are_dotted(numbers: set[tuple[str, ...]]) -> bool:
    are_pairs = all(len(number) == 2 and number[1].isdigit() for number in numbers)
    return len(numbers) > 1 and are_pairs and len({number[0] for number in numbers}) == 1


def _are_clear(headings: _Headings, parts: list[Sequence[Line]], is_dotted: bool) -> bool:
    """Whether weak headings are set apart as headings, or number a list of short answers."""
    are_set = all(x.kind == "question" or (x.level < _PLAIN and not x.rest) for x in headings)
    is_list = all(one.exercise for one in headings) and all(map(_is_short_answer, parts))
    return not is_dotted and (are_set or (is_list and len(parts) > 1))


def _states_problem(lines: Sequence[Line]) -> bool:
    """Whether the lines open with a problem that is neither a dual nor another form of the last."""
    for at, line in enumerate(lines[:12]):
        meanings = {x for word in WORD.findall(line.text.string[:2000]) for x in look_up(word)}
        if meanings & {"max", "min"}:
            rows = " ".join(one.text.string for one in lines[at : at + 15])
            if len(re.findall("[<>≤≥⩽⩾]", rows)) > 1:
                return "derived" not in meanings
        if "derived" in meanings:
            break
    return False


def _is_short_answer(lines: Sequence[Line]) -> bool:
    text = " ".join(line.text.string for line in lines)
    said = re.findall(r"[^\W\d_]{3,}", text)
    is_bare = not said or (len(said) < 3 and len(re.findall(r"\d+", text)) == 1)
    return not holds_work(lines) and (bool(_VALUE.search(text)) or is_bare)


def _choose_strong(
    page: Page, labels: _Headings, names: _Headings, exercises: ExerciseIndex
) -> _Headings:
    """The headings that surely open exercises: labels, and names at the top level."""
    titles = {one.line: one for one in _list_titles(page, exercises) if one.level in (1, _PLAIN)}
    if any(one.exercise for one in titles.values()):
        names = [one for one in names if one.line in titles]
    # Below the top level, `Unbounded` is a verdict, even where an exercise is called so.
    top = min((one.level for one in (*labels, *names, *titles.values())), default=_PLAIN)
    names = [one for one in names if one.level == top and not (labels and top == _PLAIN)]
    by_line = {one.line: one for one in (*labels, *names)}
    if by_line and by_line.keys() <= titles.keys():
        by_line = titles | by_line
    return [by_line[at] for at in sorted(by_line)]


def _list_titles(page: Page, exercises: ExerciseIndex) -> Iterator[ExerciseHeading]:
    """A problem's title may be anything, and is known by the bare `Problem` under it."""
    for at, (text, below) in enumerate(pairwise(map(_read_start, page.lines))):
        if len(below) < 10 and fold(below) in EXERCISE_WORDS:
            level = _find_level(page, page.lines[at])
            yield ExerciseHeading(text, exercises.find_by_name(text), line=at, level=level)


def _drop_parts(labels: _Headings) -> _Headings:
    """`Task 1` and `Task 2` under each of several exercises are their parts."""
    counts = Counter(one.style for one in labels)
    inner = {
        one.style
        for above, one in pairwise(labels)
        if above.style == labels[0].style != one.style and counts[above.style] > 1
        if one.level > above.level or (one.level == above.level and one.number == ("1",))
    }
    return [one for one in labels if one.style not in inner]


def _choose_numbers(numbers: _Headings, page: Page) -> _Headings:
    """The bare numbers in the style of the first at the top level, less any inner list's."""
    top = min(numbers, key=lambda one: one.level, default=None)
    form = top and (top.level, top.style, len(top.number))
    alike = [one for one in numbers if (one.level, one.style, len(one.number)) == form]
    chosen: _Headings = []
    step = 0
    for one, end in zip(alike, [*(one.line for one in alike[1:]), None], strict=False):
        if chosen and one.number == (str(step + 1),):
            is_next = chosen[-1].number == (str(step),)
            if not (is_next and _states_problem(page.lines[one.line : end])):
                step += 1
                continue
        chosen.append(one)
        step = 0
    return chosen


def _read_sheet_names(page: Page, exercises: ExerciseIndex) -> Iterator[ExerciseHeading]:
    for start, part in page.source.parts:
        if part.startswith("sheet ") and exercises.find_mentions(name := part[6:]):
            at = bisect_left(page.lines, start, key=lambda line: line.text.offsets[0])
            if at < len(page.lines):
                yield ExerciseHeading(name, exercises.find(name), "label", "", (), name, at, 1)


def _read_start(line: Line) -> str:
    return _SPACING.sub("", line.text.string[:_LONGEST]).strip("#=_*• ")


def _find_level(page: Page, line: Line) -> int:
    if line.kind == "heading":
        return line.level
    if line.kind == "comment" and line.text.string.startswith("#"):
        return len(line.text.string) - len(line.text.string.lstrip("#"))
    under = _UNDERLINE.match(page.source.text, line.text.offsets[-1])
    return _PLAIN if not under or line.kind == "table" else 1 if under[1] else 2


def _list_headings(page: Page, exercises: ExerciseIndex) -> Iterator[ExerciseHeading]:
    running = Counter(line.text.string for line in page.lines if line.kind == "furniture")
    for at, line in enumerate(page.lines):
        text = line.text.string
        if running[text] > 1 or (line.kind in ("code", "comment") and text.lstrip()[:1] != "#"):
            continue
        heading = _read_heading(line, page, exercises)
        if not heading or (heading.kind == "number" and line.kind in (*SILENT, "display")):
            continue
        above = page.lines[at - 1].text.string if at else ""
        # A sentence may break just before `Exercise 2.`
        is_wrapped = len(above) > 60 and above[-1].islower() and heading.rest[:1] == "."
        if not (is_wrapped and heading.level == _PLAIN and page.lines[at - 1].block == line.block):
            yield heading._replace(line=at)


def _read_heading(line: Line, page: Page, exercises: ExerciseIndex) -> ExerciseHeading | None:
    text, is_plain = _read_start(line), line.kind != "heading"
    bare = _BARE.match(text)
    # A section's or an item's own number may stand before the label.
    unnumbered = text[bare.end() :].lstrip() if bare and (bare[3] or not is_plain) else text
    found = _read_label(unnumbered, line, exercises)
    if not found and bare:
        found = _read_number(bare, line, exercises)
    if not found and (not is_plain or (len(text) < 80 and _find_level(page, line) < _PLAIN)):
        found = _read_title(text, _find_level(page, line), exercises)
    return found and found._replace(level=_find_level(page, line))


def _read_label(text: str, line: Line, exercises: ExerciseIndex) -> ExerciseHeading | None:
    """An exercise's id or title, or a word and a number as in `Exercise 2`."""
    is_plain = line.kind != "heading"
    name = re.split(":|  ", text)[0].strip() if is_plain else text
    # Names ignore punctuation, but an equation or a tableau's row is no heading.
    is_row = is_plain and ("=" in name or len(line.cells) > 2)
    if not is_row and any(map(str.isalpha, name)) and (exercise := exercises.find_by_name(name)):
        words = fold_words(name)
        digits = tuple(filter(str.isdigit, words))
        kind = "label" if digits else "name"
        return ExerciseHeading(name, exercise, kind, words[0], digits, text[len(name) :])
    label = _LABEL.match(text)
    if not label or (style := fold(label[1])) not in _KINDS:
        return None
    rest, number = text[label.end() :], fold_words(label[2])
    # Prose may begin a line with `problem 2. Then`, or with `Problem 2 shows`.
    is_prose = text[0].islower() and len(rest) > 1 and not rest.lstrip().startswith(":")
    if is_plain and (is_prose or not (_AFTER_LABEL.match(rest) or rest[1:2].isupper())):
        return None
    exercise = exercises.find_by_name(label[0]) or exercises.find_by_number(number)
    return ExerciseHeading(label[0], exercise, _KINDS[style], style, number, rest)


def _read_number(bare: Match, line: Line, exercises: ExerciseIndex) -> ExerciseHeading | None:
    """A bare number, such as `2.`, `(2)` or a textbook's `3.4-1`."""
    rest, number = bare.string[bare.end() :], fold_words(bare[2])
    is_titled = line.kind == "heading" or rest.lstrip()[:1].isupper()
    if _TEXTBOOK.fullmatch(bare[2]) and (is_titled or bare[3] or not rest):
        return ExerciseHeading(bare[2], exercises.find_by_ending(number), "label", "", number, rest)
    is_named = len(number) > 1 and exercises.find_by_ending(number)
    if line.kind == "heading" or (bare[3] and line.kind != "table") or (is_named and is_titled):
        exercise, kind = exercises.find_by_number(number), "label" if is_named else "number"
        return ExerciseHeading(bare[0], exercise, kind, bare[1] + bare[3], number, rest)
    return None


def _read_title(text: str, level: int, exercises: ExerciseIndex) -> ExerciseHeading | None:
    """The name of a problem's file, or a title such as `Solution to exercise 2`."""
    if PROBLEM_FILE.search(text):
        return ExerciseHeading(text) if level == 1 and " " not in text else None
    mentions = exercises.find_mentions(text)
    exercise, start, end = mentions[0] if len(mentions) == 1 else (None, 0, 0)
    said = fold_words(text[start:end])
    number = tuple(filter(str.isdigit, said))
    if not number or number == said:
        return None
    kind = "question" if said[0] in QUESTION_WORDS else "label"
    return ExerciseHeading(text, exercise, kind, said[0], number, text[end:])
