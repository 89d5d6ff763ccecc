"""The HTML page: what its source holds, and what Chromium makes of it."""

import base64
import re
from fractions import Fraction as F
from html.parser import HTMLParser
from itertools import count, islice
from xml.etree.ElementTree import TreeBuilder

import pytest

from simplex_cli.document.blocks import (
    Bullets,
    Column,
    Document,
    Frame,
    LabelledMatrix,
    Matrices,
    Paragraph,
    Section,
    System,
    SystemLine,
    Table,
)
from simplex_cli.document.inline import Code, Marked, Quotient, Sum, Symbol, formula, phrase
from simplex_cli.document.numerals import Numerals
from simplex_cli.write.html.writer import write_html, write_html_fragment
from tests.support.browser import Window, start_chromium
from tests.support.paths import PROBLEMS
from tests.support.programs import extract_text, needs_pdftotext

X1, X2 = Symbol("x1"), Symbol("x2")
TABLEAU = Table(
    [Column(), Column(ruled=True), Column(), Column("left", ruled=True)],
    ["basis", Marked("entering-head", X1), X2, "ratio"],
    [
        [Marked("leaving-head", Symbol("s1")), Marked("pivot", F(2, 5)), F(-3, 4), ""],
        [Marked("leaving-head", ""), F(1), F(0), Quotient(F(3), F(3, 5))],
    ],
    footer=[[Symbol("z"), F(-8), F(1), ""]],
    title="Tableau",
    caption=phrase("So ", formula(X1, "=", F(-5, 2)), "."),
    over=[["c", F(7), F(9), ""]],
    top=[[Symbol("w"), F(4), F(6), ""]],
)
DICTIONARY = System(
    [None, "x1", "x2"],
    [
        SystemLine(
            "",
            Marked("leaving-head", formula(Symbol("s1"), "=")),
            Sum(((F(4), None), (F(-1, 2), "x1"))),
            remark=F(8),
            leaving=True,
        ),
        SystemLine("", formula(Symbol("z"), "="), Sum(((F(3), "x1"), (F(-1), "x2"))), ruled=True),
    ],
    entering="x1",
)
AWKWARD = "_ % $ # & \\ < | \" ' </script><img src=x> &amp; <!-- \x1b[2J é 中"
SPELT_OUT = AWKWARD.replace("\x1b", r"\x1b")


def document(*blocks, **settings):
    return Document([Section("Title", blocks)], **settings)


def page(*blocks, **settings):
    return "".join(write_html(document(*blocks, **settings)))


def wide(columns):
    names = [f"x{j}" for j in range(columns)]
    row = [F(-1000 - j, 1009) for j in range(columns)]
    table = Table([Column()] * (columns + 1), ["", *map(Symbol, names)], [["row", *row]])
    terms = Sum(tuple(zip(row, names, strict=True)))
    system = System(names, [SystemLine("max", "", terms, label="label")], [terms])
    return table, system, Matrices([LabelledMatrix(Symbol("B"), [row])]), Paragraph(terms)


class Tree(HTMLParser):
    """Unlike a browser, it minds a tag that is closed out of turn."""

    def __init__(self):
        super().__init__()
        self.builder = TreeBuilder()
        self.builder.start("root", {})

    def handle_starttag(self, tag, attributes):
        self.builder.start(tag, dict(attributes))
        if tag in ("meta", "link", "input", "wbr"):
            self.builder.end(tag)

    def handle_endtag(self, tag):
        assert self.builder.end(tag).tag == tag

    def handle_data(self, data):
        self.builder.data(data)


def parsed(source):
    tree = Tree()
    tree.feed(source)
    root = tree.builder.end("root")
    assert root.tag == "root"
    return root


def text(element):
    return re.sub(r"\s", " ", "".join(element.itertext())).replace("−", "-").strip()


def rows(root):
    return ["|".join(map(text, row)) for row in root.iter("tr")]


def test_a_table_reads_right_with_no_style_sheet():
    root = parsed(page(TABLEAU))
    assert rows(root) == [
        "|↓||",
        "c|7|9|",
        "basis|x1|x2|ratio",
        "w|4|6|",
        "← s1|2/5|-3/4|",
        "←|1|0|3/(3/5)",
        "z|-8|1|",
    ]
    styles = [[cell.get("style") for cell in row] for row in root.iter("tr")]
    assert [i for i, row in enumerate(styles) if "border-top" in row[0]] == [3, 4, 6]
    assert [j for j, style in enumerate(styles[2]) if "border-left" in style] == [1, 3]
    assert [style.split(";")[0][11:] for style in styles[4]] == ["right"] * 3 + ["left"]
    assert "border" in root.find(".//span[@class='pivot']").get("style")
    assert root.find(".//table//math") is None
    assert [text(part) for part in root.find(".//p/math/mfrac")] == ["5", "2"]


def test_a_dictionary_keeps_signs_and_like_terms_in_columns():
    root = parsed(page(DICTIONARY))
    assert rows(root) == ["|||↓|||", "← s1 =|4|-|1/2 x1|||8", "z =|||3 x1|-|x2|"]
    assert text(root.find(".//span[@class='pivot']")) == "1/2 x1"
    assert "border-top" in root.findall(".//tr")[2][0].get("style")


def test_decimals_say_when_they_are_rounded():
    table = Table([Column(), Column()], ["", ""], [[F(-1, 3), F(1, 2)]])
    root = parsed(page(table, Paragraph(formula(X1, "=", F(2, 3))), numerals=Numerals(2, ",")))
    assert rows(root)[1] == "≈-0,33|0,5"
    assert text(root.find(".//p")) == "x1≈0,67"


def test_names_that_would_look_alike_are_told_apart_within_a_part():
    parts = [
        Section("", [Paragraph(phrase(*map(Symbol, names)))]) for names in (["x1", "x_1"], ["x_1"])
    ]
    root = parsed("".join(write_html(Document(parts))))
    assert [math[0].tag for math in root.iter("math")] == ["msub", "mtext", "msub"]


def test_users_words_stay_text():
    name = Symbol(AWKWARD)
    blocks = [
        Section(AWKWARD, [Bullets([AWKWARD, Code(AWKWARD), name])]),
        Table([Column()], [name], [[AWKWARD]], title=AWKWARD, caption=AWKWARD),
        System([AWKWARD], [SystemLine("", "", Sum(((F(1), AWKWARD),)), label=AWKWARD)]),
        Matrices([LabelledMatrix(AWKWARD, [[name]])]),
    ]
    source = page(*blocks, title=AWKWARD, language=AWKWARD, controls={"next": AWKWARD})
    root = parsed(source)
    assert source.isascii()
    assert "\x1b" not in source
    assert root.find(".//img") is None
    assert len(root.findall(".//script")) == 1
    assert root.find("html").get("lang") == text(root.find(".//title")) == SPELT_OUT
    assert [text(button) for button in root.iter("button")] == ["← Previous", f"{SPELT_OUT} →"]
    assert text(root.find(".//main")).count(SPELT_OUT) >= 12


def test_every_digit_of_a_huge_number():
    huge = F(10**5000, 3)
    root = parsed(page(Paragraph(huge), Matrices([LabelledMatrix("B", [[huge]])])))
    assert text(root.find(".//main")).count("1" + "0" * 5000) == 2


def test_it_is_written_as_the_blocks_come():
    endless = Section("", (Paragraph(f"number {n}") for n in count()))
    assert "number 5" in "".join(islice(write_html(Document([endless])), 10))


def test_a_fragment_has_no_script_and_styles_only_itself():
    (division,) = parsed("".join(write_html_fragment(document(Frame([TABLEAU])))))
    assert {"tex2jax_ignore", "mathjax_ignore"} < set(division.get("class").split())
    assert {"script", "nav", "link"}.isdisjoint(element.tag for element in division.iter())
    assert rows(division) == rows(parsed(page(TABLEAU)))
    sheet = re.sub(r"/\*.*?\*/|@media \w+ \{|\([^()]*\)", "", text(division.find("style")))
    selectors = ",".join(re.findall(r"([^{}]+)\{", sheet)).split(",")
    assert {selector.split()[0] for selector in selectors} == {".simplex"}


@pytest.mark.parametrize(
    "command",
    [
        "solve --steps",
        "solve --steps --view revised",
        "solve --steps --method big-m",
        "dual",
        "sensitivity",
    ],
)
def test_the_commands_write_a_page_that_refers_to_nothing(simplex, folder, command):
    assert simplex(*command.split(), PROBLEMS / "diet.yaml", "-o", "a.html").exit_code == 0
    source = (folder / "a.html").read_text()
    root = parsed(source)
    assert text(root.find(".//title"))
    assert rows(root)
    assert re.findall(r"(?:src|href)=\S*|url\(|@import|https?:", source) == ['href="data:,">']
    assert root.find(".//meta[@http-equiv]").get("content").startswith("default-src 'none'")


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    with start_chromium(tmp_path_factory.mktemp("profile")) as browser:
        yield browser


class Tab(Window):
    def __init__(self, browser, folder):
        super().__init__(browser)
        self.folder = folder

    def open(self, source, width=900, scheme="light", scripts=True):
        self.resize(width)
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not scripts})
        self.medium("", scheme)
        path = self.folder / f"page{len(list(self.folder.iterdir()))}.html"
        path.write_text(source)
        self.browser.get(path.as_uri())

    def copied(self, selector):
        """What another page gets when this is copied and pasted: its text and its HTML."""
        self.value(f"getSelection().selectAllChildren(document.querySelector('{selector}'))")
        self.press("c", "CONTROL")
        keep = "got = ['plain', 'html'].map(t => event.clipboardData.getData('text/' + t))"
        self.open(f'<textarea onpaste="{keep}"></textarea>')
        self.find("textarea").click()
        self.press("v", "CONTROL")
        return self.value("got")


@pytest.fixture
def tab(chromium, tmp_path):
    return Tab(chromium, tmp_path)


def steps():
    first, second, third = (Frame([Paragraph(word)]) for word in ("one", "two", "three"))
    phases = Section("Phase 1", [first, second]), Section("Phase 2", [third])
    return page(*phases, Section("Optimal", []))


def test_the_keys_go_from_step_to_step_and_stop_at_the_ends(tab):
    tab.open(steps())
    visited = []
    for key in ["RIGHT"] * 4 + ["LEFT"] * 3:
        tab.press(key)
        visited += tab.shown("[aria-current]")
    assert visited == ["one", "two", "three", "three", "two", "one", "one"]
    for modifier in ("SHIFT", "CONTROL", "ALT", "META"):
        tab.press("RIGHT", modifier)
    assert tab.shown("[aria-current]") == ["one"]
    assert tab.shown(".frame") == ["one", "two", "three"]
    assert tab.browser.get_log("browser") == []


def test_one_step_at_a_time_still_prints_whole(tab):
    tab.open(steps())
    tab.find("#all").click()
    tab.find("#next").click()
    assert tab.shown(".frame, h2") == ["Phase 1", "two", "Optimal"]
    tab.press("RIGHT")
    assert tab.shown(".frame, h2") == ["Phase 2", "three", "Optimal"]
    tab.medium("print")
    assert tab.shown(".frame, nav") == ["one", "two", "three"]
    tab.medium("screen")
    tab.find("#all").click()
    assert tab.shown(".frame") == ["one", "two", "three"]


def test_stepping_goes_on_from_where_the_reader_has_scrolled(tab):
    tab.open(page(*(Frame([Paragraph(str(n))]) for n in range(100))))
    tab.press("RIGHT")
    tab.value("document.querySelectorAll('.frame')[50].scrollIntoView()")
    tab.press("RIGHT")
    assert 45 <= int(*tab.shown("[aria-current]")) <= 50


def test_controls_show_only_where_they_work(tab):
    tab.open(steps(), scripts=False)
    assert tab.shown(".frame, nav") == ["one", "two", "three"]
    tab.open(page(TABLEAU))
    assert tab.shown("nav") == []


def test_light_and_dark_and_always_light_on_paper(tab):
    def light_ink():
        return int(re.findall(r"\d+", tab.value("getComputedStyle(document.body).color"))[0]) > 128

    tab.open(page(TABLEAU))
    assert not light_ink()
    tab.medium("screen", "dark")
    assert light_ink()
    tab.medium("print", "dark")
    assert not light_ink()


@pytest.mark.parametrize("scripts", [True, False])
def test_a_stacked_fraction_is_copied_with_its_slash(tab, scripts):
    tab.open(page(TABLEAU), scripts=scripts)
    fraction = tab.find(".fraction").size
    assert fraction["height"] > 2 * fraction["width"]
    plain, rich = tab.copied("figure")
    assert "\t2/5\t-3/4" in plain.replace("−", "-")
    assert "← s1|2/5|-3/4|" in rows(parsed(rich.replace("<br", "<wbr")))
    assert not re.search(r"font-size: 0(px)?;|color: transparent", rich)


def test_a_copy_from_the_dark_page_has_rules_but_no_colours(tab):
    tab.open(page(TABLEAU), scheme="dark")
    plain, rich = tab.copied("main")
    assert "So x1 = -5/2." in plain
    assert "border-left" in rich
    assert not re.search("rgb|<math", rich)


def test_some_rows_are_copied_as_a_table(tab):
    tab.open(page(TABLEAU))
    assert rows(parsed(tab.copied("tbody")[1]).find(".//table")) == ["w|4|6|"]


@pytest.mark.parametrize("columns", [6, 11, 30, 70])
def test_nothing_wide_sticks_out_of_a_phone_or_off_the_paper(tab, columns):
    huge = F(10**300, 7)
    blocks = *wide(columns), Paragraph(huge), Table([Column()], ["W" * 200], [[huge]])
    overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
    tab.open(page(*blocks), width=360)
    assert tab.value(overflow) == 0
    # A4 within its margins.
    tab.open(page(*blocks), width=657)
    tab.medium("print")
    assert tab.value(overflow) == 0
    assert {f"x{j}" for j in range(columns)} <= set(tab.shown("th"))
    sizes = "[...document.querySelectorAll('table')].filter(e => e.checkVisibility())"
    assert min(tab.value(f"{sizes}.map(e => parseFloat(getComputedStyle(e).fontSize))")) > 9


@needs_pdftotext
def test_no_page_ends_within_a_tableau(tab):
    tab.open(page(*[Frame([TABLEAU._replace(caption="Caption")])] * 12))
    pdf = base64.b64decode(tab.browser.print_page())
    printed = extract_text(pdf)
    pages = printed.split("\f")[:-1]
    counts = [sheet.count("Tableau") for sheet in pages]
    assert len(pages) > 2
    assert "Next" not in printed
    assert sum(counts) == 12
    assert counts == [sheet.count("Caption") for sheet in pages]


@pytest.fixture
def cube(simplex):
    path = PROBLEMS / "klee-minty.yaml"
    return simplex("solve", path, "--steps", "--plot", "--format", "html").stdout


def list_dashed(tab):
    """The edges and steps of the turned cube that are dashed, by their ends in the unit cube."""
    edges = "[...document.querySelectorAll('.is-segment[data-tests=\"1\"]')]"
    dashed = "e => e.querySelectorAll('path')[1].getTotalLength() > 0"
    ends = tab.value(f"{edges}.filter({dashed}).map(e => JSON.parse(e.dataset.points))")
    return [{tuple(round(x) for x in end) for end in edge} for edge in ends]


def test_the_keys_turn_a_solid_and_its_hidden_edges_follow(tab, cube):
    tab.open(cube)
    tab.value("document.querySelector('.picture').focus()")
    tab.press("LEFT")
    tab.press("RIGHT")
    # Back at the start, the script draws what Python drew.
    dots = (
        "[...document.querySelectorAll('{} circle')].map(e => e.getBoundingClientRect().toJSON())"
    )
    turned, behind = tab.value(dots.format(".moving")), list_dashed(tab)
    assert (len(behind), set.intersection(*behind)) == (3, {(0, 0, 0)})
    for _ in range(24):
        tab.press("RIGHT")
    assert set.intersection(*list_dashed(tab)) == {(1, 1, 0)}
    assert tab.shown("[aria-current]") == []
    tab.press("HOME")
    still = tab.value(dots.format(".still"))
    assert len(still) == len(turned) > 8
    for one, other in zip(still, turned, strict=True):
        assert (one["x"], one["y"]) == pytest.approx((other["x"], other["y"]), abs=1)
    assert tab.browser.get_log("browser") == []


@pytest.mark.parametrize("pointer", ["mouse", "touch"])
def test_a_drag_turns_a_solid_but_paper_gets_the_still_picture(tab, cube, pointer):
    from selenium.webdriver.common.actions.action_builder import ActionBuilder
    from selenium.webdriver.common.actions.pointer_input import PointerInput

    tab.open(cube)
    picture = tab.find(".picture")
    tab.value("document.querySelector('.picture').scrollIntoView()")
    actions = ActionBuilder(tab.browser, PointerInput(pointer, pointer), duration=20)
    actions.pointer_action.move_to(picture, -150).pointer_down().move_by(300, 0).pointer_up()
    actions.perform()
    assert (0, 0, 0) not in set.intersection(*list_dashed(tab))
    assert list_layers(tab) == ["hint", "moving"]
    tab.medium("print")
    assert list_layers(tab) == ["still"]


def list_layers(tab):
    layers = "[...document.querySelectorAll('.picture > g[class]')]"
    shown = f"{layers}.filter(e => getComputedStyle(e).display != 'none')"
    return tab.value(f"{shown}.map(e => e.classList[0])")


def test_without_a_script_a_solid_is_still_and_has_no_hint(tab, cube):
    tab.open(cube, scripts=False)
    assert list_layers(tab) == ["still"]
