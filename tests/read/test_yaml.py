"""What YAML files mean. A summary gives each row's and bound's interval, and `!` for integer."""

from fractions import Fraction

import pytest

from simplex_cli import load, parse, solve
from tests.support.paths import GUESSES
from tests.support.problems import summarize


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("0.1 x + .25y + 1e-3 w + 010", "1/10*x 1/4*y 1/1000*w 10"),
        ("0.12345678901234567891 x", "12345678901234567891/100000000000000000000*x"),
        ("3/4*x + y/2 - (x - y)/4", "1/2*x 3/4*y"),
        ("1/2x + x/50", "13/25*x"),
        ("2(x + 3(y - 1)) - -x", "3*x 6*y -6"),
        ("-x", "-1*x"),
        ("3·x₁ − 2×x₂", "3*x1 -2*x2"),
        ("no + yes + on + x[1,2]", "1*no 1*yes 1*on 1*x[1,2]"),
        ("x10 + y + x2", "1*x2 1*x10 1*y"),
        ("P = 3 x", "3*x"),
        ("f(x, y) = 3 x + y", "3*x 1*y"),
        ("'max: 3 x'", "3*x"),
        ("{profit: 3 x}", "3*x"),
        ("{x: 3, z: 2, constant: 5}", "3*x 2*z 5"),
        ("3 x\n  + 5 y\n  - 2 w", "3*x 5*y -2*w"),
    ],
)
def test_expressions(text, meaning):
    assert summarize(parse(f"maximize: {text}")).split(" | ")[0] == f"max {meaning}"


@pytest.mark.parametrize(
    ("rows", "meaning"),
    [
        ("[x + y <= 4, x >= 2, y = 3]", "c1: 1*x 1*y [,4] | c2: 1*x [2,] | c3: 1*y [3,3] | x y"),
        ("[2 x + 1 <= y - 3]", "c1: 2*x -1*y [,-4] | x y"),
        ("[4 >= x + y]", "c1: 1*x 1*y [,4] | x y"),
        ("[9 >= x + y + 1 >= 2]", "c1: 1*x 1*y [1,8] | x y"),
        ("[x =< 4, y ≥ 1, x == y]", "c1: 1*x [,4] | c2: 1*y [1,] | c3: 1*x -1*y [0,0] | x y"),
        ("[0 x <= 1]", "c1: 0 [,1] | x y"),
        ("[x >= -5, y <= 0, x <= 4]", "c1: 1*x [,4] | x[-5,] y[,0]"),
        ("[x free, 1 <= y <= 4]", "x[,] y[1,4]"),
        ("\n  - x, y >= 0\n  - x + y <= 1", "c1: 1*x 1*y [,1] | x y"),
        ("\n  - x, y integer", "x! y!"),
        ("{floor: x >= 0, 50%: y <= 1}", "floor: 1*x [0,] | 50%: 1*y [,1] | x y"),
        ("[x <= 3, c1: y <= 2]", "c1_: 1*x [,3] | c1: 1*y [,2] | x y"),
        ("\n  - x + y <= 4  # wood", "c1: 1*x 1*y [,4] | x y"),
        ("\n  - x\n    - y <= 2", "c1: 1*x -1*y [,2] | x y"),
        ("|\n  x + y <= 4\n  -x + y <= 2", "c1: 1*x 1*y [,4] | c2: -1*x 1*y [,2] | x y"),
        ("[{x: 1, y: 2, op: <=, rhs: 4}]", "c1: 1*x 2*y [,4] | x y"),
        ("{wood: {y: 2, max: 4}}", "wood: 2*y [,4] | x y"),
        ("[[1, 2, >=, 3]]", "c1: 1*x 2*y [3,] | x y"),
        ("[{lhs: x + y, op: <=, rhs: 1/3, name: a}]", "a: 1*x 1*y [,1/3] | x y"),
        ("[x <= 2 * (3), 2 (y) <= 1]", "c1: 1*x [,6] | c2: 2*y [,1] | x y"),
    ],
)
def test_constraints(rows, meaning):
    assert summarize(parse(f"max: x + y\nsubject_to: {rows}")) == f"max 1*x 1*y | {meaning}"


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("bounds: [x <= 4, y >= 2]", "x[0,4] y[2,]"),
        ("bounds: [-inf <= x <= 4, y = 3]", "x[,4] y[3,3]"),
        ("bounds: {x: [null, 4], y: {min: -2, max: .inf}}", "x[,4] y[-2,]"),
        ("bounds: {x: free, y: '>= -1'}", "x[,] y[-1,]"),
        ("bounds: [[0, 1], [None, None]]", "x[0,1] y[,]"),
        ("bounds: [(-1, None), (None, 1/2)]", "x[-1,] y[,1/2]"),
        ("bounds:\n  - (0, 1)\n  - (2, inf)", "x[0,1] y[2,]"),
        ("bounds: (None, 5)", "x[,5] y[,5]"),
        ("bounds:\n  y: (1, 2)", "x y[1,2]"),
        ("free: [y]", "x y[,]"),
        ("integer: [x]\nbinary: [y]", "x! y[0,1]!"),
        ("variables: [y, x]", "y x"),
    ],
)
def test_variables(text, meaning):
    assert summarize(parse(f"max: x + y\n{text}")).split(" | ")[-1] == meaning


def test_matrices():
    problem = parse(
        "sense: min\nc: [3, 0.1]\nA: [[1, 0], [-1/2, 2]]\nb: [4, -12]\nrelations: [=, >=]"
    )
    assert (
        summarize(problem) == "min 3*x1 1/10*x2 | c1: 1*x1 [4,4] | c2: -1/2*x1 2*x2 [-12,] | x1 x2"
    )


@pytest.mark.parametrize(
    ("name", "objective"),
    [
        ("block-of-text", "36"),
        ("bounds-by-name", "13"),
        ("coefficients-by-name", "12000/11"),
        ("objective-as-a-sentence", "36"),
        ("objective-is-the-sense", "36"),
        ("rows-as-lists", "42"),
        ("rows-as-mappings", "36"),
        ("scipy", "-36"),
        ("wrapped", "3/2"),
    ],
)
def test_shapes_that_newcomers_guess(name, objective):
    assert solve(load(GUESSES / f"{name}.yaml")).objective == Fraction(objective)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("max: x1 + X1", "similar-names"),
        ("max: x1 + \u04451", "similar-names"),
        ("max: x\nconstraints: [x < 3]", "strict-inequality"),
        ("max: x\nconstraints: [x <= -3]", "row-not-bound"),
        ("max: x\nbounds: [x <= -3]", "lower-bound-lifted"),
        ("max: x\nbounds: [x >= 2, x free]", "two-bounds"),
        ("max: x\nconstraints: [x <= y]", "right-side-variable"),
        ("max: x + y\nconstraints:\n  -x + y <= 1\n  -2x + y <= 1", "dash-as-minus"),
        ("c: [1]\nA_ub: [[1]]\nb_ub: [1]", "assumed-minimise"),
        ("max: x + y\nvariables: [x]", "unlisted-variable"),
    ],
)
def test_each_assumption_is_noted(text, code):
    assert [note.code for note in parse(text).notes] == [code]


@pytest.mark.parametrize(
    ("count", "opening"),
    [
        (1, "c1 is read as a row, so x0 >= 0 still holds;"),
        (3, "c1, c2, c3 are read as rows,"),
        (40, "c1, c2, c3 and 37 more are read as rows,"),
    ],
)
def test_rows_that_look_like_bounds_share_one_note(count, opening):
    rows = ", ".join(f"x{j} <= -3" for j in range(count))
    [note] = parse(f"max: x0\nconstraints: [{rows}]").notes
    assert note.message.startswith(opening)


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("  -", "\t-").encode(),
        lambda text: text.replace(" ", "\xa0").encode(),
        lambda text: f"```yaml\n{text}```\n".encode(),
    ],
    ids=["bom-crlf", "cr", "utf-16", "windows-1252", "tabs", "hard-spaces", "fence"],
)
def test_files_as_editors_save_them(tmp_path, saved):
    path = tmp_path / "problem.yaml"
    path.write_bytes(saved("maximize: 3 blé\nsubject_to:\n  - blé <= 4\n"))
    assert summarize(load(path)) == "max 3*blé | c1: 1*blé [,4] | blé"
