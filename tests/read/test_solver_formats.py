"""What lp_solve, LINDO and MPS files mean, and how the solvers' formats are told apart."""

import highspy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simplex_cli.model.errors import InputError, Place
from simplex_cli.read.solvers.cplex import read_cplex
from simplex_cli.read.solvers.dialects import guess_dialect
from simplex_cli.read.solvers.lindo import read_lindo
from simplex_cli.read.solvers.lp_solve import read_lp_solve
from simplex_cli.read.solvers.mps import read_mps
from simplex_cli.text.source import build_source
from tests.support.highs import build_highs_model
from tests.support.problems import draw_problems, summarize

READERS = {"lp": read_cplex, "lp_solve": read_lp_solve, "lindo": read_lindo, "mps": read_mps}

CPLEX = "Maximize\n x + y\nSubject To\n a: x + y <= 4\n"
LP_SOLVE = "max: x + y;\na: x + y <= 4;\n"
LINDO = "MAX X + Y\nST\nA) X + Y < 4\n"
ROWS = "NAME demo\nROWS\n N cost\n L a\n"
MPS = ROWS + "COLUMNS\n x cost 1 a 1\n y cost 2 a 1\n"
FIXED = """\
NAME          TWO WORDS
ROWS
 L  MY ROW    $ a remark
 N  1
 G  2
COLUMNS
    MY COL    1                   .5   MY ROW               1
              2                  1D1
    3         2                   -1   $ another
RHS
              MY ROW               4   2                    3
BOUNDS
 UP           MY COL               7
 FR           3
ENDATA
"""


def read(format, text):
    return READERS[format](build_source(text, "f"))


def describe(format, text):
    """The problem, then the codes of its notes."""
    problem = read(format, text)
    return " # ".join([summarize(problem), *dict.fromkeys(note.code for note in problem.notes)])


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("x >= 0;", "x y"),
        ("3 x >= 2; y + 1 <= 3;", "x[2/3,] y[0,2] # bound-not-row"),
        ("-2 x <= 6; y = 2;", "x[-3,] y[2,2] # bound-not-row"),
        ("r: x >= -5;", "r: 1*x [-5,] | x y # row-not-bound"),
        ("x + x >= 2;", "c2: 2*x [2,] | x y"),
        ("x <= 3; x <= 7; x <= 1e30;", "x[0,3] y # bound-not-row # tighter-bound # infinite-limit"),
        ("x <= -3;", "x[0,-3] y # bound-not-row # lower-bound-kept"),
        ("3 x >= -1e30; y >= -Inf;", "x[,] y[,] # infinite-limit"),
        ("x <= inf;", "c2: 1*x -1*inf [,0] | x y inf # inf-is-variable"),
        ("6 >= x - y + 1 >= 2;", "c2: 1*x -1*y [1,5] | x y"),
        ("3 * x + 2 > 2e1y - -x;", "c2: 2*x -20*y [-2,] | x y"),
        ("/* a;\n b */ 2 e1 + x// c;\n < 1;", "c2: 1*x 2*e1 [,1] | x y e1"),
        ("a: x - y >= 1;", "c2: 1*x -1*y [1,] | x y # repeated-name"),
        ("int: int + free >= 1;", "int: 1*int 1*free [1,] | x y int free # named-like-row"),
        ("int x\n y, w;", "x! y! # unknown-variable"),
        ("x <= 5;\nBIN x;\nfree y;", "x[0,1]! y[,] # bound-not-row # bound-replaced"),
    ],
)
def test_lp_solve_statements(text, due):
    assert describe("lp_solve", LP_SOLVE + text) == f"max 1*x 1*y | a: 1*x 1*y [,4] | {due}"


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("2 x; a: x <= 4;", "max 2*x | a: 1*x [,4] | x # no-direction"),
        ("min: ; a: x <= 4;", "min 0 | a: 1*x [,4] | x"),
        ("MINIMISE: 2 + x + 3; a: x <= 4; a: >= 2;", "min 1*x 5 | a: 1*x [2,4] | x"),
        ("max: R1; R1 + y <= 4; R1 >= 0;", "max 1*R1 | c1: 1*R1 1*y [,4] | R1 y"),
    ],
)
def test_lp_solve_objectives_and_ranges(text, due):
    assert describe("lp_solve", text) == due


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("x > -5\nEND", "c2: 1*X [-5,] | X Y # case-folded # row-not-bound"),
        ("X < 1 -Y > -2 END", "c2: 1*X [,1] | c3: -1*Y [-2,] | X Y"),
        ("2).5X ! half\n ++ Y\n >=\n 1\nEND", "2: 1/2*X 1*Y [1,] | X Y"),
        ("ST + 2 E1 < 1E3\nEND", "c2: 1*ST 2*E1 [,1000] | X Y ST E1"),
        ("END\nTITLE a: b < c\nFREE X\nGIN Y", "X[,] Y!"),
        ("END\nSLB X -2 SUB X 5\nINT Y", "X[-2,5] Y[0,1]! # int-is-binary"),
        ("END\nGIN 1\nGIN 2", "X! Y!"),
        ("", "X Y # no-end"),
    ],
)
def test_lindo_rows_and_declarations(text, due):
    assert describe("lindo", LINDO + text) == f"max 1*X 1*Y | A: 1*X 1*Y [,4] | {due}"


@pytest.mark.parametrize("keyword", ["st", "\ns.t.", "\nSUBJECT TO\n", "such that"])
def test_only_a_free_standing_st_is_the_keyword(keyword):
    text = f"TITLE Salad\nmin z) st + 3st + 2 st + x {keyword} st > 1 end"
    assert describe("lindo", text) == "min 6*ST 1*X | c1: 1*ST [1,] | ST X"


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("", "[,0] | x y"),
        ("RHS\n a 4\n", "[,4] | x y"),
        ("RHS\nRHS a 4\nRANGES\n r a -3\n", "[1,4] | x y"),
        ("BOUNDS\n UP b x 0\n MI b y\n", "[,0] | x[0,0] y[,]"),
        ("BOUNDS\n UP x -2\n FX y 3\n", "[,0] | x[,-2] y[3,3] # lower-bound-dropped"),
        ("BOUNDS\n UP b x -2\n LO b x -5\n BV b y 1\n", "[,0] | x[-5,-2] y[0,1]!"),
        ("BOUNDS\n LI b x -1e30\n UI b y 5\n", "[,0] | x[,]! y[0,5]! # infinite-limit"),
        ("BOUNDS\n UP b x 1e20\n", f"[,0] | x[0,{10**20}] y # large-limit"),
        ("* Source: Pyomo\nBOUNDS\n UI b x 10E20\n", "[,0] | x! y # infinite-limit"),
        (" m 'MARKER' 'INTORG'\n w a 0\n", "[,0] | x y w[0,1]! # marker-is-binary"),
        (" m 'MARKER' 'INTORG'\n w a 0\nBOUNDS\n LO b w 2\n", "[,0] | x y w[2,]!"),
        (" w a 0 $ empty column\n", "[,0] | x y w"),
    ],
)
def test_mps_sections(text, due):
    assert describe("mps", f"{MPS}{text}ENDATA") == f"min 1*x 2*y | a: 1*x 1*y {due}"


@pytest.mark.parametrize(
    ("kind", "width", "due"),
    [("G", -3, "[4,7]"), ("L", 3, "[1,4]"), ("E", 3, "[4,7]"), ("E", -3, "[1,4]")],
)
def test_mps_ranges(kind, width, due):
    text = MPS.replace(" L a", f" {kind} a") + f"RHS\n r a 4\nRANGES\n r a {width}\nENDATA"
    assert describe("mps", text) == f"min 1*x 2*y | a: 1*x 1*y {due} | x y"


@pytest.mark.parametrize(
    ("opening", "objective", "notes"),
    [
        ("", "min 1*x 2*y -5", ""),
        ("OBJSENSE\n MAXIMIZE\n", "max 1*x 2*y -5", ""),
        ("OBJSENSE MAX\n", "max 1*x 2*y -5", ""),
        ("*SENSE:Maximize\n", "max 1*x 2*y -5", " # sense-in-comment"),
        ("* Non-zeros:  4\n", "min 1*x 2*y -5", " # no-direction"),
        ("*<meta creator='lp_solve v5.5'>\n", "min 1*x 2*y 5", ""),
        ("*<meta origsense='MAX'>\n", "min 1*x 2*y -5", " # negated-objective"),
    ],
)
def test_mps_direction_and_constant(opening, objective, notes):
    due = f"{objective} | a: 1*x 1*y [,0] | x y{notes} # objective-rhs"
    assert describe("mps", f"{opening}{MPS}RHS\n r cost 5\nENDATA") == due


@pytest.mark.parametrize(("opening", "due"), [("", "1*x"), ("OBJNAME\n q\n", "2*x")])
def test_one_n_row_is_the_objective(opening, due):
    text = f"{opening}ROWS\n N p\n N q\nCOLUMNS\n x p 1 q 2\nENDATA"
    assert describe("mps", text) == f"min {due} | x # free-row"


@pytest.mark.parametrize("margin", ["", "    "])
def test_fixed_mps_has_spaces_in_names_and_blank_fields(margin):
    text = "".join(margin + line for line in FIXED.splitlines(keepends=True))
    due = "min 1/2*MY COL | MY ROW: 1*MY COL [,4] | 2: 10*MY COL -1*3 [3,] | MY COL[0,7] 3[,]"
    assert describe("mps", text) == due


def test_free_mps_that_fits_inside_one_fixed_field_is_not_sliced():
    text = "ROWS\n N  c\nCOLUMNS\n    x c 1\nENDATA"
    assert describe("mps", text) == "min 1*x | x"


@pytest.mark.parametrize(
    ("format", "text", "place", "cause"),
    [
        ("lp", CPLEX + "Bounds\n x, y >= 0\nEnd", "6:3", "several variables"),
        ("lp", CPLEX + " bin + x <= 1\nGenerals\nbin\nx\nEnd", "7:1", "two readings"),
        ("lp", CPLEX + "Semi-continuous\n x\nEnd", "5:1", "semi-continuous"),
        ("lp", "Minimize multi-objectives\n a: Priority=1\n x", "1:10", "several objectives"),
        ("lp_solve", "max 3x + 2y;", "1:1", "colon"),
        ("lp_solve", "z: 3x;", "1:1", "no name"),
        ("lp_solve", "max: z = 3x;", "1:8", "relation"),
        ("lp_solve", "max: x\nc1: x < 1;", "2:1", "`;` is missing"),
        ("lp_solve", LP_SOLVE + "x + y > 1\n-x + y < 2;", "4:1", "`;` is missing"),
        ("lp_solve", LP_SOLVE + "int x\nfree y;", "4:1", "`;` is missing"),
        ("lp_solve", LP_SOLVE + "x < 1", "3:6", "closing `;`"),
        ("lp_solve", LP_SOLVE + "/* x < 1;", "3:1", "never closed"),
        ("lp_solve", LP_SOLVE + "x, y >= 0;", "3:2", "several variables"),
        ("lp_solve", LP_SOLVE + "3 x y < 1;", "3:5", "not a linear term"),
        ("lp_solve", LP_SOLVE + "1/2 x + y < 1;", "3:2", "does not read"),
        ("lp_solve", LP_SOLVE + "x^2 + y < 1;", "3:1", "two readings"),
        ("lp_solve", LP_SOLVE + "-R1 >= -8;", "3:2", "two readings"),
        ("lp_solve", LP_SOLVE + "R1: >= 2;", "3:1", "no earlier row"),
        ("lp_solve", LP_SOLVE + "a: <= 2;", "3:4", "already has a limit"),
        ("lp_solve", LP_SOLVE + "x <= 1; x >= 2;", "3:9", "contradict"),
        ("lp_solve", LP_SOLVE + "x >= 1e30;", "3:6", "infinite"),
        ("lp_solve", LP_SOLVE + "min: x;", "3:1", "second objective"),
        ("lp_solve", LP_SOLVE + "sin x;", "3:1", "semi-continuous"),
        ("lp_solve", LP_SOLVE + "sos2\ns: x:1, y:2 <= 2;", "3:1", "SOS"),
        ("lindo", "MAX Z = 3X\nST\nX < 1\nEND", "1:7", "relation"),
        ("lindo", LINDO + "2E1 + X < 3\nEND", "4:1", "two readings"),
        ("lindo", LINDO + "X < 2 Y\n-X + Y < 3\nEND", "4:7", "one number"),
        ("lindo", LINDO + "X < 1,000\nEND", "4:6", "comma"),
        ("lindo", LINDO + "X < Y\nEND", "4:4", "number is missing"),
        ("lindo", LINDO + "X + 1 < 3\nEND", "4:1", "constant"),
        ("lindo", LINDO + "X, Y > 0\nEND", "4:2", "does not read"),
        ("lindo", LINDO + "END\nGIN W", "5:5", "no variable"),
        ("lindo", LINDO + "END\nINT 3", "5:5", "there are 2"),
        ("lindo", LINDO + "END\nX < 1", "5:1", "not a LINDO declaration"),
        ("lindo", LINDO + "END\nQCP A", "5:1", "quadratic"),
        ("mps", MPS, "7:14", "without `ENDATA`"),
        ("mps", MPS + "ENDATA\n x a 1", "9:2", "after `ENDATA`"),
        ("mps", MPS + "BOUND\nENDATA", "8:1", "not an MPS section"),
        ("mps", MPS + " y a 2\nENDATA", "8:4", "already has an entry"),
        ("mps", MPS + " w b 2\nENDATA", "8:4", "no row"),
        ("mps", MPS + " w a 1,5\nENDATA", "8:6", "not a number"),
        ("mps", MPS + " a 1\nENDATA", "8:5", "lacks a field"),
        ("mps", MPS + "RHS\n r a 1\n s cost 1\nENDATA", "10:2", "second RHS set"),
        ("mps", MPS + "BOUNDS\n UP b w 1\nENDATA", "9:7", "no column"),
        ("mps", MPS + "BOUNDS\n UP b x 1\n UP b x 2\nENDATA", "10:2", "different upper"),
        ("mps", MPS + "BOUNDS\n SC b x 1\nENDATA", "9:2", "semi-continuous"),
        ("mps", MPS + "QCMATRIX a\n x x 1\nENDATA", "9:2", "quadratic"),
        ("mps", MPS + "INDICATORS\n IF a x 1\nENDATA", "9:2", "indicator"),
        ("mps", MPS + "SOS\n S1 s\nENDATA", "9:2", "SOS"),
    ],
)
def test_refusals(format, text, place, cause):
    with pytest.raises(InputError) as raised:
        read(format, text)
    assert str(raised.value.place) == f"f:{place}"
    assert cause in raised.value.cause
    assert raised.value.fix


@pytest.mark.parametrize(
    ("name", "text", "due"),
    [
        ("f.lp", MPS, ("mps", True)),
        ("f", "\\ note\nmax x", ("lp", True)),
        ("f", CPLEX + "Bounds\n x <= 1", ("lp", True)),
        ("f.lp", CPLEX + "End", ("lp", True)),
        ("f", CPLEX + "End\n b: x <= 1", ("lp", True)),
        ("f", "max x\nst\nconstr(0): x < 1\nend", ("lp", False)),
        ("f", "max x\nst\n1 <= 2 x <= 3\nend", ("lp", False)),
        ("f.lp", "max x\nst\nx < 1\nx, y >= 0\nend", ("lp", False)),
        ("f", "/* note */\n" + LP_SOLVE, ("lp_solve", True)),
        ("f", LP_SOLVE + "-R1 >= -8;", ("lp_solve", True)),
        ("f", LP_SOLVE, ("lp_solve", False)),
        ("f.lp", LP_SOLVE + "x, y >= 0;", ("lp_solve", False)),
        ("f", "2 x;\na: x < 1;", ("lp_solve", False)),
        ("f", "! note: one\nmax x\nst\nx < 1\nend", ("lindo", True)),
        ("f.lp", "max x\nst\nx < 1\nend\nint x", ("lindo", True)),
        ("f.LTX", "max x\nst\nx < 1\nend", ("lindo", True)),
        ("f", LINDO + "END", ("lindo", False)),
        ("f", "max x st x < 1 end", ("lindo", False)),
        ("f", "max 3x + 2y\nsubject to\nx + y <= 4\nx, y >= 0", None),
        ("f", "max 3x + 2y;\nc1: x + y <= 4;", None),
        ("f", "max 3x + 2y\n1) x + y <= 4", None),
    ],
)
def test_telling_the_dialects_apart(name, text, due):
    assert guess_dialect(build_source(text, name)) == due


@given(problem=draw_problems(), integer=st.booleans())
def test_mps_files_written_by_highs(tmp_path_factory, problem, integer):
    solver = build_highs_model(problem)
    for j, variable in enumerate(problem.variables):
        solver.passColName(j, variable.name)
    for i, row in enumerate(problem.constraints):
        solver.passRowName(i, row.name)
    if integer:
        solver.changeColIntegrality(0, highspy.HighsVarType.kInteger)
    path = tmp_path_factory.getbasetemp() / "written.mps"
    solver.writeModel(str(path))

    found = read("mps", path.read_text())
    assert summarize(found).replace("!", "") == summarize(problem)
    if problem.variables[0].name in problem.objective:
        assert found.variables[0].integer == integer


SAMPLES = [
    ("lp", CPLEX + " -2 <= x - y <= 1e30\nBounds\n x free\n y <= 2\nBinary\n y\nEnd\n"),
    ("lp_solve", "/* c */\n" + LP_SOLVE + "a: >= 1;\n-5 <= 2 x <= 1e30;\nint x, y;\nfree y;\n"),
    ("lindo", "TITLE t\n" + LINDO + "2) X - 2Y > -1 ! c\nEND\nSLB X -1\nINT 1\nFREE Y\n"),
    ("mps", FIXED),
    ("mps", MPS + " m 'MARKER' 'INTORG'\nRHS\n r a 4\nRANGES\n r a 2\nBOUNDS\n MI b x\nENDATA\n"),
]
DAMAGE = ["", *"\n ;:,)(*/+-<=$!\\0xé²", " inf ", "1e99999", "\nEND\n", "\nRHS\n", " 'MARKER' "]


@pytest.mark.parametrize(("format", "text"), SAMPLES, ids=[format for format, _ in SAMPLES])
@settings(max_examples=150, derandomize=True)
@given(data=st.data())
def test_a_damaged_file_gives_a_problem_or_a_located_error(format, text, data):
    for _ in range(data.draw(st.integers(1, 3))):
        start = data.draw(st.integers(0, len(text)))
        end = start + data.draw(st.sampled_from([0, 1, 2, 6, 1000]))
        text = text[:start] + data.draw(st.sampled_from(DAMAGE)) + text[end:]
    try:
        usable = bool(read(format, text).variables)
    except InputError as error:
        usable = isinstance(error.place, Place) and bool(error.fix)
    assert usable
