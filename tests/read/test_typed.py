"""Problems as people type and paste them."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simplex_cli import InputError, load, parse, render, solve
from tests.support.problems import draw_problems, summarize

CLEAN = "max 3*x1 2*x2 | c1: 1*x1 1*x2 [,4] | c2: 1*x1 -3/2*x2 [-1,] | x1 x2"
ROWS = "x1 + x2 <= 4\nx1 - 1.5 x2 >= -1\n"
TWINS = [
    f"Max Z = 3x1 + 2x2\ns.t.\n{ROWS}x1, x2 >= 0",
    f"Exercise 3: the workshop\n\nMaximize total profit = 3x1 + 2x2\nSubject to:\n{ROWS}x_i >= 0",
    f"Maximize: 3x1 + 2x2\n{ROWS}all variables nonnegative",
    f"maximise\n  z = 3x1\n    + 2x2\nsuch that\n{ROWS}x >= 0",
    f"Maximize P\nwhere P = 3x1 + 2x2\nsubject to the constraints\n{ROWS}x1 >= 0 and x2 >= 0",
    f"Z(x1, x2) = 3x1 + 2x2 --> MAX\nNB:\n{ROWS}xj ≥ 0 für j = 1, 2",
    f"Zmax = 3x1 + 2x2\n{ROWS}(x1, x2) >= 0",
    f"Max(Z) = 3 x1 + 2 x2\nS.T.\n{ROWS}x1 >= 0  x2 >= 0",
    f"**Maximize** `3x1 + 2x2`\n\n**Subject to:**\n{ROWS}x1, x2 are non-negative",
    f"Let x1 = number of chairs\nLet x2 = number of tables\nmax 3x1 + 2x2\n{ROWS}x1, x2 ∈ ℝ₊",
    f"max 3x1 + 2x2  # profit <= 5\n// rows\n{ROWS}/* and\n signs */ x1, x2 >= 0\nSolve it.",
    f"max z = 3x1 + 2x2 (profit)\n{ROWS}x1, x2 >= 0 ! signs\nSolution:\nx1 = 4, x2 = 0",
    "max 3x1+2x2 st x1+x2<=4,x1-1.5x2>=-1,x1>=0,x2>=0",
    "max 3x1+2x2, x1+x2<=4,1x1-1.5x2>=-1, x1,x2>=0",
    "Maximiser z = 3x1 + 2x2 sous les contraintes : x1 + x2 ≤ 4 ; x1 − 1,5x2 ≥ −1 ; x1 ; x2 ≥ 0.",
    "Maximizar Z = 3x1 + 2x2\nSujeto a:\n1.- x1 + x2 ≤ 4\n2.- x1 – 1,5x2 ≥ –1\nx1 ≥ 0 y x2 ≥ 0",
    "max 3x1 + 2x2\nst\n• x1 + x2 <= 4\n• x1 - 1½ x2 >= -1\n• x1, x2 >= 0",
    "max 3x1 + 2x2\nst\n- x1 + x2 <= 4\n- x1 - 1 1/2 x2 >= -1\n- x1, x2 >= 0",
    "max 3x1 + 2x2\nst\n(a) x1 + x2 <= 4\n(b) x1 - 3x2/2 >= -1\nNon-negativity: x1, x2 >= 0",
    "max 3x1 + 2x2\nst\n1.x1 + x2 <= 4\n2.x1 - 1.5x2 >= -1\n3.x1, x2 >= 0",
    "max 3x1 + 2x2\nst\nx1 +\n x2 <= 4 hours\nx1\n - 1.5x2\n >= -1 ... (2)\nx1, ..., x2 >= 0",
    "max 3x1 + 2x2\nst\n4 >= x1 + x2 [first of two]\n2(x1 + 1)/2 >= 1.5x2\n0 <= x1, 0 <= x2",
    "max 3x1 + 2x2\nst\nX1 + x2 <= 4\nx_1 - 1.5X2 >= -1\nx1, x2 >= 0",
    "Ｍａｘ 𝑧 = 3𝑥₁ + 2𝑥₂\n⎧ 𝑥₁ + 𝑥₂ ≦ 4\n⎨ 𝑥₁ − 1.5𝑥₂ > = −1\n⎩ 𝑥ᵢ ⩾ 0, ∀ i",
    r"$\max z = 3x_1 + 2x_2$ s.t. $x_1 + x_2 \le 4$, $x_1 - \frac32 x_2 \ge -1$, $x_1, x_2 \ge 0$.",
    r"""\documentclass{article}\usepackage{amsmath}\begin{document}\section*{Exercise 1}
    \begin{equation}\label{p}\begin{aligned} \max_{x \in \mathbb{R}^2} \quad & 3x_{1}
      + 2 x _ { 2 } \\[2pt] \textrm{s.t.} \quad & x_1 + x_2 \leq 4 && \text{(two words)} \\
      & x_1 - \frac{3 x_2}{2} \geq -1 \nonumber \\ & x_j \geq 0 \quad \forall j \in \{1,2\}
    \end{aligned}\end{equation}\end{document}""",
    r"""\[ \operatorname{Maximiser}\ z = 3x_1 + 2x_2 \quad \left\{ \begin{array}{rcrcl}
    x_1 &+& x_2 &\leqslant& 4 \\ x_1 &-& 1\tfrac{1}{2} \cdot x_2 &\geqslant& -1 \\
    x_1 \geq 0 & & x_2 \geq 0 \end{array} \right. \]""",
]


@pytest.mark.parametrize("text", TWINS, ids=range(len(TWINS)))
def test_a_text_means_what_its_clean_twin_means(text):
    assert summarize(parse(text)) == CLEAN


@pytest.mark.parametrize(
    ("signs", "columns", "notes"),
    [
        ("", "x1 x2 x3", "assumed-nonnegative"),
        ("x3 free", "x1 x2 x3[,]", "assumed-nonnegative"),
        ("x1, x2 >= 0", "x1 x2 x3[,]", "assumed-free"),
        ("x1, x2 >= 0, x3 >= 2", "x1 x2 x3", ""),
        ("x1 >= 0, ..., x3 >= 0", "x1 x2 x3", ""),
        ("x1, x2, ..., xn >= 0", "x1 x2 x3", ""),
        ("x_i >= 0, i = 1, 2\nx3 <= 0", "x1 x2 x3[,0]", ""),
        ("x_i >= 0\ni = 2, ..., 3", "x1[,] x2 x3", "assumed-free"),
        ("x_i >= 0 (1 <= i <= 3)", "x1 x2 x3", ""),
        ("x_i >= 0, x2 urs", "x1 x2[,] x3", ""),
        ("0 <= x_j <= 5", "x1[0,5] x2[0,5] x3[0,5]", ""),
        ("x1 >= 0; x2, x3 de signe quelconque", "x1 x2[,] x3[,]", ""),
        ("x1 >= 0, x2 sin restricción de signo, x3 beliebig", "x1 x2[,] x3[,]", ""),
        ("x1 ∈ [-1, 2], x2 ∈ R, x3 ∈ {0,1}", "x1[-1,2] x2[,] x3[0,1]!", ""),
        ("x1, x2, x3 >= 0 and integer", "x1! x2! x3!", ""),
        ("x1, x2, x3 >= 0 (integer)", "x1! x2! x3!", ""),
        ("x1 ≥ 0, x2 ≥ 0, x3 ≥ 0, entiers", "x1! x2! x3!", ""),
        ("x1, x2, x3 >= 0\nx1 and x3 must be integers", "x1! x2 x3!", ""),
        ("x1, x2, x3 >= 0\ninteger: x2", "x1 x2! x3", ""),
        ("x1, x2, x3 >= 0; int x1, x2", "x1! x2! x3", ""),
        ("x1, x2, x3 are nonnegative integers", "x1! x2! x3!", ""),
        ("x1 ∈ {-1, 0, 1}, x2 ∈ {0, ..., 4}, x3 ∈ R-", "x1[-1,1]! x2[0,4]! x3[,0]", ""),
        ("x1, x2, x3 = 0, 1, 2, ...", "x1! x2! x3!", ""),
        ("x ∈ ℕ^3", "x1! x2! x3!", ""),
        ("x1 >= 0\nx2 free\n-inf <= x3 <= 2", "x1 x2[,] x3[,2]", ""),
        ("x1, x2 >= 0\nBounds:\nLimits\n-3 <= x3 <= 2", "x1 x2 x3[-3,2]", ""),
        ("x1, x2, x3, x4 >= 0", "x1 x2 x3", "unused-variable"),
    ],
)
def test_sign_lines(signs, columns, notes):
    problem = parse(f"max x1 + x2 + x3\nsubject to\nx1 + x2 + x3 <= 4\n{signs}")
    assert summarize(problem).split(" | ")[-1] == columns
    assert [note.code for note in problem.notes] == notes.split()


@pytest.mark.parametrize(
    ("opening", "row", "read"),
    [
        ("max x + y", "1,500x + 0.5y <= 1", "1500*x 1/2*y [,1]"),
        ("max x + y", "1,500x + 0,5y <= 1", "3/2*x 1/2*y [,1]"),
        ("max x + y", "1.500x + 0,5y <= 1.000.000", "1500*x 1/2*y [,1000000]"),
        ("max x + y", "1.125x <= 1 200", "9/8*x [,1200]"),
        ("Maximize x + y", "x + y <= $2,400", "1*x 1*y [,2400]"),
        ("Maximiser x + y", "1,125x + y <= 2 400,5 €", "9/8*x 1*y [,4801/2]"),
        ("max x + y", "x + y <= 1,234.5", "1*x 1*y [,2469/2]"),
        ("max x + y", "1 <= x + 0,5y <= 4", "1*x 1/2*y [1,4]"),
        ("max x + y", "1/3y + (2)x <= 2e3", "2*x 1/3*y [,2000]"),
        ("max x + y", "x <= 2 (y + 1)", "1*x -2*y [,2]"),
        ("max x + y", "- x + y <= 2", "-1*x 1*y [,2]"),
        ("max x + y", "c1: 1 <= 0 x + y <= 2", "1*y [1,2]"),
        ("max x + y", "0 <= x <= y", "1*x -1*y [,0]"),
    ],
)
def test_numbers_and_rows(opening, row, read):
    assert summarize(parse(f"{opening}\n{row}\nx, y >= 0")).split(" | ")[1] == f"c1: {read}"


def test_labels_titles_and_the_objectives_name():
    problem = parse("Workshop\nmax P = x\nwood and glue: x <= 1\nx <= 2 (oven)\n(3) x <= 3\nx >= 0")
    assert [row.name for row in problem.constraints] == ["wood and glue", "oven", "c3"]
    assert (problem.name, problem.objective_name) == ("Workshop", "P")


@pytest.mark.parametrize(
    "text",
    ["max: x/2;\nx + y <= 6;\nx, y >= 0;", "Maximize\n x/2\nSubject To\n x + y <= 6 (2)\nEnd"],
)
def test_what_its_apparent_dialect_cannot_read_is_tried_as_typed(text):
    problem = parse(text)
    assert summarize(problem) == "max 1/2*x | c1: 1*x 1*y [,6] | x y"
    assert problem.notes[0].code == "typed-text"


def test_too_many_cells():
    with pytest.raises(InputError, match="rows times columns"):
        parse("max x1\n" + "".join(f"x{j} + y{j} <= 1\n" for j in range(2300)))


def test_a_dictionary_is_a_problem():
    text = "Exemple : Max\n\n$$Z = 0 + 3x_1$$\n\nSC\n\n$$x_2 = 30 - x_1$$\n\n$$x_3 = 24 - 2x_1$$"
    assert solve(parse(text)).objective == 36


def test_names_that_one_line_tells_apart_stay_apart():
    assert summarize(parse("max a + A\na + 2A <= 1\na, A >= 0")).endswith("| a A")


@pytest.mark.parametrize(
    ("rows", "place", "words"),
    [
        ("1,500x + y <= 4", "2:1", "1500, or 1.5"),
        ("u.d.N. x <= 2.400", "2:13", "2400, or 2.4"),
        ("2 3/2 x <= 4", "2:1", "two readings"),
        ("- x + y <= 4\n- x + 2y <= 5", "2:1", "a bullet, or a minus"),
        ("x + y\nx <= 4", "2:6", "no relation"),
        ("xy <= 4", "2:1", "x times y"),
        ("x² <= 4", "2:2", "not linear"),
        ("x + ... + y <= 4", "2:5", "dots"),
        ("x <= 4\n...\ny <= 4", "3:1", "dots"),
        ("x <= 4 million", "2:8", "`million` may be a condition"),
        ("x <= 4 y <= 3", "2:10", "second relation"),
        ("x <= 4 or y <= 3", "2:11", "may be a constraint"),
        ("x : y <= 4", "2:3", "not expected"),
        ("x + y <= 4 <= 5", "2:12", "second relation"),
        ("x must be even", "2:1", "may be a condition"),
        ("x is at most 4", "2:1", "may be a condition"),
        ("0 <= x, y <= 4", "2:9", "two readings"),
        ("x >= 0, y >= 0 and integer", "2:20", "two readings"),
        ("x ∈ {1, 2, 5}", "2:3", "this set"),
        ("x ≠ 2", "2:3", "not a linear relation"),
        ("x <= 4\nmin x + 2y", "3:1", "second objective"),
        ("yy free", "2:4", "may state a condition"),
        ("x, y >= 0\ny free", "3:1", "both free and >= 0"),
        ("$\\sum_i x_i \\le 4$", "2:2", "sum sign"),
        ("$x \\preceq 4, y \\le 1$", "2:4", "LaTeX command"),
        ("$x \\le " + "{" * 200, "2:108", "nested over"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(rows, place, words):
    with pytest.raises(InputError) as refusal:
        parse(f"max x + y\n{rows}")
    assert str(refusal.value).startswith(f"<text>:{place}: ")
    assert words in str(refusal.value)


def test_prose_that_could_be_mathematics_is_noted():
    problem = parse("max x\nx <= 1\nx >= 0\nThe figure 2x + 1 counts the looms")
    assert [note.code for note in problem.notes] == ["prose"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_bytes(tmp_path, encoding):
    text = (
        "Maximiser\xa0z = 3x1 + 2x2\r\nsujet à\tx1 + x2 <= 4\r\n\tx1 – 1,5x2 >= -1\r\nx1, x2 >= 0"
    )
    (tmp_path / "p.txt").write_bytes(text.encode(encoding))
    assert summarize(load(tmp_path / "p.txt")) == CLEAN


SAMPLES = sorted((Path(__file__).parent / "typed").iterdir())


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_samples(path):
    """A file's name ends in its relaxation's optimum, or its verdict."""
    result = solve(load(path), rule="bland", integer="relax")
    found = result.status if result.objective is None else str(result.objective).replace("/", "_")
    assert found == path.stem.partition("=")[2]


@given(draw_problems())
def test_our_own_statement_can_be_pasted(problem):
    result = solve(problem, rule="bland")
    shown = re.search(r"(?s)───\n(.*?)\n\n", render(result))[1]
    used = {
        x
        for row in (problem.objective, *(c.coefficients for c in problem.constraints))
        for x in row
    }
    if len(used) == len(problem.variables) and all(
        len(c.coefficients) != 1 for c in problem.constraints
    ):
        again = solve(parse(shown), rule="bland")
        assert (again.status, again.objective) == (result.status, result.objective)


SCRAPS = [
    *"-+*/()[]{},;:#<>=$\\\n x1.e_^&%…∈½",
    "",
    " and ",
    "max ",
    "\\frac",
    "\\\\",
    " free",
    "i=1,2",
]


@settings(max_examples=settings().max_examples * 5)
@given(st.sampled_from([*TWINS, *(path.read_text("utf-8") for path in SAMPLES)]), st.data())
def test_damaged_text_gives_a_result_or_a_located_error(text, data):
    for _ in range(data.draw(st.integers(1, 3))):
        start = len(text) - data.draw(st.integers(0, len(text)))
        cut = data.draw(st.sampled_from([0, 1, 2, 5, 20]))
        text = text[:start] + data.draw(st.sampled_from(SCRAPS)) + text[start + cut :]
    try:
        outcome = render(solve(parse(text), max_pivots=50, integer="relax"))
    except InputError as error:
        outcome = str(error)
    assert outcome.startswith("<text>:") or "Problem\n" in outcome
