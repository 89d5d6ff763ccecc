"""The page in Chromium, served on loopback with a local runtime."""

import base64
import shutil
from threading import Event
from urllib.parse import urlencode

import pytest
from click.testing import CliRunner

from simplex_cli.cli.main import simplex as command
from simplex_cli.web import runtime
from tests.support.browser import start_chromium
from tests.support.programs import extract_text, needs_pdftotext
from tests.support.site import NODE_MODULES, PYODIDE, Page, serve

pytestmark = [
    pytest.mark.skipif(not PYODIDE.exists(), reason="`npm install` has not been run"),
    # They share one browser, whose runtime takes seconds to start.
    pytest.mark.xdist_group("page"),
]

FIRST = "max 2 x1 + x2\nx1 - x2 <= 3\nx1 + 2 x2 <= 6\n-x1 + 2 x2 <= 2"
CUBE = "max 100 x1 + 10 x2 + x3\nx1 <= 1\n20 x1 + x2 <= 100\n200 x1 + 20 x2 + x3 <= 10000"
# In the second tableau, the third row's right-hand side should be 5.
WORK = """\
     x1  x2  s1  s2  s3 | b
s1    1  -1   1   0   0 | 3
s2    1   2   0   1   0 | 6
s3   -1   2   0   0   1 | 2
z    -2  -1   0   0   0 | 0

     x1  x2  s1  s2  s3 | b
x1    1  -1   1   0   0 | 3
s2    0   3  -1   1   0 | 3
s3    0   1   1   0   1 | 4
z     0  -3   2   0   0 | 6
"""
# Dantzig's rule would take 2^40 - 1 pivots on this Klee-Minty cube.
SUMS = [
    " + ".join(f"{2 ** (i - j) * (1 + (j < i))} x{j}" for j in range(1, i + 1))
    for i in range(1, 41)
]
ENDLESS = f"""maximize: {" + ".join(f"{2 ** (40 - j)} x{j}" for j in range(1, 41))}
subject_to: [{", ".join(f"{row} <= {5**i}" for i, row in enumerate(SUMS, 1))}]
options: {{max_pivots: {2**40}}}"""
TABLE = (
    "assignment: {rows: [A, B, C], columns: [X, Y, Z], costs: [[1, 2, 3], [2, 4, 6], [3, 6, 9]]}"
)
STATES = {
    "solve": {"problem": FIRST},
    "wide": {"problem": CUBE + "\nx1 + x2 + x3 >= 1", "explain": "full", "lang": "fr"},
    "error": {"problem": "max x\nx * y <= 3"},
    "ranges": {"problem": FIRST, "job": "ranges"},
    "practice": {"problem": FIRST, "job": "practice", "moves": "x1 s1\nx2 s3"},
    "table": {"problem": TABLE, "job": "practice", "moves": "!skip", "lang": "fr"},
    "check": {"problem": FIRST, "job": "check", "work": WORK},
}


def build(folder, *arguments):
    done = CliRunner().invoke(command, ["site", *map(str, arguments), "-o", str(folder)])
    assert done.exit_code == 0, done.stderr


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """The site stands in a subfolder of its host."""
    folder = tmp_path_factory.mktemp("host")
    (own := folder / "ours.yaml").write_text("rhs_label: Ours")
    (exercise := folder / "week1.txt").write_text("max 3 x\nx <= 7")
    build(folder / "course", exercise, "--style", own, "--lang", "en", "--runtime", PYODIDE)
    with serve(folder) as server:
        server.home, server.folder = f"{server.address}course/", folder / "course"
        yield server


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with start_chromium(tmp_path_factory.mktemp("profile")) as browser:
        browser.execute_cdp_cmd(
            "Browser.grantPermissions",
            {"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]},
        )
        yield browser


@pytest.fixture
def page(browser, server):
    """A loaded page. A test fails if the browser logs anything, such as a breach of the policy."""
    page = Page(browser)
    page.resize(1280, 900)
    page.medium("")
    if not browser.current_url.startswith(server.home):
        page.load(server.home)
    browser.get_log("browser")
    page.follow(problem="")
    page.follow(problem=FIRST)
    yield page
    assert browser.get_log("browser") == []


@pytest.fixture
def visitor(browser):
    page = Page(browser)
    browser.get("about:blank")
    yield page
    browser.get("about:blank")


def find_ring(page):
    """The tableaux of the dot that the ring lies round, once it has come to rest."""
    return page.wait("""(() => {
      const measure = (node) => node.getBoundingClientRect();
      const seen = (query) => [...document.querySelectorAll(query)].filter((x) => measure(x).width);
      const locate = ({ left, right, top, bottom }) => [(left + right) / 2, (top + bottom) / 2];
      const [u, v] = locate(measure(seen(".here")[0]));
      const isRinged = ([x, y]) => Math.hypot(x - u, y - v) < 1;
      const dot = seen("[data-tableaux]").find((node) => isRinged(locate(measure(node))));
      return !document.getAnimations().length && dot?.dataset.tableaux;
    })()""")


def test_a_typed_problem_is_read_and_solved_in_the_course_style(page):
    page.paste("#problem", "")
    page.find("#problem").send_keys("max 3a + 5b\na <= 4\n2b <= 12\n3a + 2b <= 18")
    page.settle()
    assert "3 a + 2 b ≤ 18 (c3)" in page.text("#reading")
    assert "The maximum is z = 36, at a = 2, b = 6." in page.text("#report")
    assert "basis a b s1 s2 s3 Ours ratio" in page.text("#steps")


def test_an_error_clears_the_result_and_leads_to_its_place(page):
    page.paste("#problem", "max x\nx + 𝑦 <= 4\n𝑦 + x * y <= 3")
    assert page.text("#reading").startswith("Error at line 3, column 7")
    assert page.text("#announcement").startswith("Error at line 3, column 7")
    assert page.text("#steps, #figure, #report, #plot") == ""
    page.click("#go-to-error")
    assert page.value("getSelection().toString()") == "*"


def test_the_ring_moves_with_the_steps(page):
    seen = [(page.text("#steps figcaption"), find_ring(page))]
    page.click("#next")
    seen.append((page.text("#steps figcaption"), find_ring(page)))
    page.press("ARROW_RIGHT")
    page.press("ARROW_RIGHT")
    seen.append((page.text("#steps figcaption"), find_ring(page)))
    assert seen == [(f"Tableau {k}", str(k)) for k in range(3)]
    assert "Tableau 2" in page.text("#announcement")
    steps, figure = (page.find(x).rect for x in ("#steps", "#figure"))
    assert steps["x"] + steps["width"] <= figure["x"]


def test_the_ring_turns_with_a_solid(page):
    page.follow(problem=CUBE, step=4)
    page.find("#figure .picture").send_keys("\ue014" * 3)
    assert page.find("#figure .turned")
    assert find_ring(page) == "2"
    page.click("#next")
    assert find_ring(page) == "3"


def test_exercises_options_and_language_can_be_chosen(page):
    page.choose("#pick", "week1")
    assert "z = 21" in page.text("#report")
    page.choose("#pick", "Beale's cycle")
    assert page.text("#report h2") == "Cycling"
    page.choose("[name=rule]", "Bland")
    assert page.text("#report h2") == "Optimal"
    page.choose("#pick", "Two phases")
    page.choose("[name=method]", "Big-M")
    page.choose("[name=style]", "taha")
    page.choose("[name=lang]", "Français")
    assert page.text("#steps h2") == "Méthode du grand M"
    assert "Solution ratio" in page.text("#steps")
    assert (page.text("#next"), page.value("document.documentElement.lang")) == ("Suivant", "fr")


def test_the_dual_and_the_ranges_can_be_reached_and_copied(page, simplex):
    page.follow(problem=FIRST, style="default")
    for job, name, format, title in [
        ("dual", ["dual"], "markdown", "Dual"),
        ("ranges", ["sensitivity"], "latex", "Right-hand sides"),
        ("solve", ["solve", "--steps"], "latex", "Optimal"),
    ]:
        page.click(f"main [data-job={job}]")
        assert title in page.text("#report")
        page.click(f"[data-copy={format}]")
        printed = simplex(*name, "-", "--format", format, input=FIRST).stdout
        assert page.wait("navigator.clipboard.readText()") == printed
        page.value("navigator.clipboard.writeText('')")


def test_without_a_clipboard_the_text_is_shown_selected(page):
    page.value("void Object.defineProperty(navigator, 'clipboard', {configurable: true})")
    page.click("[data-copy=latex]")
    page.value("delete navigator.clipboard")
    assert r"\begin{" in page.value("getSelection().toString()")
    page.press("ESCAPE")


@needs_pdftotext
def test_print_has_every_step_and_no_control(page):
    pdf = page.browser.execute_cdp_cmd("Page.printToPDF", {})["data"]
    printed = extract_text(base64.b64decode(pdf))
    for once in ("Standard form", "Simplex method", "Tableau 0", "Tableau 2", "Optimal"):
        assert printed.count(once) == 1
    assert [word for word in ("Next", "Copy", "Practise") if word in printed] == []


def test_practice_by_clicks(page):
    page.click("[data-job=practice]")
    page.click('#board [value="x1 s2"]')
    assert page.text("#feedback").startswith("No: the ratio of s2 is 6, which is not")
    page.click("[data-command=hint]")
    assert page.text("#feedback").startswith("Hint 1 of")
    page.click('#board [value="x1 s1"]')
    page.click("[data-command=optimal]")
    assert page.text("#feedback") == "No: some variable would still improve the objective."
    page.click('#board [value="x2 s2"]')
    page.click("[data-command=undo]")
    assert page.text("#board figcaption") == page.text("#announcement") == "Tableau 1"
    page.choose("[name=lang]", "Français")
    page.click('#board [value="x2 s2"]')
    page.click("[data-command=optimal]")
    assert "Le maximum est z = 9" in page.text("#feedback")
    assert page.text("#feedback").endswith("Erreurs : 2. Indices : 1.")
    page.click("#restart")
    assert page.text("#board figcaption") == "Tableau 0"
    page.go(-1)
    assert "Le maximum est z = 9" in page.text("#feedback")
    page.click("#fresh")
    assert page.state["problem"] != FIRST
    assert (page.text("#board figcaption"), page.text("#feedback")) == ("Tableau 0", "")


def test_practice_by_keys(page):
    page.follow(problem=FIRST, job="practice")
    page.value("document.getElementById('restart').focus()")
    page.press("TAB")
    for key in ("ARROW_UP", "ARROW_UP", *["ARROW_LEFT"] * 4, "ENTER"):
        page.press(key)
    page.settle()
    page.press("ARROW_RIGHT")
    page.press("ARROW_DOWN")
    assert page.browser.switch_to.active_element.accessible_name == "row s2, column x2: 3"
    page.press("SPACE")
    page.settle()
    page.press("TAB")
    page.press("ENTER")
    page.settle()
    assert page.text(":focus").endswith("Pivots: 2. Mistakes: 0. Hints: 0.")


def test_a_table_takes_typed_numbers_and_clicked_lines(page):
    page.follow(problem=TABLE, job="practice")
    for numbers in ("1 2 3", "0 1 2"):
        page.find("#answer").send_keys(numbers + "\n")
        page.settle()
    for line in ("row B", "row A", "column X"):
        page.click(f'#board [value="{line}"]')
    page.click("[data-command=hint]")
    page.click('#board [aria-pressed=true][value="row B"]')
    page.click("#typed button")
    assert (page.text("#feedback"), page.text("#prompt")) == ("Right.", "least uncovered")


def test_the_wrong_cell_of_pasted_work_is_marked(page):
    page.click("[data-job=check]")
    page.paste("#work", WORK)
    assert page.text("#report tr:has(.bad)") == "s3 0 1 1 0 1 [4]"
    assert "4 stands where 5 is due" in page.text("#report")
    page.paste("#work", WORK.replace("| 4", "| 5"))
    assert page.text("#report td .bad") == ""


def test_going_back_loses_nothing(page):
    for move, work in (("x1 s1", "z = 8"), ("x2 s2", WORK)):
        page.click("[data-job=practice]")
        page.click(f'#board [value="{move}"]')
        page.click("[data-job=check]")
        page.paste("#work", work)
    before = page.state
    page.choose("#pick", "week1")
    page.paste("#problem", "max x\nx <= 1")
    page.paste("#problem", "max x\nx <= 2")
    page.go(-1)
    assert "z = x subject to x ≤ 1" in page.text("#reading")
    page.go(-2)
    assert (page.state, page.text("#report td .bad")) == (before, "[4]")
    page.go(-3)
    assert page.text("#board figcaption") == "Tableau 2"
    page.click("[data-job=check]")
    assert page.find("#work").get_property("value") == WORK


def test_a_reload_keeps_everything_and_a_link_leaves_the_work_out(page, server):
    state = {**STATES["check"], "moves": "x1 s1", "rule": "bland", "lang": "fr", "step": "3"}
    page.follow(**state)
    page.browser.refresh()
    page.settle()
    assert (page.state, page.text("#report td .bad")) == (state, "[4]")
    page.click("[data-job=solve]")
    assert page.text("#steps figcaption") == "Tableau 1"
    page.click("#link")
    link = page.wait("navigator.clipboard.readText()")
    page.follow(problem="")
    page.browser.get(link)
    page.settle()
    assert page.state == {
        "problem": FIRST,
        "job": "solve",
        "rule": "bland",
        "lang": "fr",
        "step": "3",
    }


def test_nothing_that_is_typed_is_sent_anywhere(page, server):
    server.asked.clear()
    for state in STATES.values():
        page.follow(**state)
    assert server.asked == []


def test_text_stays_text(page):
    tag = "<img src=x onerror=alert(1)><b id=ours style='top:0'>"
    named = f'name: "{tag}"\ndescription: "{tag}"\n'
    table = f'{named}assignment: {{rows: ["{tag}", B], costs: [[1, 2], [3, 5]]}}'
    for state in (
        {"problem": f'{named}maximize: x + y\nsubject_to: [{{"{tag}": x + y <= 1}}]'},
        {
            "problem": f"max x\nx <= {tag} 1",
            "lang": tag,
            "job": tag,
            "step": tag,
            "format": "latex",
        },
        {"problem": FIRST, "style": tag, "__proto__": tag},
        {"problem": table, "job": "practice", "moves": f"!skip\n{tag}"},
        {"problem": FIRST, "job": "check", "work": f"x1 = 4, x2 = 1\nand 77 {tag[22:]}"},
    ):
        page.follow(**state)
        assert "id=ours" in page.text("[data-region]")
        assert page.value("document.querySelectorAll('img, #ours').length") == 0


def test_the_policy_stops_inline_code_and_other_hosts(page, tmp_path):
    with serve(tmp_path, is_public=True) as other:
        script = "Object.assign(document.createElement('script'), {text: 'window.ran = true'})"
        page.value(f"document.head.append({script})")
        assert (
            page.value(f"fetch('{other.address}').then(() => 'sent', () => 'refused')") == "refused"
        )
    assert (page.value("window.ran"), other.asked) == (None, [])
    assert all("Content Security Policy" in x["message"] for x in page.browser.get_log("browser"))


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (360, "dark")])
def test_every_job_fits_its_screen_and_passes_an_accessibility_audit(page, width, scheme):
    page.resize(width, 700)
    page.medium("", scheme)
    page.browser.execute_script((NODE_MODULES / "axe-core" / "axe.min.js").read_text("utf-8"))
    # axe would fetch the style sheet again, only to look for a locked orientation.
    audit = "axe.run({preload: false, rules: {'empty-table-header': {enabled: false}}})"
    faults = "x.violations.flatMap((v) => v.nodes.map((n) => [v.id, n.html, n.failureSummary]))"
    for name, state in STATES.items():
        page.follow(**state)
        assert page.value("document.documentElement.scrollWidth") <= width, name
        assert page.value(f"{audit}.then((x) => {faults})") == [], name


def test_a_long_run_can_be_cancelled_or_typed_over(page):
    page.paste("#problem", ENDLESS, wait=False)
    page.wait("!document.getElementById('cancel').hidden")
    assert "(c40)" in page.text("#reading")
    page.click("#cancel")
    assert page.text("#status") == "The run was cancelled."
    assert page.text("#steps, #figure, #report") == ""
    page.press("ENTER")
    page.wait("!document.getElementById('cancel').hidden")
    page.paste("#problem", "max x\nx <= 5")
    assert "z = 5" in page.text("#report")


def test_the_example_can_be_stepped_through_while_the_runtime_loads(visitor, server):
    released = Event()
    server.before = lambda path: ".wasm" in path and released.wait(120)
    try:
        visitor.browser.get(server.home)
        visitor.click("#next")
        assert (visitor.text("#steps figcaption"), find_ring(visitor)) == ("Tableau 1", "1")
        assert visitor.text("#status") == "Loading the solver"
        assert visitor.wait("document.querySelector('progress:not([hidden])').value") < 1
        visitor.paste("#problem", "max x\nx <= 5", wait=False)
    finally:
        released.set()
    visitor.settle()
    assert "z = 5" in visitor.text("#report")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("pyodide/pyodide.asm.wasm", b"<html>"),
        ("pyodide/python_stdlib.zip", b"<html>"),
        ("worker.js", None),
    ],
)
def test_a_runtime_that_fails_is_reported_and_can_be_tried_again(
    visitor, server, tmp_path, name, content
):
    shutil.copytree(server.folder, tmp_path, dirs_exist_ok=True)
    file = tmp_path / "simplex" / name
    file.write_bytes(content) if content else file.unlink()
    with serve(tmp_path) as host:
        visitor.browser.get(f"{host.address}#{urlencode({'problem': FIRST})}")
        visitor.settle()
        assert visitor.text("#status").startswith("The solver could not be loaded.")
        assert (visitor.text("#report"), visitor.state["problem"]) == ("", FIRST)
        if content is None:
            shutil.copy(server.folder / "simplex" / name, file)
            visitor.click("#retry")
            assert "z = 9" in visitor.text("#report")


def test_the_runtime_can_come_from_its_own_host_and_from_no_other(visitor, tmp_path, monkeypatch):
    with serve(PYODIDE, is_public=True) as public, serve(tmp_path) as host:
        monkeypatch.setattr(runtime, "ADDRESS", public.address)
        build(tmp_path, "--lang", "fr")
        visitor.browser.get(f"{host.address}#{urlencode({'problem': FIRST})}")
        visitor.settle()
        assert "Le maximum est z = 9" in visitor.text("#report")
        assert sorted(public.asked) == sorted(f"/{name}" for name in runtime.SIZES)

        # The worker is bound by the page's policy, though no header says so.
        page = tmp_path / "index.html"
        allowed = f"connect-src 'self' {public.address}"
        page.write_text(page.read_text("utf-8").replace(allowed, "connect-src 'self'"), "utf-8")
        visitor.browser.get(f"{host.address}index.html?again")
        visitor.wait("!document.getElementById('retry').hidden")
        assert visitor.text("#status").startswith("Le solveur n'a pas pu être chargé.")


def test_a_page_that_is_opened_as_a_file_says_what_to_do(visitor, server):
    visitor.browser.get((server.folder / "index.html").as_uri())
    assert "must be opened from a web server" in visitor.wait("document.body.innerText")
