"""Divides a Page that answers several exercises at its headings."""

import re
from bisect import bisect_left
from collections import Counter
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
from simplex_cli.text.page import SILENT, Line, Page
from simplex_cli.text.words import fold, list_folded, look_up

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
    line: int
    level: int
    text: str
    # None for one that is not being marked.
    exercise: str | None = None
    # "label" as in `Exercise 2`, and "name" for an id or a title with no number in it.
    # A "question", a "solution" or a bare "number" may as well be a part of one exercise.
    kind: str = "name"
    # The word before its number, or the marks round a bare one.
    style: str = ""
    number: tuple[str, ...] = ()
    # What follows the label on its line.
    rest: str = ""


class ExerciseSection(NamedTuple):
    heading: ExerciseHeading
    lines: range


class Outline(NamedTuple):
    sections: list[ExerciseSection]
    # Otherwise the sections may be the steps or parts of one exercise.
    is_sure: bool = True


def holds_work(lines: Iterable[Line]) -> bool:
    """Several lines of figures, as a tableau has and a title page has not."""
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
    """`is_for_one` if the file's name, or there being no other, gives it its exercise."""
    found = sorted(
        [*_read_sheet_names(page, exercises), *_list_headings(page, exercises)],
        key=lambda one: one.line,
    )
    by_kind = {
        kind: [one for one in found if one.kind == kind]
        for kind in ("label", "name", "question", "solution", "number")
    }
    labels, names, questions, solutions, numbers = by_kind.values()
    strong = _choose_strong(page, _drop_parts(labels), names, exercises)
    chosen = strong or questions or solutions or _choose_numbers(numbers, page)
    # All the statements may come first, and then all the solutions.
    is_repeated = [one.number for one in solutions] == [one.number for one in chosen]
    if chosen[1:] and is_repeated and solutions[0].line > chosen[-1].line:
        chosen = chosen + solutions
    # `1.1` and `1.2` are the exercises of sheet 1, or the parts of exercise 1.
    tails = {one.number for one in chosen}
    is_dotted = len(tails) > 1 and {(len(tail), tail[:1]) for tail in tails} == {
        (2, min(tails)[:1])
    }
    is_dotted = is_dotted and all(tail[1].isdigit() for tail in tails)
    if is_dotted and not any(map(exercises.ending_in, tails)):
        chosen = [one._replace(exercise=exercises.numbered(one.number[1:])) for one in chosen]
        strong = []
    ends = [*(one.line for one in chosen[1:]), len(page.lines)]
    sections = [
        ExerciseSection(x, range(x.line, end)) for x, end in zip(chosen, ends, strict=False)
    ]
    if strong or not sections:
        return Outline(sections)
    parts = [
        page.lines[lines.start : lines.stop]
        for heading, lines in sections
        if heading.kind != "solution" or chosen is solutions
    ]
    if parts[1:] and all(map(_states_problem, parts)):
        return Outline(sections)
    if is_for_one:
        return Outline([])
    is_plain = all(x.kind == "question" or (x.level < _PLAIN and not x.rest) for x in chosen)
    is_list = all(one.exercise for one in chosen) and all(map(_is_short_answer, parts))
    return Outline(sections, not is_dotted and (is_plain or (is_list and len(parts) > 1)))


def _states_problem(lines: Sequence[Line]) -> bool:
    """One of its own: not the dual, nor another form of the last."""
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
    page: Page,
    labels: list[ExerciseHeading],
    names: list[ExerciseHeading],
    exercises: ExerciseIndex,
) -> list[ExerciseHeading]:
    # A problem's title may be anything, and is known by the bare `Problem` under it.
    texts = map(_read_start, page.lines)
    titles = [
        ExerciseHeading(at, _find_level(page, page.lines[at]), text, exercises.called(text))
        for at, (text, below) in enumerate(pairwise(texts))
        if len(below) < 10 and fold(below) in EXERCISE_WORDS
    ]
    titles = [one for one in titles if one.level in (1, _PLAIN)]
    if any(one.exercise for one in titles):
        names = [one for one in names if one.line in {title.line for title in titles}]
    # Below the top level, `Unbounded` is a verdict, even where an exercise is called so.
    top = min((one.level for one in (*labels, *names, *titles)), default=_PLAIN)
    names = [one for one in names if one.level == top and not (labels and top == _PLAIN)]
    by_line = {one.line: one for one in (*labels, *names)}
    if by_line and by_line.keys() <= {one.line for one in titles}:
        by_line = {one.line: one for one in titles} | by_line
    return [by_line[at] for at in sorted(by_line)]


def _drop_parts(labels: list[ExerciseHeading]) -> list[ExerciseHeading]:
    """`Task 1` and `Task 2` under each of several exercises are their parts."""
    counts = Counter(one.style for one in labels)
    inner = {
        one.style
        for above, one in pairwise(labels)
        if above.style == labels[0].style != one.style and counts[above.style] > 1
        if one.level > above.level or (one.level == above.level and one.number == ("1",))
    }
    return [one for one in labels if one.style not in inner]


def _choose_numbers(numbers: list[ExerciseHeading], page: Page) -> list[ExerciseHeading]:
    """Those like the first of the top level, less the lists that begin again under one."""
    top = min(numbers, key=lambda one: one.level, default=None)
    alike = [
        one
        for one in numbers
        if top
        and (one.level, one.style, len(one.number)) == (top.level, top.style, len(top.number))
    ]
    chosen: list[ExerciseHeading] = []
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
    starts = [line.text.offsets[0] for line in page.lines] if page.source.parts else []
    sheets = [(at, name[6:]) for at, name in page.source.parts if name.startswith("sheet ")]
    for start, name in sheets if any(exercises.mentions(name) for _, name in sheets) else ():
        if (line := bisect_left(starts, start)) < len(starts) and exercises.mentions(name):
            yield ExerciseHeading(line, 1, name, exercises.meant(name), "label", rest=name)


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
        heading = _read_heading(
            ExerciseHeading(at, _PLAIN, _read_start(line)), line, page, exercises
        )
        if not heading or (heading.kind == "number" and line.kind in (*SILENT, "display")):
            continue
        above = page.lines[at - 1].text.string if at else ""
        # A sentence may break just before `Exercise 2.`
        is_wrapped = len(above) > 60 and above[-1].islower() and heading.rest[:1] == "."
        if not (is_wrapped and heading.level == _PLAIN and page.lines[at - 1].block == line.block):
            yield heading


def _read_heading(
    heading: ExerciseHeading, line: Line, page: Page, exercises: ExerciseIndex
) -> ExerciseHeading | None:
    text, is_plain = heading.text, line.kind != "heading"
    bare = _BARE.match(text)
    # A section's or an item's own number may stand before the label.
    unnumbered = text[bare.end() :].lstrip() if bare and (bare[3] or not is_plain) else text
    found = _read_label(heading._replace(text=unnumbered), is_plain, line, exercises)
    if not found and bare:
        rest, number = text[bare.end() :], fold_words(bare[2])
        is_titled = not is_plain or rest.lstrip()[:1].isupper()
        is_named = len(number) > 1 and exercises.ending_in(number)
        if _TEXTBOOK.fullmatch(bare[2]) and (is_titled or bare[3] or not rest):
            found = ExerciseHeading(
                0, 0, bare[2], exercises.ending_in(number), "label", "", number, rest
            )
        elif not is_plain or (bare[3] and line.kind != "table") or (is_named and is_titled):
            kind = "label" if is_named else "number"
            exercise, style = exercises.numbered(number), bare[1] + bare[3]
            found = ExerciseHeading(0, 0, bare[0], exercise, kind, style, number, rest)
    if not found and (not is_plain or (len(text) < 80 and _find_level(page, line) < _PLAIN)):
        found = _read_title(heading, _find_level(page, line), exercises)
    return found and found._replace(line=heading.line, level=_find_level(page, line))


def _read_label(
    heading: ExerciseHeading, is_plain: bool, line: Line, exercises: ExerciseIndex
) -> ExerciseHeading | None:
    text = heading.text
    name = re.split(":|  ", text)[0].strip() if is_plain else text
    # Names ignore punctuation, but an equation or a tableau's row is no heading.
    is_row = is_plain and ("=" in name or len(line.cells) > 2)
    if not is_row and any(map(str.isalpha, name)) and (exercise := exercises.called(name)):
        digits = tuple(word for word in fold_words(name) if word.isdigit())
        kind = "label" if digits else "name"
        style, rest = fold_words(name)[0], text[len(name) :]
        return ExerciseHeading(0, 0, name, exercise, kind, style, digits, rest)
    label = _LABEL.match(text)
    if not label or fold(label[1]) not in _KINDS:
        return None
    rest, number = text[label.end() :], fold_words(label[2])
    # Prose may begin a line with `problem 2. Then`, or with `Problem 2 shows`.
    is_prose = text[0].islower() and len(rest) > 1 and not rest.lstrip().startswith(":")
    if is_plain and (is_prose or not (_AFTER_LABEL.match(rest) or rest[1:2].isupper())):
        return None
    exercise = exercises.called(label[0]) or exercises.numbered(number)
    return ExerciseHeading(
        0, 0, label[0], exercise, _KINDS[fold(label[1])], fold(label[1]), number, rest
    )


def _read_title(
    heading: ExerciseHeading, level: int, exercises: ExerciseIndex
) -> ExerciseHeading | None:
    """A problem's file, or `Solution to exercise 2`."""
    text = heading.text
    if PROBLEM_FILE.search(text):
        return heading if level == 1 and " " not in text else None
    mentions = exercises.mentions(text)
    said = fold_words(text[mentions[0].start : mentions[0].end]) if len(mentions) == 1 else ()
    number = tuple(word for word in said if word.isdigit())
    if not number or number == said:
        return None
    kind = "question" if said[0] in QUESTION_WORDS else "label"
    return ExerciseHeading(
        0, 0, text, mentions[0].exercise, kind, said[0], number, text[mentions[0].end :]
    )
