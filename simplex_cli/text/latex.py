"""The one LaTeX parser: it sets the lines that TeX would print.

A command that it does not know is printed as it stands, for the reader to refuse.
"""

import re
from collections import Counter
from collections.abc import Callable

from simplex_cli.text import latex_commands as known
from simplex_cli.text.expression import MAX_NESTING
from simplex_cli.text.latex_commands import ACCENTS, add_accent, find_greek
from simplex_cli.text.latex_macros import DEFINERS, TexStream, TexToken, join_tokens
from simplex_cli.text.located import Text
from simplex_cli.text.page import (
    PICTURE,
    UNDER_CLOSE,
    UNDER_OPEN,
    Line,
    LineKind,
    Page,
    PageWriter,
    spell_fraction,
    spell_matrix,
    spell_subscript,
    spell_superscript,
)
from simplex_cli.text.plain import typeset_plain
from simplex_cli.text.source import Source
from simplex_cli.text.words import look_up

# A formula amid Markdown or HTML. The dollars of `$5 and $6` open none.
FORMULA = re.compile(
    r"(?<!\\)\$\$(?s:.{1,20000}?)\$\$|\\\[(?s:.{1,20000}?)\\\]|\\\((?s:.{1,5000}?)\\\)"
    r"|\\begin\{(?P<name>[A-Za-z]+\*?)\}(?s:.{1,20000}?)\\end\{(?P=name)\}"
    r"|(?<!\\)\$(?:[^$\n\\]|\\.|\\?\n(?! *\n)){1,5000}\$(?![0-9])"
)
_LENGTH = re.compile(
    r" *=? *[-+]?[0-9.]* *(?:pt|mm|cm|em|ex|in|mu|\\[a-z]+)(?: *(?:plus|minus) *\w+)*"
)
_LENGTHS = re.compile(r"(v|h|par|left|right)skip|m?kern|parindent|(arraycol|tabcol|item)sep")
_ITEM_LABELS = (r"\arabic*.", r"(\alph*)", r"\roman*.", r"\Alph*.")
_COUNTER_FORMS = {"1": "arabic", "a": "alph", "A": "Alph", "i": "roman", "I": "Roman"}
_NOT_A_MATRIX = re.compile("(?i)[<>=≤≥∈]|max|min")


def load_latex(source: Source) -> Page:
    page = PageWriter(source)
    LatexParser(page).set(Text.from_source(source))
    return page.finish()


class LatexParser:
    """Writes to a page. Macros and counters last from one `set` to the next."""

    def __init__(self, page: PageWriter) -> None:
        self.page, self.stream = page, TexStream(page.source)
        self.counters: Counter[str] = Counter()
        # For each counter, the one that resets it; for each theorem, its counter and its word.
        self.parents = {"subsection": "section", "subsubsection": "subsection"}
        self.theorems: dict[str, tuple[str, str]] = {}
        # The open formulas and tables: what closes each, and the kind of block round it.
        self.open: list[tuple[str, LineKind]] = []
        # The open lists: the form of each one's label, and its count of items.
        self.lists: list[tuple[str, int]] = []
        self.breaks_rows = False
        self.depth = self.braces = 0

    def set(self, text: Text, display: bool = False) -> None:
        self.stream.feed(text)
        self.breaks_rows = "\\\\" in text.string
        if display:
            self.open_block("", "display")
        self.run()
        while self.open:
            self.close_block(self.open[-1][0])

    def run(self) -> None:
        tokens = self.stream.tokens
        while tokens:
            text, offset = tokens.pop()
            if text.isalnum():
                self.page.write(text, offset)
            elif text in self.stream.macros:
                self.stream.expand(text, offset)
            elif text[0] == "\\" and text.rstrip("\0")[1:]:
                self.set_command(text.rstrip("\0")[1:], offset)
            else:
                self.set_character(text.rstrip("\0"), offset)

    def set_apart(self, tokens: list[TexToken], kind: LineKind = "display") -> list[Line]:
        """The lines that these tokens print, on a page of their own."""
        self.depth += 1
        self.check_depth(self.depth, tokens[0].offset if tokens else 0)
        saved = self.page, self.stream.tokens, self.open
        self.page, self.stream.tokens, self.open = PageWriter(self.page.source), [], [("", kind)]
        self.page.kind = kind
        self.stream.push(tokens)
        self.run()
        lines = list(self.page.finish().lines)
        self.page, self.stream.tokens, self.open = saved
        self.depth -= 1
        return lines

    def spell(self, tokens: list[TexToken], between: str = " ") -> str:
        return between.join(line.text.string for line in self.set_apart(tokens))

    def check_depth(self, depth: int, offset: int) -> None:
        if depth > MAX_NESTING:
            cause = f"this is nested over {MAX_NESTING} deep"
            raise self.stream.error(offset, cause, "remove some braces")

    def set_character(self, char: str, offset: int) -> None:
        page = self.page
        if char in ("{", "}"):
            self.braces = max(self.braces + (1 if char == "{" else -1), 0)
            self.check_depth(self.braces, offset)
        elif char in ("_", "^"):
            self.set_script(char, offset)
        elif char == "&":
            page.end_cell()
        elif char == "$$" and self.open and self.open[-1][0] == "$":
            page.space(offset)
        elif char in ("$", "$$"):
            self.toggle_formula(char)
        elif char in (" ", "~") or (char == "\n" and self.flows()):
            page.space(offset)
        elif char == "\n":
            page.end_line()
        elif char[0] == "\n":
            # No formula outlives its paragraph, so a lone dollar was a currency sign.
            self.close_block("$")
            page.end_line() if self.open else page.start()
        else:
            page.write("−" if char == "-" and self.open else char, offset)

    def flows(self) -> bool:
        """Whether rows end in `\\\\`, so that the end of a line of the file is only a space."""
        return self.page.kind == "heading" or (
            bool(self.open) and (self.breaks_rows or self.open[-1][0] == "$")
        )

    def set_script(self, mark: str, offset: int) -> None:
        script = self.spell(self.stream.argument(), ", ")
        self.page.trim()
        if mark == "^":
            self.page.write(spell_superscript(script), offset)
        elif self.page.ends_with(re.compile(r"(?i)(?<![a-z])(max|min)(imi?[a-z]*)?$")):
            self.page.write(f" {UNDER_OPEN}{script}{UNDER_CLOSE} ", offset)
        else:
            self.page.write(spell_subscript(script), offset)

    # Formulas, tables and other environments

    def toggle_formula(self, delimiter: str) -> None:
        if self.open and self.open[-1][0] == delimiter:
            self.close_block(delimiter)
        else:
            self.open_block(delimiter, "display")

    def open_block(self, name: str, kind: LineKind) -> None:
        self.open.append((name, self.page.kind))
        if name == "$":
            return
        if self.page.kind == "display":
            self.page.end_line()
        else:
            self.page.start(kind)

    def close_block(self, name: str) -> None:
        if name not in (opened for opened, _ in self.open):
            return
        opened, kind = self.open.pop()
        while opened != name:
            opened, kind = self.open.pop()
        if name == "$":
            return
        if kind == "display":
            self.page.end_line()
        else:
            self.page.start("table" if kind == "table" else "paragraph")

    def begin(self, offset: int) -> None:
        stream = self.stream
        full_name = stream.word()
        name = full_name.removesuffix("*")
        if f"begin {full_name}" in stream.macros:
            self.page.end_line()
            stream.expand(f"begin {full_name}", offset)
        elif name == "document":
            self.page.end_line()
            self.page.lines[:] = [line for line in self.page.lines if line.kind == "heading"]
            self.open, self.braces = [], 0
            self.page.start()
        elif name in known.HIDDEN or name in known.DRAWINGS:
            stream.body(full_name)
            self.page.write(PICTURE if name in known.DRAWINGS else "", offset)
        elif name in known.LISTS:
            self.begin_list(name)
        elif known.DISPLAY.fullmatch(name) or known.TABLE.fullmatch(name) or self.open:
            self.begin_rows(full_name, offset)
        else:
            self.begin_prose(name, offset)

    def skip_settings(self, name: str) -> None:
        for _ in range(int(known.SETTINGS.get(name, 0))):
            while self.stream.option() is not None:
                pass
            self.stream.argument()

    def begin_rows(self, full_name: str, offset: int) -> None:
        name = full_name.removesuffix("*")
        self.skip_settings(name)
        self.skip(re.compile(r" *\[[tbclr]+\]"))
        bracketed = self.page.last in ("(", "[") and name in ("array", "matrix", "smallmatrix")
        if bracketed or re.fullmatch("[pb](small)?matrix", name):
            self.set_matrix(self.stream.body(full_name), bracketed, offset)
            return
        self.open_block(name, "table" if known.TABLE.fullmatch(name) else "display")
        if name[:4] in ("maxi", "mini") and name != "minipage":
            # optidef: the variables, the objective, a label, and a name for the optimum.
            self.skip(re.compile(r"(\|\w\|)?(\[\w\])?(<\w>)?"))
            under, function, _, _ = (self.stream.argument() for _ in range(4))
            self.page.write(f"{name[:3]} {UNDER_OPEN}{self.spell(under)}{UNDER_CLOSE} ", offset)
            self.stream.push(function)

    def set_matrix(self, body: list[TexToken], bracketed: bool, offset: int) -> None:
        lines = self.set_apart(body)
        if bracketed:
            self.page.trim()
            self.page.trim("([")
            self.skip(re.compile(r"\s*(\\right)? *[)\]]"))
        if any(_NOT_A_MATRIX.search(line.text.string) for line in lines):
            for line in lines:
                self.page.add(line)
            return
        rows = [{int(c.left): c.text.string for c in line.cells} for line in lines]
        rows = [row or {0: line.text.string} for row, line in zip(rows, lines, strict=True)]
        width = max((max(row) + 1 for row in rows), default=0)
        cells = ([row.get(k, "") for k in range(width)] for row in rows)
        self.page.write(spell_matrix(cells), offset)

    def begin_prose(self, name: str, offset: int) -> None:
        """An environment that is named for an exercise or a solution prints that word."""
        self.page.start()
        self.skip_settings(name)
        counter, word = self.theorems.get(name, (name, name))
        word = word if name in self.theorems else _name_environment(name)
        title = self.stream.option() or []
        if not word:
            return
        self.page.start("heading", 6)
        if self.stream.tokens and self.stream.tokens[-1].text == "{":
            title += self.stream.argument()
        number = self.spell(title)
        if not re.fullmatch(r"[0-9][\w.-]*", number):
            number = f"{self.step(counter, offset) if counter else ''} {number}"
        self.page.write(f"{word} {number}", offset)
        self.page.start()

    def end(self, offset: int) -> None:
        name = self.stream.word()
        if f"end {name}" in self.stream.macros:
            self.stream.insert(r"\newline ", offset)
            self.stream.expand(f"end {name}", offset)
        elif name == "document":
            self.stream.tokens.clear()
        elif self.open:
            self.close_block(name.removesuffix("*"))
        else:
            self.page.start()
        if name in known.LISTS and self.lists:
            self.lists.pop()

    # Lists, headings and counters

    def begin_list(self, name: str) -> None:
        option = join_tokens(self.stream.option() or [])
        depth = sum(label != "•" for label, _ in self.lists)
        label = "•" if name in ("itemize", "description") else _ITEM_LABELS[depth % 4]
        if found := re.search(r"\\(arabic|[aA]lph|[rR]oman)\*", option):
            label = rf"\{found[1]}*)" if ")" in option else rf"\{found[1]}*."
        elif found := re.fullmatch(r"[({]*([1aAiI])[.)}]*", option):
            label = rf"\{_COUNTER_FORMS[found[1]]}*)"
        start = re.search("start *= *([0-9]{1,4})", option)
        count = self.counters["enumi"] if "resume" in option else int(start[1]) - 1 if start else 0
        self.lists.append((label, count))

    def set_item(self, offset: int) -> None:
        self.page.start("item")
        given = self.stream.option()
        label, count = self.lists.pop() if self.lists else ("•", 0)
        self.lists.append((label, count + (given is None)))
        if len(self.lists) == 1:
            self.counters["enumi"] = count + 1
        label = re.sub(r"\\(\w+)\*", lambda form: known.spell_counter(form[1], count + 1), label)
        self.page.write((label if given is None else self.spell(given)) + "  ", offset)
        self.stream.skip_spaces()

    def set_question(self, offset: int) -> None:
        """The exam class gives a question's points where a list gives an item's label."""
        self.stream.option()
        self.set_item(offset)

    def set_heading(self, name: str, offset: int) -> None:
        counted = not self.stream.take("*") and "section" in name
        self.stream.option()
        title = self.set_apart(self.stream.argument(), "heading")
        self.page.start("heading", known.HEADINGS[name])
        self.page.write(self.step(name, offset) + "  " if counted else "", offset)
        if title:
            self.page.copy(Text.join([line.text for line in title]))
        self.page.start()

    def step(self, counter: str, offset: int) -> str:
        self.counters[counter] += 1
        for child in (child for child, parent in self.parents.items() if parent == counter):
            self.counters[child] = 0
        return self.spell([TexToken(f"\\the{counter}", offset)])

    def spell_count(self, counter: str, offset: int) -> str:
        parent = self.parents.get(counter)
        before = self.spell([TexToken(f"\\the{parent}", offset)]) + "." if parent else ""
        return before + str(self.counters[counter])

    def set_counter(self, command: str, offset: int) -> None:
        counter = self.stream.word()
        if command.endswith("stepcounter"):
            self.step(counter, offset)
        elif command == "newcounter":
            self.counters[counter] = 0
            self.stream.option()
        elif re.fullmatch("-?[0-9]{1,4}", value := self.stream.word()):
            before = self.counters[counter] if command == "addtocounter" else 0
            self.counters[counter] = before + int(value)
            if counter == "enumi" and self.lists:
                self.lists[0] = (self.lists[0][0], self.counters[counter])

    def define_theorem(self, _: int) -> None:
        counted = not self.stream.take("*")
        name, shared = self.stream.word(), self.stream.option()
        counter = join_tokens(shared) if shared else name
        self.theorems[name] = (counter if counted else "", self.spell(self.stream.argument()))
        self.counters.setdefault(counter, 0)
        if (parent := self.stream.option()) and join_tokens(parent) in ("section", "subsection"):
            self.parents[counter] = join_tokens(parent)

    # Commands

    def set_command(self, name: str, offset: int) -> None:
        stream, page = self.stream, self.page
        if name in known.PRINTS:
            page.write(known.PRINTS[name], offset) if name != " " else page.space(offset)
        elif name in _ACTIONS:
            _ACTIONS[name](self, offset)
        elif name in known.NEW_LINE:
            self.skip(re.compile(r"\*?( *\[ *-?[0-9.]* *(pt|mm|cm|em|ex|in|\\[a-z]+) *\])?"))
            page.end_line()
        elif known.NEW_PARAGRAPH.fullmatch(name):
            page.end_line() if self.open else page.start()
        elif name in ("(", ")", "[", "]"):
            delimiter = "$" if name in "()" else "\\]"
            self.open_block(delimiter, "display") if name in "([" else self.close_block(delimiter)
        elif name in known.DROPS or known.FACES.fullmatch(name):
            stream.take("*")
            for _ in range(int(known.DROPS.get(name, 0))):
                stream.option()
                stream.argument()
            while name.endswith(("box", "systeme")) and stream.option() is not None:
                pass
            page.write("  " if name == "hspace" else "", offset)
        elif re.fullmatch(r"left|right|middle|[bB]igg?[lrm]?", name):
            # The brace of a system holds nothing.
            self.skip(re.compile(r" *(\.|(\\\{|\\lbrace|\|)(?=\s*(\\[,;! ])*\\begin))"))
        elif name in known.HEADINGS:
            self.set_heading(name, offset)
        elif DEFINERS.fullmatch(name):
            stream.define(name)
        elif re.fullmatch("(new|set|addto|step|refstep)counter", name):
            self.set_counter(name, offset)
        elif look_up(name) & {"exercise"}:
            self.begin_prose(name, offset)
        elif _LENGTHS.fullmatch(name) or name.endswith("penalty"):
            self.skip(re.compile(" *=? *-?[0-9]+") if name.endswith("penalty") else _LENGTH)
        elif name.startswith("begin{"):
            self.set_verbatim(name, offset)
        else:
            page.write(self.spell_command(name, offset), offset)

    def spell_command(self, name: str, offset: int) -> str:
        stream = self.stream
        if name in known.WORDS:
            stream.take("*")
            self.stream.push([*stream.argument(), TexToken(" ", offset)])
            return " " if self.page.ends_with(re.compile(r"\S$")) else ""
        if name in known.FRACTIONS:
            return spell_fraction(self.spell(stream.argument()), self.spell(stream.argument()))
        if name in ("binom", "dbinom", "tbinom"):
            return spell_matrix([self.spell(stream.argument())] for _ in range(2))
        if name in known.MARKS:
            letter = self.spell(stream.argument())
            is_name = letter[:1].isalpha()
            return letter[0] + known.MARKS[name] + letter[1:] if is_name else f"\\{name} {letter}"
        if name in known.REFERENCES:
            stream.option()
            stream.argument()
            return known.REFERENCES[name]
        if name in ACCENTS:
            return add_accent(self.spell(stream.argument()), name)
        if name in _COUNTER_FORMS.values():
            return known.spell_counter(name, self.counters[stream.word()])
        if name.startswith("the") and (name[3:] in self.counters or "section" in name):
            return self.spell_count(name[3:], offset)
        # Courses often take these from a style file that is not at hand.
        if look_up(name) & {"subject_to", "max", "min"} or name in ("maxi", "mini"):
            return f" {name[:3] if name in ('maxi', 'mini') else name} "
        return find_greek(name) or f"\\{name} "

    def skip(self, pattern: re.Pattern[str]) -> None:
        tokens = self.stream.tokens
        found = pattern.match("".join(token.text for token in reversed(tokens[-40:])))
        left = found.end() if found else 0
        while left > 0:
            left -= len(tokens.pop().text)

    def set_verbatim(self, name: str, offset: int) -> None:
        start, end = name.find("\n") + 1, name.rfind("\\end")
        if 0 < start < end:
            self.page.start()
            offsets = range(offset + 1 + start, offset + 1 + end)
            typeset_plain(Text(name[start:end], offsets, self.page.source), self.page)
        self.page.start()

    def set_under(self, offset: int) -> None:
        under, over = self.stream.argument(), self.stream.argument()
        braces = [TexToken(text, offset) for text in "_{}"]
        self.stream.push([*over, *braces[:2], *under, braces[2]])

    def set_braced(self, offset: int) -> None:
        """The label of a brace is no subscript. One that holds a relation is left to be refused."""
        braced = self.stream.argument()
        self.stream.skip_spaces()
        label = self.stream.argument() if self.stream.take("_") or self.stream.take("^") else []
        if _NOT_A_MATRIX.search(self.spell(label)):
            self.page.write("\\underbrace ", offset)
        self.stream.push(braced)

    def set_spaced(self, offset: int) -> None:
        """The spalign package ends a row with a semicolon, and has two marks for an empty cell."""
        rows = [t for t in self.stream.argument() if t.text not in ("\\+", "\\.")]
        ends = TexToken("\\newline", offset)
        self.stream.push([ends, *(ends if token.text == ";" else token for token in rows), ends])

    def set_span(self, _: int) -> None:
        self.page.widen_cell(self.stream.word())
        self.stream.argument()

    def set_stack(self, offset: int) -> None:
        self.stream.option()
        self.page.write(self.spell(self.stream.argument()), offset)

    def set_aside(self, offset: int) -> None:
        """A footnote or a tag is printed in brackets, unless it can hold no condition."""
        self.stream.take("*")
        words = self.spell(self.stream.argument())
        if re.search("[ <>=≤≥∈]", words) or look_up(words) & {"integer", "binary", "free"}:
            self.page.write(f"  ({words}) ", offset)

    def set_line(self, offset: int) -> None:
        self.page.end_line()
        self.stream.push([*self.stream.argument(), TexToken("\\newline", offset)])

    def skip_false(self, _: int) -> None:
        depth = 1
        while depth and self.stream.tokens:
            text = self.stream.tokens.pop().text
            depth += bool(re.fullmatch(r"\\if(?!f$|thenelse)\w*", text)) - (text == "\\fi")
            if depth == 1 and text == "\\else":
                return


_ACTIONS: dict[str, Callable[[LatexParser, int], None]] = {
    "begin": LatexParser.begin,
    "end": LatexParser.end,
    "newtheorem": LatexParser.define_theorem,
    "underset": LatexParser.set_under,
    **dict.fromkeys(("underbrace", "overbrace"), LatexParser.set_braced),
    "multicolumn": LatexParser.set_span,
    "spalignsys": LatexParser.set_spaced,
    "iffalse": LatexParser.skip_false,
    "addConstraint": lambda typesetter, _: typesetter.page.end_line(),
    **dict.fromkeys(("item", "task"), LatexParser.set_item),
    **dict.fromkeys(("question", "titledquestion", "part", "subpart"), LatexParser.set_question),
    **dict.fromkeys(("makecell", "shortstack", "thead"), LatexParser.set_stack),
    **dict.fromkeys(("tag", "footnote"), LatexParser.set_aside),
    **dict.fromkeys(("intertext", "shortintertext"), LatexParser.set_line),
}


def _name_environment(name: str) -> str:
    """The word that an environment's name stands for, such as `ex`, `myexem` or `beispiel`."""
    if look_up(name) & {"exercise", "question_heading", "solution"}:
        return name.capitalize()
    if re.search(
        "^(my)?(ex[aeo]?|exe[mr]\\w*|prob|ej\\w*|es)$|exercise|problem|example", name.lower()
    ):
        return "Exercise"
    return "Solution" if re.match("(?i)(my)?(sol|corr|answer|proof)", name) else ""
