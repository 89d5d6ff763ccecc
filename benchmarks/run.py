"""Times simplex against a yardstick, as whole processes, side by side.

    .venv/bin/python benchmarks/run.py

Exits 1 if a target is missed. docs/performance.md holds the current figures.
"""

import statistics
import subprocess
import sys
import sysconfig
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
SIMPLEX = str(Path(sysconfig.get_path("scripts")) / "simplex")
ROUNDS = 41


class Benchmark(NamedTuple):
    name: str
    command: list[str]
    yardstick: list[str]
    # The most that the command may take, as a multiple of the yardstick.
    target: float


_TRACE = [SIMPLEX, "solve", str(ROOT / "problems" / "slack-form.yaml"), "--steps"]
_IMPORTS = [sys.executable, "-c", "import click, yaml, rich.console"]
BENCHMARKS = [
    Benchmark("3x3 trace, plain", _TRACE, _IMPORTS, 2),
    Benchmark("3x3 trace, in colour", [*_TRACE, "--color", "always"], _IMPORTS, 2),
]


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def medians(benchmark: Benchmark) -> tuple[float, float]:
    """The two take turns, so that a busy spell slows both. The first round only warms caches."""
    rounds = [(seconds(benchmark.command), seconds(benchmark.yardstick)) for _ in range(ROUNDS + 1)]
    ours, theirs = zip(*rounds[1:], strict=True)
    return statistics.median(ours), statistics.median(theirs)


def main() -> int:
    missed = False
    print(f"{'':24}{'simplex':>10}{'yardstick':>11}{'ratio':>7}{'target':>8}")
    for benchmark in BENCHMARKS:
        ours, theirs = medians(benchmark)
        ratio = ours / theirs
        missed |= ratio > benchmark.target
        times = f"{ours * 1000:7.0f} ms{theirs * 1000:8.0f} ms"
        print(f"{benchmark.name:24}{times}{ratio:7.2f}{benchmark.target:8}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
