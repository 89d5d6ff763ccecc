"""Hand-ins in the ways that students write them, which none of our own writers has."""

import json

import pytest

from tests.support.marks import (
    COVER,
    FIRST,
    RIGHT,
    SECOND,
    SMALL,
    THIRD,
    list_faults,
    mark_text,
    write_work,
)


def check_files(simplex, tmp_path, marking, files):
    problem = tmp_path / "ex1.yaml"
    problem.write_text(
        "maximize: 3 x1 + 2 x2\nsubject_to: [x1 + x2 <= 4, x1 - x2 <= 2]\n"
        f"marking: {{require: [{marking}]}}\n"
    )
    (tmp_path / "in" / "s01").mkdir(parents=True)
    for name, text in files.items():
        (tmp_path / "in" / "s01" / name).write_text(text, encoding="utf-8")
    run = simplex("check", str(problem), "--answers", str(tmp_path / "in"), "--format", "json")
    [result] = json.loads(run.stdout)["results"]
    return result["verdict"], [finding["kind"] for finding in result["findings"]]


@pytest.mark.parametrize(
    "text",
    [
        RIGHT.replace("x1 x2 s1 s2", "X1 X2 S1 S2"),
        RIGHT.replace("x1 x2 s1 s2", "X1 X2 S1 S2", 1),
        RIGHT.replace("\nz ", "\nCj "),
        RIGHT.replace("B x1 x2 s1 s2 b", "x1 x2 s1 s2 ="),
        RIGHT.replace("5/2", "2½"),
        write_work(
            "x1 x2 s1 s2 b; L1 1 1 1 0 4; L2 1 -1 0 1 2; L3 3 2 0 0 0",
            "x1 x2 s1 s2 b; L1' 0 2 1 -1 2; L2' 1 -1 0 1 2; L3' 0 5 0 -3 -6",
            "x1 x2 s1 s2 b; L7 0 1 1/2 -1/2 1; L8 1 0 1/2 1/2 3; L9 0 0 -5/2 -1/2 -11",
        ),
    ],
)
def test_labels_and_headings(text):
    assert list_faults(SMALL, text) == []
    assert list_faults(SMALL, text.replace("0 2 1 -1 2", "0 2 1 -1 9")) == [("slip", 1, 1, 5)]


@pytest.mark.parametrize(
    "ending",
    [
        "There is no solution better than this one: z = 11.",
        "Il n'y a pas de solution meilleure : z = 11.",
        "The optimal basis is {x2, x1} with values (1, 3) and z = 11.",
    ],
)
def test_a_right_conclusion_is_not_misread(ending):
    assert list_faults(SMALL, RIGHT + ending) == []


@pytest.mark.parametrize(
    "answer",
    ["S = {(3 ; 1)}", "S = (3 ; 1)", "x=[3 1], fval=11", "11 @ (3,1)", "opt val 11", "Ans: 11"],
)
def test_short_answers(answer):
    assert mark_text(SMALL, answer, typed=True).verdict == "correct"
    assert mark_text(SMALL, answer.replace("1", "7"), typed=True).verdict == "wrong"


@pytest.mark.parametrize("row", ["s2 1 -1 1 2 2", "s2 1 0 1 2 2", "s2 1 -1 1 2 -"])
def test_a_ratio_does_not_stand_in_for_a_missing_cell(row):
    first = f"B x1 x2 s1 s2 b ratio; s1 1 1 1 0 4 4; {row}; z -3 -2 0 0 0"
    assert mark_text(SMALL, write_work(first, SECOND, THIRD)).verdict == "review"


def test_a_row_may_lack_its_ratio():
    first = "B x1 x2 s1 s2 b ratio; s1 1 1 1 0 4; s2 1 -1 0 1 2 2; z -3 -2 0 0 0"
    assert list_faults(SMALL, write_work(first, SECOND, THIRD)) == []


def test_m_may_be_any_large_number():
    text = write_work(
        "B x1 x2 s1 s2 A1 b; z 48 47 -50 0 0 200; A1 1 1 -1 0 1 4; s2 1 0 0 1 0 3",
        "B x1 x2 s1 s2 A1 b; z 0 47 -50 -48 0 56; A1 0 1 -1 -1 1 1; x1 1 0 0 1 0 3",
        "B x1 x2 s1 s2 A1 b; z 0 0 -3 -1 -47 9; x2 0 1 -1 -1 1 1; x1 1 0 0 1 0 3",
    )
    assert list_faults(COVER, text) == []
    assert list_faults(COVER, text.replace(" 56", " 55")) == [("slip", 1, 1, 6)]


def test_an_artificial_may_have_no_column():
    text = write_work(
        "B x1 x2 s1 s2 b; A1 1 1 -1 0 4; s2 1 0 0 1 3; -z 2 3 0 0 0; -w -1 -1 1 0 -4",
        "B x1 x2 s1 s2 b; A1 0 1 -1 -1 1; x1 1 0 0 1 3; -z 0 3 0 -2 -6; -w 0 -1 1 1 -1",
        "B x1 x2 s1 s2 b; x2 0 1 -1 -1 1; x1 1 0 0 1 3; -z 0 0 3 1 -9; -w 0 0 0 0 0",
    )
    assert list_faults(COVER, text) == []
    assert list_faults(COVER, text.replace("-2 -6", "-2 -5")) == [("slip", 1, 3, 5)]


def test_a_free_variable_may_keep_one_column():
    problem = "min 2 x1 + 3 x2\nx1 + x2 >= -2\n-x1 + x2 >= -4\nx1 free"
    first = "B x1 x2 s1 s2 b; s1 -1 -1 1 0 2; s2 1 -1 0 1 4; -z 2 3 0 0 0"
    second = "B x1 x2 s1 s2 b; x1 1 1 -1 0 -2; s2 0 -2 1 1 6; -z 0 1 2 0 4"
    assert (
        list_faults(problem, write_work(first, second) + "Optimal: x1 = -2, x2 = 0, z = -4") == []
    )
    assert list_faults(problem, write_work(first)) == [("stops", 0, None, None)]


PHASE_ONE = write_work(
    "B x1 x2 x3 a1 a2 b; w 2 2 0 0 0 4; a1 1 1 1 1 0 2; a2 1 1 -1 0 1 2",
    "B x1 x2 x3 a1 a2 b; w 0 0 -2 -2 0 0; x1 1 1 1 1 0 2; a2 0 0 -2 -1 1 0",
)
PHASE_TWO = "B x1 x2 x3 a2 b; z 0 1 -2 0 2; x1 1 1 1 0 2; a2 0 0 -2 1 0"


@pytest.mark.parametrize(
    ("rest", "found"),
    [
        ([PHASE_TWO], []),
        (["B x1 x2 a2 b; z 0 1 0 2; x1 1 1 0 2; a2 0 0 1 0"], []),
        ([PHASE_TWO, "B x1 x2 x3 a2 b; z 0 1 0 -1 2; x1 1 1 0 1/2 2; x3 0 0 1 -1/2 0"], []),
        (
            [PHASE_TWO, "B x1 x2 x3 a2 b; z 2 3 0 0 6; x3 1 1 1 0 2; a2 2 2 0 1 4"],
            [("zero-ratio", 2, None, None)],
        ),
    ],
)
def test_an_artificial_at_zero_in_phase_two(rest, found):
    problem = "max x1 + 0 x2 + 3 x3\nx1 + x2 + x3 = 2\nx1 + x2 - x3 = 2"
    assert list_faults(problem, PHASE_ONE + write_work(*rest)) == found


@pytest.mark.parametrize(("value", "found"), [(11, []), (12, ["objective"])])
def test_a_yaml_answer_goes_with_the_work_beside_it(simplex, tmp_path, value, found):
    files = {"ex1.tex": RIGHT, "ex1.yaml": f"objective: {value}\n"}
    assert check_files(simplex, tmp_path, "objective, work", files)[1] == found


def test_macros_in_cells_and_conclusions(simplex, tmp_path):
    rows = [
        line.replace(" ", " & ").replace("1/2", r"\half").replace("5/2", r"\f52") + r" \\"
        for line in THIRD.split("; ")
    ]
    text = "\n".join(
        [
            r"\newcommand{\f}[2]{\frac{#1}{#2}} \def\half{\f{1}{2}}",
            r"\newcommand\best[1][z]{%",
            r"  #1^*}",
            write_work(FIRST, SECOND),
            r"\begin{array}{c|ccccc}",
            *rows,
            r"\end{array}",
            r"So $\best = 11$.",
        ]
    )
    assert check_files(simplex, tmp_path, "objective, work", {"ex1.tex": text}) == ("correct", [])


@pytest.mark.parametrize("sign", ["qcq", "≷ 0"])
def test_other_ways_to_call_a_dual_variable_free(simplex, tmp_path, sign):
    dual = f"min 4 y1 + 2 y2\ny1 + y2 >= 3\ny1 - y2 >= 2\ny1 >= 0, y2 {sign}\n"
    assert check_files(simplex, tmp_path, "dual-problem", {"ex1.txt": dual})[0] == "wrong"


def test_a_dual_row_may_be_called_a(simplex, tmp_path):
    dual = "Dual\nmin 4 y1 + 2 y2\nA: y1 + y2 >= 3\nB: y1 - y2 >= 2\ny1, y2 >= 0\n"
    text = f"Primal\n{SMALL}\n\n{dual}"
    assert check_files(simplex, tmp_path, "dual-problem", {"ex1.txt": text}) == ("correct", [])


@pytest.mark.parametrize("label", ["Δj", "NER", "Δj=Cj-Zj"])
def test_the_row_under_zj_has_many_names(label):
    top = "||Cj|3|2|0|0; CB|B|XB|x1|x2|S1|S2"
    tableaux = [
        f"{top}; 0|S1|4|1|1|1|0; 0|S2|2|1|-1|0|1; |Zj|0|0|0|0|0; |{label}||3|2|0|0",
        f"{top}; 2|x2|1|0|1|.5|-.5; 3|x1|3|1|0|.5|.5; |Zj|11|3|2|2.5|.5; |{label}||0|0|-2.5|-.5",
    ]
    text = "\n".join(line and f"|{line}|" for line in write_work(*tableaux).split("\n"))
    assert list_faults(SMALL, text) == []
    assert list_faults(SMALL, text.replace("|11|", "|12|")) == [("slip", 1, 4, 2)]
