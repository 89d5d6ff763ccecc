"""Times simplex against yardsticks, side by side. Exits 1 if a target is missed.

docs/performance.md holds the current figures.
"""

import argparse
import compileall
import os
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain, product
from pathlib import Path
from typing import NamedTuple

import generated

import simplex_cli

HERE = Path(__file__).parent
SIMPLEX = str(Path(sysconfig.get_path("scripts")) / "simplex")
SMALL = HERE.parent / "problems" / "slack-form.yaml"
# Unbuffered output would slow the yardstick that prints a row at a time.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
# In seconds, for glpsol on one public problem.
PATIENCE = 60
# A command, an example in problems/, and its flags.
COURSE_TRACES = [
    ("parametric", "parametric"),
    ("parametric", "unknown-entries"),
    *(("solve", name) for name in ("game", "mixed-cuts", "shortage", "karmarkar-form")),
    ("solve", "shortest-path", "--method", "dijkstra"),
    ("solve", "negative-costs", "--method", "bellman-ford"),
    ("solve", "backward-arc", "--method", "ford-fulkerson"),
    ("solve", "min-cost-flow", "--method", "out-of-kilter"),
    *(("solve", "production", "--method", x) for x in ("affine-scaling", "karmarkar", "ellipsoid")),
]

# Does the work once, and gives the amount that counts.
Measure = Callable[[], float]


class Benchmark(NamedTuple):
    name: str
    ours: Measure
    yardstick: Measure
    # The most that ours may take, as a multiple of the yardstick.
    target: float
    rounds: int
    unit: str = "s"


def process(*command: str | Path, exits: int = 0, timeout: int | None = None) -> Measure:
    def seconds() -> float:
        start = time.perf_counter()
        done = subprocess.run(
            command,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            env=ENVIRONMENT,
            timeout=timeout,
        )
        if done.returncode != exits:
            sys.exit(f"{command} failed: {done.stderr.decode()}")
        return time.perf_counter() - start

    return seconds


def memory(*command: str | Path) -> Measure:
    """A child counts what its parent held when it forked, so a bare interpreter starts it."""
    script = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return lambda: int(subprocess.check_output([sys.executable, "-c", script, *command])) / unit


def per_pivot(text: str, **options: str) -> Measure:
    """A whole solve with its proof, divided by its pivots."""

    def milliseconds() -> float:
        problem = simplex_cli.parse(text)
        start = time.perf_counter()
        result = simplex_cli.solve(problem, **options)
        return 1000 * (time.perf_counter() - start) / sum(bool(step.kind) for step in result.steps)

    return milliseconds


def reading(text: str) -> Measure:
    def seconds() -> float:
        start = time.perf_counter()
        simplex_cli.parse(text)
        return time.perf_counter() - start

    return seconds


def whole_processes(folder: Path) -> Iterator[Benchmark]:
    def solving(name: str, text: str) -> tuple[str | Path, ...]:
        (folder / name).write_text(text, "utf-8")
        return SIMPLEX, "solve", folder / name

    trace, small = (SIMPLEX, "solve", SMALL, "--steps"), process(SIMPLEX, "solve", SMALL)
    imports = process(sys.executable, "-c", "import click, yaml, rich.console")
    yield Benchmark("3x3 trace", process(*trace), imports, 1.5, 21)
    yield Benchmark("3x3 trace in colour", process(*trace, "--color", "always"), imports, 1.5, 21)

    cube = (*solving("cube.yaml", generated.klee_minty(12)), "--steps")
    loop = process(sys.executable, HERE / "plain_loop.py", "12")
    yield Benchmark("Klee-Minty 12, printed", process(*cube), loop, 1, 3)
    yield Benchmark("Klee-Minty 12, memory", memory(*cube), lambda: 100, 1, 1, "MB")
    longer = (*solving("longer.yaml", generated.klee_minty(16)), "--steps", "--max-pivots")
    yield Benchmark(
        "tenfold trace, memory", memory(*longer, "40960"), memory(*longer, "4096"), 1.5, 1, "MB"
    )

    generated.write_sheet(folder / "sheet.pdf", pages=20)
    exercise = (SIMPLEX, "solve", folder / "sheet.pdf", "--exercise", "59", "--steps")
    yield Benchmark("20-page PDF", process(*exercise), lambda: 2, 1, 5)
    yield Benchmark("20-page PDF, memory", memory(*exercise), lambda: 200, 1, 1, "MB")

    dense = solving("dense.lp", generated.dense(100))
    larger = solving("larger.lp", generated.dense(200))
    if shutil.which("glpsol"):
        glpsol = cache(process("glpsol", "--exact", "--lp", dense[-1]))
        yield Benchmark("dense 100x100, glpsol", process(*dense), glpsol, 0.25, 1)
        yield Benchmark("dense 100x100, fast, glpsol", process(*dense, "--fast"), glpsol, 0.25, 5)
    if shutil.which("esolver"):
        esolver = process("esolver", "-L", larger[-1])
        yield Benchmark("dense 200x200, fast, esolver", process(*larger, "--fast"), esolver, 1, 11)
    sudoku = (SIMPLEX, "solve", HERE / "sudoku.lp", "--fast")
    yield Benchmark("sudoku, fast", process(*sudoku), process(*trace), 6, 11)
    yield Benchmark("sudoku, fast, memory", memory(*sudoku), lambda: 200, 1, 1, "MB")
    tour = process(SIMPLEX, "solve", HERE / "tsp.lp")
    yield Benchmark("tour, branching", tour, process(*trace), 4, 11)
    knapsack = solving("knapsack.yaml", generated.knapsack(22))
    yield Benchmark("10000 nodes, branching", process(*knapsack, exits=3), lambda: 10, 1, 3)
    yield Benchmark("10000 nodes, branching, memory", memory(*knapsack), lambda: 200, 1, 1, "MB")

    sheet, table = generated.write_class(folder, students=300, exercises=10)
    marking = process(SIMPLEX, "check", sheet, "--answers", table, exits=1)
    yield Benchmark("300 students by 10", marking, small, 10, 7)

    for is_whole, slip in product((False, True), (0, -9)):
        exercise, handin = generated.write_model(folder, 12, is_whole, slip)
        name = f"{'wrong' if slip else 'right'} {'integer ' * is_whole}model of 12"
        marking = process(SIMPLEX, "check", exercise, "--answers", handin, exits=int(bool(slip)))
        yield Benchmark(name, marking, lambda: 1, 1, 5)

    def variants() -> float:
        sizes = ("--variables", "3", "--constraints", "3", "--count", "100", "--seed", "1")
        return process(SIMPLEX, "generate", *sizes, "-o", tempfile.mkdtemp(dir=folder))()

    yield Benchmark("100 variants", variants, small, 30, 5)

    transport = solving("transport.yaml", generated.transport(30))
    as_lp = process(*transport, "--method", "two-phase")
    yield Benchmark("30x30 transport, MODI", process(*transport), as_lp, 1, 3)

    for variables, sides in product((2, 3), (6, 300)):
        text = generated.rounded(300, variables, sides)
        *_, file = solving(f"plot{variables}-{sides}.yaml", text)
        drawing = process(SIMPLEX, "plot", file, "--format", "html")
        yield Benchmark(f"plot, 300 rows, {variables}D, {sides} sides", drawing, lambda: 2, 1, 5)

    for command, example, *flags in COURSE_TRACES:
        name = " ".join(["course,", example, *flags[1:]])
        steps = process(SIMPLEX, command, SMALL.with_stem(example), "--steps", *flags)
        yield Benchmark(name, steps, lambda: 1, 1, 5)


def public_problems(folder: Path) -> Iterator[Benchmark]:
    """simplex takes all the files in one call, and the other solvers one file in each."""
    files = sorted(folder.glob("*.mps"))
    if shutil.which("esolver"):
        runs = [process("esolver", file) for file in files]
        ours, name = (
            process(SIMPLEX, "solve", *files, "--fast"),
            f"{len(files)} public, fast, esolver",
        )
        yield Benchmark(name, ours, lambda: sum(run() for run in runs), 3, 11)
    if shutil.which("glpsol"):
        seconds = {}
        for file in files:
            try:
                seconds[file] = process("glpsol", "--exact", "--mps", file, timeout=PATIENCE)()
            except subprocess.TimeoutExpired:
                print(f"{file.stem} is left out: glpsol took over {PATIENCE} s", file=sys.stderr)
        for kind, flags, rounds in (
            ("fast", ["--fast"], 5),
            ("textbook", ["--on-cycle", "bland"], 1),
        ):
            ours, name = (
                process(SIMPLEX, "solve", *seconds, *flags),
                f"{len(seconds)} public, {kind}, glpsol",
            )
            yield Benchmark(name, ours, lambda: sum(seconds.values()), 3, rounds)


def in_one_process() -> Iterator[Benchmark]:
    mixed = generated.mixed(30)
    variants = [{"method": method} for method in ("big-m", "auxiliary", "dual", "bounded")]
    for options in (*variants, {"artificials": "all"}):
        name = "pivot, " + " ".join(*options.items())
        yield Benchmark(name, per_pivot(mixed, **options), per_pivot(mixed), 2, 5, "ms")

    def converted(text: str, format: str) -> str:
        command = [SIMPLEX, "convert", "-", "--to", format]
        return subprocess.check_output(
            command, input=text, encoding="utf-8", stderr=subprocess.DEVNULL
        )

    small, large = generated.typed(50), generated.typed(500)
    yield Benchmark("reading tenfold, typed", reading(large), reading(small), 12, 5)
    for format in ("yaml", "latex", "lp", "mps"):
        ours, yardstick = reading(converted(large, format)), reading(converted(small, format))
        yield Benchmark(f"reading tenfold, {format}", ours, yardstick, 12, 5)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("word", nargs="?", default="", help="run only those whose names hold it")
    parser.add_argument("--public", type=Path, metavar="DIR", help="a folder of MPS files")
    arguments = parser.parse_args()
    for solver in ("glpsol", "esolver"):
        if not shutil.which(solver):
            print(f"{solver} is not installed, so it is left out", file=sys.stderr)
    # An installed package has its bytecode; an editable one may not.
    compileall.compile_dir(Path(simplex_cli.__file__).parent, quiet=1)

    missed = False
    print(f"{'':38}{'simplex':>12}{'yardstick':>12}{'ratio':>7}{'target':>8}")
    with tempfile.TemporaryDirectory() as folder:
        every = chain(whole_processes(Path(folder)), in_one_process())
        chosen = (benchmark for benchmark in every if arguments.word in benchmark.name)
        for name, ours, yardstick, target, rounds, unit in chain(
            chosen, public_problems(arguments.public) if arguments.public else ()
        ):
            # The two take turns, so that a busy spell slows both.
            pairs = [(ours(), yardstick()) for _ in range(rounds)]
            first, second = map(statistics.median, zip(*pairs, strict=True))
            missed |= first / second > target
            amounts = f"{first:9.2f} {unit:2}{second:9.2f} {unit:2}"
            print(f"{name:38}{amounts}{first / second:7.2f}{target:8}", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
