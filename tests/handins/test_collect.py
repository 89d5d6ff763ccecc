"""Who handed in what. Answers are single words or numbers here, since none is interpreted."""

import datetime
import io
import os
import subprocess
import sys
import zipfile
from types import SimpleNamespace

import docx
import openpyxl
import pytest

from simplex_cli.handins.collect import files
from simplex_cli.handins.collect.gather import gather_class, list_enrolled
from simplex_cli.handins.collect.submissions import open_handins
from simplex_cli.handins.collect.typed_answers import TypedAnswer, load_typed
from simplex_cli.handins.content import OverLimit, QuizBlanks, WorkAndAnswer
from simplex_cli.model.answer import Mark
from simplex_cli.model.errors import InputError
from simplex_cli.read.yaml.tree import YamlNode
from tests.support.programs import COMMAND

pytestmark = pytest.mark.usefixtures("folder")

TWO = ["ex1", "ex2"]
BOTH = {"s01": {"ex1": "28", "ex2": "10/3"}}
TABLEAU = "s1 1 1 3 30\ns2 2 2 5 24\nz -3 -1 -2 0"


STATEMENT = "max x + y\nx <= 1\ny <= 2"


def gather(*arguments, **options):
    gathered = gather_class(*arguments, **options)
    found = SimpleNamespace(students=list(gathered.submissions), handins=[], notes=gathered.notes)
    for student, items in gathered.submissions.items():
        own, notes = open_handins(
            student, items, gathered.exercises, judge, lambda name, work: work()
        )
        found.notes += notes
        for exercise, content in own.items():
            content = load_typed(content) if isinstance(content, TypedAnswer) else content
            found.handins.append(
                SimpleNamespace(student=student, exercise=exercise, content=content)
            )
    return found


def judge(exercise, content):
    """The words `work of ex1` stand for that exercise's tableaux."""
    text = spell(load_typed(content) if isinstance(content, TypedAnswer) else content)
    return Mark("wrong", 0, (text,), ("tableau",) * (f"work of {exercise}" in text))


def spell(content):
    """`!` is unreadable, `!!` is over a limit, and `+` comes before what was not read."""
    if isinstance(content, InputError):
        return "!!" if isinstance(content, OverLimit) else "!"
    if isinstance(content, QuizBlanks):
        return "|".join(content.texts)
    if isinstance(content, WorkAndAnswer):
        return f"{spell(content.answer)} & {spell(content.work)}"
    if isinstance(content, YamlNode):
        return (content.pairs[0][1] if content.pairs else content).text
    page, own, _, attachments = content
    lines = [page.lines[at] for lines in own for at in lines] or page.lines
    text = "\n".join(" ".join(x.text.string.split()) for x in lines if x.kind != "furniture")
    return "+".join([text, *map(os.path.basename, attachments)])


def workbook(*rows, merged=()):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(stream)
    return stream.getvalue()


def word_file(*paragraphs):
    document, stream = docx.Document(), io.BytesIO()
    for paragraph in paragraphs:
        document.add_paragraph(paragraph)
    document.save(stream)
    return stream.getvalue()


def write(path, content):
    os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
    with open(path, "wb") as stream:
        stream.write(content if isinstance(content, bytes) else content.encode())
    return path


def zipped(tree, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in tree.items():
            archive.writestr(name, content)
    return stream.getvalue()


@pytest.fixture(params=["folder", "zip"])
def bundle(request):
    def make(tree):
        if request.param == "zip":
            return write("class.zip", zipped(tree))
        for name, content in tree.items():
            write(f"class/{name}", content)
        return "class"

    return make


def table(text, exercises=TWO, **options):
    return gather([write("class.csv", text)], exercises, **options)


def list_answers(found):
    answers = {student: {} for student in found.students}
    for one in found.handins:
        answers[one.student][one.exercise] = spell(one.content)
    return answers


def codes(found):
    return [note.code for _, note in found.notes]


@pytest.mark.parametrize(
    "text",
    [
        "student,exercise,answer\ns01,ex1,28\ns01,EX2,10/3\n",
        "Exercice;Réponse;Élève\n1;28;s01\nExercice 2;10/3;s01\n",
        "\ufeffStudent,EX2,Exercise 1\r\ns01,10/3,28\r\n",
        "sep=;\nName;ex1;ex2\ns01;28;10/3\n",
        "Contrôle 2, groupe B;;\n;;\nÉtudiant;EX1;EX2\n\ns01;28;10/3\n;;\n".encode("cp1252"),
        "student\tex1\tex2\ns01\t28\t10/3\n".encode("utf-16"),
        'student, ex1, ex2\ns01, "28", "10/3"\nstudent, ex1, ex2\n',
        "student,ex1,ex1 points,Exercise 2 (5 points),Comments\ns01,28,5,10/3,good\n",
        "Name,Status,Grade/10.00,Question 1,Response 1,Right answer 1,Question 2,Response 2\n"
        "s01,Finished,0,Solve,28,27,Solve,10/3\nOverall average,,5.00,,,,,\n",
        'name,id,section,submitted,"71: Solve,\nplease",1.0,72: And this,1.0,n correct,score\n'
        "s01,5,A,2026-03-03 10:00:00 UTC,<p>28</p>,0.0,10/3,0.0,0,0.0\n",
        "name,id,71: Exercise 2,1.0,72: Exercise 1,1.0\ns01,5,10/3,0.0,28,0.0\n",
        "Timestamp,Your name,The workshop,The diet\n3/3/2026 10:00:00,s01,28,10/3\n",
    ],
)
def test_layouts_of_tables(text):
    assert list_answers(table(text)) == BOTH


def test_a_cell_knows_its_place_and_keeps_its_lines():
    found = table('Quiz\n\nstudent,ex1,ex2\ns01,"z = 1\nx = 2",-\ns02,,03-Apr\ns03\n')
    assert list_answers(found) == {
        "s01": {"ex1": "z = 1\nx = 2"},
        "s02": {"ex2": "03-Apr"},
        "s03": {},
    }
    assert found.handins[1].content.page.source.name == "class.csv, row 5, column C"
    assert found.handins[1].content.typed


@pytest.mark.parametrize(
    ("text", "exercises"),
    [
        ("student;exercise;status;objective;x1;x2\ns01;ex1;optimal;3,5;8;\n", TWO),
        ("student;status;z;x1\ns01;optimal;3,5;8\n", ["ex1"]),
        ("student;ex1 status;ex1 z;ex1 x1\ns01;optimal;3,5;8\n", TWO),
    ],
)
def test_separate_columns_are_joined(text, exercises):
    assert list_answers(table(text, exercises)) == {"s01": {"ex1": "optimal; z = 3,5; x1 = 8"}}


def test_french_moodle():
    found = table(
        "Nom;Prénom;Adresse de courriel;État;Commencé le;Terminé;Note/10,00;Réponse 1;Réponse 2\n"
        "A;Student;a@example.org;Terminé;1 avril 2026 09:00;1 avril 2026 09:10;-;3,33;'-4\n"
        "A;Student;a@example.org;Terminé;30 mars 2026 10:00;30 mars 2026 10:10;-;1;2\n"
        "A;Student;a@example.org;En cours;2 avril 2026 10:00;-;-;-;-\n"
        "Moyenne globale;;;;;;5,00;;\n"
    )
    assert list_answers(found) == {"Student A": {"ex1": "3,33", "ex2": "-4"}}
    assert codes(found) == ["by-position", "repeated"]


@pytest.mark.parametrize(
    ("exercises", "answers"),
    [
        (["diet", "mix"], {"diet": "a", "mix": "b"}),
        (["ex3", "ex2"], {"ex2": "b", "ex3": "c"}),
        (["ex7", "ex8"], {"ex7": "a", "ex8": "b"}),
    ],
)
def test_guesses_and_unused_columns_are_noted(exercises, answers):
    found = table("student,Response 1,Response 2,Response 3\ns01,a,b,c\n", exercises)
    assert list_answers(found) == {"s01": answers}
    assert codes(found) == ["by-position", "unused-column"]


def test_maps():
    found = table("Who,Response 1,Response 2\ns01,10/3,28\n", maps=["response 2=EX1", "A=student"])
    assert list_answers(found) == BOTH
    long = "student,exercise,answer\ns01,Diet,28\ns01,ex2,10/3\n"
    assert list_answers(table(long, maps=["Diet=ex1"])) == BOTH


@pytest.mark.parametrize(
    ("text", "maps", "said"),
    [
        ("student,Response 1\ns01,1\n", ["Respons 1=ex1"], "did you mean `Response 1`"),
        ("student,Response 1\ns01,1\n", ["Response 1=exx2"], "did you mean `ex2`"),
        ("student,Response 1\ns01,1\n", ["Response 1"], "COLUMN=EXERCISE"),
        ("Who,ex1,ex2\ns01,1,2\n", [], '--map "Who=student"'),
        ("student,alpha,beta,gamma\ns01,1,2,3\n", [], '--map "alpha=ex1"'),
        ("student,exercise,answer\ns01,Diet,1\n", [], '--map "Diet=ex1"'),
        ("", [], "empty"),
    ],
)
def test_the_teachers_faults(text, maps, said):
    with pytest.raises(InputError, match=said):
        table(text, maps=maps)


def test_paths_that_are_refused():
    with pytest.raises(InputError, match=r"save it as \.xlsx"):
        gather([write("class.ods", "x")], TWO)
    with pytest.raises(InputError, match=r"did you mean `class\.ods`"):
        gather(["clas.ods"], TWO)
    with pytest.raises(InputError, match="not a readable xlsx"):
        gather([write("class.xlsx", "x")], TWO)


@pytest.mark.parametrize(
    ("header", "first", "second", "counts"),
    [
        ("attempt", "10", "9", "first"),
        ("submitted", "2026-03-04 09:00:00 UTC", "2026-03-03 10:00:00 UTC", "first"),
        ("Completed", "3 March 2026 1:00 PM", "3 March 2026 12:20 PM", "first"),
        ("Timestamp", "4/1/2026 9:00:00", "3/31/2026 9:00:00", "first"),
        ("Horodateur", "01/04/2026 09:00", "09/03/2026 09:00", "first"),
        ("Timestamp", "later", "sooner", "second"),
        ("group", "2", "1", "second"),
    ],
)
def test_the_last_attempt_counts(header, first, second, counts):
    found = table(f"student,{header},ex1\ns01,{first},first\ns01,{second},second\n")
    assert list_answers(found) == {"s01": {"ex1": counts}}
    assert codes(found) == ["repeated"]


def test_nobody_is_merged_or_dropped():
    found = table(
        "name,id,email,ex1\nStudent A,1,,a\nStudent A,2,,b\nStudent B,2,,c\n"
        ",,d@example.org,d\n,,,e\n"
    )
    assert list_answers(found) == {
        "Student A (1)": {"ex1": "a"},
        "Student A (2)": {"ex1": "b"},
        "Student B": {"ex1": "c"},
        "d@example.org": {"ex1": "d"},
        "row 6": {"ex1": "e"},
    }
    assert codes(found) == ["no-name"]


def test_a_broken_row_spoils_only_itself():
    found = table('student,ex1,ex2\ns01,1,"open\ns02,(8, 4),2\ns03,"3",4\n')
    assert list_answers(found) == {
        "s01": {"ex1": "1", "ex2": "!"},
        "s02": {"ex1": "!", "ex2": "!"},
        "s03": {"ex1": "3", "ex2": "4"},
    }
    found = table("student,exercise,answer\ns01,ex1,z = 1, x = 2\ns01,xe2,3\n")
    assert list_answers(found) == {"s01": {"ex1": "z = 1, x = 2", "ex2": "!"}}


def test_xlsx():
    book = openpyxl.Workbook()
    cells = [28, 0.1, 1e-7, 10 / 3, 10 / 3, datetime.date(2026, 4, 3), "=10/3", "#DIV/0!"]
    book.active.append(["student", "ex1"])
    for number, cell in enumerate(cells):
        book.active.append([f"s{number}", cell])
    book.active["B6"].number_format = "# ?/?"
    book.create_sheet("Marks").append(["student", "ex1"])
    book.save("class.xlsx")
    found = gather(["class.xlsx"], TWO)
    texts = [answers["ex1"] for answers in list_answers(found).values()]
    assert texts == ["28", "0.1", "0.0000001", "3.333333333333333", "10/3", "!", "!", "!"]
    assert "row 7, column B: the spreadsheet turned" in found.handins[5].content.summary
    assert "without its value" in found.handins[6].content.cause
    assert codes(found) == ["unused-sheet"]


def test_roster():
    roster = write(
        "roster.csv",
        "Last name,First name,Email,ID\nÀ,Student,a@example.org,1\nB,Student,b@example.org,2\n"
        "C,Student,c@example.org,3\nD,Student,d@example.org,4\nD,Student,e@example.org,5\n",
    )
    rows = "a student,,,1\nBee,B@example.org,,2\nCee,,3,3\nStudent D,,,4\nGuest,,,5\n"
    found = table("name,email,id,ex1\n" + rows, roster=roster)
    namesakes = ["Student D (d@example.org)", "Student D (e@example.org)"]
    known = ["Student À", "Student B", "Student C"]
    assert found.students == [*known, "Student D", "Guest", *namesakes]
    assert [handin.student for handin in found.handins] == found.students[:5]
    assert codes(found) == ["not-on-roster"] * 2
    assert list(list_enrolled(roster)) == known + namesakes


def test_a_roster_of_lines_joins_a_folder_and_a_table():
    roster = write("roster.txt", "Alpha, Student\n\nStudent Beta <b@example.org>\n")
    assert list(list_enrolled(roster)) == ["Alpha, Student", "Student Beta"]
    write("work/alphastudent_1234_5678_ex1.txt", "28")
    write("class.csv", "name,ex2\nStudent Alpha,10/3\n")
    found = gather(["work", "class.csv"], TWO, roster=roster)
    assert list_answers(found) == {"Alpha, Student": BOTH["s01"], "Student Beta": {}}


@pytest.mark.parametrize(
    "tree",
    [
        {"s01/ex1.tex": "28", "s01/Exercice 2.yaml": "objective: 10/3"},
        {"wrap/s01_ex1.txt": "28", "wrap/s01-EX2-final.md": "10/3", "__MACOSX/wrap/._a": "\0"},
        {"ex1/s01.txt": "28", "ex2/s01.txt": "10/3", ".git/config": "", "README.md": "Hello"},
        {"s01/1.txt": "28", "s01/2.txt": "10/3", "s01.txt": ""},
        {"s01.yaml": "ex1: {objective: 28}\nex2:\n  answer: 10/3"},
        {"s01_5_1_ex1.txt": "28", "s01_5_2_ex2.txt": "10/3"},
        {
            "s01/ex1.docx": word_file("28"),
            "s01/ex1.pdf": "%PDF",
            "s01/ex2.xlsx": workbook(["10/3"]),
        },
        {"s01/ex1.txt": "28", "s01/ex1 copy.md": "28", "s01/ex2.txt": "10/3", "s01/ex9.jpg": ""},
        {"s01.zip": zipped({"hw/ex1.tex": "28", "hw/ex2.tex": "10/3", "hw/ex2.aux": ""})},
        {
            "s01_77_assignsubmission_file_/ex1.tex": "28",
            "s01_77_assignsubmission_file/ex2.md": "10/3",
        },
        {"s01_77_assignsubmission_file_ex1.tex": "28", "s01_77_assignsubmission_file_2.md": "10/3"},
        {
            "s01_123_900_ex1.tex": "28",
            "s01_LATE_123_1000_ex1-1.tex": "28",
            "s01_123_901_work.zip": zipped({"ex2.txt": "10/3"}),
        },
        {"marks/class.csv": "student,ex1\ns01,28", "marks/s01/ex2.txt": "10/3"},
    ],
)
def test_layouts_of_folders(bundle, tree):
    assert list_answers(gather([bundle(tree)], TWO)) == BOTH


def test_what_cannot_be_read_is_never_missing(bundle):
    tree = {
        "s01/ex1.tex": "28",
        "s01/ex1.pdf": "%PDF",
        "s01/ex1.log": "",
        "s02/ex1.tex": "28",
        "s02/scan.jpg": "x",
        "s03/ex2.docx": "x",
        "s04/stuff.txt": "28",
        "s05/ex1.yaml": "a: [",
        "s05/ex2.txt": " \n",
        "s06.zip": "no zip",
        "s07/main.aux": "",
        "s09/ex1.txt": "1 " * 500_001,
        "s08/class.csv": "student,ex1,ex2\ns01,0,0",
    }
    found = gather([bundle(tree)], TWO)
    neither = {"ex1": "!", "ex2": "!"}
    assert list_answers(found) == {
        "s01": {"ex1": "28"},
        "s02": {"ex1": "28+scan.jpg", "ex2": "!"},
        "s03": {"ex2": "!"},
        "s04": neither,
        "s05": {"ex1": "!"},
        "s06": neither,
        "s07": {},
        "s08": neither,
        "s09": {"ex1": "!!"},
    }
    assert found.handins[2].content.summary.endswith(
        "s02/scan.jpg: this is a photo, which is not read"
    )
    assert not found.handins[0].content.typed


def test_with_one_exercise_any_file_is_for_it(bundle):
    tree = {
        "s01.txt": "a",
        "s02/ex1.txt": "b",
        "s02/ex2.txt": "no",
        "s03/a.tex": TABLEAU,
        "s03/macros.tex": "no",
        "s04/ex2.md": "d",
        "s05/sums.csv": "x1;x2\n1;2",
    }
    found = gather([bundle(tree)], ["ex1"])
    texts = [answers["ex1"] for answers in list_answers(found).values()]
    assert texts == ["a", "b", f"{TABLEAU}+macros.tex", "d", "x1 x2\n1 2"]
    assert codes(found) == ["repeated", "other-exercise"]


def test_moodle_namesakes_stay_two_and_one_student_stays_one():
    name = "Student A_{}_assignsubmission_file_/work.txt".format
    write("both.zip", zipped({name(1): "a", name(2): "b"}))
    assert gather(["both.zip"], ["ex1"]).students == ["Student A (1)", "Student A (2)"]
    paths = [write("ex1.zip", zipped({name(1): "28"})), write("ex2.zip", zipped({name(9): "10/3"}))]
    assert list_answers(gather(paths, TWO)) == {"Student A": BOTH["s01"]}


def test_files_named_one_by_one():
    paths = [write("s01/ex1.txt", "28"), write("s02/ex1.txt", "27"), write("s01_ex2.txt", "10/3")]
    assert list_answers(gather(paths, TWO)) == {**BOTH, "s02": {"ex1": "27"}}
    assert gather(paths[2:], TWO).students == ["s01_ex2"]


def test_problem_files_and_the_roster_are_no_hand_ins():
    skip = [write("all/ex1.yaml", "max: x")]
    write("all/s01.txt", "28")
    found = gather(["all"], ["ex1"], roster=write("all/roster.txt", "s01"), skip=skip)
    assert list_answers(found) == {"s01": {"ex1": "28"}}


def test_parts_keep_their_places():
    text = (
        "\\newcommand{\\f}{1}\n\\section*{Exercice~2 (5 points)}\n\\subsection{Question 1}\na\tb\n"
        "Exercise 1 shows this too.\n\\section{Exercise 9}\nc\n\\textbf{Exercise 1.}\nd\n"
    )
    found = gather([write("s01.tex", text)], TWO)
    first, second = list_answers(found)["s01"].values()
    assert first == "Exercise 1.\nd"
    assert second.startswith("Exercice 2 (5 points)\n")
    assert second.endswith("a b\nExercise 1 shows this too.")
    page = found.handins[0].content.page
    assert page.source.place(page.lines[-1].text.offsets[0])[:2] == ("s01.tex", 9)


def test_work_above_the_first_heading_is_not_lost():
    found = gather([write("s01.md", f"{TABLEAU}\n# Exercise 2\n10/3")], TWO)
    assert list_answers(found) == {"s01": {"ex1": "!", "ex2": "Exercise 2\n10/3"}}


@pytest.mark.parametrize("ending", ["txt", "md", "tex", "html"])
def test_what_solve_writes_splits_by_problem(ending):
    folder = "a_folder_with_a_long_name/" * 4
    problems = [
        write("a.yaml", "name: Work & play\nmax: 71 x\nst: [x <= 1]"),
        write("other.yaml", "name: Not set\nmax: 72 x\nst: [x <= 1]"),
        write(f"{folder}my_ray.yaml", "max: 73 x + 9 y\nst: [x - y <= 1]"),
        write("unbounded.yaml", "max: 74 x + y\nst: [x - y <= 1]"),
    ]
    command = [*COMMAND, "solve", *problems, "--steps"]
    subprocess.run([*command, "-o", f"s01.{ending}"], check=True)
    found = gather([f"s01.{ending}"], ["a", "my_ray", "unbounded"], titles={"Work & play": "a"})
    texts = list_answers(found)["s01"].values()
    assert [[n for n in range(71, 75) if f"-{n}" in text.replace("−", "-")] for text in texts] == [
        [71],
        [73],
        [74],
    ]
    assert all("Proved" in text for text in texts)


def test_limits_of_a_zip_fall_on_the_one_student(monkeypatch):
    monkeypatch.setattr(files, "MAX_INNER_BYTES", 90_000)
    monkeypatch.setattr(files, "MAX_INNER_MEMBERS", 3)
    encrypted = bytearray(zipped({"a.txt": "1"}))
    encrypted[encrypted.index(b"PK\1\2") + 8] |= 1
    tree = {
        "s01.txt": "1" * 1_000_001,
        "s02.zip": zipped({"a.txt": "1" * 90_000}, zipfile.ZIP_STORED),
        "s03.zip": zipped({f"{number}.txt": "1" for number in range(4)}),
        "s04.zip": zipped({"a.zip": zipped({"b.zip": zipped({"c.txt": "1"})})}),
        "s05.zip": bytes(encrypted),
        "s06.zip": zipped({"a.txt": "right"}, zipfile.ZIP_STORED).replace(b"right", b"wrong"),
        "s07.txt": "28",
    }
    *bad, good = gather([write("class.zip", zipped(tree))], ["ex1"]).handins
    causes = ["larger than", "unpacks to more", "too many", "nested", "encrypted", "damaged"]
    assert [cause in one.content.cause for cause, one in zip(causes, bad, strict=True)] == [
        True
    ] * 6
    assert good.content.page.source[:2] == ("class.zip/s07.txt", "28")
    assert os.listdir() == ["class.zip"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs pipes and links")
def test_pipes_and_loops():
    write("class/s01/ex1.txt", "28")
    os.symlink("..", "class/s01/loop")
    os.mkfifo("class/s02.txt")
    os.symlink("s03.txt", "class/s03.txt")
    expected = {"s01": {"ex1": "28"}, "s02": {"ex1": "!"}, "s03": {"ex1": "!"}}
    assert list_answers(gather(["class"], ["ex1"])) == expected


def test_a_csv_imports_nothing_heavy():
    write("class.csv", "student,ex1\ns01,28")
    script = (
        "import sys; from simplex_cli.handins.collect.gather import gather_class;"
        "gather_class(['class.csv'], ['ex1']); sys.exit('openpyxl' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("s01.md", "# Homework 4\n## Exercise 1\n28\n## ex2\n77"),
        ("s01.txt", "Exercice 1 : 28\nProblem 2\n77"),
        ("s01.txt", "# Exercise 1\n28\n\n# Exercise 2\n77"),
        ("s01.txt", "Übung 4\nAufgabe Nr. 1\n28\nAufgabe 2 Wir erhalten 77"),
        ("s01.txt", "Esercizio 1.\n28\nExercício 2 (5 pontos)\n77"),
        ("s01.txt", "Pregunta 1\n28\nQ2: 77"),
        ("s01.txt", "1) z = 28\n2) z = 77"),
        ("s01.txt", "Exercise 1\nTask 1\nTask 2\n28\nExercise 2\nTask 1\n77"),
        ("s01.txt", "Exercise 1\n1. divide\n2. subtract\n28\nExercise 2\nQuestion 1\n77"),
        ("s01.txt", "Exercise 1\na\nExercise 2\nb\nSolution 1\n28\nSolution 2\n77"),
        ("s01.txt", f"1. Solve\n{STATEMENT}\n1. divide\n2. subtract\n28\n2. {STATEMENT}\n77"),
        ("s01.txt", "1) work of ex1 gives 28\n2) work of ex2 gives 77"),
        ("s01.txt", "Exercise 4.1\nwork of ex1 28\nExercise 4.2\nwork of ex2 77"),
        ("s01.tex", r"\begin{question}a\end{question} 28 \begin{question}b\end{question} 77"),
        ("s01.tex", r"\section{Exercise 2} 77 \section{Exercise 1} 28"),
        ("s01.docx", word_file("Problem 1", "28", "Problem 2", "77")),
        ("s01.xlsx", workbook(["Exercise 1"], ["z", 28], [], ["Exercise 2"], ["z", 77])),
        ("s01_7_assignsubmission_onlinetext_onlinetext.html", "<p>ex1</p>28<h3>ex2</h3>7&#55;"),
        (
            "s01.ipynb",
            '{"cells": [{"cell_type": "markdown", "source": "# Exercise 1\\n28"}, '
            '{"cell_type": "code", "source": "# Exercise 2", "outputs": [{"text": "77"}]}]}',
        ),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_headings(name, content):
    texts = list_answers(gather([write(name, content)], TWO))["s01"]
    numbers = {each: [n for n in (28, 77) if str(n) in text] for each, text in texts.items()}
    assert numbers == {"ex1": [28], "ex2": [77]}


@pytest.mark.parametrize("heading", ["3.4-{}", "3.4-{}. Solve", "Problem 3.4-{}"])
def test_a_textbooks_numbers(heading):
    write("s01.txt", "\n".join(f"{heading.format(n)}\n{n}0" for n in (1, 2, 7)))
    texts = list_answers(gather(["s01.txt"], ["3.4-2", "3.4-7"]))["s01"].values()
    assert [text.split("\n")[1:] for text in texts] == [["20"], ["70"]]
    assert gather(["s01.txt"], ["ex3"]).handins[0].content.own == ()


def test_a_workbooks_sheets_may_name_the_exercises():
    book = openpyxl.Workbook()
    for name, value in (("Exercise 2", 77), ("ex1", 28)):
        book.create_sheet(name).append(["z", value])
    book.save("s01.xlsx")
    assert list_answers(gather(["s01.xlsx"], TWO)) == {"s01": {"ex1": "z 28", "ex2": "z 77"}}


@pytest.mark.parametrize(
    "text",
    [
        "1. divide the row\nwork of ex1\n2. subtract it\nz = 28",
        f"1) {STATEMENT}\nwork of ex1\n2) The dual is\n{STATEMENT}",
        "Problem 3\nwork of ex1\nProblem 4\nz = 5",
        "Exercise 1.1\nwork of ex1\nExercise 1.2\nz = 28",
    ],
)
def test_where_no_heading_names_an_exercise_its_numbers_find_it(text):
    write("s01.txt", text)
    assert list_answers(gather(["s01.txt"], ["ex1"])) == {"s01": {"ex1": text}}
    assert list_answers(gather(["s01.txt"], TWO)) == {"s01": {"ex1": text, "ex2": "!"}}


def test_a_lone_exercise_may_have_another_number_in_the_file():
    write("s01.txt", "Problem 1\nz = 5\nProblem 3\nwork of ex1")
    assert gather(["s01.txt"], ["ex1"]).handins[0].content.own == ()
    assert gather(["s01.txt"], ["ex3"]).handins[0].content.own == (range(2, 4),)


@pytest.mark.parametrize(
    ("tree", "answers"),
    [
        ({"ex1.txt": "a", "ex1.jpg": "", "ex2.txt": "b"}, ["a+ex1.jpg", "b"]),
        ({"ex1.txt": "a", "photo.jpg": "", "ex2.txt": "b"}, ["a+photo.jpg", "b+photo.jpg"]),
        ({"ex1_a.txt": "a", "ex1_b.txt": "b"}, ["b+ex1_a.txt"]),
        ({"ex1.yaml": "objective: 3", "ex1.png": ""}, ["3 & +ex1.png"]),
        ({"ex1.yaml": "objective: 3", "ex1.txt": TABLEAU}, [f"3 & {TABLEAU}"]),
        ({"ex1.txt": "a", "rest.txt": "work of ex2"}, ["a", "work of ex2"]),
        ({"ex1 page 2.md": "b", "ex1 page 1.txt": "a"}, ["a\nb"]),
        ({"ex1.html": '<p>a <a href="@@PLUGINFILE@@/w.pdf">w.pdf</a></p>'}, ["a w.pdf+w.pdf"]),
    ],
)
def test_no_file_is_passed_over_in_silence(bundle, tree, answers):
    tree = {f"s01/{name}": text for name, text in tree.items()}
    found = gather([bundle({**tree, "s02.txt": ""})], TWO)
    assert list(list_answers(found)["s01"].values()) == answers


@pytest.mark.parametrize(
    "rows",
    [
        [["", "x1", "x2", "rhs"], ["s1", 1, 1, 4], ["z", -1, -2, 0]],
        [["Name", "x1", "x2", "b"], ["s1", 1, 1, 4], ["s2", 1, 2, 6]],
        [["Name", "Ann", "ID", 7], ["Exercise 1"], ["z", 28]],
        [["Cell", "Name", "Value"], ["$B$2", "profit", 28]],
        [[1, 1, 4], [-1, -2, 0]],
    ],
)
def test_one_students_workbook_is_no_class(rows):
    write("class/ann.xlsx", workbook(*rows))
    write("bob.csv", "\n".join(",".join(map(str, row)) for row in rows))
    for path, student in (("class", "ann"), ("class/ann.xlsx", "ann"), ("bob.csv", "bob")):
        found = gather([path], ["ex1"])
        assert found.students == [student]
        assert not found.handins[0].content.typed


def test_merged_cells():
    long = [["student", "exercise", "answer"], ["s01", "ex1", 28], [None, "ex2", "10/3"]]
    wide = [["student", "ex1", "ex2"], ["s01", 28, None], [None, None, "10/3"]]
    for rows in (long, wide):
        write("class.xlsx", workbook(*rows, merged=["A2:A3"]))
        assert list_answers(gather(["class.xlsx"], TWO)) == BOTH
    rows = [["student", "ex1", None, "ex2"], [None, "z", "x1"], ["s01", 28, 8, 3]]
    write("class.xlsx", workbook(*rows, merged=["A1:A2", "B1:C1", "D1:D2"]))
    expected = {"s01": {"ex1": "z = 28; x1 = 8", "ex2": "3"}}
    assert list_answers(gather(["class.xlsx"], TWO)) == expected
    assert list_answers(table(",ex1,,ex2\nstudent,z,x1,\ns01,28,8,3")) == expected


@pytest.mark.parametrize(
    ("names", "students"),
    [
        (["anon_a1B2c_501_ex1", "LATE_anon_Zx9Qr_502_ex1"], ["anon_a1B2c", "anon_Zx9Qr"]),
        (["ann_7_1_ex1", "ann_7_2_ex2", "bob_LATE_12_3_ex1"], ["ann", "bob"]),
        (["doe_ann17_question_71_501_a", "doe_ann17_question_72_502_b"], ["doe ann"]),
        (["ann_2026_3_ex1", "bob_2026_3_ex1"], ["ann_2026_3", "bob_2026_3"]),
        (["hw_1_2_ann", "hw_1_2_bob"], ["hw_1_2_ann", "hw_1_2_bob"]),
        (["Default group_assignsubmission_file/a"], ["Default group"]),
    ],
)
def test_platforms_names(bundle, names, students):
    assert gather([bundle({f"{name}.txt": "1" for name in names})], TWO).students == students


def test_a_quizs_uploads_go_by_their_question(bundle):
    tree = {"s01x5_question_9_51_work.txt": "28", "s01x5_question_10_52_work.txt": "10/3"}
    found = gather([bundle(tree)], TWO)
    assert (list_answers(found), codes(found)) == ({"s01x": BOTH["s01"]}, ["by-position"])


def test_canvas_pages(bundle):
    page = "<html><body><h1>Homework 3: Ann</h1><div>{}</div></body></html>".format
    equation = '<img class="equation_image" data-equation-content="x_1=2">'
    tree = {
        "ann_7_text.html": page(f"<p>z = 36 at {equation}</p>"),
        "bob_8_text.html": page(""),
        "cy_9_link.html": page('<a href="https://example.org">here</a>'),
    }
    answers = list_answers(gather([bundle(tree)], ["ex1"]))
    assert answers == {"ann": {"ex1": "z = 36 at x1=2"}, "bob": {}, "cy": {"ex1": "!"}}


@pytest.mark.parametrize(
    ("header", "cell", "answer"),
    [
        ("7: Give [a] [b] [c]", r"2\,5,6,36", "2,5|6|36"),
        ("7: Give [a] [b] [c]", "2,,36", "2||36"),
        ("7: Give [a] [b] [c]", "2,36", "!"),
        ("7: Give [a] [b] [c]", ",,", None),
        ("7: z = [a], x1 = [b]", "36,2", "z = 36; x1 = 2"),
        ("7: Give the value [a]", r"3\,5", "3,5"),
        ("7: Give the value", "3,5", "3,5"),
        ("7: Upload it", "my work.pdf", "!"),
        ("Response 1", "part 1: 2; part 2: ; part 3: 36", "2||36"),
        ("Réponse 1", "partie 1\xa0: 2,5; partie 2\xa0: 6", "2,5|6"),
        ("Antwort 1", "Teil 1: 36", "36"),
        ("Risposta data 1", "parte 1: ; parte 2: ", None),
        ("Response 1", "z = 6Attachments: a.pdf (1.5 KB), b.jpg (9 bytes)", "z = 6+a.pdf+b.jpg"),
        ("Respuesta 1", "non acotadoArchivos adjuntos: a.pdf (1,5\xa0KB)", "non acotado+a.pdf"),
        ("Réponse 1", "Annexes\xa0: a.pdf (36 Ko)", "!"),
        ("Response 1", "x1\n\t\tb\n\n\t\ts1\n\t\t1\n\t\t4\n\nz = 4", "x1 b\ns1 1 4\nz = 4"),
        ("ex1", "<span>z = 9</span>", "z = 9"),
    ],
)
def test_a_quizs_cells(header, cell, answer):
    assert (
        list_answers(table(f'name,"{header}"\ns01,"{cell}"\n', ["ex1"]))["s01"].get("ex1") == answer
    )


def test_moodles_question_names_its_blanks():
    found = table("name,Question 1,Response 1\ns01,z = _____ x1 = _____,part 1: 9; part 2: 4")
    assert list_answers(found) == {"s01": {"ex1": "z = 9; x1 = 4"}}


def test_a_text_only_item_shifts_nothing():
    found = table("name,70: Read this,0.0,71: Solve,1.0,72: Solve,1.0\ns01,,,28,1.0,10/3,1.0\n")
    assert list_answers(found) == BOTH


@pytest.mark.parametrize(
    ("header", "finished", "unfinished"),
    [
        ("State", "Finished", "Never submitted"),
        ("Statut", "Terminée", "En cours"),
        ("Estado", "Finalizado", "Nunca enviado"),
        ("Status", "Beendet", "Überfällig"),
        ("Stato", "Completato", "In svolgimento"),
        ("Estado", "Terminadas", "Em progresso"),
        ("Started,Completed", "1/3/2026,1/3/2026", "2/3/2026,-"),
    ],
)
def test_an_unfinished_attempt_counts_only_alone(header, finished, unfinished):
    rows = f"s01,{finished},a\ns01,{unfinished},b\ns02,{unfinished},c\n"
    found = table(f"name,{header},Response 1\n{rows}", ["ex1"])
    assert list_answers(found) == {"s01": {"ex1": "a"}, "s02": {"ex1": "c"}}
    assert "unfinished" in codes(found)


def test_moodles_worksheet():
    header = "Identifier,Full name,Email address,Status,Grade,Due date,Online text\n"
    text = "<p>Exercise 2: z = 9</p><p>Exercise 1: z = 36</p>"
    rows = f"Participant 1,Ann,a@x.org,Submitted,,-,{text}\nParticipant 2,Ann,b@x.org,-,,-,\n"
    found = table(header + rows)
    first = {"ex1": "Exercise 1: z = 36", "ex2": "Exercise 2: z = 9"}
    assert list_answers(found) == {"Ann (a@x.org)": first, "Ann (b@x.org)": {}}
    assert found.handins[0].content.typed
    write("work/Ann_2_assignsubmission_file/ex1.txt", "28")
    for paths, roster in ((["work"], "class.csv"), (["class.csv", "work"], None)):
        answers = list_answers(gather(paths, TWO, roster=roster))
        assert (len(answers), answers["Ann (b@x.org)"]) == (2, {"ex1": "28"})


def test_a_photo_in_one_students_folder_is_no_classmate():
    write("ann/ex1.txt", "28")
    write("ann/tableau.png", "")
    assert list_answers(gather(["ann"], ["ex1"])) == {"ann": {"ex1": "28+tableau.png"}}


def test_one_students_gradescope_folder():
    write("submission/my work.txt", "28")
    write("submission/tableau.png", "")
    expected = {"ex1": "28+tableau.png"}
    assert list_answers(gather(["submission"], ["ex1"], one_student=True)) == {
        "submission": expected
    }
    write("submission_metadata.json", '{"users": [{"name": "Ann", "email": "a@x.org"}]}')
    assert list_answers(gather(["submission"], ["ex1"])) == {"Ann": expected}


@pytest.mark.parametrize(
    ("name", "make", "answer"),
    [
        ("a.tex", lambda: "word " * 40_001, "!!"),
        ("a.txt", lambda: "1\n" * 10_001, "!!"),
        ("a.xlsx", lambda: workbook(*[["z", *range(20)]] * 3000), "!!"),
        ("a.docx", lambda: zipped({"word/document.xml": " " * 5_000_001}), "!!"),
        ("a.html", lambda: f'28<img src="data:image/png;base64,{"A" * 5_000_000}">', "28\ufffc"),
    ],
)
def test_sizes(name, make, answer):
    assert list_answers(gather([write(name, make())], ["ex1"])) == {"a": {"ex1": answer}}


def test_a_long_pdf_is_left_for_the_teacher():
    import pypdfium2

    with pypdfium2.PdfDocument.new() as document:
        for _ in range(41):
            document.new_page(100, 100).close()
        document.save("a.pdf")
    assert list_answers(gather(["a.pdf"], ["ex1"])) == {"a": {"ex1": "!!"}}
