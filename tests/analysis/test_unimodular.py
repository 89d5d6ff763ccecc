"""`simplex unimodular`: each verdict against every minor, and the reasons that it gives."""

import json
from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

from simplex_cli.analysis.unimodular.decide import decide_unimodularity, prove_witness
from simplex_cli.model.errors import ProofError
from simplex_cli.model.unimodular import SURE_SIZE, NamedMatrix
from tests.support.paths import PROBLEMS

# Totally unimodular, though neither it nor its transpose is a network matrix.
R10 = [
    [1, -1, 0, 0, -1],
    [-1, 1, -1, 0, 0],
    [0, -1, 1, -1, 0],
    [0, 0, -1, 1, -1],
    [-1, 0, 0, -1, 1],
]
INTERVALS = [[1, 1, 0, 0], [1, 1, 1, 0], [0, 1, 1, 1], [1, 1, 1, 1]]


def named(rows):
    entries = [{str(j): Fraction(a) for j, a in enumerate(row) if a} for row in rows]
    columns = tuple(map(str, range(len(rows[0]))))
    return NamedMatrix({str(i): row for i, row in enumerate(entries)}, columns)


def minors(rows):
    """Every one, smallest first, by expansion along its first row."""
    found = {((), ()): 1}
    for size in range(1, len(rows) + 1):
        for top in combinations(range(len(rows)), size):
            for side in combinations(range(len(rows[0])), size):
                found[top, side] = sum(
                    (-1) ** k * rows[top[0]][j] * found[top[1:], side[:k] + side[k + 1 :]]
                    for k, j in enumerate(side)
                )
    return found


def cycle(size):
    return [[int(j in (i, (i + 1) % size)) for j in range(size)] for i in range(size)]


def shuffled_intervals(size, random):
    rows = [[int(a <= i <= b) for a, b in combinations(range(size), 2)] for i in range(size)]
    return random.sample(rows, size)


def random_matrix(random):
    height, width, shape = random.randint(1, 6), random.randint(1, 6), random.randrange(4)
    if shape == 0:
        entries = [0] * random.randint(1, 5) + random.choice([[1], [1, -1], [1, 1, 1, -1, 2]])
        return [random.choices(entries, k=width) for _ in range(height)]
    if shape == 1:
        ends = [(random.randrange(height), random.randrange(height)) for _ in range(width)]
        rows = [[random.choice([1, -1]) * (i in pair) for pair in ends] for i in range(height)]
    else:
        rows = random.sample(R10, 5) if shape == 2 else shuffled_intervals(4, random)
    rows = [list(row) for row in (zip(*rows, strict=True) if random.randrange(2) else rows)]
    random.choice(rows)[0] = random.choice([0, 1, -1])
    return rows


def test_against_every_minor():
    random, met = Random(0), set()
    for _ in range(1500):
        rows = random_matrix(random)
        found = decide_unimodularity(named(rows))
        bad = {key: value for key, value in minors(rows).items() if abs(value) > 1}
        assert found.holds is (not bad), rows
        met.add((found.holds, found.reason))
        if bad:
            top, side = (tuple(map(int, names)) for names in found.witness[:2])
            assert bad[top, side] == found.witness.determinant
            assert len(top) == len(next(iter(bad))[0])
        if found.partition:
            lines = list(zip(*rows, strict=True)) if found.transposed else rows
            core = found.core and found.core[not found.transposed]
            for j in map(int, core or range(len(lines[0]))):
                one, other = ([lines[int(i)][j] for i in part] for part in found.partition)
                assert abs(sum(one) - sum(other)) <= 1
    assert len(met) == 7


def test_a_long_odd_cycle_is_its_own_witness(simplex):
    witness = decide_unimodularity(named(cycle(301))).witness
    assert (len(witness.rows), witness.determinant) == (301, 2)
    assert decide_unimodularity(named(cycle(300))).holds
    assert "c41: x1 + x41" in simplex("unimodular", "-", input=f"A: {cycle(41)}").stdout


def test_the_stated_size_is_decided():
    found = decide_unimodularity(named(shuffled_intervals(SURE_SIZE, Random(1))))
    assert (found.holds, found.reason) == (True, "exhaustive")


def test_a_wide_matrix_gives_a_witness():
    rows = [[j >> i & 1 for j in range(1024)] for i in range(10)]
    assert abs(decide_unimodularity(named(rows)).witness.determinant) == 2


def test_past_the_limit_it_does_not_guess(simplex, monkeypatch):
    monkeypatch.setattr(
        "simplex_cli.app.unimodular.decide_unimodularity", lambda a: decide_unimodularity(a, 20)
    )
    done = simplex("unimodular", "-", "--format", "json", input=f"A: {R10}")
    assert (done.exit_code, json.loads(done.stdout)["totally_unimodular"]) == (3, None)
    assert "Undecided" in simplex("unimodular", "-", input=f"A: {R10}").stdout


def test_columns_left_unsearched_allow_no_yes(monkeypatch):
    monkeypatch.setattr("simplex_cli.analysis.unimodular.ghouila_houri._ENOUGH", 0)
    monkeypatch.setattr("simplex_cli.analysis.unimodular.ghouila_houri._WIDEST", 4)
    assert decide_unimodularity(named(R10)).holds is None


def test_a_false_witness_is_not_printed():
    with pytest.raises(ProofError):
        prove_witness(named(cycle(4)), "0123", "0123")


def test_the_lectures_partition(simplex):
    text = " ".join(simplex("unimodular", PROBLEMS / "unimodular.yaml").stdout.split())
    assert "Set 1: c1 and c3" in text
    assert "Set 2: c2 and c4" in text
    assert "That holds here" in text


def test_a_fractional_limit_is_named(simplex):
    done = simplex("unimodular", "-", input="max: x + y\nsubject_to: [x + y <= 1/2]")
    assert "(see c1)" in " ".join(done.stdout.split())


@pytest.mark.parametrize("text", ["A: {}", "{}", "sense: max\nc: [1, 1]\nA: {}\nb: [1, 1]"])
def test_json_names_the_witness(simplex, text):
    done = simplex("unimodular", "-", "--format", "json", input=text.format([[1, 1], [1, -1]]))
    witness = {"rows": ["c1", "c2"], "columns": ["x1", "x2"], "determinant": "-2"}
    assert (done.exit_code, json.loads(done.stdout)["witness"]) == (0, witness)


@pytest.mark.parametrize("format", ["text", "latex", "markdown", "html", "typst"])
@pytest.mark.parametrize(("lang", "word"), [("en", "unimodular"), ("fr", "unimodulaire")])
def test_every_format_and_language(simplex, format, lang, word):
    triangle = [[1, 0, 1, 1], [1, 1, 1, 0], [1, 0, 0, 0], [1, 0, 1, 0]]
    for rows in (R10, INTERVALS, cycle(3), cycle(4), [[2]], triangle):
        done = simplex("unimodular", "-", "--format", format, "--lang", lang, input=f"A: {rows}")
        assert done.exit_code == 0
        assert word in done.stdout


@pytest.mark.parametrize(
    ("text", "place"), [("A: [[1, 0], [1]]", "1:13"), ("A: []", "1:4"), ("A: [[1, y]]", "1:9")]
)
def test_a_bad_matrix_is_located(simplex, text, place):
    done = simplex("unimodular", "-", input=text)
    assert done.exit_code == 2
    assert f"<stdin>:{place}: error" in done.stderr
