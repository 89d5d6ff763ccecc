"""`--fast` agrees with the textbook engine, whatever HiGHS says."""

import json
import random
import sys
from dataclasses import replace
from fractions import Fraction
from itertools import product

import highspy
import pytest
from flint import fmpq, fmpq_mat

from simplex_cli import InputError, ProofError, load, parse, render, solve
from simplex_cli.methods.fast import linear, search
from simplex_cli.methods.fast.elimination import Elimination
from simplex_cli.methods.fast.guessing import Estimate, Guesser, guess_integer_point
from simplex_cli.methods.fast.mending import Ending
from simplex_cli.methods.fast.program import build_program
from simplex_cli.methods.fast.vertex import Basis, Vertex
from simplex_cli.model.problem import Constraint, Problem, Variable, dot
from tests.support.paths import ROOT
from tests.support.problems import draw_scaled_problem, load_example

KNAPSACK = "max 8 a + 11 b + 6 c + 4 d\n5 a + 7 b + 4 c + 3 d <= 14\na, b, c, d binary"


@pytest.fixture(params=["HiGHS", "no guess", "nonsense", "mostly right"])
def guesses(request, monkeypatch):
    """Puts another guesser in HiGHS's place."""
    rng = random.Random(request.param)

    def lies():
        return request.param == "nonsense" or rng.random() < 0.2

    def draw_floats(count):
        return [rng.choice([0.0, 1.0, rng.uniform(-5, 5), 1e200]) for _ in range(count)]

    class Liar(Guesser):
        def estimate(self, program):
            self.program, truth = program, super().estimate(program)
            status = rng.choice(["optimal", "infeasible", "unknown"])
            lie = Estimate(status, *draw_floats(1), draw_floats(len(program.columns)))
            return lie if lies() else truth

        def guess_weights(self):
            return draw_floats(len(self.program.rows)) if lies() else super().guess_weights()

        def guess_basis(self):
            every = range(len(self.program.limits))
            basic, at_upper = ({k for k in every if rng.random() < 0.5} for _ in range(2))
            return Basis(basic, at_upper, rng.choice(every)) if lies() else super().guess_basis()

    monkeypatch.setattr(search, "_HELP_AFTER", 3)
    if request.param == "no guess":
        monkeypatch.setattr("simplex_cli.methods.fast.guessing._load", lambda *_: None)
    elif request.param != "HiGHS":
        monkeypatch.setattr(linear, "Guesser", Liar)
        monkeypatch.setattr(search, "guess_integer_point", lambda p: draw_floats(len(p.columns)))
    return request.param


@pytest.mark.parametrize("spread", [0, 12, 200])
def test_linear_problems_agree_with_the_textbook(guesses, spread):
    rng, seen, mended = random.Random(spread), set(), 0
    for _ in range(150):
        problem = draw_scaled_problem(rng, spread=spread)
        slow, fast = solve(problem, on_cycle="bland"), solve(problem, fast=True)
        assert (fast.status, fast.objective, fast.unique) == (
            slow.status,
            slow.objective,
            slow.unique,
        )
        assert fast.values == slow.values or not slow.unique
        seen.add((fast.status, fast.unique))
        mended += bool(fast.pivots)
    assert len(seen) == 4
    assert mended < 10 if (guesses, spread) == ("HiGHS", 0) else mended > 5


@pytest.mark.parametrize(("integers", "spread"), [(1, 0), (0.6, 0), (0.6, 12)])
def test_integer_problems_agree_with_the_textbook(guesses, integers, spread):
    rng, seen = random.Random(f"{integers} {spread}"), set()
    for _ in range(120):
        problem = draw_scaled_problem(rng, integers, spread)
        slow = solve(problem, on_cycle="bland", max_nodes=100)
        if slow.status != "limit":
            fast = solve(problem, fast=True)
            assert (fast.status, fast.objective) == (slow.status, slow.objective)
            seen.add(fast.status)
    assert len(seen) == 3


def test_a_search_that_is_stopped_keeps_the_optimum_between_its_point_and_its_bound(guesses):
    rng, gaps = random.Random(1), 0
    for sense, nodes in product(("max", "min"), (1, 5, 15, 41)):
        sign = 1 if sense == "max" else -1
        weights = {f"x{j}": Fraction(rng.randint(20, 99)) for j in range(10)}
        gains = {x: sign * (a + rng.randint(1, 9)) for x, a in weights.items()}
        variables = tuple(Variable(x, upper=Fraction(1), integer=x != "x0") for x in weights)
        row = Constraint("load", weights, None, Fraction(200))
        problem = Problem(sense, gains, Fraction(7), variables, (row,))
        best, stopped = solve(problem).objective, solve(problem, fast=True, max_nodes=nodes)
        assert stopped.experimental.node_count <= nodes
        if stopped.status == "limit":
            assert (
                sign * best
                <= sign * stopped.bound
                <= sign * solve(problem, integer="relax").objective
            )
        if stopped.incumbent:
            assert sign * (stopped.bound - dot(gains, stopped.incumbent) - 7) == stopped.gap > 0
            gaps += 1
    assert gaps


def test_a_basis_that_was_not_mended_does_not_pass_the_verifier(monkeypatch):
    def trust(program, *_):
        vertex = Vertex(program, Basis(set(program.rows)))
        return Ending("optimal", vertex, vertex.price(program.costs))

    monkeypatch.setattr(linear, "mend", trust)
    with pytest.raises(ProofError):
        solve(load_example("production"), fast=True)


@pytest.mark.parametrize(("size", "density"), [(4, 0.5), (12, 0.2), (12, 1), (30, 0.3)])
def test_elimination_solves_both_ways_and_finds_the_rank(size, density):
    rng = random.Random(size)
    for is_singular in [False, True] * 10:
        grid = [
            [rng.randint(-9, 9) * (rng.random() < density) for _ in range(size)]
            for _ in range(size)
        ]
        if is_singular:
            grid[0] = [a - 2 * b for a, b in zip(grid[1], grid[2], strict=True)]
        found = Elimination(
            {size + i: {j: a for j, a in enumerate(row) if a} for i, row in enumerate(grid)}
        )
        rows, columns = [k for k in found.used if k >= size], [k for k in found.used if k < size]
        assert len(rows) == len(columns) == fmpq_mat(grid).rank()
        sides = {k: fmpq(rng.randint(-9, 9), 7) for k in found.used}
        x, y = (
            found.solve({i: sides[i] for i in rows}),
            found.solve_transposed({j: sides[j] for j in columns}),
        )
        assert all(sum(grid[i - size][j] * x[j] for j in x) == sides[i] for i in rows)
        assert all(sum(grid[i - size][j] * y[i] for i in y) == sides[j] for j in columns)


@pytest.mark.parametrize("name", ["beale", "kuhn", "klee-minty"])
def test_mending_does_not_cycle(guesses, name):
    problem = replace(load_example(name), options={})
    assert solve(problem, fast=True).objective == solve(problem, rule="bland").objective


def test_bounds_that_hold_no_integer_end_the_search():
    text = "max y\n3 x + 7 y - 5 w <= 1/2\n0.9999998 <= x <= 0.9999999\nx, y, w integer"
    assert solve(parse(text), fast=True).status == "infeasible"


def test_huge_entries_are_kept_from_the_integer_search_of_highs():
    for entry, point in (("2", [1, 1]), ("2e10", None)):
        problem = parse(f"max x + y\n{entry} x + {entry} y <= 5\nx, y binary")
        assert guess_integer_point(build_program(problem)) == point


def test_a_number_that_no_float_holds_goes_the_exact_way():
    problem = parse("max x + y\nx + 2 y <= 1e400\nx - y <= 3")
    result = solve(problem, fast=True)
    assert result.objective == Fraction(2 * 10**400 + 3, 3)
    assert [(pivot.entering, pivot.leaving) for pivot in result.pivots] == [
        ("x", "c2"),
        ("y", "c1"),
    ]
    assert solve(problem, fast=True, max_pivots=1).status == "limit"


@pytest.mark.parametrize(
    "name", ["production", "degenerate-vertex", "transport", "transport-table", "many-optima"]
)
def test_degeneracy_is_told_as_the_textbook_tells_it(name):
    problem = replace(load_example(name), options={})
    slow, fast = solve(problem, method="two-phase"), solve(problem, fast=True)
    assert fast.degenerate == slow.degenerate
    assert ("other prices may be valid" in str(fast)) == ("other prices may be valid" in str(slow))


def test_a_long_report_leaves_out_its_zeros_and_says_so():
    def report(objective, rows):
        others = "".join(f"\ny{j} <= {j}" for j in range(1, 40))
        return " ".join(render(solve(parse(f"{objective}\n{rows}{others}"), fast=True)).split())

    text = report("max x", "3000001 x <= 1000000")
    assert "In decimals, z ≈ 0.3333. `--decimals 4`" in text
    assert "at x = 1000000/3000001 (every other variable is 0)" in text
    assert "c1 │ 1/3000001 A price is" in text
    assert "Every other price is 0." in text
    assert "Every price is 0." in report("min x", "x <= 1")
    assert "x(t) = 1 + t z(t) = 1 + t Every other variable stays at 0." in report("max x", "x >= 1")
    assert "z ≈ 1.0000" in report("max x", f"x <= 1.{'0' * 40}1")


def test_ctrl_c_stops_the_integer_search_of_highs(monkeypatch):
    start, started = highspy.Highs.startSolve, []

    class Interrupted:
        def join(self):
            raise KeyboardInterrupt

    def start_and_interrupt(highs):
        started.append((highs, start(highs)))
        return Interrupted()

    monkeypatch.setattr(highspy.Highs, "startSolve", start_and_interrupt)
    with pytest.raises(KeyboardInterrupt):
        guess_integer_point(build_program(load(ROOT / "benchmarks" / "tsp.lp")))
    assert not started[0][0].is_solver_running()


def test_a_sudoku_is_solved_and_only_its_ones_are_listed():
    result = solve(load(ROOT / "benchmarks" / "sudoku.lp"), fast=True)
    assert sorted(result.values.values()) == [0] * 648 + [1] * 81
    text = render(result)
    assert "It has 729 variables and 354 constraints. All the variables are integers." in text
    assert text.count(" = 1") == 81
    assert "(every other variable is 0)" in " ".join(text.split())


@pytest.mark.parametrize(
    "name", ["game", "max-flow", "assignment", "infeasible", "unbounded", "two-cuts"]
)
@pytest.mark.parametrize("format", ["text", "latex", "html", "markdown", "json"])
def test_every_kind_of_problem_has_its_report(simplex, name, format):
    given = simplex("examples", name).stdout
    flags = ("--format", format, "--plot")
    done = simplex("solve", "-", "--fast", *flags, input=given)
    assert done.exit_code == 0
    if format == "json":
        fast, slow = (
            json.loads(done.stdout),
            json.loads(simplex("solve", "-", *flags, input=given).stdout),
        )
        assert list(fast) == list(slow)
        assert (fast["status"], fast["objective"]) == (slow["status"], slow["objective"])
    else:
        assert "Proved" in done.stdout


@pytest.mark.parametrize(
    "flags", ["--steps", "--all-steps", "--tableau last", "--explain full", "--format beamer"]
)
def test_steps_are_refused(simplex, flags):
    done = simplex("solve", "-", "--fast", *flags.split(), input=KNAPSACK)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "--fast makes no tableaux" in done.stderr


def test_python_has_no_steps_either():
    result = solve(parse(KNAPSACK), fast=True)
    assert (result.objective, result.steps) == (21, ())
    assert "Proved" in result._repr_html_()
    for ask in (
        lambda: render(result, steps=True),
        lambda: solve(result.problem, fast=True, steps=True),
    ):
        with pytest.raises(InputError, match="no tableaux"):
            ask()
    with pytest.raises(InputError, match="`method` cannot be `fast`"):
        solve(result.problem, method="fast")


def test_options_that_choose_pivots_get_a_note():
    result = solve(
        parse(KNAPSACK), fast=True, rule="bland", tie="row", integer="gomory", on_cycle="bland"
    )
    assert [note.code for note in result.notes] == ["fast-unused"]
    assert result.notes[0].message.endswith("`rule`, `tie`, `gomory`")
    assert solve(parse(KNAPSACK), fast=True, integer="relax").objective == 22


@pytest.mark.parametrize("module", ["highspy", "flint"])
def test_without_the_extra_the_error_gives_the_install_command(simplex, monkeypatch, module):
    monkeypatch.setitem(sys.modules, module, None)
    done = simplex("solve", "-", "--fast", input=KNAPSACK)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "pip install highspy python-flint" in done.stderr
    assert simplex("solve", "-", input=KNAPSACK).exit_code == 0
