"""The shortcuts that large files take change neither a problem nor an error."""

import cProfile
import random
from fractions import Fraction

import pytest

from simplex_cli import parse
from simplex_cli.model.errors import InputError, Place
from simplex_cli.read.solvers import cplex
from simplex_cli.text.source import build_source
from simplex_cli.text.tokens import CPLEX
from tests.support.problems import summarize

NAMES = [f"x{j}" for j in range(12)] + ["y.a", "y(1,2)", "y[3]", "_z", "e", "e1"]
ODD_WORDS = ["inf", "End", "st", "bin", "continuous", "x1/2", "x₁", "* 2", "/ -2", "(", ")", ":"]


def draw_sum(rng):
    def draw_term():
        number = rng.choice(["", "", "3", "0", "2.5", ".5", "4.", "1e2"])
        name = rng.choice(ODD_WORDS if rng.random() < 0.03 else NAMES)
        parts = [rng.choice(["+", "+", "+", "-", "-", "- -", "\n +"]), number, name]
        return "".join(part + rng.choice([" ", " ", ""]) for part in parts)

    return "".join(draw_term() for _ in range(rng.randint(1, 6)))


def draw_lp(rng):
    lines = [f"Maximize {draw_sum(rng)}", "Subject To"]
    for i in range(rng.randint(1, 3)):
        rhs = draw_sum(rng) if rng.random() < 0.2 else "4"
        lines.append(f"{rng.choice(['', f' c{i}:'])} {draw_sum(rng)} <= {rhs}")
    if rng.random() < 0.3:
        keyword = rng.choice(["Bounds", "Bounds\n", "Generals\n", "semi", "bin\n"])
        lines.append(f"{keyword} {rng.choice(['- x1', '- continuous', draw_sum(rng)])} <= 1")
    return "\n".join([*lines, "End"])


def read_outcome(text):
    try:
        problem = parse(text, format="lp")
    except InputError as error:
        return str(error)
    return repr(problem), problem.notes


def test_a_run_of_terms_means_what_its_tokens_mean(monkeypatch):
    rng = random.Random(1)
    texts = [draw_lp(rng) for _ in range(400)]
    found = [read_outcome(text) for text in texts]
    monkeypatch.setattr(cplex, "_DIALECT", cplex._DIALECT._replace(terms=CPLEX.terms))

    assert found == [read_outcome(text) for text in texts]
    assert 100 < sum(isinstance(outcome, str) for outcome in found) < 300


@pytest.mark.parametrize(
    ("row", "meaning"),
    [
        ("x + 2 y - x + .5y + 3 x", "3*x 5/2*y"),
        ("x / - 2 + y - - 3 y + y", "-1/2*x 5*y"),
        ("2 * - 3 x + y", "-6*x 1*y"),
        ("2 (x - y + x) + y", "4*x -1*y"),
        ("x + 2e1y + y", "1*x 21*y"),
    ],
)
def test_terms_keep_their_arithmetic(row, meaning):
    problem = parse(f"Maximize\n x + y\nSubject To\n a: {row} <= 1\nEnd", format="lp")
    assert summarize(problem) == f"max 1*x 1*y | a: {meaning} [,1] | x y"


def test_a_plain_term_costs_few_calls():
    row = " + ".join(f"{j % 7 + 1} x{j}" for j in range(100))
    text = f"Maximize\n {row}\nSubject To\n" + f" {row} <= 1\n" * 100 + "End"
    parse(text)
    with cProfile.Profile() as profile:
        parse(text)
    assert sum(entry.callcount for entry in profile.getstats()) < 6 * 100 * 100


def write_fixed(*fields):
    return " {:2} {:8}  {:8}  {:>12}   {:8}  {:>12}".format(*fields, *[""] * 6).rstrip()


@pytest.mark.parametrize("seed", range(10))
def test_fixed_and_free_mps_say_the_same(seed):
    rng = random.Random(seed)
    rows = {"a": {}, "1": {}, "11": {}}
    cards = [("ROWS",), ("N", "cost"), *(("L", name) for name in rows), ("COLUMNS",)]
    for column in ("x", "1", "xx"):
        entries = []
        for name in rng.sample(list(rows), rng.randint(1, 2)):
            value = rng.choice(["1", "-1.", ".25", "+2e1", "-11"])
            rows[name][column] = Fraction(value)
            entries += [name, value]
        cards.append(("", column, *entries))
    cards.append(("ENDATA",))

    for write in (write_fixed, lambda *fields: " " + " ".join(fields)):
        text = "\n".join(card[0] if len(card) == 1 else write(*card) for card in cards)
        assert {row.name: row.coefficients for row in parse(text).constraints} == rows


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        (" a a 1 a 1", 8, "already has an entry"),
        (" 1 a 1 1 1", 8, "there is no row"),
        (" a a a $ a", 6, "is not a number"),
        (" x a 1e99999", 6, "exponent is too large"),
        (write_fixed("", "a b", "a", "1", "a b", "1"), 40, "there is no row `a b`"),
        ("OBJNAME NAME", 9, "there is no row `NAME`"),
    ],
)
def test_an_mps_error_points_at_its_own_field(line, column, cause):
    with pytest.raises(InputError, match=cause) as caught:
        parse(f"ROWS\n L  a\nCOLUMNS\n{line}\nENDATA")
    assert caught.value.place == Place("<text>", 4, column, line)


def test_line_ends_and_odd_spaces_become_plain():
    source = build_source("\ufeffa\r\r\nb\r\u200b\n\tc\u2003d\te\x0c\x1a", "a.lp")
    assert source.text == "a\n\nb\n  c d e\n"
