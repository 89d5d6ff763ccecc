"""The benchmark's own problems, as the text of problem files. The same on every run."""

import random
from fractions import Fraction
from itertools import product
from pathlib import Path

from plain_loop import cube

import simplex_cli


def _terms(coefficients: list[int]) -> str:
    return " + ".join(f"{a} x{j}" for j, a in enumerate(coefficients, start=1))


def mixed(size: int) -> str:
    """Dense, with `<=` and `>=` rows and some upper bounds, so that every method has work to do."""
    draw = random.Random(size).randint
    point = [draw(1, 5) for _ in range(size)]
    lines = [f"maximize: {_terms([draw(1, 99) for _ in point])}", "subject_to:"]
    for i in range(size):
        row = [draw(1, 99) for _ in point]
        level = sum(a * x for a, x in zip(row, point, strict=True))
        limit = f"<= {level + draw(1, 99)}" if i % 3 else f">= {level - draw(1, 99)}"
        lines.append(f"  - {_terms(row)} {limit}")
    lines += ["bounds:", *(f"  - 0 <= x{j} <= 6" for j in range(1, size + 1, 4))]
    return "\n".join(lines) + "\n"


def typed(rows: int) -> str:
    """Typed algebra with decimal commas and twenty terms a row."""
    draw = random.Random(rows).randint
    lines = [f"Maximiser z = {_terms([draw(1, 99) for _ in range(20)])}", "sous les contraintes"]
    for i in range(1, rows + 1):
        lines.append(f"({i}) {_terms([draw(1, 99) for _ in range(20)])} ≤ {draw(100, 999)},5")
    return "\n".join([*lines, "x1, ..., x20 ≥ 0"])


def write_sheet(path: Path, pages: int) -> None:
    """A PDF with three exercises on each page, each with a story, fractions and questions."""
    import typst

    draw = random.Random(pages).randint
    story = "A mill weaves four kinds of cloth, and sells all that it makes in the town. " * 5

    def spell_sum() -> str:
        return " + ".join(f"{draw(1, 9)}/{draw(2, 5)} x_{j}" for j in range(1, 5))

    def spell_exercise(number: int) -> str:
        rows = "".join(f" \\ {spell_sum()} <= {draw(10, 99)}" for _ in range(3))
        statement = f"$ max {spell_sum()} {rows} \\ x_1, x_2, x_3, x_4 >= 0 $"
        return f"== Exercise {number}\n{story}\n{statement}\n(a) Solve it. (b) Write its dual.\n\n"

    sheets = ("".join(spell_exercise(3 * k + j) for j in (1, 2, 3)) for k in range(pages))
    opening = '#set page(numbering: "1", margin: 1.5cm)\n#set text(9pt)\n'
    typst.compile((opening + "#pagebreak()\n".join(sheets)).encode(), path)


def write_class(folder: Path, students: int, exercises: int) -> tuple[Path, Path]:
    """3x3 exercises and a table of typed answers. A third are wrong, each in its own way."""
    rng = random.Random(1)
    sheet, table = folder / "sheet", folder / "class.csv"
    sheet.mkdir()
    optima = []
    for k in range(1, exercises + 1):
        c, *rows = ([rng.randint(1, 9) for _ in range(3)] for _ in range(4))
        text = f"sense: max\nc: {c}\nA: {rows}\nb: {[rng.randint(20, 40) for _ in rows]}\n"
        (sheet / f"ex{k}.yaml").write_text(text)
        optima.append(simplex_cli.solve(simplex_cli.parse(text)))

    def answer(optimum: simplex_cli.Result) -> str:
        assert optimum.values
        numbers = {"z": optimum.objective, **optimum.values}
        if rng.random() < 1 / 3:
            numbers = {name: Fraction(rng.randint(0, 60), rng.randint(1, 9)) for name in numbers}
        stated = [name + rng.choice(["=", " = "]) + str(value) for name, value in numbers.items()]
        rng.shuffle(stated)
        return '"' + rng.choice([", ", "; "]).join(stated) + '"'

    lines = [",".join(["student", *(f"ex{k}" for k in range(1, exercises + 1))])]
    lines += [",".join([f"s{i:03}", *map(answer, optima)]) for i in range(students)]
    table.write_text("\n".join(lines))
    return sheet, table


def write_model(folder: Path, size: int, is_whole: bool, slip: int) -> tuple[Path, Path]:
    """An exercise with tied costs, and a student's model of it, with `slip` added to one limit.

    The student has other names and orders, multiplies each row, and adds a redundant one.
    """
    rng = random.Random(size)
    costs, *rows = ([rng.randint(1, 9) for _ in range(size)] for _ in range(size + 1))
    limits = [rng.randint(60, 70) for _ in rows]
    whole = [f"x{j}" for j in range(1, size + 1) if is_whole]
    exercise, handin = folder / f"model-{is_whole}.yaml", folder / f"model-{is_whole}-{slip}.txt"
    stated = f"sense: max\nc: {costs}\nA: {rows}\nb: {limits}\ninteger: {whole}\n"
    exercise.write_text(stated + "marking: {require: [model]}")
    limits[0] += slip
    own = [*zip(rows, limits, strict=True), ([1] * size, 999)]
    order = rng.sample(range(size), size)
    lines = [f"max {_terms([costs[j] for j in order])}"]
    for k, (row, limit) in enumerate(rng.sample(own, len(own)), start=1):
        lines.append(f"{_terms([k * row[j] for j in order])} <= {k * limit}")
    lines.append(f"x1, ..., x{size} >= 0" + " and integer" * is_whole)
    handin.write_text("\n".join(lines).replace("x", "y").replace("may", "max"))
    return exercise, handin


def transport(size: int) -> str:
    rng = random.Random(1)
    costs = [[rng.randint(1, 99) for _ in range(size)] for _ in range(size)]
    supply = [rng.randint(10, 99) for _ in range(size)]
    return f"transport: {{costs: {costs}, supply: {supply}, demand: {supply[::-1]}}}"


def knapsack(size: int) -> str:
    """Each gain equals its weight, so that bounds prune next to nothing."""
    rng = random.Random(size)
    weights = [rng.randint(10**6, 10**7) for _ in range(size)]
    names = [f"x{j}" for j in range(1, size + 1)]
    return f"sense: max\nc: {weights}\nA: {[weights]}\nb: {[sum(weights) // 2]}\nbinary: {names}\n"


def klee_minty(size: int) -> str:
    c, a, b = cube(size)
    return f"sense: max\nc: {c}\nA: {a}\nb: {b}\n"


def dense(size: int) -> str:
    """As an LP file, which glpsol reads too."""
    draw = random.Random(1).randint
    lines = ["Maximize", f" z: {_terms([draw(90, 99) for _ in range(size)])}", "Subject To"]
    for i in range(size):
        lines.append(f" c{i}: {_terms([draw(1, 99) for _ in range(size)])} <= {draw(90, 99)}")
    return "\n".join([*lines, "End"]) + "\n"


def rounded(rows: int, variables: int, sides: int) -> str:
    """So many rows touch a paraboloid, and are `sides` of the region. The rest are redundant."""
    draw = random.Random(rows)
    spots = list(product(range(1, 400 if variables == 2 else 25), repeat=variables - 1))
    top = 2 * variables * max(spots)[0] ** 2
    lines = [f"maximize: {_terms([3] * (variables - 1) + [1])}", "subject_to:"]
    for i, spot in enumerate(draw.sample(spots, rows)):
        limit = top // 2 + sum(t * t for t in spot) + (0 if i < sides else top)
        lines.append(f"  - {_terms([2 * t for t in spot] + [1])} <= {limit}")
    return "\n".join(lines) + "\n"
