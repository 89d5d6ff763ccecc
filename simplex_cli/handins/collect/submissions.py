"""One student's file: for which exercises it is, in whole or in part."""

from collections.abc import Iterator, Sequence
from functools import partial

from simplex_cli.handins.collect.candidates import (
    Candidate,
    FileNotes,
    HandIn,
    Inventory,
    Limiter,
    MarkAs,
    Relevance,
    Submission,
    choose_handins,
)
from simplex_cli.handins.collect.exercise_headings import (
    ExerciseSection,
    Outline,
    find_outline,
    holds_answer,
    holds_work,
    is_empty,
)
from simplex_cli.handins.collect.exercise_index import ExerciseIndex
from simplex_cli.handins.collect.files import File
from simplex_cli.handins.collect.header import is_student_header
from simplex_cli.handins.collect.loading import MAX_CHARACTERS, PACKED, READ, load_file
from simplex_cli.handins.collect.matching import (
    fold_words,
    is_blank,
    join_names,
    list_exported,
    make_sort_key,
)
from simplex_cli.handins.collect.typed_answers import TypedAnswer, list_linked_files, load_typed
from simplex_cli.handins.content import Content, OverLimit, WrittenAnswer
from simplex_cli.model.errors import InputError
from simplex_cli.read.yaml.tree import YamlNode
from simplex_cli.text.page import Line, Page, relocate

Opened = WrittenAnswer | YamlNode | InputError
# Answers by exercise, or None if the file is not divided; and why any of it is left over.
Divided = tuple[dict[str, Content] | None, str]

_ANSWER_KEYS = ("status", "objective", "values", "duals", "ray", "unique")
_UNKNOWN = "neither its name nor a heading says which of the exercises this is for"


def _list_candidates(
    document: Submission,
    content: Opened,
    exercises: ExerciseIndex,
    judge: MarkAs,
    limit: Limiter,
    found: Inventory,
) -> Iterator[Candidate]:
    owner, body, order = document
    name, is_row = document.name, isinstance(body, TypedAnswer)
    if not isinstance(body, TypedAnswer):
        is_work = isinstance(content, WrittenAnswer) and holds_work(content.page.lines)
        order = (is_work, owner.serial, make_sort_key(body.stem))

    def offer(exercise: str, what: Content, fit: Relevance) -> Candidate:
        return Candidate(owner.who, exercise, what, name, fit, order, is_row)

    named, for_another = _read_path(document, content, exercises, found)
    sole = named or (exercises.ids[0] if len(exercises.ids) == 1 else None)
    parts, loose = None, ""
    if isinstance(content, YamlNode):
        if _is_nothing(_unwrap(content)):
            return
        parts, loose = _divide_by_keys(content, exercises, name, found)
        content = _unwrap(content)
    elif isinstance(content, WrittenAnswer):
        found.notes += [(name, note) for note in content.page.source.notes]
        try:
            outline = limit(name, partial(find_outline, content.page, exercises, bool(sole)))
            parts, loose = _divide_by_headings(content, outline, sole, exercises, judge, found)
        except InputError as error:
            content = error

    if parts is not None:
        yield from (offer(exercise, part, Relevance.NAMED) for exercise, part in parts.items())
    elif named:
        yield offer(
            named, content, Relevance.BROKEN if isinstance(content, InputError) else Relevance.NAMED
        )
    elif sole and not isinstance(content, InputError):
        yield offer(sole, content, Relevance.OTHER if for_another else Relevance.UNNAMED)
    else:
        loose = _UNKNOWN
        if isinstance(content, WrittenAnswer) and not for_another:
            shown = [each for each in exercises.ids if judge(each, content).work]
            yield from (offer(exercise, content, Relevance.UNNAMED) for exercise in shown)
    if loose:
        ids = join_names(exercises.ids)
        fix = f"name the file after its exercise, or head each part with one of {ids}"
        fault = content if isinstance(content, InputError) else InputError(loose, fix, name)
        fit = Relevance.FOREIGN if for_another else Relevance.STRAY
        yield from (offer(exercise, fault, fit) for exercise in exercises.ids)


def _read_path(
    document: Submission, content: Opened, exercises: ExerciseIndex, found: Inventory
) -> tuple[str | None, bool]:
    """The exercise that the path names, innermost part first; and whether it names another."""
    hints = document.owner.hints
    if document.owner.form == "text" and isinstance(content, WrittenAnswer):
        titles = [line.text.string for line in content.page.lines[:1] if line.kind == "furniture"]
        hints = (*hints, *(title.rpartition(":")[0] for title in titles))
    for at, hint in reversed(list(enumerate(hints, 1))):
        # Only the file's own name may be a bare number: a folder's may be the student's.
        if hint.isdigit() and at < len(hints):
            continue
        if exercise := exercises.meant(hint):
            if len(exercises.ids) > 1:
                _note_guess(hint, exercise, exercises, document.name, found)
            return exercise, False
        if mentions := exercises.mentions(hint):
            return None, not any(mention.exercise for mention in mentions)
    return document.owner.exercise, False


def _note_guess(
    text: str, exercise: str, exercises: ExerciseIndex, name: str, found: Inventory
) -> None:
    if exercises.is_guess(text, exercise):
        found.note(name, "by-position", f"paired by position: `{text}` with {exercise}")


def _is_nothing(node: YamlNode) -> bool:
    return node.is_nothing or (node.is_scalar and is_blank(node.text))


def _unwrap(node: YamlNode) -> YamlNode:
    """What stands under `answer:`, where a student has filled in the problem's own file."""
    inner = (
        value
        for key, value in node.pairs or ()
        if fold_words(key.text) in (("answer",), ("answers",))
    )
    return next(inner, node)


def _divide_by_keys(
    node: YamlNode, exercises: ExerciseIndex, name: str, found: Inventory
) -> Divided:
    pairs = _unwrap(node).pairs or []
    if all(key.text in _ANSWER_KEYS for key, _ in pairs):
        return None, ""
    meant = [exercises.meant(key.text) for key, _ in pairs]
    others = [key.text for (key, _), exercise in zip(pairs, meant, strict=True) if not exercise]
    if not any(meant) and not all(map(exercises.mentions, others)):
        return None, ""
    parts: dict[str, Content] = {}
    for (key, value), exercise in zip(pairs, meant, strict=True):
        if exercise in parts:
            parts[exercise] = key.error(f"{exercise} is answered twice", "keep one answer")
        elif exercise and not _is_nothing(answer := _unwrap(value)):
            parts[exercise] = answer
            _note_guess(key.text, exercise, exercises, name, found)
    others = [key for key in others if not is_student_header(key)]
    if others:
        found.note(name, "unknown-exercise", f"not marked: {join_names(others)}")
    unknown = [f"`{key}`" for key in others if not exercises.mentions(key) or not any(meant)]
    return parts, f"{join_names(unknown)} is none of the exercises" if unknown else ""


def _divide_by_headings(
    whole: WrittenAnswer,
    outline: Outline,
    sole: str | None,
    exercises: ExerciseIndex,
    judge: MarkAs,
    found: Inventory,
) -> Divided:
    page, name = whole.page, whole.page.source.name
    sections, is_sure = outline
    headings = [section.heading for section in sections]
    meant = {heading.exercise for heading in headings}
    if not any(meant) or (sole and sole not in meant):
        if sole and not any(meant) and any(heading.kind == "label" for heading in headings):
            message = f"taken for {sole}, though it is headed `{headings[0].text}`"
            found.note(name, "other-exercise", message)
        return None, ""
    is_headless = holds_answer(page.lines[: headings[0].line])
    if sole and len(meant) == 1 and is_headless:
        return None, ""
    parts = _cut_sections(whole, sections)
    if not is_sure or (headings[0].kind == "number" and not holds_work(page.lines)):
        # Steps are numbered too, so each part must read as its own exercise's answer.
        marks = [judge(exercise, part) for exercise, part in parts.items()]
        is_shown = len(marks) > 1 and all(mark.work or mark.passes for mark in marks)
        if not (is_shown or (is_sure and all(mark.is_decided for mark in marks))):
            return None, ""
    if sole and len(exercises.ids) == 1 and len(meant) > 1:
        # A lone `ex1` may be the file's `Problem 3`, whatever its `Problem 1` is.
        mark = judge(sole, parts[sole]) if parts else None
        is_guess = all(exercises.is_guess(x.text, sole) for x in headings if x.exercise)
        if not (mark and (mark.work or mark.passes)) and (is_guess or judge(sole, whole).work):
            return None, ""
    for heading in headings:
        if heading.exercise and (len(exercises.ids) > 1 or len(meant) > 1):
            _note_guess(heading.text, heading.exercise, exercises, name, found)
    others = [f"`{heading.text}`" for heading in headings if not heading.exercise]
    if others and len(exercises.ids) > 1:
        found.note(name, "unknown-exercise", f"not marked: {join_names(others)}")
        return dict(parts), f"the heading {others[0]} names none of the exercises"
    if headings[0].kind == "number":
        # A missing one may have been taken for the next step of a list.
        return dict(parts), _UNKNOWN if holds_work(page.lines) else ""
    cause = "the work above the first heading is for no known exercise"
    return dict(parts), cause if is_headless else ""


def _cut_sections(
    whole: WrittenAnswer, sections: list[ExerciseSection]
) -> dict[str, WrittenAnswer]:
    own: dict[str, list[range]] = {}
    for section in sections:
        if section.heading.exercise and not is_empty(whole.page, section):
            own.setdefault(section.heading.exercise, []).append(section.lines)
    return {exercise: whole._replace(own=tuple(lines)) for exercise, lines in own.items()}


MAX_FILES = 100

# What each kind of file may have been made from.
_SOURCES = {
    ".pdf": (".tex", ".md", ".docx", ".ipynb", ".rmd", ".qmd"),
    ".html": (".md", ".ipynb", ".rmd", ".qmd"),
}


def list_submitted_files(items: Sequence[Candidate | Submission]) -> list[File]:
    return [x.body for x in items if isinstance(x, Submission) and isinstance(x.body, File)]


def is_risky(file: File) -> bool:
    """Whether a library may stall on it, or fail, where no Python can step in."""
    return file.ending in PACKED or (file.ending in READ and file.size > MAX_CHARACTERS)


def open_handins(
    student: str,
    items: Sequence[Candidate | Submission],
    exercises: ExerciseIndex,
    judge: MarkAs,
    limit: Limiter,
) -> tuple[dict[str, HandIn], FileNotes]:
    found = Inventory()
    opened = _open_all([item for item in items if isinstance(item, Submission)], exercises, limit)
    _join_pieces(opened, found)
    offers: list[Candidate] = []
    for item in items:
        if isinstance(item, Candidate):
            offers.append(item)
        elif (content := opened.get(item)) is not None:
            offers += _list_candidates(item, content, exercises, judge, limit, found)
    return choose_handins(student, offers, exercises.ids, judge, found), found.notes


def _open_all(
    documents: list[Submission], exercises: ExerciseIndex, limit: Limiter
) -> dict[Submission, Opened]:
    def rank(document: Submission) -> tuple[bool, bool, int]:
        """Sources before what is made from them, and the likeliest while the allowance lasts."""
        body = document.body
        if isinstance(body, TypedAnswer):
            return False, False, 0
        return body.ending in _SOURCES, not exercises.mentions(body.stem), body.size

    opened: dict[Submission, Opened] = {}
    sources = set()
    for count, document in enumerate(sorted(documents, key=rank)):
        body, name = document.body, document.name
        ending = body.ending if isinstance(body, File) else ""
        stem = (document.who, document.owner.hints[-1:])
        if any((stem, source) in sources for source in _SOURCES.get(ending, ())):
            continue
        try:
            if count >= MAX_FILES:
                raise OverLimit(f"it is one of over {MAX_FILES} files", "mark it by hand", name)
            content = limit(name, partial(_open, document))
        except InputError as error:
            content = error
        if content is not None:
            opened[document] = content
        if isinstance(content, WrittenAnswer):
            sources.add((stem, ending))
    return opened


def _open(document: Submission) -> Opened | None:
    body, form = document.body, document.owner.form
    if form == "link":
        raise InputError("this is a link, which is not followed", "mark it by hand", document.name)
    if isinstance(body, TypedAnswer):
        written = load_typed(body)
    elif isinstance(page := load_file(body), Page):
        if form == "text" and page.lines and page.lines[0].level == 1:
            # Canvas heads the page with the assignment's title and the student's name.
            page = page._replace(lines=[page.lines[0]._replace(kind="furniture"), *page.lines[1:]])
        written = WrittenAnswer(page, attachments=tuple(list_linked_files(page.source.text)))
    else:
        return page
    said = (line.text.string for line in written.page.lines if line.kind != "furniture")
    return None if all(map(is_blank, said)) and not written.attachments else written


def _join_pieces(opened: dict[Submission, Opened], found: Inventory) -> None:
    """`page1.pdf` and `page2.pdf` are one document, which takes the place of the first."""
    groups: dict[object, dict[int, list[tuple[Submission, WrittenAnswer]]]] = {}
    for document, content in opened.items():
        *folders, stem = document.owner.hints or [""]
        said = fold_words(stem)
        is_piece = said[1:] and said[-2] in list_exported("piece") and said[-1].isdecimal()
        if is_piece and isinstance(content, WrittenAnswer):
            key = (document.who, *folders, said[:-1])
            groups.setdefault(key, {}).setdefault(int(said[-1]), []).append((document, content))
    for group in groups.values():
        pieces = [piece for number in sorted(group) for piece in group[number]]
        if len(pieces) == len(group) > 1:
            first = pieces[0][0]
            page = relocate(first.name, _renumber_blocks(pieces))
            links = tuple(name for _, piece in pieces for name in piece.attachments)
            opened[first] = WrittenAnswer(page, attachments=links)
            for document, _ in pieces[1:]:
                del opened[document]
                found.note(document.name, "continued", f"read as the rest of {first.name}")


def _renumber_blocks(
    pieces: list[tuple[Submission, WrittenAnswer]],
) -> Iterator[tuple[str, list[Line]]]:
    """Each piece's blocks are numbered after those of the one before."""
    start = 0
    for document, (page, *_) in pieces:
        lines = [line._replace(block=start + line.block) for line in page.lines]
        yield f"continued in {document.name}" if start else "", lines
        start = max((line.block for line in lines), default=start) + 1
