"""Exercises as they stand: amid words, in the shapes that courses use, and several to a file."""

import json

import pytest

from simplex_cli import InputError, parse, solve
from tests.support.problems import spell_pivots, summarize

ROWS = "max 3x + 2y\nx + y <= 4\nx - y <= 1\nx, y >= 0"
READ = "max 3*x 2*y | c1: 1*x 1*y [,4] | c2: 1*x -1*y [,1] | "
SHEET = f"""Linear programming, sheet 3

Exercise 1. A mill sells cloth. Write a model for it.

Exercise 2. Consider this program.
{ROWS}
(a) Is x = 1, y = 2 feasible?
(b) Solve
min x + 7y
x + 5y >= 10

Exercise 5
max x
3x + y <= 6
"""


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        (f"Solve this integer program.\n{ROWS}", "x! y!"),
        (f"Résoudre le programme linéaire en nombres entiers :\n{ROWS}", "x! y!"),
        (f"Solve the relaxation of this integer program.\n{ROWS}", "x y"),
        (f"Linear and Integer Programming, sheet 2\n\n{ROWS}", "x y"),
        (f"Solve the following inte-\nger program:\n{ROWS}", "x! y!"),
        (f"Solve the following integer\nprogram:\n{ROWS}", "x! y!"),
        (f"Une usine fait du carton à un pli.\n{ROWS}", "x y"),
        (f"{ROWS} (x, y integer)", "x! y!"),
        ("Solve the LP, with x, y ∈ R:\n" + ROWS.replace("x, y >= 0", ""), "x[,] y[,]"),
        (ROWS.replace("x - y", "# Solution tank\nx - y"), "x y"),
        (f"Es. 1 - {ROWS.replace('max', 'Massimizza')}", "x y"),
        (ROWS[12:] + "\nDer Deckungsbeitrag DB = 3x + 2y soll maximiert werden.", "x y"),
        ("I  x + y <= 4\nII x - y <= 1\nWo wird Z = 3x + 2y maximal?", "x y"),
        (f"{ROWS} (0/1)", "x[0,1]! y[0,1]!"),
        (f"{ROWS}\nNegative values are not allowed.", "x y"),
        (ROWS.replace("x, y >= 0", "(no sign restrictions)"), "x[,] y[,]"),
        (ROWS.replace("<= 4", "<= 4 (x = 4, y = 4)"), "x y"),
        (ROWS.replace("x - y", "Maximum sugar (1 kg):\nx - y"), "x y"),
        (ROWS.replace("x - y", "2. Wood\nx - y"), "x y"),
        (ROWS.replace("x - y", "Problem 1 (continued)\nx - y"), "x y"),
        (ROWS.replace("<= 4", "£ 4").replace(">= 0", "³ 0"), "x y"),
        (ROWS.replace("max", "It takes 2 min. Find the greatest profit P ="), "x y"),
        (f"{ROWS}\nTutte le variabili sono intere.", "x! y!"),
        (f"{ROWS}\n(a) Solve it.\n(b) Solve it again with x integer.", "x y"),
        (f"{ROWS}\nWhat if we add x + 3y <= 5?", "x y"),
        (f"{ROWS}\nShow that x = 1, y = 2 is feasible.", "x y"),
        (ROWS.replace("\nx, y", " x, y"), "x y"),
        ("max 3x + 2y s.t. 1x + y <= 4 x - y <= 1 x >= 0 y >= 0", "x y"),
        (ROWS.replace("<= 4", "<= 4 -----(1)"), "x y"),
        (ROWS.replace("x, y >= 0", "All decision variables are non-negative"), "x y"),
        (ROWS.replace("max", r"$\max_{x, y \in \mathbb{Z}}$"), "x! y!"),
        (ROWS.replace("max", "Max TC ="), "x y"),
        ("> " + ROWS.replace("\n", "\n>\n> "), "x y"),
        (f"\\begin{{verbatim}}\nEND\n\\end{{verbatim}}\n\n\\[ {ROWS} \\]", "x y"),
        (ROWS.replace("max", "Max_z ="), "x y"),
    ],
)
def test_words_round_a_problem_count_where_they_are_meant_for_it(text, columns):
    assert summarize(parse(text)) == READ + columns


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (f"Si consideri il problema, in cui x vale al massimo 2.\n{ROWS}", 1, "may be a condition"),
        (f"{ROWS}\nSome of the variables are integers.", 5, "may state a condition"),
        (f"{ROWS}\nThe mill needs x + 3y <= 5.", 5, "stands apart"),
        (f"{ROWS}\nNegative values are allowed.", 5, "may state a condition"),
        (ROWS.replace("x - y", "\nSolution:\n\nx - y"), 6, "stands apart"),
        (f"Here is a binary variable:\nx ∈ {{0,1}}\n\nSolve:\n{ROWS} integer", 1, "may state"),
        ("max x\nx + y <= t\nx, y >= 0\nwhere t is a real parameter.", 4, "called a parameter"),
        ("Soit le paramètre t.\nmax x\nx + t <= 4\nx, t >= 0", 1, "called a parameter"),
        ("max x + y\nx + y <= 4\n(-)", 3, "not expected"),
        (f"{ROWS} and interger", 4, "not a known condition"),
        (f"Solve this 0-1 program.\n{ROWS}", 1, "may state a condition"),
        (f"Use Gomory's method.\n{ROWS}", 1, "may state a condition"),
        (f"Solve this, where each variable is at most 2.\n{ROWS}", 1, "not in algebra"),
        (f"With the constraints of Exercise 1,\n{ROWS}", 1, "not in algebra"),
        (f"{ROWS}\n(a) Draw it.\n\nNote: x and y are integers.", 7, "may state a condition"),
        (f"{ROWS}\n\nx + y = 4", 6, "another's boundary"),
        (ROWS.replace("<= 4", "<= 4(2)"), 2, "a number and a label"),
        (ROWS.replace("max", "Time: 45 min\nP ="), 2, "--goal"),
        ("min x21 + x22\nx1 + x2 >= 1", 1, "in no row"),
        ("Nothing goes from A to P.\n  P Q Supply\nA 1 2 3\nB 4 1 2\nDemand 2 3", 1, "the table"),
        ("max x + y st x <= 4, y <= 6 x, y >= 0", 1, "start of the sign line"),
        ("max x + y\ni. Wood\nx + 2y <= 9 sq. ft.\nii. Sales\nx <= 3 units", 5, "stands apart"),
        ("max x1 + 3x2 subject to Ax <= b, x >= 0, where b >= 0", 1, "`A` is not given"),
        ("Find the best value of 3x + 2y.\nx + y <= 4\nx, y >= 0", 1, "may be the objective"),
        ("z = 3x + 2y\nx + y <= 4\nx, y >= 0", 1, "--goal"),
        ("var x >= 0;\nmaximize z: 3*x;\ns.t. c: x <= 4;", 1, "glpsol"),
    ],
)
def test_a_doubt_is_a_located_refusal(text, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        parse(text)
    assert refusal.value.place.line == line


@pytest.mark.parametrize(
    ("text", "read"),
    [
        (
            "max c^T x s.t. Ax <= b, x >= 0, where A = [[1, 2], [3, 0]], b = (4, 5), c = (6, 7)",
            "max 6*x1 7*x2 | c1: 1*x1 2*x2 [,4] | c2: 3*x1 [,5] | x1 x2",
        ),
        ("x + y <= -1\nx - y = 2", "min 0 | c1: 1*x 1*y [,-1] | c2: 1*x -1*y [2,2] | x[,] y[,]"),
        (
            "max x + y\nLabour: x <= 1\nSolution A: y <= 2\nx, y >= 0",
            "max 1*x 1*y | Labour: 1*x [,1] | Solution A: 1*y [,2] | x y",
        ),
        ("max x\nc1: x <= 4\nc2: w = 3", "max 1*x | c1: 1*x [,4] | c2: 1*w [3,3] | x w"),
        (
            "max x\n(1) x + y <= 4\n(2) w = 3",
            "max 1*x | c1: 1*x 1*y [,4] | c2: 1*w [3,3] | x y w",
        ),
        (
            "max x\nx + y <= 4\nw = 3\nx, y, w >= 0",
            "max 1*x | c1: 1*x 1*y [,4] | c2: 1*w [3,3] | x y w",
        ),
        ("min 0\nx + y = 1", "min 0 | c1: 1*x 1*y [1,1] | x y"),
        ("x + y <= -1\nx, y >= 0", "min 0 | c1: 1*x 1*y [,-1] | x y"),
        (
            "max x1 + x2\nx1 + x2 <= 1\nwith x_i = 0, 1 for i = 1, 2",
            "max 1*x1 1*x2 | c1: 1*x1 1*x2 [,1] | x1[0,1]! x2[0,1]!",
        ),
        (
            "max x + y\nx + y = 6  (wood)\n-x + 2y +\n  3w = 1",
            "max 1*x 1*y | wood: 1*x 1*y [6,6] | c2: -1*x 2*y 3*w [1,1] | x y w",
        ),
        (
            "Mill:\nMAXIMIZE\n3*x + 2*y + 0\nSUBJECT TO\nwood: x + y <= 4\n\n"
            "VARIABLES\n0 <= x <= 3 Integer\ny free Continuous",
            "max 3*x 2*y | wood: 1*x 1*y [,4] | x[0,3]! y[,]",
        ),
    ],
)
def test_shapes(text, read):
    assert summarize(parse(text)) == read


@pytest.mark.parametrize("signs", ["", "\nx, y >= 0"])
@pytest.mark.parametrize("line", ["w = 3", "z = 12", "(2) x <= 1", "2. x - y <= 1", "2) x = 1"])
def test_algebra_under_the_rows_that_is_left_out_gets_a_note(signs, line):
    problem = parse(f"max 3x + 2y\nx + y <= 4{signs}\n{line}")
    assert len(problem.constraints) == 1
    assert any(f"`{line}`" in note.message for note in problem.notes)


def test_a_model_that_is_sketched_and_then_stated_is_read_whole():
    sketch = "max 3x1 + 2x2\nThe wood gives, for example,\nx1 + x2 <= 4\nx_j >= 0"
    whole = "max 3x1 + 2x2\nx1 + x2 <= 4\nx1 - x2 <= 1\nx1, x2 >= 0"
    assert parse(f"{sketch}\n\nThe whole model is:\n\n{whole}") == parse(whole)


def test_each_lettered_system_stands_alone():
    text = "a. x + y = 5, x - y = 1\nb. x + 2y = 7, 3x - y = 4"
    assert len(parse(text, exercise=1).constraints) == 2


@pytest.mark.parametrize(
    ("table", "optimum"),
    [
        ("| |P|Q|Supply|\n|-|-|-|-|\n| A | 1 | 2 | 3 |\n| B | 4 | 1 | 2 |\n| Demand | 2 | 3 |", 6),
        ("        1  2  Offre\n        1  1  2  3\nUsines  2  4  1  2\nDemande    2  3", 6),
        ("Assign them for the highest rating.\n     J1  J2\nAnn  4   1\nBob  2   7", 11),
        ("Assign each worker to a job.\n     J1  J2\nAnn  4   1\nBob  2   7", 3),
    ],
)  # fmt: skip
def test_tables(table, optimum):
    assert solve(parse(table)).objective == optimum


DICTIONARY = "z = 1 + 2x1 + x2\nx3 = 4 - x1 - x2\nx4 = 3 - x1"
TABLEAU = "x1 x2 x3 x4 rhs\nx3 1 1 1 0 4\nx4 1 0 0 1 3\nzj-cj -2 -1 0 0 1"


@pytest.mark.parametrize("style", ["default", "clrs", "chvatal", "bertsimas"])
def test_a_dictionary_is_its_own_start(style):
    result = solve(parse(DICTIONARY), style=style)
    assert (spell_pivots(result), result.objective) == ("x1:x4 x2:x3", 8)


def test_a_dictionary_may_be_ruled_in_place_of_its_equals_signs():
    assert parse(DICTIONARY.replace(" = ", " | ")) == parse(DICTIONARY)


def test_too_many_problems():
    with pytest.raises(InputError, match="limit of 1000 problems"):
        parse("max x + y\nx + y <= 1\n" * 1001)


def test_only_a_dictionary_saves_the_first_phase():
    def list_phases(text, **options):
        return {step.phase for step in solve(parse(text), **options).steps}

    equalities = "max 1 + 2x1 + x2\nx1 + x2 + x3 = 4\nx1 + x4 = 3"
    assert list_phases(DICTIONARY, style="clrs") == {2}
    assert list_phases(DICTIONARY, method="auxiliary") == {1, 2}
    assert list_phases(equalities, style="clrs") == {1, 2}


def test_what_a_sheet_says_of_every_exercise_is_not_lost_on_a_tableau():
    sheet = f"In all exercises the variables are integers.\n\nExercise 1\n{TABLEAU}"
    with pytest.raises(InputError, match="may state a condition") as refusal:
        parse(sheet, goal="max")
    assert refusal.value.place.line == 1


@pytest.mark.parametrize(
    "opening", ["All variables are integers.", "In all exercises use integers.\n\nExercise 1"]
)
def test_a_transport_table_in_integers_needs_whole_amounts(opening):
    table = f"{opening}\n  P Q Supply\nA 1 2 3\nB 4 1 2\nDemand 2 3"
    assert solve(parse(table)).objective == 6
    with pytest.raises(InputError, match="may ask for integers"):
        parse(table.replace("1 2 3", "1 2 3.5"))


def test_the_sense_comes_from_the_words_or_the_goal():
    assert parse(DICTIONARY).notes[0].code == "assumed-maximise"
    assert parse(f"We minimise z.\n\n{DICTIONARY}").sense == "min"
    assert parse(DICTIONARY, goal="min").sense == "min"
    assert spell_pivots(solve(parse(TABLEAU, goal="max"))) == "x1:x4 x2:x3"
    with pytest.raises(InputError, match="--goal max"):
        parse(TABLEAU)
    with pytest.raises(InputError, match="its own sense"):
        parse(ROWS, goal="min")


def test_solve_does_each_exercise(simplex):
    done = simplex("solve", "-", "--format", "json", input=SHEET)
    results = list(map(json.loads, done.stdout.splitlines()))
    assert [(r["exercise"], r["objective"]) for r in results] == [("2", "21/2"), ("5", "2")]
    assert "--exercise 2b" in done.stderr
    assert "no problem is found in exercise 1" in done.stderr


@pytest.mark.parametrize(("exercise", "optimum"), [("5", 2), ("Exercise 5", 2), ("2(b)", 10)])
def test_an_exercise_is_chosen_by_what_is_printed(exercise, optimum):
    assert solve(parse(SHEET, exercise=exercise)).objective == optimum


def test_an_exams_points_are_not_its_numbers():
    questions = "".join(rf"\question[{k}] $\max x$ s.t. $x \le {k}$ " for k in (3, 4, 2))
    exam = rf"\begin{{questions}}{questions}\end{{questions}}"
    assert solve(parse(exam, exercise=2)).objective == 4


def test_a_name_may_hold_min_or_max():
    read = parse("max min_qty + admin_h\nVitamin_A: min_qty + admin_h <= 8")
    assert summarize(read).split(" | ")[1] == "Vitamin_A: 1*min_qty 1*admin_h [,8]"


def test_a_number_that_the_margin_moved_opens_no_exercise():
    story = "1. The mill has looms, and sells each bale of its cloth in the town at a price of\n30."
    assert parse(f"{story} Solve its model.\n{ROWS}", exercise=1).sense == "max"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("dual -", "2 problems: 2, 5"),
        ("solve - --exercise 1", "exercise 1 states no problem"),
        ("solve - --exercise 3", "choose one of 2, 2b, 5"),
    ],
)
def test_a_wrong_choice_lists_the_exercises(simplex, arguments, words):
    done = simplex(*arguments.split(), input=SHEET)
    assert done.exit_code == 2
    assert words in done.stderr


@pytest.mark.parametrize(
    "command", ["dual", "sensitivity", "bases", "compare", "convert", "plot", "unimodular"]
)
def test_every_command_takes_an_exercise(simplex, command):
    chosen = simplex(command, "-", "--exercise", "5", input=SHEET)
    assert chosen.exit_code == 0
    assert chosen.stdout == simplex(command, "-", input=SHEET[SHEET.index("Exercise 5") :]).stdout


def test_a_doubt_in_one_exercise_spares_the_others(simplex):
    sheet = SHEET + "x must be even.\n"
    assert solve(parse(sheet, exercise=2)).status == "optimal"
    done = simplex("solve", "-", input=sheet)
    assert (done.exit_code, done.stdout) == (2, "")


def test_the_lead_in_is_not_the_title():
    assert parse(f"Solve the following problem:\n{ROWS}").name == ""
    assert parse(SHEET, exercise=2).name == "Exercise 2"


def test_the_reading_gives_every_line_a_role(simplex):
    shown = simplex("solve", "-", "--show-reading", "--exercise", "2", input=SHEET).stdout
    roles = dict(line.split()[:2] for line in shown.split("\nExercise 2 is")[0].splitlines()[1:])
    assert roles.keys() == {str(k) for k, line in enumerate(SHEET.split("\n"), 1) if line}
    assert [roles[str(k)] for k in range(5, 11)] == [
        "lead-in", "objective", "constraint", "constraint", "signs", "question"
    ]  # fmt: skip


def test_a_shortage_cost_in_words_is_not_passed_over():
    table = "| | C1 | C2 | supply |\n|-|-|-|-|\n|D1|4|7|3|\n|D2|6|3|2|\n|demand|4|%d||\n\n"
    penalties = "The penalty for each unit of unmet demand is 5 and 2."
    with pytest.raises(InputError, match="may put a cost on what is not shipped"):
        parse(table % 5 + penalties)
    assert solve(parse(table % 1 + penalties)).objective == 21


def test_a_table_of_payoffs_is_not_taken_for_an_assignment():
    table = "| Player | B1 | B2 |\n|-|-|-|\n| A1 | 3 | -1 |\n| A2 | -2 | 4 |\n"
    with pytest.raises(InputError, match="a game's payoffs, or an assignment's costs"):
        parse(table)
    assert solve(parse("Assign each player to a position.\n\n" + table)).objective == -3
