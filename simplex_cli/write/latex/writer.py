"""A Document as a LaTeX fragment, or as a whole LaTeX document."""

import textwrap
from collections.abc import Iterable, Iterator

from simplex_cli.document.blocks import (
    Block,
    Bullets,
    Document,
    Frame,
    Matrices,
    Paragraph,
    Section,
    System,
    Table,
    assert_never,
)
from simplex_cli.document.figure import Figure, Tree
from simplex_cli.write.latex.escape import DEFINITIONS
from simplex_cli.write.latex.inline import Typesetter
from simplex_cli.write.latex.matrices import matrices_displays
from simplex_cli.write.latex.picture import write_picture
from simplex_cli.write.latex.system import flowing, system_displays
from simplex_cli.write.latex.table import table_displays

# In hundredths of an em: the narrowest line of the standard classes, and our own page's.
_FRAGMENT_WIDTH, _PAGE_WIDTH = 3250, 4450

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage{amsmath}
\usepackage[margin=25mm]{geometry}
\usepackage{xcolor}
\definecolor{entering}{HTML}{0067B0}
\definecolor{leaving}{HTML}{C04E00}
\newcommand{\simplexenter}[1]{{\color{entering}\overset{\downarrow}{#1}}}
\newcommand{\simplexleave}[1]{{\color{leaving}\leftarrow #1}}
\newcommand{\simplexpivot}[1]{{\color{leaving}\boxed{\textstyle #1}}}
"""
_OPENING = r"""% Needs \usepackage{amsmath}. To restyle a mark, define its macro before this point.
\providecommand{\simplexenter}[1]{\overset{\downarrow}{#1}}
\providecommand{\simplexleave}[1]{\leftarrow #1}
\providecommand{\simplexpivot}[1]{\boxed{\textstyle #1}}
\providecommand{\simplexstrong}[1]{{\bfseries\boldmath #1}}
\providecommand{\simplexskip}[1]{\par\addpenalty{-100}\addvspace{#1}}
\providecommand{\simplextitle}[1]{\simplexskip{\bigskipamount}{\Large\bfseries #1\par}\nopagebreak}
\providecommand{\simplexheading}[1]{\simplexskip{\bigskipamount}{\large\bfseries #1}}
\providecommand{\simplexcaption}[1]{\simplexskip{\medskipamount}\simplexstrong{#1}}
\providecommand{\simplexline}[1]{{\leftskip=3em \noindent\hspace{-1.5em}#1\par}}
\par\begingroup\raggedright
\setlength{\parskip}{\smallskipamount}
\renewcommand{\arraystretch}{1.5} \setlength{\fboxsep}{2pt}
\postdisplaypenalty=10000 \clubpenalty=9999 \widowpenalty=9999 \displaywidowpenalty=9999
"""
_LIST = "\\begin{itemize}\\setlength{\\itemsep}{0pt}\n%s\\end{itemize}\n"
_NEXT_DISPLAY = "\\simplexskip{0pt}\\noindent\n"
_CLOSING = "\n\\par\\endgroup\n"
# TeX reads no line over 200,000 characters, and people none over a few hundred.
_PROSE_LINE, _LONGEST_LINE = 100, 1000

_Unframed = Section | Paragraph | Bullets | Table | System | Matrices | Tree | Figure


def write_latex(document: Document, standalone: bool) -> Iterator[str]:
    spacing = "\\frenchspacing\n" if document.language == "fr" else ""
    preamble = _PREAMBLE + "\\usepackage{tikz}\n" * document.pictures + "\\begin{document}\n"
    yield (preamble if standalone else "") + _OPENING + spacing
    width = _PAGE_WIDTH if standalone else _FRAGMENT_WIDTH
    pending = dict(DEFINITIONS)
    for part in document.parts:
        for source in _part(part, Typesetter(document.numerals), width, document.page_per_part):
            for command in [command for command in pending if command in source]:
                yield pending.pop(command) + "%\n"
            lines = source.split("\n")
            yield "\n".join(_folded(ln) if len(ln) > _LONGEST_LINE else ln for ln in lines)
    yield _CLOSING + ("\\end{document}\n" if standalone else "")


def _part(part: Section, setter: Typesetter, width: int, new_page: bool) -> Iterator[str]:
    opening = "\n\\clearpage" * new_page
    if part.title:
        opening += "\n" + _folded(rf"\simplextitle{{{setter.prose(part.title)}}}")
    if opening:
        yield opening + "\n"
    yield from _blocks(part.children, setter, width, after_heading=False)


def _blocks(
    blocks: Iterable[Block], setter: Typesetter, width: int, after_heading: bool
) -> Iterator[str]:
    """A display goes on from the paragraph before it, so that no page ends between the two."""
    after_display = False
    for block in _unframed(blocks):
        start = "\\par\\nopagebreak\n" if after_heading else "\n"
        match block:
            case Section(title, children):
                if title:
                    yield f"\n\\simplexheading{{{setter.prose(title)}}}\n"
                yield from _blocks(children, setter, width, after_heading=bool(title))
            case Paragraph(text):
                yield start + _folded(setter.prose(text)) + "\n"
            case Bullets(items):
                lines = (_folded(rf"\item[$\bullet$] {setter.prose(item)}") for item in items)
                if items:
                    yield start + _LIST % "".join(line + "\n" for line in lines)
            case Table() | System() | Tree() | Figure():
                yield start * (after_heading and bool(block.title))
                yield from _captioned(block, setter, width, after_display)
            case Matrices():
                yield _displays(matrices_displays(block, setter, width), after_display)
            case _:
                assert_never(block)
        after_heading, after_display = False, isinstance(block, Matrices | Table | System)


def _unframed(blocks: Iterable[Block]) -> Iterator[_Unframed]:
    for block in blocks:
        yield from _unframed(block.children) if isinstance(block, Frame) else (block,)


def _captioned(
    block: Table | System | Tree | Figure, setter: Typesetter, width: int, after_display: bool
) -> Iterator[str]:
    if block.title:
        yield f"\n\\simplexcaption{{{setter.prose(block.title)}}}\n"
    after_display = after_display and not block.title
    if isinstance(block, Table):
        yield _displays(table_displays(block, setter, width), after_display)
    elif isinstance(block, Tree | Figure):
        yield write_picture(block, setter, width)
    elif displays := system_displays(block, setter, width):
        yield _displays(displays, after_display)
    else:
        yield flowing(block, setter) + "\n"
    if block.caption:
        yield _folded(setter.prose(block.caption)) + "\n"


def _displays(sources: Iterable[str], after_display: bool) -> str:
    """A page may end between two displays."""
    return _NEXT_DISPLAY * after_display + ("\n" + _NEXT_DISPLAY).join(sources) + "\n"


def _folded(source: str) -> str:
    return textwrap.fill(source, _PROSE_LINE, break_long_words=False, break_on_hyphens=False)
