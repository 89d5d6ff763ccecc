"""What the tests of marking share: two small problems, their work, and a way to have it marked."""

from functools import cache

from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_by_tableaux
from simplex_cli.handins.content import WrittenAnswer
from simplex_cli.marking.handin.grading import mark_handin
from simplex_cli.marking.solved_exercise import SolvedExercise
from simplex_cli.model.answer import Marking
from simplex_cli.model.procedure import TO_THE_END
from simplex_cli.text.kinds import load_page
from simplex_cli.text.source import build_source
from tests.support.problems import parse_exercise

SMALL = "max 3 x1 + 2 x2\nx1 + x2 <= 4\nx1 - x2 <= 2"
COVER = "min 2 x1 + 3 x2\nx1 + x2 >= 4\nx1 <= 3"
FIRST = "B x1 x2 s1 s2 b; s1 1 1 1 0 4; s2 1 -1 0 1 2; z -3 -2 0 0 0"
SECOND = "B x1 x2 s1 s2 b; s1 0 2 1 -1 2; x1 1 -1 0 1 2; z 0 -5 0 3 6"
THIRD = "B x1 x2 s1 s2 b; x2 0 1 1/2 -1/2 1; x1 1 0 1/2 1/2 3; z 0 0 5/2 1/2 11"


def write_work(*tableaux):
    return "\n\n".join(tableau.replace("; ", "\n") for tableau in tableaux) + "\n\n"


RIGHT = write_work(FIRST, SECOND, THIRD)
ANSWER = "x1 = 3, x2 = 1, z = 11"


def pose(problem, rule=None, tie=None, exact=False):
    problem, _, marking = (
        _parse(problem) if isinstance(problem, str) else (problem, None, Marking())
    )
    return SolvedExercise(
        solve_by_tableaux(problem, Settings(TO_THE_END)), marking, rule, tie, exact
    )


_parse = cache(parse_exercise)


def write_exercise(marking):
    """The small problem with this `marking:`."""
    return f"maximize: 3 x1 + 2 x2\nsubject_to: [x1 + x2 <= 4, x1 - x2 <= 2]\nmarking: {marking}"


def load_text(text, name="work"):
    return load_page(build_source(text, name))


def mark_text(problem, text, typed=False, name="work", **rules):
    return mark_handin(pose(problem, **rules), WrittenAnswer(load_text(text, name), typed=typed))


def list_faults(problem, text):
    """Each finding with its place, and then each doubt."""
    mark = mark_text(problem, text)
    found = [(f.reason, f.tableau, f.row, f.column) for f in mark.findings]
    return found + [(doubt.reason, doubt.text) for doubt in mark.doubts]
